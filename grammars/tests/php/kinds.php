<?php
/** @param int|null $n How many. */
           ^^^^^^^^ comment.doc.type
                    ^^ comment.doc.parameter
final class Tally { public function __construct() {} }
^^^^^ keyword.modifier
      ^^^^^ keyword.declaration
                                    ^^^^^^^^^^^ function.declaration.special
if (isset($a) && $a === array(1)) return new Box(str_repeat(own($a)));
^^ keyword.control
    ^^^^^ keyword.function
              ^^ operator.logical
                    ^^^ operator.comparison
                        ^^^^^ type.builtin.call
                                         ^^^ keyword.operator.new
                                                 ^^^^^^^^^^ function.library
                                                            ^^^ !function.library
