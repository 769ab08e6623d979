package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/repl"
)

var update = flag.Bool("update", false, "rewrite the output shown in README.md and docs/")

// TestManual runs the examples. docs/architecture.md says how they are marked.
func TestManual(t *testing.T) {
	for _, page := range append(docPages(t), "README.md") {
		t.Run(strings.TrimPrefix(page, "docs/"), func(t *testing.T) {
			path, err := filepath.Abs(filepath.Join(root, page))
			if err != nil {
				t.Fatal(err)
			}
			t.Chdir(t.TempDir())
			shown := contentOf(t, path)
			actual, faults := replay(t.Context(), shown)
			if *update && actual != shown {
				if err := os.WriteFile(path, []byte(actual), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if faults != nil && (!*update || actual == shown) {
				t.Error(faults)
			}
		})
	}
}

// A page in a folder under docs/ is listed by that folder's own README.
func TestReadmeListsEveryPage(t *testing.T) {
	for _, page := range docPages(t) {
		index, link := "README.md", page
		if folder, name := filepath.Split(page); folder != "docs/" && name != index {
			index, link = folder+index, name
		}
		if !strings.Contains(contentOf(t, filepath.Join(root, index)), "]("+link+") |") {
			t.Errorf("the table in %s lacks %s", index, link)
		}
	}
}

func TestReplayFindsFaults(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, page := range map[string]string{
		"no kind":        "```\n1\n```",
		"no mark":        "```sh\nbva\n```",
		"unknown mark":   "```bva skip\nlet n = 1\n```",
		"wrong output":   "```bva\n1\n```\n```output\n2\n```",
		"hidden output":  "```bva\n1\n```\n```bva\nlet n = 1\n```",
		"hidden error":   "```bva\nassert false\n```",
		"wrong answer":   "```prompt\nbva> 1\n2\n```",
		"wrong command":  "```console\n$ bva -e '1 + 1'\n3\n```",
		"other command":  "```console\n$ true\n```",
		"different file": "```json file=a\n1\n```\n```json shows=a\n2\n```",
	} {
		if _, faults := replay(t.Context(), page); faults == nil {
			t.Errorf("%s: no fault found", name)
		}
	}
}

// docPages returns the paths of the pages under docs/, from the root.
func docPages(t *testing.T) []string {
	var pages []string
	err := fs.WalkDir(os.DirFS(root), "docs", func(page string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(page, ".md") {
			pages = append(pages, page)
		}
		return err
	})
	if err != nil || len(pages) == 0 {
		t.Fatal("found no page", err)
	}
	return pages
}

func contentOf(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

// replay follows a page in the current folder. It returns the page with the
// output that bva gives, and every place where the two differ.
func replay(ctx context.Context, page string) (actual string, faults error) {
	blocks, err := codeBlocks(page)
	if err != nil {
		return page, err
	}
	r, copied := newReader(), 0
	for i, b := range blocks {
		body, err := r.follow(ctx, b)
		if err != nil {
			return page, errors.Join(faults, fmt.Errorf("line %d: %w", b.line, err))
		}
		if r.screen.Len() > 0 && (i+1 == len(blocks) || blocks[i+1].kind != "output") {
			return page, errors.Join(faults, fmt.Errorf("line %d: no output block shows\n%s", b.line, r.printed()))
		}
		if body != b.body {
			faults = errors.Join(faults, fmt.Errorf("line %d: the page shows\n%sbut bva gives\n%s", b.line, b.body, body))
		}
		actual, copied = actual+page[copied:b.offset]+body, b.offset+len(b.body)
	}
	return actual + page[copied:], faults
}

// A reader types in the examples of one page.
type reader struct {
	scope    *eval.Interpreter
	reporter repl.Reporter
	screen   strings.Builder
}

func newReader() *reader {
	r := new(reader)
	r.reporter.Out = &r.screen
	r.scope = eval.New(eval.Options{Output: &r.screen, Warn: r.reporter.Warning})
	return r
}

// follow does what a block says, and returns the body that it should have.
func (r *reader) follow(ctx context.Context, b codeBlock) (string, error) {
	mark, file, _ := strings.Cut(b.mark, "=")
	switch {
	case mark == "untested" && slices.Contains([]string{"sh", "text", "go", "lua", "vim", "elisp", "toml"}, b.kind):
		return b.body, nil
	case mark == "file":
		return b.body, os.WriteFile(file, []byte(b.body), 0o600)
	case mark == "shows":
		content, err := os.ReadFile(file)
		return string(content), err
	case mark != "":
	case b.kind == "bva":
		r.run(ctx, b.body)
		return b.body, nil
	case b.kind == "output":
		return r.printed(), nil
	case b.kind == "prompt":
		return r.converse(ctx, b.body), nil
	case b.kind == "console":
		return runCommands(ctx, b.body)
	}
	return "", fmt.Errorf("a block marked %q cannot be tested; see docs/architecture.md", strings.TrimSpace(b.kind+" "+b.mark))
}

func (r *reader) run(ctx context.Context, code string) {
	if err := r.scope.Run(ctx, parser.NewSource("<prompt>", code)); err != nil {
		r.reporter.Error(err)
	}
}

// printed returns what is on the screen, and clears it.
func (r *reader) printed() string {
	defer r.screen.Reset()
	return r.screen.String()
}

var (
	promptEntry = regexp.MustCompile(`(?m)^bva> .*\n(\.\.\.> .*\n)*`)
	promptSign  = regexp.MustCompile(`(?m)^(bva|\.\.\.)> `)
	commandLine = regexp.MustCompile(`(?m)^\$ .*\n`)
	shellWord   = regexp.MustCompile(`'[^']*'|\S+`)
)

func (r *reader) converse(ctx context.Context, transcript string) (actual string) {
	for _, entry := range promptEntry.FindAllString(transcript, -1) {
		r.run(ctx, promptSign.ReplaceAllString(entry, ""))
		actual += entry + r.printed()
	}
	return actual
}

// runCommands needs no shell, so it knows only words and single quotes.
func runCommands(ctx context.Context, transcript string) (actual string, err error) {
	for _, line := range commandLine.FindAllString(transcript, -1) {
		words := shellWord.FindAllString(line, -1)
		if !slices.Equal(words[:min(2, len(words))], []string{"$", "bva"}) {
			return "", fmt.Errorf("only bva can be run, not %q", line)
		}
		for i, word := range words {
			words[i] = strings.Trim(word, "'")
		}
		output, err := exec.CommandContext(ctx, "bva", words[2:]...).CombinedOutput()
		if statusOf(err) < 0 {
			return "", err
		}
		actual += line + string(output)
	}
	return actual, nil
}
