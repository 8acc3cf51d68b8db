"""The arc-standard parser on the English Web Treebank, beside a baseline that learns nothing."""

import sys
from collections.abc import Iterator
from contextlib import redirect_stdout

from benchmarks.timing import Row, required, timed
from nlpkit import data, tagging
from nlpkit.data.conllu import Sentence
from nlpkit.dependencies import DependencyParser, DependencyTree, attachment_scores


def each_on_the_next(sentence: Sentence) -> DependencyTree:
    return DependencyTree(sentence.tokens, [*range(2, len(sentence.words) + 1), 0])


def measure() -> Iterator[Row]:
    required("ud-ewt")
    treebank = data.treebank()
    train, dev, test = treebank.train, treebank.dev, treebank.test
    with redirect_stdout(sys.stderr):  # Progress reports must stay out of the table.
        parser, training = timed(lambda: DependencyParser.train(train))
    tagger = tagging.HMMTagger.train(sentence.tagged() for sentence in train)

    def scored(name: str, right: list[Sentence], tagged: list[list[tuple[str, str]]]) -> Row:
        trees = (parser.parse(each).tree for each in tagged)
        score = attachment_scores(right, filter(None, trees))  # It refuses if any tree is missing.
        baseline = attachment_scores(right, map(each_on_the_next, right))
        ours = f"UAS {score.uas:.1%}, LAS {score.las:.1%}"
        return f"ud-ewt train → {name}", ours, f"baseline UAS {baseline.uas:.1%}", ""

    yield scored("dev, gold tags", dev, [s.tagged() for s in dev])
    yield scored("test, gold tags", test, [s.tagged() for s in test])
    guessed = [list(zip(s.tokens, tagger.tag(s.tokens))) for s in test]
    yield scored("test, the HMM tagger's tags", test, guessed)
    _, parsing = timed(lambda: [parser.parse(each).tree for each in guessed[:500]])
    yield "Training, 5 epochs", f"{training:.0f} s", "", ""
    yield "Words parsed a second", f"{sum(map(len, guessed[:500])) / parsing:,.0f}", "", ""
