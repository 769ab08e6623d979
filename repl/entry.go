package repl

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/parser"
)

const (
	editCommand = ":edit"
	retypeHint  = "The lines before it are kept. Type this line again (Up recalls it), or :edit the entry; Ctrl-C discards it."
	editHint    = "The entry is kept: :edit opens it."
)

// readEntry reads a command, or lines until they make whole statements or can
// no longer do so. With an error it returns the lines that it has.
//
// On a terminal, a line with a mistake is taken back, and those before it stay.
func (s *session) readEntry() (string, error) {
	var entry, refused []string // refused is the entry with the line that was just taken back
	for pasted := false; ; {
		line, err := s.lines.readLine(entry)
		if err != nil {
			return strings.Join(entry, "\n"), err
		}
		if code, ok := cutPrompt(line); ok && !slices.Contains(s.scope.Names(), "bva") { // or else it is a comparison
			line = code
		}
		if len(entry) == 0 && isCommand(line) {
			return line, nil
		}
		if strings.TrimSpace(line) == editCommand {
			if refused != nil {
				entry = refused
			}
			s.last = strings.Join(entry, "\n")
			return editCommand, nil
		}
		if entry, refused = append(entry, line), nil; s.lines.pasting() {
			pasted = true
			continue
		}
		text := strings.Join(entry, "\n")
		switch mistake := syntaxError(text); {
		case mistake != nil && mistake.Incomplete:
			pasted = false
		case mistake != nil && s.lines.interactive() && !pasted && len(entry) > 1 && mistake.Line == len(entry):
			s.reporter.Error(mistake)
			s.reporter.hint(retypeHint)
			s.lines.offer(line)
			entry, refused = entry[:len(entry)-1], entry
		default:
			return text, nil
		}
	}
}

func syntaxError(text string) *parser.Error {
	_, err := parser.Parse(parser.NewSource(sourceName, text))
	at, _ := errors.AsType[*parser.Error](err)
	return at
}

// edit opens the last entry, or the declaration of a name, and runs what the user saves.
func (s *session) edit(ctx context.Context, name string) error {
	text := s.last
	if name != "" {
		if text = s.declarations.find(name); text == "" {
			return fmt.Errorf("there is no declaration of %s to edit; :edit alone opens the last entry", name)
		}
	}
	text, err := edited(text)
	if err != nil || strings.TrimSpace(text) == "" {
		return err
	}
	s.lines.remember(text)
	// A Ctrl-C that was meant for the editor must not stop the entry.
	ctx, stop := signal.NotifyContext(context.WithoutCancel(ctx), os.Interrupt)
	defer stop()
	return s.evaluate(ctx, text)
}

// edited returns the text as the user's editor leaves it.
func edited(text string) (string, error) {
	directory, err := os.MkdirTemp("", "bva-")
	if err != nil {
		return "", fmt.Errorf("cannot make a file to edit: %w", err)
	}
	defer os.RemoveAll(directory) //nolint:errcheck // it is a temporary folder
	path := filepath.Join(directory, "entry.bva")
	if err := os.WriteFile(path, []byte(strings.TrimLeft(text+"\n", "\n")), 0o600); err != nil {
		return "", fileError("write", path, err)
	}
	if err := runEditor(path); err != nil {
		return "", err
	}
	file, err := os.Open(path)
	if err != nil {
		return "", fileError("read", path, err)
	}
	defer file.Close() //nolint:errcheck // it is only read
	text, err = textfile.Read(file, parser.MaxFileSize)
	return strings.TrimRight(text, "\n"), err
}

// runEditor gives the setting to the shell, as git does, since it may have arguments. The path is never part of that text.
func runEditor(path string) error {
	setting := strings.TrimSpace(os.Getenv("VISUAL"))
	if setting == "" {
		setting = strings.TrimSpace(os.Getenv("EDITOR"))
	}
	if setting == "" {
		return errors.New("no editor is set: start bva with one in VISUAL or EDITOR, as in EDITOR=nano bva")
	}
	editor := exec.Command("/bin/sh", "-c", `trap : INT; `+setting+` "$@"`, "sh", path)
	if runtime.GOOS == "windows" {
		words := strings.Fields(setting)
		editor = exec.Command(words[0], append(words[1:], path)...)
	}
	if editor.Stdout, editor.Stderr = os.Stdout, os.Stderr; IsTerminal(os.Stdin) {
		editor.Stdin = os.Stdin
	}
	if err := editor.Run(); err != nil {
		return fmt.Errorf("the editor %q failed (%w), so nothing was run", setting, err)
	}
	return nil
}
