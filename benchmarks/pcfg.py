"""A PCFG read off the GUM trees: its accuracy, and its speed beside NLTK's ViterbiParser."""

import math
import tracemalloc
from collections.abc import Iterator

import nltk

from benchmarks.timing import Row, required, timed
from nlpkit import annotation, data, grammar, parsing
from nlpkit.grammar import Grammar, Tree


def tags_of_length(trees: list[Tree], length: int) -> list[list[str]]:
    sentences = ([tag for _, tag in grammar.tagged_words(tree)] for tree in trees)
    return [tags for tags in sentences if len(tags) == length]


def beside_nltk(pcfg: Grammar, sentences: list[list[str]]) -> Iterator[Row]:
    """Neither parser is timed while it indexes the grammar."""
    peer = nltk.ViterbiParser(annotation.to_nltk(pcfg, nltk), max_time=None)
    parsing.probabilistic_cky(pcfg, [])
    trees, our_time = timed(lambda: [parsing.probabilistic_cky(pcfg, s).best() for s in sentences])
    theirs, their_time = timed(lambda: [next(peer.parse(tags)).prob() for tags in sentences])
    ours = [pcfg.probability(tree) if tree else 0 for tree in trees]
    what = f"{len(sentences)} test sentences of {len(sentences[0])} tags, {len(pcfg.rules):,} rules"
    yield what, f"{our_time:.2f} s", f"NLTK {their_time:.1f} s", f"{their_time / our_time:.0f}×"
    same = sum(map(math.isclose, ours, theirs))
    yield "… with the same best probability", f"{same} of {len(sentences)}", "", ""


def long_sentence(pcfg: Grammar, tags: list[str]) -> Row:
    _, seconds = timed(lambda: parsing.probabilistic_cky(pcfg, tags).best())
    tracemalloc.start()
    parsing.probabilistic_cky(pcfg, tags).best()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    what = f"One test sentence of {len(tags)} tags, {len(pcfg.rules):,} rules"
    return what, f"{seconds:.1f} s, {peak / 1e6:.0f} MB", "", ""


def measure() -> Iterator[Row]:
    required("gum-const")
    treebank = data.phrase_treebank()
    parser = parsing.TreebankParser.train(treebank.train)
    right = [tree for tree in treebank.test if len(tree.leaves()) <= 20]
    guessed, seconds = timed(lambda: [parser.parse(grammar.tagged_words(tree)) for tree in right])
    score = parsing.parseval(right, guessed)
    shares = f"{100 * score.f1:.1f} (precision {score.precision:.1%}, recall {score.recall:.1%})"
    yield f"Labelled F1, the {len(right)} test sentences of up to 20 tags", shares, "", ""
    yield "… time to parse them", f"{seconds:.0f} s", "", ""
    yield from beside_nltk(parser.grammar, tags_of_length(treebank.test, 11)[:3])
    yield long_sentence(parser.grammar, tags_of_length(treebank.test, 40)[0])
