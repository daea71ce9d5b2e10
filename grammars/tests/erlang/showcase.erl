%% @doc A cache whose entries expire.
-module(lease).
-export([start/1, store/3, fetch/2]).

-define(SWEEP_MS, 5_000).

-record(state, {lifetime :: pos_integer(), entries = #{} :: map()}).

-type key() :: atom() | binary().

-spec start(pos_integer()) -> pid().
start(Lifetime) when is_integer(Lifetime), Lifetime > 0 ->
    spawn_link(fun() -> loop(#state{lifetime = Lifetime}) end).

store(Cache, Key, Value) ->
    Cache ! {store, Key, Value},
    ok.

-spec fetch(pid(), key()) -> {ok, term()} | error.
fetch(Cache, Key) ->
    Tag = monitor(process, Cache),
    Cache ! {fetch, self(), Tag, Key},
    receive
        {Tag, Answer} ->
            demonitor(Tag, [flush]),
            Answer;
        {'DOWN', Tag, process, _, Reason} ->
            exit(Reason)
    end.

loop(State = #state{entries = Entries}) ->
    Now = erlang:monotonic_time(millisecond),
    receive
        {store, Key, Value} ->
            Until = Now + State#state.lifetime,
            loop(State#state{entries = Entries#{Key => {Value, Until}}});
        {fetch, From, Tag, Key} ->
            From ! {Tag, case Entries of
                             #{Key := {Value, Until}} when Until >= Now -> {ok, Value};
                             _ -> error
                         end},
            loop(State)
    after ?SWEEP_MS ->
        % Nobody is waiting, so there is time to tidy up.
        Kept = #{K => E || K := {_, Until} = E <- Entries, Until >= Now},
        io:format("~s kept ~b entries~c", [<<"lease">>, map_size(Kept), $\n]),
        loop(State#state{entries = Kept})
    end.
