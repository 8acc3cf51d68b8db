"""The corpora that lessons use: the public one when it is here, and our sample otherwise."""

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Generic, TypeVar

from nlpkit.core.decoding import read_text
from nlpkit.core.errors import NlpkitError
from nlpkit.data.conllu import Sentence, read_conllu
from nlpkit.data.download import find
from nlpkit.data.packaged import packaged
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.tree import read_trees

SAMPLES = Path(__file__).parent / "samples"
TENTHS = {"train": (0, 1, 2, 3, 5, 6, 8), "dev": (7,), "test": (4, 9)}
Item = TypeVar("Item")


def mini_treebank() -> list[Sentence]:
    """Our model-labelled English sample, with tags, dependencies, entities and phrase trees."""
    sentences = read_conllu(SAMPLES / "treebank.conllu")
    trees = read_trees(read_text(SAMPLES / "treebank.ptb"))
    for sentence, tree in zip(sentences, trees, strict=True):
        sentence.tree = tree
    return sentences


def language_samples() -> list[tuple[str, str]]:
    """Forty model-written (language, sentence) pairs, in eight languages."""
    rows = (line.partition("\t") for line in read_text(SAMPLES / "languages.tsv").split("\n"))
    return [(language, sentence) for language, _, sentence in rows if sentence]


@dataclass(frozen=True, repr=False)
class Splits(ABC, Generic[Item]):
    """Items to `train` on, to tune on (`dev`) and to `test` on, each read on first use."""

    _folder: Path | None

    @property
    def is_sample(self) -> bool:
        return self._folder is None

    @cached_property
    def train(self) -> list[Item]:
        return self._split("train")

    @cached_property
    def dev(self) -> list[Item]:
        return self._split("dev")

    @cached_property
    def test(self) -> list[Item]:
        return self._split("test")

    @abstractmethod
    def _split(self, name: str) -> list[Item]: ...


class Treebank(Splits[Sentence]):
    """Sentences with their tags and dependencies."""

    def _split(self, name: str) -> list[Sentence]:
        if self._folder:
            return read_conllu(self._folder / f"en_ewt-ud-{name}.conllu")
        return [sentence for n, sentence in enumerate(mini_treebank()) if n % 10 in TENTHS[name]]

    def __repr__(self) -> str:
        if self.is_sample:
            return "Using our model-labelled mini treebank. For a real one: nlpkit data get ud-ewt"
        return "Using the Universal Dependencies English Web Treebank (ud-ewt)."


def treebank() -> Treebank:
    """The English Web Treebank if it has been fetched, and otherwise the mini treebank."""
    return Treebank(find("ud-ewt"))


def atis() -> tuple[Grammar, list[tuple[list[str], int]]]:
    """The ATIS air-travel grammar, and its test sentences, each with its number of parses."""
    folder = find("atis")
    if folder is None:
        raise NlpkitError("The atis corpus is not here. Fetch it with: nlpkit data get atis")
    lines = read_text(folder / "atis_sentences.txt").split("\n")
    rows = [line.split(":", 1) for line in lines if line[:1].isdigit()]
    return Grammar.from_file(folder / "atis.cfg"), [(text.split(), int(n)) for n, text in rows]


def shakespeare() -> dict[str, str]:
    """The text of each of 38 works by its title, without the edition's recurring notice."""
    text = re.sub(
        r"<<THIS ELECTRONIC.*?>>", "", read_text(packaged("shakespeare")), flags=re.DOTALL
    )
    _, *parts = re.split(r"(?m)^(?:\d{4}\s+)?^(.+)\s+^by William Shakespeare *$", text)
    bodies = (re.split(r"(?m)^ *-?THE END-? *$", body)[0].strip("\n") for body in parts[1::2])
    return dict(zip((title.strip() for title in parts[::2]), bodies))
