a: &b |
^ property.key
   ^^ label.anchor
      ^ keyword.control
  c
d: *b
   ^^ variable.alias
