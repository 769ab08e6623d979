package proof_test

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// numbered joins n copies of a pattern, in which # stands for 1, 2, … in turn.
func numbered(n int, pattern, separator string) string {
	items := make([]string, n)
	for i := range items {
		items[i] = strings.ReplaceAll(pattern, "#", fmt.Sprint(i+1))
	}
	return strings.Join(items, separator)
}

func copiesOf(n int, pattern string) string { return numbered(n, pattern, ",") }

func placeText(name, tokens string) string {
	return fmt.Sprintf(`{"name":%q,"aliases":[],"initial":[[%q,%q,"1"]]}`, name, tokens, tokens)
}

func atLeastText(factors, value string) string {
	return `{"op":">=","term":{"factors":[` + factors + `],"constant":"0"},"value":"` + value + `"}`
}

// aboutNet returns a yes of reach if there is a run, and otherwise a no.
func aboutNet(places, transitions, condition, run, exclusion string) string {
	verdict := "yes"
	if run == "null" {
		verdict, exclusion = "no", `{"kind":"exclusion","bound":"0",`+exclusion+`}`
	}
	return `{"format":"bva-certificate","version":"2","net":{"name":"n","places":[` + places + `],"transitions":[` + transitions +
		`],"target":null},"query":{"kind":"reach","condition":[` + condition + `],"term":null},"verdict":"` + verdict + `","run":` + run + `,"proof":` + exclusion + `}`
}

// aboutSystem returns a claim about the states p and q, of which p starts with the given values.
func aboutSystem(params, initial, rules, query, verdict, evidence string) string {
	return `{"format":"bva-certificate","version":"2","system":{"name":"s","counters":"1","parameters":[` + params +
		`],"states":["p","q"],"initial":[{"state":"p","values":[` + initial + `]}],"avoid":[],"rules":[` + rules +
		`]},"query":{"counters":null,"mod":null,"from":null,` + query + `},"verdict":"` + verdict + `","proof":` + evidence + `}`
}

const emptyBackward = `"by":"backward","basis":[],"limits":[]`

func TestPlacesCannotPassForPartsOfTheSentence(t *testing.T) {
	for name, want := range map[string]string{"1": `"1"`, "2p": `"2p"`, "[p]": `"[p]"`, "q” >= 0 or “q": `"q\u201d >= 0 or \u201cq"`, "q[1, 2]": "q[1, 2]"} {
		condition := atLeastText(`["p","1"],["`+name+`","1"]`, "2")
		c, err := check(nil, aboutNet(placeText("p", "1")+","+placeText(name, "0"), "", condition, "null", `"by":"forward","markings":["1:1"]`))
		if err != nil {
			t.Fatal(err)
		}
		if got := c.Claim(); !strings.HasSuffix(got, "meets p + "+want+" >= 2") {
			t.Errorf("the place %q gives: %s", name, got)
		}
	}
}

// Tests against constants are those whose parameter has no name, so a value for one without a name would replace all constants.
func TestAParameterHasAName(t *testing.T) {
	b := system.NewBuilder("s")
	p, q := b.State("p"), b.State("q")
	b.Param("")
	b.Init(p)
	b.Add(system.Step(p, q, num.Int{}, system.Test{Op: system.Equal, Value: num.Of(5)}))
	sys, err := b.Build()
	if err != nil {
		return
	}
	run := &proof.Witness{Valuation: []num.Int{{}}, Root: &proof.Node{Config: q.At(num.Int{}), Left: &proof.Node{Config: p.At(num.Int{})}}}
	c := &proof.Certificate{System: sys, Query: proof.Query{Kind: proof.Reach, States: []system.State{q}}, Holds: true, Witness: run}
	t.Errorf("the system was built, and the check of %q gives %v", c.Claim(), c.Check(nil))
}

func TestNoFieldOfACertificateIsIgnored(t *testing.T) {
	parse := func(text string) proof.Certificate {
		c, err := check(nil, text)
		if err != nil {
			t.Fatal(err)
		}
		return *c
	}
	ofNet := parse(aboutNet(placeText("p", "0"), "", atLeastText(`["p","1"]`, "1"), "null", emptyBackward))
	ofSystem := parse(aboutSystem("", `["0","0","1"]`, "", `"kind":"reach","states":["q"]`, "no",
		`{"kind":"invariant","sets":[{"state":"p","values":[["0","0","1"]]},{"state":"q","values":[]}]}`))
	ofFormula := parse(`{"format":"bva-certificate","version":"2","formula":{"variables":"0","prefix":[],"clauses":[]},` +
		`"query":{"kind":"valid"},"verdict":"yes","proof":{"kind":"model","true":""}}`)
	for field, set := range map[string]func(*proof.Certificate){
		"System":       func(c *proof.Certificate) { c.System = ofSystem.System },
		"Net":          func(c *proof.Certificate) { c.Net = ofNet.Net },
		"Formula":      func(c *proof.Certificate) { c.Formula = ofFormula.Formula },
		"Witness":      func(c *proof.Certificate) { c.Witness = &proof.Witness{} },
		"Invariant":    func(c *proof.Certificate) { c.Invariant = ofSystem.Invariant },
		"Refutation":   func(c *proof.Certificate) { c.Refutation = &proof.Refutation{} },
		"Bounds":       func(c *proof.Certificate) { c.Bounds = &proof.Bounds{} },
		"Descent":      func(c *proof.Certificate) { c.Descent = &proof.Descent{} },
		"Firings":      func(c *proof.Certificate) { c.Firings = &proof.Firings{} },
		"Exclusion":    func(c *proof.Certificate) { c.Exclusion = ofNet.Exclusion },
		"FormulaProof": func(c *proof.Certificate) { c.FormulaProof = ofFormula.FormulaProof },
		"States":       func(c *proof.Certificate) { c.Query.States = []system.State{0} },
		"Counters":     func(c *proof.Certificate) { c.Query.Counters = []num.Int{{}, {}} },
		"Mod":          func(c *proof.Certificate) { c.Query.Mod = num.Of(2) },
		"From":         func(c *proof.Certificate) { c.Query.From = new(system.State(1).At(num.Int{})) },
		"Targets":      func(c *proof.Certificate) { c.Query.Targets = []system.Target{{}} },
		"Max":          func(c *proof.Certificate) { c.Query.Max = num.Of(7) },
		"Set":          func(c *proof.Certificate) { c.Query.Set = natset.Naturals() },
		"Condition":    func(c *proof.Certificate) { c.Query.Condition = net.And() },
		"Term":         func(c *proof.Certificate) { c.Query.Term = &net.Term{} },
	} {
		for model, own := range map[*proof.Certificate]string{&ofSystem: " System Invariant ", &ofNet: " Net Exclusion ", &ofFormula: " Formula FormulaProof "} {
			c := *model
			if set(&c); !strings.Contains(own, " "+field+" ") && c.Check(nil) == nil {
				t.Errorf("%q is accepted with the field %s", model.Claim(), field)
			}
		}
	}

	// The proof about the net is sound, and the invariant beside it is not.
	both, falsehood := ofNet, ofSystem
	both.System, both.Invariant = ofSystem.System, &proof.Invariant{Sets: make([]natset.Set, 2)}
	falsehood.Query.States = []system.State{0}
	if both.AlsoProves(nil, &falsehood) {
		t.Error("an invariant that was never checked proves that", falsehood.Claim())
	}
	if both.Invariant = nil; ofSystem.AlsoProves(nil, &proof.Certificate{System: both.System, Net: both.Net, Query: ofSystem.Query}) {
		t.Error("an invariant proves a claim about a net")
	}
}

func TestMalformedInvariantsAndQueriesDoNotPanic(t *testing.T) {
	b := system.NewBuilder("s")
	b.State("p")
	sys, _ := b.Build()
	for _, inv := range []proof.Invariant{{Boxes: [][]proof.Box{{{}}}}, {Sets: make([]natset.Set, 1), Boxes: [][]proof.Box{}}} {
		if inv.System = sys; inv.Check(nil) == nil || !inv.Bound(nil, 0).Is(-1) || inv.String() == "" {
			t.Errorf("%v passes, or has a bound", inv.Boxes)
		}
	}
	for _, counter := range []int{-1, 1} {
		if p := (proof.Query{Kind: proof.Reach, Counters: []num.Int{{}}}).Wanted(counter); !p.Hi.IsInf() {
			t.Errorf("the query restricts counter %d to %v", counter, p)
		}
	}
}

// Each of these small files has the checker make a copy of one large thing for each of many others.
func TestProductsOfSizesStayWithinTheMemoryLimit(t *testing.T) {
	const n, limit = 2000, 4 << 20
	huge := "1" + strings.Repeat("0", 60_000)
	rule := func(update, tests string) string {
		return `{"from":["p"],"to":"p","update":["` + update + `"],"tests":[` + tests + `]}`
	}
	refutation := func(piece, flows string) string {
		return `{"kind":"refutation","above":"0","splits":[],"pieces":[{"state":"p","values":["0","inf","1"]` + piece + `}],"flows":[` + flows + `]}`
	}
	offsets := func(n int) string { return `,"offsets":[` + copiesOf(n, `["-inf","inf","1","1"]`) + `]` }
	gives := func(arcs string) string { return `{"label":null,"takes":[],"gives":[` + arcs + `]}` }
	zero, reachP, noLoops := `["0","0","1"]`, `"kind":"reach","states":["p"]`, `{"kind":"loops","loops":[{"returning":R,"climbing":R}]}`
	noLoops = strings.ReplaceAll(noLoops, "R", `{"kind":"refutation","above":"0","splits":[],"pieces":[],"flows":[]}`)
	places, toAll, onP := copiesOf(n, placeText("p#", "0")), gives(copiesOf(n, `["p#","2"]`)), atLeastText(`["p1","1"]`, "1")
	for name, text := range map[string]string{
		"repeated transition": aboutNet(places, toAll, onP, `{"start":[],"steps":[{"transition":"1","times":"`+huge+`"}]}`, "null"),
		"factor of a place":   aboutNet(placeText("p1", "0"), copiesOf(n, gives(`["p1","2"]`)), atLeastText(`["p1","`+huge+`"]`, "1"), "null", `"by":"equation","splits":[],"tree":[{"sum":""}]`),
		"factor of a row":     aboutNet(placeText("p1", "0"), copiesOf(n, gives(`["p1","2"]`)), onP, "null", `"by":"equation","splits":[],"tree":[{"sum":"1:`+huge+`"}]`),
		"initial tokens":      aboutNet(placeText("p1", huge), "", onP, "null", `"by":"backward","basis":[],"limits":[`+copiesOf(n, `"1:2"`)+`]`),
		"disequalities":       aboutSystem(`"x"`, zero, rule(huge, copiesOf(n, `{"op":"!=","value":"#"}`)), reachP, "no", refutation(offsets(1), "")),
		"parameters":          aboutSystem(copiesOf(n, `"x#"`), zero, rule(huge, ""), reachP, "no", refutation(offsets(n), "")),
		"moves": aboutSystem("", zero, rule("-"+huge, ""), reachP, "no",
			refutation("", `{"goal":"1","tree":[{"sum":""}],"moves":[{"to":"1","values":`+zero+`},`+copiesOf(n, `{"to":"1","rule":"1","on":["1"]}`)+`]}`)),
		"sums of a fact": aboutSystem("", copiesOf(n, `["#000","#001","1"]`), rule(huge, ""), `"kind":"values","states":["p"],"value":[]`, "yes",
			`{"kind":"bounds","upper":{"kind":"invariant","sets":[{"state":"p","values":[]},{"state":"q","values":[]}]},"lower":[{"state":"p","rules":[],"values":[`+
				copiesOf(n, `["#000","#001","1"]`)+`]},{"state":"p","values":[["0","inf","1"]],"rules":[{"rule":"1","on":[]}]}]}`),
		"tests of a product": aboutSystem("", zero, rule("0", copiesOf(n, `{"op":"!=","value":"#"}`)), `"kind":"some_run","states":[],"property":[`+
			copiesOf(200, `{"kind":"compare","op":"==","value":"#"}`)+`,{"kind":"or","on":[`+copiesOf(200, `"#"`)+`]}]`, "no", noLoops),
	} {
		c, err := proof.Parse(nil, text)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var before, after runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&before)
		stopped := budget.Run(t.Context(), limit, func(m *budget.Meter) { err = c.Check(m) })
		runtime.ReadMemStats(&after)
		if took := after.TotalAlloc - before.TotalAlloc; !errors.Is(stopped, budget.ErrMemory) || took > 8*limit {
			t.Errorf("%s: took %d MiB, and ended with %v and %.80v", name, took>>20, stopped, err)
		}
	}
}
