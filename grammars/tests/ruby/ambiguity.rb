half = total / 2 / parts + size/2 + @width /2 + list[0] /2
             ^ operator
                 ^ operator
                               ^ operator
                                           ^ operator
                                                        ^ operator
words = line.split /,\s#{gap}/i, 2
                   ^^ regexp
                     ^^ regexp.escape
                         ^^^ variable
                             ^^ regexp
                                 ^ number
found = true if /a#b/ =~ text
        ^^^^ constant.builtin
             ^^ keyword
                ^^^^^ regexp
                         ^^^^ variable
rest = count % 3; rest %= 2; puts %w[a [b] c], tail
             ^ operator
                       ^^ operator
                                  ^^^^^^^^^^^ string
                                               ^^^^ variable
pick = ready ? ?a : ?\M-\C-x
             ^ operator
               ^^ string.char
                  ^ operator
                    ^^^^^^^^ string.char
pick = ready ? "a":"b"
                  ^ punctuation
                   ^^^ string
list << item <<other
     ^^ operator
             ^^ operator
class <<self; end
      ^^ operator
        ^^^^ variable.builtin
def /(other) = 1
    ^ function
      ^^^^^ variable
def self.`(command) end
    ^^^^ variable.builtin
         ^ function
           ^^^^^^^ variable
alias quotient /
      ^^^^^^^^ function
               ^ function
undef %, /
      ^ function
         ^ function
range.end / range&.class.empty?
      ^^^ method
          ^ operator
                   ^^^^^ method
                         ^^^^^^ method
call(if: a!=b, "key": :name?, other: :[]=, :sum=>:+)
     ^^ property
          ^^ operator
               ^^^^^ string
                      ^^^^^^ constant.symbol
                                     ^^^^ constant.symbol
                                           ^^^^ constant.symbol
                                               ^^ operator
                                                 ^^ constant.symbol
$' + $" + $/ + Outer::LIMIT + @@count
^^ variable.builtin
     ^^ variable.builtin
          ^^ variable.builtin
               ^^^^^ type
                      ^^^^^ constant
                              ^^^^^^^ property
sizes = 1_000, 0x1F, 0d9, 1.5e3, 3r, 2i, 1..2, 1.abs, (1if true)
        ^^^^^ number
               ^^^^ number
                     ^^^ number
                          ^^^^^ number
                                 ^^ number
                                     ^^ number
                                          ^^ operator
                                                 ^^^ method
                                                        ^^ keyword
