package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A codeBlock is a fenced block of a Markdown page.
type codeBlock struct {
	line       int    // of the opening fence, from 1
	kind, mark string // the first word after that fence, and the rest
	body       string
	offset     int // of the body in the page
}

const fence = "```"

var (
	otherFence = regexp.MustCompile("^[ \t>*+0-9.-]*(```|~~~|<pre)")
	indented   = regexp.MustCompile(`^( {4}| *\t)\s*\S`)
)

// codeBlocks returns the blocks of a page. Markdown's other ways to write one
// are errors, so that no example goes unseen.
func codeBlocks(page string) ([]codeBlock, error) {
	var blocks []codeBlock
	var open *codeBlock
	number, offset := 0, 0
	for line := range strings.Lines(page) {
		number, offset = number+1, offset+len(line)
		info, isFence := strings.CutPrefix(strings.TrimRight(line, " \n"), fence)
		switch {
		case open != nil && isFence && info == "":
			blocks, open = append(blocks, *open), nil
		case open != nil:
			open.body += line
		case isFence:
			kind, mark, _ := strings.Cut(info, " ")
			open = &codeBlock{line: number, kind: kind, mark: mark, offset: offset}
		case otherFence.MatchString(line) || indented.MatchString(line):
			return nil, fmt.Errorf("line %d: write code between %s fences at the margin", number, fence)
		}
	}
	if open != nil {
		return nil, fmt.Errorf("line %d: this block is never closed", open.line)
	}
	return blocks, nil
}

func TestCodeBlocks(t *testing.T) {
	got, err := codeBlocks("Text\n```bva file=a.bva\n    1\n```\n```\n```")
	want := []codeBlock{{line: 2, kind: "bva", mark: "file=a.bva", body: "    1\n", offset: 23}, {line: 5, offset: 37}}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %+v and error %v, want %+v", got, err, want)
	}
	for _, page := range []string{"Text\n\n    1\n", "\t1\n", "~~~\n1\n~~~\n", "- a\n  ```\n  1\n  ```\n", "> ```\n> 1\n> ```\n", "```bva\n1\n"} {
		if _, err := codeBlocks(page); err == nil {
			t.Errorf("the code in %q goes unseen", page)
		}
	}
}
