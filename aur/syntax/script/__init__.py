"""Lines of text cut into statements, one at a time, so that a bad statement does not take its neighbours along.

stretches.py    cuts a line at its full stops
endings.py      says how many of those stretches the next statement takes
layouts.py      says the same of an argument that is laid out on several lines
reader.py       has the `Script`, which keeps the lines and hands out the statements
"""
