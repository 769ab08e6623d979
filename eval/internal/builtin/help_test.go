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

func TestHelpOnAMethodFollowsItsNamesake(t *testing.T) {
	for subject, start := range map[string]string{
		"chains": `method = "chains"`, "auto": `method = "auto"`, "pareto": "pareto(", "sets": setsGuide.text, "walk": "3\n",
	} {
		var out strings.Builder
		err := newRunner(t, &out)(`let walk = 3; help("` + subject + `")`)
		method := `method = "` + subject + "\"\n  " + subject + " "
		if help := out.String(); err != nil || !strings.HasPrefix(help, start) || !strings.Contains(help, method) {
			t.Errorf("the help on %s is %q, with error %v", subject, help, err)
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
