"""The grader: collect → repair → run → score → record → report.

Its public face is the `nlpkit` command. No name in here is a promise to other programs.
"""

__all__: list[str] = []
