d(1..3). { t(I) : d(I) }. :- 5 [ t(I) : d(I) = I, not t(_) = -1 : d(_) ].
m(M) :- M = #min [ t(X) = X ]. e :- #even { t(X) }. 1 #avg [ a = 1, b = 2 ] 2.
n(N #mod 2) :- N := #count { t(X) }, #abs(N) == N.
