// Package lsp is the language server. It parses and resolves scripts, and never runs one.
//
// A file (file.go) has two readings: the syntax tree of what could be parsed, and the tokens of all its text (token.go).
// What a name means (symbol.go) comes from the tree if the name is in it, and otherwise from the tokens around it
// and the names in sight there. So each feature also works on a line that is half typed.
//
// [Server.Handle] needs no stream. [Serve] frames its messages for an editor.
package lsp

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval"
)

// A Server serves one client. It is not safe for concurrent use.
type Server struct {
	open     map[string]*file // by URI
	root     string           // the folder of the workspace, or ""
	builtins *builtins        // nil until the client has begun
	outbox   [][]byte

	shutDown, exited bool
}

// NewServer returns a server that waits for its client to begin.
func NewServer() *Server { return &Server{open: map[string]*file{}} }

// Handle takes one JSON-RPC message, whatever its content, and returns those to send back.
func (s *Server) Handle(data []byte) (replies [][]byte) {
	var m message
	switch err := json.Unmarshal(data, &m); {
	case !json.Valid(data):
		return [][]byte{refusal(parseError, "the message is not JSON")}
	case err == nil && m.Method == "" && (m.Result != nil || m.Error != nil):
		return nil
	case err != nil || m.Method == "":
		return [][]byte{refusal(invalidRequest, "the message is no request")}
	}
	s.outbox = nil
	result, err := s.answer(m)
	if m.ID == nil {
		return s.outbox
	}
	reply := message{Version: "2.0", ID: m.ID}
	if err == nil {
		reply.Result = encode(result)
	} else if !errors.As(err, &reply.Error) {
		reply.Error = &failure{requestFailed, err.Error()}
	}
	return append(s.outbox, encode(reply))
}

func encode(v any) []byte {
	data, _ := json.Marshal(v) // Every type of the protocol can be encoded.
	return data
}

// refusal answers a message whose ID is not known.
func refusal(code int, why string) []byte {
	return encode(message{Version: "2.0", ID: json.RawMessage("null"), Error: &failure{code, why}})
}

func (s *Server) answer(m message) (result any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			result, err = nil, &failure{internalError, fmt.Sprint("a bug in bva: ", cause)}
		}
	}()
	var p params
	var malformed error
	if m.Params != nil {
		malformed = json.Unmarshal(m.Params, &p)
	}
	switch {
	case m.Method == "exit":
		s.exited = true
	case s.shutDown:
		return nil, &failure{invalidRequest, "the server has shut down"}
	case m.Method == "shutdown":
		s.shutDown = true
	case malformed != nil:
		return nil, &failure{invalidParams, malformed.Error()}
	case m.Method == "initialize":
		s.builtins = newBuiltins(eval.New(eval.Options{}))
		s.root = pathOf(p.RootURI)
		return json.RawMessage(capabilities), nil
	case s.builtins == nil:
		return nil, &failure{notInitialized, "initialize must come first"}
	case !s.follow(m.Method, &p):
		return s.request(m.Method, &p)
	}
	return nil, nil
}

// follow keeps track of the client's files, and reports whether the method is one for that.
func (s *Server) follow(method string, p *params) bool {
	uri := p.TextDocument.URI
	switch method {
	case "textDocument/didOpen":
		s.open[uri] = newFile(uri, p.TextDocument.Text)
		s.publish(uri)
	case "textDocument/didChange":
		if s.open[uri] == nil {
			break
		}
		for _, change := range p.ContentChanges {
			s.open[uri] = s.open[uri].changed(change.Range, change.Text)
		}
		s.publish(uri)
	case "textDocument/didSave":
		for _, other := range slices.Sorted(maps.Keys(s.open)) {
			if len(s.open[other].resolved.Imports) > 0 {
				s.publish(other)
			}
		}
	case "textDocument/didClose":
		delete(s.open, uri)
		s.publish(uri)
	default:
		return false
	}
	return true
}

func (s *Server) publish(uri string) {
	found := []diagnostic{}
	if f := s.open[uri]; f != nil {
		found = append(found, s.view().diagnostics(f)...)
	}
	s.outbox = append(s.outbox, encode(message{Version: "2.0", Method: "textDocument/publishDiagnostics", Params: encode(published{uri, found})}))
}

func (s *Server) request(method string, p *params) (any, error) {
	var answer func(*view, *file, ast.Pos) (any, error)
	switch method {
	case "textDocument/completion":
		answer = func(v *view, f *file, at ast.Pos) (any, error) { return v.complete(f, at), nil }
	case "textDocument/hover":
		answer = func(v *view, f *file, at ast.Pos) (any, error) { return v.hover(f, at), nil }
	case "textDocument/signatureHelp":
		answer = func(v *view, f *file, at ast.Pos) (any, error) { return v.signatureHelp(f, at), nil }
	case "textDocument/definition":
		answer = func(v *view, f *file, at ast.Pos) (any, error) { return v.definition(f, at) }
	case "textDocument/references":
		answer = func(v *view, f *file, at ast.Pos) (any, error) {
			return v.references(f, at, p.Context.IncludeDeclaration)
		}
	case "textDocument/prepareRename":
		answer = func(v *view, f *file, at ast.Pos) (any, error) { return v.prepareRename(f, at) }
	case "textDocument/rename":
		answer = func(v *view, f *file, at ast.Pos) (any, error) { return v.rename(f, at, p.NewName) }
	case "textDocument/documentSymbol":
		answer = func(_ *view, f *file, _ ast.Pos) (any, error) { return f.outline(f.stmts), nil }
	case "textDocument/formatting":
		answer = func(_ *view, f *file, _ ast.Pos) (any, error) { return f.format(), nil }
	default:
		return nil, &failure{methodNotFound, "there is no method " + method}
	}
	f := s.open[p.TextDocument.URI]
	if f == nil {
		return nil, &failure{invalidParams, "the file is not open: " + p.TextDocument.URI}
	}
	return answer(s.view(), f, f.offset(p.Position))
}
