package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/base/memory"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/units"
)

// A setting is an option that :set shows and changes, as the flag of the same name does at the start.
type setting struct {
	name    string
	choices []string // for completion
	show    func(eval.Options) string
	set     func(*eval.Options, string) error
}

func settings() []setting {
	return []setting{
		{"timeout", []string{"none"}, showTimeout, setTimeout},
		{"memory", nil, showMemory, setMemory},
		{"method", eval.Methods(), func(o eval.Options) string { return cmp.Or(o.Method, "auto") }, setMethod},
		{"certify", []string{"on", "off"}, showCertify, setCertify},
	}
}

func settingNames() (names []string) {
	for _, s := range settings() {
		names = append(names, s.name)
	}
	return names
}

// set takes nothing, a name, or a name and a value. It shows what is then in force.
func (s *session) set(_ context.Context, argument string) error {
	name, value := splitSetting(argument)
	if name != "" && !slices.Contains(settingNames(), name) {
		return fmt.Errorf("there is no setting %s; the settings are %s", name, strings.Join(settingNames(), ", "))
	}
	options := s.scope.Options()
	for _, setting := range settings() {
		if name != "" && name != setting.name {
			continue
		}
		if value != "" {
			if err := setting.set(&options, value); err != nil {
				return fmt.Errorf("cannot set %s to %s: %w", name, value, err)
			}
			s.scope.SetOptions(options)
		}
		s.println(fmt.Sprintf("%-8s %s", setting.name, setting.show(options)))
	}
	return nil
}

// splitSetting also takes the way of a named argument: method = "walk".
func splitSetting(argument string) (name, value string) {
	if i := strings.IndexAny(argument, " \t="); i > 0 {
		return argument[:i], strings.TrimLeft(argument[i:], " \t=\"")
	}
	return argument, ""
}

func completeSetting(argument string) (word string, candidates []string) {
	name, value := splitSetting(argument)
	if name == argument {
		return name, settingNames()
	}
	for _, setting := range settings() {
		if setting.name == name {
			candidates = setting.choices
		}
	}
	return value, candidates
}

func showTimeout(o eval.Options) string {
	if o.Timeout == 0 {
		return "none"
	}
	return o.Timeout.String()
}

func setTimeout(o *eval.Options, text string) (err error) {
	if text == "none" || text == "off" {
		text = "0"
	}
	o.Timeout, err = units.Time(text)
	return err
}

func showMemory(o eval.Options) string {
	wanted := cmp.Or(o.Memory, budget.DefaultMemory)
	if allowed := memory.Within(wanted); allowed < wanted {
		return sizeText(allowed) + " (the most that the system allows)"
	}
	return sizeText(wanted)
}

func sizeText(bytes int64) string {
	if bytes >= 1<<30 {
		return fmt.Sprintf("%.4gGiB", float64(bytes)/(1<<30))
	}
	return fmt.Sprintf("%.4gMiB", float64(bytes)/(1<<20))
}

func setMemory(o *eval.Options, text string) (err error) {
	o.Memory, err = units.Bytes(text)
	return err
}

func setMethod(o *eval.Options, text string) error {
	if slices.Contains(eval.Methods(), text) {
		o.Method = text
		return nil
	}
	if nearest, ok := spell.Nearest(text, slices.Values(eval.Methods())); ok {
		return fmt.Errorf("want a method such as %s", nearest)
	}
	return fmt.Errorf("want one of %s", strings.Join(eval.Methods(), ", "))
}

func showCertify(o eval.Options) string {
	if o.Certify {
		return "on"
	}
	return "off"
}

func setCertify(o *eval.Options, text string) error {
	if o.Certify = text == "on" || text == "true"; !o.Certify && text != "off" && text != "false" {
		return errors.New("want on or off")
	}
	return nil
}
