// Package textfile turns text files, as editors save them, into plain UTF-8.
package textfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/bva-lang/bva/internal/base/memory"
)

// EscapeAdvice is the message for an escape character where no text can have one.
const EscapeAdvice = "unexpected escape character: remove the terminal's colour codes from the file"

// TooLargeError reports input of more than Limit bytes.
type TooLargeError struct{ Limit int }

func (e *TooLargeError) Error() string {
	if e.Limit%(1<<20) == 0 {
		return fmt.Sprintf("the file is too large: the limit is %d MiB", e.Limit>>20)
	}
	return fmt.Sprintf("the file is too large: the limit is %d bytes", e.Limit)
}

// Read decodes all of r as Decode does. Past limit bytes it returns a
// *TooLargeError, without reading if r is a file that knows its size.
func Read(r io.Reader, limit int) (string, error) {
	data, err := ReadBytes(r, limit)
	return Decode(data), err
}

// ReadBytes is Read without the decoding.
func ReadBytes(r io.Reader, limit int) ([]byte, error) {
	if err := CheckSize(r, limit); err != nil {
		return nil, err
	}
	size := knownSize(r)
	if err := memory.Check(copies * size); err != nil {
		return nil, err
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := data.ReadFrom(&roomReader{Reader: io.LimitReader(r, int64(limit)+1), known: size}); err != nil {
		return nil, err
	}
	if data.Len() > limit {
		return nil, &TooLargeError{limit}
	}
	return data.Bytes(), nil
}

// CheckSize returns a *TooLargeError if r is a file that is known to have more
// than limit bytes. It is for callers that wrap r, which hides its size from Read.
func CheckSize(r io.Reader, limit int) error {
	if knownSize(r) > int64(limit) {
		return &TooLargeError{limit}
	}
	return nil
}

// copies is how many times over a text is in memory while it is read and decoded.
const copies = 2

// A roomReader fails once it is past the known size and what it has read could not be copied.
type roomReader struct {
	io.Reader
	known, read int64
}

func (r *roomReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if r.read += int64(n); err == nil && r.read > r.known {
		err = memory.Check(copies * r.read)
	}
	return n, err
}

func knownSize(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// Decode returns data as valid UTF-8 with "\n" line ends and no byte-order mark.
//
// It recognises UTF-16 and UTF-32 by their mark, and UTF-16 also by its zero
// bytes. Anything else is UTF-8, in which stray bytes are read as
// Windows-1252, which extends Latin-1. A closing Ctrl-Z, which DOS tools append,
// is dropped.
func Decode(data []byte) string {
	text := strings.TrimPrefix(toUTF8(data), "\ufeff")
	text = strings.TrimSuffix(text, "\x1a")
	text = strings.ReplaceAll(text, "\r\n", "\n")
	return strings.ReplaceAll(text, "\r", "\n")
}

func toUTF8(data []byte) string {
	if decode := wideDecoder(data); decode != nil {
		return decode()
	}
	if utf8.Valid(data) {
		return string(data)
	}
	return fromMixed(data)
}

// wideDecoder returns nil unless data is UTF-16 or UTF-32.
func wideDecoder(data []byte) func() string {
	switch head := string(data[:min(len(data), 4)]); {
	case head == "\xff\xfe\x00\x00":
		return func() string { return fromUTF32(data, binary.LittleEndian) }
	case head == "\x00\x00\xfe\xff":
		return func() string { return fromUTF32(data, binary.BigEndian) }
	case strings.HasPrefix(head, "\xff\xfe"), mostlyZero(data, 1):
		return func() string { return fromUTF16(data, binary.LittleEndian) }
	case strings.HasPrefix(head, "\xfe\xff"), mostlyZero(data, 0):
		return func() string { return fromUTF16(data, binary.BigEndian) }
	}
	return nil
}

// mostlyZero reports whether, near the start, most pairs of bytes have their
// one zero at the given offset, as ASCII has in UTF-16.
func mostlyZero(data []byte, offset int) bool {
	pairs, zeros := min(len(data)/2, 256), 0
	for i := range pairs {
		if data[2*i+offset] == 0 && data[2*i+1-offset] != 0 {
			zeros++
		}
	}
	return len(data)%2 == 0 && 2*zeros > pairs
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units)) + truncation(len(data)%2)
}

func fromUTF32(data []byte, order binary.ByteOrder) string {
	runes := make([]rune, len(data)/4)
	for i := range runes {
		runes[i] = rune(order.Uint32(data[4*i:]))
	}
	return string(runes) + truncation(len(data)%4)
}

// truncation stands for the bytes of an incomplete last character, so that a
// file that was cut short does not pass for a whole one.
func truncation(leftOver int) string {
	if leftOver == 0 {
		return ""
	}
	return string(utf8.RuneError)
}

func fromMixed(data []byte) string {
	var text strings.Builder
	text.Grow(len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size == 1 {
			r = fromWindows1252(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// fromWindows1252 matters for 0x85, an ellipsis, which Latin-1 would turn into
// a line end. Unassigned bytes keep their number, so that nothing is lost.
func fromWindows1252(b byte) rune {
	if r := charmap.Windows1252.DecodeByte(b); r != utf8.RuneError {
		return r
	}
	return rune(b)
}
