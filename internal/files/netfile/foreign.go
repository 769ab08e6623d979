package netfile

import (
	"regexp"
	"slices"
	"strings"
)

// foreign are the formats for nets that are not read, each with its extensions and with how its text starts.
var foreign = []struct{ name, extensions, start string }{
	{"Tina's .net format", ".net", `(net|pl|tr)[ \t]+[\w{]`},
	{"Tina's .ndr format", ".ndr", `[pt] +\d+\.\d+ +\d+\.\d+ `},
	{"LoLA's format", ".lola .llnet .owfn", `PLACE\b`},
	{"Petrify's .g format", ".g .astg", `\.(model|inputs|outputs|internal|dummy|graph)\b`},
	{"APT's format", ".apt", `\.(name +"|type +L?PN)`},
	{"GreatSPN's format", ".pnpro", `\|0\||<project\b`},
	{"PEP's format", ".ll_net", `PEP\b`},
	{"INA's format", ".pnt", `P +M +PRE,POST`},
	{"the format of CPN Tools", ".cpn", `<workspaceElements\b`},
	{"Snoopy's format", ".andl .spn .spept", `<Snoopy\b`},
}

// Mistaken says what a file is that was read as a formula up to a line that is no DIMACS.
// It returns "" unless that line or the file's name is that of a net.
func Mistaken(path, line string) string {
	_, extension := split(path)
	line = strings.TrimSpace(line)
	if advice := foreignText(line); advice != "" && extension != ".blif" { // circuits start as Petrify's nets do
		return advice
	}
	if starts(`[-\d]|[pae]\s`, line) { // DIMACS with a mistake, whatever the file is called
		return ""
	}
	for _, f := range foreign {
		if slices.Contains(strings.Fields(f.extensions), extension) {
			return unread(f.name)
		}
	}
	switch {
	case starts(`<[?!]|<pnml`, line):
		return "this is XML; a net in PNML is read from a file whose name ends in .pnml, .xml or .tapn"
	case starts(`vars\b`, line):
		return "this is a net in the format of mist, which is read from a file whose name ends in .spec"
	}
	return ""
}

// checkFormat fails if the text, which starts at the offset, is in a foreign format.
func (s *source) checkFormat(at int, text string) {
	if advice := foreignText(text); advice != "" {
		s.fail(at, "%s", advice)
	}
}

func foreignText(text string) string {
	for _, f := range foreign {
		if starts(f.start, text) {
			return unread(f.name)
		}
	}
	return ""
}

func starts(pattern, text string) bool {
	const window = 200
	return regexp.MustCompile("^(?:" + pattern + ")").MatchString(text[:min(len(text), window)])
}

func unread(format string) string {
	return "this is a net in " + format + ", which bva does not read; convert it to PNML"
}
