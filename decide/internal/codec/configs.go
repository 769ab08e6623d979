package codec

import (
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

func (r *Reader) initial(b *system.Builder, e Element) {
	seen := map[system.State]bool{}
	for _, item := range e.List() {
		var terms []net.Term
		if r.extra(item, "terms") {
			terms = Map(item.Field("terms").Sized(r.Counters, r.Counters), r.Term)
		}
		switch q := r.State(item.Field("state")); {
		case r.Counters == 1 && terms == nil:
			b.InitSet(r.once(item, seen), r.Set(item.Field("values")))
		case r.Counters == 1:
			b.InitSets(q, []natset.Set{r.Set(item.Field("values"))}, terms)
		case terms != nil || r.extra(item, "sets"):
			b.InitSets(q, r.sets(item), terms)
		default:
			b.Init(q, r.Vector(item.Field("counters"))...)
		}
	}
}

func (r *Reader) avoid(b *system.Builder, e Element) {
	seen := map[system.State]bool{}
	for _, item := range e.List() {
		if r.Counters > 1 && r.extra(item, "sets") {
			b.AvoidSets(r.State(item.Field("state")), r.sets(item)...)
		} else {
			b.Avoid(r.once(item, seen), r.Set(item.Field("values")))
		}
	}
}

// once reads the state of an item, which no earlier item may have.
func (r *Reader) once(item Element, seen map[system.State]bool) system.State {
	q := r.State(item.Field("state"))
	if seen[q] {
		item.Fail("this state is listed twice")
	}
	seen[q] = true
	return q
}

func (r *Reader) sets(item Element) []natset.Set {
	return Map(item.Field("sets").Sized(r.Counters, r.Counters), r.Listed)
}

func (w *Writer) initial(in system.Initial) string {
	if in.Vector != nil && in.Terms == nil {
		return w.Config(in.State.At(in.Vector...))
	}
	key, values := "sets", List(in.Sets, w.Set)
	if in.Vector != nil {
		values = List(in.Vector, func(v num.Int) string { return w.Set(natset.Of(v)) })
	} else if in.Sets == nil {
		key, values = "values", w.Set(in.Values)
	}
	return Object("state", w.State(in.State), key, values, If(in.Terms != nil, "terms"), List(in.Terms, w.Term))
}

func (w *Writer) avoided(sys *system.System) (rows []string) {
	for q := range system.State(len(w.States)) {
		for _, t := range sys.AvoidedSets(q) {
			if len(t.Values) == 1 {
				rows = append(rows, w.Values(q, w.Set(t.Values[0])))
			} else {
				rows = append(rows, Object("state", w.State(q), "sets", List(t.Values, w.Set)))
			}
		}
	}
	return rows
}
