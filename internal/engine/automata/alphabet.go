package automata

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// A Range is the code points from Lo to Hi, both included.
type Range struct{ Lo, Hi rune }

// Surrogates cannot occur in UTF-8, so they are in no class.
const firstSurrogate, lastSurrogate = 0xD800, 0xDFFF

// An Alphabet splits all code points into classes, so that no set on an NFA's
// edges tells two members of a class apart. A DFA then needs one column for a
// class, however many characters it has.
type Alphabet struct {
	Classes [][]Range // the members of each, in order

	ascii      [utf8.RuneSelf]int32
	starts     []rune           // of the pieces, in order; a piece ends where the next starts
	pieceClass []int32          // by piece
	pagePiece  [pages + 1]int32 // by page: the piece in which it starts
	setClasses [][]int          // by NFA set: the classes in it
}

// ClassOf gives the class of a valid code point.
func (a *Alphabet) ClassOf(r rune) int {
	if uint32(r) < utf8.RuneSelf {
		return int(a.ascii[r])
	}
	first, last := a.pagePiece[pages], int32(len(a.starts)-1)
	if page := r / pageSize; page < pages {
		first, last = a.pagePiece[page], a.pagePiece[page+1]
	}
	for first < last {
		if middle := (first + last + 1) / 2; a.starts[middle] <= r {
			first = middle
		} else {
			last = middle - 1
		}
	}
	return int(a.pieceClass[first])
}

// Pages narrow the search for a piece. Most, as those of CJK, lie within one.
const pageSize, pages = 256, 256

func (a *Alphabet) pieceOf(r rune) int {
	piece, exact := slices.BinarySearch(a.starts, r)
	if !exact {
		piece--
	}
	return piece
}

// NewAlphabet finds the classes that sets tell apart.
func NewAlphabet(sets [][]Range) (*Alphabet, error) {
	// Cut the code points into pieces, wherever a range begins or ends.
	a := &Alphabet{starts: []rune{0, firstSurrogate, lastSurrogate + 1, unicode.MaxRune + 1}}
	for _, set := range sets {
		for _, r := range set {
			a.starts = append(a.starts, r.Lo, r.Hi+1)
		}
	}
	slices.Sort(a.starts)
	a.starts = slices.Compact(a.starts)

	// Start with one group of all pieces. Each set splits the groups that it touches.
	group := make([]int, len(a.starts)-1)
	setPieces := make([][]int32, len(sets))
	groups, work := 1, 0
	for i, set := range sets {
		inside := map[int]int{}
		for _, r := range set {
			for piece := a.pieceOf(r.Lo); a.starts[piece] <= r.Hi; piece++ {
				if inside[group[piece]] == 0 {
					inside[group[piece]] = groups
					groups++
				}
				group[piece] = inside[group[piece]]
				setPieces[i] = append(setPieces[i], int32(piece))
			}
		}
		if work += len(setPieces[i]); work > maxCells {
			return nil, tooMuchWork(NoRule)
		}
	}
	a.numberClasses(group)
	for _, pieces := range setPieces {
		a.setClasses = append(a.setClasses, a.classesOf(pieces))
	}
	return a, nil
}

// numberClasses makes a class of each group, in the order of first members.
func (a *Alphabet) numberClasses(group []int) {
	classOf := map[int]int{}
	a.pieceClass = make([]int32, len(group))
	for piece, g := range group {
		if !utf8.ValidRune(a.starts[piece]) {
			continue
		}
		class, known := classOf[g]
		if !known {
			class, classOf[g] = len(a.Classes), len(a.Classes)
			a.Classes = append(a.Classes, nil)
		}
		a.pieceClass[piece] = int32(class)
		a.Classes[class] = append(a.Classes[class], Range{a.starts[piece], a.starts[piece+1] - 1})
	}
	for page := range a.pagePiece {
		a.pagePiece[page] = int32(a.pieceOf(rune(page * pageSize)))
	}
	for r := range a.ascii {
		a.ascii[r] = a.pieceClass[a.pieceOf(rune(r))]
	}
}

func (a *Alphabet) classesOf(pieces []int32) (classes []int) {
	for _, piece := range pieces {
		if utf8.ValidRune(a.starts[piece]) {
			classes = append(classes, int(a.pieceClass[piece]))
		}
	}
	slices.Sort(classes)
	return slices.Compact(classes)
}
