"""Labelled examples for a classifier, drawn from a pronouncing dictionary."""

from collections.abc import Mapping, Sequence

from nlpkit.classify.examples import Example
from nlpkit.data.pronunciations import Phones
from nlpkit.pronunciation.phones import EDGE, SIBILANTS, VOICELESS, is_vowel, unstressed


def initial_examples(lexicon: Mapping[str, Sequence[Phones]], letters: str) -> dict[str, Example]:
    """For each word that begins with `letters`: the letters after those, and its first phone."""
    examples: dict[str, Example] = {}
    for word, (phones, *_) in lexicon.items():
        if word.startswith(letters):
            rest = word.removeprefix(letters) + EDGE * 3
            features = {"+1": rest[0], "+2": rest[1], "+3": rest[2], "last": word[-1]}
            examples[word] = features, unstressed(phones[0])
    return examples


def ending_examples(lexicon: Mapping[str, Sequence[Phones]], suffix: str) -> dict[str, Example]:
    """For each word that is another plus `suffix`: how that other ends, and the phones added."""
    examples: dict[str, Example] = {}
    for word, (phones, *_) in lexicon.items():
        stems = lexicon.get(word.removesuffix(suffix), []) if word.endswith(suffix) else []
        for stem in stems:
            if phones[: len(stem)] == stem and (added := phones[len(stem) :]):
                label = " ".join(added).replace("AH0", "IH0")  # One weak vowel, written two ways.
                examples[word] = phone_features(stem[-1]), label
                break
    return examples


def phone_features(phone: str) -> dict[str, str]:
    """The natural classes that a phone is in."""
    classes = {
        "vowel": is_vowel(phone),
        "voiced": phone not in VOICELESS,
        "sibilant": phone in SIBILANTS,
        "t or d": phone in ("T", "D"),
    }
    return {name: "yes" if holds else "no" for name, holds in classes.items()}
