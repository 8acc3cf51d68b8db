"""Hidden cases. For each task: something that gives right answers, edge cases, and a generator."""

import re
from random import Random

from nlpkit.checks import Task


def right_counts(text: str) -> dict[str, int]:
    words = re.findall(r"\S+", text.lower())
    return {word: words.count(word) for word in words}


def random_text(rng: Random, size: int) -> tuple[str]:
    """A case is a tuple of arguments. `size` rises from 1 to 8."""
    return (" ".join(rng.choices(["the", "The", "cat", "dog", "saw", "a"], k=2 * size)),)


TASKS = {
    "word_counts": Task(
        right_counts,
        edge_cases=[("",), ("a a",), ("A a",), ("a\tb  c\n",)],
        generate=random_text,
    ),
}
