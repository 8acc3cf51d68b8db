"""P(c): the chance that a word drawn from a corpus is an instance of the concept c."""

import re
from collections.abc import Mapping
from functools import cache
from numbers import Real

from nlpkit.core.decoding import read_text
from nlpkit.core.errors import NlpkitError
from nlpkit.data.packaged import packaged
from nlpkit.semantics.synsets import WordNet, wordnet

Probabilities = dict[tuple[str, int], float]  # By a synset's part of speech and offset.


def concept_probabilities(source: str | Mapping[str, float], lexicon: WordNet) -> Probabilities:
    """Those of an installed table, such as "brown-add1", or those given for names of synsets."""
    if not isinstance(source, Mapping):
        if not _is_numbered_as_installed(lexicon):
            raise NlpkitError(
                "The installed counts are for WordNet 3.0, whose synsets are numbered differently "
                "from these. Pass probabilities={name of synset: probability}."
            )
        return _table(source)
    for name, p in source.items():
        if not (isinstance(p, Real) and 0 < p <= 1):
            raise NlpkitError(f"P({name}) must be above 0 and at most 1, not {p!r}.")
    given = {lexicon.synset(str(name)): float(p) for name, p in source.items()}
    for synset, p in given.items():
        if rarer := [each for each in synset.ancestors if given.get(each, 1) < p]:
            raise NlpkitError(f"{rarer[0]} includes {synset}, so it cannot be less probable.")
    return {(synset.pos, synset.offset): p for synset, p in given.items()}


def _is_numbered_as_installed(lexicon: WordNet) -> bool:
    """An offset counts the bytes before it, so any change to the nouns moves the late ones."""
    late = "year"
    theirs, ours = (each.synsets(late) for each in (lexicon, wordnet()))
    return [synset.offset for synset in theirs] == [synset.offset for synset in ours]


@cache
def _table(name: str) -> Probabilities:
    """A line is an offset, n or v, and a count that includes all below. Tops are marked ROOT."""
    tables = {path.stem[3:]: path for path in sorted(packaged("information-content").glob("ic-*"))}
    if name not in tables:
        raise NlpkitError(f"No table of counts is called {name!r}. Try: {', '.join(tables)}.")
    rows = re.findall(r"(?m)^(\d+)([nv]) (\S+)( ROOT)?", read_text(tables[name]))
    totals = {pos: sum(float(row[2]) for row in rows if row[3] and row[1] == pos) for pos in "nv"}
    return {(pos, int(offset)): float(n) / totals[pos] for offset, pos, n, _ in rows if float(n)}
