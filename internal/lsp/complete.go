package lsp

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/stdlib"
)

// A menu gathers the completions of the text that has been typed. The client picks those that match it.
type menu struct {
	*view
	typed extent
	items []completionItem
	seen  map[string]bool
}

func (m *menu) add(kind itemKind, text, detail, about string) {
	if !m.seen[text] {
		m.seen[text] = true
		m.items = append(m.items, completionItem{strings.TrimSpace(text), kind, detail, about, textEdit{m.typed, text}})
	}
}

func (m *menu) addSymbols(symbols map[string]symbol) {
	for _, name := range slices.Sorted(maps.Keys(symbols)) {
		s, kind := symbols[name], variableItem
		if _, _, ok := s.function(); ok || s.file == nil {
			kind = functionItem
		} else if s.owner != nil {
			kind = memberItem
		} else if d, ok := ast.AsDeclaration(s.by); ok && d.Name.Start == s.at {
			kind = modelItem
		}
		head, about := m.describe(s)
		m.add(kind, name, head, about)
	}
}

func (v *view) complete(f *file, at ast.Pos) []completionItem {
	m := &menu{v, f.extent(ast.Span{Start: at, End: at}), []completionItem{}, map[string]bool{}}
	if slices.ContainsFunc(f.lineTokens(f.lineOf(at)), func(t token) bool { return t.Class == parser.Comment && t.Start < at }) {
		return m.items
	}
	i := f.before(at)
	switch t := f.token(i); {
	case t.Class == parser.Unclosed && at <= t.End, t.Class == parser.Quoted && at < t.End:
		m.typed.Start = f.position(t.Start + 1)
		m.addStrings(f, i, f.text[t.Start+1:at])
		return m.items
	case (t.isWord() || t.Class == parser.Literal) && at <= t.End:
		m.typed.Start = f.position(t.Start)
		i--
	}
	switch last := f.token(i); {
	case last.is(".") && last.line == m.typed.Start.Line && f.token(i-1).End == last.Start:
		m.addSymbols(v.membersBefore(f, i))
	case last.Class == parser.Quoted && strings.HasSuffix(last.Text, `"`) && last.End == at:
	default:
		m.addArguments(f, i)
		m.addNames(f, i, at)
	}
	return m.items
}

// addStrings adds what the string that is token i may hold.
func (m *menu) addStrings(f *file, i int, typed string) {
	switch last := f.token(i - 1); {
	case last.is("=") && f.token(i-2).is("method"):
		for _, method := range eval.Methods() {
			m.add(methodItem, method, "", m.help(method))
		}
	case last.is("import"):
		for _, library := range stdlib.Names() {
			m.add(libraryItem, library, "", "")
		}
		folder := typed[:strings.LastIndex(typed, "/")+1]
		entries, _ := os.ReadDir(filepath.Join(filepath.Dir(f.path), folder)) // What cannot be read has nothing to offer.
		for _, entry := range entries {
			if name := entry.Name(); filepath.Ext(name) == ".bva" && filepath.Join(filepath.Dir(f.path), folder, name) != f.path {
				m.add(libraryItem, folder+name, "", "")
			}
		}
	}
}

// addArguments adds the named arguments, if an argument starts after token i.
func (m *menu) addArguments(f *file, i int) {
	c, ok := f.callAround(i)
	if !ok || c.argument != i+1 {
		return
	}
	s := m.meaning(f, c.callee)
	if params, _, ok := s.function(); ok {
		for _, p := range params {
			m.add(argumentItem, p.Name.Name+" = ", "", "")
		}
	} else if s.file == nil {
		for _, name := range m.table.Parameters(s.name) {
			m.add(argumentItem, name+" = ", "", "")
		}
	}
}

// addNames adds the words that can come after token i.
func (m *menu) addNames(f *file, i int, at ast.Pos) {
	m.addSymbols(m.inSight(f, at))
	m.addSymbols(f.index().members[f.declarationAround(at)])
	table := map[string]symbol{}
	for _, name := range m.names {
		table[name] = symbol{name: name}
	}
	m.addSymbols(table)
	// A line that cannot be read may declare parameters and loop variables, before or after their use.
	for j, t := range f.tokens() {
		if t.line == m.typed.Start.Line && t.Class == parser.Name && f.index().at[t.Start].role == unparsed && j != i+1 && !f.token(j-1).is(".") {
			m.add(variableItem, t.Text, "", "")
		}
	}
	for _, word := range parser.Keywords() {
		m.add(keywordItem, word, "", "")
	}
}
