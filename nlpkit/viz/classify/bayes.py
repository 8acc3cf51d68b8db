"""Documents as vectors, what a classifier has learnt, and Naive Bayes one word at a time."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import islice
from numbers import Real

from markupsafe import Markup

from nlpkit.classify.bernoulli import BernoulliNaiveBayes
from nlpkit.classify.documents import Label
from nlpkit.classify.features import BagOfWords
from nlpkit.classify.logistic import LogisticRegression
from nlpkit.classify.naive_bayes import Decision, EvidenceStep, NaiveBayes
from nlpkit.core.errors import NlpkitError
from nlpkit.viz.markup import Cell, bar, counted, grid, legend, note, quoted
from nlpkit.viz.ngrams.working import decimal, number
from nlpkit.viz.text.tokens import box, boxes
from nlpkit.viz.views import Frame, contrast, draw, film, too_large_to_step

MAX_WORDS, MAX_ROWS, MAX_STEPS = 14, 12, 60


@draw.register
def _(bag: BagOfWords) -> Markup:
    words, rows = bag.vocabulary[:MAX_WORDS], []
    for tokens in bag.documents[:MAX_ROWS]:
        weights = (bag.vector(tokens).get(word, 0) for word in words)
        name = " ".join(tokens[:6]) + " …" * (len(tokens) > 6)
        rows.append([name, *(Cell(f"{round(x, 2):g}", "" if x else "faint") for x in weights)])
    size = f"{counted(len(bag.documents), 'document')} by {counted(len(bag.vocabulary), 'word')}"
    is_cut = len(bag.vocabulary) > MAX_WORDS or len(bag.documents) > MAX_ROWS
    return grid(rows, ["", *words]) + (note(f"This is a corner of {size}.") if is_cut else "")


@draw.register(LogisticRegression)
def _strongest(model: NaiveBayes | LogisticRegression) -> Markup:
    def best(label: Label) -> Markup:
        strongest = islice(model.weights(label).items(), 10)
        return boxes(box(word, under=f"{weight:+.1f}") for word, weight in strongest)

    rows = [[label, best(label)] for label in model.labels[:MAX_ROWS]]
    return grid(rows, ["label", "the words that favour it most, and their weights"], "left")


@draw.register
def _(model: NaiveBayes) -> Markup:
    if len(model.vocabulary) > MAX_WORDS:
        return _strongest(model)
    words = sorted(model.vocabulary)
    rows = [[c, model._prior(c), *(model._likelihood(w, c) for w in words)] for c in model.labels]
    return note("P(label), and P(word | label).") + grid(rows, ["", "prior", *words])


@contrast.register
def _(model: NaiveBayes, yours: object) -> Markup:
    if not (isinstance(yours, Mapping) and all(isinstance(r, Mapping) for r in yours.values())):
        raise NlpkitError("Give your likelihoods as a dict of dicts: yours[label][word].")

    def cell(word: str, label: Label) -> Cell:
        given = yours.get(label, {}).get(word)
        if isinstance(given, Real) and math.isclose(given, model.likelihood(word, label)):
            return Cell(decimal(float(given)))
        shown = decimal(float(given)) if isinstance(given, Real) else "nothing"
        return Cell(f"{shown}, not {model._likelihood(word, label)}", "wrong")

    words = sorted(model.vocabulary)[:MAX_WORDS]
    cells = {label: [cell(word, label) for word in words] for label in model.labels}
    table = grid([[label, *row] for label, row in cells.items()], ["", *words])
    if not any(each.mark for row in cells.values() for each in row):
        return note("Every cell shown is right.") + table
    return table + legend(wrong="differs from the right likelihood")


def _name(step: EvidenceStep) -> str:
    return f"no {step.word}" if step.kind == "absent" else step.word or "prior"


def _ledger(decision: Decision, now: int) -> Markup:
    """A row of factors for each label. Those to come are hidden, but keep their places."""
    steps, rows = decision.steps, []
    step = steps[min(now, len(steps) - 1)]
    best = max(step.log_scores.values())
    shares = {c: math.exp(score - best) for c, score in step.log_scores.items()}
    for c in decision.model.labels:
        marks = ("unseen" if n > now else "now" * (n == now) for n in range(len(steps)))
        factors = boxes(box(s.factors.get(c, "–"), m, _name(s)) for s, m in zip(steps, marks))
        share = bar(shares[c] / sum(shares.values())) if best > -math.inf else "none"
        score = number(step.scores[c]) if decision.model.exact else f"{step.log_scores[c]:.2f}"
        has_won = now == len(steps) and best > -math.inf and c == decision.label
        rows.append([c, factors, Cell(score, "best" * has_won), share])
    header = ["", "factors", "product" if decision.model.exact else "sum of logs", "share"]
    return note(quoted(decision.tokens)) + grid(rows, header, "left ledger")


def _worked(model: NaiveBayes, step: EvidenceStep, label: Label) -> str:
    factor, k = step.factors[label], decimal(model.k)
    if step.word is None:
        return f"P({label}) = {factor}"
    if step.kind == "absent":
        return f"1 − P({step.word} | {label}) = {factor}"
    N, V = model.totals[label], len(model.vocabulary)
    if isinstance(model, BernoulliNaiveBayes):
        N, V = model.documents[label], 2
    sums = f"({model.counts[label][step.word]} + {k}) / ({N} + {'' if k == '1' else f'{k} · '}{V})"
    return f"P({step.word} | {label}) = {sums} = {factor}"


def _caption(model: NaiveBayes, step: EvidenceStep) -> str:
    if step.kind == "unknown":
        return f"“{step.word}” is in no training document, so it is skipped."
    opening = {"prior": "Start from the priors", "absent": f"“{step.word}” is absent"}
    working = "; ".join(_worked(model, step, label) for label in model.labels[:4])
    return f"{opening.get(step.kind, f'Read “{step.word}”')}: {working}."


def _verdict(decision: Decision) -> str:
    if max(decision.log_scores.values()) == -math.inf:
        return "Every label has a factor of 0, so all score 0. This is why we smooth."
    chances, label = decision.probabilities, decision.label
    tie = "It is a tie, which goes to" if [*chances.values()].count(chances[label]) > 1 else ""
    share = " ≈ ".join(dict.fromkeys([number(chances[label]), decimal(chances[label])]))
    answer = f"{tie or 'The answer is'} {label}, whose share of the total score is {share}."
    if not decision.model.exact or _is_long(decision):
        return answer
    products = (f"{number(score)} for {each}" for each, score in decision.scores.items())
    return f"The products are {' and '.join(products)}. {answer}"


def _is_long(decision: Decision) -> bool:
    model = decision.model
    absent = (
        model.vocabulary.difference(decision.tokens)
        if isinstance(model, BernoulliNaiveBayes)
        else ()
    )
    return len(decision.tokens) + len(absent) > MAX_STEPS or len(model.labels) > MAX_ROWS


@draw.register
def _(decision: Decision) -> Markup:
    if not _is_long(decision):
        return _ledger(decision, len(decision.steps)) + note(_verdict(decision))
    ranked = sorted(decision.log_scores.items(), key=lambda pair: -pair[1])
    return grid(ranked[:MAX_ROWS], ["", "sum of logs"]) + note(_verdict(decision))


@film.register
def _(decision: Decision) -> Iterator[Frame]:
    if _is_long(decision):
        yield too_large_to_step(decision, f"{MAX_STEPS} words and {MAX_ROWS} labels")
        return
    for now, step in enumerate(decision.steps):
        yield Frame(_caption(decision.model, step), partial(_ledger, decision, now))
    yield Frame(_verdict(decision), partial(_ledger, decision, len(decision.steps)))
