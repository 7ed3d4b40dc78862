package graph

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/text/display"
)

// Every round lists every state, and there can be as many rounds as states.
const maxWorkedStates = 1000

// Steps works the constructions up to stage as a student does on paper: the
// NFA's moves, the table of subsets, the rounds of minimisation. States have the
// names that they have in a [Diagram].
func Steps(g *rules.Grammar, stage Stage, fold bool) (steps string, err error) {
	if fold {
		if g, _, err = foldKeywords(g); err != nil {
			return "", err
		}
	}
	if states := len(g.DFA.Next) - 1; stage != NFA && states > maxWorkedStates {
		return "", fmt.Errorf("%d DFA states are past the limit of %d for showing the steps", states, maxWorkedStates)
	}
	sections := []string{nfaMoves(g)}
	if stage != NFA {
		sections = append(sections, subsetTable(g))
	}
	if stage == Minimal {
		rounds, err := minimisation(g)
		if err != nil {
			return "", err
		}
		sections = append(sections, rounds)
	}
	return strings.Join(sections, "\n"), nil
}

func nfaMoves(g *rules.Grammar) string {
	var d Diagram
	d.addNFA(g)
	moves := map[string][]string{}
	for _, edge := range d.Edges {
		moves[edge.From] = append(moves[edge.From], edge.Label+" → "+edge.To)
	}
	rows := [][]string{{"STATE", "ACCEPTS", "MOVES"}}
	for _, state := range d.States {
		rows = append(rows, []string{state.Name, state.accepts(), strings.Join(moves[state.Name], ", ")})
	}
	return "Thompson's construction (the start is 0)\n" + table(rows)
}

func subsetTable(g *rules.Grammar) string {
	header := []string{"STATE", "ACCEPTS"}
	var used []int // the classes on which some state moves
	for class, members := range g.DFA.Alphabet.Classes {
		if slices.ContainsFunc(g.DFA.Next, func(row []int32) bool { return row[class] != automata.Dead }) {
			used, header = append(used, class), append(header, label(members))
		}
	}
	rows := [][]string{append(header, "NFA STATES")}
	for state := automata.Start; state < len(g.DFA.Next); state++ {
		row := []string{letterName(state), newState(g, "", g.DFA.Accept[state]).accepts()}
		for _, class := range used {
			row = append(row, letterName(int(g.DFA.Next[state][class])))
		}
		rows = append(rows, append(row, braces(g.DFA.Subsets[state], strconv.Itoa)))
	}
	return "Subset construction (the start is A, and - is the dead state)\n" + table(rows)
}

func minimisation(g *rules.Grammar) (string, error) {
	var rounds [][]string
	var groups [][]int32
	_, err := automata.Minimize(g.DFA, g.Same, func(groupOf []int32) {
		groups = members(groupOf)
		var sets []string
		for _, group := range groups {
			sets = append(sets, braces(group, letterName))
		}
		rounds = append(rounds, []string{strconv.Itoa(len(rounds)), strings.Join(sets, " ")})
	})
	rows := slices.Concat([][]string{{"ROUND", "GROUPS"}}, rounds, [][]string{{strconv.Itoa(len(rounds)), "no group splits"}})

	// Minimize numbers its states in the order of their first members, as groups is.
	merged := [][]string{{"STATE", "ACCEPTS", "DFA STATES"}}
	for state := automata.Start; state < len(groups); state++ {
		merged = append(merged, []string{strconv.Itoa(state), newState(g, "", g.Minimal.Accept[state]).accepts(), braces(groups[state], letterName)})
	}
	return "Minimisation (round 0 groups the states by what they accept)\n" + table(rows) + "\nMinimal DFA\n" + table(merged), err
}

// members lists the states of each group, in the order of first members.
func members(groupOf []int32) (groups [][]int32) {
	index := map[int32]int{}
	for state, group := range groupOf {
		if _, known := index[group]; !known {
			index[group], groups = len(groups), append(groups, nil)
		}
		groups[index[group]] = append(groups[index[group]], int32(state))
	}
	return groups
}

func (s State) accepts() string {
	if !s.Accepting {
		return ""
	}
	return cmp.Or(s.Rule, "yes")
}

func braces(states []int32, name func(int) string) string {
	var names []string
	for _, state := range states {
		names = append(names, name(int(state)))
	}
	return "{" + strings.Join(names, ",") + "}"
}

// table aligns every column but the last, which may be long.
func table(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for column, cell := range row[:len(row)-1] {
			widths[column] = max(widths[column], display.Width(cell))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		for column, cell := range row {
			row[column] = display.Pad(cell, widths[column])
		}
		out.WriteString(strings.TrimRight(strings.Join(row, "  "), " ") + "\n")
	}
	return out.String()
}
