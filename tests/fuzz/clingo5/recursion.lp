n(1..3). { e(X,Y) } :- n(X), n(Y), X < Y. r(1). r(Y) :- r(X), e(X,Y).
:- n(X), not r(X). t(X,Z) :- e(X,Y), e(Y,Z), n(W), r(W).
