#let a = 1; it's "prose
^^^^ keyword
         ^ number
                 ^^^^^^ none
#f(a)[b *c*].d and 2
^^ function
   ^ variable
      ^ none
        ^^^ markup.bold
            ^^ property
               ^^^ none
#if a [b] else [c] if "open
          ^^^^ keyword
                   ^^ none
#a. Then snake_case_word
  ^ none
         ^^^^^^^^^^^^^^^ none
$ a_1 + #b "c$" $ text
    ^ number
        ^^ variable
           ^^^^ string
                  ^^^^ none
https://example.org // note
      ^^^^^^^^^ markup.link.url
                    ^^^^^^^ comment
/* a /* b */ c */ d
             ^ comment
                  ^ none
````rust fn ``` ```` fn
    ^^^^ label.language
         ^^ keyword
                     ^^ none
