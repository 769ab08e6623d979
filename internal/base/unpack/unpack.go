// Package unpack reads files that may be compressed, within limits on size, time and memory.
package unpack

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/textfile"
)

// MaxBytes bounds a file, and its text after decompression.
const MaxBytes = 512 << 20

const gzipMagic = "\x1f\x8b"

// compressors are known by the first bytes of a file. Those without unpack are not read.
var compressors = []struct {
	name, magic string
	unpack      func(*budget.Meter, io.Reader) (io.Reader, error)
}{
	{"gzip", gzipMagic, unpackGzip},
	{"bzip2", "BZh", unpackBzip2},
	{"xz", xzMagic, unpackXZ},
	{"zstd", "\x28\xb5\x2f\xfd", nil},
	{"lzma", "\x5d\x00\x00", nil},
	{"lz4", "\x04\x22\x4d\x18", nil},
	{"zip", "PK\x03\x04", nil},
	{"7-Zip", "7z\xbc\xaf", nil},
}

// Read returns all of r, unpacked if it is compressed with gzip, bzip2 or xz.
func Read(m *budget.Meter, r io.Reader) ([]byte, error) {
	if err := textfile.CheckSize(r, MaxBytes); err != nil {
		return nil, err
	}
	buffered := bufio.NewReader(r)
	head, err := buffered.Peek(len(xzMagic))
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	for _, c := range compressors {
		if !strings.HasPrefix(string(head), c.magic) {
			continue
		}
		if c.unpack == nil {
			return nil, fmt.Errorf("the file is compressed with %s, and only gzip, bzip2 and xz are read; unpack it first", c.name)
		}
		var text []byte
		unpacked, err := c.unpack(m, steppingReader{m, buffered})
		if err == nil {
			text, err = textfile.ReadBytes(meteredReader{m, unpacked}, MaxBytes)
		}
		if err != nil {
			return nil, fmt.Errorf("cannot unpack the %s data: %w", c.name, err)
		}
		return text, nil
	}
	if file, ok := r.(fs.File); ok {
		return textfile.ReadBytes(meteredFile{file, meteredReader{m, buffered}}, MaxBytes)
	}
	return textfile.ReadBytes(meteredReader{m, buffered}, MaxBytes)
}

// A meteredFile still tells its size, so that it is read into one buffer that never grows.
type meteredFile struct {
	fs.File
	content meteredReader
}

func (f meteredFile) Read(p []byte) (int, error) { return f.content.Read(p) }

// A meteredReader counts what it reads as kept in memory.
type meteredReader struct {
	meter *budget.Meter
	io.Reader
}

func (r meteredReader) Read(p []byte) (int, error) {
	const most = 1 << 20 // a decompressor fills all of p before the meter can stop it
	n, err := r.Reader.Read(p[:min(len(p), most)])
	r.meter.Alloc(n)
	return n, err
}

// A steppingReader counts what it reads as work, so that data that unpacks to nothing can be interrupted too.
type steppingReader meteredReader

func (r steppingReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	r.meter.Step(n)
	return n, err
}
