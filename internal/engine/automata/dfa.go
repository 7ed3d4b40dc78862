package automata

// Every DFA has these two states.
const (
	Dead  = 0 // no match can come of it; a missing move leads here
	Start = 1
)

// A DFA is a deterministic automaton over the classes of an alphabet.
type DFA struct {
	Alphabet *Alphabet
	Next     [][]int32 // by state, then class
	Accept   []int     // by state: the rule that wins there, or NoRule

	// Subsets has the NFA states that each state stands for, in order. It is
	// nil once the DFA is minimised.
	Subsets [][]int32
}

// Move gives the state after r.
func (d *DFA) Move(state int, r rune) int { return int(d.Next[state][d.Alphabet.ClassOf(r)]) }

// Run gives the state after all of text.
func (d *DFA) Run(text string) int {
	state := Start
	for _, r := range text {
		state = d.Move(state, r)
	}
	return state
}

// Predecessors gives, by state, the states that have a move to it.
func (d *DFA) Predecessors() [][]int32 {
	sources := make([][]int32, len(d.Next))
	for from, row := range d.Next {
		for _, to := range row {
			if n := len(sources[to]); n == 0 || sources[to][n-1] != int32(from) {
				sources[to] = append(sources[to], int32(from))
			}
		}
	}
	return sources
}
