"""Problems for module 1. Each function makes one attempt, and gives None for a poor problem."""

from functools import cache
from random import Random

from nlpkit import viz
from nlpkit.automata import Automaton, subset_construction
from nlpkit.automata.automaton import Arc
from nlpkit.core.decoding import read_text
from nlpkit.data.corpora import SAMPLES
from nlpkit.morphology.porter import STEPS, PorterStep, porter_stemming
from nlpkit.practice.blanks import Members, Number, Words
from nlpkit.practice.problems import Problem, Sheet
from nlpkit.spelling.distance import align
from nlpkit.viz.markup import quoted

PORTER_SIGNS = (
    "m counts the vowel-consonant pairs of the stem; *v* means that it has a vowel; *o that it "
    "ends consonant, vowel, consonant, and not in w, x or y; *S, *T and *L that it ends in that "
    "letter."
)


@cache
def _words(kind: str) -> list[str]:
    """The words under a heading of our list."""
    return read_text(SAMPLES / "practice.txt").split(f"# {kind}\n")[1].split("#")[0].split()


def subset(rng: Random) -> Problem | None:
    states = "1234"
    possible = [Arc(q, symbol, r) for q in states for symbol in "ab" for r in states]
    source, target = rng.sample(states, 2)
    nfa = Automaton("1", ["4"], sorted([*rng.sample(possible, 6), Arc(source, "", target)]))
    result = subset_construction(nfa)
    subsets, dfa = result.subsets, result.automaton
    effort = sum(map(len, subsets.values()))
    is_whole = set().union(*subsets.values()) == set(states) and len(nfa.alphabet) == 2
    if not (is_whole and len(subsets) == 4 and len(dfa.arcs) >= 7 and 7 <= effort <= 9):
        return None
    if len(dfa.finals) > 2 or not any(
        s.target and s.moved != subsets[s.target] for s in result.steps
    ):
        return None
    steps = list(enumerate(result.steps, 1))
    found = {dfa.start: 0} | {step.target: frame for frame, step in steps if step.is_new}
    rows: Sheet = [
        [
            str(name),
            Members(f"the set {name}", [found[name]], set(map(str, members))),
            *(
                Words(
                    f"{name} on {step.symbol}", [frame], [str(step.target)] if step.target else []
                )
                for frame, step in steps
                if step.source == name
            ),
        ]
        for name, members in subsets.items()
    ]
    finals = Members("the final states", [len(steps) + 1], set(map(str, dfa.finals)))
    return Problem(
        "Turn this NFA into a DFA by the subset construction. Work row by row, a before b, and "
        "name the sets A, B, C and D as you find them. Under a and b write the name of the next "
        "state, or – if there is none.",
        {"NFA": nfa},
        [[["State", "NFA states", "a", "b"], *rows], [["", "DFA states"], ["Final", finals]]],
        result,
        effort,
    )


def edit_distance(rng: Random) -> Problem | None:
    source, target = rng.choice(_words("Four letters")), rng.choice(_words("Five letters"))
    result = align(source, target, substitution=rng.choice([1, 2]))
    matches = sum(edit.kind == "match" for edit in result.edits)
    if matches not in (2, 3) or source[0] == target[0]:
        return None
    cells = {
        (i, j): Number(f"D[{i},{j}]", [frame], result.table[i][j])
        for frame, (i, j, _, _) in enumerate(result.steps)
    }
    rows: Sheet = [
        [letter, *(cells.get((i, j), int(edge)) for j, edge in enumerate(result.table[i]))]
        for i, letter in enumerate("#" + source)
    ]
    return Problem(
        f"Fill in the table for the edit distance from {quoted([source])} to {quoted([target])}. "
        f"An insertion or a deletion costs 1, and a substitution {result.costs.substitution}.",
        {},
        [[[None, "#", *target], *rows]],
        result,
        len(cells),
    )


def porter(rng: Random) -> Problem | None:
    result = porter_stemming(rng.choice(_words("Three of Porter's steps")))
    tried = [(frame, step) for frame, step in enumerate(result.steps, 1) if step.rule]
    if len(tried) > 4:
        return None
    rules = [[step.name, ";  ".join(_some_rules(step, rng))] for _, step in tried]
    rows: Sheet = [[s.name, Words(f"step {s.name}", [frame], [s.after])] for frame, s in tried]
    return Problem(
        f"Stem {quoted([result.word])} by Porter's algorithm, and write the word as it is after "
        f"each step. Steps and rules that are not shown do not apply. {PORTER_SIGNS}",
        {"Rules": viz.table(rules, ["Step", "(Condition) SUFFIX → REPLACEMENT"])},
        [[["After step", "Word"], *rows]],
        result,
        len(tried),
    )


def _some_rules(step: PorterStep, rng: Random) -> list[str]:
    """Those that match the word, among a few that do not."""
    rules = STEPS[step.name]
    plausible = [rule for rule in rules if rule.suffix != 2 * rule.replacement]  # Not QQ → Q.
    decoys = rng.sample(plausible, min(2, len(plausible)))
    return [str(rule) for rule in rules if step.before.endswith(rule.suffix) or rule in decoys]
