% The library of aur: the predicates that a program may call without defining them.
%
% A program's own definition wins over these, and they go on using each other even then.
% A name that ends in _ is a helper, which a program cannot call. Two are built in: must_be_/2 stops with an error
% unless its second argument is of that type, and not_covered_/1 always does.

% -----------------------------------------------------------------------------
% Control

once(Goal) :- Goal, !.

ignore(Goal) :- Goal, !.
ignore(_).

% There is no solution of Condition for which Action fails.
forall(Condition, Action) :- \+ (Condition, \+ Action).

repeat.
repeat :- repeat.

% SWI-Prolog waits until it can tell. Here it must be able to tell already.
dif(X, Y) :- X \= Y, !.
dif(X, Y) :- X \== Y, not_covered_(dif(X, Y)).

% Specific is an instance of General: they unify without touching Specific.
subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before),
            unify_with_occurs_check(General, Specific),
            term_variables(Before, After),
            Before == After ).

% -----------------------------------------------------------------------------
% Lists

member(X, [X|_]).
member(X, [_|T]) :- member(X, T).

memberchk(X, List) :- member(X, List), !.

append([], L, L).
append([H|T], L, [H|R]) :- append(T, L, R).

% The lists of a list, one after another.
append(Lists, All) :- must_be_(list, Lists), append_(Lists, All).

append_([], []).
append_([L|Ls], All) :- append(L, Rest, All), append_(Ls, Rest).

prefix(Start, List) :- append(Start, _, List).

length(List, N) :- must_be_(open_list, List), length_(List, N).

length_(List, N) :- var(N), !, count_(List, 0, N).
length_(List, N) :- must_be_(integer, N), sized_(List, N).

count_([], N, N).
count_([_|T], SoFar, N) :- Next is SoFar + 1, count_(T, Next, N).

sized_(List, N) :- var(List), !, must_be_(natural, N), blanks_(N, List).
sized_([], 0).
sized_([_|T], N) :- N > 0, M is N - 1, sized_(T, M).

blanks_(0, []) :- !.
blanks_(N, [_|T]) :- M is N - 1, blanks_(M, T).

same_length([], []).
same_length([_|T], [_|U]) :- same_length(T, U).

% The last argument counts off the result, so that it also ends when only the result is known.
reverse(List, Reversed) :- reverse_(List, [], Reversed, Reversed).

reverse_([], Reversed, Reversed, []).
reverse_([H|T], SoFar, Reversed, [_|Left]) :- reverse_(T, [H|SoFar], Reversed, Left).

last([X], X).
last([_|T], X) :- last(T, X).

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|T]) :- nextto(X, Y, T).

select(X, [X|T], T).
select(X, [H|T], [H|R]) :- select(X, T, R).

% The same list, with Y in the place of one X.
select(X, [X|T], Y, [Y|T]).
select(X, [H|T], Y, [H|R]) :- select(X, T, Y, R).

selectchk(X, List, Rest) :- select(X, List, Others), !, Rest = Others.

delete([], _, []).
delete([H|T], X, R) :- H \= X, !, R = [H|Others], delete(T, X, Others).
delete([_|T], X, R) :- delete(T, X, R).

permutation(List, Permuted) :-
    must_be_(open_list, List), must_be_(open_list, Permuted),
    same_length(List, Permuted), permutation_(List, Permuted).

permutation_([], []).
permutation_(List, [X|T]) :- select(X, List, Rest), permutation_(Rest, T).

% nth0 counts from 0, and nth1 from 1. With four arguments, the last is the list without that element.
nth0(N, List, X) :- nth_(0, N, List, X, _).
nth0(N, List, X, Rest) :- nth_(0, N, List, X, Rest).

nth1(N, List, X) :- nth_(1, N, List, X, _).
nth1(N, List, X, Rest) :- nth_(1, N, List, X, Rest).

nth_(First, N, List, X, Rest) :- var(N), !, each_place_(List, First, N, X, Rest).
nth_(First, N, List, X, Rest) :- must_be_(integer, N), Skip is N - First, at_place_(Skip, List, X, Rest).

each_place_([X|T], N, N, X, T).
each_place_([H|T], Here, N, X, [H|R]) :- Next is Here + 1, each_place_(T, Next, N, X, R).

at_place_(0, [X|T], X, T).
at_place_(Skip, [H|T], X, [H|R]) :- Skip > 0, Left is Skip - 1, at_place_(Left, T, X, R).

flatten(List, Flat) :- flatten_(List, Items, []), Flat = Items.

flatten_(X, [X|Rest], Rest) :- var(X), !.
flatten_([], Rest, Rest) :- !.
flatten_([H|T], Items, Rest) :- !, flatten_(H, Items, Middle), flatten_(T, Middle, Rest).
flatten_(X, [X|Rest], Rest).

% -----------------------------------------------------------------------------
% Lists as sets

list_to_set(List, Set) :- must_be_(list, List), first_ones_(List, Items), Set = Items.

first_ones_([], []).
first_ones_([H|T], [H|R]) :- without_(T, H, Others), first_ones_(Others, R).

without_([], _, []).
without_([H|T], X, R) :- H == X, !, without_(T, X, R).
without_([H|T], X, [H|R]) :- without_(T, X, R).

is_set(List) :- is_list(List), sort(List, Sorted), same_length(List, Sorted).

subset([], _) :- !.
subset([H|T], Set) :- memberchk(H, Set), subset(T, Set).

subtract([], _, R) :- !, R = [].
subtract([H|T], Set, R) :- memberchk(H, Set), !, subtract(T, Set, R).
subtract([H|T], Set, [H|R]) :- subtract(T, Set, R).

intersection([], _, R) :- !, R = [].
intersection([H|T], Set, R) :- memberchk(H, Set), !, R = [H|Others], intersection(T, Set, Others).
intersection([_|T], Set, R) :- intersection(T, Set, R).

union([], Set, R) :- !, R = Set.
union([H|T], Set, R) :- memberchk(H, Set), !, union(T, Set, R).
union([H|T], Set, [H|R]) :- union(T, Set, R).

% -----------------------------------------------------------------------------
% Numbers

between(Low, High, X) :- must_be_(integer, Low), between_(Low, High, X).

between_(Low, High, X) :- ( High == inf ; High == infinite ), !, from_(Low, X).
between_(Low, High, X) :- must_be_(integer, High), var(X), !, up_to_(Low, High, X).
between_(Low, High, X) :- must_be_(integer, X), Low =< X, X =< High.

up_to_(Low, High, Low) :- Low =< High.
up_to_(Low, High, X) :- Low < High, Next is Low + 1, up_to_(Next, High, X).

from_(Low, X) :- nonvar(X), !, must_be_(integer, X), Low =< X.
from_(Low, Low).
from_(Low, X) :- Next is Low + 1, from_(Next, X).

numlist(Low, High, List) :- must_be_(integer, High), findall(X, between(Low, High, X), List), List \== [].

succ(X, Y) :- var(X), !, must_be_(natural, Y), Y > 0, X is Y - 1.
succ(X, Y) :- must_be_(natural, X), ( var(Y) ; must_be_(natural, Y) ), !, Y is X + 1.

plus(X, Y, Z) :- var(X), !, must_be_(integer, Y), must_be_(integer, Z), X is Z - Y.
plus(X, Y, Z) :- var(Y), !, plus(Y, X, Z).
plus(X, Y, Z) :- must_be_(integer, X), must_be_(integer, Y), Z is X + Y.

abs(X, Y) :- Y is abs(X).

sum_list(List, Sum) :- add_up_(List, 0, Sum).

sumlist(List, Sum) :- sum_list(List, Sum).

add_up_([], Sum, Sum).
add_up_([H|T], SoFar, Sum) :- Next is SoFar + H, add_up_(T, Next, Sum).

max_list([H|T], Max) :- greatest_(T, H, Max).

greatest_([], Max, Max).
greatest_([H|T], SoFar, Max) :- Next is max(SoFar, H), greatest_(T, Next, Max).

min_list([H|T], Min) :- least_(T, H, Min).

least_([], Min, Min).
least_([H|T], SoFar, Min) :- Next is min(SoFar, H), least_(T, Next, Min).

% -----------------------------------------------------------------------------
% Order and pairs

max_member(Max, List) :- sort(0, @>=, List, [Max|_]).

min_member(Min, List) :- msort(List, [Min|_]).

% Order(Sign, X, Y) gives <, > or =. Of two elements that are =, the later is left out.
predsort(Order, List, Sorted) :- must_be_(list, List), insert_all_(List, Order, [], Items), !, Sorted = Items.

insert_all_([], _, Sorted, Sorted).
insert_all_([H|T], Order, SoFar, Sorted) :- insert_(SoFar, H, Order, Next), insert_all_(T, Order, Next, Sorted).

insert_([], X, _, [X]).
insert_([H|T], X, Order, R) :- call(Order, Sign, H, X), put_(Sign, X, [H|T], Order, R).

put_(<, X, [H|T], Order, [H|R]) :- insert_(T, X, Order, R).
put_(>, X, List, _, [X|List]).
put_(=, _, List, _, List).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Keys], [V|Values]) :- pairs_keys_values(Pairs, Keys, Values).

pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).

pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

% -----------------------------------------------------------------------------
% A goal for each element

maplist(_, []).
maplist(Goal, [X|Xs]) :- call(Goal, X), maplist(Goal, Xs).

maplist(_, [], []).
maplist(Goal, [X|Xs], [Y|Ys]) :- call(Goal, X, Y), maplist(Goal, Xs, Ys).

maplist(_, [], [], []).
maplist(Goal, [X|Xs], [Y|Ys], [Z|Zs]) :- call(Goal, X, Y, Z), maplist(Goal, Xs, Ys, Zs).

maplist(_, [], [], [], []).
maplist(Goal, [W|Ws], [X|Xs], [Y|Ys], [Z|Zs]) :- call(Goal, W, X, Y, Z), maplist(Goal, Ws, Xs, Ys, Zs).

foldl(_, [], Value, Value).
foldl(Goal, [X|Xs], SoFar, Value) :- call(Goal, X, SoFar, Next), foldl(Goal, Xs, Next, Value).

foldl(_, [], [], Value, Value).
foldl(Goal, [X|Xs], [Y|Ys], SoFar, Value) :- call(Goal, X, Y, SoFar, Next), foldl(Goal, Xs, Ys, Next, Value).

include(Goal, List, Included) :- partition(Goal, List, Included, _).

exclude(Goal, List, Excluded) :- partition(Goal, List, _, Excluded).

partition(_, [], [], []).
partition(Goal, [H|T], Yes, No) :-
    ( call(Goal, H) -> Yes = [H|MoreYes], No = MoreNo ; Yes = MoreYes, No = [H|MoreNo] ),
    partition(Goal, T, MoreYes, MoreNo).

% -----------------------------------------------------------------------------
% All the solutions. findall/3 is built in.

findall(Template, Goal, List, Tail) :- findall(Template, Goal, Found), append(Found, Tail, List).

% One answer for each value of the free variables: those of Goal that are not in Template or before a ^.
bagof(Template, Goal, Bag) :-
    quantified_(Goal, Plain, Quantified),
    term_variables(Template-Quantified, Taken),
    term_variables(Taken-Plain, All),
    append(Taken, Free, All),
    findall(Free-Template, Plain, Pairs),
    same_variables_(Pairs, _),
    keysort(Pairs, Sorted),
    group_(Sorted, Free, Bag).

quantified_(Goal, Plain, [X|Xs]) :- nonvar(Goal), Goal = X^Inner, !, quantified_(Inner, Plain, Xs).
quantified_(Goal, Goal, []).

% Keys that differ only in their variables become equal.
same_variables_([], _).
same_variables_([Key-_|Pairs], Shared) :-
    term_variables(Key, Own),
    append(Own, _, Shared),
    same_variables_(Pairs, Shared).

group_([Key-Value|Pairs], Free, Bag) :-
    same_key_(Pairs, Key, Values, Others),
    ( Free = Key, Bag = [Value|Values] ; group_(Others, Free, Bag) ).

same_key_([K-V|Pairs], Key, [V|Values], Others) :- K == Key, !, same_key_(Pairs, Key, Values, Others).
same_key_(Others, _, [], Others).

setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).

aggregate_all(What, Goal, Result) :- functor(What, _, _), aggregate_(What, Goal, Result).

aggregate_(count, Goal, N) :- !, findall(x, Goal, List), length(List, Count), N = Count.
aggregate_(sum(X), Goal, Sum) :- !, findall(X, Goal, List), sum_list(List, Sum).
aggregate_(max(X), Goal, Max) :- !, findall(X, Goal, [H|T]), greatest_([H|T], H, Max).
aggregate_(min(X), Goal, Min) :- !, findall(X, Goal, [H|T]), least_([H|T], H, Min).
aggregate_(bag(X), Goal, Bag) :- !, findall(X, Goal, Bag).
aggregate_(set(X), Goal, Set) :- !, findall(X, Goal, Bag), sort(Bag, Set).
aggregate_(What, Goal, Result) :- not_covered_(aggregate_all(What, Goal, Result)).
