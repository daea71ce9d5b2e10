--[==[ one ]] two ]=] three
                      ^^^^^ comment
four ]=]==] local after = 5
^^^^^^^^^^^ comment
            ^^^^^ keyword
                          ^ number
first --[[ short ]] = second
           ^^^^^ comment
                      ^^^^^^ variable
--[= not long
     ^^^^^^^^ comment
---[[ nor this
code = 1
^^^^ variable
---@param name string mail to a@b
^^^ comment.doc
   ^^^^^^ comment.doc.tag
                               ^^ !comment.doc.tag
text = [=[ \n ]] -- kept
           ^^ !string.escape
                 ^^^^^^^ string
]=] .. rows[row[1]]
^^^ string
       ^^^^ variable
                 ^^ punctuation
text = "a\"\65\x41\u{1F600}\z
         ^^^^^^^^^^^^^^^^^^^^ string.escape
        b" .. 'c\
        ^^ string
d' .. rest
^^ string
      ^^^^ variable
text = "no closer
healed = 1
^^^^^^ variable
