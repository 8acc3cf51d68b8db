"""Constraints striking out readings, and Brill's learner choosing its rules."""

from collections.abc import Iterator
from functools import partial
from itertools import accumulate, zip_longest

from markupsafe import Markup

from nlpkit.tagging.brill import REACH, BrillTagger
from nlpkit.tagging.constraints import Elimination
from nlpkit.viz.markup import Cell, counted, grid, join, legend, note, quoted, row, tag
from nlpkit.viz.views import Frame, draw, film

MAX_SENTENCES, MAX_WORDS, MAX_RULES = 12, 12, 10


def _readings(result: Elimination, done: int | None = None) -> Markup:
    """A column for each word, with what the first `done` steps removed struck out."""
    steps = result.steps[:done]
    gone = {(step.position, r): "faint" for step in steps for r in step.readings}
    if done:
        gone |= {(steps[-1].position, r): "now" for r in steps[-1].readings}
    columns = [
        [Cell(tag("s", r), gone[t, r]) if (t, r) in gone else Cell(tag("b", r)) for r in readings]
        for t, (_, readings) in enumerate(result.cohorts)
    ]
    words = [Cell(tag("i", cohort.word)) for cohort in result.cohorts]
    return grid([words, *zip_longest(*columns, fillvalue=Cell("", "void"))]) if words else Markup()


def _outcome(result: Elimination) -> str:
    unsure = [quoted([c.word]) for c, left in zip(result.cohorts, result.readings) if len(left) > 1]
    if unsure:
        return f"No constraint can remove any more. Still ambiguous: {', '.join(unsure)}."
    return "Every word has exactly one reading." if result.cohorts else "There are no words."


@draw.register
def _(result: Elimination) -> Markup:
    return note(_outcome(result)) + _readings(result)


@film.register
def _(result: Elimination) -> Iterator[Frame]:
    total = counted(sum(len(cohort.readings) for cohort in result.cohorts), "reading")
    opening = f"The lexicon gives {total} to {counted(len(result.cohorts), 'word')}."
    yield Frame(opening, partial(_readings, result, 0))
    for done, (constraint, t, readings) in enumerate(result.steps, 1):
        loss = f"{quoted([result.cohorts[t].word])} (word {t + 1}) loses {', '.join(readings)}"
        yield Frame(
            f"{loss}. The constraint is: {constraint.text}", partial(_readings, result, done)
        )
    yield Frame(_outcome(result), partial(_readings, result))


@draw.register
def _(tagger: BrillTagger) -> Markup:
    winners = [done.candidates[0] for done in tagger.steps[:MAX_RULES]]
    rows = [[n, str(rule), *counts] for n, (rule, *counts) in enumerate(winners, 1)]
    some = f" These are the first {MAX_RULES}." * (len(tagger.steps) > MAX_RULES)
    summary = note(f"The tagger learnt {counted(len(tagger.steps), 'rule')}.{some}")
    return summary + (grid(rows, ["", "rule", "mends", "breaks"], "left") if rows else "")


class _Training:
    """The corpus after each round: all of a small one, and of a large one some changed places."""

    def __init__(self, tagger: BrillTagger) -> None:
        self.tagger, ((self.words, self.first), self.right) = tagger, tagger.starting_point()
        self.errors = [i for i, guess in enumerate(self.first) if guess != self.right[i]]
        starts = accumulate((len(s) + 2 * REACH for s in tagger.corpus), initial=REACH)
        self.sentences = [range(start, start + len(s)) for start, s in zip(starts, tagger.corpus)]

    def _excerpts(self, places: list[int]) -> list[range]:
        if len(self.sentences) <= MAX_SENTENCES and max(map(len, self.sentences)) <= MAX_WORDS:
            return self.sentences
        some = [(i, next(s for s in self.sentences if i in s)) for i in places[:4]]
        return [range(max(i - 3, s.start), min(i + 4, s.stop)) for i, s in some]

    def draw(self, done: int) -> Markup:
        rounds, tags = self.tagger.steps[:done], list(self.first)
        for past in rounds:
            for i in past.places:
                tags[i] = past.candidates[0].rule.new
        changed = rounds[-1].places if rounds else []

        def cell(i: int) -> Cell:
            if tags[i] != self.right[i]:
                return Cell(f"{tags[i]} ({self.right[i]})", "wrong")
            return Cell(tags[i], "now" if i in changed else "")

        excerpts = [
            grid([[tag("i", self.words[i]) for i in part], [cell(i) for i in part]])
            for part in self._excerpts(changed or self.errors)
        ]
        key = legend(now="just mended", wrong="wrong (with the right tag)")
        rivals = [
            [str(c.rule), c.mends, c.breaks, c.gain] for r in rounds[-1:] for c in r.candidates
        ]
        header = ["The best candidates", "mends", "breaks", "gain"]
        return join([row(*excerpts), key, grid(rivals, header, "left") if rivals else ""])


@film.register
def _(tagger: BrillTagger) -> Iterator[Frame]:
    training = _Training(tagger)
    size = counted(sum(map(len, tagger.corpus)), "word")
    opening = f"The initial tagger makes {counted(len(training.errors), 'error')} in {size}."
    hopeless = "" if tagger.steps else " No rule gains enough."
    yield Frame(opening + hopeless, partial(training.draw, 0))
    for done, (candidates, _places, errors) in enumerate(tagger.steps, 1):
        rule, mends, breaks = candidates[0]
        effect = f"It mends {mends:,} and breaks {breaks:,}, leaving {counted(errors, 'error')}."
        yield Frame(f"Rule {done}: {rule} {effect}", partial(training.draw, done))
