" it's a note
         ^^^^ comment
let a = "b\n" . 'it''s' " note
         ^ string
          ^^ string.escape
                 ^^ string
                        ^^^^^^ comment
if a =~# '\d' | echo 1 | endif
^^ keyword
                     ^ number
                         ^^^^^ keyword
nnoremap <leader>q "qyy
                    ^^^ !comment
function! s:Go(x) abort
^^^^^^^^ keyword
endfunction
^^^^^^^^^^^ keyword
