package netfile

import (
	"math/rand/v2"
	"reflect"
	"testing"
)

func TestAPlainPieceIsWhatTheDecoderReads(t *testing.T) {
	starts := []string{"", "<a", "<a", "</a", "<n:a", "<"}
	parts := []string{
		">", ">", "/>", "/", "<", " ", "\n", "b", "1", "-", ":", "=", `"`, "'", ` id="p"`, ` id='"'`, ` n:x="é"`, ` x="`,
		"é", "&lt;", "&", "]]>", "\x1b", "\uffff", "!", "?",
	}
	random, plain := rand.New(rand.NewPCG(1, 2)), 0
	for range 50_000 {
		text := starts[random.IntN(len(starts))]
		for range 1 + random.IntN(6) {
			text += parts[random.IntN(len(parts))]
		}
		got, ok := plainPiece(text)
		if !ok {
			continue
		}
		want := (&xmlReader{source: &source{text: text}}).decodePiece()
		if len(want.attrs) == 0 {
			want.attrs = nil
		}
		if plain++; !reflect.DeepEqual(got, want) {
			t.Fatalf("%q gives %+v, want %+v", text, got, want)
		}
	}
	if plain < 5000 {
		t.Errorf("only %d pieces were plain", plain)
	}
}

func TestTagsMustMatch(t *testing.T) {
	check(t, readPNML, []sample{
		{`<pnml><net></nett></pnml>`, `1:19: the file is not well-formed XML: "element <net> closed by </nett>"`},
		{`<a:pnml></pnml>`, `...element <pnml> in space a closed by </pnml> in space \"\"`},
		{`<pnml/></pnml>`, `1:15: the file is not well-formed XML: "unexpected end element </pnml>"`},
		{"<pnml><net>\n", `1:12: the file ends before its elements are closed`},
	})
}
