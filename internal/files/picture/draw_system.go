package picture

import (
	"cmp"
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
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
	scope := p.ofSystem(sys)
	for q, name := range view.States(sys) {
		label := []term{p.label(name)}
		avoided := abridged(sys.AvoidedSets(system.State(q)), func(t system.Target) term { return cat(words("avoid "), scope.values(t.Values, nil)) })
		p.add(rounded, append(label, avoided...)...)
	}
	for _, in := range view.Initial(sys) {
		var values term
		if in.Vector != nil && in.Terms == nil {
			values = p.vector(in.Vector)
		} else {
			sets := make([]natset.Set, sys.Counters())
			for i := range sets {
				sets[i] = in.Set(i)
			}
			values = scope.values(sets, in.Terms)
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
	p.drawRules(len(view.Rules(sys)), counts, func(i int) { p.drawRule(sys, &view.Rules(sys)[i]) })
	return p, nil
}

// checkDirection refuses to turn a test round, where it would seem to be about the other end of its rule.
func (s Style) checkDirection(sys *system.System) error {
	if s.TopDown && slices.ContainsFunc(view.Rules(sys), func(r system.Rule) bool { return len(r.Tests) > 0 || r.When != nil }) {
		return errors.New("a rule with when has no top-down form; leave out topdown = true")
	}
	if s.TopDown && sys.Features().Any(system.Resets|system.Transfers) {
		return errors.New("a rule with a reset or a transfer has no top-down form; leave out topdown = true")
	}
	return nil
}

func (l *legend) systemCaption(sys *system.System) term {
	caption := cat(nameTerm(sys.Name()), words(": "+sys.Class()))
	if len(sys.Params()) > 0 {
		caption = cat(caption, words(" over "), series(sys.Params(), func(name string) term {
			if natset.Equal(nil, sys.Range(name), natset.Naturals()) {
				return l.parameter(name)
			}
			return cat(l.parameter(name), term{" ∈ ", `\in `}, l.set(sys.Range(name)))
		}))
	}
	if names := sys.CounterNames(); names != nil {
		caption = cat(caption, words("; counters "), series(names, l.label))
	}
	return caption
}

func (p *picture) drawRule(sys *system.System, r *system.Rule) {
	switch label := p.ruleLabel(sys, r); {
	case r.Branches():
		p.branch(int(r.Left), int(r.Right), int(r.To), label)
	case r.Left == r.To && label == nil:
		p.connect(int(r.Left), int(r.To), arrow, sign("0"))
	default:
		p.connect(int(r.Left), int(r.To), arrow, label...)
	}
}

// ruleLabel has the rule's own label first, and the guard above the update, which is the order in which they apply.
func (p *picture) ruleLabel(sys *system.System, r *system.Rule) (lines []term) {
	update, vector := r.Update, r.Vector
	if p.topDown {
		update, vector = update.Neg(), page.Mapped(vector, num.Int.Neg)
	}
	if r.Label != "" {
		lines = append(lines, cat(p.label(r.Label), term{":", `{:}`}))
	}
	if spellsOut(sys, r) {
		plain := system.Rule{Update: update, Vector: vector, Assign: r.Assign}
		return append(lines, p.ofSystem(sys).extras(sys.Condition(r), plain.Assignments())...)
	}
	if len(r.Tests) > 0 {
		lines = append(lines, p.guard(r.Tests))
	}
	lines = append(lines, p.ofSystem(sys).extras(r.When, nil)...)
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

// spellsOut reports whether a rule's label names each counter that it updates.
func spellsOut(sys *system.System, r *system.Rule) bool {
	return r.Assign != nil || sys.CounterNames() != nil
}

// ruleLine is ruleLabel on one line, which is never empty.
func (p *picture) ruleLine(sys *system.System, r *system.Rule) term {
	lines := p.ruleLabel(sys, r)
	if len(r.Assignments()) == 0 && (r.Vector == nil || spellsOut(sys, r)) {
		lines = append(lines, sign("0"))
	}
	return joined(lines, term{" ", `\;`})
}
