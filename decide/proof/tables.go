package proof

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/system"
)

// An evidence is a kind of proof. To add one, give Certificate a field for it, describe it in a file of its own, and list it in kinds.
type evidence struct {
	// in reports whether the certificate has evidence of this kind.
	in func(*Certificate) bool
	// checks has the check for each subject that this kind serves, by the subject's key.
	// Where a certificate has several kinds, the check of the first covers all.
	checks map[string]checker
	// takes has the features of counter machines that its check for systems knows.
	takes system.Features
	// terms is set if that check knows a query with a Condition or a Term.
	terms bool
	// section is the field of the document that holds it, and names are what its field "kind" may be, if it has one.
	section string
	names   func(Kind) []string
	// early reports whether version 1 can hold it. It is nil for a kind that came later.
	early func(*Certificate) bool
	// since is the first version that can hold it, if that is later than 2.
	since string
	read  func(*reader, codec.Element, *Certificate)
	write func(*writer, *Certificate)
}

type checker func(*budget.Meter, *Certificate) error

var kinds = []*evidence{&witnesses, &invariants, &refutations, &bounds, &termBounds, &descents, &circuits, &drained, &byCases, &firings, &exclusions, &formulaProofs}

func named(names ...string) func(Kind) []string { return func(Kind) []string { return names } }

// A subject is what a certificate can be about. To add one, describe it in a file of its own, and list it in subjects.
type subject struct {
	// key is the field of the document that holds the model.
	key string
	// in reports whether the certificate has such a model, and asked whether its query has a field that only this subject has.
	in    func(*Certificate) bool
	asked func(Query) bool
	// sections are the fields of the document that hold evidence. If there are several, any may be null.
	sections []string
	// unproved is the error for no evidence, or too much.
	unproved error
	sentence func(*Certificate) string
	// read reads the model, the query and the verdict from a document.
	read func(*reader, codec.Element) *Certificate
	// model refuses what cannot be written.
	model func(*budget.Meter, *Certificate) (codec.Model, error)
	query func(*writer, Query) string
}

// subjects ends with the one that is assumed where there is no model.
var subjects = []*subject{&ofFormula, &ofNet, &ofSystem}

func firstSubject(present func(*subject) bool) *subject {
	return subjects[slices.IndexFunc(subjects, func(s *subject) bool { return present(s) || s == &ofSystem })]
}

func (c *Certificate) subject() *subject {
	return firstSubject(func(s *subject) bool { return s.in(c) })
}

// parts returns the subject and the kinds of evidence that c has: at most one for each section, and one if there is no other section.
func (c *Certificate) parts() (*subject, []*evidence, error) {
	s, held := c.subject(), slices.DeleteFunc(slices.Clone(kinds), func(k *evidence) bool { return !k.in(c) })
	sections := codec.Each(held, func(k *evidence) string { return k.section })
	slices.Sort(sections)
	err := c.stray()
	if err == nil && (len(held) == 0 && len(s.sections) == 1 || len(slices.Compact(sections)) < len(held)) {
		err = s.unproved
	}
	return s, held, err
}

// stray refuses a field that the check would not look at, since a caller could take it for a part of what is proved.
func (c *Certificate) stray() error {
	s, q := c.subject(), c.Query
	switch {
	case slices.ContainsFunc(subjects, func(other *subject) bool { return other != s && (other.in(c) || other.asked(q)) }),
		slices.ContainsFunc(kinds, func(k *evidence) bool { return k.in(c) && k.checks[s.key] == nil }):
		return errors.New("a certificate has the fields for a system, for a net or for a formula, and no others")
	case s == &ofFormula && q.hasTerms():
		return errors.New("a certificate has the fields for a system, for a net or for a formula, and no others")
	case !q.Max.Is(0) && (q.Kind != Max || s != &ofSystem) || !q.Set.IsEmpty() && q.Kind != Values:
		return errors.New("only max of a system has the field Max, and only values has Set")
	}
	return nil
}
