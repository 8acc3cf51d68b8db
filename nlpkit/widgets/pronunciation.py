"""Explorers for pronunciations and decision trees."""

from functools import cache

from nlpkit import classify, pronunciation, viz
from nlpkit.data.pronunciations import Phones, cmudict
from nlpkit.widgets.explorer import Explorer, Field
from nlpkit.widgets.stems import read_words

SAYINGS = {
    "One word, two sounds": {"words": "either tomato record", "accent": "dictionary"},
    "Three ways with t": {"words": "top stop city atom atomic", "accent": "dictionary"},
    "Pins and pens": {"words": "pin pen ten bet", "accent": "pin-pen"},
    "A lost r": {"words": "farther source tuner carry", "accent": "non-rhotic"},
}
QUESTIONS = ["a branch for each value", "yes or no"]
TABLES = {
    "The sound of c": "next  length  sound\n"
    "back  short   K\nback  short   K\nback  long    K\nback  long    K\n"
    "front short   S\nfront long    S\nh     short   CH\nh     long    K",
    "The plural ending": "voiced sibilant ending\n"
    "no     no       S\nno     no       S\nyes    no       Z\nyes    no       Z\n"
    "yes    no       Z\nno     yes      IZ\nyes    yes      IZ",
    "No one question helps": "a   b   same\nyes yes yes\nyes no  no\nno  yes no\nno  no  yes",
}


@cache
def _homophones(accent: str) -> dict[Phones, list[str]]:
    return pronunciation.homophones(cmudict(), accent=accent)


def _rows(word: str, accent: str) -> list[list[str]]:
    rows = []
    for entry in cmudict().get(word, []):
        phones = pronunciation.in_accent(entry, accent)
        alike = [other for other in _homophones(accent).get(phones, []) if other != word]
        said = pronunciation.ipa(pronunciation.allophones(phones))
        rows.append([word, " ".join(phones), f"[{said}]", ", ".join(alike)])
    return rows or [[word, "not in the dictionary", "", ""]]


def explore_pronunciation(words: str | None = None, *, accent: str | None = None) -> Explorer:
    """Type words and choose an accent, and see their phones, allophones and homophones."""

    def run(words: list[str], accent: str) -> object:
        rows = [row for word in words for row in _rows(word, accent)]
        return viz.table(rows, ["word", "phonemes", "with American allophones", "sounds like"])

    fields = [Field("words", read_words), Field("accent", choices=[*pronunciation.ACCENTS])]
    return Explorer(run, fields, SAYINGS, {"words": words, "accent": accent})


def explore_decision_tree(examples: str | None = None) -> Explorer:
    """Type a table with the label in its last column, and watch a tree grow from it."""

    def run(examples: list, questions: str) -> object:
        return classify.DecisionTree.train(examples, binary=questions == QUESTIONS[1])

    fields = [
        Field("examples", classify.read_examples, rows=9),
        Field("questions", choices=QUESTIONS),
    ]
    presets = {name: {"examples": text, "questions": QUESTIONS[0]} for name, text in TABLES.items()}
    return Explorer(run, fields, presets, {"examples": examples})
