// Code generated from grammar/Bva.g4 by antlr-ng. DO NOT EDIT.
package gen // Bva
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type BvaParser struct {
	*antlr.BaseParser
}

var BvaParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func bvaParserInit() {
	staticData := &BvaParserStaticData
	staticData.LiteralNames = []string{
		"", "", "'assert'", "'else'", "'false'", "'fn'", "'for'", "'if'", "'import'",
		"", "'inf'", "'let'", "'none'", "", "", "'return'", "'true'", "'always'",
		"'avoid'", "'break'", "'continue'", "'counters'", "'eventually'", "",
		"'final'", "", "'formula'", "'freeze'", "'init'", "'net'", "'next'",
		"'param'", "'place'", "'property'", "'release'", "'state'", "'step'",
		"'system'", "'then'", "'topdown'", "'until'", "'when'", "'while'", "'('",
		"')'", "'['", "']'", "'{'", "'}'", "','", "':'", "';'", "'.'", "'..'",
		"'='", "", "'=>'", "", "", "'=='", "", "'<'", "", "'>'", "", "'!'",
		"'|'", "'&'", "'+'", "", "'*'", "'/'", "'%'", "'^'", "", "", "", "'f\"'",
	}
	staticData.SymbolicNames = []string{
		"", "AND", "ASSERT", "ELSE", "FALSE", "FN", "FOR", "IF", "IMPORT", "IN",
		"INF", "LET", "NONE", "NOT", "OR", "RETURN", "TRUE", "ALWAYS", "AVOID",
		"BREAK", "CONTINUE", "COUNTERS", "EVENTUALLY", "EXISTS", "FINAL", "FORALL",
		"FORMULA", "FREEZE", "INIT", "NET", "NEXT", "PARAM", "PLACE", "PROPERTY",
		"RELEASE", "STATE", "STEP", "SYSTEM", "THEN", "TOPDOWN", "UNTIL", "WHEN",
		"WHILE", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE",
		"COMMA", "COLON", "SEMICOLON", "DOT", "DOTS", "ASSIGN", "UPDATE", "YIELDS",
		"ARROW", "IFF", "EQ", "NE", "LT", "LE", "GT", "GE", "BANG", "BAR", "AMPERSAND",
		"PLUS", "MINUS", "STAR", "SLASH", "PERCENT", "CARET", "NAME", "INT",
		"STRING", "INTERPOLATION", "NEWLINE", "COMMENT", "SPACE", "UNKNOWN",
		"BLOCK", "SYSTEM_BLOCK", "FORMULA_BLOCK", "PROPERTY_BLOCK", "NET_BLOCK",
		"CHOICE", "OTHERWISE", "LAMBDA", "TARGET", "ONWARDS",
	}
	staticData.RuleNames = []string{
		"script", "block", "statement", "control", "function", "alternative",
		"parameters", "parameter", "systemItem", "config", "node", "netItem",
		"arc", "formulaItem", "quantifier", "variable", "prop", "literal", "propertyItem",
		"temporal", "claim", "modality", "bound", "expr", "choiceOrLambda",
		"hole", "operand", "suffix", "arguments", "argument", "indices", "list",
		"generator", "set", "element",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 91, 687, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 1, 0, 3, 0, 72, 8, 0, 1,
		0, 1, 0, 3, 0, 76, 8, 0, 5, 0, 78, 8, 0, 10, 0, 12, 0, 81, 9, 0, 1, 0,
		1, 0, 1, 1, 1, 1, 3, 1, 87, 8, 1, 1, 1, 1, 1, 3, 1, 91, 8, 1, 5, 1, 93,
		8, 1, 10, 1, 12, 1, 96, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 101, 8, 1, 1, 1,
		1, 1, 3, 1, 105, 8, 1, 5, 1, 107, 8, 1, 10, 1, 12, 1, 110, 9, 1, 1, 1,
		1, 1, 1, 1, 3, 1, 115, 8, 1, 1, 1, 1, 1, 3, 1, 119, 8, 1, 5, 1, 121, 8,
		1, 10, 1, 12, 1, 124, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 129, 8, 1, 1, 1, 1,
		1, 3, 1, 133, 8, 1, 5, 1, 135, 8, 1, 10, 1, 12, 1, 138, 9, 1, 1, 1, 1,
		1, 1, 1, 3, 1, 143, 8, 1, 1, 1, 1, 1, 3, 1, 147, 8, 1, 5, 1, 149, 8, 1,
		10, 1, 12, 1, 152, 9, 1, 1, 1, 3, 1, 155, 8, 1, 1, 2, 1, 2, 1, 2, 1, 2,
		3, 2, 161, 8, 2, 1, 2, 3, 2, 164, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 170,
		8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 175, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		3, 2, 182, 8, 2, 3, 2, 184, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 190, 8,
		3, 10, 3, 12, 3, 193, 9, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3, 3, 201,
		8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 207, 8, 3, 10, 3, 12, 3, 210, 9, 3,
		1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3,
		5, 3, 224, 8, 3, 10, 3, 12, 3, 227, 9, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3,
		1, 3, 1, 3, 5, 3, 236, 8, 3, 10, 3, 12, 3, 239, 9, 3, 1, 3, 1, 3, 3, 3,
		243, 8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 249, 8, 4, 1, 5, 1, 5, 1, 5, 3,
		5, 254, 8, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 262, 8, 6, 10,
		6, 12, 6, 265, 9, 6, 3, 6, 267, 8, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 3,
		7, 274, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 281, 8, 8, 10, 8, 12,
		8, 284, 9, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 290, 8, 8, 10, 8, 12, 8, 293,
		9, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 299, 8, 8, 10, 8, 12, 8, 302, 9, 8,
		1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3, 8, 312, 8, 8, 1, 8,
		1, 8, 5, 8, 316, 8, 8, 10, 8, 12, 8, 319, 9, 8, 1, 8, 1, 8, 1, 8, 1, 8,
		5, 8, 325, 8, 8, 10, 8, 12, 8, 328, 9, 8, 1, 8, 1, 8, 3, 8, 332, 8, 8,
		1, 8, 1, 8, 3, 8, 336, 8, 8, 3, 8, 338, 8, 8, 3, 8, 340, 8, 8, 1, 9, 1,
		9, 1, 9, 1, 9, 1, 9, 5, 9, 347, 8, 9, 10, 9, 12, 9, 350, 9, 9, 1, 9, 1,
		9, 3, 9, 354, 8, 9, 1, 10, 1, 10, 3, 10, 358, 8, 10, 1, 11, 1, 11, 1, 11,
		1, 11, 1, 11, 5, 11, 365, 8, 11, 10, 11, 12, 11, 368, 9, 11, 1, 11, 1,
		11, 1, 11, 1, 11, 1, 11, 3, 11, 375, 8, 11, 1, 11, 1, 11, 5, 11, 379, 8,
		11, 10, 11, 12, 11, 382, 9, 11, 1, 11, 1, 11, 1, 11, 1, 11, 5, 11, 388,
		8, 11, 10, 11, 12, 11, 391, 9, 11, 3, 11, 393, 8, 11, 3, 11, 395, 8, 11,
		1, 12, 1, 12, 3, 12, 399, 8, 12, 1, 13, 1, 13, 4, 13, 403, 8, 13, 11, 13,
		12, 13, 404, 1, 13, 1, 13, 3, 13, 409, 8, 13, 1, 13, 1, 13, 1, 13, 3, 13,
		414, 8, 13, 3, 13, 416, 8, 13, 1, 14, 1, 14, 1, 14, 1, 14, 5, 14, 422,
		8, 14, 10, 14, 12, 14, 425, 9, 14, 1, 15, 1, 15, 3, 15, 429, 8, 15, 1,
		16, 1, 16, 1, 16, 5, 16, 434, 8, 16, 10, 16, 12, 16, 437, 9, 16, 1, 17,
		5, 17, 440, 8, 17, 10, 17, 12, 17, 443, 9, 17, 1, 17, 1, 17, 1, 17, 1,
		17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 4, 17, 455, 8, 17, 11, 17,
		12, 17, 456, 1, 17, 1, 17, 3, 17, 461, 8, 17, 1, 18, 1, 18, 1, 18, 1, 18,
		3, 18, 467, 8, 18, 3, 18, 469, 8, 18, 1, 19, 1, 19, 1, 19, 5, 19, 474,
		8, 19, 10, 19, 12, 19, 477, 9, 19, 1, 20, 5, 20, 480, 8, 20, 10, 20, 12,
		20, 483, 9, 20, 1, 20, 1, 20, 3, 20, 487, 8, 20, 1, 20, 1, 20, 3, 20, 491,
		8, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1,
		20, 4, 20, 503, 8, 20, 11, 20, 12, 20, 504, 1, 20, 1, 20, 3, 20, 509, 8,
		20, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 515, 8, 21, 1, 22, 1, 22, 1, 22,
		5, 22, 520, 8, 22, 10, 22, 12, 22, 523, 9, 22, 1, 23, 1, 23, 1, 23, 1,
		23, 3, 23, 529, 8, 23, 1, 23, 5, 23, 532, 8, 23, 10, 23, 12, 23, 535, 9,
		23, 1, 23, 3, 23, 538, 8, 23, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24,
		1, 24, 1, 24, 1, 24, 3, 24, 549, 8, 24, 1, 25, 1, 25, 1, 25, 1, 25, 1,
		26, 5, 26, 556, 8, 26, 10, 26, 12, 26, 559, 9, 26, 1, 26, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 1, 26, 3, 26, 568, 8, 26, 1, 26, 5, 26, 571, 8, 26,
		10, 26, 12, 26, 574, 9, 26, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27, 580, 8,
		27, 1, 28, 1, 28, 1, 28, 1, 28, 5, 28, 586, 8, 28, 10, 28, 12, 28, 589,
		9, 28, 3, 28, 591, 8, 28, 1, 28, 1, 28, 1, 29, 1, 29, 1, 29, 3, 29, 598,
		8, 29, 1, 30, 1, 30, 1, 30, 1, 30, 1, 30, 3, 30, 605, 8, 30, 1, 30, 1,
		30, 5, 30, 609, 8, 30, 10, 30, 12, 30, 612, 9, 30, 3, 30, 614, 8, 30, 1,
		30, 1, 30, 1, 31, 1, 31, 1, 31, 4, 31, 621, 8, 31, 11, 31, 12, 31, 622,
		1, 31, 1, 31, 5, 31, 627, 8, 31, 10, 31, 12, 31, 630, 9, 31, 3, 31, 632,
		8, 31, 3, 31, 634, 8, 31, 1, 31, 1, 31, 1, 32, 1, 32, 1, 32, 1, 32, 5,
		32, 642, 8, 32, 10, 32, 12, 32, 645, 9, 32, 1, 32, 1, 32, 1, 32, 1, 32,
		5, 32, 651, 8, 32, 10, 32, 12, 32, 654, 9, 32, 1, 33, 1, 33, 1, 33, 4,
		33, 659, 8, 33, 11, 33, 12, 33, 660, 1, 33, 1, 33, 5, 33, 665, 8, 33, 10,
		33, 12, 33, 668, 9, 33, 3, 33, 670, 8, 33, 1, 33, 3, 33, 673, 8, 33, 1,
		33, 1, 33, 1, 34, 1, 34, 1, 34, 1, 34, 3, 34, 681, 8, 34, 1, 34, 1, 34,
		3, 34, 685, 8, 34, 1, 34, 0, 0, 35, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18,
		20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54,
		56, 58, 60, 62, 64, 66, 68, 0, 21, 2, 0, 51, 51, 78, 78, 3, 0, 26, 26,
		29, 29, 33, 33, 1, 0, 54, 55, 3, 0, 18, 18, 24, 24, 28, 28, 6, 0, 4, 4,
		10, 10, 12, 12, 16, 16, 74, 74, 76, 76, 2, 0, 28, 28, 32, 32, 2, 0, 50,
		50, 52, 52, 2, 0, 23, 23, 25, 25, 4, 0, 1, 1, 14, 14, 57, 58, 66, 67, 2,
		0, 13, 13, 65, 65, 2, 0, 4, 4, 16, 16, 2, 0, 1, 1, 14, 14, 6, 0, 1, 1,
		14, 14, 34, 34, 40, 40, 57, 58, 66, 67, 3, 0, 10, 10, 12, 12, 74, 74, 1,
		0, 59, 64, 5, 0, 13, 13, 17, 17, 22, 22, 30, 30, 65, 65, 1, 0, 68, 73,
		7, 0, 1, 1, 9, 9, 14, 14, 36, 36, 53, 53, 59, 64, 66, 73, 2, 0, 13, 13,
		68, 69, 5, 0, 4, 4, 10, 10, 12, 12, 16, 16, 74, 77, 5, 0, 4, 4, 10, 10,
		12, 12, 16, 16, 74, 74, 785, 0, 71, 1, 0, 0, 0, 2, 154, 1, 0, 0, 0, 4,
		183, 1, 0, 0, 0, 6, 242, 1, 0, 0, 0, 8, 244, 1, 0, 0, 0, 10, 250, 1, 0,
		0, 0, 12, 257, 1, 0, 0, 0, 14, 270, 1, 0, 0, 0, 16, 339, 1, 0, 0, 0, 18,
		341, 1, 0, 0, 0, 20, 355, 1, 0, 0, 0, 22, 394, 1, 0, 0, 0, 24, 396, 1,
		0, 0, 0, 26, 415, 1, 0, 0, 0, 28, 417, 1, 0, 0, 0, 30, 426, 1, 0, 0, 0,
		32, 430, 1, 0, 0, 0, 34, 441, 1, 0, 0, 0, 36, 468, 1, 0, 0, 0, 38, 470,
		1, 0, 0, 0, 40, 481, 1, 0, 0, 0, 42, 514, 1, 0, 0, 0, 44, 516, 1, 0, 0,
		0, 46, 537, 1, 0, 0, 0, 48, 548, 1, 0, 0, 0, 50, 550, 1, 0, 0, 0, 52, 557,
		1, 0, 0, 0, 54, 579, 1, 0, 0, 0, 56, 581, 1, 0, 0, 0, 58, 594, 1, 0, 0,
		0, 60, 599, 1, 0, 0, 0, 62, 617, 1, 0, 0, 0, 64, 637, 1, 0, 0, 0, 66, 655,
		1, 0, 0, 0, 68, 676, 1, 0, 0, 0, 70, 72, 3, 4, 2, 0, 71, 70, 1, 0, 0, 0,
		71, 72, 1, 0, 0, 0, 72, 79, 1, 0, 0, 0, 73, 75, 7, 0, 0, 0, 74, 76, 3,
		4, 2, 0, 75, 74, 1, 0, 0, 0, 75, 76, 1, 0, 0, 0, 76, 78, 1, 0, 0, 0, 77,
		73, 1, 0, 0, 0, 78, 81, 1, 0, 0, 0, 79, 77, 1, 0, 0, 0, 79, 80, 1, 0, 0,
		0, 80, 82, 1, 0, 0, 0, 81, 79, 1, 0, 0, 0, 82, 83, 5, 0, 0, 1, 83, 1, 1,
		0, 0, 0, 84, 86, 5, 82, 0, 0, 85, 87, 3, 4, 2, 0, 86, 85, 1, 0, 0, 0, 86,
		87, 1, 0, 0, 0, 87, 94, 1, 0, 0, 0, 88, 90, 7, 0, 0, 0, 89, 91, 3, 4, 2,
		0, 90, 89, 1, 0, 0, 0, 90, 91, 1, 0, 0, 0, 91, 93, 1, 0, 0, 0, 92, 88,
		1, 0, 0, 0, 93, 96, 1, 0, 0, 0, 94, 92, 1, 0, 0, 0, 94, 95, 1, 0, 0, 0,
		95, 97, 1, 0, 0, 0, 96, 94, 1, 0, 0, 0, 97, 155, 5, 48, 0, 0, 98, 100,
		5, 83, 0, 0, 99, 101, 3, 16, 8, 0, 100, 99, 1, 0, 0, 0, 100, 101, 1, 0,
		0, 0, 101, 108, 1, 0, 0, 0, 102, 104, 7, 0, 0, 0, 103, 105, 3, 16, 8, 0,
		104, 103, 1, 0, 0, 0, 104, 105, 1, 0, 0, 0, 105, 107, 1, 0, 0, 0, 106,
		102, 1, 0, 0, 0, 107, 110, 1, 0, 0, 0, 108, 106, 1, 0, 0, 0, 108, 109,
		1, 0, 0, 0, 109, 111, 1, 0, 0, 0, 110, 108, 1, 0, 0, 0, 111, 155, 5, 48,
		0, 0, 112, 114, 5, 84, 0, 0, 113, 115, 3, 26, 13, 0, 114, 113, 1, 0, 0,
		0, 114, 115, 1, 0, 0, 0, 115, 122, 1, 0, 0, 0, 116, 118, 7, 0, 0, 0, 117,
		119, 3, 26, 13, 0, 118, 117, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119, 121,
		1, 0, 0, 0, 120, 116, 1, 0, 0, 0, 121, 124, 1, 0, 0, 0, 122, 120, 1, 0,
		0, 0, 122, 123, 1, 0, 0, 0, 123, 125, 1, 0, 0, 0, 124, 122, 1, 0, 0, 0,
		125, 155, 5, 48, 0, 0, 126, 128, 5, 85, 0, 0, 127, 129, 3, 36, 18, 0, 128,
		127, 1, 0, 0, 0, 128, 129, 1, 0, 0, 0, 129, 136, 1, 0, 0, 0, 130, 132,
		7, 0, 0, 0, 131, 133, 3, 36, 18, 0, 132, 131, 1, 0, 0, 0, 132, 133, 1,
		0, 0, 0, 133, 135, 1, 0, 0, 0, 134, 130, 1, 0, 0, 0, 135, 138, 1, 0, 0,
		0, 136, 134, 1, 0, 0, 0, 136, 137, 1, 0, 0, 0, 137, 139, 1, 0, 0, 0, 138,
		136, 1, 0, 0, 0, 139, 155, 5, 48, 0, 0, 140, 142, 5, 86, 0, 0, 141, 143,
		3, 22, 11, 0, 142, 141, 1, 0, 0, 0, 142, 143, 1, 0, 0, 0, 143, 150, 1,
		0, 0, 0, 144, 146, 7, 0, 0, 0, 145, 147, 3, 22, 11, 0, 146, 145, 1, 0,
		0, 0, 146, 147, 1, 0, 0, 0, 147, 149, 1, 0, 0, 0, 148, 144, 1, 0, 0, 0,
		149, 152, 1, 0, 0, 0, 150, 148, 1, 0, 0, 0, 150, 151, 1, 0, 0, 0, 151,
		153, 1, 0, 0, 0, 152, 150, 1, 0, 0, 0, 153, 155, 5, 48, 0, 0, 154, 84,
		1, 0, 0, 0, 154, 98, 1, 0, 0, 0, 154, 112, 1, 0, 0, 0, 154, 126, 1, 0,
		0, 0, 154, 140, 1, 0, 0, 0, 155, 3, 1, 0, 0, 0, 156, 184, 3, 6, 3, 0, 157,
		158, 5, 37, 0, 0, 158, 160, 5, 74, 0, 0, 159, 161, 3, 12, 6, 0, 160, 159,
		1, 0, 0, 0, 160, 161, 1, 0, 0, 0, 161, 163, 1, 0, 0, 0, 162, 164, 5, 39,
		0, 0, 163, 162, 1, 0, 0, 0, 163, 164, 1, 0, 0, 0, 164, 165, 1, 0, 0, 0,
		165, 184, 3, 2, 1, 0, 166, 167, 7, 1, 0, 0, 167, 169, 5, 74, 0, 0, 168,
		170, 3, 12, 6, 0, 169, 168, 1, 0, 0, 0, 169, 170, 1, 0, 0, 0, 170, 171,
		1, 0, 0, 0, 171, 184, 3, 2, 1, 0, 172, 174, 5, 15, 0, 0, 173, 175, 3, 46,
		23, 0, 174, 173, 1, 0, 0, 0, 174, 175, 1, 0, 0, 0, 175, 184, 1, 0, 0, 0,
		176, 177, 5, 8, 0, 0, 177, 184, 5, 76, 0, 0, 178, 181, 3, 46, 23, 0, 179,
		180, 7, 2, 0, 0, 180, 182, 3, 46, 23, 0, 181, 179, 1, 0, 0, 0, 181, 182,
		1, 0, 0, 0, 182, 184, 1, 0, 0, 0, 183, 156, 1, 0, 0, 0, 183, 157, 1, 0,
		0, 0, 183, 166, 1, 0, 0, 0, 183, 172, 1, 0, 0, 0, 183, 176, 1, 0, 0, 0,
		183, 178, 1, 0, 0, 0, 184, 5, 1, 0, 0, 0, 185, 186, 5, 11, 0, 0, 186, 191,
		5, 74, 0, 0, 187, 188, 5, 49, 0, 0, 188, 190, 5, 74, 0, 0, 189, 187, 1,
		0, 0, 0, 190, 193, 1, 0, 0, 0, 191, 189, 1, 0, 0, 0, 191, 192, 1, 0, 0,
		0, 192, 194, 1, 0, 0, 0, 193, 191, 1, 0, 0, 0, 194, 195, 5, 54, 0, 0, 195,
		243, 3, 46, 23, 0, 196, 197, 5, 2, 0, 0, 197, 200, 3, 46, 23, 0, 198, 199,
		5, 49, 0, 0, 199, 201, 3, 46, 23, 0, 200, 198, 1, 0, 0, 0, 200, 201, 1,
		0, 0, 0, 201, 243, 1, 0, 0, 0, 202, 203, 5, 6, 0, 0, 203, 208, 5, 74, 0,
		0, 204, 205, 5, 49, 0, 0, 205, 207, 5, 74, 0, 0, 206, 204, 1, 0, 0, 0,
		207, 210, 1, 0, 0, 0, 208, 206, 1, 0, 0, 0, 208, 209, 1, 0, 0, 0, 209,
		211, 1, 0, 0, 0, 210, 208, 1, 0, 0, 0, 211, 212, 5, 9, 0, 0, 212, 213,
		3, 46, 23, 0, 213, 214, 3, 2, 1, 0, 214, 243, 1, 0, 0, 0, 215, 216, 5,
		42, 0, 0, 216, 217, 3, 46, 23, 0, 217, 218, 3, 2, 1, 0, 218, 243, 1, 0,
		0, 0, 219, 220, 5, 7, 0, 0, 220, 221, 3, 46, 23, 0, 221, 225, 3, 2, 1,
		0, 222, 224, 3, 10, 5, 0, 223, 222, 1, 0, 0, 0, 224, 227, 1, 0, 0, 0, 225,
		223, 1, 0, 0, 0, 225, 226, 1, 0, 0, 0, 226, 243, 1, 0, 0, 0, 227, 225,
		1, 0, 0, 0, 228, 243, 5, 19, 0, 0, 229, 243, 5, 20, 0, 0, 230, 231, 5,
		5, 0, 0, 231, 232, 5, 74, 0, 0, 232, 243, 3, 8, 4, 0, 233, 237, 5, 90,
		0, 0, 234, 236, 3, 54, 27, 0, 235, 234, 1, 0, 0, 0, 236, 239, 1, 0, 0,
		0, 237, 235, 1, 0, 0, 0, 237, 238, 1, 0, 0, 0, 238, 240, 1, 0, 0, 0, 239,
		237, 1, 0, 0, 0, 240, 241, 7, 2, 0, 0, 241, 243, 3, 46, 23, 0, 242, 185,
		1, 0, 0, 0, 242, 196, 1, 0, 0, 0, 242, 202, 1, 0, 0, 0, 242, 215, 1, 0,
		0, 0, 242, 219, 1, 0, 0, 0, 242, 228, 1, 0, 0, 0, 242, 229, 1, 0, 0, 0,
		242, 230, 1, 0, 0, 0, 242, 233, 1, 0, 0, 0, 243, 7, 1, 0, 0, 0, 244, 248,
		3, 12, 6, 0, 245, 246, 5, 56, 0, 0, 246, 249, 3, 46, 23, 0, 247, 249, 3,
		2, 1, 0, 248, 245, 1, 0, 0, 0, 248, 247, 1, 0, 0, 0, 249, 9, 1, 0, 0, 0,
		250, 253, 5, 3, 0, 0, 251, 252, 5, 7, 0, 0, 252, 254, 3, 46, 23, 0, 253,
		251, 1, 0, 0, 0, 253, 254, 1, 0, 0, 0, 254, 255, 1, 0, 0, 0, 255, 256,
		3, 2, 1, 0, 256, 11, 1, 0, 0, 0, 257, 266, 5, 43, 0, 0, 258, 263, 3, 14,
		7, 0, 259, 260, 5, 49, 0, 0, 260, 262, 3, 14, 7, 0, 261, 259, 1, 0, 0,
		0, 262, 265, 1, 0, 0, 0, 263, 261, 1, 0, 0, 0, 263, 264, 1, 0, 0, 0, 264,
		267, 1, 0, 0, 0, 265, 263, 1, 0, 0, 0, 266, 258, 1, 0, 0, 0, 266, 267,
		1, 0, 0, 0, 267, 268, 1, 0, 0, 0, 268, 269, 5, 44, 0, 0, 269, 13, 1, 0,
		0, 0, 270, 273, 5, 74, 0, 0, 271, 272, 5, 54, 0, 0, 272, 274, 3, 46, 23,
		0, 273, 271, 1, 0, 0, 0, 273, 274, 1, 0, 0, 0, 274, 15, 1, 0, 0, 0, 275,
		340, 3, 6, 3, 0, 276, 277, 7, 3, 0, 0, 277, 282, 3, 18, 9, 0, 278, 279,
		5, 49, 0, 0, 279, 281, 3, 18, 9, 0, 280, 278, 1, 0, 0, 0, 281, 284, 1,
		0, 0, 0, 282, 280, 1, 0, 0, 0, 282, 283, 1, 0, 0, 0, 283, 340, 1, 0, 0,
		0, 284, 282, 1, 0, 0, 0, 285, 286, 5, 35, 0, 0, 286, 291, 3, 20, 10, 0,
		287, 288, 5, 49, 0, 0, 288, 290, 3, 20, 10, 0, 289, 287, 1, 0, 0, 0, 290,
		293, 1, 0, 0, 0, 291, 289, 1, 0, 0, 0, 291, 292, 1, 0, 0, 0, 292, 340,
		1, 0, 0, 0, 293, 291, 1, 0, 0, 0, 294, 295, 5, 31, 0, 0, 295, 300, 5, 74,
		0, 0, 296, 297, 5, 49, 0, 0, 297, 299, 5, 74, 0, 0, 298, 296, 1, 0, 0,
		0, 299, 302, 1, 0, 0, 0, 300, 298, 1, 0, 0, 0, 300, 301, 1, 0, 0, 0, 301,
		340, 1, 0, 0, 0, 302, 300, 1, 0, 0, 0, 303, 304, 5, 21, 0, 0, 304, 340,
		3, 46, 23, 0, 305, 337, 3, 20, 10, 0, 306, 307, 5, 54, 0, 0, 307, 338,
		3, 46, 23, 0, 308, 338, 3, 56, 28, 0, 309, 310, 5, 50, 0, 0, 310, 312,
		3, 20, 10, 0, 311, 309, 1, 0, 0, 0, 311, 312, 1, 0, 0, 0, 312, 317, 1,
		0, 0, 0, 313, 314, 5, 49, 0, 0, 314, 316, 3, 20, 10, 0, 315, 313, 1, 0,
		0, 0, 316, 319, 1, 0, 0, 0, 317, 315, 1, 0, 0, 0, 317, 318, 1, 0, 0, 0,
		318, 320, 1, 0, 0, 0, 319, 317, 1, 0, 0, 0, 320, 321, 5, 57, 0, 0, 321,
		326, 3, 20, 10, 0, 322, 323, 5, 49, 0, 0, 323, 325, 3, 20, 10, 0, 324,
		322, 1, 0, 0, 0, 325, 328, 1, 0, 0, 0, 326, 324, 1, 0, 0, 0, 326, 327,
		1, 0, 0, 0, 327, 331, 1, 0, 0, 0, 328, 326, 1, 0, 0, 0, 329, 330, 5, 50,
		0, 0, 330, 332, 3, 46, 23, 0, 331, 329, 1, 0, 0, 0, 331, 332, 1, 0, 0,
		0, 332, 335, 1, 0, 0, 0, 333, 334, 5, 41, 0, 0, 334, 336, 3, 46, 23, 0,
		335, 333, 1, 0, 0, 0, 335, 336, 1, 0, 0, 0, 336, 338, 1, 0, 0, 0, 337,
		306, 1, 0, 0, 0, 337, 308, 1, 0, 0, 0, 337, 311, 1, 0, 0, 0, 338, 340,
		1, 0, 0, 0, 339, 275, 1, 0, 0, 0, 339, 276, 1, 0, 0, 0, 339, 285, 1, 0,
		0, 0, 339, 294, 1, 0, 0, 0, 339, 303, 1, 0, 0, 0, 339, 305, 1, 0, 0, 0,
		340, 17, 1, 0, 0, 0, 341, 353, 3, 20, 10, 0, 342, 343, 5, 43, 0, 0, 343,
		348, 3, 46, 23, 0, 344, 345, 5, 49, 0, 0, 345, 347, 3, 46, 23, 0, 346,
		344, 1, 0, 0, 0, 347, 350, 1, 0, 0, 0, 348, 346, 1, 0, 0, 0, 348, 349,
		1, 0, 0, 0, 349, 351, 1, 0, 0, 0, 350, 348, 1, 0, 0, 0, 351, 352, 5, 44,
		0, 0, 352, 354, 1, 0, 0, 0, 353, 342, 1, 0, 0, 0, 353, 354, 1, 0, 0, 0,
		354, 19, 1, 0, 0, 0, 355, 357, 7, 4, 0, 0, 356, 358, 3, 60, 30, 0, 357,
		356, 1, 0, 0, 0, 357, 358, 1, 0, 0, 0, 358, 21, 1, 0, 0, 0, 359, 395, 3,
		6, 3, 0, 360, 361, 7, 5, 0, 0, 361, 366, 3, 24, 12, 0, 362, 363, 5, 49,
		0, 0, 363, 365, 3, 24, 12, 0, 364, 362, 1, 0, 0, 0, 365, 368, 1, 0, 0,
		0, 366, 364, 1, 0, 0, 0, 366, 367, 1, 0, 0, 0, 367, 395, 1, 0, 0, 0, 368,
		366, 1, 0, 0, 0, 369, 392, 3, 24, 12, 0, 370, 371, 5, 54, 0, 0, 371, 393,
		3, 46, 23, 0, 372, 373, 5, 50, 0, 0, 373, 375, 3, 24, 12, 0, 374, 372,
		1, 0, 0, 0, 374, 375, 1, 0, 0, 0, 375, 380, 1, 0, 0, 0, 376, 377, 5, 49,
		0, 0, 377, 379, 3, 24, 12, 0, 378, 376, 1, 0, 0, 0, 379, 382, 1, 0, 0,
		0, 380, 378, 1, 0, 0, 0, 380, 381, 1, 0, 0, 0, 381, 383, 1, 0, 0, 0, 382,
		380, 1, 0, 0, 0, 383, 384, 5, 57, 0, 0, 384, 389, 3, 24, 12, 0, 385, 386,
		5, 49, 0, 0, 386, 388, 3, 24, 12, 0, 387, 385, 1, 0, 0, 0, 388, 391, 1,
		0, 0, 0, 389, 387, 1, 0, 0, 0, 389, 390, 1, 0, 0, 0, 390, 393, 1, 0, 0,
		0, 391, 389, 1, 0, 0, 0, 392, 370, 1, 0, 0, 0, 392, 374, 1, 0, 0, 0, 392,
		393, 1, 0, 0, 0, 393, 395, 1, 0, 0, 0, 394, 359, 1, 0, 0, 0, 394, 360,
		1, 0, 0, 0, 394, 369, 1, 0, 0, 0, 395, 23, 1, 0, 0, 0, 396, 398, 3, 20,
		10, 0, 397, 399, 3, 56, 28, 0, 398, 397, 1, 0, 0, 0, 398, 399, 1, 0, 0,
		0, 399, 25, 1, 0, 0, 0, 400, 416, 3, 6, 3, 0, 401, 403, 3, 28, 14, 0, 402,
		401, 1, 0, 0, 0, 403, 404, 1, 0, 0, 0, 404, 402, 1, 0, 0, 0, 404, 405,
		1, 0, 0, 0, 405, 408, 1, 0, 0, 0, 406, 407, 7, 6, 0, 0, 407, 409, 3, 32,
		16, 0, 408, 406, 1, 0, 0, 0, 408, 409, 1, 0, 0, 0, 409, 416, 1, 0, 0, 0,
		410, 413, 3, 32, 16, 0, 411, 412, 5, 54, 0, 0, 412, 414, 3, 46, 23, 0,
		413, 411, 1, 0, 0, 0, 413, 414, 1, 0, 0, 0, 414, 416, 1, 0, 0, 0, 415,
		400, 1, 0, 0, 0, 415, 402, 1, 0, 0, 0, 415, 410, 1, 0, 0, 0, 416, 27, 1,
		0, 0, 0, 417, 418, 7, 7, 0, 0, 418, 423, 3, 30, 15, 0, 419, 420, 5, 49,
		0, 0, 420, 422, 3, 30, 15, 0, 421, 419, 1, 0, 0, 0, 422, 425, 1, 0, 0,
		0, 423, 421, 1, 0, 0, 0, 423, 424, 1, 0, 0, 0, 424, 29, 1, 0, 0, 0, 425,
		423, 1, 0, 0, 0, 426, 428, 5, 74, 0, 0, 427, 429, 3, 60, 30, 0, 428, 427,
		1, 0, 0, 0, 428, 429, 1, 0, 0, 0, 429, 31, 1, 0, 0, 0, 430, 435, 3, 34,
		17, 0, 431, 432, 7, 8, 0, 0, 432, 434, 3, 34, 17, 0, 433, 431, 1, 0, 0,
		0, 434, 437, 1, 0, 0, 0, 435, 433, 1, 0, 0, 0, 435, 436, 1, 0, 0, 0, 436,
		33, 1, 0, 0, 0, 437, 435, 1, 0, 0, 0, 438, 440, 7, 9, 0, 0, 439, 438, 1,
		0, 0, 0, 440, 443, 1, 0, 0, 0, 441, 439, 1, 0, 0, 0, 441, 442, 1, 0, 0,
		0, 442, 460, 1, 0, 0, 0, 443, 441, 1, 0, 0, 0, 444, 461, 3, 30, 15, 0,
		445, 461, 7, 10, 0, 0, 446, 447, 5, 43, 0, 0, 447, 448, 3, 32, 16, 0, 448,
		449, 5, 44, 0, 0, 449, 461, 1, 0, 0, 0, 450, 451, 7, 11, 0, 0, 451, 452,
		5, 43, 0, 0, 452, 454, 3, 32, 16, 0, 453, 455, 3, 64, 32, 0, 454, 453,
		1, 0, 0, 0, 455, 456, 1, 0, 0, 0, 456, 454, 1, 0, 0, 0, 456, 457, 1, 0,
		0, 0, 457, 458, 1, 0, 0, 0, 458, 459, 5, 44, 0, 0, 459, 461, 1, 0, 0, 0,
		460, 444, 1, 0, 0, 0, 460, 445, 1, 0, 0, 0, 460, 446, 1, 0, 0, 0, 460,
		450, 1, 0, 0, 0, 461, 35, 1, 0, 0, 0, 462, 469, 3, 6, 3, 0, 463, 466, 3,
		38, 19, 0, 464, 465, 5, 54, 0, 0, 465, 467, 3, 46, 23, 0, 466, 464, 1,
		0, 0, 0, 466, 467, 1, 0, 0, 0, 467, 469, 1, 0, 0, 0, 468, 462, 1, 0, 0,
		0, 468, 463, 1, 0, 0, 0, 469, 37, 1, 0, 0, 0, 470, 475, 3, 40, 20, 0, 471,
		472, 7, 12, 0, 0, 472, 474, 3, 40, 20, 0, 473, 471, 1, 0, 0, 0, 474, 477,
		1, 0, 0, 0, 475, 473, 1, 0, 0, 0, 475, 476, 1, 0, 0, 0, 476, 39, 1, 0,
		0, 0, 477, 475, 1, 0, 0, 0, 478, 480, 3, 42, 21, 0, 479, 478, 1, 0, 0,
		0, 480, 483, 1, 0, 0, 0, 481, 479, 1, 0, 0, 0, 481, 482, 1, 0, 0, 0, 482,
		508, 1, 0, 0, 0, 483, 481, 1, 0, 0, 0, 484, 486, 7, 13, 0, 0, 485, 487,
		3, 60, 30, 0, 486, 485, 1, 0, 0, 0, 486, 487, 1, 0, 0, 0, 487, 490, 1,
		0, 0, 0, 488, 489, 7, 14, 0, 0, 489, 491, 3, 44, 22, 0, 490, 488, 1, 0,
		0, 0, 490, 491, 1, 0, 0, 0, 491, 509, 1, 0, 0, 0, 492, 509, 5, 76, 0, 0,
		493, 509, 7, 10, 0, 0, 494, 495, 5, 43, 0, 0, 495, 496, 3, 38, 19, 0, 496,
		497, 5, 44, 0, 0, 497, 509, 1, 0, 0, 0, 498, 499, 7, 11, 0, 0, 499, 500,
		5, 43, 0, 0, 500, 502, 3, 38, 19, 0, 501, 503, 3, 64, 32, 0, 502, 501,
		1, 0, 0, 0, 503, 504, 1, 0, 0, 0, 504, 502, 1, 0, 0, 0, 504, 505, 1, 0,
		0, 0, 505, 506, 1, 0, 0, 0, 506, 507, 5, 44, 0, 0, 507, 509, 1, 0, 0, 0,
		508, 484, 1, 0, 0, 0, 508, 492, 1, 0, 0, 0, 508, 493, 1, 0, 0, 0, 508,
		494, 1, 0, 0, 0, 508, 498, 1, 0, 0, 0, 509, 41, 1, 0, 0, 0, 510, 515, 7,
		15, 0, 0, 511, 512, 5, 27, 0, 0, 512, 513, 5, 74, 0, 0, 513, 515, 5, 50,
		0, 0, 514, 510, 1, 0, 0, 0, 514, 511, 1, 0, 0, 0, 515, 43, 1, 0, 0, 0,
		516, 521, 3, 52, 26, 0, 517, 518, 7, 16, 0, 0, 518, 520, 3, 52, 26, 0,
		519, 517, 1, 0, 0, 0, 520, 523, 1, 0, 0, 0, 521, 519, 1, 0, 0, 0, 521,
		522, 1, 0, 0, 0, 522, 45, 1, 0, 0, 0, 523, 521, 1, 0, 0, 0, 524, 533, 3,
		52, 26, 0, 525, 529, 7, 17, 0, 0, 526, 527, 5, 13, 0, 0, 527, 529, 5, 9,
		0, 0, 528, 525, 1, 0, 0, 0, 528, 526, 1, 0, 0, 0, 529, 530, 1, 0, 0, 0,
		530, 532, 3, 52, 26, 0, 531, 528, 1, 0, 0, 0, 532, 535, 1, 0, 0, 0, 533,
		531, 1, 0, 0, 0, 533, 534, 1, 0, 0, 0, 534, 538, 1, 0, 0, 0, 535, 533,
		1, 0, 0, 0, 536, 538, 3, 48, 24, 0, 537, 524, 1, 0, 0, 0, 537, 536, 1,
		0, 0, 0, 538, 47, 1, 0, 0, 0, 539, 540, 5, 87, 0, 0, 540, 541, 3, 46, 23,
		0, 541, 542, 5, 38, 0, 0, 542, 543, 3, 46, 23, 0, 543, 544, 5, 88, 0, 0,
		544, 545, 3, 46, 23, 0, 545, 549, 1, 0, 0, 0, 546, 547, 5, 89, 0, 0, 547,
		549, 3, 8, 4, 0, 548, 539, 1, 0, 0, 0, 548, 546, 1, 0, 0, 0, 549, 49, 1,
		0, 0, 0, 550, 551, 5, 47, 0, 0, 551, 552, 3, 46, 23, 0, 552, 553, 5, 48,
		0, 0, 553, 51, 1, 0, 0, 0, 554, 556, 7, 18, 0, 0, 555, 554, 1, 0, 0, 0,
		556, 559, 1, 0, 0, 0, 557, 555, 1, 0, 0, 0, 557, 558, 1, 0, 0, 0, 558,
		567, 1, 0, 0, 0, 559, 557, 1, 0, 0, 0, 560, 568, 7, 19, 0, 0, 561, 562,
		5, 43, 0, 0, 562, 563, 3, 46, 23, 0, 563, 564, 5, 44, 0, 0, 564, 568, 1,
		0, 0, 0, 565, 568, 3, 62, 31, 0, 566, 568, 3, 66, 33, 0, 567, 560, 1, 0,
		0, 0, 567, 561, 1, 0, 0, 0, 567, 565, 1, 0, 0, 0, 567, 566, 1, 0, 0, 0,
		568, 572, 1, 0, 0, 0, 569, 571, 3, 54, 27, 0, 570, 569, 1, 0, 0, 0, 571,
		574, 1, 0, 0, 0, 572, 570, 1, 0, 0, 0, 572, 573, 1, 0, 0, 0, 573, 53, 1,
		0, 0, 0, 574, 572, 1, 0, 0, 0, 575, 580, 3, 56, 28, 0, 576, 580, 3, 60,
		30, 0, 577, 578, 5, 52, 0, 0, 578, 580, 7, 20, 0, 0, 579, 575, 1, 0, 0,
		0, 579, 576, 1, 0, 0, 0, 579, 577, 1, 0, 0, 0, 580, 55, 1, 0, 0, 0, 581,
		590, 5, 43, 0, 0, 582, 587, 3, 58, 29, 0, 583, 584, 5, 49, 0, 0, 584, 586,
		3, 58, 29, 0, 585, 583, 1, 0, 0, 0, 586, 589, 1, 0, 0, 0, 587, 585, 1,
		0, 0, 0, 587, 588, 1, 0, 0, 0, 588, 591, 1, 0, 0, 0, 589, 587, 1, 0, 0,
		0, 590, 582, 1, 0, 0, 0, 590, 591, 1, 0, 0, 0, 591, 592, 1, 0, 0, 0, 592,
		593, 5, 44, 0, 0, 593, 57, 1, 0, 0, 0, 594, 597, 3, 46, 23, 0, 595, 596,
		5, 54, 0, 0, 596, 598, 3, 46, 23, 0, 597, 595, 1, 0, 0, 0, 597, 598, 1,
		0, 0, 0, 598, 59, 1, 0, 0, 0, 599, 600, 5, 45, 0, 0, 600, 613, 3, 46, 23,
		0, 601, 604, 5, 91, 0, 0, 602, 603, 5, 36, 0, 0, 603, 605, 3, 46, 23, 0,
		604, 602, 1, 0, 0, 0, 604, 605, 1, 0, 0, 0, 605, 614, 1, 0, 0, 0, 606,
		607, 5, 49, 0, 0, 607, 609, 3, 46, 23, 0, 608, 606, 1, 0, 0, 0, 609, 612,
		1, 0, 0, 0, 610, 608, 1, 0, 0, 0, 610, 611, 1, 0, 0, 0, 611, 614, 1, 0,
		0, 0, 612, 610, 1, 0, 0, 0, 613, 601, 1, 0, 0, 0, 613, 610, 1, 0, 0, 0,
		614, 615, 1, 0, 0, 0, 615, 616, 5, 46, 0, 0, 616, 61, 1, 0, 0, 0, 617,
		633, 5, 45, 0, 0, 618, 631, 3, 46, 23, 0, 619, 621, 3, 64, 32, 0, 620,
		619, 1, 0, 0, 0, 621, 622, 1, 0, 0, 0, 622, 620, 1, 0, 0, 0, 622, 623,
		1, 0, 0, 0, 623, 632, 1, 0, 0, 0, 624, 625, 5, 49, 0, 0, 625, 627, 3, 46,
		23, 0, 626, 624, 1, 0, 0, 0, 627, 630, 1, 0, 0, 0, 628, 626, 1, 0, 0, 0,
		628, 629, 1, 0, 0, 0, 629, 632, 1, 0, 0, 0, 630, 628, 1, 0, 0, 0, 631,
		620, 1, 0, 0, 0, 631, 628, 1, 0, 0, 0, 632, 634, 1, 0, 0, 0, 633, 618,
		1, 0, 0, 0, 633, 634, 1, 0, 0, 0, 634, 635, 1, 0, 0, 0, 635, 636, 5, 46,
		0, 0, 636, 63, 1, 0, 0, 0, 637, 638, 5, 6, 0, 0, 638, 643, 5, 74, 0, 0,
		639, 640, 5, 49, 0, 0, 640, 642, 5, 74, 0, 0, 641, 639, 1, 0, 0, 0, 642,
		645, 1, 0, 0, 0, 643, 641, 1, 0, 0, 0, 643, 644, 1, 0, 0, 0, 644, 646,
		1, 0, 0, 0, 645, 643, 1, 0, 0, 0, 646, 647, 5, 9, 0, 0, 647, 652, 3, 46,
		23, 0, 648, 649, 5, 7, 0, 0, 649, 651, 3, 46, 23, 0, 650, 648, 1, 0, 0,
		0, 651, 654, 1, 0, 0, 0, 652, 650, 1, 0, 0, 0, 652, 653, 1, 0, 0, 0, 653,
		65, 1, 0, 0, 0, 654, 652, 1, 0, 0, 0, 655, 672, 5, 47, 0, 0, 656, 669,
		3, 68, 34, 0, 657, 659, 3, 64, 32, 0, 658, 657, 1, 0, 0, 0, 659, 660, 1,
		0, 0, 0, 660, 658, 1, 0, 0, 0, 660, 661, 1, 0, 0, 0, 661, 670, 1, 0, 0,
		0, 662, 663, 5, 49, 0, 0, 663, 665, 3, 68, 34, 0, 664, 662, 1, 0, 0, 0,
		665, 668, 1, 0, 0, 0, 666, 664, 1, 0, 0, 0, 666, 667, 1, 0, 0, 0, 667,
		670, 1, 0, 0, 0, 668, 666, 1, 0, 0, 0, 669, 658, 1, 0, 0, 0, 669, 666,
		1, 0, 0, 0, 670, 673, 1, 0, 0, 0, 671, 673, 5, 50, 0, 0, 672, 656, 1, 0,
		0, 0, 672, 671, 1, 0, 0, 0, 672, 673, 1, 0, 0, 0, 673, 674, 1, 0, 0, 0,
		674, 675, 5, 48, 0, 0, 675, 67, 1, 0, 0, 0, 676, 684, 3, 46, 23, 0, 677,
		680, 5, 91, 0, 0, 678, 679, 5, 36, 0, 0, 679, 681, 3, 46, 23, 0, 680, 678,
		1, 0, 0, 0, 680, 681, 1, 0, 0, 0, 681, 685, 1, 0, 0, 0, 682, 683, 5, 50,
		0, 0, 683, 685, 3, 46, 23, 0, 684, 677, 1, 0, 0, 0, 684, 682, 1, 0, 0,
		0, 684, 685, 1, 0, 0, 0, 685, 69, 1, 0, 0, 0, 102, 71, 75, 79, 86, 90,
		94, 100, 104, 108, 114, 118, 122, 128, 132, 136, 142, 146, 150, 154, 160,
		163, 169, 174, 181, 183, 191, 200, 208, 225, 237, 242, 248, 253, 263, 266,
		273, 282, 291, 300, 311, 317, 326, 331, 335, 337, 339, 348, 353, 357, 366,
		374, 380, 389, 392, 394, 398, 404, 408, 413, 415, 423, 428, 435, 441, 456,
		460, 466, 468, 475, 481, 486, 490, 504, 508, 514, 521, 528, 533, 537, 548,
		557, 567, 572, 579, 587, 590, 597, 604, 610, 613, 622, 628, 631, 633, 643,
		652, 660, 666, 669, 672, 680, 684,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// BvaParserInit initializes any static state used to implement BvaParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewBvaParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func BvaParserInit() {
	staticData := &BvaParserStaticData
	staticData.once.Do(bvaParserInit)
}

// NewBvaParser produces a new parser instance for the optional input antlr.TokenStream.
func NewBvaParser(input antlr.TokenStream) *BvaParser {
	BvaParserInit()
	this := new(BvaParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &BvaParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Bva.g4"

	return this
}

// BvaParser tokens.
const (
	BvaParserEOF            = antlr.TokenEOF
	BvaParserAND            = 1
	BvaParserASSERT         = 2
	BvaParserELSE           = 3
	BvaParserFALSE          = 4
	BvaParserFN             = 5
	BvaParserFOR            = 6
	BvaParserIF             = 7
	BvaParserIMPORT         = 8
	BvaParserIN             = 9
	BvaParserINF            = 10
	BvaParserLET            = 11
	BvaParserNONE           = 12
	BvaParserNOT            = 13
	BvaParserOR             = 14
	BvaParserRETURN         = 15
	BvaParserTRUE           = 16
	BvaParserALWAYS         = 17
	BvaParserAVOID          = 18
	BvaParserBREAK          = 19
	BvaParserCONTINUE       = 20
	BvaParserCOUNTERS       = 21
	BvaParserEVENTUALLY     = 22
	BvaParserEXISTS         = 23
	BvaParserFINAL          = 24
	BvaParserFORALL         = 25
	BvaParserFORMULA        = 26
	BvaParserFREEZE         = 27
	BvaParserINIT           = 28
	BvaParserNET            = 29
	BvaParserNEXT           = 30
	BvaParserPARAM          = 31
	BvaParserPLACE          = 32
	BvaParserPROPERTY       = 33
	BvaParserRELEASE        = 34
	BvaParserSTATE          = 35
	BvaParserSTEP           = 36
	BvaParserSYSTEM         = 37
	BvaParserTHEN           = 38
	BvaParserTOPDOWN        = 39
	BvaParserUNTIL          = 40
	BvaParserWHEN           = 41
	BvaParserWHILE          = 42
	BvaParserLPAREN         = 43
	BvaParserRPAREN         = 44
	BvaParserLBRACKET       = 45
	BvaParserRBRACKET       = 46
	BvaParserLBRACE         = 47
	BvaParserRBRACE         = 48
	BvaParserCOMMA          = 49
	BvaParserCOLON          = 50
	BvaParserSEMICOLON      = 51
	BvaParserDOT            = 52
	BvaParserDOTS           = 53
	BvaParserASSIGN         = 54
	BvaParserUPDATE         = 55
	BvaParserYIELDS         = 56
	BvaParserARROW          = 57
	BvaParserIFF            = 58
	BvaParserEQ             = 59
	BvaParserNE             = 60
	BvaParserLT             = 61
	BvaParserLE             = 62
	BvaParserGT             = 63
	BvaParserGE             = 64
	BvaParserBANG           = 65
	BvaParserBAR            = 66
	BvaParserAMPERSAND      = 67
	BvaParserPLUS           = 68
	BvaParserMINUS          = 69
	BvaParserSTAR           = 70
	BvaParserSLASH          = 71
	BvaParserPERCENT        = 72
	BvaParserCARET          = 73
	BvaParserNAME           = 74
	BvaParserINT            = 75
	BvaParserSTRING         = 76
	BvaParserINTERPOLATION  = 77
	BvaParserNEWLINE        = 78
	BvaParserCOMMENT        = 79
	BvaParserSPACE          = 80
	BvaParserUNKNOWN        = 81
	BvaParserBLOCK          = 82
	BvaParserSYSTEM_BLOCK   = 83
	BvaParserFORMULA_BLOCK  = 84
	BvaParserPROPERTY_BLOCK = 85
	BvaParserNET_BLOCK      = 86
	BvaParserCHOICE         = 87
	BvaParserOTHERWISE      = 88
	BvaParserLAMBDA         = 89
	BvaParserTARGET         = 90
	BvaParserONWARDS        = 91
)

// BvaParser rules.
const (
	BvaParserRULE_script         = 0
	BvaParserRULE_block          = 1
	BvaParserRULE_statement      = 2
	BvaParserRULE_control        = 3
	BvaParserRULE_function       = 4
	BvaParserRULE_alternative    = 5
	BvaParserRULE_parameters     = 6
	BvaParserRULE_parameter      = 7
	BvaParserRULE_systemItem     = 8
	BvaParserRULE_config         = 9
	BvaParserRULE_node           = 10
	BvaParserRULE_netItem        = 11
	BvaParserRULE_arc            = 12
	BvaParserRULE_formulaItem    = 13
	BvaParserRULE_quantifier     = 14
	BvaParserRULE_variable       = 15
	BvaParserRULE_prop           = 16
	BvaParserRULE_literal        = 17
	BvaParserRULE_propertyItem   = 18
	BvaParserRULE_temporal       = 19
	BvaParserRULE_claim          = 20
	BvaParserRULE_modality       = 21
	BvaParserRULE_bound          = 22
	BvaParserRULE_expr           = 23
	BvaParserRULE_choiceOrLambda = 24
	BvaParserRULE_hole           = 25
	BvaParserRULE_operand        = 26
	BvaParserRULE_suffix         = 27
	BvaParserRULE_arguments      = 28
	BvaParserRULE_argument       = 29
	BvaParserRULE_indices        = 30
	BvaParserRULE_list           = 31
	BvaParserRULE_generator      = 32
	BvaParserRULE_set            = 33
	BvaParserRULE_element        = 34
)

// IScriptContext is an interface to support dynamic dispatch.
type IScriptContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_statement returns the _statement rule contexts.
	Get_statement() IStatementContext

	// Set_statement sets the _statement rule contexts.
	Set_statement(IStatementContext)

	// GetItems returns the items rule context list.
	GetItems() []IStatementContext

	// SetItems sets the items rule context list.
	SetItems([]IStatementContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext
	AllNEWLINE() []antlr.TerminalNode
	NEWLINE(i int) antlr.TerminalNode
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

	// IsScriptContext differentiates from other interfaces.
	IsScriptContext()
}

type ScriptContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_statement IStatementContext
	items      []IStatementContext
}

func NewEmptyScriptContext() *ScriptContext {
	var p = new(ScriptContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_script
	return p
}

func InitEmptyScriptContext(p *ScriptContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_script
}

func (*ScriptContext) IsScriptContext() {}

func NewScriptContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ScriptContext {
	var p = new(ScriptContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_script

	return p
}

func (s *ScriptContext) GetParser() antlr.Parser { return s.parser }

func (s *ScriptContext) Get_statement() IStatementContext { return s._statement }

func (s *ScriptContext) Set_statement(v IStatementContext) { s._statement = v }

func (s *ScriptContext) GetItems() []IStatementContext { return s.items }

func (s *ScriptContext) SetItems(v []IStatementContext) { s.items = v }

func (s *ScriptContext) EOF() antlr.TerminalNode {
	return s.GetToken(BvaParserEOF, 0)
}

func (s *ScriptContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *ScriptContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ScriptContext) AllNEWLINE() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNEWLINE)
}

func (s *ScriptContext) NEWLINE(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNEWLINE, i)
}

func (s *ScriptContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(BvaParserSEMICOLON)
}

func (s *ScriptContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserSEMICOLON, i)
}

func (s *ScriptContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScriptContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Script() (localctx IScriptContext) {
	localctx = NewScriptContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, BvaParserRULE_script)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(71)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&189262634532340) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&6816707) != 0) {
		{
			p.SetState(70)

			var _x = p.Statement()

			localctx.(*ScriptContext)._statement = _x
		}
		localctx.(*ScriptContext).items = append(localctx.(*ScriptContext).items, localctx.(*ScriptContext)._statement)

	}
	p.SetState(79)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
		{
			p.SetState(73)
			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(75)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&189262634532340) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&6816707) != 0) {
			{
				p.SetState(74)

				var _x = p.Statement()

				localctx.(*ScriptContext)._statement = _x
			}
			localctx.(*ScriptContext).items = append(localctx.(*ScriptContext).items, localctx.(*ScriptContext)._statement)

		}

		p.SetState(81)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(82)
		p.Match(BvaParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_statement returns the _statement rule contexts.
	Get_statement() IStatementContext

	// Get_systemItem returns the _systemItem rule contexts.
	Get_systemItem() ISystemItemContext

	// Get_formulaItem returns the _formulaItem rule contexts.
	Get_formulaItem() IFormulaItemContext

	// Get_propertyItem returns the _propertyItem rule contexts.
	Get_propertyItem() IPropertyItemContext

	// Get_netItem returns the _netItem rule contexts.
	Get_netItem() INetItemContext

	// Set_statement sets the _statement rule contexts.
	Set_statement(IStatementContext)

	// Set_systemItem sets the _systemItem rule contexts.
	Set_systemItem(ISystemItemContext)

	// Set_formulaItem sets the _formulaItem rule contexts.
	Set_formulaItem(IFormulaItemContext)

	// Set_propertyItem sets the _propertyItem rule contexts.
	Set_propertyItem(IPropertyItemContext)

	// Set_netItem sets the _netItem rule contexts.
	Set_netItem(INetItemContext)

	// GetItems returns the items rule context list.
	GetItems() []IStatementContext

	// GetSystemItems returns the systemItems rule context list.
	GetSystemItems() []ISystemItemContext

	// GetFormulaItems returns the formulaItems rule context list.
	GetFormulaItems() []IFormulaItemContext

	// GetPropertyItems returns the propertyItems rule context list.
	GetPropertyItems() []IPropertyItemContext

	// GetNetItems returns the netItems rule context list.
	GetNetItems() []INetItemContext

	// SetItems sets the items rule context list.
	SetItems([]IStatementContext)

	// SetSystemItems sets the systemItems rule context list.
	SetSystemItems([]ISystemItemContext)

	// SetFormulaItems sets the formulaItems rule context list.
	SetFormulaItems([]IFormulaItemContext)

	// SetPropertyItems sets the propertyItems rule context list.
	SetPropertyItems([]IPropertyItemContext)

	// SetNetItems sets the netItems rule context list.
	SetNetItems([]INetItemContext)

	// Getter signatures
	BLOCK() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext
	AllNEWLINE() []antlr.TerminalNode
	NEWLINE(i int) antlr.TerminalNode
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	SYSTEM_BLOCK() antlr.TerminalNode
	AllSystemItem() []ISystemItemContext
	SystemItem(i int) ISystemItemContext
	FORMULA_BLOCK() antlr.TerminalNode
	AllFormulaItem() []IFormulaItemContext
	FormulaItem(i int) IFormulaItemContext
	PROPERTY_BLOCK() antlr.TerminalNode
	AllPropertyItem() []IPropertyItemContext
	PropertyItem(i int) IPropertyItemContext
	NET_BLOCK() antlr.TerminalNode
	AllNetItem() []INetItemContext
	NetItem(i int) INetItemContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser        antlr.Parser
	_statement    IStatementContext
	items         []IStatementContext
	_systemItem   ISystemItemContext
	systemItems   []ISystemItemContext
	_formulaItem  IFormulaItemContext
	formulaItems  []IFormulaItemContext
	_propertyItem IPropertyItemContext
	propertyItems []IPropertyItemContext
	_netItem      INetItemContext
	netItems      []INetItemContext
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) Get_statement() IStatementContext { return s._statement }

func (s *BlockContext) Get_systemItem() ISystemItemContext { return s._systemItem }

func (s *BlockContext) Get_formulaItem() IFormulaItemContext { return s._formulaItem }

func (s *BlockContext) Get_propertyItem() IPropertyItemContext { return s._propertyItem }

func (s *BlockContext) Get_netItem() INetItemContext { return s._netItem }

func (s *BlockContext) Set_statement(v IStatementContext) { s._statement = v }

func (s *BlockContext) Set_systemItem(v ISystemItemContext) { s._systemItem = v }

func (s *BlockContext) Set_formulaItem(v IFormulaItemContext) { s._formulaItem = v }

func (s *BlockContext) Set_propertyItem(v IPropertyItemContext) { s._propertyItem = v }

func (s *BlockContext) Set_netItem(v INetItemContext) { s._netItem = v }

func (s *BlockContext) GetItems() []IStatementContext { return s.items }

func (s *BlockContext) GetSystemItems() []ISystemItemContext { return s.systemItems }

func (s *BlockContext) GetFormulaItems() []IFormulaItemContext { return s.formulaItems }

func (s *BlockContext) GetPropertyItems() []IPropertyItemContext { return s.propertyItems }

func (s *BlockContext) GetNetItems() []INetItemContext { return s.netItems }

func (s *BlockContext) SetItems(v []IStatementContext) { s.items = v }

func (s *BlockContext) SetSystemItems(v []ISystemItemContext) { s.systemItems = v }

func (s *BlockContext) SetFormulaItems(v []IFormulaItemContext) { s.formulaItems = v }

func (s *BlockContext) SetPropertyItems(v []IPropertyItemContext) { s.propertyItems = v }

func (s *BlockContext) SetNetItems(v []INetItemContext) { s.netItems = v }

func (s *BlockContext) BLOCK() antlr.TerminalNode {
	return s.GetToken(BvaParserBLOCK, 0)
}

func (s *BlockContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(BvaParserRBRACE, 0)
}

func (s *BlockContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *BlockContext) AllNEWLINE() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNEWLINE)
}

func (s *BlockContext) NEWLINE(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNEWLINE, i)
}

func (s *BlockContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(BvaParserSEMICOLON)
}

func (s *BlockContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserSEMICOLON, i)
}

func (s *BlockContext) SYSTEM_BLOCK() antlr.TerminalNode {
	return s.GetToken(BvaParserSYSTEM_BLOCK, 0)
}

func (s *BlockContext) AllSystemItem() []ISystemItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISystemItemContext); ok {
			len++
		}
	}

	tst := make([]ISystemItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISystemItemContext); ok {
			tst[i] = t.(ISystemItemContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) SystemItem(i int) ISystemItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISystemItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISystemItemContext)
}

func (s *BlockContext) FORMULA_BLOCK() antlr.TerminalNode {
	return s.GetToken(BvaParserFORMULA_BLOCK, 0)
}

func (s *BlockContext) AllFormulaItem() []IFormulaItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFormulaItemContext); ok {
			len++
		}
	}

	tst := make([]IFormulaItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFormulaItemContext); ok {
			tst[i] = t.(IFormulaItemContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) FormulaItem(i int) IFormulaItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaItemContext)
}

func (s *BlockContext) PROPERTY_BLOCK() antlr.TerminalNode {
	return s.GetToken(BvaParserPROPERTY_BLOCK, 0)
}

func (s *BlockContext) AllPropertyItem() []IPropertyItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPropertyItemContext); ok {
			len++
		}
	}

	tst := make([]IPropertyItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPropertyItemContext); ok {
			tst[i] = t.(IPropertyItemContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) PropertyItem(i int) IPropertyItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropertyItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropertyItemContext)
}

func (s *BlockContext) NET_BLOCK() antlr.TerminalNode {
	return s.GetToken(BvaParserNET_BLOCK, 0)
}

func (s *BlockContext) AllNetItem() []INetItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INetItemContext); ok {
			len++
		}
	}

	tst := make([]INetItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INetItemContext); ok {
			tst[i] = t.(INetItemContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) NetItem(i int) INetItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INetItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INetItemContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, BvaParserRULE_block)
	var _la int

	p.SetState(154)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserBLOCK:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(84)
			p.Match(BvaParserBLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(86)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&189262634532340) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&6816707) != 0) {
			{
				p.SetState(85)

				var _x = p.Statement()

				localctx.(*BlockContext)._statement = _x
			}
			localctx.(*BlockContext).items = append(localctx.(*BlockContext).items, localctx.(*BlockContext)._statement)

		}
		p.SetState(94)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(88)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(90)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&189262634532340) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&6816707) != 0) {
				{
					p.SetState(89)

					var _x = p.Statement()

					localctx.(*BlockContext)._statement = _x
				}
				localctx.(*BlockContext).items = append(localctx.(*BlockContext).items, localctx.(*BlockContext)._statement)

			}

			p.SetState(96)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(97)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserSYSTEM_BLOCK:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(98)
			p.Match(BvaParserSYSTEM_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(100)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4434842950900) != 0) || ((int64((_la-74)) & ^0x3f) == 0 && ((int64(1)<<(_la-74))&65541) != 0) {
			{
				p.SetState(99)

				var _x = p.SystemItem()

				localctx.(*BlockContext)._systemItem = _x
			}
			localctx.(*BlockContext).systemItems = append(localctx.(*BlockContext).systemItems, localctx.(*BlockContext)._systemItem)

		}
		p.SetState(108)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(102)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(104)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4434842950900) != 0) || ((int64((_la-74)) & ^0x3f) == 0 && ((int64(1)<<(_la-74))&65541) != 0) {
				{
					p.SetState(103)

					var _x = p.SystemItem()

					localctx.(*BlockContext)._systemItem = _x
				}
				localctx.(*BlockContext).systemItems = append(localctx.(*BlockContext).systemItems, localctx.(*BlockContext)._systemItem)

			}

			p.SetState(110)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(111)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFORMULA_BLOCK:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(112)
			p.Match(BvaParserFORMULA_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(114)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&13194183141622) != 0) || ((int64((_la-65)) & ^0x3f) == 0 && ((int64(1)<<(_la-65))&33554945) != 0) {
			{
				p.SetState(113)

				var _x = p.FormulaItem()

				localctx.(*BlockContext)._formulaItem = _x
			}
			localctx.(*BlockContext).formulaItems = append(localctx.(*BlockContext).formulaItems, localctx.(*BlockContext)._formulaItem)

		}
		p.SetState(122)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(116)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(118)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&13194183141622) != 0) || ((int64((_la-65)) & ^0x3f) == 0 && ((int64(1)<<(_la-65))&33554945) != 0) {
				{
					p.SetState(117)

					var _x = p.FormulaItem()

					localctx.(*BlockContext)._formulaItem = _x
				}
				localctx.(*BlockContext).formulaItems = append(localctx.(*BlockContext).formulaItems, localctx.(*BlockContext)._formulaItem)

			}

			p.SetState(124)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(125)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserPROPERTY_BLOCK:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(126)
			p.Match(BvaParserPROPERTY_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(128)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&13195353488630) != 0) || ((int64((_la-65)) & ^0x3f) == 0 && ((int64(1)<<(_la-65))&33556993) != 0) {
			{
				p.SetState(127)

				var _x = p.PropertyItem()

				localctx.(*BlockContext)._propertyItem = _x
			}
			localctx.(*BlockContext).propertyItems = append(localctx.(*BlockContext).propertyItems, localctx.(*BlockContext)._propertyItem)

		}
		p.SetState(136)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(130)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(132)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&13195353488630) != 0) || ((int64((_la-65)) & ^0x3f) == 0 && ((int64(1)<<(_la-65))&33556993) != 0) {
				{
					p.SetState(131)

					var _x = p.PropertyItem()

					localctx.(*BlockContext)._propertyItem = _x
				}
				localctx.(*BlockContext).propertyItems = append(localctx.(*BlockContext).propertyItems, localctx.(*BlockContext)._propertyItem)

			}

			p.SetState(138)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(139)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserNET_BLOCK:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(140)
			p.Match(BvaParserNET_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(142)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4402611559668) != 0) || ((int64((_la-74)) & ^0x3f) == 0 && ((int64(1)<<(_la-74))&65541) != 0) {
			{
				p.SetState(141)

				var _x = p.NetItem()

				localctx.(*BlockContext)._netItem = _x
			}
			localctx.(*BlockContext).netItems = append(localctx.(*BlockContext).netItems, localctx.(*BlockContext)._netItem)

		}
		p.SetState(150)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(144)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(146)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4402611559668) != 0) || ((int64((_la-74)) & ^0x3f) == 0 && ((int64(1)<<(_la-74))&65541) != 0) {
				{
					p.SetState(145)

					var _x = p.NetItem()

					localctx.(*BlockContext)._netItem = _x
				}
				localctx.(*BlockContext).netItems = append(localctx.(*BlockContext).netItems, localctx.(*BlockContext)._netItem)

			}

			p.SetState(152)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(153)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// GetName returns the name token.
	GetName() antlr.Token

	// GetTopdown returns the topdown token.
	GetTopdown() antlr.Token

	// GetPath returns the path token.
	GetPath() antlr.Token

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetTopdown sets the topdown token.
	SetTopdown(antlr.Token)

	// SetPath sets the path token.
	SetPath(antlr.Token)

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetShared returns the shared rule contexts.
	GetShared() IControlContext

	// GetParams returns the params rule contexts.
	GetParams() IParametersContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetTarget returns the target rule contexts.
	GetTarget() IExprContext

	// SetShared sets the shared rule contexts.
	SetShared(IControlContext)

	// SetParams sets the params rule contexts.
	SetParams(IParametersContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetTarget sets the target rule contexts.
	SetTarget(IExprContext)

	// Getter signatures
	Control() IControlContext
	SYSTEM() antlr.TerminalNode
	NAME() antlr.TerminalNode
	Block() IBlockContext
	Parameters() IParametersContext
	TOPDOWN() antlr.TerminalNode
	FORMULA() antlr.TerminalNode
	PROPERTY() antlr.TerminalNode
	NET() antlr.TerminalNode
	RETURN() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	IMPORT() antlr.TerminalNode
	STRING() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	UPDATE() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	shared  IControlContext
	keyword antlr.Token
	name    antlr.Token
	params  IParametersContext
	topdown antlr.Token
	body    IBlockContext
	value   IExprContext
	path    antlr.Token
	target  IExprContext
	op      antlr.Token
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) GetKeyword() antlr.Token { return s.keyword }

func (s *StatementContext) GetName() antlr.Token { return s.name }

func (s *StatementContext) GetTopdown() antlr.Token { return s.topdown }

func (s *StatementContext) GetPath() antlr.Token { return s.path }

func (s *StatementContext) GetOp() antlr.Token { return s.op }

func (s *StatementContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *StatementContext) SetName(v antlr.Token) { s.name = v }

func (s *StatementContext) SetTopdown(v antlr.Token) { s.topdown = v }

func (s *StatementContext) SetPath(v antlr.Token) { s.path = v }

func (s *StatementContext) SetOp(v antlr.Token) { s.op = v }

func (s *StatementContext) GetShared() IControlContext { return s.shared }

func (s *StatementContext) GetParams() IParametersContext { return s.params }

func (s *StatementContext) GetBody() IBlockContext { return s.body }

func (s *StatementContext) GetValue() IExprContext { return s.value }

func (s *StatementContext) GetTarget() IExprContext { return s.target }

func (s *StatementContext) SetShared(v IControlContext) { s.shared = v }

func (s *StatementContext) SetParams(v IParametersContext) { s.params = v }

func (s *StatementContext) SetBody(v IBlockContext) { s.body = v }

func (s *StatementContext) SetValue(v IExprContext) { s.value = v }

func (s *StatementContext) SetTarget(v IExprContext) { s.target = v }

func (s *StatementContext) Control() IControlContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IControlContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IControlContext)
}

func (s *StatementContext) SYSTEM() antlr.TerminalNode {
	return s.GetToken(BvaParserSYSTEM, 0)
}

func (s *StatementContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
}

func (s *StatementContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *StatementContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *StatementContext) TOPDOWN() antlr.TerminalNode {
	return s.GetToken(BvaParserTOPDOWN, 0)
}

func (s *StatementContext) FORMULA() antlr.TerminalNode {
	return s.GetToken(BvaParserFORMULA, 0)
}

func (s *StatementContext) PROPERTY() antlr.TerminalNode {
	return s.GetToken(BvaParserPROPERTY, 0)
}

func (s *StatementContext) NET() antlr.TerminalNode {
	return s.GetToken(BvaParserNET, 0)
}

func (s *StatementContext) RETURN() antlr.TerminalNode {
	return s.GetToken(BvaParserRETURN, 0)
}

func (s *StatementContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *StatementContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *StatementContext) IMPORT() antlr.TerminalNode {
	return s.GetToken(BvaParserIMPORT, 0)
}

func (s *StatementContext) STRING() antlr.TerminalNode {
	return s.GetToken(BvaParserSTRING, 0)
}

func (s *StatementContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *StatementContext) UPDATE() antlr.TerminalNode {
	return s.GetToken(BvaParserUPDATE, 0)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, BvaParserRULE_statement)
	var _la int

	p.SetState(183)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(156)

			var _x = p.Control()

			localctx.(*StatementContext).shared = _x
		}

	case BvaParserSYSTEM:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(157)

			var _m = p.Match(BvaParserSYSTEM)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(158)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(160)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLPAREN {
			{
				p.SetState(159)

				var _x = p.Parameters()

				localctx.(*StatementContext).params = _x
			}

		}
		p.SetState(163)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserTOPDOWN {
			{
				p.SetState(162)

				var _m = p.Match(BvaParserTOPDOWN)

				localctx.(*StatementContext).topdown = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(165)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserFORMULA, BvaParserNET, BvaParserPROPERTY:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(166)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*StatementContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&9193914368) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*StatementContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(167)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(169)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLPAREN {
			{
				p.SetState(168)

				var _x = p.Parameters()

				localctx.(*StatementContext).params = _x
			}

		}
		{
			p.SetState(171)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserRETURN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(172)

			var _m = p.Match(BvaParserRETURN)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(174)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&184717953545232) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&2622403) != 0) {
			{
				p.SetState(173)

				var _x = p.Expr()

				localctx.(*StatementContext).value = _x
			}

		}

	case BvaParserIMPORT:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(176)

			var _m = p.Match(BvaParserIMPORT)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(177)

			var _m = p.Match(BvaParserSTRING)

			localctx.(*StatementContext).path = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserTRUE, BvaParserLPAREN, BvaParserLBRACKET, BvaParserLBRACE, BvaParserPLUS, BvaParserMINUS, BvaParserNAME, BvaParserINT, BvaParserSTRING, BvaParserINTERPOLATION, BvaParserCHOICE, BvaParserLAMBDA:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(178)

			var _x = p.Expr()

			localctx.(*StatementContext).target = _x
		}
		p.SetState(181)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN || _la == BvaParserUPDATE {
			{
				p.SetState(179)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*StatementContext).op = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserASSIGN || _la == BvaParserUPDATE) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*StatementContext).op = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(180)

				var _x = p.Expr()

				localctx.(*StatementContext).value = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IControlContext is an interface to support dynamic dispatch.
type IControlContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// GetName returns the name token.
	GetName() antlr.Token

	// GetOp returns the op token.
	GetOp() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetOp sets the op token.
	SetOp(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetMessage returns the message rule contexts.
	GetMessage() IExprContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// Get_alternative returns the _alternative rule contexts.
	Get_alternative() IAlternativeContext

	// GetDefinition returns the definition rule contexts.
	GetDefinition() IFunctionContext

	// Get_suffix returns the _suffix rule contexts.
	Get_suffix() ISuffixContext

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetMessage sets the message rule contexts.
	SetMessage(IExprContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// Set_alternative sets the _alternative rule contexts.
	Set_alternative(IAlternativeContext)

	// SetDefinition sets the definition rule contexts.
	SetDefinition(IFunctionContext)

	// Set_suffix sets the _suffix rule contexts.
	Set_suffix(ISuffixContext)

	// GetAlternatives returns the alternatives rule context list.
	GetAlternatives() []IAlternativeContext

	// GetSuffixes returns the suffixes rule context list.
	GetSuffixes() []ISuffixContext

	// SetAlternatives sets the alternatives rule context list.
	SetAlternatives([]IAlternativeContext)

	// SetSuffixes sets the suffixes rule context list.
	SetSuffixes([]ISuffixContext)

	// Getter signatures
	ASSIGN() antlr.TerminalNode
	LET() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	ASSERT() antlr.TerminalNode
	IN() antlr.TerminalNode
	FOR() antlr.TerminalNode
	Block() IBlockContext
	WHILE() antlr.TerminalNode
	IF() antlr.TerminalNode
	AllAlternative() []IAlternativeContext
	Alternative(i int) IAlternativeContext
	BREAK() antlr.TerminalNode
	CONTINUE() antlr.TerminalNode
	FN() antlr.TerminalNode
	Function() IFunctionContext
	TARGET() antlr.TerminalNode
	UPDATE() antlr.TerminalNode
	AllSuffix() []ISuffixContext
	Suffix(i int) ISuffixContext

	// IsControlContext differentiates from other interfaces.
	IsControlContext()
}

type ControlContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	keyword      antlr.Token
	_NAME        antlr.Token
	names        []antlr.Token
	value        IExprContext
	message      IExprContext
	body         IBlockContext
	_alternative IAlternativeContext
	alternatives []IAlternativeContext
	name         antlr.Token
	definition   IFunctionContext
	_suffix      ISuffixContext
	suffixes     []ISuffixContext
	op           antlr.Token
}

func NewEmptyControlContext() *ControlContext {
	var p = new(ControlContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_control
	return p
}

func InitEmptyControlContext(p *ControlContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_control
}

func (*ControlContext) IsControlContext() {}

func NewControlContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ControlContext {
	var p = new(ControlContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_control

	return p
}

func (s *ControlContext) GetParser() antlr.Parser { return s.parser }

func (s *ControlContext) GetKeyword() antlr.Token { return s.keyword }

func (s *ControlContext) Get_NAME() antlr.Token { return s._NAME }

func (s *ControlContext) GetName() antlr.Token { return s.name }

func (s *ControlContext) GetOp() antlr.Token { return s.op }

func (s *ControlContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *ControlContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *ControlContext) SetName(v antlr.Token) { s.name = v }

func (s *ControlContext) SetOp(v antlr.Token) { s.op = v }

func (s *ControlContext) GetNames() []antlr.Token { return s.names }

func (s *ControlContext) SetNames(v []antlr.Token) { s.names = v }

func (s *ControlContext) GetValue() IExprContext { return s.value }

func (s *ControlContext) GetMessage() IExprContext { return s.message }

func (s *ControlContext) GetBody() IBlockContext { return s.body }

func (s *ControlContext) Get_alternative() IAlternativeContext { return s._alternative }

func (s *ControlContext) GetDefinition() IFunctionContext { return s.definition }

func (s *ControlContext) Get_suffix() ISuffixContext { return s._suffix }

func (s *ControlContext) SetValue(v IExprContext) { s.value = v }

func (s *ControlContext) SetMessage(v IExprContext) { s.message = v }

func (s *ControlContext) SetBody(v IBlockContext) { s.body = v }

func (s *ControlContext) Set_alternative(v IAlternativeContext) { s._alternative = v }

func (s *ControlContext) SetDefinition(v IFunctionContext) { s.definition = v }

func (s *ControlContext) Set_suffix(v ISuffixContext) { s._suffix = v }

func (s *ControlContext) GetAlternatives() []IAlternativeContext { return s.alternatives }

func (s *ControlContext) GetSuffixes() []ISuffixContext { return s.suffixes }

func (s *ControlContext) SetAlternatives(v []IAlternativeContext) { s.alternatives = v }

func (s *ControlContext) SetSuffixes(v []ISuffixContext) { s.suffixes = v }

func (s *ControlContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *ControlContext) LET() antlr.TerminalNode {
	return s.GetToken(BvaParserLET, 0)
}

func (s *ControlContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNAME)
}

func (s *ControlContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, i)
}

func (s *ControlContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ControlContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ControlContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *ControlContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *ControlContext) ASSERT() antlr.TerminalNode {
	return s.GetToken(BvaParserASSERT, 0)
}

func (s *ControlContext) IN() antlr.TerminalNode {
	return s.GetToken(BvaParserIN, 0)
}

func (s *ControlContext) FOR() antlr.TerminalNode {
	return s.GetToken(BvaParserFOR, 0)
}

func (s *ControlContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ControlContext) WHILE() antlr.TerminalNode {
	return s.GetToken(BvaParserWHILE, 0)
}

func (s *ControlContext) IF() antlr.TerminalNode {
	return s.GetToken(BvaParserIF, 0)
}

func (s *ControlContext) AllAlternative() []IAlternativeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAlternativeContext); ok {
			len++
		}
	}

	tst := make([]IAlternativeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAlternativeContext); ok {
			tst[i] = t.(IAlternativeContext)
			i++
		}
	}

	return tst
}

func (s *ControlContext) Alternative(i int) IAlternativeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAlternativeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAlternativeContext)
}

func (s *ControlContext) BREAK() antlr.TerminalNode {
	return s.GetToken(BvaParserBREAK, 0)
}

func (s *ControlContext) CONTINUE() antlr.TerminalNode {
	return s.GetToken(BvaParserCONTINUE, 0)
}

func (s *ControlContext) FN() antlr.TerminalNode {
	return s.GetToken(BvaParserFN, 0)
}

func (s *ControlContext) Function() IFunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFunctionContext)
}

func (s *ControlContext) TARGET() antlr.TerminalNode {
	return s.GetToken(BvaParserTARGET, 0)
}

func (s *ControlContext) UPDATE() antlr.TerminalNode {
	return s.GetToken(BvaParserUPDATE, 0)
}

func (s *ControlContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *ControlContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

func (s *ControlContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ControlContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Control() (localctx IControlContext) {
	localctx = NewControlContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, BvaParserRULE_control)
	var _la int

	p.SetState(242)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(185)

			var _m = p.Match(BvaParserLET)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(186)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ControlContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*ControlContext).names = append(localctx.(*ControlContext).names, localctx.(*ControlContext)._NAME)
		p.SetState(191)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(187)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(188)

				var _m = p.Match(BvaParserNAME)

				localctx.(*ControlContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*ControlContext).names = append(localctx.(*ControlContext).names, localctx.(*ControlContext)._NAME)

			p.SetState(193)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(194)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(195)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}

	case BvaParserASSERT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(196)

			var _m = p.Match(BvaParserASSERT)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(197)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		p.SetState(200)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserCOMMA {
			{
				p.SetState(198)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(199)

				var _x = p.Expr()

				localctx.(*ControlContext).message = _x
			}

		}

	case BvaParserFOR:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(202)

			var _m = p.Match(BvaParserFOR)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(203)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ControlContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*ControlContext).names = append(localctx.(*ControlContext).names, localctx.(*ControlContext)._NAME)
		p.SetState(208)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(204)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(205)

				var _m = p.Match(BvaParserNAME)

				localctx.(*ControlContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*ControlContext).names = append(localctx.(*ControlContext).names, localctx.(*ControlContext)._NAME)

			p.SetState(210)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(211)
			p.Match(BvaParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(212)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(213)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}

	case BvaParserWHILE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(215)

			var _m = p.Match(BvaParserWHILE)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(216)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(217)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}

	case BvaParserIF:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(219)

			var _m = p.Match(BvaParserIF)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(220)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(221)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}
		p.SetState(225)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserELSE {
			{
				p.SetState(222)

				var _x = p.Alternative()

				localctx.(*ControlContext)._alternative = _x
			}
			localctx.(*ControlContext).alternatives = append(localctx.(*ControlContext).alternatives, localctx.(*ControlContext)._alternative)

			p.SetState(227)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserBREAK:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(228)

			var _m = p.Match(BvaParserBREAK)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(229)

			var _m = p.Match(BvaParserCONTINUE)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFN:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(230)

			var _m = p.Match(BvaParserFN)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(231)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ControlContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(232)

			var _x = p.Function()

			localctx.(*ControlContext).definition = _x
		}

	case BvaParserTARGET:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(233)

			var _m = p.Match(BvaParserTARGET)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(237)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4547580092481536) != 0 {
			{
				p.SetState(234)

				var _x = p.Suffix()

				localctx.(*ControlContext)._suffix = _x
			}
			localctx.(*ControlContext).suffixes = append(localctx.(*ControlContext).suffixes, localctx.(*ControlContext)._suffix)

			p.SetState(239)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(240)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ControlContext).op = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserASSIGN || _la == BvaParserUPDATE) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ControlContext).op = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(241)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IFunctionContext is an interface to support dynamic dispatch.
type IFunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetParams returns the params rule contexts.
	GetParams() IParametersContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// SetParams sets the params rule contexts.
	SetParams(IParametersContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// Getter signatures
	Parameters() IParametersContext
	YIELDS() antlr.TerminalNode
	Expr() IExprContext
	Block() IBlockContext

	// IsFunctionContext differentiates from other interfaces.
	IsFunctionContext()
}

type FunctionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	params IParametersContext
	value  IExprContext
	body   IBlockContext
}

func NewEmptyFunctionContext() *FunctionContext {
	var p = new(FunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_function
	return p
}

func InitEmptyFunctionContext(p *FunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_function
}

func (*FunctionContext) IsFunctionContext() {}

func NewFunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FunctionContext {
	var p = new(FunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_function

	return p
}

func (s *FunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *FunctionContext) GetParams() IParametersContext { return s.params }

func (s *FunctionContext) GetValue() IExprContext { return s.value }

func (s *FunctionContext) GetBody() IBlockContext { return s.body }

func (s *FunctionContext) SetParams(v IParametersContext) { s.params = v }

func (s *FunctionContext) SetValue(v IExprContext) { s.value = v }

func (s *FunctionContext) SetBody(v IBlockContext) { s.body = v }

func (s *FunctionContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *FunctionContext) YIELDS() antlr.TerminalNode {
	return s.GetToken(BvaParserYIELDS, 0)
}

func (s *FunctionContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *FunctionContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *FunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Function() (localctx IFunctionContext) {
	localctx = NewFunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, BvaParserRULE_function)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(244)

		var _x = p.Parameters()

		localctx.(*FunctionContext).params = _x
	}
	p.SetState(248)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserYIELDS:
		{
			p.SetState(245)
			p.Match(BvaParserYIELDS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(246)

			var _x = p.Expr()

			localctx.(*FunctionContext).value = _x
		}

	case BvaParserBLOCK, BvaParserSYSTEM_BLOCK, BvaParserFORMULA_BLOCK, BvaParserPROPERTY_BLOCK, BvaParserNET_BLOCK:
		{
			p.SetState(247)

			var _x = p.Block()

			localctx.(*FunctionContext).body = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IAlternativeContext is an interface to support dynamic dispatch.
type IAlternativeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCondition returns the condition rule contexts.
	GetCondition() IExprContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// SetCondition sets the condition rule contexts.
	SetCondition(IExprContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// Getter signatures
	ELSE() antlr.TerminalNode
	Block() IBlockContext
	IF() antlr.TerminalNode
	Expr() IExprContext

	// IsAlternativeContext differentiates from other interfaces.
	IsAlternativeContext()
}

type AlternativeContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	condition IExprContext
	body      IBlockContext
}

func NewEmptyAlternativeContext() *AlternativeContext {
	var p = new(AlternativeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_alternative
	return p
}

func InitEmptyAlternativeContext(p *AlternativeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_alternative
}

func (*AlternativeContext) IsAlternativeContext() {}

func NewAlternativeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AlternativeContext {
	var p = new(AlternativeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_alternative

	return p
}

func (s *AlternativeContext) GetParser() antlr.Parser { return s.parser }

func (s *AlternativeContext) GetCondition() IExprContext { return s.condition }

func (s *AlternativeContext) GetBody() IBlockContext { return s.body }

func (s *AlternativeContext) SetCondition(v IExprContext) { s.condition = v }

func (s *AlternativeContext) SetBody(v IBlockContext) { s.body = v }

func (s *AlternativeContext) ELSE() antlr.TerminalNode {
	return s.GetToken(BvaParserELSE, 0)
}

func (s *AlternativeContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *AlternativeContext) IF() antlr.TerminalNode {
	return s.GetToken(BvaParserIF, 0)
}

func (s *AlternativeContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *AlternativeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AlternativeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Alternative() (localctx IAlternativeContext) {
	localctx = NewAlternativeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, BvaParserRULE_alternative)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(250)
		p.Match(BvaParserELSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(253)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserIF {
		{
			p.SetState(251)
			p.Match(BvaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(252)

			var _x = p.Expr()

			localctx.(*AlternativeContext).condition = _x
		}

	}
	{
		p.SetState(255)

		var _x = p.Block()

		localctx.(*AlternativeContext).body = _x
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParametersContext is an interface to support dynamic dispatch.
type IParametersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_parameter returns the _parameter rule contexts.
	Get_parameter() IParameterContext

	// Set_parameter sets the _parameter rule contexts.
	Set_parameter(IParameterContext)

	// GetItems returns the items rule context list.
	GetItems() []IParameterContext

	// SetItems sets the items rule context list.
	SetItems([]IParameterContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllParameter() []IParameterContext
	Parameter(i int) IParameterContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsParametersContext differentiates from other interfaces.
	IsParametersContext()
}

type ParametersContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_parameter IParameterContext
	items      []IParameterContext
}

func NewEmptyParametersContext() *ParametersContext {
	var p = new(ParametersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_parameters

	return p
}

func (s *ParametersContext) GetParser() antlr.Parser { return s.parser }

func (s *ParametersContext) Get_parameter() IParameterContext { return s._parameter }

func (s *ParametersContext) Set_parameter(v IParameterContext) { s._parameter = v }

func (s *ParametersContext) GetItems() []IParameterContext { return s.items }

func (s *ParametersContext) SetItems(v []IParameterContext) { s.items = v }

func (s *ParametersContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserLPAREN, 0)
}

func (s *ParametersContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserRPAREN, 0)
}

func (s *ParametersContext) AllParameter() []IParameterContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParameterContext); ok {
			len++
		}
	}

	tst := make([]IParameterContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParameterContext); ok {
			tst[i] = t.(IParameterContext)
			i++
		}
	}

	return tst
}

func (s *ParametersContext) Parameter(i int) IParameterContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *ParametersContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *ParametersContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *ParametersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParametersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Parameters() (localctx IParametersContext) {
	localctx = NewParametersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, BvaParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(257)
		p.Match(BvaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(266)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserNAME {
		{
			p.SetState(258)

			var _x = p.Parameter()

			localctx.(*ParametersContext)._parameter = _x
		}
		localctx.(*ParametersContext).items = append(localctx.(*ParametersContext).items, localctx.(*ParametersContext)._parameter)
		p.SetState(263)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(259)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(260)

				var _x = p.Parameter()

				localctx.(*ParametersContext)._parameter = _x
			}
			localctx.(*ParametersContext).items = append(localctx.(*ParametersContext).items, localctx.(*ParametersContext)._parameter)

			p.SetState(265)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(268)
		p.Match(BvaParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	Expr() IExprContext

	// IsParameterContext differentiates from other interfaces.
	IsParameterContext()
}

type ParameterContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	value  IExprContext
}

func NewEmptyParameterContext() *ParameterContext {
	var p = new(ParameterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = new(ParameterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_parameter

	return p
}

func (s *ParameterContext) GetParser() antlr.Parser { return s.parser }

func (s *ParameterContext) GetName() antlr.Token { return s.name }

func (s *ParameterContext) SetName(v antlr.Token) { s.name = v }

func (s *ParameterContext) GetValue() IExprContext { return s.value }

func (s *ParameterContext) SetValue(v IExprContext) { s.value = v }

func (s *ParameterContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
}

func (s *ParameterContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *ParameterContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, BvaParserRULE_parameter)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(270)

		var _m = p.Match(BvaParserNAME)

		localctx.(*ParameterContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(273)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserASSIGN {
		{
			p.SetState(271)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(272)

			var _x = p.Expr()

			localctx.(*ParameterContext).value = _x
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISystemItemContext is an interface to support dynamic dispatch.
type ISystemItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// GetShared returns the shared rule contexts.
	GetShared() IControlContext

	// Get_config returns the _config rule contexts.
	Get_config() IConfigContext

	// Get_node returns the _node rule contexts.
	Get_node() INodeContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetHead returns the head rule contexts.
	GetHead() INodeContext

	// GetCall returns the call rule contexts.
	GetCall() IArgumentsContext

	// GetAfterLabel returns the afterLabel rule contexts.
	GetAfterLabel() INodeContext

	// GetTests returns the tests rule contexts.
	GetTests() IExprContext

	// SetShared sets the shared rule contexts.
	SetShared(IControlContext)

	// Set_config sets the _config rule contexts.
	Set_config(IConfigContext)

	// Set_node sets the _node rule contexts.
	Set_node(INodeContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetHead sets the head rule contexts.
	SetHead(INodeContext)

	// SetCall sets the call rule contexts.
	SetCall(IArgumentsContext)

	// SetAfterLabel sets the afterLabel rule contexts.
	SetAfterLabel(INodeContext)

	// SetTests sets the tests rule contexts.
	SetTests(IExprContext)

	// GetConfigs returns the configs rule context list.
	GetConfigs() []IConfigContext

	// GetNodes returns the nodes rule context list.
	GetNodes() []INodeContext

	// GetLeft returns the left rule context list.
	GetLeft() []INodeContext

	// GetRight returns the right rule context list.
	GetRight() []INodeContext

	// SetConfigs sets the configs rule context list.
	SetConfigs([]IConfigContext)

	// SetNodes sets the nodes rule context list.
	SetNodes([]INodeContext)

	// SetLeft sets the left rule context list.
	SetLeft([]INodeContext)

	// SetRight sets the right rule context list.
	SetRight([]INodeContext)

	// Getter signatures
	Control() IControlContext
	AllConfig() []IConfigContext
	Config(i int) IConfigContext
	INIT() antlr.TerminalNode
	FINAL() antlr.TerminalNode
	AVOID() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	STATE() antlr.TerminalNode
	AllNode() []INodeContext
	Node(i int) INodeContext
	PARAM() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	COUNTERS() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	ASSIGN() antlr.TerminalNode
	ARROW() antlr.TerminalNode
	Arguments() IArgumentsContext
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode
	WHEN() antlr.TerminalNode

	// IsSystemItemContext differentiates from other interfaces.
	IsSystemItemContext()
}

type SystemItemContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	shared     IControlContext
	keyword    antlr.Token
	_config    IConfigContext
	configs    []IConfigContext
	_node      INodeContext
	nodes      []INodeContext
	_NAME      antlr.Token
	names      []antlr.Token
	value      IExprContext
	head       INodeContext
	call       IArgumentsContext
	afterLabel INodeContext
	left       []INodeContext
	right      []INodeContext
	tests      IExprContext
}

func NewEmptySystemItemContext() *SystemItemContext {
	var p = new(SystemItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_systemItem
	return p
}

func InitEmptySystemItemContext(p *SystemItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_systemItem
}

func (*SystemItemContext) IsSystemItemContext() {}

func NewSystemItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SystemItemContext {
	var p = new(SystemItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_systemItem

	return p
}

func (s *SystemItemContext) GetParser() antlr.Parser { return s.parser }

func (s *SystemItemContext) GetKeyword() antlr.Token { return s.keyword }

func (s *SystemItemContext) Get_NAME() antlr.Token { return s._NAME }

func (s *SystemItemContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *SystemItemContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *SystemItemContext) GetNames() []antlr.Token { return s.names }

func (s *SystemItemContext) SetNames(v []antlr.Token) { s.names = v }

func (s *SystemItemContext) GetShared() IControlContext { return s.shared }

func (s *SystemItemContext) Get_config() IConfigContext { return s._config }

func (s *SystemItemContext) Get_node() INodeContext { return s._node }

func (s *SystemItemContext) GetValue() IExprContext { return s.value }

func (s *SystemItemContext) GetHead() INodeContext { return s.head }

func (s *SystemItemContext) GetCall() IArgumentsContext { return s.call }

func (s *SystemItemContext) GetAfterLabel() INodeContext { return s.afterLabel }

func (s *SystemItemContext) GetTests() IExprContext { return s.tests }

func (s *SystemItemContext) SetShared(v IControlContext) { s.shared = v }

func (s *SystemItemContext) Set_config(v IConfigContext) { s._config = v }

func (s *SystemItemContext) Set_node(v INodeContext) { s._node = v }

func (s *SystemItemContext) SetValue(v IExprContext) { s.value = v }

func (s *SystemItemContext) SetHead(v INodeContext) { s.head = v }

func (s *SystemItemContext) SetCall(v IArgumentsContext) { s.call = v }

func (s *SystemItemContext) SetAfterLabel(v INodeContext) { s.afterLabel = v }

func (s *SystemItemContext) SetTests(v IExprContext) { s.tests = v }

func (s *SystemItemContext) GetConfigs() []IConfigContext { return s.configs }

func (s *SystemItemContext) GetNodes() []INodeContext { return s.nodes }

func (s *SystemItemContext) GetLeft() []INodeContext { return s.left }

func (s *SystemItemContext) GetRight() []INodeContext { return s.right }

func (s *SystemItemContext) SetConfigs(v []IConfigContext) { s.configs = v }

func (s *SystemItemContext) SetNodes(v []INodeContext) { s.nodes = v }

func (s *SystemItemContext) SetLeft(v []INodeContext) { s.left = v }

func (s *SystemItemContext) SetRight(v []INodeContext) { s.right = v }

func (s *SystemItemContext) Control() IControlContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IControlContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IControlContext)
}

func (s *SystemItemContext) AllConfig() []IConfigContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConfigContext); ok {
			len++
		}
	}

	tst := make([]IConfigContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConfigContext); ok {
			tst[i] = t.(IConfigContext)
			i++
		}
	}

	return tst
}

func (s *SystemItemContext) Config(i int) IConfigContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConfigContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConfigContext)
}

func (s *SystemItemContext) INIT() antlr.TerminalNode {
	return s.GetToken(BvaParserINIT, 0)
}

func (s *SystemItemContext) FINAL() antlr.TerminalNode {
	return s.GetToken(BvaParserFINAL, 0)
}

func (s *SystemItemContext) AVOID() antlr.TerminalNode {
	return s.GetToken(BvaParserAVOID, 0)
}

func (s *SystemItemContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *SystemItemContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *SystemItemContext) STATE() antlr.TerminalNode {
	return s.GetToken(BvaParserSTATE, 0)
}

func (s *SystemItemContext) AllNode() []INodeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INodeContext); ok {
			len++
		}
	}

	tst := make([]INodeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INodeContext); ok {
			tst[i] = t.(INodeContext)
			i++
		}
	}

	return tst
}

func (s *SystemItemContext) Node(i int) INodeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INodeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INodeContext)
}

func (s *SystemItemContext) PARAM() antlr.TerminalNode {
	return s.GetToken(BvaParserPARAM, 0)
}

func (s *SystemItemContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNAME)
}

func (s *SystemItemContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, i)
}

func (s *SystemItemContext) COUNTERS() antlr.TerminalNode {
	return s.GetToken(BvaParserCOUNTERS, 0)
}

func (s *SystemItemContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *SystemItemContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *SystemItemContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *SystemItemContext) ARROW() antlr.TerminalNode {
	return s.GetToken(BvaParserARROW, 0)
}

func (s *SystemItemContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SystemItemContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOLON)
}

func (s *SystemItemContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOLON, i)
}

func (s *SystemItemContext) WHEN() antlr.TerminalNode {
	return s.GetToken(BvaParserWHEN, 0)
}

func (s *SystemItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SystemItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) SystemItem() (localctx ISystemItemContext) {
	localctx = NewSystemItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, BvaParserRULE_systemItem)
	var _la int

	p.SetState(339)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(275)

			var _x = p.Control()

			localctx.(*SystemItemContext).shared = _x
		}

	case BvaParserAVOID, BvaParserFINAL, BvaParserINIT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(276)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SystemItemContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&285474816) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SystemItemContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(277)

			var _x = p.Config()

			localctx.(*SystemItemContext)._config = _x
		}
		localctx.(*SystemItemContext).configs = append(localctx.(*SystemItemContext).configs, localctx.(*SystemItemContext)._config)
		p.SetState(282)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(278)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(279)

				var _x = p.Config()

				localctx.(*SystemItemContext)._config = _x
			}
			localctx.(*SystemItemContext).configs = append(localctx.(*SystemItemContext).configs, localctx.(*SystemItemContext)._config)

			p.SetState(284)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserSTATE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(285)

			var _m = p.Match(BvaParserSTATE)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(286)

			var _x = p.Node()

			localctx.(*SystemItemContext)._node = _x
		}
		localctx.(*SystemItemContext).nodes = append(localctx.(*SystemItemContext).nodes, localctx.(*SystemItemContext)._node)
		p.SetState(291)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(287)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(288)

				var _x = p.Node()

				localctx.(*SystemItemContext)._node = _x
			}
			localctx.(*SystemItemContext).nodes = append(localctx.(*SystemItemContext).nodes, localctx.(*SystemItemContext)._node)

			p.SetState(293)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserPARAM:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(294)

			var _m = p.Match(BvaParserPARAM)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(295)

			var _m = p.Match(BvaParserNAME)

			localctx.(*SystemItemContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*SystemItemContext).names = append(localctx.(*SystemItemContext).names, localctx.(*SystemItemContext)._NAME)
		p.SetState(300)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(296)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(297)

				var _m = p.Match(BvaParserNAME)

				localctx.(*SystemItemContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*SystemItemContext).names = append(localctx.(*SystemItemContext).names, localctx.(*SystemItemContext)._NAME)

			p.SetState(302)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserCOUNTERS:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(303)

			var _m = p.Match(BvaParserCOUNTERS)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(304)

			var _x = p.Expr()

			localctx.(*SystemItemContext).value = _x
		}

	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(305)

			var _x = p.Node()

			localctx.(*SystemItemContext).head = _x
		}
		p.SetState(337)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserASSIGN:
			{
				p.SetState(306)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(307)

				var _x = p.Expr()

				localctx.(*SystemItemContext).value = _x
			}

		case BvaParserLPAREN:
			{
				p.SetState(308)

				var _x = p.Arguments()

				localctx.(*SystemItemContext).call = _x
			}

		case BvaParserCOMMA, BvaParserCOLON, BvaParserARROW:
			p.SetState(311)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserCOLON {
				{
					p.SetState(309)
					p.Match(BvaParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(310)

					var _x = p.Node()

					localctx.(*SystemItemContext).afterLabel = _x
				}

			}
			p.SetState(317)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(313)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(314)

					var _x = p.Node()

					localctx.(*SystemItemContext)._node = _x
				}
				localctx.(*SystemItemContext).left = append(localctx.(*SystemItemContext).left, localctx.(*SystemItemContext)._node)

				p.SetState(319)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(320)
				p.Match(BvaParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(321)

				var _x = p.Node()

				localctx.(*SystemItemContext)._node = _x
			}
			localctx.(*SystemItemContext).right = append(localctx.(*SystemItemContext).right, localctx.(*SystemItemContext)._node)
			p.SetState(326)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(322)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(323)

					var _x = p.Node()

					localctx.(*SystemItemContext)._node = _x
				}
				localctx.(*SystemItemContext).right = append(localctx.(*SystemItemContext).right, localctx.(*SystemItemContext)._node)

				p.SetState(328)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(331)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserCOLON {
				{
					p.SetState(329)
					p.Match(BvaParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(330)

					var _x = p.Expr()

					localctx.(*SystemItemContext).value = _x
				}

			}
			p.SetState(335)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserWHEN {
				{
					p.SetState(333)
					p.Match(BvaParserWHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(334)

					var _x = p.Expr()

					localctx.(*SystemItemContext).tests = _x
				}

			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IConfigContext is an interface to support dynamic dispatch.
type IConfigContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetState returns the state rule contexts.
	GetState() INodeContext

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// SetState sets the state rule contexts.
	SetState(INodeContext)

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// GetValues returns the values rule context list.
	GetValues() []IExprContext

	// SetValues sets the values rule context list.
	SetValues([]IExprContext)

	// Getter signatures
	Node() INodeContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsConfigContext differentiates from other interfaces.
	IsConfigContext()
}

type ConfigContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	state  INodeContext
	_expr  IExprContext
	values []IExprContext
}

func NewEmptyConfigContext() *ConfigContext {
	var p = new(ConfigContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_config
	return p
}

func InitEmptyConfigContext(p *ConfigContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_config
}

func (*ConfigContext) IsConfigContext() {}

func NewConfigContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConfigContext {
	var p = new(ConfigContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_config

	return p
}

func (s *ConfigContext) GetParser() antlr.Parser { return s.parser }

func (s *ConfigContext) GetState() INodeContext { return s.state }

func (s *ConfigContext) Get_expr() IExprContext { return s._expr }

func (s *ConfigContext) SetState(v INodeContext) { s.state = v }

func (s *ConfigContext) Set_expr(v IExprContext) { s._expr = v }

func (s *ConfigContext) GetValues() []IExprContext { return s.values }

func (s *ConfigContext) SetValues(v []IExprContext) { s.values = v }

func (s *ConfigContext) Node() INodeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INodeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INodeContext)
}

func (s *ConfigContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserLPAREN, 0)
}

func (s *ConfigContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserRPAREN, 0)
}

func (s *ConfigContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ConfigContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ConfigContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *ConfigContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *ConfigContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConfigContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Config() (localctx IConfigContext) {
	localctx = NewConfigContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, BvaParserRULE_config)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(341)

		var _x = p.Node()

		localctx.(*ConfigContext).state = _x
	}
	p.SetState(353)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLPAREN {
		{
			p.SetState(342)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(343)

			var _x = p.Expr()

			localctx.(*ConfigContext)._expr = _x
		}
		localctx.(*ConfigContext).values = append(localctx.(*ConfigContext).values, localctx.(*ConfigContext)._expr)
		p.SetState(348)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(344)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(345)

				var _x = p.Expr()

				localctx.(*ConfigContext)._expr = _x
			}
			localctx.(*ConfigContext).values = append(localctx.(*ConfigContext).values, localctx.(*ConfigContext)._expr)

			p.SetState(350)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(351)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INodeContext is an interface to support dynamic dispatch.
type INodeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetIndex returns the index rule contexts.
	GetIndex() IIndicesContext

	// SetIndex sets the index rule contexts.
	SetIndex(IIndicesContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NONE() antlr.TerminalNode
	INF() antlr.TerminalNode
	Indices() IIndicesContext

	// IsNodeContext differentiates from other interfaces.
	IsNodeContext()
}

type NodeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	index  IIndicesContext
}

func NewEmptyNodeContext() *NodeContext {
	var p = new(NodeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_node
	return p
}

func InitEmptyNodeContext(p *NodeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_node
}

func (*NodeContext) IsNodeContext() {}

func NewNodeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NodeContext {
	var p = new(NodeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_node

	return p
}

func (s *NodeContext) GetParser() antlr.Parser { return s.parser }

func (s *NodeContext) GetName() antlr.Token { return s.name }

func (s *NodeContext) SetName(v antlr.Token) { s.name = v }

func (s *NodeContext) GetIndex() IIndicesContext { return s.index }

func (s *NodeContext) SetIndex(v IIndicesContext) { s.index = v }

func (s *NodeContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
}

func (s *NodeContext) STRING() antlr.TerminalNode {
	return s.GetToken(BvaParserSTRING, 0)
}

func (s *NodeContext) TRUE() antlr.TerminalNode {
	return s.GetToken(BvaParserTRUE, 0)
}

func (s *NodeContext) FALSE() antlr.TerminalNode {
	return s.GetToken(BvaParserFALSE, 0)
}

func (s *NodeContext) NONE() antlr.TerminalNode {
	return s.GetToken(BvaParserNONE, 0)
}

func (s *NodeContext) INF() antlr.TerminalNode {
	return s.GetToken(BvaParserINF, 0)
}

func (s *NodeContext) Indices() IIndicesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndicesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIndicesContext)
}

func (s *NodeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NodeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Node() (localctx INodeContext) {
	localctx = NewNodeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, BvaParserRULE_node)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(355)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*NodeContext).name = _lt

		_la = p.GetTokenStream().LA(1)

		if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&70672) != 0) || _la == BvaParserNAME || _la == BvaParserSTRING) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*NodeContext).name = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(357)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLBRACKET {
		{
			p.SetState(356)

			var _x = p.Indices()

			localctx.(*NodeContext).index = _x
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// INetItemContext is an interface to support dynamic dispatch.
type INetItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKeyword returns the keyword token.
	GetKeyword() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// GetShared returns the shared rule contexts.
	GetShared() IControlContext

	// Get_arc returns the _arc rule contexts.
	Get_arc() IArcContext

	// GetHead returns the head rule contexts.
	GetHead() IArcContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetAfterLabel returns the afterLabel rule contexts.
	GetAfterLabel() IArcContext

	// SetShared sets the shared rule contexts.
	SetShared(IControlContext)

	// Set_arc sets the _arc rule contexts.
	Set_arc(IArcContext)

	// SetHead sets the head rule contexts.
	SetHead(IArcContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetAfterLabel sets the afterLabel rule contexts.
	SetAfterLabel(IArcContext)

	// GetArcs returns the arcs rule context list.
	GetArcs() []IArcContext

	// GetLeft returns the left rule context list.
	GetLeft() []IArcContext

	// GetRight returns the right rule context list.
	GetRight() []IArcContext

	// SetArcs sets the arcs rule context list.
	SetArcs([]IArcContext)

	// SetLeft sets the left rule context list.
	SetLeft([]IArcContext)

	// SetRight sets the right rule context list.
	SetRight([]IArcContext)

	// Getter signatures
	Control() IControlContext
	AllArc() []IArcContext
	Arc(i int) IArcContext
	INIT() antlr.TerminalNode
	PLACE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	ASSIGN() antlr.TerminalNode
	ARROW() antlr.TerminalNode
	Expr() IExprContext
	COLON() antlr.TerminalNode

	// IsNetItemContext differentiates from other interfaces.
	IsNetItemContext()
}

type NetItemContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	shared     IControlContext
	keyword    antlr.Token
	_arc       IArcContext
	arcs       []IArcContext
	head       IArcContext
	value      IExprContext
	afterLabel IArcContext
	left       []IArcContext
	right      []IArcContext
}

func NewEmptyNetItemContext() *NetItemContext {
	var p = new(NetItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_netItem
	return p
}

func InitEmptyNetItemContext(p *NetItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_netItem
}

func (*NetItemContext) IsNetItemContext() {}

func NewNetItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NetItemContext {
	var p = new(NetItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_netItem

	return p
}

func (s *NetItemContext) GetParser() antlr.Parser { return s.parser }

func (s *NetItemContext) GetKeyword() antlr.Token { return s.keyword }

func (s *NetItemContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *NetItemContext) GetShared() IControlContext { return s.shared }

func (s *NetItemContext) Get_arc() IArcContext { return s._arc }

func (s *NetItemContext) GetHead() IArcContext { return s.head }

func (s *NetItemContext) GetValue() IExprContext { return s.value }

func (s *NetItemContext) GetAfterLabel() IArcContext { return s.afterLabel }

func (s *NetItemContext) SetShared(v IControlContext) { s.shared = v }

func (s *NetItemContext) Set_arc(v IArcContext) { s._arc = v }

func (s *NetItemContext) SetHead(v IArcContext) { s.head = v }

func (s *NetItemContext) SetValue(v IExprContext) { s.value = v }

func (s *NetItemContext) SetAfterLabel(v IArcContext) { s.afterLabel = v }

func (s *NetItemContext) GetArcs() []IArcContext { return s.arcs }

func (s *NetItemContext) GetLeft() []IArcContext { return s.left }

func (s *NetItemContext) GetRight() []IArcContext { return s.right }

func (s *NetItemContext) SetArcs(v []IArcContext) { s.arcs = v }

func (s *NetItemContext) SetLeft(v []IArcContext) { s.left = v }

func (s *NetItemContext) SetRight(v []IArcContext) { s.right = v }

func (s *NetItemContext) Control() IControlContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IControlContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IControlContext)
}

func (s *NetItemContext) AllArc() []IArcContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArcContext); ok {
			len++
		}
	}

	tst := make([]IArcContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArcContext); ok {
			tst[i] = t.(IArcContext)
			i++
		}
	}

	return tst
}

func (s *NetItemContext) Arc(i int) IArcContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArcContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArcContext)
}

func (s *NetItemContext) INIT() antlr.TerminalNode {
	return s.GetToken(BvaParserINIT, 0)
}

func (s *NetItemContext) PLACE() antlr.TerminalNode {
	return s.GetToken(BvaParserPLACE, 0)
}

func (s *NetItemContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *NetItemContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *NetItemContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *NetItemContext) ARROW() antlr.TerminalNode {
	return s.GetToken(BvaParserARROW, 0)
}

func (s *NetItemContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *NetItemContext) COLON() antlr.TerminalNode {
	return s.GetToken(BvaParserCOLON, 0)
}

func (s *NetItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NetItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) NetItem() (localctx INetItemContext) {
	localctx = NewNetItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, BvaParserRULE_netItem)
	var _la int

	p.SetState(394)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(359)

			var _x = p.Control()

			localctx.(*NetItemContext).shared = _x
		}

	case BvaParserINIT, BvaParserPLACE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(360)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*NetItemContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserINIT || _la == BvaParserPLACE) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*NetItemContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(361)

			var _x = p.Arc()

			localctx.(*NetItemContext)._arc = _x
		}
		localctx.(*NetItemContext).arcs = append(localctx.(*NetItemContext).arcs, localctx.(*NetItemContext)._arc)
		p.SetState(366)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(362)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(363)

				var _x = p.Arc()

				localctx.(*NetItemContext)._arc = _x
			}
			localctx.(*NetItemContext).arcs = append(localctx.(*NetItemContext).arcs, localctx.(*NetItemContext)._arc)

			p.SetState(368)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(369)

			var _x = p.Arc()

			localctx.(*NetItemContext).head = _x
		}
		p.SetState(392)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case BvaParserASSIGN:
			{
				p.SetState(370)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(371)

				var _x = p.Expr()

				localctx.(*NetItemContext).value = _x
			}

		case BvaParserCOMMA, BvaParserCOLON, BvaParserARROW:
			p.SetState(374)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserCOLON {
				{
					p.SetState(372)
					p.Match(BvaParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(373)

					var _x = p.Arc()

					localctx.(*NetItemContext).afterLabel = _x
				}

			}
			p.SetState(380)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(376)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(377)

					var _x = p.Arc()

					localctx.(*NetItemContext)._arc = _x
				}
				localctx.(*NetItemContext).left = append(localctx.(*NetItemContext).left, localctx.(*NetItemContext)._arc)

				p.SetState(382)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(383)
				p.Match(BvaParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(384)

				var _x = p.Arc()

				localctx.(*NetItemContext)._arc = _x
			}
			localctx.(*NetItemContext).right = append(localctx.(*NetItemContext).right, localctx.(*NetItemContext)._arc)
			p.SetState(389)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(385)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(386)

					var _x = p.Arc()

					localctx.(*NetItemContext)._arc = _x
				}
				localctx.(*NetItemContext).right = append(localctx.(*NetItemContext).right, localctx.(*NetItemContext)._arc)

				p.SetState(391)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case BvaParserRBRACE, BvaParserSEMICOLON, BvaParserNEWLINE:

		default:
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArcContext is an interface to support dynamic dispatch.
type IArcContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPlace returns the place rule contexts.
	GetPlace() INodeContext

	// GetCall returns the call rule contexts.
	GetCall() IArgumentsContext

	// SetPlace sets the place rule contexts.
	SetPlace(INodeContext)

	// SetCall sets the call rule contexts.
	SetCall(IArgumentsContext)

	// Getter signatures
	Node() INodeContext
	Arguments() IArgumentsContext

	// IsArcContext differentiates from other interfaces.
	IsArcContext()
}

type ArcContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	place  INodeContext
	call   IArgumentsContext
}

func NewEmptyArcContext() *ArcContext {
	var p = new(ArcContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_arc
	return p
}

func InitEmptyArcContext(p *ArcContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_arc
}

func (*ArcContext) IsArcContext() {}

func NewArcContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArcContext {
	var p = new(ArcContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_arc

	return p
}

func (s *ArcContext) GetParser() antlr.Parser { return s.parser }

func (s *ArcContext) GetPlace() INodeContext { return s.place }

func (s *ArcContext) GetCall() IArgumentsContext { return s.call }

func (s *ArcContext) SetPlace(v INodeContext) { s.place = v }

func (s *ArcContext) SetCall(v IArgumentsContext) { s.call = v }

func (s *ArcContext) Node() INodeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INodeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INodeContext)
}

func (s *ArcContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *ArcContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArcContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Arc() (localctx IArcContext) {
	localctx = NewArcContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, BvaParserRULE_arc)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(396)

		var _x = p.Node()

		localctx.(*ArcContext).place = _x
	}
	p.SetState(398)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLPAREN {
		{
			p.SetState(397)

			var _x = p.Arguments()

			localctx.(*ArcContext).call = _x
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IFormulaItemContext is an interface to support dynamic dispatch.
type IFormulaItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetShared returns the shared rule contexts.
	GetShared() IControlContext

	// Get_quantifier returns the _quantifier rule contexts.
	Get_quantifier() IQuantifierContext

	// GetBody returns the body rule contexts.
	GetBody() IPropContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// SetShared sets the shared rule contexts.
	SetShared(IControlContext)

	// Set_quantifier sets the _quantifier rule contexts.
	Set_quantifier(IQuantifierContext)

	// SetBody sets the body rule contexts.
	SetBody(IPropContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// GetQuantifiers returns the quantifiers rule context list.
	GetQuantifiers() []IQuantifierContext

	// SetQuantifiers sets the quantifiers rule context list.
	SetQuantifiers([]IQuantifierContext)

	// Getter signatures
	Control() IControlContext
	AllQuantifier() []IQuantifierContext
	Quantifier(i int) IQuantifierContext
	DOT() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Prop() IPropContext
	ASSIGN() antlr.TerminalNode
	Expr() IExprContext

	// IsFormulaItemContext differentiates from other interfaces.
	IsFormulaItemContext()
}

type FormulaItemContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	shared      IControlContext
	_quantifier IQuantifierContext
	quantifiers []IQuantifierContext
	body        IPropContext
	value       IExprContext
}

func NewEmptyFormulaItemContext() *FormulaItemContext {
	var p = new(FormulaItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_formulaItem
	return p
}

func InitEmptyFormulaItemContext(p *FormulaItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_formulaItem
}

func (*FormulaItemContext) IsFormulaItemContext() {}

func NewFormulaItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormulaItemContext {
	var p = new(FormulaItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_formulaItem

	return p
}

func (s *FormulaItemContext) GetParser() antlr.Parser { return s.parser }

func (s *FormulaItemContext) GetShared() IControlContext { return s.shared }

func (s *FormulaItemContext) Get_quantifier() IQuantifierContext { return s._quantifier }

func (s *FormulaItemContext) GetBody() IPropContext { return s.body }

func (s *FormulaItemContext) GetValue() IExprContext { return s.value }

func (s *FormulaItemContext) SetShared(v IControlContext) { s.shared = v }

func (s *FormulaItemContext) Set_quantifier(v IQuantifierContext) { s._quantifier = v }

func (s *FormulaItemContext) SetBody(v IPropContext) { s.body = v }

func (s *FormulaItemContext) SetValue(v IExprContext) { s.value = v }

func (s *FormulaItemContext) GetQuantifiers() []IQuantifierContext { return s.quantifiers }

func (s *FormulaItemContext) SetQuantifiers(v []IQuantifierContext) { s.quantifiers = v }

func (s *FormulaItemContext) Control() IControlContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IControlContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IControlContext)
}

func (s *FormulaItemContext) AllQuantifier() []IQuantifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IQuantifierContext); ok {
			len++
		}
	}

	tst := make([]IQuantifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IQuantifierContext); ok {
			tst[i] = t.(IQuantifierContext)
			i++
		}
	}

	return tst
}

func (s *FormulaItemContext) Quantifier(i int) IQuantifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQuantifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQuantifierContext)
}

func (s *FormulaItemContext) DOT() antlr.TerminalNode {
	return s.GetToken(BvaParserDOT, 0)
}

func (s *FormulaItemContext) COLON() antlr.TerminalNode {
	return s.GetToken(BvaParserCOLON, 0)
}

func (s *FormulaItemContext) Prop() IPropContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropContext)
}

func (s *FormulaItemContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *FormulaItemContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *FormulaItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormulaItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) FormulaItem() (localctx IFormulaItemContext) {
	localctx = NewFormulaItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, BvaParserRULE_formulaItem)
	var _la int

	p.SetState(415)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(400)

			var _x = p.Control()

			localctx.(*FormulaItemContext).shared = _x
		}

	case BvaParserEXISTS, BvaParserFORALL:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(402)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserEXISTS || _la == BvaParserFORALL {
			{
				p.SetState(401)

				var _x = p.Quantifier()

				localctx.(*FormulaItemContext)._quantifier = _x
			}
			localctx.(*FormulaItemContext).quantifiers = append(localctx.(*FormulaItemContext).quantifiers, localctx.(*FormulaItemContext)._quantifier)

			p.SetState(404)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(408)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserCOLON || _la == BvaParserDOT {
			{
				p.SetState(406)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserCOLON || _la == BvaParserDOT) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(407)

				var _x = p.Prop()

				localctx.(*FormulaItemContext).body = _x
			}

		}

	case BvaParserAND, BvaParserFALSE, BvaParserNOT, BvaParserOR, BvaParserTRUE, BvaParserLPAREN, BvaParserBANG, BvaParserNAME:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(410)

			var _x = p.Prop()

			localctx.(*FormulaItemContext).body = _x
		}
		p.SetState(413)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(411)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(412)

				var _x = p.Expr()

				localctx.(*FormulaItemContext).value = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IQuantifierContext is an interface to support dynamic dispatch.
type IQuantifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_variable returns the _variable rule contexts.
	Get_variable() IVariableContext

	// Set_variable sets the _variable rule contexts.
	Set_variable(IVariableContext)

	// GetVars returns the vars rule context list.
	GetVars() []IVariableContext

	// SetVars sets the vars rule context list.
	SetVars([]IVariableContext)

	// Getter signatures
	FORALL() antlr.TerminalNode
	EXISTS() antlr.TerminalNode
	AllVariable() []IVariableContext
	Variable(i int) IVariableContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsQuantifierContext differentiates from other interfaces.
	IsQuantifierContext()
}

type QuantifierContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_variable IVariableContext
	vars      []IVariableContext
}

func NewEmptyQuantifierContext() *QuantifierContext {
	var p = new(QuantifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_quantifier
	return p
}

func InitEmptyQuantifierContext(p *QuantifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_quantifier
}

func (*QuantifierContext) IsQuantifierContext() {}

func NewQuantifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QuantifierContext {
	var p = new(QuantifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_quantifier

	return p
}

func (s *QuantifierContext) GetParser() antlr.Parser { return s.parser }

func (s *QuantifierContext) Get_variable() IVariableContext { return s._variable }

func (s *QuantifierContext) Set_variable(v IVariableContext) { s._variable = v }

func (s *QuantifierContext) GetVars() []IVariableContext { return s.vars }

func (s *QuantifierContext) SetVars(v []IVariableContext) { s.vars = v }

func (s *QuantifierContext) FORALL() antlr.TerminalNode {
	return s.GetToken(BvaParserFORALL, 0)
}

func (s *QuantifierContext) EXISTS() antlr.TerminalNode {
	return s.GetToken(BvaParserEXISTS, 0)
}

func (s *QuantifierContext) AllVariable() []IVariableContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariableContext); ok {
			len++
		}
	}

	tst := make([]IVariableContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariableContext); ok {
			tst[i] = t.(IVariableContext)
			i++
		}
	}

	return tst
}

func (s *QuantifierContext) Variable(i int) IVariableContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *QuantifierContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *QuantifierContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *QuantifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Quantifier() (localctx IQuantifierContext) {
	localctx = NewQuantifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, BvaParserRULE_quantifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(417)
		_la = p.GetTokenStream().LA(1)

		if !(_la == BvaParserEXISTS || _la == BvaParserFORALL) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(418)

		var _x = p.Variable()

		localctx.(*QuantifierContext)._variable = _x
	}
	localctx.(*QuantifierContext).vars = append(localctx.(*QuantifierContext).vars, localctx.(*QuantifierContext)._variable)
	p.SetState(423)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserCOMMA {
		{
			p.SetState(419)
			p.Match(BvaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(420)

			var _x = p.Variable()

			localctx.(*QuantifierContext)._variable = _x
		}
		localctx.(*QuantifierContext).vars = append(localctx.(*QuantifierContext).vars, localctx.(*QuantifierContext)._variable)

		p.SetState(425)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IVariableContext is an interface to support dynamic dispatch.
type IVariableContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetIndex returns the index rule contexts.
	GetIndex() IIndicesContext

	// SetIndex sets the index rule contexts.
	SetIndex(IIndicesContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	Indices() IIndicesContext

	// IsVariableContext differentiates from other interfaces.
	IsVariableContext()
}

type VariableContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	index  IIndicesContext
}

func NewEmptyVariableContext() *VariableContext {
	var p = new(VariableContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) GetName() antlr.Token { return s.name }

func (s *VariableContext) SetName(v antlr.Token) { s.name = v }

func (s *VariableContext) GetIndex() IIndicesContext { return s.index }

func (s *VariableContext) SetIndex(v IIndicesContext) { s.index = v }

func (s *VariableContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
}

func (s *VariableContext) Indices() IIndicesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndicesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIndicesContext)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Variable() (localctx IVariableContext) {
	localctx = NewVariableContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, BvaParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(426)

		var _m = p.Match(BvaParserNAME)

		localctx.(*VariableContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(428)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLBRACKET {
		{
			p.SetState(427)

			var _x = p.Indices()

			localctx.(*VariableContext).index = _x
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPropContext is an interface to support dynamic dispatch.
type IPropContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_IFF returns the _IFF token.
	Get_IFF() antlr.Token

	// Get_ARROW returns the _ARROW token.
	Get_ARROW() antlr.Token

	// GetS66 returns the s66 token.
	GetS66() antlr.Token

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// GetS67 returns the s67 token.
	GetS67() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// Get_tset1047 returns the _tset1047 token.
	Get_tset1047() antlr.Token

	// Set_IFF sets the _IFF token.
	Set_IFF(antlr.Token)

	// Set_ARROW sets the _ARROW token.
	Set_ARROW(antlr.Token)

	// SetS66 sets the s66 token.
	SetS66(antlr.Token)

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// SetS67 sets the s67 token.
	SetS67(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// Set_tset1047 sets the _tset1047 token.
	Set_tset1047(antlr.Token)

	// GetOps returns the ops token list.
	GetOps() []antlr.Token

	// SetOps sets the ops token list.
	SetOps([]antlr.Token)

	// GetFirst returns the first rule contexts.
	GetFirst() ILiteralContext

	// Get_literal returns the _literal rule contexts.
	Get_literal() ILiteralContext

	// SetFirst sets the first rule contexts.
	SetFirst(ILiteralContext)

	// Set_literal sets the _literal rule contexts.
	Set_literal(ILiteralContext)

	// GetRest returns the rest rule context list.
	GetRest() []ILiteralContext

	// SetRest sets the rest rule context list.
	SetRest([]ILiteralContext)

	// Getter signatures
	AllLiteral() []ILiteralContext
	Literal(i int) ILiteralContext
	AllIFF() []antlr.TerminalNode
	IFF(i int) antlr.TerminalNode
	AllARROW() []antlr.TerminalNode
	ARROW(i int) antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode
	AllAMPERSAND() []antlr.TerminalNode
	AMPERSAND(i int) antlr.TerminalNode
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsPropContext differentiates from other interfaces.
	IsPropContext()
}

type PropContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	first     ILiteralContext
	_IFF      antlr.Token
	ops       []antlr.Token
	_ARROW    antlr.Token
	s66       antlr.Token
	_OR       antlr.Token
	s67       antlr.Token
	_AND      antlr.Token
	_tset1047 antlr.Token
	_literal  ILiteralContext
	rest      []ILiteralContext
}

func NewEmptyPropContext() *PropContext {
	var p = new(PropContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_prop
	return p
}

func InitEmptyPropContext(p *PropContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_prop
}

func (*PropContext) IsPropContext() {}

func NewPropContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropContext {
	var p = new(PropContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_prop

	return p
}

func (s *PropContext) GetParser() antlr.Parser { return s.parser }

func (s *PropContext) Get_IFF() antlr.Token { return s._IFF }

func (s *PropContext) Get_ARROW() antlr.Token { return s._ARROW }

func (s *PropContext) GetS66() antlr.Token { return s.s66 }

func (s *PropContext) Get_OR() antlr.Token { return s._OR }

func (s *PropContext) GetS67() antlr.Token { return s.s67 }

func (s *PropContext) Get_AND() antlr.Token { return s._AND }

func (s *PropContext) Get_tset1047() antlr.Token { return s._tset1047 }

func (s *PropContext) Set_IFF(v antlr.Token) { s._IFF = v }

func (s *PropContext) Set_ARROW(v antlr.Token) { s._ARROW = v }

func (s *PropContext) SetS66(v antlr.Token) { s.s66 = v }

func (s *PropContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *PropContext) SetS67(v antlr.Token) { s.s67 = v }

func (s *PropContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *PropContext) Set_tset1047(v antlr.Token) { s._tset1047 = v }

func (s *PropContext) GetOps() []antlr.Token { return s.ops }

func (s *PropContext) SetOps(v []antlr.Token) { s.ops = v }

func (s *PropContext) GetFirst() ILiteralContext { return s.first }

func (s *PropContext) Get_literal() ILiteralContext { return s._literal }

func (s *PropContext) SetFirst(v ILiteralContext) { s.first = v }

func (s *PropContext) Set_literal(v ILiteralContext) { s._literal = v }

func (s *PropContext) GetRest() []ILiteralContext { return s.rest }

func (s *PropContext) SetRest(v []ILiteralContext) { s.rest = v }

func (s *PropContext) AllLiteral() []ILiteralContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILiteralContext); ok {
			len++
		}
	}

	tst := make([]ILiteralContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILiteralContext); ok {
			tst[i] = t.(ILiteralContext)
			i++
		}
	}

	return tst
}

func (s *PropContext) Literal(i int) ILiteralContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralContext)
}

func (s *PropContext) AllIFF() []antlr.TerminalNode {
	return s.GetTokens(BvaParserIFF)
}

func (s *PropContext) IFF(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserIFF, i)
}

func (s *PropContext) AllARROW() []antlr.TerminalNode {
	return s.GetTokens(BvaParserARROW)
}

func (s *PropContext) ARROW(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserARROW, i)
}

func (s *PropContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(BvaParserBAR)
}

func (s *PropContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserBAR, i)
}

func (s *PropContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(BvaParserOR)
}

func (s *PropContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserOR, i)
}

func (s *PropContext) AllAMPERSAND() []antlr.TerminalNode {
	return s.GetTokens(BvaParserAMPERSAND)
}

func (s *PropContext) AMPERSAND(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserAMPERSAND, i)
}

func (s *PropContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(BvaParserAND)
}

func (s *PropContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserAND, i)
}

func (s *PropContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Prop() (localctx IPropContext) {
	localctx = NewPropContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, BvaParserRULE_prop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(430)

		var _x = p.Literal()

		localctx.(*PropContext).first = _x
	}
	p.SetState(435)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&432345564227584002) != 0) || _la == BvaParserBAR || _la == BvaParserAMPERSAND {
		{
			p.SetState(431)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PropContext)._tset1047 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&432345564227584002) != 0) || _la == BvaParserBAR || _la == BvaParserAMPERSAND) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PropContext)._tset1047 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*PropContext).ops = append(localctx.(*PropContext).ops, localctx.(*PropContext)._tset1047)
		{
			p.SetState(432)

			var _x = p.Literal()

			localctx.(*PropContext)._literal = _x
		}
		localctx.(*PropContext).rest = append(localctx.(*PropContext).rest, localctx.(*PropContext)._literal)

		p.SetState(437)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ILiteralContext is an interface to support dynamic dispatch.
type ILiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS65 returns the s65 token.
	GetS65() antlr.Token

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// Get_tset1085 returns the _tset1085 token.
	Get_tset1085() antlr.Token

	// GetConstant returns the constant token.
	GetConstant() antlr.Token

	// GetJunction returns the junction token.
	GetJunction() antlr.Token

	// SetS65 sets the s65 token.
	SetS65(antlr.Token)

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// Set_tset1085 sets the _tset1085 token.
	Set_tset1085(antlr.Token)

	// SetConstant sets the constant token.
	SetConstant(antlr.Token)

	// SetJunction sets the junction token.
	SetJunction(antlr.Token)

	// GetNegations returns the negations token list.
	GetNegations() []antlr.Token

	// SetNegations sets the negations token list.
	SetNegations([]antlr.Token)

	// GetAtom returns the atom rule contexts.
	GetAtom() IVariableContext

	// GetInner returns the inner rule contexts.
	GetInner() IPropContext

	// Get_generator returns the _generator rule contexts.
	Get_generator() IGeneratorContext

	// SetAtom sets the atom rule contexts.
	SetAtom(IVariableContext)

	// SetInner sets the inner rule contexts.
	SetInner(IPropContext)

	// Set_generator sets the _generator rule contexts.
	Set_generator(IGeneratorContext)

	// GetGenerators returns the generators rule context list.
	GetGenerators() []IGeneratorContext

	// SetGenerators sets the generators rule context list.
	SetGenerators([]IGeneratorContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Variable() IVariableContext
	Prop() IPropContext
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	OR() antlr.TerminalNode
	AND() antlr.TerminalNode
	AllBANG() []antlr.TerminalNode
	BANG(i int) antlr.TerminalNode
	AllNOT() []antlr.TerminalNode
	NOT(i int) antlr.TerminalNode
	AllGenerator() []IGeneratorContext
	Generator(i int) IGeneratorContext

	// IsLiteralContext differentiates from other interfaces.
	IsLiteralContext()
}

type LiteralContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	s65        antlr.Token
	negations  []antlr.Token
	_NOT       antlr.Token
	_tset1085  antlr.Token
	atom       IVariableContext
	constant   antlr.Token
	inner      IPropContext
	junction   antlr.Token
	_generator IGeneratorContext
	generators []IGeneratorContext
}

func NewEmptyLiteralContext() *LiteralContext {
	var p = new(LiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_literal
	return p
}

func InitEmptyLiteralContext(p *LiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_literal
}

func (*LiteralContext) IsLiteralContext() {}

func NewLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralContext {
	var p = new(LiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_literal

	return p
}

func (s *LiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *LiteralContext) GetS65() antlr.Token { return s.s65 }

func (s *LiteralContext) Get_NOT() antlr.Token { return s._NOT }

func (s *LiteralContext) Get_tset1085() antlr.Token { return s._tset1085 }

func (s *LiteralContext) GetConstant() antlr.Token { return s.constant }

func (s *LiteralContext) GetJunction() antlr.Token { return s.junction }

func (s *LiteralContext) SetS65(v antlr.Token) { s.s65 = v }

func (s *LiteralContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *LiteralContext) Set_tset1085(v antlr.Token) { s._tset1085 = v }

func (s *LiteralContext) SetConstant(v antlr.Token) { s.constant = v }

func (s *LiteralContext) SetJunction(v antlr.Token) { s.junction = v }

func (s *LiteralContext) GetNegations() []antlr.Token { return s.negations }

func (s *LiteralContext) SetNegations(v []antlr.Token) { s.negations = v }

func (s *LiteralContext) GetAtom() IVariableContext { return s.atom }

func (s *LiteralContext) GetInner() IPropContext { return s.inner }

func (s *LiteralContext) Get_generator() IGeneratorContext { return s._generator }

func (s *LiteralContext) SetAtom(v IVariableContext) { s.atom = v }

func (s *LiteralContext) SetInner(v IPropContext) { s.inner = v }

func (s *LiteralContext) Set_generator(v IGeneratorContext) { s._generator = v }

func (s *LiteralContext) GetGenerators() []IGeneratorContext { return s.generators }

func (s *LiteralContext) SetGenerators(v []IGeneratorContext) { s.generators = v }

func (s *LiteralContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserLPAREN, 0)
}

func (s *LiteralContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserRPAREN, 0)
}

func (s *LiteralContext) Variable() IVariableContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *LiteralContext) Prop() IPropContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropContext)
}

func (s *LiteralContext) TRUE() antlr.TerminalNode {
	return s.GetToken(BvaParserTRUE, 0)
}

func (s *LiteralContext) FALSE() antlr.TerminalNode {
	return s.GetToken(BvaParserFALSE, 0)
}

func (s *LiteralContext) OR() antlr.TerminalNode {
	return s.GetToken(BvaParserOR, 0)
}

func (s *LiteralContext) AND() antlr.TerminalNode {
	return s.GetToken(BvaParserAND, 0)
}

func (s *LiteralContext) AllBANG() []antlr.TerminalNode {
	return s.GetTokens(BvaParserBANG)
}

func (s *LiteralContext) BANG(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserBANG, i)
}

func (s *LiteralContext) AllNOT() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNOT)
}

func (s *LiteralContext) NOT(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNOT, i)
}

func (s *LiteralContext) AllGenerator() []IGeneratorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGeneratorContext); ok {
			len++
		}
	}

	tst := make([]IGeneratorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGeneratorContext); ok {
			tst[i] = t.(IGeneratorContext)
			i++
		}
	}

	return tst
}

func (s *LiteralContext) Generator(i int) IGeneratorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *LiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Literal() (localctx ILiteralContext) {
	localctx = NewLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, BvaParserRULE_literal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(441)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserNOT || _la == BvaParserBANG {
		{
			p.SetState(438)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext)._tset1085 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserNOT || _la == BvaParserBANG) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext)._tset1085 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*LiteralContext).negations = append(localctx.(*LiteralContext).negations, localctx.(*LiteralContext)._tset1085)

		p.SetState(443)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(460)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserNAME:
		{
			p.SetState(444)

			var _x = p.Variable()

			localctx.(*LiteralContext).atom = _x
		}

	case BvaParserFALSE, BvaParserTRUE:
		{
			p.SetState(445)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext).constant = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserFALSE || _la == BvaParserTRUE) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext).constant = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserLPAREN:
		{
			p.SetState(446)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(447)

			var _x = p.Prop()

			localctx.(*LiteralContext).inner = _x
		}
		{
			p.SetState(448)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserAND, BvaParserOR:
		{
			p.SetState(450)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext).junction = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserAND || _la == BvaParserOR) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext).junction = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(451)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(452)

			var _x = p.Prop()

			localctx.(*LiteralContext).inner = _x
		}
		p.SetState(454)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserFOR {
			{
				p.SetState(453)

				var _x = p.Generator()

				localctx.(*LiteralContext)._generator = _x
			}
			localctx.(*LiteralContext).generators = append(localctx.(*LiteralContext).generators, localctx.(*LiteralContext)._generator)

			p.SetState(456)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(458)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IPropertyItemContext is an interface to support dynamic dispatch.
type IPropertyItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetShared returns the shared rule contexts.
	GetShared() IControlContext

	// GetBody returns the body rule contexts.
	GetBody() ITemporalContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// SetShared sets the shared rule contexts.
	SetShared(IControlContext)

	// SetBody sets the body rule contexts.
	SetBody(ITemporalContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// Getter signatures
	Control() IControlContext
	Temporal() ITemporalContext
	ASSIGN() antlr.TerminalNode
	Expr() IExprContext

	// IsPropertyItemContext differentiates from other interfaces.
	IsPropertyItemContext()
}

type PropertyItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	shared IControlContext
	body   ITemporalContext
	value  IExprContext
}

func NewEmptyPropertyItemContext() *PropertyItemContext {
	var p = new(PropertyItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_propertyItem
	return p
}

func InitEmptyPropertyItemContext(p *PropertyItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_propertyItem
}

func (*PropertyItemContext) IsPropertyItemContext() {}

func NewPropertyItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropertyItemContext {
	var p = new(PropertyItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_propertyItem

	return p
}

func (s *PropertyItemContext) GetParser() antlr.Parser { return s.parser }

func (s *PropertyItemContext) GetShared() IControlContext { return s.shared }

func (s *PropertyItemContext) GetBody() ITemporalContext { return s.body }

func (s *PropertyItemContext) GetValue() IExprContext { return s.value }

func (s *PropertyItemContext) SetShared(v IControlContext) { s.shared = v }

func (s *PropertyItemContext) SetBody(v ITemporalContext) { s.body = v }

func (s *PropertyItemContext) SetValue(v IExprContext) { s.value = v }

func (s *PropertyItemContext) Control() IControlContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IControlContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IControlContext)
}

func (s *PropertyItemContext) Temporal() ITemporalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITemporalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITemporalContext)
}

func (s *PropertyItemContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *PropertyItemContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *PropertyItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropertyItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) PropertyItem() (localctx IPropertyItemContext) {
	localctx = NewPropertyItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, BvaParserRULE_propertyItem)
	var _la int

	p.SetState(468)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(462)

			var _x = p.Control()

			localctx.(*PropertyItemContext).shared = _x
		}

	case BvaParserAND, BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserOR, BvaParserTRUE, BvaParserALWAYS, BvaParserEVENTUALLY, BvaParserFREEZE, BvaParserNEXT, BvaParserLPAREN, BvaParserBANG, BvaParserNAME, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(463)

			var _x = p.Temporal()

			localctx.(*PropertyItemContext).body = _x
		}
		p.SetState(466)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(464)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(465)

				var _x = p.Expr()

				localctx.(*PropertyItemContext).value = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ITemporalContext is an interface to support dynamic dispatch.
type ITemporalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_IFF returns the _IFF token.
	Get_IFF() antlr.Token

	// Get_ARROW returns the _ARROW token.
	Get_ARROW() antlr.Token

	// GetS66 returns the s66 token.
	GetS66() antlr.Token

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// GetS67 returns the s67 token.
	GetS67() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// GetS40 returns the s40 token.
	GetS40() antlr.Token

	// GetS34 returns the s34 token.
	GetS34() antlr.Token

	// Get_tset1193 returns the _tset1193 token.
	Get_tset1193() antlr.Token

	// Set_IFF sets the _IFF token.
	Set_IFF(antlr.Token)

	// Set_ARROW sets the _ARROW token.
	Set_ARROW(antlr.Token)

	// SetS66 sets the s66 token.
	SetS66(antlr.Token)

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// SetS67 sets the s67 token.
	SetS67(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// SetS40 sets the s40 token.
	SetS40(antlr.Token)

	// SetS34 sets the s34 token.
	SetS34(antlr.Token)

	// Set_tset1193 sets the _tset1193 token.
	Set_tset1193(antlr.Token)

	// GetOps returns the ops token list.
	GetOps() []antlr.Token

	// SetOps sets the ops token list.
	SetOps([]antlr.Token)

	// GetFirst returns the first rule contexts.
	GetFirst() IClaimContext

	// Get_claim returns the _claim rule contexts.
	Get_claim() IClaimContext

	// SetFirst sets the first rule contexts.
	SetFirst(IClaimContext)

	// Set_claim sets the _claim rule contexts.
	Set_claim(IClaimContext)

	// GetRest returns the rest rule context list.
	GetRest() []IClaimContext

	// SetRest sets the rest rule context list.
	SetRest([]IClaimContext)

	// Getter signatures
	AllClaim() []IClaimContext
	Claim(i int) IClaimContext
	AllIFF() []antlr.TerminalNode
	IFF(i int) antlr.TerminalNode
	AllARROW() []antlr.TerminalNode
	ARROW(i int) antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode
	AllAMPERSAND() []antlr.TerminalNode
	AMPERSAND(i int) antlr.TerminalNode
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode
	AllUNTIL() []antlr.TerminalNode
	UNTIL(i int) antlr.TerminalNode
	AllRELEASE() []antlr.TerminalNode
	RELEASE(i int) antlr.TerminalNode

	// IsTemporalContext differentiates from other interfaces.
	IsTemporalContext()
}

type TemporalContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	first     IClaimContext
	_IFF      antlr.Token
	ops       []antlr.Token
	_ARROW    antlr.Token
	s66       antlr.Token
	_OR       antlr.Token
	s67       antlr.Token
	_AND      antlr.Token
	s40       antlr.Token
	s34       antlr.Token
	_tset1193 antlr.Token
	_claim    IClaimContext
	rest      []IClaimContext
}

func NewEmptyTemporalContext() *TemporalContext {
	var p = new(TemporalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_temporal
	return p
}

func InitEmptyTemporalContext(p *TemporalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_temporal
}

func (*TemporalContext) IsTemporalContext() {}

func NewTemporalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TemporalContext {
	var p = new(TemporalContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_temporal

	return p
}

func (s *TemporalContext) GetParser() antlr.Parser { return s.parser }

func (s *TemporalContext) Get_IFF() antlr.Token { return s._IFF }

func (s *TemporalContext) Get_ARROW() antlr.Token { return s._ARROW }

func (s *TemporalContext) GetS66() antlr.Token { return s.s66 }

func (s *TemporalContext) Get_OR() antlr.Token { return s._OR }

func (s *TemporalContext) GetS67() antlr.Token { return s.s67 }

func (s *TemporalContext) Get_AND() antlr.Token { return s._AND }

func (s *TemporalContext) GetS40() antlr.Token { return s.s40 }

func (s *TemporalContext) GetS34() antlr.Token { return s.s34 }

func (s *TemporalContext) Get_tset1193() antlr.Token { return s._tset1193 }

func (s *TemporalContext) Set_IFF(v antlr.Token) { s._IFF = v }

func (s *TemporalContext) Set_ARROW(v antlr.Token) { s._ARROW = v }

func (s *TemporalContext) SetS66(v antlr.Token) { s.s66 = v }

func (s *TemporalContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *TemporalContext) SetS67(v antlr.Token) { s.s67 = v }

func (s *TemporalContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *TemporalContext) SetS40(v antlr.Token) { s.s40 = v }

func (s *TemporalContext) SetS34(v antlr.Token) { s.s34 = v }

func (s *TemporalContext) Set_tset1193(v antlr.Token) { s._tset1193 = v }

func (s *TemporalContext) GetOps() []antlr.Token { return s.ops }

func (s *TemporalContext) SetOps(v []antlr.Token) { s.ops = v }

func (s *TemporalContext) GetFirst() IClaimContext { return s.first }

func (s *TemporalContext) Get_claim() IClaimContext { return s._claim }

func (s *TemporalContext) SetFirst(v IClaimContext) { s.first = v }

func (s *TemporalContext) Set_claim(v IClaimContext) { s._claim = v }

func (s *TemporalContext) GetRest() []IClaimContext { return s.rest }

func (s *TemporalContext) SetRest(v []IClaimContext) { s.rest = v }

func (s *TemporalContext) AllClaim() []IClaimContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClaimContext); ok {
			len++
		}
	}

	tst := make([]IClaimContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClaimContext); ok {
			tst[i] = t.(IClaimContext)
			i++
		}
	}

	return tst
}

func (s *TemporalContext) Claim(i int) IClaimContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClaimContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClaimContext)
}

func (s *TemporalContext) AllIFF() []antlr.TerminalNode {
	return s.GetTokens(BvaParserIFF)
}

func (s *TemporalContext) IFF(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserIFF, i)
}

func (s *TemporalContext) AllARROW() []antlr.TerminalNode {
	return s.GetTokens(BvaParserARROW)
}

func (s *TemporalContext) ARROW(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserARROW, i)
}

func (s *TemporalContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(BvaParserBAR)
}

func (s *TemporalContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserBAR, i)
}

func (s *TemporalContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(BvaParserOR)
}

func (s *TemporalContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserOR, i)
}

func (s *TemporalContext) AllAMPERSAND() []antlr.TerminalNode {
	return s.GetTokens(BvaParserAMPERSAND)
}

func (s *TemporalContext) AMPERSAND(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserAMPERSAND, i)
}

func (s *TemporalContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(BvaParserAND)
}

func (s *TemporalContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserAND, i)
}

func (s *TemporalContext) AllUNTIL() []antlr.TerminalNode {
	return s.GetTokens(BvaParserUNTIL)
}

func (s *TemporalContext) UNTIL(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserUNTIL, i)
}

func (s *TemporalContext) AllRELEASE() []antlr.TerminalNode {
	return s.GetTokens(BvaParserRELEASE)
}

func (s *TemporalContext) RELEASE(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserRELEASE, i)
}

func (s *TemporalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TemporalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Temporal() (localctx ITemporalContext) {
	localctx = NewTemporalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, BvaParserRULE_temporal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(470)

		var _x = p.Claim()

		localctx.(*TemporalContext).first = _x
	}
	p.SetState(475)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&432346680919080962) != 0) || _la == BvaParserBAR || _la == BvaParserAMPERSAND {
		{
			p.SetState(471)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TemporalContext)._tset1193 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&432346680919080962) != 0) || _la == BvaParserBAR || _la == BvaParserAMPERSAND) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TemporalContext)._tset1193 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*TemporalContext).ops = append(localctx.(*TemporalContext).ops, localctx.(*TemporalContext)._tset1193)
		{
			p.SetState(472)

			var _x = p.Claim()

			localctx.(*TemporalContext)._claim = _x
		}
		localctx.(*TemporalContext).rest = append(localctx.(*TemporalContext).rest, localctx.(*TemporalContext)._claim)

		p.SetState(477)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IClaimContext is an interface to support dynamic dispatch.
type IClaimContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// GetComparison returns the comparison token.
	GetComparison() antlr.Token

	// GetQuoted returns the quoted token.
	GetQuoted() antlr.Token

	// GetConstant returns the constant token.
	GetConstant() antlr.Token

	// GetJunction returns the junction token.
	GetJunction() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetComparison sets the comparison token.
	SetComparison(antlr.Token)

	// SetQuoted sets the quoted token.
	SetQuoted(antlr.Token)

	// SetConstant sets the constant token.
	SetConstant(antlr.Token)

	// SetJunction sets the junction token.
	SetJunction(antlr.Token)

	// Get_modality returns the _modality rule contexts.
	Get_modality() IModalityContext

	// GetIndex returns the index rule contexts.
	GetIndex() IIndicesContext

	// GetValue returns the value rule contexts.
	GetValue() IBoundContext

	// GetInner returns the inner rule contexts.
	GetInner() ITemporalContext

	// Get_generator returns the _generator rule contexts.
	Get_generator() IGeneratorContext

	// Set_modality sets the _modality rule contexts.
	Set_modality(IModalityContext)

	// SetIndex sets the index rule contexts.
	SetIndex(IIndicesContext)

	// SetValue sets the value rule contexts.
	SetValue(IBoundContext)

	// SetInner sets the inner rule contexts.
	SetInner(ITemporalContext)

	// Set_generator sets the _generator rule contexts.
	Set_generator(IGeneratorContext)

	// GetPrefixes returns the prefixes rule context list.
	GetPrefixes() []IModalityContext

	// GetGenerators returns the generators rule context list.
	GetGenerators() []IGeneratorContext

	// SetPrefixes sets the prefixes rule context list.
	SetPrefixes([]IModalityContext)

	// SetGenerators sets the generators rule context list.
	SetGenerators([]IGeneratorContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	STRING() antlr.TerminalNode
	Temporal() ITemporalContext
	AllModality() []IModalityContext
	Modality(i int) IModalityContext
	NAME() antlr.TerminalNode
	NONE() antlr.TerminalNode
	INF() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	OR() antlr.TerminalNode
	AND() antlr.TerminalNode
	Indices() IIndicesContext
	Bound() IBoundContext
	AllGenerator() []IGeneratorContext
	Generator(i int) IGeneratorContext
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GT() antlr.TerminalNode
	GE() antlr.TerminalNode

	// IsClaimContext differentiates from other interfaces.
	IsClaimContext()
}

type ClaimContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_modality  IModalityContext
	prefixes   []IModalityContext
	name       antlr.Token
	index      IIndicesContext
	comparison antlr.Token
	value      IBoundContext
	quoted     antlr.Token
	constant   antlr.Token
	inner      ITemporalContext
	junction   antlr.Token
	_generator IGeneratorContext
	generators []IGeneratorContext
}

func NewEmptyClaimContext() *ClaimContext {
	var p = new(ClaimContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_claim
	return p
}

func InitEmptyClaimContext(p *ClaimContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_claim
}

func (*ClaimContext) IsClaimContext() {}

func NewClaimContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClaimContext {
	var p = new(ClaimContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_claim

	return p
}

func (s *ClaimContext) GetParser() antlr.Parser { return s.parser }

func (s *ClaimContext) GetName() antlr.Token { return s.name }

func (s *ClaimContext) GetComparison() antlr.Token { return s.comparison }

func (s *ClaimContext) GetQuoted() antlr.Token { return s.quoted }

func (s *ClaimContext) GetConstant() antlr.Token { return s.constant }

func (s *ClaimContext) GetJunction() antlr.Token { return s.junction }

func (s *ClaimContext) SetName(v antlr.Token) { s.name = v }

func (s *ClaimContext) SetComparison(v antlr.Token) { s.comparison = v }

func (s *ClaimContext) SetQuoted(v antlr.Token) { s.quoted = v }

func (s *ClaimContext) SetConstant(v antlr.Token) { s.constant = v }

func (s *ClaimContext) SetJunction(v antlr.Token) { s.junction = v }

func (s *ClaimContext) Get_modality() IModalityContext { return s._modality }

func (s *ClaimContext) GetIndex() IIndicesContext { return s.index }

func (s *ClaimContext) GetValue() IBoundContext { return s.value }

func (s *ClaimContext) GetInner() ITemporalContext { return s.inner }

func (s *ClaimContext) Get_generator() IGeneratorContext { return s._generator }

func (s *ClaimContext) Set_modality(v IModalityContext) { s._modality = v }

func (s *ClaimContext) SetIndex(v IIndicesContext) { s.index = v }

func (s *ClaimContext) SetValue(v IBoundContext) { s.value = v }

func (s *ClaimContext) SetInner(v ITemporalContext) { s.inner = v }

func (s *ClaimContext) Set_generator(v IGeneratorContext) { s._generator = v }

func (s *ClaimContext) GetPrefixes() []IModalityContext { return s.prefixes }

func (s *ClaimContext) GetGenerators() []IGeneratorContext { return s.generators }

func (s *ClaimContext) SetPrefixes(v []IModalityContext) { s.prefixes = v }

func (s *ClaimContext) SetGenerators(v []IGeneratorContext) { s.generators = v }

func (s *ClaimContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserLPAREN, 0)
}

func (s *ClaimContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserRPAREN, 0)
}

func (s *ClaimContext) STRING() antlr.TerminalNode {
	return s.GetToken(BvaParserSTRING, 0)
}

func (s *ClaimContext) Temporal() ITemporalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITemporalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITemporalContext)
}

func (s *ClaimContext) AllModality() []IModalityContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModalityContext); ok {
			len++
		}
	}

	tst := make([]IModalityContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModalityContext); ok {
			tst[i] = t.(IModalityContext)
			i++
		}
	}

	return tst
}

func (s *ClaimContext) Modality(i int) IModalityContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModalityContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModalityContext)
}

func (s *ClaimContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
}

func (s *ClaimContext) NONE() antlr.TerminalNode {
	return s.GetToken(BvaParserNONE, 0)
}

func (s *ClaimContext) INF() antlr.TerminalNode {
	return s.GetToken(BvaParserINF, 0)
}

func (s *ClaimContext) TRUE() antlr.TerminalNode {
	return s.GetToken(BvaParserTRUE, 0)
}

func (s *ClaimContext) FALSE() antlr.TerminalNode {
	return s.GetToken(BvaParserFALSE, 0)
}

func (s *ClaimContext) OR() antlr.TerminalNode {
	return s.GetToken(BvaParserOR, 0)
}

func (s *ClaimContext) AND() antlr.TerminalNode {
	return s.GetToken(BvaParserAND, 0)
}

func (s *ClaimContext) Indices() IIndicesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndicesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIndicesContext)
}

func (s *ClaimContext) Bound() IBoundContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBoundContext)
}

func (s *ClaimContext) AllGenerator() []IGeneratorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGeneratorContext); ok {
			len++
		}
	}

	tst := make([]IGeneratorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGeneratorContext); ok {
			tst[i] = t.(IGeneratorContext)
			i++
		}
	}

	return tst
}

func (s *ClaimContext) Generator(i int) IGeneratorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *ClaimContext) EQ() antlr.TerminalNode {
	return s.GetToken(BvaParserEQ, 0)
}

func (s *ClaimContext) NE() antlr.TerminalNode {
	return s.GetToken(BvaParserNE, 0)
}

func (s *ClaimContext) LT() antlr.TerminalNode {
	return s.GetToken(BvaParserLT, 0)
}

func (s *ClaimContext) LE() antlr.TerminalNode {
	return s.GetToken(BvaParserLE, 0)
}

func (s *ClaimContext) GT() antlr.TerminalNode {
	return s.GetToken(BvaParserGT, 0)
}

func (s *ClaimContext) GE() antlr.TerminalNode {
	return s.GetToken(BvaParserGE, 0)
}

func (s *ClaimContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClaimContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Claim() (localctx IClaimContext) {
	localctx = NewClaimContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, BvaParserRULE_claim)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(481)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&4503599627518481) != 0 {
		{
			p.SetState(478)

			var _x = p.Modality()

			localctx.(*ClaimContext)._modality = _x
		}
		localctx.(*ClaimContext).prefixes = append(localctx.(*ClaimContext).prefixes, localctx.(*ClaimContext)._modality)

		p.SetState(483)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(508)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserINF, BvaParserNONE, BvaParserNAME:
		{
			p.SetState(484)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClaimContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserINF || _la == BvaParserNONE || _la == BvaParserNAME) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClaimContext).name = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(486)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLBRACKET {
			{
				p.SetState(485)

				var _x = p.Indices()

				localctx.(*ClaimContext).index = _x
			}

		}
		p.SetState(490)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-59)) & ^0x3f) == 0 && ((int64(1)<<(_la-59))&63) != 0 {
			{
				p.SetState(488)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*ClaimContext).comparison = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64((_la-59)) & ^0x3f) == 0 && ((int64(1)<<(_la-59))&63) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*ClaimContext).comparison = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(489)

				var _x = p.Bound()

				localctx.(*ClaimContext).value = _x
			}

		}

	case BvaParserSTRING:
		{
			p.SetState(492)

			var _m = p.Match(BvaParserSTRING)

			localctx.(*ClaimContext).quoted = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFALSE, BvaParserTRUE:
		{
			p.SetState(493)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClaimContext).constant = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserFALSE || _la == BvaParserTRUE) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClaimContext).constant = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserLPAREN:
		{
			p.SetState(494)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(495)

			var _x = p.Temporal()

			localctx.(*ClaimContext).inner = _x
		}
		{
			p.SetState(496)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserAND, BvaParserOR:
		{
			p.SetState(498)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClaimContext).junction = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserAND || _la == BvaParserOR) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClaimContext).junction = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(499)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(500)

			var _x = p.Temporal()

			localctx.(*ClaimContext).inner = _x
		}
		p.SetState(502)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserFOR {
			{
				p.SetState(501)

				var _x = p.Generator()

				localctx.(*ClaimContext)._generator = _x
			}
			localctx.(*ClaimContext).generators = append(localctx.(*ClaimContext).generators, localctx.(*ClaimContext)._generator)

			p.SetState(504)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(506)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IModalityContext is an interface to support dynamic dispatch.
type IModalityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRegister returns the register token.
	GetRegister() antlr.Token

	// SetRegister sets the register token.
	SetRegister(antlr.Token)

	// Getter signatures
	BANG() antlr.TerminalNode
	NOT() antlr.TerminalNode
	NEXT() antlr.TerminalNode
	EVENTUALLY() antlr.TerminalNode
	ALWAYS() antlr.TerminalNode
	FREEZE() antlr.TerminalNode
	COLON() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsModalityContext differentiates from other interfaces.
	IsModalityContext()
}

type ModalityContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	register antlr.Token
}

func NewEmptyModalityContext() *ModalityContext {
	var p = new(ModalityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_modality
	return p
}

func InitEmptyModalityContext(p *ModalityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_modality
}

func (*ModalityContext) IsModalityContext() {}

func NewModalityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModalityContext {
	var p = new(ModalityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_modality

	return p
}

func (s *ModalityContext) GetParser() antlr.Parser { return s.parser }

func (s *ModalityContext) GetRegister() antlr.Token { return s.register }

func (s *ModalityContext) SetRegister(v antlr.Token) { s.register = v }

func (s *ModalityContext) BANG() antlr.TerminalNode {
	return s.GetToken(BvaParserBANG, 0)
}

func (s *ModalityContext) NOT() antlr.TerminalNode {
	return s.GetToken(BvaParserNOT, 0)
}

func (s *ModalityContext) NEXT() antlr.TerminalNode {
	return s.GetToken(BvaParserNEXT, 0)
}

func (s *ModalityContext) EVENTUALLY() antlr.TerminalNode {
	return s.GetToken(BvaParserEVENTUALLY, 0)
}

func (s *ModalityContext) ALWAYS() antlr.TerminalNode {
	return s.GetToken(BvaParserALWAYS, 0)
}

func (s *ModalityContext) FREEZE() antlr.TerminalNode {
	return s.GetToken(BvaParserFREEZE, 0)
}

func (s *ModalityContext) COLON() antlr.TerminalNode {
	return s.GetToken(BvaParserCOLON, 0)
}

func (s *ModalityContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
}

func (s *ModalityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModalityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Modality() (localctx IModalityContext) {
	localctx = NewModalityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, BvaParserRULE_modality)
	var _la int

	p.SetState(514)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserNOT, BvaParserALWAYS, BvaParserEVENTUALLY, BvaParserNEXT, BvaParserBANG:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(510)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&4503599627502097) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserFREEZE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(511)
			p.Match(BvaParserFREEZE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(512)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ModalityContext).register = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(513)
			p.Match(BvaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IBoundContext is an interface to support dynamic dispatch.
type IBoundContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetS68 returns the s68 token.
	GetS68() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// GetS70 returns the s70 token.
	GetS70() antlr.Token

	// GetS71 returns the s71 token.
	GetS71() antlr.Token

	// GetS72 returns the s72 token.
	GetS72() antlr.Token

	// GetS73 returns the s73 token.
	GetS73() antlr.Token

	// Get_tset1402 returns the _tset1402 token.
	Get_tset1402() antlr.Token

	// SetS68 sets the s68 token.
	SetS68(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// SetS70 sets the s70 token.
	SetS70(antlr.Token)

	// SetS71 sets the s71 token.
	SetS71(antlr.Token)

	// SetS72 sets the s72 token.
	SetS72(antlr.Token)

	// SetS73 sets the s73 token.
	SetS73(antlr.Token)

	// Set_tset1402 sets the _tset1402 token.
	Set_tset1402(antlr.Token)

	// GetOps returns the ops token list.
	GetOps() []antlr.Token

	// SetOps sets the ops token list.
	SetOps([]antlr.Token)

	// GetFirst returns the first rule contexts.
	GetFirst() IOperandContext

	// Get_operand returns the _operand rule contexts.
	Get_operand() IOperandContext

	// SetFirst sets the first rule contexts.
	SetFirst(IOperandContext)

	// Set_operand sets the _operand rule contexts.
	Set_operand(IOperandContext)

	// GetRest returns the rest rule context list.
	GetRest() []IOperandContext

	// SetRest sets the rest rule context list.
	SetRest([]IOperandContext)

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllSTAR() []antlr.TerminalNode
	STAR(i int) antlr.TerminalNode
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode
	AllPERCENT() []antlr.TerminalNode
	PERCENT(i int) antlr.TerminalNode
	AllCARET() []antlr.TerminalNode
	CARET(i int) antlr.TerminalNode

	// IsBoundContext differentiates from other interfaces.
	IsBoundContext()
}

type BoundContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	first     IOperandContext
	s68       antlr.Token
	ops       []antlr.Token
	_MINUS    antlr.Token
	s70       antlr.Token
	s71       antlr.Token
	s72       antlr.Token
	s73       antlr.Token
	_tset1402 antlr.Token
	_operand  IOperandContext
	rest      []IOperandContext
}

func NewEmptyBoundContext() *BoundContext {
	var p = new(BoundContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_bound
	return p
}

func InitEmptyBoundContext(p *BoundContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_bound
}

func (*BoundContext) IsBoundContext() {}

func NewBoundContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BoundContext {
	var p = new(BoundContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_bound

	return p
}

func (s *BoundContext) GetParser() antlr.Parser { return s.parser }

func (s *BoundContext) GetS68() antlr.Token { return s.s68 }

func (s *BoundContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *BoundContext) GetS70() antlr.Token { return s.s70 }

func (s *BoundContext) GetS71() antlr.Token { return s.s71 }

func (s *BoundContext) GetS72() antlr.Token { return s.s72 }

func (s *BoundContext) GetS73() antlr.Token { return s.s73 }

func (s *BoundContext) Get_tset1402() antlr.Token { return s._tset1402 }

func (s *BoundContext) SetS68(v antlr.Token) { s.s68 = v }

func (s *BoundContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *BoundContext) SetS70(v antlr.Token) { s.s70 = v }

func (s *BoundContext) SetS71(v antlr.Token) { s.s71 = v }

func (s *BoundContext) SetS72(v antlr.Token) { s.s72 = v }

func (s *BoundContext) SetS73(v antlr.Token) { s.s73 = v }

func (s *BoundContext) Set_tset1402(v antlr.Token) { s._tset1402 = v }

func (s *BoundContext) GetOps() []antlr.Token { return s.ops }

func (s *BoundContext) SetOps(v []antlr.Token) { s.ops = v }

func (s *BoundContext) GetFirst() IOperandContext { return s.first }

func (s *BoundContext) Get_operand() IOperandContext { return s._operand }

func (s *BoundContext) SetFirst(v IOperandContext) { s.first = v }

func (s *BoundContext) Set_operand(v IOperandContext) { s._operand = v }

func (s *BoundContext) GetRest() []IOperandContext { return s.rest }

func (s *BoundContext) SetRest(v []IOperandContext) { s.rest = v }

func (s *BoundContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *BoundContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *BoundContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(BvaParserPLUS)
}

func (s *BoundContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserPLUS, i)
}

func (s *BoundContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(BvaParserMINUS)
}

func (s *BoundContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserMINUS, i)
}

func (s *BoundContext) AllSTAR() []antlr.TerminalNode {
	return s.GetTokens(BvaParserSTAR)
}

func (s *BoundContext) STAR(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserSTAR, i)
}

func (s *BoundContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(BvaParserSLASH)
}

func (s *BoundContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserSLASH, i)
}

func (s *BoundContext) AllPERCENT() []antlr.TerminalNode {
	return s.GetTokens(BvaParserPERCENT)
}

func (s *BoundContext) PERCENT(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserPERCENT, i)
}

func (s *BoundContext) AllCARET() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCARET)
}

func (s *BoundContext) CARET(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCARET, i)
}

func (s *BoundContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Bound() (localctx IBoundContext) {
	localctx = NewBoundContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, BvaParserRULE_bound)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(516)

		var _x = p.Operand()

		localctx.(*BoundContext).first = _x
	}
	p.SetState(521)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&63) != 0 {
		{
			p.SetState(517)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*BoundContext)._tset1402 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&63) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*BoundContext)._tset1402 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*BoundContext).ops = append(localctx.(*BoundContext).ops, localctx.(*BoundContext)._tset1402)
		{
			p.SetState(518)

			var _x = p.Operand()

			localctx.(*BoundContext)._operand = _x
		}
		localctx.(*BoundContext).rest = append(localctx.(*BoundContext).rest, localctx.(*BoundContext)._operand)

		p.SetState(523)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// GetS59 returns the s59 token.
	GetS59() antlr.Token

	// Get_NE returns the _NE token.
	Get_NE() antlr.Token

	// GetS61 returns the s61 token.
	GetS61() antlr.Token

	// Get_LE returns the _LE token.
	Get_LE() antlr.Token

	// GetS63 returns the s63 token.
	GetS63() antlr.Token

	// Get_GE returns the _GE token.
	Get_GE() antlr.Token

	// Get_IN returns the _IN token.
	Get_IN() antlr.Token

	// GetS53 returns the s53 token.
	GetS53() antlr.Token

	// GetS36 returns the s36 token.
	GetS36() antlr.Token

	// GetS66 returns the s66 token.
	GetS66() antlr.Token

	// GetS67 returns the s67 token.
	GetS67() antlr.Token

	// GetS68 returns the s68 token.
	GetS68() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// GetS70 returns the s70 token.
	GetS70() antlr.Token

	// GetS71 returns the s71 token.
	GetS71() antlr.Token

	// GetS72 returns the s72 token.
	GetS72() antlr.Token

	// GetS73 returns the s73 token.
	GetS73() antlr.Token

	// Get_tset1460 returns the _tset1460 token.
	Get_tset1460() antlr.Token

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// SetS59 sets the s59 token.
	SetS59(antlr.Token)

	// Set_NE sets the _NE token.
	Set_NE(antlr.Token)

	// SetS61 sets the s61 token.
	SetS61(antlr.Token)

	// Set_LE sets the _LE token.
	Set_LE(antlr.Token)

	// SetS63 sets the s63 token.
	SetS63(antlr.Token)

	// Set_GE sets the _GE token.
	Set_GE(antlr.Token)

	// Set_IN sets the _IN token.
	Set_IN(antlr.Token)

	// SetS53 sets the s53 token.
	SetS53(antlr.Token)

	// SetS36 sets the s36 token.
	SetS36(antlr.Token)

	// SetS66 sets the s66 token.
	SetS66(antlr.Token)

	// SetS67 sets the s67 token.
	SetS67(antlr.Token)

	// SetS68 sets the s68 token.
	SetS68(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// SetS70 sets the s70 token.
	SetS70(antlr.Token)

	// SetS71 sets the s71 token.
	SetS71(antlr.Token)

	// SetS72 sets the s72 token.
	SetS72(antlr.Token)

	// SetS73 sets the s73 token.
	SetS73(antlr.Token)

	// Set_tset1460 sets the _tset1460 token.
	Set_tset1460(antlr.Token)

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// GetOps returns the ops token list.
	GetOps() []antlr.Token

	// SetOps sets the ops token list.
	SetOps([]antlr.Token)

	// GetFirst returns the first rule contexts.
	GetFirst() IOperandContext

	// Get_operand returns the _operand rule contexts.
	Get_operand() IOperandContext

	// GetForm returns the form rule contexts.
	GetForm() IChoiceOrLambdaContext

	// SetFirst sets the first rule contexts.
	SetFirst(IOperandContext)

	// Set_operand sets the _operand rule contexts.
	Set_operand(IOperandContext)

	// SetForm sets the form rule contexts.
	SetForm(IChoiceOrLambdaContext)

	// GetRest returns the rest rule context list.
	GetRest() []IOperandContext

	// SetRest sets the rest rule context list.
	SetRest([]IOperandContext)

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllIN() []antlr.TerminalNode
	IN(i int) antlr.TerminalNode
	AllNOT() []antlr.TerminalNode
	NOT(i int) antlr.TerminalNode
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode
	AllEQ() []antlr.TerminalNode
	EQ(i int) antlr.TerminalNode
	AllNE() []antlr.TerminalNode
	NE(i int) antlr.TerminalNode
	AllLT() []antlr.TerminalNode
	LT(i int) antlr.TerminalNode
	AllLE() []antlr.TerminalNode
	LE(i int) antlr.TerminalNode
	AllGT() []antlr.TerminalNode
	GT(i int) antlr.TerminalNode
	AllGE() []antlr.TerminalNode
	GE(i int) antlr.TerminalNode
	AllDOTS() []antlr.TerminalNode
	DOTS(i int) antlr.TerminalNode
	AllSTEP() []antlr.TerminalNode
	STEP(i int) antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode
	AllAMPERSAND() []antlr.TerminalNode
	AMPERSAND(i int) antlr.TerminalNode
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllSTAR() []antlr.TerminalNode
	STAR(i int) antlr.TerminalNode
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode
	AllPERCENT() []antlr.TerminalNode
	PERCENT(i int) antlr.TerminalNode
	AllCARET() []antlr.TerminalNode
	CARET(i int) antlr.TerminalNode
	ChoiceOrLambda() IChoiceOrLambdaContext

	// IsExprContext differentiates from other interfaces.
	IsExprContext()
}

type ExprContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	first     IOperandContext
	_OR       antlr.Token
	ops       []antlr.Token
	_AND      antlr.Token
	s59       antlr.Token
	_NE       antlr.Token
	s61       antlr.Token
	_LE       antlr.Token
	s63       antlr.Token
	_GE       antlr.Token
	_IN       antlr.Token
	s53       antlr.Token
	s36       antlr.Token
	s66       antlr.Token
	s67       antlr.Token
	s68       antlr.Token
	_MINUS    antlr.Token
	s70       antlr.Token
	s71       antlr.Token
	s72       antlr.Token
	s73       antlr.Token
	_tset1460 antlr.Token
	_NOT      antlr.Token
	_operand  IOperandContext
	rest      []IOperandContext
	form      IChoiceOrLambdaContext
}

func NewEmptyExprContext() *ExprContext {
	var p = new(ExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_expr
	return p
}

func InitEmptyExprContext(p *ExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_expr
}

func (*ExprContext) IsExprContext() {}

func NewExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExprContext {
	var p = new(ExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_expr

	return p
}

func (s *ExprContext) GetParser() antlr.Parser { return s.parser }

func (s *ExprContext) Get_OR() antlr.Token { return s._OR }

func (s *ExprContext) Get_AND() antlr.Token { return s._AND }

func (s *ExprContext) GetS59() antlr.Token { return s.s59 }

func (s *ExprContext) Get_NE() antlr.Token { return s._NE }

func (s *ExprContext) GetS61() antlr.Token { return s.s61 }

func (s *ExprContext) Get_LE() antlr.Token { return s._LE }

func (s *ExprContext) GetS63() antlr.Token { return s.s63 }

func (s *ExprContext) Get_GE() antlr.Token { return s._GE }

func (s *ExprContext) Get_IN() antlr.Token { return s._IN }

func (s *ExprContext) GetS53() antlr.Token { return s.s53 }

func (s *ExprContext) GetS36() antlr.Token { return s.s36 }

func (s *ExprContext) GetS66() antlr.Token { return s.s66 }

func (s *ExprContext) GetS67() antlr.Token { return s.s67 }

func (s *ExprContext) GetS68() antlr.Token { return s.s68 }

func (s *ExprContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *ExprContext) GetS70() antlr.Token { return s.s70 }

func (s *ExprContext) GetS71() antlr.Token { return s.s71 }

func (s *ExprContext) GetS72() antlr.Token { return s.s72 }

func (s *ExprContext) GetS73() antlr.Token { return s.s73 }

func (s *ExprContext) Get_tset1460() antlr.Token { return s._tset1460 }

func (s *ExprContext) Get_NOT() antlr.Token { return s._NOT }

func (s *ExprContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *ExprContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *ExprContext) SetS59(v antlr.Token) { s.s59 = v }

func (s *ExprContext) Set_NE(v antlr.Token) { s._NE = v }

func (s *ExprContext) SetS61(v antlr.Token) { s.s61 = v }

func (s *ExprContext) Set_LE(v antlr.Token) { s._LE = v }

func (s *ExprContext) SetS63(v antlr.Token) { s.s63 = v }

func (s *ExprContext) Set_GE(v antlr.Token) { s._GE = v }

func (s *ExprContext) Set_IN(v antlr.Token) { s._IN = v }

func (s *ExprContext) SetS53(v antlr.Token) { s.s53 = v }

func (s *ExprContext) SetS36(v antlr.Token) { s.s36 = v }

func (s *ExprContext) SetS66(v antlr.Token) { s.s66 = v }

func (s *ExprContext) SetS67(v antlr.Token) { s.s67 = v }

func (s *ExprContext) SetS68(v antlr.Token) { s.s68 = v }

func (s *ExprContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *ExprContext) SetS70(v antlr.Token) { s.s70 = v }

func (s *ExprContext) SetS71(v antlr.Token) { s.s71 = v }

func (s *ExprContext) SetS72(v antlr.Token) { s.s72 = v }

func (s *ExprContext) SetS73(v antlr.Token) { s.s73 = v }

func (s *ExprContext) Set_tset1460(v antlr.Token) { s._tset1460 = v }

func (s *ExprContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *ExprContext) GetOps() []antlr.Token { return s.ops }

func (s *ExprContext) SetOps(v []antlr.Token) { s.ops = v }

func (s *ExprContext) GetFirst() IOperandContext { return s.first }

func (s *ExprContext) Get_operand() IOperandContext { return s._operand }

func (s *ExprContext) GetForm() IChoiceOrLambdaContext { return s.form }

func (s *ExprContext) SetFirst(v IOperandContext) { s.first = v }

func (s *ExprContext) Set_operand(v IOperandContext) { s._operand = v }

func (s *ExprContext) SetForm(v IChoiceOrLambdaContext) { s.form = v }

func (s *ExprContext) GetRest() []IOperandContext { return s.rest }

func (s *ExprContext) SetRest(v []IOperandContext) { s.rest = v }

func (s *ExprContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *ExprContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ExprContext) AllIN() []antlr.TerminalNode {
	return s.GetTokens(BvaParserIN)
}

func (s *ExprContext) IN(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserIN, i)
}

func (s *ExprContext) AllNOT() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNOT)
}

func (s *ExprContext) NOT(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNOT, i)
}

func (s *ExprContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(BvaParserOR)
}

func (s *ExprContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserOR, i)
}

func (s *ExprContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(BvaParserAND)
}

func (s *ExprContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserAND, i)
}

func (s *ExprContext) AllEQ() []antlr.TerminalNode {
	return s.GetTokens(BvaParserEQ)
}

func (s *ExprContext) EQ(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserEQ, i)
}

func (s *ExprContext) AllNE() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNE)
}

func (s *ExprContext) NE(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNE, i)
}

func (s *ExprContext) AllLT() []antlr.TerminalNode {
	return s.GetTokens(BvaParserLT)
}

func (s *ExprContext) LT(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserLT, i)
}

func (s *ExprContext) AllLE() []antlr.TerminalNode {
	return s.GetTokens(BvaParserLE)
}

func (s *ExprContext) LE(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserLE, i)
}

func (s *ExprContext) AllGT() []antlr.TerminalNode {
	return s.GetTokens(BvaParserGT)
}

func (s *ExprContext) GT(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserGT, i)
}

func (s *ExprContext) AllGE() []antlr.TerminalNode {
	return s.GetTokens(BvaParserGE)
}

func (s *ExprContext) GE(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserGE, i)
}

func (s *ExprContext) AllDOTS() []antlr.TerminalNode {
	return s.GetTokens(BvaParserDOTS)
}

func (s *ExprContext) DOTS(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserDOTS, i)
}

func (s *ExprContext) AllSTEP() []antlr.TerminalNode {
	return s.GetTokens(BvaParserSTEP)
}

func (s *ExprContext) STEP(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserSTEP, i)
}

func (s *ExprContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(BvaParserBAR)
}

func (s *ExprContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserBAR, i)
}

func (s *ExprContext) AllAMPERSAND() []antlr.TerminalNode {
	return s.GetTokens(BvaParserAMPERSAND)
}

func (s *ExprContext) AMPERSAND(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserAMPERSAND, i)
}

func (s *ExprContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(BvaParserPLUS)
}

func (s *ExprContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserPLUS, i)
}

func (s *ExprContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(BvaParserMINUS)
}

func (s *ExprContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserMINUS, i)
}

func (s *ExprContext) AllSTAR() []antlr.TerminalNode {
	return s.GetTokens(BvaParserSTAR)
}

func (s *ExprContext) STAR(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserSTAR, i)
}

func (s *ExprContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(BvaParserSLASH)
}

func (s *ExprContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserSLASH, i)
}

func (s *ExprContext) AllPERCENT() []antlr.TerminalNode {
	return s.GetTokens(BvaParserPERCENT)
}

func (s *ExprContext) PERCENT(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserPERCENT, i)
}

func (s *ExprContext) AllCARET() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCARET)
}

func (s *ExprContext) CARET(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCARET, i)
}

func (s *ExprContext) ChoiceOrLambda() IChoiceOrLambdaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceOrLambdaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceOrLambdaContext)
}

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Expr() (localctx IExprContext) {
	localctx = NewExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, BvaParserRULE_expr)
	var _la int

	p.SetState(537)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserTRUE, BvaParserLPAREN, BvaParserLBRACKET, BvaParserLBRACE, BvaParserPLUS, BvaParserMINUS, BvaParserNAME, BvaParserINT, BvaParserSTRING, BvaParserINTERPOLATION:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(524)

			var _x = p.Operand()

			localctx.(*ExprContext).first = _x
		}
		p.SetState(533)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-567453484329180670) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&1021) != 0) {
			p.SetState(528)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case BvaParserAND, BvaParserIN, BvaParserOR, BvaParserSTEP, BvaParserDOTS, BvaParserEQ, BvaParserNE, BvaParserLT, BvaParserLE, BvaParserGT, BvaParserGE, BvaParserBAR, BvaParserAMPERSAND, BvaParserPLUS, BvaParserMINUS, BvaParserSTAR, BvaParserSLASH, BvaParserPERCENT, BvaParserCARET:
				{
					p.SetState(525)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext)._tset1460 = _lt

					_la = p.GetTokenStream().LA(1)

					if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-567453484329188862) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&1021) != 0)) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext)._tset1460 = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				localctx.(*ExprContext).ops = append(localctx.(*ExprContext).ops, localctx.(*ExprContext)._tset1460)

			case BvaParserNOT:
				{
					p.SetState(526)

					var _m = p.Match(BvaParserNOT)

					localctx.(*ExprContext)._NOT = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				localctx.(*ExprContext).ops = append(localctx.(*ExprContext).ops, localctx.(*ExprContext)._NOT)
				{
					p.SetState(527)
					p.Match(BvaParserIN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}
			{
				p.SetState(530)

				var _x = p.Operand()

				localctx.(*ExprContext)._operand = _x
			}
			localctx.(*ExprContext).rest = append(localctx.(*ExprContext).rest, localctx.(*ExprContext)._operand)

			p.SetState(535)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserCHOICE, BvaParserLAMBDA:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(536)

			var _x = p.ChoiceOrLambda()

			localctx.(*ExprContext).form = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IChoiceOrLambdaContext is an interface to support dynamic dispatch.
type IChoiceOrLambdaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCondition returns the condition rule contexts.
	GetCondition() IExprContext

	// GetYes returns the yes rule contexts.
	GetYes() IExprContext

	// GetNo returns the no rule contexts.
	GetNo() IExprContext

	// GetLambda returns the lambda rule contexts.
	GetLambda() IFunctionContext

	// SetCondition sets the condition rule contexts.
	SetCondition(IExprContext)

	// SetYes sets the yes rule contexts.
	SetYes(IExprContext)

	// SetNo sets the no rule contexts.
	SetNo(IExprContext)

	// SetLambda sets the lambda rule contexts.
	SetLambda(IFunctionContext)

	// Getter signatures
	CHOICE() antlr.TerminalNode
	THEN() antlr.TerminalNode
	OTHERWISE() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	LAMBDA() antlr.TerminalNode
	Function() IFunctionContext

	// IsChoiceOrLambdaContext differentiates from other interfaces.
	IsChoiceOrLambdaContext()
}

type ChoiceOrLambdaContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	condition IExprContext
	yes       IExprContext
	no        IExprContext
	lambda    IFunctionContext
}

func NewEmptyChoiceOrLambdaContext() *ChoiceOrLambdaContext {
	var p = new(ChoiceOrLambdaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_choiceOrLambda
	return p
}

func InitEmptyChoiceOrLambdaContext(p *ChoiceOrLambdaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_choiceOrLambda
}

func (*ChoiceOrLambdaContext) IsChoiceOrLambdaContext() {}

func NewChoiceOrLambdaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceOrLambdaContext {
	var p = new(ChoiceOrLambdaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_choiceOrLambda

	return p
}

func (s *ChoiceOrLambdaContext) GetParser() antlr.Parser { return s.parser }

func (s *ChoiceOrLambdaContext) GetCondition() IExprContext { return s.condition }

func (s *ChoiceOrLambdaContext) GetYes() IExprContext { return s.yes }

func (s *ChoiceOrLambdaContext) GetNo() IExprContext { return s.no }

func (s *ChoiceOrLambdaContext) GetLambda() IFunctionContext { return s.lambda }

func (s *ChoiceOrLambdaContext) SetCondition(v IExprContext) { s.condition = v }

func (s *ChoiceOrLambdaContext) SetYes(v IExprContext) { s.yes = v }

func (s *ChoiceOrLambdaContext) SetNo(v IExprContext) { s.no = v }

func (s *ChoiceOrLambdaContext) SetLambda(v IFunctionContext) { s.lambda = v }

func (s *ChoiceOrLambdaContext) CHOICE() antlr.TerminalNode {
	return s.GetToken(BvaParserCHOICE, 0)
}

func (s *ChoiceOrLambdaContext) THEN() antlr.TerminalNode {
	return s.GetToken(BvaParserTHEN, 0)
}

func (s *ChoiceOrLambdaContext) OTHERWISE() antlr.TerminalNode {
	return s.GetToken(BvaParserOTHERWISE, 0)
}

func (s *ChoiceOrLambdaContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ChoiceOrLambdaContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ChoiceOrLambdaContext) LAMBDA() antlr.TerminalNode {
	return s.GetToken(BvaParserLAMBDA, 0)
}

func (s *ChoiceOrLambdaContext) Function() IFunctionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFunctionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFunctionContext)
}

func (s *ChoiceOrLambdaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceOrLambdaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) ChoiceOrLambda() (localctx IChoiceOrLambdaContext) {
	localctx = NewChoiceOrLambdaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, BvaParserRULE_choiceOrLambda)
	p.SetState(548)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserCHOICE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(539)
			p.Match(BvaParserCHOICE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(540)

			var _x = p.Expr()

			localctx.(*ChoiceOrLambdaContext).condition = _x
		}
		{
			p.SetState(541)
			p.Match(BvaParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(542)

			var _x = p.Expr()

			localctx.(*ChoiceOrLambdaContext).yes = _x
		}
		{
			p.SetState(543)
			p.Match(BvaParserOTHERWISE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(544)

			var _x = p.Expr()

			localctx.(*ChoiceOrLambdaContext).no = _x
		}

	case BvaParserLAMBDA:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(546)
			p.Match(BvaParserLAMBDA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(547)

			var _x = p.Function()

			localctx.(*ChoiceOrLambdaContext).lambda = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IHoleContext is an interface to support dynamic dispatch.
type IHoleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	Expr() IExprContext

	// IsHoleContext differentiates from other interfaces.
	IsHoleContext()
}

type HoleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	value  IExprContext
}

func NewEmptyHoleContext() *HoleContext {
	var p = new(HoleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_hole
	return p
}

func InitEmptyHoleContext(p *HoleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_hole
}

func (*HoleContext) IsHoleContext() {}

func NewHoleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HoleContext {
	var p = new(HoleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_hole

	return p
}

func (s *HoleContext) GetParser() antlr.Parser { return s.parser }

func (s *HoleContext) GetValue() IExprContext { return s.value }

func (s *HoleContext) SetValue(v IExprContext) { s.value = v }

func (s *HoleContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(BvaParserLBRACE, 0)
}

func (s *HoleContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(BvaParserRBRACE, 0)
}

func (s *HoleContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *HoleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HoleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Hole() (localctx IHoleContext) {
	localctx = NewHoleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, BvaParserRULE_hole)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(550)
		p.Match(BvaParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(551)

		var _x = p.Expr()

		localctx.(*HoleContext).value = _x
	}
	{
		p.SetState(552)
		p.Match(BvaParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// GetS68 returns the s68 token.
	GetS68() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// Get_tset1619 returns the _tset1619 token.
	Get_tset1619() antlr.Token

	// GetAtom returns the atom token.
	GetAtom() antlr.Token

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// SetS68 sets the s68 token.
	SetS68(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// Set_tset1619 sets the _tset1619 token.
	Set_tset1619(antlr.Token)

	// SetAtom sets the atom token.
	SetAtom(antlr.Token)

	// SetOpen sets the open token.
	SetOpen(antlr.Token)

	// GetPrefixes returns the prefixes token list.
	GetPrefixes() []antlr.Token

	// SetPrefixes sets the prefixes token list.
	SetPrefixes([]antlr.Token)

	// GetInner returns the inner rule contexts.
	GetInner() IExprContext

	// GetListValue returns the listValue rule contexts.
	GetListValue() IListContext

	// GetSetValue returns the setValue rule contexts.
	GetSetValue() ISetContext

	// Get_suffix returns the _suffix rule contexts.
	Get_suffix() ISuffixContext

	// SetInner sets the inner rule contexts.
	SetInner(IExprContext)

	// SetListValue sets the listValue rule contexts.
	SetListValue(IListContext)

	// SetSetValue sets the setValue rule contexts.
	SetSetValue(ISetContext)

	// Set_suffix sets the _suffix rule contexts.
	Set_suffix(ISuffixContext)

	// GetSuffixes returns the suffixes rule context list.
	GetSuffixes() []ISuffixContext

	// SetSuffixes sets the suffixes rule context list.
	SetSuffixes([]ISuffixContext)

	// Getter signatures
	RPAREN() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	Expr() IExprContext
	List() IListContext
	Set() ISetContext
	NAME() antlr.TerminalNode
	INT() antlr.TerminalNode
	STRING() antlr.TerminalNode
	INTERPOLATION() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NONE() antlr.TerminalNode
	INF() antlr.TerminalNode
	AllSuffix() []ISuffixContext
	Suffix(i int) ISuffixContext
	AllNOT() []antlr.TerminalNode
	NOT(i int) antlr.TerminalNode
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_NOT      antlr.Token
	prefixes  []antlr.Token
	s68       antlr.Token
	_MINUS    antlr.Token
	_tset1619 antlr.Token
	atom      antlr.Token
	open      antlr.Token
	inner     IExprContext
	listValue IListContext
	setValue  ISetContext
	_suffix   ISuffixContext
	suffixes  []ISuffixContext
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) Get_NOT() antlr.Token { return s._NOT }

func (s *OperandContext) GetS68() antlr.Token { return s.s68 }

func (s *OperandContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *OperandContext) Get_tset1619() antlr.Token { return s._tset1619 }

func (s *OperandContext) GetAtom() antlr.Token { return s.atom }

func (s *OperandContext) GetOpen() antlr.Token { return s.open }

func (s *OperandContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *OperandContext) SetS68(v antlr.Token) { s.s68 = v }

func (s *OperandContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *OperandContext) Set_tset1619(v antlr.Token) { s._tset1619 = v }

func (s *OperandContext) SetAtom(v antlr.Token) { s.atom = v }

func (s *OperandContext) SetOpen(v antlr.Token) { s.open = v }

func (s *OperandContext) GetPrefixes() []antlr.Token { return s.prefixes }

func (s *OperandContext) SetPrefixes(v []antlr.Token) { s.prefixes = v }

func (s *OperandContext) GetInner() IExprContext { return s.inner }

func (s *OperandContext) GetListValue() IListContext { return s.listValue }

func (s *OperandContext) GetSetValue() ISetContext { return s.setValue }

func (s *OperandContext) Get_suffix() ISuffixContext { return s._suffix }

func (s *OperandContext) SetInner(v IExprContext) { s.inner = v }

func (s *OperandContext) SetListValue(v IListContext) { s.listValue = v }

func (s *OperandContext) SetSetValue(v ISetContext) { s.setValue = v }

func (s *OperandContext) Set_suffix(v ISuffixContext) { s._suffix = v }

func (s *OperandContext) GetSuffixes() []ISuffixContext { return s.suffixes }

func (s *OperandContext) SetSuffixes(v []ISuffixContext) { s.suffixes = v }

func (s *OperandContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserRPAREN, 0)
}

func (s *OperandContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserLPAREN, 0)
}

func (s *OperandContext) Expr() IExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *OperandContext) List() IListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListContext)
}

func (s *OperandContext) Set() ISetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetContext)
}

func (s *OperandContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
}

func (s *OperandContext) INT() antlr.TerminalNode {
	return s.GetToken(BvaParserINT, 0)
}

func (s *OperandContext) STRING() antlr.TerminalNode {
	return s.GetToken(BvaParserSTRING, 0)
}

func (s *OperandContext) INTERPOLATION() antlr.TerminalNode {
	return s.GetToken(BvaParserINTERPOLATION, 0)
}

func (s *OperandContext) TRUE() antlr.TerminalNode {
	return s.GetToken(BvaParserTRUE, 0)
}

func (s *OperandContext) FALSE() antlr.TerminalNode {
	return s.GetToken(BvaParserFALSE, 0)
}

func (s *OperandContext) NONE() antlr.TerminalNode {
	return s.GetToken(BvaParserNONE, 0)
}

func (s *OperandContext) INF() antlr.TerminalNode {
	return s.GetToken(BvaParserINF, 0)
}

func (s *OperandContext) AllSuffix() []ISuffixContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISuffixContext); ok {
			len++
		}
	}

	tst := make([]ISuffixContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISuffixContext); ok {
			tst[i] = t.(ISuffixContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Suffix(i int) ISuffixContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

func (s *OperandContext) AllNOT() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNOT)
}

func (s *OperandContext) NOT(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNOT, i)
}

func (s *OperandContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(BvaParserPLUS)
}

func (s *OperandContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserPLUS, i)
}

func (s *OperandContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(BvaParserMINUS)
}

func (s *OperandContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserMINUS, i)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, BvaParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(557)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&108086391056891905) != 0 {
		{
			p.SetState(554)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext)._tset1619 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&108086391056891905) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext)._tset1619 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*OperandContext).prefixes = append(localctx.(*OperandContext).prefixes, localctx.(*OperandContext)._tset1619)

		p.SetState(559)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(567)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME, BvaParserINT, BvaParserSTRING, BvaParserINTERPOLATION:
		{
			p.SetState(560)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).atom = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&70672) != 0) || ((int64((_la-74)) & ^0x3f) == 0 && ((int64(1)<<(_la-74))&15) != 0)) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).atom = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserLPAREN:
		{
			p.SetState(561)

			var _m = p.Match(BvaParserLPAREN)

			localctx.(*OperandContext).open = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(562)

			var _x = p.Expr()

			localctx.(*OperandContext).inner = _x
		}
		{
			p.SetState(563)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserLBRACKET:
		{
			p.SetState(565)

			var _x = p.List()

			localctx.(*OperandContext).listValue = _x
		}

	case BvaParserLBRACE:
		{
			p.SetState(566)

			var _x = p.Set()

			localctx.(*OperandContext).setValue = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(572)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&4547580092481536) != 0 {
		{
			p.SetState(569)

			var _x = p.Suffix()

			localctx.(*OperandContext)._suffix = _x
		}
		localctx.(*OperandContext).suffixes = append(localctx.(*OperandContext).suffixes, localctx.(*OperandContext)._suffix)

		p.SetState(574)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISuffixContext is an interface to support dynamic dispatch.
type ISuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetCall returns the call rule contexts.
	GetCall() IArgumentsContext

	// GetIndex returns the index rule contexts.
	GetIndex() IIndicesContext

	// SetCall sets the call rule contexts.
	SetCall(IArgumentsContext)

	// SetIndex sets the index rule contexts.
	SetIndex(IIndicesContext)

	// Getter signatures
	Arguments() IArgumentsContext
	Indices() IIndicesContext
	DOT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NONE() antlr.TerminalNode
	INF() antlr.TerminalNode

	// IsSuffixContext differentiates from other interfaces.
	IsSuffixContext()
}

type SuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	call   IArgumentsContext
	index  IIndicesContext
	name   antlr.Token
}

func NewEmptySuffixContext() *SuffixContext {
	var p = new(SuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_suffix
	return p
}

func InitEmptySuffixContext(p *SuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_suffix
}

func (*SuffixContext) IsSuffixContext() {}

func NewSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SuffixContext {
	var p = new(SuffixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_suffix

	return p
}

func (s *SuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *SuffixContext) GetName() antlr.Token { return s.name }

func (s *SuffixContext) SetName(v antlr.Token) { s.name = v }

func (s *SuffixContext) GetCall() IArgumentsContext { return s.call }

func (s *SuffixContext) GetIndex() IIndicesContext { return s.index }

func (s *SuffixContext) SetCall(v IArgumentsContext) { s.call = v }

func (s *SuffixContext) SetIndex(v IIndicesContext) { s.index = v }

func (s *SuffixContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SuffixContext) Indices() IIndicesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndicesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIndicesContext)
}

func (s *SuffixContext) DOT() antlr.TerminalNode {
	return s.GetToken(BvaParserDOT, 0)
}

func (s *SuffixContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
}

func (s *SuffixContext) TRUE() antlr.TerminalNode {
	return s.GetToken(BvaParserTRUE, 0)
}

func (s *SuffixContext) FALSE() antlr.TerminalNode {
	return s.GetToken(BvaParserFALSE, 0)
}

func (s *SuffixContext) NONE() antlr.TerminalNode {
	return s.GetToken(BvaParserNONE, 0)
}

func (s *SuffixContext) INF() antlr.TerminalNode {
	return s.GetToken(BvaParserINF, 0)
}

func (s *SuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Suffix() (localctx ISuffixContext) {
	localctx = NewSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, BvaParserRULE_suffix)
	var _la int

	p.SetState(579)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserLPAREN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(575)

			var _x = p.Arguments()

			localctx.(*SuffixContext).call = _x
		}

	case BvaParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(576)

			var _x = p.Indices()

			localctx.(*SuffixContext).index = _x
		}

	case BvaParserDOT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(577)
			p.Match(BvaParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(578)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SuffixContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&70672) != 0) || _la == BvaParserNAME) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SuffixContext).name = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_argument returns the _argument rule contexts.
	Get_argument() IArgumentContext

	// Set_argument sets the _argument rule contexts.
	Set_argument(IArgumentContext)

	// GetItems returns the items rule context list.
	GetItems() []IArgumentContext

	// SetItems sets the items rule context list.
	SetItems([]IArgumentContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_argument IArgumentContext
	items     []IArgumentContext
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) Get_argument() IArgumentContext { return s._argument }

func (s *ArgumentsContext) Set_argument(v IArgumentContext) { s._argument = v }

func (s *ArgumentsContext) GetItems() []IArgumentContext { return s.items }

func (s *ArgumentsContext) SetItems(v []IArgumentContext) { s.items = v }

func (s *ArgumentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserLPAREN, 0)
}

func (s *ArgumentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserRPAREN, 0)
}

func (s *ArgumentsContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, BvaParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(581)
		p.Match(BvaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(590)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&184717953545232) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&2622403) != 0) {
		{
			p.SetState(582)

			var _x = p.Argument()

			localctx.(*ArgumentsContext)._argument = _x
		}
		localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._argument)
		p.SetState(587)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(583)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(584)

				var _x = p.Argument()

				localctx.(*ArgumentsContext)._argument = _x
			}
			localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._argument)

			p.SetState(589)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(592)
		p.Match(BvaParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IExprContext

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// SetFirst sets the first rule contexts.
	SetFirst(IExprContext)

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	ASSIGN() antlr.TerminalNode

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  IExprContext
	value  IExprContext
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) GetFirst() IExprContext { return s.first }

func (s *ArgumentContext) GetValue() IExprContext { return s.value }

func (s *ArgumentContext) SetFirst(v IExprContext) { s.first = v }

func (s *ArgumentContext) SetValue(v IExprContext) { s.value = v }

func (s *ArgumentContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ArgumentContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, BvaParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(594)

		var _x = p.Expr()

		localctx.(*ArgumentContext).first = _x
	}
	p.SetState(597)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserASSIGN {
		{
			p.SetState(595)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(596)

			var _x = p.Expr()

			localctx.(*ArgumentContext).value = _x
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IIndicesContext is an interface to support dynamic dispatch.
type IIndicesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOnwards returns the onwards token.
	GetOnwards() antlr.Token

	// SetOnwards sets the onwards token.
	SetOnwards(antlr.Token)

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// GetStride returns the stride rule contexts.
	GetStride() IExprContext

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// SetStride sets the stride rule contexts.
	SetStride(IExprContext)

	// GetItems returns the items rule context list.
	GetItems() []IExprContext

	// SetItems sets the items rule context list.
	SetItems([]IExprContext)

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	ONWARDS() antlr.TerminalNode
	STEP() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsIndicesContext differentiates from other interfaces.
	IsIndicesContext()
}

type IndicesContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	_expr   IExprContext
	items   []IExprContext
	onwards antlr.Token
	stride  IExprContext
}

func NewEmptyIndicesContext() *IndicesContext {
	var p = new(IndicesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_indices
	return p
}

func InitEmptyIndicesContext(p *IndicesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_indices
}

func (*IndicesContext) IsIndicesContext() {}

func NewIndicesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IndicesContext {
	var p = new(IndicesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_indices

	return p
}

func (s *IndicesContext) GetParser() antlr.Parser { return s.parser }

func (s *IndicesContext) GetOnwards() antlr.Token { return s.onwards }

func (s *IndicesContext) SetOnwards(v antlr.Token) { s.onwards = v }

func (s *IndicesContext) Get_expr() IExprContext { return s._expr }

func (s *IndicesContext) GetStride() IExprContext { return s.stride }

func (s *IndicesContext) Set_expr(v IExprContext) { s._expr = v }

func (s *IndicesContext) SetStride(v IExprContext) { s.stride = v }

func (s *IndicesContext) GetItems() []IExprContext { return s.items }

func (s *IndicesContext) SetItems(v []IExprContext) { s.items = v }

func (s *IndicesContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(BvaParserLBRACKET, 0)
}

func (s *IndicesContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(BvaParserRBRACKET, 0)
}

func (s *IndicesContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *IndicesContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *IndicesContext) ONWARDS() antlr.TerminalNode {
	return s.GetToken(BvaParserONWARDS, 0)
}

func (s *IndicesContext) STEP() antlr.TerminalNode {
	return s.GetToken(BvaParserSTEP, 0)
}

func (s *IndicesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *IndicesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *IndicesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IndicesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Indices() (localctx IIndicesContext) {
	localctx = NewIndicesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, BvaParserRULE_indices)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(599)
		p.Match(BvaParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(600)

		var _x = p.Expr()

		localctx.(*IndicesContext)._expr = _x
	}
	localctx.(*IndicesContext).items = append(localctx.(*IndicesContext).items, localctx.(*IndicesContext)._expr)
	p.SetState(613)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserONWARDS:
		{
			p.SetState(601)

			var _m = p.Match(BvaParserONWARDS)

			localctx.(*IndicesContext).onwards = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(604)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserSTEP {
			{
				p.SetState(602)
				p.Match(BvaParserSTEP)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(603)

				var _x = p.Expr()

				localctx.(*IndicesContext).stride = _x
			}

		}

	case BvaParserRBRACKET, BvaParserCOMMA:
		p.SetState(610)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(606)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(607)

				var _x = p.Expr()

				localctx.(*IndicesContext)._expr = _x
			}
			localctx.(*IndicesContext).items = append(localctx.(*IndicesContext).items, localctx.(*IndicesContext)._expr)

			p.SetState(612)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(615)
		p.Match(BvaParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IListContext is an interface to support dynamic dispatch.
type IListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// Get_generator returns the _generator rule contexts.
	Get_generator() IGeneratorContext

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// Set_generator sets the _generator rule contexts.
	Set_generator(IGeneratorContext)

	// GetItems returns the items rule context list.
	GetItems() []IExprContext

	// GetGenerators returns the generators rule context list.
	GetGenerators() []IGeneratorContext

	// SetItems sets the items rule context list.
	SetItems([]IExprContext)

	// SetGenerators sets the generators rule context list.
	SetGenerators([]IGeneratorContext)

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllGenerator() []IGeneratorContext
	Generator(i int) IGeneratorContext

	// IsListContext differentiates from other interfaces.
	IsListContext()
}

type ListContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_expr      IExprContext
	items      []IExprContext
	_generator IGeneratorContext
	generators []IGeneratorContext
}

func NewEmptyListContext() *ListContext {
	var p = new(ListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_list
	return p
}

func InitEmptyListContext(p *ListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_list
}

func (*ListContext) IsListContext() {}

func NewListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ListContext {
	var p = new(ListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_list

	return p
}

func (s *ListContext) GetParser() antlr.Parser { return s.parser }

func (s *ListContext) Get_expr() IExprContext { return s._expr }

func (s *ListContext) Get_generator() IGeneratorContext { return s._generator }

func (s *ListContext) Set_expr(v IExprContext) { s._expr = v }

func (s *ListContext) Set_generator(v IGeneratorContext) { s._generator = v }

func (s *ListContext) GetItems() []IExprContext { return s.items }

func (s *ListContext) GetGenerators() []IGeneratorContext { return s.generators }

func (s *ListContext) SetItems(v []IExprContext) { s.items = v }

func (s *ListContext) SetGenerators(v []IGeneratorContext) { s.generators = v }

func (s *ListContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(BvaParserLBRACKET, 0)
}

func (s *ListContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(BvaParserRBRACKET, 0)
}

func (s *ListContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ListContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ListContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *ListContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *ListContext) AllGenerator() []IGeneratorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGeneratorContext); ok {
			len++
		}
	}

	tst := make([]IGeneratorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGeneratorContext); ok {
			tst[i] = t.(IGeneratorContext)
			i++
		}
	}

	return tst
}

func (s *ListContext) Generator(i int) IGeneratorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *ListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) List() (localctx IListContext) {
	localctx = NewListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, BvaParserRULE_list)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(617)
		p.Match(BvaParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(633)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&184717953545232) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&2622403) != 0) {
		{
			p.SetState(618)

			var _x = p.Expr()

			localctx.(*ListContext)._expr = _x
		}
		localctx.(*ListContext).items = append(localctx.(*ListContext).items, localctx.(*ListContext)._expr)
		p.SetState(631)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserFOR:
			p.SetState(620)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == BvaParserFOR {
				{
					p.SetState(619)

					var _x = p.Generator()

					localctx.(*ListContext)._generator = _x
				}
				localctx.(*ListContext).generators = append(localctx.(*ListContext).generators, localctx.(*ListContext)._generator)

				p.SetState(622)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case BvaParserRBRACKET, BvaParserCOMMA:
			p.SetState(628)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(624)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(625)

					var _x = p.Expr()

					localctx.(*ListContext)._expr = _x
				}
				localctx.(*ListContext).items = append(localctx.(*ListContext).items, localctx.(*ListContext)._expr)

				p.SetState(630)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	}
	{
		p.SetState(635)
		p.Match(BvaParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IGeneratorContext is an interface to support dynamic dispatch.
type IGeneratorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// GetOver returns the over rule contexts.
	GetOver() IExprContext

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// SetOver sets the over rule contexts.
	SetOver(IExprContext)

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// GetFilters returns the filters rule context list.
	GetFilters() []IExprContext

	// SetFilters sets the filters rule context list.
	SetFilters([]IExprContext)

	// Getter signatures
	FOR() antlr.TerminalNode
	IN() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllIF() []antlr.TerminalNode
	IF(i int) antlr.TerminalNode

	// IsGeneratorContext differentiates from other interfaces.
	IsGeneratorContext()
}

type GeneratorContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	_NAME   antlr.Token
	names   []antlr.Token
	over    IExprContext
	_expr   IExprContext
	filters []IExprContext
}

func NewEmptyGeneratorContext() *GeneratorContext {
	var p = new(GeneratorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_generator
	return p
}

func InitEmptyGeneratorContext(p *GeneratorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_generator
}

func (*GeneratorContext) IsGeneratorContext() {}

func NewGeneratorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GeneratorContext {
	var p = new(GeneratorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_generator

	return p
}

func (s *GeneratorContext) GetParser() antlr.Parser { return s.parser }

func (s *GeneratorContext) Get_NAME() antlr.Token { return s._NAME }

func (s *GeneratorContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *GeneratorContext) GetNames() []antlr.Token { return s.names }

func (s *GeneratorContext) SetNames(v []antlr.Token) { s.names = v }

func (s *GeneratorContext) GetOver() IExprContext { return s.over }

func (s *GeneratorContext) Get_expr() IExprContext { return s._expr }

func (s *GeneratorContext) SetOver(v IExprContext) { s.over = v }

func (s *GeneratorContext) Set_expr(v IExprContext) { s._expr = v }

func (s *GeneratorContext) GetFilters() []IExprContext { return s.filters }

func (s *GeneratorContext) SetFilters(v []IExprContext) { s.filters = v }

func (s *GeneratorContext) FOR() antlr.TerminalNode {
	return s.GetToken(BvaParserFOR, 0)
}

func (s *GeneratorContext) IN() antlr.TerminalNode {
	return s.GetToken(BvaParserIN, 0)
}

func (s *GeneratorContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(BvaParserNAME)
}

func (s *GeneratorContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, i)
}

func (s *GeneratorContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *GeneratorContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *GeneratorContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *GeneratorContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *GeneratorContext) AllIF() []antlr.TerminalNode {
	return s.GetTokens(BvaParserIF)
}

func (s *GeneratorContext) IF(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserIF, i)
}

func (s *GeneratorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GeneratorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Generator() (localctx IGeneratorContext) {
	localctx = NewGeneratorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, BvaParserRULE_generator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(637)
		p.Match(BvaParserFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(638)

		var _m = p.Match(BvaParserNAME)

		localctx.(*GeneratorContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*GeneratorContext).names = append(localctx.(*GeneratorContext).names, localctx.(*GeneratorContext)._NAME)
	p.SetState(643)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserCOMMA {
		{
			p.SetState(639)
			p.Match(BvaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(640)

			var _m = p.Match(BvaParserNAME)

			localctx.(*GeneratorContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*GeneratorContext).names = append(localctx.(*GeneratorContext).names, localctx.(*GeneratorContext)._NAME)

		p.SetState(645)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(646)
		p.Match(BvaParserIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(647)

		var _x = p.Expr()

		localctx.(*GeneratorContext).over = _x
	}
	p.SetState(652)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserIF {
		{
			p.SetState(648)
			p.Match(BvaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(649)

			var _x = p.Expr()

			localctx.(*GeneratorContext)._expr = _x
		}
		localctx.(*GeneratorContext).filters = append(localctx.(*GeneratorContext).filters, localctx.(*GeneratorContext)._expr)

		p.SetState(654)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// ISetContext is an interface to support dynamic dispatch.
type ISetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetColon returns the colon token.
	GetColon() antlr.Token

	// SetColon sets the colon token.
	SetColon(antlr.Token)

	// Get_element returns the _element rule contexts.
	Get_element() IElementContext

	// Get_generator returns the _generator rule contexts.
	Get_generator() IGeneratorContext

	// Set_element sets the _element rule contexts.
	Set_element(IElementContext)

	// Set_generator sets the _generator rule contexts.
	Set_generator(IGeneratorContext)

	// GetItems returns the items rule context list.
	GetItems() []IElementContext

	// GetGenerators returns the generators rule context list.
	GetGenerators() []IGeneratorContext

	// SetItems sets the items rule context list.
	SetItems([]IElementContext)

	// SetGenerators sets the generators rule context list.
	SetGenerators([]IGeneratorContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllElement() []IElementContext
	Element(i int) IElementContext
	COLON() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllGenerator() []IGeneratorContext
	Generator(i int) IGeneratorContext

	// IsSetContext differentiates from other interfaces.
	IsSetContext()
}

type SetContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_element   IElementContext
	items      []IElementContext
	_generator IGeneratorContext
	generators []IGeneratorContext
	colon      antlr.Token
}

func NewEmptySetContext() *SetContext {
	var p = new(SetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_set
	return p
}

func InitEmptySetContext(p *SetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_set
}

func (*SetContext) IsSetContext() {}

func NewSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetContext {
	var p = new(SetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_set

	return p
}

func (s *SetContext) GetParser() antlr.Parser { return s.parser }

func (s *SetContext) GetColon() antlr.Token { return s.colon }

func (s *SetContext) SetColon(v antlr.Token) { s.colon = v }

func (s *SetContext) Get_element() IElementContext { return s._element }

func (s *SetContext) Get_generator() IGeneratorContext { return s._generator }

func (s *SetContext) Set_element(v IElementContext) { s._element = v }

func (s *SetContext) Set_generator(v IGeneratorContext) { s._generator = v }

func (s *SetContext) GetItems() []IElementContext { return s.items }

func (s *SetContext) GetGenerators() []IGeneratorContext { return s.generators }

func (s *SetContext) SetItems(v []IElementContext) { s.items = v }

func (s *SetContext) SetGenerators(v []IGeneratorContext) { s.generators = v }

func (s *SetContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(BvaParserLBRACE, 0)
}

func (s *SetContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(BvaParserRBRACE, 0)
}

func (s *SetContext) AllElement() []IElementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IElementContext); ok {
			len++
		}
	}

	tst := make([]IElementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IElementContext); ok {
			tst[i] = t.(IElementContext)
			i++
		}
	}

	return tst
}

func (s *SetContext) Element(i int) IElementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IElementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IElementContext)
}

func (s *SetContext) COLON() antlr.TerminalNode {
	return s.GetToken(BvaParserCOLON, 0)
}

func (s *SetContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *SetContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *SetContext) AllGenerator() []IGeneratorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IGeneratorContext); ok {
			len++
		}
	}

	tst := make([]IGeneratorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IGeneratorContext); ok {
			tst[i] = t.(IGeneratorContext)
			i++
		}
	}

	return tst
}

func (s *SetContext) Generator(i int) IGeneratorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *SetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Set() (localctx ISetContext) {
	localctx = NewSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, BvaParserRULE_set)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(655)
		p.Match(BvaParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(672)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserTRUE, BvaParserLPAREN, BvaParserLBRACKET, BvaParserLBRACE, BvaParserPLUS, BvaParserMINUS, BvaParserNAME, BvaParserINT, BvaParserSTRING, BvaParserINTERPOLATION, BvaParserCHOICE, BvaParserLAMBDA:
		{
			p.SetState(656)

			var _x = p.Element()

			localctx.(*SetContext)._element = _x
		}
		localctx.(*SetContext).items = append(localctx.(*SetContext).items, localctx.(*SetContext)._element)
		p.SetState(669)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserFOR:
			p.SetState(658)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == BvaParserFOR {
				{
					p.SetState(657)

					var _x = p.Generator()

					localctx.(*SetContext)._generator = _x
				}
				localctx.(*SetContext).generators = append(localctx.(*SetContext).generators, localctx.(*SetContext)._generator)

				p.SetState(660)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case BvaParserRBRACE, BvaParserCOMMA:
			p.SetState(666)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(662)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(663)

					var _x = p.Element()

					localctx.(*SetContext)._element = _x
				}
				localctx.(*SetContext).items = append(localctx.(*SetContext).items, localctx.(*SetContext)._element)

				p.SetState(668)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case BvaParserCOLON:
		{
			p.SetState(671)

			var _m = p.Match(BvaParserCOLON)

			localctx.(*SetContext).colon = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserRBRACE:

	default:
	}
	{
		p.SetState(674)
		p.Match(BvaParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}

// IElementContext is an interface to support dynamic dispatch.
type IElementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOnwards returns the onwards token.
	GetOnwards() antlr.Token

	// SetOnwards sets the onwards token.
	SetOnwards(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetStride returns the stride rule contexts.
	GetStride() IExprContext

	// GetMapped returns the mapped rule contexts.
	GetMapped() IExprContext

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetStride sets the stride rule contexts.
	SetStride(IExprContext)

	// SetMapped sets the mapped rule contexts.
	SetMapped(IExprContext)

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	COLON() antlr.TerminalNode
	ONWARDS() antlr.TerminalNode
	STEP() antlr.TerminalNode

	// IsElementContext differentiates from other interfaces.
	IsElementContext()
}

type ElementContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	value   IExprContext
	onwards antlr.Token
	stride  IExprContext
	mapped  IExprContext
}

func NewEmptyElementContext() *ElementContext {
	var p = new(ElementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_element
	return p
}

func InitEmptyElementContext(p *ElementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_element
}

func (*ElementContext) IsElementContext() {}

func NewElementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ElementContext {
	var p = new(ElementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_element

	return p
}

func (s *ElementContext) GetParser() antlr.Parser { return s.parser }

func (s *ElementContext) GetOnwards() antlr.Token { return s.onwards }

func (s *ElementContext) SetOnwards(v antlr.Token) { s.onwards = v }

func (s *ElementContext) GetValue() IExprContext { return s.value }

func (s *ElementContext) GetStride() IExprContext { return s.stride }

func (s *ElementContext) GetMapped() IExprContext { return s.mapped }

func (s *ElementContext) SetValue(v IExprContext) { s.value = v }

func (s *ElementContext) SetStride(v IExprContext) { s.stride = v }

func (s *ElementContext) SetMapped(v IExprContext) { s.mapped = v }

func (s *ElementContext) AllExpr() []IExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExprContext); ok {
			len++
		}
	}

	tst := make([]IExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExprContext); ok {
			tst[i] = t.(IExprContext)
			i++
		}
	}

	return tst
}

func (s *ElementContext) Expr(i int) IExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExprContext)
}

func (s *ElementContext) COLON() antlr.TerminalNode {
	return s.GetToken(BvaParserCOLON, 0)
}

func (s *ElementContext) ONWARDS() antlr.TerminalNode {
	return s.GetToken(BvaParserONWARDS, 0)
}

func (s *ElementContext) STEP() antlr.TerminalNode {
	return s.GetToken(BvaParserSTEP, 0)
}

func (s *ElementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ElementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Element() (localctx IElementContext) {
	localctx = NewElementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, BvaParserRULE_element)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(676)

		var _x = p.Expr()

		localctx.(*ElementContext).value = _x
	}
	p.SetState(684)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case BvaParserONWARDS:
		{
			p.SetState(677)

			var _m = p.Match(BvaParserONWARDS)

			localctx.(*ElementContext).onwards = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(680)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserSTEP {
			{
				p.SetState(678)
				p.Match(BvaParserSTEP)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(679)

				var _x = p.Expr()

				localctx.(*ElementContext).stride = _x
			}

		}

	case BvaParserCOLON:
		{
			p.SetState(682)
			p.Match(BvaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(683)

			var _x = p.Expr()

			localctx.(*ElementContext).mapped = _x
		}

	case BvaParserFOR, BvaParserRBRACE, BvaParserCOMMA:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
	goto errorExit // Trick to prevent compiler error if the label is not used
}
