package codegen

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/lexall/lexall/internal/engine/automata"
)

// An edge is all of a state's moves on ASCII that lead to one state.
type edge struct {
	bytes byteSet
	to    int
}

func successors(dfa *automata.DFA, state int) []int {
	var states []int
	for _, next := range dfa.Next[state] {
		if next != automata.Dead {
			states = append(states, int(next))
		}
	}
	slices.Sort(states)
	return slices.Compact(states)
}

func asciiEdges(dfa *automata.DFA, state int) []edge {
	var edges []edge
	for _, to := range successors(dfa, state) {
		var bytes byteSet
		for b := range byte(utf8.RuneSelf) {
			if dfa.Move(state, rune(b)) == to {
				bytes = append(bytes, b)
			}
		}
		if bytes != nil {
			edges = append(edges, edge{bytes, to})
		}
	}
	return edges
}

func wideMoves(dfa *automata.DFA, state int) []wideMove {
	classesTo := map[int][]int{}
	for class, ranges := range dfa.Alphabet.Classes {
		if ranges[len(ranges)-1].Hi >= utf8.RuneSelf {
			to := int(dfa.Next[state][class])
			classesTo[to] = append(classesTo[to], class)
		}
	}
	var moves []wideMove
	for _, to := range successors(dfa, state) {
		if classesTo[to] != nil {
			moves = append(moves, wideMove{classesTo[to], to})
		}
	}
	return moves
}

// widePieces lists the classes of all code points beyond ASCII, in order.
func widePieces(alphabet *automata.Alphabet) []piece {
	var pieces []piece
	for class, ranges := range alphabet.Classes {
		for _, r := range ranges {
			if r.Hi >= utf8.RuneSelf {
				pieces = append(pieces, piece{max(r.Lo, utf8.RuneSelf), class})
			}
		}
	}
	slices.SortFunc(pieces, func(a, b piece) int { return cmp.Compare(a.Start, b.Start) })
	return slices.CompactFunc(pieces, func(a, b piece) bool { return a.Class == b.Class })
}

// circles marks a state on each cycle of states that accept nothing. Only in
// such a cycle can a lexer run arbitrarily far ahead and then have to back up.
func circles(dfa *automata.DFA) []bool {
	count := len(dfa.Next)
	marked, entered, left := make([]bool, count), make([]bool, count), make([]bool, count)
	var visit func(state int)
	visit = func(state int) {
		switch {
		case dfa.Accept[state] != automata.NoRule || left[state]:
		case entered[state]:
			marked[state] = true
		default:
			entered[state] = true
			for _, next := range successors(dfa, state) {
				visit(next)
			}
			left[state] = true
		}
	}
	for state := range count {
		visit(state)
	}
	return marked
}
