"""Porter's stemmer: the word's way down the steps, beside the rules of the current one."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.morphology.porter import STEPS, PorterStep, Stemming, ends_short, measure, shape
from nlpkit.viz.markup import Cell, grid, legend, note, quoted, row, tag, titled
from nlpkit.viz.views import Frame, draw, film


def _stem(step: PorterStep) -> str:
    return step.before.removesuffix(step.rule.suffix if step.rule else "")


def _history(stemming: Stemming, done: int, mark: str = "") -> Markup:
    """Steps to come are drawn unseen, so that the table keeps its size."""
    rows: list[list[object]] = [["", "", stemming.word]]
    for number, step in enumerate(stemming.steps, 1):
        rule = str(step.rule) if step.fired else "condition fails" if step.rule else "no match"
        style = "unseen" if number > done else "" if step.fired else "faint"
        cells = [tag("span", text, mark=style) for text in (rule, step.after)]
        rows.append([step.name, cells[0], Cell(cells[1], mark if number == done else "")])
    return grid(rows, ["step", "rule", "word"], "left")


def _letters(word: str, stem: str) -> Markup:
    """The word, with C or V under each letter of its stem."""
    suffix = [Cell(word[len(stem) :], "now")] if word != stem else []
    table = grid([[*stem, *suffix], [*shape(stem), Cell(f"m = {measure(stem)}", "void")]])
    return table if word else Markup()


def _rules(step: PorterStep) -> Markup:
    chips = [
        tag("span", str(rule), mark=f"chip {'now' if rule == step.rule else 'from'}")
        if step.before.endswith(rule.suffix)
        else tag("span", str(rule), mark="chip faint")
        for rule in STEPS[step.name]
    ]
    rows = [chips[at : at + 2] for at in range(0, len(chips), 2)]
    return tag("small", grid(rows, style="bare"))


def _evidence(stem: str, condition: str) -> str:
    """The facts about the stem that its condition asks for."""
    facts = {
        "m": f"has m = {measure(stem)}",
        "*v*": "has a vowel" if "V" in shape(stem) else "has no vowel",
        "*o": f"{'ends' if ends_short(stem) else 'does not end'} in a short syllable",
        "*S": f"ends in {stem[-1:] or 'nothing'}",
        "*L": f"ends in {stem[-1:] or 'nothing'}",
    }
    return " and ".join(fact for sign, fact in facts.items() if sign in condition)


def _caption(step: PorterStep) -> str:
    if step.rule is None:
        return f"Step {step.name}: none of its suffixes ends {quoted([step.before])}."
    stem, condition = _stem(step), step.rule.condition
    reason = f"{quoted([stem])} {_evidence(stem, condition)}" if condition else "has no condition"
    change = "stays" if step.after == step.before else f"becomes {quoted([step.after])}"
    verdict = "it fires" if step.fired else "it does not fire"
    return (
        f"Step {step.name}: the longest match is {step.rule}{'; ' if condition else ', which '}"
        f"{reason}, so {verdict} and {quoted([step.before])} {change}."
    )


def _step_picture(stemming: Stemming, done: int) -> Markup:
    step = stemming.steps[done - 1]
    letters = _letters(step.before, _stem(step))
    rules = titled(f"Rules of step {step.name}", _rules(step))
    key = legend(now="longest match", from_="shorter match, not tried")
    return letters + row(_history(stemming, done, "now"), rules + key)


@draw.register
def _(stemming: Stemming) -> Markup:
    outcome = note(stemming.word, " → ", tag("b", stemming.stem))
    return outcome + _history(stemming, len(stemming.steps))


@film.register
def _(stemming: Stemming) -> Iterator[Frame]:
    word, stem = stemming.word, stemming.stem
    yield Frame(
        f"{quoted([word])} goes down the steps in order, and at most one rule fires in each.",
        lambda: _letters(word, word) + _history(stemming, 0),
    )
    for done, step in enumerate(stemming.steps, 1):
        yield Frame(_caption(step), partial(_step_picture, stemming, done))
    yield Frame(
        f"The stem of {quoted([word])} is {quoted([stem])}.",
        lambda: _letters(stem, stem) + _history(stemming, len(stemming.steps), "best"),
    )
