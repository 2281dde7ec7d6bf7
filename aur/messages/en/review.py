"""The check of a working, and why a result may be left unread."""

MESSAGES = {
    # Asking for the lines
    "start": "Type or paste your steps, one a line, and the result. Finish with an empty line or with end.",
    "go_on": "You can go on typing. Finish with an empty line or with end.",
    "no_hints": "There are no hints here: write what you have, and finish with end.",
    "end": "end",
    # Each line
    "line_right": "right",
    "line_wrong": "WRONG",
    "line_follows": "follows",
    "line_unread": "?",
    "line_prose": "",
    "named": "Mistake: {name}.",
    "first_mistake": "The first mistake is in line {number}.",
    "follows": '"follows" means that the line is right if you start from that mistake.',
    "unchecked": "Lines with no mark have not been checked.",
    "right_anyway": "Even so, the result is right.",
    # A result that is not judged
    "unread": "-----> Not marked",
    "why_unread": "The result cannot be marked: {problem}",
    "no_result": 'it is not clear what the result is; put it on the last line, after "Result:"',
    "unfinished": "the steps do not reach a final result",
    "hedged": "the result is given with doubts, or beside another",
    "contradicted": "the answer says two things that contradict each other",
    "other_notation": "it would be right in the notation {other}, but the one in use is {current}",
    "is_constant": 'here "{name}" is a constant, though it seems meant as a variable',
    "empty_or_none": "{sign} is the empty clause; to say that nothing comes out, write no",
    "two_parents": "each step resolves two clauses; write the steps in between too",
    "stray_sign": "the sign {sign} inside a term is not understood",
    "nothing_written": "you have written nothing",
    "as_multiequations": "the result is in multiequations; write the substitution too",
    "conditional": "the result is given under a condition",
}
