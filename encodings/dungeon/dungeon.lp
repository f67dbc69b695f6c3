% A dungeon assembled from hand-made rooms, as in WizardSet (De Seta and Alviano, 2022).
% Doors meet doors, and every room can be walked to from the start.

#const n = 7.
#const rows = n.
#const cols = n.
#const rooms = rows * cols / 2.
#const boss_distance = 4.  % fewest cells between the start and the boss, across plus down
#const health = 3.         % a player with 2 or less finds a potion at the start

% side(Side, DX, DY, Opposite)
side(north, 0, -1, south).  side(south, 0, 1, north).
side(west, -1, 0, east).    side(east, 1, 0, west).

%% The catalogue: each room's doors, its feature if it has one, and whether it is only a passage

has_door(entry, S)      :- side(S, _, _, _).
has_door(crossing, S)   :- side(S, _, _, _).
has_door(hall(Back), S) :- side(Back, _, _, _), side(S, _, _, _), S != Back.
has_door(gallery(S), (S; Opposite)) :- side(S, _, _, Opposite), S < Opposite.
has_door(bend(A, B), (A; B))        :- A = (north; south), B = (west; east).
has_door((cellar(S); vault(S); lair(S)), S) :- side(S, _, _, _).
room(R) :- has_door(R, _).

has_feature(entry, start).
has_feature(lair(S), boss)      :- room(lair(S)).
has_feature(vault(S), treasure) :- room(vault(S)).

% quota(Feature, Fewest, Most)
quota(start, 1, 1).  quota(boss, 1, 1).  quota(treasure, 1, 2).

is_passage(gallery(S))     :- room(gallery(S)).
is_passage(bend(north, B)) :- room(bend(north, B)).
is_passage(crossing).

%% The layout

cell(0..cols-1, 0..rows-1).
leads_outside(X, Y, R) :- cell(X, Y), has_door(R, S), side(S, DX, DY, _), not cell(X+DX, Y+DY).

{ place(X, Y, R) : room(R), not leads_outside(X, Y, R) } 1 :- cell(X, Y).

used(X, Y)       :- place(X, Y, _).
door(X, Y, S)    :- place(X, Y, R), has_door(R, S).
feature(X, Y, F) :- place(X, Y, R), has_feature(R, F).

:- #count { X, Y : used(X, Y) } != rooms.
:- quota(F, Fewest, Most), not Fewest #count { X, Y : feature(X, Y, F) } Most.
:- door(X, Y, S), side(S, DX, DY, Opposite), not door(X+DX, Y+DY, Opposite).

reached(X, Y)       :- feature(X, Y, start).
reached(X+DX, Y+DY) :- reached(X, Y), door(X, Y, S), side(S, DX, DY, _).
:- used(X, Y), not reached(X, Y).

too_close(DX, DY) :- DX = -boss_distance..boss_distance, DY = -boss_distance..boss_distance,
                     |DX| + |DY| < boss_distance.
near_start(X+DX, Y+DY) :- feature(X, Y, start), too_close(DX, DY), cell(X+DX, Y+DY).
:- feature(X, Y, boss), near_start(X, Y).

potion(X, Y) :- feature(X, Y, start), health <= 2.

#show place/3.
#show door/3.
#show feature/3.
#show potion/2.

%% Metrics

metric_count(doors, (X, Y, S))  :- door(X, Y, S), S = (east; south).
metric_count(dead_ends, (X, Y)) :- place(X, Y, cellar(_)).
metric_count(passages, (X, Y))  :- passage(X, Y).

%% Picture: a cell is 3 by 3 tiles, with a line of rock between cells

passage(X, Y) :- place(X, Y, R), is_passage(R).
chamber(X, Y) :- used(X, Y), not passage(X, Y).

tile_grid(4*cols + 1, 4*rows + 1).
tile_fill(black).
tile_color(4*X + 1..4*X + 3, 4*Y + 1..4*Y + 3, sand) :- chamber(X, Y).
tile_color(4*X + 2, 4*Y + 2, sand)                   :- passage(X, Y).
tile_color(4*X + 2 + DX, 4*Y + 2 + DY, sand)         :- door(X, Y, S), side(S, DX, DY, _).

% Between two passages there is no door to draw.
gap(X, Y, S, DX, DY) :- cell(X, Y), side(S, DX, DY, _), S = (east; south).
open(X, Y, S) :- gap(X, Y, S, DX, DY), door(X, Y, S), passage(X, Y), passage(X+DX, Y+DY).
tile_color(4*X + 2 + 2*DX, 4*Y + 2 + 2*DY, sand)  :- gap(X, Y, S, DX, DY), open(X, Y, S).
tile_color(4*X + 2 + 2*DX, 4*Y + 2 + 2*DY, brown) :- gap(X, Y, S, DX, DY), door(X, Y, S),
                                                     not open(X, Y, S).

look(start, "S", green).  look(boss, "B", red).  look(treasure, "$", yellow).
tile_char(4*X + 2, 4*Y + 2, Char)  :- feature(X, Y, F), look(F, Char, _).
tile_mark(4*X + 2, 4*Y + 2, Color) :- feature(X, Y, F), look(F, _, Color).
tile_char(4*X + 1, 4*Y + 1, "!")   :- potion(X, Y).

legend(black, rock, "##").  legend(sand, floor, " ").  legend(brown, door, "[]").
legend(Color, F) :- look(F, _, Color).
