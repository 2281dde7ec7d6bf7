"""The course, the glossary, and what to do next. The lessons themselves are in examples/curso/."""

MESSAGES = {
    # Asking for a definition, written as in answers.py
    "asks": "help, what is/are/does/do, what's/whats, what is meant by, how does, "
    "define/definition/explain, meaning of, i? don't/dont understand/get",
    "before_a_term": "the/a/an/of/on/about/with/to/it/mean",
    "after_a_term": "mean/means/work/exactly/here",
    # A lesson
    "title": "Lesson {number} of {count}: {title}",
    "resumed": "You go on where you left off.",
    "prompt": "[Enter] next · back · I know it · end > ",
    "say_go_on": "next",
    "say_go_back": "back",
    "say_knows_it": "I know it",
    "say_end": "end",
    "between_screens": "Press Enter to go on. “I know it” takes you to the final exercise, and “end” leaves it for "
    "later. You can also ask: what is a term?",
    "someone_answers": "Someone answers {answer}",
    "right_answer": "A right answer: {answer}",
    "exercise": "Exercise {number} of {count}",
    "final": "Final exercise: solve it with no mistake or hint to pass the lesson",
    "not_this_time": "That one does not count. Here is another.",
    "back_to_it": "Then let us go through it.",
    "passed": "Lesson {number} passed.",
    "not_passed": "Lesson {number} is not passed yet. To take it again: learn({number}).",
    "left": "Lesson unfinished. With learn. you go on from here.",
    "more_practice": "More exercises like these: practice({topic}).",
    "enter_for_next": "Press Enter for lesson {number}: {title}.",
    "finished": "You have finished the course. progress. tells you what to go over.",
    "exercises": "Exercises",
    "answers": "Answers",
    "booklet": "A course on unification",
    # The list
    "index_help": "learn. goes on with number {number}; learn(3). opens number 3.",
    "no_lesson": "there is no lesson “{name}”; learn(index). lists them",
    # Definitions
    "taught_in": "It is taught in lesson {number}, {title}: learn({number}).",
    "explained_in": "Lesson {number}, {title}, explains it: learn({number}).",
    "no_term": "there is no command or definition for “{name}”; help(glossary). lists them",
    "glossary": "Ask about any of these words, as in help(mgu).",
    # A teacher's file
    "loaded": "From now on, learn. uses the lessons of {name}.",
    "no_lessons": "there is no lesson; each starts with a line “# Title”",
    "no_final": "lesson {number} has no line “final:”",
    "too_long": "the course has over {most} characters",
    "bad_line": "line {line} is not understood",
    "in_line": "line {line}: {problem}",
    "only_answers": "a lesson can only have problems and operations",
    "no_mistake": "that answer is not a mistake that aur recognises",
    # What to do next
    "next_lesson": "Next comes lesson {number}, {title}.",
    "next_lesson_on": "Next comes lesson {number}, {title}, which explains your first weak spot.",
    "next_weak_spot": "Next comes an exercise for your first weak spot.",
    "next_review": "Next comes a topic that you have not seen for {days} days: {topic}.",
    "next_practice": "Next comes more practice, at the {level} level.",
    "with_enter": "Press Enter, or type {statement}",
    "by_typing": "Type {statement}",
    "lessons_passed": "Lessons passed: {passed} of {count}.",
    "legend": "+ passed   - started",
    "typed": "aur> ",
}
