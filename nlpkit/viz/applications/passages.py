"""Summaries, answers, pronouns and facts, beside the text that they come from."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.applications.pronouns import PRONOUNS, Link, Resolution
from nlpkit.applications.questions import Answer
from nlpkit.applications.relations import Facts
from nlpkit.applications.summary import Pick, Summary
from nlpkit.viz.markup import Cell, grid, join, note, tag
from nlpkit.viz.text.tokens import MAX_SHOWN, box, boxes, left_out
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_SENTENCES, MAX_ROWS = 40, 8


@draw.register
def _(summary: Summary) -> Markup:
    return join(map(note, summary.sentences))


def _picking(summary: Summary, pick: Pick) -> Markup:
    def figures(n: int) -> list[object]:
        if n not in pick.scores:
            return ["", Cell("taken", "best")]
        return [f"{pick.overlap[n]:.2f}", Cell(f"{pick.scores[n]:.2f}", "now" * (n == pick.number))]

    rows = [
        [n + 1, s, f"{summary.relevance[n]:.2f}", *figures(n)] for n, s in enumerate(summary.source)
    ]
    return grid(rows, ["", "sentence", "relevance", "overlap", "score"], "left")


@film.register
def _(summary: Summary) -> Iterator[Frame]:
    if len(summary.source) > MAX_SENTENCES:
        yield too_large_to_step(summary, f"{MAX_SENTENCES} sentences")
        return
    for pick in summary.steps:
        n = pick.number
        working = f"{summary.relevance[n]:.2f} − {summary.penalty:g} × {pick.overlap[n]:.2f}"
        caption = f"Sentence {n + 1} has the best score: {working} = {pick.scores[n]:.2f}."
        yield Frame(caption, partial(_picking, summary, pick))
    yield Frame("The summary is the chosen sentences, in their order.", partial(draw, summary))


@draw.register
def _(answer: Answer) -> Markup:
    wanted = f"The question asks for: {' or '.join(answer.wanted)}. "
    if not answer.candidates:
        return note(wanted, "No answer: the best sentences have no new mention of that kind.")
    rows = [
        [Cell(mention.text, "best" * (n == 0)), mention.label, f"{score:.2f}", distance, sentence]
        for n, (mention, sentence, score, distance) in enumerate(answer.candidates[:MAX_ROWS])
    ]
    table = grid(rows, ["candidate", "kind", "BM25", "distance", "sentence"], "left")
    return note(wanted, "Answer: ", tag("b", answer.text)) + table


def _annotated(result: Resolution, now: Link | None = None) -> Markup:
    """The text, with its antecedent under each pronoun as far as the present one."""
    pieces = [[tag("bdi", word) for word in reading.words] for reading in result.readings]
    for link in result.links:
        mark = "now" if link is now else ""
        pieces[link.sentence][link.position] = box(link.pronoun, mark, link.antecedent or "?")
        if link is now:
            break
    return boxes(piece for sentence in pieces for piece in sentence)


@draw.register
def _(result: Resolution) -> Markup:
    return _annotated(result) + ("" if result.links else note("There is no he, she, it or they."))


def _choosing(result: Resolution, link: Link) -> Markup:
    rows = []
    for entity in link.known[:MAX_ROWS]:
        agrees = PRONOUNS[link.pronoun.lower()] in entity.pronouns
        verdict = Cell("is the verb’s subject" if agrees else "does not agree", "faint")
        if entity in link.candidates:
            verdict = Cell("chosen", "best") if entity is link.candidates[0] else Cell("agrees")
        rows.append([entity.text, ", ".join(sorted(entity.pronouns)), entity.salience, verdict])
    return _annotated(result, link) + grid(rows, ["in mind", "could be", "salience", ""], "left")


@film.register
def _(result: Resolution) -> Iterator[Frame]:
    if sum(len(reading.words) for reading in result.readings) > MAX_SHOWN:
        yield too_large_to_step(result, f"{MAX_SHOWN} tokens")
        return
    for link in result.steps:
        rivals = ", then ".join(f"“{e.text}” ({e.salience:g})" for e in link.candidates[:2])
        verdict = f"the most salient is {rivals}" if rivals else "there is none"
        caption = f"Of the things that “{link.pronoun}” could stand for, {verdict}."
        yield Frame(caption, partial(_choosing, result, link))
    yield Frame("This is the text, with what each pronoun stands for.", partial(draw, result))


@draw.register
def _(facts: Facts) -> Markup:
    table = grid(facts[:MAX_SHOWN], ["first", "relation", "second", "from"], "left")
    return table + left_out(len(facts)) if facts else note("No pattern fits.")
