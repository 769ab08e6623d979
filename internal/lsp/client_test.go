package lsp

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// A client talks to a server about main.bva, in a folder of its own.
type client struct {
	testing.TB
	server   *Server
	dir, uri string
	text     string
	cursor   position
}

type object = map[string]any

func newClient(t testing.TB) *client {
	t.Helper()
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, t.TempDir())
	}
	c := &client{TB: t, server: NewServer(), dir: canonical(t.TempDir())}
	c.uri = uriOf(filepath.Join(c.dir, "main.bva"))
	c.server.Handle(encode(object{"id": 0, "method": "initialize", "params": object{"rootUri": uriOf(c.dir)}}))
	return c
}

func (c *client) write(name, text string) {
	if err := os.WriteFile(filepath.Join(c.dir, name), []byte(text), 0o600); err != nil {
		c.Fatal(err)
	}
}

func decode[T any](t testing.TB, data []byte) (v T) {
	t.Helper()
	if err := json.Unmarshal(data, &v); err != nil {
		t.Fatalf("%v in %q", err, data)
	}
	return v
}

// open sends a text, in which ‸ is the cursor, and returns its diagnostics.
func (c *client) open(marked string) []diagnostic {
	before, after, _ := strings.Cut(marked, "‸")
	c.text = before + after
	c.cursor = position{strings.Count(before, "\n"), len(utf16.Encode([]rune(before[strings.LastIndex(before, "\n")+1:])))}
	replies := c.server.Handle(encode(object{"method": "textDocument/didOpen", "params": object{"textDocument": object{"uri": c.uri, "text": c.text}}}))
	if len(replies) != 1 {
		c.Fatalf("%d replies to opening %q", len(replies), marked)
	}
	return decode[published](c, decode[message](c, replies[0]).Params).Diagnostics
}

func (c *client) send(method, newName string) message {
	return decode[message](c, c.server.Handle(encode(object{"id": 1, "method": "textDocument/" + method, "params": object{
		"textDocument": object{"uri": c.uri}, "position": c.cursor, "newName": newName, "context": object{"includeDeclaration": true},
	}}))[0])
}

func ask[T any](c *client, method, marked string) T {
	c.Helper()
	c.open(marked)
	reply := c.send(method, "")
	if reply.Error != nil {
		c.Fatalf("%s in %q: %v", method, marked, reply.Error)
	}
	return decode[T](c, reply.Result)
}

// apply edits a text as an editor would.
func apply(text string, edits []textEdit) string {
	offset := func(p position) int {
		lines := strings.SplitAfter(text, "\n")
		return len(strings.Join(lines[:p.Line], "")) + len(string(utf16.Decode(utf16.Encode([]rune(lines[p.Line]))[:p.Character])))
	}
	for _, e := range slices.Backward(edits) {
		text = text[:offset(e.Range.Start)] + e.NewText + text[offset(e.Range.End):]
	}
	return text
}

func (e extent) String() string {
	return fmt.Sprintf("%d:%d-%d", e.Start.Line, e.Start.Character, e.End.Character)
}
