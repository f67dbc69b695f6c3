% A Portal test chamber with a solution plan (Antonova, 2015). Walking on the level is free; a
% step of the plan is a jump down or a trip through a portal. No shorter plan does the tasks.

#include "simple.lp".

#const steps = 2*buttons + 3.

%% The plan

{ plan(T, jump); plan(T, portal) } = 1 :- T = 1..steps.
{ land(T, V) : voxel(V) } = 1 :- T = 1..steps.
:- land(_, V), not floor(V).

% area(T, V): after step T, the player can walk to V.
area(0, V) :- at(entrance, V).
area(T, V) :- land(T, V).
area(T, W) :- area(T, V), beside(V, _, W), floor(W).

% falls(T, V): step T can take the player through V.
falls(T, W) :- plan(T, jump), area(T-1, V), beside(V, _, W), air(W), not floor(W).
falls(T, V) :- plan(T, portal), white(V).
falls(T, W) :- falls(T, V), above(V, W), air(W).
:- land(T, V), not falls(T, V).

has_panel(T) :- area(T, V), white(V).
:- plan(T, portal), not has_panel(T-1).

% Each object is used at the first chance after the one before it.
can_use(T, Object) :- area(T, V), at(Object, V).
done(0, 0).
done(K, T+1) :- done(K, T), T < steps.
done(K+1, T) :- done(K, T), task(K+1, Object), can_use(T, Object).
use(T, Object) :- task(K, Object), done(K, T), not done(K, T-1).
:- not use(steps, exit).

%% No shorter plan

% could(K, T, V): with tasks up to K done and T steps or fewer taken, the player could be in V.
could(0, 0, V)   :- at(entrance, V).
could(K+1, T, V) :- could(K, T, V), task(K+1, Object), at(Object, V), Object != exit.
could(K, T, W)   :- could(K, T, V), floor(V), beside(V, _, W), floor(W).
could(K, T, W)   :- could(K, T, V), above(V, W), air(W).
could(K, T+1, W) :- could(K, T, V), floor(V), beside(V, _, W), air(W), T < steps-1.
could(K, T+1, V) :- could_shoot(K, T), white(V), T < steps-1.
could_shoot(K, T) :- could(K, T, V), floor(V), white(V).
:- could(2*buttons, _, V), at(exit, V).

#show plan/2.
#show land/2.
#show use/2.

%% Metrics and picture

metric_count(portal_trips, T) :- plan(T, portal).

tile_char(("storey", Z), X, Y, T) :- land(T, (X, Y, Z)), not at(_, (X, Y, Z)).
caption((T, 0), (T, ".", How, "to storey", Z)) :- plan(T, How), land(T, (_, _, Z)).
caption((T, 1), ("    take cube", I)) :- use(T, cube(I)).
caption((T, 1), ("    put it on button", I)) :- use(T, button(I)).
caption((T, 1), "    leave") :- use(T, exit).
