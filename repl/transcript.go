package repl

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/internal/base/replace"
)

// A transcript is what a session has run without error.
type transcript struct {
	steps []step
	saved []string // the files that it was written to
}

// A step is either code or a file that was loaded.
type step struct{ code, file string }

func (t *transcript) addCode(codes ...string) {
	for _, code := range codes {
		t.steps = append(t.steps, step{code: code})
	}
}

func (t *transcript) addFile(file string) {
	if last := len(t.steps) - 1; last < 0 || t.steps[last].file != file {
		t.steps = append(t.steps, step{file: file})
	}
}

// script returns the steps as a script in the given directory. A load becomes an import.
func (t *transcript) script(directory string) string {
	var script strings.Builder
	for _, step := range t.steps {
		if step.file != "" {
			step.code = "import " + strconv.Quote(filepath.ToSlash(relativeTo(directory, step.file)))
		}
		script.WriteString(step.code + "\n")
	}
	return script.String()
}

func relativeTo(directory, file string) string {
	directory, _ = filepath.Abs(directory)
	file, _ = filepath.Abs(file)
	if relative, err := filepath.Rel(directory, file); err == nil {
		return relative
	}
	return file
}

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// save replaces only a file that this session wrote.
func (s *session) save(ctx context.Context, file string) error {
	own := slices.ContainsFunc(s.saved, func(other string) bool { return sameFile(file, other) })
	if _, err := os.Stat(file); err == nil && !own && !s.hasLoaded(file) {
		return fmt.Errorf("%s exists; :save! %[1]s replaces it", file)
	}
	return s.overwrite(ctx, file)
}

func (s *session) overwrite(_ context.Context, file string) error {
	switch {
	case len(s.steps) == 0:
		return errors.New("there is nothing to save yet")
	case s.hasLoaded(file):
		return fmt.Errorf("%s is loaded, so the saved script would import it; choose another name", file)
	}
	if err := replace.Text(file, s.script(filepath.Dir(file))); err != nil {
		return fileError("save", file, err)
	}
	s.saved = append(s.saved, file)
	s.println("saved " + file)
	return nil
}
