package lsp

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/parser"
)

const (
	maxMessage = parser.MaxFileSize
	maxHeader  = 256 // the bytes that are kept of the end of a line
)

var errHeader = fmt.Errorf("a message needs a Content-Length of at most %d bytes", maxMessage)

// Serve answers the messages of in until the client exits or the stream ends. After a bad header it goes on at the next good one.
func Serve(in io.Reader, out io.Writer) error {
	s, r := NewServer(), bufio.NewReader(in)
	for !s.exited {
		var replies [][]byte
		switch data, err := readMessage(r); {
		case errors.Is(err, io.EOF):
			return nil
		case errors.Is(err, errHeader):
			replies = [][]byte{refusal(parseError, err.Error())}
		case err != nil:
			return err
		default:
			replies = s.Handle(data)
		}
		for _, reply := range replies {
			if _, err := fmt.Fprintf(out, "Content-Length: %d\r\n\r\n%s", len(reply), reply); err != nil {
				return err
			}
		}
	}
	if !s.shutDown {
		return errors.New("the editor sent exit before shutdown")
	}
	return nil
}

func readMessage(r *bufio.Reader) ([]byte, error) {
	length := int64(-1)
	for started := false; ; {
		line, err := readLine(r)
		if err != nil {
			return nil, err
		}
		if line == "" && started {
			break
		}
		started = line != ""
		// The body of a refused message may come before the name.
		const name = "content-length:"
		if i := strings.LastIndex(line, name); i >= 0 {
			if length, err = strconv.ParseInt(strings.TrimSpace(line[i+len(name):]), 10, 64); err != nil {
				length = -1
			}
		}
	}
	if length < 0 || length > maxMessage {
		return nil, errHeader
	}
	return io.ReadAll(io.LimitReader(r, length))
}

// readLine returns the end of the next line, trimmed and in lower case.
func readLine(r *bufio.Reader) (string, error) {
	for line := ""; ; {
		part, err := r.ReadSlice('\n')
		line += string(part)
		line = line[max(0, len(line)-maxHeader):]
		if !errors.Is(err, bufio.ErrBufferFull) {
			return strings.ToLower(strings.TrimSpace(line)), err
		}
	}
}
