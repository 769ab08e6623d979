package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

//go:embed families.bva
var families []byte

// arguments matches those in a target such as coins([3, 5]).total(7). A saved system has none.
var arguments = regexp.MustCompile(`\(.*\)\.`)

// A bench is a folder with a fresh build of bva, in which instances are written and run.
type bench struct {
	ctx      context.Context
	dir, bva string
	limit    time.Duration
	progress *log.Logger
}

func newBench(ctx context.Context, dir string, limit time.Duration, progress *log.Logger) (*bench, error) {
	b := &bench{ctx, dir, filepath.Join(dir, "bva"), limit, progress}
	if out, err := exec.CommandContext(ctx, "go", "build", "-o", b.bva, "github.com/bva-lang/bva/cmd/bva").CombinedOutput(); err != nil {
		return nil, fmt.Errorf("building bva: %w\n%s", err, out)
	}
	return b, os.WriteFile(filepath.Join(dir, "families.bva"), families, 0o600)
}

// write writes an instance as instance.bva and, if horn is set, as instance.smt2.
// It returns the right answer, or "" if the family does not know it.
func (b *bench) write(family string, size int, horn bool) (answer string, err error) {
	code := fmt.Sprintf(`let made = %s_instance(%d)
		save(made[0], "instance.bva")
		if %t { save(made[1], "instance.smt2") }
		print(made[2])
		print(made[1])`, family, size, horn)
	var complaint strings.Builder
	cmd := exec.CommandContext(b.ctx, b.bva, "families.bva", "-e", code)
	cmd.Dir, cmd.Stderr = b.dir, &complaint
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("writing %s(%d): %w\n%s", family, size, err, complaint.String())
	}
	script, err := os.OpenFile(filepath.Join(b.dir, "instance.bva"), os.O_APPEND|os.O_WRONLY, 0)
	if err != nil {
		return "", err
	}
	truth, target, _ := strings.Cut(strings.TrimSpace(string(out)), "\n")
	_, err = fmt.Fprintf(script, "reach(%s)\n", arguments.ReplaceAllString(target, "."))
	return map[string]string{"true": "yes", "false": "no"}[truth], errors.Join(err, script.Close())
}
