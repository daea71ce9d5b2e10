#!/usr/bin/env node
^^^^^^^^^^^^^^^^^^^ comment
[0, 1_000, .5, 5., 1e-9, 0xFF_FFn, 0o17, 0b10, 017, 089.5];
 ^ number
    ^^^^^ number
           ^^ number
               ^^ number
                   ^^^^ number
                         ^^^^^^^^ number
                                   ^^^^ number
                                         ^^^^ number
                                               ^^^ number
                                                    ^^^^^ number
1..toFixed(); a?.5:b?.c;
^^ number
   ^^^^^^^ method
               ^ operator
                ^^ number
                    ^^ punctuation
                      ^ property
"a\n\x41\u0041\u{1F600}\101\"b" + '// no comment';
^^ string
  ^^^^^^^^^^^^^^^^^^^^^^^^^^^ string.escape
                             ^^ string
                                  ^^^^^^^^^^^^^^^ string
'one \
     ^ string.escape
two' + x;
^^^^ string
       ^ variable
`a $ b${n/d} km/h\`\${x}` + 3;
^^^^^^ string
      ^^ punctuation.interpolation
        ^ variable
         ^ operator
          ^ variable
           ^ punctuation.interpolation
            ^^^^^ string
                 ^^^^ string.escape
                     ^^^^ string
                            ^ number
`${ { a: `in${b}`, c: '}' }.a /* } */ }out
    ^ punctuation
         ^^^ string
              ^ variable
                ^ string
                      ^^^ string
                            ^ property
                              ^^^^^^^ comment
                                      ^ punctuation.interpolation
                                       ^^^ string
second line`; html`x`;
^^^^^^^^^^^^ string
              ^^^^ function
/**/ a /***/ b /* ** / */ c // end
^^^^ comment
       ^^^^^ comment
               ^^^^^^^^^^ comment
                          ^ variable
                            ^^^^^^ comment
/** Mail a@b.c. @param {@link X} **/ d
^^^^^^^^^^^^^^^^ comment.doc
                ^^^^^^ comment.doc.tag
                      ^^ comment.doc
                        ^^^^^ comment.doc.tag
                             ^^^^^^^ comment.doc
                                     ^ variable
<!-- hidden
^^^^^^^^^^^ comment
--> shown
^^^^^^^^^ comment
while (n-->0);
        ^^ operator
          ^ operator
           ^ number
