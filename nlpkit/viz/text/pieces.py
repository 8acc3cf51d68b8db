"""MaxMatch eating its way along a string, and byte-pair encoding gluing pieces together."""

from collections.abc import Iterator, Sequence
from functools import partial

from markupsafe import Markup

from nlpkit.core.errors import NlpkitError
from nlpkit.text.bpe import BytePairEncoding
from nlpkit.text.maxmatch import Segmentation
from nlpkit.viz.markup import Cell, counted, grid, legend, note, row, tag, titled
from nlpkit.viz.text.tokens import MAX_SHOWN, box, boxes, left_out
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

WORDS_SHOWN = 8


def _found(result: Segmentation, words: Sequence[str]) -> list[Markup]:
    return [box(word, "" if word in result.dictionary else "wrong") for word in words]


@draw.register
def _(result: Segmentation) -> Markup:
    key = Markup() if result.dictionary.issuperset(result.words) else legend(wrong="not a word")
    return boxes(_found(result, result.words)) + key


def _matching(result: Segmentation, n: int) -> Markup:
    (candidates, word), rest = result.steps[n], "".join(result.words[n + 1 :])
    line = [*_found(result, result.words[:n]), box(word, "now"), tag("span", rest, mark="faint")]
    offers = boxes(box(each, "now" if each == word else "from") for each in candidates)
    key = legend(now="taken", from_="passed over", wrong="not a word")
    return (
        boxes(line) + titled("Words that begin here", offers if candidates else note("None.")) + key
    )


@film.register
def _(result: Segmentation) -> Iterator[Frame]:
    if len(result.words) > MAX_SHOWN:
        yield too_large_to_step(result, f"{MAX_SHOWN} words")
        return
    for n, (candidates, word) in enumerate(result.steps):
        if len(candidates) > 1:
            caption = f"Of the {len(candidates)} words that begin here, “{word}” is the longest."
        elif candidates:
            caption = f"Only “{word}” begins here, so take it."
        else:
            caption = f"No word begins here, so “{word}” goes by itself."
        yield Frame(caption, partial(_matching, result, n))
    ending = f"The text is used up, in {counted(len(result.words), 'piece')}."
    yield Frame(ending, partial(draw, result))


@contrast.register
def _(right: Segmentation, yours: object) -> Markup:
    if not isinstance(yours, list | tuple):
        raise NlpkitError(f"Expected a list of words, but got {type(yours).__name__}.")
    if list(yours) == right.words:
        return note("Your words are those of MaxMatch.") + draw(right)
    agreed = [mine == word for mine, word in zip(yours, right.words)]
    first = [*agreed, False].index(False)

    def line(words: Sequence[object], mark: str) -> Markup:
        return boxes(box(word, mark * (n == first)) for n, word in enumerate(words))

    pictures = titled("Yours", line(yours, "wrong")) + titled("MaxMatch", line(right.words, "best"))
    return note(f"The two part company at piece {first + 1}.") + pictures


def _corpus(bpe: BytePairEncoding, merges: int) -> Markup:
    """The commonest words, and those with count 0, after so many merges."""
    newest = "".join(bpe.merges[merges - 1]) if merges else None

    def spelt(word: str) -> Markup:
        return boxes(box(s, "now" * (s == newest)) for s in bpe.segment(word, merges=merges))

    seen, new = +bpe.counts, [("new", word) for word, count in bpe.counts.items() if not count]
    shown = [*((count, word) for word, count in seen.most_common(WORDS_SHOWN)), *new[:WORDS_SHOWN]]
    rows = [[count, spelt(word)] for count, word in shown]
    hidden = len(bpe.counts) - len(shown)
    rest = note(f"… and {counted(hidden, 'more word')}.") if hidden > 0 else Markup()
    return grid(rows, ["count", "word"], "left") + rest


def _merged(bpe: BytePairEncoding, n: int) -> Markup:
    best, leaders = bpe.steps[n]
    rows = [[" + ".join(pair), Cell(count, "now" * (pair == best))] for pair, count in leaders]
    counts = titled("Before this merge", grid(rows, ["pair", "count"], "left"))
    return row(counts, titled("After it", _corpus(bpe, n + 1)))


@draw.register
def _(bpe: BytePairEncoding) -> Markup:
    learnt = (box("".join(pair), under=n) for n, pair in enumerate(bpe.merges[:MAX_SHOWN], 1))
    return titled("Pieces learnt, in order", boxes(learnt)) + left_out(len(bpe.merges))


@film.register
def _(bpe: BytePairEncoding) -> Iterator[Frame]:
    if len(bpe.merges) > MAX_SHOWN:
        yield too_large_to_step(bpe, f"{MAX_SHOWN} merges")
        return
    size = f"{counted(bpe.counts.total(), 'word')} of {counted(len(+bpe.counts), 'type')}"
    yield Frame(f"Spell out the {size}, with _ to mark each end.", partial(_corpus, bpe, 0))
    for n, ((left, right), leaders) in enumerate(bpe.steps):
        most, *others = (count for _, count in leaders)
        tie = ", and comes first of the pairs that tie" if most in others else ""
        caption = f"{left} + {right} occurs {counted(most, 'time')}{tie}: it becomes {left}{right}."
        yield Frame(f"Merge {n + 1}. {caption}", partial(_merged, bpe, n))
    ending = f"With the single characters, the vocabulary has {len(bpe.vocabulary)} pieces."
    yield Frame(ending, partial(draw, bpe))
