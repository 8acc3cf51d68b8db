"""Explorers for stemming and lemmatising."""

from nlpkit import morphology, viz
from nlpkit.core.errors import NlpkitError
from nlpkit.morphology.lemmatizer import PARTS_OF_SPEECH
from nlpkit.widgets.explorer import Explorer, Field

MAX_LETTERS, MAX_WORDS = 45, 40
WORDS = ["caring", "characterization", "multidimensional", "replacement", "caresses", "hopping"]
WORDS += ["generalizations", "agreement", "controlling"]
FAMILIES = {
    "Irregular forms": "goose geese was been better leaves",
    "Over-stemming": "universe university universal organ organization",
    "Under-stemming": "absorb absorption alumnus alumni",
    "Not in the dictionary": "unfriended doomscrolling selfies",
}


def _one_word(text: str) -> str:
    if len(text.split()) != 1 or len(text.strip()) > MAX_LETTERS:
        raise NlpkitError(f"Type one word, of up to {MAX_LETTERS} letters.")
    return text.strip()


def read_words(text: str) -> list[str]:
    """A few words in lower case, with spaces or commas between them."""
    words = text.lower().replace("’", "'").replace(",", " ").split()
    if not 0 < len(words) <= MAX_WORDS:
        raise NlpkitError(f"Type from 1 to {MAX_WORDS} words.")
    return words


def explore_porter(word: str | None = None) -> Explorer:
    """Type a word, and follow it through Porter's stemmer rule by rule."""
    presets = {example: {"word": example} for example in WORDS}
    return Explorer(morphology.porter_stemming, [Field("word", _one_word)], presets, {"word": word})


def explore_lemmas(words: str | None = None) -> Explorer:
    """Type words, and compare their stems with their possible lemmas in each part of speech."""

    def run(words: list[str]) -> object:
        rows = [
            [word, morphology.porter_stem(word)]
            + [", ".join(morphology.lemmas(word, pos)) or "–" for pos in PARTS_OF_SPEECH]
            for word in words
        ]
        return viz.table(rows, ["word", "Porter stem", "noun", "verb", "adjective", "adverb"])

    presets = {name: {"words": text} for name, text in FAMILIES.items()}
    return Explorer(run, [Field("words", read_words)], presets, {"words": words})
