#!/usr/bin/env python3
^^^^^^ comment
"The module's own words."
^^^^^^^^^^^^^^^^^^^^^^^^^ string.doc
def load():
    r'''Reads \d digits
    ^^^^^^^^^^^^ string.doc
    and \''' more.'''
             ^^^^^^^^ string.doc
    text = """one " two "" # three\n"""  # four
           ^^^^^^ !string.doc
                           ^^^^^^^ string
                                  ^^ string.escape
                                         ^^^^^^ comment
    show(
        """an argument""",
        ^^^^^^^^^^^^^^^^^ !string.doc
        "another"
        ^^^^^^^^^ !string.doc
    )
def brief(): """On its line."""
             ^^^^^^^^^^^^^^^^^^ string.doc
path = r'one\'two # three' + tail  # why
       ^^^^^^^^^^^^^^^^^^^ string
                             ^^^^ variable
                                   ^^^^^ comment
path = bR"\\" + tail + Rb'\n'
                ^^^^ variable
                          ^^ !string.escape
mixed = "\N{EM DASH}\u00e9\d", b"\u00e9\x00"
         ^^^^^^^^^^^^^^^^^ string.escape
                          ^^ !string.escape
                                 ^^^^^^ !string.escape
                                       ^^^^ string.escape
shown = "%(name)-8s of {count:>3}"
         ^^^^^^^^^^ string.placeholder
                       ^^^^^^^^^^ string.placeholder
joined = 'first \
second' + rest
^^^^^^^ string
          ^^^^ variable
broken = "no closer
         ^^^^^^^^^^ string
after = r'nor here
^^^^^ variable
last = 1
^^^^ variable
