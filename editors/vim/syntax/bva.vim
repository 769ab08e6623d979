" Highlighting for bva. It follows parser/layout.go as far as one line can tell.
" Of two items that match at one place, the later wins.
if exists('b:current_syntax')
  finish
endif
scriptencoding utf-8
let s:cpoptions = &cpoptions
set cpoptions&vim

syntax iskeyword @,48-57,_,192-255
syntax sync fromstart

" Vim takes ↔ for an emoji, and so for a letter.
let s:name = '%(↔@!\k)+[''′’]*'
let s:end = '%(↔@!\k|[''′’])@!'
let s:first = '%(%(^|[{;])\s*)@80<='
let s:joinsInTime = '%(until|release)' . s:end
let s:infix = '%(in|and|or)' . s:end . '|' . s:joinsInTime . '\s*%(' . s:joinsInTime . ')@!%(\k|["(!¬])'
let s:operand = '\s*%(' . s:infix . ')@!%(↔@!\k|["(!¬])'
" What is followed by a name or a bracket, and is no rule's source.
let s:item = '%(\s*\([^#;]*%([-−–]\>|→))@!' . s:operand
let s:endsOperand = 'nextgroup=bvaInfix skipwhite'

" Defines keywords, which count only between the patterns before and after. The older engine looks behind much faster.
function! s:Words(words, group, before, after, options) abort
  execute 'syntax match' a:group '/\%#=1\v' . a:before . '%(' . tr(a:words, ' ', '|') . ')' . s:end . '%(' . a:after . ')@=/' a:options
endfunction

syntax cluster bvaExpression contains=bvaName,bvaNumber,bvaOperator,bvaDots,bvaKeyword,bvaConstant,bvaString,bvaFString,bvaComment,bvaGroup,bvaBlock
syntax cluster bvaScript contains=@bvaExpression,bvaControl

execute 'syntax match bvaName /\v' . s:name . '/' s:endsOperand
execute 'syntax match bvaNumber /\d\w*/' s:endsOperand
syntax match bvaOperator /[-−–+*\/%^=<>!|&→↔≠≤⩽≥⩾∧∨¬∈∀∃]/
syntax match bvaDots /\.\./ nextgroup=bvaInfix skipwhite
syntax match bvaComment /#.*/ contains=@Spell

execute 'syntax region bvaString start=/"/ end=/"\|$/ contains=bvaEscape' s:endsOperand
execute 'syntax region bvaFString matchgroup=bvaString start=/f"/ end=/"\|$/ contains=bvaEscape,bvaBrace,bvaHole' s:endsOperand
syntax region bvaHole matchgroup=bvaEscape start=/{/ end=/}\|$/ contained contains=@bvaExpression
syntax match bvaEscape /\v\\%(x\x{2}|u\x{4}|U\x{8}|\o{3}|.)/ contained
syntax match bvaBrace /{{\|}}/ contained

execute 'syntax region bvaGroup matchgroup=bvaBracket start=/[[(]/ end=/[])]/ contains=@bvaExpression' s:endsOperand
execute 'syntax region bvaBlock matchgroup=bvaBracket start=/{/ end=/}/ contains=@bvaScript' s:endsOperand

call s:Words('and assert else fn for if import in let not or return', 'bvaKeyword', '', '', '')
call s:Words('false inf none true', 'bvaConstant', '', '', s:endsOperand)
call s:Words('as step then topdown until release when', 'bvaInfix', '', '', 'contained')
call s:Words('then', 'bvaKeyword', '%(^\s*)@80<=', '\s+%([-+]\S|[[{])|\(@!' . s:operand, '')
call s:Words('while', 'bvaControl', s:first, '\s*[-+[(][^#]*\{|%(\s*\()@!' . s:operand, '')
call s:Words('break continue', 'bvaControl', s:first, '\s*%($|[;}#])', '')

call s:Words('avoid counters final include init param state', 'bvaSystemWord', s:first, s:item, 'contained')
call s:Words('include init place', 'bvaNetWord', s:first, s:item, 'contained')
call s:Words('exists forall', 'bvaFormulaWord', '', '\s+\k', 'contained')
call s:Words('always eventually fires freeze next', 'bvaPropertyWord', '', s:operand, 'contained')

" A declaration is its keyword, a head up to the brace, and a body with words of its own.
call s:Words('system', 'bvaDeclareSystem', s:first, '\s+\k@=' . s:operand, 'nextgroup=bvaSystemHead')
call s:Words('net', 'bvaDeclareNet', s:first, '\s+\k@=' . s:operand, 'nextgroup=bvaNetHead')
call s:Words('formula', 'bvaDeclareFormula', s:first, '\s+\k@=' . s:operand, 'nextgroup=bvaFormulaHead')
call s:Words('property', 'bvaDeclareProperty', s:first, '\s+\k@=' . s:operand, 'nextgroup=bvaPropertyHead')
for s:kind in ['System', 'Net', 'Formula', 'Property']
  let s:group = 'bva' . s:kind
  execute 'syntax region' s:group . 'Head start=/\s/ end=/\ze{/ contained contains=bvaName,bvaGroup,bvaComment nextgroup=' . s:group . 'Body'
  execute 'syntax region' s:group . 'Body matchgroup=bvaBracket start=/{/ end=/}/ contained contains=@bvaExpression,bvaControl,' . s:group . 'Word,' . s:group . 'Body'
        \ . (s:kind ==# 'Property' ? ',bvaClaim' : '') s:endsOperand
  execute 'highlight default link' s:group . 'Word Keyword'
  execute 'highlight default link bvaDeclare' . s:kind 'Keyword'
endfor
execute 'syntax region bvaClaim matchgroup=bvaBracket start=/(/ end=/)/ contained contains=@bvaExpression,bvaPropertyWord,bvaClaim' s:endsOperand
syntax cluster bvaScript add=bvaDeclare.*

highlight default link bvaKeyword Keyword
highlight default link bvaInfix Keyword
highlight default link bvaControl Keyword
highlight default link bvaConstant Constant
highlight default link bvaNumber Number
highlight default link bvaOperator Operator
highlight default link bvaDots Operator
highlight default link bvaComment Comment
highlight default link bvaString String
highlight default link bvaFString String
highlight default link bvaEscape SpecialChar
highlight default link bvaBrace SpecialChar

let &cpoptions = s:cpoptions
let b:current_syntax = 'bva'
