package export

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

const systemAdvice = "draw a smaller instance, or save this one as .bva or .json"

// drawSystem gives state q the node of index q.
func drawSystem(sys *system.System) (*picture, error) {
	if err := cmp.Or(
		checkDrawable("states", len(view.States(sys)), maxDrawnNodes, systemAdvice),
		checkDrawable("rules", len(view.Rules(sys)), maxDrawnRules, systemAdvice),
		checkDrawable("initial configurations", len(view.Initial(sys)), maxDrawnNodes, systemAdvice),
	); err != nil {
		return nil, err
	}
	p := &picture{legend: newLegend()}
	p.caption = p.systemCaption(sys)
	for q, name := range view.States(sys) {
		label := []term{p.label(name)}
		if avoided := sys.Avoided(system.State(q)); !avoided.IsEmpty() {
			label = append(label, cat(words("avoid "), setTerm(avoided)))
		}
		p.add(rounded, label...)
	}
	for _, in := range view.Initial(sys) {
		if in.Vector != nil {
			p.start(int(in.State), vectorTerm(in.Vector))
		} else {
			p.start(int(in.State), setTerm(in.Values))
		}
	}
	p.drawRules(view.Rules(sys))
	return p, nil
}

func (l *legend) systemCaption(sys *system.System) term {
	caption := cat(nameTerm(sys.Name()), words(": "+sys.Class()))
	if len(sys.Params()) > 0 {
		caption = cat(caption, words(" over "), series(sys.Params(), l.parameter))
	}
	return caption
}

// drawRules gives the loops on a state one edge, with a line for each.
func (p *picture) drawRules(rules []system.Rule) {
	loops := make([][]term, len(p.nodes))
	for i := range rules {
		switch r := &rules[i]; {
		case r.Branches():
			p.branch(int(r.Left), int(r.Right), int(r.To), p.ruleLabel(r))
		case r.Left != r.To:
			p.connect(int(r.Left), int(r.To), arrow, p.ruleLabel(r)...)
		default:
			loops[r.To] = append(loops[r.To], p.ruleLine(r))
		}
	}
	for q, lines := range loops {
		if lines != nil {
			p.connect(q, q, arrow, lines...)
		}
	}
}

// ruleLabel has the guard above the update, which is the order in which they apply.
func (l *legend) ruleLabel(r *system.Rule) (lines []term) {
	if len(r.Tests) > 0 {
		lines = append(lines, cat(sign("["), series(r.Tests, l.test), sign("]")))
	}
	switch {
	case r.Vector != nil:
		lines = append(lines, vectorTerm(r.Vector))
	case r.Update.Sign() > 0:
		lines = append(lines, cat(term{"+", "{+}"}, numberTerm(r.Update)))
	case r.Update.Sign() < 0:
		lines = append(lines, numberTerm(r.Update))
	}
	return lines
}

// ruleLine is ruleLabel on one line, which is never empty.
func (l *legend) ruleLine(r *system.Rule) term {
	lines := l.ruleLabel(r)
	if r.Vector == nil && r.Update.Is(0) {
		lines = append(lines, sign("0"))
	}
	if len(lines) == 2 {
		lines = slices.Insert(lines, 1, term{" ", `\;`})
	}
	return cat(lines...)
}
