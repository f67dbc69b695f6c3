% A perfect maze: a spanning tree of the grid, so one route joins any two cells.
% Each cell but the entrance opens towards one neighbour, its way back to the entrance.

#const n = 12.
#const width = n.
#const height = n.

side(north, 0, -1).  side(south, 0, 1).  side(west, -1, 0).  side(east, 1, 0).

cell(0..width-1, 0..height-1).
entrance(0, 0).
exit(width-1, height-1).

{ back(X, Y, S) : side(S, DX, DY), cell(X+DX, Y+DY) } = 1 :- cell(X, Y), not entrance(X, Y).

reached(X, Y) :- entrance(X, Y).
reached(X, Y) :- back(X, Y, S), side(S, DX, DY), reached(X+DX, Y+DY).
:- cell(X, Y), not reached(X, Y).

#show back/3.

%% Metrics

on_route(X, Y)       :- exit(X, Y).
on_route(X+DX, Y+DY) :- on_route(X, Y), back(X, Y, S), side(S, DX, DY).
leads_on(X+DX, Y+DY) :- back(X, Y, S), side(S, DX, DY).

metric_count(route_length, (X, Y)) :- on_route(X, Y).
metric_count(dead_ends, (X, Y))    :- cell(X, Y), not leads_on(X, Y).

%% Picture

tile_grid(width, height).
tile_wall(X, Y, east, black)  :- cell(X, Y), not back(X, Y, east), not back(X+1, Y, west).
tile_wall(X, Y, south, black) :- cell(X, Y), not back(X, Y, south), not back(X, Y+1, north).
tile_wall(0..width-1, 0, north, black).
tile_wall(0, 0..height-1, west, black).
tile_line(X, Y, X+DX, Y+DY, orange) :- on_route(X, Y), back(X, Y, S), side(S, DX, DY).
tile_char(X, Y, "S")   :- entrance(X, Y).
tile_mark(X, Y, green) :- entrance(X, Y).
tile_char(X, Y, "F")   :- exit(X, Y).
tile_mark(X, Y, red)   :- exit(X, Y).
