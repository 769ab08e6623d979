package main

import (
	"fmt"
	"strings"
)

// An ascent is one solver's attempts at the sizes of a ladder, from the first. All but the last are solved.
type ascent []measurement

func (a ascent) goesOn() bool { return len(a) == 0 || a[len(a)-1].solved() }

// height is the number of sizes solved.
func (a ascent) height() int {
	if a.goesOn() {
		return len(a)
	}
	return len(a) - 1
}

// A contest is a ladder and how far each solver came.
type contest struct {
	ladder
	bva, z3 ascent
}

// climb runs each solver until its own first failure, whatever the other does. A wrong answer is an error.
func (b *bench) climb(l ladder, withZ3 bool) (contest, error) {
	c := contest{ladder: l}
	for _, size := range l.sizes {
		bvaGoesOn, z3GoesOn := c.bva.goesOn(), withZ3 && c.z3.goesOn()
		if !bvaGoesOn && !z3GoesOn {
			break
		}
		known, err := b.write(l.family, size, z3GoesOn)
		if err != nil {
			return c, err
		}
		var bva, z3 measurement
		if bvaGoesOn {
			bva = b.runBva()
			c.bva = append(c.bva, bva)
			b.progress.Printf("%s(%d), bva: %s", l.family, size, bva)
		}
		if z3GoesOn {
			z3 = b.runZ3()
			c.z3 = append(c.z3, z3)
			b.progress.Printf("%s(%d), Z3: %s", l.family, size, z3)
		}
		if err := agree(bva, z3, known); err != nil {
			return c, fmt.Errorf("%s(%d): %w", l.family, size, err)
		}
	}
	return c, b.ctx.Err()
}

func (b *bench) climbAll(chosen []ladder, withZ3 bool) ([]contest, error) {
	var all []contest
	for _, l := range chosen {
		c, err := b.climb(l, withZ3)
		if err != nil {
			return nil, err
		}
		all = append(all, c)
	}
	return all, nil
}

func ladderTable(contests []contest) string {
	var table strings.Builder
	table.WriteString("| Family | Sizes | bva solves | Largest | Time | Memory | Gives out at | Z3 solves | Largest | Time |\n")
	table.WriteString("|---|---|--:|--:|--:|--:|---|--:|--:|--:|\n")
	for _, c := range contests {
		memory, end := "", ""
		if h := c.bva.height(); h > 0 {
			memory = fmt.Sprintf("%d MB", c.bva[h-1].peak/1e6)
		}
		if h := c.bva.height(); h < rungs {
			end = fmt.Sprintf("%s: %s", grouped(c.sizes[h]), c.bva[h].outcome)
		}
		fmt.Fprintf(&table, "| %s | %s to %s | %s | %s | %s | %s |\n",
			c.family, grouped(c.sizes[0]), grouped(c.sizes[rungs-1]), c.cells(c.bva), memory, end, c.cells(c.z3))
	}
	return table.String()
}

// cells gives how many sizes are solved, the largest, and its time.
func (l ladder) cells(a ascent) string {
	switch h := a.height(); {
	case a == nil:
		return "not run | |"
	case h == 0:
		return "0 | |"
	default:
		return fmt.Sprintf("%d | %s | %s", h, grouped(l.sizes[h-1]), seconds(a[h-1].elapsed))
	}
}

// grouped writes a natural number with commas.
func grouped(n int) string {
	if n < 1000 {
		return fmt.Sprint(n)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}
