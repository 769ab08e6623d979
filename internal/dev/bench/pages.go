package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"time"
)

// The files that measureAll rewrites, from the root of the repository.
const readme, page, plot = "README.md", "docs/benchmarks.md", "docs/cactus.svg"

// A section is measured text. In a page it stands between the lines <!-- bench NAME --> and <!-- end -->.
type section struct{ name, text string }

// The surveys that the manual reports.
var (
	manualSurvey   = survey{seed: 1, count: 20, states: 8, bits: []int{16, 32, 64, 128}, limit: time.Second}
	manualMachines = survey{seed: 1, count: 6, limit: time.Second}
)

// measureAll measures every figure of the manual, prints the tables, and puts them and the plot in place.
func (b *bench) measureAll(files []netFile) error {
	if _, err := os.Stat(page); err != nil {
		return fmt.Errorf("run this from the root of the repository: %w", err)
	}
	machine := b.machine()
	nets, err := b.runNets(files, true, true)
	if err != nil {
		return err
	}
	contests, err := b.climbAll(ladders, true)
	if err != nil {
		return err
	}
	b.progress.Print("the survey of small systems")
	var napkins strings.Builder
	if err := manualSurvey.run(b.ctx, &napkins); err != nil {
		return err
	}
	machines, err := manualMachines.machines(b)
	if err != nil {
		return err
	}
	all := scores(contests, nets)
	sections := []section{
		{"summary", summaryTable(all, b.limit)},
		{"machine", machine},
		{"families", ladderTable(contests)},
		{"nets", netTable(nets, true)},
		{"napkin", napkins.String()},
		{"machines", machines},
	}
	for _, s := range sections {
		fmt.Println(s.text)
	}
	return errors.Join(os.WriteFile(plot, []byte(cactus(all, b.limit)), 0o600), update(page, sections), update(readme, sections[:1]))
}

// machine describes the hardware and the tools, and times a start of bva.
func (b *bench) machine() string {
	processor := runtime.GOARCH
	info, _ := os.ReadFile("/proc/cpuinfo") // Only Linux has it.
	for line := range strings.Lines(string(info)) {
		if key, model, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			processor = strings.TrimSpace(model)
		}
	}
	z3, _ := exec.CommandContext(b.ctx, "z3", "--version").Output()
	var starts curve
	for range 51 {
		starts = append(starts, b.once(b.limit, b.bva, "-e", "1").elapsed)
	}
	slices.Sort(starts)
	return fmt.Sprintf("The machine has %d cores (%s) and runs %s, with %s and %s.\nStarting bva takes %s there (`bva -e 1`, the median of %d runs).\n",
		runtime.NumCPU(), processor, runtime.GOOS, runtime.Version(), strings.TrimSpace(string(z3)), seconds(starts[len(starts)/2]), len(starts))
}

func update(file string, sections []section) error {
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	text := string(data)
	for _, s := range sections {
		if text, err = s.replace(text); err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
	}
	return os.WriteFile(file, []byte(text), 0o600)
}

func (s section) replace(text string) (string, error) {
	opening, closing := "<!-- bench "+s.name+" -->", "<!-- end -->"
	before, rest, _ := strings.Cut(text, opening)
	old, after, found := strings.Cut(rest, closing)
	if !found || strings.Contains(old, "<!--") {
		return "", fmt.Errorf("no lines %s and %s", opening, closing)
	}
	return before + opening + "\n\n" + s.text + "\n" + closing + after, nil
}
