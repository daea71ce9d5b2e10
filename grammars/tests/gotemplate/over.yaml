a: [ {{ join "," .Values.b }} ]
             ^^^ string
                              ^ punctuation
c:
  {{- toYaml .Values.d | default "{}" | nindent 2 }}
                                 ^^^^ string
e: {{ .f }}:{{ .g }}@h # i
^ property
                    ^^ string.unquoted
                       ^^^ comment
