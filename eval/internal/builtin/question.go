package builtin

import (
	"slices"

	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/smt"
)

// questionOptions are the options of save for a model with its target.
var questionOptions = []string{"target", "answer"}

// saveQuestion is save for a system with a target, and reports whether that is what the call asks for.
func (c *call) saveQuestion() bool {
	saved, horn := c.arg("value"), export.Extension(c.pathArg()) == ".smt2"
	s, isSystem := saved.value.(*value.System)
	var targets []system.Target
	switch {
	case isSystem && c.arg("target").given():
		_, targets = c.targets("target", s)
	case c.arg("target").given():
		c.Fail(c.arg("target").pos, "target goes with a system or a net, and what is saved here is %s", saved.value.Kind())
	case isTarget(saved.value):
		s, targets = c.targets("value", nil)
	case isSystem && (horn || c.arg("answer").given()):
		if targets = view.Targets(s.System); targets == nil {
			c.Fail(saved.pos, "Horn clauses need a target: save a state such as S.q or a configuration such as S.q(0)")
		}
	case c.arg("answer").given():
		c.Fail(c.arg("answer").pos, "answer goes with a target, and what is saved here is %s", saved.value.Kind())
	default:
		return false
	}
	for _, name := range slices.Concat(pictureOptions, chartOptions) {
		if c.arg(name).given() {
			c.Fail(c.arg(name).pos, "%s is for a picture, and a picture shows no target", name)
		}
	}
	answer := smt.Unknown
	if a := c.arg("answer"); a.given() {
		if !horn {
			c.Fail(a.pos, "only a .smt2 file holds the answer")
		}
		answer = smt.Known(bool(argAs[value.Boolean](c, "answer")))
	}
	saveAs(c, export.Questions(answer), s.Aimed(key.Key{}, targets...))
	return true
}

// isTarget reports whether v is a target in a system, or a list that starts with one.
func isTarget(v value.Value) bool {
	if l, ok := v.(*value.List); ok && l.Len() > 0 {
		v = l.At(0)
	}
	_, ok := value.AsRegion(v)
	return ok
}

func (c *call) saveSystem(sys *system.System) {
	saveAs(c, export.Systems, sys)
	if view.Targets(sys) != nil && export.Extension(c.pathArg()) == ".bva" {
		c.Warn(c.arg("path").pos, "a .bva file holds no target, so it is left out; .json keeps it")
	}
}

// heldTarget returns the target that came with a system, or the list of them if there are several.
func (c *call) heldTarget(s *value.System) value.Value {
	targets := view.Targets(s.System)
	switch len(targets) {
	case 0:
		c.Fail(c.pos, "%s has no target: only a system that is read from a .json file can state one; write a target, as in reach(S.q(0))", s.Name())
	case 1:
		return s.Target(targets[0])
	}
	return c.listOf(len(targets), func(i int) value.Value { return s.Target(targets[i]) })
}
