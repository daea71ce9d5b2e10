q{a {b} $c} . qq(a (b) $c\n) . 1;
^^^^^^^^^^^ string
                   ^^^ string
                       ^^ variable
                         ^^ string.escape
                               ^ number
s{a} {b}gx; s#a#b#; tr/a-z//d; 1;
^^^^ regexp
     ^^^ string
        ^^ regexp.flags
            ^^^^ regexp
                ^^ string
                    ^^^^^^^^ string
                               ^ number
m/end$/ and m|a$|; 1;
^^^^^^^ regexp
        ^^^ operator
            ^^^^^ regexp
                   ^ number
"sum: @{[ $a + 1 ]} $h->{key}[0]";
      ^^ punctuation.interpolation
               ^ number
                    ^^^^^^^^^^^^ variable
print $out <<ONE, <<~'TWO';
           ^^^^^ string
                ^ punctuation
                  ^^^^^^^^ string
it's $here
^^^^ string
     ^^^^^ variable
ONE
  $raw
  ^^^^ string
  TWO
$bits = 1 << 2;
          ^^ operator
             ^ number
format STDOUT =
@<<<< it's
^^^^^ string.placeholder
      ^^^^ string
.

=pod

Don't run this.
^^^^^^^^^^^^^^^ comment.doc

=cut
exit;
^^^^ keyword
__END__
it's data
^^^^^^^^^ comment
