<{{ a }} b="{{ c }}" {% if d %}e="f"{% endif %}></{{ a }}>
^ punctuation
         ^ attribute
                               ^ attribute
                                                ^^ punctuation
