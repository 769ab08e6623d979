package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// Small constants let bva search the machines, and so confirm that their text says what the walk did.
func testMachines(t *testing.T, b *bench) {
	for _, c := range machineClasses {
		c.bits = 2
		declaration, questions := (&machine{machineClass: c, Rand: rand.New(rand.NewPCG(0, 0))}).draw()
		script := fmt.Sprintf("%sreach(%s)", declaration, questions[0].target)
		m, err := b.once(b.limit, b.bva, "--certify", "--json", "-e", script).readCertified()
		if err != nil || m.answer != "yes" || questions[0].answer != "yes" {
			t.Errorf("got %v, %v for\n%s", m, err, script)
		}
	}
}

func TestBadVerdictsStopASurvey(t *testing.T) {
	for _, m := range []measurement{{outcome: refused}, {outcome: solved}, {outcome: solved, output: `{"verdict":"no","certified":false}`}} {
		if _, err := m.readCertified(); err == nil {
			t.Errorf("%+v was accepted", m)
		}
	}
	yes, no, late := measurement{outcome: solved, answer: "yes"}, measurement{outcome: solved, answer: "no"}, measurement{outcome: outOfTime}
	if agree(yes, no, "") == nil || agree(no, late, "yes") == nil || agree(late, no, "yes") == nil || agree(no, late, "") != nil {
		t.Error("agree misjudges a pair of answers")
	}
}

func TestNetsAreComparedInZ3sTime(t *testing.T) {
	quick, slow := measurement{outcome: solved, elapsed: glance}, measurement{outcome: solved, elapsed: 2 * glance}
	table := netTable([]netResult{{measurement: quick, z3: measurement{outcome: outOfTime}}, {measurement: slow, z3: quick}, {measurement: quick}}, false)
	if !strings.HasSuffix(table, "| all `.spec` | 2 | 1 | 1 | 1 |\n") {
		t.Errorf("got\n%s", table)
	}
}
