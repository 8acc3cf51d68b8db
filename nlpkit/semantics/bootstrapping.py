"""Yarowsky's bootstrapping: a few seed words label a few sentences, which teach more rules."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.arguments import require_positive
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.data.senses import Usage
from nlpkit.semantics.contexts import WINDOW, Sentence, is_word, locate, lowered, sense_features

SMOOTHING = 0.1
MAX_ROUNDS = 1000


class Rule(NamedTuple):
    """The feature was seen in `right` sentences with this sense, and `wrong` with another."""

    feature: str
    sense: str
    right: float = math.inf  # A seed is beyond doubt.
    wrong: int = 0

    @property
    def strength(self) -> float:
        """The smoothed log-likelihood ratio, in bits."""
        return math.log2((self.right + SMOOTHING) / (self.wrong + SMOOTHING))


class Round(NamedTuple):
    """A decision list, and the rule that it applies to each sentence, if any does."""

    rules: list[Rule]
    applied: list[Rule | None]

    @property
    def labels(self) -> list[str | None]:
        return [rule.sense if rule else None for rule in self.applied]


def learn_rules(
    contexts: Sequence[list[str]], labels: Sequence[str | None], threshold: float
) -> list[Rule]:
    """The rules that the labelled contexts make strong enough, strongest first."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for features, sense in zip(contexts, labels):
        if sense is not None:
            for feature in features:
                counts[feature][sense] += 1
    rules = [
        Rule(feature, sense, right, senses.total() - right)
        for feature, senses in counts.items()
        for sense, right in senses.items()
    ]
    strong = [rule for rule in rules if rule.strength >= threshold]
    return sorted(strong, key=lambda rule: (-rule.strength, rule.feature))


def apply_rules(rules: list[Rule], contexts: Iterable[list[str]]) -> list[Rule | None]:
    """For each context, the first rule of the list whose feature it has."""
    place = {rule.feature: number for number, rule in reversed(list(enumerate(rules)))}
    matches = ([place[each] for each in features if each in place] for features in contexts)
    return [rules[min(found)] if found else None for found in matches]


def bootstrap(
    contexts: list[list[str]], seeds: list[Rule], threshold: float, growth: int, rounds: int
) -> Iterator[Round]:
    """Label, learn, and label afresh. Each round, each sense may have `growth` more rules."""
    current = Round(seeds, apply_rules(seeds, contexts))
    yield current
    seeded = {seed.feature for seed in seeds}
    for number in range(1, rounds + 1):
        learnt = learn_rules(contexts, current.labels, threshold)
        rules = seeds + first_few([r for r in learnt if r.feature not in seeded], number * growth)
        if rules == current.rules:
            return
        yield (current := Round(rules, apply_rules(rules, contexts)))


def first_few(rules: list[Rule], quota: int) -> list[Rule]:
    """The first few rules of each sense, so that a common sense cannot swamp the others."""
    kept, taken = [], Counter[str]()
    for rule in rules:
        taken[rule.sense] += 1
        if taken[rule.sense] <= quota:
            kept.append(rule)
    return kept


@dataclass(frozen=True, repr=False)
class Bootstrapping(Result[Round]):
    """The final decision list, `rules`, and the `labels` that it gives: None where none applies."""

    word: str
    usages: list[Usage]
    _rounds: list[Round]

    @property
    def rules(self) -> list[Rule]:
        return self._rounds[-1].rules

    @property
    def labels(self) -> list[str | None]:
        return self._rounds[-1].labels

    def predict(self, sentence: Sentence) -> str:
        """The sense of the first rule that applies, or else the commonest of the labels."""
        [rule] = apply_rules(self.rules, [sense_features(self.word, sentence)])
        return rule.sense if rule else Counter(filter(None, self.labels)).most_common(1)[0][0]

    def _replay(self) -> Iterator[Round]:
        return iter(self._rounds)

    def __repr__(self) -> str:
        labelled = f"{sum(map(bool, self.labels)):,} of {len(self.usages):,} sentences"
        return f"<Bootstrapping: {len(self.rules):,} rules label {labelled}>"


def yarowsky(
    word: str,
    sentences: Iterable[Sentence],
    seeds: Mapping[str, str | Iterable[str]],
    *,
    threshold: float = 4.0,
    growth: int = 5,
    rounds: int = 20,
) -> Bootstrapping:
    """Learn a word's senses from unlabelled sentences. `seeds` gives each sense a word or a few."""
    require_positive(threshold=threshold)
    if not (isinstance(growth, int) and growth > 0 and rounds in range(MAX_ROUNDS + 1)):
        raise NlpkitError(f"growth is a whole number from 1, and rounds from 0 to {MAX_ROUNDS}.")
    if isinstance(sentences, str):
        sentences = [line for line in sentences.splitlines() if line.strip()]
    usages = [locate(word, sentence) for sentence in sentences]
    contexts = [sense_features(word, usage) for usage in usages]
    rules = _seed_rules(seeds, contexts)
    return Bootstrapping(
        word, usages, [*bootstrap(contexts, rules, threshold, growth, int(rounds))]
    )


def _seed_rules(seeds: Mapping[str, str | Iterable[str]], contexts: list[list[str]]) -> list[Rule]:
    if not (isinstance(seeds, Mapping) and len(seeds) > 1 and all(seeds)):
        raise NlpkitError("Give seed words for at least two senses, such as fish and music.")
    present = {feature for features in contexts for feature in features}
    rules: dict[str, Rule] = {}
    for sense, words in seeds.items():
        features = [f"near {word}" for word in lowered(words) if is_word(word)]
        if present.isdisjoint(features):
            problem = f"No sentence has a seed of {sense!r} within {WINDOW} places of the word."
            raise NlpkitError(f"{problem} A stop word cannot be a seed.")
        for feature in features:
            if rules.setdefault(feature, Rule(feature, sense)).sense != sense:
                raise NlpkitError(f"{feature.removeprefix('near ')!r} is a seed of two senses.")
    return list(rules.values())
