// Package referee holds what the tests of the procedures share. [Agrees] compares a method with brute force,
// and [Only] shows what it is for. The flag -scale N tries N times as many random models.
package referee

import (
	"errors"
	"flag"
	"path"
	"strings"
	"sync"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/ask"
)

// Least says how many answers a test needs from each method, to mean anything.
type Least map[decide.Method]int

// answers counts, for each running test that has called count, the answers of each method.
var answers = struct {
	sync.Mutex
	of map[string]Least
}{of: map[string]Least{}}

// count returns where the answers in a test and its subtests are counted.
func count(t *testing.T) Least {
	answers.Lock()
	defer answers.Unlock()
	got := Least{}
	answers.of[t.Name()] = got
	return got
}

// Need makes a test fail if, by the time its subtests have ended, [Answered] has counted too few answers.
func Need(t *testing.T, least Least) {
	got := count(t)
	t.Cleanup(func() {
		t.Log("answers:", got)
		if strings.Contains(flag.Lookup("test.run").Value.String(), "/") {
			return // only some subtests ran
		}
		for method, n := range least {
			if got[method] < n {
				t.Errorf("method %s gave %d answers, and this test needs %d", method, got[method], n)
			}
		}
	})
}

// Applies reports whether Decide took the query. Any error fails the test, except that the query does not apply.
func Applies(t *testing.T, q decide.Query, err error) bool {
	t.Helper()
	if _, inapplicable := errors.AsType[ask.Inapplicable](err); err != nil && !inapplicable {
		t.Fatalf("%s by method %q: %v", q.Kind, q.Method, err)
	}
	return err == nil
}

// Answered is [Applies] for a query that also got a verdict. It counts that for the method that was asked.
func Answered(t *testing.T, q decide.Query, r *decide.Result, err error) bool {
	t.Helper()
	if !Applies(t, q, err) || r.Verdict == decide.Unknown {
		return false
	}
	answers.Lock()
	defer answers.Unlock()
	for test := t.Name(); test != "."; test = path.Dir(test) {
		if got := answers.of[test]; got != nil {
			got[r.Query.Method]++
		}
	}
	return true
}
