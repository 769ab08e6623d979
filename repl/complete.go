package repl

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/stdlib"
)

// complete returns the word at the end of line, and in order what it can be
// extended to. The earlier lines are those of the same entry.
func complete(scope *eval.Interpreter, earlier []string, line string) (word string, candidates []string) {
	if len(earlier) == 0 && isCommand(line) {
		word, candidates = completeCommand(scope, strings.TrimLeft(line, " \t"))
	} else {
		word, candidates = completeCode(scope, piecesOf(earlier, line))
	}
	candidates = slices.DeleteFunc(candidates, func(c string) bool { return !strings.HasPrefix(c, word) })
	slices.Sort(candidates)
	return word, slices.Compact(candidates)
}

func completeCommand(scope *eval.Interpreter, line string) (word string, candidates []string) {
	name, argument, ok := strings.Cut(line, " ")
	if !ok {
		return name, commandNames()
	}
	argument = strings.TrimLeft(argument, ` "`)
	switch c, _ := findCommand(name); c.argument {
	case fileArgument:
		return completePath(expandHome(argument))
	case topicArgument:
		return argument, append(scope.HelpSubjects(), scope.Names()...)
	case nameArgument:
		return argument, scope.Names()
	case settingArgument:
		return completeSetting(argument)
	case codeArgument:
		return completeCode(scope, parser.Pieces(line[len(name):]))
	}
	return "", nil
}

// code is the pieces of an entry up to the cursor.
type code []parser.Piece

func piecesOf(earlier []string, line string) (c code) {
	for _, text := range earlier {
		c = append(append(c, parser.Pieces(text)...), parser.Piece{Text: "\n"})
	}
	return append(c, parser.Pieces(line)...)
}

// cut splits off the last piece that is not white space or a comment.
func (c code) cut() (code, string) {
	for i, piece := range slices.Backward(c) {
		if piece.Class != parser.Comment && strings.TrimSpace(piece.Text) != "" {
			return c[:i], piece.Text
		}
	}
	return nil, ""
}

// call returns the name before the innermost open bracket, if that is a round
// one, and what follows the bracket.
func (c code) call() (callee string, arguments code) {
	depth := 0
	for i, piece := range slices.Backward(c) {
		switch piece.Text {
		case ")", "]", "}":
			depth++
		case "(", "[", "{":
			if depth--; depth < 0 && piece.Text == "(" {
				_, callee = c[:i].cut()
			}
			if depth < 0 {
				return callee, c[i+1:]
			}
		}
	}
	return "", nil
}

// member returns the S and the q[1 of code that ends in S.q[1.
func (c code) member() (owner, word string, ok bool) {
	for i, piece := range slices.Backward(c) {
		if piece.Text == "." {
			_, owner = c[:i].cut()
			return owner, word, len(c)-i <= 2 && word != " " || strings.Contains(word, "[")
		}
		if piece.Class == parser.Plain && strings.Trim(piece.Text, "[,- ") != "" {
			break
		}
		word = piece.Text + word
	}
	return "", "", false
}

func completeCode(scope *eval.Interpreter, c code) (word string, candidates []string) {
	if len(c) == 0 {
		return "", nil
	}
	if owner, word, ok := c.member(); ok {
		if members := membersOf(scope, owner, word); len(members) > 0 || !strings.Contains(word, "[") {
			return word, members
		}
	}
	switch rest, last := c[:len(c)-1], c[len(c)-1]; last.Class {
	case parser.Unclosed:
		return completeString(scope, rest, last.Text[1:])
	case parser.Comment, parser.Quoted:
		return "", nil
	case parser.Plain:
		if named := namedArguments(scope, c); len(named) > 0 {
			return "", named
		}
		return "", scope.Names()
	default:
		return last.Text, slices.Concat(namedArguments(scope, rest), scope.Names(), rest.names(), scope.Builtins(), parser.Keywords())
	}
}

// names returns those that the entry mentions, such as the states of a system being typed.
func (c code) names() (names []string) {
	for _, piece := range c {
		if piece.Class == parser.Name {
			names = append(names, piece.Text)
		}
	}
	return names
}

// membersOf returns the states, parameters, places or fields of a variable that start with word.
// A family q[1], q[2], … counts as q[ until the bracket is typed.
func membersOf(scope *eval.Interpreter, owner, word string) (members []string) {
	for _, name := range scope.Members(owner) {
		if i := strings.IndexByte(name, '['); i >= len(word) {
			name = name[:i+1]
		}
		if strings.HasPrefix(name, word) {
			members = append(members, name)
		}
	}
	return members
}

// namedArguments returns those that fit where an argument starts at the end of c.
func namedArguments(scope *eval.Interpreter, c code) (named []string) {
	callee, arguments := c.call()
	if _, last := c.cut(); last != "," && (last != "(" || !slices.Contains(scope.Names(), callee)) {
		return nil
	}
	names := scope.Parameters(callee)
	if given := arguments.names(); callee == "bind" && len(given) > 0 && scope.System(given[0]) != nil {
		names = scope.System(given[0]).Params()
	}
	for _, name := range names {
		named = append(named, name+" = ")
	}
	return named
}

// completeString completes the text of a string that follows c.
func completeString(scope *eval.Interpreter, c code, text string) (word string, candidates []string) {
	c, last := c.cut()
	_, name := c.cut()
	switch {
	case last == "=" && name == "method":
		return text, closed(eval.Methods())
	case last == "(" && name == "help":
		return text, closed(scope.HelpSubjects())
	}
	word, candidates = completePath(text)
	if last == "import" {
		candidates = append(candidates, librariesAfter(strings.TrimSuffix(text, word))...)
	}
	return word, closed(candidates)
}

// librariesAfter returns what can follow a directory in the name of a library.
func librariesAfter(directory string) (names []string) {
	if directory == "" {
		return []string{stdlib.Prefix}
	}
	for _, library := range stdlib.Names() {
		if name, ok := strings.CutPrefix(library, directory); ok {
			names = append(names, name)
		}
	}
	return names
}

// closed adds the closing quote to all but directories.
func closed(texts []string) []string {
	for i, text := range texts {
		if !strings.HasSuffix(text, "/") {
			texts[i] += `"`
		}
	}
	return texts
}

// completePath completes the last part of a path. Hidden files need their dot typed.
func completePath(path string) (word string, names []string) {
	directory, word := filepath.Split(path)
	entries, _ := os.ReadDir(filepath.Clean(directory))
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, word) || word == "" && name[0] == '.' || strings.Map(dropControl, name) != name {
			continue
		}
		if info, err := os.Stat(directory + name); err == nil && info.IsDir() {
			name += "/"
		}
		names = append(names, name)
	}
	return word, names
}
