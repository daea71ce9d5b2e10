import static java.util.Map.entry;
       ^^^^^^ keyword.modifier
              ^^^^ variable.import
                   ^^^^ property.import
                        ^^^ type.import
/** @param limit the most, see {@link Map#size} */
    ^^^^^^ comment.doc.tag
           ^^^^^ comment.doc.parameter
                 ^^^ !comment.doc.parameter
                                      ^^^^^^^^ comment.doc.link
final class Tally extends Base {
^^^^^ keyword.modifier
      ^^^^^ keyword.declaration
            ^^^^^ type.declaration
  int add(List<String> words, int[] limit) {
      ^^^ function.declaration
                       ^^^^^ variable.parameter
                                    ^^^^^ variable.parameter
    Entry last = new Entry(Math.max(a, b), words.size());
          ^^^^ variable.declaration
                 ^^^ keyword.operator.new
                     ^^^^^ type.call
                           ^^^^ type.object
                                    ^^ !variable.parameter
                                           ^^^^^ variable.object
    if (x instanceof Foo) return;
    ^^ keyword.control
          ^^^^^^^^^^ keyword.operator
// hidden: \u000a run(1);
^^^^^^^^^^ comment
                  ^^^ function
                      ^ number
// shown: \\u000a \u0041 \user run(1); \
          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ comment
