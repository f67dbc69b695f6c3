d(1..2). p(a;b,c). s(0,1 ;; 1,0). q(X,Y) :- d(X;Y), X != Y.
1 { c(X,Y) : d(X) : d(Y), none } 1. a(1..2) | b :- not c(X,X) : d(X).
