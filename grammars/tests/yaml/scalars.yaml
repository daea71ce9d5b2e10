%YAML 1.2 # version
^^^^^^^^^ keyword.directive
          ^^^^^^^^^ comment
---
^^^ keyword.directive
shop: miller's "best" [flour] # note
      ^^^^^^^^^^^^^^^^^^^^^^^ string
                              ^^^^^^ comment
weight: 25
^^^^^^ property
      ^ punctuation
        ^^ number
link: https://example.org/a#b
      ^^^^^^^^^^^^^^^^^^^^^^^ string
two words : x
^^^^^^^^^ property
db:host: x
^^^^^^^ property
:symbol: x
^^^^^^^ property
404: page
^^^ property
version: 1.2.3
         ^^^^^ string
amount: 12 apples
        ^^^^^^^^^ string
flag: false
      ^^^^^ constant.builtin
word: nullable
      ^^^^^^^^ string
numbers:
  - -1.5e3
  ^ punctuation
    ^^^^^^ number
  - 0x1F # hex
    ^^^^ number
  - .inf
    ^^^^ number
  - 8080:80
    ^^^^^^^ string
  - see :ref:`it`
    ^^^^^^^^^^^^^ string
  - ~
    ^ constant.builtin
  - --verbose
    ^^^^^^^^^ string
long: begins here
  'tis carried on
  ^^^^^^^^^^^^^^^ string
  [and on
  ^^^^^^^ string
  42
  ^^ string
  *not an alias
  ^^^^ string
next: 1
^^^^ property
      ^ number
double: "a\tb \u00e9 # c"
        ^^ string
          ^^ string.escape
              ^^^^^^ string.escape
                     ^^^^ string
wrong: "a\qb"
         ^^ error
single: 'it''s \' # note
        ^^^ string
           ^^ string.escape
                  ^^^^^^ comment
wrapped: "one
  two: # three"
  ^^^^^^^^^^^^^ string
'key': 1
^^^^^ string.key
base: &base !!map
      ^^^^^ label
            ^^^^^ type
  <<: *other
  ^^ keyword
      ^^^^^^ variable
? complex
^ punctuation
: value
^ punctuation
open: "never closed
healed: 2
^^^^^^ property
        ^ number
