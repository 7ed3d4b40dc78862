package core_test

import (
	"errors"
	"flag"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lexall/lexall/core"
)

// A run is repeatable; -rapid.seed=0 picks a random seed.
func init() { flag.Set("rapid.seed", "1") }

var characters = rapid.SampledFrom([]rune("ab1 \t\n\r\x00\x7f\u0080ÿé\u0301日😀\ufeff\ufffd"))

// texts are often long enough to need several entries of the position index.
var texts = rapid.OneOf(rapid.StringOfN(characters, 0, 12, -1), rapid.StringOfN(characters, 100, 400, -1))

func source(t require.TestingT, text string) *core.Source {
	src, err := core.NewSource("f", text)
	require.NoError(t, err)
	return src
}

func TestSourceKeepsItsMarkButStartsBehindIt(t *testing.T) {
	src := source(t, "\ufeffab")
	assert.Equal(t, "\ufeffab", src.Text())
	assert.EqualValues(t, 3, src.Start())
	assert.Equal(t, "b", src.Slice(core.Span{Start: 4, End: 5}))
	assert.Zero(t, source(t, "a\ufeff").Start())
}

func TestSourceRefusesWhatIsNotUTF8(t *testing.T) {
	for text, want := range map[string]string{
		"\xff":          "f:1:1: byte 0xFF",
		"\ufffd\n日\x80": "f:2:2: byte 0x80",
		"a\xe6\x97":     "f:1:2: byte 0xE6", // cut short
		"\xc0\x80":      "f:1:1: byte 0xC0", // overlong
		"\xed\xa0\x80":  "f:1:1: byte 0xED", // a surrogate
	} {
		_, err := core.NewSource("f", text)
		mistake, ok := errors.AsType[*core.Error](err)
		require.True(t, ok, "%q", text)
		assert.EqualError(t, mistake, want+" is not valid UTF-8 [invalid-utf8]")
	}
}

func TestSourceRefusesOneByteOverTheLimit(t *testing.T) {
	_, err := core.NewSource("f", strings.Repeat(" ", core.MaxSourceSize+1))
	assert.ErrorIs(t, err, core.ErrTooLarge)
	assert.ErrorContains(t, err, "256 MiB")
}
