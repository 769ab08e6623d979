// Package replace replaces the content of a file whole, or not at all.
package replace

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// maxLinks bounds a chain of symbolic links.
const maxLinks = 255

var errReadOnly = errors.New("the file is read-only")

// Text is [File] for a text that is at hand.
func Text(path, text string) error {
	return File(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// File makes what write produces the content of the file, once it is complete.
// If write fails or panics, or a signal ends the process meanwhile, the file
// stays as it was and no other is left behind.
//
// A symbolic link is followed, even to a file that does not exist yet. An
// existing file keeps its owner, mode, attributes and hard links, and a read-only
// one is refused. A device or a pipe is written directly. Errors do not repeat the path.
func File(path string, write func(io.Writer) error) error {
	return withoutPath(replace(path, write))
}

// FileAndFolders is [File] that first creates the missing folders of the path. If it fails, it removes them again.
func FileAndFolders(path string, write func(io.Writer) error) error {
	var created []string
	defer func() {
		for _, folder := range slices.Backward(created) {
			_ = os.Remove(folder) // it stays if another program has put a file in it
		}
	}()
	for i := 1; i < len(path); i++ {
		if os.IsPathSeparator(path[i]) {
			if _, err := os.Stat(path[:i]); !errors.Is(err, fs.ErrNotExist) {
				continue
			}
			if err := os.Mkdir(path[:i], 0o777); err == nil { //nolint:gosec // the umask decides
				created = append(created, path[:i])
			} else if !errors.Is(err, fs.ErrExist) {
				return withoutPath(err)
			}
		}
	}
	err := File(path, write)
	if err == nil {
		created = nil
	}
	return err
}

func replace(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !old.Mode().IsRegular():
		return withFile(path, func(device *os.File) error { return write(device) })
	case old.Mode().Perm()&0o222 == 0: // the superuser could open it all the same
		return errReadOnly
	default:
		if err := withFile(path, func(*os.File) error { return nil }); err != nil {
			return err
		}
	}
	target, err := followLinks(path)
	if err != nil {
		return err
	}
	d, err := newDraft(sibling(target))
	if err != nil && old != nil { // a file may be writable in a folder that is not
		d, err = newDraft(sibling(os.TempDir() + string(filepath.Separator)))
	}
	if err != nil {
		return err
	}
	defer d.discard()
	if err := write(d.File); err != nil {
		return err
	}
	return undisturbed(func() error {
		err := d.renameTo(target, old)
		if errors.Is(err, errNoRename) {
			return withFile(path, d.copyInto)
		}
		return err
	})
}

// followLinks returns the path at the end of a chain of symbolic links. It does
// not clean paths, since ".." after a link to a folder does not undo that link.
func followLinks(path string) (string, error) {
	for range maxLinks {
		if info, err := os.Lstat(path); err != nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, nil //nolint:nilerr // the file is new, or creating it reports the fault
		}
		next, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if folder, _ := filepath.Split(path); !filepath.IsAbs(next) {
			next = folder + next
		}
		path = next
	}
	return "", errors.New("too many levels of symbolic links")
}

// sibling returns an unused path in the folder of the given one.
func sibling(path string) string {
	folder, _ := filepath.Split(path)
	return folder + ".bva-" + rand.Text()
}

// withFile opens an existing file for writing, without emptying it.
func withFile(path string, use func(*os.File) error) (err error) {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer func() {
		if closing := file.Close(); err == nil {
			err = closing
		}
	}()
	return use(file)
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
