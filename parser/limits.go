package parser

// Limits on what is parsed. They keep time, memory and stack depth bounded on
// any input, and lie well above real use.
const (
	// MaxFileSize is the size of the largest source, in bytes.
	MaxFileSize = 256 << 20

	// MaxNesting bounds how deep brackets and blocks nest and, separately, how
	// deep expressions do. A run such as a + b + c counts once however long it is.
	MaxNesting = 500

	// maxRereads bounds the nesting of what reads its text again at each level, as f-strings do.
	maxRereads = 16

	// MaxDigits is the length of the longest integer literal.
	MaxDigits = 1_000_000

	// MaxTokens bounds the tokens of one statement, not counting the statements
	// of its blocks or the elements of its lists and sets.
	MaxTokens = 2_000_000
)
