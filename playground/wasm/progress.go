//go:build js && wasm

package main

import (
	"fmt"
	"strings"
	"time"

	"github.com/bva-lang/bva/eval"
)

const progressTick = 500 * time.Millisecond

// A progress tells the page of long work. Its timer fires when the meter yields, on the one thread, so it needs no lock.
type progress struct {
	timer       *time.Timer
	statement   string
	began       time.Time
	turn, turns int64 // of the outermost loop, or 0
}

func startProgress(work string) *progress {
	p := &progress{statement: work, began: time.Now()}
	p.timer = time.AfterFunc(progressTick, p.tell)
	return p
}

func (p *progress) begin(s eval.Statement) { p.statement, p.began = s.Text, time.Now() }

func (p *progress) setTurn(turn, turns int64) { p.turn, p.turns = turn, turns }

func (p *progress) stop() {
	p.timer.Stop()
	p.timer = nil
}

func (p *progress) tell() {
	if p.timer == nil {
		return
	}
	p.timer.Reset(progressTick)
	note := time.Since(p.began).Round(time.Second).String()
	if p.turn > 0 {
		note += fmt.Sprintf(", turn %d", p.turn)
		if p.turns > 0 {
			note += fmt.Sprintf(" of %d", p.turns)
		}
	}
	first, _, _ := strings.Cut(p.statement, "\n")
	host.Call("progress", fmt.Sprintf("[%s] %.200s", note, first))
}
