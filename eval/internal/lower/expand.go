package lower

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// addExpanded adds rules of plain comparisons that stand for r, whose When is the given tests against sets.
// If no comparisons say the same, it adds r.
func (d *systemDraft) addExpanded(pos ast.Pos, r system.Rule, sets []system.Membership) {
	plain := r
	plain.When = nil
	rules := value.Metered(d.Env, pos, func(m *budget.Meter) []system.Rule {
		rules, err := system.Expand(m, key.Key{}, plain, sets)
		if err != nil {
			return []system.Rule{r}
		}
		return rules
	})
	d.countRules(pos, len(rules)-1)
	for _, part := range rules {
		d.builder.Add(part)
	}
}
