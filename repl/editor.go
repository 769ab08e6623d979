package repl

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/chzyer/readline"
	"github.com/fatih/color"

	"github.com/bva-lang/bva/eval"
)

// An editor is an input with prompts, editing, completion and history.
type editor struct {
	readline *readline.Instance
	terminal *terminal
	keyboard *keyboard
	history  *history
	scope    *eval.Interpreter
	style    Reporter
	earlier  []string // the lines of the entry before the one being edited
	offered  string   // a line that was taken back
}

func newEditor(scope *eval.Interpreter, reporter Reporter) (*editor, error) {
	e := &editor{terminal: openTerminal(), history: openHistory(historyPath()), scope: scope, style: reporter}
	e.keyboard = newKeyboard(os.Stdin, e.terminal)
	var err error
	e.readline, err = readline.NewEx(&readline.Config{
		Stdin:                  e.keyboard,
		Listener:               e.keyboard,
		AutoComplete:           e,
		Painter:                e,
		FuncMakeRaw:            e.terminal.enterRaw,
		FuncExitRaw:            e.terminal.leaveRaw,
		FuncGetWidth:           screenWidth,
		HistoryLimit:           historyLimit + 1,
		HistorySearchFold:      true,
		DisableAutoSaveHistory: true,
		EOFPrompt:              "\n",
	})
	return e, err
}

// readLine takes the whole lines of a paste as they are, and leaves its
// unfinished last line to be edited.
func (e *editor) readLine(earlier []string) (string, error) {
	prompt := e.style.paint(promptAfter(earlier), color.FgCyan)
	line, whole := e.keyboard.takePasted()
	if whole {
		fmt.Println(prompt + e.style.highlight(line))
		return line, nil
	}
	e.earlier = earlier
	e.offerHistory()
	e.readline.SetPrompt(prompt)
	line, err := e.edit(line)
	if errors.Is(err, readline.ErrInterrupt) {
		return "", errDiscarded
	}
	return line, err
}

// edit shows nothing before the terminal is raw, when keys would be misread.
func (e *editor) edit(line string) (string, error) {
	if err := e.terminal.enterRaw(); err != nil {
		return "", err
	}
	return e.readline.ReadlineWithDefault(line)
}

// offerHistory gives readline the history afresh, since it would add a recalled
// line in place of the entry given. An empty line stands in for no history,
// on which a cancelled search would panic.
func (e *editor) offerHistory() {
	e.readline.ResetHistory()
	if len(e.history.entries) == 0 {
		_ = e.readline.SaveHistory("")
	}
	for _, entry := range e.history.entries {
		_ = e.readline.SaveHistory(entry) // It has no file to fail on.
	}
	if e.offered != "" {
		_ = e.readline.SaveHistory(e.offered)
	}
	e.offered = ""
}

func (e *editor) interactive() bool     { return true }
func (e *editor) offer(line string)     { e.offered = line }
func (e *editor) pasting() bool         { return e.keyboard.pastingCode() }
func (e *editor) remember(entry string) { e.history.add(entry) }

// close leaves readline's idle goroutines alone, since its Close has a data race.
func (e *editor) close() { e.terminal.close() }

// Paint implements readline.Painter.
func (e *editor) Paint(line []rune, _ int) []rune {
	defer survive()
	return []rune(e.style.highlight(string(line)))
}

// Do implements readline.AutoCompleter. At the start of a line it indents.
func (e *editor) Do(line []rune, pos int) (endings [][]rune, typed int) {
	defer survive()
	before := string(line[:pos])
	if strings.TrimSpace(before) == "" {
		return [][]rune{[]rune("  ")}, 0
	}
	word, candidates := complete(e.scope, e.earlier, before)
	for _, candidate := range fitting(candidates, screenWidth()) {
		endings = append(endings, []rune(candidate[len(word):]))
	}
	return endings, len([]rune(word))
}

// fitting thins out sorted candidates to a menu of a few rows. The first and
// the last stay, and with them the prefix that all have in common.
func fitting(candidates []string, width int) []string {
	const rows = 12
	if len(candidates) < 2 {
		return candidates
	}
	widest := 0
	for _, candidate := range candidates {
		widest = max(widest, readline.Runes{}.WidthAll([]rune(candidate)))
	}
	last, room := len(candidates)-1, rows*((width-1)/(widest+1))
	switch {
	case room == 0: // readline would divide by its number of columns
		return []string{commonPrefix(candidates[0], candidates[last])}
	case last >= room:
		return append(candidates[:room-1], candidates[last])
	}
	return candidates
}

func commonPrefix(a, b string) string {
	for i, r := range a {
		if !strings.HasPrefix(b[i:], string(r)) {
			return a[:i]
		}
	}
	return a
}

// survive is deferred by what runs on readline's goroutine, where a panic would
// lose the session and leave the terminal raw.
func survive() { _ = recover() }
