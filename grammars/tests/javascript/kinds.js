import Panel, { LIMIT, wrap as box, Map } from 'ui';
^^^^^^ keyword.control.import
       ^^^^^ type.import
                ^^^^^ constant.import
                            ^^ keyword.control.import
                                    ^^^ type.builtin
                                          ^^^^ keyword.control.import
const size = 1, { left, ...rest } = all;
^^^^^ keyword.declaration
      ^^^^ variable.constant
const { top, documents } = all;
        ^^^ variable.constant
             ^^^^^^^^^ variable.constant
const twice = (n, thisArg) => n * 2;
      ^^^^^ variable.function
               ^ variable.parameter
                  ^^^^^^^ variable.parameter
                           ^^ operator.arrow
                              ^ !variable.parameter
function move(from, to) { return { x: from.at.x === to }; }
^^^^^^^^ keyword.declaration
         ^^^^ function.declaration
              ^^^^ variable.parameter
                    ^^ variable.parameter
                          ^^^^^^ keyword.control
                                   ^ property.key
                                    ^ punctuation.key
                                      ^^^^ variable.object
                                           ^^ property.object
                                                ^^^ operator.comparison
x = typeof new Shape(Shape.SIDES);
    ^^^^^^ keyword.operator
           ^^^ keyword.operator.new
               ^^^^^ type.call
                     ^^^^^ type.object
                           ^^^^^ property.constant
x = /^(?:a|\d)+[x-z]{2}\b$/gi;
    ^ regexp.delimiter
     ^ regexp.anchor
      ^^^ regexp.group
          ^ regexp.or
           ^^ regexp.escape.class
              ^ regexp.quantifier
               ^ regexp.class.bracket
                ^^^ regexp.class
                    ^^^ regexp.quantifier
                       ^^ regexp.escape.anchor
                           ^^ regexp.flags
x = [/=+/, y /= 2];
     ^^^^ regexp
             ^^ operator.assignment.compound
x = <Row wide={1}><b/></Row>;
    ^ punctuation.tag
     ^^^ type.component
                   ^ tag
/** @param {string} name Who. */
           ^^^^^^^^ comment.doc.type
                    ^^^^ comment.doc.parameter
                         ^^^^ !comment.doc.parameter
x = `${f({ a }, ({ b }) => { const { c } = b; })} after`;
                                                  ^^^^^ string
