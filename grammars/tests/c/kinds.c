static int count(const struct list *items, Size limit, char** out) {
^^^^^^ keyword.modifier
                       ^^^^^^ keyword.declaration
                              ^^^^ type.tag
                                   ^ operator.pointer
                                    ^^^^^ variable.parameter
                                                ^^^^^ variable.parameter
                                                              ^^^ variable.parameter
  if (items->size >= limit && !done) return sizeof(x.y);
  ^^ keyword.control
      ^^^^^ variable.object
                  ^^ operator.comparison
                     ^^^^^ !variable.parameter
                           ^^ operator.logical
                                     ^^^^^^ keyword.control
                                            ^^^^^^ keyword.operator
                                                   ^ variable.object
  total += f(a * b, c*d, *e) | 1;
        ^^ operator.assignment.compound
               ^ operator.arithmetic
                 ^ !variable.parameter
                      ^ !variable.parameter
                          ^ !variable.parameter
                             ^ operator.bitwise
void ring_clear (void);
     ^^^^^^^^^^ variable.function
int intérêt, returned;
    ^^^^^^^ variable
             ^^^^^^^^ variable
