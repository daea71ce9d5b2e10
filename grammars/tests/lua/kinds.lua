-- @param size How big.
   ^^^^^^ comment.tag
local function grow(self, size) return size or 1 end
^^^^^ keyword.modifier
      ^^^^^^^^ keyword.declaration
               ^^^^ function.declaration
                    ^^^^ variable.builtin
                          ^^^^ variable.parameter
                                ^^^^^^ keyword.control
                                       ^^^^ !variable.parameter
                                            ^^ keyword.operator.logical
function shapes.box:area(unit) return box:side(pairs) end
         ^^^^^^ variable.function
                ^^^ property
                    ^^^^ method.declaration
                         ^^^^ variable.parameter
                                      ^^^ variable.object
                                               ^^^^^ variable.library
