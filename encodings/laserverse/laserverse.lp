% Levels for the puzzle game Laserverse (Krishnan, 2018). A door guards the exit, and opens
%   type 1: when the crate is carried to the button;
%   type 2: when the laser is turned to face the sensor;
%   type 3: when the laser is turned so that mirrors bring its beam to the sensor.
% The program plays each level as it builds it, so all of them can be won.

#const type = 3.
#const n = 8.           % with the outer wall
#const mirrors = 2.     % in type 3
#const min_steps = 14.  % bounds on the shortest solution; a step is a move or an action
#const max_steps = min_steps + 6.

side(north, 0, -1).  side(south, 0, 1).  side(west, -1, 0).  side(east, 1, 0).
clockwise(north, east).  clockwise(east, south).  clockwise(south, west).  clockwise(west, north).

cell((0..n-1, 0..n-1)).
inner((1..n-2, 1..n-2)).
next((X, Y), S, (X+DX, Y+DY)) :- cell((X, Y)), side(S, DX, DY), cell((X+DX, Y+DY)).
rim(C) :- next(C, _, D), inner(D), not inner(C).

%% Objects

:- type != 1, type != 2, type != 3.

% stock(Object, Count)
stock((crate; button), 1) :- type = 1.
stock((laser; sensor), 1) :- type > 1.
stock(mirror, mirrors)    :- type = 3.

{ at(Object, C) : rim(C) } = 1 :- Object = (player; exit).
{ at(Object, C) : inner(C) } = Count :- stock(Object, Count).
(n-2) * (n-2) / 6 { at(wall, C) : inner(C) } (n-2) * (n-2) / 4.
at(door, D) :- at(exit, C), next(C, _, D), inner(D).
at(wall, C) :- cell(C), not inner(C), not at(player, C), not at(exit, C).
:- cell(C), 2 { at(Object, C) }.
:- at(player, C), next(C, _, D), at(exit, D).

% Walls come in runs, and leave the floor in one piece.
:- at(wall, C), inner(C), not at(wall, D) : next(C, _, D).
joined(C) :- at(player, C).
joined(D) :- joined(C), next(C, _, D), not at(wall, D).
:- inner(C), not at(wall, C), not joined(C).

% A wire runs under the floor to the door: first across, then up or down.
trigger(C) :- at((button; sensor), C).
door_column(X) :- at(door, (X, _)).
door_row(Y)    :- at(door, (_, Y)).
live(C) :- trigger(C).
live(D) :- wire(_, D).
wire((X, Y), (X+DX, Y)) :- live((X, Y)), door_column(U), DX = (-1; 1), (U-X) * DX > 0.
wire((X, Y), (X, Y+DY)) :- live((X, Y)), door_column(X), door_row(V), DY = (-1; 1), (V-Y) * DY > 0.
:- wire(_, C), at(Object, C), Object != door.
:- trigger(C), next(C, _, D), at(door, D).

%% The beam

{ facing(S) : side(S, _, _) } = 1 :- type > 1.
{ slant(C, rising); slant(C, falling) } = 1 :- at(mirror, C).

bounce(rising, east, north).   bounce(rising, south, west).
bounce(falling, east, south).  bounce(falling, north, west).
bounce(Slant, Out, In) :- bounce(Slant, In, Out).

opaque(C) :- at(Object, C), Object != player.

% beam(Aim, C, S): with the laser facing Aim, light leaves C by side S.
beam(Aim, C, Aim) :- at(laser, C), side(Aim, _, _).
beam(Aim, D, S)   :- beam(Aim, C, S), next(C, S, D), not opaque(D).
beam(Aim, D, Out) :- beam(Aim, C, In), next(C, In, D), slant(D, Slant), bounce(Slant, In, Out).
hits(Aim) :- beam(Aim, C, S), next(C, S, D), at(sensor, D).

% One aim works, it is not the first, and it needs every mirror.
:- type > 1, not 1 { hits(Aim) } 1.
:- facing(Aim), hits(Aim).
lit(C, S) :- hits(Aim), beam(Aim, C, S).
:- at(mirror, C), not lit(C, _).
:- lit(C, S), next(C, S, D), opaque(C), opaque(D).
:- lit(C, _), wire(_, C).

turned(0, S)   :- facing(S).
turned(K+1, S) :- turned(K, Before), clockwise(Before, S), K < 3.

%% Playing

% job(Stage, Object, Actions): standing next to Object, the player ends Stage in so many actions.
job(0, crate, 1)  :- type = 1.
job(1, button, 1) :- type = 1.
job(0, laser, K)  :- turned(K, Aim), hits(Aim).
last(2) :- type = 1.
last(1) :- type > 1.
stage(0..Last) :- last(Last).

blocked(Stage, C) :- stage(Stage), at((wall; laser; mirror; sensor), C).
blocked(Stage, C) :- stage(Stage), at(door, C), not last(Stage).
blocked(0, C) :- at(crate, C).
blocked(2, C) :- at(button, C).

% A player in the beam cuts it, so the door is shut to one who stands there.
walk(Stage, C, D) :- stage(Stage), next(C, _, D), not blocked(Stage, D), not at(door, D).
walk(Stage, C, D) :- last(Stage), next(C, _, D), at(door, D), not lit(C, _).
by_job(Stage, C)  :- job(Stage, Object, _), at(Object, D), next(C, _, D).

% within(T, Stage, C): the player can be on C, at Stage, after T steps or fewer.
within(0, 0, C)         :- at(player, C).
within(T+1, Stage, C)   :- within(T, Stage, C), T < max_steps.
within(T+1, Stage, D)   :- within(T, Stage, C), walk(Stage, C, D), T < max_steps.
within(T+K, Stage+1, C) :- within(T, Stage, C), by_job(Stage, C), job(Stage, _, K),
                           T+K <= max_steps.
won(T) :- within(T, _, C), at(exit, C).

:- won(min_steps - 1).
:- not won(max_steps).

#show at/2.
#show facing/1.
#show slant/2.
#show wire/2.

%% Metrics

metric(steps, T) :- won(T), not won(T-1).
metric_count(walls, C) :- at(wall, C), inner(C).
metric_count(wire_length, C) :- wire(C, _).

%% Picture: the laser as it first faces, and the beam once it has been turned

look(player, "@", green).  look(exit, "X", white).   look(door, "D", orange).
look(crate, "C", brown).   look(button, "B", blue).  look(sensor, "S", blue).
arrow(north, "^").  arrow(south, "v").  arrow(west, "<").  arrow(east, ">").

tile_grid(n, n).
tile_fill(sand).
tile_color(X, Y, slate) :- at(wall, (X, Y)).
tile_char(X, Y, Char)   :- at(Object, (X, Y)), look(Object, Char, _).
tile_mark(X, Y, Color)  :- at(Object, (X, Y)), look(Object, _, Color).
tile_char(X, Y, Char)   :- at(laser, (X, Y)), facing(S), arrow(S, Char).
tile_mark(X, Y, red)    :- at(laser, (X, Y)).
tile_char(X, Y, "/")    :- slant((X, Y), rising).
tile_char(X, Y, "\\")   :- slant((X, Y), falling).
tile_mark(X, Y, silver) :- at(mirror, (X, Y)).
tile_line(X, Y, U, V, teal) :- wire((X, Y), (U, V)).
tile_line(X, Y, U, V, red)  :- lit((X, Y), S), next((X, Y), S, (U, V)).

legend(slate, wall, "##").  legend(sand, floor, ".").  legend(teal, wire, "~").
legend(Color, Object) :- look(Object, _, Color), at(Object, _).
legend(red, laser)     :- type > 1.
legend(silver, mirror) :- type = 3.
