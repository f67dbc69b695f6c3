% Stage one of the pipeline in Smith (2020), section 5.2.2: what happens to the player, in order.
% layout.lp turns the result into a map.

#const events = 14.  % between the start and the end
#const keys = 2.

challenge((combat; puzzle; traversal)).

event(0, start).
event(events + 1, end).
{ event(T, Kind) : challenge(Kind); event(T, get_key); event(T, use_key) } = 1 :- T = 1..events.

:- Kind = (get_key; use_key), not keys { event(T, Kind) } keys.
:- challenge(Kind), not event(_, Kind).
:- event(T, Kind), event(T+1, Kind), event(T+2, Kind).

% A key is found before it is used, and a challenge comes before each of the two.
:- event(T, use_key),
   #sum { 1, U : event(U, get_key), U < T; -1, U : event(U, use_key), U <= T } < 0.
:- event(T, (get_key; use_key)), event(T-1, Kind), not challenge(Kind).

% The challenge before the first lock echoes one from before its key, so a map can loop back.
after(T, Kind) :- event(U, Kind), Kind = (get_key; use_key), T = U+1..events.
echo :- event(T+1, use_key), not after(T, use_key), event(T, Kind),
        U = (T-4; T-6), event(U, Kind), not after(U, get_key).
:- keys > 0, not echo.

#show event/2.

%% Picture

caption(T, (T, Kind)) :- event(T, Kind).
