concatena([], L, L).
concatena([H|T], L, [H|R]) :- concatena(T, L, R).

suma([], 0).
suma([H|T], S) :- suma(T, R), S is H + R.

maximo(X, Y, X) :- X >= Y, !.
maximo(_, Y, Y).
