#const n = 2. d(1..n). #domain d(X). { a(X) }. -b(X) :- not a(X).
#hide d/1. #hide a(1). #show -b(Y) : d(Y). #compute { a(1) }. #external e(Y) : d(Y).
#minimize [ a(X) = X @ 2 ]. #maximize { not a(2) }.
