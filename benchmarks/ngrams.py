"""Kneser-Ney beside NLTK's, and how training grows with the corpus."""

import math
import tracemalloc
from collections.abc import Iterator
from functools import partial

from nltk import lm
from nltk.lm.preprocessing import padded_everygram_pipeline

from benchmarks.timing import Row, required, timed
from nlpkit import data
from nlpkit.ngrams import NgramModel, shakespeare_sentences
from nlpkit.ngrams.counts import ngrams_of

SCORED, REPEATS = 1000, 50
METHODS = ["add-one", "witten-bell", "good-turing", "interpolated", "katz", "kneser-ney"]


def measure() -> Iterator[Row]:
    yield from beside_nltk()
    plays = shakespeare_sentences()
    yield from growth(plays)
    yield from quality(plays)


def beside_nltk() -> Iterator[Row]:
    required("ud-ewt")
    treebank = data.treebank()
    dev, test = (
        [[word.form.lower() for word in sentence.words] for sentence in part]
        for part in (treebank.dev, treebank.test)
    )
    peer = lm.KneserNeyInterpolated(3, discount=0.75)
    ours, our_time = timed(lambda: NgramModel.train(dev))
    _, their_time = timed(lambda: peer.fit(*padded_everygram_pipeline(3, dev)))
    ratio = f"{their_time / our_time:.0f}×"
    yield (
        "Train a Kneser-Ney trigram, ud-ewt dev",
        f"{our_time:.2f} s",
        f"NLTK {their_time:.2f} s",
        ratio,
    )

    trigrams = [trigram for words in test for trigram in ngrams_of(words, 3)][:SCORED]
    _, our_time = timed(lambda: [ours.probability(g[-1], g[:-1]) for g in trigrams * REPEATS])
    our_time /= REPEATS
    theirs, their_time = timed(lambda: [peer.score(g[-1], g[:-1]) for g in trigrams])
    what, ratio = f"Score {len(trigrams):,} test trigrams", f"{their_time / our_time:,.0f}×"
    yield what, f"{1000 * our_time:.1f} ms", f"NLTK {their_time:.1f} s", ratio

    def perplexity(chances: list[float]) -> str:
        if 0 in chances:
            return "infinite"
        return f"{math.exp(-sum(map(math.log, chances)) / len(chances)):.0f}"

    mine = [float(ours.probability(g[-1], g[:-1])) for g in trigrams]
    yield "Their perplexity, new words included", perplexity(mine), f"NLTK {perplexity(theirs)}", ""


def growth(plays: list[list[str]]) -> Iterator[Row]:
    for parts, share in [(4, "a quarter of"), (2, "half of"), (1, "all")]:
        sentences = plays[::parts]
        seconds = timed(partial(NgramModel.train, sentences))[1]
        tracemalloc.start()
        NgramModel.train(sentences)
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        what = f"Train on {share} Shakespeare, {sum(map(len, sentences)):,} tokens"
        yield what, f"{seconds:.1f} s, {peak / 1e6:.0f} MB at the peak", "", ""


def quality(plays: list[list[str]]) -> Iterator[Row]:
    train, test = [s for n, s in enumerate(plays) if n % 10], plays[::10]
    for method in METHODS:
        score = NgramModel.train(train, 3, method, min_count=2).perplexity(test)
        yield f"Trigram perplexity on a held-out tenth, {method}", f"{score:,.0f}", "", ""
