% Una familia inventada.
progenitor(rosa, ines).
progenitor(rosa, pablo).
progenitor(ines, hugo).

abuela(X, Z) :- progenitor(X, Y), progenitor(Y, Z).
hermanos(X, Y) :- progenitor(P, X), progenitor(P, Y), X \= Y.
sin_hijos(X) :- progenitor(_, X), \+ progenitor(X, _).

% Con la recursión a la izquierda, Prolog no termina.
asciende(X, Z) :- asciende(X, Y), progenitor(Y, Z).
asciende(X, Y) :- progenitor(X, Y).
