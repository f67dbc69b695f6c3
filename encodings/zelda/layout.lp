% Stage two of the pipeline in Smith (2020), section 5.2.2: rooms for the event/2 facts that
% schedule.lp made. The route loops back to earlier rooms as often as it can, so that the player
% meets a lock before its key. Rooms lie on a grid, so the map is always planar.

#const n = 5.

#defined event/2.

cell((0..n-1, 0..n-1)).
next((X, Y), (X+DX, Y+DY)) :- cell((X, Y)), cell((X+DX, Y+DY)), DX = -1..1, DY = -1..1,
                              |DX| + |DY| = 1.

% The K-th key opens the K-th lock.
nth(T, Kind, K) :- event(T, Kind), Kind = (get_key; use_key), K = #count { U : event(U, Kind), U <= T }.

%% The route: each event is one room on, but a key is used where the player stands

moves(T) :- event(T, Kind), Kind != use_key.
{ scene(T, C) : cell(C) } = 1 :- moves(T).
scene(T, C) :- scene(T-1, C), event(T, use_key).
:- moves(T), scene(T-1, C), not scene(T, D) : next(C, D).

seen(T+1, C) :- scene(T, C).
seen(T+1, C) :- seen(T, C), event(T, _).
returns(T) :- moves(T), scene(T, C), seen(T, C).

% A room is used again only for a challenge of its own kind, and only to unlock its other door
% with a key found since. Any other return would let the player skip ahead.
may_return(T, U) :- event(T, Kind), event(U, Kind), nth(T+1, use_key, K), nth(Found, get_key, K),
                    U < Found, U + 2 < T.
:- moves(T), scene(T, C), scene(U, C), moves(U), U < T, not may_return(T, U).

#maximize { 1, T : returns(T) }.

%% The doors

passes(T, C, D) :- moves(T), scene(T-1, C), scene(T, D), next(C, D).
door(C, D, lock(K)) :- passes(T, C, D), nth(T-1, use_key, K).
door(C, D, one_way) :- passes(T, C, D), returns(T), not event(T-1, use_key).
door(C, D, open)    :- passes(T, C, D), not returns(T), not event(T-1, use_key).
:- passes(T, _, _), returns(T), event(T-1, use_key).
:- door(C, D, _), door(D, C, _).

room(C, Kind)   :- scene(T, C), event(T, Kind), moves(T), Kind != get_key.
room(C, key(K)) :- scene(T, C), nth(T, get_key, K).

#show room/2.
#show door/3.
#show scene/2.

%% Metrics

metric_count(loops, T) :- returns(T).

%% Picture

look(start, green).  look(end, red).  look(combat, pink).  look(puzzle, cyan).
look(traversal, sand).
letter(start, "S").  letter(end, "E").  letter(combat, "c").  letter(puzzle, "p").
letter(traversal, "t").
arrow(0, -1, "^").  arrow(0, 1, "v").  arrow(-1, 0, "<").  arrow(1, 0, ">").

tile_mark(2*X, 2*Y, Color)   :- room((X, Y), Kind), look(Kind, Color).
tile_mark(2*X, 2*Y, yellow)  :- room((X, Y), key(_)).
tile_char(2*X, 2*Y, Letter)  :- room((X, Y), Kind), letter(Kind, Letter).
tile_char(2*X, 2*Y, "K")     :- room((X, Y), key(_)).
tile_line(2*X, 2*Y, 2*U, 2*V, gray) :- door((X, Y), (U, V), _).
tile_char(X+U, Y+V, "L")     :- door((X, Y), (U, V), lock(_)).
tile_mark(X+U, Y+V, orange)  :- door((X, Y), (U, V), lock(_)).
tile_char(X+U, Y+V, Arrow)   :- door((X, Y), (U, V), one_way), arrow(U-X, V-Y, Arrow).
tile_mark(X+U, Y+V, white)   :- door((X, Y), (U, V), one_way).

legend(Color, Kind) :- look(Kind, Color).
legend(yellow, key).  legend(orange, lock).  legend(white, "one-way door") :- door(_, _, one_way).
