package builtin

import (
	"slices"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/smt"
)

// questionOptions are the options of save for a model with its target.
var questionOptions = []string{"target", "answer"}

// saveQuestion is save for a system or a net with a target, and reports whether that is what the call asks for.
func (c *call) saveQuestion() bool {
	question := c.questionArg()
	if question == nil {
		return false
	}
	for _, name := range slices.Concat(pictureOptions, chartOptions) {
		if a := c.arg(name); a.given() && a.value != value.Boolean(false) {
			c.Fail(a.pos, "%s is for a picture, and a picture shows no target", name)
		}
	}
	switch answer := c.answerArg(question); q := question.(type) {
	case *value.System:
		c.saveSystem(export.Questions(answer), q.System)
	case posed:
		if !c.savesHorn() {
			c.Fail(c.arg("path").pos, "a condition on a system is saved as .smt2; the other formats take states, configurations or sets as the target")
		}
		saveAs(c, export.Formats[*system.System]{".smt2": answer.HornFor(q.goal.Lowered(c.Env))}, q.System.System)
	case *value.Net:
		c.saveNet(export.NetQuestions(answer), q)
	}
	return true
}

// A posed is a system with a condition as its target, which a system cannot hold itself.
type posed struct {
	*value.System
	goal *value.Condition
}

// posing returns the model of a condition, with that as its target.
func (c *call) posing(goal *value.Condition) value.Model {
	if s, ok := goal.Owner.(*value.System); ok {
		return posed{s, goal}
	}
	n, err := goal.Owner.(*value.Net).WithTarget(goal.Lowered(c.Env))
	if err != nil {
		c.Fail(c.pos, "%v", err)
	}
	return &value.Net{Net: n}
}

// modelOf returns the system or net of a question.
func modelOf(question value.Model) value.Model {
	if q, ok := question.(posed); ok {
		return q.System
	}
	return question
}

func (c *call) savesHorn() bool { return export.Extension(c.pathArg()) == ".smt2" }

// questionArg returns the model that is saved with the target that it is to hold, or nil if no question is saved.
func (c *call) questionArg() value.Model {
	saved, target := c.arg("value"), c.arg("target")
	switch v := saved.value.(type) {
	case *value.System:
		if _, ok := target.value.(*value.Condition); ok {
			return c.posing(c.goalArg(v))
		}
		if target.given() {
			return aimed(c.targets("target", v))
		}
		if !c.savesHorn() && !c.arg("answer").given() {
			return nil
		}
		if view.Targets(v.System) == nil {
			c.Fail(saved.pos, "Horn clauses need a target: save a state such as S.q or a configuration such as S.q(0)")
		}
		return v
	case *value.Net:
		if target.given() {
			return c.posing(c.goalArg(v))
		}
		if !c.savesHorn() && !c.arg("answer").given() {
			return nil
		}
		return v
	}
	if target.given() {
		c.Fail(target.pos, "target goes with a system or a net, and what is saved here is %s", saved.value.Kind())
	}
	if goal, ok := saved.value.(*value.Condition); ok {
		return c.posing(goal)
	}
	if isTarget(saved.value) {
		return aimed(c.targets("value", nil))
	}
	if c.arg("answer").given() {
		c.Fail(c.arg("answer").pos, "answer goes with a target, and what is saved here is %s", saved.value.Kind())
	}
	if v, ok := saved.value.(*value.Verdict); ok && v.Holds() && c.savesHorn() {
		return c.questionOf(v) // no query states a run, so the solver must find one
	}
	return nil
}

// goalArg returns the condition that is given as the target of a model.
func (c *call) goalArg(model value.Model) *value.Condition {
	goal, pos := argAs[*value.Condition](c, "target"), c.arg("target").pos
	if !c.Equal(pos, goal.Owner, model) {
		c.Fail(pos, "this does not belong to %s, which is being saved", model.Name())
	}
	return goal
}

func aimed(s *value.System, targets []system.Target) *value.System {
	return &value.System{System: s.Aimed(key.Key{}, targets...)}
}

// isTarget reports whether v is a target in a system, or a list that starts with one.
func isTarget(v value.Value) bool {
	if l, ok := v.(*value.List); ok && l.Len() > 0 {
		v = l.At(0)
	}
	_, ok := value.AsRegion(v)
	return ok
}

// questionOf returns the model that a verdict of reach is about, with the target of that query. For any other verdict it returns nil.
func (c *call) questionOf(v *value.Verdict) value.Model {
	r, ok := v.Account.(*decide.Result)
	if !ok || r.Query.Kind != decide.Reach {
		return nil
	}
	if n, ok := v.Subject.(*value.Net); ok {
		if r.Query.Marking != nil {
			started, _ := n.From(r.Query.Marking) // the query has checked it
			n = &value.Net{Net: started}
		}
		return c.posing(c.NewCondition(n, r.Query.Condition))
	}
	sys, targets := v.Subject.(*value.System).System, r.Query.Targets
	if r.Query.From != nil {
		sys, _ = sys.From(*r.Query.From) // the query has checked it
	}
	if r.Query.Condition != nil {
		return posed{&value.System{System: sys}, c.NewCondition(v.Subject.(*value.System), r.Query.Condition)}
	}
	if len(targets) == 0 {
		targets = []system.Target{r.Query.States[0].In()}
		for _, n := range r.Query.Counters {
			targets[0].Values = append(targets[0].Values, natset.Of(n))
		}
	}
	return aimed(&value.System{System: sys}, targets)
}

// answerArg returns what the call says of whether the question's target is reachable.
func (c *call) answerArg(question value.Model) smt.Answer {
	a := c.arg("answer")
	if v, ok := c.arg("value").value.(*value.Verdict); ok {
		return smt.Known(v.Holds())
	}
	if !a.given() {
		return smt.Unknown
	}
	if !c.savesHorn() {
		c.Fail(a.pos, "only a .smt2 file holds the answer")
	}
	switch v := a.value.(type) {
	case value.Boolean:
		return smt.Known(bool(v))
	case *value.Verdict:
		if asked := c.questionOf(v); asked == nil || !c.Equal(a.pos, modelOf(asked), modelOf(question)) || !c.Equal(a.pos, c.heldTarget(asked), c.heldTarget(question)) {
			c.Fail(a.pos, "the answer must be that of reach for the target that is saved, and this is %s", c.Brief(v))
		}
		if v.Outcome == decide.Unknown {
			return smt.Unknown
		}
		return smt.Known(v.Holds())
	}
	panic(c.wrong("answer", "true, false or a verdict of reach"))
}

// heldTarget returns the target that came with a system or a net. Several make a list.
func (c *call) heldTarget(model value.Model) value.Value {
	if q, ok := model.(posed); ok {
		return q.goal
	}
	if n, ok := model.(*value.Net); ok {
		if n.Target() == nil {
			c.Fail(c.pos, "%s has no target: only a net that is read from a file can state one; write a condition, as in reach(N.p >= 1)", n.Name())
		}
		return c.NewCondition(n, n.Target())
	}
	s := model.(*value.System)
	targets := view.Targets(s.System)
	switch len(targets) {
	case 0:
		c.Fail(c.pos, "%s has no target: only a system that is read from a .json file can state one; write a target, as in reach(S.q(0))", s.Name())
	case 1:
		return s.Target(targets[0])
	}
	return c.listOf(len(targets), func(i int) value.Value { return s.Target(targets[i]) })
}
