package builtin

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A spending is the cost of a query, and where that was written.
type spending struct {
	syntax *ast.Call
	value.Cost
}

// noteCost remembers the cost of the call's query, and returns it.
func (c *call) noteCost(cost value.Cost) value.Cost {
	c.builtin.library.spent = spending{c.syntax, cost}
	return cost
}

func builtinCost(c *call) value.Value {
	spent := c.builtin.library.spent
	if v, ok := c.arg("query").value.(*value.Verdict); ok {
		spent.Cost = v.Cost
	} else if spent.syntax == nil || c.expr("query") != spent.syntax {
		c.Fail(c.arg("query").pos, "cost takes a verdict, or a query written in place, as in cost(values(S.q)); %s does not know where it came from", c.arg("query").value.Kind())
	}
	m := &value.Map{}
	c.Put(c.pos, m, value.Text("method"), value.Text(spent.Method))
	c.Put(c.pos, m, value.Text("steps"), value.Integer{Int: num.Of(spent.Steps)})
	c.Put(c.pos, m, value.Text("seconds"), value.Seconds(spent.Elapsed))
	return m
}
