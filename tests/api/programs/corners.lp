% What platforms tend to disagree on: wide numbers, the sign of a char, rounding of division.
% It also reaches the parts of the solver that the generators leave out.
#const n = 5.
item(1..n).
word("é"; "z"; "A"; "日本").
first(W) :- W = #min { X : word(X) }.
number(-7/2; -7\2; 2147483647; -2147483647 - 1; 2**30; ~5; |-3|; -8 & 255).

in(I) ; out(I) :- item(I).
in(I) :- out(I), in(I+1).
out(I) :- in(I), out(I+1).
{ link(I, J) : J = 0..n, J != I } = 1 :- in(I).
{ spare(1..n) }.
#edge (I, J) : link(I, J).
:- not 2 #sum { I : in(I); -1, I : spare(I) }.
#heuristic spare(I) : item(I). [I, true]
#maximize { 1000000000@2, I : spare(I) }.
#minimize { |I - 2*J|@1, I : link(I, J) }.
