(* The compiler's view of each file named on standard input, in the form that language.py describes. *)
#directory "+compiler-libs";;
#load "ocamlcommon.cma";;

let kind : Parser.token -> string option = function
  | COMMENT _ | DOCSTRING _ -> Some "comment"
  | STRING _ | CHAR _ | QUOTED_STRING_EXPR _ | QUOTED_STRING_ITEM _ -> Some "string"
  | INT _ | FLOAT _ -> Some "number"
  | _ -> None

(* A comment's token starts where its last piece does, so its own location is taken. *)
let start (buffer : Lexing.lexbuf) : Parser.token -> int = function
  | COMMENT (_, location) -> location.loc_start.pos_cnum
  | DOCSTRING text -> (Docstrings.docstring_loc text).loc_start.pos_cnum
  | _ -> buffer.lex_start_p.pos_cnum

let reading (buffer : Lexing.lexbuf) : string =
  let rec scan count spans =
    match Lexer.token_with_comments buffer with
    | EOF -> Printf.sprintf {|{"tokens":%d,"spans":[%s]}|} count (String.concat "," spans)
    | EOL -> scan count spans
    | token ->
        let span = Printf.sprintf {|[%d,%d,"%s"]|} (start buffer token) buffer.lex_curr_p.pos_cnum in
        scan (count + 1) (Option.to_list (Option.map span (kind token)) @ spans)
  in
  Lexer.init ();
  try scan 0 [] with Lexer.Error _ -> "null"

let () =
  Lexer.print_warnings := false;
  ignore (Warnings.parse_options false "-a");
  try
    while true do
      let file = open_in_bin (read_line ()) in
      print_endline (reading (Lexing.from_channel file));
      close_in file
    done
  with End_of_file -> ()
