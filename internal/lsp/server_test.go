package lsp

import (
	"bufio"
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestBadMessages(t *testing.T) {
	frame := func(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }
	var in string
	var want []int
	for _, step := range []struct {
		input string
		code  int
	}{
		{frame(`{"id":1,"method":"textDocument/hover"}`), notInitialized},
		{frame(`{"id":1,"method":"initialize"}`), 0},
		{frame(`{"id":`), parseError},
		{frame(""), parseError},
		{frame(strings.Repeat("[", 100000)), parseError},
		{frame(`[1]`), invalidRequest},
		{frame(`null`), invalidRequest},
		{"Content-Length: 99999999999999999999\r\n\r\n{}", parseError},
		{"Content-Length: 99999999999\r\n\r\n" + strings.Repeat("x", 10000), parseError},
		{"Content-Length: -1\r\n\r\n", parseError},
		{"nonsense\n\n", parseError},
		{frame(`{"method":"$/unknown"}`) + frame(`{"id":7,"result":null}`) + frame(`{"id":"a","method":"unknown"}`), methodNotFound},
		{frame(`{"method":"textDocument/didChange","params":{"contentChanges":[{}]}}`) + frame(`{"id":1,"method":"textDocument/hover"}`), invalidParams},
		{frame(`{"id":1,"method":"textDocument/hover","params":{"position":{"line":1e99}}}`), invalidParams},
		{frame(`{"id":1,"method":"shutdown"}`), 0},
		{frame(`{"id":1,"method":"textDocument/hover"}`) + frame(`{"method":"exit"}`) + frame("ignored"), invalidRequest},
	} {
		in, want = in+step.input, append(want, step.code)
	}
	var out bytes.Buffer
	if err := Serve(strings.NewReader(in), &out); err != nil {
		t.Fatal(err)
	}
	var got []int
	for r := bufio.NewReader(&out); ; {
		data, err := readMessage(r)
		if err != nil {
			break
		}
		got = append(got, decode[struct{ Error failure }](t, data).Error.Code)
	}
	if !slices.Equal(got, want) {
		t.Errorf("got the codes %v, want %v", got, want)
	}
}

func TestChangeAndClose(t *testing.T) {
	c := newClient(t)
	c.open("let a = 1\r\nprint(\"😀\", a)")
	notify := func(method string, changes ...object) []diagnostic {
		reply := c.server.Handle(encode(object{"method": method, "params": object{"textDocument": object{"uri": c.uri}, "contentChanges": changes}}))[0]
		return decode[published](t, decode[message](t, reply).Params).Diagnostics
	}
	found := notify("textDocument/didChange", object{"range": extent{position{1, 12}, position{1, 13}}, "text": "bb"})
	if len(found) != 1 || found[0].Range.String() != "1:12-14" {
		t.Errorf("after a change: %v", found)
	}
	if found := notify("textDocument/didClose"); found == nil || len(found) > 0 {
		t.Errorf("after closing: %v", found)
	}
}

// Every request is made at each stage of typing a script, at its end and out of range.
func TestTyping(t *testing.T) {
	const script = "fn f(a, b = 1) {\n  import \"none\"\n  system S { param x; counters u, v; l: p[a] -> q : u += x }\n  return S\n}\n" +
		"net N { \"a b\" -> 𝑥(2); include f(1) as g }\nproperty P { freeze r: fires l }\nprint(f\"{f(1, b = 2).q}\", fn(z) => z)"
	c := newClient(t)
	for end := range script {
		c.open(script[:end] + "‸")
		for _, c.cursor = range []position{c.cursor, {-1, -1}, {0, 1 << 30}, {1 << 30, 0}} {
			for _, method := range strings.Fields("completion hover signatureHelp definition references prepareRename rename documentSymbol formatting") {
				if reply := c.send(method, "y"); reply.Error != nil && reply.Error.Code != requestFailed {
					t.Fatalf("%s at %v in %q: %v", method, c.cursor, c.text, reply.Error)
				}
			}
		}
	}
}
