"""What each command does, with an example, and the help of the command line."""

MESSAGES = {
    "group_textbook": "The texts",
    "group_tutor": "Practice",
    "group_views": "Views",
    "group_operations": "Operations",
    "group_settings": "Settings",
    "group_session": "Session",
    "more": "help(compose). explains a command, and help(commands). lists them all.",
    "for_example": "For example:",
    "exercises": "Lists the examples and exercises of the five texts, or of one.",
    "exercises_example": "exercises.",
    "example": "Solves an example from the texts.",
    "example_example": "example(1.4).",
    "exercise": "Solves an exercise from the texts: all its parts, or just one.",
    "exercise_example": "exercise(1.6, 3).",
    "practice": "You give each step and aur checks it. Without an argument it picks an exercise from your mistakes; "
    "it also takes a level, a topic or an exercise: practice(rules, medium)., practice(1.6, 3). Inside, use hint., "
    "solution., skip. and end.",
    "practice_example": "practice(p(f(X), a) = p(Z, X)).",
    "hint": "During practice, gives a hint; there are three, each more specific.",
    "hint_example": "hint.",
    "solution": "During practice, shows the rest of the solution.",
    "solution_example": "solution.",
    "check": "Grades your answer to a problem (a substitution, or no if you think they do not unify) or to an "
    "operation, as in check(compose(S1, S2), S).",
    "check_example": "check(p(f(X), a) = p(Z, X), {{Z/f(a), X/a}}).",
    "review": "Checks an exercise that you did on paper: you then type or paste your lines, and aur points at the "
    "first "
    "wrong one. Any exercise will do: review(1.6, 3)., review(compose(S1, S2)).",
    "review_example": "review(p(X, f(Y)) = p(a, f(X))).",
    "submit": "Writes your answers to the sheet loaded last to a file for your teacher. It asks for them one by one, "
    "starting from those that you have given to check, review or practice.",
    "submit_example": "submit('your_name.txt').",
    "generate": "Makes up to 500 exercises on a topic, at the level easy, medium or hard. The topics "
    "contradictions and programs are more varied than refutations and queries.",
    "generate_example": "generate(5, medium, pairs).",
    "progress": "Shows what you have mastered and your weak spots, and says what to do next.",
    "progress_example": "progress.",
    "mode": "Chooses what practice asks: guided, every step; brief, only the decisions; exam, only the result.",
    "mode_example": "mode(brief).",
    "fill": "The inverse exercise: fills the gaps (_) so that the substitution is a most general unifier.",
    "fill_example": "fill(p(_, f(Y)) = p(a, _), {{X/a, Y/b}}).",
    "steps": "Turns the pause after each step on or off. With rules and multiequations it lets you pick the move.",
    "steps_example": "steps.",
    "tree": "Draws the terms as trees and marks the disagreement. With no argument, turns trees on or off for each "
    "iteration.",
    "tree_example": "tree(p(f(X), a) = p(Z, X)).",
    "compare": "Solves a problem with every algorithm and compares the results.",
    "compare_example": "compare(p(X, Y) = p(Y, X)).",
    "choose": "Solves a problem with your choices, one a step: the equation's number, a variable of the "
    "multiequation, or the variable to bind. With _, aur chooses.",
    "choose_example": "choose(X = f(Y), Y = a, rules, [2]).",
    "multiequation": "Gathers the equations of a system into multiequations.",
    "multiequation_example": "multiequation(X = Y, f(a) = X, Y = f(Z)).",
    "composition": "Chooses how ‘σ and then θ’ is written: σθ (left) or θ°σ (right).",
    "composition_example": "composition(right).",
    "cost": "Measures how Robinson's terms and Martelli and Montanari's system grow in the worst case.",
    "cost_example": "cost(10).",
    "apply": "Applies a substitution to a term, a literal or a clause.",
    "apply_example": "apply({{X/f(Y), Y/a}}, p(X, Y)).",
    "compose": "Composes two or more substitutions: the first acts first.",
    "compose_example": "compose({{X/f(T), Y/Z}}, {{X/a, T/b, Z/Y}}).",
    "more_general": "Says whether the first substitution is more general than the second, and what leads from one to "
    "the other.",
    "more_general_example": "more_general({{X/f(Y)}}, {{X/f(a), Y/a}}).",
    "disagreement": "Gives the disagreement pair of two terms, or the disagreement set of several in braces.",
    "disagreement_example": "disagreement(p(a, f(b)), p(a, f(X))).",
    "occurs": "Does the occur check: says whether a variable occurs in a term.",
    "occurs_example": "occurs(X, p(a, f(b, X))).",
    "common_part": "Gives the common part and the frontier of several terms.",
    "common_part_example": "common_part({{f(X, g(a)), f(b, g(Y))}}).",
    "multiterm": "Merges several terms into a multiterm, or says where they are inconsistent.",
    "multiterm_example": "multiterm({{f(X, g(a)), f(b, Y)}}).",
    "resolvent": "Gives every binary resolvent of two clauses. ‘Or’ is ∨ or ; and ‘not’ is ¬ or ~.",
    "resolvent_example": "resolvent(p(X) ; q(X), ~p(a) ; r(Y)).",
    "group_logic": "Logic",
    "instance": "Matches: says whether the second term is an instance of the first, substituting only into the first.",
    "instance_example": "instance(p(X, f(Y)), p(a, f(X))).",
    "factors": "Gives every binary factor of a clause.",
    "factors_example": "factors(p(X) ; p(f(Y)) ; ~q(X)).",
    "refute": "Looks for a resolution refutation of some clauses or formulas; if they are satisfiable, gives a "
    "model. ‘Or’ is ∨ or ; and ‘not’ is ¬ or ~.",
    "refute_example": "refute(~man(X) ; mortal(X), man(socrates), ~mortal(socrates)).",
    "program": "Loads a Prolog program: program('family.pl'). Or type program. and then its clauses, up to end. or "
    "the first query; in a file or on one line, up to end_program.",
    "program_example": "program. even(0). even(s(s(X))) :- even(X). end_program.",
    "remove_clause": "Takes the clause with that number out of the program. Its file, if it has one, does not change.",
    "remove_clause_example": "program. p(a). p(b). end_program. remove_clause(1). listing.",
    "listing": "Shows the program, or a predicate of it or of the library. listing(library). names them all.",
    "listing_example": "listing(append).",
    "solve": "Draws the SLD tree of a goal and gives its answers. With a program loaded, ?- Goal. does too.",
    "solve_example": "program. p(a). p(b). end_program. solve(p(X)).",
    "pruning": "Shows which branches and answers a cut removes. If there are several: pruning(Goal, N), with the "
    "number of its clause.",
    "pruning_example": "program. p(a) :- !. p(b). end_program. pruning(p(X)).",
    "open": "Shows step by step the unification in a line of the latest refutation, or in a node of the latest tree. "
    "For a call to the library it shows its tree, and open(3, 1). opens node 1 of that tree.",
    "open_example": "refute(p(X), ~p(f(a))). open(3).",
    "algorithm": "Chooses the algorithm. With auto: robinson for a pair, sets for a set, rules for a system.",
    "algorithm_example": "algorithm(rules).",
    "variables": "Chooses which names are variables: with prolog, those that start with a capital; with logic, u to z "
    "(x, y1, z') and the Greek letters. You can also name them: variables(x, y, T).",
    "variables_example": "variables(logic).",
    "notation": "Chooses how substitutions are read and written.",
    "notation_example": "notation('t/X').",
    "symbols": "Writes σ₁ and E₀ instead of Sigma1 and E0.",
    "symbols_example": "symbols(yes).",
    "detail": "Shows the steps, or only the answer. With all, also how Robinson's bindings compose.",
    "detail_example": "detail(no).",
    "language": "Chooses the language.",
    "language_example": "language(es).",
    "limit": "Sets how many steps a trace may have; limit(auto). goes back to the usual, 200 at most.",
    "limit_example": "limit(1000).",
    "seed": "Makes the generated problems repeatable.",
    "seed_example": "seed(7).",
    "settings": "Shows the settings. With save, aur starts like this whenever you open it; with reset, it goes back "
    "to the usual ones.",
    "settings_example": "settings.",
    "help": "Says what to type for each thing, explains a command or defines a word: help(mgu). With "
    "commands or with glossary, it lists them.",
    "help_example": "help(compose).",
    "aur": "Shows the program's banner.",
    "aur_example": "aur.",
    "load": "Runs a file. What it sets ends with it.",
    "load_example": "load('sheet.aur').",
    "export": "Saves the work so far as .tex, .md, .html, .txt or .json; export('course.html', course). saves "
    "all the lessons. It does not replace a file without leave.",
    "export_example": "export('sheet.tex').",
    "end": "Leaves the program. Inside a file or a practice, it ends only that.",
    "end_example": "end.",
    "command_line": """\
aur: Robinson's unification algorithm, and others, step by step.

Usage:
  aur                       opens the tutor; on a pipe, runs what it reads
  aur FILE...               runs files (- is standard input)
  aur -e "p(X) = p(a)."     runs one statement; may be repeated

Options (the first value is the default):
  --algorithm               auto, robinson, sets, rules, multieq, counters,
                            multiterms, prolog
  --variables               prolog, logic, or their names: x,y,T
  --notation                X/t, t/X, X=t, X->t, (t,X)
  --symbols                 writes σ₁ and E₀ instead of Sigma1 and E0
  --lang                    es, en
  --quiet, -q               gives the answer without the steps
  --trees                   draws the terms at each iteration
  --limit N                 how many steps a trace may have
  --format                  text, json, markdown, latex, html
  --output FILE             writes the answers there, in UTF-8
  --safe                    statements may not read or write files
  --worksheet               the problems first, and the solutions after them
  --part                    only one part of the sheet: questions, key, results
  --versions N              writes N papers into the folder of --output
  --mark ANSWERS            marks a file, a folder, a zip, a CSV or an .xlsx;
                            the marks can come with --format csv, and -q
                            leaves each student's feedback out
  --amend MARKS             applies the cells that you changed in those marks
  --gradebook WORKSHEET     fills in Moodle's grading worksheet, into --output
  --feedback FOLDER         writes a report for each student there; if it ends
                            in .zip, that is the zip that Moodle takes back
  --web                     opens the tutor in the browser
  --site FOLDER             writes it as a web site, with the sheets given
  --scorm ZIP               packs it with a sheet, as homework for Moodle, whose
                            maximum grade must be 100: it does not scale scores
  --pyodide FOLDER          uses that copy of Pyodide instead of fetching it
  --mode                    what practice asks: guided, brief, exam
  --seed N                  makes the generated problems repeatable
  --help, -h                this help
  --version                 the version

Exits with 0 if it understood everything (‘they do not unify’ is an answer), 1
if it could not read a statement or a file, and 2 for a wrong option.
""",
    "skip": "During practice, gives the question's answer and goes on.",
    "skip_example": "skip.",
    "prenex": "Takes a formula to prenex form, step by step. The signs ∀ ∃ ¬ ∧ ∨ → ↔ can be typed as forall exists ~ "
    "& | -> <->.",
    "prenex_example": "prenex((∀X p(X)) → ∃X q(X)).",
    "skolem": "Takes a formula to Skolem form, step by step. The signs ∀ ∃ ¬ ∧ ∨ → ↔ can be typed as forall exists ~ "
    "& | -> <->.",
    "skolem_example": "skolem(∀X (person(X) → ∃Y mother(Y, X))).",
    "clauses": "Takes some formulas to clauses, step by step. The signs ∀ ∃ ¬ ∧ ∨ → ↔ can be typed as forall exists "
    "~ & | -> <->.",
    "clauses_example": "clauses(∀X (p(X) → ∃Y (q(X, Y) ∧ r(Y)))).",
    "prove": "Proves by resolution that the conclusion follows from the premises, or gives a countermodel. The "
    "conclusion comes after ⊨ or |=. The signs ∀ ∃ ¬ ∧ ∨ → ↔ can be typed as forall exists ~ & | -> <->.",
    "prove_example": "prove(∀X (man(X) → mortal(X)), man(socrates) ⊨ mortal(socrates)).",
    "variables_of": "Says which are the variables, the constants and the functors of a term.",
    "variables_of_example": "variables_of(p(X, f(a, Y))).",
    "learn": "A short course, from scratch: goes on with your next lesson. learn(index). lists them, learn(3). opens "
    "one, and learn(3, exam). goes straight to its final exercise.",
    "learn_example": "learn(index).",
    # The overview: what a student wants to do, and what to type for it
    "to_learn": "Learn from scratch",
    "type_to_learn": "learn.   learn(index).",
    "to_define": "Understand a word",
    "type_to_define": "what is an mgu?   help(glossary).",
    "to_pair": "See how to unify",
    "type_to_pair": "p(f(X), a) = p(Z, X).",
    "to_several": "  a set, a system",
    "type_to_several": "{{p(X), p(a), p(Y)}}.   f(X) = Y, X = a.",
    "to_operate": "Apply or compose",
    "type_to_operate": "help(apply).   help(compose).",
    "to_practise": "Practise",
    "type_to_practise": "practice.   help(practice).",
    "to_check": "Check my work",
    "type_to_check": "review(p(X) = p(a)).   help(check).",
    "to_textbook": "Do the book's",
    "type_to_textbook": "exercises.   practice(1.6).",
    "to_clauses": "Get clauses",
    "type_to_clauses": "clauses(forall X exists Y r(X, Y)).",
    "to_prove": "Prove by resolution",
    "type_to_prove": "prove(p -> q, p |= q).   help(refute).",
    "to_prolog": "See an SLD tree",
    "type_to_prolog": "help(program).",
    "to_progress": "Know what to do next",
    "type_to_progress": "progress.",
    "to_adapt": "Use my notation",
    "type_to_adapt": "variables(logic).   help(notation).",
    "to_keep": "Save my work",
    "type_to_keep": "export('notes.html').",
    "one_command": "What a command does, with an example: help(compose).",
    "topics": "Topics: {topics}.",
}
