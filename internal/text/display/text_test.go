package display

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEscape(t *testing.T) {
	assert.Equal(t, `a\t\x1b[2J\u202eé\n`, Escape("a\t\x1b[2J\u202eé\n"))
	assert.Equal(t, "a\t\\x1b\r\n", EscapeBlock("a\t\x1b\r\n"))
}

func TestLayoutCountsCells(t *testing.T) {
	assert.Equal(t, "길이 ", Pad("길이", 5))
	assert.Equal(t, "길이", Truncate("길이", 4))
	assert.Equal(t, "길…", Truncate("길이x", 4))
	assert.Equal(t, "e\u0301…", Truncate("e\u0301ab", 2))
}
