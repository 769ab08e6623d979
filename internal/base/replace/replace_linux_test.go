package replace_test

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/bva-lang/bva/internal/base/replace"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// oldFile returns a file that is alone in its folder.
func oldFile(t *testing.T, mode os.FileMode) string {
	path := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(path, []byte("old"), mode), os.Chmod(path, mode))
	return path
}

func checkFolder(t *testing.T, path, want string, files int) {
	t.Helper()
	got, err := os.ReadFile(path)
	if entries, _ := os.ReadDir(filepath.Dir(path)); err != nil || string(got) != want || len(entries) != files {
		t.Errorf("got %q, %v among %v; want %q among %d", got, err, entries, want, files)
	}
}

func TestReplaceRefusesAReadOnlyFile(t *testing.T) {
	path := oldFile(t, 0o444)
	if replace.Text(path, "new") == nil {
		t.Error("no error")
	}
	checkFolder(t, path, "old", 1)
}

func TestReplaceWritesThroughDanglingLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.MkdirAll("a/b", 0o700), os.Symlink("a/b", "short"), os.Symlink("../file", "a/b/link"), os.Symlink("short/link", "first"))
	must(t, replace.Text("first", "new"), os.Symlink("loop", "loop"))
	checkFolder(t, "a/file", "new", 2)
	if replace.Text("loop", "new") == nil {
		t.Error("a loop of links was replaced")
	}
}

func TestReplaceKeepsHardLinks(t *testing.T) {
	path := oldFile(t, 0o600)
	must(t, os.Link(path, path+"2"))
	for _, text := range []string{"longer than before", "short", "equal", ""} {
		must(t, replace.Text(path, text))
		checkFolder(t, path+"2", text, 2)
	}
}

func TestReplaceKeepsOwnerAndMode(t *testing.T) {
	path := oldFile(t, 0o764)
	if os.Getuid() == 0 {
		_ = os.Chown(path, 1234, 5678) // a container may not have these
	}
	var before, after syscall.Stat_t
	must(t, syscall.Stat(path, &before), replace.Text(path, "new"), syscall.Stat(path, &after))
	if before.Uid != after.Uid || before.Gid != after.Gid || before.Mode != after.Mode {
		t.Errorf("%+v became %+v", before, after)
	}
	checkFolder(t, path, "new", 1)
}

func TestReplaceKeepsAttributes(t *testing.T) {
	path := oldFile(t, 0o600)
	if err := syscall.Setxattr(path, "user.note", []byte("kept"), 0); err != nil {
		t.Skip("no extended attributes:", err)
	}
	must(t, replace.Text(path, "new"))
	_, err := syscall.Getxattr(path, "user.note", nil)
	must(t, err)
}

func TestASignalLeavesNoDraft(t *testing.T) {
	if path := os.Getenv("BVA_TEST_REPLACE"); path != "" {
		must(t, replace.File(path, func(w io.Writer) error {
			for _, out := range []io.Writer{w, os.Stdout} {
				_, _ = io.WriteString(out, "half")
			}
			time.Sleep(time.Minute)
			return nil
		}))
		return
	}
	for _, signal := range []os.Signal{syscall.SIGTERM, syscall.SIGKILL} {
		path := oldFile(t, 0o600)
		cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run="+t.Name())
		cmd.Env = append(os.Environ(), "BVA_TEST_REPLACE="+path)
		out, err := cmd.StdoutPipe()
		must(t, err, cmd.Start())
		_, err = out.Read(make([]byte, 4))
		if must(t, err, cmd.Process.Signal(signal)); cmd.Wait() == nil {
			t.Errorf("%v was ignored", signal)
		}
		checkFolder(t, path, "old", 1)
	}
}

// A canceller cancels at the first write.
