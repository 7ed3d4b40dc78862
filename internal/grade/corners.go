package grade

import (
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

const (
	packSize = 16 << 10 // bytes in one input
	// An input that cannot be shrunk below longInput fails for its length.
	longInput = 512
)

// A trial is a probe as it is sent.
type trial struct {
	text    string
	traits  []trait
	alone   bool // it needs a run to itself
	mistake bool // it holds a lexical error
}

// A pack is the trials of one run.
type pack []trial

func (g *Grader) newTrial(text string, alone bool) trial {
	t := trial{text: text, alone: alone}
	if alone {
		t.traits = g.traitsOf(text)
	} else {
		// White space at its start will join that at the end of the one before.
		t.traits = slices.DeleteFunc(g.traitsOf(text), func(own trait) bool { return own.atEnd })
		if first := g.lex(text); len(first) > 0 && g.skillOf(first[0]).class == core.ClassWhitespace {
			t.traits = append(t.traits, trait{skill: g.skillOf(first[0])})
		}
	}
	t.mistake = slices.ContainsFunc(t.traits, func(own trait) bool { return own.skill != nil && !own.atEnd && own.skill.isMistake() })
	return t
}

// packTrials keeps trials with a mistake apart from the others, where they would
// excuse a complaint or a status that is not 0.
func (g *Grader) packTrials(trials []trial) (packs []pack) {
	open, room := map[bool]int{}, map[bool]int{} // by mistake
	for _, t := range trials {
		switch {
		case t.alone:
			packs = append(packs, pack{t})
		case len(t.text) > room[t.mistake]:
			open[t.mistake], room[t.mistake] = len(packs), packSize-len(t.text)
			packs = append(packs, pack{t})
		default:
			packs[open[t.mistake]], room[t.mistake] = append(packs[open[t.mistake]], t), room[t.mistake]-len(t.text)
		}
	}
	return packs
}

// piecesOf gives the texts of a pack's input. It ends in a line end, as files do.
func (s *session) piecesOf(p pack) []string {
	pieces := make([]string, len(p))
	for i, t := range p {
		pieces[i] = t.text
	}
	last := p[len(p)-1]
	if text, inBlank := strings.CutSuffix(last.text, " "); inBlank && !last.alone && s.exampleOf("\n") != nil && !s.blamed[lineEnds] && s.fair(text+"\n") {
		pieces[len(p)-1] = text + "\n"
	}
	return pieces
}

// tryCorners runs packs until one fails, blames that failure, and goes on without
// the trials that would fail for the same cause.
func (s *session) tryCorners(packs []pack) {
	total := len(packs)
	for len(packs) > 0 && !s.halted() {
		var failure *verdict
		packs, failure = s.runUntilFailure(s.withoutBlamed(packs), total)
		if failure == nil {
			return
		}
		s.cases++
		isNew := !s.isExplained(failure.input) && s.blame(failure, s.piecesOf(packs[0]))
		if !isNew || len(packs[0]) == 1 && failure.detail == "" {
			packs = packs[1:]
		}
	}
}

// runUntilFailure returns the packs from the first that fails.
func (s *session) runUntilFailure(packs []pack, total int) (rest []pack, failure *verdict) {
	for len(packs) > 0 && !s.halted() {
		// A hang on a long input may be slowness, so those get the full time.
		limit, isLong := s.shortLimit(), len(packs[0]) > 1
		if isLong {
			limit = s.timeout
		}
		var inputs []string
		for i := 0; i < len(packs) && len(packs[i]) > 1 == isLong; i++ {
			inputs = append(inputs, strings.Join(s.piecesOf(packs[i]), ""))
		}
		for _, v := range s.verdicts(inputs, limit) {
			if v.failed() {
				return packs, v
			}
			if v.unanswered {
				s.unanswered += len(packs[0])
			} else {
				s.cases += len(packs[0])
			}
			if packs = packs[1:]; s.options.Progress != nil {
				s.options.Progress(max(0, total-len(packs)), total)
			}
		}
	}
	return packs, nil
}

// withoutBlamed thins packs out, and splits those that are too long for this lexer.
// It never fills them up again, so lexers with the same faults get the same inputs.
func (s *session) withoutBlamed(packs []pack) (kept []pack) {
	for _, p := range packs {
		room := -1
		for _, t := range p {
			if len(t.text) > s.packSize || slices.ContainsFunc(t.traits, func(own trait) bool { return s.blamed[own] }) {
				continue
			}
			if len(t.text) > room {
				kept, room = append(kept, nil), s.packSize
			}
			kept[len(kept)-1], room = append(kept[len(kept)-1], t), room-len(t.text)
		}
	}
	return kept
}
