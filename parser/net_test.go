package parser

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/ast"
)

func TestFormatNetsAndLabels(t *testing.T) {
	got, err := Format(NewSource("", "net N(n){\ninit p ({0..}),q\nt [n] :p(2),\"a b\"->none\n}\nsystem S{open :p->q:+1;p->q:{x for x in s}}"))
	want := "net N(n) {\n  init p({0..}), q\n  t[n]: p(2), \"a b\" -> none\n}\nsystem S { open: p -> q : +1; p -> q : {x for x in s} }\n"
	if got != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestWordsOfNetsAreColouredAsKeywordsOnly(t *testing.T) {
	for line, want := range map[string]string{
		`net N { place a; init a; place "b" }`: "net place init place",
		"net = place; net.place; net in xs":    "in",
		"init: place -> net; place: a -> b":    "",
	} {
		checkKeywords(t, line, want)
	}
}

func TestLongNetIsBuiltInBatches(t *testing.T) {
	const lines = batchTokens
	n := mustParse(t, "net N {\n"+strings.Repeat("t: a(2), b -> none\n", lines)+"}")[0].(*ast.Net)
	if len(n.Body) != lines {
		t.Errorf("got %d lines, want %d", len(n.Body), lines)
	}
}

func TestBatchesKeepTheForOfASet(t *testing.T) {
	for _, text := range []string{"{1, 2, x for x in xs}", "{x for x in xs, 2}"} {
		if _, err := parse(NewSource("", text), 1); err == nil {
			t.Errorf("%s was accepted", text)
		}
	}
}
