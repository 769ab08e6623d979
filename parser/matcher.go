package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/bva-lang/bva/parser/gen"
)

// mismatch is the first token of a run that does not fit the grammar.
type mismatch struct {
	index    int
	expected kindSet
}

// match recognises tokens, which end in tEOF, by one rule of the grammar.
// The tree points into tokens.
func match[Tree antlr.ParserRuleContext](tokens []token, rule func(*gen.BvaParser) Tree) (tree Tree, bad *mismatch) {
	defer catch(&bad)
	stream := &tokenStream{tokens: tokens}
	p := gen.NewBvaParser(stream)
	p.BuildParseTrees = false
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	p.SetErrorHandler(&stopAtFirst{parser: p, stream: stream, index: -1})
	return rule(p), nil
}

// catch, when deferred, stores a panic of type *T in result.
func catch[T mismatch | Error](result **T) {
	switch thrown := recover().(type) {
	case nil:
	case *T:
		*result = thrown
	default:
		panic(thrown)
	}
}

// stopAtFirst is an error strategy that panics with a *mismatch. It never
// recovers, so the embedded interface stays nil.
type stopAtFirst struct {
	antlr.ErrorStrategy
	parser *gen.BvaParser
	stream *tokenStream

	// The first decision taken at the token with this index. By the time the
	// parser fails it has left loops and options that could have gone on, so only
	// this decision knows all that would have fitted.
	index int
	state int
	rule  antlr.ParserRuleContext
}

// Sync is called before every decision.
func (s *stopAtFirst) Sync(antlr.Parser) {
	if s.index != s.stream.index {
		s.index, s.state, s.rule = s.stream.index, s.parser.GetState(), s.parser.GetParserRuleContext()
	}
}

func (s *stopAtFirst) RecoverInline(antlr.Parser) antlr.Token { panic(s.mismatch()) }

func (s *stopAtFirst) ReportError(antlr.Parser, antlr.RecognitionException) { panic(s.mismatch()) }

func (s *stopAtFirst) ReportMatch(antlr.Parser) {}

func (s *stopAtFirst) mismatch() *mismatch {
	s.Sync(s.parser)
	s.parser.SetState(s.state)
	s.parser.SetParserRuleContext(s.rule)
	m := &mismatch{index: s.index}
	for _, interval := range s.parser.GetExpectedTokens().GetIntervals() {
		for k := max(interval.Start, 0); k < interval.Stop; k++ {
			m.expected[k] = true
		}
	}
	return m
}

// tokenStream is an antlr.TokenStream only as far as the generated parser
// needs: the embedded interface is nil.
type tokenStream struct {
	antlr.TokenStream
	tokens []token
	index  int
}

// at returns the kth token ahead, from 1, or for a negative k the -kth behind.
func (s *tokenStream) at(k int) *token {
	if k > 0 {
		k--
	}
	return &s.tokens[max(0, min(s.index+k, len(s.tokens)-1))]
}

func (s *tokenStream) LT(k int) antlr.Token { return s.at(k) }
func (s *tokenStream) LA(k int) int         { return int(s.at(k).kind) }
func (s *tokenStream) Consume()             { s.index++ }
func (s *tokenStream) Index() int           { return s.index }
func (s *tokenStream) Seek(index int)       { s.index = index }
