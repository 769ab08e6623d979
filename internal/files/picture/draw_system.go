package picture

import (
	"cmp"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// drawSystem gives state q the node of index q. It highlights the run, unless that is nil.
func drawSystem(m *budget.Meter, sys *system.System, run *proof.Witness) (*picture, error) {
	if err := cmp.Or(
		checkDrawable("states", len(view.States(sys)), maxDrawnNodes, modelAdvice),
		checkDrawable("rules", len(view.Rules(sys)), maxDrawnRules, modelAdvice),
		checkDrawable("initial configurations", len(view.Initial(sys)), maxDrawnNodes, modelAdvice),
	); err != nil {
		return nil, err
	}
	p := &picture{legend: newLegend()}
	p.caption = p.systemCaption(sys)
	for q, name := range view.States(sys) {
		label := []term{p.label(name)}
		if avoided := sys.Avoided(system.State(q)); !avoided.IsEmpty() {
			label = append(label, cat(words("avoid "), p.set(avoided)))
		}
		p.add(rounded, label...)
	}
	for _, in := range view.Initial(sys) {
		if in.Vector != nil {
			p.start(int(in.State), p.vector(in.Vector))
		} else {
			p.start(int(in.State), p.set(in.Values))
		}
	}
	var counts []num.Int
	if run != nil {
		var err error
		if counts, err = uses(m, sys, run); err != nil {
			return nil, err
		}
	}
	p.drawRules(len(view.Rules(sys)), counts, func(i int) { p.drawRule(&view.Rules(sys)[i]) })
	return p, nil
}

func (l *legend) systemCaption(sys *system.System) term {
	caption := cat(nameTerm(sys.Name()), words(": "+sys.Class()))
	if len(sys.Params()) > 0 {
		caption = cat(caption, words(" over "), series(sys.Params(), l.parameter))
	}
	return caption
}

func (p *picture) drawRule(r *system.Rule) {
	switch label := p.ruleLabel(r); {
	case r.Branches():
		p.branch(int(r.Left), int(r.Right), int(r.To), label)
	case r.Left == r.To && label == nil:
		p.connect(int(r.Left), int(r.To), arrow, sign("0"))
	default:
		p.connect(int(r.Left), int(r.To), arrow, label...)
	}
}

// ruleLabel has the rule's own label first, and the guard above the update, which is the order in which they apply.
func (l *legend) ruleLabel(r *system.Rule) (lines []term) {
	if r.Label != "" {
		lines = append(lines, cat(l.label(r.Label), term{":", `{:}`}))
	}
	if len(r.Tests) > 0 {
		lines = append(lines, l.guard(r.Tests))
	}
	switch {
	case r.Vector != nil:
		lines = append(lines, l.vector(r.Vector))
	case r.Update.Sign() > 0:
		lines = append(lines, cat(term{"+", "{+}"}, l.number(r.Update)))
	case r.Update.Sign() < 0:
		lines = append(lines, l.number(r.Update))
	}
	return lines
}

// ruleLine is ruleLabel on one line, which is never empty.
func (l *legend) ruleLine(r *system.Rule) term {
	lines := l.ruleLabel(r)
	if r.Vector == nil && r.Update.Is(0) {
		lines = append(lines, sign("0"))
	}
	return joined(lines, term{" ", `\;`})
}
