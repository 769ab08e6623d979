//go:build js && wasm

// Command wasm is bva for a browser's worker. It calls the functions of the global object host,
// and offers its own in the global object bva. Both are described in ../src/engine/worker.ts.
package main

import (
	"syscall/js"

	"github.com/bva-lang/bva/internal/base/memory"
	"github.com/bva-lang/bva/internal/lsp"
	"github.com/bva-lang/bva/parser"
)

var host = js.Global().Get("host")

func main() {
	memory.Confine(0)
	parser.Prepare()
	s, server := newSession(), lsp.NewServer()
	js.Global().Set("bva", map[string]any{
		"run": task(s.run), "enter": task(s.enter), "check": task(check),
		"serve": js.FuncOf(func(_ js.Value, args []js.Value) any {
			var replies []any
			for _, reply := range server.Handle([]byte(args[0].String())) {
				replies = append(replies, string(reply))
			}
			return replies
		}),
	})
	select {}
}

// An ending says how a task went.
type ending string

const (
	done       ending = "done"
	failed     ending = "failed"
	incomplete ending = "incomplete"
)

// task offers work to JavaScript. It may block, so long as it does not wait for the worker's event loop.
func task(work func(string) ending) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		flooded = false
		return string(work(args[0].String()))
	})
}
