package repl

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestPipeCutsLines(t *testing.T) {
	long := strings.Repeat("x", 1<<20)
	for _, c := range []struct {
		input, encoding string
		want            []string
	}{
		{"", "", nil},
		{"a\r\nb\rc\n\nd", "", []string{"a", "b", "c", "", "d"}},
		{"\xff\xfea\x00\r\x00\n\x00b\x00", "", []string{"a", "b"}},
		{"\xe9\n", "windows-1252", []string{"é"}},
		{long + "\n", "", []string{long}},
	} {
		lines, err := Pipe(strings.NewReader(c.input), c.encoding)
		require.NoError(t, err)
		var got []string
		for line, err := lines.Read(""); err != io.EOF; line, err = lines.Read("") {
			require.NoError(t, err)
			got = append(got, strings.TrimPrefix(line, "\ufeff"))
		}
		assert.Equal(t, c.want, got)
	}
}

func TestPipeGivesALineBeforeTheNextArrives(t *testing.T) {
	rest := strings.NewReader("b\n")
	lines, err := Pipe(io.MultiReader(strings.NewReader("a\r"), rest), "")
	require.NoError(t, err)
	line, err := lines.Read("")
	require.NoError(t, err)
	assert.Equal(t, "a", line)
	assert.Equal(t, 2, rest.Len())
}
