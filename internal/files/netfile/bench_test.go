package netfile

import (
	"strconv"
	"strings"
	"testing"
)

func BenchmarkRead(b *testing.B) {
	copies := func(pattern string) string {
		var text strings.Builder
		for i := range 20_000 {
			text.WriteString(strings.ReplaceAll(pattern, "#", strconv.Itoa(i)))
		}
		return text.String()
	}
	for extension, text := range map[string]string{
		".pnml": `<pnml><net id="n"><page id="g">` + copies(`
			<place id="p#"><name><text>P#</text></name><graphics><position x="#" y="0"/></graphics><initialMarking><text>1</text></initialMarking></place>
			<transition id="t#"><name><text>T#</text></name></transition>
			<arc id="a#" source="p#" target="t#"><inscription><text>2</text></inscription></arc>
			<arc id="b#" source="t#" target="p0"/>`) + `</page></net></pnml>`,
		".spec": "vars q" + copies(" p#") + "\nrules\n" + copies("p# >= 1 -> p#' = p#-1, q' = q+1;\n") + "init q = 0" + copies(", p# = 1") + "\ntarget q >= 2\n",
	} {
		b.Run(extension[1:], func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				if _, _, err := readers[extension].from(nil, "N", strings.NewReader(text)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
