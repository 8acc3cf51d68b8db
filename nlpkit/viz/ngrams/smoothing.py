"""Smoothing at work: where the mass moves, counts of counts, backing off, and learning weights."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from nlpkit.ngrams.interpolation import LearntWeights, Round
from nlpkit.ngrams.katz import Backoff, BackoffStep
from nlpkit.ngrams.tables import Redistribution
from nlpkit.ngrams.turing import CountsOfCounts
from nlpkit.viz.markup import Cell, bar, counted, grid, note, quoted, row, tag, titled
from nlpkit.viz.ngrams.tables import describe, name_of
from nlpkit.viz.ngrams.working import P, decimal, number, worked
from nlpkit.viz.views import Frame, draw, film

MAX_ROWS, ROUNDS_IN_FULL = 10, 3


@draw.register
def _(moved: Redistribution) -> Markup:
    model, seen = moved.model, moved.seen
    counts, tokens, _ = model.counts[moved.context]
    words = sorted(seen, key=lambda word: -counts[word])[:MAX_ROWS]
    shares = [(word, counts[word], seen[word]) for word in words]
    if rest := tokens - sum(counts[word] for word in words):
        shares.append(("other words seen", rest, 1 - moved.unseen - sum(seen[w] for w in words)))
    lines = [[name, count, bar(count / tokens), bar(p)] for name, count, p in shares]
    lines.append(["all unseen words", 0, bar(0), Cell(bar(moved.unseen), "now")])
    where = f"After {quoted(moved.context)}, " if moved.context else "In all, "
    summary = f"{where}{float(moved.unseen):.1%} goes to unseen words ({describe(model)})."
    return note(summary) + grid(lines, ["next word", "count", "unsmoothed", "smoothed"], "left")


@draw.register
def _(table: CountsOfCounts) -> Markup:
    def line(c: int) -> list[object]:
        estimate = table.adjusted_count(c)
        working = f"{c + 1} · {table.N[c + 1]:,} / {table.N[c]:,} = {decimal(estimate)}"
        chance = estimate / table.total
        return [c, f"{table.N[c]:,}", working, number(chance) if is_small else decimal(chance)]

    is_small = table.total < 1000
    summary = f"N = {table.total:,}. The unseen share N₁/N = {table.N[1]:,}/{table.total:,}."
    header = ["count c", "things with that count", "c*", "probability of each, c*/N"]
    return note(summary) + grid(map(line, sorted(table.N)[:MAX_ROWS]), header)


def _backoff_caption(result: Backoff, step: BackoffStep) -> str:
    katz, word, context = result.katz, result.word, step.context
    ngram = quoted([*context, word])
    if step.times or not context:
        return f"{ngram} was seen {counted(step.times, 'time')}: {worked(katz, word, context)}."
    if not katz.counts[context].tokens:
        return f"Even the context {quoted(context)} was never seen, so back off with α = 1."
    saved, unwanted = number(katz.saved(context)), number(katz.lower_share_of_seen(context))
    return (
        f"{ngram} was never seen, so back off with α = saved / (1 − what the next order gives to "
        f"the words seen here) = {saved} / (1 − {unwanted}) = {number(step.factor)}."
    )


def _backoff_verdict(result: Backoff) -> str:
    product = " · ".join(number(step.factor) for step in result.steps)
    parts = [P(result.word, result.context), product, number(result.probability)]
    return f"{' = '.join(dict.fromkeys(parts))}."


def _rung(result: Backoff, step: BackoffStep, is_now: bool) -> Markup:
    """One context: its followers before and after discounting, and what that saves."""
    katz, context = result.katz, step.context
    counts = katz.counts[context].counts
    words = sorted(counts, key=lambda word: (word != result.word, -counts[word]))[:4]
    lines: list[list[object]] = [
        [
            w,
            counts[w],
            Cell(number(katz.discounted(w, context)), "now" * is_now * (w == result.word)),
        ]
        for w in words
    ]
    if others := counts.keys() - words:
        share = number(sum(katz.discounted(word, context) for word in others))
        lines.append([f"{len(others):,} more", sum(counts[word] for word in others), share])
    lines.append(
        ["saved", "", Cell(number(katz.saved(context)), "now" * is_now * (not step.times))]
    )
    title = f"After {quoted(context)}" if context else "With no context"
    return titled(title, grid(lines, ["word", "count", "C*/N"]))


def _ladder(result: Backoff, now: int | None = None) -> Markup:
    return row(
        *(
            tag("div", _rung(result, step, n == now), mark="unseen" * (now is not None and n > now))
            for n, step in enumerate(result.steps)
        )
    )


@draw.register
def _(result: Backoff) -> Markup:
    return note(_backoff_verdict(result)) + _ladder(result)


@film.register
def _(result: Backoff) -> Iterator[Frame]:
    for n, step in enumerate(result.steps):
        yield Frame(_backoff_caption(result, step), partial(_ladder, result, n))
    yield Frame(_backoff_verdict(result), partial(_ladder, result))


def _listed(round_: Round) -> str:
    return ", ".join(f"{weight:.3f}" for weight in round_.weights)


def _credit(result: LearntWeights, weighted: Round, shared: Round, stage: str = "") -> Markup:
    """The weights, and for the first few held-out words each order's estimate and its share."""
    names = [*map(name_of, range(len(weighted.weights) - 1, 0, -1)), "1/V"]
    weights = [
        [name, Cell(bar(w), "now" * (stage == "M"))] for name, w in zip(names, weighted.weights)
    ]
    mark = {"E": "now", "M": "from"}.get(stage, "")
    lines = [
        [P(g[-1], g[:-1]), *(Cell(f"{p:.3f} → {s:.0%}", mark) for p, s in zip(estimates, shares))]
        for g, estimates, shares in zip(result.ngrams[:MAX_ROWS], result.estimates, shared.shares)
    ]
    cut = f", first {MAX_ROWS} of {len(result.ngrams):,}" if len(result.ngrams) > MAX_ROWS else ""
    return row(
        titled("Weights", grid(weights, ["order", "λ"], "left")),
        titled(f"Estimate → share of the credit{cut}", grid(lines, ["held out", *names])),
    )


def _learnt(result: LearntWeights) -> str:
    last, rounds = result.steps[-1], counted(len(result.steps) - 1, "round")
    fall = f"from {result.steps[0].perplexity:,.3f} to {last.perplexity:,.3f}"
    return f"After {rounds}, λ = {_listed(last)}, and the held-out perplexity has gone {fall}."


@draw.register
def _(result: LearntWeights) -> Markup:
    return note(_learnt(result)) + _credit(result, result.steps[-1], result.steps[-1])


@film.register
def _(result: LearntWeights) -> Iterator[Frame]:
    for n, (old, new) in enumerate(zip(result.steps[:ROUNDS_IN_FULL], result.steps[1:]), 1):
        weight, estimates = old.weights[0], result.estimates[0]
        first = f"{weight:.3f} · {estimates[0]:.3f} / {estimates @ old.weights:.3f}"
        yield Frame(
            f"Round {n}, E step: each order’s share is its part of the mixture, so the first is "
            f"{first} = {old.shares[0, 0]:.0%}.",
            partial(_credit, result, old, old, "E"),
        )
        yield Frame(
            f"Round {n}, M step: each weight becomes the average of its column, so λ = "
            f"{_listed(new)}, and perplexity goes from {old.perplexity:,.3f} to "
            f"{new.perplexity:,.3f}.",
            partial(_credit, result, new, old, "M"),
        )
    for n, later in list(enumerate(result.steps))[ROUNDS_IN_FULL + 1 : -1 : 5]:
        caption = f"Round {n}: λ = {_listed(later)}, and perplexity is {later.perplexity:,.3f}."
        yield Frame(caption, partial(_credit, result, later, later))
    yield Frame(_learnt(result), partial(_credit, result, result.steps[-1], result.steps[-1]))
