autocmd BufNewFile,BufRead *.bva setfiletype bva
