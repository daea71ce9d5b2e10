pub fn first<'a>(all: &'a [Self]) -> Kind {
^^^ keyword.modifier
    ^^ keyword.declaration
       ^^^^^ function.declaration
             ^^ label.lifetime
                      ^ operator.pointer
                           ^^^^ type.builtin.self
    let n = a && b; match n { _ => Kind::Leaf(n) }
    ^^^ keyword.declaration
          ^ operator.assignment
              ^^ operator.logical
                    ^^^^^ keyword.control
                                       ^^ punctuation.operator
                                         ^^^^ type.call
