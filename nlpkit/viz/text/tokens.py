"""Tokens as boxes, and the decisions of the sentence splitter."""

from collections.abc import Iterable, Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.text.sentences import Decision, SentenceSplit
from nlpkit.text.tokens import Tokens
from nlpkit.viz.markup import counted, grid, legend, note, tag
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_SHOWN = 200
PLAIN = ("word", "punctuation")  # The kinds of token that need no label.


def box(text: object, mark: str = "", under: object = "") -> Markup:
    """A piece of text in a box, with a small label under it."""
    return tag("span", tag("bdi", text), tag("small", under), mark=f"piece {mark}")


def boxes(pieces: Iterable[Markup]) -> Markup:
    shown = list(pieces)
    return tag("div", *shown[:MAX_SHOWN], mark="pieces") + left_out(len(shown))


def left_out(size: int) -> Markup:
    return note(f"… and {size - MAX_SHOWN:,} more.") if size > MAX_SHOWN else Markup()


@draw.register
def _(tokens: Tokens) -> Markup:
    shown = (box(t.text, under="" if t.kind in PLAIN else t.kind) for t in tokens[:MAX_SHOWN])
    types = len({token.text for token in tokens})
    summary = note(f"{counted(len(tokens), 'token')} of {counted(types, 'type')}.")
    return summary + boxes(shown) + left_out(len(tokens))


@draw.register
def _(split: SentenceSplit) -> Markup:
    sentences = split.sentences
    return grid(enumerate(sentences[:MAX_SHOWN], 1), style="left") + left_out(len(sentences))


def _deciding(split: SentenceSplit, step: Decision) -> Markup:
    marks = {past.after: "best" for past in split.steps if past.ends and past.after < step.after}
    marks |= {step.after: "now", step.after + 1: "from"}
    shown = boxes(box(token.text, marks.get(n, "")) for n, token in enumerate(split.tokens))
    return shown + legend(now="an end?", from_="what follows", best="ended a sentence")


@film.register
def _(split: SentenceSplit) -> Iterator[Frame]:
    if len(split.tokens) > MAX_SHOWN:
        yield too_large_to_step(split, f"{MAX_SHOWN} tokens")
        return
    for step in split.steps:
        before, here = split.tokens[max(0, step.after - 1)], split.tokens[step.after]
        verdict = "a sentence ends" if step.ends else "the sentence goes on"
        caption = f"After “{split.text[before.start : here.end]}” {verdict}: {step.reason}."
        yield Frame(caption, partial(_deciding, split, step))
    yield Frame(f"That makes {counted(len(split.spans), 'sentence')}.", partial(draw, split))
