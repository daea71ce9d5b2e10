call go(1.eq.n, 1.e3_dp, z'FF', 'a\', b)
^^^^ keyword
         ^^^^ keyword.operator
                ^^^^^^^ number
                         ^^^^^ number
                                ^^^^ string
                                      ^ variable
count = 1 ! it's
^^^^^ variable
          ^^^^^^ comment
c = a + &
^ variable
cos(x)
^^^ !comment
character(len=3) :: s = 'one &
^^^^^^^^^ type
  ! between
  &two' // t
   ^^^^ string
           ^ variable
contains
^^^^^^^^ keyword
#define N 4
^^^^^^^ keyword.directive
cut = 'no closer
healed = 1
^^^^^^ variable
