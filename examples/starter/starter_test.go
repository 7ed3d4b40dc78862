package starter_test

import (
	"encoding/json"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Both starters must do the same: the part that is given, and none of the rest.
func TestStartersAreUnfinishedAlike(t *testing.T) {
	for name, command := range map[string][]string{
		"go":     {"go", "run", "./go"},
		"python": {"python3", "python/lexer.py"},
	} {
		t.Run(name, func(t *testing.T) {
			if _, err := exec.LookPath(command[0]); err != nil {
				t.Skip(err)
			}
			starter := exec.Command(command[0], command[1:]...)
			starter.Stdin = strings.NewReader("\ufeffif(x===é)\r\n1")
			output, err := starter.Output()
			require.NoError(t, err)

			var got []string
			for line := range strings.Lines(string(output)) {
				var token struct{ Kind, Text string }
				require.NoError(t, json.Unmarshal([]byte(line), &token))
				got = append(got, token.Kind+" "+token.Text)
			}
			assert.Equal(t, []string{
				"Identifier if", "LeftParen (", "Identifier x", "EqualEqual ==", "Equal =",
				"Error é", "RightParen )", "Whitespace \r\n", "Error 1",
			}, got)
		})
	}
}
