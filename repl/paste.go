package repl

import "strings"

// cutPrompt removes the prompts from a line that was copied from the screen.
func cutPrompt(line string) (code string, found bool) {
	for _, prompt := range []string{firstPrompt, laterPrompt} {
		if rest, ok := strings.CutPrefix(strings.TrimLeft(line, " \t")+" ", prompt); ok {
			code, _ = cutPrompt(strings.TrimSuffix(rest, " ")) // It may have been pasted back before.
			return code, true
		}
	}
	return line, false
}

// withoutPrompts returns what was typed, of lines that were copied from the screen.
// A line without a prompt is an answer of bva, if it follows a whole entry that has one.
func withoutPrompts(lines []string) (typed []string) {
	start, prompted, answer := 0, false, false // start is where the current entry is in typed
	for i, line := range lines {
		code, found := cutPrompt(line)
		switch {
		case found && strings.HasPrefix(strings.TrimSpace(line), strings.TrimSpace(firstPrompt)):
			start, answer = len(typed), false
		case found:
			answer = false
		case prompted:
			mistake := syntaxError(strings.Join(typed[start:], "\n"))
			answer = mistake == nil || !mistake.Incomplete
		}
		if prompted = found; !answer {
			typed = append(typed, code)
		} else if i == len(lines)-1 {
			typed = append(typed, "")
		}
	}
	return typed
}
