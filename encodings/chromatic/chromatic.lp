% A chromatic maze (Smith and Mateas, 2011). It has no walls: a step is allowed between tiles
% whose colours are the same, or neighbours on the colour wheel.

#const n = 7.
#const min_steps = 20.  % bounds on the shortest route from start to finish
#const max_steps = min_steps + 6.

wheel(0, red).   wheel(1, yellow).  wheel(2, green).
wheel(3, cyan).  wheel(4, blue).    wheel(5, magenta).
blends(A, B) :- wheel(I, A), wheel((I + (0; 1; 5)) \ 6, B).

cell((0..n-1, 0..n-1)).
border((X, Y), (X+1, Y)) :- cell((X, Y)), X < n-1.
border((X, Y), (X, Y+1)) :- cell((X, Y)), Y < n-1.

{ paint(C, Color) : wheel(_, Color) } = 1 :- cell(C).
{ start(C) : cell(C) } = 1.
{ finish(C) : cell(C) } = 1.

accepts(C, B) :- paint(C, A), blends(A, B).
open(C, D)    :- border(C, D), accepts(C, Color), paint(D, Color).
step(C, D)    :- open(C, D).
step(D, C)    :- open(C, D).

% within(T, C): the player can be on C after T steps or fewer.
within(0, C)   :- start(C).
within(T+1, C) :- within(T, C), T < max_steps.
within(T+1, D) :- within(T, C), step(C, D), T < max_steps.
won(T) :- finish(C), within(T, C).

:- won(min_steps - 1).
:- not won(max_steps).

#show paint/2.
#show start/1.
#show finish/1.

%% Metrics

metric(steps, T) :- won(T), not won(T-1).
metric_count(barriers, (C, D)) :- border(C, D), not open(C, D).
metric_count(tiles_in_reach, C) :- within(max_steps, C).

%% Picture, with one shortest route, traced back from the finish

touches(C, D) :- border(C, D).
touches(D, C) :- border(C, D).
nearer(C, D) :- step(C, D), within(T, C), not within(T, D).
route(C, D)  :- on_route(D), nearer(C, D), not nearer(B, D) : touches(B, D), B < C.
on_route(C)  :- finish(C).
on_route(C)  :- route(C, _).

tile_grid(n, n).
tile_color(X, Y, Color) :- paint((X, Y), Color).
tile_char(X, Y, "S")    :- start((X, Y)).
tile_char(X, Y, "F")    :- finish((X, Y)).
tile_mark(X, Y, white)  :- tile_char(X, Y, _).
tile_line(X, Y, U, V, black) :- route((X, Y), (U, V)).
