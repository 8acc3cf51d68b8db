"""Exam papers to print, each with a worked key."""

from collections.abc import Sequence
from random import Random
from string import ascii_uppercase
from typing import NamedTuple

from markupsafe import Markup

from nlpkit import practice
from nlpkit.core.errors import NlpkitError
from nlpkit.export.pages import TEMPLATES
from nlpkit.practice.problems import answer_sheets, statement
from nlpkit.viz.views import asset


class Question(NamedTuple):
    topic: str
    seed: int
    problem: practice.Problem


def variants_of(topic: str, seed: int, variants: int) -> list[Question]:
    """Problems with different answers. Asking for more variants leaves the first ones alone."""
    rng, found = Random(f"paper {seed} {topic}"), dict[str, Question]()
    while len(found) < variants:
        number = rng.randrange(10**9)
        problem = practice.problem(topic, number)
        found.setdefault(str(problem.key), Question(topic, number, problem))
    return list(found.values())


def paper_files(topics: Sequence[str], seed: int, variants: int, title: str) -> dict[str, str]:
    """paper.html and key.html or, with several variants, paper-A.html, key-A.html and so on."""
    if not 1 <= variants <= len(ascii_uppercase):
        raise NlpkitError(f"There can be from 1 to 26 variants, not {variants}.")
    papers = zip(*(variants_of(topic, seed, variants) for topic in topics))
    template, files = TEMPLATES.get_template("paper.html"), {}
    for letter, questions in zip(ascii_uppercase if variants > 1 else [""], papers):
        for kind in "paper", "key":
            files[f"{kind}-{letter}.html" if letter else f"{kind}.html"] = template.render(
                title=title,
                variant=letter,
                seed=seed,
                is_key=kind == "key",
                questions=questions,
                titles=practice.TOPICS,
                style=Markup(asset("style.css")),
                statement=statement,
                answer_sheets=answer_sheets,
            )
    return files
