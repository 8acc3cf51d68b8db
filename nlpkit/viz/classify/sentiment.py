"""A lexicon at work on a sentence, and the opinions that it finds."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.classify.opinions import Opinions
from nlpkit.classify.sentiment import CONCEDED, NEGATED, Polarity, RatingStep
from nlpkit.viz.markup import counted, grid, legend, note, row
from nlpkit.viz.text.tokens import MAX_SHOWN, box, boxes, left_out
from nlpkit.viz.views import Frame, draw, film, too_large_to_step


def _signed(value: float) -> str:
    return f"{value:+.4g}".replace("-", "−") if value else "0"


def _sentence(polarity: Polarity, now: int) -> Markup:
    def piece(n: int, step: RatingStep) -> Markup:
        effect = _signed(step.value) if step.role == "rated" else step.role
        mark = "now" if n == now else "from" if step.is_negated and n < now else ""
        return box(step.token, mark, (n <= now and effect) or "\xa0")

    read = polarity.steps[: now + 1]
    total = note(f"Total: {_signed(read[-1].total if read else 0)}")
    pieces = boxes(piece(n, step) for n, step in enumerate(polarity.steps))
    has_scope = any(step.is_negated for step in polarity.steps)
    return pieces + total + (legend(from_="in the scope of a negator") if has_scope else "")


def _caption(polarity: Polarity, step: RatingStep) -> str:
    word, lexicon = f"“{step.token}”", polarity.lexicon
    if step.role == "negator":
        return f"{word} negates the rest of its clause."
    if step.role == "intensifier":
        return f"{word} multiplies the next word by {float(lexicon.intensifiers[step.token]):g}."
    if step.role == "contrast":
        return f"{word} multiplies the total so far by {CONCEDED}, leaving {_signed(step.total)}."
    rules = f" × {float(step.strength):g} for the word before" * (step.strength != 1)
    rules += f" × {_signed(NEGATED)} for negation" * step.is_negated
    working = f"{rules} = {_signed(step.value)}" if rules else ""
    rating = _signed(float(lexicon.ratings[step.token]))
    return f"{word} is rated {rating}{working}, so the total is {_signed(step.total)}."


def _verdict(polarity: Polarity) -> str:
    return f"The total is {_signed(polarity.total)}, so the text is called {polarity.label}."


@draw.register
def _(polarity: Polarity) -> Markup:
    return _sentence(polarity, len(polarity.tokens))


@film.register
def _(polarity: Polarity) -> Iterator[Frame]:
    if len(polarity.tokens) > MAX_SHOWN:
        yield too_large_to_step(polarity, f"{MAX_SHOWN} tokens")
        return
    opening = f"Start from 0, with {counted(len(polarity.tokens), 'token')} to read."
    yield Frame(f"{opening} Unlisted words add nothing.", partial(_sentence, polarity, -1))
    for now, step in enumerate(polarity.steps):
        if step.role:
            yield Frame(_caption(polarity, step), partial(_sentence, polarity, now))
    yield Frame(_verdict(polarity), partial(draw, polarity))


@draw.register
def _(opinions: Opinions) -> Markup:
    if not opinions.found:
        return note("No word of this text is rated.")
    found = [[w, _signed(value), about or "?"] for w, value, about in opinions.found[:MAX_SHOWN]]
    totals = [[aspect, _signed(total)] for aspect, total in opinions.totals.items()]
    tables = (
        grid(found, ["word", "value", "about"], "left"),
        grid(totals, ["aspect", "total"], "left"),
    )
    return row(*tables) + left_out(len(opinions.found))
