package lower

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/resolve"
)

// stemOf returns a name without its indices.
func stemOf(name string) string {
	stem, _, _ := strings.Cut(name, "[")
	return stem
}

func (d *systemDraft) addCounters(s *ast.Counters) {
	for _, e := range slices.Concat([]ast.Expr{s.Count}, s.More) {
		pos := e.Extent().Start
		if name, indices := resolve.Stem(e); name != nil && (len(s.More) > 0 || !d.holdsData(name) || d.stems[name.Name]) {
			if d.isOwn(name) {
				d.Fail(pos, "%s is already a variable or a parameter of this system", name.Name)
			}
			d.nameCounter(pos, d.IndexedName(name.Name, indices))
			continue
		}
		v := d.Eval(e)
		if names, ok := v.(*value.List); ok {
			for _, name := range names.Elems() {
				d.nameCounter(pos, d.nameFrom(e, name, "each of several counters", "a name"))
			}
			continue
		}
		if _, isText := v.(value.Text); isText || len(s.More) > 0 {
			d.nameCounter(pos, d.nameFrom(e, v, "each of several counters", "a name"))
			continue
		}
		k := d.AsFinite(pos, "the number of counters", v).Clamp(maxCounters + 1)
		if k < 1 || k > maxCounters {
			d.Fail(pos, "a system has from 1 to %d counters", maxCounters)
		}
		d.setCounters(s.Start, k)
	}
}

func (d *systemDraft) setCounters(pos ast.Pos, k int) {
	if d.counters != 0 && d.counters != k {
		d.Fail(pos, "the system already has %s", spell.Count(d.counters, "counter"))
	}
	d.counters, d.numbered = k, true
	d.builder.Counters(k)
}

func (d *systemDraft) nameCounter(pos ast.Pos, name string) net.Place {
	if x, ok := d.named[name]; ok {
		return x
	}
	switch {
	case d.numbered:
		d.Fail(pos, "the system already has %s; name all its counters or none", spell.Count(d.counters, "counter"))
	case d.counters == maxCounters:
		d.tooLarge(pos, maxCounters, "counters")
	case d.named == nil:
		d.named, d.stems = map[string]net.Place{}, map[string]bool{}
	}
	d.named[name], d.stems[stemOf(name)], d.unnamed = d.builder.Counter(name), true, false
	d.names = append(d.names, ast.Ident{Span: ast.Span{Start: pos}, Name: name})
	d.counters++
	return d.named[name]
}

func (d *systemDraft) claims(name *ast.Ident, _ bool) bool {
	if d.stems[name.Name] {
		return !d.isOwn(name)
	}
	return (!d.unnamed || name.Name == "c") && d.ValueOf(name) == nil
}

func (d *systemDraft) variable(pos ast.Pos, name string) net.Place {
	if x, ok := d.named[name]; ok {
		return x
	}
	if d.unnamed && name == "c" {
		d.needOneCounter(pos)
		return system.Counter(0)
	}
	if digits, ok := strings.CutPrefix(name, "c["); ok && d.unnamed {
		if i, err := strconv.Atoi(strings.TrimSuffix(digits, "]")); err == nil && 0 <= i && i < d.counters {
			return system.Counter(i)
		}
	}
	advice := phrase.Suggest(name, maps.Keys(d.named))
	if advice == "" {
		advice = "; counters are declared before the rules that use them, as in counters x, y"
	}
	panic(d.Errorf(value.Mistake, pos, "the system has no counter %s%s", phrase.Abridge(name), advice))
}

// parameter returns the variable of a parameter. One that is used before its item is declared here, in its turn.
func (d *systemDraft) parameter(pos ast.Pos, x value.Parameter) net.Place {
	name := x.Name
	if x.Owner != nil {
		d.includeParameter(inclusion{span: ast.Span{Start: pos, End: pos}}, x.Owner.System, name)
	}
	if !slices.Contains(d.order, name) {
		for _, s := range d.decl.Body {
			if s, ok := s.(*ast.Unknowns); ok {
				d.addParameters(s.Names...)
			}
		}
	}
	j := slices.Index(d.order, name)
	if d.Step(len(d.order)); j < 0 {
		d.Fail(pos, "%s is not declared as a parameter", name)
	}
	return system.Param(j)
}

func (d *systemDraft) addParameters(names ...ast.Ident) {
	for _, name := range names {
		if d.Step(len(d.order)); !slices.Contains(d.order, name.Name) {
			d.params, d.order = append(d.params, name), append(d.order, name.Name)
			d.builder.Param(name.Name)
		}
	}
}

func (d *systemDraft) addUnknowns(s *ast.Unknowns) {
	d.addParameters(s.Names...)
	for i, e := range s.Ranges {
		if e == nil {
			continue
		}
		values := d.naturals(e.Extent().Start, d.Eval(e))
		if values.IsEmpty() {
			d.Fail(e.Extent().Start, "this range has no natural number, so the parameter has no value")
		}
		d.builder.ParamIn(s.Names[i].Name, values)
	}
}
