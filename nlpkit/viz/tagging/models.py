"""The tables of an HMM as it is learnt, the weights of a CRF, and a tagger's confusion matrix."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice

from markupsafe import Markup

from nlpkit.core.probability import Probability
from nlpkit.tagging.evaluation import Evaluation
from nlpkit.tagging.hmm import END, HMM, START
from nlpkit.tagging.hmm_tagger import HMMTagger
from nlpkit.tagging.loglinear import LogLinearTagger
from nlpkit.tagging.reestimation import Reestimation
from nlpkit.viz.markup import Cell, counted, grid, legend, note, row, titled
from nlpkit.viz.views import Frame, draw, film

MAX_COLUMNS = 18


def _cells(values: Iterable[Probability]) -> list[Cell]:
    return [Cell(value, "" if value else "faint") for value in values]


@draw.register
def _(model: HMM) -> Markup:
    return _tables(model, _cells)


def _tables(model: HMM, cells: Callable[[Iterable[Probability]], list[Cell]]) -> Markup:
    states, ends = model.states[:MAX_COLUMNS], [END] * (model.end is not None)
    vocabulary = list(dict.fromkeys(word for q in model.states for word in model.emissions[q]))
    words = vocabulary[:MAX_COLUMNS]
    onward = {q: {**model.transitions.get(q, {}), END: (model.end or {}).get(q, 0)} for q in states}
    moves = [
        [q, *cells(chances.get(r, 0) for r in states + ends)]
        for q, chances in {START: model.start, **onward}.items()
    ]
    says = [[q, *cells(model.emissions[q].get(word, 0) for word in words)] for q in states]
    tables = row(
        titled("Transitions: P(column | row)", grid(moves, ["", *states, *ends])),
        titled("Emissions: P(word | state)", grid(says, ["", *words])),
    )
    size = f"{counted(len(model.states), 'state')} and {counted(len(vocabulary), 'word')}"
    is_cut = max(len(model.states), len(vocabulary)) > MAX_COLUMNS
    return tables + (note(f"Only a corner is shown: the model has {size}.") if is_cut else "")


def _rounded(model: HMM) -> Markup:
    """Three decimal places keep the columns still from one round to the next."""
    return _tables(model, lambda values: [Cell(f"{p:.3f}", "faint" * (p < 5e-4)) for p in values])


@draw.register
def _(result: Reestimation) -> Markup:
    first, last = result.log_likelihoods[0], result.log_likelihoods[-1]
    rounds = counted(len(result.log_likelihoods) - 1, "round")
    summary = note(f"In {rounds}, the log likelihood went from {first:,.3f} to {last:,.3f}.")
    return summary + _rounded(result.model)


@film.register
def _(result: Reestimation) -> Iterator[Frame]:
    scores = result.log_likelihoods
    for done, (model, score) in enumerate(zip(result.steps, scores)):
        caption = f"The starting model gives the corpus a log likelihood of {score:,.3f}."
        if done:
            caption = (
                f"Round {done}: the expected counts become these tables, and the log likelihood "
                f"goes from {scores[done - 1]:,.3f} to {score:,.3f}."
            )
        yield Frame(caption, partial(_rounded, model))


@draw.register
def _(tagger: LogLinearTagger) -> Markup:
    rows = [
        [
            tag,
            *(f"{name} ({weight:+.1f})" for name, weight in islice(tagger.weights(tag).items(), 4)),
        ]
        for tag in tagger.states[:MAX_COLUMNS]
    ]
    some = f" {len(rows)} of {len(tagger.states)} are shown." * (len(rows) < len(tagger.states))
    summary = note(f"The features that vote most strongly for each tag, with their weights.{some}")
    return summary + grid(rows, style="left")


@draw.register
def _(tagger: HMMTagger) -> Markup:
    size = (
        f"{counted(len(tagger.states), 'tag')} and {counted(len(tagger.vocabulary), 'known word')}"
    )
    return note(f"An HMM tagger with {size}. Its model of unknown words is “{tagger.unknown}”.")


@draw.register
def _(result: Evaluation) -> Markup:
    confusion = result.confusion
    parts = [
        f"{accuracy:.1%} of {counts.total():,} {kind}"
        for kind, counts, accuracy in [
            ("words in all", confusion, result.accuracy),
            ("known words", result.known, result.known_accuracy),
            ("unknown words", result.unknown, result.unknown_accuracy),
        ]
        if accuracy is not None
    ]
    frequency: Counter[str] = Counter()
    for (right, guess), count in confusion.items():
        frequency.update({right: count})
        frequency.update({guess: count})
    tags = sorted(name for name, _ in frequency.most_common(MAX_COLUMNS))
    worst = [pair for pair, _ in confusion.most_common() if pair[0] != pair[1]][:3]

    def cell(right: str, guess: str) -> Cell:
        mark = "now" if (right, guess) in worst else "faint" if right == guess else ""
        return Cell(confusion[right, guess] or "", mark)

    matrix = grid(
        [[right, *(cell(right, g) for g in tags)] for right in tags], ["", *tags], "dense"
    )
    some = f" The {MAX_COLUMNS} commonest tags are shown." if len(frequency) > len(tags) else ""
    summary = note(f"Right: {'; '.join(parts)}. Rows are true tags, columns the tagger’s.{some}")
    return summary + matrix + legend(now="the three commonest confusions")
