fn pick<'a, 'b>(x: &'a str) -> char { 'a' }
   ^^^^ function
        ^^ label
            ^^ label
                ^ variable
                    ^^ label
                       ^^^ type.builtin
                                      ^^^ string.char
'outer: loop { break 'outer 7 }
^^^^^^ label
        ^^^^ keyword
                     ^^^^^^ label
                            ^ number
'\'' b'"' '\u{1F600}' 'é' &'_ T
 ^^ string.escape
     ^^^^ string.char
           ^^^^^^^^^ string.escape
                      ^^^ string.char
                           ^^ label
r"\" + a + r#"say "hi""# + b
^^^^ string
       ^ variable
           ^^^^^^^^^^^^^ string
                           ^ variable
br###"a"## "# b"###; r#type
^^^^^^^^^^^^^^^^^^^ string
                   ^ punctuation
                     ^^^^^^ variable
c"{name:>8} {{x}} \
^^ string
  ^^^^^^^^^ string.placeholder
            ^^^^^ !string.placeholder
                  ^ string.escape
  // text" + 1
  ^^^^^^^^ string
             ^ number
1..2 3.max(4) 5. 6.5e-3f32 0xFFu8 1_0usize t.0.1
 ^^ operator
     ^ number
      ^ punctuation
       ^^^ method
              ^^ number
                 ^^^^^^^^^ number
                           ^^^^^^ number
                                  ^^^^^^^^ number
                                             ^ number
                                              ^ punctuation
