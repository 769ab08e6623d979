package main

import (
	"fmt"
	"time"

	"github.com/bva-lang/bva/decide"
)

// slack is what auto may take beyond the best method before that counts against it.
const slack = 20 * time.Millisecond

// compareMethods prints a row for each instance, up to the first of a ladder that auto does not solve.
func (b *bench) compareMethods(chosen []ladder) error {
	fmt.Println("| Family | Size | auto | Best forced | Time | (auto - 20 ms) / best |\n|---|--:|--:|---|--:|--:|")
	for _, l := range chosen {
		for _, size := range l.sizes {
			if _, err := b.write(l.family, size, false); err != nil {
				return err
			}
			auto := b.runBva()
			winner, best, err := b.bestForced(auto)
			if err != nil {
				return fmt.Errorf("%s(%d): %w", l.family, size, err)
			}
			fmt.Printf("| %s | %d | %s | %s | %s | %.1f |\n", l.family, size, seconds(auto.elapsed), winner, seconds(best.elapsed),
				max(0, auto.elapsed-slack).Seconds()/best.elapsed.Seconds())
			if !auto.solved() {
				break
			}
		}
	}
	return nil
}

// bestForced gives each method only as long as auto took, since a slower one cannot be the best.
func (b *bench) bestForced(auto measurement) (decide.Method, measurement, error) {
	hurried, best, winner := *b, auto, decide.Auto
	hurried.limit = auto.elapsed + slack
	for _, method := range decide.Methods()[1:] {
		m := hurried.runBva("--method", string(method))
		if auto.solved() && m.contradicts(auto.answer) {
			return winner, best, fmt.Errorf("auto and %s disagree", method)
		}
		if m.solved() && (winner == decide.Auto || m.elapsed < best.elapsed) {
			best, winner = m, method
		}
	}
	return winner, best, b.ctx.Err()
}
