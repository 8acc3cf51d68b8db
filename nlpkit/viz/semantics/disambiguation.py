"""Lesk's overlaps, sense by sense, and Yarowsky's labels, round by round."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from functools import partial

import regex
from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.semantics.bootstrapping import Bootstrapping, Round, Rule
from nlpkit.semantics.lesk import Choice, OverlapStep
from nlpkit.viz.markup import Cell, counted, grid, join, legend, note, row, tag
from nlpkit.viz.views import Frame, contrast, draw, film

MAX_SENTENCES, MAX_RULES, MAX_SHARED = 14, 10, 6


def _marked(text: str, words: Collection[str]) -> Markup:
    pieces = regex.split(r"(\w+(?:-\w+)?)", text)
    return join(tag("span", p, mark="chip from") if p.lower() in words else p for p in pieces)


def _number(score: float) -> str:
    return f"{score:.2f}" if isinstance(score, float) else str(score)


def _shared(step: OverlapStep) -> str:
    """The weightiest shared words, with their weights unless those are all 1."""
    ranked = sorted(step.shared.items(), key=lambda pair: -pair[1])
    names = [f"{word} {x:.2f}" if isinstance(x, float) else word for word, x in ranked]
    return ", ".join(names[:MAX_SHARED]) + ", …" * (len(names) > MAX_SHARED)


def _overlaps(choice: Choice, done: int, focus: OverlapStep | None, mark: str = "now") -> Markup:
    """The sentence, the gloss in focus, and the scores of the senses that are done."""
    shared = focus.shared if focus else {} if choice.lesk.uses_neighbours else choice.context
    gloss = _marked(choice.lesk.glosses[focus.sense], shared) if focus else ""
    rows = [
        [Cell(step.sense, mark * (step is focus))]
        + ([_shared(step), _number(step.score)] if n < done else ["", ""])
        for n, step in enumerate(choice.steps)
    ]
    texts = [
        ["Sentence:", _marked(" ".join(choice.words), shared)],
        ["Gloss:" if focus else "", gloss],
    ]
    return grid(texts, style="bare") + grid(rows, ["sense", "shared words", "score"], "left")


def _verdict(choice: Choice) -> str:
    best = choice.scores[choice.sense]
    if not best:
        return f"No sense scores above 0, so we fall back on the first, {choice.sense}."
    tied = list(choice.scores.values()).count(best)
    tie = f" It is the first of {tied} senses with that score." if tied > 1 else ""
    return f"{choice.sense} wins, with a score of {_number(best)}.{tie}"


def _outcome(choice: Choice) -> Markup:
    winner = next(step for step in choice.steps if step.sense == choice.sense)
    return _overlaps(choice, len(choice.steps), winner, "best")


@draw.register
def _(choice: Choice) -> Markup:
    return note(_verdict(choice)) + _outcome(choice)


@film.register
def _(choice: Choice) -> Iterator[Frame]:
    origin = "the definitions of the other words" if choice.lesk.uses_neighbours else "the sentence"
    context = f"{counted(len(choice.context), 'different word')}, taken from {origin}"
    yield Frame(
        f"The context of “{choice.lesk.word}” is {context}.", partial(_overlaps, choice, 0, None)
    )
    for done, step in enumerate(choice.steps, 1):
        shared = f"{counted(len(step.shared), 'word')} with the context"
        caption = (
            f"The signature of {step.sense} shares {shared}, and scores {_number(step.score)}."
        )
        yield Frame(caption, partial(_overlaps, choice, done, step))
    yield Frame(_verdict(choice), partial(_outcome, choice))


@contrast.register
def _(choice: Choice, yours: object) -> Markup:
    if not isinstance(yours, Mapping):
        raise NlpkitError("Give your scores as a dict from each sense to a number.")
    rows, wrong = [], 0
    for step in choice.steps:
        mine = yours.get(step.sense, "missing")
        agrees = isinstance(mine, int | float) and math.isclose(mine, step.score)
        wrong += not agrees
        rows.append([step.sense, _shared(step), step.score, Cell(mine, "" if agrees else "wrong")])
    verdict = f"You differ in {counted(wrong, 'score')}." if wrong else "All your scores agree."
    return note(verdict) + grid(rows, ["sense", "shared words", "score", "yours"], "left")


def _rule_row(rule: Rule, is_new: bool) -> list[object]:
    evidence = f"{rule.right} to {rule.wrong}", f"{rule.strength:.1f}"
    shown = ("seed", "") if rule.right == math.inf else evidence
    return [Cell(rule.feature, "now" * is_new), rule.sense, *shown]


def _labels(result: Bootstrapping, now: Round, before: Round) -> Markup:
    if len(result.usages) > MAX_SENTENCES:
        sizes = Counter(label or "no label" for label in now.labels).most_common()
        return grid([[label, f"{n:,}"] for label, n in sizes], ["sense", "sentences"], "left")
    rows = [
        [usage, Cell(new or "?", "now" * (new != old)), rule.feature if rule else ""]
        for usage, new, old, rule in zip(result.usages, now.labels, before.labels, now.applied)
    ]
    return grid(
        [[n, *cells] for n, cells in enumerate(rows, 1)], ["", "sentence", "sense", "by"], "left"
    )


def _round(result: Bootstrapping, now: Round, before: Round) -> Markup:
    known = {rule.feature for rule in before.rules}
    rules = [_rule_row(rule, rule.feature not in known) for rule in now.rules[:MAX_RULES]]
    listing = grid(rules, ["rule", "sense", "count", "bits"], "left")
    more = note(f"And {len(now.rules) - len(rules):,} more.") if now.rules[MAX_RULES:] else ""
    key = legend(now="new in this round") if now is not before else ""
    return row(_labels(result, now, before), listing + more) + key


@draw.register
def _(result: Bootstrapping) -> Markup:
    return _round(result, result.steps[-1], result.steps[-1])


@film.register
def _(result: Bootstrapping) -> Iterator[Frame]:
    before = Round([], [None] * len(result.usages))
    for number, now in enumerate(result.steps):
        had, has = (sum(map(bool, each.labels)) for each in (before, now))
        share = f"{has:,} of the {counted(len(result.usages), 'sentence')}"
        rules = f"{had:,} labelled sentences give a list of {len(now.rules):,} rules"
        caption = f"Round {number}: {rules}, which labels {share}."
        yield Frame(
            caption if number else f"The seeds label {share}.", partial(_round, result, now, before)
        )
        before = now
