(** Evaluates arithmetic that is written in postfix order. *)

module Names = Map.Make (String)

type token =
  | Number of float
  | Name of string
  | Operator of char

type 'a outcome = ('a, [ `Unknown of string | `Underflow ]) result

type machine = { names : float Names.t; mutable steps : int }

let ( let* ) = Result.bind

let token_of word =
  match float_of_string_opt word with
  | Some value -> Number value
  | None when String.contains "+-*/" word.[0] -> Operator word.[0]
  | None -> Name word

let apply = function
  | '+' -> ( +. )
  | '-' -> ( -. )
  | '*' -> ( *. )
  | _ -> ( /. )

(* The stack is a list (* with its top first *), so "2 1 -" gives 1. *)
let rec run machine stack tokens : float outcome =
  machine.steps <- machine.steps + 1;
  match (tokens, stack) with
  | [], [ value ] -> Ok value
  | Number value :: rest, _ -> run machine (value :: stack) rest
  | Name name :: rest, _ ->
      let* value = Names.find_opt name machine.names |> Option.to_result ~none:(`Unknown name) in
      run machine (value :: stack) rest
  | Operator sign :: rest, right :: left :: below -> run machine (apply sign left right :: below) rest
  | _ -> Error `Underflow
[@@warning "-4"]

let () =
  let machine = { names = Names.singleton "pi" 3.141_592; steps = 0 } in
  let tokens = List.map token_of (String.split_on_char ' ' {|2 pi * 1e3 /|}) in
  match run machine [] tokens with
  | Ok value -> Printf.printf "%g after %d steps\n" value machine.steps
  | Error (`Unknown name) -> prerr_endline ("unknown name: " ^ name)
  | Error `Underflow -> exit 1
