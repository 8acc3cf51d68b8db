"""Short texts with a label each: messages that are spam or ham, and sentences from reviews."""

from dataclasses import dataclass
from pathlib import Path

from nlpkit.core.decoding import read_text
from nlpkit.data.corpora import SAMPLES
from nlpkit.data.download import find

Pairs = list[tuple[str, str]]
REVIEW_FILES = ["amazon_cells_labelled.txt", "imdb_labelled.txt", "yelp_labelled.txt"]
POLARITIES = {"0": "negative", "1": "positive"}


@dataclass(frozen=True, repr=False)
class LabelledTexts:
    """Four fifths to `train` on and one fifth to `test` on, each a list of (text, label) pairs."""

    train: Pairs
    test: Pairs
    is_sample: bool
    _title: str
    _name: str

    def __repr__(self) -> str:
        if self.is_sample:
            return (
                f"Using our model-labelled sample. For a real corpus: nlpkit data get {self._name}"
            )
        return f"Using {self._title} ({self._name})."


def spam() -> LabelledTexts:
    """The SMS Spam Collection if it has been fetched, or our sample. The last fifth is the test."""
    folder = find("sms-spam")
    path = folder / "SMSSpamCollection" if folder else SAMPLES / "spam.tsv"
    pairs = [(text, label) for label, text in _rows(path)]
    cut = len(pairs) * 4 // 5
    return LabelledTexts(
        pairs[:cut], pairs[cut:], not folder, "the SMS Spam Collection", "sms-spam"
    )


def reviews() -> LabelledTexts:
    """The Sentiment Labelled Sentences if fetched, or our sample. Every fifth is in the test."""
    if folder := find("sentiment"):
        rows = (row for name in REVIEW_FILES for row in _rows(folder / name))
        pairs = [(text.strip(), POLARITIES[digit]) for text, digit in rows]
    else:
        pairs = [(text, label) for label, text in _rows(SAMPLES / "reviews.tsv")]
    train = [pair for number, pair in enumerate(pairs, 1) if number % 5]
    title = "the Sentiment Labelled Sentences"
    return LabelledTexts(train, pairs[4::5], not folder, title, "sentiment")


def _rows(path: Path) -> list[list[str]]:
    """These files are not quoted as a spreadsheet's are: every quotation mark is part of a text."""
    return [line.split("\t", 1) for line in read_text(path).split("\n") if line]
