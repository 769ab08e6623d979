package proof

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// WriteSystem writes the JSON that [ParseSystem] reads.
func WriteSystem(m *budget.Meter, out io.Writer, sys *system.System) error {
	return writeDocument(m, out, systemFormat, version1, sys, func(*writer) {})
}

// Write writes the JSON that [Parse] reads, with a line for each rule, node or set.
// The certificate must be well formed, as one that passes Check is. It is
// written as version 1 unless it has labels, inner cycles, targets, a property, or another proof than a witness or an invariant.
func Write(m *budget.Meter, out io.Writer, c *Certificate) error {
	if c.Formula != nil {
		return writeFormulaCertificate(m, out, c)
	}
	if c.Net != nil {
		return writeNetCertificate(m, out, c)
	}
	if c.proofs() != 1 {
		return errOneProof
	}
	if err := c.writable(); err != nil {
		return err
	}
	version := version1
	if c.Query.Kind.temporal() || len(c.Query.Targets) > 0 || c.Refutation != nil || c.Bounds != nil || c.Descent != nil || c.Exclusion != nil || c.Witness != nil && len(c.Witness.Cycles()) > 0 {
		version = version2
	}
	return writeDocument(m, out, certificateFormat, version, c.System, func(w *writer) {
		w.put(",\n  \"query\": ", w.query(c.Query), ",\n  \"verdict\": ", quote(c.verdict()), ",\n  \"proof\": {")
		switch {
		case c.Witness != nil:
			w.witness(c.Witness, c.Query.Kind.temporal())
		case c.Invariant != nil:
			w.invariant(c.Invariant)
		case c.Descent != nil:
			w.descent(c.Descent)
		case c.Bounds != nil:
			w.bounds(c.Query.Kind, check.Open(c.Bounds))
		case c.Query.Kind.infinite():
			w.loops(flow.Open(c.Refutation).Loops)
		case c.Exclusion != nil:
			w.exclusion(exclusion.Open(c.Exclusion))
		default:
			w.refutation(flow.Open(c.Refutation), w.state)
		}
		w.put("\n  }")
	})
}

// writable checks the property and the names of its registers, if there is one.
func (c *Certificate) writable() error {
	if !c.Query.Kind.temporal() {
		return nil
	}
	if _, err := c.Started(); err != nil {
		return err
	}
	return checkNames(registersOf(nil, c.Query.Property))
}

func checkNames(names []string) error {
	for _, name := range names {
		if !utf8.ValidString(name) {
			return fmt.Errorf("the name %.80q is not valid UTF-8", name)
		}
		if !showable(name) {
			return fmt.Errorf("the name %q is empty or has a control character", name)
		}
	}
	return nil
}

// A writer keeps its first error for Flush.
type writer struct {
	*bufio.Writer
	version string
	meter   *budget.Meter
	states  []string // quoted
	nodes   map[*Node]string
	cycles  map[*Cycle]string
	// targeted is set if the query has targets.
	targeted bool
}

func writeDocument(m *budget.Meter, out io.Writer, format, version string, sys *system.System, rest func(*writer)) error {
	names := slices.Concat([]string{sys.Name()}, sys.Params(), view.States(sys))
	for _, r := range view.Rules(sys) {
		if r.Label != "" {
			names, version = append(names, r.Label), version2
		}
	}
	if err := checkNames(names); err != nil {
		return err
	}
	w := &writer{bufio.NewWriterSize(out, 1<<16), version, m, each(view.States(sys), quote), map[*Node]string{nil: "null"}, map[*Cycle]string{}, false}
	w.put("{\n  \"format\": ", quote(format), ",\n  \"version\": ", quote(version), ",\n  \"system\": {")
	w.system(sys)
	w.put("\n  }")
	rest(w)
	w.put("\n}\n")
	return w.Flush()
}

func (w *writer) put(parts ...string) {
	for _, part := range parts {
		w.meter.Step(1 + len(part)/4)
		_, _ = w.WriteString(part)
	}
}

// field writes a field of the system or the proof, other than the first.
func (w *writer) field(key, value string) { w.put(",\n    \"", key, "\": ", value) }

// rows writes a field that is a list, one item a line.
func (w *writer) rows(key string, n int, row func(int) string) {
	w.field(key, "[")
	separator, end := "\n      ", "]"
	for i := range n {
		w.put(separator, row(i))
		separator, end = ",\n      ", "\n    ]"
	}
	w.put(end)
}

func (w *writer) system(sys *system.System) {
	w.put("\n    \"name\": ", quote(sys.Name()))
	w.field("counters", quote(strconv.Itoa(sys.Counters())))
	w.field("parameters", list(sys.Params(), quote))
	w.field("states", list(view.States(sys), quote))
	w.rows("initial", len(view.Initial(sys)), func(i int) string { return w.initial(view.Initial(sys)[i]) })
	avoiding := slices.DeleteFunc(Query{}.Subjects(sys), func(q system.State) bool { return sys.Avoided(q).IsEmpty() })
	w.rows("avoid", len(avoiding), func(i int) string { return w.values(avoiding[i], w.set(sys.Avoided(avoiding[i]))) })
	w.rows("rules", len(view.Rules(sys)), func(i int) string { return w.rule(&view.Rules(sys)[i]) })
}

func (w *writer) initial(in system.Initial) string {
	if in.Vector != nil {
		return w.config(in.State.At(in.Vector...))
	}
	return w.values(in.State, w.set(in.Values))
}

func (w *writer) rule(r *system.Rule) string {
	from := []system.State{r.Left}
	if r.Branches() {
		from = append(from, r.Right)
	}
	fields := []string{"from", list(from, w.state), "to", w.state(r.To), "update", w.vector(r.Updates()), "tests", list(r.Tests, w.test)}
	if r.Label != "" {
		fields = append([]string{"label", quote(r.Label)}, fields...)
	}
	return object(fields...)
}

func (w *writer) test(t system.Test) string {
	if t.Param != "" {
		return object("op", quote(t.Op.String()), "parameter", quote(t.Param))
	}
	return object("op", quote(t.Op.String()), "value", w.integer(t.Value))
}

func (w *writer) query(q Query) string {
	counters, mod, from := "null", "null", "null"
	if q.Counters != nil {
		counters = w.vector(q.Counters)
	}
	if !q.Mod.Is(0) {
		mod = w.integer(q.Mod)
	}
	if q.From != nil {
		from = w.config(*q.From)
	}
	fields := []string{"kind", quote(string(q.Kind)), "states", list(q.States, w.state), "counters", counters, "mod", mod, "from", from}
	if w.targeted = len(q.Targets) > 0; w.targeted {
		fields = append(fields, "targets", list(q.Targets, w.target))
	}
	if q.Kind.computes() {
		fields = append(fields, "value", w.value(q))
	}
	if q.Kind.temporal() {
		fields = append(fields, "property", "[\n    "+strings.Join(w.property(nil, q.Property), ",\n    ")+"\n  ]")
	}
	return object(fields...)
}

func (w *writer) witness(run *Witness, temporal bool) {
	nodes, pump := run.Nodes(), "null"
	for i, n := range nodes {
		w.nodes[n] = ordinal(i)
	}
	cycles := run.Cycles()
	for i, c := range cycles {
		w.cycles[c] = ordinal(i)
	}
	if run.Pump != nil {
		pump = object("at", w.nodes[run.Pump.At], "cycle", list(run.Pump.Cycle, w.step))
	}
	w.put("\n    \"kind\": \"witness\"")
	w.field("valuation", w.vector(run.Valuation))
	if temporal {
		w.field("frozen", list(run.Frozen, w.frozen))
	}
	if w.version == version2 {
		w.rows("cycles", len(cycles), func(i int) string { return list(cycles[i].Steps, w.step) })
	}
	w.rows("nodes", len(nodes), func(i int) string { return w.node(nodes[i]) })
	w.field("root", w.nodes[run.Root])
	w.field("pump", pump)
	w.field("loop", w.nodes[run.Loop])
}

func (w *writer) node(n *Node) string {
	kind, on, reason := "initial", w.nodes[n.Left], []string(nil)
	if n.Right != nil {
		on += ", " + w.nodes[n.Right]
	}
	if len(n.Cycle) > 0 {
		kind, reason = "cycle", []string{"cycle", list(n.Cycle, w.step), "times", w.integer(n.Times), "on", "[" + on + "]"}
	} else if n.Left != nil {
		kind, reason = "rule", []string{"rule", ordinal(n.Rule), "on", "[" + on + "]"}
	}
	return object(append([]string{"kind", quote(kind), "state", w.state(n.State), "counters", w.vector(n.Counters)}, reason...)...)
}

func (w *writer) step(s Step) string {
	if s.Inner != nil {
		return object("cycle", w.cycles[s.Inner.Cycle], "times", w.integer(s.Inner.Times))
	}
	if s.Side == nil {
		return object("rule", ordinal(s.Rule))
	}
	return object("rule", ordinal(s.Rule), "side", w.nodes[s.Side], "side_first", strconv.FormatBool(s.SideFirst))
}

func (w *writer) invariant(inv *Invariant) {
	w.put("\n    \"kind\": \"invariant\"")
	w.rows("sets", len(w.states), func(q int) string {
		if inv.Boxes == nil {
			return w.values(system.State(q), w.set(inv.Sets[q]))
		}
		return w.values(system.State(q), list(inv.Boxes[q], w.box))
	})
}

func (w *writer) box(b Box) string { return object("low", w.vector(b.Lo), "high", w.vector(b.Hi)) }

func (w *writer) set(s natset.Set) string {
	return list(slices.SortedFunc(s.Progressions(), prog.ByLo), w.progression)
}

func (w *writer) values(q system.State, set string) string {
	return object("state", w.state(q), "values", set)
}

func (w *writer) config(c system.Config) string {
	return object("state", w.state(c.State), "counters", w.vector(c.Counters))
}

func (w *writer) state(q system.State) string { return w.states[q] }

func (w *writer) vector(v []num.Int) string { return list(v, w.integer) }

func (w *writer) integer(n num.Int) string {
	w.meter.Step(2 + 8*n.Words())
	return `"` + n.String() + `"`
}

func ordinal(index int) string { return `"` + strconv.Itoa(index+1) + `"` }

// quote leaves < and > as they are, for the sake of those who read tests.
func quote(s string) string {
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string always encodes
	return strings.TrimSuffix(b.String(), "\n")
}

func list[T any](items []T, text func(T) string) string {
	return "[" + strings.Join(each(items, text), ", ") + "]"
}

// object takes keys and encoded values in turn.
func object(pairs ...string) string {
	var fields []string
	for pair := range slices.Chunk(pairs, 2) {
		fields = append(fields, `"`+pair[0]+`": `+pair[1])
	}
	return "{" + strings.Join(fields, ", ") + "}"
}
