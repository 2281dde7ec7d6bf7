"""Sheets, papers, keys and marks."""

MESSAGES = {
    # Sheets
    "directive": "the line “%! {word}” is not understood; there are title, question, text, partial, homework, "
    "example and exercise",
    "directive_at_end": "this %! line has no statement after it",
    "points": "points are written like this: %! question 2 points",
    "no_question": "{name} asks no question, so it cannot be in an exam",
    "bad_sheet": "the sheet has errors, so nothing was written",
    "no_questions": "there is no question; give a sheet, or the folder that --versions wrote",
    "which_sheet": "the sheet is missing: aur sheet.aur --mark answers.csv",
    "only_marks": "csv, --feedback, --amend and --gradebook only go with --mark",
    "only_scorm": "--scorm does not go with --mark, --part, --output, --site or --web",
    "scorm_sheet": "--scorm takes one sheet: aur --scorm homework.zip sheet.aur",
    "versions_folder": "--versions needs a folder: --output FOLDER",
    "has_versions": "{name} already has versions, which may have been handed out; choose another folder or delete them",
    "wrote_versions": "{count} {count:version/versions} in {name}",
    "loaded": "practice({number}). starts with the first unsolved one.",
    "progress": "{done} of {total} done…",
    # Papers and keys
    "file_questions": "paper",
    "file_key": "key",
    "versioned": "{title} (version {number})",
    "file_results": "results",
    "result": "Result:",
    "header_with_name": "{title}. Name: ____________________",
    "no_passes": "whoever answers “no” throughout passes, with {score} out of {out_of}; change a question or, if they "
    "come from generate, the seed",
    "not_typeset": "the wording of the sheet has LaTeX that is printed as it was typed: {commands}",
    "key_of": "Key: {title}",
    "name": "Name: __________________________________________________",
    "total": "{count} {count:question/questions}; {points} in all.",
    "worth": "{points} {points:point/points}",
    "shape": "Substitutions are written {binding}.",
    "question": "Question {number} ({points})",
    "answer": "Answer: ",
    "any_right": "Any equivalent answer is right, such as another most general unifier.",
    # Reading answers
    "is_report": "this is a report that aur wrote, so it is not marked",
    "no_students": "no answers were found to mark",
    "too_large": "the file is over {size} kB and was not read",
    "is_pdf": "it is a PDF, which aur does not read",
    "not_text": "it is not a text file, and aur does not read it",
    "damaged": "the file is damaged, or is not what its name says",
    "encrypted": "it has a password; unpack it and give the folder",
    "other_compression": "it uses a compression that aur does not read; unpack it and give the folder",
    "other_archive": "aur only opens .zip files; unpack it and give the folder",
    "other_workbook": "aur does not read this kind of workbook; save it as .xlsx with no password, or as CSV",
    "too_many_files": "it has over {count} files and was not read",
    "unpacks_too_much": "it unpacks to over {size} MB and was not read",
    "too_large_a_table": "the table is too large: up to {rows} rows and {columns} columns are read",
    "no_numbers": "there are no numbered answers, such as 1. {{X/a}}",
    "no_header": "it is no table of Moodle, Google, Microsoft or Canvas, and has no header with a column for the name "
    "and one for each of the {count} questions (Q1, Q2…)",
    "bad_row": "a badly closed quote keeps everything from here to line {last} from being read",
    "too_many_cells": "the row has more cells than the header; an answer with commas goes in quotes",
    "no_version": "it does not say which version it is",
    "unknown_version": "version “{name}” is not among those being marked; did you give the folder of the versions?",
    "repeated_student": "also appears in {place}, which is the submission that counts; if they are two people, change "
    "one of the names",
    "repeated_name_inside": "also appears in {place}, which is the submission that counts; if they are two people, "
    "change the line “%! estudiante” in one of the files",
    "other_name_inside": "their file has the name “{name}” inside",
    "other_sheet": "the file answers another sheet, “{title}”",
    "other_questions_handed_in": "the file answers other questions, such as “{statement}”; if the sheet has changed, "
    "mark with the one that was published, and with the same options",
    "cannot_mark": "question {number} cannot be marked: {problem}",
    "other_statement": "in their file it was another, “{statement}”",
    "not_asked": "it was not in the sheet that they answered",
    "other_settings": "they answered it under “{theirs}” and it is being marked under “{marked}”, which makes it "
    "another problem; if theirs is right, put it at the top of the sheet, or give the option that you published it "
    "with",
    "no_longer_asked": "answered a question {number} that the sheet no longer has",
    "other_attempt": "this attempt does not count, but the last that they sent: {place}",
    "borrowed_identity": "has the same e-mail or ID as {student}, in {place}; mend that in the file of answers",
    "amended_in_vain": "you amended an attempt that does not count",
    "nothing_handed_in": "there is no submission of theirs, so they have no score",
    "not_sent": "it was marked, but its status is “{status}”",
    "also_wrote": "also wrote this, which was not marked: “{text}”",
    "also_handed_in": "also handed in this file, which was not marked: {problem}",
    "maybe_elsewhere": "answer {number} is missing or wrong in what was read, and may be in the rest of their "
    "submission",
    "as_drawn": "the answers are to versions that were not evened out, as aur used to write them, and were marked so",
    "repeated_number": "question {number} is answered more than once",
    "no_such_question": "the exam has no question {number}",
    "missing": "question {number} is blank",
    "several_missing": "questions {number} are blank",
    "drawn_again": "the generated questions were drawn again, and are those of the paper only if the seed and the "
    "sheet's statements are the same; with --versions they do not depend on that",
    "all_alike": "the sheet has no generate, so every version is the same",
    "one_sheet": "to mark, give one sheet, or the folder of the versions",
    "say_version": "If you hand in a file, number your answers and write “Version: {number}”.",
    "unread": "answer {number} cannot be read: {problem}",
    # Tables of answers
    "layout_moodle_responses": "responses to a Moodle quiz",
    "layout_moodle_worksheet": "Moodle grading worksheet",
    "layout_microsoft_forms": "responses from Microsoft Forms",
    "layout_google_forms": "responses from Google Forms",
    "layout_canvas": "Canvas student analysis",
    "layout_canvas_new_quizzes": "Canvas student analysis (New Quizzes)",
    "layout_table_of_marks": "aur's table of marks",
    "layout_own_table": "a table of your own",
    "read_as": "{layout}, with {count} {count:row/rows}. Columns:",
    "read_as_moodle": "submissions to a Moodle assignment, by {count} {count:student/students}",
    "use_name": "name",
    "use_email": "e-mail",
    "use_id": "ID",
    "use_participant": "participant",
    "use_version": "version",
    "use_text": "all the answers, numbered",
    "use_answer": "question {number}",
    "no_column": "none, so it is blank for everyone",
    "damaged_in_quiz": "Moodle may have damaged answer {number}: its export of a quiz cuts from each “<”, and changes "
    "emoticons and italics; read it in the attempt, in Moodle. The zip of an assignment has no such problem",
    "damaged_in_worksheet": "Moodle may have damaged answer {number}: its grading worksheet runs lines together; mark "
    "the zip from “Download all submissions”",
    "no_numbers_in_quiz": "there are no numbered answers: Moodle drops the numbers of an automatic list when it "
    "exports a quiz; read them in the attempt, in Moodle. The zip of an assignment keeps them",
    "no_numbers_in_worksheet": "there are no numbered answers: Moodle's grading worksheet drops the numbers of an "
    "automatic list, and has no files; mark the zip from “Download all submissions”",
    "unread_from_moodle": "answer {number} cannot be read: {problem} (look at it in Moodle, whose tables change bold "
    "text, “<” and line breaks)",
    "unnumbered": "answer {number} may be right: there are lines near it with no question number that aur recognises",
    "unnumbered_in_moodle": "answer {number} may be right: some lines have no question number, and Moodle's tables "
    "drop those of an automatic list; look at it in Moodle, or mark the assignment's zip",
    "only_files": "their submission has no online text, and the grading worksheet has no files; mark the zip from "
    "“Download all submissions”",
    "struck_out": "(in this table, what a student struck out reads as if they had not)",
    "has_drafts": "with any drafts that were never sent, which only --gradebook tells apart",
    "marks_as_answers": "this marks its answers afresh; to apply the points that you changed, give the table to "
    "--amend",
    "no_answers": "the table has no answers",
    "only_points": "the table has numbers and no answers; are these the marks?",
    "no_answers_in_moodle_grades": "it is a report of a Moodle quiz, but without the responses; download that of "
    "Results > Responses, with “response” ticked",
    "no_answers_in_moodle_worksheet": "it is Moodle's grading worksheet, and has no answers; give the zip of "
    "submissions to --mark, and this worksheet to --gradebook",
    "no_student_column": "no column says who is answering; a name, an e-mail or an ID is needed",
    "column_count": "it is not known which column answers which question: the sheet has {count}, and there "
    "{found:is/are} {found} {found:column/columns} of answers ({columns}); head them Q1, Q2…",
    "in_row": "row {line}: {problem}",
    # Marks
    "marks_of": "Marks: {title}",
    "q": "Q{n}",
    "column_student": "Student",
    "column_version": "Version",
    "column_score": "Score",
    "column_out_of": "Out of",
    "column_unread": "To review",
    "column_answer": "Answer {n}",
    "column_own": "By aur (do not change)",
    "column_email": "Email",
    "column_id": "ID",
    "at_least": "at least {score}",
    "does_not_count": "{what} (not counted)",
    "hardest": "The questions, the hardest first",
    "by_question": "Question",
    "by_right": "Right",
    "by_wrong": "Wrong",
    "by_missing": "Blank",
    "by_unread": "To review",
    "commonest": "The commonest mistakes",
    "by_mistake": "Mistake",
    "by_times": "Times",
    "to_review": "To review by hand",
    "score": "Score: {score} out of {out_of}",
    "score_so_far": "Score: at least {score} out of {out_of}",
    "not_the_last": "This attempt is not the one that counts.",
    "equal_answers": "Question {number}, {count} {count:student/students}: ",
    "missed_by_all": "nobody gets question {number} right; check that its answers are to that question of the sheet",
    "to_settle_in": "{name} has {count} ? to settle: put in their points, and mark again with --amend {name}",
    "not_a_table": "{name} is a report in plain text; the table of marks comes with --format csv, into a .csv file",
    "how_to_settle": "To settle a ?, write the table with --format csv --output marks.csv, put its points in its "
    "place, and mark again with --amend marks.csv. Of equal answers, it is enough to change one.",
    "pending": "The score may still rise: {count} {count:answer is/answers are} to be reviewed by hand.",
    "got": "Question {number}: {got} of {points}",
    "by_hand": "To be reviewed by hand.",
    "blank": "Blank",
    "unsure_number": "it is not clear where answer {number} starts or ends: its number may be that of a step",
    "wrong_line": "answer {number} is right, but its line {line} is wrong",
    "partial": "Partial marks: when the result is wrong, half of the points are shared among the steps. Right: "
    "{right} of {steps}.",
    # Amendments
    "amendments": "What you amended",
    "copied": "{change} (as for an equal answer)",
    "teachers_points": "Your teacher gave these points.",
    "teachers_total": "Your teacher gave this score, which is not the sum of the questions.",
    "not_marks": "it is not aur's table of marks, which comes from --mark … --format csv",
    "other_questions": "the table has {found} {found:question/questions} and the sheet {count}, so it is of another "
    "exam",
    "other_points": "the table is out of {out_of}, and the sheet no longer is; write it again and repeat your changes",
    "points_have_changed": "the table is out of {out_of}, and the sheet no longer is; your amendments keep their "
    "points",
    "no_own_column": "without the column “By aur”, every cell that differs from the marking as it is now is taken for "
    "yours",
    "bad_points": "row {line}, column {column}: it says “{value}”, and must be ? or a number from 0 to {most}",
    "not_the_sum": "{student} keeps your score, {score}, though their points add up to {sum}; empty that cell to have "
    "the sum",
    "no_such_student": "{student} is not among those being marked, so their row was not applied",
    "answer_has_changed": "answer {number} of {student} is no longer the one in the table, so your amendment was not "
    "applied",
    "answers_have_changed": "the answers of {student} are no longer those in the table, so your score was not applied",
    "has_amendments": "{name} has changes of yours, which would be lost; give it to --amend and choose another "
    "--output",
    # Moodle's grading worksheet
    "not_a_worksheet": "it is not the grading worksheet of a Moodle assignment, in English or Spanish: it lacks the "
    "columns Identifier, Grade or Last modified (grade)",
    "no_maximum": "there is no maximum grade; the assignment has to be graded with points, and not with a scale",
    "not_in_worksheet": "{student} is not in the grading worksheet, so their score was not entered; an e-mail or an "
    "ID is looked for before a name",
    "other_name": "the number of {student} is that of “{name}” in the grading worksheet, so their score was not "
    "entered",
    "several_rows": "the grading worksheet has more than one {student}, so their score was not entered",
    "several_papers": "different submissions may be those of {student}, who is left with no grade",
    "left_pending": "{student} is left with no grade until you settle their ? with --amend",
    "grade_locked": "Moodle does not let the grade of {student} be changed",
    "grade_replaced": "{student} had {old}, and now has {new}",
    "filled": "{filled} of {count} {count:grade/grades} filled in; the worksheet to upload has only those rows",
    "left_unsent": "{student} never sent their submission (“{status}”), so their score was not entered; if you want "
    "it to count, enter it in Moodle",
    "comment_is_plain": "the row of {student} changes, and has a comment of yours; its text is kept, but Moodle has "
    "stripped its links, its formatting and some line breaks, and the upload will leave it so",
    "up_to_date": "Moodle already has the grade and the comment of {count} {count:student/students}",
    "second_upload": "Moodle already has grades for these rows: when you upload the worksheet, tick the box “Allow "
    "updating records that have been modified more recently in Moodle…”, or it may change nothing",
    "maybe_second_upload": "if you have uploaded or entered grades since you downloaded this worksheet, download it "
    "again: with this one, Moodle will not change them",
    "changed_in_moodle": "{student} keeps the {old} that you gave them in Moodle, and not aur's {new}; to replace it, "
    "empty that grade there and download the worksheet again",
    "nothing_to_upload": "no row changes, so there is nothing to upload",
    "other_assignment": "no submission has its row; are the zip and the grading worksheet of the same assignment?",
    "scaled": "the scores, which are out of {out_of}, were scaled to {most}",
    "no_comments": "there is no column for comments; to have one, turn on feedback comments in the assignment",
    "file_feedback": "feedback",
    "wrote_feedback_zip": "Wrote {name}, with {count} {count:report/reports}. In Moodle, give it to “Upload multiple "
    "feedback files in a zip”.",
    "feedback_pending": "the report of {student} stays out of the zip until you settle their ? with --amend",
    "feedback_for_nobody": "the report of {student} stays out of the zip, since their participant's number in Moodle "
    "is not known; it comes from the zip of submissions, or from the worksheet of --gradebook",
    "no_feedback_to_zip": "there is no report that Moodle could take, so {name} was not written; with a folder in its "
    "place, all are written",
    "comment_start": "Marked with aur.",
    "comment_end": "End of the marking by aur.",
    # Homework
    "homework_loaded": "It is homework: submit('your_name.txt'). asks for your answers and writes them to that file.",
    "is_homework": "that sheet is homework, and the page neither solves nor checks it",
    "no_sheet": "there is no sheet to hand in; open it first with load('sheet.aur')",
    "no_own_answers": "you have answered no question of the sheet, so nothing was written",
    "how_to_answer": "Write each answer, with its steps if you like, and end with an empty line. If you write nothing, "
    "it stays as it is. With end the file is written at once.",
    "your_answer": "Your answer:",
    "about_the_cover": "do not change these lines: they say what you are answering",
    "version_line": "Version: {number}",
    "question_line": "Question {number}.",
    "handed_in": "Wrote {name}, with your answers to {answered} of {count} {count:question/questions}.",
    "not_legible": "Some answers are unfinished or aur cannot read them, so go over them: {numbers}.",
}
