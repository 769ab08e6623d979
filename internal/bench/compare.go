package main

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"github.com/bva-lang/bva/decide"
)

// climb writes each instance of a ladder and measures it, until bva gives out.
func (b *bench) climb(l ladder, measure func(size int, bva measurement) error) error {
	for _, size := range l.sizes {
		if err := b.write(l.family, size); err != nil {
			return err
		}
		bva := b.runBva()
		if err := measure(size, bva); err != nil || !bva.solved || b.ctx.Err() != nil {
			return cmp.Or(b.ctx.Err(), err)
		}
	}
	return nil
}

// A score sums up the comparison with Z3.
type score struct {
	both, onlyBva, onlyZ3, slower int
	logRatios                     float64
}

// add counts an instance, and returns its cell for the ratio.
func (s *score) add(bva, z3 measurement) string {
	switch {
	case bva.solved && z3.solved:
		ratio := z3.elapsed.Seconds() / bva.elapsed.Seconds()
		if s.both, s.logRatios = s.both+1, s.logRatios+math.Log(ratio); ratio < 1 {
			s.slower++
		}
		return fmt.Sprintf("%.1f", ratio)
	case bva.solved && z3.elapsed > 0:
		s.onlyBva++
	case z3.solved:
		s.onlyZ3++
	}
	return ""
}

func answer(m measurement) string {
	if !m.solved {
		return ""
	}
	return map[bool]string{true: "yes", false: "no"}[m.reachable]
}

// compareWithZ3 stops running Z3 on a ladder once it has failed twice in a row, but for the size at which bva gives out.
func (b *bench) compareWithZ3(chosen []ladder) error {
	fmt.Println("| Family | Size | Answer | bva | Memory | Z3 | Memory | Ratio |\n|---|--:|---|--:|--:|--:|--:|--:|")
	var total score
	for _, l := range chosen {
		failures := 0
		err := b.climb(l, func(size int, bva measurement) error {
			var z3 measurement
			if failures < 2 || !bva.solved {
				if z3, failures = b.runZ3(), failures+1; z3.solved {
					failures = 0
				}
			}
			if bva.solved && z3.solved && bva.reachable != z3.reachable {
				return fmt.Errorf("bva and Z3 disagree on %s(%d)", l.family, size)
			}
			fmt.Printf("| %s | %d | %s | %s | %s | %s |\n", l.family, size, answer(bva), bva.cells(), z3.cells(), total.add(bva, z3))
			return nil
		})
		if err != nil {
			return err
		}
	}
	fmt.Printf("\nOf the instances given to both, %d were solved by both, %d only by bva and %d only by Z3.\n", total.both, total.onlyBva, total.onlyZ3)
	fmt.Printf("bva was slower on %d, and the geometric mean of the ratios is %.1f.\n", total.slower, math.Exp(total.logRatios/float64(max(1, total.both))))
	return nil
}

// compareMethods gives each forced method only as long as auto took, since a slower one cannot be the best.
func (b *bench) compareMethods(chosen []ladder) error {
	const slack = 20 * time.Millisecond
	fmt.Println("| Family | Size | auto | Best forced | Time | (auto - 20 ms) / best |\n|---|--:|--:|---|--:|--:|")
	for _, l := range chosen {
		err := b.climb(l, func(size int, auto measurement) error {
			hurried, best, winner := *b, auto, decide.Auto
			hurried.limit = auto.elapsed + slack
			for _, method := range decide.Methods()[1:] {
				m := hurried.runBva("--method", string(method))
				if m.solved && auto.solved && m.reachable != auto.reachable {
					return fmt.Errorf("auto and %s disagree on %s(%d)", method, l.family, size)
				}
				if m.solved && (winner == decide.Auto || m.elapsed < best.elapsed) {
					best, winner = m, method
				}
			}
			fmt.Printf("| %s | %d | %s | %s | %s | %.1f |\n", l.family, size, seconds(auto.elapsed), winner, seconds(best.elapsed),
				max(0, auto.elapsed-slack).Seconds()/best.elapsed.Seconds())
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}
