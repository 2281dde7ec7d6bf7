"""SWI-Prolog as the judge of a query's answers, and of the text that it writes."""

import json
import re
import subprocess

JUDGE = r"""
:- use_module(library(http/json)).
:- set_prolog_flag(occurs_check, true).
main :-
    set_stream(user_input, encoding(utf8)),
    repeat, read_line_to_string(user_input, Line),
    (   Line == end_of_file -> !
    ;   atom_json_dict(Line, Case, []), in_temporary_module(M, true, judge(M, Case)), fail ).
judge(M, Case) :-
    open_string(Case.program, Stream), load_files(M:program, [stream(Stream), silent(true)]),
    term_string(Values-Goal, Case.query, [module(M)]),
    Most = Case.most,
    with_output_to(string(Text), findall(A, limit(Most, catch((M:Goal, A = Values), error(_, _), A = error)), Theirs)),
    maplist(term_string, Ours, Case.answers),
    (   \+ maplist(=@=, Ours, Theirs) -> print(Theirs)
    ;   string(Case.output), Text \== Case.output -> print(wrote(Text))
    ;   print(ok) ), nl.
"""


def case(program, goal, found):
    """`found` is aur's JSON for the goal. An error counts as one more answer, and past a bound the first ones count."""
    names = list(dict.fromkeys(re.findall(r"\b[A-Z]\w*", re.sub(r"'[^']*'|\"[^\"]*\"", "", goal))))
    reached = found["result"][: found["reached"]]
    answers = [f"[{', '.join(f'({each.get(name, name)})' for name in names)}]" for each in reached]
    if found["bound"]:
        answers = answers[:3]
    elif not found["complete"]:
        answers.append("error")
    has_variables = re.search(r"(?<!\w)_\w", found["output"])
    return {
        "program": program,
        "query": f"[{', '.join(names)}]-({goal})",
        "answers": answers,
        "most": len(answers) if found["bound"] else len(answers) + 1,
        "output": None if found["bound"] or has_variables else found["output"],
    }


def disagreements(swipl, folder, cases):
    (judge := folder / "judge.pl").write_text(JUDGE)
    lines = "".join(json.dumps(each) + "\n" for each in cases)
    command = [swipl, "-q", "-g", "main", "-t", "halt", judge]
    verdicts = subprocess.run(command, input=lines, capture_output=True, text=True, timeout=120).stdout.splitlines()
    return [(each, verdict) for each, verdict in zip(cases, verdicts, strict=True) if verdict != "ok"]
