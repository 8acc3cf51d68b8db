"""Language identification as a race, letter by letter."""

from collections.abc import Iterator, Mapping
from functools import partial

from markupsafe import Markup

from nlpkit.ngrams.counts import END, START
from nlpkit.ngrams.language_id import Identification, LetterStep, posterior
from nlpkit.viz.markup import Cell, bar, grid, legend, note, tag
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_LETTERS, MAX_ROWS = 400, 6
EDGE = "_"  # How the start and the end of a word are written.


def _length(result: Identification) -> int:
    return sum(len(word) + 1 for word in result.words)


def _verdict(result: Identification) -> str:
    if result.language is None:
        return "It is in none of these languages: most of its letters are new to the best of them."
    bits = -result.scores[result.language] / _length(result)
    return f"The likeliest language is {result.language}, at {bits:.1f} bits a character."


def _standings(
    result: Identification, scores: Mapping[str, float], letter: Mapping[str, float] | None = None
) -> Markup:
    """The rows keep their final order, so that nothing jumps."""
    shares, leader = posterior(scores), max(scores.values())
    rows = [
        [
            Cell(name, "best" if scores[name] == leader and result.language else ""),
            *([f"{letter[name]:.2g}"] if letter else []),
            f"{scores[name]:.1f}",
            bar(shares[name]),
        ]
        for name in list(result.scores)[:MAX_ROWS]
    ]
    header = ["language", *["this character"] * bool(letter), "log₂ P(text)", "P(language | text)"]
    some = f"These are the {MAX_ROWS} of {len(scores)} languages that finish first."
    return grid(rows, header, "left") + (tag("p", some, mark="legend") * (len(scores) > MAX_ROWS))


def _caption(step: LetterStep) -> str:
    *context, letter = step.ngram
    given = "".join(context).replace(START * context.count(START) or START, EDGE)
    event = letter.replace(END, EDGE) + (f" | {given}" if given else "")
    keenest = max(step.probabilities, key=step.probabilities.__getitem__)
    leader = max(step.scores, key=step.scores.__getitem__)
    return (
        f"P({event}) is highest in {keenest}, at {step.probabilities[keenest]:.2g}. "
        f"{leader} leads, with log₂ P = {step.scores[leader]:.1f} so far."
    )


def _moment(result: Identification, at: int) -> Markup:
    text, step = EDGE + EDGE.join(result.words) + EDGE, result.steps[at]
    now = at + 1
    first = max(now - len(step.ngram) + 1, text.rindex(EDGE, 0, now))
    context = tag("span", text[first:now], mark="chip from") if first < now else ""
    reading = note(
        text[:first],
        context,
        tag("span", text[now], mark="chip now"),
        tag("span", text[now + 1 :], mark="faint"),
    )
    key = legend(now="being predicted", from_="its context")
    standings = _standings(result, step.scores, step.probabilities)
    return tag("div", reading, style="font-size:1.2em;overflow-wrap:anywhere") + key + standings


@draw.register
def _(result: Identification) -> Markup:
    return note(_verdict(result)) + _standings(result, result.scores)


@film.register
def _(result: Identification) -> Iterator[Frame]:
    if _length(result) > MAX_LETTERS:
        yield too_large_to_step(result, f"{MAX_LETTERS} characters")
        return
    for at, step in enumerate(result.steps):
        yield Frame(_caption(step), partial(_moment, result, at))
    yield Frame(_verdict(result), partial(_standings, result, result.scores))
