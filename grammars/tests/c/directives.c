#include <sys/x86-64.h> // why
^^^^^^^^ keyword.directive
         ^^^^^^^^^^^^^^ string
                        ^^^^^^ comment
  #  include "dir\new.h"
  ^^^^^^^^^^ keyword.directive
                 ^^ !string.escape
/* first */ #embed <logo.png>
            ^^^^^^ keyword.directive
                   ^^^^^^^^^^ string
#if defined(A) && __has_include(<b.h>) && C < 2
^^^ keyword.directive
    ^^^^^^^ keyword.directive
                                ^^^^^ string
                                            ^ operator
                                              ^ number
#define NAME(line) \
        ^^^^ macro
                   ^ punctuation
  #line "s" x##1
  ^ operator
   ^^^^ variable
        ^^^ string
             ^^ operator
               ^ number
#error can't go on @ all /* ever */
       ^^^^^^^^^^^^^^^^^ none
                         ^^^^^^^^^^ comment
#if 0
int off = 3;
^^^ type.builtin
          ^ number
this isn't code
^^^^^^^^^^^^^^^ !error
@class View; log(@"x"); a @ b
^^^^^^ keyword
                 ^ operator
                          ^ !error
#endif
^^^^^^ keyword.directive
# /* a */ include /* b */ <sys//types.h>
  ^^^^^^^ comment
          ^^^^^^^ keyword.directive
                  ^^^^^^^ comment
                          ^^^^^^^^^^^^^^ string
#include \
  <limits.h>
  ^^^^^^^^^^ string
#\
define /* c */ twice(x) x + x
^^^^^^ keyword.directive
               ^^^^^ macro
#
include(x);
^^^^^^^ function
