"""The student's process, and the walls around it.

`process` runs in the grader. `nursery` and what it imports run on the other side, as top-level
modules, where neither nlpkit nor the grader can be imported. All POSIX-only code is here.
"""
