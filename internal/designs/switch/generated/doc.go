// Package generated has a folder for each built-in dialect, with its lexer of
// the switch design. After a change to a rule file or to the generator, run
//
//	go generate ./internal/designs/switch/generated
package generated

//go:generate go run ./generate
