"""Who is in the class, and which of them a submission belongs to."""

import re
import sys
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
GROUP_HEADINGS = [
    "team", "teamname", "group", "groupname", "projectgroup", "gruppe", "groupe", "grupo", "gruppo",
    "groep", "grupa", "grupp", "ryhmä", "skupina", "csoport", "grup", "группа", "група", "ομάδα",
    "グループ", "小组", "群組", "그룹",
]  # fmt: skip
PARTICIPANT = re.compile(r"(\D+?)\s*(\d+)")  # Moodle's "Participant 17", in any language.


@dataclass
class Person:
    """Every id that the roster gives them, the main one first."""

    ids: list[str]
    name: str = ""
    platform: str = ""  # "canvas" or "moodle", if the main id is one of theirs.
    group: str = ""
    student: str = ""  # Their one id in this course.
    is_listed: bool = True  # Or else we know of them only from a file or a folder.

    def is_prefixed(self, name: str) -> bool:
        """Is this their name as some Moodles write it, with their group's before it?"""
        return bool(self.group) and name_key(name) == name_key(self.group) + name_key(self.name)


def heading_key(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.casefold())


def id_key(student: str) -> str:
    """Spreadsheets drop leading zeros and add .0, and people vary the case."""
    return re.sub(r"^0+(?=\d+$)", "", re.sub(r"(?<=\d)\.0$", "", student.strip().casefold()))


def name_key(name: str) -> str:
    """The same for `Phiri, Chikondi` and `Chikondi Phiri`, with or without accents."""
    last, comma, first = name.partition(",")
    words = (f"{first} {last}" if comma else name).casefold()
    return "".join(char for char in unicodedata.normalize("NFKD", words) if char.isalnum())


def name_keys(name: str) -> set[str]:
    """One for each word that the name might begin with: Canvas puts the family name first."""
    last, comma, first = name.partition(",")
    words = (f"{first} {last}" if comma else name).split()
    return {name_key(" ".join(words[n:] + words[:n])) for n in range(len(words))} - {""}


def may_be(full_name: str, other: str) -> bool:
    """Could they be one person's names? They could if either is unknown."""
    words = [name_key(word) for word in re.split(r"[\s,]+", full_name) if len(word) > 1]
    return not other or not words or any(word in name_key(other) for word in words)


def as_student_id(name: str) -> str:
    """A student's id also names their folder, so it must be able to."""
    name = re.sub(r'[<>:"|?*]', "_", name) if sys.platform == "win32" else name
    name = re.sub(r"[/\\\x00-\x1f\ud800-\udfff]", "_", name)
    name = name.encode()[:120].decode(errors="ignore").strip()
    return name if name.strip(".") else "_"


class Roster:
    def __init__(self, people: list[Person]) -> None:
        self.people = people
        self.groups: dict[str, list[Person]] = {}
        self._students = {person.student: person for person in people}
        self._main: dict[str, list[Person]] = defaultdict(list)
        self._other: dict[str, list[Person]] = defaultdict(list)
        self._named: dict[str, list[Person]] = defaultdict(list)
        self._turned: dict[str, list[Person]] = defaultdict(list)
        spellings: dict[str, str] = {}
        for person in people:
            self._main[id_key(person.ids[0])].append(person)
            for key in {
                id_key(alias) for each in person.ids for alias in (each, each.partition("@")[0])
            }:
                self._other[key].append(person)
            self._named[name_key(person.name)].append(person)
            for key in name_keys(person.name):
                self._turned[key].append(person)
            if name_key(person.group):
                person.group = spellings.setdefault(name_key(person.group), person.group)
                self.groups.setdefault(person.group, []).append(person)

    def of(self, student: str) -> Person | None:
        return self._students.get(student)

    def group_named(self, name: str) -> list[Person]:
        """Moodle names a team's folder after the team, and numbers it with the team's own id."""
        named = (
            members for group, members in self.groups.items() if name_key(group) == name_key(name)
        )
        return next(named, [])

    def find(self, student: str, name: str = "", platform: str = "") -> Person | None:
        """The one person whom a submission belongs to. Never a guess between two.

        A platform's id means nothing in another list, where 17 may be someone's roll number.
        """
        main = self._main.get(id_key(student), [])
        found = [person for person in main if person.ids[0] == student] or main
        others = self._other.get(id_key(student), [])
        if not platform:
            found = found or others
        elif not any(person.platform == platform for person in self.people[:1]):
            with_id = (found or others) if platform == "canvas" else []
            found = [person for person in with_id if may_be(person.name, name)]
            found = found or self._called(name, any_order=not with_id)
        elif platform == "moodle":  # The number may be a group's.
            found = [person for person in found if _ends_in(name, person.name)]
        return found[0] if len(found) == 1 else None

    def _called(self, name: str, any_order: bool) -> list[Person]:
        """A Moodle folder may be called `Team 1-Ana Ash`, and a name may have a hyphen too."""
        pieces = name.split("-")
        for key in filter(None, (name_key("-".join(pieces[n:])) for n in range(len(pieces)))):
            if found := self._named.get(key) or (self._turned.get(key) if any_order else None):
                return found
        return []


def _ends_in(folder: str, name: str) -> bool:
    """Is a Moodle folder this participant's? Names are absent if they are hidden from markers."""
    own = {name_key(word) for word in re.split(r"[\s,]+", name)} - {""}
    return not folder or sum(word in name_key(folder) for word in own) >= min(len(own), 2)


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
    is_canvas = keys[:2] == ["student", "id"] or {"student", "id", "sisloginid"} <= set(keys)
    is_canvas |= {"student", "id", "section"} <= set(keys)
    platform = "moodle" if moodle else "canvas" if is_canvas else ""
    groups = [keys.index(key) for key in GROUP_HEADINGS if key in keys][:1]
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
        name, group = (" ".join(row[n] for n in columns).strip() for columns in (names, groups))
        people.append((row, Person(found, name, platform, group)))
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
    has_grades = maximum_column(rows) is not None or scale_column(rows) is not None
    return rows[0][0].startswith("Participant") or has_grades


def maximum_column(rows: list[Row]) -> int | None:
    """Moodle's "Maximum grade" is the last column with the same number in every row.

    A class list may have such a column too, for the year. So unless it has two decimals, it must
    also stand where Moodle has it: after the grade, and before three columns or more.
    """

    def is_maximum(n: int) -> bool:
        if re.fullmatch(r"\d+[.,]\d\d+", rows[0][n]):
            return True
        follows_grade = all(re.fullmatch(r"[\d.,]*", row[n - 1]) for row in rows)
        is_followed = n + 3 < len(rows[0].raw) and all(row[n + 1][:1].isalpha() for row in rows)
        return bool(re.fullmatch(r"\d+([.,]\d)?", rows[0][n])) and follows_grade and is_followed

    return max(filter(is_maximum, _constant_columns(rows)), default=None)


def scale_column(rows: list[Row]) -> int | None:
    """In place of a maximum, a worksheet may list a scale's words, each on a line of its own."""
    return next((n for n in _constant_columns(rows) if "\n" in rows[0].raw[n].strip()), None)


def _constant_columns(rows: list[Row]) -> list[int]:
    return [n for n in range(2, len(rows[0].raw)) if len({row[n] for row in rows}) == 1]


def _header(sheet: Sheet) -> Row:
    if is_moodle(sheet):
        return sheet.rows[sheet.rows.index(_participants(sheet)[0]) - 1]
    for row in sheet.rows[:20]:
        if not {*ID_HEADINGS, "student"}.isdisjoint(map(heading_key, row.cells)):
            return row
    raise NlpkitError(
        f"{sheet.path} has no column of student ids. Head one `id`, `student id` or `username`."
    )
