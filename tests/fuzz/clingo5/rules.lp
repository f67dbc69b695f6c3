p(1..3). 1 { q(X) : p(X) } 2. -r(X) :- p(X), not q(X).
all :- q(X) : p(X), X < 3; not not q(1). a; b :- all. a :- b. b :- a.
