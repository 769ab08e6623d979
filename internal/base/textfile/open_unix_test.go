//go:build unix

package textfile

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

func namedPipe(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func readAll(ctx context.Context, path string) (string, error) {
	file, err := Open(ctx, path)
	if err != nil {
		return "", err
	}
	data, err := io.ReadAll(file)
	return string(data), errors.Join(err, file.Close())
}

func TestOpenReadsAPipe(t *testing.T) {
	path, written := namedPipe(t), make(chan error)
	go func() { written <- os.WriteFile(path, []byte("text"), 0) }()
	if got, err := readAll(t.Context(), path); errors.Join(err, <-written) != nil || got != "text" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestOpenStopsWaitingForAPipe(t *testing.T) {
	unopened, silent := namedPipe(t), namedPipe(t)
	writer, err := os.OpenFile(silent, os.O_RDWR, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer writer.Close() //nolint:errcheck // nothing is written
	for _, path := range []string{unopened, silent} {
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		if _, err := readAll(ctx, path); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("got %v", err)
		}
		cancel()
	}
}
