a = {8'shF_x, 4 'b 10z?, '1, 1.5e3, 10ns};
     ^^^^^^^ number
              ^^^^^^^^^ number
                         ^^ number
                             ^^^^^ number
                                    ^^^^ number
b = int'(c) + '{d, 2};
       ^ operator
         ^ variable
                ^ variable
wire \bus["0] , e;
     ^^^^^^^^ variable
                ^ variable
`define SAY(x) $display(`"x is %d`", x``_q) \
^^^^^^^ keyword.directive
        ^^^ macro
               ^^^^^^^^ function.builtin
                            ^^ string
                                        ^^ variable
  + `OTHER
    ^^^^^^ macro
s = """a "b"
c""" + f;
^^^^ string
       ^ variable
always @(*) g = 1; /* a /* b */ h
            ^ variable
                                ^ variable
cut = "no closer
healed = 1;
^^^^^^ variable
