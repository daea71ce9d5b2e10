setup: | # why
^^^^^ property
       ^ keyword
         ^^^^^ comment
  make all
  ^^^^^^^^ string

  # still text
  ^^^^^^^^^^^^ string
    deeper: "open
    ^^^^^^^^^^^^^ string
  last: 1
  ^^^^^^^ string
count: 3 # real
^^^^^ property
       ^ number
         ^^^^^^ comment
outer:
  empty: >-
  sibling: 4
  ^^^^^^^ property
           ^ number
  folded: !note &n >+
          ^^^^^ type
                ^^ label
                   ^^ keyword
      text
      ^^^^ string
    # less deep than the text
    ^^^^^^ comment
  "quoted key": |
  ^^^^^^^^^^^^ string.key
    a: b
    ^^^^ string
  indicated: |2
             ^^ keyword
        deep first
        ^^^^ string
    # shallow second
    ^^^^^^^^^ string
  below:
    |
    # text
    ^^^^^^ string
steps:
  - say: |
  ^ punctuation
    ^^^ property
      echo 'one
      ^^^^^^^^^ string
    shell: sh
    ^^^^^ property
  - run: |
      if test -n "$HOME"; then echo 'one
      ^^ keyword
                  ^^^^^ variable
    shell: sh
    ^^^^^ property
  - run: |
    name: nothing
    ^^^^ property
  - |
    key: text
    ^^^^^^^^^ string
  - - >
  ^ punctuation
    ^ punctuation
      # text
      ^^^^^^ string
    - 5
      ^ number
---
- |
 # text
 ^^^^^^ string
- 6
  ^ number
--- >
top: level
^^^^^^^^^^ string
# text
^^^^^^ string
...
^^^ keyword.directive
after: 7
       ^ number
