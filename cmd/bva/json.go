package main

import (
	"encoding/json"
	"io"
	"strings"

	"github.com/bva-lang/bva/eval"
)

// A record is one line of --json.
type record struct {
	Query     string    `json:"query"`
	Verdict   string    `json:"verdict,omitempty"`
	Value     string    `json:"value,omitempty"`
	Valuation valuation `json:"valuation,omitempty"`
	Reason    string    `json:"reason,omitempty"`
	Method    string    `json:"method"`
	Seconds   float64   `json:"seconds"`
	// These two come with --certify; Uncertified is why Certified is false.
	Certified   *bool  `json:"certified,omitempty"`
	Uncertified string `json:"uncertified,omitempty"`
}

// A valuation is written as an object in order of declaration. Its values are decimal strings, since they can be huge.
type valuation []eval.Binding

func (v valuation) MarshalJSON() ([]byte, error) {
	fields := make([]string, len(v))
	for i, b := range v {
		name, err := json.Marshal(b.Name)
		if err != nil {
			return nil, err
		}
		fields[i] = string(name) + `:"` + b.Value.String() + `"`
	}
	return []byte("{" + strings.Join(fields, ",") + "}"), nil
}

func jsonLines(w io.Writer) func(eval.Report) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return func(r eval.Report) error {
		line := record{r.Query, r.Verdict, r.Value, r.Valuation(), r.Reason, r.Method, float64(r.Elapsed.Microseconds()) / 1e6, nil, ""}
		if c := r.Certification; c != nil {
			line.Certified, line.Uncertified = new(c.Certified()), c.Obstacle
		}
		return encoder.Encode(line)
	}
}
