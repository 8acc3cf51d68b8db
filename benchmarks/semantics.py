"""WordNet and its similarities beside NLTK's, and sense disambiguation beside its baselines."""

import math
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout, suppress
from functools import partial
from pathlib import Path
from random import Random
from types import SimpleNamespace
from typing import Any

from benchmarks.timing import Row, required, timed
from nlpkit import NlpkitError, classify, data, semantics
from nlpkit.semantics import Lesk, Thesaurus
from tests.support import wordnets

PAIRS, FOLDS = 1000, 10
SEEDS = {
    "money": "rates",
    "stake": "acquire",
    "attention": "expressed",
    "advantage": "public",
    "pastime": "pursue",
}


def measure() -> Iterator[Row]:
    required("wordsim")
    required("senseval")
    with tempfile.TemporaryDirectory() as scratch:
        wordnets.copy_with_unix_line_ends(folder := Path(scratch))
        yield _first_look_up(folder)
        with wordnets.nltk_wordnet(folder) as peer:
            measures = wordnets.nltk_measures(folder)
            yield _relations(peer)
            yield from _agreement(peer, measures)
            yield from _ratings(peer, measures)
    yield from _disambiguation()


def _first_look_up(folder: Path) -> Row:
    def theirs() -> object:
        with wordnets.nltk_wordnet(folder) as peer:
            return peer.synsets("bass", "n")

    _, we = timed(lambda: semantics.wordnet().synsets("bass"))
    _, they = timed(theirs)
    return (
        "Open WordNet and look up one noun",
        f"{we:.2f} s",
        f"NLTK {they:.2f} s",
        f"{they / we:.1f}×",
    )


def _relations(peer: Any) -> Row:
    def agrees(ours: semantics.Synset) -> bool:
        theirs = peer.synset_from_pos_and_offset(ours.pos, ours.offset)
        pointers = [
            *theirs._pointers.items(),
            *((k[1], v) for k, v in theirs._lemma_pointers.items()),
        ]
        links = {(symbol, place[1]) for symbol, places in pointers for place in places}
        named = {(semantics.synsets.RELATIONS[symbol], offset) for symbol, offset in links}
        words = [word.replace("_", " ") for word in theirs.lemma_names()]
        return (words, named) == (ours.words, {(x.relation, x.target.offset) for x in ours.links})

    same = f"{sum(map(agrees, semantics.wordnet())):,} of {len(semantics.wordnet()):,}"
    return "Synsets with the same words and links as NLTK reads", same, "", ""


def _agreement(peer: Any, measures: dict[str, Callable]) -> Iterator[Row]:
    """Half of the pairs are near each other in the file, and so in the hierarchy."""
    rng, pairs = Random(0), {}
    for pos in "nv":
        synsets = [synset for synset in semantics.wordnet() if synset.pos == pos]
        starts = rng.sample(range(len(synsets) - 50), PAIRS)
        pairs[pos] = [
            (synsets[at], rng.choice(synsets if n % 2 else synsets[at + 1 : at + 50]))
            for n, at in enumerate(starts)
        ]
    for name, theirs in measures.items():
        ours, same = Thesaurus(name), Counter[str]()
        for a, b in pairs["n"] + pairs["v"]:
            score = theirs(*(peer.synset_from_pos_and_offset(s.pos, s.offset) for s in (a, b)))
            with suppress(NlpkitError):  # The tables have no count for 59 verbs.
                same[a.pos] += math.isclose(min(ours.similarity(a, b), 1e300), score, abs_tol=1e-9)
        what = f"{name}: same score as NLTK, of {PAIRS:,} pairs each"
        yield what, f"nouns {same['n']:,}, verbs {same['v']:,}", "", ""


def _ratings(peer: Any, measures: dict[str, Callable]) -> Iterator[Row]:
    def best(measure: Callable, a: str, b: str) -> float:
        score = max(measure(x, y) for x in peer.synsets(a, "n") for y in peer.synsets(b, "n"))
        return math.inf if score >= 1e300 else score  # NLTK's stand-in for infinity.

    def shown(similarity: Callable) -> str:
        result = semantics.correlation(similarity, data.similarity_ratings())
        return f"{result.pearson:.3f}, {result.spearman:.3f}"

    for name in Thesaurus.measures:
        theirs = f"NLTK {shown(partial(best, measures[name]))}" if name in measures else ""
        yield f"{name}: Pearson, Spearman with RG-65", shown(Thesaurus(name).similarity), theirs, ""


def _disambiguation() -> Iterator[Row]:
    examples = data.sense_examples()
    glosses = {s: semantics.wordnet().synset(name).gloss for s, name in examples.synsets.items()}
    features = partial(semantics.sense_features, "interest")

    def bayes(train: list) -> Callable:
        model = classify.NaiveBayes.train([(features(usage), sense) for usage, sense in train])
        return lambda usage: model.predict(features(usage))

    def commonest(train: list) -> Callable:
        [(sense, _)] = Counter(sense for _, sense in train).most_common(1)
        return lambda _: sense

    def accuracy(learn: Callable) -> str:
        def train(pairs: list) -> Any:
            return SimpleNamespace(predict=learn(pairs))

        with redirect_stdout(sys.stderr):  # Keep its progress out of the table.
            return f"{classify.cross_validate(train, examples, folds=FOLDS).accuracy:.1%}"

    methods: dict[str, Callable] = {
        "WordNet's first sense": lambda _: lambda _: next(iter(glosses)),
        "the commonest sense in training": commonest,
        "simplified Lesk": lambda _: Lesk.simplified("interest", glosses).predict,
        "original Lesk": lambda _: Lesk.original("interest", glosses).predict,
        "Yarowsky, from five seed words": lambda train: (
            semantics.yarowsky("interest", [usage for usage, _ in train], SEEDS).predict
        ),
        "corpus Lesk": lambda train: Lesk.corpus("interest", train, glosses).predict,
        "Naive Bayes": bayes,
    }
    for name, learn in methods.items():
        yield f"Senses of “interest” right: {name}", accuracy(learn), "", ""
