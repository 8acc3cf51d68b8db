"""Due dates, and extensions, which may be given before the work has come."""

import json
from datetime import datetime
from pathlib import Path

from autograder.course import Course
from autograder.dates import in_utc
from autograder.gradebook import register
from autograder.people import Directory
from autograder.records import Record
from autograder.roster import Person, Roster, id_key
from nlpkit.core.errors import NlpkitError
from nlpkit.core.files import write_whole


def set_due(course: Course, lab: str, when: str, student: str | None) -> str:
    """Set a lab's due date or, for one student, the extension that moves it. Returns it in UTC."""
    date = in_utc(when)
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
            given = {who: it for who, it in _stored(course, lab).items() if who != student}
            write_whole(_path(course, lab), json.dumps(given | {student: str(date)}, indent=1))
            for submission in assignment.submissions:
                if submission.student_id == student:
                    submission.extension = date - assignment.duedate
        book.db.commit()
    return f"{date:%Y-%m-%d %H:%M} UTC"


def _path(course: Course, lab: str) -> Path:
    return course.root / "records" / lab / "due" / "extensions.json"


def _stored(course: Course, lab: str) -> dict[str, str]:
    path = _path(course, lab)
    try:
        return dict(json.loads(path.read_bytes())) if path.exists() else {}
    except (ValueError, TypeError):
        raise NlpkitError(f"{path} is damaged. Delete it, and give the extensions again.") from None


class Extensions:
    """Each is stored under the id that was typed, which may be any id of the student's."""

    def __init__(self, course: Course, lab: str, roster: Roster, directory: Directory) -> None:
        self._dates = {who: in_utc(when) for who, when in _stored(course, lab).items()}
        self._students, self.unclaimed = {}, set()
        for who in self._dates:
            person = roster.of(who) or roster.find(who)
            (known,) = directory.match([Person([who])])
            self._students[who] = person.student if person else known.student if known else who
            self.unclaimed |= set() if person else {who}

    def of(self, record: Record) -> datetime | None:
        """The one that was given last."""
        own = {id_key(record.student)}
        theirs = [
            who
            for who, student in self._students.items()
            if id_key(student) in own or (who in self.unclaimed and who == record.handed_as)
        ]
        self.unclaimed -= set(theirs)
        return self._dates[theirs[-1]] if theirs else None
