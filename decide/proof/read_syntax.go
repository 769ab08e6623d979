package proof

import "strings"

// syntaxAdvice names the usual cause of an error of encoding/json, or returns "".
func syntaxAdvice(err error) string {
	character, _ := strings.CutPrefix(err.Error(), "invalid character ")
	switch character, place, _ := strings.Cut(character, " "); {
	case character == "'/'" || character == "'#'":
		return "; JSON has no comments"
	case character == "'`'":
		return "; remove the Markdown fence around it"
	case character == "'<'":
		return "; it looks like XML, which bva does not read"
	case (character == "'}'" || character == "']'") && strings.HasPrefix(place, "looking for beginning"):
		return "; is there a comma too many before it?"
	}
	return ""
}
