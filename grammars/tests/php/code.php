<?php
^^^^^ keyword.directive
namespace App\Shop; # hash
^^^^^^^^^ keyword
          ^^^ namespace
              ^^^^ type
                    ^^^^^^ comment
/** Sums. @return int */
^^^^^^^^^^ comment.doc
          ^^^^^^^ comment.doc.tag
                 ^^^^^^^ comment.doc
#[Route('/')]
^^ decorator
  ^^^^^ decorator
        ^^^ string
final readonly CLASS cart extends Base {
^^^^^ keyword
      ^^^^^^^^ keyword
               ^^^^^ keyword
                     ^^^^ type
                                  ^^^^ type
  public string $name { get => $this->class; }
  ^^^^^^ keyword
         ^^^^^^ type.builtin
                ^^^^^ variable
                        ^^^ keyword
                               ^^^^^ variable.builtin
                                      ^^^^^ property
  function &list(?int ...$é) { return self::new(NULL, __DIR__, PHP_EOL); }
  ^^^^^^^^ keyword
            ^^^^ function
                  ^^^ type.builtin
                                      ^^^^ variable.builtin
                                            ^^^ method
                                                ^^^^ constant.builtin
                                                      ^^^^^^^ constant.builtin
                                                               ^^^^^^^ constant
}
enum Suit { case A; } $a?->print(Suit::Hearts, Suit::class, new Cart());
^^^^ keyword
                        ^^^ operator
                           ^^^^^ method
                                       ^^^^^^ constant
                                                     ^^^^^ keyword
                                                                ^^^^ type
$n = [1_000, 0x1F, 0b11, 0o17, 017, .5, 1., 2E-3] |> count(...) <=> $_GET;
      ^^^^^ number
             ^^^^ number
                   ^^^^ number
                         ^^^^ number
                               ^^^ number
                                    ^^ number
                                        ^^ number
                                            ^^^^ number
                                                  ^^ operator
                                                     ^^^^^ function
                                                                ^^^ operator
                                                                    ^^^^^ variable.builtin
// why??
^^^^^^^^ comment
__halt_compiler(); it's /* data
^^^^^^^^^^^^^^^ keyword
                   ^^^^^^^^^^^^ none
