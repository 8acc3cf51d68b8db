"""A lexicon composed with spelling rules: one transducer that both generates and analyses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from nlpkit.automata.automaton import EPSILON
from nlpkit.automata.compose import Composition, composition
from nlpkit.automata.paths import Transition
from nlpkit.automata.transducer import Transducer
from nlpkit.automata.transduction import Transduction
from nlpkit.core.decoding import normalize
from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.results import Pictured, Result
from nlpkit.morphology.lexicon import Lexicon
from nlpkit.morphology.spelling_rules import english_rules, mark_eraser

Column = tuple[Transition | None, ...]  # What each machine does in one step; None if it waits.


class Analyzer(Pictured):
    """The cascade lexicon ∘ rule ∘ … ∘ rule ∘ eraser, composed into one `transducer`."""

    def __init__(self, lexicon: Lexicon, rules: Mapping[str, Transducer] | None = None) -> None:
        if not isinstance(lexicon, Lexicon) or not isinstance(rules or {}, Mapping):
            raise NlpkitError("An Analyzer takes a Lexicon, and a dict from names to Transducers.")
        self.lexicon, self.rules = lexicon, dict(rules or {})
        spelling, self._stages = _cascade(*self.rules.values())
        self._whole = composition(lexicon.transducer, spelling)
        self.transducer = self._whole.transducer

    @classmethod
    def english(cls, lexicon: Lexicon | None = None) -> "Analyzer":
        """The five English spelling rules, with your lexicon or our small one."""
        return cls(lexicon or Lexicon.sample("english"), english_rules())

    def generate(self, lexical: str) -> list[str]:
        """The spellings of a lexical form: fox+N+PL gives foxes."""
        return self.generation(lexical).outputs

    def analyze(self, word: str) -> list[str]:
        """The lexical forms of a word: foxes gives fox+N+PL."""
        return self.analysis(word).outputs

    def generation(self, lexical: str) -> "CascadeRun":
        return CascadeRun(self, self.transducer.run(lexical), is_analysis=False)

    def analysis(self, word: str) -> "CascadeRun":
        return CascadeRun(self, self._inverse.run(word), is_analysis=True)

    def forms(self, stem: str) -> dict[str, list[str]]:
        """The paradigm of a stem: each lexical form made of it and tags, with its spellings."""
        stem, symbols = normalize(stem), self.lexicon.transducer.arcs
        tags = {str(arc.upper) for arc in symbols if len(str(arc.upper)) > 1}
        arcs = [(i, letter, letter, i + 1) for i, letter in enumerate(stem)]
        arcs += [(q, tag, tag, q) for tag in tags for q in [len(stem) if tag[0] == "+" else 0]]
        own = Transducer(0, [len(stem)], arcs).compose(self.lexicon.transducer)
        dictated = [arc._replace(upper=EPSILON, lower=arc.upper) for arc in own.arcs]
        listing = Transducer(own.start, own.finals, dictated).run("")
        if listing.is_endless:
            raise TooLargeError(f"“{stem}” has endless forms: its affixes can go round a loop.")
        return {lexical: self.generate(lexical) for lexical in listing.outputs}

    @cached_property
    def _inverse(self) -> Transducer:
        return self.transducer.invert()

    def _column(self, arc: Transition) -> Column:
        """Take an arc of the whole apart, into one for the lexicon, each rule and the eraser."""
        parts: list[Transition | None] = []
        rest: Transition | None = arc
        for stage in [self._whole, *self._stages]:
            _, first, rest = stage.move_behind(rest) if rest else (None, None, None)
            parts.append(first)
        column, symbol = [], arc.upper
        for part in [*parts, rest]:  # Pass the symbol down, to see what `other` stood for.
            column.append(part := part and part.on(symbol))
            symbol = part.lower if part else EPSILON
        return tuple(column)

    def __repr__(self) -> str:
        return f"<Analyzer: {len(self.lexicon.entries)} entries, {len(self.rules)} rules>"


@lru_cache(maxsize=8)
def _cascade(*rules: Transducer) -> tuple[Transducer, list[Composition]]:
    """The rules and the eraser as one machine, kept so that an edit to a lexicon costs little."""
    spelling, stages = mark_eraser(), list[Composition]()
    for rule in reversed(rules):
        stages.insert(0, composition(rule, spelling))
        spelling = stages[0].transducer
    return spelling, stages


class CascadeStep(NamedTuple):
    """The first `done` of the `columns` of a path have been followed."""

    columns: list[Column]
    done: int


@dataclass(frozen=True)
class CascadeRun(Result[CascadeStep]):
    """A `run` of the composed machine. Its steps show what each machine within it was doing."""

    analyzer: Analyzer
    run: Transduction
    is_analysis: bool

    @property
    def outputs(self) -> list[str]:
        return self.run.outputs

    def _replay(self) -> Iterator[CascadeStep]:
        columns: list[Column] = []
        for path, done in self.run.steps if self.run.accepted else []:
            if done == 0:
                arcs = (arc.inverted() if self.is_analysis else arc for arc in path.arcs)
                columns = [self.analyzer._column(arc) for arc in arcs]
            yield CascadeStep(columns, done)
