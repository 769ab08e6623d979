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
		"", "'inf'", "'let'", "'none'", "", "", "'return'", "'true'", "'avoid'",
		"'break'", "'continue'", "'counters'", "", "'final'", "", "'formula'",
		"'init'", "'param'", "'state'", "'step'", "'system'", "'topdown'", "'when'",
		"'('", "')'", "'['", "']'", "'{'", "'}'", "','", "':'", "';'", "'.'",
		"'..'", "'='", "", "", "'=='", "", "'<'", "", "'>'", "", "'!'", "'|'",
		"'&'", "'+'", "", "'*'", "'/'", "'%'", "'^'",
	}
	staticData.SymbolicNames = []string{
		"", "AND", "ASSERT", "ELSE", "FALSE", "FN", "FOR", "IF", "IMPORT", "IN",
		"INF", "LET", "NONE", "NOT", "OR", "RETURN", "TRUE", "AVOID", "BREAK",
		"CONTINUE", "COUNTERS", "EXISTS", "FINAL", "FORALL", "FORMULA", "INIT",
		"PARAM", "STATE", "STEP", "SYSTEM", "TOPDOWN", "WHEN", "LPAREN", "RPAREN",
		"LBRACKET", "RBRACKET", "LBRACE", "RBRACE", "COMMA", "COLON", "SEMICOLON",
		"DOT", "DOTS", "ASSIGN", "ARROW", "IFF", "EQ", "NE", "LT", "LE", "GT",
		"GE", "BANG", "BAR", "AMPERSAND", "PLUS", "MINUS", "STAR", "SLASH",
		"PERCENT", "CARET", "NAME", "INT", "STRING", "NEWLINE", "COMMENT", "SPACE",
		"UNKNOWN", "BLOCK", "SYSTEM_BLOCK", "FORMULA_BLOCK", "ONWARDS",
	}
	staticData.RuleNames = []string{
		"script", "block", "statement", "control", "alternative", "parameters",
		"parameter", "systemItem", "config", "node", "formulaItem", "quantifier",
		"variable", "prop", "literal", "expr", "operand", "suffix", "arguments",
		"argument", "indices", "list", "generator", "set", "element",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 71, 459, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 1, 0, 3, 0, 52, 8,
		0, 1, 0, 1, 0, 3, 0, 56, 8, 0, 5, 0, 58, 8, 0, 10, 0, 12, 0, 61, 9, 0,
		1, 0, 1, 0, 1, 1, 1, 1, 3, 1, 67, 8, 1, 1, 1, 1, 1, 3, 1, 71, 8, 1, 5,
		1, 73, 8, 1, 10, 1, 12, 1, 76, 9, 1, 1, 1, 1, 1, 1, 1, 3, 1, 81, 8, 1,
		1, 1, 1, 1, 3, 1, 85, 8, 1, 5, 1, 87, 8, 1, 10, 1, 12, 1, 90, 9, 1, 1,
		1, 1, 1, 1, 1, 3, 1, 95, 8, 1, 1, 1, 1, 1, 3, 1, 99, 8, 1, 5, 1, 101, 8,
		1, 10, 1, 12, 1, 104, 9, 1, 1, 1, 3, 1, 107, 8, 1, 1, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 118, 8, 2, 1, 2, 3, 2, 121, 8, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 127, 8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 132, 8,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 139, 8, 2, 3, 2, 141, 8, 2, 1, 3,
		1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3, 3, 151, 8, 3, 1, 3, 1, 3,
		1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 163, 8, 3, 10, 3,
		12, 3, 166, 9, 3, 1, 3, 1, 3, 3, 3, 170, 8, 3, 1, 4, 1, 4, 1, 4, 3, 4,
		175, 8, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 183, 8, 5, 10, 5,
		12, 5, 186, 9, 5, 3, 5, 188, 8, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 3, 6,
		195, 8, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 202, 8, 7, 10, 7, 12, 7,
		205, 9, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 211, 8, 7, 10, 7, 12, 7, 214,
		9, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 220, 8, 7, 10, 7, 12, 7, 223, 9, 7,
		1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 233, 8, 7, 10, 7,
		12, 7, 236, 9, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 242, 8, 7, 10, 7, 12, 7,
		245, 9, 7, 1, 7, 1, 7, 3, 7, 249, 8, 7, 1, 7, 1, 7, 3, 7, 253, 8, 7, 3,
		7, 255, 8, 7, 3, 7, 257, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 264,
		8, 8, 10, 8, 12, 8, 267, 9, 8, 1, 8, 1, 8, 3, 8, 271, 8, 8, 1, 9, 1, 9,
		3, 9, 275, 8, 9, 1, 10, 1, 10, 4, 10, 279, 8, 10, 11, 10, 12, 10, 280,
		1, 10, 1, 10, 3, 10, 285, 8, 10, 1, 10, 1, 10, 1, 10, 3, 10, 290, 8, 10,
		3, 10, 292, 8, 10, 1, 11, 1, 11, 1, 11, 1, 11, 5, 11, 298, 8, 11, 10, 11,
		12, 11, 301, 9, 11, 1, 12, 1, 12, 3, 12, 305, 8, 12, 1, 13, 1, 13, 1, 13,
		5, 13, 310, 8, 13, 10, 13, 12, 13, 313, 9, 13, 1, 14, 5, 14, 316, 8, 14,
		10, 14, 12, 14, 319, 9, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1,
		14, 1, 14, 1, 14, 1, 14, 4, 14, 331, 8, 14, 11, 14, 12, 14, 332, 1, 14,
		1, 14, 3, 14, 337, 8, 14, 1, 15, 1, 15, 1, 15, 1, 15, 3, 15, 343, 8, 15,
		1, 15, 5, 15, 346, 8, 15, 10, 15, 12, 15, 349, 9, 15, 1, 16, 5, 16, 352,
		8, 16, 10, 16, 12, 16, 355, 9, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1,
		16, 1, 16, 3, 16, 364, 8, 16, 1, 16, 5, 16, 367, 8, 16, 10, 16, 12, 16,
		370, 9, 16, 1, 17, 1, 17, 1, 17, 1, 17, 3, 17, 376, 8, 17, 1, 18, 1, 18,
		1, 18, 1, 18, 5, 18, 382, 8, 18, 10, 18, 12, 18, 385, 9, 18, 3, 18, 387,
		8, 18, 1, 18, 1, 18, 1, 19, 1, 19, 1, 19, 3, 19, 394, 8, 19, 1, 20, 1,
		20, 1, 20, 1, 20, 5, 20, 400, 8, 20, 10, 20, 12, 20, 403, 9, 20, 1, 20,
		1, 20, 1, 21, 1, 21, 1, 21, 4, 21, 410, 8, 21, 11, 21, 12, 21, 411, 1,
		21, 1, 21, 5, 21, 416, 8, 21, 10, 21, 12, 21, 419, 9, 21, 3, 21, 421, 8,
		21, 3, 21, 423, 8, 21, 1, 21, 1, 21, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 5, 22, 433, 8, 22, 10, 22, 12, 22, 436, 9, 22, 1, 23, 1, 23, 1,
		23, 1, 23, 5, 23, 442, 8, 23, 10, 23, 12, 23, 445, 9, 23, 3, 23, 447, 8,
		23, 1, 23, 1, 23, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 455, 8, 24, 3, 24,
		457, 8, 24, 1, 24, 0, 0, 25, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22,
		24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 0, 12, 2, 0, 40, 40,
		64, 64, 3, 0, 17, 17, 22, 22, 25, 25, 5, 0, 4, 4, 10, 10, 12, 12, 16, 16,
		61, 61, 2, 0, 39, 39, 41, 41, 2, 0, 21, 21, 23, 23, 4, 0, 1, 1, 14, 14,
		44, 45, 53, 54, 2, 0, 13, 13, 52, 52, 2, 0, 4, 4, 16, 16, 2, 0, 1, 1, 14,
		14, 7, 0, 1, 1, 9, 9, 14, 14, 28, 28, 42, 42, 46, 51, 53, 60, 2, 0, 13,
		13, 55, 56, 5, 0, 4, 4, 10, 10, 12, 12, 16, 16, 61, 63, 521, 0, 51, 1,
		0, 0, 0, 2, 106, 1, 0, 0, 0, 4, 140, 1, 0, 0, 0, 6, 169, 1, 0, 0, 0, 8,
		171, 1, 0, 0, 0, 10, 178, 1, 0, 0, 0, 12, 191, 1, 0, 0, 0, 14, 256, 1,
		0, 0, 0, 16, 258, 1, 0, 0, 0, 18, 272, 1, 0, 0, 0, 20, 291, 1, 0, 0, 0,
		22, 293, 1, 0, 0, 0, 24, 302, 1, 0, 0, 0, 26, 306, 1, 0, 0, 0, 28, 317,
		1, 0, 0, 0, 30, 338, 1, 0, 0, 0, 32, 353, 1, 0, 0, 0, 34, 375, 1, 0, 0,
		0, 36, 377, 1, 0, 0, 0, 38, 390, 1, 0, 0, 0, 40, 395, 1, 0, 0, 0, 42, 406,
		1, 0, 0, 0, 44, 426, 1, 0, 0, 0, 46, 437, 1, 0, 0, 0, 48, 450, 1, 0, 0,
		0, 50, 52, 3, 4, 2, 0, 51, 50, 1, 0, 0, 0, 51, 52, 1, 0, 0, 0, 52, 59,
		1, 0, 0, 0, 53, 55, 7, 0, 0, 0, 54, 56, 3, 4, 2, 0, 55, 54, 1, 0, 0, 0,
		55, 56, 1, 0, 0, 0, 56, 58, 1, 0, 0, 0, 57, 53, 1, 0, 0, 0, 58, 61, 1,
		0, 0, 0, 59, 57, 1, 0, 0, 0, 59, 60, 1, 0, 0, 0, 60, 62, 1, 0, 0, 0, 61,
		59, 1, 0, 0, 0, 62, 63, 5, 0, 0, 1, 63, 1, 1, 0, 0, 0, 64, 66, 5, 68, 0,
		0, 65, 67, 3, 4, 2, 0, 66, 65, 1, 0, 0, 0, 66, 67, 1, 0, 0, 0, 67, 74,
		1, 0, 0, 0, 68, 70, 7, 0, 0, 0, 69, 71, 3, 4, 2, 0, 70, 69, 1, 0, 0, 0,
		70, 71, 1, 0, 0, 0, 71, 73, 1, 0, 0, 0, 72, 68, 1, 0, 0, 0, 73, 76, 1,
		0, 0, 0, 74, 72, 1, 0, 0, 0, 74, 75, 1, 0, 0, 0, 75, 77, 1, 0, 0, 0, 76,
		74, 1, 0, 0, 0, 77, 107, 5, 37, 0, 0, 78, 80, 5, 69, 0, 0, 79, 81, 3, 14,
		7, 0, 80, 79, 1, 0, 0, 0, 80, 81, 1, 0, 0, 0, 81, 88, 1, 0, 0, 0, 82, 84,
		7, 0, 0, 0, 83, 85, 3, 14, 7, 0, 84, 83, 1, 0, 0, 0, 84, 85, 1, 0, 0, 0,
		85, 87, 1, 0, 0, 0, 86, 82, 1, 0, 0, 0, 87, 90, 1, 0, 0, 0, 88, 86, 1,
		0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 91, 1, 0, 0, 0, 90, 88, 1, 0, 0, 0, 91,
		107, 5, 37, 0, 0, 92, 94, 5, 70, 0, 0, 93, 95, 3, 20, 10, 0, 94, 93, 1,
		0, 0, 0, 94, 95, 1, 0, 0, 0, 95, 102, 1, 0, 0, 0, 96, 98, 7, 0, 0, 0, 97,
		99, 3, 20, 10, 0, 98, 97, 1, 0, 0, 0, 98, 99, 1, 0, 0, 0, 99, 101, 1, 0,
		0, 0, 100, 96, 1, 0, 0, 0, 101, 104, 1, 0, 0, 0, 102, 100, 1, 0, 0, 0,
		102, 103, 1, 0, 0, 0, 103, 105, 1, 0, 0, 0, 104, 102, 1, 0, 0, 0, 105,
		107, 5, 37, 0, 0, 106, 64, 1, 0, 0, 0, 106, 78, 1, 0, 0, 0, 106, 92, 1,
		0, 0, 0, 107, 3, 1, 0, 0, 0, 108, 141, 3, 6, 3, 0, 109, 110, 5, 5, 0, 0,
		110, 111, 5, 61, 0, 0, 111, 112, 3, 10, 5, 0, 112, 113, 3, 2, 1, 0, 113,
		141, 1, 0, 0, 0, 114, 115, 5, 29, 0, 0, 115, 117, 5, 61, 0, 0, 116, 118,
		3, 10, 5, 0, 117, 116, 1, 0, 0, 0, 117, 118, 1, 0, 0, 0, 118, 120, 1, 0,
		0, 0, 119, 121, 5, 30, 0, 0, 120, 119, 1, 0, 0, 0, 120, 121, 1, 0, 0, 0,
		121, 122, 1, 0, 0, 0, 122, 141, 3, 2, 1, 0, 123, 124, 5, 24, 0, 0, 124,
		126, 5, 61, 0, 0, 125, 127, 3, 10, 5, 0, 126, 125, 1, 0, 0, 0, 126, 127,
		1, 0, 0, 0, 127, 128, 1, 0, 0, 0, 128, 141, 3, 2, 1, 0, 129, 131, 5, 15,
		0, 0, 130, 132, 3, 30, 15, 0, 131, 130, 1, 0, 0, 0, 131, 132, 1, 0, 0,
		0, 132, 141, 1, 0, 0, 0, 133, 134, 5, 8, 0, 0, 134, 141, 5, 63, 0, 0, 135,
		138, 3, 30, 15, 0, 136, 137, 5, 43, 0, 0, 137, 139, 3, 30, 15, 0, 138,
		136, 1, 0, 0, 0, 138, 139, 1, 0, 0, 0, 139, 141, 1, 0, 0, 0, 140, 108,
		1, 0, 0, 0, 140, 109, 1, 0, 0, 0, 140, 114, 1, 0, 0, 0, 140, 123, 1, 0,
		0, 0, 140, 129, 1, 0, 0, 0, 140, 133, 1, 0, 0, 0, 140, 135, 1, 0, 0, 0,
		141, 5, 1, 0, 0, 0, 142, 143, 5, 11, 0, 0, 143, 144, 5, 61, 0, 0, 144,
		145, 5, 43, 0, 0, 145, 170, 3, 30, 15, 0, 146, 147, 5, 2, 0, 0, 147, 150,
		3, 30, 15, 0, 148, 149, 5, 38, 0, 0, 149, 151, 3, 30, 15, 0, 150, 148,
		1, 0, 0, 0, 150, 151, 1, 0, 0, 0, 151, 170, 1, 0, 0, 0, 152, 153, 5, 6,
		0, 0, 153, 154, 5, 61, 0, 0, 154, 155, 5, 9, 0, 0, 155, 156, 3, 30, 15,
		0, 156, 157, 3, 2, 1, 0, 157, 170, 1, 0, 0, 0, 158, 159, 5, 7, 0, 0, 159,
		160, 3, 30, 15, 0, 160, 164, 3, 2, 1, 0, 161, 163, 3, 8, 4, 0, 162, 161,
		1, 0, 0, 0, 163, 166, 1, 0, 0, 0, 164, 162, 1, 0, 0, 0, 164, 165, 1, 0,
		0, 0, 165, 170, 1, 0, 0, 0, 166, 164, 1, 0, 0, 0, 167, 170, 5, 18, 0, 0,
		168, 170, 5, 19, 0, 0, 169, 142, 1, 0, 0, 0, 169, 146, 1, 0, 0, 0, 169,
		152, 1, 0, 0, 0, 169, 158, 1, 0, 0, 0, 169, 167, 1, 0, 0, 0, 169, 168,
		1, 0, 0, 0, 170, 7, 1, 0, 0, 0, 171, 174, 5, 3, 0, 0, 172, 173, 5, 7, 0,
		0, 173, 175, 3, 30, 15, 0, 174, 172, 1, 0, 0, 0, 174, 175, 1, 0, 0, 0,
		175, 176, 1, 0, 0, 0, 176, 177, 3, 2, 1, 0, 177, 9, 1, 0, 0, 0, 178, 187,
		5, 32, 0, 0, 179, 184, 3, 12, 6, 0, 180, 181, 5, 38, 0, 0, 181, 183, 3,
		12, 6, 0, 182, 180, 1, 0, 0, 0, 183, 186, 1, 0, 0, 0, 184, 182, 1, 0, 0,
		0, 184, 185, 1, 0, 0, 0, 185, 188, 1, 0, 0, 0, 186, 184, 1, 0, 0, 0, 187,
		179, 1, 0, 0, 0, 187, 188, 1, 0, 0, 0, 188, 189, 1, 0, 0, 0, 189, 190,
		5, 33, 0, 0, 190, 11, 1, 0, 0, 0, 191, 194, 5, 61, 0, 0, 192, 193, 5, 43,
		0, 0, 193, 195, 3, 30, 15, 0, 194, 192, 1, 0, 0, 0, 194, 195, 1, 0, 0,
		0, 195, 13, 1, 0, 0, 0, 196, 257, 3, 6, 3, 0, 197, 198, 7, 1, 0, 0, 198,
		203, 3, 16, 8, 0, 199, 200, 5, 38, 0, 0, 200, 202, 3, 16, 8, 0, 201, 199,
		1, 0, 0, 0, 202, 205, 1, 0, 0, 0, 203, 201, 1, 0, 0, 0, 203, 204, 1, 0,
		0, 0, 204, 257, 1, 0, 0, 0, 205, 203, 1, 0, 0, 0, 206, 207, 5, 27, 0, 0,
		207, 212, 3, 18, 9, 0, 208, 209, 5, 38, 0, 0, 209, 211, 3, 18, 9, 0, 210,
		208, 1, 0, 0, 0, 211, 214, 1, 0, 0, 0, 212, 210, 1, 0, 0, 0, 212, 213,
		1, 0, 0, 0, 213, 257, 1, 0, 0, 0, 214, 212, 1, 0, 0, 0, 215, 216, 5, 26,
		0, 0, 216, 221, 5, 61, 0, 0, 217, 218, 5, 38, 0, 0, 218, 220, 5, 61, 0,
		0, 219, 217, 1, 0, 0, 0, 220, 223, 1, 0, 0, 0, 221, 219, 1, 0, 0, 0, 221,
		222, 1, 0, 0, 0, 222, 257, 1, 0, 0, 0, 223, 221, 1, 0, 0, 0, 224, 225,
		5, 20, 0, 0, 225, 257, 3, 30, 15, 0, 226, 254, 3, 18, 9, 0, 227, 228, 5,
		43, 0, 0, 228, 255, 3, 30, 15, 0, 229, 255, 3, 36, 18, 0, 230, 231, 5,
		38, 0, 0, 231, 233, 3, 18, 9, 0, 232, 230, 1, 0, 0, 0, 233, 236, 1, 0,
		0, 0, 234, 232, 1, 0, 0, 0, 234, 235, 1, 0, 0, 0, 235, 237, 1, 0, 0, 0,
		236, 234, 1, 0, 0, 0, 237, 238, 5, 44, 0, 0, 238, 243, 3, 18, 9, 0, 239,
		240, 5, 38, 0, 0, 240, 242, 3, 18, 9, 0, 241, 239, 1, 0, 0, 0, 242, 245,
		1, 0, 0, 0, 243, 241, 1, 0, 0, 0, 243, 244, 1, 0, 0, 0, 244, 248, 1, 0,
		0, 0, 245, 243, 1, 0, 0, 0, 246, 247, 5, 39, 0, 0, 247, 249, 3, 30, 15,
		0, 248, 246, 1, 0, 0, 0, 248, 249, 1, 0, 0, 0, 249, 252, 1, 0, 0, 0, 250,
		251, 5, 31, 0, 0, 251, 253, 3, 30, 15, 0, 252, 250, 1, 0, 0, 0, 252, 253,
		1, 0, 0, 0, 253, 255, 1, 0, 0, 0, 254, 227, 1, 0, 0, 0, 254, 229, 1, 0,
		0, 0, 254, 234, 1, 0, 0, 0, 255, 257, 1, 0, 0, 0, 256, 196, 1, 0, 0, 0,
		256, 197, 1, 0, 0, 0, 256, 206, 1, 0, 0, 0, 256, 215, 1, 0, 0, 0, 256,
		224, 1, 0, 0, 0, 256, 226, 1, 0, 0, 0, 257, 15, 1, 0, 0, 0, 258, 270, 3,
		18, 9, 0, 259, 260, 5, 32, 0, 0, 260, 265, 3, 30, 15, 0, 261, 262, 5, 38,
		0, 0, 262, 264, 3, 30, 15, 0, 263, 261, 1, 0, 0, 0, 264, 267, 1, 0, 0,
		0, 265, 263, 1, 0, 0, 0, 265, 266, 1, 0, 0, 0, 266, 268, 1, 0, 0, 0, 267,
		265, 1, 0, 0, 0, 268, 269, 5, 33, 0, 0, 269, 271, 1, 0, 0, 0, 270, 259,
		1, 0, 0, 0, 270, 271, 1, 0, 0, 0, 271, 17, 1, 0, 0, 0, 272, 274, 7, 2,
		0, 0, 273, 275, 3, 40, 20, 0, 274, 273, 1, 0, 0, 0, 274, 275, 1, 0, 0,
		0, 275, 19, 1, 0, 0, 0, 276, 292, 3, 6, 3, 0, 277, 279, 3, 22, 11, 0, 278,
		277, 1, 0, 0, 0, 279, 280, 1, 0, 0, 0, 280, 278, 1, 0, 0, 0, 280, 281,
		1, 0, 0, 0, 281, 284, 1, 0, 0, 0, 282, 283, 7, 3, 0, 0, 283, 285, 3, 26,
		13, 0, 284, 282, 1, 0, 0, 0, 284, 285, 1, 0, 0, 0, 285, 292, 1, 0, 0, 0,
		286, 289, 3, 26, 13, 0, 287, 288, 5, 43, 0, 0, 288, 290, 3, 30, 15, 0,
		289, 287, 1, 0, 0, 0, 289, 290, 1, 0, 0, 0, 290, 292, 1, 0, 0, 0, 291,
		276, 1, 0, 0, 0, 291, 278, 1, 0, 0, 0, 291, 286, 1, 0, 0, 0, 292, 21, 1,
		0, 0, 0, 293, 294, 7, 4, 0, 0, 294, 299, 3, 24, 12, 0, 295, 296, 5, 38,
		0, 0, 296, 298, 3, 24, 12, 0, 297, 295, 1, 0, 0, 0, 298, 301, 1, 0, 0,
		0, 299, 297, 1, 0, 0, 0, 299, 300, 1, 0, 0, 0, 300, 23, 1, 0, 0, 0, 301,
		299, 1, 0, 0, 0, 302, 304, 5, 61, 0, 0, 303, 305, 3, 40, 20, 0, 304, 303,
		1, 0, 0, 0, 304, 305, 1, 0, 0, 0, 305, 25, 1, 0, 0, 0, 306, 311, 3, 28,
		14, 0, 307, 308, 7, 5, 0, 0, 308, 310, 3, 28, 14, 0, 309, 307, 1, 0, 0,
		0, 310, 313, 1, 0, 0, 0, 311, 309, 1, 0, 0, 0, 311, 312, 1, 0, 0, 0, 312,
		27, 1, 0, 0, 0, 313, 311, 1, 0, 0, 0, 314, 316, 7, 6, 0, 0, 315, 314, 1,
		0, 0, 0, 316, 319, 1, 0, 0, 0, 317, 315, 1, 0, 0, 0, 317, 318, 1, 0, 0,
		0, 318, 336, 1, 0, 0, 0, 319, 317, 1, 0, 0, 0, 320, 337, 3, 24, 12, 0,
		321, 337, 7, 7, 0, 0, 322, 323, 5, 32, 0, 0, 323, 324, 3, 26, 13, 0, 324,
		325, 5, 33, 0, 0, 325, 337, 1, 0, 0, 0, 326, 327, 7, 8, 0, 0, 327, 328,
		5, 32, 0, 0, 328, 330, 3, 26, 13, 0, 329, 331, 3, 44, 22, 0, 330, 329,
		1, 0, 0, 0, 331, 332, 1, 0, 0, 0, 332, 330, 1, 0, 0, 0, 332, 333, 1, 0,
		0, 0, 333, 334, 1, 0, 0, 0, 334, 335, 5, 33, 0, 0, 335, 337, 1, 0, 0, 0,
		336, 320, 1, 0, 0, 0, 336, 321, 1, 0, 0, 0, 336, 322, 1, 0, 0, 0, 336,
		326, 1, 0, 0, 0, 337, 29, 1, 0, 0, 0, 338, 347, 3, 32, 16, 0, 339, 343,
		7, 9, 0, 0, 340, 341, 5, 13, 0, 0, 341, 343, 5, 9, 0, 0, 342, 339, 1, 0,
		0, 0, 342, 340, 1, 0, 0, 0, 343, 344, 1, 0, 0, 0, 344, 346, 3, 32, 16,
		0, 345, 342, 1, 0, 0, 0, 346, 349, 1, 0, 0, 0, 347, 345, 1, 0, 0, 0, 347,
		348, 1, 0, 0, 0, 348, 31, 1, 0, 0, 0, 349, 347, 1, 0, 0, 0, 350, 352, 7,
		10, 0, 0, 351, 350, 1, 0, 0, 0, 352, 355, 1, 0, 0, 0, 353, 351, 1, 0, 0,
		0, 353, 354, 1, 0, 0, 0, 354, 363, 1, 0, 0, 0, 355, 353, 1, 0, 0, 0, 356,
		364, 7, 11, 0, 0, 357, 358, 5, 32, 0, 0, 358, 359, 3, 30, 15, 0, 359, 360,
		5, 33, 0, 0, 360, 364, 1, 0, 0, 0, 361, 364, 3, 42, 21, 0, 362, 364, 3,
		46, 23, 0, 363, 356, 1, 0, 0, 0, 363, 357, 1, 0, 0, 0, 363, 361, 1, 0,
		0, 0, 363, 362, 1, 0, 0, 0, 364, 368, 1, 0, 0, 0, 365, 367, 3, 34, 17,
		0, 366, 365, 1, 0, 0, 0, 367, 370, 1, 0, 0, 0, 368, 366, 1, 0, 0, 0, 368,
		369, 1, 0, 0, 0, 369, 33, 1, 0, 0, 0, 370, 368, 1, 0, 0, 0, 371, 376, 3,
		36, 18, 0, 372, 376, 3, 40, 20, 0, 373, 374, 5, 41, 0, 0, 374, 376, 7,
		2, 0, 0, 375, 371, 1, 0, 0, 0, 375, 372, 1, 0, 0, 0, 375, 373, 1, 0, 0,
		0, 376, 35, 1, 0, 0, 0, 377, 386, 5, 32, 0, 0, 378, 383, 3, 38, 19, 0,
		379, 380, 5, 38, 0, 0, 380, 382, 3, 38, 19, 0, 381, 379, 1, 0, 0, 0, 382,
		385, 1, 0, 0, 0, 383, 381, 1, 0, 0, 0, 383, 384, 1, 0, 0, 0, 384, 387,
		1, 0, 0, 0, 385, 383, 1, 0, 0, 0, 386, 378, 1, 0, 0, 0, 386, 387, 1, 0,
		0, 0, 387, 388, 1, 0, 0, 0, 388, 389, 5, 33, 0, 0, 389, 37, 1, 0, 0, 0,
		390, 393, 3, 30, 15, 0, 391, 392, 5, 43, 0, 0, 392, 394, 3, 30, 15, 0,
		393, 391, 1, 0, 0, 0, 393, 394, 1, 0, 0, 0, 394, 39, 1, 0, 0, 0, 395, 396,
		5, 34, 0, 0, 396, 401, 3, 30, 15, 0, 397, 398, 5, 38, 0, 0, 398, 400, 3,
		30, 15, 0, 399, 397, 1, 0, 0, 0, 400, 403, 1, 0, 0, 0, 401, 399, 1, 0,
		0, 0, 401, 402, 1, 0, 0, 0, 402, 404, 1, 0, 0, 0, 403, 401, 1, 0, 0, 0,
		404, 405, 5, 35, 0, 0, 405, 41, 1, 0, 0, 0, 406, 422, 5, 34, 0, 0, 407,
		420, 3, 30, 15, 0, 408, 410, 3, 44, 22, 0, 409, 408, 1, 0, 0, 0, 410, 411,
		1, 0, 0, 0, 411, 409, 1, 0, 0, 0, 411, 412, 1, 0, 0, 0, 412, 421, 1, 0,
		0, 0, 413, 414, 5, 38, 0, 0, 414, 416, 3, 30, 15, 0, 415, 413, 1, 0, 0,
		0, 416, 419, 1, 0, 0, 0, 417, 415, 1, 0, 0, 0, 417, 418, 1, 0, 0, 0, 418,
		421, 1, 0, 0, 0, 419, 417, 1, 0, 0, 0, 420, 409, 1, 0, 0, 0, 420, 417,
		1, 0, 0, 0, 421, 423, 1, 0, 0, 0, 422, 407, 1, 0, 0, 0, 422, 423, 1, 0,
		0, 0, 423, 424, 1, 0, 0, 0, 424, 425, 5, 35, 0, 0, 425, 43, 1, 0, 0, 0,
		426, 427, 5, 6, 0, 0, 427, 428, 5, 61, 0, 0, 428, 429, 5, 9, 0, 0, 429,
		434, 3, 30, 15, 0, 430, 431, 5, 7, 0, 0, 431, 433, 3, 30, 15, 0, 432, 430,
		1, 0, 0, 0, 433, 436, 1, 0, 0, 0, 434, 432, 1, 0, 0, 0, 434, 435, 1, 0,
		0, 0, 435, 45, 1, 0, 0, 0, 436, 434, 1, 0, 0, 0, 437, 446, 5, 36, 0, 0,
		438, 443, 3, 48, 24, 0, 439, 440, 5, 38, 0, 0, 440, 442, 3, 48, 24, 0,
		441, 439, 1, 0, 0, 0, 442, 445, 1, 0, 0, 0, 443, 441, 1, 0, 0, 0, 443,
		444, 1, 0, 0, 0, 444, 447, 1, 0, 0, 0, 445, 443, 1, 0, 0, 0, 446, 438,
		1, 0, 0, 0, 446, 447, 1, 0, 0, 0, 447, 448, 1, 0, 0, 0, 448, 449, 5, 37,
		0, 0, 449, 47, 1, 0, 0, 0, 450, 456, 3, 30, 15, 0, 451, 454, 5, 71, 0,
		0, 452, 453, 5, 28, 0, 0, 453, 455, 3, 30, 15, 0, 454, 452, 1, 0, 0, 0,
		454, 455, 1, 0, 0, 0, 455, 457, 1, 0, 0, 0, 456, 451, 1, 0, 0, 0, 456,
		457, 1, 0, 0, 0, 457, 49, 1, 0, 0, 0, 67, 51, 55, 59, 66, 70, 74, 80, 84,
		88, 94, 98, 102, 106, 117, 120, 126, 131, 138, 140, 150, 164, 169, 174,
		184, 187, 194, 203, 212, 221, 234, 243, 248, 252, 254, 256, 265, 270, 274,
		280, 284, 289, 291, 299, 304, 311, 317, 332, 336, 342, 347, 353, 363, 368,
		375, 383, 386, 393, 401, 411, 417, 420, 422, 434, 443, 446, 454, 456,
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
	BvaParserEOF           = antlr.TokenEOF
	BvaParserAND           = 1
	BvaParserASSERT        = 2
	BvaParserELSE          = 3
	BvaParserFALSE         = 4
	BvaParserFN            = 5
	BvaParserFOR           = 6
	BvaParserIF            = 7
	BvaParserIMPORT        = 8
	BvaParserIN            = 9
	BvaParserINF           = 10
	BvaParserLET           = 11
	BvaParserNONE          = 12
	BvaParserNOT           = 13
	BvaParserOR            = 14
	BvaParserRETURN        = 15
	BvaParserTRUE          = 16
	BvaParserAVOID         = 17
	BvaParserBREAK         = 18
	BvaParserCONTINUE      = 19
	BvaParserCOUNTERS      = 20
	BvaParserEXISTS        = 21
	BvaParserFINAL         = 22
	BvaParserFORALL        = 23
	BvaParserFORMULA       = 24
	BvaParserINIT          = 25
	BvaParserPARAM         = 26
	BvaParserSTATE         = 27
	BvaParserSTEP          = 28
	BvaParserSYSTEM        = 29
	BvaParserTOPDOWN       = 30
	BvaParserWHEN          = 31
	BvaParserLPAREN        = 32
	BvaParserRPAREN        = 33
	BvaParserLBRACKET      = 34
	BvaParserRBRACKET      = 35
	BvaParserLBRACE        = 36
	BvaParserRBRACE        = 37
	BvaParserCOMMA         = 38
	BvaParserCOLON         = 39
	BvaParserSEMICOLON     = 40
	BvaParserDOT           = 41
	BvaParserDOTS          = 42
	BvaParserASSIGN        = 43
	BvaParserARROW         = 44
	BvaParserIFF           = 45
	BvaParserEQ            = 46
	BvaParserNE            = 47
	BvaParserLT            = 48
	BvaParserLE            = 49
	BvaParserGT            = 50
	BvaParserGE            = 51
	BvaParserBANG          = 52
	BvaParserBAR           = 53
	BvaParserAMPERSAND     = 54
	BvaParserPLUS          = 55
	BvaParserMINUS         = 56
	BvaParserSTAR          = 57
	BvaParserSLASH         = 58
	BvaParserPERCENT       = 59
	BvaParserCARET         = 60
	BvaParserNAME          = 61
	BvaParserINT           = 62
	BvaParserSTRING        = 63
	BvaParserNEWLINE       = 64
	BvaParserCOMMENT       = 65
	BvaParserSPACE         = 66
	BvaParserUNKNOWN       = 67
	BvaParserBLOCK         = 68
	BvaParserSYSTEM_BLOCK  = 69
	BvaParserFORMULA_BLOCK = 70
	BvaParserONWARDS       = 71
)

// BvaParser rules.
const (
	BvaParserRULE_script      = 0
	BvaParserRULE_block       = 1
	BvaParserRULE_statement   = 2
	BvaParserRULE_control     = 3
	BvaParserRULE_alternative = 4
	BvaParserRULE_parameters  = 5
	BvaParserRULE_parameter   = 6
	BvaParserRULE_systemItem  = 7
	BvaParserRULE_config      = 8
	BvaParserRULE_node        = 9
	BvaParserRULE_formulaItem = 10
	BvaParserRULE_quantifier  = 11
	BvaParserRULE_variable    = 12
	BvaParserRULE_prop        = 13
	BvaParserRULE_literal     = 14
	BvaParserRULE_expr        = 15
	BvaParserRULE_operand     = 16
	BvaParserRULE_suffix      = 17
	BvaParserRULE_arguments   = 18
	BvaParserRULE_argument    = 19
	BvaParserRULE_indices     = 20
	BvaParserRULE_list        = 21
	BvaParserRULE_generator   = 22
	BvaParserRULE_set         = 23
	BvaParserRULE_element     = 24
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
	p.SetState(51)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2197756527407940108) != 0 {
		{
			p.SetState(50)

			var _x = p.Statement()

			localctx.(*ScriptContext)._statement = _x
		}
		localctx.(*ScriptContext).items = append(localctx.(*ScriptContext).items, localctx.(*ScriptContext)._statement)

	}
	p.SetState(59)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
		{
			p.SetState(53)
			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(55)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2197756527407940108) != 0 {
			{
				p.SetState(54)

				var _x = p.Statement()

				localctx.(*ScriptContext)._statement = _x
			}
			localctx.(*ScriptContext).items = append(localctx.(*ScriptContext).items, localctx.(*ScriptContext)._statement)

		}

		p.SetState(61)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(62)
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

	// Set_statement sets the _statement rule contexts.
	Set_statement(IStatementContext)

	// Set_systemItem sets the _systemItem rule contexts.
	Set_systemItem(ISystemItemContext)

	// Set_formulaItem sets the _formulaItem rule contexts.
	Set_formulaItem(IFormulaItemContext)

	// GetItems returns the items rule context list.
	GetItems() []IStatementContext

	// GetSystemItems returns the systemItems rule context list.
	GetSystemItems() []ISystemItemContext

	// GetFormulaItems returns the formulaItems rule context list.
	GetFormulaItems() []IFormulaItemContext

	// SetItems sets the items rule context list.
	SetItems([]IStatementContext)

	// SetSystemItems sets the systemItems rule context list.
	SetSystemItems([]ISystemItemContext)

	// SetFormulaItems sets the formulaItems rule context list.
	SetFormulaItems([]IFormulaItemContext)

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

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	_statement   IStatementContext
	items        []IStatementContext
	_systemItem  ISystemItemContext
	systemItems  []ISystemItemContext
	_formulaItem IFormulaItemContext
	formulaItems []IFormulaItemContext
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

func (s *BlockContext) Set_statement(v IStatementContext) { s._statement = v }

func (s *BlockContext) Set_systemItem(v ISystemItemContext) { s._systemItem = v }

func (s *BlockContext) Set_formulaItem(v IFormulaItemContext) { s._formulaItem = v }

func (s *BlockContext) GetItems() []IStatementContext { return s.items }

func (s *BlockContext) GetSystemItems() []ISystemItemContext { return s.systemItems }

func (s *BlockContext) GetFormulaItems() []IFormulaItemContext { return s.formulaItems }

func (s *BlockContext) SetItems(v []IStatementContext) { s.items = v }

func (s *BlockContext) SetSystemItems(v []ISystemItemContext) { s.systemItems = v }

func (s *BlockContext) SetFormulaItems(v []IFormulaItemContext) { s.formulaItems = v }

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

	p.SetState(106)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserBLOCK:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(64)
			p.Match(BvaParserBLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(66)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2197756527407940108) != 0 {
			{
				p.SetState(65)

				var _x = p.Statement()

				localctx.(*BlockContext)._statement = _x
			}
			localctx.(*BlockContext).items = append(localctx.(*BlockContext).items, localctx.(*BlockContext)._statement)

		}
		p.SetState(74)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(68)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(70)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2197756527407940108) != 0 {
				{
					p.SetState(69)

					var _x = p.Statement()

					localctx.(*BlockContext)._statement = _x
				}
				localctx.(*BlockContext).items = append(localctx.(*BlockContext).items, localctx.(*BlockContext)._statement)

			}

			p.SetState(76)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(77)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserSYSTEM_BLOCK:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(78)
			p.Match(BvaParserSYSTEM_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(80)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2305843009454808276) != 0 {
			{
				p.SetState(79)

				var _x = p.SystemItem()

				localctx.(*BlockContext)._systemItem = _x
			}
			localctx.(*BlockContext).systemItems = append(localctx.(*BlockContext).systemItems, localctx.(*BlockContext)._systemItem)

		}
		p.SetState(88)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(82)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(84)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2305843009454808276) != 0 {
				{
					p.SetState(83)

					var _x = p.SystemItem()

					localctx.(*BlockContext)._systemItem = _x
				}
				localctx.(*BlockContext).systemItems = append(localctx.(*BlockContext).systemItems, localctx.(*BlockContext)._systemItem)

			}

			p.SetState(90)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(91)
			p.Match(BvaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserFORMULA_BLOCK:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(92)
			p.Match(BvaParserFORMULA_BLOCK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(94)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2310346613147396310) != 0 {
			{
				p.SetState(93)

				var _x = p.FormulaItem()

				localctx.(*BlockContext)._formulaItem = _x
			}
			localctx.(*BlockContext).formulaItems = append(localctx.(*BlockContext).formulaItems, localctx.(*BlockContext)._formulaItem)

		}
		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserSEMICOLON || _la == BvaParserNEWLINE {
			{
				p.SetState(96)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserSEMICOLON || _la == BvaParserNEWLINE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(98)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2310346613147396310) != 0 {
				{
					p.SetState(97)

					var _x = p.FormulaItem()

					localctx.(*BlockContext)._formulaItem = _x
				}
				localctx.(*BlockContext).formulaItems = append(localctx.(*BlockContext).formulaItems, localctx.(*BlockContext)._formulaItem)

			}

			p.SetState(104)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(105)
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

	p.SetState(140)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(108)

			var _x = p.Control()

			localctx.(*StatementContext).shared = _x
		}

	case BvaParserFN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(109)

			var _m = p.Match(BvaParserFN)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(110)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(111)

			var _x = p.Parameters()

			localctx.(*StatementContext).params = _x
		}
		{
			p.SetState(112)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserSYSTEM:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(114)

			var _m = p.Match(BvaParserSYSTEM)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(115)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(117)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLPAREN {
			{
				p.SetState(116)

				var _x = p.Parameters()

				localctx.(*StatementContext).params = _x
			}

		}
		p.SetState(120)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserTOPDOWN {
			{
				p.SetState(119)

				var _m = p.Match(BvaParserTOPDOWN)

				localctx.(*StatementContext).topdown = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(122)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserFORMULA:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(123)

			var _m = p.Match(BvaParserFORMULA)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(124)

			var _m = p.Match(BvaParserNAME)

			localctx.(*StatementContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(126)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserLPAREN {
			{
				p.SetState(125)

				var _x = p.Parameters()

				localctx.(*StatementContext).params = _x
			}

		}
		{
			p.SetState(128)

			var _x = p.Block()

			localctx.(*StatementContext).body = _x
		}

	case BvaParserRETURN:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(129)

			var _m = p.Match(BvaParserRETURN)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(131)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2197756527962409968) != 0 {
			{
				p.SetState(130)

				var _x = p.Expr()

				localctx.(*StatementContext).value = _x
			}

		}

	case BvaParserIMPORT:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(133)

			var _m = p.Match(BvaParserIMPORT)

			localctx.(*StatementContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(134)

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
			p.SetState(135)

			var _x = p.Expr()

			localctx.(*StatementContext).target = _x
		}
		p.SetState(138)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(136)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(137)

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

	p.SetState(169)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserLET:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(142)

			var _m = p.Match(BvaParserLET)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(143)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ControlContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(144)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(145)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}

	case BvaParserASSERT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(146)

			var _m = p.Match(BvaParserASSERT)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(147)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		p.SetState(150)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserCOMMA {
			{
				p.SetState(148)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(149)

				var _x = p.Expr()

				localctx.(*ControlContext).message = _x
			}

		}

	case BvaParserFOR:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(152)

			var _m = p.Match(BvaParserFOR)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(153)

			var _m = p.Match(BvaParserNAME)

			localctx.(*ControlContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(154)
			p.Match(BvaParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(155)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(156)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}

	case BvaParserIF:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(158)

			var _m = p.Match(BvaParserIF)

			localctx.(*ControlContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(159)

			var _x = p.Expr()

			localctx.(*ControlContext).value = _x
		}
		{
			p.SetState(160)

			var _x = p.Block()

			localctx.(*ControlContext).body = _x
		}
		p.SetState(164)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserELSE {
			{
				p.SetState(161)

				var _x = p.Alternative()

				localctx.(*ControlContext)._alternative = _x
			}
			localctx.(*ControlContext).alternatives = append(localctx.(*ControlContext).alternatives, localctx.(*ControlContext)._alternative)

			p.SetState(166)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserBREAK:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(167)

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
			p.SetState(168)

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
		p.SetState(171)
		p.Match(BvaParserELSE)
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

	if _la == BvaParserIF {
		{
			p.SetState(172)
			p.Match(BvaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(173)

			var _x = p.Expr()

			localctx.(*AlternativeContext).condition = _x
		}

	}
	{
		p.SetState(176)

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
		p.SetState(178)
		p.Match(BvaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(187)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserNAME {
		{
			p.SetState(179)

			var _x = p.Parameter()

			localctx.(*ParametersContext)._parameter = _x
		}
		localctx.(*ParametersContext).items = append(localctx.(*ParametersContext).items, localctx.(*ParametersContext)._parameter)
		p.SetState(184)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(180)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(181)

				var _x = p.Parameter()

				localctx.(*ParametersContext)._parameter = _x
			}
			localctx.(*ParametersContext).items = append(localctx.(*ParametersContext).items, localctx.(*ParametersContext)._parameter)

			p.SetState(186)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(189)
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
		p.SetState(191)

		var _m = p.Match(BvaParserNAME)

		localctx.(*ParameterContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(194)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserASSIGN {
		{
			p.SetState(192)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(193)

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

	p.SetState(256)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(196)

			var _x = p.Control()

			localctx.(*SystemItemContext).shared = _x
		}

	case BvaParserAVOID, BvaParserFINAL, BvaParserINIT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(197)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SystemItemContext).keyword = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&37879808) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SystemItemContext).keyword = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(198)

			var _x = p.Config()

			localctx.(*SystemItemContext)._config = _x
		}
		localctx.(*SystemItemContext).configs = append(localctx.(*SystemItemContext).configs, localctx.(*SystemItemContext)._config)
		p.SetState(203)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(199)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(200)

				var _x = p.Config()

				localctx.(*SystemItemContext)._config = _x
			}
			localctx.(*SystemItemContext).configs = append(localctx.(*SystemItemContext).configs, localctx.(*SystemItemContext)._config)

			p.SetState(205)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserSTATE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(206)

			var _m = p.Match(BvaParserSTATE)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(207)

			var _x = p.Node()

			localctx.(*SystemItemContext)._node = _x
		}
		localctx.(*SystemItemContext).nodes = append(localctx.(*SystemItemContext).nodes, localctx.(*SystemItemContext)._node)
		p.SetState(212)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(208)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(209)

				var _x = p.Node()

				localctx.(*SystemItemContext)._node = _x
			}
			localctx.(*SystemItemContext).nodes = append(localctx.(*SystemItemContext).nodes, localctx.(*SystemItemContext)._node)

			p.SetState(214)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserPARAM:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(215)

			var _m = p.Match(BvaParserPARAM)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(216)

			var _m = p.Match(BvaParserNAME)

			localctx.(*SystemItemContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*SystemItemContext).names = append(localctx.(*SystemItemContext).names, localctx.(*SystemItemContext)._NAME)
		p.SetState(221)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(217)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(218)

				var _m = p.Match(BvaParserNAME)

				localctx.(*SystemItemContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*SystemItemContext).names = append(localctx.(*SystemItemContext).names, localctx.(*SystemItemContext)._NAME)

			p.SetState(223)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case BvaParserCOUNTERS:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(224)

			var _m = p.Match(BvaParserCOUNTERS)

			localctx.(*SystemItemContext).keyword = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(225)

			var _x = p.Expr()

			localctx.(*SystemItemContext).value = _x
		}

	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(226)

			var _x = p.Node()

			localctx.(*SystemItemContext).head = _x
		}
		p.SetState(254)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserASSIGN:
			{
				p.SetState(227)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(228)

				var _x = p.Expr()

				localctx.(*SystemItemContext).value = _x
			}

		case BvaParserLPAREN:
			{
				p.SetState(229)

				var _x = p.Arguments()

				localctx.(*SystemItemContext).call = _x
			}

		case BvaParserCOMMA, BvaParserARROW:
			p.SetState(234)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(230)
					p.Match(BvaParserCOMMA)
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
				localctx.(*SystemItemContext).left = append(localctx.(*SystemItemContext).left, localctx.(*SystemItemContext)._node)

				p.SetState(236)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(237)
				p.Match(BvaParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(238)

				var _x = p.Node()

				localctx.(*SystemItemContext)._node = _x
			}
			localctx.(*SystemItemContext).right = append(localctx.(*SystemItemContext).right, localctx.(*SystemItemContext)._node)
			p.SetState(243)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(239)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(240)

					var _x = p.Node()

					localctx.(*SystemItemContext)._node = _x
				}
				localctx.(*SystemItemContext).right = append(localctx.(*SystemItemContext).right, localctx.(*SystemItemContext)._node)

				p.SetState(245)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(248)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserCOLON {
				{
					p.SetState(246)
					p.Match(BvaParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(247)

					var _x = p.Expr()

					localctx.(*SystemItemContext).value = _x
				}

			}
			p.SetState(252)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == BvaParserWHEN {
				{
					p.SetState(250)
					p.Match(BvaParserWHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(251)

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
		p.SetState(258)

		var _x = p.Node()

		localctx.(*ConfigContext).state = _x
	}
	p.SetState(270)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLPAREN {
		{
			p.SetState(259)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(260)

			var _x = p.Expr()

			localctx.(*ConfigContext)._expr = _x
		}
		localctx.(*ConfigContext).values = append(localctx.(*ConfigContext).values, localctx.(*ConfigContext)._expr)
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

				var _x = p.Expr()

				localctx.(*ConfigContext)._expr = _x
			}
			localctx.(*ConfigContext).values = append(localctx.(*ConfigContext).values, localctx.(*ConfigContext)._expr)

			p.SetState(267)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(268)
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
		p.SetState(272)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*NodeContext).name = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2305843009213764624) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*NodeContext).name = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(274)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLBRACKET {
		{
			p.SetState(273)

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

	p.SetState(291)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserASSERT, BvaParserFOR, BvaParserIF, BvaParserLET, BvaParserBREAK, BvaParserCONTINUE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(276)

			var _x = p.Control()

			localctx.(*FormulaItemContext).shared = _x
		}

	case BvaParserEXISTS, BvaParserFORALL:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(278)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserEXISTS || _la == BvaParserFORALL {
			{
				p.SetState(277)

				var _x = p.Quantifier()

				localctx.(*FormulaItemContext)._quantifier = _x
			}
			localctx.(*FormulaItemContext).quantifiers = append(localctx.(*FormulaItemContext).quantifiers, localctx.(*FormulaItemContext)._quantifier)

			p.SetState(280)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(284)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserCOLON || _la == BvaParserDOT {
			{
				p.SetState(282)
				_la = p.GetTokenStream().LA(1)

				if !(_la == BvaParserCOLON || _la == BvaParserDOT) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(283)

				var _x = p.Prop()

				localctx.(*FormulaItemContext).body = _x
			}

		}

	case BvaParserAND, BvaParserFALSE, BvaParserNOT, BvaParserOR, BvaParserTRUE, BvaParserLPAREN, BvaParserBANG, BvaParserNAME:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(286)

			var _x = p.Prop()

			localctx.(*FormulaItemContext).body = _x
		}
		p.SetState(289)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserASSIGN {
			{
				p.SetState(287)
				p.Match(BvaParserASSIGN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(288)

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
		p.SetState(293)
		_la = p.GetTokenStream().LA(1)

		if !(_la == BvaParserEXISTS || _la == BvaParserFORALL) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(294)

		var _x = p.Variable()

		localctx.(*QuantifierContext)._variable = _x
	}
	localctx.(*QuantifierContext).vars = append(localctx.(*QuantifierContext).vars, localctx.(*QuantifierContext)._variable)
	p.SetState(299)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserCOMMA {
		{
			p.SetState(295)
			p.Match(BvaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(296)

			var _x = p.Variable()

			localctx.(*QuantifierContext)._variable = _x
		}
		localctx.(*QuantifierContext).vars = append(localctx.(*QuantifierContext).vars, localctx.(*QuantifierContext)._variable)

		p.SetState(301)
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
		p.SetState(302)

		var _m = p.Match(BvaParserNAME)

		localctx.(*VariableContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(304)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserLBRACKET {
		{
			p.SetState(303)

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

	// GetS53 returns the s53 token.
	GetS53() antlr.Token

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// GetS54 returns the s54 token.
	GetS54() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// Get_tset755 returns the _tset755 token.
	Get_tset755() antlr.Token

	// Set_IFF sets the _IFF token.
	Set_IFF(antlr.Token)

	// Set_ARROW sets the _ARROW token.
	Set_ARROW(antlr.Token)

	// SetS53 sets the s53 token.
	SetS53(antlr.Token)

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// SetS54 sets the s54 token.
	SetS54(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// Set_tset755 sets the _tset755 token.
	Set_tset755(antlr.Token)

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
	s53      antlr.Token
	_OR      antlr.Token
	s54      antlr.Token
	_AND     antlr.Token
	_tset755 antlr.Token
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

func (s *PropContext) GetS53() antlr.Token { return s.s53 }

func (s *PropContext) Get_OR() antlr.Token { return s._OR }

func (s *PropContext) GetS54() antlr.Token { return s.s54 }

func (s *PropContext) Get_AND() antlr.Token { return s._AND }

func (s *PropContext) Get_tset755() antlr.Token { return s._tset755 }

func (s *PropContext) Set_IFF(v antlr.Token) { s._IFF = v }

func (s *PropContext) Set_ARROW(v antlr.Token) { s._ARROW = v }

func (s *PropContext) SetS53(v antlr.Token) { s.s53 = v }

func (s *PropContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *PropContext) SetS54(v antlr.Token) { s.s54 = v }

func (s *PropContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *PropContext) Set_tset755(v antlr.Token) { s._tset755 = v }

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
		p.SetState(306)

		var _x = p.Literal()

		localctx.(*PropContext).first = _x
	}
	p.SetState(311)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&27074374322372610) != 0 {
		{
			p.SetState(307)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PropContext)._tset755 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&27074374322372610) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PropContext)._tset755 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*PropContext).ops = append(localctx.(*PropContext).ops, localctx.(*PropContext)._tset755)
		{
			p.SetState(308)

			var _x = p.Literal()

			localctx.(*PropContext)._literal = _x
		}
		localctx.(*PropContext).rest = append(localctx.(*PropContext).rest, localctx.(*PropContext)._literal)

		p.SetState(313)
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

	// GetS52 returns the s52 token.
	GetS52() antlr.Token

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// Get_tset793 returns the _tset793 token.
	Get_tset793() antlr.Token

	// GetConstant returns the constant token.
	GetConstant() antlr.Token

	// GetJunction returns the junction token.
	GetJunction() antlr.Token

	// SetS52 sets the s52 token.
	SetS52(antlr.Token)

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// Set_tset793 sets the _tset793 token.
	Set_tset793(antlr.Token)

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
	s52        antlr.Token
	negations  []antlr.Token
	_NOT       antlr.Token
	_tset793   antlr.Token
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

func (s *LiteralContext) GetS52() antlr.Token { return s.s52 }

func (s *LiteralContext) Get_NOT() antlr.Token { return s._NOT }

func (s *LiteralContext) Get_tset793() antlr.Token { return s._tset793 }

func (s *LiteralContext) GetConstant() antlr.Token { return s.constant }

func (s *LiteralContext) GetJunction() antlr.Token { return s.junction }

func (s *LiteralContext) SetS52(v antlr.Token) { s.s52 = v }

func (s *LiteralContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *LiteralContext) Set_tset793(v antlr.Token) { s._tset793 = v }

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
	p.SetState(317)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserNOT || _la == BvaParserBANG {
		{
			p.SetState(314)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LiteralContext)._tset793 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == BvaParserNOT || _la == BvaParserBANG) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LiteralContext)._tset793 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*LiteralContext).negations = append(localctx.(*LiteralContext).negations, localctx.(*LiteralContext)._tset793)

		p.SetState(319)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(336)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserNAME:
		{
			p.SetState(320)

			var _x = p.Variable()

			localctx.(*LiteralContext).atom = _x
		}

	case BvaParserFALSE, BvaParserTRUE:
		{
			p.SetState(321)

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
			p.SetState(322)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(323)

			var _x = p.Prop()

			localctx.(*LiteralContext).inner = _x
		}
		{
			p.SetState(324)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserAND, BvaParserOR:
		{
			p.SetState(326)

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
			p.SetState(327)
			p.Match(BvaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(328)

			var _x = p.Prop()

			localctx.(*LiteralContext).inner = _x
		}
		p.SetState(330)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == BvaParserFOR {
			{
				p.SetState(329)

				var _x = p.Generator()

				localctx.(*LiteralContext)._generator = _x
			}
			localctx.(*LiteralContext).generators = append(localctx.(*LiteralContext).generators, localctx.(*LiteralContext)._generator)

			p.SetState(332)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(334)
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

// IExprContext is an interface to support dynamic dispatch.
type IExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_OR returns the _OR token.
	Get_OR() antlr.Token

	// Get_AND returns the _AND token.
	Get_AND() antlr.Token

	// GetS46 returns the s46 token.
	GetS46() antlr.Token

	// Get_NE returns the _NE token.
	Get_NE() antlr.Token

	// GetS48 returns the s48 token.
	GetS48() antlr.Token

	// Get_LE returns the _LE token.
	Get_LE() antlr.Token

	// GetS50 returns the s50 token.
	GetS50() antlr.Token

	// Get_GE returns the _GE token.
	Get_GE() antlr.Token

	// Get_IN returns the _IN token.
	Get_IN() antlr.Token

	// GetS42 returns the s42 token.
	GetS42() antlr.Token

	// GetS28 returns the s28 token.
	GetS28() antlr.Token

	// GetS53 returns the s53 token.
	GetS53() antlr.Token

	// GetS54 returns the s54 token.
	GetS54() antlr.Token

	// GetS55 returns the s55 token.
	GetS55() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// GetS57 returns the s57 token.
	GetS57() antlr.Token

	// GetS58 returns the s58 token.
	GetS58() antlr.Token

	// GetS59 returns the s59 token.
	GetS59() antlr.Token

	// GetS60 returns the s60 token.
	GetS60() antlr.Token

	// Get_tset885 returns the _tset885 token.
	Get_tset885() antlr.Token

	// Get_NOT returns the _NOT token.
	Get_NOT() antlr.Token

	// Set_OR sets the _OR token.
	Set_OR(antlr.Token)

	// Set_AND sets the _AND token.
	Set_AND(antlr.Token)

	// SetS46 sets the s46 token.
	SetS46(antlr.Token)

	// Set_NE sets the _NE token.
	Set_NE(antlr.Token)

	// SetS48 sets the s48 token.
	SetS48(antlr.Token)

	// Set_LE sets the _LE token.
	Set_LE(antlr.Token)

	// SetS50 sets the s50 token.
	SetS50(antlr.Token)

	// Set_GE sets the _GE token.
	Set_GE(antlr.Token)

	// Set_IN sets the _IN token.
	Set_IN(antlr.Token)

	// SetS42 sets the s42 token.
	SetS42(antlr.Token)

	// SetS28 sets the s28 token.
	SetS28(antlr.Token)

	// SetS53 sets the s53 token.
	SetS53(antlr.Token)

	// SetS54 sets the s54 token.
	SetS54(antlr.Token)

	// SetS55 sets the s55 token.
	SetS55(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// SetS57 sets the s57 token.
	SetS57(antlr.Token)

	// SetS58 sets the s58 token.
	SetS58(antlr.Token)

	// SetS59 sets the s59 token.
	SetS59(antlr.Token)

	// SetS60 sets the s60 token.
	SetS60(antlr.Token)

	// Set_tset885 sets the _tset885 token.
	Set_tset885(antlr.Token)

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
	parser   antlr.Parser
	first    IOperandContext
	_OR      antlr.Token
	ops      []antlr.Token
	_AND     antlr.Token
	s46      antlr.Token
	_NE      antlr.Token
	s48      antlr.Token
	_LE      antlr.Token
	s50      antlr.Token
	_GE      antlr.Token
	_IN      antlr.Token
	s42      antlr.Token
	s28      antlr.Token
	s53      antlr.Token
	s54      antlr.Token
	s55      antlr.Token
	_MINUS   antlr.Token
	s57      antlr.Token
	s58      antlr.Token
	s59      antlr.Token
	s60      antlr.Token
	_tset885 antlr.Token
	_NOT     antlr.Token
	_operand IOperandContext
	rest     []IOperandContext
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

func (s *ExprContext) GetS46() antlr.Token { return s.s46 }

func (s *ExprContext) Get_NE() antlr.Token { return s._NE }

func (s *ExprContext) GetS48() antlr.Token { return s.s48 }

func (s *ExprContext) Get_LE() antlr.Token { return s._LE }

func (s *ExprContext) GetS50() antlr.Token { return s.s50 }

func (s *ExprContext) Get_GE() antlr.Token { return s._GE }

func (s *ExprContext) Get_IN() antlr.Token { return s._IN }

func (s *ExprContext) GetS42() antlr.Token { return s.s42 }

func (s *ExprContext) GetS28() antlr.Token { return s.s28 }

func (s *ExprContext) GetS53() antlr.Token { return s.s53 }

func (s *ExprContext) GetS54() antlr.Token { return s.s54 }

func (s *ExprContext) GetS55() antlr.Token { return s.s55 }

func (s *ExprContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *ExprContext) GetS57() antlr.Token { return s.s57 }

func (s *ExprContext) GetS58() antlr.Token { return s.s58 }

func (s *ExprContext) GetS59() antlr.Token { return s.s59 }

func (s *ExprContext) GetS60() antlr.Token { return s.s60 }

func (s *ExprContext) Get_tset885() antlr.Token { return s._tset885 }

func (s *ExprContext) Get_NOT() antlr.Token { return s._NOT }

func (s *ExprContext) Set_OR(v antlr.Token) { s._OR = v }

func (s *ExprContext) Set_AND(v antlr.Token) { s._AND = v }

func (s *ExprContext) SetS46(v antlr.Token) { s.s46 = v }

func (s *ExprContext) Set_NE(v antlr.Token) { s._NE = v }

func (s *ExprContext) SetS48(v antlr.Token) { s.s48 = v }

func (s *ExprContext) Set_LE(v antlr.Token) { s._LE = v }

func (s *ExprContext) SetS50(v antlr.Token) { s.s50 = v }

func (s *ExprContext) Set_GE(v antlr.Token) { s._GE = v }

func (s *ExprContext) Set_IN(v antlr.Token) { s._IN = v }

func (s *ExprContext) SetS42(v antlr.Token) { s.s42 = v }

func (s *ExprContext) SetS28(v antlr.Token) { s.s28 = v }

func (s *ExprContext) SetS53(v antlr.Token) { s.s53 = v }

func (s *ExprContext) SetS54(v antlr.Token) { s.s54 = v }

func (s *ExprContext) SetS55(v antlr.Token) { s.s55 = v }

func (s *ExprContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *ExprContext) SetS57(v antlr.Token) { s.s57 = v }

func (s *ExprContext) SetS58(v antlr.Token) { s.s58 = v }

func (s *ExprContext) SetS59(v antlr.Token) { s.s59 = v }

func (s *ExprContext) SetS60(v antlr.Token) { s.s60 = v }

func (s *ExprContext) Set_tset885(v antlr.Token) { s._tset885 = v }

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
	p.EnterRule(localctx, 30, BvaParserRULE_expr)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(338)

		var _x = p.Operand()

		localctx.(*ExprContext).first = _x
	}
	p.SetState(347)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2301273439157117442) != 0 {
		p.SetState(342)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserAND, BvaParserIN, BvaParserOR, BvaParserSTEP, BvaParserDOTS, BvaParserEQ, BvaParserNE, BvaParserLT, BvaParserLE, BvaParserGT, BvaParserGE, BvaParserBAR, BvaParserAMPERSAND, BvaParserPLUS, BvaParserMINUS, BvaParserSTAR, BvaParserSLASH, BvaParserPERCENT, BvaParserCARET:
			{
				p.SetState(339)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*ExprContext)._tset885 = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2301273439157109250) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*ExprContext)._tset885 = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			localctx.(*ExprContext).ops = append(localctx.(*ExprContext).ops, localctx.(*ExprContext)._tset885)

		case BvaParserNOT:
			{
				p.SetState(340)

				var _m = p.Match(BvaParserNOT)

				localctx.(*ExprContext)._NOT = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*ExprContext).ops = append(localctx.(*ExprContext).ops, localctx.(*ExprContext)._NOT)
			{
				p.SetState(341)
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
			p.SetState(344)

			var _x = p.Operand()

			localctx.(*ExprContext)._operand = _x
		}
		localctx.(*ExprContext).rest = append(localctx.(*ExprContext).rest, localctx.(*ExprContext)._operand)

		p.SetState(349)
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

	// GetS55 returns the s55 token.
	GetS55() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// Get_tset988 returns the _tset988 token.
	Get_tset988() antlr.Token

	// GetAtom returns the atom token.
	GetAtom() antlr.Token

	// GetOpen returns the open token.
	GetOpen() antlr.Token

	// Set_NOT sets the _NOT token.
	Set_NOT(antlr.Token)

	// SetS55 sets the s55 token.
	SetS55(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// Set_tset988 sets the _tset988 token.
	Set_tset988(antlr.Token)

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
	s55       antlr.Token
	_MINUS    antlr.Token
	_tset988  antlr.Token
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

func (s *OperandContext) GetS55() antlr.Token { return s.s55 }

func (s *OperandContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *OperandContext) Get_tset988() antlr.Token { return s._tset988 }

func (s *OperandContext) GetAtom() antlr.Token { return s.atom }

func (s *OperandContext) GetOpen() antlr.Token { return s.open }

func (s *OperandContext) Set_NOT(v antlr.Token) { s._NOT = v }

func (s *OperandContext) SetS55(v antlr.Token) { s.s55 = v }

func (s *OperandContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *OperandContext) Set_tset988(v antlr.Token) { s._tset988 = v }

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
	p.EnterRule(localctx, 32, BvaParserRULE_operand)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(353)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&108086391056900096) != 0 {
		{
			p.SetState(350)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext)._tset988 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&108086391056900096) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext)._tset988 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*OperandContext).prefixes = append(localctx.(*OperandContext).prefixes, localctx.(*OperandContext)._tset988)

		p.SetState(355)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(363)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserFALSE, BvaParserINF, BvaParserNONE, BvaParserTRUE, BvaParserNAME, BvaParserINT, BvaParserSTRING:
		{
			p.SetState(356)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).atom = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2305843009213623280) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).atom = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case BvaParserLPAREN:
		{
			p.SetState(357)

			var _m = p.Match(BvaParserLPAREN)

			localctx.(*OperandContext).open = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(358)

			var _x = p.Expr()

			localctx.(*OperandContext).inner = _x
		}
		{
			p.SetState(359)
			p.Match(BvaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case BvaParserLBRACKET:
		{
			p.SetState(361)

			var _x = p.List()

			localctx.(*OperandContext).listValue = _x
		}

	case BvaParserLBRACE:
		{
			p.SetState(362)

			var _x = p.Set()

			localctx.(*OperandContext).setValue = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(368)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2220498092032) != 0 {
		{
			p.SetState(365)

			var _x = p.Suffix()

			localctx.(*OperandContext)._suffix = _x
		}
		localctx.(*OperandContext).suffixes = append(localctx.(*OperandContext).suffixes, localctx.(*OperandContext)._suffix)

		p.SetState(370)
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
	p.EnterRule(localctx, 34, BvaParserRULE_suffix)
	var _la int

	p.SetState(375)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case BvaParserLPAREN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(371)

			var _x = p.Arguments()

			localctx.(*SuffixContext).call = _x
		}

	case BvaParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(372)

			var _x = p.Indices()

			localctx.(*SuffixContext).index = _x
		}

	case BvaParserDOT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(373)
			p.Match(BvaParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(374)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SuffixContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2305843009213764624) != 0) {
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
	p.EnterRule(localctx, 36, BvaParserRULE_arguments)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(377)
		p.Match(BvaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(386)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2197756527962409968) != 0 {
		{
			p.SetState(378)

			var _x = p.Argument()

			localctx.(*ArgumentsContext)._argument = _x
		}
		localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._argument)
		p.SetState(383)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(379)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(380)

				var _x = p.Argument()

				localctx.(*ArgumentsContext)._argument = _x
			}
			localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._argument)

			p.SetState(385)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(388)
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
	p.EnterRule(localctx, 38, BvaParserRULE_argument)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(390)

		var _x = p.Expr()

		localctx.(*ArgumentContext).first = _x
	}
	p.SetState(393)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserASSIGN {
		{
			p.SetState(391)
			p.Match(BvaParserASSIGN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(392)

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
	p.EnterRule(localctx, 40, BvaParserRULE_indices)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(395)
		p.Match(BvaParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(396)

		var _x = p.Expr()

		localctx.(*IndicesContext)._expr = _x
	}
	localctx.(*IndicesContext).items = append(localctx.(*IndicesContext).items, localctx.(*IndicesContext)._expr)
	p.SetState(401)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserCOMMA {
		{
			p.SetState(397)
			p.Match(BvaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(398)

			var _x = p.Expr()

			localctx.(*IndicesContext)._expr = _x
		}
		localctx.(*IndicesContext).items = append(localctx.(*IndicesContext).items, localctx.(*IndicesContext)._expr)

		p.SetState(403)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(404)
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
	p.EnterRule(localctx, 42, BvaParserRULE_list)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(406)
		p.Match(BvaParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(422)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2197756527962409968) != 0 {
		{
			p.SetState(407)

			var _x = p.Expr()

			localctx.(*ListContext)._expr = _x
		}
		localctx.(*ListContext).items = append(localctx.(*ListContext).items, localctx.(*ListContext)._expr)
		p.SetState(420)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case BvaParserFOR:
			p.SetState(409)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == BvaParserFOR {
				{
					p.SetState(408)

					var _x = p.Generator()

					localctx.(*ListContext)._generator = _x
				}
				localctx.(*ListContext).generators = append(localctx.(*ListContext).generators, localctx.(*ListContext)._generator)

				p.SetState(411)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case BvaParserRBRACKET, BvaParserCOMMA:
			p.SetState(417)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == BvaParserCOMMA {
				{
					p.SetState(413)
					p.Match(BvaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(414)

					var _x = p.Expr()

					localctx.(*ListContext)._expr = _x
				}
				localctx.(*ListContext).items = append(localctx.(*ListContext).items, localctx.(*ListContext)._expr)

				p.SetState(419)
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
		p.SetState(424)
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
	p.EnterRule(localctx, 44, BvaParserRULE_generator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(426)
		p.Match(BvaParserFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(427)

		var _m = p.Match(BvaParserNAME)

		localctx.(*GeneratorContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(428)
		p.Match(BvaParserIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(429)

		var _x = p.Expr()

		localctx.(*GeneratorContext).over = _x
	}
	p.SetState(434)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == BvaParserIF {
		{
			p.SetState(430)
			p.Match(BvaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(431)

			var _x = p.Expr()

			localctx.(*GeneratorContext)._expr = _x
		}
		localctx.(*GeneratorContext).filters = append(localctx.(*GeneratorContext).filters, localctx.(*GeneratorContext)._expr)

		p.SetState(436)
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
	p.EnterRule(localctx, 46, BvaParserRULE_set)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(437)
		p.Match(BvaParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(446)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2197756527962409968) != 0 {
		{
			p.SetState(438)

			var _x = p.Element()

			localctx.(*SetContext)._element = _x
		}
		localctx.(*SetContext).items = append(localctx.(*SetContext).items, localctx.(*SetContext)._element)
		p.SetState(443)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == BvaParserCOMMA {
			{
				p.SetState(439)
				p.Match(BvaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(440)

				var _x = p.Element()

				localctx.(*SetContext)._element = _x
			}
			localctx.(*SetContext).items = append(localctx.(*SetContext).items, localctx.(*SetContext)._element)

			p.SetState(445)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(448)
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
	p.EnterRule(localctx, 48, BvaParserRULE_element)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(450)

		var _x = p.Expr()

		localctx.(*ElementContext).value = _x
	}
	p.SetState(456)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == BvaParserONWARDS {
		{
			p.SetState(451)

			var _m = p.Match(BvaParserONWARDS)

			localctx.(*ElementContext).onwards = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(454)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == BvaParserSTEP {
			{
				p.SetState(452)
				p.Match(BvaParserSTEP)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(453)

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
