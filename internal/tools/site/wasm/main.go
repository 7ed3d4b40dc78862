//go:build js && wasm

// Command wasm gives a browser's worker the playground's jobs, and one more that
// checks exercises, as the global function runJob(name, request).
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"syscall/js"

	"github.com/lexall/lexall/internal/tools/course"
	"github.com/lexall/lexall/internal/tools/playground/jobs"
)

func main() {
	js.Global().Set("runJob", js.FuncOf(func(_ js.Value, args []js.Value) any {
		reply, err := run(args[0].String(), args[1].String())
		var encoded []byte
		if err == nil {
			encoded, err = json.Marshal(reply)
		}
		if err != nil {
			return map[string]any{"error": err.Error()}
		}
		return map[string]any{"reply": string(encoded)}
	}))
	select {}
}

func run(name, request string) (any, error) {
	if name == "check" {
		return check(request)
	}
	job, ok := jobs.All(nil)[name]
	if !ok {
		return nil, fmt.Errorf("unknown job %q", name)
	}
	req, err := jobs.ReadRequest(strings.NewReader(request))
	if err != nil {
		return nil, err
	}
	return job(context.Background(), req)
}

func check(request string) (any, error) {
	var req struct {
		Exercise course.Exercise
		Answer   string
	}
	if err := json.Unmarshal([]byte(request), &req); err != nil {
		return nil, err
	}
	if len(req.Answer) > jobs.MaxTextSize {
		return nil, jobs.ErrTooLarge
	}
	return req.Exercise.Check(req.Answer)
}
