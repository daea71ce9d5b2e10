" Trims blanks from the ends of lines when a file is saved.
if exists('g:loaded_trim') || &compatible
  finish
endif
let g:loaded_trim = 1

let s:spared = get(g:, 'trim_spared', [
      \ 'diff',
      \ 'markdown',
      \ ])

set listchars=tab:>\ ,trail:- scrolloff=3

function! s:Trim(first, last) abort
  if index(s:spared, &filetype) >= 0
    return 0
  endif
  let l:view = winsaveview()  " The cursor must not jump.
  let l:count = 0
  for l:number in range(a:first, a:last)
    let l:line = getline(l:number)
    if l:line =~# '\s$'
      call setline(l:number, substitute(l:line, '\s\+$', '', ''))
      let l:count += 1
    endif
  endfor
  call winrestview(l:view)
  echomsg "Trimmed\t" . l:count . ' lines'
  return l:count
endfunction

command! -range=% Trim call s:Trim(<line1>, <line2>)
nnoremap <silent> <Leader>t :Trim<CR>

syntax match TrailingBlank /\s\+$/ display
highlight default link TrailingBlank Error

augroup trim
  autocmd!
  autocmd BufWritePre * call s:Trim(1, line('$'))
augroup END

let s:help =<< trim END
  :Trim takes a range, and isn't undone by saving.
END
