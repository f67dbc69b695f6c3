% A map for a two-player strategy game, after DIORAMA as Smith and Mateas (2011) describe it.
% Heights, bases and oil wells are chosen together. Preferences are layered: first the bases go
% as far apart as they can, then the wells spread out as far as that leaves room for.

#const n = 13.
#const wells = 4.

%% Heights: 0 is water and 4 a peak. Vehicles climb one level; two make a cliff

cell((0..n-1, 0..n-1)).
next((X, Y), (X+DX, Y+DY)) :- cell((X, Y)), DX = -1..1, DY = -1..1, |DX| + |DY| = 1,
                              cell((X+DX, Y+DY)).

% over(C, H): the height of C is H or more.
over(C, 0) :- cell(C).
{ over(C, H+1) } :- over(C, H), H < 4.
height(C, H) :- over(C, H), not over(C, H+1).

:- next(C, D), over(C, H), H >= 3, not over(D, H-2).
:- next(C, D), over(C, 2), height(D, 0).  % shores are low

% share(Height, Least, Most), in percent of the map
share(0, 10, 20).  share(1, 20, 40).  share(2, 15, 35).  share(3, 10, 25).  share(4, 4, 10).
:- share(H, Least, Most), not n*n * Least / 100 { height(C, H) } n*n * Most / 100.

% Contours are smooth: on both sides of each one, the land comes in patches of 2 by 2 or more.
patch((X, Y), (X + (0; 1), Y + (0; 1))) :- cell((X, Y)), X < n-1, Y < n-1.
all_over(P, H)  :- patch(P, P), H = 1..4, over(C, H) : patch(P, C).
all_under(P, H) :- patch(P, P), H = 1..4, not over(C, H) : patch(P, C).
:- cell(C), H = 1..4, not all_over(P, H) : patch(P, C); not all_under(P, H) : patch(P, C).

cliff(C, D) :- next(C, D), over(C, H), H >= 2, not over(D, H-1).
drive(C, D) :- next(C, D), over(D, 1), not cliff(C, D), not cliff(D, C).

%% Bases and wells, on every other cell

site((X, Y)) :- cell((X, Y)), X \ 2 = 1, Y \ 2 = 1, X < n-1, Y < n-1.
{ base(C) : site(C) } = 2.
{ well(C) : site(C) } = wells.
:- base(C), well(C).
built(C) :- base(C).
built(C) :- well(C).

% A base stands on level ground, clear of the shore.
:- base(C), not over(C, 2).
:- base(C), next(C, D), height(C, H), not height(D, H).

% Vehicles can get from the first base to all the land but the peaks.
second(D) :- base(C), base(D), C < D.
reached(C) :- base(C), not second(C).
reached(D) :- reached(C), drive(C, D).
:- built(C), not reached(C).
:- over(C, 1), not over(C, 4), not reached(C).
:- over(C, 4), reached(C).

%% The layered preferences

distance((X, Y), (U, V), |X-U| + |Y-V|) :- site((X, Y)), site((U, V)), (X, Y) < (U, V).

% closer(What, K): two of them are less than K apart.
closer(bases, K+1)  :- distance(C, D, K), base(C), base(D).
closer(sites, K+1)  :- distance(C, D, K), built(C), built(D).
closer(What, K+1)   :- closer(What, K), K < 2*n.

#maximize { 1@2, K : K = 1..2*n, not closer(bases, K) }.
#maximize { 1@1, K : K = 1..2*n, not closer(sites, K) }.

#show height/2.
#show base/1.
#show well/1.

%% Metrics

metric_count(water, C) :- height(C, 0).
metric_count(cliffs, (C, D)) :- cliff(C, D).

%% Picture

look(0, water, blue, "~~").  look(1, lowland, lime, ".").  look(2, plain, green, ":").
look(3, hill, brown, "n").   look(4, peak, silver, "^^").
side(north, 0, -1).  side(south, 0, 1).  side(west, -1, 0).  side(east, 1, 0).

tile_grid(n, n).
tile_color(X, Y, Color) :- height((X, Y), H), look(H, _, Color, _).
tile_wall(X, Y, S, black) :- cliff((X, Y), (U, V)), side(S, U-X, V-Y).
tile_char(X, Y, "B")   :- base((X, Y)).
tile_mark(X, Y, red)   :- base((X, Y)).
tile_char(X, Y, "o")   :- well((X, Y)).
tile_mark(X, Y, yellow) :- well((X, Y)).

legend(Color, Name, Plain) :- look(_, Name, Color, Plain).
legend(black, cliff).  legend(red, base).  legend(yellow, "oil well").
