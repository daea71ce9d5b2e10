module Bakery.Orders

open System

[<Measure>]
type g

/// What goes into one loaf.
type Recipe =
    { Name: string
      Flour: float<g>
      Hydration: float }

type Order =
    | Loaves of recipe: Recipe * count: int
    | Cancelled

(* Salt is fixed (* at two percent *) for every dough. *)
let private salt = 0.02

let water (recipe: Recipe) = recipe.Flour * recipe.Hydration

let rec total orders =
    match orders with
    | [] -> 0.0<g>
    | Loaves(recipe, count) :: rest when count > 0 -> float count * recipe.Flour + total rest
    | _ :: rest -> total rest

type Oven<'Tray>(slots: int) =
    let mutable trays: 'Tray list = []
    member _.IsFull = List.length trays >= slots

    member this.Load(tray) =
        if this.IsFull then failwith "the oven is full\n"
        trays <- tray :: trays

let bake recipe =
    async {
        for minute in 1..45 do
            do! Async.Sleep 60_000
            printfn "%s: %d" recipe.Name minute
        return $"{recipe.Name} took {water recipe:F1} of water" + string '.'
    }

#if DEBUG
let folder = @"C:\bakery\orders"
#endif
