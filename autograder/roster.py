"""Who is in the class, and which of them a submission belongs to."""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from autograder.sheets import Row, Sheet
from nlpkit.core.errors import NlpkitError

ID_HEADINGS = [
    "id", "studentid", "studentnumber", "studentno", "idnumber", "rollno", "rollnumber", "regno",
    "registrationnumber", "username", "userid", "login", "identifier", "sisuserid", "sisloginid",
    "email", "emailaddress",
]  # fmt: skip
FULL_NAMES = ["name", "fullname", "studentname", "student"]
NAME_PARTS = ["firstname", "givenname", "forename", "lastname", "surname", "familyname"]
PARTICIPANT = re.compile(r"(\D+?)\s*(\d+)")  # Moodle's "Participant 17", in any language.


@dataclass
class Person:
    """Every id that the roster gives them, the main one first."""

    ids: list[str]
    name: str = ""


def heading_key(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.casefold())


def id_key(student: str) -> str:
    """Spreadsheets drop leading zeros and add .0, and people vary the case."""
    return re.sub(r"^0+(?=\d+$)", "", re.sub(r"(?<=\d)\.0$", "", student.strip().casefold()))


def name_key(name: str) -> str:
    """The same for `Phiri, Chikondi`, `Chikondi Phiri` and Canvas's `phirichikondi`."""
    last, comma, first = name.partition(",")
    words = (f"{first} {last}" if comma else name).casefold()
    return "".join(char for char in unicodedata.normalize("NFKD", words) if char.isalnum())


class Roster:
    def __init__(self, people: list[Person]) -> None:
        self.people = people
        self._main: dict[str, list[Person]] = defaultdict(list)
        self._other: dict[str, list[Person]] = defaultdict(list)
        self._named: dict[str, list[Person]] = defaultdict(list)
        for person in people:
            self._main[id_key(person.ids[0])].append(person)
            for key in {
                id_key(alias) for each in person.ids for alias in (each, each.partition("@")[0])
            }:
                self._other[key].append(person)
            self._named[name_key(person.name)].append(person)

    def find(self, student: str, name: str = "") -> Person | None:
        """The one person with this id or, failing that, this name. Never a guess between two."""
        exact = [
            person for person in self._main.get(id_key(student), []) if person.ids[0] == student
        ]
        by_id = exact or self._main.get(id_key(student)) or self._other.get(id_key(student))
        found = by_id or (self._named.get(name_key(name), []) if name_key(name) else [])
        return found[0] if len(found) == 1 else None


def read_roster(path: Path, encoding: str | None = None) -> list[Person]:
    """The people in a class list, a Canvas gradebook export or a Moodle worksheet."""
    return [person for _, person in people_in(Sheet(path, encoding))[1]]


def people_in(sheet: Sheet) -> tuple[Row, list[tuple[Row, Person]]]:
    """The row of headings, and each later row that is a person."""
    header = _header(sheet)
    keys = [heading_key(cell) for cell in header.cells]
    body = [row for row in sheet.rows[sheet.rows.index(header) + 1 :] if row.cells != header.cells]
    ids = [keys.index(key) for key in ID_HEADINGS if key in keys]
    names = [keys.index(key) for key in FULL_NAMES if key in keys][:1]
    names = names or [keys.index(key) for key in NAME_PARTS if key in keys]
    if moodle := is_moodle(sheet):
        ids, names = [0, *(column for column in ids if column)], names or ([] if ids else [1])
    elif not ids:
        ids, names = [keys.index("student")], []
    people: list[tuple[Row, Person]] = []
    lines: dict[str, int] = {}
    for row in body:
        found = [row[column] for column in ids if heading_key(row[column])]
        if not found or (
            sum(map(bool, row.cells)) == 1 < len(ids) + len(names) and " " in found[0]
        ):
            continue  # Canvas's "Points Possible", or a line of remarks.
        if moodle and (participant := PARTICIPANT.fullmatch(found[0])):
            found[0] = participant[2]
        if re.fullmatch(r"\d[.,]\d+E\+\d+", found[0]):
            raise NlpkitError(
                f"{sheet.path}, line {row.line}: a spreadsheet has turned this id into {found[0]}. "
                "Format the column as text, and save the original again."
            )
        if lines.setdefault(found[0], row.line) != row.line:
            raise NlpkitError(
                f"{sheet.path}, line {row.line}: {found[0]} is on line {lines[found[0]]} too."
            )
        people.append((row, Person(found, " ".join(row[column] for column in names).strip())))
    if not people:
        raise NlpkitError(f"{sheet.path} lists nobody under its headings.")
    return header, people


def _participants(sheet: Sheet) -> list[Row]:
    rows = [row for row in sheet.rows if PARTICIPANT.fullmatch(row[0]) and len(row.raw) >= 6]
    return rows if len({PARTICIPANT.sub(r"\1", row[0]) for row in rows}) == 1 else []


def is_moodle(sheet: Sheet) -> bool:
    """Its headings are translated, so we know a worksheet by its columns' contents."""
    rows = _participants(sheet)
    if not rows or rows[0] is sheet.rows[0]:
        return False
    return rows[0][0].startswith("Participant") or maximum_column(rows) is not None


def maximum_column(rows: list[Row]) -> int | None:
    """Moodle's "Maximum grade" is the last column with the same decimal in every row."""
    constant = (n for n in range(len(rows[0].raw)) if len({row[n] for row in rows}) == 1)
    return max((n for n in constant if re.fullmatch(r"\d+[.,]\d\d+", rows[0][n])), default=None)


def _header(sheet: Sheet) -> Row:
    if is_moodle(sheet):
        return sheet.rows[sheet.rows.index(_participants(sheet)[0]) - 1]
    for row in sheet.rows[:20]:
        if not {*ID_HEADINGS, "student"}.isdisjoint(map(heading_key, row.cells)):
            return row
    raise NlpkitError(
        f"{sheet.path} has no column of student ids. Head one `id`, `student id` or `username`."
    )
