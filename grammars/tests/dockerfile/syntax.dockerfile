from debian:12 as base
^^^^ keyword
               ^^ keyword
                  ^^^^ label
RUN --network=none if true; then \
    ^^^^^^^^^ attribute
                   ^^ keyword.control
                            ^^^^ keyword.control
  # it's a comment
  ^^^^^^ comment

  echo "a \
  ^^^^ function.builtin
  b"; fi
  ^^ string
      ^^ keyword.control
RUN echo "never closed
ENV A=1 B="x ${C:-d}" # text
^^^ keyword
        ^ variable
             ^^^ variable
                      ^^^^^^ !comment
RUN cat <<ONE >a && cat <<-'TWO' >b
        ^^^^^ string.delimiter
                 ^^ operator
FROM it's
^^^^ string
ONE
^^^ string.delimiter
USER me
^^^^ string
	TWO
RUN <<EOF
^^^ keyword
for a in b; do :; done
^^^ keyword.control
EOF
^^^ string.delimiter
RUN <<EOF
#!/usr/bin/env python3
for a in b: pass
^^^ string
