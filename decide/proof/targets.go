package proof

import (
	"strings"

	"github.com/bva-lang/bva/decide/system"
)

func (w *writer) target(t system.Target) string {
	if len(t.Values) == 0 {
		return w.values(t.State, "null")
	}
	return w.values(t.State, list(t.Values, w.set))
}

func (r *reader) target(e *element) system.Target {
	e.only("state", "values")
	t := r.state(e.field("state")).In()
	if values := e.field("values"); !values.null() {
		t.Values = each(values.sized(r.counters, r.counters), r.listed)
	}
	return t
}

// targetsFact is fact for a query with targets.
func (c *Certificate) targetsFact() string {
	described := each(c.Query.Targets, func(t system.Target) string {
		name := c.System.StateName(t.State)
		return shown(name) + strings.TrimPrefix(c.System.DescribeTarget(t), name)
	})
	return c.either("some", "no") + " configuration of " + strings.Join(described, " or ") + " is reachable"
}
