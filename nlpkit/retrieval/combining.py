"""One score from several kinds of evidence, such as the zones of a document: a weighted sum."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from nlpkit.core.arguments import require_number
from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.results import Pictured
from nlpkit.retrieval.boolean import boolean_search
from nlpkit.retrieval.index import Index
from nlpkit.text.wordlists import STOP_WORDS

Scores = Mapping[Any, Probability]  # By doc_id.


@dataclass(frozen=True)
class Combination(Pictured):
    """`values[doc_id][feature]`, and the `weights` by which they are added up."""

    values: dict[Any, dict[str, Probability]]
    weights: Mapping[str, Probability]

    @property
    def ranking(self) -> list[tuple[Any, Probability]]:
        """(doc_id, score) pairs, best first. Ties keep their order."""
        scores = [
            (doc_id, sum(self.weights[feature] * value for feature, value in values.items()))
            for doc_id, values in self.values.items()
        ]
        return sorted(scores, key=lambda pair: -pair[1])


def rescaled(scores: Scores) -> Scores:
    """The lowest becomes 0 and the highest 1. Scores that are all equal all become 0."""
    low, high = min(scores.values(), default=0), max(scores.values(), default=0)
    return {key: (x - low) / (high - low) if high > low else 0 for key, x in scores.items()}


def combine_scores(
    features: Mapping[str, Scores | Iterable[tuple[Any, Probability]]],
    weights: Mapping[str, Probability],
) -> Combination:
    """Rank the documents of the first feature by a weighted sum of all, each rescaled to 0 to 1.

    A feature is `{doc_id: score}` or a ranking. A document that it lacks has the score 0 there.
    """
    _check_weights(weights, features)
    tables = {name: dict(scores) for name, scores in features.items()}
    candidates = next(iter(tables.values()))
    columns = {}
    for name, scores in tables.items():
        for doc_id in candidates:
            require_number(f"The {name} score of {doc_id!r}", scores.get(doc_id, 0))
        columns[name] = rescaled({doc_id: scores.get(doc_id, 0) for doc_id in candidates})
    return Combination(
        {d: {name: columns[name][d] for name in weights} for d in candidates}, weights
    )


def _check_weights(weights: Mapping[str, Probability], names: Iterable[str]) -> None:
    if not (isinstance(weights, Mapping) and weights and set(weights) <= set(names)):
        raise NlpkitError(f"Give the weights as a dict, with names from: {', '.join(names)}.")
    for name, weight in weights.items():
        require_number(f"The weight of {name!r}", weight)


class ZoneIndex:
    """An index for each zone of `{doc_id: {name: value}}`, such as the title and the body.

    A name whose values are all text is a zone. Any name can serve as a field, to filter on.
    """

    def __init__(
        self,
        records: Mapping[Any, Mapping[str, Any]],
        *,
        stem: bool = True,
        stop_words: Iterable[str] = STOP_WORDS,
    ) -> None:
        if not (
            isinstance(records, Mapping) and all(isinstance(r, Mapping) for r in records.values())
        ):
            raise NlpkitError('Give each document as a dict, such as {"title": …, "body": …}.')
        self.records, self.zones = records, dict[str, Index]()
        self.fields = list(dict.fromkeys(name for record in records.values() for name in record))
        for name in self.fields:
            texts = {doc_id: record.get(name, "") for doc_id, record in records.items()}
            if all(isinstance(text, str) for text in texts.values()):
                self.zones[name] = Index.build(texts, stem=stem, stop_words=stop_words)
        if not self.zones:
            raise NlpkitError("There is no text to index: give documents with at least one zone.")

    def search(
        self,
        query: str,
        weights: Mapping[str, Probability],
        *,
        where: Mapping[str, Any | Callable[[Any], bool]] | None = None,
    ) -> Combination:
        """A document earns the weight of each zone in which the whole Boolean query is true.

        `where` gives, for some fields, the value that they must have or a test that they must pass.
        """
        _check_weights(weights, self.zones)
        if unknown := [name for name in where or {} if name not in self.fields]:
            raise NlpkitError(f"There is no field {unknown[0]!r}. Try: {', '.join(self.fields)}.")
        found = {zone: set(boolean_search(self.zones[zone], query).documents) for zone in weights}
        values: dict[Any, dict[str, Probability]] = {
            doc_id: {zone: int(doc_id in found[zone]) for zone in weights}
            for doc_id, record in self.records.items()
            if any(doc_id in matches for matches in found.values()) and _passes(record, where or {})
        }
        return Combination(values, weights)

    def __repr__(self) -> str:
        return f"<ZoneIndex of {len(self.records):,} documents, with zones {', '.join(self.zones)}>"


def _passes(record: Mapping[str, Any], where: Mapping[str, Any]) -> bool:
    return all(
        name in record and (wanted(record[name]) if callable(wanted) else record[name] == wanted)
        for name, wanted in where.items()
    )
