package playground

import (
	"bytes"
	"context"
	"encoding/json"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs"
)

func post(handler http.Handler, name string, req request) *httptest.ResponseRecorder {
	body, _ := json.Marshal(req)
	reply := httptest.NewRecorder()
	handler.ServeHTTP(reply, httptest.NewRequest(http.MethodPost, "http://localhost/api/"+name, bytes.NewReader(body)))
	return reply
}

func TestOnlyThisMachinesPageIsAnswered(t *testing.T) {
	handler, err := Handler("lectern.test")
	require.NoError(t, err)
	ctx := context.WithValue(t.Context(), http.LocalAddrContextKey, &net.TCPAddr{IP: net.IPv4(192, 0, 2, 1)})
	for _, c := range []struct {
		host, origin string
		want         int
	}{
		{"127.0.0.1:8377", "", http.StatusOK},
		{"[::1]:8377", "", http.StatusOK},
		{"localhost:8377", "http://localhost:8377", http.StatusOK},
		{"lectern.test:8377", "", http.StatusOK},
		{"192.0.2.1:8377", "", http.StatusOK},
		{"192.0.2.2:8377", "", http.StatusForbidden},
		{"localhost.other.test:8377", "", http.StatusForbidden},
		{"other.test", "http://other.test", http.StatusForbidden},
		{"localhost:8377", "http://localhost:9000", http.StatusForbidden},
		{"localhost:8377", "null", http.StatusForbidden},
	} {
		r, reply := httptest.NewRequestWithContext(ctx, http.MethodGet, "/", nil), httptest.NewRecorder()
		r.Host = c.host
		r.Header.Set("Origin", c.origin)
		handler.ServeHTTP(reply, r)
		assert.Equal(t, c.want, reply.Code, "%+v", c)
		assert.Contains(t, reply.Header().Get("Content-Security-Policy"), "default-src 'none'")
	}
}

func TestDialectIsNeverAPath(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sum.lex")
	require.NoError(t, os.WriteFile(path, []byte(sumRules), 0o600))
	reply := post(newHandler(t), "lex", request{Lang: path, Text: "1"})
	assert.Equal(t, http.StatusUnprocessableEntity, reply.Code)
	assert.Contains(t, reply.Body.String(), "unknown dialect")
}

func TestTextIsBounded(t *testing.T) {
	handler := newHandler(t)
	for size, want := range map[int]int{
		maxTextSize:     http.StatusOK,
		maxTextSize + 1: http.StatusRequestEntityTooLarge,
		maxBodySize:     http.StatusRequestEntityTooLarge,
	} {
		text := strings.Repeat("<", size) // six bytes each, in JSON
		assert.Equal(t, want, post(handler, "lex", request{Lang: "greedy", Text: text, Rules: text}).Code, size)
	}
}

func TestWorkIsBounded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		finish := make(chan struct{})
		handler := newWorkers().handle(func(context.Context, request) (any, error) {
			<-finish
			return "done", nil
		})
		for range maxWorkers {
			assert.Contains(t, post(handler, "", request{}).Body.String(), "longer than the limit of 10s")
		}
		assert.Contains(t, post(handler, "", request{}).Body.String(), "busy")
		close(finish)
		assert.Equal(t, http.StatusOK, post(handler, "", request{}).Code)
	})
}

// The stepper takes the nth step that ends a token for the nth token.
func TestTraceEndsEachTokenOnce(t *testing.T) {
	handler := newHandler(t)
	for _, d := range langs.All() {
		for _, design := range []core.Design{core.DesignArticle, core.DesignList, core.DesignLongest, core.DesignTable} {
			var got lexing
			reply := post(handler, "trace", request{Lang: d.Name, Design: design, Text: "é 😀 1.x // y"})
			require.NoError(t, json.Unmarshal(reply.Body.Bytes(), &got), reply.Body.String())
			var tokens, ended []span
			for _, token := range got.Tokens {
				tokens = append(tokens, token.span)
			}
			for _, step := range got.Trace.Steps {
				if step.Event == "emit" || step.Event == "skip" {
					ended = append(ended, step.span)
				}
			}
			assert.Equal(t, tokens, ended, "%s %s", d.Name, design)
			assert.Equal(t, span{13, 13}, tokens[len(tokens)-1], "EOF, in UTF-16 units")
		}
	}
}

func TestWriteTraceRefusesALongTrace(t *testing.T) {
	d, err := langs.Open("aspl", core.DesignLongest)
	require.NoError(t, err)
	for _, text := range []string{strings.Repeat(";", 10_000), strings.Repeat(" ", maxHandoutSize+1)} {
		src, err := core.NewSource("long.aspl", text)
		require.NoError(t, err)
		var page bytes.Buffer
		assert.ErrorContains(t, WriteTrace(&page, d, src, false), "long.aspl: an HTML trace holds at most")
		assert.Zero(t, page.Len())
	}
}

func TestServeRunsUntilCancelled(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ended := make(chan error, 1)
	go func() { ended <- Serve(ctx, listener, "") }()
	reply, err := http.Get(URL(listener.Addr().(*net.TCPAddr)))
	require.NoError(t, err)
	reply.Body.Close()
	assert.Equal(t, http.StatusOK, reply.StatusCode)
	cancel()
	assert.NoError(t, <-ended)
}
