"""For each task: something that gives right answers, and generators for its groups of cases."""

import re
from random import Random

from nlpkit.checks import Group, Task

from public import explain_counts

WORDS = ["the", "cat", "dog", "saw", "a", "old", "ran", "home"]


def right_counts(text: str) -> dict[str, int]:
    words = re.findall(r"\S+", text.lower())
    return {word: words.count(word) for word in words}


def random_text(rng: Random, size: int) -> tuple[str]:
    """A case is a tuple of arguments. `size` rises from 1 to 8."""
    return (" ".join(rng.choices(WORDS, k=2 * size)),)


def with_capitals(rng: Random, size: int) -> tuple[str]:
    (text,) = random_text(rng, size)
    return (f"{text.title()} {text}",)


def with_other_spaces(rng: Random, size: int) -> tuple[str]:
    (text,) = random_text(rng, size)
    return (text.replace(" ", rng.choice(["\t", "\n", "  "])),)


TASKS = {
    "word_counts": Task(
        right_counts,
        generate=random_text,
        groups=[
            Group("no words", lambda rng, size: (" " * (size - 1),), "With no words, return {}."),
            Group("capitals", with_capitals, "The keys are words in lower case."),
            Group("other white space", with_other_spaces, "Any white space separates words."),
        ],
        explain=explain_counts,
    ),
}
