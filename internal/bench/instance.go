package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

//go:embed families.bva
var families []byte

// A ladder is a family with sizes from where Z3 still answers to where bva no longer does.
type ladder struct {
	family string
	sizes  []int
}

var ladders = []ladder{
	{"doubling", []int{4, 6, 8, 10, 100, 10_000, 30_000, 100_000, 200_000}},
	{"full_tree", []int{4, 8, 12, 16, 100, 10_000, 30_000, 100_000, 200_000}},
	{"coins", []int{10, 20, 40, 100, 10_000, 1_000_000, 10_000_000}},
	{"up_down", []int{1, 2, 3, 18, 1000, 100_000, 1_000_000}},
	{"loops", []int{1, 2, 3, 18, 1000, 100_000, 1_000_000}},
	{"guards", []int{2, 3, 4, 25, 100, 400, 1600, 25_000, 400_000}},
	{"primes", []int{2, 3, 4, 16, 64, 128, 256, 512}},
	{"subset_sum", []int{4, 8, 12, 16, 24, 32, 40, 48}},
	{"qbf", []int{2, 4, 6, 8, 12, 16, 20, 24, 28}},
}

// A bench is a folder with a fresh build of bva, in which instances are written and run.
type bench struct {
	ctx      context.Context
	dir, bva string
	limit    time.Duration
}

func newBench(ctx context.Context, dir string, limit time.Duration) (*bench, error) {
	b := &bench{ctx, dir, filepath.Join(dir, "bva"), limit}
	if out, err := exec.CommandContext(ctx, "go", "build", "-o", b.bva, "github.com/bva-lang/bva/cmd/bva").CombinedOutput(); err != nil {
		return nil, fmt.Errorf("building bva: %w\n%s", err, out)
	}
	return b, os.WriteFile(filepath.Join(dir, "families.bva"), families, 0o600)
}

// write writes an instance as instance.bva and instance.smt2.
func (b *bench) write(family string, size int) error {
	code := fmt.Sprintf(`let pair = %s_instance(%d)
		save(pair[0], "instance.bva")
		save(pair[1], "instance.smt2")
		print("reach(" + str(pair[1]) + ")")`, family, size)
	var complaint strings.Builder
	cmd := exec.CommandContext(b.ctx, b.bva, "families.bva", "-e", code)
	cmd.Dir, cmd.Stderr = b.dir, &complaint
	query, err := cmd.Output()
	if err != nil {
		return fmt.Errorf("writing %s(%d): %w\n%s", family, size, err, complaint.String())
	}
	script, err := os.OpenFile(filepath.Join(b.dir, "instance.bva"), os.O_APPEND|os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	_, err = script.Write(query)
	return errors.Join(err, script.Close())
}
