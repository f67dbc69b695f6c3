{ p(1..3) }. s(S) :- S = #sum { X : p(X); -2,a : not p(1) }.
:- #min { X : p(X) } > 2. a :- #count { X : p(X); 0 : a } != 1.
2 <= #sum+ { X : q(X) : p(X) }. m(M) :- M = #max { X : q(X) }.
