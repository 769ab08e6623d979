package builtin

import (
	"strings"
	"testing"
)

func TestLayOutKeepsLists(t *testing.T) {
	full := strings.Repeat("x", helpWidth-2)
	got := layOut("One of:\n- " + full + " more\n- b\n\nThe end.")
	if want := "One of:\n- " + full + "\n  more\n- b\nThe end."; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestOverviewSetsTitlesApart(t *testing.T) {
	for _, topic := range topics() {
		if !strings.Contains(overview(), topic.title+": ") {
			t.Errorf("no space follows the title %s", topic.title)
		}
	}
}

func TestHelpDescribesEveryNamedArgument(t *testing.T) {
	for _, topic := range topics() {
		for _, b := range topic.builtins {
			b.readSignature()
			for _, option := range b.options {
				if !strings.Contains(b.help(), "\n  "+option+" = ") {
					t.Errorf("the help of %s does not describe %s", b.name, option)
				}
			}
		}
	}
}
