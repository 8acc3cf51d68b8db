"""NLTK's reader on our WordNet files, and a tiny wordnet for trying the file format."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

import nltk
from nltk.corpus.reader.wordnet import WordNetCorpusReader, WordNetICCorpusReader

from nlpkit import data


class _Reader(WordNetCorpusReader):
    def map_wn(self, version="wordnet"):
        """This would look for NLTK's own copy, which only its other languages need."""


def copy_with_unix_line_ends(folder: Path) -> None:
    """NLTK seeks to byte offsets, which are right only with these line ends."""
    counts = data.packaged("information-content") / "ic-brown-add1.dat"
    for path in [*data.packaged("wordnet").iterdir(), counts]:
        (folder / path.name).write_bytes(path.read_bytes().replace(b"\r\n", b"\n"))


@contextmanager
def nltk_wordnet(folder: Path) -> Iterator[WordNetCorpusReader]:
    with patch.object(nltk.data, "path", [str(folder)]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The multilingual functions")
        yield _Reader(str(folder), None)


def nltk_measures(folder: Path) -> dict:
    ic = WordNetICCorpusReader(str(folder), r".*\.dat").ic("ic-brown-add1.dat")
    return {
        "path": lambda a, b: a.path_similarity(b),
        "leacock-chodorow": lambda a, b: a.lch_similarity(b),
        "wu-palmer": lambda a, b: a.wup_similarity(b),
        "resnik": lambda a, b: a.res_similarity(b, ic),
        "lin": lambda a, b: a.lin_similarity(b, ic),
        "jiang-conrath": lambda a, b: a.jcn_similarity(b, ic),
    }


TINY = {
    "data.noun": """  1 A licence, indented.
00000010 03 n 01 जीव 0 002 ~ 00000020 n 0000 ~ 00000030 n 0000 | जिसमें प्राण हों
00000020 05 n 02 मछली 0 मीन 0 001 @ 00000010 n 0000 | जल का जीव; "मछली तैरती है"
00000030 05 n 01 <script> 0 001 @ 00000010 n 0000 | <script>
""",
    "index.noun": """<script> n 1 1 @ 1 0 00000030
जीव n 1 1 ~ 1 0 00000010
मछली n 1 1 @ 1 0 00000020
मीन n 1 1 @ 1 0 00000020
""",
}


def tiny_wordnet(folder: Path, files: dict = TINY, encoding="utf-8", newline="\n") -> Path:
    folder.mkdir(parents=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding, newline=newline)
    return folder
