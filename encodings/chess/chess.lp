% A chess maze (Smith and Mateas, 2011, after Ashlock). The player's piece must cross the board
% without landing on an enemy piece, or on a square that one attacks. The enemy never moves.

#const n = 8.
#const hero = knight.   % or king
#const min_steps = 9.   % bounds on the shortest route from start to finish
#const max_steps = min_steps + 4.
#const knights = 3.
#const bishops = 2.
#const rooks = 1.

army(knight, knights).  army(bishop, bishops).  army(rook, rooks).

leap(knight, DX, DY) :- DX = -2..2, DY = -2..2, |DX * DY| = 2.
leap(king, DX, DY)   :- DX = -1..1, DY = -1..1, (DX, DY) != (0, 0).
slide(bishop, (-1; 1), (-1; 1)).
slide(rook, (-1; 1), 0).
slide(rook, 0, (-1; 1)).

square(0..n-1, 0..n-1).

{ enemy(X, Y, Piece) : square(X, Y) } = Count :- army(Piece, Count).
:- square(X, Y), 2 { enemy(X, Y, Piece) }.
occupied(X, Y) :- enemy(X, Y, _).

% A sliding piece attacks along a ray, up to the first piece in its way.
ray(X+DX, Y+DY, DX, DY) :- enemy(X, Y, Piece), slide(Piece, DX, DY), square(X+DX, Y+DY).
ray(X+DX, Y+DY, DX, DY) :- ray(X, Y, DX, DY), not occupied(X, Y), square(X+DX, Y+DY).
attacked(X, Y)       :- ray(X, Y, _, _).
attacked(X+DX, Y+DY) :- enemy(X, Y, Piece), leap(Piece, DX, DY), square(X+DX, Y+DY).
safe(X, Y) :- square(X, Y), not occupied(X, Y), not attacked(X, Y).

{ start(X, Y) : square(X, Y) } = 1.
{ finish(X, Y) : square(X, Y) } = 1.
:- start(X, Y), not safe(X, Y).

% within(T, X, Y): the player can be on the square after T moves or fewer.
within(0, X, Y)         :- start(X, Y).
within(T+1, X, Y)       :- within(T, X, Y), T < max_steps.
within(T+1, X+DX, Y+DY) :- within(T, X, Y), leap(hero, DX, DY), safe(X+DX, Y+DY), T < max_steps.
won(T) :- finish(X, Y), within(T, X, Y).

:- won(min_steps - 1).
:- not won(max_steps).

#show enemy/3.
#show start/2.
#show finish/2.

%% Metrics

metric(steps, T) :- won(T), not won(T-1).
metric_count(safe_squares, (X, Y)) :- safe(X, Y).

%% Picture, with one shortest route, traced back from the finish

% route(T, X, Y): the square is T moves along it. Of several ways back, it takes the first.
route(T, X, Y)      :- finish(X, Y), won(T), not won(T-1).
way_back(T, DX, DY) :- route(T, X, Y), leap(hero, DX, DY), within(T-1, X+DX, Y+DY).
taken(T, DX, DY)    :- way_back(T, DX, DY),
                       not way_back(T, U, V) : leap(hero, U, V), (U, V) < (DX, DY).
route(T-1, X+DX, Y+DY) :- route(T, X, Y), taken(T, DX, DY), square(X+DX, Y+DY).

letter(knight, "N").  letter(bishop, "B").  letter(rook, "R").

tile_grid(n, n).
tile_color(X, Y, white) :- safe(X, Y).
tile_color(X, Y, pink)  :- square(X, Y), not safe(X, Y).
tile_char(X, Y, Letter) :- enemy(X, Y, Piece), letter(Piece, Letter).
tile_mark(X, Y, black)  :- occupied(X, Y).
tile_char(X, Y, "S")    :- start(X, Y).
tile_char(X, Y, "F")    :- finish(X, Y).
tile_char(X, Y, T)      :- route(T, X, Y), not start(X, Y), not finish(X, Y).
tile_mark(X, Y, green)  :- start(X, Y).
tile_mark(X, Y, green)  :- finish(X, Y).
tile_mark(X, Y, lime)   :- route(_, X, Y), not start(X, Y), not finish(X, Y).

legend(white, safe, ".").  legend(pink, attacked, "x").  legend(lime, "shortest route", " ").
