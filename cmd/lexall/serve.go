package main

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/lexall/lexall/internal/tools/playground"
)

type serveCmd struct {
	Addr string `default:"127.0.0.1:8377" placeholder:"HOST:PORT" help:"Where to listen (default: ${default}). Port 0 picks a free one."`
}

func (serveCmd) Help() string {
	return `Prints an address to open in a browser, and runs until interrupted.

Examples:

  lexall serve
  lexall serve --addr 127.0.0.1:9000`
}

func (c *serveCmd) Run(con *console) error {
	hostname, _, err := net.SplitHostPort(c.Addr)
	if err != nil {
		return fmt.Errorf("--addr takes HOST:PORT: %w", err)
	}
	listener, err := net.Listen("tcp", c.Addr)
	if err != nil {
		return fmt.Errorf("%w (choose another address with --addr)", err)
	}
	defer listener.Close()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	fmt.Fprintf(con.out, "The playground is at %s\n", playground.URL(listener.Addr().(*net.TCPAddr)))
	return playground.Serve(ctx, listener, hostname)
}
