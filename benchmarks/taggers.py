"""Brill's tagger, the MEMM and the CRF beside NLTK's taggers, on the English Web Treebank."""

import random
import sys
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from functools import partial
from typing import Any

import nltk
from nltk.tag.brill import fntbl37

from benchmarks.timing import Row, timed
from nlpkit import NlpkitError, data, tagging

Corpus = list[list[tuple[str, str]]]
RULES = 100


def trained(train: Callable[[Corpus], Any], corpus: Corpus) -> tuple[Any, float]:
    with redirect_stdout(sys.stderr):  # Progress reports must stay out of the table.
        return timed(partial(train, corpus))


def perceptron(corpus: Corpus) -> Any:
    random.seed(0)
    tagger = nltk.PerceptronTagger(load=False)
    tagger.train(corpus)
    return tagger


def nltk_brill(corpus: Corpus) -> Any:
    initial = nltk.UnigramTagger(corpus, backoff=nltk.DefaultTagger("NOUN"))
    return nltk.BrillTaggerTrainer(initial, fntbl37(), deterministic=True).train(corpus, RULES)


def compared(name: str, ours: Any, peer: Any, train: Corpus, test: Corpus) -> Iterator[Row]:
    (tagger, seconds), (rival, peer_seconds) = trained(ours, train), trained(peer, train)
    score, tagging_seconds = timed(lambda: tagging.evaluate(tagger, test).accuracy)
    peer_score, peer_tagging_seconds = timed(lambda: rival.accuracy(test))
    words = sum(map(len, test))
    speeds = f"{words / tagging_seconds:,.0f}", f"{words / peer_tagging_seconds:,.0f}"
    yield f"{name}: UPOS, dev → test", f"{score:.1%}", f"{peer_score:.1%}", ""
    yield (
        "Its training",
        f"{seconds:.1f} s",
        f"{peer_seconds:.1f} s",
        f"{peer_seconds / seconds:.1f}×",
    )
    yield "Its words tagged a second", *speeds, f"{peer_tagging_seconds / tagging_seconds:.1f}×"


def alone(name: str, ours: Any, train: Corpus, test: Corpus) -> Row:
    tagger, seconds = trained(ours, train)
    return (
        name,
        f"{tagging.evaluate(tagger, test).accuracy:.1%}, trained in {seconds:.1f} s",
        "",
        "",
    )


def entity_row(corpus: Any) -> Row:
    """Both taggers learn the IOB tags from the words alone."""
    ours, peer = (
        trained(train, corpus.train)[0] for train in (tagging.CRFTagger.train, perceptron)
    )
    words, right = ([[pair[n] for pair in sentence] for sentence in corpus.test] for n in (0, 1))
    score = tagging.evaluate_spans(right, map(ours.tag, words))
    rival = tagging.evaluate_spans(right, ([tag for _, tag in peer.tag(each)] for each in words))
    return (
        "CRF and NLTK's perceptron: entity F1, uner-ewt dev → test",
        f"{score.f1:.1%}",
        f"{rival.f1:.1%}",
        "",
    )


def measure() -> Iterator[Row]:
    treebank, entities = data.treebank(), data.named_entities()
    if treebank.is_sample or entities.is_sample:
        raise NlpkitError("This benchmark needs two corpora: nlpkit data get ud-ewt uner-ewt")
    train, dev, test = (
        [s.tagged() for s in split] for split in (treebank.train, treebank.dev, treebank.test)
    )
    brill = partial(tagging.BrillTagger.train, max_rules=RULES)
    yield alone("Unigram baseline: UPOS, dev → test", tagging.UnigramTagger.train, dev, test)
    yield from compared(f"Brill and NLTK's Brill, {RULES} rules", brill, nltk_brill, dev, test)
    yield alone("MEMM: UPOS, dev → test", tagging.MEMMTagger.train, dev, test)
    yield from compared("CRF and NLTK's perceptron", tagging.CRFTagger.train, perceptron, dev, test)
    yield entity_row(entities)
    yield alone("CRF: UPOS, train → test", tagging.CRFTagger.train, train, test)
