"""Pattern taggers, constraint elimination and Brill's learning."""

from itertools import product
from random import Random

import pytest

from nlpkit import NlpkitError, data, widgets
from nlpkit.core.errors import InputError
from nlpkit.tagging import (
    BrillTagger,
    ConstraintTagger,
    PatternTagger,
    UnigramTagger,
    evaluate,
    read_tagged,
)
from nlpkit.tagging.brill import TEMPLATES, Rule, fillings, padded
from tests.support.pictures import NASTY, all_text, captions


def test_the_first_pattern_to_match_the_whole_word_decides():
    tagger = PatternTagger.from_text(
        "# endings\n.*ous -> ADJ\n\n.*s N\n#\\w+ HASH\n.*ना VM", default="X"
    )
    assert tagger.tag("famous cats ask #nlp खाना") == ["ADJ", "N", "X", "HASH", "VM"]
    assert PatternTagger().tag("any word") == ["NOUN", "NOUN"]


def test_patterns_tag_only_the_words_that_a_unigram_tagger_lacks():
    tagger = UnigramTagger.train(read_tagged("king/N"), patterns=PatternTagger([(".*ing", "V")]))
    assert tagger.tag("king walking") == ["N", "V"]


@pytest.mark.parametrize(
    ("text", "column"), [("a A\n.*ing", 1), ("a A\n ab(c V", 4), ("a A\nb ->", 1)]
)
def test_a_bad_pattern_is_shown_at_its_place(text, column):
    with pytest.raises(InputError) as caught:
        PatternTagger.from_text(text)
    assert (caught.value.line, caught.value.column) == (2, column)


@pytest.mark.parametrize(
    ("constraint", "left"),
    [
        ("REMOVE V IF (-1C D)", "D N N|V+PAST"),
        ("REMOVE V IF (-1 N)", "D N|V N"),
        ("REMOVE V IF (-1C N)", "D N|V N|V+PAST"),
        ("REMOVE N V", "D N|V N|V+PAST"),
        ("REMOVE V\nREMOVE N", "D N N"),
        ("SELECT PAST", "D N|V V+PAST"),
        ("SELECT V+PAST IF (1 </s>);", "D N|V V+PAST"),
        ("SELECT V IF (*-1 D)", "D V V+PAST"),
        ("SELECT V IF (*-2 D)", "D N|V V+PAST"),
        ("SELECT V IF (NOT *1 N)", "D V V+PAST"),  # The last word first, and then the other.
        ("select N if (−1 “THE”)", "D N N|V+PAST"),
        ("SELECT N (-2 <s>) (9 N)", "D N|V N|V+PAST"),
        ("SELECT V IF (-1C N)\nSELECT N IF (-1C D)", "D N V+PAST"),
    ],
)
def test_constraints(constraint, left):
    tagger = ConstraintTagger.from_text("the: D\ncan :N,V\n* N V+PAST", constraint)
    assert " ".join(map("|".join, tagger.eliminate("The can shot").readings)) == left


def test_adverbial_that():
    explorer = widgets.explore_constraints()
    explorer.load("That odd")
    assert explorer.stepper.result.readings[2] == ["ADV"]
    explorer.inputs["sentence"].value = "I consider that odd"
    assert explorer.stepper.result.readings[2] == ["DET", "PRON", "SCONJ"]


@pytest.mark.parametrize(
    "constraint",
    [
        "DELETE V",
        "REMOVE",
        "REMOVE V IF",
        "REMOVE V IF -1 D",
        "REMOVE V -1 D",
        "REMOVE V IF (D)",
        "REMOVE V IF (1 D",
        "REMOVE V IF (1 )",
        "REMOVE IF (1 D)",
    ],
)
def test_a_bad_constraint_is_refused(constraint):
    with pytest.raises(InputError, match="constraints, line 1"):
        ConstraintTagger({}, constraint)


def test_a_word_needs_readings():
    with pytest.raises(NlpkitError, match="'dog' is not in the lexicon"):
        ConstraintTagger({"cat": ["N"]}, "").tag("dog")
    with pytest.raises(InputError, match="lexicon, line 2"):
        ConstraintTagger.from_text("cat: N\ndog:", "")


def test_the_rules_of_the_lesson():
    tagger = widgets.explore_brill().stepper.result
    assert captions(tagger)[2] == (
        "Rule 2: Change N to V when the two previous tags are V TO. "
        "It mends 3 and breaks 1, leaving 3 errors."
    )
    assert tagger.tag("we came to race") == ["PRO", "V", "P", "N"]
    del tagger.rules[3]
    assert tagger.tag("we came to race") == ["PRO", "V", "TO", "V"]
    assert tagger.tag([]) == []


def test_a_rule_does_not_see_its_own_changes():
    text = padded("abcd"), padded("NNNN")
    assert len(Rule("N", "V", "the previous tag is {}", ("N",)).places(text)) == 3


@pytest.mark.parametrize("seed", range(6))
def test_each_rule_is_the_best_that_trying_every_rule_finds(seed):
    rng = Random(seed)
    corpus = [
        [(rng.choice("abc"), rng.choice("XYZ")) for _ in range(rng.randint(1, 6))] for _ in range(6)
    ]
    tagger = BrillTagger.train(corpus, min_gain=1, max_rules=4)
    (words, tags), right = tagger.starting_point()

    def after(rule):
        places = rule.places((words, tags))
        return [rule.new if i in places else tag for i, tag in enumerate(tags)]

    def errors(guesses):
        return sum(guess != tag for guess, tag in zip(guesses, right))

    for rule, done in zip(tagger.rules, tagger.steps):
        spots = product(TEMPLATES, range(2, len(tags) - 2))
        contexts = {(name, v) for name, i in spots for v in fillings(name, (words, tags), i)}
        rivals = [
            Rule(old, new, *context) for old, new in product("XYZ", "XYZ") for context in contexts
        ]
        assert done.errors == errors(after(rule)) == min(errors(after(each)) for each in rivals)
        tags = after(rule)
    assert evaluate(tagger, corpus).accuracy == pytest.approx(
        1 - errors(tags) / sum(map(len, corpus))
    )


def test_learnt_rules_beat_the_baseline_on_new_text():
    sentences = [sentence.tagged() for sentence in data.mini_treebank()]
    tagger = BrillTagger.train(sentences[:240])
    assert (
        evaluate(tagger, sentences[240:]).accuracy
        > evaluate(tagger.initial, sentences[240:]).accuracy
    )
    assert all("Rule" in text for text in all_text(tagger)[2:])


@pytest.mark.parametrize(
    ("corpus", "options"), [([[]], {}), ([[("a", "A")]], {"min_gain": 0}), ([[("a", "<s>")]], {})]
)
def test_bad_training_is_refused(corpus, options):
    with pytest.raises(NlpkitError):
        BrillTagger.train(corpus, **options)


def test_text_stays_text():
    brill = BrillTagger.train([[("a", NASTY), ("a", NASTY), ("a", "B")]], min_gain=1)
    elimination = ConstraintTagger({NASTY: [NASTY, "N"]}, "REMOVE N").eliminate([NASTY])
    assert all(NASTY in text for text in all_text(brill) + all_text(elimination))
