package codegen

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/lexall/lexall/internal/engine/automata"
)

// An opening is how a lexer leaves the start state. Most of its time goes to
// mispredicted branches here, so the commonest starts are tested, one branch
// each, before the switch.
type opening struct {
	Blank    string // the condition for a character to skip, if there is one
	Shortcut *shortcut
	Singles  []single

	FirstCases [256]int // by byte
	FirstMoves []firstMove
	FirstWide  []wideMove
}

// The cases of the first switch. Zero is for a byte that has no move.
const (
	caseWide = iota + 1
	caseFirstMove
)

type firstMove struct {
	Case, To int
	Bytes    byteSet
}

// A single is a character that is a whole token, whatever follows.
type single struct {
	Byte byte
	Kind string
}

// A shortcut leads to the state that most first bytes lead to: that of a name,
// as a rule. It also serves the "t" of "true" where no "r" follows. Each first
// move has a bit, set in First for its own bytes, and in Second for the bytes
// on which its state does just what To does.
type shortcut struct {
	To            int
	First, Second [utf8.RuneSelf]uint32
}

const shortcutBits = 32

func (p *plan) planOpening() {
	for _, e := range asciiEdges(p.dfa, automata.Start) {
		if p.isSingle(e.to) {
			for _, b := range e.bytes {
				p.Singles = append(p.Singles, single{b, p.Dialect.Kinds[p.outcome(e.to).Kind].Name})
			}
			continue
		}
		if slices.Contains(e.bytes, ' ') && p.isSkippable(e.to) {
			p.Blank = p.Bitmaps.condition(e.bytes)
		}
		number := caseFirstMove + len(p.FirstMoves)
		p.FirstMoves = append(p.FirstMoves, firstMove{number, e.to, e.bytes})
		for _, b := range e.bytes {
			p.FirstCases[b] = number
		}
	}
	p.FirstWide = wideMoves(p.dfa, automata.Start)
	for b := utf8.RuneSelf; b < len(p.FirstCases); b++ {
		p.FirstCases[b] = caseWide
	}
	p.planShortcut()
}

func (p *plan) isSingle(state int) bool {
	return len(successors(p.dfa, state)) == 0 && p.accepts(state) && !p.outcome(state).Trivia && p.outcome(state).Code == 0
}

// isSkippable reports whether dropping a first character that leads to state
// changes trivia alone: whatever could go on from there also starts there.
func (p *plan) isSkippable(state int) bool {
	if !p.accepts(state) || !p.outcome(state).Trivia {
		return false
	}
	for class, next := range p.dfa.Next[state] {
		if next != automata.Dead && (int(next) != state || p.dfa.Next[automata.Start][class] != next) {
			return false
		}
	}
	return true
}

func (p *plan) planShortcut() {
	if p.FirstMoves == nil {
		return
	}
	widest := slices.MaxFunc(p.FirstMoves, func(a, b firstMove) int { return cmp.Compare(len(a.Bytes), len(b.Bytes)) })
	p.Shortcut = &shortcut{To: widest.To}
	used := 0
	for _, m := range p.FirstMoves {
		if used == shortcutBits || p.dfa.Accept[m.To] != p.dfa.Accept[widest.To] {
			continue
		}
		for _, b := range m.Bytes {
			p.Shortcut.First[b] = 1 << used
		}
		for r := range rune(utf8.RuneSelf) {
			if p.dfa.Move(m.To, r) == p.dfa.Move(widest.To, r) {
				p.Shortcut.Second[r] |= 1 << used
			}
		}
		used++
	}
}
