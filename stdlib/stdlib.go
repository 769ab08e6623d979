// Package stdlib embeds the standard libraries, which are written in bva.
package stdlib

import (
	"embed"
	"io/fs"
	"strings"
)

// Prefix starts the name of every library.
const Prefix = "std/"

//go:embed *.bva
var files embed.FS

// Names returns the names that import takes, such as "std/families", sorted.
func Names() []string {
	names, _ := fs.Glob(files, "*.bva") // The pattern is well formed.
	for i, file := range names {
		names[i] = Prefix + strings.TrimSuffix(file, ".bva")
	}
	return names
}

// Source returns the text of the named library, and whether there is one.
func Source(name string) (string, bool) {
	base, ok := strings.CutPrefix(name, Prefix)
	text, err := files.ReadFile(base + ".bva")
	return string(text), ok && err == nil
}
