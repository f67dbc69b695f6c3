% A Portal test chamber (Antonova, 2015), without a solution plan; full.lp adds one.
% The player takes each cube to its button, and the last button opens the exit. Portals open
% only on white panels. As in the thesis, every panel counts as visible, and nobody flings.

#const width = 6.
#const length = 8.
#const height = 4.
#const buttons = 1.
#const max_panels = 4 + buttons.

side(north, 0, -1).  side(south, 0, 1).  side(west, -1, 0).  side(east, 1, 0).

%% The room: terraces and balconies of solid voxels

voxel((0..width-1, 0..length-1, 0..height-1)).
beside((X, Y, Z), S, (X+DX, Y+DY, Z)) :- voxel((X, Y, Z)), side(S, DX, DY), voxel((X+DX, Y+DY, Z)).
above((X, Y, Z+1), (X, Y, Z)) :- voxel((X, Y, Z)), Z < height-1.
outer_wall(V, S) :- voxel(V), side(S, _, _), not beside(V, S, _).

volume(width * length * height).
Volume / 5 { solid(V) : above(_, V) } Volume / 3 :- volume(Volume).
air(V) :- voxel(V), not solid(V).

% Rock and air both come in patches of 2 by 2 or more, which keeps the shapes clean.
patch((X, Y, Z), (X + (0; 1), Y + (0; 1), Z)) :- voxel((X, Y, Z)), X < width-1, Y < length-1.
all_solid(P) :- patch(P, P), solid(V) : patch(P, V).
all_air(P)   :- patch(P, P), air(V) : patch(P, V).
:- voxel(V), not all_solid(P) : patch(P, V); not all_air(P) : patch(P, V).

% What does not rest on rock is a balcony, fixed to an outer wall.
balcony(V) :- solid(V), above(V, Below), air(Below).
:- balcony(V), not outer_wall(V, _), not solid(W) : beside(V, _, W), outer_wall(W, _).
:- volume(Volume), #count { V : balcony(V) } > Volume / 20.

% No cave is sealed off.
aired(V) :- voxel(V), not above(_, V).
aired(V) :- air(V), aired(W), beside(W, _, V).
aired(V) :- air(V), aired(W), above(W, V).
:- air(V), not aired(V).

% floor(V): the player can stand in V.
floor(V) :- air(V), solid(Below) : above(V, Below).
:- Z = 0..height-1, not floor((_, _, Z)).

%% Panels and objects

wall(V, S) :- air(V), outer_wall(V, S).
wall(V, S) :- air(V), beside(V, S, W), solid(W).
2 { panel(V, S) : voxel(V), side(S, _, _) } max_panels.
:- panel(V, S), not wall(V, S).
:- voxel(V), 2 { panel(V, S) }.
white(V) :- panel(V, _).

% task(K, Object): the objects, in the order that the player needs them.
task(0, entrance).
task(2*I - 1, cube(I)) :- I = 1..buttons.
task(2*I, button(I))   :- I = 1..buttons.
task(2*buttons + 1, exit).
triggers(button(I), Next) :- task(K, button(I)), task(K+1, Next).

{ at(Object, V) : voxel(V) } = 1 :- task(_, Object).
:- at(_, V), not floor(V).
:- at(_, V), white(V).
:- voxel(V), 2 { at(Object, V) }.
:- at((entrance; exit), V), not outer_wall(V, _).

% The objects are spread over three storeys, or all there are.
:- Storeys = 1..3, Storeys <= height, #count { Z : at(Object, (X, Y, Z)) } < Storeys.

% A cube falls from a dispenser in the ceiling.
:- at(cube(_), (X, Y, Z)), solid((X, Y, Higher)), Higher > Z.

%% Moving: the player walks, steps off ledges and falls, but cannot climb

% move(V, W): one step or one voxel of falling.
move(V, W) :- floor(V), beside(V, _, W), air(W).
move(V, W) :- air(V), above(V, W), air(W).

% Where the player gets to from the entrance, and from a portal.
on_foot(V) :- at(entrance, V).
on_foot(W) :- on_foot(V), move(V, W).
by_portal(V) :- white(V).
by_portal(W) :- by_portal(V), move(V, W).

% Wherever that is, there is a way to a panel at floor level, so nothing is a trap.
escapes(V) :- white(V), floor(V).
escapes(V) :- move(V, W), escapes(W).
:- on_foot(V), not escapes(V).
:- by_portal(V), not escapes(V).

:- at(Object, V), Object != entrance, not by_portal(V).
:- at(exit, V), on_foot(V).

% No object is a level walk away from the next.
near(K, V) :- task(K, Object), at(Object, V), Object != exit.
near(K, W) :- near(K, V), beside(V, _, W), floor(W).
:- near(K, V), task(K+1, Object), at(Object, V).

size(width, length, height).

#show size/3.
#show solid/1.
#show panel/2.
#show at/2.
#show triggers/2.

%% Metrics

metric_count(solid_voxels, V) :- solid(V).
metric_count(balcony_voxels, V) :- balcony(V).
metric_count(floor_on_foot, V) :- on_foot(V), floor(V).

%% Picture: one plan for each storey, from the bottom up

look(entrance, "E", green).  look(exit, "X", red).
look(cube(I), "C", yellow)    :- task(_, cube(I)).
look(button(I), "B", magenta) :- task(_, button(I)).

tile_grid(("storey", 0..height-1), width, length).
tile_color(("storey", Z), X, Y, slate)  :- solid((X, Y, Z)).
tile_color(("storey", Z), X, Y, sand)   :- floor((X, Y, Z)).
tile_wall(("storey", Z), X, Y, S, blue) :- panel((X, Y, Z), S).
tile_char(("storey", Z), X, Y, Char)    :- at(Object, (X, Y, Z)), look(Object, Char, _).
tile_mark(("storey", Z), X, Y, Color)   :- at(Object, (X, Y, Z)), look(Object, _, Color).

legend(slate, rock, "###").  legend(sand, floor, ".").  legend(blue, "portal panel").
legend(green, entrance).  legend(yellow, cube).  legend(magenta, button).  legend(red, exit).
