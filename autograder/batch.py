"""Grade a class: decide whose work needs a run, run it, record it and report."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import closing, nullcontext
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from autograder import gradebook
from autograder.archives import Refused
from autograder.autograded import autograded_notebook
from autograder.collect import Collected, Handin, collect
from autograder.course import Course
from autograder.lab import Lab
from autograder.records import Record, Records
from autograder.release import to_json
from autograder.repair import Files, Work
from autograder.report import Report
from autograder.roster import Person, Roster
from autograder.score import Result
from autograder.workers import grade_all
from nlpkit.core.errors import NlpkitError
from nlpkit.core.files import write_whole


@dataclass(frozen=True)
class Options:
    roster: list[Person] | None = None
    workers: int | None = None
    scheduler: str | None = None
    force: bool = False
    progress: Callable[[int, int], None] = lambda done, total: None


def grade_class(course: Course, lab: Lab, path: Path | None, options: Options) -> Report:
    """Grade what is under the path, along with all the work that earlier runs recorded."""
    for task in lab.hidden_checks.tasks:
        lab.hidden_checks.hidden(task)  # A broken cases.py stops us here, not once a student.
    records = Records(course.root, lab.name)
    nothing = nullcontext(Collected([], [], []))
    with course.locked(), collect(path, lab.name, course.labs()) if path else nothing as found:
        handins = {
            h.student: replace(h, origin=str(path and path.resolve())) for h in found.handins
        }
        students = sorted({*handins, *(record.student for record in records)})
        if not students or (path and not handins and path != course.submitted):
            raise NlpkitError(f"There is no work for {lab.name} in {path or course.submitted}.")
        with course.gradebook() as book:
            gradebook.register(course, book, lab)
        people = options.roster or [Person(**person) for person in records.expected()]
        people += [
            Person([student]) for student in found.absent if not Roster(people).find(student)
        ]
        records.expect([asdict(person) for person in people])
        ran = _run(lab, records, students, handins, options)
        report = publish(course, lab)
    report.ran, report.warnings = ran, found.warnings + report.warnings
    return report


def _run(
    lab: Lab, records: Records, students: list[str], handins: dict[str, Handin], options: Options
) -> int:
    done = ran = 0

    def finish(record: Record) -> None:
        nonlocal done
        records.put(record)
        done += 1
        options.progress(done, len(students))

    def jobs() -> Iterator[tuple[Record, Files | Work]]:
        for student in students:
            submission: Files | Work
            if student in handins:
                record, submission = _latest(records.get(student), handins[student], options.force)
            elif stored := records.get(student):
                record, submission = stored, stored.result.work
            if record.lab_hash == lab.fingerprint and not options.force:
                finish(record)
            else:
                yield record, submission

    options.progress(0, len(students))
    with closing(grade_all(lab, jobs(), options.workers, options.scheduler)) as results:
        for record, result in results:
            ran += 1
            if isinstance(result, Exception):  # With no lab_hash, the next run tries it again.
                finish(replace(record, lab_hash="", result=_failed(record.result.work, result)))
            else:
                finish(replace(record, lab_hash=lab.fingerprint, result=result))
    return ran


def _failed(work: Work, error: Exception) -> Result:
    concern = f"The grader failed on this work ({error!r}). Run the same command again."
    return Result(work, concerns=[concern]) if work.cells else Result(Work(concern=concern))


def _latest(old: Record | None, handin: Handin, force: bool) -> tuple[Record, Files | Work]:
    """A student's record, and what to grade. It keeps its old result if the files are the same.

    Files that were replaced from another folder stay replaced when theirs is graded again.
    """
    submission, files_hash = _read(handin)
    old = old or Record(handin.student, Result(Work()))
    if files_hash in old.replaced and not force:
        return old, old.result.work
    new = replace(old, origin=handin.origin, receipts=handin.receipts() or old.receipts)
    if handin.platform:
        new.name, new.platform, new.marked_late = handin.name, handin.platform, handin.marked_late
    if files_hash != old.files_hash:
        elsewhere = [old.files_hash] if old.origin not in ("", handin.origin) else []
        new.replaced = sorted({*old.replaced, *elsewhere} - {files_hash})
        new.files_hash, new.lab_hash, new.result = files_hash, "", Result(Work())
    return new, submission


def _read(handin: Handin) -> tuple[Files | Work, str]:
    """The files, or the reason why they are refused, and a hash of that."""
    digest = hashlib.sha256()
    try:
        files = handin.files()
    except Refused as error:
        return Work(unreadable=f"Refused: {error}"), hashlib.sha256(
            ascii(error).encode()
        ).hexdigest()
    for name, content in files.items():
        digest.update(ascii((name, len(content))).encode() + content)
    return files, digest.hexdigest()


def current_report(course: Course, name: str) -> Report:
    """The marks as they stand, with the latest manual ones. No student's code is run."""
    lab, records = course.lab(name), Records(course.root, name)
    with course.locked():
        hashes = {record.lab_hash for record in records}
        if not hashes:
            raise NlpkitError(f"Nobody has been graded for {name} yet.")
        if hashes - {lab.fingerprint, ""}:
            raise NlpkitError(f"{name} has changed since it was graded. Run: nlpkit grade {name}")
        return publish(course, lab)


def publish(course: Course, lab: Lab) -> Report:
    """Bring the gradebook, autograded/ and the reports into line with the records."""
    records = Records(course.root, lab.name)
    report = Report(
        lab, course.reports(lab.name), Roster([Person(**p) for p in records.expected()])
    )
    with course.locked(), course.gradebook() as book:
        for record in records:
            standing = None
            if record.result.marks:
                standing = gradebook.enter(course, book, lab, record)
                _write_autograded(course, lab, record)
            elif gradebook.has_marks(book, lab, record.student):
                record.result.notes.append("The gradebook still holds an earlier version's marks.")
            report.add(record, standing)
        report.write()
    return report


def _write_autograded(course: Course, lab: Lab, record: Record) -> None:
    folder = course.folder("autograded", lab.name, record.student)
    for name, content in [*lab.files, *((n, text.encode()) for n, text in record.receipts.items())]:
        write_whole(folder / name, content)
    write_whole(folder / f"{lab.notebook}.ipynb", to_json(autograded_notebook(lab, record.result)))
