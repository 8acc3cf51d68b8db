"""A hidden Markov model: where to start, where to go next, what to say, and when to stop."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from math import prod

import numpy as np

from nlpkit.core.arguments import as_words
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.core.results import Pictured
from nlpkit.tagging.tables import Distribution, fault_in, read_table
from nlpkit.tagging.tagged import TaggedSentence, checked_corpus
from nlpkit.tagging.trellis import Scores

START, END = "<s>", "</s>"
Counts = dict[str, Counter[str]]


class HMM(Pictured):
    """`start[q]` = P(q | <s>), `transitions[q][r]` = P(r | q), `emissions[q][w]` = P(w | q).

    With `end`, `end[q]` = P(</s> | q) counts towards the transition row of q. Whatever is left
    out has probability 0. If all the probabilities are Fractions, so are the results.
    """

    def __init__(
        self,
        start: Distribution,
        transitions: Mapping[str, Distribution],
        emissions: Mapping[str, Distribution],
        end: Distribution | None = None,
    ) -> None:
        tables = [start, transitions, emissions, {} if end is None else end]
        if not all(isinstance(table, Mapping) for table in tables) or not all(
            isinstance(row, Mapping) for row in transitions.values()
        ):
            raise NlpkitError("Give each table, and each of its rows, as a dict keyed by name.")
        self.start, self.transitions, self.emissions, self.end = start, transitions, emissions, end
        self.states = list(emissions)
        named = {
            *start,
            *transitions,
            *(r for row in transitions.values() for r in row),
            *(end or ()),
        }
        if silent := sorted(named - set(self.states)):
            raise NlpkitError(f"The state {silent[0]} has no row of emissions.")
        rows = {"The start distribution": start}
        for q in self.states:
            stop = {END: end.get(q, 0)} if end is not None else {}
            rows[f"The transition row for {q}"] = {**transitions.get(q, {}), **stop}
            rows[f"The emission row for {q}"] = emissions[q]
        for name, row in rows.items():
            if fault := fault_in(row):
                raise NlpkitError(f"{name} {fault}")
        self.exact = not any(isinstance(p, float) for row in rows.values() for p in row.values())

    @classmethod
    def from_tables(cls, transitions: str, emissions: str) -> "HMM":
        """Read two typed tables. That of transitions has a row <s>, and may have a column </s>."""
        moves, move_places = read_table(transitions, "transitions")
        words, word_places = read_table(emissions, "emissions")
        first = next((q for q in moves if q.lower() in (START, "start") and q not in words), None)
        if first is None:
            problem = f"Add a row named {START}, with the probability of starting in each state."
            raise InputError(problem, next(iter(move_places.values())))
        last = next((r for r in moves[first] if r.lower() in (END, "end") and r not in words), "")
        if moves[first].get(last):
            raise InputError(f"{first} cannot lead straight to {last}.", move_places[first])
        states = [r for r in moves[first] if r != last]
        for places in move_places, word_places:
            for q, place in places.items():
                if q not in (*states, first):
                    raise InputError(f"{q} is not one of the states {', '.join(states)}.", place)
            if missing := [q for q in states if q not in places]:
                raise InputError(f"A row for {missing[0]} is missing.", [*places.values()][-1])
        return cls._from_rows({**moves, START: moves[first]}, {q: words[q] for q in states}, last)

    @classmethod
    def estimate(cls, tagged: Iterable[TaggedSentence]) -> "HMM":
        """The maximum-likelihood model of a corpus: count, then divide each row by its sum."""
        moves, words = count_events(checked_corpus(tagged))
        return cls._from_rows(relative_frequencies(moves), relative_frequencies(words), END)

    @classmethod
    def _from_rows(
        cls, moves: Mapping[str, Distribution], words: Mapping[str, Distribution], last: str
    ) -> "HMM":
        onward = {q: {r: p for r, p in row.items() if r != last} for q, row in moves.items()}
        end = {q: moves[q].get(last, 0) for q in words} if last else None
        return cls(onward[START], {q: onward[q] for q in words}, words, end)

    def joint_probability(
        self, words: str | Sequence[str], path: str | Sequence[str]
    ) -> Probability:
        """P(words, path): the product of every transition and emission along one path."""
        words, path = as_words(words), as_words(path)
        if not words or len(words) != len(path) or not set(path) <= set(self.states):
            raise NlpkitError(f"Give one state for each word, from {', '.join(self.states)}.")
        factors = [self.start.get(path[0], 0)]
        factors += [self.transitions.get(q, {}).get(r, 0) for q, r in pairwise(path)]
        factors += [self.emissions[q].get(word, 0) for q, word in zip(path, words)]
        return prod(factors) * (1 if self.end is None else self.end.get(path[-1], 0))

    def scores(self, words: Sequence[str]) -> Scores:
        """The probabilities that bear on these words, as arrays indexed by state."""
        states, kind = self.states, object if self.exact else float
        moves = [[self.transitions.get(q, {}).get(r, 0) for r in states] for q in states]
        says = [[self.emissions[q].get(word, 0) for q in states] for word in words]
        return Scores(
            start=np.array([self.start.get(q, 0) for q in states], kind),
            transition=np.array(moves, kind),
            emission=np.array(says, kind),
            end=None if self.end is None else np.array([self.end.get(q, 0) for q in states], kind),
        )

    def __repr__(self) -> str:
        return f"<HMM with states {', '.join(self.states)}>"


def count_events(sentences: Iterable[TaggedSentence]) -> tuple[Counts, Counts]:
    """How often each tag is followed by each tag, and how often it is given to each word."""
    moves: Counts = defaultdict(Counter)
    words: Counts = defaultdict(Counter)
    for sentence in sentences:
        for previous, tag in pairwise([START, *(tag for _, tag in sentence), END]):
            moves[previous][tag] += 1
        for word, tag in sentence:
            words[tag][word] += 1
    return dict(moves), dict(words)


def relative_frequencies(counts: Counts) -> dict[str, Distribution]:
    totals = {given: row.total() for given, row in counts.items()}
    return {q: {x: Fraction(n, totals[q]) for x, n in row.items()} for q, row in counts.items()}
