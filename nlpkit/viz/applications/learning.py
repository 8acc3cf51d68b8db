"""The rounds of IBM Model 1, and the topics of LDA."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from markupsafe import Markup

from nlpkit.applications.alignment import Alignment, Pair, Round, Table, shares
from nlpkit.applications.topics import Topics
from nlpkit.core.probability import Probability
from nlpkit.viz.markup import Cell, bar, counted, grid, note, row, titled
from nlpkit.viz.views import Frame, draw, film, too_large_to_step

MAX_WORDS, MAX_PAIRS, MAX_ROUNDS, MAX_DOCUMENTS = 14, 4, 100, 12


def _number(value: Probability) -> str:
    return str(value) if isinstance(value, Fraction) else f"{value:.2f}"


def _cells(values: list[Probability], mark: str) -> list[Cell]:
    """Mark the largest, unless it is tied."""
    shown = [_number(value) if value else "" for value in values]
    top = _number(max(values))
    return [Cell(each, mark * (each == top and shown.count(top) == 1)) for each in shown]


def _table(title: str, table: Table, mark: str = "") -> Markup:
    targets = list(dict.fromkeys(f for each in table.values() for f in each))
    rows = [[e, *_cells([each.get(f, 0) for f in targets], mark)] for e, each in table.items()]
    return titled(title, grid(rows, ["", *targets], "dense" * (len(targets) > 7)))


def _shared(t: Table, pair: Pair) -> Markup:
    source, target = pair
    columns = [_cells(shares(t, source, f), "now") for f in target]
    return grid(zip(source, *columns), ["", *target])


def _expecting(result: Alignment, step: Round) -> Markup:
    pairs = row(*(_shared(step.before, pair) for pair in result.pairs[:MAX_PAIRS]))
    title = "Shares" + f" in the first {MAX_PAIRS} pairs" * (len(result.pairs) > MAX_PAIRS)
    return row(titled(title, pairs), _table("t(column | row)", step.before))


def _maximising(step: Round) -> Markup:
    return row(_table("Expected counts", step.counts), _table("t(column | row)", step.after, "now"))


def _is_small(result: Alignment) -> bool:
    targets = {f for each in result.table.values() for f in each}
    return max(len(result.table), len(targets)) <= MAX_WORDS


@draw.register
def _(result: Alignment) -> Markup:
    if _is_small(result):
        return _table("t(column | row)", result.table, "best")
    rows = [[e, f, bar(result.table[e][f])] for e, f in result.dictionary.items()]
    table = grid(rows[: 2 * MAX_WORDS], ["word", "likeliest translation", "t"], "left")
    return table + (note(f"There are {len(rows):,} in all.") if rows[2 * MAX_WORDS :] else "")


@film.register
def _(result: Alignment) -> Iterator[Frame]:
    scores, (source, target) = result.log_likelihoods, result.pairs[0]
    if not _is_small(result) or len(scores) > MAX_ROUNDS + 1:
        yield too_large_to_step(result, f"{MAX_WORDS} words a language and {MAX_ROUNDS} rounds")
        return
    e, f = source[-1], target[0]
    for done, step in enumerate(result.steps, 1):
        parts = " + ".join(_number(step.before[each][f]) for each in source)
        yield Frame(
            f"Round {done}, E step: each target word is shared out in proportion to t. In the "
            f"first pair, “{e}” gets {_number(step.before[e][f])} ÷ ({parts}) = "
            f"{_number(shares(step.before, source, f)[-1])} of “{f}”.",
            partial(_expecting, result, step),
        )
        yield Frame(
            f"Round {done}, M step: add up the shares, and divide by each row’s sum: t({f} | {e}) "
            f"= {_number(step.counts[e][f])} ÷ {_number(sum(step.counts[e].values()))} = "
            f"{_number(step.after[e][f])}. The log likelihood goes from {scores[done - 1]:.3f} to "
            f"{scores[done]:.3f}.",
            partial(_maximising, step),
        )
    rounds = counted(len(scores) - 1, "round")
    yield Frame(f"After {rounds}, the log likelihood is {scores[-1]:.3f}.", partial(draw, result))


def _used_words(model: Topics) -> Iterator[list[str]]:
    """A small topic's top words end with ones that only the prior keeps above 0. Omit those."""
    for words, column in zip(model.top_words(), model.word_probabilities.T):
        yield words[: (column > column.max() / 100).sum()]


@draw.register
def _(model: Topics) -> Markup:
    topics = [[f"topic {k}", ", ".join(words)] for k, words in enumerate(_used_words(model), 1)]
    rows = [
        [" ".join(bag[:6]) + " …" * (len(bag) > 6), *_cells(mixture.tolist(), "best")]
        for bag, mixture in zip(model.documents, model.mixtures)
        if len(model.documents) <= MAX_DOCUMENTS
    ]
    mixtures = grid(rows, ["P(topic | document)", *range(1, len(topics) + 1)], "left")
    return row(grid(topics, ["", "likeliest words"], "left"), mixtures if rows else Markup())
