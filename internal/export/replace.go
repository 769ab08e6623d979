package export

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// ReplaceText is [Replace] for a text that is at hand.
func ReplaceText(path, text string) error {
	return Replace(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// Replace makes what write produces the content of the file, once it is complete.
// If write fails or panics, the file stays as it was and no other is left behind.
//
// A symbolic link is followed, and an existing file keeps its permissions. A
// device or a pipe is written directly. Errors do not repeat the path.
func Replace(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		return withoutPath(fill(path, 0, write))
	}
	draft := filepath.Join(filepath.Dir(path), ".bva-"+rand.Text())
	defer os.Remove(draft) //nolint:errcheck // after a success there is nothing to remove
	err = fill(draft, os.O_CREATE|os.O_EXCL, write)
	if err == nil && old != nil {
		err = os.Chmod(draft, old.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(draft, path)
	}
	return withoutPath(err)
}

func fill(path string, flags int, write func(io.Writer) error) (err error) {
	file, err := os.OpenFile(path, os.O_WRONLY|flags, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		if closing := file.Close(); err == nil {
			err = closing
		}
	}()
	return write(file)
}

func withoutPath(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	if failure, ok := errors.AsType[*os.LinkError](err); ok {
		return failure.Err
	}
	return err
}
