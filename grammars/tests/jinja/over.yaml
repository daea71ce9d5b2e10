# {{ managed }}: don't edit
     ^^^^^^^ variable
               ^^^^^^^^^^^^ comment
a: {{ b }}'s [c
          ^^^^^ string.unquoted
d: say {{ e }} > "f
               ^^^^ string.unquoted
g: |
    text
  {% if h %}
    it's "more
    ^^^^^^^^^^ string.unquoted
  {% endif %}
i: "{{ j["k"] }} l" # m
       ^ variable
                 ^ string
                    ^^^ comment
n: 1
^ property
   ^ number
o: |
  p {{ q }}: "r
           ^^^^ string.unquoted
s: 2
^ property
