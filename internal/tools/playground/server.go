// Package playground serves the browser playground, and exports its stepper as
// one HTML file.
//
// The page in web/ only draws. It posts its text to /api/NAME, and the functions
// routed in [Handler] do all the lexing.
package playground

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"time"
)

//go:embed web handout.html
var files embed.FS

// Serve answers on listener until ctx ends. See [Handler] for hostname.
func Serve(ctx context.Context, listener net.Listener, hostname string) error {
	handler, err := Handler(hostname)
	if err != nil {
		return err
	}
	server := &http.Server{
		Handler:        handler,
		ReadTimeout:    10 * time.Second,
		WriteTimeout:   10*time.Second + workTimeout,
		IdleTimeout:    time.Minute,
		MaxHeaderBytes: 64 << 10,
	}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// Handler serves the page and its API to requests that name this machine: as
// localhost, by the address that they came in on, or as hostname.
func Handler(hostname string) (http.Handler, error) {
	page, err := fs.Sub(files, "web")
	if err != nil {
		return nil, err
	}
	work := newWorkers()
	mux := http.NewServeMux()
	mux.Handle("GET /", http.FileServerFS(page))
	mux.Handle("POST /api/catalog", work.handle(listDialects))
	mux.Handle("POST /api/lex", work.handle(lexText))
	mux.Handle("POST /api/trace", work.handle(traceText))
	mux.Handle("POST /api/compare", work.handle(compareText))
	mux.Handle("POST /api/review", work.handle(reviewRules))
	mux.Handle("POST /api/draw", work.handle(drawRules))
	return guard(hostname, mux), nil
}

// URL gives the address at which a browser on this machine finds a listener.
func URL(addr *net.TCPAddr) string {
	if addr.IP.IsUnspecified() {
		return fmt.Sprintf("http://localhost:%d/", addr.Port)
	}
	return fmt.Sprintf("http://%s/", addr)
}
