package picture

import (
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/files/page"
)

const (
	pointsPerCentimetre = 72 / 2.54
	textPadding         = 0.12 // between a position and the text at its side
)

var lastExponent = page.LazyPattern(`\^(−?\d+)$`)

// writeFigureSVG writes lines, markers and text.
func writeFigureSVG(m *budget.Meter, w io.Writer, f *figure) error {
	out := page.New(m, w)
	lo, hi := f.bounds()
	at := func(p xy) string {
		return fmt.Sprintf("%.1f,%.1f", (p.x-lo.x)*pointsPerCentimetre, (hi.y-p.y)*pointsPerCentimetre)
	}
	list := func(points []xy) string { return strings.Join(page.Mapped(points, at), " ") }
	out.Line(fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%.0[1]fpt" height="%.0[2]fpt" viewBox="0 0 %.0[1]f %.0[2]f" `,
		(hi.x-lo.x)*pointsPerCentimetre, (hi.y-lo.y)*pointsPerCentimetre), `font-family="Helvetica, Arial, sans-serif" font-size="9" stroke-linejoin="round">`)
	out.Line(`<rect width="100%" height="100%" fill="white"/>`)
	for _, l := range f.lines {
		out.Line(`<polyline points="`, list(l.points), `" fill="none" stroke="#`, inks[l.ink], `" `, l.style.svg, "/>")
	}
	for _, k := range f.markers {
		paint := `fill="#` + inks[k.ink] + `"`
		if k.hollow {
			paint = `fill="none" stroke="#` + inks[k.ink] + `" stroke-width="0.7"`
		}
		if k.corners == 0 {
			x, y, _ := strings.Cut(at(k.xy), ",")
			out.Line(`<circle cx="`, x, `" cy="`, y, fmt.Sprintf(`" r="%.1f" `, k.radius*pointsPerCentimetre), paint, "/>")
		} else {
			out.Line(`<polygon points="`, list(k.outline()), `" `, paint, "/>")
		}
	}
	for _, t := range f.texts {
		turn, content := "", html.EscapeString(t.label.plain)
		if t.upright {
			turn = " rotate(-90)"
		}
		if t.numeric {
			content = lastExponent().ReplaceAllString(content, `<tspan dy="-3.5" font-size="6.5">$1</tspan>`)
		}
		out.Line(`<text transform="translate(`, at(t.xy), ")", turn, fmt.Sprintf(`" x="%.1f" y="3.2" `, float64(t.side)*textPadding*pointsPerCentimetre),
			`text-anchor="`, [...]string{"end", "middle", "start"}[t.side-toTheLeft], `">`, content, "</text>")
	}
	out.Line("</svg>")
	return out.Flush()
}

// bounds returns two corners of a box round the lines and the text.
func (f *figure) bounds() (lo, hi xy) {
	const margin = 0.3 // also for the height of text
	include := func(p xy) {
		lo, hi = xy{min(lo.x, p.x-margin), min(lo.y, p.y-margin)}, xy{max(hi.x, p.x+margin), max(hi.y, p.y+margin)}
	}
	for _, l := range f.lines {
		for _, p := range l.points {
			include(p)
		}
	}
	for _, t := range f.texts {
		for _, end := range []float64{-1, 1} {
			along := (end + float64(t.side)) * roomFor(t.label.plain) / 2
			if t.upright {
				include(xy{t.x, t.y + along})
			} else {
				include(xy{t.x + along, t.y})
			}
		}
	}
	return lo, hi
}

// roomFor returns a width that the text stays within, whatever the font.
func roomFor(s string) (room float64) {
	for _, c := range s {
		room += characterWidth
		if c == 'm' || c == 'w' || c >= '@' && c <= 'Z' || c > 'ӿ' {
			room += characterWidth * 0.8
		}
	}
	return room
}
