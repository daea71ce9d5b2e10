bytes a = hex"00_ff"; string b = unicode'é\n'; c;
          ^^^^^^^^^^ string
                                 ^^^^^^^^ string
                                          ^^ string.escape
                                               ^^ !string
uint n = 1_000 + 2e-3 + .5 ether + 0xFF;
         ^^^^^ number
                 ^^^^ number
                        ^^ number
                           ^^^^^ keyword
                                   ^^^^ number
/// @param who mail to a@b
    ^^^^^^ comment.doc.tag
           ^^^ comment.doc.parameter
                        ^^ !comment.doc.tag
/* a /* b */ d;
             ^ variable
assembly { if x { leave } let y := byte(0, x) } leave;
                  ^^^^^ keyword
                          ^^^ keyword
                                   ^^^^ function
                                                ^^^^^ variable
f(error, from);
  ^^^^^ variable
         ^^^^ variable
string cut = "no closer
healed();
^^^^^^ function
