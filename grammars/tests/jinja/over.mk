# {{ a }} $(b
          ^^^ comment
