package main

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
)

// countTokens runs the lexers whose names match, which must agree.
func countTokens(t *testing.T, lexers, text string) int {
	t.Helper()
	src, err := core.NewSource("test", text)
	require.NoError(t, err)
	field, err := newField(src)
	require.NoError(t, err)
	defer field.close()
	contenders, err := field.enter(regexp.MustCompile(lexers))
	require.NoError(t, err)
	require.NoError(t, race(contenders, 2))
	return contenders[0].found.tokens
}

func TestAllLexersAgree(t *testing.T) {
	assert.Equal(t, 16, countTokens(t, "", `größe <= 0x1fs 1.5d 2. 3b 'c' '\n' "a\"b" true // no`+"\n( [ ^ | ] ) # nor\n"))
}

func TestCLexersAgreeOnMistakes(t *testing.T) {
	assert.Equal(t, 9, countTokens(t, "flex|article", "0x 1.5b 'ab' 'π' ~ § @ \"open\\\n'"))
}

// scripted is a contender whose passes take the given times.
func scripted(name string, found finding, times ...time.Duration) *contender {
	return &contender{name: name, pass: func() (finding, time.Duration, error) {
		took := times[0]
		times = times[1:]
		return found, took, nil
	}}
}

func TestDisagreementEndsTheRace(t *testing.T) {
	err := race([]*contender{scripted("a", finding{5, 1}, 1), scripted("b", finding{5, 2}, 1)}, 1)
	assert.ErrorContains(t, err, "b and a disagree")
}

func TestReportComparesBestPasses(t *testing.T) {
	contenders := []*contender{
		scripted("fast", finding{}, time.Second, time.Second/2),
		scripted("slow", finding{}, 5*time.Second),
	}
	require.NoError(t, race(contenders, 2))
	var out strings.Builder
	require.NoError(t, report(&out, contenders, 10e6))
	assert.Regexp(t, `fast +2 +20\.0 +1\.000\nslow +1 +2\.0 +0\.100\n`, out.String())
}
