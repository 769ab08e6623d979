package parser

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

// kind is a token type of the grammar.
type kind int8

const (
	tEOF kind = antlr.TokenEOF

	tAnd    kind = gen.BvaParserAND
	tAssert kind = gen.BvaParserASSERT
	tElse   kind = gen.BvaParserELSE
	tFalse  kind = gen.BvaParserFALSE
	tFn     kind = gen.BvaParserFN
	tFor    kind = gen.BvaParserFOR
	tIf     kind = gen.BvaParserIF
	tImport kind = gen.BvaParserIMPORT
	tIn     kind = gen.BvaParserIN
	tInf    kind = gen.BvaParserINF
	tLet    kind = gen.BvaParserLET
	tNone   kind = gen.BvaParserNONE
	tNot    kind = gen.BvaParserNOT
	tOr     kind = gen.BvaParserOR
	tReturn kind = gen.BvaParserRETURN
	tTrue   kind = gen.BvaParserTRUE

	tAs       kind = gen.BvaParserAS
	tAvoid    kind = gen.BvaParserAVOID
	tBreak    kind = gen.BvaParserBREAK
	tContinue kind = gen.BvaParserCONTINUE
	tCounters kind = gen.BvaParserCOUNTERS
	tExists   kind = gen.BvaParserEXISTS
	tFinal    kind = gen.BvaParserFINAL
	tForall   kind = gen.BvaParserFORALL
	tFormula  kind = gen.BvaParserFORMULA
	tInclude  kind = gen.BvaParserINCLUDE
	tInit     kind = gen.BvaParserINIT
	tNet      kind = gen.BvaParserNET
	tPlace    kind = gen.BvaParserPLACE
	tParam    kind = gen.BvaParserPARAM
	tState    kind = gen.BvaParserSTATE
	tStep     kind = gen.BvaParserSTEP
	tSystem   kind = gen.BvaParserSYSTEM
	tThen     kind = gen.BvaParserTHEN
	tWhile    kind = gen.BvaParserWHILE
	tTopdown  kind = gen.BvaParserTOPDOWN
	tWhen     kind = gen.BvaParserWHEN

	tAlways     kind = gen.BvaParserALWAYS
	tEventually kind = gen.BvaParserEVENTUALLY
	tFires      kind = gen.BvaParserFIRES
	tFreeze     kind = gen.BvaParserFREEZE
	tNext       kind = gen.BvaParserNEXT
	tProperty   kind = gen.BvaParserPROPERTY
	tRelease    kind = gen.BvaParserRELEASE
	tUntil      kind = gen.BvaParserUNTIL

	tLParen    kind = gen.BvaParserLPAREN
	tRParen    kind = gen.BvaParserRPAREN
	tLBracket  kind = gen.BvaParserLBRACKET
	tRBracket  kind = gen.BvaParserRBRACKET
	tLBrace    kind = gen.BvaParserLBRACE
	tRBrace    kind = gen.BvaParserRBRACE
	tComma     kind = gen.BvaParserCOMMA
	tColon     kind = gen.BvaParserCOLON
	tSemicolon kind = gen.BvaParserSEMICOLON
	tDot       kind = gen.BvaParserDOT
	tDots      kind = gen.BvaParserDOTS
	tAssign    kind = gen.BvaParserASSIGN
	tUpdate    kind = gen.BvaParserUPDATE
	tYields    kind = gen.BvaParserYIELDS
	tArrow     kind = gen.BvaParserARROW
	tIff       kind = gen.BvaParserIFF
	tEq        kind = gen.BvaParserEQ
	tNe        kind = gen.BvaParserNE
	tLt        kind = gen.BvaParserLT
	tLe        kind = gen.BvaParserLE
	tGt        kind = gen.BvaParserGT
	tGe        kind = gen.BvaParserGE
	tBang      kind = gen.BvaParserBANG
	tBar       kind = gen.BvaParserBAR
	tAmpersand kind = gen.BvaParserAMPERSAND
	tPlus      kind = gen.BvaParserPLUS
	tMinus     kind = gen.BvaParserMINUS
	tStar      kind = gen.BvaParserSTAR
	tSlash     kind = gen.BvaParserSLASH
	tPercent   kind = gen.BvaParserPERCENT
	tCaret     kind = gen.BvaParserCARET

	tName    kind = gen.BvaParserNAME
	tInt     kind = gen.BvaParserINT
	tString  kind = gen.BvaParserSTRING
	tNewline kind = gen.BvaParserNEWLINE
	tComment kind = gen.BvaParserCOMMENT
	tSpace   kind = gen.BvaParserSPACE
	tUnknown kind = gen.BvaParserUNKNOWN

	tInterpolation kind = gen.BvaParserINTERPOLATION

	tChoice    kind = gen.BvaParserCHOICE
	tOtherwise kind = gen.BvaParserOTHERWISE
	tLambda    kind = gen.BvaParserLAMBDA
	tTarget    kind = gen.BvaParserTARGET

	tBlock         kind = gen.BvaParserBLOCK
	tOnwards       kind = gen.BvaParserONWARDS
	tSystemBlock   kind = gen.BvaParserSYSTEM_BLOCK
	tFormulaBlock  kind = gen.BvaParserFORMULA_BLOCK
	tPropertyBlock kind = gen.BvaParserPROPERTY_BLOCK
	tNetBlock      kind = gen.BvaParserNET_BLOCK
)

// spelling is how keywords and punctuation are written in ASCII.
var spelling = [tOnwards + 1]string{
	tAnd: "and", tAssert: "assert", tElse: "else", tFalse: "false", tFn: "fn", tFor: "for",
	tIf: "if", tImport: "import", tIn: "in", tInf: "inf", tLet: "let", tNone: "none",
	tNot: "not", tOr: "or", tReturn: "return", tTrue: "true",

	tAvoid: "avoid", tBreak: "break", tContinue: "continue", tCounters: "counters",
	tExists: "exists", tFinal: "final", tForall: "forall", tFormula: "formula", tInit: "init",
	tParam: "param", tState: "state", tStep: "step", tSystem: "system", tTopdown: "topdown",
	tWhen: "when", tNet: "net", tPlace: "place", tThen: "then", tWhile: "while",
	tInclude: "include", tAs: "as",

	tAlways: "always", tEventually: "eventually", tFires: "fires", tFreeze: "freeze", tNext: "next",
	tProperty: "property", tRelease: "release", tUntil: "until",

	tLParen: "(", tRParen: ")", tLBracket: "[", tRBracket: "]", tLBrace: "{", tRBrace: "}",
	tComma: ",", tColon: ":", tSemicolon: ";", tDot: ".", tDots: "..", tAssign: "=",
	tArrow: "->", tIff: "<->", tEq: "==", tNe: "!=", tLt: "<", tLe: "<=", tGt: ">", tGe: ">=",
	tBang: "!", tBar: "|", tAmpersand: "&", tPlus: "+", tMinus: "-", tStar: "*", tSlash: "/",
	tPercent: "%", tCaret: "^", tYields: "=>",
	tChoice: "if", tOtherwise: "else", tLambda: "fn",
	tBlock: "{", tSystemBlock: "{", tFormulaBlock: "{", tPropertyBlock: "{", tNetBlock: "{", tOnwards: "..",
}

// Keywords returns the words of the language in alphabetical order, those that
// are keywords only in some places included.
func Keywords() []string {
	return slices.Sorted(slices.Values(spelling[tAnd : tWhile+1]))
}

func (k kind) isKeyword() bool     { return tAnd <= k && k <= tWhile }
func (k kind) isSoftKeyword() bool { return tAlways <= k && k <= tWhile }
func (k kind) isWord() bool        { return k == tName || k.isKeyword() }
func (k kind) isCloser() bool      { return k == tRParen || k == tRBracket || k == tRBrace }

func (k kind) opensBlock() bool {
	return k == tBlock || k == tSystemBlock || k == tFormulaBlock || k == tPropertyBlock || k == tNetBlock
}

// written returns the kind that the lexer gave a word which the layout made k.
func (k kind) written() kind {
	switch k {
	case tChoice:
		return tIf
	case tOtherwise:
		return tElse
	case tLambda:
		return tFn
	case tTarget:
		return tName
	}
	return k
}

// holdsRules reports whether k opens the body of a system or a net.
func (k kind) holdsRules() bool { return k == tSystemBlock || k == tNetBlock }

func (k kind) endsOperand() bool {
	switch k {
	case tName, tInt, tString, tInterpolation, tTrue, tFalse, tNone, tInf, tRParen, tRBracket, tRBrace:
		return true
	}
	return false
}

func (k kind) endsStatement() bool {
	return k == tNewline || k == tSemicolon || k == tRBrace || k == tEOF
}

// continuesLine reports whether a statement goes on past a newline after k.
func (k kind) continuesLine() bool {
	switch k {
	case tComma, tColon, tDot, tAssign, tArrow, tIff, tWhen, tElse, tUntil, tRelease, tUpdate, tYields, tThen, tOtherwise:
		return true
	}
	return k.infix().level != 0
}

// closer returns the bracket that closes k, or 0 if k opens nothing.
func (k kind) closer() kind {
	switch k {
	case tLParen:
		return tRParen
	case tLBracket:
		return tRBracket
	case tLBrace, tBlock, tSystemBlock, tFormulaBlock, tPropertyBlock, tNetBlock:
		return tRBrace
	}
	return 0
}

// token is a piece of the source. It is an antlr.Token only as far as the
// generated parser needs: the embedded interface is nil.
type token struct {
	antlr.Token
	ast.Span
	kind  kind
	stray bool // a break or continue outside any loop, or a return outside any function
}

func (t *token) GetTokenType() int { return int(t.kind) }

// own recovers a token that the generated parser hands back.
func own(t antlr.Token) *token { return t.(*token) }

// extent returns the text that a rule of the grammar matched.
func extent(rule antlr.ParserRuleContext) ast.Span {
	return ast.Span{Start: own(rule.GetStart()).Start, End: own(rule.GetStop()).End}
}
