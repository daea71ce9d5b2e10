#define SECTION(name) .type name, @plt; `x` \y € \
^^^^^^^ keyword.directive
        ^^^^^^^ macro.declaration
                ^^^^ variable.directive
                                  ^^^^^^^^^^^^^^ !error
                                                 ^ punctuation.splice
  struct tag *p = q->next; int n @ size_t m @ goto_end
  ^^^^^^ keyword.declaration
         ^^^ type
                     ^^^^ property
                                 ^ !error
                                            ^ !error
a @ b
  ^ error
DESCRIBE(sum, adds up, \sa total)
                       ^^^ !error
REPEAT(3, `);
          ^ !error
quote(first(1, 2),
      a @ b → c, ")");
        ^^^^^ !error
@#ifdef KEPT
^ !error
if (a @ b) {
      ^ error
x = 1 @ 2; f(y);
      ^ error
puts(“hello”);
     ^ error
           ^ error
c == \n');
     ^ error
#if defined(WIDE) && LEVEL > 2
    ^^^^^^^ keyword.directive
            ^^^^ constant.macro
                  ^^ operator.logical
                     ^^^^^ constant.macro
                             ^ number
#endif
#define MARK \n'
             ^ error
#define SUM 1 \  // undone
                 ^^^^^^^^^ comment
  + 2 @
      ^ !error
