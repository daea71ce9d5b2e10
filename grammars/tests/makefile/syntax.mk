CFLAGS ?= -O2 \# kept # why \
^^^^^^ variable
       ^^ operator
          ^^^ string
              ^^ string.escape
                      ^^^^^ comment
  still why
  ^^^^^^^^^ comment
ifeq ($(OS),Linux)
^^^^ keyword.directive
      ^^^^^ variable
            ^^^^^ string
	LIBS += -lm
 ^^^^ variable
      ^^ operator
else ifdef BSD
^^^^ keyword.directive
     ^^^^^ keyword.directive
endif
-include $(SOURCES:.c=.d)
^^^^^^^^ keyword.directive
           ^^^^^^^ variable
                     ^ operator
export include := $(subst (a),#,${shell echo )}) # why
^^^^^^ keyword
       ^^^^^^^ variable
                  ^^^^^^^ function.builtin
                              ^ string
                                ^^^^^^^ function.builtin
                                                 ^^^^^ comment
.PHONY: all
^^^^^^ function.builtin
debug: CFLAGS += -g
^^^^^ function
       ^^^^^^ variable
$(OUT)/%.o other:: %.c | folder ; touch $@
       ^ operator
           ^^^^^ function
                       ^ operator
                                  ^^^^^ function
                                        ^^ variable.builtin
	@echo "a # $(<F) $$HOME" 'b' \
 ^ operator
  ^^^^ function
          ^ string
            ^^^^^ variable.builtin
                  ^^^^^^ variable
                          ^^^ string
  more: words && if true; then :; fi # why
  ^^^^^^^^^^^ none
                 ^^ keyword
                                     ^^^^^ comment
# A comment does not end the rule.
ifdef LOUD
	echo it's open
 ^^^^ function
endif
	ls -l
 ^^ function
    ^^ attribute
define template =
^^^^^^ keyword
       ^^^^^^^^ variable
$(if $1,
  # text) rest
  ^^^^^^ string
        ^ function.builtin
define inner
endef
still: text
^^^^^^ string
endef
^^^^^ keyword
TYPING = $(open
healed: ; true
^^^^^^ function
.if defined(DEBUG)
^^^ keyword.directive
.endif
export CC CFLAGS LIBS
       ^^ variable
          ^^^^^^ variable
all check: prog
^^^ function
    ^^^^^ function
.RECIPEPREFIX = >
a: b
> cc -o $@
^ punctuation
  ^^ function.command
     ^^ attribute.option
