package textfile

import (
	"context"
	"io"
	"io/fs"
	"os"
)

// Open opens a file for reading. A pipe or a terminal can keep its reader
// waiting for ever, so reading one fails with the context's cause once that is done.
func Open(ctx context.Context, path string) (io.ReadCloser, error) {
	info, err := os.Stat(path)
	if err != nil || info.Mode()&(fs.ModeNamedPipe|fs.ModeCharDevice) == 0 {
		return os.Open(path)
	}
	r, w := io.Pipe()
	stop := context.AfterFunc(ctx, func() {
		w.CloseWithError(context.Cause(ctx))
		if info.Mode()&fs.ModeNamedPipe != 0 {
			release(path)
		}
	})
	go func() {
		defer stop()
		w.CloseWithError(relay(ctx, w, path))
	}()
	return r, nil
}

func relay(ctx context.Context, w io.Writer, path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // it is only read
	defer context.AfterFunc(ctx, func() { _ = file.Close() })()
	if _, err = io.Copy(w, file); ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}
