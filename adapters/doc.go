// Package adapters plugs any dialect, under any design, into two other
// libraries: the chroma highlighter and the participle parser.
package adapters
