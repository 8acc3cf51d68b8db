import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nlpkit import TooLargeError, morphology, viz, widgets
from nlpkit.morphology import Analyzer, Lexicon
from tests.support.pictures import all_text, captions, text_of

ENGLISH = Analyzer.english()
WORKED = {
    "cats": "cat+N+PL",
    "foxes": "fox+N+PL",
    "cities": "city+N+PL",
    "geese": "goose+N+PL",
    "goose": "goose+N+SG goose+V",
    "gooses": "goose+V+3SG",
    "caught": "catch+V+PAST catch+V+PASTPART",
    "flies": "fly+N+PL fly+V+3SG",
    "begging": "beg+V+PRESPART",
    "making": "make+V+PRESPART",
    "merging": "merge+V+PRESPART",
    "watches": "watch+N+PL watch+V+3SG",
    "tries": "try+V+3SG",
    "panicked": "panic+V+PAST panic+V+PASTPART",
    "unhappier": "un+happy+ADJ+CMP",
    "quizzes": "quiz+N+PL",
    "foxs": "",
    "citys": "",
    "unbig": "",
    "catched": "",
    "": "",
}
AS_PATTERNS = {
    "e-insertion": [(r"((?:[sxz]|ch)h*\^)(?=s#)", r"\1e")],
    "doubling": [(r"((?:^|!)[^aeiou!]*[aeiou])([bdgklmnprtvz])(?=\^[aeiou])", r"\1\2\2")],
    "k-insertion": [(r"([aeiou]c\^)(?=[ei])", r"\1k")],
    "e-deletion": [(r"(?<![eioy])e(?=\^[aeiou])", ""), (r"(?<=[eioy]e\^)e", "")],
    "y-replacement": [(r"(?<=[^aeiou])y\^s", "i^es"), (r"(?<=[^aeiou])y(?=\^[^i])", "i")],
}
SYLLABLE = st.tuples(
    st.sampled_from(["b", "tr", "sh", "c", "!f"]),
    st.sampled_from(["a", "e", "i", "o", "u", "ee", "oe", "ea"]),
    st.sampled_from(["", "", "g", "t", "c", "x", "z", "ss", "ch", "sh", "th", "y", "ly", "nd"]),
).map("".join)
STEMS = st.lists(SYLLABLE, min_size=1, max_size=2).map("".join)


@pytest.mark.parametrize("word", WORKED)
def test_worked_examples_go_both_ways(word):
    assert ENGLISH.analyze(word) == WORKED[word].split()
    assert all(ENGLISH.generate(lexical) == [word] for lexical in WORKED[word].split())


@pytest.mark.parametrize(
    "forms",
    [
        "blog blogs blogging blogged",
        "quit quits quitting quitted",
        "yap yaps yapping yapped",
        "hyphen hyphens hyphening hyphened",
        "rain rains raining rained",
        "ad!mit admits admitting admitted",
        "un=zip unzips unzipping unzipped",
        "re=enter reenters reentering reentered",
        "race races racing raced",
        "argue argues arguing argued",
        "free frees freeing freed",
        "dye dyes dyeing dyed",
        "mimic mimics mimicking mimicked",
        "ski skis skiing skied",
        "carry carries carrying carried",
        "obey obeys obeying obeyed",
        "wish wishes wishing wished",
        "fix fixes fixing fixed",
    ],
)
def test_a_new_stem_brings_all_its_forms(forms):
    entry, *spellings = forms.split()
    analyzer = Analyzer.english(ENGLISH.lexicon.with_stems(Verb=[entry]))
    for tags, word in zip(["+V+3SG", "+V+PRESPART", "+V+PAST"], spellings):
        lexical = re.sub("[!=]", "", entry) + tags
        assert analyzer.generate(lexical) == [word]
        assert lexical in analyzer.analyze(word)


@given(STEMS)
def test_each_rule_agrees_with_a_regular_expression(stem):
    for name, rule in morphology.english_rules().items():
        for suffix in ["", "^s", "^ed", "^ing", "^ness", "^ship"]:
            expected = text = f"{stem}{suffix}#"
            for pattern, replacement in AS_PATTERNS[name]:
                expected = re.sub(pattern, replacement, expected)
            assert rule.transduce(text) == [expected], name


@settings(max_examples=40)
@given(st.one_of(STEMS, st.text("abcehiqsuxyzéक", min_size=1, max_size=6)))
def test_generating_then_analysing_returns_the_source(stem):
    analyzer = Analyzer.english(ENGLISH.lexicon.with_stems(Verb=[stem], Adjective=[stem]))
    forms = analyzer.forms(stem.replace("!", ""))
    assert len(forms) >= 10
    for lexical, words in forms.items():
        assert len(words) == 1
        assert lexical in analyzer.analyze(words[0])


def test_the_rules_are_what_does_the_work():
    rules = morphology.english_rules()
    assert Analyzer(ENGLISH.lexicon).generate("fox+N+PL") == ["foxs"]
    hasty = Analyzer(ENGLISH.lexicon, {"e-deletion": rules["e-deletion"], **rules})
    assert hasty.generate("hope+V+PRESPART") == ["hopping"]


def test_a_paradigm_has_prefixed_forms_and_no_other_stem():
    assert ENGLISH.forms("kind")["un+kind+ness+N+PL"] == ["unkindnesses"]
    assert set(ENGLISH.forms("cat")) == {"cat+N+SG", "cat+N+PL"}
    assert ENGLISH.forms("ca") == {}


def test_a_cycle_of_suffixes_analyses_but_has_no_finite_paradigm():
    analyzer = Analyzer.english(Lexicon.sample("derivation"))
    assert analyzer.analyze("nationalizational") == ["nation+al+ize+ation+al+ADJ"]
    with pytest.raises(TooLargeError, match="endless forms"):
        analyzer.forms("nation")


def test_an_entry_that_only_writes_can_make_generation_endless():
    analyzer = Analyzer(Lexicon.from_text("Start -> End: no\nEnd -> End: ε:o"))
    assert analyzer.analyze("nooo") == ["no"]
    with pytest.raises(TooLargeError, match="endless outputs"):
        analyzer.generate("no")
    assert "endless outputs" in all_text(analyzer.generation("no"))[-1]


def test_other_languages():
    chichewa, hindi = (Analyzer(Lexicon.sample(name)) for name in ["chichewa", "hindi"])
    assert chichewa.generate("1PL+HAB+kond+RECIP+FV") == ["timakondana"]
    assert hindi.analyze("कमरे") == ["कमरा+PL+DIR", "कमरा+SG+OBL"]


@pytest.mark.parametrize("word", [word for word in WORKED if WORKED[word]])
def test_the_steps_are_unbroken_paths_through_every_machine(word):
    machines = [ENGLISH.lexicon.transducer, *ENGLISH.rules.values()]
    columns = ENGLISH.analysis(word).steps[0].columns
    tape = WORKED[word].split()[0]
    for machine, column in zip([*machines, None], zip(*columns), strict=True):
        arcs = [arc for arc in column if arc]
        assert "".join(arc.upper for arc in arcs) == tape
        tape = "".join(arc.lower for arc in arcs)
        if machine:
            assert [a.source for a in arcs] == [machine.start, *(a.target for a in arcs[:-1])]
            assert arcs[-1].target in machine.finals
    assert tape == word


def test_three_tapes_move_with_the_machine():
    frames = viz.frames(ENGLISH.generation("fox+N+PL"))
    assert frames[5].caption == "The lexicon waits; e-insertion inserts e and goes from 3 to 4."
    picture = frames[5]._repr_html_()
    for said in ["lexical tape: fox+N so", "intermediate tape: fox^ so", "surface tape: foxe so"]:
        assert said in picture
    assert "e-insertion: in state 4" in picture
    assert len({tuple(re.findall('viewBox="[^"]+"', f._repr_html_())) for f in frames[:-1]}) == 1


def test_pictures_name_the_rules_and_the_obstacle():
    assert "Spelt by “e-insertion” and “doubling”" in all_text(ENGLISH.analysis("quizzes"))[0]
    assert "no path reads s after “fox”" in captions(ENGLISH.analysis("foxs"))[0]
    assert "Left out: 10 more states like g." in all_text(ENGLISH.analysis("begging"))[1]
    assert "y-replacement" in text_of(viz.picture(ENGLISH))


def test_editing_the_lexicon_in_the_explorer():
    explorer = widgets.explore_morphology(word="zipping")
    assert explorer.stepper.result.outputs == []
    lexicon = explorer.inputs["lexicon"]
    lexicon.value = lexicon.value.replace("walk", "walk zip")
    assert explorer.stepper.result.outputs == ["zip+V+PRESPART"]
    explorer.inputs["word"].value = "zip+V+PAST"
    assert explorer.stepper.result.outputs == ["zipped"]
