"""A problem is a question, a sheet of blanks, and an algorithm's result that fills them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from nlpkit import viz
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured, Result
from nlpkit.practice.blanks import Blank
from nlpkit.viz.markup import Cell, counted, grid, join, note, row, tag, titled
from nlpkit.viz.views import draw, drawn

Sheet = Sequence[Sequence[Blank | str | int | None]]  # Headings first. None is no cell at all.


@dataclass(frozen=True)
class Verdict:
    """`cell` names the first answer that is wrong or unreadable. `message` says why."""

    is_right: bool
    message: str
    cell: str | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Problem(Pictured):
    """`givens` are drawn under their titles. `effort` counts the steps that take real work."""

    question: str
    givens: Mapping[str, object]
    sheets: Sequence[Sheet]
    solution: Result
    effort: int

    @cached_property
    def blanks(self) -> list[Blank]:
        """In the order in which the algorithm fills them."""
        cells = (cell for sheet in self.sheets for line in sheet for cell in line)
        return sorted((c for c in cells if isinstance(c, Blank)), key=lambda c: max(c.frames))

    @property
    def key(self) -> dict[str, str]:
        """The right answer for each cell, by name."""
        return {blank.name: blank.key for blank in self.blanks}

    @cached_property
    def working(self) -> list[str]:
        """What the solution says at each step."""
        return [frame.caption for frame in viz.frames(self.solution)]

    def check(self, answers: Mapping[str, object]) -> Verdict:
        """Find the first wrong cell. Those left empty are not given away."""
        if unknown := [name for name in answers if name not in self.key]:
            raise NlpkitError(f"There is no cell {unknown[0]!r}. Try: {', '.join(self.key)}.")
        typed = {name: str(answer) for name, answer in answers.items() if str(answer).strip()}
        for blank in (blank for blank in self.blanks if blank.name in typed):
            try:
                fault = blank.fault(typed[blank.name])
            except NlpkitError as error:
                return Verdict(False, f"{blank.name}: {error}", blank.name)
            if fault:
                why = " ".join(self.working[frame] for frame in blank.frames)
                return Verdict(
                    False, f"The first mistake is in {blank.name}. {fault} {why}", blank.name
                )
        if left := [blank.name for blank in self.blanks if blank.name not in typed]:
            so_far = "Right so far" if typed else "Nothing is filled in yet"
            return Verdict(
                False, f"{so_far}: {counted(len(left), 'cell')} to go. Next is {left[0]}."
            )
        return Verdict(True, "Every cell is right.")

    def __repr__(self) -> str:
        return f"<Problem: {self.question}>"


def statement(problem: Problem) -> Markup:
    givens = (titled(title, drawn(given)) for title, given in problem.givens.items())
    return note(problem.question) + row(*givens)


def answer_sheets(problem: Problem, filled: bool = False) -> Markup:
    """The tables to write in, empty or with the key."""

    def cell(content: Blank | str | int | None) -> object:
        if isinstance(content, Blank):
            lines = join(tag("div", line) for line in content.key.split("\n"))
            return Cell(lines if filled else "", f"blank {type(content).__name__.lower()}")
        return Cell("", "void") if content is None else content

    tables = ([[*map(cell, line)] for line in sheet] for sheet in problem.sheets)
    return row(*(grid(lines, header) for header, *lines in tables))


@draw.register
def _(problem: Problem) -> Markup:
    return statement(problem) + answer_sheets(problem)
