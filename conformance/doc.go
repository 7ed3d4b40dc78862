// Package conformance checks a lexer, anyone's, in two ways.
//
// A [Case] is an input with the exact tokens that one dialect gives for it.
//
// A law holds for every lexer on every input, whatever its grammar; see
// [CheckLaws].
//
// [Run] does both. To check your own lexer for a dialect, copy the dialect and
// replace its New. [Grade] goes further, with inputs drawn from the whole
// grammar, and takes a plain function.
package conformance
