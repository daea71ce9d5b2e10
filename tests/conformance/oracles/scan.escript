%% erl_scan's view of each file named on standard input, in the form that language.py describes.
-module(scan).
-mode(compile).
-export([main/1]).

main(_) ->
    case io:get_line("") of
        eof ->
            ok;
        Line ->
            {ok, Bytes} = file:read_file(string:chomp(Line)),
            io:put_chars([reading(unicode:characters_to_list(Bytes)), $\n]),
            main([])
    end.

reading(Text) ->
    case erl_scan:string(Text, 1, [return, text]) of
        {ok, Tokens, _} ->
            Count = length([T || T <- Tokens, erl_scan:category(T) =/= white_space]),
            io_lib:format("{\"tokens\":~b,\"spans\":[~s]}", [Count, lists:join($,, spans(Tokens, 0))]);
        {error, _, _} ->
            "null"
    end.

spans([], _) ->
    [];
spans([Token | Rest], Start) ->
    Text = erl_scan:text(Token),
    Span = fun(Length, Kind) -> [io_lib:format("[~b,~b,\"~s\"]", [Start, Start + Length, Kind])] end,
    Own =
        case erl_scan:category(Token) of
            comment -> Span(length(string:trim(Text, trailing, "\r")), comment);
            Kind when Kind =:= string; Kind =:= char -> Span(length(Text), string);
            Kind when Kind =:= integer; Kind =:= float -> Span(length(Text), number);
            _ -> []
        end,
    Own ++ spans(Rest, Start + length(Text)).
