"""Tagging in the manner of ENGTWOL: give each word all its readings, then rule some out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.arguments import as_words
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.tagging.constraint_rules import Constraint, Test, read_constraints, read_lexicon

ANY_WORD = "*"  # The lexicon's entry for words that have none of their own.


class Cohort(NamedTuple):
    """A word, and the readings that it still has. A reading is a tag, or several: VERB+PAST."""

    word: str
    readings: list[str]

    def matching(self, names: frozenset[str]) -> list[str]:
        """The readings that have one of these tags, or all if the word is named in quotes."""
        if f'"{self.word.lower()}"' in names:
            return self.readings
        return [r for r in self.readings if any({*n.split("+")} <= {*r.split("+")} for n in names)]


class Removal(NamedTuple):
    """A constraint takes `readings` from the word at `position`."""

    constraint: Constraint
    position: int
    readings: list[str]


def eliminate(constraints: Sequence[Constraint], cohorts: list[Cohort]) -> Iterator[Removal]:
    """Try each constraint at each word, and go round again for as long as that removes anything."""
    changed = True
    while changed:
        changed = False
        for constraint in constraints:
            for t, (word, readings) in enumerate(cohorts):
                named = cohorts[t].matching(constraint.targets)
                doomed = [r for r in readings if (r in named) != constraint.selects]
                is_safe = 0 < len(doomed) < len(readings)  # A word never loses its last reading.
                if is_safe and all(holds(test, cohorts, t) for test in constraint.tests):
                    cohorts[t] = Cohort(word, [r for r in readings if r not in doomed])
                    changed = True
                    yield Removal(constraint, t, doomed)


def holds(test: Test, cohorts: Sequence[Cohort], t: int) -> bool:
    """A plain test asks whether a word may be something, and a careful one whether it must be."""

    def fits(cohort: Cohort) -> bool:
        found = cohort.matching(test.names)
        return found == cohort.readings if test.careful else bool(found)

    padded = [Cohort("", ["<s>"]), *cohorts, Cohort("", ["</s>"])]
    return any(fits(padded[i + 1]) for i in test.positions(t, len(cohorts))) != test.negated


class ConstraintTagger:
    """`lexicon` gives each word its readings, likeliest first. `constraints` is typed text."""

    def __init__(self, lexicon: Mapping[str, Sequence[str]], constraints: str) -> None:
        self.lexicon = {word: list(dict.fromkeys(as_words(tags))) for word, tags in lexicon.items()}
        self.constraints = read_constraints(constraints)

    @classmethod
    def from_text(cls, lexicon: str, constraints: str) -> "ConstraintTagger":
        """The lexicon has lines such as `can: AUX NOUN VERB`. The word * stands for any other."""
        return cls(read_lexicon(lexicon), constraints)

    @property
    def vocabulary(self) -> frozenset[str]:
        return frozenset(self.lexicon)

    def eliminate(self, words: str | Sequence[str]) -> "Elimination":
        """Look the words up, and apply the constraints."""
        cohorts = [self._look_up(word) for word in as_words(words)]
        survivors = list(cohorts)
        removals = list(eliminate(self.constraints, survivors))
        return Elimination(cohorts, [cohort.readings for cohort in survivors], removals)

    def tag(self, words: str | Sequence[str]) -> list[str]:
        """For each word, the first of the readings that survive."""
        return [readings[0] for readings in self.eliminate(words).readings]

    def _look_up(self, word: str) -> Cohort:
        for entry in word, word.lower(), ANY_WORD:
            if self.lexicon.get(entry):
                return Cohort(word, list(self.lexicon[entry]))
        raise NlpkitError(f"{word!r} is not in the lexicon. Add it, or add * for any other word.")

    def __repr__(self) -> str:
        size = f"{len(self.lexicon):,} words, {len(self.constraints)} constraints"
        return f"<ConstraintTagger: {size}>"


@dataclass(frozen=True, eq=False, repr=False)
class Elimination(Result[Removal]):
    """The `cohorts` that the lexicon gave, and the `readings` that each word has left."""

    cohorts: list[Cohort]
    readings: list[list[str]]
    _removals: list[Removal]

    def _replay(self) -> Iterator[Removal]:
        return iter(self._removals)

    def __repr__(self) -> str:
        return f"<Elimination: {' '.join('|'.join(readings) for readings in self.readings)}>"
