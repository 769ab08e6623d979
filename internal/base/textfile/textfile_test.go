package textfile

import (
	"errors"
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	for _, c := range []struct{ name, data, want string }{
		{"empty", "", ""},
		{"UTF-8 mark", "\xef\xbb\xbfé", "é"},
		{"line ends", "a\r\nb\rc\n\x1a", "a\nb\nc\n"},
		{"Latin-1 among UTF-8", "caf\xe9 é \ufffd", "café é \ufffd"},
		{"Windows-1252", "# so\x85 \x96 \x81", "# so… – \u0081"},
		{"UTF-16LE", "\xff\xfea\x00\x92\x21\r\x00\n\x00", "a→\n"},
		{"UTF-16BE", "\xfe\xff\x00a\xd8\x35\xdc\x65", "a𝑥"},
		{"UTF-16LE unmarked", "a\x00b\x00", "ab"},
		{"UTF-16BE unmarked", "\x00a\x00b", "ab"},
		{"UTF-16 cut short", "\xff\xfe1\x002", "1\ufffd"},
		{"UTF-32LE", "\xff\xfe\x00\x00a\x00\x00\x00", "a"},
		{"UTF-32BE", "\x00\x00\xfe\xff\x00\x00\x00a", "a"},
	} {
		if got := Decode([]byte(c.data)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestReadLimit(t *testing.T) {
	if got, err := Read(strings.NewReader("a\r\n"), 3); got != "a\n" || err != nil {
		t.Errorf("at the limit: got %q, %v", got, err)
	}
	_, err := Read(strings.NewReader("abcd"), 3)
	if tooLarge, ok := errors.AsType[*TooLargeError](err); !ok || tooLarge.Limit != 3 {
		t.Errorf("past the limit: got %v", err)
	}
}
