% Short stories, after RoleModel as Smith and Mateas (2011) describe it. Characters act from their
% traits and their grudges. A role is not assigned: it is how the events make someone look.
% The author asks for roles with cast(Who, Role) and rules them out with never(Who, Role).

#const scenes = 6.

character((ada; bram; cleo; dov)).
trait((cruel; greedy; kind; brave)).
time(1..scenes).

#defined cast/2.
#defined never/2.

{ has(C, Trait) : trait(Trait) } = 1 :- character(C).
:- trait(Trait), 3 { has(C, Trait) }.

action((befriends; robs; wounds; heals; forgives; kills)).
harm((robs; wounds; kills)).

{ event(T, A, Act, B) : character(A), action(Act), character(B), A != B } = 1 :- time(T).
harms(T, A, B) :- event(T, A, Act, B), harm(Act).

%% The world: holds(T, Fact) is how things stand before scene T

begins(T, (friends(A, B); friends(B, A))) :- event(T, A, befriends, B).
begins(T, hurt(B))      :- event(T, _, wounds, B).
begins(T, dead(B))      :- event(T, _, kills, B).
begins(T, grudge(B, A)) :- harms(T, A, B).
begins(T, grudge(C, A)) :- harms(T, A, B), holds(T, friends(B, C)), C != A.

ends(T, (friends(A, B); friends(B, A))) :- harms(T, A, B).
ends(T, hurt(B))      :- event(T, _, heals, B).
ends(T, grudge(A, B)) :- event(T, A, forgives, B).

holds(T+1, Fact) :- begins(T, Fact).
holds(T+1, Fact) :- holds(T, Fact), time(T), not ends(T, Fact).

%% Nobody acts without a reason

may(T, A, befriends, B) :- time(T), character(A), character(B), not holds(T, friends(A, B)),
                           not holds(T, grudge(A, B)), not holds(T, grudge(B, A)).
may(T, A, robs, B)      :- time(T), has(A, greedy), character(B).
may(T, A, wounds, B)    :- time(T), has(A, cruel), character(B).
may(T, A, wounds, B)    :- holds(T, grudge(A, B)), not has(A, kind).
may(T, A, kills, B)     :- holds(T, grudge(A, B)), has(A, (cruel; brave)).
may(T, A, heals, B)     :- holds(T, hurt(B)), has(A, kind).
may(T, A, heals, B)     :- holds(T, hurt(B)), holds(T, friends(A, B)).
may(T, A, forgives, B)  :- holds(T, grudge(A, B)), has(A, kind).

:- event(T, A, Act, B), not may(T, A, Act, B).

involves(T, (A; B)) :- event(T, A, _, B).
:- involves(T, C), holds(T, dead(C)).

%% Roles

provoked(T) :- harms(T, A, B), holds(T, grudge(A, B)).
role(A, aggressor)  :- harms(T, A, _), not provoked(T).
role(B, victim)     :- harms(T, _, B), not role(B, aggressor).
role(A, traitor)    :- harms(T, A, B), holds(T, friends(A, B)).
role(A, avenger)    :- harms(T, A, B), provoked(T), role(B, aggressor).
role(A, healer)     :- event(_, A, heals, _).
role(A, peacemaker) :- event(_, A, forgives, _).

:- cast(C, Role), not role(C, Role).
:- never(C, Role), role(C, Role).

%% What makes it a story

:- not 1 { role(C, aggressor) } 1.
:- character(C), not involves(_, C).
:- character(A), action(Act), character(B), 2 { event(T, A, Act, B) }.
:- action(Act), 3 { event(T, A, Act, B) }.

% Each scene follows on from the one before, and the last one settles something.
linked(T) :- involves(T, C), involves(T-1, C).
:- time(T), T > 1, not linked(T).
:- not event(scenes, _, kills, _), not event(scenes, _, forgives, _).

#show has/2.
#show event/4.
#show role/2.

%% Metrics

metric_count(violence, T) :- harms(T, _, _).
metric_count(roles, (C, Role)) :- role(C, Role).

%% Picture

name(ada, "Ada").  name(bram, "Bram").  name(cleo, "Cleo").  name(dov, "Dov").

caption((1, T), (First, Act, Second, ".")) :-
    event(T, A, Act, B), name(A, First), name(B, Second).
caption((2, 0), "").
caption((3, C, Role), (Name, "the", Trait, ":", Role)) :- role(C, Role), name(C, Name), has(C, Trait).
