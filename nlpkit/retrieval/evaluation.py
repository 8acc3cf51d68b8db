"""How good is a search engine? Average over many queries, and ask if a difference is luck."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from statistics import fmean
from typing import Any

import numpy as np

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.results import Pictured
from nlpkit.retrieval.measures import JudgedRanking, Judgements, judge

Measure = Callable[[JudgedRanking], Probability]
TRIALS = 10_000


def randomisation_test(differences: np.ndarray) -> float:
    """If two systems were alike, each query's difference might as well have had the other sign.

    So toss a coin for each sign, many times, and see how often the sum is as far from 0 as ours.
    """
    rng, observed = np.random.default_rng(0), abs(differences.sum())
    tosses = (np.where(rng.random(len(differences)) < 0.5, -1, 1) for _ in range(TRIALS))
    as_far = sum(abs(signs @ differences) >= observed - 1e-12 for signs in tosses)
    return float(as_far + 1) / (TRIALS + 1)  # What we observed is one of the outcomes too.


@dataclass(frozen=True, repr=False)
class Difference:
    """For each query, the `changes` in its score from a baseline's, and their two-sided p-value."""

    changes: dict[Hashable, float]
    p_value: float

    @property
    def mean(self) -> float:
        return fmean(self.changes.values())

    @property
    def better(self) -> int:
        return sum(change > 0 for change in self.changes.values())

    @property
    def worse(self) -> int:
        return sum(change < 0 for change in self.changes.values())

    def __repr__(self) -> str:
        tally = f"{self.better} better, {self.worse} worse, of {len(self.changes)} queries"
        return f"{self.mean:+.3f} ({tally}), p = {self.p_value:.2g}"


@dataclass(frozen=True, repr=False)
class Evaluation(Pictured):
    """The judged ranking of each of the `queries`. Every query counts alike in a mean."""

    queries: dict[Hashable, JudgedRanking]

    def mean(self, measure: Measure) -> float:
        """The mean of any measure, such as `lambda ranking: ranking.ndcg(10)`."""
        if not callable(measure):
            raise NlpkitError("A measure is a function, such as lambda ranking: ranking.ndcg(10).")
        return fmean(map(measure, self.queries.values()))

    @property
    def map(self) -> float:
        """Mean average precision."""
        return self.mean(lambda ranking: ranking.average_precision)

    @property
    def curve(self) -> list[float]:
        """The mean interpolated precision at recall 0, 0.1, …, 1."""
        return [fmean(level) for level in zip(*(each.curve for each in self.queries.values()))]

    def against(
        self, baseline: "Evaluation", measure: Measure = lambda ranking: ranking.average_precision
    ) -> Difference:
        """Compare with another system, query by query."""
        if not isinstance(baseline, Evaluation) or baseline.queries.keys() != self.queries.keys():
            raise NlpkitError("The baseline must be an evaluation on the same queries.")
        changes = {
            query: round(float(measure(ranking) - measure(baseline.queries[query])), 12)
            for query, ranking in self.queries.items()
        }
        return Difference(changes, randomisation_test(np.array([*changes.values()])))

    def __repr__(self) -> str:
        return f"<Evaluation: MAP {self.map:.4f} over {len(self.queries):,} queries>"


def evaluate(run: Mapping[Any, Iterable[Any]], judgements: Mapping[Any, Judgements]) -> Evaluation:
    """Score a run, a ranking for each query. A judged query that it leaves out scores 0."""
    if not (isinstance(run, Mapping) and isinstance(judgements, Mapping) and judgements):
        raise NlpkitError("Expected two dicts by query: the rankings, and some judgements.")
    if run and run.keys().isdisjoint(judgements):
        raise NlpkitError(
            f"No query of the run is judged. The run has {next(iter(run))!r}, "
            f"where the judgements have {next(iter(judgements))!r}."
        )
    queries = {}
    for query, judged in judgements.items():
        try:
            queries[query] = judge(run.get(query, []), judged)
        except NlpkitError as error:
            raise NlpkitError(f"Query {query!r}: {error}") from None
    return Evaluation(queries)
