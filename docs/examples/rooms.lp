door(a,b). door(b,c). door(c,b). door(c,d).
{ open(X,Y) } :- door(X,Y).
reach(a).
reach(Y) :- reach(X), open(X,Y).
:- open(X,Y), not reach(X).
loop :- open(b,c), open(c,b).
exit :- reach(d).
:- not loop, not exit.
:- loop, exit.
#show open/2.
