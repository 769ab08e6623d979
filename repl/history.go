package repl

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/internal/base/replace"
	"github.com/bva-lang/bva/parser"
)

const (
	historyLimit = 1000
	// maxHistoryBytes is the size of an entry that still fits a screen for editing.
	maxHistoryBytes = 4000
)

// A history is the entries of this session and earlier ones, a line each. Its
// file is a convenience, so that errors in reading and writing it are ignored.
type history struct {
	path    string // empty if there is no file
	entries []string
}

// historyPath returns where the history is kept, or "" for nowhere.
func historyPath() string {
	if path, ok := os.LookupEnv("BVA_HISTORY"); ok {
		return path
	}
	state := os.Getenv("XDG_STATE_HOME")
	if !filepath.IsAbs(state) {
		home, err := os.UserHomeDir()
		if err != nil {
			return ""
		}
		state = filepath.Join(home, ".local", "state")
	}
	return filepath.Join(state, "bva", "history")
}

func openHistory(path string) *history {
	content, _ := os.ReadFile(path)
	lines := slices.DeleteFunc(pastedLines(string(content)), func(line string) bool { return line == "" })
	h := &history{path, newest(lines)}
	if len(lines) > 2*historyLimit {
		_ = replace.Text(path, strings.Join(h.entries, "\n")+"\n")
	}
	return h
}

func newest(entries []string) []string { return entries[max(0, len(entries)-historyLimit):] }

// add appends to the file at once, so that sessions side by side lose nothing.
func (h *history) add(entry string) {
	line := strings.TrimSpace(parser.OneLine(entry))
	if line == "" || len(line) > maxHistoryBytes || len(h.entries) > 0 && line == h.entries[len(h.entries)-1] {
		return
	}
	h.entries = newest(append(h.entries, line))
	if h.path == "" || os.MkdirAll(filepath.Dir(h.path), 0o700) != nil {
		return
	}
	if file, err := os.OpenFile(h.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600); err == nil {
		_, _ = file.WriteString(line + "\n")
		_ = file.Close()
	}
}
