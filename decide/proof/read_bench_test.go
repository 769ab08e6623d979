package proof_test

import (
	"testing"

	"github.com/bva-lang/bva/decide/proof"
)

func BenchmarkParseModel(b *testing.B) {
	const size = 50_000
	system := func(states, rule string) string {
		return `{"format":"bva-system","version":"2","system":{"name":"s","counters":"1","parameters":[],"states":[` + states +
			`],"initial":[],"avoid":[],"rules":[` + copiesOf(size, rule) + `]}}`
	}
	for name, text := range map[string]string{
		"few states":  system(`"p","q"`, `{"from":["p"],"to":"q","update":["#"],"tests":[]}`),
		"many states": system(copiesOf(size, `"q#"`), `{"label":"t#","from":["q#"],"to":"q1","update":["-#"],"tests":[{"op":">=","value":"#"}]}`),
		"net": `{"format":"bva-net","version":"1","net":{"name":"n","places":[` + copiesOf(size, placeText("p#", "1")) +
			`],"transitions":[` + copiesOf(size, `{"label":"t#","takes":[["p#","1"]],"gives":[["p1","#"]]}`) + `],"target":null}}`,
	} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				if _, _, err := proof.ParseModel(nil, text); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
