"""Judges, explanations and pictures. Students get this file, so it must hold no solution."""


def explain_counts(got: dict, right: dict, text: str) -> str:
    """Say what is wrong with an answer, for when no known mistake fits."""
    for word, count in right.items():
        if got.get(word) != count:
            return f"“{word}” occurs {count} times in this text. Add 1 each time that you meet it."
    return "Your dict has a key that is not a word of the text."
