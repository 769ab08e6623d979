package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// asked gives the questions for each format, and a script that prints their answers in that order.
var asked = map[string]struct {
	questions []string
	script    string
}{
	".spec": {[]string{"target"}, "reach(target(N))"},
	".pnml": {[]string{"deadlock", "most"}, "deadlock(N)\nmax([0] + [max(p) for p in places(N)])"},
}

// A netResult is bva's attempt at a net. It is solved if every question is answered.
type netResult struct {
	netFile
	measurement
	certified bool
	z3        measurement
}

// glance is Z3's time for a net. It is short, since Z3 uses all of it on most nets.
const glance = 400 * time.Millisecond

func (b *bench) runNets(files []netFile, certify, withZ3 bool) ([]netResult, error) {
	var results []netResult
	for _, f := range files {
		r, err := b.runNet(f, certify, withZ3)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", f.name, err)
		}
		b.progress.Printf("%q: %s", f.name, r.measurement)
		results = append(results, r)
	}
	return results, nil
}

// runNet works on a copy under a fixed name, so that no file's name becomes part of a script.
func (b *bench) runNet(f netFile, certify, withZ3 bool) (netResult, error) {
	r, name := netResult{netFile: f}, "net"+netName.FindString(f.name)
	data, err := os.ReadFile(f.path)
	if err != nil {
		return r, err
	}
	if err := os.WriteFile(filepath.Join(b.dir, name), data, 0o600); err != nil {
		return r, err
	}
	code := fmt.Sprintf("let N = read(%q)\n%s", name, asked[f.format].script)
	r.measurement = b.best(b.bva, "-e", code)
	if err := r.readAnswers(); err != nil {
		return r, err
	}
	if certify && r.solved() {
		r.certified, err = allCertified(b.once(2*b.limit, b.bva, "--certify", "--json", "-e", code))
	}
	if withZ3 && f.format == ".spec" {
		r.z3 = b.askZ3(name)
		err = errors.Join(err, agree(r.measurement, r.z3, f.known["target"]))
	}
	return r, errors.Join(err, b.ctx.Err())
}

// askZ3 asks whether a net can reach its target. Clauses that take bva longer than a glance to write count as a failure.
func (b *bench) askZ3(name string) measurement {
	if m := b.once(glance, b.bva, "-e", fmt.Sprintf("save(target(read(%q)), %q)", name, hornFile)); !m.solved() {
		return m
	}
	return b.runZ3Once(glance)
}

// readAnswers compares each answer with the known one, even if a later question got none.
func (r *netResult) readAnswers() error {
	questions := asked[r.format].questions
	var found []string
	for line := range strings.Lines(r.output) {
		answer, _, _ := strings.Cut(strings.TrimSpace(line), ":")
		if len(found) == len(questions) || answer == "unknown" {
			break
		}
		question := questions[len(found)]
		if known, ok := r.known[question]; ok && known != answer {
			return fmt.Errorf("%s is known to be %q, but bva says %q", question, known, answer)
		}
		found = append(found, answer)
	}
	if r.answer = strings.Join(found, ", "); r.solved() && len(found) < len(questions) {
		r.outcome = gaveUp
	}
	return nil
}

// allCertified reads a run with --certify and --json. The script has run once already, so bva refuses it only if the checker rejects.
func allCertified(m measurement) (bool, error) {
	if m.outcome == refused {
		return false, errors.New("bva fails with --certify")
	}
	if !m.solved() {
		return false, nil
	}
	for line := range strings.Lines(m.output) {
		var query struct {
			Certified bool `json:"certified"`
		}
		if err := json.Unmarshal([]byte(line), &query); err != nil || !query.Certified {
			return false, err
		}
	}
	return true, nil
}

// netTable has a row for each set and for each format, and names the nets without an answer.
func netTable(results []netResult, certify bool) string {
	sets, formats := map[string][]netResult{}, map[string][]netResult{}
	var missed []string
	var quick duel
	for _, r := range results {
		sets[r.set()], formats[r.format] = append(sets[r.set()], r), append(formats[r.format], r)
		if r.z3.outcome != "" {
			quick.add(r.solved() && r.elapsed <= glance, r.z3.solved())
		}
		if !r.solved() {
			missed = append(missed, fmt.Sprintf("- %s: %s\n", plain(r.name), r.outcome))
		}
	}
	table := "| Set | Nets | Answered | Certified | Slowest answer |\n|---|--:|--:|--:|--:|\n"
	for _, set := range slices.Sorted(maps.Keys(sets)) {
		table += netRow(plain(set), sets[set], certify)
	}
	for _, format := range slices.Sorted(maps.Keys(formats)) {
		table += netRow("**all `"+format+"`**", formats[format], certify)
	}
	if quick.asked > 0 {
		table += "\n" + duelHeader(glance) + quick.row("all `.spec`")
	}
	if missed != nil {
		table += "\nNot answered:\n\n" + strings.Join(missed, "")
	}
	return table
}

func netRow(title string, results []netResult, certify bool) string {
	var answered curve
	certified := 0
	for _, r := range results {
		answered.add(r.measurement)
		if r.certified {
			certified++
		}
	}
	checked, slowest := "not asked", ""
	if certify {
		checked = fmt.Sprint(certified)
	}
	if len(answered) > 0 {
		slowest = seconds(slices.Max(answered))
	}
	return fmt.Sprintf("| %s | %d | %d | %s | %s |\n", title, len(results), len(answered), checked, slowest)
}

// plain keeps a file's name from being taken for Markdown.
func plain(name string) string {
	return strings.NewReplacer(`\`, `\\`, "|", `\|`, "*", `\*`, "_", `\_`, "`", "\\`", "[", `\[`, "<", "&lt;", "&", "&amp;", "\n", " ", "\r", " ").Replace(name)
}
