"""Sliders and tick boxes, in an explorer of a user's own."""

import pytest

from nlpkit import NlpkitError, viz
from nlpkit.widgets import Explorer, Field
from tests.support.pictures import text_of

PRESETS = {
    "Fruit": {"words": "fig pear plum", "times": 2, "chosen": ["plum", "fig"]},
    "Trees": {"words": "oak fig", "times": 1, "chosen": ["oak"]},
}


@pytest.fixture
def calls():
    return []


@pytest.fixture
def explorer(calls):
    def run(words, times, chosen):
        calls.append(chosen)
        return viz.table([[" ".join(chosen * times) or "nothing"]])

    fields = [
        Field("words", str.split),
        Field("times", choices=range(1, 4), slider=True),
        Field("chosen", ticks=lambda words, times: {word: word.upper() for word in words}),
    ]
    return Explorer(run, fields, PRESETS)


def shown(explorer):
    return text_of(explorer.stepper._screen.value)


def boxes(explorer):
    return {box.description: box.value for box in explorer.inputs["chosen"].children}


def test_a_preset_sets_the_slider_and_the_ticks(explorer):
    assert shown(explorer) == "fig plum fig plum"
    assert boxes(explorer) == {"FIG": True, "PEAR": False, "PLUM": True}
    explorer.load("Trees")
    assert [control.value for control in explorer.inputs.values()] == ["oak fig", 1, ("oak",)]
    assert boxes(explorer) == {"OAK": True, "FIG": False}


def test_each_change_runs_once(explorer, calls):
    explorer.inputs["times"].value = 1
    explorer.inputs["chosen"].children[1].value = True
    explorer.inputs["words"].value = "pear lime fig"
    explorer.inputs["chosen"].value = ["lime"]
    assert calls[1:] == [("fig", "plum"), ("fig", "pear", "plum"), ("pear", "fig"), ("lime",)]
    assert boxes(explorer) == {"PEAR": False, "LIME": True, "FIG": False}


def test_there_may_be_nothing_to_tick(explorer):
    explorer.inputs["words"].value = ""
    assert (shown(explorer), boxes(explorer), explorer.problem) == ("nothing", {}, None)


def test_a_slider_needs_choices():
    with pytest.raises(NlpkitError, match="needs choices"):
        Field("rank", slider=True)
