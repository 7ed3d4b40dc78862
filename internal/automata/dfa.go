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
