% A melody in C major, after ANTON as Smith and Mateas (2011) describe it. One set of style rules
% serves two modes: compose allows no fault, and diagnose lists the faults of a given melody.
% Facts given(Beat, Pitch) supply the notes to diagnose, or notes to compose around.

#const mode = compose.  % or diagnose
#const beats = 16.      % when composing

% pitch(Step of the scale, Name, Semitones above middle C)
pitch(-1, b3, -1).  pitch(0, c4, 0).  pitch(1, d4, 2).   pitch(2, e4, 4).   pitch(3, f4, 5).
pitch(4, g4, 7).    pitch(5, a4, 9).  pitch(6, b4, 11).  pitch(7, c5, 12).  pitch(8, d5, 14).
pitch(9, e5, 16).

#defined given/2.

:- mode != compose, mode != diagnose.

beat(1..beats) :- mode = compose.
beat(T)        :- mode = diagnose, given(T, _).
last(T) :- beat(T), not beat(T+1).

note(T, Name) :- given(T, Name).
{ note(T, Name) : pitch(_, Name, _) } = 1 :- beat(T), not given(T, _).
degree(T, D) :- note(T, Name), pitch(D, Name, _).

% motion(T, M): beat T is M steps of the scale above the beat before.
motion(T, E-D) :- degree(T-1, D), degree(T, E).
leap(T) :- motion(T, M), |M| > 1.

%% The style

fault(T, "not a pitch of the scale") :- given(T, Name), not pitch(_, Name, _).
fault(1, "does not start on the tonic") :- degree(1, D), D \ 7 != 0.
fault(T, "does not end on the tonic")   :- last(T), degree(T, D), D \ 7 != 0.
fault(T, "ends with a leap")            :- last(T), leap(T).
fault(T, "repeats a note")              :- motion(T, 0).
fault(T, "third leap in a row")         :- leap(T-2), leap(T-1), leap(T).

consonant((0..5; 7; 8; 12)).
fault(T, "dissonant leap") :- note(T-1, A), note(T, B), pitch(_, A, P), pitch(_, B, Q),
                              not consonant(|P-Q|).

% After a fourth or more, the melody steps back the other way.
fault(T, "leap is not resolved") :- motion(T-1, M), |M| > 2, beat(T), not motion(T, -M / |M|).

fault(T, "repeats a pair of notes") :- degree(T-3, D), degree(T-1, D), motion(T-2, M), motion(T, M).

reaches(D)   :- degree(_, D).
reaches(D-1) :- reaches(D), pitch(D-1, _, _).
climax(T) :- degree(T, D), not reaches(D+1).
fault(T, "second climax") :- climax(U), climax(T), U < T.

:- mode = compose, fault(_, _).

% Matters of taste, which a diagnosis does not hold against a melody.
:- mode = compose, not beats / 5 { leap(T) } beats / 3.
:- mode = compose, climax(T), 3 * T <= beats.
:- mode = compose, climax(T), last(T).
:- mode = compose, pitch(D, _, _), #count { T : degree(T, D) } > beats / 8 + 2.

#show note/2.
#show fault/2.

%% Metrics

metric_count(leaps, T) :- leap(T).
metric(climax_beat, T) :- climax(T), mode = compose.

%% Picture: a piano roll

tile_grid(T + 1, 11) :- last(T).
tile_char(0, 9-D, Name) :- pitch(D, Name, _).
tile_color(T, 9-D, silver) :- beat(T), D = (0; 7), not degree(T, D).
tile_color(T, 9-D, blue)   :- degree(T, D), not fault(T, _).
tile_color(T, 9-D, red)    :- degree(T, D), fault(T, _).
caption(T, ("beat", T, ":", Reason)) :- fault(T, Reason).

legend(silver, tonic, "--").  legend(blue, note, "[]").
legend(red, fault, "!!") :- mode = diagnose.
