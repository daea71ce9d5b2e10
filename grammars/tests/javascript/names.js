import defer * as ns from 'm' with { type: 'json' };
^^^^^^ keyword
       ^^^^^ keyword
               ^^ keyword
                     ^^^^ keyword
                              ^^^^ keyword
                                     ^^^^ property
@sealed.deep class Shape extends Map {
^^^^^^^^^^^^ decorator
             ^^^^^ keyword
                   ^^^^^ type
                         ^^^^^^^ keyword
                                 ^^^ type.builtin
  static #count = MAX_SIZE; accessor size;
  ^^^^^^ keyword
         ^^^^^^ property
                  ^^^^^^^^ constant
                            ^^^^^^^^ keyword
  get area() { return this.#measure(undefined); }
  ^^^ keyword
      ^^^^ function
                      ^^^^ variable.builtin
                           ^^^^^^^^ method
                                    ^^^^^^^^^ constant.builtin
}
async function* walk (a) { await using r = parseInt(a); }
^^^^^ keyword
      ^^^^^^^^ keyword
                ^^^^ function
                           ^^^^^ keyword
                                 ^^^^^ keyword
                                           ^^^^^^^^ function.builtin
let 𮯰, café = 変数 + \u0061b + $_ + o.été + from + get();
^^^ keyword
    ^ variable
       ^^^^ variable
              ^^ variable
                   ^^^^^^^ variable
                             ^^ variable
                                    ^^^ property
                                          ^^^^ variable
                                                 ^^^ function
x = { class: 1, if: a ? null: 2 }; switch (x) { default: }
      ^^^^^ property
                ^^ property
                        ^^^^ constant.builtin
                                                ^^^^^^^ keyword
a ??= b >>>= c ** d !== e => iffy;
  ^^^ operator
        ^^^^ operator
               ^^ operator
                    ^^^ operator
                          ^^ operator
                             ^^^^ variable
