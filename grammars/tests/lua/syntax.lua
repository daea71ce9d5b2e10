#!/usr/bin/env lua
^^^^^^^^^^^^^^^^^^ comment
local limit <const> = #items // 2 .. tail -- why
^^^^^ keyword
            ^^^^^^^ modifier
                      ^ operator
                             ^^ operator
                                  ^^ operator
                                          ^^^^^^ comment
function shop.till:open(...) return self.drawer, nil end
^^^^^^^^ keyword
              ^^^^ property
                   ^^^^ method
                        ^^^ variable.builtin
                                    ^^^^ variable.builtin
                                                 ^^^ constant.builtin
print(string.rep("a", MAX)); load_all "x"; local type = 1
^^^^^ function.builtin
      ^^^^^^ namespace
             ^^^ method
                      ^^^ constant
                             ^^^^^^^^ function
                                                 ^^^^ variable
sizes = { 3., .5e-2, 0xA.8p1, 12ULL, 2i }
          ^^ number
              ^^^^^ number
                     ^^^^^^^ number
                              ^^^^^ number
                                     ^^ number
goto done ::done::
^^^^ keyword
     ^^^^ label
          ^^^^^^^^ label
global count; global <const> *
^^^^^^ keyword
              ^^^^^^ keyword
if global then global = 1 end
   ^^^^^^ variable
               ^^^^^^ variable
