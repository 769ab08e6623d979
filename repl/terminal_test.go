//go:build unix

package repl

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/chzyer/readline"
	"github.com/creack/pty"

	"github.com/bva-lang/bva/eval"
)

// TestMain makes the test binary a prompt when a test starts it as one.
func TestMain(m *testing.M) {
	style, isPrompt := os.LookupEnv("BVA_TEST_PROMPT")
	if !isPrompt {
		os.Exit(m.Run())
	}
	colored := style == "color"
	if err := Run(eval.New(eval.Options{Output: os.Stdout, Color: colored}), Reporter{os.Stderr, colored}, "", nil); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
}

// A user sits at a prompt on a pseudo-terminal.
type user struct {
	*testing.T
	process  *exec.Cmd
	keyboard *os.File
	screen   *bufio.Reader
	tty      *os.File
	found    readline.State
}

func sitDown(t *testing.T, env ...string) *user {
	keyboard, tty, err := pty.Open()
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	// A prompt that hangs is killed, which ends the wait for its output.
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	context.AfterFunc(ctx, func() { _, _ = tty.Close(), keyboard.Close() })
	t.Cleanup(cancel)
	u := &user{T: t, process: exec.CommandContext(ctx, os.Args[0]), keyboard: keyboard, screen: bufio.NewReader(keyboard), tty: tty}
	u.found = u.mode()
	u.process.Env = append([]string{"BVA_TEST_PROMPT=", "TERM=xterm", "HOME=" + t.TempDir()}, env...)
	u.process.Stdin, u.process.Stdout, u.process.Stderr = tty, tty, tty
	u.process.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	u.must(u.process.Start())
	u.sees("bva> ")
	return u
}

func (u *user) must(err error) {
	u.Helper()
	if err != nil {
		u.Fatal(err)
	}
}

func (u *user) mode() readline.State {
	state, err := readline.GetState(int(u.tty.Fd()))
	u.must(err)
	return *state
}

// sees reads until the texts have appeared in order, and returns all that it read.
func (u *user) sees(texts ...string) string {
	u.Helper()
	var seen strings.Builder
	for _, text := range texts {
		for from := seen.Len(); !strings.HasSuffix(seen.String()[from:], text); {
			b, err := u.screen.ReadByte()
			if err != nil {
				u.Fatalf("waiting for %q: %v after %q", text, err, &seen)
			}
			seen.WriteByte(b)
		}
	}
	return seen.String()
}

func (u *user) types(keys string, thenSees ...string) {
	u.Helper()
	_, err := io.WriteString(u.keyboard, keys)
	u.must(err)
	u.sees(thenSees...)
}

// enters types a line, and returns the output up to the next prompt.
func (u *user) enters(keys string) string {
	u.Helper()
	u.types(keys+"\r", unmarkPastes)
	return strings.ReplaceAll(strings.TrimSuffix(u.sees(markPastes), markPastes), "\r", "")
}

func (u *user) gets(keys, want string) {
	u.Helper()
	if got := u.enters(keys); !strings.HasSuffix(got, want) {
		u.Errorf("%q: got %q, want it to end in %q", keys, got, want)
	}
}

func (u *user) leaves(keys string) {
	u.Helper()
	u.types(keys, unmarkPastes)
	u.must(u.process.Wait())
}

func paste(text string) string { return "\x1b" + pasteStart + text + pasteEnd }

func TestEntryOfSeveralLines(t *testing.T) {
	u := sitDown(t)
	u.types("system S {\r", "...> ")
	u.enters("init p(2)")
	u.enters("}")
	u.gets("values(S.p)", "{2}\n")
	u.types("print(1,\r", "...> ")
	u.types("\x03", markPastes)
	u.gets("6 * 7", "42\n")
}

func TestPastedBlockIsOneEntry(t *testing.T) {
	u := sitDown(t)
	u.types(paste("if\tfalse {\r\n\t1\r\n}\r\nelse { 6 * 7 }\r\n:list\r\n"), "42\r\n", "nothing is declared", markPastes)
	u.types(paste("let a = 4\na * 1"), "...> a * 1")
	u.gets("1", "44\n")
	u.gets("len("+paste(`"`+strings.Repeat("é", 5000)+`"`)+")", "5000\n")
	u.types("let\tb = 5\rb * 11\r", "55\r\n") // as a terminal that marks no pastes sends it
}

func TestTabCompletes(t *testing.T) {
	u := sitDown(t)
	u.enters("system S { init alpha(3); alpha -> also }")
	u.types("witn\t", "witness")
	u.types("\x15values(S.al\t", "alpha", "also")
	u.types("p\t", "S.alpha")
	u.types(", time\t", "timeout = ")
	u.gets("60)", "{3}\n")
}

func TestInterruptDiscardsDespiteCompletions(t *testing.T) {
	u := sitDown(t)
	u.enters("let alpha = 1; let also = 2")
	for _, selects := range []bool{false, true} {
		u.enters("print(1,")
		u.types("al\t", "also")
		if selects {
			u.types("\t", "also")
		}
		u.types("\x03", markPastes, "bva> ")
		u.gets("6 * 7", "42\n")
	}
}

func TestPastedScreenRunsWhatWasTyped(t *testing.T) {
	u := sitDown(t)
	u.types(paste("bva> system S {\n...>   init p(6 * 7)\n...> }\nbva> values(S.p)\n{0.. nonsense\nbva> :list S\nold\n"),
		"{42}\r\n", "  init p(6 * 7)\r\n}\r\n", markPastes)
	u.types(paste("bva> sum([\n50, 5])\n"), "55\r\n", markPastes)
}

func TestEditingKeys(t *testing.T) {
	u := sitDown(t)
	u.gets("\x1b[3~\x00\x1f12\x1b[1~\x1b[3~4\x1b[4~0", "420\n")
	u.types("\x12x\x07\x0c6\x1a", eraseScreen, unmarkPastes, markPastes)
	u.gets("7", "67\n")
	u.gets("1\x14\x17\x7f8", "8\n")
}

func TestHistoryOutlivesTheSession(t *testing.T) {
	home := t.TempDir()
	u := sitDown(t, "HOME="+home)
	for _, line := range []string{"sum([600, # first", "66])", "1 + 1"} {
		u.enters(line)
	}
	u.leaves("\x04")

	u = sitDown(t, "HOME="+home)
	u.gets("\x1b[A", "2\n")
	u.gets("\x12SUM", "666\n")
	u.enters("\x1b[A +")
	u.gets("1", "667\n")
	u.gets("\x1b[A", "667\n")
	info, err := os.Stat(filepath.Join(home, ".local/state/bva/history"))
	if err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the history is not private: %v, %v", info, err)
	}
}

func TestInterruptKeepsDefinitions(t *testing.T) {
	for name, work := range map[string]string{
		"loop":  "for i in 0..10^30 {}",
		"query": `reach(S.q(1,0), method="walk", effort=9^19)`, // a random walk cannot say no
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			u := sitDown(t)
			u.enters("system S { counters 2; init q(0, 0); q -> q : [2, 1]; q -> q : [0, -1] }")
			u.types("let n = 6; "+work+"\r", "Ctrl-C stops] "+work)
			u.types("\x03", eraseLine, "interrupted", markPastes)
			u.gets("[n, states(S)]", "[6, [S.q]]\n")
		})
	}
}

func TestHugeValuesAreAbridged(t *testing.T) {
	u := sitDown(t)
	u.gets("10^999", "(1000 digits)\n(abridged; print(_) shows it whole)\n")
	u.gets("print(_)", strings.Repeat("0", 999)+"\n")
}

func TestColour(t *testing.T) {
	u := sitDown(t, "BVA_TEST_PROMPT=color")
	u.types("system S { init p }; reach(S.p)\r", "\x1b[35minit", "\x1b[32;1myes")
}

func TestTerminalIsLeftAsFound(t *testing.T) {
	for name, leave := range map[string]func(*user){
		"Ctrl-D": func(u *user) { u.leaves("\x04") },
		":quit":  func(u *user) { u.leaves(":quit\r") },
		"SIGTERM": func(u *user) {
			u.must(u.process.Process.Signal(syscall.SIGTERM))
			u.sees(unmarkPastes)
			_ = u.process.Wait()
		},
	} {
		t.Run(name, func(t *testing.T) {
			u := sitDown(t)
			if u.mode() == u.found {
				t.Error("the terminal is not raw at the prompt")
			}
			if leave(u); u.mode() != u.found {
				t.Error("the terminal's mode has changed")
			}
		})
	}
}

// The editor goes on while a signal ends the process, and may ask for raw mode once more.
func TestReleasedTerminalStaysAsFound(t *testing.T) {
	keyboard, tty, err := pty.Open()
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	stdin, stdout := os.Stdin, os.Stdout
	defer func() { os.Stdin, os.Stdout, _, _ = stdin, stdout, tty.Close(), keyboard.Close() }()
	os.Stdin, os.Stdout = tty, tty
	u := &user{T: t, tty: tty}
	found := u.mode()

	var screen terminal
	u.must(screen.enterRaw())
	screen.release()
	u.must(screen.enterRaw())
	if u.mode() != found {
		t.Error("the terminal's mode has changed")
	}
}
