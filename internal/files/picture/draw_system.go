package picture

import (
	"cmp"
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/page"
)

// drawSystem gives state q the node of index q.
func (s Style) drawSystem(m *budget.Meter, sys *system.System) (*picture, error) {
	if err := cmp.Or(
		checkDrawable("states", len(view.States(sys)), maxDrawnNodes, modelAdvice),
		checkDrawable("rules", len(view.Rules(sys)), maxDrawnRules, modelAdvice),
		checkDrawable("initial configurations", len(view.Initial(sys)), maxDrawnNodes, modelAdvice),
		s.checkDirection(sys),
	); err != nil {
		return nil, err
	}
	p := &picture{legend: newLegend(), topDown: s.TopDown}
	p.caption = p.systemCaption(sys)
	for q, name := range view.States(sys) {
		label := []term{p.label(name)}
		if avoided := sys.Avoided(system.State(q)); !avoided.IsEmpty() {
			label = append(label, cat(words("avoid "), p.set(avoided)))
		}
		p.add(rounded, label...)
	}
	for _, in := range view.Initial(sys) {
		var values term
		if in.Vector != nil {
			values = p.vector(in.Vector)
		} else {
			values = p.set(in.Values)
		}
		if n := &p.nodes[in.State]; p.topDown {
			n.shape, n.label = goal, append(n.label, cat(words("final "), values))
		} else {
			p.start(int(in.State), values)
		}
	}
	var counts []num.Int
	if s.Highlight != nil {
		var err error
		if counts, err = uses(m, sys, s.Highlight); err != nil {
			return nil, err
		}
	}
	p.drawRules(len(view.Rules(sys)), counts, func(i int) { p.drawRule(&view.Rules(sys)[i]) })
	return p, nil
}

// checkDirection refuses to turn a test round, where it would seem to be about the other end of its rule.
func (s Style) checkDirection(sys *system.System) error {
	if s.TopDown && slices.ContainsFunc(view.Rules(sys), func(r system.Rule) bool { return len(r.Tests) > 0 }) {
		return errors.New("a rule with when has no top-down form; leave out topdown = true")
	}
	return nil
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
func (p *picture) ruleLabel(r *system.Rule) (lines []term) {
	update, vector := r.Update, r.Vector
	if p.topDown {
		update, vector = update.Neg(), page.Mapped(vector, num.Int.Neg)
	}
	if r.Label != "" {
		lines = append(lines, cat(p.label(r.Label), term{":", `{:}`}))
	}
	if len(r.Tests) > 0 {
		lines = append(lines, p.guard(r.Tests))
	}
	switch {
	case r.Vector != nil:
		lines = append(lines, p.vector(vector))
	case update.Sign() > 0:
		lines = append(lines, cat(term{"+", "{+}"}, p.number(update)))
	case update.Sign() < 0:
		lines = append(lines, p.number(update))
	}
	return lines
}

// ruleLine is ruleLabel on one line, which is never empty.
func (p *picture) ruleLine(r *system.Rule) term {
	lines := p.ruleLabel(r)
	if r.Vector == nil && r.Update.Is(0) {
		lines = append(lines, sign("0"))
	}
	return joined(lines, term{" ", `\;`})
}
