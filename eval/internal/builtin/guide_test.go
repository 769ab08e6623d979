package builtin

import (
	"testing"

	"github.com/bva-lang/bva/parser"
)

func TestGuidesPrintWhatTheySay(t *testing.T) {
	for _, g := range guides() {
		t.Run(g.name, func(t *testing.T) { checkExample(t, g.example, g.output) })
	}
}

func TestEveryKeywordHasHelp(t *testing.T) {
	for _, keyword := range parser.Keywords() {
		if guideHelp(keyword) == "" {
			t.Errorf("no guide explains %s", keyword)
		}
	}
}
