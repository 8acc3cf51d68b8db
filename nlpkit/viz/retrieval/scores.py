"""Rankings, and the working behind each score."""

from collections.abc import Iterator
from functools import partial
from textwrap import shorten

from markupsafe import Markup

from nlpkit.retrieval.bm25 import BM25
from nlpkit.retrieval.combining import Combination
from nlpkit.retrieval.likelihood import QueryLikelihood
from nlpkit.retrieval.ranking import Explanation, Ranking, TermScore
from nlpkit.retrieval.tfidf import Cosine, Normalising, Product, Weighting
from nlpkit.viz.markup import Cell, counted, grid, note, quoted, tag
from nlpkit.viz.tagging.lattice import short
from nlpkit.viz.views import Frame, draw, film

MAX_RESULTS, MAX_TERM_COLUMNS, MAX_TERMS = 20, 6, 12
NO_TERMS = "No word of the query is in the index, stop words aside."


def _number(value: float) -> str:
    return f"{value:.3f}".rstrip("0").rstrip(".").replace("-", "−")


def _cut(total: int) -> Markup:
    return note(f"The first {MAX_RESULTS} of {total:,} are shown.") * (total > MAX_RESULTS)


@draw.register
def _(ranking: Ranking) -> Markup:
    index, model, query = ranking.searched, ranking.model, ranking.query
    if not ranking:
        return note("No results were asked for." if query else NO_TERMS)
    terms, rows = [*query] if len(query) <= MAX_TERM_COLUMNS else [], []
    for place, (doc_id, score) in enumerate(ranking[:MAX_RESULTS], 1):
        steps = Explanation(index, model, {term: query[term] for term in terms}, doc_id).steps
        parts = [Cell(_number(step.score), "" if step.tf else "faint") for step in steps]
        opening = index.documents[doc_id].strip()[:200].replace("\n\n", " · ")
        opening = shorten(opening, 56, placeholder=" …")
        rows.append([place, doc_id, opening, tag("b", _number(score)), *parts])
    return grid(rows, ["", "id", "text", "score", *terms], "left") + _cut(len(ranking))


def _term_table(explanation: Explanation, now: int | None = None) -> Markup:
    rows: list[list[object]] = []
    for count, step in enumerate(explanation.steps):
        mark = "" if now is None or count < now else "now" if count == now else "unseen"
        worked = [Cell(_number(value), mark) for value in (step.weight, step.score)]
        rows.append([step.term, step.tf, step.df, _number(step.query_weight), *worked])
    total = Cell(_number(explanation.score), "best" if now is None else "unseen")
    rows.append(["score", *[Cell("", "void")] * 4, total])
    return grid(rows, ["term", "tf", "df", "query weight", "document weight", "product"])


def _formula(explanation: Explanation, step: TermScore) -> str:
    index, model = explanation.index, explanation.model
    length = int(index.lengths[index.number(explanation.doc_id) - 1])
    if isinstance(model, QueryLikelihood):
        own = f"{model.mix} · {step.tf}/{length}" if length else "0"
        overall = f"{index.columns[step.term][1].sum()}/{index.total_length}"
        return f"ln({own} + {short(1 - model.mix)} · {overall}) = "
    if isinstance(model, BM25) and step.tf:
        rarity, average = model.idf(step.df, len(index)), index.total_length / len(index)
        size = f"{short(1 - model.b)} + {model.b} · {length}/{_number(average)}"
        saturated = f"{step.tf} · {short(model.k1 + 1)} / ({step.tf} + {model.k1} · ({size}))"
        return f"idf {_number(rarity)} × {saturated} = "
    return ""


@draw.register
def _(explanation: Explanation) -> Markup:
    return _term_table(explanation) if explanation.steps else note(NO_TERMS)


@film.register
def _(explanation: Explanation) -> Iterator[Frame]:
    for count, step in enumerate(explanation.steps):
        working = f"{_formula(explanation, step)}{_number(step.weight)}"
        caption = f"{quoted([step.term])} occurs {counted(step.tf, 'time')}, and weighs {working}."
        yield Frame(caption, partial(_term_table, explanation, count))
    total = f"Add the products: document {explanation.doc_id} scores {_number(explanation.score)}."
    yield Frame(total, partial(draw, explanation))


def _shown_terms(cosine: Cosine) -> list[str]:
    terms = list({**cosine.query, **cosine.document})
    return terms if len(terms) <= MAX_TERMS else list(cosine.query)


def _vectors(cosine: Cosine, now: int) -> Markup:
    """The table of an exam answer, filled in as far as the step numbered `now`."""
    filled: dict[tuple[str, str, str], Cell] = {}
    for count, step in enumerate(cosine.steps):
        mark = "now" if count == now else "unseen" if count > now else ""
        if isinstance(step, Product):
            values = {(step.term, "", "product"): step.query_weight * step.document_weight}
        elif isinstance(step, Weighting):
            values = {(step.term, step.side, "weight"): step.weight}
        else:
            weights = (s for s in cosine.steps if isinstance(s, Weighting) and s.side == step.side)
            values = {(s.term, s.side, "unit"): s.weight / step.length for s in weights}
        filled |= {key: Cell(_number(value), mark) for key, value in values.items()}
    used = {key[1:] for key in filled}
    rows: list[list[object]] = [[term, cosine.df.get(term, "")] for term in _shown_terms(cosine)]
    header: list[object] = ["term", "df"]
    for side in "query", "document":
        names = [name for name in ("weight", "unit") if (side, name) in used]
        header += [f"{side} tf", *(name.replace("unit", "÷ length") for name in names)]
        for term, line in zip(_shown_terms(cosine), rows):
            line.append(getattr(cosine, side).get(term, Cell(0, "faint")))
            line += [filled.get((term, side, name)) for name in names]
    for term, line in zip(_shown_terms(cosine), rows):
        line.append(filled.get((term, "", "product")))
    total = Cell(_number(cosine.score), "best" if now == len(cosine.steps) else "unseen")
    rows.append(["score", *[Cell("", "void")] * (len(header) - 1), total])
    hidden = len({**cosine.query, **cosine.document}) - len(_shown_terms(cosine))
    others = note(f"The document has {counted(hidden, 'other term')}, not shown.") * bool(hidden)
    return grid(rows, [*header, "product"]) + others


def _working(cosine: Cosine, step: Weighting | Normalising | Product) -> str:
    if isinstance(step, Product):
        factors = f"{_number(step.query_weight)} × {_number(step.document_weight)}"
        return f"Both have {quoted([step.term])}. Adding {factors} makes {_number(step.total)}."
    if isinstance(step, Normalising):
        weights = [
            s.weight for s in cosine.steps if isinstance(s, Weighting) and s.side == step.side
        ]
        if not any(weights):
            return f"The {step.side} has no weight above 0, so there is nothing to divide."
        squares = " + ".join(f"{_number(w)}²" for w in weights[:6]) + " + …" * (len(weights) > 6)
        return f"The {step.side} has length √({squares}) = {_number(step.length)}. Divide by it."
    letter = cosine.scheme[4 if step.side == "query" else 0]
    working = [f"(1 + log {step.tf})" if letter == "l" else _number(step.tf_weight)]
    values = [_number(step.tf_weight)]
    if step.idf is not None:
        working.append(f"log({cosine.total:,}/{cosine.df[step.term]:,})")
        values.append(_number(step.idf))
    chain = dict.fromkeys([" × ".join(working), " × ".join(values), _number(step.weight)])
    return f"In the {step.side}, {quoted([step.term])} weighs {' = '.join(chain)}."


@draw.register
def _(cosine: Cosine) -> Markup:
    return _vectors(cosine, len(cosine.steps)) + note(NO_TERMS) * (not cosine.query)


@film.register
def _(cosine: Cosine) -> Iterator[Frame]:
    shown = _shown_terms(cosine)
    for count, step in enumerate(cosine.steps if cosine.query else []):
        if isinstance(step, Normalising) or step.term in shown:
            yield Frame(_working(cosine, step), partial(_vectors, cosine, count))
    outcome = f"Under {cosine.scheme}, the score is {_number(cosine.score)}."
    yield Frame(f"{outcome} A term on only one side adds nothing.", partial(draw, cosine))


@draw.register
def _(combination: Combination) -> Markup:
    weights, ranking = combination.weights, combination.ranking
    rows = []
    for doc_id, score in ranking[:MAX_RESULTS]:
        values = combination.values[doc_id]
        parts = [
            Cell(f"{short(weights[f])} × {short(x)}", "" if x else "faint")
            for f, x in values.items()
        ]
        rows.append([doc_id, *parts, tag("b", short(score))])
    if not rows:
        return note("No document matches.")
    return grid(rows, ["id", *weights, "score"]) + _cut(len(ranking))
