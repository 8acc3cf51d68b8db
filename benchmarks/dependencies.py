"""The arc-standard parser on the English Web Treebank, and beside NLTK's on a part of it."""

import io
import sys
from collections.abc import Iterator
from contextlib import redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

from nltk.parse import DependencyGraph
from nltk.parse.transitionparser import TransitionParser

from benchmarks.timing import Row, required, timed
from nlpkit import data, tagging
from nlpkit.data.conllu import Sentence
from nlpkit.dependencies import DependencyParser, attachment_scores
from nlpkit.dependencies.evaluation import Attachment

PEER_TRAIN, PEER_TEST = 150, 100  # NLTK's classifier is a kernel SVM, which cannot take many more.


def scored(
    parser: DependencyParser, test: list[Sentence], tagger: tagging.HMMTagger | None = None
) -> tuple[Attachment, float]:
    inputs = [list(zip(s.tokens, tagger.tag(s.tokens))) if tagger else s.tagged() for s in test]
    trees, seconds = timed(lambda: [parser.parse(each).tree for each in inputs])
    return attachment_scores(test, filter(None, trees)), seconds


def graph(sentence: Sentence) -> DependencyGraph:
    """NLTK takes a colon in an action for the start of its relation, so subtypes get a dash."""
    rows = (f"{w.form}\t{w.upos}\t{w.head}\t{w.deprel.replace(':', '-')}" for w in sentence.words)
    return DependencyGraph("\n".join(rows), cell_separator="\t", top_relation_label="root")


def beside_nltk(train: list[Sentence], test: list[Sentence]) -> Iterator[Row]:
    parser, training = timed(lambda: DependencyParser.train(train))
    score, parsing = scored(parser, test)
    peer, known, unseen = (
        TransitionParser("arc-standard"),
        [*map(graph, train)],
        [*map(graph, test)],
    )
    with TemporaryDirectory() as folder, redirect_stdout(io.StringIO()):
        model = str(Path(folder) / "model")
        _, peer_training = timed(lambda: peer.train(known, model, verbose=False))
        graphs, peer_parsing = timed(lambda: peer.parse(unseen, model))
    right = sum(g.nodes[w.id]["head"] == w.head for s, g in zip(test, graphs) for w in s.words)
    size = f"first {len(train)} of train → first {len(test)} of test"
    yield f"UAS, {size}", f"{score.uas:.1%}", f"NLTK {right / score.words:.1%}", ""
    for what, ours, theirs in (
        ("training", training, peer_training),
        ("parsing", parsing, peer_parsing),
    ):
        yield f"… {what}", f"{ours:.2f} s", f"{theirs:.1f} s", f"{theirs / ours:.0f}×"


def measure() -> Iterator[Row]:
    required("ud-ewt")
    treebank = data.treebank()
    train, dev, test = treebank.train, treebank.dev, treebank.test
    with redirect_stdout(sys.stderr):  # Progress reports must stay out of the table.
        parser, training = timed(lambda: DependencyParser.train(train))
    tagger = tagging.HMMTagger.train(sentence.tagged() for sentence in train)
    for name, (score, seconds) in {
        "dev, gold tags": scored(parser, dev),
        "test, the HMM tagger's tags": scored(parser, test, tagger),
        "test, gold tags": scored(parser, test),
    }.items():
        speed = f"{score.words / seconds:,.0f} words a second"
        yield f"UAS and LAS, train → {name}", f"{score.uas:.1%}, {score.las:.1%}", "", ""
    yield "Training on all of train; parsing", f"{training:.0f} s; {speed}", "", ""
    yield from beside_nltk(train[:PEER_TRAIN], test[:PEER_TEST])
