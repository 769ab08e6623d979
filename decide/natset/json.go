package natset

import (
	"encoding/json"
	"errors"

	"github.com/bva-lang/bva/decide/num"
)

// MarshalJSON returns s as a certificate has it: a list of progressions, each the strings [first, last, step].
func (s Set) MarshalJSON() ([]byte, error) {
	triples := [][]num.Int{}
	for _, p := range s.Sorted() {
		triples = append(triples, []num.Int{p.Lo, p.Hi, p.Step})
	}
	return json.Marshal(triples)
}

// UnmarshalJSON reads what MarshalJSON writes.
func (s *Set) UnmarshalJSON(text []byte) error {
	var triples [][]num.Int
	if err := json.Unmarshal(text, &triples); err != nil {
		return err
	}
	ps := make([]Progression, len(triples))
	for i, t := range triples {
		if len(t) != 3 || t[0].Sign() < 0 || t[0].IsInf() || t[2].Sign() <= 0 || t[2].IsInf() {
			return errors.New("a progression is [first, last, step], with a natural first and a positive step")
		}
		ps[i] = Progression{Lo: t[0], Hi: t[1], Step: t[2]}
	}
	*s = From(nil, ps...)
	return nil
}
