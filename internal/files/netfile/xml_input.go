package netfile

import (
	"io"
	"strings"
)

// An xmlInput feeds a decoder one piece: a tag, a text or a comment.
// It keeps the limits on a piece. It also blanks comments, in which people write "--" though XML forbids it.
type xmlInput struct {
	*source
	at, piece          int // the next byte, and the start of its piece
	blankFrom, blankTo int
}

// newXMLInput looks at the piece that starts at the offset, before the decoder does.
func newXMLInput(s *source, at int) *xmlInput {
	in := &xmlInput{source: s, at: at, piece: at}
	switch rest := in.text[at:min(len(in.text), at+maxPiece)]; {
	case strings.HasPrefix(rest, "<!--"):
		in.blankFrom, in.blankTo = at+len("<!--"), len(in.text)
		if length := strings.Index(rest[len("<!--"):], "-->"); length >= 0 {
			in.blankTo = in.blankFrom + length
		}
	case len(rest) > 1 && rest[0] == '<' && rest[1] != '!' && rest[1] != '?' && hasTooManyAttributes(rest[1:]):
		in.fail(at, "this tag has too many attributes: the limit is %d", maxAttributes)
	}
	return in
}

// hasTooManyAttributes takes the text from the name of a tag on.
func hasTooManyAttributes(tag string) bool {
	if length := strings.IndexByte(tag, '<'); length >= 0 && length < maxAttributes {
		return false
	}
	for range maxAttributes + 1 {
		i := strings.IndexAny(tag, `"'>`)
		if i < 0 || tag[i] == '>' {
			return false
		}
		_, tag, _ = strings.Cut(tag[i+1:], tag[i:i+1])
	}
	return true
}

func (in *xmlInput) ReadByte() (byte, error) {
	at := in.at
	if at == len(in.text) {
		return 0, io.EOF
	}
	if at-in.piece > maxPiece {
		in.tooLong(in.piece)
	}
	if in.at++; at < in.blankTo && at >= in.blankFrom {
		return ' ', nil
	}
	return in.text[at], nil
}

// Read makes the input an [io.Reader]. The decoder calls only ReadByte.
func (in *xmlInput) Read(p []byte) (n int, err error) {
	for ; n < len(p); n++ {
		if p[n], err = in.ReadByte(); err != nil {
			break
		}
	}
	return n, err
}

func (s *source) tooLong(at int) {
	s.fail(at, "this tag, text or comment is too long: the limit is %d MiB", maxPiece>>20)
}
