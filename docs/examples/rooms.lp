door(a,b). door(b,c). door(c,b). door(a,c).
{ open(X,Y) } :- door(X,Y).
reach(a).
reach(Y) :- reach(X), open(X,Y).
dark(X) :- door(_,X), not reach(X).
shortcut :- open(a,c).
:- dark(c).
:- open(a,b), not shortcut, not open(c,b).
:- open(a,b), not shortcut, open(b,c), open(c,b).
#show open/2.
