package grade

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/dialects"
)

const (
	randomPacked = 400
	randomAlone  = 8
	// maxUnpackable bounds the runs spent on probes that no other can follow.
	maxUnpackable = 150
)

// planPacks lists the corner cases. Short ones come first, so a failure starts out
// small, and random ones last, so a seed can only add to what the others find.
func (g *Grader) planPacks() []pack {
	p := &planner{Grader: g, seen: map[string]bool{}, sentAlone: map[string]bool{}, errorsSeen: map[errorSort]bool{}}
	var fragile []string
	probes := g.prober.Corners()
	for _, input := range dialects.CaseInputs(g.dialect.Name) {
		if g.survivesPacking(input) {
			probes = append(probes, input)
		} else {
			fragile = append(fragile, input)
		}
	}
	endings := p.alone(g.byTurns(g.prober.Endings()))
	packed, unpackable := p.seal(probes)
	fixed := slices.Concat(endings, packed, p.alone(unpackable[:min(len(unpackable), maxUnpackable)]), p.alone(fragile))
	// A fault in a string shows in open strings too, but should be found in closed ones.
	fixed = slices.Concat(
		slices.DeleteFunc(slices.Clone(fixed), func(t trial) bool { return t.mistake }),
		slices.DeleteFunc(fixed, func(t trial) bool { return !t.mistake }),
	)

	random := g.prober.Random(g.options.Seed, randomPacked+randomAlone)
	packed, _ = p.seal(random[randomAlone:])
	return append(g.packTrials(fixed), g.packTrials(append(packed, p.alone(random[:randomAlone])...))...)
}

// A planner makes trials of probes, and none twice.
type planner struct {
	*Grader
	seen, sentAlone map[string]bool
	errorsSeen      map[errorSort]bool
}

func (p *planner) alone(texts []string) (trials []trial) {
	for _, text := range texts {
		if !p.sentAlone[text] && p.fair(text) {
			p.sentAlone[text], trials = true, append(trials, p.newTrial(text, true))
		}
	}
	return trials
}

// seal makes trials that can be packed, and lists the texts that need a run of
// their own: those that nothing can follow, and errors that a pack would hide.
func (p *planner) seal(probes []string) (packed []trial, unpackable []string) {
	var strays []string // characters that start no token, which come first
	o := p.options
	errorsHide := o.StopAtError || o.ErrorsOnStderr || o.Reference != nil
	slices.SortStableFunc(probes, func(a, b string) int { return len(a) - len(b) })
	for _, text := range probes {
		if p.seen[text] {
			continue
		}
		p.seen[text] = true
		sealed, ok := p.prober.Seal(text)
		if !ok && p.fair(text) {
			unpackable = append(unpackable, text)
		}
		if !ok || !p.fair(sealed) {
			continue
		}
		t := p.newTrial(sealed, false)
		if t.mistake && errorsHide {
			switch sort := p.firstErrorIn(sealed); {
			case p.errorsSeen[sort]:
			case sort.before == nil && sort.length == 0:
				p.errorsSeen[sort], strays = true, append(strays, sealed)
			default:
				p.errorsSeen[sort], unpackable = true, append(unpackable, sealed)
			}
		}
		if !t.mistake || !o.StopAtError {
			packed = append(packed, t)
		}
	}
	return packed, append(strays, p.byTurns(unpackable)...)
}

// survivesPacking reports whether an input tests as much in the middle of another.
func (g *Grader) survivesPacking(input string) bool {
	tokens := g.lex(input)
	return len(tokens) > 0 && tokens[0].Start == 0 && tokens[len(tokens)-1].Kind != core.KindError
}

// fair reports whether the options allow this input.
func (g *Grader) fair(input string) bool {
	o := g.options
	if o.ASCII && utf8.RuneCountInString(input) < len(input) || !o.Strict && departsEverywhere(input) {
		return false
	}
	// A reference takes the article's place.
	followsArticle := !o.Strict && o.Reference == nil
	return !slices.ContainsFunc(g.lex(input), func(token core.Token) bool {
		class := g.skillOf(token).class
		return g.weights[TopicOf(class)] == 0 && class != core.ClassWhitespace && !g.isLayout(token.Kind) ||
			followsArticle && g.holds(g.article.departs, token, input)
	})
}

// byTurns reorders texts so that the topics take turns. Any few of them then
// give each topic a chance.
func (g *Grader) byTurns(texts []string) []string {
	turn, taken := map[string]int{}, map[string]int{}
	for _, text := range texts {
		if tokens := g.lex(text); len(tokens) > 0 {
			topic := g.skillOf(tokens[0]).topic
			turn[text] = taken[topic]
			taken[topic]++
		}
	}
	slices.SortStableFunc(texts, func(a, b string) int { return turn[a] - turn[b] })
	return texts
}

// An errorSort groups the probes that would teach the same about a lexer, where
// each error costs a run.
type errorSort struct {
	before, skill *skill // before is the word or number that the error touches
	last          rune
	length        int
}

func (g *Grader) firstErrorIn(input string) (sort errorSort) {
	for _, token := range g.lex(input) {
		skill := g.skillOf(token)
		if skill.isMistake() {
			sort.skill = skill
			sort.last, sort.length = offendingCharacter(input, token)
			break
		}
		sort.before = nil
		if skill.class == core.ClassIdentifier || skill.class == core.ClassNumber {
			sort.before = skill
		}
	}
	return sort
}

// offendingCharacter gives the one that made an error of a token, and roughly how
// long the token is. Characters that no student tells apart count as one.
func offendingCharacter(input string, token core.Token) (r rune, length int) {
	r, _ = utf8.DecodeRuneInString(input[token.Start:])
	if token.Code != core.UnexpectedCharacter {
		r, _ = utf8.DecodeRuneInString(input[token.End:])
		length = min(utf8.RuneCountInString(input[token.Start:token.End]), 4)
	}
	switch {
	case r >= utf8.RuneSelf && unicode.IsLetter(r):
		r = 'é'
	case r >= utf8.RuneSelf || unicode.IsControl(r) && !unicode.IsSpace(r):
		r = utf8.RuneError
	case length > 0 && !unicode.IsLetter(r) && !strings.ContainsRune(" \n", r):
		r = '?'
	}
	return r, length
}
