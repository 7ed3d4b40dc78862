package probe

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/lexall/lexall/internal/engine/automata"
)

const (
	examplesPerRule = 3
	maxUnfinished   = 20
	maxTangleLength = 6
	maxTangles      = 1000 // of one length, from one state
	maxPartners     = 100  // examples that one example is paired with
)

// Examples gives the few shortest texts of each token, shortest first.
func (m *Machine) Examples() (texts []string) {
	count := map[int]int{}
	for _, state := range m.states[1:] {
		if rule := m.dfa.Accept[state]; rule != automata.NoRule && count[rule] < examplesPerRule {
			count[rule]++
			texts = append(texts, m.access[state])
		}
	}
	return texts
}

// Endings gives texts to try at the very end of input: nothing, every token,
// every token broken off, every loop just taken, and an unexpected character.
func (m *Machine) Endings() []string {
	texts := append([]string{""}, m.Examples()...)
	unfinished := 0
	for _, state := range m.states[1:] {
		if letter, loops := m.loopLetter(state); loops {
			texts = append(texts, m.access[state]+string(letter))
			if !m.acceptsToken(state) {
				texts = append(texts, m.access[state]+m.loopText(state))
			}
		}
		if !m.acceptsToken(state) && unfinished < maxUnfinished {
			unfinished++
			texts = append(texts, m.access[state])
			for _, r := range m.access[state] {
				texts = append(texts, m.access[state]+string(r)) // such as /*/
			}
		}
	}
	for _, r := range m.letters {
		if m.dfa.Move(automata.Start, r) == automata.Dead {
			return append(texts, string(r))
		}
	}
	return texts
}

// loopText is all the printable ASCII that leaves the machine in this state.
func (m *Machine) loopText(state int) (text string) {
	for r := ' '; r <= '~'; r++ {
		if m.dfa.Move(state, r) == state {
			text += string(r)
		}
	}
	return text
}

// Loops takes each loop no times, a few times, and often enough to overrun a
// fixed buffer. It also puts every token inside each loop, as in /* /* */.
func (m *Machine) Loops() (texts []string) {
	examples := m.Examples()
	for _, state := range m.states {
		before, after := m.access[state], m.completion(state)
		for _, move := range m.moves[state] {
			back, loops := m.path(move.to, func(other int) bool { return other == state })
			if !loops {
				continue
			}
			for _, times := range []int{0, 1, 2, 3, 5, 12, 40, 300} {
				texts = append(texts, before+strings.Repeat(string(move.letter)+back, times)+after)
			}
		}
		if _, loops := m.loopLetter(state); loops {
			for _, inner := range examples {
				texts = append(texts, before+inner+after)
			}
		}
	}
	return texts
}

// Tangles follows each loop's state with all short texts of the few characters
// that matter near it: in a string, every mix of letters, backslashes and quotes.
func (m *Machine) Tangles() (texts []string) {
	for _, state := range m.states {
		if _, loops := m.loopLetter(state); !loops {
			continue
		}
		letters := []rune(m.access[state])
		for _, first := range m.moves[state] {
			letters = append(letters, first.letter)
			for _, second := range m.moves[first.to] {
				letters = append(letters, second.letter)
			}
		}
		slices.Sort(letters)
		letters = slices.Compact(letters)
		level := []string{m.access[state]}
		for length := 0; length < maxTangleLength && len(level)*len(letters) <= maxTangles; length++ {
			var longer []string
			for _, text := range level {
				for _, r := range letters {
					longer = append(longer, text+string(r))
				}
			}
			texts, level = append(texts, longer...), longer
		}
	}
	return texts
}

// Pairs joins two tokens with nothing between them, and with a line end.
func (m *Machine) Pairs() (texts []string) {
	examples := m.Examples()
	for i, first := range examples {
		texts = append(texts, first+first+first, first+"\n"+first, first+"\r\n"+first, first+"\r"+first)
		for j := range min(len(examples), maxPartners) {
			texts = append(texts, first+examples[(i+j)%len(examples)])
		}
	}
	return texts
}

// foreign are tokens of other languages. The automaton has no state for them,
// yet a student who knows those languages may have written one.
const foreign = `and or not xor in is as do end fn fun func function def define let var val const
	if then else elif elsif for while loop break continue return switch case cond class struct new self
	int float bool void string null nil none None true false True False import extern lambda begin set!
	1e5 1E5 1e+5 1.5e-3 0x1F 0X1f 0b10 0o17 007 1_000 1,000 .5 1.2.3 1..2 1/2 -1 +1 1L 1.0F 1u
	a-b a.b a' $a @a a? a! := -> => <- <> <=> << >> ** += && || :: ... === !== #true #false #\a
	'a' 'ab' '' '\'' '\\' '\x41' "\"" "\\" "\u0041" """a""" "a""b" r"a" (*a*) {-a-} --a ;a #a #!a %a`

// Lookalikes gives tokens of other languages, and this one's in other letter cases.
func (m *Machine) Lookalikes() []string {
	texts := strings.Fields(foreign)
	for _, example := range m.Examples() {
		runes := []rune(example)
		texts = append(texts, strings.ToUpper(example), strings.ToUpper(string(runes[:1]))+string(runes[1:]))
	}
	return texts
}

// Random gives texts that are each a few random walks through the automaton.
func (m *Machine) Random(seed uint64, count int) (texts []string) {
	random := rand.New(rand.NewPCG(seed, 0))
	for range count {
		var text strings.Builder
		for range 2 + random.IntN(4) {
			state := m.states[random.IntN(len(m.states))]
			text.WriteString(m.access[state])
			for range random.IntN(6) {
				r := m.chars.common[random.IntN(len(m.chars.common))]
				if moves := m.moves[state]; len(moves) > 0 && random.IntN(3) > 0 {
					r = moves[random.IntN(len(moves))].letter
				}
				if state = m.dfa.Move(state, r); state != automata.Dead {
					text.WriteRune(r)
				}
			}
		}
		texts = append(texts, text.String())
	}
	return texts
}
