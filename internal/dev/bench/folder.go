package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
)

// A netFile is a net to be measured.
type netFile struct {
	path   string
	name   string // the path below the folder, with slashes
	format string // ".spec" or ".pnml"
	known  answers
}

// set is the name of the subfolder that holds the file.
func (f netFile) set() string { return path.Dir(f.name) }

// answers maps the questions "target", "deadlock" and "most" to their answers, as bva prints them.
type answers map[string]string

var netName = regexp.MustCompile(`(\.spec|\.pnml)(\.gz|\.bz2|\.xz)?$`)

// listNets finds the nets at any depth of a folder. Without a table of known answers, it takes the folder's MANIFEST.tsv if there is one.
func listNets(folder, table string) ([]netFile, error) {
	known, err := readAnswers(table)
	if table == "" {
		if known, err = readAnswers(filepath.Join(folder, "MANIFEST.tsv")); errors.Is(err, fs.ErrNotExist) {
			err = nil
		}
	}
	if err != nil {
		return nil, err
	}
	var files []netFile
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if match := netName.FindStringSubmatch(name); err == nil && match != nil && !entry.IsDir() {
			files = append(files, netFile{filepath.Join(folder, filepath.FromSlash(name)), name, match[1], known[name]})
		}
		return err
	})
	switch {
	case err != nil:
		return nil, fmt.Errorf("in %s: %w", folder, err)
	case files == nil:
		return nil, fmt.Errorf("%s has no .spec or .pnml file", folder)
	case len(known) > 0 && !slices.ContainsFunc(files, func(f netFile) bool { return f.known != nil }):
		return nil, fmt.Errorf("the known answers are for none of the nets in %s", folder)
	}
	return files, nil
}

// readAnswers reads a table with tabs, whose first row names the columns. An empty cell and "?" both say nothing.
func readAnswers(table string) (map[string]answers, error) {
	file, err := os.Open(table)
	if err != nil {
		return nil, err
	}
	reader := csv.NewReader(file)
	reader.Comma, reader.LazyQuotes = '\t', true
	rows, err := reader.ReadAll()
	if err = errors.Join(err, file.Close()); err != nil {
		return nil, fmt.Errorf("%s: %w", table, err)
	}
	if len(rows) == 0 || !slices.Contains(rows[0], "file") {
		return nil, fmt.Errorf("%s: the first row names no column \"file\"", table)
	}
	known := map[string]answers{}
	for _, row := range rows[1:] {
		given := answers{}
		for i, cell := range row {
			if cell != "" && cell != "?" {
				given[rows[0][i]] = cell
			}
		}
		known[given["file"]] = given
	}
	return known, nil
}
