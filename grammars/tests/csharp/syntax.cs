#region Don't "worry
^^^^^^^ keyword.directive
        ^^^^^^^^^^^^ none
  #if DEBUG // why
  ^^^ keyword.directive
            ^^^^^^ comment
namespace Shop.Core;
          ^^^^^^^^^ namespace
/// <summary>If a < b.</summary>
    ^^^^^^^^^ comment.doc.tag
                ^^^^^ comment.doc
                      ^^^^^^^^^^ comment.doc.tag
public partial record Order(List<Item> Items, int @class);
       ^^^^^^^ keyword
               ^^^^^^ keyword
                            ^^^^ type
                                 ^^^^ type
                                              ^^^ type.builtin
                                                  ^^^^^^ variable
Money? Total { get; init; } = new Money(from ?? set);
^^^^^ type
       ^^^^^ variable
               ^^^ keyword
                                  ^^^^^ type
                                        ^^^^ variable
                                             ^^ operator
                                                ^^^ variable
var q = from o in Orders where Count is not null select o?.Sum();
        ^^^^ keyword
                               ^^^^^ variable
                                        ^^^ keyword
                                            ^^^^ constant.builtin
                                                           ^^^ method
0x_FFUL 0b10 1_000m 2.5e3f .5 1..2 3.ToString()
^^^^^^^ number
        ^^^^ number
             ^^^^^^ number
                    ^^^^^^ number
                           ^^ number
                               ^^ operator
                                     ^^^^^^^^ method
class Pair<A, B> where A : class where B : struct { }
      ^^^^ type
                 ^^^^^ keyword
                                 ^^^^^ keyword
