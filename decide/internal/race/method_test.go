package race

import (
	"testing"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

func TestAFeatureThatNoRowListsRulesOutEveryMethod(t *testing.T) {
	const takes, bears = ask.OneCounter | ask.Modulus, ask.Comparisons
	always := func(ask.Question, system.Features) bool { return true }
	reach, goals := ask.Question{Kind: ask.Reach}, []ask.Goal{{Values: []prog.P{prog.Point(num.Of(3))}}}
	for name, c := range map[string]struct {
		row   Method
		asked ask.Question
		known ask.Features
	}{
		"plain":        {Method{}, reach, ask.OneCounter},
		"alone":        {Method{Alone: true}, reach, ask.OneCounter},
		"joining":      {Method{Joins: always}, reach, ask.OneCounter},
		"shortest":     {Method{Runs: OnlyShortest}, ask.Question{Kind: ask.Reach, Shortest: &ask.Best{}}, ask.OneCounter},
		"all goals":    {Method{Goals: AllGoals}, ask.Question{Kind: ask.Reach, Goals: goals}, ask.OneCounter},
		"goal by goal": {Method{Goals: OneGoal}, ask.Question{Kind: ask.Reach, Goals: goals}, ask.OneCounter},
		"helping":      {Method{Helps: always}, ask.Question{Kind: ask.Max}, ask.OneCounter},
		"bearing":      {Method{Helps: always, Bears: bears}, reach, ask.OneCounter | bears},
	} {
		c.row.Kinds, c.row.Takes = []ask.Kind{ask.Reach}, takes
		table := Table{&c.row}
		if len(table.automatic(c.asked, c.known)) != 1 {
			t.Errorf("%s: the method is left out, though it lists every feature", name)
		}
		for feature := ask.Features(1); feature != 0; feature <<= 1 {
			f := c.known | feature
			if !feature.Within(takes|c.row.Bears) && len(table.automatic(c.asked, f))+len(table.Applicable(c.asked, f)) > 0 {
				t.Errorf("%s: the method is given the feature %#x, which it does not list", name, feature)
			}
		}
	}
}
