a: 1 # {{ b }}
  {% if c %}{{ d }}
     ^^ keyword.control
               ^ variable
{{ e }}{% endif %}f: 2
                     ^ number
{% g {{ h }}{{ i }} true %}{% raw %}{{ j }}{% endraw %}{% comment %}k{% endcomment %}
                    ^^^^ constant.builtin
                                                                    ^ comment
