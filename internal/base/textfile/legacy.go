package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode"
	"unicode/utf8"
)

// ReadNames is Read for a file whose text outside ASCII is names, which a wrong
// guess at a legacy code page would garble. Text that is not Unicode is read as
// Windows-1252, with a warning, if it passes for Western words. Otherwise it is an error.
func ReadNames(r io.Reader, limit int) (text, warning string, err error) {
	data, err := ReadBytes(r, limit)
	if err != nil {
		return "", "", err
	}
	return DecodeNames(data)
}

// DecodeNames is ReadNames for data that is already in memory.
func DecodeNames(data []byte) (text, warning string, err error) {
	if wideDecoder(data) != nil || utf8.Valid(data) {
		return Decode(data), "", nil
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", "", errors.New("the file is not text; if it is compressed, unpack it first")
	}
	const advice = "save the file as UTF-8"
	first, foreign := strayBytes(data)
	if foreign >= 0 {
		line, word := wordAt(data, foreign)
		return "", "", fmt.Errorf("line %d: %+q is not UTF-8, and its encoding cannot be told; %s", line, word, advice)
	}
	line, word := wordAt(data, first)
	warning = fmt.Sprintf("line %d is not UTF-8, and the encoding Windows-1252 gives the name %q; if that is wrong, %s", line, fromMixed(word), advice)
	return Decode(data), warning, nil
}

// strayBytes returns the offsets of the first byte that is not UTF-8, and of the
// first that is unlike Western text, or -1. There, such bytes are letters and
// come one or two at a time, and a capital does not follow a small letter.
func strayBytes(data []byte) (first, foreign int) {
	first = -1
	for i, run, previous := 0, 0, rune(0); i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if r != utf8.RuneError || size > 1 {
			run = 0
		} else {
			if first < 0 {
				first = i
			}
			r = fromWindows1252(data[i])
			if run++; run > 2 || !unicode.In(r, unicode.Lu, unicode.Ll) || unicode.IsUpper(r) && unicode.IsLower(previous) {
				return first, i
			}
		}
		i, previous = i+size, r
	}
	return first, -1
}

// wordAt returns the line of an offset, and what lies around it up to quotes or line ends, cut short if long.
func wordAt(data []byte, offset int) (line int, word []byte) {
	const reach, ends = 20, "\"\r\n"
	before := data[:offset]
	start := max(bytes.LastIndexAny(before, ends)+1, offset-reach)
	word = data[start:min(len(data), offset+reach)]
	if end := bytes.IndexAny(word, ends); end >= 0 {
		word = word[:end]
	}
	return 1 + max(bytes.Count(before, []byte("\n")), bytes.Count(before, []byte("\r"))), word
}
