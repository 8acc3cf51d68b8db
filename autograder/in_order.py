"""Grade an ordinary nbgrader lab as stock nbgrader does: top to bottom, in one IPython."""

import re
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from autograder.isolation.process import Stopped, StudentProcess
from autograder.lab import Cell, Lab
from autograder.program import Step, program
from autograder.results import Mark, Result
from autograder.run import STOPPED
from autograder.statements import split_cell
from autograder.work import Work
from nlpkit.checks import outcomes

MAX_SHOWN = 3_000_000  # Characters of values and plots that are kept for one notebook.
HURRIED = 3  # Once a cell has run out of time, the limit for later ones is divided by this.


@dataclass
class Ran:
    """How one cell went. `problem` completes the sentence "It …"."""

    problem: str = ""
    error: str = ""
    line: int = 0  # Of the cell itself, where the error came through.
    trace: list[str] = field(default_factory=list)
    value: str | None = None
    printed: str = ""
    shown: list[dict[str, str]] = field(default_factory=list)
    complaints: list[str] = field(default_factory=list)
    warned: bool = False
    commands: list[str] = field(default_factory=list)
    seconds: float = 0
    lethal: bool = False


class Notebook:
    """If a cell ends the process, a new one is brought to the same point without that cell."""

    def __init__(self, lab: Lab, work: Work, folder: Path) -> None:
        self.lab, self.work, self.folder = lab, work, folder
        self.deadline = time.monotonic() + lab.limits.submission_seconds
        self.seconds = lab.limits.call_seconds
        self.history: list[Step] = []
        self.gaps: list[str] = []
        self.ran_out_of_time = False
        self._process: StudentProcess | None = None

    def run(self, step: Step) -> Ran:
        while self._process is None and not self._is_late():
            self._restart()
        ran = self._run(step)
        if ran.error == "OutOfTime" and "call_seconds" not in self.lab.chosen_limits:
            self.seconds = self.lab.limits.call_seconds / HURRIED
        if not ran.lethal and ran.error != "OutOfTime":
            self.history.append(step)
        return ran

    def _restart(self) -> None:
        lab = self.lab
        files = self.work.files_with(lab)
        self._process = StudentProcess(lab.limits, files, lab.packages, self.folder)
        self.gaps = self._process.gaps
        own = [name for name, _ in lab.files if name not in lab.editable]
        self._process.ask("begin", own, "processes" not in self.gaps)
        for step in list(self.history):
            if self._run(step).lethal:
                self.history.remove(step)
                return

    def _is_late(self) -> bool:
        queuing = self._process.queuing if self._process else 0
        self.ran_out_of_time |= time.monotonic() > self.deadline + queuing
        return self.ran_out_of_time

    def _run(self, step: Step) -> Ran:
        if self._process is None or self._is_late():
            return Ran(STOPPED["budget"], lethal=True)
        reason = "exit"
        try:
            reply = self._process.ask(
                "cell", step.source, _name_of(step), self.seconds, seconds=self.seconds
            )
            with suppress(LookupError, TypeError, ValueError, AttributeError):
                return _read(reply[0][1], self.seconds)
        except Stopped as stop:
            reason = stop.args[0]
        self.close()
        if reason == "time":
            return Ran(outcomes.out_of_time(self.seconds).problem, "OutOfTime", lethal=True)
        return Ran(STOPPED[reason], lethal=True)

    def close(self) -> None:
        if self._process:
            self._process.close()
            self.deadline += self._process.queuing
            self._process = None


def _name_of(step: Step) -> str:
    if step.cell and step.is_the_labs:
        return f"{'Test' if step.test else 'Set-up'} {step.cell.id or step.number}"
    return f"Cell {(step.number or 0) + 1}"


def _read(report: dict, seconds: float) -> Ran:
    """The report comes from a student's process, so every part of it is checked."""
    ran = Ran(
        value=None if report["value"] is None else str(report["value"])[:2000],
        printed=str(report["printed"])[:2000],
        shown=[_checked(data) for data in report["shown"][:10]],
        complaints=[str(text)[:2000] for text in report["complaints"][:10]],
        warned=bool(report["warned"]),
        commands=[str(text)[:100] for text in report["commands"][:3]],
        seconds=float(report["seconds"]),
    )
    if error := report["error"]:
        lines = error["trace"]
        theirs = [line for line in lines if not line[0].startswith(("<Test", "<Set-up"))]
        seen = error | {"trace": theirs, "changed": [], "seconds": 0}
        outcome = outcomes.from_report(seen, seconds, "")
        ran.problem, ran.error, ran.trace = outcome.problem, outcome.error, list(outcome.trace)
        ran.line = int(error.get("line") or 0)
    return ran


def _checked(data: dict) -> dict[str, str]:
    picture = str(data.get("image/png", ""))
    is_sound = re.fullmatch(r"[A-Za-z0-9+/=\n]+", picture)
    return {"text/plain": str(data["text/plain"])[:2000]} | (
        {"image/png": picture} if is_sound else {}
    )


def grade(lab: Lab, work: Work, folder: Path) -> Result:
    notebook, result = Notebook(lab, work, folder), Result(work)
    broken: dict[str, str] = {}  # For each task, how its answer cell failed.
    refused, room = [], MAX_SHOWN
    try:
        for step in program(lab, work):
            ran = notebook.run(step)
            result.seconds.append(ran.seconds)
            refused += [f"run `{command}`" for command in ran.commands]
            refused += ["use a file, a program or the network"] * (ran.error == "PermissionError")
            refused += ["use more memory"] * (ran.error == "MemoryError")
            if step.test:
                mark = result.marks[step.test.id] = _mark(lab, step.test, ran)
                mark.message += broken.get(step.test.task, "") if mark.message else ""
                if mark.points and (_as_number(ran.value) or 0) > step.test.points:
                    result.notes.append(
                        f"{step.test.id} ended in the value {ran.value}, so it got all its points."
                    )
                if ran.warned and mark.points:
                    result.notes.append(
                        f"The code printed a warning during {step.test.id}. That cost nothing, "
                        "though stock nbgrader would give 0."
                    )
            elif step.number is not None:
                result.printed += [(step.number, ran.printed)] if ran.printed else []
                room -= sum(len(text) for data in ran.shown for text in data.values())
                result.shown += [(step.number, data) for data in ran.shown if room > 0]
                _note_failure(step, ran, broken, result)
    finally:
        notebook.close()
    result.gaps = notebook.gaps
    result.marks = {cell.id: result.marks[cell.id] for cell in lab.cells_with("test")}
    result.concerns += _concerns(lab, result, refused, notebook.ran_out_of_time)
    return result


def _note_failure(step: Step, ran: Ran, broken: dict[str, str], result: Result) -> None:
    if not ran.problem or step.number is None:
        return
    sentence = f"Cell {step.number + 1} {ran.problem}."
    result.printed.append((step.number, "\n".join([sentence, *ran.trace])))
    if step.cell and step.cell.role == "solution":
        broken[step.cell.task] = f"\nBefore that: {sentence}"
    elif (
        step.is_the_labs
        or ran.error == "OutOfTime"
        or (ran.lethal and ran.problem != STOPPED["budget"])
    ):
        result.notes.append(sentence)


def _concerns(lab: Lab, result: Result, refused: list[str], ran_out_of_time: bool) -> list[str]:
    """Where our walls, and not the work, may be what lost a point."""
    concerns = []
    if ran_out_of_time:
        seconds = lab.limits.submission_seconds
        concerns.append(f"Grading stopped after {seconds:g} seconds, so the mark may be low.")
    if any(mark.message for mark in result.marks.values()):
        if refused:
            concerns.append(f"The code was not allowed to {refused[0]}, so the mark may be low.")
        if result.work.filename.lower().endswith(".py"):
            concerns.append("The tests may not have run at the right places in this script.")
    return concerns


def _mark(lab: Lab, cell: Cell, ran: Ran) -> Mark:
    """As nbgrader has it, except that a warning from the student's code costs nothing."""
    is_hidden = cell.is_hidden(ran.line) if ran.line else cell.source != cell.released
    complaint = "".join(ran.complaints)
    if ran.problem:
        return Mark(0, _explain(cell, ran, is_hidden), in_hidden_code=is_hidden)
    if complaint and not (lab.ignored_stderr and re.search(lab.ignored_stderr, complaint)):
        message = f"The test wrote to stderr, which counts as failing:\n{complaint.strip()}"
        return Mark(0, message, in_hidden_code=is_hidden)
    points = _as_number(ran.value)
    if points is not None and 0 <= points < cell.points:
        message = f"The test ended in the value {ran.value}, which nbgrader takes as its points."
        return Mark(points, message, in_hidden_code=False)
    return Mark(cell.points)


def _as_number(text: str | None) -> float | None:
    try:
        return float(text or "")
    except ValueError:
        return None


def _explain(cell: Cell, ran: Ran, is_hidden: bool) -> str:
    """Why a test failed, without a line of hidden code."""
    begun = [each for each in split_cell(cell.source) if each.line <= ran.line]
    if is_hidden or not begun:
        said = ["A hidden check failed." if is_hidden else "This check failed."]
    elif "HIDDEN TESTS" in (statement := begun[-1].written):  # A block that is partly hidden.
        said = [f"This check failed: {cell.source.splitlines()[ran.line - 1].strip()}"]
    else:
        said = [f"This check failed: {statement[:500]}"]
    if ran.error == "NotImplementedError":
        said.append("The code is not written yet.")
    elif ran.problem != "raised AssertionError":
        said.append(
            f"It {ran.problem}." + " Is there an endless loop?" * (ran.error == "OutOfTime")
        )
    return "\n".join([*said, *(f"  {line}" for line in ran.trace)])
