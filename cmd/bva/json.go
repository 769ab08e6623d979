package main

import (
	"encoding/json"
	"io"

	"github.com/bva-lang/bva/eval"
)

// A record is one line of --json.
type record struct {
	Query   string  `json:"query"`
	Verdict string  `json:"verdict,omitempty"`
	Value   string  `json:"value,omitempty"`
	Reason  string  `json:"reason,omitempty"`
	Method  string  `json:"method"`
	Seconds float64 `json:"seconds"`
	// These two come with --certify; Uncertified is why Certified is false.
	Certified   *bool  `json:"certified,omitempty"`
	Uncertified string `json:"uncertified,omitempty"`
}

func jsonLines(w io.Writer) func(eval.Report) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return func(r eval.Report) error {
		line := record{r.Query, r.Verdict, r.Value, r.Reason, r.Method, float64(r.Elapsed.Microseconds()) / 1e6, nil, ""}
		if c := r.Certification; c != nil {
			line.Certified, line.Uncertified = new(c.Certified()), c.Obstacle
		}
		return encoder.Encode(line)
	}
}
