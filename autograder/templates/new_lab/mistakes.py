"""Known mistakes: a task, a hint, and the edits that turn the solution into the mistake."""

from nlpkit.checks import Mistake

MISTAKES = [
    Mistake("word_counts", "Put the words in lower case before you count.", {".lower()": ""}),
    Mistake("word_counts", "Tabs and newlines separate words too.", {"split()": 'split(" ")'}),
    Mistake(
        "word_counts",
        "Every word gets 1. Add to its count each time you meet it.",
        code="def word_counts(text):\n    return {word: 1 for word in text.lower().split()}",
    ),
]
