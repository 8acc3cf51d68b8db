from random import Random

import pytest

from nlpkit import NlpkitError, data
from nlpkit.data.conllu import parse_conllu
from nlpkit.dependencies import DependencyParser, attachment_scores
from tests.support.pictures import captions


@pytest.fixture(scope="module")
def parser():
    return DependencyParser.train(data.mini_treebank()[:100])


def test_training_is_seeded_and_its_loss_falls(parser):
    same, other = (DependencyParser.train(data.mini_treebank()[:100], seed=n) for n in (0, 1))
    assert parser.losses == same.losses != other.losses
    assert parser.losses[-1] < parser.losses[0] / 4


def test_any_words_and_tags_give_a_projective_tree_with_one_root(parser):
    ignorant = DependencyParser.train(parse_conllu("1 Go go VERB VB _ 0 root _ _"))
    rng, tags = Random(0), ["NOUN", "VERB", "DET", "PUNCT", "ADP", "", "?"]
    for length in [*range(1, 40), 300]:
        tagged = [(rng.choice(["the", "saw", "घर", "."]), rng.choice(tags)) for _ in range(length)]
        for run in parser.parse(tagged), ignorant.parse(tagged):
            assert len(run.actions) == 2 * length
            assert run.tree.is_projective
            assert run.tree.heads.count(0) == 1


def test_each_step_shows_the_scores_that_chose_it(parser):
    run = parser.parse([("Asha", "PROPN"), ("reads", "VERB"), ("books", "NOUN")])
    assert repr(run.tree) == "Asha/2/nsubj reads/0/root books/2/obj"
    assert all(step.action == max(step.scores, key=step.scores.get) for step in run.steps)
    assert "Scores: SHIFT" in captions(run)[3]


def test_a_little_of_the_web_treebank_goes_a_long_way(ewt):
    parser, unseen = DependencyParser.train(ewt.dev[::3], epochs=3), ewt.dev[1::9]
    score = attachment_scores(unseen, [parser.parse(s.tagged()).tree for s in unseen])
    assert score.uas > 0.75
    assert score.las > 0.68


def test_bad_input_is_refused(parser):
    for tagged in [[], "Asha reads", ["Asha", "reads"], [("a", "X")] * 1001]:
        with pytest.raises(NlpkitError):
            parser.parse(tagged)
    for sentences, epochs in [([], 1), (["Asha reads"], 1), (data.mini_treebank()[:1], 0)]:
        with pytest.raises(NlpkitError):
            DependencyParser.train(sentences, epochs=epochs)
