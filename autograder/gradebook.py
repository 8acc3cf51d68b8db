"""Keep nbgrader's gradebook.db. Manual marks, comments and extensions are never touched."""

import re
from typing import NamedTuple

import nbformat
from nbgrader import api
from nbgrader.preprocessors import AssignLatePenalties, SaveCells
from nbgrader.utils import parse_utc

from autograder.course import Course
from autograder.lab import Lab
from autograder.placing import unanswered
from autograder.records import Record
from autograder.release import TO_GRADEBOOK, processed
from nlpkit.core.errors import NlpkitError


def register(course: Course, book: api.Gradebook, lab: Lab) -> None:
    """Bring the lab's cells and points up to date, even when it has been graded already."""
    notebook = processed(nbformat.reads(lab.source, 4), TO_GRADEBOOK, course.config)
    assignment = book.update_or_create_assignment(lab.name)
    known = next((each for each in assignment.notebooks if each.name == lab.notebook), None)
    roles = {c.metadata.nbgrader.grade_id: c for c in notebook.cells if _is_recorded(c)}
    if known and {cell.name: cell.checksum for cell in known.source_cells} == {
        name: cell.metadata.nbgrader.get("checksum") for name, cell in roles.items()
    }:
        return
    if known and known.submissions:
        _reshape(book, lab, known, roles)
    elif assignment.submissions:
        raise NlpkitError(
            f"The notebook of {lab.name} was renamed after grading. Name it as it was."
        )
    names = {"notebook": lab.notebook, "assignment": lab.name, "db_url": course.layout.db_url}
    book.db.commit()
    processed(notebook, [SaveCells], course.config, {"nbgrader": names})
    book.db.expire_all()


def _is_recorded(cell: nbformat.NotebookNode) -> bool:
    info = cell.metadata.get("nbgrader", {})
    return any(info.get(role) for role in ("grade", "solution", "task", "locked"))


def _reshape(book: api.Gradebook, lab: Lab, known: api.Notebook, cells: dict) -> None:
    """Add and remove cells, which nbgrader itself refuses to do once there are submissions."""
    kinds = [
        ("grade", known.grade_cells, api.GradeCell, [api.Grade]),
        ("solution", known.solution_cells, api.SolutionCell, [api.Comment]),
        ("task", known.task_cells, api.TaskCell, [api.Grade, api.Comment]),
    ]
    for role, recorded, cell_type, row_types in kinds:
        wanted = {name: cell for name, cell in cells.items() if cell.metadata.nbgrader.get(role)}
        for old in recorded:
            if wanted.pop(old.name, None) is None:
                _remove(book, lab, old)
        for name, cell in wanted.items():
            points = {
                "max_score": cell.metadata.nbgrader.get("points"),
                "cell_type": cell.cell_type,
            }
            new = cell_type(name=name, notebook=known, **({} if role == "solution" else points))
            rows = [row(cell=new, notebook=each) for each in known.submissions for row in row_types]
            book.db.add_all([new, *rows])
    sources = {source.name: source for source in known.source_cells}
    for name in sources.keys() - cells.keys():
        book.db.delete(sources[name])
    for name in cells.keys() - sources.keys():
        book.db.add(api.SourceCell(name=name, notebook=known, cell_type=cells[name].cell_type))


def _remove(book: api.Gradebook, lab: Lab, cell: api.BaseCell) -> None:
    grades, comments = cell.grades, cell.comments
    if any(g.manual_score is not None or g.extra_credit for g in grades) or any(
        c.manual_comment for c in comments
    ):
        book.db.rollback()
        raise NlpkitError(
            f"The cell {cell.name} of {lab.name} has manual marks or comments, which removing it "
            "would lose. Put it back, with 0 points if it should not count."
        )
    for row in [*grades, *comments, cell]:
        book.db.delete(row)


class Standing(NamedTuple):
    """What the gradebook adds to a student's automatic mark."""

    manual: (
        float | None
    )  # Manual marks, overrides and extra credit together; None if there are none.
    unmarked: int  # Answers that still wait for a person.
    seconds_late: float
    penalty: float | None
    total: float
    cells: dict[str, tuple[float | None, str]]  # By cell: its manual mark, and its comment.


def enter(course: Course, book: api.Gradebook, lab: Lab, record: Record) -> Standing:
    """Write a student's automatic marks and late penalty. Doing so twice changes nothing."""
    if not book.db.get(api.Student, record.student):
        book.add_student(record.student, last_name=record.name or None)
    stamp = {"timestamp": record.timestamp} if record.timestamp not in ("", "?") else {}
    with book.db.no_autoflush:  # Or SQLAlchemy warns about the order in which nbgrader adds rows.
        submission = book.update_or_create_submission(lab.name, record.student, **stamp)
    notebook = next(each for each in submission.notebooks if each.name == lab.notebook)
    marks, blank = record.result.marks, unanswered(lab, record.result.work)
    names = {cell.id: cell.name for cell in notebook.notebook._base_cells}
    grades = {names[grade.cell_id]: grade for grade in notebook.grades}
    comments = {names[comment.cell_id]: comment for comment in notebook.comments}
    for name, grade in grades.items():
        grade.auto_score = marks[name].points if name in marks else 0 if name in blank else None
        grade.needs_manual_grade = grade.auto_score is None and grade.manual_score is None
    for name, comment in comments.items():
        comment.auto_comment = "No response." if name in blank else None
    by_hand = [g for g in grades.values() if g.manual_score is not None or g.extra_credit]
    score = sum(map(_score, grades.values()))
    late = submission.total_seconds_late
    penalty = notebook.late_submission_penalty = _penalty(course, record.student, score, late)
    cells = {name: (_score(g) if g in by_hand else None, "") for name, g in grades.items()}
    for name, comment in comments.items():
        cells[name] = cells.get(name, (None, ""))[0], comment.manual_comment or ""
    manual = sum(_score(grade) - (grade.auto_score or 0) for grade in by_hand) if by_hand else None
    unmarked = sum(grade.needs_manual_grade for grade in grades.values())
    book.db.commit()
    return Standing(manual, unmarked, late, penalty, score - (penalty or 0), cells)


def has_marks(book: api.Gradebook, lab: Lab, student: str) -> bool:
    try:
        return bool(book.find_submission(lab.name, student))
    except api.MissingEntry:
        return False


def _score(grade: api.Grade) -> float:
    given = grade.auto_score if grade.manual_score is None else grade.manual_score
    return 0.0 if given is None else float(given + (grade.extra_credit or 0))


def _penalty(course: Course, student: str, score: float, seconds_late: float) -> float | None:
    if not seconds_late:
        return None
    assigner = AssignLatePenalties(config=course.config)
    assigner.init_plugin()
    penalty = assigner.plugin_inst.late_submission_penalty(student, score, seconds_late)
    return None if penalty is None else min(max(float(penalty), 0), score)


def set_due(course: Course, lab: str, when: str, student: str | None) -> str:
    """Set a lab's due date or, for one student, the extension that moves it. Returns it in UTC."""
    try:
        date = parse_utc(when)
    except (ValueError, OverflowError):
        date = None
    if date is None or not re.match(r"\d{4}-\d\d-\d\d[ T]\d", when):
        raise NlpkitError(f"{when!r} is not a time such as 2027-03-01T17:00+05:30.")
    with course.locked(), course.gradebook() as book:
        register(course, book, course.lab(lab))
        assignment = book.find_assignment(lab)
        if student is None:
            assignment.duedate = date
        elif assignment.duedate is None:
            raise NlpkitError(
                f"{lab} has no due date to extend. Set that first, without --student."
            )
        else:
            try:
                book.find_submission(lab, student).extension = date - assignment.duedate
            except api.MissingEntry:
                raise NlpkitError(
                    f"{student} has no graded {lab}. Grade first, then extend."
                ) from None
        book.db.commit()
    return f"{date:%Y-%m-%d %H:%M} UTC"
