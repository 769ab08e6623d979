package replace_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/replace"
)

func TestReplaceIsAllOrNothing(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "file"), filepath.Join(dir, "link")
	if err := errors.Join(os.WriteFile(path, []byte("old"), 0o600), os.Symlink(path, link)); err != nil {
		t.Fatal(err)
	}
	check := func(want string, finish func(*budget.Meter) error) {
		t.Helper()
		var err error
		stopped := budget.Run(t.Context(), 0, func(m *budget.Meter) {
			err = replace.File(link, func(w io.Writer) error {
				_, err := io.WriteString(w, "new")
				return errors.Join(err, finish(m))
			})
		})
		got, _ := os.ReadFile(path)
		files, _ := os.ReadDir(dir)
		if string(got) != want || len(files) != 2 || (errors.Join(err, stopped) == nil) != (want == "new") {
			t.Errorf("got %q among %v, with %v and %v; want %q", got, files, err, stopped, want)
		}
	}
	check("old", func(*budget.Meter) error { return errors.New("failed") })
	check("old", func(m *budget.Meter) error { m.GiveUp("stopped"); return nil })
	check("new", func(*budget.Meter) error { return nil })
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the permissions changed: %v, %v", info, err)
	}
}
