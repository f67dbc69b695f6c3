% A progression of combat waves (Smith, 2020, chapter 4). A wave is a few groups of enemies, and
% its threat is the sum of theirs. Bosses and palate cleansers break up the rise.
% Facts given(Wave, Enemy, Count) fix a wave by hand, and exempt it from every rule.

#const waves = 30.
#const curve = cap.       % cap: stay under a rising line; window: stay near the previous wave
#const first_threat = 150.
#const last_threat = 600.
#const rise = 40.         % the window: how far the threat may go up from wave to wave,
#const fall = 10.         % and how far down
#const max_enemies = 12.
#const max_groups = 3.
#const boss_every = 10.
#const calm_before = 3.   % a palate cleanser comes so many waves before each boss

% enemy(Kind, Threat of one, Share of the progression that passes before it appears, in percent)
enemy(rat, 15, 0).      enemy(bandit, 35, 0).  enemy(archer, 45, 10).
enemy(wolf, 55, 20).    enemy(knight, 90, 35). enemy(warlock, 130, 50).
enemy(troll, 200, 65).

group_size(rat, (4; 6; 8)).  group_size(bandit, 2..5).  group_size(archer, 2..4).
group_size(wolf, (2; 4)).    group_size(knight, 1..3).  group_size(warlock, 1..2).
group_size(troll, 1).

never_together(rat, wolf).  never_together(warlock, troll).

#defined given/3.

:- curve != cap, curve != window.

%% The kinds of wave

wave(1..waves).
cap(W, first_threat + (last_threat - first_threat) * W / waves) :- wave(W).

fixed(W)    :- given(W, _, _).
boss(W)     :- wave(W), W \ boss_every = 0, not fixed(W).
cleanser(W) :- wave(W), boss(W + calm_before), not boss(W), not fixed(W).
ordinary(W) :- wave(W), not boss(W), not cleanser(W), not fixed(W).
free(W)     :- wave(W), not boss(W), not fixed(W).

%% Who turns up

{ spawn(W, Kind, Count) : group_size(Kind, Count) } 1 :-
    free(W), enemy(Kind, _, Debut), 100 * W > Debut * waves.
spawn(W, Kind, Count) :- given(W, Kind, Count).
spawn(W, boss, 1)     :- boss(W).

threat(W, Kind, Count * Each) :- spawn(W, Kind, Count), enemy(Kind, Each, _).
threat(W, boss, Cap * 5 / 4)  :- spawn(W, boss, _), cap(W, Cap).
present(W, Kind) :- spawn(W, Kind, _).

:- free(W), not 1 { present(W, Kind) } max_groups.
:- free(W), #sum { Count, Kind : spawn(W, Kind, Count) } > max_enemies.
:- free(W), never_together(A, B), present(W, A), present(W, B).

% No wave repeats the one before it.
fresh(W) :- spawn(W, Kind, Count), not spawn(W-1, Kind, Count).
:- ordinary(W), not fresh(W).

%% The curve

% A palate cleanser is one kind of enemy, with at most half the threat of an ordinary wave.
:- cleanser(W), 2 { present(W, Kind) }.
:- cleanser(W), threat(W, _, T), cap(W, Cap), 2 * T > Cap.

:- curve = cap, ordinary(W), cap(W, Cap), not Cap * 2 / 3 #sum { T, K : threat(W, K, T) } Cap.

% before(W, V): V is the last ordinary wave before W.
before(W+1, W) :- ordinary(W).
before(W+1, V) :- before(W, V), wave(W), not ordinary(W).

:- curve = window, ordinary(W), not before(W, _),
   not first_threat - fall #sum { T, K : threat(W, K, T) } first_threat + rise.
:- curve = window, ordinary(W), before(W, V),
   not -fall #sum { T, K : threat(W, K, T); -T, K : threat(V, K, T) } rise.

#show spawn/3.

%% Metrics

metric_count(groups, (W, Kind)) :- present(W, Kind).
metric_count(enemies, (W, Kind, 1..Count)) :- spawn(W, Kind, Count).

%% Picture

series_bar(Kind, W, T) :- threat(W, Kind, T).
series_line(limit, W, Cap) :- cap(W, Cap), curve = cap.
series_color(rat, silver).   series_color(bandit, sand).  series_color(archer, green).
series_color(wolf, cyan).    series_color(knight, blue).  series_color(warlock, purple).
series_color(troll, orange). series_color(boss, red).     series_color(limit, black).
