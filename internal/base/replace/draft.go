package replace

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
)

// errNoRename means that a new file cannot stand in for the old one.
var errNoRename = errors.New("a rename cannot replace this file")

// A draft holds the new content of a file. Where the operating system allows it
// has no name, and so vanishes however the process ends.
type draft struct {
	*os.File
	named bool
}

func newDraft(path string) (d draft, err error) {
	err = undisturbed(func() error {
		d.File, err = os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
		d.named = err == nil && os.Remove(path) != nil
		return err
	})
	return d, err
}

func (d draft) discard() {
	_ = d.Close()
	if d.named {
		_ = os.Remove(d.Name())
	}
}

// renameTo puts a copy of the draft at path in one step. Old describes the file there, if any.
func (d draft) renameTo(path string, old fs.FileInfo) error {
	mode, obstacle := fs.FileMode(0o666), error(nil)
	if old != nil {
		mode, obstacle = 0o600, errNoRename
		if now, err := os.Lstat(path); err != nil || !os.SameFile(old, now) || !renewable(path, now) {
			return errNoRename
		}
	}
	heir, err := os.OpenFile(sibling(path), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return cmp.Or(obstacle, err)
	}
	defer os.Remove(heir.Name()) //nolint:errcheck // after a success there is nothing to remove
	if err := cmp.Or(d.fill(heir, old), heir.Close()); err != nil {
		return err
	}
	if err := os.Rename(heir.Name(), path); err != nil {
		return cmp.Or(obstacle, err)
	}
	return nil
}

// fill sets the mode last, since a write or a change of owner may clear some of its bits.
func (d draft) fill(heir *os.File, old fs.FileInfo) error {
	if old != nil && !inherit(heir, old) {
		return errNoRename
	}
	if err := d.copyFrom(0, heir); err != nil {
		return err
	}
	if old != nil && heir.Chmod(old.Mode()) != nil {
		return errNoRename
	}
	return nil
}

// copyInto overwrites a file. It grows the file first, so that a full disk leaves the old content whole.
func (d draft) copyInto(file *os.File) error {
	from, err := d.Stat()
	if err != nil {
		return err
	}
	to, err := file.Stat()
	if err != nil {
		return err
	}
	if err := d.copyFrom(to.Size(), file); err != nil {
		_ = file.Truncate(to.Size())
		return err
	}
	if _, err := io.Copy(io.NewOffsetWriter(file, 0), io.NewSectionReader(d, 0, to.Size())); err != nil {
		return err
	}
	return file.Truncate(from.Size())
}

// copyFrom copies what follows an offset of the draft to the same offset of a file.
func (d draft) copyFrom(offset int64, file *os.File) error {
	for _, f := range []*os.File{d.File, file} {
		if _, err := f.Seek(offset, io.SeekStart); err != nil {
			return err
		}
	}
	_, err := io.Copy(file, d.File)
	return err
}
