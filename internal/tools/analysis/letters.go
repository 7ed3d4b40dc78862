package analysis

import (
	"slices"
	"unicode"

	"github.com/lexall/lexall/internal/engine/automata"
)

// Examples are spelled with the earliest of these that will do.
const favourites = "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ" +
	"!#$%&()*+,-./:;<=>?@[]^_`{|}~'\"\\ \n\t\r"

// letters picks one character for each way in which a character can be classed
// by two alphabets. Trying these is as good as trying all of Unicode.
func letters(a, b *automata.Alphabet) []rune {
	var printable, others []rune
	for _, class := range slices.Concat(a.Classes, b.Classes) {
		for _, r := range class {
			// Where two ranges overlap, the overlap starts where one of them does.
			others = append(others, r.Lo)
			for c := r.Lo; c <= r.Hi; c++ {
				if unicode.IsPrint(c) {
					printable = append(printable, c)
					break
				}
			}
		}
	}
	var picked []rune
	seen := map[[2]int]bool{}
	for _, c := range slices.Concat([]rune(favourites), printable, others) {
		if classes := [2]int{a.ClassOf(c), b.ClassOf(c)}; !seen[classes] {
			seen[classes], picked = true, append(picked, c)
		}
	}
	return picked
}
