package repl

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/chzyer/readline"
)

// A keyboard stands between the terminal and readline, and makes up for what
// that lacks or gets wrong: pastes, Delete, Home, End, Ctrl-C, Ctrl-L and Ctrl-Z.
//
// It hands over one key at a time, so readline never reads past the end of a line.
type keyboard struct {
	keys     *bufio.Reader
	terminal *terminal
	unread   string      // the rest of the key being handed over
	changes  chan change // one for each changeKey handed over
	pasted   []string    // the lines of a paste after its first; the last is unfinished
}

// A change edits the line at the cursor.
type change func(before, after []rune) (newBefore, newAfter []rune)

// changeKey means nothing to readline or the terminal. It makes readline call
// OnChange, the only place where its line can be edited safely.
const changeKey = '\x1f'

const (
	pasteStart = "[200~"
	pasteEnd   = "\x1b[201~"
	deleteKey  = "[3~"
	// passedControls are the control keys that go to readline as they are.
	// Ctrl-T is not one: on a line of one character it leads to a panic.
	passedControls = "\x01\x02\x04\x05\x06\x07\b\t\n\v\r\x0e\x10\x12\x15\x17\x19\x7f"
)

func newKeyboard(keys io.Reader, t *terminal) *keyboard {
	return &keyboard{keys: bufio.NewReader(keys), terminal: t, changes: make(chan change, 1)}
}

func (k *keyboard) Close() error { return nil }

func (k *keyboard) Read(p []byte) (n int, err error) {
	for k.unread == "" {
		if k.unread, err = k.readKey(); err != nil {
			return 0, err
		}
	}
	n = copy(p, k.unread)
	k.unread = k.unread[n:]
	return n, nil
}

// readKey returns what readline is to see of the next key, which may be nothing.
func (k *keyboard) readKey() (string, error) {
	r, _, err := k.keys.ReadRune()
	switch {
	case err != nil:
		return "", err
	case r == readline.CharEsc:
		return k.readEscape()
	case r == readline.CharTab && k.keys.Buffered() > 0:
		return " ", nil // Only a paste that the terminal did not mark comes so fast.
	case r == readline.CharInterrupt: // By itself it would only close a list of completions, or a search.
		return string([]rune{readline.CharBell, r}), nil
	case r == readline.CharCtrlL:
		fmt.Print(eraseScreen)
		return string(r), nil
	case r == readline.CharCtrlZ:
		return k.insert(""), k.terminal.suspend()
	case unicode.IsControl(r) && !strings.ContainsRune(passedControls, r):
		return "", nil
	}
	return string(r), nil
}

func (k *keyboard) readEscape() (string, error) {
	sequence, err := k.readSequence()
	switch sequence {
	case pasteStart:
		return k.readPaste()
	case deleteKey: // readline takes it for Ctrl-D, which leaves.
		return k.request(func(before, after []rune) ([]rune, []rune) { return before, after[min(1, len(after)):] }), err
	case "[1~", "[7~", "[H", "OH":
		return string(rune(readline.CharLineStart)), err
	case "[4~", "[8~", "[F", "OF":
		return string(rune(readline.CharLineEnd)), err
	case "[1;5D", "[1;3D":
		return "\x1bb", err
	case "[1;5C", "[1;3C":
		return "\x1bf", err
	case "[A", "[B", "[C", "[D", "OA", "OB", "OC", "OD", "b", "f", "d", "\x7f":
		return "\x1b" + sequence, err
	}
	return "", err
}

// readSequence returns what follows an escape, or "" if that is a key of its own.
func (k *keyboard) readSequence() (string, error) {
	next, err := k.keys.Peek(1)
	if err != nil || !bytes.ContainsAny(next, "[Obfd\x7f") {
		return "", err
	}
	for sequence := ""; ; {
		b, err := k.keys.ReadByte()
		if sequence += string(rune(b)); err != nil || sequence != "[" && sequence != "O" && (b < '0' || b > ';') {
			return sequence, err
		}
	}
}

// readPaste enters the first line of a paste, and keeps the others.
func (k *keyboard) readPaste() (string, error) {
	var paste strings.Builder
	for !strings.HasSuffix(paste.String(), pasteEnd) {
		part, err := k.keys.ReadString('~')
		if err != nil {
			return "", err
		}
		paste.WriteString(part)
	}
	lines := withoutPrompts(pastedLines(strings.TrimSuffix(paste.String(), pasteEnd)))
	if len(lines) > 1 {
		k.pasted = lines[1:]
		return k.insert(lines[0]) + "\r", nil
	}
	if len(lines[0]) < 80 {
		return strings.ReplaceAll(lines[0], "\t", " "), nil // As keys, it can also be searched for.
	}
	return k.insert(lines[0]), nil
}

// pastedLines drops the control characters that would act on the terminal.
func pastedLines(paste string) []string {
	paste = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(paste)
	return strings.Split(strings.Map(dropControl, paste), "\n")
}

func dropControl(r rune) rune {
	if unicode.IsControl(r) && r != '\n' && r != '\t' {
		return -1
	}
	return r
}

// takePasted returns the next line of a paste, and whether it came with its end.
func (k *keyboard) takePasted() (line string, whole bool) {
	if len(k.pasted) > 0 {
		line, k.pasted = k.pasted[0], k.pasted[1:]
	}
	return line, len(k.pasted) > 0
}

func (k *keyboard) pastingCode() bool {
	return len(k.pasted) > 0 && !isCommand(k.pasted[0]) && (len(k.pasted) > 1 || strings.TrimSpace(k.pasted[0]) != "")
}

// insert adds text in one step, where readline would redraw the line for each character.
func (k *keyboard) insert(text string) string {
	return k.request(func(before, after []rune) ([]rune, []rune) { return slices.Concat(before, []rune(text)), after })
}

// request returns the key that makes readline apply c.
func (k *keyboard) request(c change) string {
	k.changes <- c
	return string(changeKey)
}

// OnChange implements readline.Listener.
func (k *keyboard) OnChange(line []rune, pos int, key rune) (newLine []rune, newPos int, changed bool) {
	if key != changeKey {
		return nil, 0, false
	}
	apply := <-k.changes
	if pos == 0 || line[pos-1] != changeKey {
		return nil, 0, false // A search took the key, and holds places in the line.
	}
	before, after := apply(line[:pos-1], line[pos:])
	return slices.Concat(before, after), len(before), true
}
