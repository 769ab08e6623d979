// The grammar of bva. After a change, run: go generate ./grammar
//
// Every decision takes one token of lookahead, so the parser never simulates
// the grammar at run time, and is fast from the first line. What depends on
// context is settled between lexer and parser, by parser/layout.go:
//
//   - A NEWLINE is dropped inside ( ), [ ] and a set's { }, after an operator
//     or comma, before `then`, `else` and `=>`, and before the `{` of a block.
//   - A `{` after an operand, a header or `else` opens a block, and becomes
//     BLOCK, or the kind of block that suits the declaration it is in.
//   - A `..` with nothing after it becomes ONWARDS.
//   - The `if` and `else` of an expression become CHOICE and OTHERWISE, and a
//     `fn` that declares nothing becomes LAMBDA.
//   - In a declaration, the name that starts an assignment becomes TARGET.
//   - A comma before a closing bracket is dropped.
//   - A soft keyword becomes a NAME wherever it cannot be the keyword.
//
// The syntax tree is built from the labels alone: no list of children is kept.
grammar Bva;

tokens { BLOCK, SYSTEM_BLOCK, FORMULA_BLOCK, PROPERTY_BLOCK, NET_BLOCK, CHOICE, OTHERWISE, LAMBDA, TARGET, ONWARDS }

// Statements

script : items+=statement? ((NEWLINE | ';') items+=statement?)* EOF ;

block
    : BLOCK items+=statement? ((NEWLINE | ';') items+=statement?)* '}'
    | SYSTEM_BLOCK systemItems+=systemItem? ((NEWLINE | ';') systemItems+=systemItem?)* '}'
    | FORMULA_BLOCK formulaItems+=formulaItem? ((NEWLINE | ';') formulaItems+=formulaItem?)* '}'
    | PROPERTY_BLOCK propertyItems+=propertyItem? ((NEWLINE | ';') propertyItems+=propertyItem?)* '}'
    | NET_BLOCK netItems+=netItem? ((NEWLINE | ';') netItems+=netItem?)* '}'
    ;

statement
    : shared=control
    | keyword='system' name=NAME params=parameters? topdown='topdown'? body=block
    | keyword=('formula' | 'property' | 'net') name=NAME params=parameters? body=block
    | keyword='return' value=expr?
    | keyword='import' path=STRING
    | target=expr (op=('=' | UPDATE) value=expr)?
    ;

// The statements that systems, nets, formulas and properties have too.
control
    : keyword='let' names+=NAME (',' names+=NAME)* '=' value=expr
    | keyword='assert' value=expr (',' message=expr)?
    | keyword='for' names+=NAME (',' names+=NAME)* IN value=expr body=block
    | keyword='while' value=expr body=block
    | keyword='if' value=expr body=block alternatives+=alternative*
    | keyword='break'
    | keyword='continue'
    | keyword='fn' name=NAME definition=function
    | keyword=TARGET suffixes+=suffix* op=('=' | UPDATE) value=expr
    ;

function : params=parameters ('=>' value=expr | body=block) ;

alternative : 'else' ('if' condition=expr)? body=block ;

parameters : '(' (items+=parameter (',' items+=parameter)*)? ')' ;

parameter : name=NAME ('=' value=expr)? ;

// Systems

systemItem
    : shared=control
    | keyword=('init' | 'final' | 'avoid') configs+=config (',' configs+=config)*
    | keyword='state' nodes+=node (',' nodes+=node)*
    | keyword='param' unknowns+=unknown (',' unknowns+=unknown)*
    | keyword='counters' values+=expr (',' values+=expr)*
    | included=inclusion
    | head=node
        ( '=' value=expr
        | call=arguments
        | (':' afterLabel=node)? (',' left+=node)* ARROW right+=node (',' right+=node)*
          (':' changes+=change (',' changes+=change)*)? ('when' tests=expr)?
        )
    ;

unknown : name=NAME (IN over=expr)? ;

// Without an operator, it is what the rule adds.
change : target=expr (op=('=' | UPDATE) value=expr)? ;

config : state=node ('(' values+=expr (',' values+=expr)* ')')? ;

inclusion : 'include' value=expr ('as' prefix=node)? ;

// A state, a place or a label. Only the last two can be strings.
node
    : name=(NAME | STRING | 'true' | 'false' | 'none' | 'inf') index=indices?
    | '(' computed=expr ')'
    ;

// Nets

// An item that is a lone arc is a call.
netItem
    : shared=control
    | keyword=('init' | 'place') arcs+=arc (',' arcs+=arc)*
    | included=inclusion
    | head=arc
        ( '=' value=expr
        | (':' afterLabel=arc)? (',' left+=arc)* ARROW right+=arc (',' right+=arc)*
          (':' changes+=change (',' changes+=change)*)? ('when' tests=expr)?
        )?
    ;

arc : place=node call=arguments? ;

// Formulas

formulaItem
    : shared=control
    | quantifiers+=quantifier+ (('.' | ':') body=prop)?
    | body=prop ('=' value=expr)?
    ;

quantifier : (FORALL | EXISTS) vars+=variable (',' vars+=variable)* ;

variable : name=NAME index=indices? ;

// Precedence, loosest first: <->, -> (both to the right), |, &, !
prop : first=literal (ops+=(IFF | ARROW | '|' | OR | '&' | AND) rest+=literal)* ;

literal
    : negations+=('!' | NOT)*
        ( atom=variable
        | constant=('true' | 'false')
        | '(' inner=prop ')'
        | junction=(OR | AND) '(' inner=prop generators+=generator+ ')'
        )
    ;

// Properties

propertyItem
    : shared=control
    | body=temporal ('=' value=expr)?
    ;

// Precedence, loosest first: freeze, <->, ->, |, &, until and release, the
// other prefixes. parser/build_property.go groups the run.
temporal : first=claim (ops+=(IFF | ARROW | '|' | OR | '&' | AND | 'until' | 'release') rest+=claim)* ;

claim
    : prefixes+=modality*
        ( name=(NAME | 'none' | 'inf') index=indices? (comparison=('==' | NE | '<' | LE | '>' | GE) value=bound)?
        | quoted=STRING
        | 'fires' label=node
        | constant=('true' | 'false')
        | '(' inner=temporal ')'
        | junction=(OR | AND) '(' inner=temporal generators+=generator+ ')'
        )
    ;

modality : ('!' | NOT | 'next' | 'eventually' | 'always') | 'freeze' register=NAME ':' ;

// What the counter is compared with: an expression of + - and tighter.
bound : first=operand (ops+=('+' | MINUS | '*' | '/' | '%' | '^') rest+=operand)* ;

// Expressions

// Operators are read as a flat run, so that a long one makes no deep tree, and
// parser/operators.go groups them. Precedence, loosest first:
//
//   or;  and;  not;  comparisons, in, not in;  .. step;  |;  &;  + -;  * / %;
//   unary + -;  ^ (to the right)
expr
    : first=operand
        (
            ( ops+=( OR | AND | '==' | NE | '<' | LE | '>' | GE | IN | '..' | 'step'
                   | '|' | '&' | '+' | MINUS | '*' | '/' | '%' | '^' )
            | ops+=NOT IN
            )
            rest+=operand
        )*
    | form=choiceOrLambda
    ;

// These reach as far as they can, so they are no operands.
choiceOrLambda
    : CHOICE condition=expr 'then' yes=expr OTHERWISE no=expr
    | LAMBDA lambda=function
    ;

// What stands in the braces of an INTERPOLATION, which is parsed on its own.
hole : '{' value=expr '}' ;

operand
    : prefixes+=(NOT | '+' | MINUS)*
        ( atom=(NAME | INT | STRING | INTERPOLATION | 'true' | 'false' | 'none' | 'inf')
        | open='(' inner=expr ')'
        | listValue=list
        | setValue=set
        )
        suffixes+=suffix*
    ;

suffix
    : call=arguments
    | index=indices
    | '.' name=(NAME | 'true' | 'false' | 'none' | 'inf')
    ;

arguments : '(' (items+=argument (',' items+=argument)*)? ')' ;

argument : first=expr ('=' value=expr)? ;

indices : '[' items+=expr (onwards=ONWARDS ('step' stride=expr)? | (',' items+=expr)*) ']' ;

list : '[' (items+=expr (generators+=generator+ | (',' items+=expr)*))? ']' ;

generator : 'for' names+=NAME (',' names+=NAME)* IN over=expr ('if' filters+=expr)* ;

// A set or a map.
set : '{' (items+=element (generators+=generator+ | (',' items+=element)*) | colon=':')? '}' ;

element : value=expr (onwards=ONWARDS ('step' stride=expr)? | ':' mapped=expr)? ;

// Reserved words

AND    : 'and' | '∧' ;
ASSERT : 'assert' ;
ELSE   : 'else' ;
FALSE  : 'false' ;
FN     : 'fn' ;
FOR    : 'for' ;
IF     : 'if' ;
IMPORT : 'import' ;
IN     : 'in' | '∈' ;
INF    : 'inf' ;
LET    : 'let' ;
NONE   : 'none' ;
NOT    : 'not' | '¬' ;
OR     : 'or' | '∨' ;
RETURN : 'return' ;
TRUE   : 'true' ;

// Soft keywords: the parser takes them to run from ALWAYS to WHILE.

ALWAYS   : 'always' ;
AS       : 'as' ;
AVOID    : 'avoid' ;
BREAK    : 'break' ;
CONTINUE : 'continue' ;
COUNTERS : 'counters' ;
EVENTUALLY : 'eventually' ;
EXISTS   : 'exists' | '∃' ;
FINAL    : 'final' ;
FIRES    : 'fires' ;
FORALL   : 'forall' | '∀' ;
FORMULA  : 'formula' ;
FREEZE   : 'freeze' ;
INCLUDE  : 'include' ;
INIT     : 'init' ;
NET      : 'net' ;
NEXT     : 'next' ;
PARAM    : 'param' ;
PLACE    : 'place' ;
PROPERTY : 'property' ;
RELEASE  : 'release' ;
STATE    : 'state' ;
STEP     : 'step' ;
SYSTEM   : 'system' ;
THEN     : 'then' ;
TOPDOWN  : 'topdown' ;
UNTIL    : 'until' ;
WHEN     : 'when' ;
WHILE    : 'while' ;

// Punctuation

LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACKET  : '[' ;
RBRACKET  : ']' ;
LBRACE    : '{' ;
RBRACE    : '}' ;
COMMA     : ',' ;
COLON     : ':' ;
SEMICOLON : ';' ;
DOT       : '.' ;
DOTS      : '..' ;
ASSIGN    : '=' ;
UPDATE    : [+\-−–*|] '=' ;
YIELDS    : '=>' ;
ARROW     : [\-−–] '>' | '→' ;
IFF       : '<->' | '↔' ;
EQ        : '==' ;
NE        : '!=' | '≠' ;
LT        : '<' ;
LE        : '<=' | [≤⩽] ;
GT        : '>' ;
GE        : '>=' | [≥⩾] ;
BANG      : '!' ;
BAR       : '|' ;
AMPERSAND : '&' ;
PLUS      : '+' ;
MINUS     : [\-−–] ;
STAR      : '*' ;
SLASH     : '/' ;
PERCENT   : '%' ;
CARET     : '^' ;

NAME : [\p{L}_] [\p{L}\p{M}\p{Nd}₀-₉_]* ['′’]* ;

// Wider than a valid number, so that 0b12 and 2x are refused whole.
INT : [0-9] [0-9a-zA-Z_]* ;

STRING : '"' (~["\\\n] | '\\' ~'\n')* '"' ;

// Strings nest in it, so parser/interpolation.go finds its end.
INTERPOLATION : 'f"' ;

NEWLINE : [\n\u0085\u2028\u2029] ;
COMMENT : '#' ~[\n\u0085\u2028\u2029]* -> channel(HIDDEN) ;
SPACE   : [ \t\f\u000B\u00A0\u1680\u2000-\u200B\u202F\u205F\u2060\u3000\uFEFF]+ -> channel(HIDDEN) ;

// No rule takes this, so the lexer never fails and the parser reports it.
UNKNOWN : . ;
