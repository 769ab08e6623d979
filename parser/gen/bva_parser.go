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
		"'final'", "", "'formula'", "'freeze'", "'init'", "'next'", "'param'",
		"'property'", "'release'", "'state'", "'step'", "'system'", "'topdown'",
		"'until'", "'when'", "'('", "')'", "'['", "']'", "'{'", "'}'", "','",
		"':'", "';'", "'.'", "'..'", "'='", "", "", "'=='", "", "'<'", "", "'>'",
		"", "'!'", "'|'", "'&'", "'+'", "", "'*'", "'/'", "'%'", "'^'",
	}
	staticData.SymbolicNames = []string{
		"", "AND", "ASSERT", "ELSE", "FALSE", "FN", "FOR", "IF", "IMPORT", "IN",
		"INF", "LET", "NONE", "NOT", "OR", "RETURN", "TRUE", "ALWAYS", "AVOID",
		"BREAK", "CONTINUE", "COUNTERS", "EVENTUALLY", "EXISTS", "FINAL", "FORALL",
		"FORMULA", "FREEZE", "INIT", "NEXT", "PARAM", "PROPERTY", "RELEASE",
		"STATE", "STEP", "SYSTEM", "TOPDOWN", "UNTIL", "WHEN", "LPAREN", "RPAREN",
		"LBRACKET", "RBRACKET", "LBRACE", "RBRACE", "COMMA", "COLON", "SEMICOLON",
		"DOT", "DOTS", "ASSIGN", "ARROW", "IFF", "EQ", "NE", "LT", "LE", "GT",
		"GE", "BANG", "BAR", "AMPERSAND", "PLUS", "MINUS", "STAR", "SLASH",
		"PERCENT", "CARET", "NAME", "INT", "STRING", "NEWLINE", "COMMENT", "SPACE",
		"UNKNOWN", "BLOCK", "SYSTEM_BLOCK", "FORMULA_BLOCK", "PROPERTY_BLOCK",
		"ONWARDS",
	}
	staticData.RuleNames = []string{
		"script", "block", "statement", "control", "alternative", "parameters",
		"parameter", "systemItem", "config", "node", "formulaItem", "quantifier",
		"variable", "prop", "literal", "propertyItem", "temporal", "claim",
		"modality", "bound", "expr", "operand", "suffix", "arguments", "argument",
		"indices", "list", "generator", "set", "element",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 79, 545, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 1, 0, 3, 0, 62, 8, 0,
		1, 0, 1, 0, 3, 0, 66, 8, 0, 5, 0, 68, 8, 0, 10, 0, 12, 0, 71, 9, 0, 1,
		0, 1, 0, 1, 1, 1, 1, 3, 1, 77, 8, 1, 1, 1, 1, 1, 3, 1, 81, 8, 1, 5, 1,
		83, 8, 1, 10, 1, 12, 1, 86, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 91, 8, 1, 1,
		1, 1, 1, 3, 1, 95, 8, 1, 5, 1, 97, 8, 1, 10, 1, 12, 1, 100, 9, 1, 1, 1,
		1, 1, 1, 1, 3, 1, 105, 8, 1, 1, 1, 1, 1, 3, 1, 109, 8, 1, 5, 1, 111, 8,
		1, 10, 1, 12, 1, 114, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 119, 8, 1, 1, 1, 1,
		1, 3, 1, 123, 8, 1, 5, 1, 125, 8, 1, 10, 1, 12, 1, 128, 9, 1, 1, 1, 3,
		1, 131, 8, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3,
		2, 142, 8, 2, 1, 2, 3, 2, 145, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 151,
		8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 156, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		3, 2, 163, 8, 2, 3, 2, 165, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 1, 3, 3, 3, 175, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 1, 3, 1, 3, 5, 3, 187, 8, 3, 10, 3, 12, 3, 190, 9, 3, 1, 3, 1, 3, 3,
		3, 194, 8, 3, 1, 4, 1, 4, 1, 4, 3, 4, 199, 8, 4, 1, 4, 1, 4, 1, 5, 1, 5,
		1, 5, 1, 5, 5, 5, 207, 8, 5, 10, 5, 12, 5, 210, 9, 5, 3, 5, 212, 8, 5,
		1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 3, 6, 219, 8, 6, 1, 7, 1, 7, 1, 7, 1, 7,
		1, 7, 5, 7, 226, 8, 7, 10, 7, 12, 7, 229, 9, 7, 1, 7, 1, 7, 1, 7, 1, 7,
		5, 7, 235, 8, 7, 10, 7, 12, 7, 238, 9, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7,
		244, 8, 7, 10, 7, 12, 7, 247, 9, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7,
		1, 7, 1, 7, 5, 7, 257, 8, 7, 10, 7, 12, 7, 260, 9, 7, 1, 7, 1, 7, 1, 7,
		1, 7, 5, 7, 266, 8, 7, 10, 7, 12, 7, 269, 9, 7, 1, 7, 1, 7, 3, 7, 273,
		8, 7, 1, 7, 1, 7, 3, 7, 277, 8, 7, 3, 7, 279, 8, 7, 3, 7, 281, 8, 7, 1,
		8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 288, 8, 8, 10, 8, 12, 8, 291, 9, 8, 1,
		8, 1, 8, 3, 8, 295, 8, 8, 1, 9, 1, 9, 3, 9, 299, 8, 9, 1, 10, 1, 10, 4,
		10, 303, 8, 10, 11, 10, 12, 10, 304, 1, 10, 1, 10, 3, 10, 309, 8, 10, 1,
		10, 1, 10, 1, 10, 3, 10, 314, 8, 10, 3, 10, 316, 8, 10, 1, 11, 1, 11, 1,
		11, 1, 11, 5, 11, 322, 8, 11, 10, 11, 12, 11, 325, 9, 11, 1, 12, 1, 12,
		3, 12, 329, 8, 12, 1, 13, 1, 13, 1, 13, 5, 13, 334, 8, 13, 10, 13, 12,
		13, 337, 9, 13, 1, 14, 5, 14, 340, 8, 14, 10, 14, 12, 14, 343, 9, 14, 1,
		14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 4, 14,
		355, 8, 14, 11, 14, 12, 14, 356, 1, 14, 1, 14, 3, 14, 361, 8, 14, 1, 15,
		1, 15, 1, 15, 1, 15, 3, 15, 367, 8, 15, 3, 15, 369, 8, 15, 1, 16, 1, 16,
		1, 16, 5, 16, 374, 8, 16, 10, 16, 12, 16, 377, 9, 16, 1, 17, 5, 17, 380,
		8, 17, 10, 17, 12, 17, 383, 9, 17, 1, 17, 1, 17, 3, 17, 387, 8, 17, 1,
		17, 1, 17, 3, 17, 391, 8, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17,
		1, 17, 1, 17, 1, 17, 1, 17, 4, 17, 403, 8, 17, 11, 17, 12, 17, 404, 1,
		17, 1, 17, 3, 17, 409, 8, 17, 1, 18, 1, 18, 1, 18, 1, 18, 3, 18, 415, 8,
		18, 1, 19, 1, 19, 1, 19, 5, 19, 420, 8, 19, 10, 19, 12, 19, 423, 9, 19,
		1, 20, 1, 20, 1, 20, 1, 20, 3, 20, 429, 8, 20, 1, 20, 5, 20, 432, 8, 20,
		10, 20, 12, 20, 435, 9, 20, 1, 21, 5, 21, 438, 8, 21, 10, 21, 12, 21, 441,
		9, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 450, 8,
		21, 1, 21, 5, 21, 453, 8, 21, 10, 21, 12, 21, 456, 9, 21, 1, 22, 1, 22,
		1, 22, 1, 22, 3, 22, 462, 8, 22, 1, 23, 1, 23, 1, 23, 1, 23, 5, 23, 468,
		8, 23, 10, 23, 12, 23, 471, 9, 23, 3, 23, 473, 8, 23, 1, 23, 1, 23, 1,
		24, 1, 24, 1, 24, 3, 24, 480, 8, 24, 1, 25, 1, 25, 1, 25, 1, 25, 5, 25,
		486, 8, 25, 10, 25, 12, 25, 489, 9, 25, 1, 25, 1, 25, 1, 26, 1, 26, 1,
		26, 4, 26, 496, 8, 26, 11, 26, 12, 26, 497, 1, 26, 1, 26, 5, 26, 502, 8,
		26, 10, 26, 12, 26, 505, 9, 26, 3, 26, 507, 8, 26, 3, 26, 509, 8, 26, 1,
		26, 1, 26, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 5, 27, 519, 8, 27,
		10, 27, 12, 27, 522, 9, 27, 1, 28, 1, 28, 1, 28, 1, 28, 5, 28, 528, 8,
		28, 10, 28, 12, 28, 531, 9, 28, 3, 28, 533, 8, 28, 1, 28, 1, 28, 1, 29,
		1, 29, 1, 29, 1, 29, 3, 29, 541, 8, 29, 3, 29, 543, 8, 29, 1, 29, 0, 0,
		30, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34,
		36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 0, 18, 2, 0, 47, 47, 71,
		71, 2, 0, 26, 26, 31, 31, 3, 0, 18, 18, 24, 24, 28, 28, 5, 0, 4, 4, 10,
		10, 12, 12, 16, 16, 68, 68, 2, 0, 46, 46, 48, 48, 2, 0, 23, 23, 25, 25,
		4, 0, 1, 1, 14, 14, 51, 52, 60, 61, 2, 0, 13, 13, 59, 59, 2, 0, 4, 4, 16,
		16, 2, 0, 1, 1, 14, 14, 6, 0, 1, 1, 14, 14, 32, 32, 37, 37, 51, 52, 60,
		61, 3, 0, 10, 10, 12, 12, 68, 68, 1, 0, 53, 58, 5, 0, 13, 13, 17, 17, 22,
		22, 29, 29, 59, 59, 1, 0, 62, 67, 7, 0, 1, 1, 9, 9, 14, 14, 34, 34, 49,
		49, 53, 58, 60, 67, 2, 0, 13, 13, 62, 63, 5, 0, 4, 4, 10, 10, 12, 12, 16,
		16, 68, 70, 619, 0, 61, 1, 0, 0, 0, 2, 130, 1, 0, 0, 0, 4, 164, 1, 0, 0,
		0, 6, 193, 1, 0, 0, 0, 8, 195, 1, 0, 0, 0, 10, 202, 1, 0, 0, 0, 12, 215,
		1, 0, 0, 0, 14, 280, 1, 0, 0, 0, 16, 282, 1, 0, 0, 0, 18, 296, 1, 0, 0,
		0, 20, 315, 1, 0, 0, 0, 22, 317, 1, 0, 0, 0, 24, 326, 1, 0, 0, 0, 26, 330,
		1, 0, 0, 0, 28, 341, 1, 0, 0, 0, 30, 368, 1, 0, 0, 0, 32, 370, 1, 0, 0,
		0, 34, 381, 1, 0, 0, 0, 36, 414, 1, 0, 0, 0, 38, 416, 1, 0, 0, 0, 40, 424,
		1, 0, 0, 0, 42, 439, 1, 0, 0, 0, 44, 461, 1, 0, 0, 0, 46, 463, 1, 0, 0,
		0, 48, 476, 1, 0, 0, 0, 50, 481, 1, 0, 0, 0, 52, 492, 1, 0, 0, 0, 54, 512,
		1, 0, 0, 0, 56, 523, 1, 0, 0, 0, 58, 536, 1, 0, 0, 0, 60, 62, 3, 4, 2,
		0, 61, 60, 1, 0, 0, 0, 61, 62, 1, 0, 0, 0, 62, 69, 1, 0, 0, 0, 63, 65,
		7, 0, 0, 0, 64, 66, 3, 4, 2, 0, 65, 64, 1, 0, 0, 0, 65, 66, 1, 0, 0, 0,
		66, 68, 1, 0, 0, 0, 67, 63, 1, 0, 0, 0, 68, 71, 1, 0, 0, 0, 69, 67, 1,
		0, 0, 0, 69, 70, 1, 0, 0, 0, 70, 72, 1, 0, 0, 0, 71, 69, 1, 0, 0, 0, 72,
		73, 5, 0, 0, 1, 73, 1, 1, 0, 0, 0, 74, 76, 5, 75, 0, 0, 75, 77, 3, 4, 2,
		0, 76, 75, 1, 0, 0, 0, 76, 77, 1, 0, 0, 0, 77, 84, 1, 0, 0, 0, 78, 80,
		7, 0, 0, 0, 79, 81, 3, 4, 2, 0, 80, 79, 1, 0, 0, 0, 80, 81, 1, 0, 0, 0,
		81, 83, 1, 0, 0, 0, 82, 78, 1, 0, 0, 0, 83, 86, 1, 0, 0, 0, 84, 82, 1,
		0, 0, 0, 84, 85, 1, 0, 0, 0, 85, 87, 1, 0, 0, 0, 86, 84, 1, 0, 0, 0, 87,
		131, 5, 44, 0, 0, 88, 90, 5, 76, 0, 0, 89, 91, 3, 14, 7, 0, 90, 89, 1,
		0, 0, 0, 90, 91, 1, 0, 0, 0, 91, 98, 1, 0, 0, 0, 92, 94, 7, 0, 0, 0, 93,
		95, 3, 14, 7, 0, 94, 93, 1, 0, 0, 0, 94, 95, 1, 0, 0, 0, 95, 97, 1, 0,
		0, 0, 96, 92, 1, 0, 0, 0, 97, 100, 1, 0, 0, 0, 98, 96, 1, 0, 0, 0, 98,
		99, 1, 0, 0, 0, 99, 101, 1, 0, 0, 0, 100, 98, 1, 0, 0, 0, 101, 131, 5,
		44, 0, 0, 102, 104, 5, 77, 0, 0, 103, 105, 3, 20, 10, 0, 104, 103, 1, 0,
		0, 0, 104, 105, 1, 0, 0, 0, 105, 112, 1, 0, 0, 0, 106, 108, 7, 0, 0, 0,
		107, 109, 3, 20, 10, 0, 108, 107, 1, 0, 0, 0, 108, 109, 1, 0, 0, 0, 109,
		111, 1, 0, 0, 0, 110, 106, 1, 0, 0, 0, 111, 114, 1, 0, 0, 0, 112, 110,
		1, 0, 0, 0, 112, 113, 1, 0, 0, 0, 113, 115, 1, 0, 0, 0, 114, 112, 1, 0,
		0, 0, 115, 131, 5, 44, 0, 0, 116, 118, 5, 78, 0, 0, 117, 119, 3, 30, 15,
		0, 118, 117, 1, 0, 0, 0, 118, 119, 1, 0, 0, 0, 119, 126, 1, 0, 0, 0, 120,
		122, 7, 0, 0, 0, 121, 123, 3, 30, 15, 0, 122, 121, 1, 0, 0, 0, 122, 123,
		1, 0, 0, 0, 123, 125, 1, 0, 0, 0, 124, 120, 1, 0, 0, 0, 125, 128, 1, 0,
		0, 0, 126, 124, 1, 0, 0, 0, 126, 127, 1, 0, 0, 0, 127, 129, 1, 0, 0, 0,
		128, 126, 1, 0, 0, 0, 129, 131, 5, 44, 0, 0, 130, 74, 1, 0, 0, 0, 130,
		88, 1, 0, 0, 0, 130, 102, 1, 0, 0, 0, 130, 116, 1, 0, 0, 0, 131, 3, 1,
		0, 0, 0, 132, 165, 3, 6, 3, 0, 133, 134, 5, 5, 0, 0, 134, 135, 5, 68, 0,
		0, 135, 136, 3, 10, 5, 0, 136, 137, 3, 2, 1, 0, 137, 165, 1, 0, 0, 0, 138,
		139, 5, 35, 0, 0, 139, 141, 5, 68, 0, 0, 140, 142, 3, 10, 5, 0, 141, 140,
		1, 0, 0, 0, 141, 142, 1, 0, 0, 0, 142, 144, 1, 0, 0, 0, 143, 145, 5, 36,
		0, 0, 144, 143, 1, 0, 0, 0, 144, 145, 1, 0, 0, 0, 145, 146, 1, 0, 0, 0,
		146, 165, 3, 2, 1, 0, 147, 148, 7, 1, 0, 0, 148, 150, 5, 68, 0, 0, 149,
		151, 3, 10, 5, 0, 150, 149, 1, 0, 0, 0, 150, 151, 1, 0, 0, 0, 151, 152,
		1, 0, 0, 0, 152, 165, 3, 2, 1, 0, 153, 155, 5, 15, 0, 0, 154, 156, 3, 40,
		20, 0, 155, 154, 1, 0, 0, 0, 155, 156, 1, 0, 0, 0, 156, 165, 1, 0, 0, 0,
		157, 158, 5, 8, 0, 0, 158, 165, 5, 70, 0, 0, 159, 162, 3, 40, 20, 0, 160,
		161, 5, 50, 0, 0, 161, 163, 3, 40, 20, 0, 162, 160, 1, 0, 0, 0, 162, 163,
		1, 0, 0, 0, 163, 165, 1, 0, 0, 0, 164, 132, 1, 0, 0, 0, 164, 133, 1, 0,
		0, 0, 164, 138, 1, 0, 0, 0, 164, 147, 1, 0, 0, 0, 164, 153, 1, 0, 0, 0,
		164, 157, 1, 0, 0, 0, 164, 159, 1, 0, 0, 0, 165, 5, 1, 0, 0, 0, 166, 167,
		5, 11, 0, 0, 167, 168, 5, 68, 0, 0, 168, 169, 5, 50, 0, 0, 169, 194, 3,
		40, 20, 0, 170, 171, 5, 2, 0, 0, 171, 174, 3, 40, 20, 0, 172, 173, 5, 45,
		0, 0, 173, 175, 3, 40, 20, 0, 174, 172, 1, 0, 0, 0, 174, 175, 1, 0, 0,
		0, 175, 194, 1, 0, 0, 0, 176, 177, 5, 6, 0, 0, 177, 178, 5, 68, 0, 0, 178,
		179, 5, 9, 0, 0, 179, 180, 3, 40, 20, 0, 180, 181, 3, 2, 1, 0, 181, 194,
		1, 0, 0, 0, 182, 183, 5, 7, 0, 0, 183, 184, 3, 40, 20, 0, 184, 188, 3,
		2, 1, 0, 185, 187, 3, 8, 4, 0, 186, 185, 1, 0, 0, 0, 187, 190, 1, 0, 0,
		0, 188, 186, 1, 0, 0, 0, 188, 189, 1, 0, 0, 0, 189, 194, 1, 0, 0, 0, 190,
		188, 1, 0, 0, 0, 191, 194, 5, 19, 0, 0, 192, 194, 5, 20, 0, 0, 193, 166,
		1, 0, 0, 0, 193, 170, 1, 0, 0, 0, 193, 176, 1, 0, 0, 0, 193, 182, 1, 0,
		0, 0, 193, 191, 1, 0, 0, 0, 193, 192, 1, 0, 0, 0, 194, 7, 1, 0, 0, 0, 195,
		198, 5, 3, 0, 0, 196, 197, 5, 7, 0, 0, 197, 199, 3, 40, 20, 0, 198, 196,
		1, 0, 0, 0, 198, 199, 1, 0, 0, 0, 199, 200, 1, 0, 0, 0, 200, 201, 3, 2,
		1, 0, 201, 9, 1, 0, 0, 0, 202, 211, 5, 39, 0, 0, 203, 208, 3, 12, 6, 0,
		204, 205, 5, 45, 0, 0, 205, 207, 3, 12, 6, 0, 206, 204, 1, 0, 0, 0, 207,
		210, 1, 0, 0, 0, 208, 206, 1, 0, 0, 0, 208, 209, 1, 0, 0, 0, 209, 212,
		1, 0, 0, 0, 210, 208, 1, 0, 0, 0, 211, 203, 1, 0, 0, 0, 211, 212, 1, 0,
		0, 0, 212, 213, 1, 0, 0, 0, 213, 214, 5, 40, 0, 0, 214, 11, 1, 0, 0, 0,
		215, 218, 5, 68, 0, 0, 216, 217, 5, 50, 0, 0, 217, 219, 3, 40, 20, 0, 218,
		216, 1, 0, 0, 0, 218, 219, 1, 0, 0, 0, 219, 13, 1, 0, 0, 0, 220, 281, 3,
		6, 3, 0, 221, 222, 7, 2, 0, 0, 222, 227, 3, 16, 8, 0, 223, 224, 5, 45,
		0, 0, 224, 226, 3, 16, 8, 0, 225, 223, 1, 0, 0, 0, 226, 229, 1, 0, 0, 0,
		227, 225, 1, 0, 0, 0, 227, 228, 1, 0, 0, 0, 228, 281, 1, 0, 0, 0, 229,
		227, 1, 0, 0, 0, 230, 231, 5, 33, 0, 0, 231, 236, 3, 18, 9, 0, 232, 233,
		5, 45, 0, 0, 233, 235, 3, 18, 9, 0, 234, 232, 1, 0, 0, 0, 235, 238, 1,
		0, 0, 0, 236, 234, 1, 0, 0, 0, 236, 237, 1, 0, 0, 0, 237, 281, 1, 0, 0,
		0, 238, 236, 1, 0, 0, 0, 239, 240, 5, 30, 0, 0, 240, 245, 5, 68, 0, 0,
		241, 242, 5, 45, 0, 0, 242, 244, 5, 68, 0, 0, 243, 241, 1, 0, 0, 0, 244,
		247, 1, 0, 0, 0, 245, 243, 1, 0, 0, 0, 245, 246, 1, 0, 0, 0, 246, 281,
		1, 0, 0, 0, 247, 245, 1, 0, 0, 0, 248, 249, 5, 21, 0, 0, 249, 281, 3, 40,
		20, 0, 250, 278, 3, 18, 9, 0, 251, 252, 5, 50, 0, 0, 252, 279, 3, 40, 20,
		0, 253, 279, 3, 46, 23, 0, 254, 255, 5, 45, 0, 0, 255, 257, 3, 18, 9, 0,
		256, 254, 1, 0, 0, 0, 257, 260, 1, 0, 0, 0, 258, 256, 1, 0, 0, 0, 258,
		259, 1, 0, 0, 0, 259, 261, 1, 0, 0, 0, 260, 258, 1, 0, 0, 0, 261, 262,
		5, 51, 0, 0, 262, 267, 3, 18, 9, 0, 263, 264, 5, 45, 0, 0, 264, 266, 3,
		18, 9, 0, 265, 263, 1, 0, 0, 0, 266, 269, 1, 0, 0, 0, 267, 265, 1, 0, 0,
		0, 267, 268, 1, 0, 0, 0, 268, 272, 1, 0, 0, 0, 269, 267, 1, 0, 0, 0, 270,
		271, 5, 46, 0, 0, 271, 273, 3, 40, 20, 0, 272, 270, 1, 0, 0, 0, 272, 273,
		1, 0, 0, 0, 273, 276, 1, 0, 0, 0, 274, 275, 5, 38, 0, 0, 275, 277, 3, 40,
		20, 0, 276, 274, 1, 0, 0, 0, 276, 277, 1, 0, 0, 0, 277, 279, 1, 0, 0, 0,
		278, 251, 1, 0, 0, 0, 278, 253, 1, 0, 0, 0, 278, 258, 1, 0, 0, 0, 279,
		281, 1, 0, 0, 0, 280, 220, 1, 0, 0, 0, 280, 221, 1, 0, 0, 0, 280, 230,
		1, 0, 0, 0, 280, 239, 1, 0, 0, 0, 280, 248, 1, 0, 0, 0, 280, 250, 1, 0,
		0, 0, 281, 15, 1, 0, 0, 0, 282, 294, 3, 18, 9, 0, 283, 284, 5, 39, 0, 0,
		284, 289, 3, 40, 20, 0, 285, 286, 5, 45, 0, 0, 286, 288, 3, 40, 20, 0,
		287, 285, 1, 0, 0, 0, 288, 291, 1, 0, 0, 0, 289, 287, 1, 0, 0, 0, 289,
		290, 1, 0, 0, 0, 290, 292, 1, 0, 0, 0, 291, 289, 1, 0, 0, 0, 292, 293,
		5, 40, 0, 0, 293, 295, 1, 0, 0, 0, 294, 283, 1, 0, 0, 0, 294, 295, 1, 0,
		0, 0, 295, 17, 1, 0, 0, 0, 296, 298, 7, 3, 0, 0, 297, 299, 3, 50, 25, 0,
		298, 297, 1, 0, 0, 0, 298, 299, 1, 0, 0, 0, 299, 19, 1, 0, 0, 0, 300, 316,
		3, 6, 3, 0, 301, 303, 3, 22, 11, 0, 302, 301, 1, 0, 0, 0, 303, 304, 1,
		0, 0, 0, 304, 302, 1, 0, 0, 0, 304, 305, 1, 0, 0, 0, 305, 308, 1, 0, 0,
		0, 306, 307, 7, 4, 0, 0, 307, 309, 3, 26, 13, 0, 308, 306, 1, 0, 0, 0,
		308, 309, 1, 0, 0, 0, 309, 316, 1, 0, 0, 0, 310, 313, 3, 26, 13, 0, 311,
		312, 5, 50, 0, 0, 312, 314, 3, 40, 20, 0, 313, 311, 1, 0, 0, 0, 313, 314,
		1, 0, 0, 0, 314, 316, 1, 0, 0, 0, 315, 300, 1, 0, 0, 0, 315, 302, 1, 0,
		0, 0, 315, 310, 1, 0, 0, 0, 316, 21, 1, 0, 0, 0, 317, 318, 7, 5, 0, 0,
		318, 323, 3, 24, 12, 0, 319, 320, 5, 45, 0, 0, 320, 322, 3, 24, 12, 0,
		321, 319, 1, 0, 0, 0, 322, 325, 1, 0, 0, 0, 323, 321, 1, 0, 0, 0, 323,
		324, 1, 0, 0, 0, 324, 23, 1, 0, 0, 0, 325, 323, 1, 0, 0, 0, 326, 328, 5,
		68, 0, 0, 327, 329, 3, 50, 25, 0, 328, 327, 1, 0, 0, 0, 328, 329, 1, 0,
		0, 0, 329, 25, 1, 0, 0, 0, 330, 335, 3, 28, 14, 0, 331, 332, 7, 6, 0, 0,
		332, 334, 3, 28, 14, 0, 333, 331, 1, 0, 0, 0, 334, 337, 1, 0, 0, 0, 335,
		333, 1, 0, 0, 0, 335, 336, 1, 0, 0, 0, 336, 27, 1, 0, 0, 0, 337, 335, 1,
		0, 0, 0, 338, 340, 7, 7, 0, 0, 339, 338, 1, 0, 0, 0, 340, 343, 1, 0, 0,
		0, 341, 339, 1, 0, 0, 0, 341, 342, 1, 0, 0, 0, 342, 360, 1, 0, 0, 0, 343,
		341, 1, 0, 0, 0, 344, 361, 3, 24, 12, 0, 345, 361, 7, 8, 0, 0, 346, 347,
		5, 39, 0, 0, 347, 348, 3, 26, 13, 0, 348, 349, 5, 40, 0, 0, 349, 361, 1,
		0, 0, 0, 350, 351, 7, 9, 0, 0, 351, 352, 5, 39, 0, 0, 352, 354, 3, 26,
		13, 0, 353, 355, 3, 54, 27, 0, 354, 353, 1, 0, 0, 0, 355, 356, 1, 0, 0,
		0, 356, 354, 1, 0, 0, 0, 356, 357, 1, 0, 0, 0, 357, 358, 1, 0, 0, 0, 358,
		359, 5, 40, 0, 0, 359, 361, 1, 0, 0, 0, 360, 344, 1, 0, 0, 0, 360, 345,
		1, 0, 0, 0, 360, 346, 1, 0, 0, 0, 360, 350, 1, 0, 0, 0, 361, 29, 1, 0,
		0, 0, 362, 369, 3, 6, 3, 0, 363, 366, 3, 32, 16, 0, 364, 365, 5, 50, 0,
		0, 365, 367, 3, 40, 20, 0, 366, 364, 1, 0, 0, 0, 366, 367, 1, 0, 0, 0,
		367, 369, 1, 0, 0, 0, 368, 362, 1, 0, 0, 0, 368, 363, 1, 0, 0, 0, 369,
		31, 1, 0, 0, 0, 370, 375, 3, 34, 17, 0, 371, 372, 7, 10, 0, 0, 372, 374,
		3, 34, 17, 0, 373, 371, 1, 0, 0, 0, 374, 377, 1, 0, 0, 0, 375, 373, 1,
		0, 0, 0, 375, 376, 1, 0, 0, 0, 376, 33, 1, 0, 0, 0, 377, 375, 1, 0, 0,
		0, 378, 380, 3, 36, 18, 0, 379, 378, 1, 0, 0, 0, 380, 383, 1, 0, 0, 0,
		381, 379, 1, 0, 0, 0, 381, 382, 1, 0, 0, 0, 382, 408, 1, 0, 0, 0, 383,
		381, 1, 0, 0, 0, 384, 386, 7, 11, 0, 0, 385, 387, 3, 50, 25, 0, 386, 385,
		1, 0, 0, 0, 386, 387, 1, 0, 0, 0, 387, 390, 1, 0, 0, 0, 388, 389, 7, 12,
		0, 0, 389, 391, 3, 38, 19, 0, 390, 388, 1, 0, 0, 0, 390, 391, 1, 0, 0,
		0, 391, 409, 1, 0, 0, 0, 392, 409, 5, 70, 0, 0, 393, 409, 7, 8, 0, 0, 394,
		395, 5, 39, 0, 0, 395, 396, 3, 32, 16, 0, 396, 397, 5, 40, 0, 0, 397, 409,
		1, 0, 0, 0, 398, 399, 7, 9, 0, 0, 399, 400, 5, 39, 0, 0, 400, 402, 3, 32,
		16, 0, 401, 403, 3, 54, 27, 0, 402, 401, 1, 0, 0, 0, 403, 404, 1, 0, 0,
		0, 404, 402, 1, 0, 0, 0, 404, 405, 1, 0, 0, 0, 405, 406, 1, 0, 0, 0, 406,
		407, 5, 40, 0, 0, 407, 409, 1, 0, 0, 0, 408, 384, 1, 0, 0, 0, 408, 392,
		1, 0, 0, 0, 408, 393, 1, 0, 0, 0, 408, 394, 1, 0, 0, 0, 408, 398, 1, 0,
		0, 0, 409, 35, 1, 0, 0, 0, 410, 415, 7, 13, 0, 0, 411, 412, 5, 27, 0, 0,
		412, 413, 5, 68, 0, 0, 413, 415, 5, 46, 0, 0, 414, 410, 1, 0, 0, 0, 414,
		411, 1, 0, 0, 0, 415, 37, 1, 0, 0, 0, 416, 421, 3, 42, 21, 0, 417, 418,
		7, 14, 0, 0, 418, 420, 3, 42, 21, 0, 419, 417, 1, 0, 0, 0, 420, 423, 1,
		0, 0, 0, 421, 419, 1, 0, 0, 0, 421, 422, 1, 0, 0, 0, 422, 39, 1, 0, 0,
		0, 423, 421, 1, 0, 0, 0, 424, 433, 3, 42, 21, 0, 425, 429, 7, 15, 0, 0,
		426, 427, 5, 13, 0, 0, 427, 429, 5, 9, 0, 0, 428, 425, 1, 0, 0, 0, 428,
		426, 1, 0, 0, 0, 429, 430, 1, 0, 0, 0, 430, 432, 3, 42, 21, 0, 431, 428,
		1, 0, 0, 0, 432, 435, 1, 0, 0, 0, 433, 431, 1, 0, 0, 0, 433, 434, 1, 0,
		0, 0, 434, 41, 1, 0, 0, 0, 435, 433, 1, 0, 0, 0, 436, 438, 7, 16, 0, 0,
		437, 436, 1, 0, 0, 0, 438, 441, 1, 0, 0, 0, 439, 437, 1, 0, 0, 0, 439,
		440, 1, 0, 0, 0, 440, 449, 1, 0, 0, 0, 441, 439, 1, 0, 0, 0, 442, 450,
		7, 17, 0, 0, 443, 444, 5, 39, 0, 0, 444, 445, 3, 40, 20, 0, 445, 446, 5,
		40, 0, 0, 446, 450, 1, 0, 0, 0, 447, 450, 3, 52, 26, 0, 448, 450, 3, 56,
		28, 0, 449, 442, 1, 0, 0, 0, 449, 443, 1, 0, 0, 0, 449, 447, 1, 0, 0, 0,
		449, 448, 1, 0, 0, 0, 450, 454, 1, 0, 0, 0, 451, 453, 3, 44, 22, 0, 452,
		451, 1, 0, 0, 0, 453, 456, 1, 0, 0, 0, 454, 452, 1, 0, 0, 0, 454, 455,
		1, 0, 0, 0, 455, 43, 1, 0, 0, 0, 456, 454, 1, 0, 0, 0, 457, 462, 3, 46,
		23, 0, 458, 462, 3, 50, 25, 0, 459, 460, 5, 48, 0, 0, 460, 462, 7, 3, 0,
		0, 461, 457, 1, 0, 0, 0, 461, 458, 1, 0, 0, 0, 461, 459, 1, 0, 0, 0, 462,
		45, 1, 0, 0, 0, 463, 472, 5, 39, 0, 0, 464, 469, 3, 48, 24, 0, 465, 466,
		5, 45, 0, 0, 466, 468, 3, 48, 24, 0, 467, 465, 1, 0, 0, 0, 468, 471, 1,
		0, 0, 0, 469, 467, 1, 0, 0, 0, 469, 470, 1, 0, 0, 0, 470, 473, 1, 0, 0,
		0, 471, 469, 1, 0, 0, 0, 472, 464, 1, 0, 0, 0, 472, 473, 1, 0, 0, 0, 473,
		474, 1, 0, 0, 0, 474, 475, 5, 40, 0, 0, 475, 47, 1, 0, 0, 0, 476, 479,
		3, 40, 20, 0, 477, 478, 5, 50, 0, 0, 478, 480, 3, 40, 20, 0, 479, 477,
		1, 0, 0, 0, 479, 480, 1, 0, 0, 0, 480, 49, 1, 0, 0, 0, 481, 482, 5, 41,
		0, 0, 482, 487, 3, 40, 20, 0, 483, 484, 5, 45, 0, 0, 484, 486, 3, 40, 20,
		0, 485, 483, 1, 0, 0, 0, 486, 489, 1, 0, 0, 0, 487, 485, 1, 0, 0, 0, 487,
		488, 1, 0, 0, 0, 488, 490, 1, 0, 0, 0, 489, 487, 1, 0, 0, 0, 490, 491,
		5, 42, 0, 0, 491, 51, 1, 0, 0, 0, 492, 508, 5, 41, 0, 0, 493, 506, 3, 40,
		20, 0, 494, 496, 3, 54, 27, 0, 495, 494, 1, 0, 0, 0, 496, 497, 1, 0, 0,
		0, 497, 495, 1, 0, 0, 0, 497, 498, 1, 0, 0, 0, 498, 507, 1, 0, 0, 0, 499,
		500, 5, 45, 0, 0, 500, 502, 3, 40, 20, 0, 501, 499, 1, 0, 0, 0, 502, 505,
		1, 0, 0, 0, 503, 501, 1, 0, 0, 0, 503, 504, 1, 0, 0, 0, 504, 507, 1, 0,
		0, 0, 505, 503, 1, 0, 0, 0, 506, 495, 1, 0, 0, 0, 506, 503, 1, 0, 0, 0,
		507, 509, 1, 0, 0, 0, 508, 493, 1, 0, 0, 0, 508, 509, 1, 0, 0, 0, 509,
		510, 1, 0, 0, 0, 510, 511, 5, 42, 0, 0, 511, 53, 1, 0, 0, 0, 512, 513,
		5, 6, 0, 0, 513, 514, 5, 68, 0, 0, 514, 515, 5, 9, 0, 0, 515, 520, 3, 40,
		20, 0, 516, 517, 5, 7, 0, 0, 517, 519, 3, 40, 20, 0, 518, 516, 1, 0, 0,
		0, 519, 522, 1, 0, 0, 0, 520, 518, 1, 0, 0, 0, 520, 521, 1, 0, 0, 0, 521,
		55, 1, 0, 0, 0, 522, 520, 1, 0, 0, 0, 523, 532, 5, 43, 0, 0, 524, 529,
		3, 58, 29, 0, 525, 526, 5, 45, 0, 0, 526, 528, 3, 58, 29, 0, 527, 525,
		1, 0, 0, 0, 528, 531, 1, 0, 0, 0, 529, 527, 1, 0, 0, 0, 529, 530, 1, 0,
		0, 0, 530, 533, 1, 0, 0, 0, 531, 529, 1, 0, 0, 0, 532, 524, 1, 0, 0, 0,
		532, 533, 1, 0, 0, 0, 533, 534, 1, 0, 0, 0, 534, 535, 5, 44, 0, 0, 535,
		57, 1, 0, 0, 0, 536, 542, 3, 40, 20, 0, 537, 540, 5, 79, 0, 0, 538, 539,
		5, 34, 0, 0, 539, 541, 3, 40, 20, 0, 540, 538, 1, 0, 0, 0, 540, 541, 1,
		0, 0, 0, 541, 543, 1, 0, 0, 0, 542, 537, 1, 0, 0, 0, 542, 543, 1, 0, 0,
		0, 543, 59, 1, 0, 0, 0, 80, 61, 65, 69, 76, 80, 84, 90, 94, 98, 104, 108,
		112, 118, 122, 126, 130, 141, 144, 150, 155, 162, 164, 174, 188, 193, 198,
		208, 211, 218, 227, 236, 245, 258, 267, 272, 276, 278, 280, 289, 294, 298,
		304, 308, 313, 315, 323, 328, 335, 341, 356, 360, 366, 368, 375, 381, 386,
		390, 404, 408, 414, 421, 428, 433, 439, 449, 454, 461, 469, 472, 479, 487,
		497, 503, 506, 508, 520, 529, 532, 540, 542,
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
	BvaParserNEXT           = 29
	BvaParserPARAM          = 30
	BvaParserPROPERTY       = 31
	BvaParserRELEASE        = 32
	BvaParserSTATE          = 33
	BvaParserSTEP           = 34
	BvaParserSYSTEM         = 35
	BvaParserTOPDOWN        = 36
	BvaParserUNTIL          = 37
	BvaParserWHEN           = 38
	BvaParserLPAREN         = 39
	BvaParserRPAREN         = 40
	BvaParserLBRACKET       = 41
	BvaParserRBRACKET       = 42
	BvaParserLBRACE         = 43
	BvaParserRBRACE         = 44
	BvaParserCOMMA          = 45
	BvaParserCOLON          = 46
	BvaParserSEMICOLON      = 47
	BvaParserDOT            = 48
	BvaParserDOTS           = 49
	BvaParserASSIGN         = 50
	BvaParserARROW          = 51
	BvaParserIFF            = 52
	BvaParserEQ             = 53
	BvaParserNE             = 54
	BvaParserLT             = 55
	BvaParserLE             = 56
	BvaParserGT             = 57
	BvaParserGE             = 58
	BvaParserBANG           = 59
	BvaParserBAR            = 60
	BvaParserAMPERSAND      = 61
	BvaParserPLUS           = 62
	BvaParserMINUS          = 63
	BvaParserSTAR           = 64
	BvaParserSLASH          = 65
	BvaParserPERCENT        = 66
	BvaParserCARET          = 67
	BvaParserNAME           = 68
	BvaParserINT            = 69
	BvaParserSTRING         = 70
	BvaParserNEWLINE        = 71
	BvaParserCOMMENT        = 72
	BvaParserSPACE          = 73
	BvaParserUNKNOWN        = 74
	BvaParserBLOCK          = 75
	BvaParserSYSTEM_BLOCK   = 76
	BvaParserFORMULA_BLOCK  = 77
	BvaParserPROPERTY_BLOCK = 78
	BvaParserONWARDS        = 79
)

// BvaParser rules.
const (
	BvaParserRULE_script       = 0
	BvaParserRULE_block        = 1
	BvaParserRULE_statement    = 2
	BvaParserRULE_control      = 3
	BvaParserRULE_alternative  = 4
	BvaParserRULE_parameters   = 5
	BvaParserRULE_parameter    = 6
	BvaParserRULE_systemItem   = 7
	BvaParserRULE_config       = 8
	BvaParserRULE_node         = 9
	BvaParserRULE_formulaItem  = 10
	BvaParserRULE_quantifier   = 11
	BvaParserRULE_variable     = 12
	BvaParserRULE_prop         = 13
	BvaParserRULE_literal      = 14
	BvaParserRULE_propertyItem = 15
	BvaParserRULE_temporal     = 16
	BvaParserRULE_claim        = 17
	BvaParserRULE_modality     = 18
	BvaParserRULE_bound        = 19
	BvaParserRULE_expr         = 20
	BvaParserRULE_operand      = 21
	BvaParserRULE_suffix       = 22
	BvaParserRULE_arguments    = 23
	BvaParserRULE_argument     = 24
	BvaParserRULE_indices      = 25
	BvaParserRULE_list         = 26
	BvaParserRULE_generator    = 27
	BvaParserRULE_set          = 28
	BvaParserRULE_element      = 29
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
	p.SetState(61)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611674436979278348) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0) {
		{
			p.SetState(60)

			var _x = p.Statement()

			localctx.(*ScriptContext)._statement = _x
		}
		localctx.(*ScriptContext).items = append(localctx.(*ScriptContext).items, localctx.(*ScriptContext)._statement)

	}
	p.SetState(69)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
		{
			p.SetState(63)
			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(65)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611674436979278348) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0) {
			{
				p.SetState(64)

				var _x = p.Statement()

				localctx.(*ScriptContext)._statement = _x
			}
			localctx.(*ScriptContext).items = append(localctx.(*ScriptContext).items, localctx.(*ScriptContext)._statement)

		}

		p.SetState(71)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(72)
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

	// Set_statement sets the _statement rule contexts.
	Set_statement(IStatementContext)

	// Set_systemItem sets the _systemItem rule contexts.
	Set_systemItem(ISystemItemContext)

	// Set_formulaItem sets the _formulaItem rule contexts.
	Set_formulaItem(IFormulaItemContext)

	// Set_propertyItem sets the _propertyItem rule contexts.
	Set_propertyItem(IPropertyItemContext)

	// GetItems returns the items rule context list.
	GetItems() []IStatementContext

	// GetSystemItems returns the systemItems rule context list.
	GetSystemItems() []ISystemItemContext

	// GetFormulaItems returns the formulaItems rule context list.
	GetFormulaItems() []IFormulaItemContext

	// GetPropertyItems returns the propertyItems rule context list.
	GetPropertyItems() []IPropertyItemContext

	// SetItems sets the items rule context list.
	SetItems([]IStatementContext)

	// SetSystemItems sets the systemItems rule context list.
	SetSystemItems([]ISystemItemContext)

	// SetFormulaItems sets the formulaItems rule context list.
	SetFormulaItems([]IFormulaItemContext)

	// SetPropertyItems sets the propertyItems rule context list.
	SetPropertyItems([]IPropertyItemContext)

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

func (s *BlockContext) Set_statement(v IStatementContext) { s._statement = v }

func (s *BlockContext) Set_systemItem(v ISystemItemContext) { s._systemItem = v }

func (s *BlockContext) Set_formulaItem(v IFormulaItemContext) { s._formulaItem = v }

func (s *BlockContext) Set_propertyItem(v IPropertyItemContext) { s._propertyItem = v }

func (s *BlockContext) GetItems() []IStatementContext { return s.items }

func (s *BlockContext) GetSystemItems() []ISystemItemContext { return s.systemItems }

func (s *BlockContext) GetFormulaItems() []IFormulaItemContext { return s.formulaItems }

func (s *BlockContext) GetPropertyItems() []IPropertyItemContext { return s.propertyItems }

func (s *BlockContext) SetItems(v []IStatementContext) { s.items = v }

func (s *BlockContext) SetSystemItems(v []ISystemItemContext) { s.systemItems = v }

func (s *BlockContext) SetFormulaItems(v []IFormulaItemContext) { s.formulaItems = v }

func (s *BlockContext) SetPropertyItems(v []IPropertyItemContext) { s.propertyItems = v }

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

	p.SetState(130)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserBLOCK:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(74)
			p.Match(BvaParserBLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(76)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611674436979278348) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0) {
			{
				p.SetState(75)

				var _x = p.Statement()

				localctx.(*BlockContext)._statement = _x
			}
			localctx.(*BlockContext).items = append(localctx.(*BlockContext).items, localctx.(*BlockContext)._statement)

		}
		p.SetState(84)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(78)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(80)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611674436979278348) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0) {
				{
					p.SetState(79)

					var _x = p.Statement()

					localctx.(*BlockContext)._statement = _x
				}
				localctx.(*BlockContext).items = append(localctx.(*BlockContext).items, localctx.(*BlockContext)._statement)

			}

			p.SetState(86)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(87)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserSYSTEM_BLOCK:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(88)
			p.Match(BvaParserSYSTEM_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(90)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&9952894164) != 0) || _la == BvaParserNAME {
			{
				p.SetState(89)

				var _x = p.SystemItem()

				localctx.(*BlockContext)._systemItem = _x
			}
			localctx.(*BlockContext).systemItems = append(localctx.(*BlockContext).systemItems, localctx.(*BlockContext)._systemItem)

		}
		p.SetState(98)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(92)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(94)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&9952894164) != 0) || _la == BvaParserNAME {
				{
					p.SetState(93)

					var _x = p.SystemItem()

					localctx.(*BlockContext)._systemItem = _x
				}
				localctx.(*BlockContext).systemItems = append(localctx.(*BlockContext).systemItems, localctx.(*BlockContext)._systemItem)

			}

			p.SetState(100)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(101)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFORMULA_BLOCK:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(102)
			p.Match(BvaParserFORMULA_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(104)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&576461302102845654) != 0) || _la == BvaParserNAME {
			{
				p.SetState(103)

				var _x = p.FormulaItem()

				localctx.(*BlockContext)._formulaItem = _x
			}
			localctx.(*BlockContext).formulaItems = append(localctx.(*BlockContext).formulaItems, localctx.(*BlockContext)._formulaItem)

		}
		p.SetState(112)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(106)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(108)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&576461302102845654) != 0) || _la == BvaParserNAME {
				{
					p.SetState(107)

					var _x = p.FormulaItem()

					localctx.(*BlockContext)._formulaItem = _x
				}
				localctx.(*BlockContext).formulaItems = append(localctx.(*BlockContext).formulaItems, localctx.(*BlockContext)._formulaItem)

			}

			p.SetState(114)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(115)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserPROPERTY_BLOCK:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(116)
			p.Match(BvaParserPROPERTY_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(118)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&576461302736321750) != 0) || _la == BvaParserNAME || _la == BvaParserSTRING {
			{
				p.SetState(117)

				var _x = p.PropertyItem()

				localctx.(*BlockContext)._propertyItem = _x
			}
			localctx.(*BlockContext).propertyItems = append(localctx.(*BlockContext).propertyItems, localctx.(*BlockContext)._propertyItem)

		}
		p.SetState(126)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(120)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(122)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&576461302736321750) != 0) || _la == BvaParserNAME || _la == BvaParserSTRING {
				{
					p.SetState(121)

					var _x = p.PropertyItem()

					localctx.(*BlockContext)._propertyItem = _x
				}
				localctx.(*BlockContext).propertyItems = append(localctx.(*BlockContext).propertyItems, localctx.(*BlockContext)._propertyItem)

			}

			p.SetState(128)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(129)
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

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetTopdown sets the topdown token.
	SetTopdown(antlr.Token)

	// SetPath sets the path token.
	SetPath(antlr.Token)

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
	FN() antlr.TerminalNode
	NAME() antlr.TerminalNode
	Parameters() IParametersContext
	Block() IBlockContext
	SYSTEM() antlr.TerminalNode
	TOPDOWN() antlr.TerminalNode
	FORMULA() antlr.TerminalNode
	PROPERTY() antlr.TerminalNode
	RETURN() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	IMPORT() antlr.TerminalNode
	STRING() antlr.TerminalNode
	ASSIGN() antlr.TerminalNode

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
	body    IBlockContext
	topdown antlr.Token
	value   IExprContext
	path    antlr.Token
	target  IExprContext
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

func (s *StatementContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *StatementContext) SetName(v antlr.Token) { s.name = v }

func (s *StatementContext) SetTopdown(v antlr.Token) { s.topdown = v }

func (s *StatementContext) SetPath(v antlr.Token) { s.path = v }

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

func (s *StatementContext) FN() antlr.TerminalNode {
	return s.GetToken(BvaParserFN, 0)
}

func (s *StatementContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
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

func (s *StatementContext) SYSTEM() antlr.TerminalNode {
	return s.GetToken(BvaParserSYSTEM, 0)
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

	p.SetState(164)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(132)

			var _x = p.Control()

			localctx.(*StatementContext).shared = _x
		}

	case BvaParserFN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(133)

			var _m = p.Match(BvaParserFN)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(134)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(135)

			var _x = p.Parameters()

			localctx.(*StatementContext).params = _x
		}
		{
			p.SetState(136)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserSYSTEM:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(138)

			var _m = p.Match(BvaParserSYSTEM)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(139)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(141)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLPAREN {
			{
				p.SetState(140)

				var _x = p.Parameters()

				localctx.(*StatementContext).params = _x
			}

		}
		p.SetState(144)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserTOPDOWN {
			{
				p.SetState(143)

				var _m = p.Match(BvaParserTOPDOWN)

				localctx.(*StatementContext).topdown = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(146)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserFORMULA, BvaParserPROPERTY:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(147)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*StatementContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserFORMULA || _la == BvaParserPROPERTY) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*StatementContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(148)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(150)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLPAREN {
			{
				p.SetState(149)

				var _x = p.Parameters()

				localctx.(*StatementContext).params = _x
			}

		}
		{
			p.SetState(152)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserRETURN:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(153)

			var _m = p.Match(BvaParserRETURN)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(155)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611674473555217392) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0) {
			{
				p.SetState(154)

				var _x = p.Expr()

				localctx.(*StatementContext).value = _x
			}

		}

	case BvaParserIMPORT:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(157)

			var _m = p.Match(BvaParserIMPORT)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(158)

			var _m = p.Match(BvaParserSTRING)

			localctx.(*StatementContext).path = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserTRUE, BvaParserLPAREN, BvaParserLBRACKET, BvaParserLBRACE, BvaParserPLUS, BvaParserMINUS, BvaParserNAME, BvaParserINT, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(159)

			var _x = p.Expr()

			localctx.(*StatementContext).target = _x
		}
		p.SetState(162)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(160)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(161)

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

	// GetName returns the name token.
	GetName() antlr.Token

	// SetKeyword sets the keyword token.
	SetKeyword(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExprContext

	// GetMessage returns the message rule contexts.
	GetMessage() IExprContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// Get_alternative returns the _alternative rule contexts.
	Get_alternative() IAlternativeContext

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetMessage sets the message rule contexts.
	SetMessage(IExprContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// Set_alternative sets the _alternative rule contexts.
	Set_alternative(IAlternativeContext)

	// GetAlternatives returns the alternatives rule context list.
	GetAlternatives() []IAlternativeContext

	// SetAlternatives sets the alternatives rule context list.
	SetAlternatives([]IAlternativeContext)

	// Getter signatures
	ASSIGN() antlr.TerminalNode
	LET() antlr.TerminalNode
	NAME() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	ASSERT() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	IN() antlr.TerminalNode
	FOR() antlr.TerminalNode
	Block() IBlockContext
	IF() antlr.TerminalNode
	AllAlternative() []IAlternativeContext
	Alternative(i int) IAlternativeContext
	BREAK() antlr.TerminalNode
	CONTINUE() antlr.TerminalNode

	// IsControlContext differentiates from other interfaces.
	IsControlContext()
}

type ControlContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	keyword      antlr.Token
	name         antlr.Token
	value        IExprContext
	message      IExprContext
	body         IBlockContext
	_alternative IAlternativeContext
	alternatives []IAlternativeContext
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

func (s *ControlContext) GetName() antlr.Token { return s.name }

func (s *ControlContext) SetKeyword(v antlr.Token) { s.keyword = v }

func (s *ControlContext) SetName(v antlr.Token) { s.name = v }

func (s *ControlContext) GetValue() IExprContext { return s.value }

func (s *ControlContext) GetMessage() IExprContext { return s.message }

func (s *ControlContext) GetBody() IBlockContext { return s.body }

func (s *ControlContext) Get_alternative() IAlternativeContext { return s._alternative }

func (s *ControlContext) SetValue(v IExprContext) { s.value = v }

func (s *ControlContext) SetMessage(v IExprContext) { s.message = v }

func (s *ControlContext) SetBody(v IBlockContext) { s.body = v }

func (s *ControlContext) Set_alternative(v IAlternativeContext) { s._alternative = v }

func (s *ControlContext) GetAlternatives() []IAlternativeContext { return s.alternatives }

func (s *ControlContext) SetAlternatives(v []IAlternativeContext) { s.alternatives = v }

func (s *ControlContext) ASSIGN() antlr.TerminalNode {
	return s.GetToken(BvaParserASSIGN, 0)
}

func (s *ControlContext) LET() antlr.TerminalNode {
	return s.GetToken(BvaParserLET, 0)
}

func (s *ControlContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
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

func (s *ControlContext) ASSERT() antlr.TerminalNode {
	return s.GetToken(BvaParserASSERT, 0)
}

func (s *ControlContext) COMMA() antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, 0)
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

	p.SetState(193)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(166)

			var _m = p.Match(BvaParserLET)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(167)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ControlContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(168)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(169)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}

	case BvaParserASSERT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(170)

			var _m = p.Match(BvaParserASSERT)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(171)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		p.SetState(174)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserCOMMA {
			{
				p.SetState(172)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(173)

				var _x = p.Expr()

				localctx.(*ControlContext).message = _x
			}

		}

	case BvaParserFOR:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(176)

			var _m = p.Match(BvaParserFOR)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(177)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ControlContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(178)
			p.Match(BvaParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(179)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(180)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}

	case BvaParserIF:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(182)

			var _m = p.Match(BvaParserIF)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(183)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(184)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}
		p.SetState(188)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserELSE {
			{
				p.SetState(185)

				var _x = p.Alternative()

				localctx.(*ControlContext)._alternative = _x
			}
			localctx.(*ControlContext).alternatives = append(localctx.(*ControlContext).alternatives, localctx.(*ControlContext)._alternative)

			p.SetState(190)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserBREAK:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(191)

			var _m = p.Match(BvaParserBREAK)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(192)

			var _m = p.Match(BvaParserCONTINUE)

			localctx.(*ControlContext).keyword = _m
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
	p.EnterRule(localctx, 8, BvaParserRULE_alternative)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(195)
		p.Match(BvaParserELSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(198)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserIF {
		{
			p.SetState(196)
			p.Match(BvaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(197)

			var _x = p.Expr()

			localctx.(*AlternativeContext).condition = _x
		}

	}
	{
		p.SetState(200)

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
	p.EnterRule(localctx, 10, BvaParserRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(202)
		p.Match(BvaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(211)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserNAME {
		{
			p.SetState(203)

			var _x = p.Parameter()

			localctx.(*ParametersContext)._parameter = _x
		}
		localctx.(*ParametersContext).items = append(localctx.(*ParametersContext).items, localctx.(*ParametersContext)._parameter)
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

				var _x = p.Parameter()

				localctx.(*ParametersContext)._parameter = _x
			}
			localctx.(*ParametersContext).items = append(localctx.(*ParametersContext).items, localctx.(*ParametersContext)._parameter)

			p.SetState(210)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(213)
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
	p.EnterRule(localctx, 12, BvaParserRULE_parameter)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(215)

		var _m = p.Match(BvaParserNAME)

		localctx.(*ParameterContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(218)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserASSIGN {
		{
			p.SetState(216)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(217)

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
	COLON() antlr.TerminalNode
	WHEN() antlr.TerminalNode

	// IsSystemItemContext differentiates from other interfaces.
	IsSystemItemContext()
}

type SystemItemContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	shared  IControlContext
	keyword antlr.Token
	_config IConfigContext
	configs []IConfigContext
	_node   INodeContext
	nodes   []INodeContext
	_NAME   antlr.Token
	names   []antlr.Token
	value   IExprContext
	head    INodeContext
	call    IArgumentsContext
	left    []INodeContext
	right   []INodeContext
	tests   IExprContext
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

func (s *SystemItemContext) GetTests() IExprContext { return s.tests }

func (s *SystemItemContext) SetShared(v IControlContext) { s.shared = v }

func (s *SystemItemContext) Set_config(v IConfigContext) { s._config = v }

func (s *SystemItemContext) Set_node(v INodeContext) { s._node = v }

func (s *SystemItemContext) SetValue(v IExprContext) { s.value = v }

func (s *SystemItemContext) SetHead(v INodeContext) { s.head = v }

func (s *SystemItemContext) SetCall(v IArgumentsContext) { s.call = v }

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

func (s *SystemItemContext) COLON() antlr.TerminalNode {
	return s.GetToken(BvaParserCOLON, 0)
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
	p.EnterRule(localctx, 14, BvaParserRULE_systemItem)
	var _la int

	p.SetState(280)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(220)

			var _x = p.Control()

			localctx.(*SystemItemContext).shared = _x
		}

	case BvaParserAVOID, BvaParserFINAL, BvaParserINIT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(221)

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
			p.SetState(222)

			var _x = p.Config()

			localctx.(*SystemItemContext)._config = _x
		}
		localctx.(*SystemItemContext).configs = append(localctx.(*SystemItemContext).configs, localctx.(*SystemItemContext)._config)
		p.SetState(227)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(223)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(224)

				var _x = p.Config()

				localctx.(*SystemItemContext)._config = _x
			}
			localctx.(*SystemItemContext).configs = append(localctx.(*SystemItemContext).configs, localctx.(*SystemItemContext)._config)

			p.SetState(229)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserSTATE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(230)

			var _m = p.Match(BvaParserSTATE)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(231)

			var _x = p.Node()

			localctx.(*SystemItemContext)._node = _x
		}
		localctx.(*SystemItemContext).nodes = append(localctx.(*SystemItemContext).nodes, localctx.(*SystemItemContext)._node)
		p.SetState(236)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(232)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(233)

				var _x = p.Node()

				localctx.(*SystemItemContext)._node = _x
			}
			localctx.(*SystemItemContext).nodes = append(localctx.(*SystemItemContext).nodes, localctx.(*SystemItemContext)._node)

			p.SetState(238)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserPARAM:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(239)

			var _m = p.Match(BvaParserPARAM)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(240)

			var _m = p.Match(BvaParserNAME)

			localctx.(*SystemItemContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*SystemItemContext).names = append(localctx.(*SystemItemContext).names, localctx.(*SystemItemContext)._NAME)
		p.SetState(245)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(241)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(242)

				var _m = p.Match(BvaParserNAME)

				localctx.(*SystemItemContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*SystemItemContext).names = append(localctx.(*SystemItemContext).names, localctx.(*SystemItemContext)._NAME)

			p.SetState(247)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserCOUNTERS:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(248)

			var _m = p.Match(BvaParserCOUNTERS)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(249)

			var _x = p.Expr()

			localctx.(*SystemItemContext).value = _x
		}

	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(250)

			var _x = p.Node()

			localctx.(*SystemItemContext).head = _x
		}
		p.SetState(278)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserASSIGN:
			{
				p.SetState(251)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(252)

				var _x = p.Expr()

				localctx.(*SystemItemContext).value = _x
			}

		case BvaParserLPAREN:
			{
				p.SetState(253)

				var _x = p.Arguments()

				localctx.(*SystemItemContext).call = _x
			}

		case BvaParserCOMMA, BvaParserARROW:
			p.SetState(258)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(254)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(255)

					var _x = p.Node()

					localctx.(*SystemItemContext)._node = _x
				}
				localctx.(*SystemItemContext).left = append(localctx.(*SystemItemContext).left, localctx.(*SystemItemContext)._node)

				p.SetState(260)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(261)
				p.Match(BvaParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(262)

				var _x = p.Node()

				localctx.(*SystemItemContext)._node = _x
			}
			localctx.(*SystemItemContext).right = append(localctx.(*SystemItemContext).right, localctx.(*SystemItemContext)._node)
			p.SetState(267)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(263)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(264)

					var _x = p.Node()

					localctx.(*SystemItemContext)._node = _x
				}
				localctx.(*SystemItemContext).right = append(localctx.(*SystemItemContext).right, localctx.(*SystemItemContext)._node)

				p.SetState(269)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(272)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserCOLON {
				{
					p.SetState(270)
					p.Match(BvaParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(271)

					var _x = p.Expr()

					localctx.(*SystemItemContext).value = _x
				}

			}
			p.SetState(276)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserWHEN {
				{
					p.SetState(274)
					p.Match(BvaParserWHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(275)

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
	p.EnterRule(localctx, 16, BvaParserRULE_config)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(282)

		var _x = p.Node()

		localctx.(*ConfigContext).state = _x
	}
	p.SetState(294)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLPAREN {
		{
			p.SetState(283)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(284)

			var _x = p.Expr()

			localctx.(*ConfigContext)._expr = _x
		}
		localctx.(*ConfigContext).values = append(localctx.(*ConfigContext).values, localctx.(*ConfigContext)._expr)
		p.SetState(289)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(285)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(286)

				var _x = p.Expr()

				localctx.(*ConfigContext)._expr = _x
			}
			localctx.(*ConfigContext).values = append(localctx.(*ConfigContext).values, localctx.(*ConfigContext)._expr)

			p.SetState(291)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(292)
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
	p.EnterRule(localctx, 18, BvaParserRULE_node)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(296)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*NodeContext).name = _lt

		_la = p.GetTokenStream().LA(1)

		if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&70672) != 0) || _la == BvaParserNAME) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*NodeContext).name = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(298)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLBRACKET {
		{
			p.SetState(297)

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
	p.EnterRule(localctx, 20, BvaParserRULE_formulaItem)
	var _la int

	p.SetState(315)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(300)

			var _x = p.Control()

			localctx.(*FormulaItemContext).shared = _x
		}

	case BvaParserEXISTS, BvaParserFORALL:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(302)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserEXISTS || _la == BvaParserFORALL {
			{
				p.SetState(301)

				var _x = p.Quantifier()

				localctx.(*FormulaItemContext)._quantifier = _x
			}
			localctx.(*FormulaItemContext).quantifiers = append(localctx.(*FormulaItemContext).quantifiers, localctx.(*FormulaItemContext)._quantifier)

			p.SetState(304)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(308)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserCOLON || _la == BvaParserDOT {
			{
				p.SetState(306)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserCOLON || _la == BvaParserDOT) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(307)

				var _x = p.Prop()

				localctx.(*FormulaItemContext).body = _x
			}

		}

	case BvaParserAND, BvaParserFALSE, BvaParserNOT, BvaParserOR, BvaParserTRUE, BvaParserLPAREN, BvaParserBANG, BvaParserNAME:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(310)

			var _x = p.Prop()

			localctx.(*FormulaItemContext).body = _x
		}
		p.SetState(313)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(311)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(312)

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
	p.EnterRule(localctx, 22, BvaParserRULE_quantifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(317)
		_la = p.GetTokenStream().LA(1)

		if !(_la == BvaParserEXISTS || _la == BvaParserFORALL) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(318)

		var _x = p.Variable()

		localctx.(*QuantifierContext)._variable = _x
	}
	localctx.(*QuantifierContext).vars = append(localctx.(*QuantifierContext).vars, localctx.(*QuantifierContext)._variable)
	p.SetState(323)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserCOMMA {
		{
			p.SetState(319)
			p.Match(BvaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(320)

			var _x = p.Variable()

			localctx.(*QuantifierContext)._variable = _x
		}
		localctx.(*QuantifierContext).vars = append(localctx.(*QuantifierContext).vars, localctx.(*QuantifierContext)._variable)

		p.SetState(325)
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
	p.EnterRule(localctx, 24, BvaParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(326)

		var _m = p.Match(BvaParserNAME)

		localctx.(*VariableContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(328)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLBRACKET {
		{
			p.SetState(327)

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

	// GetS60 returns the s60 token.
	GetS60() antlr.Token

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// GetS61 returns the s61 token.
	GetS61() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// Get_tset791 returns the _tset791 token.
	Get_tset791() antlr.Token

	// Set_IFF sets the _IFF token.
	Set_IFF(antlr.Token)

	// Set_ARROW sets the _ARROW token.
	Set_ARROW(antlr.Token)

	// SetS60 sets the s60 token.
	SetS60(antlr.Token)

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// SetS61 sets the s61 token.
	SetS61(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// Set_tset791 sets the _tset791 token.
	Set_tset791(antlr.Token)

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
	parser   antlr.Parser
	first    ILiteralContext
	_IFF     antlr.Token
	ops      []antlr.Token
	_ARROW   antlr.Token
	s60      antlr.Token
	_OR      antlr.Token
	s61      antlr.Token
	_AND     antlr.Token
	_tset791 antlr.Token
	_literal ILiteralContext
	rest     []ILiteralContext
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

func (s *PropContext) GetS60() antlr.Token { return s.s60 }

func (s *PropContext) Get_OR() antlr.Token { return s._OR }

func (s *PropContext) GetS61() antlr.Token { return s.s61 }

func (s *PropContext) Get_AND() antlr.Token { return s._AND }

func (s *PropContext) Get_tset791() antlr.Token { return s._tset791 }

func (s *PropContext) Set_IFF(v antlr.Token) { s._IFF = v }

func (s *PropContext) Set_ARROW(v antlr.Token) { s._ARROW = v }

func (s *PropContext) SetS60(v antlr.Token) { s.s60 = v }

func (s *PropContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *PropContext) SetS61(v antlr.Token) { s.s61 = v }

func (s *PropContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *PropContext) Set_tset791(v antlr.Token) { s._tset791 = v }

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
	p.EnterRule(localctx, 26, BvaParserRULE_prop)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(330)

		var _x = p.Literal()

		localctx.(*PropContext).first = _x
	}
	p.SetState(335)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3465519913261613058) != 0 {
		{
			p.SetState(331)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PropContext)._tset791 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3465519913261613058) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PropContext)._tset791 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*PropContext).ops = append(localctx.(*PropContext).ops, localctx.(*PropContext)._tset791)
		{
			p.SetState(332)

			var _x = p.Literal()

			localctx.(*PropContext)._literal = _x
		}
		localctx.(*PropContext).rest = append(localctx.(*PropContext).rest, localctx.(*PropContext)._literal)

		p.SetState(337)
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

	// GetS59 returns the s59 token.
	GetS59() antlr.Token

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// Get_tset829 returns the _tset829 token.
	Get_tset829() antlr.Token

	// GetConstant returns the constant token.
	GetConstant() antlr.Token

	// GetJunction returns the junction token.
	GetJunction() antlr.Token

	// SetS59 sets the s59 token.
	SetS59(antlr.Token)

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// Set_tset829 sets the _tset829 token.
	Set_tset829(antlr.Token)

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
	s59        antlr.Token
	negations  []antlr.Token
	_NOT       antlr.Token
	_tset829   antlr.Token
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

func (s *LiteralContext) GetS59() antlr.Token { return s.s59 }

func (s *LiteralContext) Get_NOT() antlr.Token { return s._NOT }

func (s *LiteralContext) Get_tset829() antlr.Token { return s._tset829 }

func (s *LiteralContext) GetConstant() antlr.Token { return s.constant }

func (s *LiteralContext) GetJunction() antlr.Token { return s.junction }

func (s *LiteralContext) SetS59(v antlr.Token) { s.s59 = v }

func (s *LiteralContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *LiteralContext) Set_tset829(v antlr.Token) { s._tset829 = v }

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
	p.EnterRule(localctx, 28, BvaParserRULE_literal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(341)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserNOT || _la == BvaParserBANG {
		{
			p.SetState(338)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext)._tset829 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserNOT || _la == BvaParserBANG) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext)._tset829 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*LiteralContext).negations = append(localctx.(*LiteralContext).negations, localctx.(*LiteralContext)._tset829)

		p.SetState(343)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(360)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserNAME:
		{
			p.SetState(344)

			var _x = p.Variable()

			localctx.(*LiteralContext).atom = _x
		}

	case BvaParserFALSE, BvaParserTRUE:
		{
			p.SetState(345)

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
			p.SetState(346)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(347)

			var _x = p.Prop()

			localctx.(*LiteralContext).inner = _x
		}
		{
			p.SetState(348)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserAND, BvaParserOR:
		{
			p.SetState(350)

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
			p.SetState(351)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(352)

			var _x = p.Prop()

			localctx.(*LiteralContext).inner = _x
		}
		p.SetState(354)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserFOR {
			{
				p.SetState(353)

				var _x = p.Generator()

				localctx.(*LiteralContext)._generator = _x
			}
			localctx.(*LiteralContext).generators = append(localctx.(*LiteralContext).generators, localctx.(*LiteralContext)._generator)

			p.SetState(356)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(358)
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
	p.EnterRule(localctx, 30, BvaParserRULE_propertyItem)
	var _la int

	p.SetState(368)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(362)

			var _x = p.Control()

			localctx.(*PropertyItemContext).shared = _x
		}

	case BvaParserAND, BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserNOT, BvaParserOR, BvaParserTRUE, BvaParserALWAYS, BvaParserEVENTUALLY, BvaParserFREEZE, BvaParserNEXT, BvaParserLPAREN, BvaParserBANG, BvaParserNAME, BvaParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(363)

			var _x = p.Temporal()

			localctx.(*PropertyItemContext).body = _x
		}
		p.SetState(366)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(364)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(365)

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

	// GetS60 returns the s60 token.
	GetS60() antlr.Token

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// GetS61 returns the s61 token.
	GetS61() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// GetS37 returns the s37 token.
	GetS37() antlr.Token

	// GetS32 returns the s32 token.
	GetS32() antlr.Token

	// Get_tset937 returns the _tset937 token.
	Get_tset937() antlr.Token

	// Set_IFF sets the _IFF token.
	Set_IFF(antlr.Token)

	// Set_ARROW sets the _ARROW token.
	Set_ARROW(antlr.Token)

	// SetS60 sets the s60 token.
	SetS60(antlr.Token)

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// SetS61 sets the s61 token.
	SetS61(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// SetS37 sets the s37 token.
	SetS37(antlr.Token)

	// SetS32 sets the s32 token.
	SetS32(antlr.Token)

	// Set_tset937 sets the _tset937 token.
	Set_tset937(antlr.Token)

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
	parser   antlr.Parser
	first    IClaimContext
	_IFF     antlr.Token
	ops      []antlr.Token
	_ARROW   antlr.Token
	s60      antlr.Token
	_OR      antlr.Token
	s61      antlr.Token
	_AND     antlr.Token
	s37      antlr.Token
	s32      antlr.Token
	_tset937 antlr.Token
	_claim   IClaimContext
	rest     []IClaimContext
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

func (s *TemporalContext) GetS60() antlr.Token { return s.s60 }

func (s *TemporalContext) Get_OR() antlr.Token { return s._OR }

func (s *TemporalContext) GetS61() antlr.Token { return s.s61 }

func (s *TemporalContext) Get_AND() antlr.Token { return s._AND }

func (s *TemporalContext) GetS37() antlr.Token { return s.s37 }

func (s *TemporalContext) GetS32() antlr.Token { return s.s32 }

func (s *TemporalContext) Get_tset937() antlr.Token { return s._tset937 }

func (s *TemporalContext) Set_IFF(v antlr.Token) { s._IFF = v }

func (s *TemporalContext) Set_ARROW(v antlr.Token) { s._ARROW = v }

func (s *TemporalContext) SetS60(v antlr.Token) { s.s60 = v }

func (s *TemporalContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *TemporalContext) SetS61(v antlr.Token) { s.s61 = v }

func (s *TemporalContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *TemporalContext) SetS37(v antlr.Token) { s.s37 = v }

func (s *TemporalContext) SetS32(v antlr.Token) { s.s32 = v }

func (s *TemporalContext) Set_tset937(v antlr.Token) { s._tset937 = v }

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
	p.EnterRule(localctx, 32, BvaParserRULE_temporal)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(370)

		var _x = p.Claim()

		localctx.(*TemporalContext).first = _x
	}
	p.SetState(375)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3465520054995533826) != 0 {
		{
			p.SetState(371)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*TemporalContext)._tset937 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3465520054995533826) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*TemporalContext)._tset937 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*TemporalContext).ops = append(localctx.(*TemporalContext).ops, localctx.(*TemporalContext)._tset937)
		{
			p.SetState(372)

			var _x = p.Claim()

			localctx.(*TemporalContext)._claim = _x
		}
		localctx.(*TemporalContext).rest = append(localctx.(*TemporalContext).rest, localctx.(*TemporalContext)._claim)

		p.SetState(377)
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
	p.EnterRule(localctx, 34, BvaParserRULE_claim)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(381)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&576460752978845696) != 0 {
		{
			p.SetState(378)

			var _x = p.Modality()

			localctx.(*ClaimContext)._modality = _x
		}
		localctx.(*ClaimContext).prefixes = append(localctx.(*ClaimContext).prefixes, localctx.(*ClaimContext)._modality)

		p.SetState(383)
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

	switch p.GetTokenStream().LA(1) {
	case BvaParserINF, BvaParserNONE, BvaParserNAME:
		{
			p.SetState(384)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ClaimContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-10)) & ^0x3f) == 0 && ((int64(1)<<(_la-10))&288230376151711749) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ClaimContext).name = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(386)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLBRACKET {
			{
				p.SetState(385)

				var _x = p.Indices()

				localctx.(*ClaimContext).index = _x
			}

		}
		p.SetState(390)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&567453553048682496) != 0 {
			{
				p.SetState(388)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*ClaimContext).comparison = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&567453553048682496) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*ClaimContext).comparison = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(389)

				var _x = p.Bound()

				localctx.(*ClaimContext).value = _x
			}

		}

	case BvaParserSTRING:
		{
			p.SetState(392)

			var _m = p.Match(BvaParserSTRING)

			localctx.(*ClaimContext).quoted = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFALSE, BvaParserTRUE:
		{
			p.SetState(393)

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
			p.SetState(394)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(395)

			var _x = p.Temporal()

			localctx.(*ClaimContext).inner = _x
		}
		{
			p.SetState(396)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserAND, BvaParserOR:
		{
			p.SetState(398)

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
			p.SetState(399)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(400)

			var _x = p.Temporal()

			localctx.(*ClaimContext).inner = _x
		}
		p.SetState(402)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserFOR {
			{
				p.SetState(401)

				var _x = p.Generator()

				localctx.(*ClaimContext)._generator = _x
			}
			localctx.(*ClaimContext).generators = append(localctx.(*ClaimContext).generators, localctx.(*ClaimContext)._generator)

			p.SetState(404)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(406)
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
	p.EnterRule(localctx, 36, BvaParserRULE_modality)
	var _la int

	p.SetState(414)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserNOT, BvaParserALWAYS, BvaParserEVENTUALLY, BvaParserNEXT, BvaParserBANG:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(410)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&576460752844627968) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserFREEZE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(411)
			p.Match(BvaParserFREEZE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(412)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ModalityContext).register = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(413)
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

	// GetS62 returns the s62 token.
	GetS62() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// GetS64 returns the s64 token.
	GetS64() antlr.Token

	// GetS65 returns the s65 token.
	GetS65() antlr.Token

	// GetS66 returns the s66 token.
	GetS66() antlr.Token

	// GetS67 returns the s67 token.
	GetS67() antlr.Token

	// Get_tset1146 returns the _tset1146 token.
	Get_tset1146() antlr.Token

	// SetS62 sets the s62 token.
	SetS62(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// SetS64 sets the s64 token.
	SetS64(antlr.Token)

	// SetS65 sets the s65 token.
	SetS65(antlr.Token)

	// SetS66 sets the s66 token.
	SetS66(antlr.Token)

	// SetS67 sets the s67 token.
	SetS67(antlr.Token)

	// Set_tset1146 sets the _tset1146 token.
	Set_tset1146(antlr.Token)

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
	s62       antlr.Token
	ops       []antlr.Token
	_MINUS    antlr.Token
	s64       antlr.Token
	s65       antlr.Token
	s66       antlr.Token
	s67       antlr.Token
	_tset1146 antlr.Token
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

func (s *BoundContext) GetS62() antlr.Token { return s.s62 }

func (s *BoundContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *BoundContext) GetS64() antlr.Token { return s.s64 }

func (s *BoundContext) GetS65() antlr.Token { return s.s65 }

func (s *BoundContext) GetS66() antlr.Token { return s.s66 }

func (s *BoundContext) GetS67() antlr.Token { return s.s67 }

func (s *BoundContext) Get_tset1146() antlr.Token { return s._tset1146 }

func (s *BoundContext) SetS62(v antlr.Token) { s.s62 = v }

func (s *BoundContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *BoundContext) SetS64(v antlr.Token) { s.s64 = v }

func (s *BoundContext) SetS65(v antlr.Token) { s.s65 = v }

func (s *BoundContext) SetS66(v antlr.Token) { s.s66 = v }

func (s *BoundContext) SetS67(v antlr.Token) { s.s67 = v }

func (s *BoundContext) Set_tset1146(v antlr.Token) { s._tset1146 = v }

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
	p.EnterRule(localctx, 38, BvaParserRULE_bound)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(416)

		var _x = p.Operand()

		localctx.(*BoundContext).first = _x
	}
	p.SetState(421)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-62)) & ^0x3f) == 0 && ((int64(1)<<(_la-62))&63) != 0 {
		{
			p.SetState(417)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*BoundContext)._tset1146 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-62)) & ^0x3f) == 0 && ((int64(1)<<(_la-62))&63) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*BoundContext)._tset1146 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*BoundContext).ops = append(localctx.(*BoundContext).ops, localctx.(*BoundContext)._tset1146)
		{
			p.SetState(418)

			var _x = p.Operand()

			localctx.(*BoundContext)._operand = _x
		}
		localctx.(*BoundContext).rest = append(localctx.(*BoundContext).rest, localctx.(*BoundContext)._operand)

		p.SetState(423)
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

	// GetS53 returns the s53 token.
	GetS53() antlr.Token

	// Get_NE returns the _NE token.
	Get_NE() antlr.Token

	// GetS55 returns the s55 token.
	GetS55() antlr.Token

	// Get_LE returns the _LE token.
	Get_LE() antlr.Token

	// GetS57 returns the s57 token.
	GetS57() antlr.Token

	// Get_GE returns the _GE token.
	Get_GE() antlr.Token

	// Get_IN returns the _IN token.
	Get_IN() antlr.Token

	// GetS49 returns the s49 token.
	GetS49() antlr.Token

	// GetS34 returns the s34 token.
	GetS34() antlr.Token

	// GetS60 returns the s60 token.
	GetS60() antlr.Token

	// GetS61 returns the s61 token.
	GetS61() antlr.Token

	// GetS62 returns the s62 token.
	GetS62() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// GetS64 returns the s64 token.
	GetS64() antlr.Token

	// GetS65 returns the s65 token.
	GetS65() antlr.Token

	// GetS66 returns the s66 token.
	GetS66() antlr.Token

	// GetS67 returns the s67 token.
	GetS67() antlr.Token

	// Get_tset1204 returns the _tset1204 token.
	Get_tset1204() antlr.Token

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// SetS53 sets the s53 token.
	SetS53(antlr.Token)

	// Set_NE sets the _NE token.
	Set_NE(antlr.Token)

	// SetS55 sets the s55 token.
	SetS55(antlr.Token)

	// Set_LE sets the _LE token.
	Set_LE(antlr.Token)

	// SetS57 sets the s57 token.
	SetS57(antlr.Token)

	// Set_GE sets the _GE token.
	Set_GE(antlr.Token)

	// Set_IN sets the _IN token.
	Set_IN(antlr.Token)

	// SetS49 sets the s49 token.
	SetS49(antlr.Token)

	// SetS34 sets the s34 token.
	SetS34(antlr.Token)

	// SetS60 sets the s60 token.
	SetS60(antlr.Token)

	// SetS61 sets the s61 token.
	SetS61(antlr.Token)

	// SetS62 sets the s62 token.
	SetS62(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// SetS64 sets the s64 token.
	SetS64(antlr.Token)

	// SetS65 sets the s65 token.
	SetS65(antlr.Token)

	// SetS66 sets the s66 token.
	SetS66(antlr.Token)

	// SetS67 sets the s67 token.
	SetS67(antlr.Token)

	// Set_tset1204 sets the _tset1204 token.
	Set_tset1204(antlr.Token)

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
	s53       antlr.Token
	_NE       antlr.Token
	s55       antlr.Token
	_LE       antlr.Token
	s57       antlr.Token
	_GE       antlr.Token
	_IN       antlr.Token
	s49       antlr.Token
	s34       antlr.Token
	s60       antlr.Token
	s61       antlr.Token
	s62       antlr.Token
	_MINUS    antlr.Token
	s64       antlr.Token
	s65       antlr.Token
	s66       antlr.Token
	s67       antlr.Token
	_tset1204 antlr.Token
	_NOT      antlr.Token
	_operand  IOperandContext
	rest      []IOperandContext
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

func (s *ExprContext) GetS53() antlr.Token { return s.s53 }

func (s *ExprContext) Get_NE() antlr.Token { return s._NE }

func (s *ExprContext) GetS55() antlr.Token { return s.s55 }

func (s *ExprContext) Get_LE() antlr.Token { return s._LE }

func (s *ExprContext) GetS57() antlr.Token { return s.s57 }

func (s *ExprContext) Get_GE() antlr.Token { return s._GE }

func (s *ExprContext) Get_IN() antlr.Token { return s._IN }

func (s *ExprContext) GetS49() antlr.Token { return s.s49 }

func (s *ExprContext) GetS34() antlr.Token { return s.s34 }

func (s *ExprContext) GetS60() antlr.Token { return s.s60 }

func (s *ExprContext) GetS61() antlr.Token { return s.s61 }

func (s *ExprContext) GetS62() antlr.Token { return s.s62 }

func (s *ExprContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *ExprContext) GetS64() antlr.Token { return s.s64 }

func (s *ExprContext) GetS65() antlr.Token { return s.s65 }

func (s *ExprContext) GetS66() antlr.Token { return s.s66 }

func (s *ExprContext) GetS67() antlr.Token { return s.s67 }

func (s *ExprContext) Get_tset1204() antlr.Token { return s._tset1204 }

func (s *ExprContext) Get_NOT() antlr.Token { return s._NOT }

func (s *ExprContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *ExprContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *ExprContext) SetS53(v antlr.Token) { s.s53 = v }

func (s *ExprContext) Set_NE(v antlr.Token) { s._NE = v }

func (s *ExprContext) SetS55(v antlr.Token) { s.s55 = v }

func (s *ExprContext) Set_LE(v antlr.Token) { s._LE = v }

func (s *ExprContext) SetS57(v antlr.Token) { s.s57 = v }

func (s *ExprContext) Set_GE(v antlr.Token) { s._GE = v }

func (s *ExprContext) Set_IN(v antlr.Token) { s._IN = v }

func (s *ExprContext) SetS49(v antlr.Token) { s.s49 = v }

func (s *ExprContext) SetS34(v antlr.Token) { s.s34 = v }

func (s *ExprContext) SetS60(v antlr.Token) { s.s60 = v }

func (s *ExprContext) SetS61(v antlr.Token) { s.s61 = v }

func (s *ExprContext) SetS62(v antlr.Token) { s.s62 = v }

func (s *ExprContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *ExprContext) SetS64(v antlr.Token) { s.s64 = v }

func (s *ExprContext) SetS65(v antlr.Token) { s.s65 = v }

func (s *ExprContext) SetS66(v antlr.Token) { s.s66 = v }

func (s *ExprContext) SetS67(v antlr.Token) { s.s67 = v }

func (s *ExprContext) Set_tset1204(v antlr.Token) { s._tset1204 = v }

func (s *ExprContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *ExprContext) GetOps() []antlr.Token { return s.ops }

func (s *ExprContext) SetOps(v []antlr.Token) { s.ops = v }

func (s *ExprContext) GetFirst() IOperandContext { return s.first }

func (s *ExprContext) Get_operand() IOperandContext { return s._operand }

func (s *ExprContext) SetFirst(v IOperandContext) { s.first = v }

func (s *ExprContext) Set_operand(v IOperandContext) { s._operand = v }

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

func (s *ExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Expr() (localctx IExprContext) {
	localctx = NewExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, BvaParserRULE_expr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(424)

		var _x = p.Operand()

		localctx.(*ExprContext).first = _x
	}
	p.SetState(433)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-584904984424848894) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&15) != 0) {
		p.SetState(428)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserAND, BvaParserIN, BvaParserOR, BvaParserSTEP, BvaParserDOTS, BvaParserEQ, BvaParserNE, BvaParserLT, BvaParserLE, BvaParserGT, BvaParserGE, BvaParserBAR, BvaParserAMPERSAND, BvaParserPLUS, BvaParserMINUS, BvaParserSTAR, BvaParserSLASH, BvaParserPERCENT, BvaParserCARET:
			{
				p.SetState(425)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*ExprContext)._tset1204 = _lt

				_la = p.GetTokenStream().LA(1)

				if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-584904984424857086) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&15) != 0)) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*ExprContext)._tset1204 = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			localctx.(*ExprContext).ops = append(localctx.(*ExprContext).ops, localctx.(*ExprContext)._tset1204)

		case BvaParserNOT:
			{
				p.SetState(426)

				var _m = p.Match(BvaParserNOT)

				localctx.(*ExprContext)._NOT = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*ExprContext).ops = append(localctx.(*ExprContext).ops, localctx.(*ExprContext)._NOT)
			{
				p.SetState(427)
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
			p.SetState(430)

			var _x = p.Operand()

			localctx.(*ExprContext)._operand = _x
		}
		localctx.(*ExprContext).rest = append(localctx.(*ExprContext).rest, localctx.(*ExprContext)._operand)

		p.SetState(435)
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

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// GetS62 returns the s62 token.
	GetS62() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// Get_tset1307 returns the _tset1307 token.
	Get_tset1307() antlr.Token

	// GetAtom returns the atom token.
	GetAtom() antlr.Token

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// SetS62 sets the s62 token.
	SetS62(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// Set_tset1307 sets the _tset1307 token.
	Set_tset1307(antlr.Token)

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
	s62       antlr.Token
	_MINUS    antlr.Token
	_tset1307 antlr.Token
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

func (s *OperandContext) GetS62() antlr.Token { return s.s62 }

func (s *OperandContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *OperandContext) Get_tset1307() antlr.Token { return s._tset1307 }

func (s *OperandContext) GetAtom() antlr.Token { return s.atom }

func (s *OperandContext) GetOpen() antlr.Token { return s.open }

func (s *OperandContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *OperandContext) SetS62(v antlr.Token) { s.s62 = v }

func (s *OperandContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *OperandContext) Set_tset1307(v antlr.Token) { s._tset1307 = v }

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
	p.EnterRule(localctx, 42, BvaParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(439)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611686018427379712) != 0 {
		{
			p.SetState(436)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext)._tset1307 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611686018427379712) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext)._tset1307 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*OperandContext).prefixes = append(localctx.(*OperandContext).prefixes, localctx.(*OperandContext)._tset1307)

		p.SetState(441)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(449)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME, BvaParserINT, BvaParserSTRING:
		{
			p.SetState(442)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).atom = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&70672) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0)) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).atom = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserLPAREN:
		{
			p.SetState(443)

			var _m = p.Match(BvaParserLPAREN)

			localctx.(*OperandContext).open = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(444)

			var _x = p.Expr()

			localctx.(*OperandContext).inner = _x
		}
		{
			p.SetState(445)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserLBRACKET:
		{
			p.SetState(447)

			var _x = p.List()

			localctx.(*OperandContext).listValue = _x
		}

	case BvaParserLBRACE:
		{
			p.SetState(448)

			var _x = p.Set()

			localctx.(*OperandContext).setValue = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(454)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&284223755780096) != 0 {
		{
			p.SetState(451)

			var _x = p.Suffix()

			localctx.(*OperandContext)._suffix = _x
		}
		localctx.(*OperandContext).suffixes = append(localctx.(*OperandContext).suffixes, localctx.(*OperandContext)._suffix)

		p.SetState(456)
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
	p.EnterRule(localctx, 44, BvaParserRULE_suffix)
	var _la int

	p.SetState(461)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserLPAREN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(457)

			var _x = p.Arguments()

			localctx.(*SuffixContext).call = _x
		}

	case BvaParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(458)

			var _x = p.Indices()

			localctx.(*SuffixContext).index = _x
		}

	case BvaParserDOT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(459)
			p.Match(BvaParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(460)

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
	p.EnterRule(localctx, 46, BvaParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(463)
		p.Match(BvaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(472)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611674473555217392) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0) {
		{
			p.SetState(464)

			var _x = p.Argument()

			localctx.(*ArgumentsContext)._argument = _x
		}
		localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._argument)
		p.SetState(469)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(465)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(466)

				var _x = p.Argument()

				localctx.(*ArgumentsContext)._argument = _x
			}
			localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._argument)

			p.SetState(471)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(474)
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
	p.EnterRule(localctx, 48, BvaParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(476)

		var _x = p.Expr()

		localctx.(*ArgumentContext).first = _x
	}
	p.SetState(479)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserASSIGN {
		{
			p.SetState(477)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(478)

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

	// Get_expr returns the _expr rule contexts.
	Get_expr() IExprContext

	// Set_expr sets the _expr rule contexts.
	Set_expr(IExprContext)

	// GetItems returns the items rule context list.
	GetItems() []IExprContext

	// SetItems sets the items rule context list.
	SetItems([]IExprContext)

	// Getter signatures
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsIndicesContext differentiates from other interfaces.
	IsIndicesContext()
}

type IndicesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_expr  IExprContext
	items  []IExprContext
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

func (s *IndicesContext) Get_expr() IExprContext { return s._expr }

func (s *IndicesContext) Set_expr(v IExprContext) { s._expr = v }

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
	p.EnterRule(localctx, 50, BvaParserRULE_indices)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(481)
		p.Match(BvaParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(482)

		var _x = p.Expr()

		localctx.(*IndicesContext)._expr = _x
	}
	localctx.(*IndicesContext).items = append(localctx.(*IndicesContext).items, localctx.(*IndicesContext)._expr)
	p.SetState(487)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserCOMMA {
		{
			p.SetState(483)
			p.Match(BvaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(484)

			var _x = p.Expr()

			localctx.(*IndicesContext)._expr = _x
		}
		localctx.(*IndicesContext).items = append(localctx.(*IndicesContext).items, localctx.(*IndicesContext)._expr)

		p.SetState(489)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(490)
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
	p.EnterRule(localctx, 52, BvaParserRULE_list)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(492)
		p.Match(BvaParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(508)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611674473555217392) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0) {
		{
			p.SetState(493)

			var _x = p.Expr()

			localctx.(*ListContext)._expr = _x
		}
		localctx.(*ListContext).items = append(localctx.(*ListContext).items, localctx.(*ListContext)._expr)
		p.SetState(506)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserFOR:
			p.SetState(495)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == BvaParserFOR {
				{
					p.SetState(494)

					var _x = p.Generator()

					localctx.(*ListContext)._generator = _x
				}
				localctx.(*ListContext).generators = append(localctx.(*ListContext).generators, localctx.(*ListContext)._generator)

				p.SetState(497)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case BvaParserRBRACKET, BvaParserCOMMA:
			p.SetState(503)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(499)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(500)

					var _x = p.Expr()

					localctx.(*ListContext)._expr = _x
				}
				localctx.(*ListContext).items = append(localctx.(*ListContext).items, localctx.(*ListContext)._expr)

				p.SetState(505)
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
		p.SetState(510)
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

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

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
	NAME() antlr.TerminalNode
	AllExpr() []IExprContext
	Expr(i int) IExprContext
	AllIF() []antlr.TerminalNode
	IF(i int) antlr.TerminalNode

	// IsGeneratorContext differentiates from other interfaces.
	IsGeneratorContext()
}

type GeneratorContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	name    antlr.Token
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

func (s *GeneratorContext) GetName() antlr.Token { return s.name }

func (s *GeneratorContext) SetName(v antlr.Token) { s.name = v }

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

func (s *GeneratorContext) NAME() antlr.TerminalNode {
	return s.GetToken(BvaParserNAME, 0)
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
	p.EnterRule(localctx, 54, BvaParserRULE_generator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(512)
		p.Match(BvaParserFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(513)

		var _m = p.Match(BvaParserNAME)

		localctx.(*GeneratorContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(514)
		p.Match(BvaParserIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(515)

		var _x = p.Expr()

		localctx.(*GeneratorContext).over = _x
	}
	p.SetState(520)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserIF {
		{
			p.SetState(516)
			p.Match(BvaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(517)

			var _x = p.Expr()

			localctx.(*GeneratorContext)._expr = _x
		}
		localctx.(*GeneratorContext).filters = append(localctx.(*GeneratorContext).filters, localctx.(*GeneratorContext)._expr)

		p.SetState(522)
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

	// Get_element returns the _element rule contexts.
	Get_element() IElementContext

	// Set_element sets the _element rule contexts.
	Set_element(IElementContext)

	// GetItems returns the items rule context list.
	GetItems() []IElementContext

	// SetItems sets the items rule context list.
	SetItems([]IElementContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllElement() []IElementContext
	Element(i int) IElementContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsSetContext differentiates from other interfaces.
	IsSetContext()
}

type SetContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_element IElementContext
	items    []IElementContext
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

func (s *SetContext) Get_element() IElementContext { return s._element }

func (s *SetContext) Set_element(v IElementContext) { s._element = v }

func (s *SetContext) GetItems() []IElementContext { return s.items }

func (s *SetContext) SetItems(v []IElementContext) { s.items = v }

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

func (s *SetContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(BvaParserCOMMA)
}

func (s *SetContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(BvaParserCOMMA, i)
}

func (s *SetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *BvaParser) Set() (localctx ISetContext) {
	localctx = NewSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, BvaParserRULE_set)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(523)
		p.Match(BvaParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(532)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-4611674473555217392) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&7) != 0) {
		{
			p.SetState(524)

			var _x = p.Element()

			localctx.(*SetContext)._element = _x
		}
		localctx.(*SetContext).items = append(localctx.(*SetContext).items, localctx.(*SetContext)._element)
		p.SetState(529)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(525)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(526)

				var _x = p.Element()

				localctx.(*SetContext)._element = _x
			}
			localctx.(*SetContext).items = append(localctx.(*SetContext).items, localctx.(*SetContext)._element)

			p.SetState(531)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(534)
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

	// SetValue sets the value rule contexts.
	SetValue(IExprContext)

	// SetStride sets the stride rule contexts.
	SetStride(IExprContext)

	// Getter signatures
	AllExpr() []IExprContext
	Expr(i int) IExprContext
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

func (s *ElementContext) SetValue(v IExprContext) { s.value = v }

func (s *ElementContext) SetStride(v IExprContext) { s.stride = v }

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
	p.EnterRule(localctx, 58, BvaParserRULE_element)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(536)

		var _x = p.Expr()

		localctx.(*ElementContext).value = _x
	}
	p.SetState(542)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserONWARDS {
		{
			p.SetState(537)

			var _m = p.Match(BvaParserONWARDS)

			localctx.(*ElementContext).onwards = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(540)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserSTEP {
			{
				p.SetState(538)
				p.Match(BvaParserSTEP)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(539)

				var _x = p.Expr()

				localctx.(*ElementContext).stride = _x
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
