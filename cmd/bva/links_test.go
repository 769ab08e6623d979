package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	fencedCode  = regexp.MustCompile("(?ms)^```.*?^```")
	inlineCode  = regexp.MustCompile("`[^`\n]*`")
	linkTarget  = regexp.MustCompile(`\]\(([^)]*)\)`)
	headingLine = regexp.MustCompile(`(?m)^#+ +(.*)$`)
	notInAnchor = regexp.MustCompile(`[^\p{L}\p{N}_ -]`)
)

func TestManualLinks(t *testing.T) {
	for _, page := range append(docPages(t), "README.md") {
		if broken := brokenLinks(t, filepath.Join(root, page)); broken != nil {
			t.Errorf("%s has links that lead nowhere: %q", page, broken)
		}
	}
}

func TestBrokenLinksAreFound(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"a.md": "# Top\n[1](#top) [2](b.md) [`3`](b.md#the-max-of-a-net) [4](b.md#twice-1) [5](https://example.org/#x)\n" +
			"`q[0](5)`\n```bva\nq[1](6)\n```\n" +
			"[6](#twice) ![7](c.svg) [8](b.md#comment) [9](b.md#twice-2)\n",
		"b.md": "## The `max`, of a net\n## Twice\n```bva\n# comment\n```\n### Twice\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	want := []string{"#twice", "c.svg", "b.md#comment", "b.md#twice-2"}
	if got := brokenLinks(t, "a.md"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// brokenLinks returns the relative links of a page whose file or heading does not exist.
func brokenLinks(t *testing.T, page string) (broken []string) {
	for _, match := range linkTarget.FindAllStringSubmatch(inlineCode.ReplaceAllString(proseOf(t, page), ""), -1) {
		link := match[1]
		if strings.Contains(link, "://") {
			continue
		}
		file, anchor, hasAnchor := strings.Cut(link, "#")
		path := page
		if file != "" {
			path = filepath.Join(filepath.Dir(page), file)
		}
		if _, err := os.Stat(path); err != nil || hasAnchor && !slices.Contains(anchorsOf(t, path), anchor) {
			broken = append(broken, link)
		}
	}
	return broken
}

// anchorsOf names the headings of a page as GitHub does.
func anchorsOf(t *testing.T, page string) (anchors []string) {
	seen := map[string]int{}
	for _, match := range headingLine.FindAllStringSubmatch(proseOf(t, page), -1) {
		name := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-")
		anchor := name
		if seen[name] > 0 {
			anchor = fmt.Sprintf("%s-%d", name, seen[name])
		}
		seen[name]++
		anchors = append(anchors, anchor)
	}
	return anchors
}

func proseOf(t *testing.T, page string) string {
	return fencedCode.ReplaceAllString(contentOf(t, page), "")
}
