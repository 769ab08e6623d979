package repl

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/chzyer/readline"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/base/memory"
	"github.com/bva-lang/bva/parser"
)

const (
	// progressDelay is how long work runs in silence before the line shows.
	progressDelay = time.Second
	progressTick  = 200 * time.Millisecond
)

// RunWithProgress runs src in scope. While that prints nothing for a second, a
// line on a terminal shows the statement, its time and how far its loop has come.
func RunWithProgress(ctx context.Context, scope *eval.Interpreter, src *parser.Source) error {
	if !isScreen(os.Stdout) || !isScreen(os.Stderr) {
		return scope.Run(ctx, src)
	}
	p := startProgress(src.Name())
	defer p.stop()
	options := scope.Options()
	defer scope.SetOptions(options)
	scope.SetOptions(p.watch(options))
	return scope.Run(ctx, src)
}

// A progress is the line on standard error that tells of long work.
type progress struct {
	mutex     sync.Mutex
	timer     *time.Timer
	statement string
	began     time.Time // when the statement did
	lastOut   time.Time
	shown     bool
	stopped   bool
	// turn and turns are those of the outermost loop in progress, or 0. They change too often for the mutex.
	turn, turns atomic.Int64
}

func startProgress(name string) *progress {
	now := time.Now()
	p := &progress{statement: "reading " + name, began: now, lastOut: now}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.timer = time.AfterFunc(progressDelay, p.draw)
	return p
}

func (p *progress) stop() { p.aside(func() { p.stopped = true }) }

// watch returns options that tell p of each statement, and keep all output clear of the line.
func (p *progress) watch(options eval.Options) eval.Options {
	watched := options
	watched.Output = asideWriter{p, options.Output}
	watched.Begin = func(s eval.Statement) {
		p.begin(s.Text)
		if options.Begin != nil {
			options.Begin(s)
		}
	}
	watched.Turn = func(turn, turns int64) {
		p.turn.Store(turn)
		p.turns.Store(turns)
	}
	if options.Warn != nil {
		watched.Warn = func(at *parser.Error) { p.aside(func() { options.Warn(at) }) }
	}
	if options.Observe != nil {
		watched.Observe = func(r eval.Report) (err error) {
			p.aside(func() { err = options.Observe(r) })
			return err
		}
	}
	return watched
}

func (p *progress) begin(statement string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.statement, p.began = statement, time.Now()
}

// aside takes the line away while write uses the terminal.
func (p *progress) aside(write func()) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.shown {
		fmt.Fprint(os.Stderr, eraseLine)
	}
	write()
	p.shown, p.lastOut = false, time.Now()
}

func (p *progress) draw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.stopped {
		return
	}
	p.timer.Reset(progressTick)
	if time.Since(p.lastOut) < progressDelay || !inForeground() {
		return
	}
	first, _, _ := strings.Cut(p.statement, "\n")
	line := fmt.Sprintf("[%v%s%s; Ctrl-C stops] %s", time.Since(p.began).Round(time.Second), p.loopNote(), memoryNote(), first)
	// The margin keeps the terminal's echo of ^C on the same row.
	fmt.Fprint(os.Stderr, eraseLine+clip(strings.Map(dropControl, strings.ReplaceAll(line, "\t", " ")), screenWidth()-3))
	p.shown = true
}

// loopNote tells how far a loop has come.
func (p *progress) loopNote() string {
	switch turn, turns := p.turn.Load(), p.turns.Load(); {
	case turn == 0:
		return ""
	case turns == 0:
		return fmt.Sprintf(", turn %d", turn)
	default:
		return fmt.Sprintf(", turn %d of %d", turn, turns)
	}
}

// memoryNote tells the size of the heap, once that is mostly the work's own.
func memoryNote() string {
	if mebibytes := memory.Heap() >> 20; mebibytes >= 256 {
		return fmt.Sprintf(", %d MiB", mebibytes)
	}
	return ""
}

// clip shortens a line to so many columns.
func clip(line string, columns int) string {
	for i, r := range line {
		if columns -= (readline.Runes{}).Width(r); columns < 1 {
			return line[:i] + "…"
		}
	}
	return line
}

type asideWriter struct {
	progress *progress
	out      io.Writer
}

func (w asideWriter) Write(text []byte) (n int, err error) {
	w.progress.aside(func() { n, err = w.out.Write(text) })
	return n, err
}
