"""Sentences whose words are tagged with the people, places and organisations that they name."""

from dataclasses import dataclass
from pathlib import Path

from nlpkit.core.decoding import read_text
from nlpkit.data.corpora import Treebank
from nlpkit.data.download import find

Tagged = list[list[tuple[str, str]]]


@dataclass(frozen=True, repr=False)
class Entities:
    """Sentences to `train` on and to `test` on, each a list of (word, IOB tag) pairs."""

    train: Tagged
    test: Tagged
    is_sample: bool

    def __repr__(self) -> str:
        if self.is_sample:
            return "Using our model-labelled sample. For a real corpus: nlpkit data get uner-ewt"
        return "Using Universal NER's English Web Treebank (uner-ewt), and training on its dev set."


def named_entities() -> Entities:
    """Universal NER's English corpus if it has been fetched, and otherwise the mini treebank."""
    if folder := find("uner-ewt"):
        train, test = (_read(folder / f"en_ewt-ud-{split}.iob2") for split in ("dev", "test"))
    else:
        sample = Treebank(None)
        train, test = (
            [list(zip(sentence.tokens, sentence.entities)) for sentence in split]
            for split in (sample.train + sample.dev, sample.test)
        )
    return Entities(train, test, is_sample=folder is None)


def _read(path: Path) -> Tagged:
    blocks = (block.split("\n") for block in read_text(path).strip().split("\n\n"))
    rows = ([line.split("\t") for line in block if line[:1].isdigit()] for block in blocks)
    return [[(word, tag) for _, word, tag, *_ in sentence] for sentence in rows]
