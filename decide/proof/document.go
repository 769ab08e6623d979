package proof

import (
	"errors"
	"io"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
)

// The names of the formats.
const (
	certificateFormat = "bva-certificate"
	systemFormat      = "bva-system"
	netFormat         = "bva-net"
)

// MaxBytes is the size of the largest document that is worth reading.
const MaxBytes = 512 << 20

// ErrAboutFormula is the error of [ParseSystem] and [ParseModel] for a certificate that has a formula. [Parse] reads it.
var ErrAboutFormula = errors.New("this certificate is about a formula, not a system or a net")

// A reader reads evidence.
type reader struct {
	*codec.Reader
	started *system.System // with the query's initial configurations
	nodes   []*Node        // those that may be referred to
	cycles  []*Cycle       // those read so far
}

// A writer writes evidence.
type writer struct {
	*codec.Writer
	nodes  map[*Node]string
	cycles map[*Cycle]string
}

// Parse reads a certificate, which may be hostile. It checks the form only: the proof is left to Check.
func Parse(m *budget.Meter, text string) (*Certificate, error) {
	return codec.Decode(m, text, func(r *codec.Reader, e codec.Element) (*Certificate, error) {
		if format(r, e) != certificateFormat {
			e.Fail("this is a system, not a certificate; save a verdict to get one")
		}
		return certificate(r, e, subjectOf(e)), nil
	})
}

// ParseSystem reads a saved system, or the system that a certificate is about.
func ParseSystem(m *budget.Meter, text string) (*system.System, error) {
	return codec.Decode(m, text, savedSystem)
}

// ParseModel reads what [ParseSystem] reads, or a saved net. It returns one of the two.
func ParseModel(m *budget.Meter, text string) (sys *system.System, n *net.Net, err error) {
	sys, err = codec.Decode(m, text, func(r *codec.Reader, e codec.Element) (*system.System, error) {
		switch {
		case e.Field("format").Is(netFormat):
			n = r.NetFile(e)
		case format(r, e) == certificateFormat && e.Has("net"):
			n = certificate(r, e, &ofNet).Net
		default:
			return savedSystem(r, e)
		}
		return nil, nil
	})
	if err != nil {
		return nil, nil, err
	}
	return sys, n, nil
}

func savedSystem(r *codec.Reader, e codec.Element) (*system.System, error) {
	switch {
	case format(r, e) == systemFormat:
		return r.AimedSystem(e.Field("system")), nil
	case subjectOf(e) == &ofFormula:
		return nil, ErrAboutFormula
	}
	return certificate(r, e, &ofSystem).System, nil
}

// format comes before all else, since another version may have other fields.
func format(r *codec.Reader, e codec.Element) string {
	if e.Field("format").Is(netFormat) {
		e.Fail("this is a net, not a system or a certificate")
	}
	e.Field("format").Choice(certificateFormat, systemFormat)
	r.ReadVersion(e, codec.Version1, codec.Version2, codec.Version3, codec.Version4)
	return e.Field("format").Text()
}

func subjectOf(e codec.Element) *subject {
	return firstSubject(func(s *subject) bool { return e.Has(s.key) })
}

func certificate(base *codec.Reader, e codec.Element, s *subject) *Certificate {
	r := &reader{Reader: base}
	c := s.read(r, e)
	for _, section := range s.sections {
		if p := e.Field(section); len(s.sections) == 1 || !p.Null() {
			r.kindOf(p, s, section, c.Query.Kind).read(r, p, c)
		}
	}
	return c
}

// kindOf returns the kind of the evidence in a section, among those that the subject, the query and the version allow.
func (r *reader) kindOf(e codec.Element, s *subject, section string, query Kind) *evidence {
	var names []string
	var owners []*evidence
	for _, k := range kinds {
		if k.section != section || k.checks[s.key] == nil || k.early == nil && r.Version == codec.Version1 || r.Version < k.since {
			continue
		} else if k.names == nil {
			return k
		}
		for _, name := range k.names(query) {
			names, owners = append(names, name), append(owners, k)
		}
	}
	return owners[e.Field("kind").Choice(names...)]
}

func holds(document codec.Element) bool { return document.Field("verdict").Choice("no", "yes") == 1 }

// WriteSystem writes the JSON that [ParseSystem] reads.
func WriteSystem(m *budget.Meter, out io.Writer, sys *system.System) error {
	return codec.OfAimedSystem(sys).Write(m, out, systemFormat, func(*codec.Writer) {})
}

// WriteNet writes a net as the JSON that [ParseModel] reads.
func WriteNet(m *budget.Meter, out io.Writer, n *net.Net) error {
	return codec.OfNetFile(m, n).Write(m, out, netFormat, func(*codec.Writer) {})
}

// Write writes the JSON that [Parse] reads, with a line for each rule, node or set.
// The certificate must be well formed, as one that passes Check is. It is
// written as version 1 unless it has labels, inner cycles, targets, a property, or another proof than a witness or an invariant.
// Only a circuit needs version 3, and only counter machines, remainders, tests against sets, home, live and sound need version 4.
func Write(m *budget.Meter, out io.Writer, c *Certificate) error {
	s, held, err := c.parts()
	if err != nil {
		return err
	}
	model, err := s.model(m, c)
	if err != nil {
		return err
	}
	model.Late = model.Late || slices.ContainsFunc(held, func(k *evidence) bool { return k.early == nil || !k.early(c) })
	if c.Query.Kind.aboutFuture() || c.Exclusion != nil && exclusion.Open(c.Exclusion).Inductive != nil {
		model.Since = codec.Version4
	}
	for _, k := range held {
		model.Since = max(model.Since, k.since)
	}
	return model.Write(m, out, certificateFormat, func(base *codec.Writer) {
		w := &writer{base, map[*Node]string{nil: "null"}, map[*Cycle]string{}}
		w.Section("query", s.query(w, c.Query))
		w.Section("verdict", c.either(`"yes"`, `"no"`))
		for _, section := range s.sections {
			if i := slices.IndexFunc(held, func(k *evidence) bool { return k.section == section }); i < 0 {
				w.Section(section, "null")
			} else {
				w.Section(section, "")
				w.Nested("\n  ", func() { held[i].write(w, c) })
			}
		}
	})
}
