% A lock-and-key dungeon in the style of Zelda, as a tree of rooms (Smith, 2020, chapter 5),
% with the four metrics of chapter 6.

#const min_challenges = 2.  % of each kind: combat, puzzle and traversal
#const max_challenges = 5.
#const max_rooms = 24.
#const max_small_keys = 3.
#const max_optional = 6.    % rooms that a player can skip

%% The rooms

% stock(Kind, Fewest, Most)
stock((combat; puzzle; traversal), min_challenges, max_challenges).
stock(small_lock, 1, max_small_keys).
stock(item_lock, 2, 3).
stock(reward, 2, 4).
stock((start; item; boss_key; boss_lock; boss), 1, 1).

room((Kind, 1..Fewest)) :- stock(Kind, Fewest, _).
{ room((Kind, I+1)) }   :- room((Kind, I)), stock(Kind, Fewest, Most), Fewest <= I, I < Most.
room((small_key, I))    :- room((small_lock, I)).
:- #count { R : room(R) } > max_rooms.

opens((small_key, I), (small_lock, I)) :- room((small_lock, I)).
opens((item, 1), (item_lock, I))       :- room((item_lock, I)).
opens((boss_key, 1), (boss_lock, 1)).

key(K)  :- opens(K, _).
lock(L) :- opens(_, L).
prize(R) :- key(R).
prize((Kind, I)) :- room((Kind, I)), Kind = (reward; boss).
final((Kind, I)) :- room((Kind, I)), Kind = (reward; boss; boss_key).

%% The tree

{ door(From, R) : room(From), From != R, not final(From) } = 1 :-
    room(R), R != (start, 1), R != (boss, 1).
door((boss_lock, 1), (boss, 1)).

:- door((boss_lock, 1), R), R != (boss, 1).
:- room(R), 4 { door(R, Next) }.
:- room(R), not door(R, _), not prize(R).  % every dead end pays
:- door(A, B), lock(A), lock(B).
:- door(A, B), prize(A), prize(B).
:- door(K, L), opens(K, L).
:- door((start, 1), R), prize(R).
:- door((Kind, _), (Kind, _)).

% Every room can be entered: no key lies behind its own lock.
entered((start, 1)).
entered(R) :- door(From, R), entered(From), not lock(R).
entered(R) :- door(From, R), entered(From), opens(K, R), entered(K).
:- room(R), not entered(R).

% The critical rooms are those that the boss cannot be reached without.
critical((boss, 1)).
critical(From) :- door(From, R), critical(R).
critical(K)    :- opens(K, L), critical(L).
optional(R)    :- room(R), not critical(R).
:- #count { R : optional(R) } > max_optional.
:- key(K), optional(K).

#show door/2.
#show opens/2.

%% Metrics

direct((boss, 1)).
direct(From) :- door(From, R), direct(R).
unsafe((Kind, I)) :- room((Kind, I)), Kind = (combat; boss).
exits(R, N) :- room(R), N = 1..3, N { door(R, Next) }.  % N or more

rooms(N) :- N = #count { R : room(R) }.
metric(mission_linearity, D, N) :- rooms(N), D = #count { R : direct(R) }.
metric(leniency, N-U, N)        :- rooms(N), U = #count { R : unsafe(R) }.
metric(path_redundancy, O, N)   :- rooms(N), O = 0..max_optional, O = #count { R : optional(R) }.

% A room with one exit scores 2 out of 2, with two exits 1, and with three 0.
with_exits(N) :- N = #count { R : exits(R, 1) }.
forks(F)      :- F = #count { R, N : exits(R, N), N > 1 }.
metric(map_linearity, 2*N - F, 2*N) :- with_exits(N), forks(F).

%% Picture

look(start, "start", green).         look(boss, "BOSS", red).
look(combat, "fight", pink).         look(puzzle, "puzzle", white).
look(traversal, "climb", white).     look(reward, "chest", lime).
look(small_key, "key", yellow).      look(small_lock, "lock", yellow).
look(item, "item", cyan).            look(item_lock, "gap", cyan).
look(boss_key, "big key", orange).   look(boss_lock, "big lock", orange).
numbered((small_key; small_lock)).

graph_node((Kind, I), Label)      :- room((Kind, I)), look(Kind, Label, _), not numbered(Kind).
graph_node((Kind, I), (Label, I)) :- room((Kind, I)), look(Kind, Label, _), numbered(Kind).
graph_color((Kind, I), Color)     :- room((Kind, I)), look(Kind, _, Color).
graph_edge(From, R) :- door(From, R).
graph_hint(K, L)    :- opens(K, L).
