"""The topics, and a problem on any of them from a seed."""

import re
from collections.abc import Callable, Mapping
from random import Random
from types import MappingProxyType

from nlpkit.core.errors import NlpkitError
from nlpkit.practice import classifying, search, sequences, syntax, words
from nlpkit.practice.problems import Problem

SETTERS: dict[str, tuple[str, Callable[[Random], Problem | None]]] = {
    "subset": ("The subset construction", words.subset),
    "edit-distance": ("Edit distance", words.edit_distance),
    "porter": ("Porter's stemmer", words.porter),
    "ngrams": ("N-gram probability", sequences.ngrams),
    "smoothing": ("Smoothed n-gram probability", sequences.smoothing),
    "forward": ("The forward algorithm", sequences.forward),
    "viterbi": ("The Viterbi algorithm", sequences.viterbi),
    "naive-bayes": ("Naive Bayes", classifying.naive_bayes),
    "precision-recall": ("Precision and recall", classifying.precision_recall),
    "first-follow": ("FIRST and FOLLOW", syntax.first_follow),
    "cnf": ("Chomsky normal form", syntax.cnf),
    "cky": ("CKY", syntax.cky),
    "pcfg": ("PCFG probability", syntax.pcfg),
    "postings": ("Merging postings", search.postings),
    "cosine": ("The tf-idf cosine", search.cosine),
}
TOPICS: Mapping[str, str] = MappingProxyType({name: each[0] for name, each in SETTERS.items()})


def problem(topic: str, seed: int = 0) -> Problem:
    """A hand-sized problem. Attempts are made until one is neither trivial nor long."""
    if not isinstance(seed, int):
        raise NlpkitError(f"The seed is a whole number, not {seed!r}.")
    topic = topic_named(topic)
    rng, (_, attempt) = Random(f"{topic} {seed}"), SETTERS[topic]
    while (made := attempt(rng)) is None:
        pass
    return made


def topic_named(name: str) -> str:
    """A key of TOPICS, in any case and with - or _ or a space."""
    topic = re.sub(r"[\s_]+", "-", str(name).strip().lower())
    if topic not in TOPICS:
        raise NlpkitError(f"There is no topic {name!r}. Try: {', '.join(TOPICS)}.")
    return topic
