package main

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

func TestManualNamesEveryPackage(t *testing.T) {
	tree := os.DirFS(root)
	page, err := fs.ReadFile(tree, "docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	err = fs.WalkDir(tree, ".", func(file string, _ fs.DirEntry, err error) error {
		if path.Base(file) == "node_modules" {
			return fs.SkipDir
		}
		if dir := path.Dir(file); strings.HasSuffix(file, ".go") && !regexp.MustCompile("[`/]"+regexp.QuoteMeta(path.Base(dir))+"`").Match(page) {
			t.Errorf("docs/architecture.md does not name %s", dir)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
