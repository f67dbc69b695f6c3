% Two waves fixed by hand, to load beside waves.lp.

given(5, troll, 1).
given(15, rat, 20).
