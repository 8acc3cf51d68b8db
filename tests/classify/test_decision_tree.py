from collections import Counter
from math import log2

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import NlpkitError
from nlpkit.classify import DecisionTree, entropy, information_gain, read_examples
from nlpkit.widgets.pronunciation import TABLES
from tests.support.pictures import NASTY, all_text, captions

SOUND_OF_C = read_examples(TABLES["The sound of c"])
VALUES = st.sampled_from("xyz")
EXAMPLES = st.lists(
    st.tuples(st.fixed_dictionaries({"a": VALUES}, optional={"b": VALUES}), VALUES), min_size=1
)


def test_the_example_of_the_lesson():
    assert (entropy([4, 4]), entropy([3, 0]), entropy([])) == (1, 0, 0)
    gains = [information_gain(SOUND_OF_C, feature) for feature in ["next", "length"]]
    assert gains == pytest.approx([1.049, 0.143], abs=5e-4)
    first, second = captions(DecisionTree.train(SOUND_OF_C))[1:3]
    assert first.endswith("1.299 − 4/8 · 0.000 − 2/8 · 0.000 − 2/8 · 1.000 = 1.049 bits.")
    assert "“length?” gains most" in second


@given(EXAMPLES)
def test_gain_is_mutual_information(examples):
    joint, n = Counter((features["a"], label) for features, label in examples), len(examples)
    values, labels = (Counter(column) for column in zip(*joint.elements()))
    mutual = sum(c / n * log2(c * n / values[v] / labels[k]) for (v, k), c in joint.items())
    assert information_gain(examples, "a") == pytest.approx(mutual, abs=1e-9)


@given(EXAMPLES, st.booleans())
def test_a_full_tree_fits_its_examples_as_well_as_anything_could(examples, binary):
    best = {}
    for (key, _), count in Counter((tuple(sorted(f.items())), k) for f, k in examples).items():
        best[key] = max(best.get(key, 0), count)
    tree = DecisionTree.train(examples, binary=binary)
    assert tree.accuracy(examples) == sum(best.values()) / len(examples)


def test_depth_and_unseen_answers():
    stump = DecisionTree.train(SOUND_OF_C, max_depth=1)
    assert (len(stump.nodes), stump.accuracy(SOUND_OF_C)) == (4, 7 / 8)
    assert [stump.predict(f) for f in [{"next": "front"}, {"next": "z"}, {}]] == ["S", "K", "K"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: DecisionTree.train([]), "no examples"),
        (lambda: DecisionTree.train([(["a"], "x")]), "Example 1 is not a pair"),
        (lambda: DecisionTree.train([({"a": []}, "x")]), "Example 1 is not a pair"),
        (lambda: DecisionTree.train(SOUND_OF_C, max_depth=-1), "max_depth"),
        (lambda: information_gain(SOUND_OF_C, "nxet"), "called 'nxet'"),
        (lambda: entropy([1, -1]), "negative"),
        (lambda: read_examples("a b"), "line of headings"),
        (lambda: read_examples("a a b\n1 2 3"), "same heading"),
        (lambda: read_examples("a b\n\n1"), "line 3: Expected 2 columns"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(NlpkitError, match=message):
        call()


@pytest.mark.parametrize("divider", ["\t", ", ", ";"])
def test_tables_from_spreadsheets(divider):
    text = "\ufeffnext letter|sound\r\n|\r\nback vowel|K\r\n".replace("|", divider)
    assert read_examples(text) == [({"next letter": "back vowel"}, "K")]


def test_pictures():
    odd = DecisionTree.train([({NASTY: NASTY}, NASTY), ({NASTY: 1}, 2)])
    assert all(NASTY in text for text in all_text(odd))
    large = DecisionTree.train(({"n": n}, n) for n in range(50))
    assert all("too large to draw" in text for text in all_text(large))
