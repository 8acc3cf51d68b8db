"""Pairs of nouns, each rated from 0 (unrelated in meaning) to 4 (synonyms)."""

from nlpkit.core.decoding import read_text
from nlpkit.data.corpora import SAMPLES
from nlpkit.data.download import find


class Ratings(list[tuple[str, str, float]]):
    """A list of (word, word, rating) that says where it came from."""

    is_sample = False

    def __repr__(self) -> str:
        if self.is_sample:
            return f"Using {len(self)} model-labelled pairs. For people's: nlpkit data get wordsim"
        return f"Using Rubenstein and Goodenough's {len(self)} pairs, rated by people (wordsim)."


def similarity_ratings() -> Ratings:
    """The RG-65 ratings if they have been fetched, and otherwise our model-labelled sample."""
    folder = find("wordsim")
    lines = read_text(folder / "EN-RG-65.txt" if folder else SAMPLES / "ratings.txt").split("\n")
    rows = (line.split() for line in lines if line[:1].isalpha())
    ratings = Ratings((a, b, float(rating)) for a, b, rating in rows)
    ratings.is_sample = folder is None
    return ratings
