package num

import "fmt"

// MarshalText returns x as String does. In JSON it is thus a string, which no reader rounds.
func (x Int) MarshalText() ([]byte, error) { return []byte(x.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (x *Int) UnmarshalText(text []byte) error {
	v, ok := Parse(string(text))
	switch {
	case string(text) == "inf":
		v = Inf()
	case !ok:
		return fmt.Errorf("%.40q is not an integer", text)
	}
	*x = v
	return nil
}
