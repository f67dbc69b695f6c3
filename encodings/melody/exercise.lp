% A student's melody with four faults, to load beside melody.lp with -c mode=diagnose.

given(1, c4).  given(2, d4).  given(3, f4).  given(4, b4).   given(5, a4).   given(6, a4).
given(7, g4).  given(8, c5).  given(9, d5).  given(10, b4).  given(11, g4).  given(12, f4).
given(13, e4). given(14, c4).
