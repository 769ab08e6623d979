package decide_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// scribble overwrites every slice that exported fields and a system's methods lead to.
func scribble(v reflect.Value, seen map[uintptr]bool) {
	switch x := v.Interface().(type) {
	case *system.System:
		if x != nil {
			scribble(reflect.ValueOf([]any{x.States(), x.Params(), x.Initial(), x.Rules()}), seen)
		}
		return
	case num.Int:
		if !x.IsInf() {
			clear(x.Big().Bits())
		}
		return
	}
	switch v.Kind() {
	case reflect.Interface:
		if !v.IsNil() {
			scribble(v.Elem(), seen)
		}
	case reflect.Pointer:
		if !v.IsNil() && !seen[v.Pointer()] {
			seen[v.Pointer()] = true
			scribble(v.Elem(), seen)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if v.Type().Field(i).IsExported() {
				scribble(v.Field(i), seen)
			}
		}
	case reflect.Slice:
		for i := range v.Len() {
			scribble(v.Index(i), seen)
			if n, ok := v.Index(i).Addr().Interface().(*num.Int); ok {
				*n = num.Of(77)
			} else {
				v.Index(i).SetZero()
			}
		}
	}
}

// everything asks a query, and returns all that comes of it, and that as a text.
func everything(t *testing.T, s *decide.Solver, q decide.Query, then func(any)) string {
	r, err := s.Decide(t.Context(), q)
	if !referee.Answered(t, q, r, err) {
		return fmt.Sprint(r, err)
	}
	text := fmt.Sprintln(r.Verdict, r.Set, r.Max, r.Pairs, r.Valuation)
	then(&q)
	then(r)
	for range 2 {
		w, _ := r.Witness(t.Context())
		inv, _ := r.Invariant(t.Context())
		c, _ := r.Certificate(t.Context())
		if text += fmt.Sprintln(r, w, inv); c != nil {
			text += fmt.Sprintln(c.Claim(), c.Check(nil))
		}
		then([]any{w, inv, c})
	}
	return text
}

func TestWritingToWhatCrossesTheAPIChangesNoAnswer(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 2000})
	shapes := map[string]brute.Shape{
		"plain":      {States: 3, Constant: 5, Update: 3},
		"branching":  {States: 3, Constant: 5, Update: 3, Branching: 30},
		"tests":      {States: 3, Constant: 5, Update: 3, Comparison: 30, Disequality: 20},
		"parameters": {States: 3, Constant: 5, Update: 1, Comparison: 30, Params: 1},
		"counters":   {States: 2, Constant: 5, Update: 1, Counters: 2},
	}
	referee.EachSystem(t, shapes, 15, func(t *testing.T, sys *system.System, seed int) {
		written, untouched := decide.New(sys), decide.New(rebuilt(t, sys))
		for i := range 24 {
			fresh := func() decide.Query {
				kinds := []decide.Kind{decide.Cover, decide.Reach, decide.Bounded, decide.Recur, decide.Values, decide.Pareto}
				q := referee.Query(kinds[i%len(kinds)], system.State((seed+i/6)%len(sys.States())))
				switch values := make([]num.Int, sys.Counters()); q.Kind {
				case decide.Cover, decide.Reach:
					values[0], q.Counters, q.Effort = num.Of(i/6), values, 100
				case decide.Pareto:
					q.States = append(q.States, 0)
				case decide.Bounded:
					q.From = new(system.State(0).At(values...))
				}
				return q
			}
			got := everything(t, written, fresh(), func(x any) { scribble(reflect.ValueOf(x), map[uintptr]bool{}) })
			if want := everything(t, untouched, fresh(), func(any) {}); got != want {
				t.Fatalf("got\n%s\nwant\n%s", got, want)
			}
		}
	})
}

// rebuilt copies a system through a builder, and then overwrites what it gave the builder.
func rebuilt(t *testing.T, sys *system.System) *system.System {
	b := system.NewBuilder(sys.Name())
	b.Counters(sys.Counters())
	for _, name := range sys.States() {
		q := b.State(name)
		b.Avoid(q, sys.Avoided(q))
	}
	for _, x := range sys.Params() {
		b.Param(x)
	}
	initial, rules := sys.Initial(), sys.Rules()
	for _, in := range initial {
		if b.InitSet(in.State, in.Values); in.Vector != nil {
			b.Init(in.State, in.Vector...)
		}
	}
	for _, r := range rules {
		b.Add(r)
	}
	built, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	scribble(reflect.ValueOf([]any{initial, rules}), map[uintptr]bool{})
	if _, ok := built.Lookup(built.StateName(b.State("later"))); ok {
		t.Fatal("the builder still changes the system")
	}
	return built
}

func TestZeroValuesDoNotPanic(t *testing.T) {
	zeros := []any{
		new(decide.Solver), new(decide.Result), new(decide.Certifier), new(decide.Query), new(decide.Verdict),
		new(system.System), new(system.Builder), new(system.Rule), new(system.Test), new(system.Guard), new(system.State),
		new(num.Int), new(natset.Set), new(natset.Progression), new(budget.Meter), new(a2a.Automaton),
		new(proof.Witness), new(proof.Invariant), new(proof.Certificate), new(proof.Query), new(proof.Box), new(proof.Node),
		decide.New(nil), decide.New(new(system.System)),
	}
	given := map[reflect.Type]any{
		reflect.TypeFor[context.Context](): t.Context(), reflect.TypeFor[io.Writer](): io.Discard,
		reflect.TypeFor[func()](): func() {}, reflect.TypeFor[func(*budget.Meter)](): func(*budget.Meter) {},
		reflect.TypeFor[decide.Query](): decide.Query{Kind: decide.Bounded},
	}
	for _, zero := range zeros {
		for method, f := range reflect.ValueOf(zero).Methods() {
			if method.Name == "GiveUp" { // it unwinds by design
				continue
			}
			t.Run(fmt.Sprintf("%T.%s", zero, method.Name), func(t *testing.T) {
				defer func() {
					if p := recover(); p != nil {
						t.Errorf("panic: %v", p)
					}
				}()
				var args []reflect.Value
				for in := range f.Type().Ins() {
					if x, ok := given[in]; ok {
						args = append(args, reflect.ValueOf(x))
					} else {
						args = append(args, reflect.Zero(in))
					}
				}
				if f.Type().IsVariadic() {
					args = args[:len(args)-1]
				}
				f.Call(args)
			})
		}
	}
}

func TestNumbersAndSetsGoThroughJSON(t *testing.T) {
	type record struct {
		Max, Top num.Int
		Set      natset.Set
	}
	old := record{num.Of(1).Lsh(70), num.Inf(), natset.Span(num.Of(3), num.Inf(), num.Of(5))}
	text, err := json.Marshal(old)
	if want := `{"Max":"1180591620717411303424","Top":"inf","Set":[["3","inf","5"]]}`; err != nil || string(text) != want {
		t.Fatalf("got %s, %v", text, err)
	}
	var back record
	if err := json.Unmarshal(text, &back); err != nil || fmt.Sprint(back) != fmt.Sprint(old) {
		t.Errorf("read back %v, %v", back, err)
	}
	for _, bad := range []string{`{"Max":"x"}`, `{"Set":[["1","2"]]}`, `{"Set":[["1","2","0"]]}`, `{"Set":[["-1","2","1"]]}`} {
		if json.Unmarshal([]byte(bad), &back) == nil {
			t.Errorf("accepted %s", bad)
		}
	}
}

// A gate is a context that holds up the first work that looks at it.
type gate struct {
	context.Context
	entered, open chan struct{}
}

func (g gate) Err() error {
	select {
	case g.entered <- struct{}{}:
	case <-g.open:
	}
	<-g.open
	return nil
}

func TestAQueryThatWaitsKeepsItsDeadline(t *testing.T) {
	solver := decide.New(brute.Shape{States: 2, Constant: 5, Update: 1}.Random(0))
	g := gate{context.Background(), make(chan struct{}), make(chan struct{})}
	go func() { _, _ = solver.Decide(g, referee.Query(decide.Max, 0)) }()
	defer close(g.open)
	<-g.entered
	ctx, cancel := context.WithTimeout(t.Context(), 1)
	defer cancel()
	r, err := solver.Decide(ctx, referee.Query(decide.Max, 0))
	if err != nil || !errors.Is(r.Reason, context.DeadlineExceeded) || !strings.Contains(r.Explain(), "out of time") {
		t.Errorf("got %v, %v", r, err)
	}
}
