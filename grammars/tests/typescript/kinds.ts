import type { Shape, type Side } from 'shapes';
       ^^^^ keyword.control.import
              ^^^^^ type.import
                     ^^^^ keyword.control.import
                          ^^^^ type.import
interface Box<T> { readonly size: number; label?: Text }
^^^^^^^^^ keyword.declaration
             ^ operator.punctuation
                   ^^^^^^^^ keyword.modifier
                            ^^^^ property.declaration
                                ^ punctuation.operator
                                  ^^^^^^ type.builtin
                                          ^^^^^ property.declaration
const stringly: keyof Box = { size: 1 };
      ^^^^^^^^ property.constant
                ^^^^^ keyword.operator
                              ^^^^ property.key
function f<const TItem>(thisArg: T) { return a < b; }
                 ^^^^^ type
                        ^^^^^^^ property
                                               ^ operator.comparison
