"""Read a corpus or a table of counts as an exam question prints it."""

import re
from collections.abc import Mapping

from nlpkit.core.decoding import normalize
from nlpkit.core.errors import InputError, NlpkitError, Place
from nlpkit.ngrams.counts import START, Counts, Ngram, Row
from nlpkit.tagging.tables import read_cells
from nlpkit.text import split_sentences

MARKER = re.compile(r"[<⟨〈] *[/\\]? *[sS] *[>⟩〉]|(?<!\w)[(\[][/\\]?[sS][)\]]")
MARKED_SENTENCE = re.compile(r"<[sS]>[^<]*</[sS]>")
NUMBERING = re.compile(r"(?m)^[ \t]*(?:\(?\d+[.)]|[sS]\d+[ \t]*[:.]|[-*•])[ \t]+")
PUNCTUATION = ".,;:!?\"'“”‘’()।॥…"
TOTALS = {"n": "N", "total": "N", "t": "T"}


def read_corpus(text: str, *, lowercase: bool = True, punctuation: bool = False) -> list[list[str]]:
    """Sentences as lists of words, which are split at spaces.

    Numbers and bullets that begin a line are dropped, and so is the punctuation around words,
    unless it is asked for.
    """
    pieces = _sentences_in(NUMBERING.sub("", normalize(text)))
    pieces = [piece.lower() for piece in pieces] if lowercase else pieces
    trimmed = "" if punctuation else PUNCTUATION
    words = ([word.strip(trimmed) for word in piece.split()] for piece in pieces)
    sentences = [[word for word in sentence if word] for sentence in words if any(sentence)]
    if not sentences:
        raise NlpkitError("There are no words here. Type one sentence on each line.")
    return sentences


def _sentences_in(text: str) -> list[str]:
    """A line end or " / " ends a sentence. So do markers or, if there are none, full stops."""
    text = MARKED_SENTENCE.sub(lambda sentence: " ".join(sentence[0].split()), text)
    split = MARKER.split if MARKER.search(text) else split_sentences
    return [sentence for line in re.split(r"\n|\s/\s", text) for sentence in split(line)]


def read_count(text: str, place: Place) -> int:
    if not re.fullmatch(r"\d{1,15}|\d{1,3}(,\d{3}){1,4}", text):
        raise InputError(f"{text!r} is not a count such as 0, 12 or 1,087.", place)
    return int(text.replace(",", ""))


def read_counts(text: str, *, lowercase: bool = True) -> Counts:
    """A table of bigrams. Columns N and T may give each row's tokens and types in the corpus."""
    table, places = read_cells(normalize(text).replace('"', ""), "counts", read_count)
    table = {label: cells for label, cells in table.items() if label.lower() != "total"}
    fold = str.lower if lowercase else str
    words, totals = _columns_of(table)
    if any(len(set(map(fold, names))) < len(names) for names in (words, table)):
        raise NlpkitError("Two rows or two columns differ only in their capitals.")
    bigrams: dict[Ngram, int] = {
        (fold(a), fold(b)): cells[b] for a, cells in table.items() for b in words if cells[b]
    }
    if not bigrams:
        raise NlpkitError("The table has no counts above 0.")
    counts = Counts(bigrams)
    counts.words = [fold(word) for word in words if fold(word) != START]
    for label, cells in table.items():
        given = {name: cells[heading] for name, heading in totals.items()}
        _set_totals(counts, (fold(label),), given, places[label])
    return counts


def _columns_of(table: Mapping[str, Mapping[str, int]]) -> tuple[list[str], dict[str, str]]:
    """The headings of words, and those of N and T. A heading that also has a row is a word."""
    headings, labels = next(iter(table.values()), {}), {label.lower() for label in table}
    totals = {TOTALS[h.lower()]: h for h in headings if h.lower() in TOTALS.keys() - labels}
    return [heading for heading in headings if heading not in totals.values()], totals


def _set_totals(counts: Counts, context: Ngram, given: Mapping[str, int], place: Place) -> None:
    shown = counts[context]
    whole = Row(shown.counts, given.get("N", shown.tokens), given.get("T", shown.types))
    more_tokens, more_types = whole.tokens - shown.tokens, whole.types - shown.types
    if not 0 <= more_types <= more_tokens or (whole.tokens and given.get("T") == 0):
        problem = f"N or T does not fit the counts of this row, which sum to {shown.tokens}."
        raise InputError(problem, place)
    if whole.tokens:
        counts.rows[context] = whole
    counts.is_partial |= more_tokens > 0
    counts.knows_types &= "T" in given or more_tokens == 0
