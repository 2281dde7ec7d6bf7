"""What went wrong with a statement, a file or an option."""

MESSAGES = {
    "note": "note",
    # Characters and tokens
    "character": "the character ‘{character}’ ({name}) means nothing here; if it is part of a name, put the name in "
    "single quotes",
    "open_quote": "the quote {quote} that opens here is never closed",
    "open_comment": "the */ that closes this comment is missing",
    "escape": "‘{escape}’ is not valid inside quotes; a backslash is written \\\\",
    "number": "‘{number}’ is not a valid number",
    # Brackets
    "open_bracket": "the ‘{wanted}’ that closes this ‘{opener}’ is missing",
    "extra_bracket": "this ‘{found}’ is one too many: there is no ‘{partner}’ to close",
    "wrong_bracket": "expected ‘{wanted}’ to close ‘{opener}’, and found ‘{found}’",
    "empty_parentheses": "expected a term between the parentheses",
    "list_tail": "in a list, just one term follows ‘|’: [a, b|Rest]",
    # Terms
    "expected_term": "expected a term before ‘{found}’",
    "expected_term_at_end": "expected a term here",
    "after_end": "expected one statement, and ‘{found}’ follows the full stop",
    "missing_left": "the left side is missing: expected a term before ‘{sign}’",
    "missing_right": "the right side is missing: expected a term after ‘{sign}’",
    "missing_comma": "expected a comma, an operator or a closing bracket before ‘{found}’",
    "missing_operator": "expected ‘=’, a comma or an operator before ‘{found}’",
    "unknown_operator": "‘{found}’ is not an operator; if it is two signs, put a space between them",
    "priority": "‘{first}’ and ‘{second}’ cannot follow each other without parentheses",
    # Statements
    "too_long": "the statement is over the limit of {limit} MB and is not read",
    "lone_term": "one term is not a problem: write two, as in p(X) = p(a). For the commands, write help.",
    "fact": "{term} is one term (in Prolog, a fact), and a problem needs two: {term} = another term. "
    "To ask it as a query, load a program (see help(program)) and put ?- before it",
    "rule": "this is a Prolog rule, not a problem. To unify its head with a goal: {head} = goal. As a clause it goes "
    "in parentheses: resolvent((H :- B1, B2), C).",
    "lone_clause": "this is a clause, not a problem. To resolve it with another: resolvent(C1, C2). To refute "
    "several: refute(C1, C2, C3).",
    "is": "‘is’ evaluates arithmetic, and unification evaluates nothing. To unify the two sides: {equation}.",
    "s_expression": "this looks like an s-expression. Here the functor goes in front, with commas between its "
    "arguments: {form}.",
    "constant_in_multiequation": "the left side of a multiequation holds only variables, and {term} was read as a "
    "constant. If it is a variable, first write variables(logic).",
    "wide_multiterm": "a multiterm is read only up to {width} characters; write the terms that it comes from",
    "mixed": "equations and lone terms are mixed; a system has ‘=’ in every part, and a set in none",
    "connective": "it is not clear what the sides are: put the terms with ‘{sign}’ in parentheses, or separate the "
    "equations with commas",
    "comparison": "‘{sign}’ does not unify; to unify the two sides: {equation}.",
    "two_statements": "expected a comma, a full stop or an operator here",
    "several_problems": "these look like several problems in a row; end each with a full stop",
    "named_substitution": "this is a named substitution, and aur keeps no names. Write it inside apply, compose or "
    "check",
    "prose": "this looks like prose, not a problem; help. says what you can type. If it is a title, start the line "
    "with %; if they are terms, join them with ‘=’",
    "prose_or_command": "if this is a title, start the line with %; if it is a command, it is written {command}",
    "out_of_memory": "there is not enough memory to finish this statement",
    "internal": "internal fault in aur ({detail}). You did nothing wrong, and the rest still works",
    # Substitutions
    "not_substitution": "expected a substitution, such as {{{example}}}",
    "other_notation": "this substitution is written as {other}, and the notation is now {current}; to change it: "
    "notation('{other}'). (or --notation)",
    "binds_non_variable": "a substitution binds only variables, and {term} is not one",
    "binds_twice": "the substitution binds {variable} twice",
    "many_substitutions": "at most {most} substitutions are composed at once",
    # Commands
    "unknown_command": "‘{name}’ is neither a command nor a problem. Did you mean {nearest}?",
    "usage": "it is written like this: {usage}",
    "value": "‘{value}’ is not valid here; choose from: {choices}",
    "whole_number": "expected a whole number from {low} to {high}, and found ‘{value}’",
    "not_variable": "expected a variable, and {term} is not one",
    "variable_in_multiterm": "a multiterm is made of terms that are not variables, and {term} is one",
    "rule_in_arguments": "it is not clear where the rule ends; put it in parentheses, (H :- B1, B2), or write one "
    "clause a line",
    "convention": "‘{value}’ is not valid here; choose prolog, logic, or the names that are variables: x, y, T (a "
    "single word, in square brackets)",
    "no_such_entry": "there is no ‘{name}’; exercises. gives the list",
    "no_such_row": "{name} has parts 1 to {count}",
    "choice": "at step {step} the choices are: {options}",
    "no_choice": "at step {step} there is nothing to choose; the list is too long",
    # Files
    "no_file": "no such file",
    "no_file_but_problem": 'no such file. To solve a problem from here: aur -e "{text}"',
    "folder": "this is a folder, not a file",
    "unreadable": "cannot be read ({detail})",
    "unwritable": "cannot write {name} ({detail})",
    "pdf": "this is a PDF; copy the problems into a text file",
    "binary": "this is not a text file; save it as plain text",
    "in_file": "{name}: {problem}",
    "load_cycle": "{name} is already being loaded: a file cannot load itself",
    "load_depth": "{most} files are loading one another, which is the most there may be",
    "safe": "under --safe, statements do not read or write files",
    "not_allowed": "you did not allow it, so {name} was left alone",
    "unreadable_data": "cannot read {name} ({detail})",
    "output_is_input": "this would replace {name}, which is one of the files to be read; choose another place",
    "not_own_file": "{name} exists, and aur did not write it or it has changed since; move it or choose another folder",
    "no_output": "standard output is closed",
    "exists": "{name} already exists and was left alone; to replace it: {command}('{name}', overwrite).",
    "extension": "no format is known for {name}; use .tex, .md, .html, .txt or .json",
    "nothing_to_export": "there is nothing to export yet",
    # Options
    "option": "unknown or incomplete option: {option}. For the options, see aur --help",
    "option_value": "{option}: {problem}",
    "worksheet_json": "--worksheet cannot be used with --format json",
    "set_separator": "the elements of a set are separated by commas, not by ‘{sign}’",
    "negated": "this needs a problem with ‘=’, not with ‘\\=’",
    "unknown_sign": "‘{found}’ is not an operator",
    "letter_or": "expected a comma or an operator before ‘v’; logical ‘or’ is written ∨ or ;",
    "logic_constant": "{term} was read as a constant. If it is a variable, first write variables(logic).",
    "no_folder": "cannot write {name}: its folder does not exist",
    "formula": "this is a formula, not a unification problem. Write it inside prove( ), clauses( ) or refute( ). An "
    "argument goes whole in one: prove(P1, P2 ⊨ C).",
}
