package graph

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A view is a grammar as it is shown, perhaps without its reserved words. Either
// way, a state of its minimal DFA has the number that it has in a trace.
type view struct {
	*rules.Grammar
	folded []string // the reserved words left out

	// By state of Minimal:
	names    map[int]string   // if it is not the state's own number
	absorbed map[int][]string // the states inside reserved words that fold into it
}

func newView(g *rules.Grammar, fold bool) (v *view, err error) {
	v = &view{Grammar: g, names: map[int]string{automata.Dead: letterName(automata.Dead)}, absorbed: map[int][]string{}}
	if !fold {
		return v, nil
	}
	if v.Grammar, v.folded, err = foldKeywords(g); err != nil {
		return nil, err
	}
	uses := map[int]int{}
	for _, pair := range pairStates(g, v.Grammar) {
		switch name := strconv.Itoa(pair.whole); {
		case v.names[pair.folded] == "":
			// Two states that only reserved words reach can be one in the whole.
			if uses[pair.whole]++; uses[pair.whole] > 1 {
				name += "_" + strconv.Itoa(uses[pair.whole])
			}
			v.names[pair.folded] = name
		case v.names[pair.folded] != name && !slices.Contains(v.absorbed[pair.folded], name):
			v.absorbed[pair.folded] = append(v.absorbed[pair.folded], name)
		}
	}
	return v, nil
}

func (v *view) minimalName(state int) string { return cmp.Or(v.names[state], strconv.Itoa(state)) }

// A statePair is where one text leads in the two minimal DFAs.
type statePair struct{ whole, folded int }

// pairStates gives every pair: the start, then those that are clear of all
// reserved words, and so behave alike in both, then the rest.
func pairStates(whole, folded *rules.Grammar) []statePair {
	isReserved := map[int]bool{}
	for rule := range whole.Rules {
		isReserved[rule] = whole.ReservedBy(rule) != nil
	}
	inReservedWord := func(member int32) bool { return isReserved[whole.NFA.States[member].Rule] }

	start := statePair{automata.Start, automata.Start}
	outside, inside := []statePair{start}, []statePair(nil)
	pairOf := map[int32]statePair{automata.Start: start} // by state of whole.DFA, which settles both
	for queue := []int32{automata.Start}; len(queue) > 0; queue = queue[1:] {
		from := pairOf[queue[0]]
		for class, to := range whole.DFA.Next[queue[0]] {
			if _, seen := pairOf[to]; seen || to == automata.Dead {
				continue
			}
			r := whole.DFA.Alphabet.Classes[class][0].Lo
			pairOf[to] = statePair{whole.Minimal.Move(from.whole, r), folded.Minimal.Move(from.folded, r)}
			queue = append(queue, to)
			if slices.ContainsFunc(whole.DFA.Subsets[to], inReservedWord) {
				inside = append(inside, pairOf[to])
			} else {
				outside = append(outside, pairOf[to])
			}
		}
	}
	return append(outside, inside...)
}
