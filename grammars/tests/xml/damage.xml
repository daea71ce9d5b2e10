<a>1 < 2 & 3</a>
     ^ error
         ^ error
<a b="open><c d="&" !/>
     ^^^^^^ string
            ^ tag
                 ^ error
                    ^ error
<a <b>text
    ^ tag
      ^^^^ none
<!-- open
^^^^^^^^^ comment
<a/>
^^^^ comment
