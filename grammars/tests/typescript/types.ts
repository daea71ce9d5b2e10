declare namespace N { type Id = string | unknown[] | keyof T; }
^^^^^^^ keyword
        ^^^^^^^^^ keyword
                      ^^^^ keyword
                           ^^ type
                                ^^^^^^ type.builtin
                                         ^^^^^^^ type.builtin
                                                     ^^^^^ keyword
abstract class A<in out T> implements B { private readonly size?: number; }
^^^^^^^^ keyword
                    ^^^ keyword
                           ^^^^^^^^^^ keyword
                                          ^^^^^^^ keyword
                                                  ^^^^^^^^ keyword
                                                           ^^^^ property
                                                                  ^^^^^^ type.builtin
interface I { f(x): asserts x is `id-${bigint}` }
^^^^^^^^^ keyword
                    ^^^^^^^ keyword
                              ^^ keyword
                                 ^^^^ string
                                       ^^^^^^ type.builtin
enum E { A = 1 } declare global {}
^^^^ keyword
             ^ number
                 ^^^^^^^ keyword
                         ^^^^^^ keyword
const type = module.exports satisfies T, n = parse<Row[]>(string.length);
      ^^^^ variable
             ^^^^^^ variable
                            ^^^^^^^^^ keyword
                                             ^^^^^ function
                                                          ^^^^^^ variable
for (const type of all) <any>x + 'cast';
           ^^^^ variable
                        ^ operator
                         ^^^ type.builtin
                             ^ variable
                                 ^^^^^^ string
