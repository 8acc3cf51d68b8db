"""A conversation with ELIZA, and a sentence on its way through the pipeline."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from markupsafe import Markup

import nlpkit.viz.grammar
import nlpkit.viz.text  # noqa: F401  (These two register the pictures of trees and names.)
from nlpkit.applications.eliza import Conversation
from nlpkit.applications.pipeline import Analysis
from nlpkit.viz.markup import Cell, counted, grid, note, row, tag
from nlpkit.viz.views import Frame, draw, film

MAX_TREES = 2


@draw.register
def _(conversation: Conversation) -> Markup:
    rows = [
        [said, reply, tag("code", pattern) if pattern else Cell("none fits", "faint")]
        for said, pattern, reply in conversation.turns
    ]
    return grid(rows, ["you", "ELIZA", "pattern"], "left")


def _layers(analysis: Analysis, newest: str = "") -> Markup:
    """A row for each stage that labels tokens, as far as the newest."""
    layers = {
        "tokens": analysis.tokens,
        "stems": analysis.stems,
        "tags": analysis.tags,
        "names": [label[2:] for label in analysis.names.tags],
    }
    done = analysis.steps[: analysis.steps.index(newest) + 1] if newest else analysis.steps
    return grid(
        [tag("b", stage), *(Cell(item, "now" * bool(item and stage == newest)) for item in items)]
        for stage, items in layers.items()
        if stage in done
    )


def _trees(analysis: Analysis) -> Markup:
    return row(*map(draw, islice(analysis.trees(), MAX_TREES)))


def _parsed(analysis: Analysis) -> str:
    count = analysis.parse.count
    if not count:
        return "The grammar has no way to make a sentence of these tags."
    more = f" Here are {MAX_TREES} of them." if count > MAX_TREES else ""
    return f"The grammar groups the tagged words into phrases in {counted(count, 'way')}.{more}"


@draw.register
def _(analysis: Analysis) -> Markup:
    return _layers(analysis) + note(_parsed(analysis)) + _trees(analysis)


@film.register
def _(analysis: Analysis) -> Iterator[Frame]:
    sentence, layers = analysis.sentence, partial(_layers, analysis)
    cut = sum(stem != token.lower() for token, stem in zip(analysis.tokens, analysis.stems))
    captions = {
        "tokens": f"The tokeniser cuts them into {counted(len(analysis.tokens), 'token')}.",
        "stems": f"The stemmer folds capitals, and changes the ending of {counted(cut, 'word')}.",
        "tags": "The tagger gives each token a part of speech, judging by it and its neighbours.",
    }
    yield Frame(
        f"The input is a row of {counted(len(sentence), 'character')}.", partial(note, sentence)
    )
    for stage, caption in captions.items():
        yield Frame(caption, partial(layers, stage))
    yield Frame(_parsed(analysis), lambda: layers("parse") + _trees(analysis))
    found = f"Lists and rules find {counted(len(analysis.names.entities), 'name')}."
    yield Frame(found, lambda: layers("names") + draw(analysis.names))
