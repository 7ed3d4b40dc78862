package analysis

import (
	"maps"
	"slices"
	"strings"
)

// hiddenRules finds the rules that lose to an earlier one wherever they match.
func (l *linter) hiddenRules() (findings []Finding) {
	winners := make([]map[int]bool, len(l.Rules)) // by rule: who wins where it matches
	nearest := make([]int, len(l.Rules))          // by rule: the visit of its shortest match
	for at, visit := range l.states.visits {
		for _, rule := range l.Matching(visit.node) {
			if winners[rule] == nil {
				winners[rule], nearest[rule] = map[int]bool{}, at
			}
			winners[rule][l.DFA.Accept[visit.node]] = true
		}
	}
	for _, rule := range l.Competing() {
		switch won := winners[rule]; {
		case won == nil:
			findings = append(findings, l.finding(NeverWins, rule, "", "%s can never win: no text matches its pattern", l.Rules[rule].Name()))
		case !won[rule]:
			findings = append(findings, l.hidden(rule, slices.Sorted(maps.Keys(won)), l.states.text(nearest[rule])))
		}
	}
	return findings
}

func (l *linter) hidden(rule int, hiders []int, example string) Finding {
	var names, cited []string
	for _, hider := range hiders {
		names, cited = append(names, l.Rules[hider].Name()), append(cited, cite(&l.Rules[hider]))
	}
	finding := l.finding(NeverWins, rule, example, "%s can never win: all that it matches, such as %q, goes to %s",
		l.Rules[rule].Name(), example, strings.Join(cited, " or "))
	finding.HiddenBy = names
	return finding
}
