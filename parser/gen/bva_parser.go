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
		"'as'", "'avoid'", "'break'", "'continue'", "'counters'", "'eventually'",
		"", "'final'", "", "'formula'", "'freeze'", "'include'", "'init'", "'net'",
		"'next'", "'param'", "'place'", "'property'", "'release'", "'state'",
		"'step'", "'system'", "'then'", "'topdown'", "'until'", "'when'", "'while'",
		"'('", "')'", "'['", "']'", "'{'", "'}'", "','", "':'", "';'", "'.'",
		"'..'", "'='", "", "'=>'", "", "", "'=='", "", "'<'", "", "'>'", "",
		"'!'", "'|'", "'&'", "'+'", "", "'*'", "'/'", "'%'", "'^'", "", "",
		"", "'f\"'",
	}
	staticData.SymbolicNames = []string{
		"", "AND", "ASSERT", "ELSE", "FALSE", "FN", "FOR", "IF", "IMPORT", "IN",
		"INF", "LET", "NONE", "NOT", "OR", "RETURN", "TRUE", "ALWAYS", "AS",
		"AVOID", "BREAK", "CONTINUE", "COUNTERS", "EVENTUALLY", "EXISTS", "FINAL",
		"FORALL", "FORMULA", "FREEZE", "INCLUDE", "INIT", "NET", "NEXT", "PARAM",
		"PLACE", "PROPERTY", "RELEASE", "STATE", "STEP", "SYSTEM", "THEN", "TOPDOWN",
		"UNTIL", "WHEN", "WHILE", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET",
		"LBRACE", "RBRACE", "COMMA", "COLON", "SEMICOLON", "DOT", "DOTS", "ASSIGN",
		"UPDATE", "YIELDS", "ARROW", "IFF", "EQ", "NE", "LT", "LE", "GT", "GE",
		"BANG", "BAR", "AMPERSAND", "PLUS", "MINUS", "STAR", "SLASH", "PERCENT",
		"CARET", "NAME", "INT", "STRING", "INTERPOLATION", "NEWLINE", "COMMENT",
		"SPACE", "UNKNOWN", "BLOCK", "SYSTEM_BLOCK", "FORMULA_BLOCK", "PROPERTY_BLOCK",
		"NET_BLOCK", "CHOICE", "OTHERWISE", "LAMBDA", "TARGET", "ONWARDS",
	}
	staticData.RuleNames = []string{
		"script", "block", "statement", "control", "function", "alternative",
		"parameters", "parameter", "systemItem", "config", "inclusion", "node",
		"netItem", "arc", "formulaItem", "quantifier", "variable", "prop", "literal",
		"propertyItem", "temporal", "claim", "modality", "bound", "expr", "choiceOrLambda",
		"hole", "operand", "suffix", "arguments", "argument", "indices", "list",
		"generator", "set", "element",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 93, 703, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 1, 0, 3, 0,
		74, 8, 0, 1, 0, 1, 0, 3, 0, 78, 8, 0, 5, 0, 80, 8, 0, 10, 0, 12, 0, 83,
		9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 3, 1, 89, 8, 1, 1, 1, 1, 1, 3, 1, 93, 8,
		1, 5, 1, 95, 8, 1, 10, 1, 12, 1, 98, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 103,
		8, 1, 1, 1, 1, 1, 3, 1, 107, 8, 1, 5, 1, 109, 8, 1, 10, 1, 12, 1, 112,
		9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 117, 8, 1, 1, 1, 1, 1, 3, 1, 121, 8, 1, 5,
		1, 123, 8, 1, 10, 1, 12, 1, 126, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 131, 8,
		1, 1, 1, 1, 1, 3, 1, 135, 8, 1, 5, 1, 137, 8, 1, 10, 1, 12, 1, 140, 9,
		1, 1, 1, 1, 1, 1, 1, 3, 1, 145, 8, 1, 1, 1, 1, 1, 3, 1, 149, 8, 1, 5, 1,
		151, 8, 1, 10, 1, 12, 1, 154, 9, 1, 1, 1, 3, 1, 157, 8, 1, 1, 2, 1, 2,
		1, 2, 1, 2, 3, 2, 163, 8, 2, 1, 2, 3, 2, 166, 8, 2, 1, 2, 1, 2, 1, 2, 1,
		2, 3, 2, 172, 8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 177, 8, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 3, 2, 184, 8, 2, 3, 2, 186, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 5,
		3, 192, 8, 3, 10, 3, 12, 3, 195, 9, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 3, 3, 203, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 209, 8, 3, 10, 3, 12,
		3, 212, 9, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 1, 3, 1, 3, 5, 3, 226, 8, 3, 10, 3, 12, 3, 229, 9, 3, 1, 3, 1, 3, 1,
		3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 238, 8, 3, 10, 3, 12, 3, 241, 9, 3, 1,
		3, 1, 3, 3, 3, 245, 8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 251, 8, 4, 1, 5,
		1, 5, 1, 5, 3, 5, 256, 8, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6,
		264, 8, 6, 10, 6, 12, 6, 267, 9, 6, 3, 6, 269, 8, 6, 1, 6, 1, 6, 1, 7,
		1, 7, 1, 7, 3, 7, 276, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 283, 8,
		8, 10, 8, 12, 8, 286, 9, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 292, 8, 8, 10,
		8, 12, 8, 295, 9, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 301, 8, 8, 10, 8, 12,
		8, 304, 9, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 3,
		8, 315, 8, 8, 1, 8, 1, 8, 5, 8, 319, 8, 8, 10, 8, 12, 8, 322, 9, 8, 1,
		8, 1, 8, 1, 8, 1, 8, 5, 8, 328, 8, 8, 10, 8, 12, 8, 331, 9, 8, 1, 8, 1,
		8, 3, 8, 335, 8, 8, 1, 8, 1, 8, 3, 8, 339, 8, 8, 3, 8, 341, 8, 8, 3, 8,
		343, 8, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 5, 9, 350, 8, 9, 10, 9, 12, 9,
		353, 9, 9, 1, 9, 1, 9, 3, 9, 357, 8, 9, 1, 10, 1, 10, 1, 10, 1, 10, 3,
		10, 363, 8, 10, 1, 11, 1, 11, 3, 11, 367, 8, 11, 1, 11, 1, 11, 1, 11, 1,
		11, 3, 11, 373, 8, 11, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 5, 12, 380, 8,
		12, 10, 12, 12, 12, 383, 9, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12,
		3, 12, 391, 8, 12, 1, 12, 1, 12, 5, 12, 395, 8, 12, 10, 12, 12, 12, 398,
		9, 12, 1, 12, 1, 12, 1, 12, 1, 12, 5, 12, 404, 8, 12, 10, 12, 12, 12, 407,
		9, 12, 3, 12, 409, 8, 12, 3, 12, 411, 8, 12, 1, 13, 1, 13, 3, 13, 415,
		8, 13, 1, 14, 1, 14, 4, 14, 419, 8, 14, 11, 14, 12, 14, 420, 1, 14, 1,
		14, 3, 14, 425, 8, 14, 1, 14, 1, 14, 1, 14, 3, 14, 430, 8, 14, 3, 14, 432,
		8, 14, 1, 15, 1, 15, 1, 15, 1, 15, 5, 15, 438, 8, 15, 10, 15, 12, 15, 441,
		9, 15, 1, 16, 1, 16, 3, 16, 445, 8, 16, 1, 17, 1, 17, 1, 17, 5, 17, 450,
		8, 17, 10, 17, 12, 17, 453, 9, 17, 1, 18, 5, 18, 456, 8, 18, 10, 18, 12,
		18, 459, 9, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18,
		1, 18, 1, 18, 4, 18, 471, 8, 18, 11, 18, 12, 18, 472, 1, 18, 1, 18, 3,
		18, 477, 8, 18, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 483, 8, 19, 3, 19, 485,
		8, 19, 1, 20, 1, 20, 1, 20, 5, 20, 490, 8, 20, 10, 20, 12, 20, 493, 9,
		20, 1, 21, 5, 21, 496, 8, 21, 10, 21, 12, 21, 499, 9, 21, 1, 21, 1, 21,
		3, 21, 503, 8, 21, 1, 21, 1, 21, 3, 21, 507, 8, 21, 1, 21, 1, 21, 1, 21,
		1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 4, 21, 519, 8, 21, 11,
		21, 12, 21, 520, 1, 21, 1, 21, 3, 21, 525, 8, 21, 1, 22, 1, 22, 1, 22,
		1, 22, 3, 22, 531, 8, 22, 1, 23, 1, 23, 1, 23, 5, 23, 536, 8, 23, 10, 23,
		12, 23, 539, 9, 23, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 545, 8, 24, 1, 24,
		5, 24, 548, 8, 24, 10, 24, 12, 24, 551, 9, 24, 1, 24, 3, 24, 554, 8, 24,
		1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 3, 25, 565,
		8, 25, 1, 26, 1, 26, 1, 26, 1, 26, 1, 27, 5, 27, 572, 8, 27, 10, 27, 12,
		27, 575, 9, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 3, 27,
		584, 8, 27, 1, 27, 5, 27, 587, 8, 27, 10, 27, 12, 27, 590, 9, 27, 1, 28,
		1, 28, 1, 28, 1, 28, 3, 28, 596, 8, 28, 1, 29, 1, 29, 1, 29, 1, 29, 5,
		29, 602, 8, 29, 10, 29, 12, 29, 605, 9, 29, 3, 29, 607, 8, 29, 1, 29, 1,
		29, 1, 30, 1, 30, 1, 30, 3, 30, 614, 8, 30, 1, 31, 1, 31, 1, 31, 1, 31,
		1, 31, 3, 31, 621, 8, 31, 1, 31, 1, 31, 5, 31, 625, 8, 31, 10, 31, 12,
		31, 628, 9, 31, 3, 31, 630, 8, 31, 1, 31, 1, 31, 1, 32, 1, 32, 1, 32, 4,
		32, 637, 8, 32, 11, 32, 12, 32, 638, 1, 32, 1, 32, 5, 32, 643, 8, 32, 10,
		32, 12, 32, 646, 9, 32, 3, 32, 648, 8, 32, 3, 32, 650, 8, 32, 1, 32, 1,
		32, 1, 33, 1, 33, 1, 33, 1, 33, 5, 33, 658, 8, 33, 10, 33, 12, 33, 661,
		9, 33, 1, 33, 1, 33, 1, 33, 1, 33, 5, 33, 667, 8, 33, 10, 33, 12, 33, 670,
		9, 33, 1, 34, 1, 34, 1, 34, 4, 34, 675, 8, 34, 11, 34, 12, 34, 676, 1,
		34, 1, 34, 5, 34, 681, 8, 34, 10, 34, 12, 34, 684, 9, 34, 3, 34, 686, 8,
		34, 1, 34, 3, 34, 689, 8, 34, 1, 34, 1, 34, 1, 35, 1, 35, 1, 35, 1, 35,
		3, 35, 697, 8, 35, 1, 35, 1, 35, 3, 35, 701, 8, 35, 1, 35, 0, 0, 36, 0,
		2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38,
		40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 0, 21,
		2, 0, 53, 53, 80, 80, 3, 0, 27, 27, 31, 31, 35, 35, 1, 0, 56, 57, 3, 0,
		19, 19, 25, 25, 30, 30, 6, 0, 4, 4, 10, 10, 12, 12, 16, 16, 76, 76, 78,
		78, 2, 0, 30, 30, 34, 34, 2, 0, 52, 52, 54, 54, 2, 0, 24, 24, 26, 26, 4,
		0, 1, 1, 14, 14, 59, 60, 68, 69, 2, 0, 13, 13, 67, 67, 2, 0, 4, 4, 16,
		16, 2, 0, 1, 1, 14, 14, 6, 0, 1, 1, 14, 14, 36, 36, 42, 42, 59, 60, 68,
		69, 3, 0, 10, 10, 12, 12, 76, 76, 1, 0, 61, 66, 5, 0, 13, 13, 17, 17, 23,
		23, 32, 32, 67, 67, 1, 0, 70, 75, 7, 0, 1, 1, 9, 9, 14, 14, 38, 38, 55,
		55, 61, 66, 68, 75, 2, 0, 13, 13, 70, 71, 5, 0, 4, 4, 10, 10, 12, 12, 16,
		16, 76, 79, 5, 0, 4, 4, 10, 10, 12, 12, 16, 16, 76, 76, 804, 0, 73, 1,
		0, 0, 0, 2, 156, 1, 0, 0, 0, 4, 185, 1, 0, 0, 0, 6, 244, 1, 0, 0, 0, 8,
		246, 1, 0, 0, 0, 10, 252, 1, 0, 0, 0, 12, 259, 1, 0, 0, 0, 14, 272, 1,
		0, 0, 0, 16, 342, 1, 0, 0, 0, 18, 344, 1, 0, 0, 0, 20, 358, 1, 0, 0, 0,
		22, 372, 1, 0, 0, 0, 24, 410, 1, 0, 0, 0, 26, 412, 1, 0, 0, 0, 28, 431,
		1, 0, 0, 0, 30, 433, 1, 0, 0, 0, 32, 442, 1, 0, 0, 0, 34, 446, 1, 0, 0,
		0, 36, 457, 1, 0, 0, 0, 38, 484, 1, 0, 0, 0, 40, 486, 1, 0, 0, 0, 42, 497,
		1, 0, 0, 0, 44, 530, 1, 0, 0, 0, 46, 532, 1, 0, 0, 0, 48, 553, 1, 0, 0,
		0, 50, 564, 1, 0, 0, 0, 52, 566, 1, 0, 0, 0, 54, 573, 1, 0, 0, 0, 56, 595,
		1, 0, 0, 0, 58, 597, 1, 0, 0, 0, 60, 610, 1, 0, 0, 0, 62, 615, 1, 0, 0,
		0, 64, 633, 1, 0, 0, 0, 66, 653, 1, 0, 0, 0, 68, 671, 1, 0, 0, 0, 70, 692,
		1, 0, 0, 0, 72, 74, 3, 4, 2, 0, 73, 72, 1, 0, 0, 0, 73, 74, 1, 0, 0, 0,
		74, 81, 1, 0, 0, 0, 75, 77, 7, 0, 0, 0, 76, 78, 3, 4, 2, 0, 77, 76, 1,
		0, 0, 0, 77, 78, 1, 0, 0, 0, 78, 80, 1, 0, 0, 0, 79, 75, 1, 0, 0, 0, 80,
		83, 1, 0, 0, 0, 81, 79, 1, 0, 0, 0, 81, 82, 1, 0, 0, 0, 82, 84, 1, 0, 0,
		0, 83, 81, 1, 0, 0, 0, 84, 85, 5, 0, 0, 1, 85, 1, 1, 0, 0, 0, 86, 88, 5,
		84, 0, 0, 87, 89, 3, 4, 2, 0, 88, 87, 1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89,
		96, 1, 0, 0, 0, 90, 92, 7, 0, 0, 0, 91, 93, 3, 4, 2, 0, 92, 91, 1, 0, 0,
		0, 92, 93, 1, 0, 0, 0, 93, 95, 1, 0, 0, 0, 94, 90, 1, 0, 0, 0, 95, 98,
		1, 0, 0, 0, 96, 94, 1, 0, 0, 0, 96, 97, 1, 0, 0, 0, 97, 99, 1, 0, 0, 0,
		98, 96, 1, 0, 0, 0, 99, 157, 5, 50, 0, 0, 100, 102, 5, 85, 0, 0, 101, 103,
		3, 16, 8, 0, 102, 101, 1, 0, 0, 0, 102, 103, 1, 0, 0, 0, 103, 110, 1, 0,
		0, 0, 104, 106, 7, 0, 0, 0, 105, 107, 3, 16, 8, 0, 106, 105, 1, 0, 0, 0,
		106, 107, 1, 0, 0, 0, 107, 109, 1, 0, 0, 0, 108, 104, 1, 0, 0, 0, 109,
		112, 1, 0, 0, 0, 110, 108, 1, 0, 0, 0, 110, 111, 1, 0, 0, 0, 111, 113,
		1, 0, 0, 0, 112, 110, 1, 0, 0, 0, 113, 157, 5, 50, 0, 0, 114, 116, 5, 86,
		0, 0, 115, 117, 3, 28, 14, 0, 116, 115, 1, 0, 0, 0, 116, 117, 1, 0, 0,
		0, 117, 124, 1, 0, 0, 0, 118, 120, 7, 0, 0, 0, 119, 121, 3, 28, 14, 0,
		120, 119, 1, 0, 0, 0, 120, 121, 1, 0, 0, 0, 121, 123, 1, 0, 0, 0, 122,
		118, 1, 0, 0, 0, 123, 126, 1, 0, 0, 0, 124, 122, 1, 0, 0, 0, 124, 125,
		1, 0, 0, 0, 125, 127, 1, 0, 0, 0, 126, 124, 1, 0, 0, 0, 127, 157, 5, 50,
		0, 0, 128, 130, 5, 87, 0, 0, 129, 131, 3, 38, 19, 0, 130, 129, 1, 0, 0,
		0, 130, 131, 1, 0, 0, 0, 131, 138, 1, 0, 0, 0, 132, 134, 7, 0, 0, 0, 133,
		135, 3, 38, 19, 0, 134, 133, 1, 0, 0, 0, 134, 135, 1, 0, 0, 0, 135, 137,
		1, 0, 0, 0, 136, 132, 1, 0, 0, 0, 137, 140, 1, 0, 0, 0, 138, 136, 1, 0,
		0, 0, 138, 139, 1, 0, 0, 0, 139, 141, 1, 0, 0, 0, 140, 138, 1, 0, 0, 0,
		141, 157, 5, 50, 0, 0, 142, 144, 5, 88, 0, 0, 143, 145, 3, 24, 12, 0, 144,
		143, 1, 0, 0, 0, 144, 145, 1, 0, 0, 0, 145, 152, 1, 0, 0, 0, 146, 148,
		7, 0, 0, 0, 147, 149, 3, 24, 12, 0, 148, 147, 1, 0, 0, 0, 148, 149, 1,
		0, 0, 0, 149, 151, 1, 0, 0, 0, 150, 146, 1, 0, 0, 0, 151, 154, 1, 0, 0,
		0, 152, 150, 1, 0, 0, 0, 152, 153, 1, 0, 0, 0, 153, 155, 1, 0, 0, 0, 154,
		152, 1, 0, 0, 0, 155, 157, 5, 50, 0, 0, 156, 86, 1, 0, 0, 0, 156, 100,
		1, 0, 0, 0, 156, 114, 1, 0, 0, 0, 156, 128, 1, 0, 0, 0, 156, 142, 1, 0,
		0, 0, 157, 3, 1, 0, 0, 0, 158, 186, 3, 6, 3, 0, 159, 160, 5, 39, 0, 0,
		160, 162, 5, 76, 0, 0, 161, 163, 3, 12, 6, 0, 162, 161, 1, 0, 0, 0, 162,
		163, 1, 0, 0, 0, 163, 165, 1, 0, 0, 0, 164, 166, 5, 41, 0, 0, 165, 164,
		1, 0, 0, 0, 165, 166, 1, 0, 0, 0, 166, 167, 1, 0, 0, 0, 167, 186, 3, 2,
		1, 0, 168, 169, 7, 1, 0, 0, 169, 171, 5, 76, 0, 0, 170, 172, 3, 12, 6,
		0, 171, 170, 1, 0, 0, 0, 171, 172, 1, 0, 0, 0, 172, 173, 1, 0, 0, 0, 173,
		186, 3, 2, 1, 0, 174, 176, 5, 15, 0, 0, 175, 177, 3, 48, 24, 0, 176, 175,
		1, 0, 0, 0, 176, 177, 1, 0, 0, 0, 177, 186, 1, 0, 0, 0, 178, 179, 5, 8,
		0, 0, 179, 186, 5, 78, 0, 0, 180, 183, 3, 48, 24, 0, 181, 182, 7, 2, 0,
		0, 182, 184, 3, 48, 24, 0, 183, 181, 1, 0, 0, 0, 183, 184, 1, 0, 0, 0,
		184, 186, 1, 0, 0, 0, 185, 158, 1, 0, 0, 0, 185, 159, 1, 0, 0, 0, 185,
		168, 1, 0, 0, 0, 185, 174, 1, 0, 0, 0, 185, 178, 1, 0, 0, 0, 185, 180,
		1, 0, 0, 0, 186, 5, 1, 0, 0, 0, 187, 188, 5, 11, 0, 0, 188, 193, 5, 76,
		0, 0, 189, 190, 5, 51, 0, 0, 190, 192, 5, 76, 0, 0, 191, 189, 1, 0, 0,
		0, 192, 195, 1, 0, 0, 0, 193, 191, 1, 0, 0, 0, 193, 194, 1, 0, 0, 0, 194,
		196, 1, 0, 0, 0, 195, 193, 1, 0, 0, 0, 196, 197, 5, 56, 0, 0, 197, 245,
		3, 48, 24, 0, 198, 199, 5, 2, 0, 0, 199, 202, 3, 48, 24, 0, 200, 201, 5,
		51, 0, 0, 201, 203, 3, 48, 24, 0, 202, 200, 1, 0, 0, 0, 202, 203, 1, 0,
		0, 0, 203, 245, 1, 0, 0, 0, 204, 205, 5, 6, 0, 0, 205, 210, 5, 76, 0, 0,
		206, 207, 5, 51, 0, 0, 207, 209, 5, 76, 0, 0, 208, 206, 1, 0, 0, 0, 209,
		212, 1, 0, 0, 0, 210, 208, 1, 0, 0, 0, 210, 211, 1, 0, 0, 0, 211, 213,
		1, 0, 0, 0, 212, 210, 1, 0, 0, 0, 213, 214, 5, 9, 0, 0, 214, 215, 3, 48,
		24, 0, 215, 216, 3, 2, 1, 0, 216, 245, 1, 0, 0, 0, 217, 218, 5, 44, 0,
		0, 218, 219, 3, 48, 24, 0, 219, 220, 3, 2, 1, 0, 220, 245, 1, 0, 0, 0,
		221, 222, 5, 7, 0, 0, 222, 223, 3, 48, 24, 0, 223, 227, 3, 2, 1, 0, 224,
		226, 3, 10, 5, 0, 225, 224, 1, 0, 0, 0, 226, 229, 1, 0, 0, 0, 227, 225,
		1, 0, 0, 0, 227, 228, 1, 0, 0, 0, 228, 245, 1, 0, 0, 0, 229, 227, 1, 0,
		0, 0, 230, 245, 5, 20, 0, 0, 231, 245, 5, 21, 0, 0, 232, 233, 5, 5, 0,
		0, 233, 234, 5, 76, 0, 0, 234, 245, 3, 8, 4, 0, 235, 239, 5, 92, 0, 0,
		236, 238, 3, 56, 28, 0, 237, 236, 1, 0, 0, 0, 238, 241, 1, 0, 0, 0, 239,
		237, 1, 0, 0, 0, 239, 240, 1, 0, 0, 0, 240, 242, 1, 0, 0, 0, 241, 239,
		1, 0, 0, 0, 242, 243, 7, 2, 0, 0, 243, 245, 3, 48, 24, 0, 244, 187, 1,
		0, 0, 0, 244, 198, 1, 0, 0, 0, 244, 204, 1, 0, 0, 0, 244, 217, 1, 0, 0,
		0, 244, 221, 1, 0, 0, 0, 244, 230, 1, 0, 0, 0, 244, 231, 1, 0, 0, 0, 244,
		232, 1, 0, 0, 0, 244, 235, 1, 0, 0, 0, 245, 7, 1, 0, 0, 0, 246, 250, 3,
		12, 6, 0, 247, 248, 5, 58, 0, 0, 248, 251, 3, 48, 24, 0, 249, 251, 3, 2,
		1, 0, 250, 247, 1, 0, 0, 0, 250, 249, 1, 0, 0, 0, 251, 9, 1, 0, 0, 0, 252,
		255, 5, 3, 0, 0, 253, 254, 5, 7, 0, 0, 254, 256, 3, 48, 24, 0, 255, 253,
		1, 0, 0, 0, 255, 256, 1, 0, 0, 0, 256, 257, 1, 0, 0, 0, 257, 258, 3, 2,
		1, 0, 258, 11, 1, 0, 0, 0, 259, 268, 5, 45, 0, 0, 260, 265, 3, 14, 7, 0,
		261, 262, 5, 51, 0, 0, 262, 264, 3, 14, 7, 0, 263, 261, 1, 0, 0, 0, 264,
		267, 1, 0, 0, 0, 265, 263, 1, 0, 0, 0, 265, 266, 1, 0, 0, 0, 266, 269,
		1, 0, 0, 0, 267, 265, 1, 0, 0, 0, 268, 260, 1, 0, 0, 0, 268, 269, 1, 0,
		0, 0, 269, 270, 1, 0, 0, 0, 270, 271, 5, 46, 0, 0, 271, 13, 1, 0, 0, 0,
		272, 275, 5, 76, 0, 0, 273, 274, 5, 56, 0, 0, 274, 276, 3, 48, 24, 0, 275,
		273, 1, 0, 0, 0, 275, 276, 1, 0, 0, 0, 276, 15, 1, 0, 0, 0, 277, 343, 3,
		6, 3, 0, 278, 279, 7, 3, 0, 0, 279, 284, 3, 18, 9, 0, 280, 281, 5, 51,
		0, 0, 281, 283, 3, 18, 9, 0, 282, 280, 1, 0, 0, 0, 283, 286, 1, 0, 0, 0,
		284, 282, 1, 0, 0, 0, 284, 285, 1, 0, 0, 0, 285, 343, 1, 0, 0, 0, 286,
		284, 1, 0, 0, 0, 287, 288, 5, 37, 0, 0, 288, 293, 3, 22, 11, 0, 289, 290,
		5, 51, 0, 0, 290, 292, 3, 22, 11, 0, 291, 289, 1, 0, 0, 0, 292, 295, 1,
		0, 0, 0, 293, 291, 1, 0, 0, 0, 293, 294, 1, 0, 0, 0, 294, 343, 1, 0, 0,
		0, 295, 293, 1, 0, 0, 0, 296, 297, 5, 33, 0, 0, 297, 302, 5, 76, 0, 0,
		298, 299, 5, 51, 0, 0, 299, 301, 5, 76, 0, 0, 300, 298, 1, 0, 0, 0, 301,
		304, 1, 0, 0, 0, 302, 300, 1, 0, 0, 0, 302, 303, 1, 0, 0, 0, 303, 343,
		1, 0, 0, 0, 304, 302, 1, 0, 0, 0, 305, 306, 5, 22, 0, 0, 306, 343, 3, 48,
		24, 0, 307, 343, 3, 20, 10, 0, 308, 340, 3, 22, 11, 0, 309, 310, 5, 56,
		0, 0, 310, 341, 3, 48, 24, 0, 311, 341, 3, 58, 29, 0, 312, 313, 5, 52,
		0, 0, 313, 315, 3, 22, 11, 0, 314, 312, 1, 0, 0, 0, 314, 315, 1, 0, 0,
		0, 315, 320, 1, 0, 0, 0, 316, 317, 5, 51, 0, 0, 317, 319, 3, 22, 11, 0,
		318, 316, 1, 0, 0, 0, 319, 322, 1, 0, 0, 0, 320, 318, 1, 0, 0, 0, 320,
		321, 1, 0, 0, 0, 321, 323, 1, 0, 0, 0, 322, 320, 1, 0, 0, 0, 323, 324,
		5, 59, 0, 0, 324, 329, 3, 22, 11, 0, 325, 326, 5, 51, 0, 0, 326, 328, 3,
		22, 11, 0, 327, 325, 1, 0, 0, 0, 328, 331, 1, 0, 0, 0, 329, 327, 1, 0,
		0, 0, 329, 330, 1, 0, 0, 0, 330, 334, 1, 0, 0, 0, 331, 329, 1, 0, 0, 0,
		332, 333, 5, 52, 0, 0, 333, 335, 3, 48, 24, 0, 334, 332, 1, 0, 0, 0, 334,
		335, 1, 0, 0, 0, 335, 338, 1, 0, 0, 0, 336, 337, 5, 43, 0, 0, 337, 339,
		3, 48, 24, 0, 338, 336, 1, 0, 0, 0, 338, 339, 1, 0, 0, 0, 339, 341, 1,
		0, 0, 0, 340, 309, 1, 0, 0, 0, 340, 311, 1, 0, 0, 0, 340, 314, 1, 0, 0,
		0, 341, 343, 1, 0, 0, 0, 342, 277, 1, 0, 0, 0, 342, 278, 1, 0, 0, 0, 342,
		287, 1, 0, 0, 0, 342, 296, 1, 0, 0, 0, 342, 305, 1, 0, 0, 0, 342, 307,
		1, 0, 0, 0, 342, 308, 1, 0, 0, 0, 343, 17, 1, 0, 0, 0, 344, 356, 3, 22,
		11, 0, 345, 346, 5, 45, 0, 0, 346, 351, 3, 48, 24, 0, 347, 348, 5, 51,
		0, 0, 348, 350, 3, 48, 24, 0, 349, 347, 1, 0, 0, 0, 350, 353, 1, 0, 0,
		0, 351, 349, 1, 0, 0, 0, 351, 352, 1, 0, 0, 0, 352, 354, 1, 0, 0, 0, 353,
		351, 1, 0, 0, 0, 354, 355, 5, 46, 0, 0, 355, 357, 1, 0, 0, 0, 356, 345,
		1, 0, 0, 0, 356, 357, 1, 0, 0, 0, 357, 19, 1, 0, 0, 0, 358, 359, 5, 29,
		0, 0, 359, 362, 3, 48, 24, 0, 360, 361, 5, 18, 0, 0, 361, 363, 3, 22, 11,
		0, 362, 360, 1, 0, 0, 0, 362, 363, 1, 0, 0, 0, 363, 21, 1, 0, 0, 0, 364,
		366, 7, 4, 0, 0, 365, 367, 3, 62, 31, 0, 366, 365, 1, 0, 0, 0, 366, 367,
		1, 0, 0, 0, 367, 373, 1, 0, 0, 0, 368, 369, 5, 45, 0, 0, 369, 370, 3, 48,
		24, 0, 370, 371, 5, 46, 0, 0, 371, 373, 1, 0, 0, 0, 372, 364, 1, 0, 0,
		0, 372, 368, 1, 0, 0, 0, 373, 23, 1, 0, 0, 0, 374, 411, 3, 6, 3, 0, 375,
		376, 7, 5, 0, 0, 376, 381, 3, 26, 13, 0, 377, 378, 5, 51, 0, 0, 378, 380,
		3, 26, 13, 0, 379, 377, 1, 0, 0, 0, 380, 383, 1, 0, 0, 0, 381, 379, 1,
		0, 0, 0, 381, 382, 1, 0, 0, 0, 382, 411, 1, 0, 0, 0, 383, 381, 1, 0, 0,
		0, 384, 411, 3, 20, 10, 0, 385, 408, 3, 26, 13, 0, 386, 387, 5, 56, 0,
		0, 387, 409, 3, 48, 24, 0, 388, 389, 5, 52, 0, 0, 389, 391, 3, 26, 13,
		0, 390, 388, 1, 0, 0, 0, 390, 391, 1, 0, 0, 0, 391, 396, 1, 0, 0, 0, 392,
		393, 5, 51, 0, 0, 393, 395, 3, 26, 13, 0, 394, 392, 1, 0, 0, 0, 395, 398,
		1, 0, 0, 0, 396, 394, 1, 0, 0, 0, 396, 397, 1, 0, 0, 0, 397, 399, 1, 0,
		0, 0, 398, 396, 1, 0, 0, 0, 399, 400, 5, 59, 0, 0, 400, 405, 3, 26, 13,
		0, 401, 402, 5, 51, 0, 0, 402, 404, 3, 26, 13, 0, 403, 401, 1, 0, 0, 0,
		404, 407, 1, 0, 0, 0, 405, 403, 1, 0, 0, 0, 405, 406, 1, 0, 0, 0, 406,
		409, 1, 0, 0, 0, 407, 405, 1, 0, 0, 0, 408, 386, 1, 0, 0, 0, 408, 390,
		1, 0, 0, 0, 408, 409, 1, 0, 0, 0, 409, 411, 1, 0, 0, 0, 410, 374, 1, 0,
		0, 0, 410, 375, 1, 0, 0, 0, 410, 384, 1, 0, 0, 0, 410, 385, 1, 0, 0, 0,
		411, 25, 1, 0, 0, 0, 412, 414, 3, 22, 11, 0, 413, 415, 3, 58, 29, 0, 414,
		413, 1, 0, 0, 0, 414, 415, 1, 0, 0, 0, 415, 27, 1, 0, 0, 0, 416, 432, 3,
		6, 3, 0, 417, 419, 3, 30, 15, 0, 418, 417, 1, 0, 0, 0, 419, 420, 1, 0,
		0, 0, 420, 418, 1, 0, 0, 0, 420, 421, 1, 0, 0, 0, 421, 424, 1, 0, 0, 0,
		422, 423, 7, 6, 0, 0, 423, 425, 3, 34, 17, 0, 424, 422, 1, 0, 0, 0, 424,
		425, 1, 0, 0, 0, 425, 432, 1, 0, 0, 0, 426, 429, 3, 34, 17, 0, 427, 428,
		5, 56, 0, 0, 428, 430, 3, 48, 24, 0, 429, 427, 1, 0, 0, 0, 429, 430, 1,
		0, 0, 0, 430, 432, 1, 0, 0, 0, 431, 416, 1, 0, 0, 0, 431, 418, 1, 0, 0,
		0, 431, 426, 1, 0, 0, 0, 432, 29, 1, 0, 0, 0, 433, 434, 7, 7, 0, 0, 434,
		439, 3, 32, 16, 0, 435, 436, 5, 51, 0, 0, 436, 438, 3, 32, 16, 0, 437,
		435, 1, 0, 0, 0, 438, 441, 1, 0, 0, 0, 439, 437, 1, 0, 0, 0, 439, 440,
		1, 0, 0, 0, 440, 31, 1, 0, 0, 0, 441, 439, 1, 0, 0, 0, 442, 444, 5, 76,
		0, 0, 443, 445, 3, 62, 31, 0, 444, 443, 1, 0, 0, 0, 444, 445, 1, 0, 0,
		0, 445, 33, 1, 0, 0, 0, 446, 451, 3, 36, 18, 0, 447, 448, 7, 8, 0, 0, 448,
		450, 3, 36, 18, 0, 449, 447, 1, 0, 0, 0, 450, 453, 1, 0, 0, 0, 451, 449,
		1, 0, 0, 0, 451, 452, 1, 0, 0, 0, 452, 35, 1, 0, 0, 0, 453, 451, 1, 0,
		0, 0, 454, 456, 7, 9, 0, 0, 455, 454, 1, 0, 0, 0, 456, 459, 1, 0, 0, 0,
		457, 455, 1, 0, 0, 0, 457, 458, 1, 0, 0, 0, 458, 476, 1, 0, 0, 0, 459,
		457, 1, 0, 0, 0, 460, 477, 3, 32, 16, 0, 461, 477, 7, 10, 0, 0, 462, 463,
		5, 45, 0, 0, 463, 464, 3, 34, 17, 0, 464, 465, 5, 46, 0, 0, 465, 477, 1,
		0, 0, 0, 466, 467, 7, 11, 0, 0, 467, 468, 5, 45, 0, 0, 468, 470, 3, 34,
		17, 0, 469, 471, 3, 66, 33, 0, 470, 469, 1, 0, 0, 0, 471, 472, 1, 0, 0,
		0, 472, 470, 1, 0, 0, 0, 472, 473, 1, 0, 0, 0, 473, 474, 1, 0, 0, 0, 474,
		475, 5, 46, 0, 0, 475, 477, 1, 0, 0, 0, 476, 460, 1, 0, 0, 0, 476, 461,
		1, 0, 0, 0, 476, 462, 1, 0, 0, 0, 476, 466, 1, 0, 0, 0, 477, 37, 1, 0,
		0, 0, 478, 485, 3, 6, 3, 0, 479, 482, 3, 40, 20, 0, 480, 481, 5, 56, 0,
		0, 481, 483, 3, 48, 24, 0, 482, 480, 1, 0, 0, 0, 482, 483, 1, 0, 0, 0,
		483, 485, 1, 0, 0, 0, 484, 478, 1, 0, 0, 0, 484, 479, 1, 0, 0, 0, 485,
		39, 1, 0, 0, 0, 486, 491, 3, 42, 21, 0, 487, 488, 7, 12, 0, 0, 488, 490,
		3, 42, 21, 0, 489, 487, 1, 0, 0, 0, 490, 493, 1, 0, 0, 0, 491, 489, 1,
		0, 0, 0, 491, 492, 1, 0, 0, 0, 492, 41, 1, 0, 0, 0, 493, 491, 1, 0, 0,
		0, 494, 496, 3, 44, 22, 0, 495, 494, 1, 0, 0, 0, 496, 499, 1, 0, 0, 0,
		497, 495, 1, 0, 0, 0, 497, 498, 1, 0, 0, 0, 498, 524, 1, 0, 0, 0, 499,
		497, 1, 0, 0, 0, 500, 502, 7, 13, 0, 0, 501, 503, 3, 62, 31, 0, 502, 501,
		1, 0, 0, 0, 502, 503, 1, 0, 0, 0, 503, 506, 1, 0, 0, 0, 504, 505, 7, 14,
		0, 0, 505, 507, 3, 46, 23, 0, 506, 504, 1, 0, 0, 0, 506, 507, 1, 0, 0,
		0, 507, 525, 1, 0, 0, 0, 508, 525, 5, 78, 0, 0, 509, 525, 7, 10, 0, 0,
		510, 511, 5, 45, 0, 0, 511, 512, 3, 40, 20, 0, 512, 513, 5, 46, 0, 0, 513,
		525, 1, 0, 0, 0, 514, 515, 7, 11, 0, 0, 515, 516, 5, 45, 0, 0, 516, 518,
		3, 40, 20, 0, 517, 519, 3, 66, 33, 0, 518, 517, 1, 0, 0, 0, 519, 520, 1,
		0, 0, 0, 520, 518, 1, 0, 0, 0, 520, 521, 1, 0, 0, 0, 521, 522, 1, 0, 0,
		0, 522, 523, 5, 46, 0, 0, 523, 525, 1, 0, 0, 0, 524, 500, 1, 0, 0, 0, 524,
		508, 1, 0, 0, 0, 524, 509, 1, 0, 0, 0, 524, 510, 1, 0, 0, 0, 524, 514,
		1, 0, 0, 0, 525, 43, 1, 0, 0, 0, 526, 531, 7, 15, 0, 0, 527, 528, 5, 28,
		0, 0, 528, 529, 5, 76, 0, 0, 529, 531, 5, 52, 0, 0, 530, 526, 1, 0, 0,
		0, 530, 527, 1, 0, 0, 0, 531, 45, 1, 0, 0, 0, 532, 537, 3, 54, 27, 0, 533,
		534, 7, 16, 0, 0, 534, 536, 3, 54, 27, 0, 535, 533, 1, 0, 0, 0, 536, 539,
		1, 0, 0, 0, 537, 535, 1, 0, 0, 0, 537, 538, 1, 0, 0, 0, 538, 47, 1, 0,
		0, 0, 539, 537, 1, 0, 0, 0, 540, 549, 3, 54, 27, 0, 541, 545, 7, 17, 0,
		0, 542, 543, 5, 13, 0, 0, 543, 545, 5, 9, 0, 0, 544, 541, 1, 0, 0, 0, 544,
		542, 1, 0, 0, 0, 545, 546, 1, 0, 0, 0, 546, 548, 3, 54, 27, 0, 547, 544,
		1, 0, 0, 0, 548, 551, 1, 0, 0, 0, 549, 547, 1, 0, 0, 0, 549, 550, 1, 0,
		0, 0, 550, 554, 1, 0, 0, 0, 551, 549, 1, 0, 0, 0, 552, 554, 3, 50, 25,
		0, 553, 540, 1, 0, 0, 0, 553, 552, 1, 0, 0, 0, 554, 49, 1, 0, 0, 0, 555,
		556, 5, 89, 0, 0, 556, 557, 3, 48, 24, 0, 557, 558, 5, 40, 0, 0, 558, 559,
		3, 48, 24, 0, 559, 560, 5, 90, 0, 0, 560, 561, 3, 48, 24, 0, 561, 565,
		1, 0, 0, 0, 562, 563, 5, 91, 0, 0, 563, 565, 3, 8, 4, 0, 564, 555, 1, 0,
		0, 0, 564, 562, 1, 0, 0, 0, 565, 51, 1, 0, 0, 0, 566, 567, 5, 49, 0, 0,
		567, 568, 3, 48, 24, 0, 568, 569, 5, 50, 0, 0, 569, 53, 1, 0, 0, 0, 570,
		572, 7, 18, 0, 0, 571, 570, 1, 0, 0, 0, 572, 575, 1, 0, 0, 0, 573, 571,
		1, 0, 0, 0, 573, 574, 1, 0, 0, 0, 574, 583, 1, 0, 0, 0, 575, 573, 1, 0,
		0, 0, 576, 584, 7, 19, 0, 0, 577, 578, 5, 45, 0, 0, 578, 579, 3, 48, 24,
		0, 579, 580, 5, 46, 0, 0, 580, 584, 1, 0, 0, 0, 581, 584, 3, 64, 32, 0,
		582, 584, 3, 68, 34, 0, 583, 576, 1, 0, 0, 0, 583, 577, 1, 0, 0, 0, 583,
		581, 1, 0, 0, 0, 583, 582, 1, 0, 0, 0, 584, 588, 1, 0, 0, 0, 585, 587,
		3, 56, 28, 0, 586, 585, 1, 0, 0, 0, 587, 590, 1, 0, 0, 0, 588, 586, 1,
		0, 0, 0, 588, 589, 1, 0, 0, 0, 589, 55, 1, 0, 0, 0, 590, 588, 1, 0, 0,
		0, 591, 596, 3, 58, 29, 0, 592, 596, 3, 62, 31, 0, 593, 594, 5, 54, 0,
		0, 594, 596, 7, 20, 0, 0, 595, 591, 1, 0, 0, 0, 595, 592, 1, 0, 0, 0, 595,
		593, 1, 0, 0, 0, 596, 57, 1, 0, 0, 0, 597, 606, 5, 45, 0, 0, 598, 603,
		3, 60, 30, 0, 599, 600, 5, 51, 0, 0, 600, 602, 3, 60, 30, 0, 601, 599,
		1, 0, 0, 0, 602, 605, 1, 0, 0, 0, 603, 601, 1, 0, 0, 0, 603, 604, 1, 0,
		0, 0, 604, 607, 1, 0, 0, 0, 605, 603, 1, 0, 0, 0, 606, 598, 1, 0, 0, 0,
		606, 607, 1, 0, 0, 0, 607, 608, 1, 0, 0, 0, 608, 609, 5, 46, 0, 0, 609,
		59, 1, 0, 0, 0, 610, 613, 3, 48, 24, 0, 611, 612, 5, 56, 0, 0, 612, 614,
		3, 48, 24, 0, 613, 611, 1, 0, 0, 0, 613, 614, 1, 0, 0, 0, 614, 61, 1, 0,
		0, 0, 615, 616, 5, 47, 0, 0, 616, 629, 3, 48, 24, 0, 617, 620, 5, 93, 0,
		0, 618, 619, 5, 38, 0, 0, 619, 621, 3, 48, 24, 0, 620, 618, 1, 0, 0, 0,
		620, 621, 1, 0, 0, 0, 621, 630, 1, 0, 0, 0, 622, 623, 5, 51, 0, 0, 623,
		625, 3, 48, 24, 0, 624, 622, 1, 0, 0, 0, 625, 628, 1, 0, 0, 0, 626, 624,
		1, 0, 0, 0, 626, 627, 1, 0, 0, 0, 627, 630, 1, 0, 0, 0, 628, 626, 1, 0,
		0, 0, 629, 617, 1, 0, 0, 0, 629, 626, 1, 0, 0, 0, 630, 631, 1, 0, 0, 0,
		631, 632, 5, 48, 0, 0, 632, 63, 1, 0, 0, 0, 633, 649, 5, 47, 0, 0, 634,
		647, 3, 48, 24, 0, 635, 637, 3, 66, 33, 0, 636, 635, 1, 0, 0, 0, 637, 638,
		1, 0, 0, 0, 638, 636, 1, 0, 0, 0, 638, 639, 1, 0, 0, 0, 639, 648, 1, 0,
		0, 0, 640, 641, 5, 51, 0, 0, 641, 643, 3, 48, 24, 0, 642, 640, 1, 0, 0,
		0, 643, 646, 1, 0, 0, 0, 644, 642, 1, 0, 0, 0, 644, 645, 1, 0, 0, 0, 645,
		648, 1, 0, 0, 0, 646, 644, 1, 0, 0, 0, 647, 636, 1, 0, 0, 0, 647, 644,
		1, 0, 0, 0, 648, 650, 1, 0, 0, 0, 649, 634, 1, 0, 0, 0, 649, 650, 1, 0,
		0, 0, 650, 651, 1, 0, 0, 0, 651, 652, 5, 48, 0, 0, 652, 65, 1, 0, 0, 0,
		653, 654, 5, 6, 0, 0, 654, 659, 5, 76, 0, 0, 655, 656, 5, 51, 0, 0, 656,
		658, 5, 76, 0, 0, 657, 655, 1, 0, 0, 0, 658, 661, 1, 0, 0, 0, 659, 657,
		1, 0, 0, 0, 659, 660, 1, 0, 0, 0, 660, 662, 1, 0, 0, 0, 661, 659, 1, 0,
		0, 0, 662, 663, 5, 9, 0, 0, 663, 668, 3, 48, 24, 0, 664, 665, 5, 7, 0,
		0, 665, 667, 3, 48, 24, 0, 666, 664, 1, 0, 0, 0, 667, 670, 1, 0, 0, 0,
		668, 666, 1, 0, 0, 0, 668, 669, 1, 0, 0, 0, 669, 67, 1, 0, 0, 0, 670, 668,
		1, 0, 0, 0, 671, 688, 5, 49, 0, 0, 672, 685, 3, 70, 35, 0, 673, 675, 3,
		66, 33, 0, 674, 673, 1, 0, 0, 0, 675, 676, 1, 0, 0, 0, 676, 674, 1, 0,
		0, 0, 676, 677, 1, 0, 0, 0, 677, 686, 1, 0, 0, 0, 678, 679, 5, 51, 0, 0,
		679, 681, 3, 70, 35, 0, 680, 678, 1, 0, 0, 0, 681, 684, 1, 0, 0, 0, 682,
		680, 1, 0, 0, 0, 682, 683, 1, 0, 0, 0, 683, 686, 1, 0, 0, 0, 684, 682,
		1, 0, 0, 0, 685, 674, 1, 0, 0, 0, 685, 682, 1, 0, 0, 0, 686, 689, 1, 0,
		0, 0, 687, 689, 5, 52, 0, 0, 688, 672, 1, 0, 0, 0, 688, 687, 1, 0, 0, 0,
		688, 689, 1, 0, 0, 0, 689, 690, 1, 0, 0, 0, 690, 691, 5, 50, 0, 0, 691,
		69, 1, 0, 0, 0, 692, 700, 3, 48, 24, 0, 693, 696, 5, 93, 0, 0, 694, 695,
		5, 38, 0, 0, 695, 697, 3, 48, 24, 0, 696, 694, 1, 0, 0, 0, 696, 697, 1,
		0, 0, 0, 697, 701, 1, 0, 0, 0, 698, 699, 5, 52, 0, 0, 699, 701, 3, 48,
		24, 0, 700, 693, 1, 0, 0, 0, 700, 698, 1, 0, 0, 0, 700, 701, 1, 0, 0, 0,
		701, 71, 1, 0, 0, 0, 104, 73, 77, 81, 88, 92, 96, 102, 106, 110, 116, 120,
		124, 130, 134, 138, 144, 148, 152, 156, 162, 165, 171, 176, 183, 185, 193,
		202, 210, 227, 239, 244, 250, 255, 265, 268, 275, 284, 293, 302, 314, 320,
		329, 334, 338, 340, 342, 351, 356, 362, 366, 372, 381, 390, 396, 405, 408,
		410, 414, 420, 424, 429, 431, 439, 444, 451, 457, 472, 476, 482, 484, 491,
		497, 502, 506, 520, 524, 530, 537, 544, 549, 553, 564, 573, 583, 588, 595,
		603, 606, 613, 620, 626, 629, 638, 644, 647, 649, 659, 668, 676, 682, 685,
		688, 696, 700,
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
	BvaParserAS             = 18
	BvaParserAVOID          = 19
	BvaParserBREAK          = 20
	BvaParserCONTINUE       = 21
	BvaParserCOUNTERS       = 22
	BvaParserEVENTUALLY     = 23
	BvaParserEXISTS         = 24
	BvaParserFINAL          = 25
	BvaParserFORALL         = 26
	BvaParserFORMULA        = 27
	BvaParserFREEZE         = 28
	BvaParserINCLUDE        = 29
	BvaParserINIT           = 30
	BvaParserNET            = 31
	BvaParserNEXT           = 32
	BvaParserPARAM          = 33
	BvaParserPLACE          = 34
	BvaParserPROPERTY       = 35
	BvaParserRELEASE        = 36
	BvaParserSTATE          = 37
	BvaParserSTEP           = 38
	BvaParserSYSTEM         = 39
	BvaParserTHEN           = 40
	BvaParserTOPDOWN        = 41
	BvaParserUNTIL          = 42
	BvaParserWHEN           = 43
	BvaParserWHILE          = 44
	BvaParserLPAREN         = 45
	BvaParserRPAREN         = 46
	BvaParserLBRACKET       = 47
	BvaParserRBRACKET       = 48
	BvaParserLBRACE         = 49
	BvaParserRBRACE         = 50
	BvaParserCOMMA          = 51
	BvaParserCOLON          = 52
	BvaParserSEMICOLON      = 53
	BvaParserDOT            = 54
	BvaParserDOTS           = 55
	BvaParserASSIGN         = 56
	BvaParserUPDATE         = 57
	BvaParserYIELDS         = 58
	BvaParserARROW          = 59
	BvaParserIFF            = 60
	BvaParserEQ             = 61
	BvaParserNE             = 62
	BvaParserLT             = 63
	BvaParserLE             = 64
	BvaParserGT             = 65
	BvaParserGE             = 66
	BvaParserBANG           = 67
	BvaParserBAR            = 68
	BvaParserAMPERSAND      = 69
	BvaParserPLUS           = 70
	BvaParserMINUS          = 71
	BvaParserSTAR           = 72
	BvaParserSLASH          = 73
	BvaParserPERCENT        = 74
	BvaParserCARET          = 75
	BvaParserNAME           = 76
	BvaParserINT            = 77
	BvaParserSTRING         = 78
	BvaParserINTERPOLATION  = 79
	BvaParserNEWLINE        = 80
	BvaParserCOMMENT        = 81
	BvaParserSPACE          = 82
	BvaParserUNKNOWN        = 83
	BvaParserBLOCK          = 84
	BvaParserSYSTEM_BLOCK   = 85
	BvaParserFORMULA_BLOCK  = 86
	BvaParserPROPERTY_BLOCK = 87
	BvaParserNET_BLOCK      = 88
	BvaParserCHOICE         = 89
	BvaParserOTHERWISE      = 90
	BvaParserLAMBDA         = 91
	BvaParserTARGET         = 92
	BvaParserONWARDS        = 93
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
	BvaParserRULE_inclusion      = 10
	BvaParserRULE_node           = 11
	BvaParserRULE_netItem        = 12
	BvaParserRULE_arc            = 13
	BvaParserRULE_formulaItem    = 14
	BvaParserRULE_quantifier     = 15
	BvaParserRULE_variable       = 16
	BvaParserRULE_prop           = 17
	BvaParserRULE_literal        = 18
	BvaParserRULE_propertyItem   = 19
	BvaParserRULE_temporal       = 20
	BvaParserRULE_claim          = 21
	BvaParserRULE_modality       = 22
	BvaParserRULE_bound          = 23
	BvaParserRULE_expr           = 24
	BvaParserRULE_choiceOrLambda = 25
	BvaParserRULE_hole           = 26
	BvaParserRULE_operand        = 27
	BvaParserRULE_suffix         = 28
	BvaParserRULE_arguments      = 29
	BvaParserRULE_argument       = 30
	BvaParserRULE_indices        = 31
	BvaParserRULE_list           = 32
	BvaParserRULE_generator      = 33
	BvaParserRULE_set            = 34
	BvaParserRULE_element        = 35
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
	p.SetState(73)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&757050400423412) != 0) || ((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&6816707) != 0) {
		{
			p.SetState(72)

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

	for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
		{
			p.SetState(75)
			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(77)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&757050400423412) != 0) || ((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&6816707) != 0) {
			{
				p.SetState(76)

				var _x = p.Statement()

				localctx.(*ScriptContext)._statement = _x
			}
			localctx.(*ScriptContext).items = append(localctx.(*ScriptContext).items, localctx.(*ScriptContext)._statement)

		}

		p.SetState(83)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(84)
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

	p.SetState(156)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserBLOCK:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(86)
			p.Match(BvaParserBLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(88)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&757050400423412) != 0) || ((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&6816707) != 0) {
			{
				p.SetState(87)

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

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(90)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(92)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&757050400423412) != 0) || ((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&6816707) != 0) {
				{
					p.SetState(91)

					var _x = p.Statement()

					localctx.(*BlockContext)._statement = _x
				}
				localctx.(*BlockContext).items = append(localctx.(*BlockContext).items, localctx.(*BlockContext)._statement)

			}

			p.SetState(98)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(99)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserSYSTEM_BLOCK:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(100)
			p.Match(BvaParserSYSTEM_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&52924239125748) != 0) || ((int64((_la-76)) & ^0x3f) == 0 && ((int64(1)<<(_la-76))&65541) != 0) {
			{
				p.SetState(101)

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

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(104)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(106)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&52924239125748) != 0) || ((int64((_la-76)) & ^0x3f) == 0 && ((int64(1)<<(_la-76))&65541) != 0) {
				{
					p.SetState(105)

					var _x = p.SystemItem()

					localctx.(*BlockContext)._systemItem = _x
				}
				localctx.(*BlockContext).systemItems = append(localctx.(*BlockContext).systemItems, localctx.(*BlockContext)._systemItem)

			}

			p.SetState(112)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(113)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFORMULA_BLOCK:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(114)
			p.Match(BvaParserFORMULA_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(116)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&52776645257462) != 0) || ((int64((_la-67)) & ^0x3f) == 0 && ((int64(1)<<(_la-67))&33554945) != 0) {
			{
				p.SetState(115)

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

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(118)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(120)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&52776645257462) != 0) || ((int64((_la-67)) & ^0x3f) == 0 && ((int64(1)<<(_la-67))&33554945) != 0) {
				{
					p.SetState(119)

					var _x = p.FormulaItem()

					localctx.(*BlockContext)._formulaItem = _x
				}
				localctx.(*BlockContext).formulaItems = append(localctx.(*BlockContext).formulaItems, localctx.(*BlockContext)._formulaItem)

			}

			p.SetState(126)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(127)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserPROPERTY_BLOCK:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(128)
			p.Match(BvaParserPROPERTY_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(130)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&52781133298934) != 0) || ((int64((_la-67)) & ^0x3f) == 0 && ((int64(1)<<(_la-67))&33556993) != 0) {
			{
				p.SetState(129)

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

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(132)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(134)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&52781133298934) != 0) || ((int64((_la-67)) & ^0x3f) == 0 && ((int64(1)<<(_la-67))&33556993) != 0) {
				{
					p.SetState(133)

					var _x = p.PropertyItem()

					localctx.(*BlockContext)._propertyItem = _x
				}
				localctx.(*BlockContext).propertyItems = append(localctx.(*BlockContext).propertyItems, localctx.(*BlockContext)._propertyItem)

			}

			p.SetState(140)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(141)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserNET_BLOCK:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(142)
			p.Match(BvaParserNET_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(144)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&52795351833844) != 0) || ((int64((_la-76)) & ^0x3f) == 0 && ((int64(1)<<(_la-76))&65541) != 0) {
			{
				p.SetState(143)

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

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(146)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(148)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&52795351833844) != 0) || ((int64((_la-76)) & ^0x3f) == 0 && ((int64(1)<<(_la-76))&65541) != 0) {
				{
					p.SetState(147)

					var _x = p.NetItem()

					localctx.(*BlockContext)._netItem = _x
				}
				localctx.(*BlockContext).netItems = append(localctx.(*BlockContext).netItems, localctx.(*BlockContext)._netItem)

			}

			p.SetState(154)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(155)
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

	p.SetState(185)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(158)

			var _x = p.Control()

			localctx.(*StatementContext).shared = _x
		}

	case BvaParserSYSTEM:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(159)

			var _m = p.Match(BvaParserSYSTEM)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(160)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(162)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLPAREN {
			{
				p.SetState(161)

				var _x = p.Parameters()

				localctx.(*StatementContext).params = _x
			}

		}
		p.SetState(165)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserTOPDOWN {
			{
				p.SetState(164)

				var _m = p.Match(BvaParserTOPDOWN)

				localctx.(*StatementContext).topdown = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(167)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserFORMULA, BvaParserNET, BvaParserPROPERTY:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(168)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*StatementContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&36641439744) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*StatementContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(169)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(171)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLPAREN {
			{
				p.SetState(170)

				var _x = p.Parameters()

				localctx.(*StatementContext).params = _x
			}

		}
		{
			p.SetState(173)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserRETURN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(174)

			var _m = p.Match(BvaParserRETURN)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(176)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&738871813944336) != 0) || ((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&2622403) != 0) {
			{
				p.SetState(175)

				var _x = p.Expr()

				localctx.(*StatementContext).value = _x
			}

		}

	case BvaParserIMPORT:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(178)

			var _m = p.Match(BvaParserIMPORT)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(179)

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
			p.SetState(180)

			var _x = p.Expr()

			localctx.(*StatementContext).target = _x
		}
		p.SetState(183)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN || _la == BvaParserUPDATE {
			{
				p.SetState(181)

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
				p.SetState(182)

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

	p.SetState(244)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(187)

			var _m = p.Match(BvaParserLET)

			localctx.(*ControlContext).keyword = _m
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

		for _la == BvaParserCOMMA {
			{
				p.SetState(189)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(190)

				var _m = p.Match(BvaParserNAME)

				localctx.(*ControlContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*ControlContext).names = append(localctx.(*ControlContext).names, localctx.(*ControlContext)._NAME)

			p.SetState(195)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(196)
			p.Match(BvaParserASSIGN)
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

	case BvaParserASSERT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(198)

			var _m = p.Match(BvaParserASSERT)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(199)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		p.SetState(202)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserCOMMA {
			{
				p.SetState(200)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(201)

				var _x = p.Expr()

				localctx.(*ControlContext).message = _x
			}

		}

	case BvaParserFOR:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(204)

			var _m = p.Match(BvaParserFOR)

			localctx.(*ControlContext).keyword = _m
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

		for _la == BvaParserCOMMA {
			{
				p.SetState(206)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(207)

				var _m = p.Match(BvaParserNAME)

				localctx.(*ControlContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*ControlContext).names = append(localctx.(*ControlContext).names, localctx.(*ControlContext)._NAME)

			p.SetState(212)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(213)
			p.Match(BvaParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(214)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(215)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}

	case BvaParserWHILE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(217)

			var _m = p.Match(BvaParserWHILE)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(218)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(219)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}

	case BvaParserIF:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(221)

			var _m = p.Match(BvaParserIF)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(222)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(223)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}
		p.SetState(227)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserELSE {
			{
				p.SetState(224)

				var _x = p.Alternative()

				localctx.(*ControlContext)._alternative = _x
			}
			localctx.(*ControlContext).alternatives = append(localctx.(*ControlContext).alternatives, localctx.(*ControlContext)._alternative)

			p.SetState(229)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserBREAK:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(230)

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
			p.SetState(231)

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
			p.SetState(232)

			var _m = p.Match(BvaParserFN)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(233)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ControlContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(234)

			var _x = p.Function()

			localctx.(*ControlContext).definition = _x
		}

	case BvaParserTARGET:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(235)

			var _m = p.Match(BvaParserTARGET)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(239)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&18190320369926144) != 0 {
			{
				p.SetState(236)

				var _x = p.Suffix()

				localctx.(*ControlContext)._suffix = _x
			}
			localctx.(*ControlContext).suffixes = append(localctx.(*ControlContext).suffixes, localctx.(*ControlContext)._suffix)

			p.SetState(241)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(242)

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
			p.SetState(243)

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
		p.SetState(246)

		var _x = p.Parameters()

		localctx.(*FunctionContext).params = _x
	}
	p.SetState(250)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserYIELDS:
		{
			p.SetState(247)
			p.Match(BvaParserYIELDS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(248)

			var _x = p.Expr()

			localctx.(*FunctionContext).value = _x
		}

	case BvaParserBLOCK, BvaParserSYSTEM_BLOCK, BvaParserFORMULA_BLOCK, BvaParserPROPERTY_BLOCK, BvaParserNET_BLOCK:
		{
			p.SetState(249)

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
		p.SetState(252)
		p.Match(BvaParserELSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(255)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserIF {
		{
			p.SetState(253)
			p.Match(BvaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(254)

			var _x = p.Expr()

			localctx.(*AlternativeContext).condition = _x
		}

	}
	{
		p.SetState(257)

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
		p.SetState(259)
		p.Match(BvaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(268)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserNAME {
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

		for _la == BvaParserCOMMA {
			{
				p.SetState(261)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(262)

				var _x = p.Parameter()

				localctx.(*ParametersContext)._parameter = _x
			}
			localctx.(*ParametersContext).items = append(localctx.(*ParametersContext).items, localctx.(*ParametersContext)._parameter)

			p.SetState(267)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(270)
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
		p.SetState(272)

		var _m = p.Match(BvaParserNAME)

		localctx.(*ParameterContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(275)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserASSIGN {
		{
			p.SetState(273)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(274)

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

	// GetIncluded returns the included rule contexts.
	GetIncluded() IInclusionContext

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

	// SetIncluded sets the included rule contexts.
	SetIncluded(IInclusionContext)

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
	Inclusion() IInclusionContext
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
	included   IInclusionContext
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

func (s *SystemItemContext) GetIncluded() IInclusionContext { return s.included }

func (s *SystemItemContext) GetHead() INodeContext { return s.head }

func (s *SystemItemContext) GetCall() IArgumentsContext { return s.call }

func (s *SystemItemContext) GetAfterLabel() INodeContext { return s.afterLabel }

func (s *SystemItemContext) GetTests() IExprContext { return s.tests }

func (s *SystemItemContext) SetShared(v IControlContext) { s.shared = v }

func (s *SystemItemContext) Set_config(v IConfigContext) { s._config = v }

func (s *SystemItemContext) Set_node(v INodeContext) { s._node = v }

func (s *SystemItemContext) SetValue(v IExprContext) { s.value = v }

func (s *SystemItemContext) SetIncluded(v IInclusionContext) { s.included = v }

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

func (s *SystemItemContext) Inclusion() IInclusionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInclusionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInclusionContext)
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

	p.SetState(342)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(277)

			var _x = p.Control()

			localctx.(*SystemItemContext).shared = _x
		}

	case BvaParserAVOID, BvaParserFINAL, BvaParserINIT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(278)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SystemItemContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1107820544) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SystemItemContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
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

		for _la == BvaParserCOMMA {
			{
				p.SetState(280)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(281)

				var _x = p.Config()

				localctx.(*SystemItemContext)._config = _x
			}
			localctx.(*SystemItemContext).configs = append(localctx.(*SystemItemContext).configs, localctx.(*SystemItemContext)._config)

			p.SetState(286)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserSTATE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(287)

			var _m = p.Match(BvaParserSTATE)

			localctx.(*SystemItemContext).keyword = _m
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

		for _la == BvaParserCOMMA {
			{
				p.SetState(289)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(290)

				var _x = p.Node()

				localctx.(*SystemItemContext)._node = _x
			}
			localctx.(*SystemItemContext).nodes = append(localctx.(*SystemItemContext).nodes, localctx.(*SystemItemContext)._node)

			p.SetState(295)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserPARAM:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(296)

			var _m = p.Match(BvaParserPARAM)

			localctx.(*SystemItemContext).keyword = _m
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

		for _la == BvaParserCOMMA {
			{
				p.SetState(298)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(299)

				var _m = p.Match(BvaParserNAME)

				localctx.(*SystemItemContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*SystemItemContext).names = append(localctx.(*SystemItemContext).names, localctx.(*SystemItemContext)._NAME)

			p.SetState(304)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserCOUNTERS:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(305)

			var _m = p.Match(BvaParserCOUNTERS)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(306)

			var _x = p.Expr()

			localctx.(*SystemItemContext).value = _x
		}

	case BvaParserINCLUDE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(307)

			var _x = p.Inclusion()

			localctx.(*SystemItemContext).included = _x
		}

	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserLPAREN, BvaParserNAME, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(308)

			var _x = p.Node()

			localctx.(*SystemItemContext).head = _x
		}
		p.SetState(340)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserASSIGN:
			{
				p.SetState(309)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(310)

				var _x = p.Expr()

				localctx.(*SystemItemContext).value = _x
			}

		case BvaParserLPAREN:
			{
				p.SetState(311)

				var _x = p.Arguments()

				localctx.(*SystemItemContext).call = _x
			}

		case BvaParserCOMMA, BvaParserCOLON, BvaParserARROW:
			p.SetState(314)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserCOLON {
				{
					p.SetState(312)
					p.Match(BvaParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(313)

					var _x = p.Node()

					localctx.(*SystemItemContext).afterLabel = _x
				}

			}
			p.SetState(320)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(316)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(317)

					var _x = p.Node()

					localctx.(*SystemItemContext)._node = _x
				}
				localctx.(*SystemItemContext).left = append(localctx.(*SystemItemContext).left, localctx.(*SystemItemContext)._node)

				p.SetState(322)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(323)
				p.Match(BvaParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(324)

				var _x = p.Node()

				localctx.(*SystemItemContext)._node = _x
			}
			localctx.(*SystemItemContext).right = append(localctx.(*SystemItemContext).right, localctx.(*SystemItemContext)._node)
			p.SetState(329)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(325)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(326)

					var _x = p.Node()

					localctx.(*SystemItemContext)._node = _x
				}
				localctx.(*SystemItemContext).right = append(localctx.(*SystemItemContext).right, localctx.(*SystemItemContext)._node)

				p.SetState(331)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(334)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserCOLON {
				{
					p.SetState(332)
					p.Match(BvaParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(333)

					var _x = p.Expr()

					localctx.(*SystemItemContext).value = _x
				}

			}
			p.SetState(338)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserWHEN {
				{
					p.SetState(336)
					p.Match(BvaParserWHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(337)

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
		p.SetState(344)

		var _x = p.Node()

		localctx.(*ConfigContext).state = _x
	}
	p.SetState(356)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLPAREN {
		{
			p.SetState(345)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(346)

			var _x = p.Expr()

			localctx.(*ConfigContext)._expr = _x
		}
		localctx.(*ConfigContext).values = append(localctx.(*ConfigContext).values, localctx.(*ConfigContext)._expr)
		p.SetState(351)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(347)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(348)

				var _x = p.Expr()

				localctx.(*ConfigContext)._expr = _x
			}
			localctx.(*ConfigContext).values = append(localctx.(*ConfigContext).values, localctx.(*ConfigContext)._expr)

			p.SetState(353)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(354)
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

// IInclusionContext is an interface to support dynamic dispatch.
type IInclusionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetPrefix returns the prefix rule contexts.
	GetPrefix() INodeContext

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetPrefix sets the prefix rule contexts.
	SetPrefix(INodeContext)

	// Getter signatures
	INCLUDE() antlr.TerminalNode
	Expr() IExprContext
	AS() antlr.TerminalNode
	Node() INodeContext

	// IsInclusionContext differentiates from other interfaces.
	IsInclusionContext()
}

type InclusionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	value  IExprContext
	prefix INodeContext
}

func NewEmptyInclusionContext() *InclusionContext {
	var p = new(InclusionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_inclusion
	return p
}

func InitEmptyInclusionContext(p *InclusionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = BvaParserRULE_inclusion
}

func (*InclusionContext) IsInclusionContext() {}

func NewInclusionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InclusionContext {
	var p = new(InclusionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = BvaParserRULE_inclusion

	return p
}

func (s *InclusionContext) GetParser() antlr.Parser { return s.parser }

func (s *InclusionContext) GetValue() IExprContext { return s.value }

func (s *InclusionContext) GetPrefix() INodeContext { return s.prefix }

func (s *InclusionContext) SetValue(v IExprContext) { s.value = v }

func (s *InclusionContext) SetPrefix(v INodeContext) { s.prefix = v }

func (s *InclusionContext) INCLUDE() antlr.TerminalNode {
	return s.GetToken(BvaParserINCLUDE, 0)
}

func (s *InclusionContext) Expr() IExprContext {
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

func (s *InclusionContext) AS() antlr.TerminalNode {
	return s.GetToken(BvaParserAS, 0)
}

func (s *InclusionContext) Node() INodeContext {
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

func (s *InclusionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InclusionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Inclusion() (localctx IInclusionContext) {
	localctx = NewInclusionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, BvaParserRULE_inclusion)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(358)
		p.Match(BvaParserINCLUDE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(359)

		var _x = p.Expr()

		localctx.(*InclusionContext).value = _x
	}
	p.SetState(362)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserAS {
		{
			p.SetState(360)
			p.Match(BvaParserAS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(361)

			var _x = p.Node()

			localctx.(*InclusionContext).prefix = _x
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

	// GetComputed returns the computed rule contexts.
	GetComputed() IExprContext

	// SetIndex sets the index rule contexts.
	SetIndex(IIndicesContext)

	// SetComputed sets the computed rule contexts.
	SetComputed(IExprContext)

	// Getter signatures
	NAME() antlr.TerminalNode
	STRING() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NONE() antlr.TerminalNode
	INF() antlr.TerminalNode
	Indices() IIndicesContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Expr() IExprContext

	// IsNodeContext differentiates from other interfaces.
	IsNodeContext()
}

type NodeContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	name     antlr.Token
	index    IIndicesContext
	computed IExprContext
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

func (s *NodeContext) GetComputed() IExprContext { return s.computed }

func (s *NodeContext) SetIndex(v IIndicesContext) { s.index = v }

func (s *NodeContext) SetComputed(v IExprContext) { s.computed = v }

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

func (s *NodeContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserLPAREN, 0)
}

func (s *NodeContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(BvaParserRPAREN, 0)
}

func (s *NodeContext) Expr() IExprContext {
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

func (s *NodeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NodeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Node() (localctx INodeContext) {
	localctx = NewNodeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, BvaParserRULE_node)
	var _la int

	p.SetState(372)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(364)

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
		p.SetState(366)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLBRACKET {
			{
				p.SetState(365)

				var _x = p.Indices()

				localctx.(*NodeContext).index = _x
			}

		}

	case BvaParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(368)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(369)

			var _x = p.Expr()

			localctx.(*NodeContext).computed = _x
		}
		{
			p.SetState(370)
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

	// GetIncluded returns the included rule contexts.
	GetIncluded() IInclusionContext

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

	// SetIncluded sets the included rule contexts.
	SetIncluded(IInclusionContext)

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
	Inclusion() IInclusionContext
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
	included   IInclusionContext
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

func (s *NetItemContext) GetIncluded() IInclusionContext { return s.included }

func (s *NetItemContext) GetHead() IArcContext { return s.head }

func (s *NetItemContext) GetValue() IExprContext { return s.value }

func (s *NetItemContext) GetAfterLabel() IArcContext { return s.afterLabel }

func (s *NetItemContext) SetShared(v IControlContext) { s.shared = v }

func (s *NetItemContext) Set_arc(v IArcContext) { s._arc = v }

func (s *NetItemContext) SetIncluded(v IInclusionContext) { s.included = v }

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

func (s *NetItemContext) Inclusion() IInclusionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInclusionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInclusionContext)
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
	p.EnterRule(localctx, 24, BvaParserRULE_netItem)
	var _la int

	p.SetState(410)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(374)

			var _x = p.Control()

			localctx.(*NetItemContext).shared = _x
		}

	case BvaParserINIT, BvaParserPLACE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(375)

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
			p.SetState(376)

			var _x = p.Arc()

			localctx.(*NetItemContext)._arc = _x
		}
		localctx.(*NetItemContext).arcs = append(localctx.(*NetItemContext).arcs, localctx.(*NetItemContext)._arc)
		p.SetState(381)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(377)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(378)

				var _x = p.Arc()

				localctx.(*NetItemContext)._arc = _x
			}
			localctx.(*NetItemContext).arcs = append(localctx.(*NetItemContext).arcs, localctx.(*NetItemContext)._arc)

			p.SetState(383)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserINCLUDE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(384)

			var _x = p.Inclusion()

			localctx.(*NetItemContext).included = _x
		}

	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserLPAREN, BvaParserNAME, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(385)

			var _x = p.Arc()

			localctx.(*NetItemContext).head = _x
		}
		p.SetState(408)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case BvaParserASSIGN:
			{
				p.SetState(386)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(387)

				var _x = p.Expr()

				localctx.(*NetItemContext).value = _x
			}

		case BvaParserCOMMA, BvaParserCOLON, BvaParserARROW:
			p.SetState(390)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserCOLON {
				{
					p.SetState(388)
					p.Match(BvaParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(389)

					var _x = p.Arc()

					localctx.(*NetItemContext).afterLabel = _x
				}

			}
			p.SetState(396)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(392)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(393)

					var _x = p.Arc()

					localctx.(*NetItemContext)._arc = _x
				}
				localctx.(*NetItemContext).left = append(localctx.(*NetItemContext).left, localctx.(*NetItemContext)._arc)

				p.SetState(398)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(399)
				p.Match(BvaParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(400)

				var _x = p.Arc()

				localctx.(*NetItemContext)._arc = _x
			}
			localctx.(*NetItemContext).right = append(localctx.(*NetItemContext).right, localctx.(*NetItemContext)._arc)
			p.SetState(405)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(401)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(402)

					var _x = p.Arc()

					localctx.(*NetItemContext)._arc = _x
				}
				localctx.(*NetItemContext).right = append(localctx.(*NetItemContext).right, localctx.(*NetItemContext)._arc)

				p.SetState(407)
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
	p.EnterRule(localctx, 26, BvaParserRULE_arc)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(412)

		var _x = p.Node()

		localctx.(*ArcContext).place = _x
	}
	p.SetState(414)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLPAREN {
		{
			p.SetState(413)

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
	p.EnterRule(localctx, 28, BvaParserRULE_formulaItem)
	var _la int

	p.SetState(431)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(416)

			var _x = p.Control()

			localctx.(*FormulaItemContext).shared = _x
		}

	case BvaParserEXISTS, BvaParserFORALL:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(418)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserEXISTS || _la == BvaParserFORALL {
			{
				p.SetState(417)

				var _x = p.Quantifier()

				localctx.(*FormulaItemContext)._quantifier = _x
			}
			localctx.(*FormulaItemContext).quantifiers = append(localctx.(*FormulaItemContext).quantifiers, localctx.(*FormulaItemContext)._quantifier)

			p.SetState(420)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(424)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserCOLON || _la == BvaParserDOT {
			{
				p.SetState(422)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserCOLON || _la == BvaParserDOT) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(423)

				var _x = p.Prop()

				localctx.(*FormulaItemContext).body = _x
			}

		}

	case BvaParserAND, BvaParserFALSE, BvaParserNOT, BvaParserOR, BvaParserTRUE, BvaParserLPAREN, BvaParserBANG, BvaParserNAME:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(426)

			var _x = p.Prop()

			localctx.(*FormulaItemContext).body = _x
		}
		p.SetState(429)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(427)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(428)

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
	p.EnterRule(localctx, 30, BvaParserRULE_quantifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(433)
		_la = p.GetTokenStream().LA(1)

		if !(_la == BvaParserEXISTS || _la == BvaParserFORALL) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(434)

		var _x = p.Variable()

		localctx.(*QuantifierContext)._variable = _x
	}
	localctx.(*QuantifierContext).vars = append(localctx.(*QuantifierContext).vars, localctx.(*QuantifierContext)._variable)
	p.SetState(439)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserCOMMA {
		{
			p.SetState(435)
			p.Match(BvaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(436)

			var _x = p.Variable()

			localctx.(*QuantifierContext)._variable = _x
		}
		localctx.(*QuantifierContext).vars = append(localctx.(*QuantifierContext).vars, localctx.(*QuantifierContext)._variable)

		p.SetState(441)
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
	p.EnterRule(localctx, 32, BvaParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(442)

		var _m = p.Match(BvaParserNAME)

		localctx.(*VariableContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(444)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLBRACKET {
		{
			p.SetState(443)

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

	// GetS68 returns the s68 token.
	GetS68() antlr.Token

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// GetS69 returns the s69 token.
	GetS69() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// Get_tset1090 returns the _tset1090 token.
	Get_tset1090() antlr.Token

	// Set_IFF sets the _IFF token.
	Set_IFF(antlr.Token)

	// Set_ARROW sets the _ARROW token.
	Set_ARROW(antlr.Token)

	// SetS68 sets the s68 token.
	SetS68(antlr.Token)

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// SetS69 sets the s69 token.
	SetS69(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// Set_tset1090 sets the _tset1090 token.
	Set_tset1090(antlr.Token)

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
	s68       antlr.Token
	_OR       antlr.Token
	s69       antlr.Token
	_AND      antlr.Token
	_tset1090 antlr.Token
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

func (s *PropContext) GetS68() antlr.Token { return s.s68 }

func (s *PropContext) Get_OR() antlr.Token { return s._OR }

func (s *PropContext) GetS69() antlr.Token { return s.s69 }

func (s *PropContext) Get_AND() antlr.Token { return s._AND }

func (s *PropContext) Get_tset1090() antlr.Token { return s._tset1090 }

func (s *PropContext) Set_IFF(v antlr.Token) { s._IFF = v }

func (s *PropContext) Set_ARROW(v antlr.Token) { s._ARROW = v }

func (s *PropContext) SetS68(v antlr.Token) { s.s68 = v }

func (s *PropContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *PropContext) SetS69(v antlr.Token) { s.s69 = v }

func (s *PropContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *PropContext) Set_tset1090(v antlr.Token) { s._tset1090 = v }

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
	p.EnterRule(localctx, 34, BvaParserRULE_prop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(446)

		var _x = p.Literal()

		localctx.(*PropContext).first = _x
	}
	p.SetState(451)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1729382256910286850) != 0) || _la == BvaParserBAR || _la == BvaParserAMPERSAND {
		{
			p.SetState(447)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PropContext)._tset1090 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1729382256910286850) != 0) || _la == BvaParserBAR || _la == BvaParserAMPERSAND) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PropContext)._tset1090 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*PropContext).ops = append(localctx.(*PropContext).ops, localctx.(*PropContext)._tset1090)
		{
			p.SetState(448)

			var _x = p.Literal()

			localctx.(*PropContext)._literal = _x
		}
		localctx.(*PropContext).rest = append(localctx.(*PropContext).rest, localctx.(*PropContext)._literal)

		p.SetState(453)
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

	// GetS67 returns the s67 token.
	GetS67() antlr.Token

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// Get_tset1128 returns the _tset1128 token.
	Get_tset1128() antlr.Token

	// GetConstant returns the constant token.
	GetConstant() antlr.Token

	// GetJunction returns the junction token.
	GetJunction() antlr.Token

	// SetS67 sets the s67 token.
	SetS67(antlr.Token)

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// Set_tset1128 sets the _tset1128 token.
	Set_tset1128(antlr.Token)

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
	s67        antlr.Token
	negations  []antlr.Token
	_NOT       antlr.Token
	_tset1128  antlr.Token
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

func (s *LiteralContext) GetS67() antlr.Token { return s.s67 }

func (s *LiteralContext) Get_NOT() antlr.Token { return s._NOT }

func (s *LiteralContext) Get_tset1128() antlr.Token { return s._tset1128 }

func (s *LiteralContext) GetConstant() antlr.Token { return s.constant }

func (s *LiteralContext) GetJunction() antlr.Token { return s.junction }

func (s *LiteralContext) SetS67(v antlr.Token) { s.s67 = v }

func (s *LiteralContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *LiteralContext) Set_tset1128(v antlr.Token) { s._tset1128 = v }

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
	p.EnterRule(localctx, 36, BvaParserRULE_literal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(457)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserNOT || _la == BvaParserBANG {
		{
			p.SetState(454)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext)._tset1128 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserNOT || _la == BvaParserBANG) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext)._tset1128 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*LiteralContext).negations = append(localctx.(*LiteralContext).negations, localctx.(*LiteralContext)._tset1128)

		p.SetState(459)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(476)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserNAME:
		{
			p.SetState(460)

			var _x = p.Variable()

			localctx.(*LiteralContext).atom = _x
		}

	case BvaParserFALSE, BvaParserTRUE:
		{
			p.SetState(461)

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
			p.SetState(462)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(463)

			var _x = p.Prop()

			localctx.(*LiteralContext).inner = _x
		}
		{
			p.SetState(464)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserAND, BvaParserOR:
		{
			p.SetState(466)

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
			p.SetState(467)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(468)

			var _x = p.Prop()

			localctx.(*LiteralContext).inner = _x
		}
		p.SetState(470)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserFOR {
			{
				p.SetState(469)

				var _x = p.Generator()

				localctx.(*LiteralContext)._generator = _x
			}
			localctx.(*LiteralContext).generators = append(localctx.(*LiteralContext).generators, localctx.(*LiteralContext)._generator)

			p.SetState(472)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(474)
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
	p.EnterRule(localctx, 38, BvaParserRULE_propertyItem)
	var _la int

	p.SetState(484)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFN, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE, BvaParserWHILE, BvaParserTARGET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(478)

			var _x = p.Control()

			localctx.(*PropertyItemContext).shared = _x
		}

	case BvaParserAND, BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserOR, BvaParserTRUE, BvaParserALWAYS, BvaParserEVENTUALLY, BvaParserFREEZE, BvaParserNEXT, BvaParserLPAREN, BvaParserBANG, BvaParserNAME, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(479)

			var _x = p.Temporal()

			localctx.(*PropertyItemContext).body = _x
		}
		p.SetState(482)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(480)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(481)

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

	// GetS68 returns the s68 token.
	GetS68() antlr.Token

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// GetS69 returns the s69 token.
	GetS69() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// GetS42 returns the s42 token.
	GetS42() antlr.Token

	// GetS36 returns the s36 token.
	GetS36() antlr.Token

	// Get_tset1236 returns the _tset1236 token.
	Get_tset1236() antlr.Token

	// Set_IFF sets the _IFF token.
	Set_IFF(antlr.Token)

	// Set_ARROW sets the _ARROW token.
	Set_ARROW(antlr.Token)

	// SetS68 sets the s68 token.
	SetS68(antlr.Token)

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// SetS69 sets the s69 token.
	SetS69(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// SetS42 sets the s42 token.
	SetS42(antlr.Token)

	// SetS36 sets the s36 token.
	SetS36(antlr.Token)

	// Set_tset1236 sets the _tset1236 token.
	Set_tset1236(antlr.Token)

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
	s68       antlr.Token
	_OR       antlr.Token
	s69       antlr.Token
	_AND      antlr.Token
	s42       antlr.Token
	s36       antlr.Token
	_tset1236 antlr.Token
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

func (s *TemporalContext) GetS68() antlr.Token { return s.s68 }

func (s *TemporalContext) Get_OR() antlr.Token { return s._OR }

func (s *TemporalContext) GetS69() antlr.Token { return s.s69 }

func (s *TemporalContext) Get_AND() antlr.Token { return s._AND }

func (s *TemporalContext) GetS42() antlr.Token { return s.s42 }

func (s *TemporalContext) GetS36() antlr.Token { return s.s36 }

func (s *TemporalContext) Get_tset1236() antlr.Token { return s._tset1236 }

func (s *TemporalContext) Set_IFF(v antlr.Token) { s._IFF = v }

func (s *TemporalContext) Set_ARROW(v antlr.Token) { s._ARROW = v }

func (s *TemporalContext) SetS68(v antlr.Token) { s.s68 = v }

func (s *TemporalContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *TemporalContext) SetS69(v antlr.Token) { s.s69 = v }

func (s *TemporalContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *TemporalContext) SetS42(v antlr.Token) { s.s42 = v }

func (s *TemporalContext) SetS36(v antlr.Token) { s.s36 = v }

func (s *TemporalContext) Set_tset1236(v antlr.Token) { s._tset1236 = v }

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
	p.EnterRule(localctx, 40, BvaParserRULE_temporal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(486)

		var _x = p.Claim()

		localctx.(*TemporalContext).first = _x
	}
	p.SetState(491)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1729386723676274690) != 0) || _la == BvaParserBAR || _la == BvaParserAMPERSAND {
		{
			p.SetState(487)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TemporalContext)._tset1236 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1729386723676274690) != 0) || _la == BvaParserBAR || _la == BvaParserAMPERSAND) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TemporalContext)._tset1236 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*TemporalContext).ops = append(localctx.(*TemporalContext).ops, localctx.(*TemporalContext)._tset1236)
		{
			p.SetState(488)

			var _x = p.Claim()

			localctx.(*TemporalContext)._claim = _x
		}
		localctx.(*TemporalContext).rest = append(localctx.(*TemporalContext).rest, localctx.(*TemporalContext)._claim)

		p.SetState(493)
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
	p.EnterRule(localctx, 42, BvaParserRULE_claim)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(497)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&18014398510040081) != 0 {
		{
			p.SetState(494)

			var _x = p.Modality()

			localctx.(*ClaimContext)._modality = _x
		}
		localctx.(*ClaimContext).prefixes = append(localctx.(*ClaimContext).prefixes, localctx.(*ClaimContext)._modality)

		p.SetState(499)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(524)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserINF, BvaParserNONE, BvaParserNAME:
		{
			p.SetState(500)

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
		p.SetState(502)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLBRACKET {
			{
				p.SetState(501)

				var _x = p.Indices()

				localctx.(*ClaimContext).index = _x
			}

		}
		p.SetState(506)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-61)) & ^0x3f) == 0 && ((int64(1)<<(_la-61))&63) != 0 {
			{
				p.SetState(504)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*ClaimContext).comparison = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64((_la-61)) & ^0x3f) == 0 && ((int64(1)<<(_la-61))&63) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*ClaimContext).comparison = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(505)

				var _x = p.Bound()

				localctx.(*ClaimContext).value = _x
			}

		}

	case BvaParserSTRING:
		{
			p.SetState(508)

			var _m = p.Match(BvaParserSTRING)

			localctx.(*ClaimContext).quoted = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFALSE, BvaParserTRUE:
		{
			p.SetState(509)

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
			p.SetState(510)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(511)

			var _x = p.Temporal()

			localctx.(*ClaimContext).inner = _x
		}
		{
			p.SetState(512)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserAND, BvaParserOR:
		{
			p.SetState(514)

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
			p.SetState(515)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(516)

			var _x = p.Temporal()

			localctx.(*ClaimContext).inner = _x
		}
		p.SetState(518)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserFOR {
			{
				p.SetState(517)

				var _x = p.Generator()

				localctx.(*ClaimContext)._generator = _x
			}
			localctx.(*ClaimContext).generators = append(localctx.(*ClaimContext).generators, localctx.(*ClaimContext)._generator)

			p.SetState(520)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(522)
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
	p.EnterRule(localctx, 44, BvaParserRULE_modality)
	var _la int

	p.SetState(530)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserNOT, BvaParserALWAYS, BvaParserEVENTUALLY, BvaParserNEXT, BvaParserBANG:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(526)
			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&18014398510007313) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserFREEZE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(527)
			p.Match(BvaParserFREEZE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(528)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ModalityContext).register = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(529)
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

	// GetS70 returns the s70 token.
	GetS70() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// GetS72 returns the s72 token.
	GetS72() antlr.Token

	// GetS73 returns the s73 token.
	GetS73() antlr.Token

	// GetS74 returns the s74 token.
	GetS74() antlr.Token

	// GetS75 returns the s75 token.
	GetS75() antlr.Token

	// Get_tset1445 returns the _tset1445 token.
	Get_tset1445() antlr.Token

	// SetS70 sets the s70 token.
	SetS70(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// SetS72 sets the s72 token.
	SetS72(antlr.Token)

	// SetS73 sets the s73 token.
	SetS73(antlr.Token)

	// SetS74 sets the s74 token.
	SetS74(antlr.Token)

	// SetS75 sets the s75 token.
	SetS75(antlr.Token)

	// Set_tset1445 sets the _tset1445 token.
	Set_tset1445(antlr.Token)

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
	s70       antlr.Token
	ops       []antlr.Token
	_MINUS    antlr.Token
	s72       antlr.Token
	s73       antlr.Token
	s74       antlr.Token
	s75       antlr.Token
	_tset1445 antlr.Token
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

func (s *BoundContext) GetS70() antlr.Token { return s.s70 }

func (s *BoundContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *BoundContext) GetS72() antlr.Token { return s.s72 }

func (s *BoundContext) GetS73() antlr.Token { return s.s73 }

func (s *BoundContext) GetS74() antlr.Token { return s.s74 }

func (s *BoundContext) GetS75() antlr.Token { return s.s75 }

func (s *BoundContext) Get_tset1445() antlr.Token { return s._tset1445 }

func (s *BoundContext) SetS70(v antlr.Token) { s.s70 = v }

func (s *BoundContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *BoundContext) SetS72(v antlr.Token) { s.s72 = v }

func (s *BoundContext) SetS73(v antlr.Token) { s.s73 = v }

func (s *BoundContext) SetS74(v antlr.Token) { s.s74 = v }

func (s *BoundContext) SetS75(v antlr.Token) { s.s75 = v }

func (s *BoundContext) Set_tset1445(v antlr.Token) { s._tset1445 = v }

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
	p.EnterRule(localctx, 46, BvaParserRULE_bound)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(532)

		var _x = p.Operand()

		localctx.(*BoundContext).first = _x
	}
	p.SetState(537)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&63) != 0 {
		{
			p.SetState(533)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*BoundContext)._tset1445 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&63) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*BoundContext)._tset1445 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*BoundContext).ops = append(localctx.(*BoundContext).ops, localctx.(*BoundContext)._tset1445)
		{
			p.SetState(534)

			var _x = p.Operand()

			localctx.(*BoundContext)._operand = _x
		}
		localctx.(*BoundContext).rest = append(localctx.(*BoundContext).rest, localctx.(*BoundContext)._operand)

		p.SetState(539)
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

	// GetS61 returns the s61 token.
	GetS61() antlr.Token

	// Get_NE returns the _NE token.
	Get_NE() antlr.Token

	// GetS63 returns the s63 token.
	GetS63() antlr.Token

	// Get_LE returns the _LE token.
	Get_LE() antlr.Token

	// GetS65 returns the s65 token.
	GetS65() antlr.Token

	// Get_GE returns the _GE token.
	Get_GE() antlr.Token

	// Get_IN returns the _IN token.
	Get_IN() antlr.Token

	// GetS55 returns the s55 token.
	GetS55() antlr.Token

	// GetS38 returns the s38 token.
	GetS38() antlr.Token

	// GetS68 returns the s68 token.
	GetS68() antlr.Token

	// GetS69 returns the s69 token.
	GetS69() antlr.Token

	// GetS70 returns the s70 token.
	GetS70() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// GetS72 returns the s72 token.
	GetS72() antlr.Token

	// GetS73 returns the s73 token.
	GetS73() antlr.Token

	// GetS74 returns the s74 token.
	GetS74() antlr.Token

	// GetS75 returns the s75 token.
	GetS75() antlr.Token

	// Get_tset1503 returns the _tset1503 token.
	Get_tset1503() antlr.Token

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// SetS61 sets the s61 token.
	SetS61(antlr.Token)

	// Set_NE sets the _NE token.
	Set_NE(antlr.Token)

	// SetS63 sets the s63 token.
	SetS63(antlr.Token)

	// Set_LE sets the _LE token.
	Set_LE(antlr.Token)

	// SetS65 sets the s65 token.
	SetS65(antlr.Token)

	// Set_GE sets the _GE token.
	Set_GE(antlr.Token)

	// Set_IN sets the _IN token.
	Set_IN(antlr.Token)

	// SetS55 sets the s55 token.
	SetS55(antlr.Token)

	// SetS38 sets the s38 token.
	SetS38(antlr.Token)

	// SetS68 sets the s68 token.
	SetS68(antlr.Token)

	// SetS69 sets the s69 token.
	SetS69(antlr.Token)

	// SetS70 sets the s70 token.
	SetS70(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// SetS72 sets the s72 token.
	SetS72(antlr.Token)

	// SetS73 sets the s73 token.
	SetS73(antlr.Token)

	// SetS74 sets the s74 token.
	SetS74(antlr.Token)

	// SetS75 sets the s75 token.
	SetS75(antlr.Token)

	// Set_tset1503 sets the _tset1503 token.
	Set_tset1503(antlr.Token)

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
	s61       antlr.Token
	_NE       antlr.Token
	s63       antlr.Token
	_LE       antlr.Token
	s65       antlr.Token
	_GE       antlr.Token
	_IN       antlr.Token
	s55       antlr.Token
	s38       antlr.Token
	s68       antlr.Token
	s69       antlr.Token
	s70       antlr.Token
	_MINUS    antlr.Token
	s72       antlr.Token
	s73       antlr.Token
	s74       antlr.Token
	s75       antlr.Token
	_tset1503 antlr.Token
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

func (s *ExprContext) GetS61() antlr.Token { return s.s61 }

func (s *ExprContext) Get_NE() antlr.Token { return s._NE }

func (s *ExprContext) GetS63() antlr.Token { return s.s63 }

func (s *ExprContext) Get_LE() antlr.Token { return s._LE }

func (s *ExprContext) GetS65() antlr.Token { return s.s65 }

func (s *ExprContext) Get_GE() antlr.Token { return s._GE }

func (s *ExprContext) Get_IN() antlr.Token { return s._IN }

func (s *ExprContext) GetS55() antlr.Token { return s.s55 }

func (s *ExprContext) GetS38() antlr.Token { return s.s38 }

func (s *ExprContext) GetS68() antlr.Token { return s.s68 }

func (s *ExprContext) GetS69() antlr.Token { return s.s69 }

func (s *ExprContext) GetS70() antlr.Token { return s.s70 }

func (s *ExprContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *ExprContext) GetS72() antlr.Token { return s.s72 }

func (s *ExprContext) GetS73() antlr.Token { return s.s73 }

func (s *ExprContext) GetS74() antlr.Token { return s.s74 }

func (s *ExprContext) GetS75() antlr.Token { return s.s75 }

func (s *ExprContext) Get_tset1503() antlr.Token { return s._tset1503 }

func (s *ExprContext) Get_NOT() antlr.Token { return s._NOT }

func (s *ExprContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *ExprContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *ExprContext) SetS61(v antlr.Token) { s.s61 = v }

func (s *ExprContext) Set_NE(v antlr.Token) { s._NE = v }

func (s *ExprContext) SetS63(v antlr.Token) { s.s63 = v }

func (s *ExprContext) Set_LE(v antlr.Token) { s._LE = v }

func (s *ExprContext) SetS65(v antlr.Token) { s.s65 = v }

func (s *ExprContext) Set_GE(v antlr.Token) { s._GE = v }

func (s *ExprContext) Set_IN(v antlr.Token) { s._IN = v }

func (s *ExprContext) SetS55(v antlr.Token) { s.s55 = v }

func (s *ExprContext) SetS38(v antlr.Token) { s.s38 = v }

func (s *ExprContext) SetS68(v antlr.Token) { s.s68 = v }

func (s *ExprContext) SetS69(v antlr.Token) { s.s69 = v }

func (s *ExprContext) SetS70(v antlr.Token) { s.s70 = v }

func (s *ExprContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *ExprContext) SetS72(v antlr.Token) { s.s72 = v }

func (s *ExprContext) SetS73(v antlr.Token) { s.s73 = v }

func (s *ExprContext) SetS74(v antlr.Token) { s.s74 = v }

func (s *ExprContext) SetS75(v antlr.Token) { s.s75 = v }

func (s *ExprContext) Set_tset1503(v antlr.Token) { s._tset1503 = v }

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
	p.EnterRule(localctx, 48, BvaParserRULE_expr)
	var _la int

	p.SetState(553)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserTRUE, BvaParserLPAREN, BvaParserLBRACKET, BvaParserLBRACE, BvaParserPLUS, BvaParserMINUS, BvaParserNAME, BvaParserINT, BvaParserSTRING, BvaParserINTERPOLATION:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(540)

			var _x = p.Operand()

			localctx.(*ExprContext).first = _x
		}
		p.SetState(549)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2269813937316797950) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&4087) != 0) {
			p.SetState(544)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case BvaParserAND, BvaParserIN, BvaParserOR, BvaParserSTEP, BvaParserDOTS, BvaParserEQ, BvaParserNE, BvaParserLT, BvaParserLE, BvaParserGT, BvaParserGE, BvaParserBAR, BvaParserAMPERSAND, BvaParserPLUS, BvaParserMINUS, BvaParserSTAR, BvaParserSLASH, BvaParserPERCENT, BvaParserCARET:
				{
					p.SetState(541)

					var _lt = p.GetTokenStream().LT(1)

					localctx.(*ExprContext)._tset1503 = _lt

					_la = p.GetTokenStream().LA(1)

					if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2269813937316806142) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&4087) != 0)) {
						var _ri = p.GetErrorHandler().RecoverInline(p)

						localctx.(*ExprContext)._tset1503 = _ri
					} else {
						p.GetErrorHandler().ReportMatch(p)
						p.Consume()
					}
				}
				localctx.(*ExprContext).ops = append(localctx.(*ExprContext).ops, localctx.(*ExprContext)._tset1503)

			case BvaParserNOT:
				{
					p.SetState(542)

					var _m = p.Match(BvaParserNOT)

					localctx.(*ExprContext)._NOT = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				localctx.(*ExprContext).ops = append(localctx.(*ExprContext).ops, localctx.(*ExprContext)._NOT)
				{
					p.SetState(543)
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
				p.SetState(546)

				var _x = p.Operand()

				localctx.(*ExprContext)._operand = _x
			}
			localctx.(*ExprContext).rest = append(localctx.(*ExprContext).rest, localctx.(*ExprContext)._operand)

			p.SetState(551)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserCHOICE, BvaParserLAMBDA:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(552)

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
	p.EnterRule(localctx, 50, BvaParserRULE_choiceOrLambda)
	p.SetState(564)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserCHOICE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(555)
			p.Match(BvaParserCHOICE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(556)

			var _x = p.Expr()

			localctx.(*ChoiceOrLambdaContext).condition = _x
		}
		{
			p.SetState(557)
			p.Match(BvaParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(558)

			var _x = p.Expr()

			localctx.(*ChoiceOrLambdaContext).yes = _x
		}
		{
			p.SetState(559)
			p.Match(BvaParserOTHERWISE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(560)

			var _x = p.Expr()

			localctx.(*ChoiceOrLambdaContext).no = _x
		}

	case BvaParserLAMBDA:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(562)
			p.Match(BvaParserLAMBDA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(563)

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
	p.EnterRule(localctx, 52, BvaParserRULE_hole)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(566)
		p.Match(BvaParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(567)

		var _x = p.Expr()

		localctx.(*HoleContext).value = _x
	}
	{
		p.SetState(568)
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

	// GetS70 returns the s70 token.
	GetS70() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// Get_tset1662 returns the _tset1662 token.
	Get_tset1662() antlr.Token

	// GetAtom returns the atom token.
	GetAtom() antlr.Token

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// SetS70 sets the s70 token.
	SetS70(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// Set_tset1662 sets the _tset1662 token.
	Set_tset1662(antlr.Token)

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
	s70       antlr.Token
	_MINUS    antlr.Token
	_tset1662 antlr.Token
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

func (s *OperandContext) GetS70() antlr.Token { return s.s70 }

func (s *OperandContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *OperandContext) Get_tset1662() antlr.Token { return s._tset1662 }

func (s *OperandContext) GetAtom() antlr.Token { return s.atom }

func (s *OperandContext) GetOpen() antlr.Token { return s.open }

func (s *OperandContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *OperandContext) SetS70(v antlr.Token) { s.s70 = v }

func (s *OperandContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *OperandContext) Set_tset1662(v antlr.Token) { s._tset1662 = v }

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
	p.EnterRule(localctx, 54, BvaParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(573)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&432345564227567617) != 0 {
		{
			p.SetState(570)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext)._tset1662 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-13)) & ^0x3f) == 0 && ((int64(1)<<(_la-13))&432345564227567617) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext)._tset1662 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*OperandContext).prefixes = append(localctx.(*OperandContext).prefixes, localctx.(*OperandContext)._tset1662)

		p.SetState(575)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(583)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME, BvaParserINT, BvaParserSTRING, BvaParserINTERPOLATION:
		{
			p.SetState(576)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).atom = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&70672) != 0) || ((int64((_la-76)) & ^0x3f) == 0 && ((int64(1)<<(_la-76))&15) != 0)) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).atom = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserLPAREN:
		{
			p.SetState(577)

			var _m = p.Match(BvaParserLPAREN)

			localctx.(*OperandContext).open = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(578)

			var _x = p.Expr()

			localctx.(*OperandContext).inner = _x
		}
		{
			p.SetState(579)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserLBRACKET:
		{
			p.SetState(581)

			var _x = p.List()

			localctx.(*OperandContext).listValue = _x
		}

	case BvaParserLBRACE:
		{
			p.SetState(582)

			var _x = p.Set()

			localctx.(*OperandContext).setValue = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(588)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&18190320369926144) != 0 {
		{
			p.SetState(585)

			var _x = p.Suffix()

			localctx.(*OperandContext)._suffix = _x
		}
		localctx.(*OperandContext).suffixes = append(localctx.(*OperandContext).suffixes, localctx.(*OperandContext)._suffix)

		p.SetState(590)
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
	p.EnterRule(localctx, 56, BvaParserRULE_suffix)
	var _la int

	p.SetState(595)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserLPAREN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(591)

			var _x = p.Arguments()

			localctx.(*SuffixContext).call = _x
		}

	case BvaParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(592)

			var _x = p.Indices()

			localctx.(*SuffixContext).index = _x
		}

	case BvaParserDOT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(593)
			p.Match(BvaParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(594)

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
	p.EnterRule(localctx, 58, BvaParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(597)
		p.Match(BvaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(606)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&738871813944336) != 0) || ((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&2622403) != 0) {
		{
			p.SetState(598)

			var _x = p.Argument()

			localctx.(*ArgumentsContext)._argument = _x
		}
		localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._argument)
		p.SetState(603)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(599)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(600)

				var _x = p.Argument()

				localctx.(*ArgumentsContext)._argument = _x
			}
			localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._argument)

			p.SetState(605)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(608)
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
	p.EnterRule(localctx, 60, BvaParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(610)

		var _x = p.Expr()

		localctx.(*ArgumentContext).first = _x
	}
	p.SetState(613)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserASSIGN {
		{
			p.SetState(611)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(612)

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
	p.EnterRule(localctx, 62, BvaParserRULE_indices)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(615)
		p.Match(BvaParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(616)

		var _x = p.Expr()

		localctx.(*IndicesContext)._expr = _x
	}
	localctx.(*IndicesContext).items = append(localctx.(*IndicesContext).items, localctx.(*IndicesContext)._expr)
	p.SetState(629)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserONWARDS:
		{
			p.SetState(617)

			var _m = p.Match(BvaParserONWARDS)

			localctx.(*IndicesContext).onwards = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(620)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserSTEP {
			{
				p.SetState(618)
				p.Match(BvaParserSTEP)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(619)

				var _x = p.Expr()

				localctx.(*IndicesContext).stride = _x
			}

		}

	case BvaParserRBRACKET, BvaParserCOMMA:
		p.SetState(626)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(622)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(623)

				var _x = p.Expr()

				localctx.(*IndicesContext)._expr = _x
			}
			localctx.(*IndicesContext).items = append(localctx.(*IndicesContext).items, localctx.(*IndicesContext)._expr)

			p.SetState(628)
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
		p.SetState(631)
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
	p.EnterRule(localctx, 64, BvaParserRULE_list)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(633)
		p.Match(BvaParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(649)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&738871813944336) != 0) || ((int64((_la-70)) & ^0x3f) == 0 && ((int64(1)<<(_la-70))&2622403) != 0) {
		{
			p.SetState(634)

			var _x = p.Expr()

			localctx.(*ListContext)._expr = _x
		}
		localctx.(*ListContext).items = append(localctx.(*ListContext).items, localctx.(*ListContext)._expr)
		p.SetState(647)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserFOR:
			p.SetState(636)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == BvaParserFOR {
				{
					p.SetState(635)

					var _x = p.Generator()

					localctx.(*ListContext)._generator = _x
				}
				localctx.(*ListContext).generators = append(localctx.(*ListContext).generators, localctx.(*ListContext)._generator)

				p.SetState(638)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case BvaParserRBRACKET, BvaParserCOMMA:
			p.SetState(644)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(640)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(641)

					var _x = p.Expr()

					localctx.(*ListContext)._expr = _x
				}
				localctx.(*ListContext).items = append(localctx.(*ListContext).items, localctx.(*ListContext)._expr)

				p.SetState(646)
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
		p.SetState(651)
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
	p.EnterRule(localctx, 66, BvaParserRULE_generator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(653)
		p.Match(BvaParserFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(654)

		var _m = p.Match(BvaParserNAME)

		localctx.(*GeneratorContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*GeneratorContext).names = append(localctx.(*GeneratorContext).names, localctx.(*GeneratorContext)._NAME)
	p.SetState(659)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserCOMMA {
		{
			p.SetState(655)
			p.Match(BvaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(656)

			var _m = p.Match(BvaParserNAME)

			localctx.(*GeneratorContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*GeneratorContext).names = append(localctx.(*GeneratorContext).names, localctx.(*GeneratorContext)._NAME)

		p.SetState(661)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(662)
		p.Match(BvaParserIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(663)

		var _x = p.Expr()

		localctx.(*GeneratorContext).over = _x
	}
	p.SetState(668)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserIF {
		{
			p.SetState(664)
			p.Match(BvaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(665)

			var _x = p.Expr()

			localctx.(*GeneratorContext)._expr = _x
		}
		localctx.(*GeneratorContext).filters = append(localctx.(*GeneratorContext).filters, localctx.(*GeneratorContext)._expr)

		p.SetState(670)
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
	p.EnterRule(localctx, 68, BvaParserRULE_set)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(671)
		p.Match(BvaParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(688)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserTRUE, BvaParserLPAREN, BvaParserLBRACKET, BvaParserLBRACE, BvaParserPLUS, BvaParserMINUS, BvaParserNAME, BvaParserINT, BvaParserSTRING, BvaParserINTERPOLATION, BvaParserCHOICE, BvaParserLAMBDA:
		{
			p.SetState(672)

			var _x = p.Element()

			localctx.(*SetContext)._element = _x
		}
		localctx.(*SetContext).items = append(localctx.(*SetContext).items, localctx.(*SetContext)._element)
		p.SetState(685)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserFOR:
			p.SetState(674)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == BvaParserFOR {
				{
					p.SetState(673)

					var _x = p.Generator()

					localctx.(*SetContext)._generator = _x
				}
				localctx.(*SetContext).generators = append(localctx.(*SetContext).generators, localctx.(*SetContext)._generator)

				p.SetState(676)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case BvaParserRBRACE, BvaParserCOMMA:
			p.SetState(682)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(678)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(679)

					var _x = p.Element()

					localctx.(*SetContext)._element = _x
				}
				localctx.(*SetContext).items = append(localctx.(*SetContext).items, localctx.(*SetContext)._element)

				p.SetState(684)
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
			p.SetState(687)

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
		p.SetState(690)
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
	p.EnterRule(localctx, 70, BvaParserRULE_element)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(692)

		var _x = p.Expr()

		localctx.(*ElementContext).value = _x
	}
	p.SetState(700)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case BvaParserONWARDS:
		{
			p.SetState(693)

			var _m = p.Match(BvaParserONWARDS)

			localctx.(*ElementContext).onwards = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(696)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserSTEP {
			{
				p.SetState(694)
				p.Match(BvaParserSTEP)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(695)

				var _x = p.Expr()

				localctx.(*ElementContext).stride = _x
			}

		}

	case BvaParserCOLON:
		{
			p.SetState(698)
			p.Match(BvaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(699)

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
