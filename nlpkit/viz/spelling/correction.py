"""Prior × channel for each candidate, for one word or for the words of a text."""

from collections.abc import Iterator, Sequence
from functools import partial

from markupsafe import Markup

from nlpkit.spelling.channel import Channel, slips
from nlpkit.spelling.checker import Candidate, Correction
from nlpkit.spelling.context import Choice, Proofreading
from nlpkit.spelling.wordlists import fold
from nlpkit.viz.markup import Cell, bar, counted, grid, join, note, quoted, row, tag, titled
from nlpkit.viz.views import Frame, draw, film

MAX_ROWS = 7


def _ranking(typed: str, candidates: Sequence[Candidate], prior: str) -> Markup:
    total = sum(candidate.score for candidate in candidates)
    rows = [
        [
            Cell(each.word, "best" if place == 0 and each.score else ""),
            ", ".join(map(str, slips(each.word, fold(typed)))) or "none",
            *(f"{p:.2g}" for p in (each.prior, each.channel, each.score)),
            bar(each.score / (total or 1)),
        ]
        for place, each in enumerate(candidates[:MAX_ROWS])
    ]
    header = ["word", "slips", prior, "channel", "product", "share of the total"]
    more = len(candidates) - MAX_ROWS
    rest = tag("p", f"And {counted(more, 'other')}.", mark="legend") if more > 0 else ""
    return grid(rows, header, "left") + rest


@draw.register
def _(result: Correction) -> Markup:
    typed = quoted([result.typed])
    if not result.candidates:
        return note(f"No other word in the dictionary is near {typed}, so it is left alone.")
    verdict = f"{typed} is corrected to {quoted([result.word])}."
    if result.is_known:
        verdict = f"{typed} is in the dictionary, so it is left alone. Had it been a mistake:"
    return note(verdict) + _ranking(result.typed, result.candidates, "prior")


@draw.register
def _(channel: Channel) -> Markup:
    def commonest(kind: str) -> Markup:
        made = [(slip, n) for slip, n in channel.counts.most_common() if slip.kind == kind]
        rows = [[slip, n, channel.chances[slip.meant]] for slip, n in made[:5]]
        return titled(f"{kind.capitalize()}s", grid(rows, ["slip", "made", "of"]))

    kinds = ("deletion", "insertion", "substitution", "transposition")
    about = f"A channel learnt from {counted(channel.counts.total(), 'slip')}. The commonest:"
    return note(about) + row(*map(commonest, kinds))


def _text(result: Proofreading, done: int, now: int | None = None) -> Markup:
    """The text after the first `done` changes, with the word at position `now` marked."""
    changed = {choice.position for choice in result.changes[:done]}
    pieces, end, words = list[object](), 0, result.replacements
    for position, token in enumerate(result.tokens):
        word: object = token.text
        if position in changed:
            word = tag("span", tag("s", token.text), " ", words[token], mark="chip best")
        elif position == now:
            word = tag("span", word, mark="chip now")
        pieces += [result.text[end : token.start], word]
        end = token.end
    return note(join(pieces))


def _caption(result: Proofreading, choice: Choice) -> str:
    typed = result.tokens[choice.position].text
    rivals = [each.word for each in choice.candidates if each.word != fold(typed)]
    if not rivals:
        return f"Keep {quoted([typed])}: no other word is near it."
    word, rival = quoted([typed]), quoted(rivals[:1])
    if choice.odds == float("inf"):
        return f"Change {word}, which has probability 0 as it stands, to {rival}."
    if choice.odds > 1:
        return f"Change {word} to {rival}, whose product is {choice.odds:,.1f} times as large."
    return f"Keep {word}: the product for {rival} is only {choice.odds:.2g} times as large."


def _weighing(result: Proofreading, done: int) -> Markup:
    position, candidates, _ = result.steps[done]
    ranking = _ranking(result.tokens[position].text, candidates, "context")
    return _text(result, done, position) + ranking


def _verdict(result: Proofreading) -> str:
    return f"{counted(len(result.changes), 'change')} in {counted(len(result.steps), 'word')}."


@draw.register
def _(result: Proofreading) -> Markup:
    return _text(result, len(result.changes)) + tag("p", _verdict(result), mark="legend")


@film.register
def _(result: Proofreading) -> Iterator[Frame]:
    for done, choice in enumerate(result.steps):
        yield Frame(_caption(result, choice), partial(_weighing, result, done))
    yield Frame(_verdict(result), partial(_text, result, len(result.changes)))
