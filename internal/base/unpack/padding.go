package unpack

import (
	"bufio"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"io"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
)

// Tapes, tar and some downloads pad a file with zeros, which gzip and bzip2 accept and Go's decoders do not.

var errTrailing = errors.New("other data follows its end")

// skipZeros returns io.EOF if only zeros are left.
func skipZeros(r *bufio.Reader) error {
	for {
		if b, err := r.ReadByte(); err != nil {
			return err
		} else if b != 0 {
			return r.UnreadByte()
		}
	}
}

// A gzipReader reads the members of a file one after the other.
type gzipReader struct {
	packed *bufio.Reader
	member *gzip.Reader
}

func unpackGzip(_ *budget.Meter, r io.Reader) (io.Reader, error) {
	packed := bufio.NewReader(r)
	member, err := gzip.NewReader(packed)
	return gzipReader{packed, member}, err
}

func (r gzipReader) Read(p []byte) (int, error) {
	r.member.Multistream(false)
	n, err := r.member.Read(p)
	if !errors.Is(err, io.EOF) {
		return n, err
	}
	if err := skipZeros(r.packed); err != nil {
		return n, err
	}
	if next, _ := r.packed.Peek(1); next[0] != gzipMagic[0] {
		return n, errTrailing
	}
	return n, r.member.Reset(r.packed)
}

// errNoStream is what the decoder of bzip2 says of two bytes that follow a whole stream and do not start another.
const errNoStream = bzip2.StructuralError("bad magic value in continuation file")

// A bzip2Reader takes errNoStream for the end, if the two bytes and all after them are zeros.
type bzip2Reader struct {
	packed  *lastBytes
	decoder io.Reader
}

// unpackBzip2 pads every file, so that a single zero does not look like a stream that was cut off.
func unpackBzip2(_ *budget.Meter, r io.Reader) (io.Reader, error) {
	packed := &lastBytes{Reader: bufio.NewReader(io.MultiReader(r, strings.NewReader("\x00\x00")))}
	return bzip2Reader{packed, bzip2.NewReader(packed)}, nil
}

func (r bzip2Reader) Read(p []byte) (int, error) {
	n, err := r.decoder.Read(p)
	if !errors.Is(err, errNoStream) {
		return n, err
	}
	if err := skipZeros(r.packed.Reader); err != nil && r.packed.two == 0 {
		return n, err
	}
	return n, errTrailing
}

// lastBytes remembers what ReadByte returned.
type lastBytes struct {
	*bufio.Reader
	two uint16
}

func (r *lastBytes) ReadByte() (byte, error) {
	b, err := r.Reader.ReadByte()
	r.two = r.two<<8 | uint16(b)
	return b, err
}
