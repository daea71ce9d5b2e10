const a = <T,>(x: T) => 'a', b = <T extends U>(x: T) => 'b';
          ^ operator
                        ^^^ string
                                 ^ operator
                                    ^^^^^^^ keyword
                                                        ^^^ string
const c = <const T,>(x: T) => 'c', d = <T = U,>() => 'd';
          ^ operator
           ^^^^^ keyword
                              ^^^ string
                                       ^ operator
                                                     ^^^ string
type F = <T>(value: T) => 'e';
         ^ operator
                          ^^^ string
interface G { <T>(...all: T[]): 'f'; new <T>(): 'g' }
              ^ operator
                                ^^^ string
                                         ^ operator
                                                ^^^ string
const e = <Note>(see: it's text)</Note>, f = <T extends>it's</T>;
           ^^^^ type
                ^^^^^^^^^^^^^^^^ none
                                              ^ type
                                                ^^^^^^^ attribute
                                                        ^^^^ none
const g = <Text>({count})</Text>;
                ^ none
                  ^^^^^ variable
                        ^ none
const h = <List<Map<'k', () => Row>> rows={rows! / 2} />;
           ^^^^ type
                    ^^^ string
                               ^^^ type
                                     ^^^^ attribute
                                                 ^ operator
                                                   ^ number
useState<string>('');
        ^ operator
         ^^^^^^ type.builtin
                 ^^ string
