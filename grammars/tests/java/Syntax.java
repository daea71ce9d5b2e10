package org.shop;
        ^^^^^^^^ namespace
/** Sells {@link Item}s. */ @Deprecated(since = "9")
    ^^^^^ comment.doc
           ^^^^^ comment.doc.tag
                            ^^^^^^^^^^^ decorator
/// A Markdown comment
      ^^^^^^^^ comment.doc
public non-sealed class Till permits Safe { @interface A {} }
       ^^^^^^^^^^ keyword
                        ^^^^ type
                             ^^^^^^^ keyword
                                            ^^^^^^^^^^ keyword
record Pair(int record) { var var = record.to; }
^^^^^^ keyword
       ^^^^ type
            ^^^ type.builtin
                ^^^^^^ variable
                          ^^^ keyword
                              ^^^ variable
                                           ^^ property
Till.class.getName(); Till::new; Math.PI; $a\u0062 >>>= 1;
     ^^^^^ keyword
           ^^^^^^^ method
                            ^^^ keyword
                                      ^^ constant
                                          ^^^^^^^^ variable
                                                   ^^^^ operator
0xFFL 0b1_0 1_000 1.f .5e3d 0x1.8p1f 1e9
^^^^^ number
      ^^^^^ number
            ^^^^^ number
                  ^^^ number
                      ^^^^^ number
                            ^^^^^^^^ number
                                     ^^^ number
"a\"\uu0041%d" '\u005c'' '\177' x
  ^^^^^^^^^ string.escape
           ^^ string.placeholder
               ^^^^^^^^^ string
                          ^^^^ string.escape
                                ^ variable
s = """
  "quoted" \""" // text \
  ^^^^^^^^ string
           ^^ string.escape
                ^^^^^^^ string
                        ^ string.escape
  """ + "" + 4;
  ^^^ string
      ^ operator
             ^ number
s = "never closed
case Box b when (b.full()) -> { yield -1; }
           ^^^^ keyword
                                ^^^^^ keyword
case Box b when !b.full() -> { yield (2); }
           ^^^^ keyword
                               ^^^^^ keyword
when(box); yield -= 1; when != null
^^^^ function
           ^^^^^ variable
                       ^^^^ variable
return; /* never closed
^^^^^^ keyword
int hidden;
^^^^^^^^^^^ comment
