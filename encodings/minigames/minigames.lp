% Rule sets for arcade mini-games, after Variations Forever as Smith and Mateas (2011) describe
% it. Coloured agents move about and collide; the rules must give the player a way to win, and a
% way to lose.

#const agents = 4.    % 3 to 6
#const indirect = 1.  % 1: the player cannot win by touch, and has to push something else

palette(1, green).   palette(2, red).     palette(3, blue).
palette(4, yellow).  palette(5, purple).  palette(6, orange).
agent(A) :- palette(I, A), I <= agents.

steered((asteroids; pacman; rogue)).
automatic((still; drift; chase)).

{ player(A) : agent(A) } = 1.
{ moves(A, Model) : steered(Model) } = 1   :- player(A).
{ moves(A, Model) : automatic(Model) } = 1 :- agent(A), not player(A).
{ space(walled); space(wrapping) } = 1.
{ goal(kill_all(A)) : agent(A); goal(herd(A)) : agent(A) } = 1.

% collide(A, B, Effect): what A does to B when they touch. Only one of the two acts.
{ collide(A, B, kill); collide(A, B, push) } 1 :- agent(A), agent(B), A != B.
acts(A, B) :- collide(A, B, _).
:- acts(A, B), acts(B, A).
:- #count { A, B : acts(A, B) } > agents + 1.
:- agent(A), not acts(A, _), not acts(_, A).

% The player controls what it can push, and whatever that can push in turn.
controls(A) :- player(A).
controls(B) :- controls(A), collide(A, B, push).

target(A) :- goal(kill_all(A)).
target(A) :- goal(herd(A)).
:- target(A), player(A).

winnable :- goal(kill_all(B)), controls(A), collide(A, B, kill).
winnable :- goal(herd(B)), controls(B).
:- not winnable.

% Nothing that moves by itself wins the game for the player, or spoils it.
:- target(B), collide(A, B, kill), not player(A), not moves(A, still).
:- goal(herd(B)), collide(_, B, kill).

:- indirect = 1, player(A), target(B), acts(A, B).

danger :- player(B), collide(A, B, kill), not moves(A, still).
:- not danger.

#show player/1.
#show moves/2.
#show space/1.
#show goal/1.
#show collide/3.

%% Metrics

metric_count(collision_rules, (A, B)) :- acts(A, B).
metric_count(controlled, A) :- controls(A).

%% Picture

verb(kill, kills).  verb(push, pushes).
graph_node(A, (A, ":", you, ",", Model)) :- moves(A, Model), player(A).
graph_node(A, (A, ":", Model))           :- moves(A, Model), not player(A).
graph_color(A, A) :- agent(A).
graph_edge(A, B, Verb) :- collide(A, B, Effect), verb(Effect, Verb).

caption(1, ("Kill every", A, "agent.")) :- goal(kill_all(A)).
caption(1, ("Herd the", A, "agents home.")) :- goal(herd(A)).
caption(2, "The arena has walls.") :- space(walled).
caption(2, "The arena wraps around.") :- space(wrapping).
