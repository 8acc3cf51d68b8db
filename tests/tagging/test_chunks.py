from collections import Counter
from random import Random

import pytest
from nltk.chunk import ChunkScore, conlltags2tree

from nlpkit import NlpkitError, data
from nlpkit.data.conllu import parse_conllu
from nlpkit.grammar import Tree
from nlpkit.tagging import (
    evaluate_spans,
    iob_to_spans,
    multiword_spans,
    noun_phrase_spans,
    spans_to_iob,
)

IOB = ["O", "B-A", "I-A", "B-B", "I-B"]


def test_tags_to_spans_and_back():
    spans = [("A", 0, 2), ("A", 2, 3), ("B", 3, 4), ("B", 5, 6)]
    assert iob_to_spans("B-A I-A B-A I-B O I-B") == spans
    assert spans_to_iob(spans, 7) == ["B-A", "I-A", "B-A", "B-B", "O", "B-B", "O"]
    assert spans_to_iob(iob_to_spans("B I O"), 3) == ["B", "I", "O"]
    assert iob_to_spans([]) == spans_to_iob([], 0) == []


def test_scores_agree_with_nltk():
    rng, peer = Random(0), ChunkScore()
    right = [rng.choices(IOB, k=rng.randint(1, 9)) for _ in range(200)]
    guessed = [[rng.choice([tag] * 9 + IOB) for tag in tags] for tags in right]
    for pair in zip(right, guessed):
        peer.score(*(conlltags2tree([("w", "N", tag) for tag in tags]) for tags in pair))
    score = evaluate_spans(right, guessed)
    expected = peer.precision(), peer.recall(), peer.f_measure()
    assert (score.precision, score.recall, score.f1) == pytest.approx(expected)


def test_the_exercise_of_the_lesson():
    score = evaluate_spans(["B-PER I-PER O B-LOC O B-ORG"], ["B-PER B-PER O B-LOC O B-LOC"])
    assert (score.precision, score.recall, score.f1) == (1 / 4, 1 / 3, 2 / 7)
    assert score.by_label["LOC"].f1 == 2 / 3
    assert evaluate_spans(["O"], ["O"]).f1 == 0


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (iob_to_spans, ["O NOUN"], "Tag 2"),
        (spans_to_iob, [[("A", 0, 2), ("B", 1, 3)], 3], "overlaps"),
        (spans_to_iob, [[("A", 2, 4)], 3], "not a part"),
        (noun_phrase_spans, [[]], "Expected a tree"),
        (evaluate_spans, [[], []], "one or more"),
        (evaluate_spans, [["O O"], ["O"]], "Sentence 1"),
    ],
)
def test_bad_input_is_refused(function, arguments, message):
    with pytest.raises(NlpkitError, match=message):
        function(*arguments)


def test_base_noun_phrases():
    tree = Tree.from_text(
        "(S (NP-SBJ (N I)) (VP (V see) (NP (NP (D a) (N cup)) (PP (P of) (NP (N tea))))))"
    )
    assert noun_phrase_spans(tree) == [("NP", 0, 1), ("NP", 2, 4), ("NP", 5, 6)]


def test_multiword_expressions_have_no_gaps():
    words = "Jo:4:nsubj R:1:flat Rao:1:flat gave:0:root ice:6:compound tea:4:obj up:4:compound:prt"
    rows = (word.split(":", 2) for word in words.split())
    text = "\n".join(
        f"{n} {w} _ _ _ _ {head} {rel} _ _" for n, (w, head, rel) in enumerate(rows, 1)
    )
    assert multiword_spans(next(parse_conllu(text))) == [("MWE", 0, 3), ("MWE", 4, 6)]


def test_the_entity_corpus_is_read_whole(public):
    lines = (public("uner-ewt") / "en_ewt-ud-test.iob2").read_text("utf-8").split("\n")
    test = data.named_entities().test
    assert len(test) == sum(line.startswith("# sent_id") for line in lines)
    tags = Counter(tag for sentence in test for _, tag in sentence)
    assert tags["B-PER"] == sum("\tB-PER\t" in line for line in lines)


def test_the_sample_stands_in_for_it(tmp_path, monkeypatch):
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path))
    entities = data.named_entities()
    assert entities.is_sample and ("Malawi", "B-LOC") in entities.train[1]
