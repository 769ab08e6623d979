package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/units"
	"github.com/bva-lang/bva/repl"
)

// A duration is written as in Go, or as a number of seconds.
type duration struct{ time.Duration }

func (*duration) Type() string { return "time" }

func (d *duration) String() string {
	if d.Duration == 0 {
		return ""
	}
	return d.Duration.String()
}

func (d *duration) Set(text string) (err error) {
	d.Duration, err = units.Time(text)
	return err
}

// A byteSize is written as a number and a unit.
type byteSize int64

func (*byteSize) Type() string     { return "size" }
func (b *byteSize) String() string { return strconv.FormatInt(int64(*b), 10) }

func (b *byteSize) Set(text string) error {
	bytes, err := units.Bytes(text)
	*b = byteSize(bytes)
	return err
}

// A methodName is one of eval.Methods.
type methodName string

func (*methodName) Type() string     { return "name" }
func (m *methodName) String() string { return string(*m) }

func (m *methodName) Set(text string) error {
	if slices.Contains(eval.Methods(), text) {
		*m = methodName(text)
		return nil
	}
	if nearest, ok := spell.Nearest(text, slices.Values(eval.Methods())); ok {
		return fmt.Errorf("want a method such as %s", nearest)
	}
	return fmt.Errorf("want one of %s", methodList())
}

func methodList() string { return strings.Join(eval.Methods(), ", ") }

type colorMode string

const (
	colorAuto   colorMode = "auto"
	colorAlways colorMode = "always"
	colorNever  colorMode = "never"
)

func (*colorMode) Type() string     { return "when" }
func (c *colorMode) String() string { return string(*c) }

func (c *colorMode) Set(text string) error {
	if !slices.Contains([]colorMode{colorAuto, colorAlways, colorNever}, colorMode(text)) {
		return errors.New("want auto, always or never")
	}
	*c = colorMode(text)
	return nil
}

func (c *colorMode) appliesTo(stream *os.File) bool {
	if *c == colorAuto {
		return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && repl.IsTerminal(stream)
	}
	return *c == colorAlways
}

// joinColorValue rewrites "--color never" as "--color=never". Since the flag's
// value is optional, the flag parser would take the word for a file.
func joinColorValue(args []string) []string {
	i := slices.Index(args, "--color")
	if i < 0 || i+1 == len(args) || new(colorMode).Set(args[i+1]) != nil {
		return args
	}
	return slices.Concat(args[:i], []string{"--color=" + args[i+1]}, args[i+2:])
}
