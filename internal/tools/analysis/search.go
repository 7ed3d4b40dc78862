// Package analysis answers questions about all possible inputs of a grammar:
// [Lint] about one, and [Diff] about two. Each question is a breadth-first
// search of an automaton, so each example is a shortest one.
package analysis

import (
	"fmt"
	"slices"
)

// A search over pairs of states can grow with the square of a grammar.
const maxNodes = 1_000_000

var errTooLarge = fmt.Errorf("the search is past the limit of %d states", maxNodes)

// A search visits every node that some text leads to, by the shortest text.
type search[Node comparable] struct {
	letters []rune
	move    func(Node, rune) (to Node, alive bool)
	visits  []visit[Node] // nearest first
}

type visit[Node any] struct {
	node   Node
	parent int  // index of the visit before
	letter rune // that led here from it
}

// run searches from start, and gives the index of the first visit that is a
// goal, or -1. With a nil goal it visits all there is.
func (s *search[Node]) run(start Node, goal func(Node) bool) (int, error) {
	s.visits = []visit[Node]{{node: start}}
	seen := map[Node]bool{start: true}
	for at := 0; at < len(s.visits); at++ {
		from := s.visits[at].node
		if goal != nil && goal(from) {
			return at, nil
		}
		if len(s.visits) > maxNodes {
			return -1, errTooLarge
		}
		for _, letter := range s.letters {
			if to, alive := s.move(from, letter); alive && !seen[to] {
				seen[to] = true
				s.visits = append(s.visits, visit[Node]{to, at, letter})
			}
		}
	}
	return -1, nil
}

// text spells the way to a visit.
func (s *search[Node]) text(at int) string {
	var letters []rune
	for ; at > 0; at = s.visits[at].parent {
		letters = append(letters, s.visits[at].letter)
	}
	slices.Reverse(letters)
	return string(letters)
}
