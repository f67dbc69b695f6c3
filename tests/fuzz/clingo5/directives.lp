{ a; b }. #external e. [true]
#show a/0. #show (1,2) : b, e. #project a. #defined d/0.
#heuristic a : b. [1@2,true]
#edge (1,2) : a. #edge (2,1) : b.
:~ a. [1@2,x]
#maximize { 2 : b }. #include "a". #program step(t). p(t).
