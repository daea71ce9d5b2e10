using System.Text;
^^^^^ keyword.control.import
      ^^^^^^ variable.import
             ^^^^ property.import
/// <param name="n">How many.</param>
    ^ comment.doc.tag.punctuation
     ^^^^^ comment.doc.tag.name
           ^^^^ comment.doc.tag.attribute
                ^^^ comment.doc.tag.value
                    ^^^ comment.doc
[Obsolete("old")]
 ^^^^^^^^ function.type
public List<int> Take(int count, Item first) {
^^^^^^ keyword.modifier
                          ^^^^^ variable.parameter
                                      ^^^^^ variable.parameter
  var rest = source.Skip(count); return new Box();
  ^^^ keyword.declaration
      ^^^^ variable.declaration
             ^^^^^^ variable.object
                                 ^^^^^^ keyword.control
                                        ^^^ keyword.operator.new
public static bool operator ==(A a, A b);
                   ^^^^^^^^ keyword
#if false
It's a 3" pipe,
^^ variable
`odd` @ \ # $ — text
^^^^^^^^^^^^^^^^^^^^ !error
#if INNER
#endif
a ` b
  ^ !error
#else
a ` b
  ^ error
#endif
