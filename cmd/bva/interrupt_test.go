//go:build unix

package main

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/creack/pty"
)

const endless = `print("start" + "ed"); for i in 0..10^30 {}`

// await reads until the text has appeared.
func await(t *testing.T, r *bufio.Reader, text string) {
	t.Helper()
	for seen := ""; !strings.HasSuffix(seen, text); {
		c, _, err := r.ReadRune()
		if err != nil {
			t.Fatalf("waiting for %q: %v after %q", text, err, seen)
		}
		seen += string(c)
	}
}

func TestInterruptEndsAScript(t *testing.T) {
	cmd := exec.CommandContext(t.Context(), "bva", "-e", endless)
	out, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	await(t, bufio.NewReader(out), "started")
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	if status := statusOf(cmd.Wait()); status != exitInterrupted {
		t.Errorf("exit code %d, want %d", status, exitInterrupted)
	}
}

func TestPromptOnATerminal(t *testing.T) {
	t.Setenv("BVA_HISTORY", "")
	cmd := exec.CommandContext(t.Context(), "bva")
	terminal, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 24, Cols: 80})
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	defer terminal.Close() //nolint:errcheck // The process has ended by then.
	screen := bufio.NewReader(terminal)
	for _, step := range []struct{ after, keys string }{
		{"bva> ", "system S {\r"},
		{"...> ", "init\tp(2) }\r"},
		{"bva> ", endless + "\r"},
		{"started", "\x03"},
		{"interrupted", ""},
		{"bva> ", "values(S.p)\r"},
		{"{2}", ""},
		{"bva> ", "\x04"},
	} {
		await(t, screen, step.after)
		if _, err := io.WriteString(terminal, step.keys); err != nil {
			t.Fatal(err)
		}
	}
	go io.Copy(io.Discard, screen) //nolint:errcheck // It ends with the terminal.
	if err := cmd.Wait(); err != nil {
		t.Error(err)
	}
}
