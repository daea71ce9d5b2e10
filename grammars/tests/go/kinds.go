import (
^^^^^^ keyword.control.import
  "fmt"
  ^^^^^ string.import
)
const maxDepth = 3
^^^^^ keyword.declaration
      ^^^^^^^^ variable.constant
func walk(node *ast.Node, from, to Place) []Step {
^^^^ keyword.declaration
     ^^^^ function.declaration
          ^^^^ variable.parameter
               ^ operator.pointer
                ^^^ variable.type
                    ^^^^ property.type
                          ^^^^ variable.parameter
                                ^^ variable.parameter
                                   ^^^^^ variable.type
                                            ^^^^ variable.type
  for i := range steps { return Step{a * b} }
  ^^^ keyword.control
        ^^ operator.assignment
           ^^^^^ keyword.control
                 ^^^^^ !variable.type
                                ^^^^ variable.type
                                       ^ operator.arithmetic
                                         ^ !variable.type
