list: [1, two words, "3", null, a:b]
      ^ punctuation
       ^ number
          ^^^^^^^^^ string
                     ^^^ string
                          ^^^^ constant
                                ^^^ string
map: {a: 1, "b":2, c, d: [*e, &f !g h]}
 ^ property
            ^^^ string.key
                ^ number
                          ^^ variable
                              ^^ label
                                 ^^ type
wrapped: [ # note
           ^^^^^^ comment
  rock
  'n roll, 5,
  ^^^^^^^ string
           ^ number
  ]
plain: a, b]
       ^^^^^ string
open: [[1,
healed: a, b
^^^^^^ property
        ^^^^ string
---
{
top: [
inner: 1, 2]
^^^^^ property
       ^ number
        ^ punctuation
}
