package corpus

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

const (
	endOdds   = 4  // a token that may end does so one time in this many
	longToken = 24 // characters, after which a token takes the shortest way out
	blankOdds = 2  // a blank that may follow a token does so one time in this many
)

// A walker writes text for any grammar, by a random walk through its DFA.
type walker struct {
	random   *rand.Rand
	dfa      *automata.DFA
	distance []int    // by state: the moves to a token that is no error, or noWay
	moves    [][]rune // by state: characters that keep such a token in reach
	state    int
}

const noWay = -1

func newWalker(dialect *core.Dialect, random *rand.Rand) (*walker, error) {
	g, err := rules.Of(dialect)
	if err != nil {
		return nil, err
	}
	w := &walker{random: random, dfa: g.Minimal, distance: distances(g), state: automata.Start}
	if w.distance[automata.Start] == noWay {
		return nil, fmt.Errorf("cannot make up a text in %s: none of its rules gives anything but an error", dialect.Name)
	}
	characters := samples(w.dfa.Alphabet)
	w.moves = make([][]rune, len(w.distance))
	for state := range w.moves {
		w.moves[state] = filter(characters, func(r rune) bool { return w.distance[w.dfa.Move(state, r)] != noWay })
	}
	return w, nil
}

// distances searches backwards from the states that accept a proper token.
func distances(g *rules.Grammar) []int {
	dfa := g.Minimal
	distance, before := make([]int, len(dfa.Next)), make([][]int, len(dfa.Next))
	var queue []int
	for state, rule := range dfa.Accept {
		if rule != automata.NoRule && g.Rules[rule].Code == "" {
			queue = append(queue, state)
		} else {
			distance[state] = noWay
		}
		for _, next := range dfa.Next[state] {
			before[next] = append(before[next], state)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, state := range before[queue[0]] {
			if distance[state] == noWay {
				distance[state] = distance[queue[0]] + 1
				queue = append(queue, state)
			}
		}
	}
	return distance
}

// samples gives all of printable ASCII, and a character of each class that has none.
func samples(alphabet *automata.Alphabet) (characters []rune) {
	covered := make([]bool, len(alphabet.Classes))
	for r := range rune(utf8.RuneSelf) {
		if unicode.IsPrint(r) || r == '\n' {
			characters, covered[alphabet.ClassOf(r)] = append(characters, r), true
		}
	}
	for class, ranges := range alphabet.Classes {
		if !covered[class] {
			characters = append(characters, ranges[0].Lo)
		}
	}
	return characters
}

func filter(characters []rune, keep func(rune) bool) (kept []rune) {
	for _, r := range characters {
		if keep(r) {
			kept = append(kept, r)
		}
	}
	return kept
}

// writeUnit writes one token.
func (w *walker) writeUnit(out *strings.Builder) {
	r := w.firstCharacter()
	w.state = automata.Start
	for length := 1; ; length++ {
		out.WriteRune(r)
		w.state = w.dfa.Move(w.state, r)
		moves, distance := w.moves[w.state], w.distance[w.state]
		if distance == 0 && (len(moves) == 0 || length >= longToken || w.random.IntN(endOdds) == 0) {
			return
		}
		r = w.pick(moves, func(r rune) bool { return length < longToken || w.distance[w.dfa.Move(w.state, r)] < distance })
	}
}

// firstCharacter starts a token that does not run into the one before it, if
// the grammar has such a token.
func (w *walker) firstCharacter() rune {
	parts := func(r rune) bool { return w.dfa.Move(w.state, r) == automata.Dead }
	if parts(' ') && w.distance[w.dfa.Move(automata.Start, ' ')] != noWay && w.random.IntN(blankOdds) == 0 {
		return ' '
	}
	return w.pick(w.moves[automata.Start], parts)
}

// pick draws one of the preferred characters, or failing that any.
func (w *walker) pick(characters []rune, preferred func(rune) bool) rune {
	r := characters[w.random.IntN(len(characters))]
	if !preferred(r) {
		if better := filter(characters, preferred); better != nil {
			r = better[w.random.IntN(len(better))]
		}
	}
	return r
}
