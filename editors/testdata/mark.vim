set encoding=utf-8 fileformats=unix runtimepath^=vim
filetype plugin on
syntax on

" Puts « » round each word that is shown as a keyword, then saves and quits.
function Mark() abort
  let marked = []
  for row in range(1, line('$'))
    let [text, column] = ['', 1]
    for piece in split(getline(row), '\l\+\zs\|\L\zs')
      let group = synIDattr(synIDtrans(synID(row, column, 1)), 'name')
      let own = synIDattr(synID(row, column, 1), 'name')
      let text .= group ==# 'Statement' && piece =~# '\l' || own ==# 'bvaConstant' ? '«' . piece . '»' : piece
      let column += len(piece)
    endfor
    call add(marked, text)
  endfor
  call setline(1, marked)
  wq
endfunction
