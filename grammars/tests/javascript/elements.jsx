x = <div data-id="a\" on:tap={() => { go(); }} {...rest} /* c */>
    ^ punctuation
     ^^^ tag
         ^^^^^^^ attribute
                 ^^^^ string
                      ^^^^^^ attribute
                             ^ punctuation.interpolation
                                      ^^ function
                                             ^ punctuation.interpolation
                                                   ^^^^ variable
                                                         ^^^^^^^ comment
  it's 5 // "text" &amp; {/* note */}
  ^^^^^^^^^^^^^^^^ none
                   ^^^^^ constant.character
                          ^^^^^^^^^^ comment
  <Ui.Row a=<b/> title='two
   ^^^^^^ type
             ^ tag
                       ^^^^ string
  lines' />
  ^^^^^^ string
  {ok ? <><i>/x/</i></> : 'no'}
           ^ tag
             ^^^ none
                          ^^^^ string
</div> / 2;
^^ punctuation
  ^^^ tag
       ^ operator
         ^ number
a <b> c; f(x) <y; i++ <n;
  ^ operator
   ^ variable
              ^ operator
               ^ variable
                      ^ operator
                       ^ variable
const id = <T: Base>(x) => 'flow';
           ^ operator
            ^ type
                           ^^^^^^ string
