"""A student's answer, with its working: text in, claims and values out. grammar/answer.lark is its language."""
