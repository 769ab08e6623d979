package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/eval"
)

const suiteHelp = `Write instances with known answers into a folder, and list them in its manifest.csv.

The formulas are the FILEs, which are DIMACS, QDIMACS or QCIR, or else a family.
A random family gives true and false formulas in turn, each at the threshold.
The evidence is for bva check. For a yes it is about the system, and for a no it
is about the formula. The same command gives the same bytes.

An answer or evidence that takes more than --timeout or --memory makes the
instance unknown, and the exit code 3. After Ctrl-C the manifest lists the
finished instances.`

// A family is a function of std/formulas or, if it is random, one of the suite's library after "draw_".
type family struct {
	random, quantified bool
	least              int // its smallest size
}

var families = map[string]family{
	"random_qbf": {random: true, quantified: true, least: 3},
	"random_cnf": {random: true, least: 1},
	"colouring":  {random: true, least: 4},
	"pigeonhole": {least: 1},
	"tseitin":    {least: 1},
	"equality":   {quantified: true, least: 1},
	"qparity":    {quantified: true, least: 1},
	"kbkf":       {quantified: true, least: 1},
}

func familyNames() []string { return slices.Sorted(maps.Keys(families)) }

// maxInstances bounds the suite of a family.
const maxInstances = 100_000

// suiteFlags holds the flags of gen suite.
type suiteFlags struct {
	*settings
	folder, family, to string
	formats            []string
	sizes              []int
	count              int
	seed               int64
	given              func(flag string) bool
}

func newSuiteCommand(s *settings) *cobra.Command {
	f := &suiteFlags{settings: s}
	cmd := &cobra.Command{
		Use: "suite [FILE...] -o FOLDER", Short: "Many instances, with their answers and the evidence", Long: suiteHelp,
		Example: "  bva gen suite --sizes 4,8,14 --count 10 -o suite\n  bva gen suite --family pigeonhole --sizes 2,3 --to poca -o pigeons\n  bva gen suite *.qdimacs --formats smt2 --timeout 1m -o games",
		RunE: func(_ *cobra.Command, files []string) error {
			planned, err := f.plan(files)
			if err != nil {
				return err
			}
			return planned.write()
		},
	}
	flags := cmd.Flags()
	flags.StringVarP(&f.folder, "output", "o", "", "write into this `FOLDER`")
	flags.StringVar(&f.family, "family", "random_qbf", "the `name` of the formulas, if there are no files: "+strings.Join(familyNames(), ", "))
	flags.IntSliceVar(&f.sizes, "sizes", []int{4, 8, 14}, "the family's `sizes`; for random formulas, the numbers of variables")
	flags.IntVar(&f.count, "count", 4, "the `number` of instances for each size of a random family")
	flags.Int64Var(&f.seed, "seed", 0, "the `number` that picks the formulas of a random family")
	flags.StringVar(&f.to, "to", "bvass", "the `class` of the instances: bvass, or for CNF also vass or poca")
	flags.StringSliceVar(&f.formats, "formats", nil, "the `extensions` of each instance's files (default bva,json,smt2; no smt2 for vass)")
	f.given = flags.Changed
	return cmd
}

// plan refuses all that can be refused before the folder is touched.
func (f *suiteFlags) plan(files []string) (s *suite, err error) {
	if f.folder == "" || f.folder == standardInput {
		return nil, errors.New("bva gen suite needs a folder, as in -o suite")
	}
	r, ok := fromCNF[f.to]
	if f.to == "bvass" {
		r = fromQBF
	} else if !ok {
		return nil, fmt.Errorf("--to takes bvass, vass or poca, not %q", f.to)
	}
	s = &suite{settings: f.settings, reduction: r, folder: f.folder}
	if s.extensions, err = f.extensions(r); err != nil {
		return nil, err
	}
	if len(files) == 0 {
		s.entries, err = f.ofFamily()
		return s, err
	}
	return s, interruptibly(func(ctx context.Context) (err error) {
		s.entries, err = f.ofFiles(ctx, files)
		return err
	})
}

func (f *suiteFlags) extensions(r reduction) (extensions []string, err error) {
	switch {
	case !f.given("formats") && r.target == "":
		return []string{".bva", ".json"}, nil
	case !f.given("formats"):
		return []string{".bva", ".json", ".smt2"}, nil
	case len(f.formats) == 0:
		return nil, errors.New("--formats needs a format, such as bva")
	}
	for _, format := range f.formats {
		extension := "." + strings.ToLower(strings.TrimPrefix(strings.TrimSpace(format), "."))
		if !slices.Contains(instanceExtensions(), extension) {
			return nil, fmt.Errorf("--formats takes %s, not %q", strings.ReplaceAll(strings.Join(instanceExtensions(), ", "), ".", ""), format)
		}
		if _, err := r.formatFor(extension); err != nil {
			return nil, err
		}
		if !slices.Contains(extensions, extension) {
			extensions = append(extensions, extension)
		}
	}
	return extensions, nil
}

func (f *suiteFlags) ofFamily() (entries []entry, err error) {
	name := strings.ReplaceAll(f.family, "-", "_")
	name = cmp.Or(map[string]string{"qbf": "random_qbf", "cnf": "random_cnf"}[name], name)
	kind, ok := families[name]
	switch {
	case !ok:
		return nil, fmt.Errorf("--family takes %s, not %q", strings.Join(familyNames(), ", "), f.family)
	case kind.quantified && f.to != "bvass":
		return nil, fmt.Errorf("--to %s takes no universal quantifiers, and the family %s has them; try --family random_cnf", f.to, name)
	case !kind.random && (f.given("seed") || f.given("count") && f.count != 1):
		return nil, fmt.Errorf("the family %s has one formula of each size, so it takes no --count or --seed", name)
	case f.count < 1 || f.count > maxInstances/len(f.sizes):
		return nil, fmt.Errorf("--count takes a number from 1 to %d, not %d", maxInstances/len(f.sizes), f.count)
	}
	for i, size := range f.sizes {
		switch {
		case size < kind.least:
			return nil, fmt.Errorf("the sizes of %s start at %d, and --sizes has %d", name, kind.least, size)
		case slices.Contains(f.sizes[:i], size):
			return nil, fmt.Errorf("--sizes has %d twice", size)
		case !kind.random:
			entries = append(entries, entry{name: fmt.Sprintf("%s_%d", name, size), code: fmt.Sprintf("let phi = %s(%d)", name, size)})
			continue
		}
		for k := 1; k <= f.count; k++ {
			// Each has a seed of its own, so that it does not depend on what else the suite holds.
			seed := fnv.New64a()
			_, _ = fmt.Fprintln(seed, f.seed, size, k)
			code := fmt.Sprintf("seed(%d)\nlet phi = draw_%s(%d, %t)", seed.Sum64()>>1, name, size, k%2 == 1)
			entries = append(entries, entry{name: fmt.Sprintf("%s_%d_%d", name, size, k), code: code})
		}
	}
	return entries, nil
}

// ofFiles reads each file once, since it may be a pipe.
func (f *suiteFlags) ofFiles(ctx context.Context, files []string) (entries []entry, err error) {
	for _, flag := range []string{"family", "sizes", "count", "seed"} {
		if f.given(flag) {
			return nil, fmt.Errorf("--%s is for a family, and cannot go with files", flag)
		}
	}
	taken := map[string]bool{} // in lower case, as some file systems compare names
	for _, file := range files {
		if isIn(file, filepath.Join(f.folder, formulaFolder)) {
			return nil, fmt.Errorf("the suite would write its formulas over %s; choose another folder", file)
		}
		e := entry{name: nameOf(file), scope: eval.New(f.options())}
		for k := 2; taken[strings.ToLower(e.name)]; k++ {
			e.name = fmt.Sprintf("%s_%d", nameOf(file), k)
		}
		taken[strings.ToLower(e.name)] = true
		universals, err := e.run(ctx, "let phi = %s\nuniversals(phi)", reading(file))
		if err != nil {
			return nil, err
		}
		if universals != "0" && f.to != "bvass" {
			return nil, fmt.Errorf("--to %s takes no universal quantifiers, and %s has them", f.to, file)
		}
		entries = append(entries, e)
	}
	return entries, nil
}

// isIn reports whether a file, or the one that it links to, is directly in the folder.
func isIn(file, folder string) bool {
	target, _ := filepath.EvalSymlinks(file) // reading the file reports a fault
	parent, _ := os.Stat(filepath.Dir(target))
	info, _ := os.Stat(folder)
	return target != "" && os.SameFile(parent, info)
}
