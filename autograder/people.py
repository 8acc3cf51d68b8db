"""One person is one student, whatever each lab's platform or class list calls them."""

import json
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import asdict, dataclass, field
from itertools import count
from pathlib import Path

from autograder.roster import Person, as_student_id, id_key, may_be, name_keys
from nlpkit.core.errors import NlpkitError
from nlpkit.core.files import write_whole


@dataclass
class Known:
    """A person whom the course has met. `student` is their id in the gradebook and the reports."""

    student: str
    name: str = ""
    ids: list[str] = field(default_factory=list)  # Roll numbers, logins and addresses.
    canvas: str = ""
    is_listed: bool = False  # Their `student` is from a class list, and so it never changes.
    former: list[str] = field(default_factory=list)  # What `student` was before.


def _own_ids(person: Person) -> list[str]:
    """Without the platform's id. Moodle gives out new ones for each assignment."""
    return person.ids[1:] if person.platform else person.ids


def _canvas_id(person: Person) -> str:
    return person.ids[0] if person.platform == "canvas" else ""


def _keys(ids: Sequence[str]) -> set[str]:
    return {id_key(alias) for each in ids if each for alias in (each, each.partition("@")[0])}


def _has_same_id(person: Person, known: Known) -> bool:
    """A number may be one person's Canvas id and another's roll number, so names must fit."""
    if _canvas_id(person) and known.canvas:
        return _canvas_id(person) == known.canvas
    if not person.platform and known.ids and id_key(person.ids[0]) == id_key(known.ids[0]):
        return True
    shared = _keys([*_own_ids(person), _canvas_id(person)]) & _keys([*known.ids, known.canvas])
    return bool(shared) and (may_be(known.name, person.name) or may_be(person.name, known.name))


def _are_namesakes(person: Person, known: Known) -> bool:
    """Both have a Canvas id, or both an address, and yet `_has_same_id` did not join them."""
    addresses = [any("@" in each for each in ids) for ids in (person.ids, known.ids)]
    return all(addresses) or bool(_canvas_id(person) and known.canvas)


class Directory:
    """Everyone whom any lab of the course has met, in records/people.json."""

    def __init__(self, course_root: Path) -> None:
        self.path = course_root / "records" / "people.json"
        self.is_new, self.has_renamed = not self.path.exists(), False
        try:
            stored = [] if self.is_new else json.loads(self.path.read_bytes())
            self.people = [Known(**each) for each in stored]
        except (ValueError, TypeError):
            raise NlpkitError(f"{self.path} is damaged. Delete it, and grade again.") from None

    def save(self) -> None:
        write_whole(self.path, json.dumps([asdict(known) for known in self.people], indent=1))

    def match(self, listed: Sequence[Person], by_name: bool = True) -> list[Known | None]:
        """Who each person of one list is: by an id, or by a name that nobody else has."""
        by_id: dict[str, list[Known]] = {}
        named: dict[str, list[Known]] = {}
        for known in self.people:
            for key in _keys([*known.ids, known.canvas]):
                by_id.setdefault(key, []).append(known)
            for key in name_keys(known.name):
                named.setdefault(key, []).append(known)
        found: list[Known | None] = []
        for person in listed:
            near = {id(k): k for key in _keys(person.ids) for k in by_id.get(key, ())}.values()
            same = [known for known in near if _has_same_id(person, known)]
            same = [known for known in same if known.ids[:1] == person.ids[:1]] or same
            found.append(same[0] if len(same) == 1 else None)
        taken, names = set(map(id, found)), Counter(k for p in listed for k in name_keys(p.name))
        for number, person in enumerate(listed):
            keys = name_keys(person.name) if by_name and not found[number] else set()
            alike = list({id(k): k for key in keys for k in named.get(key, ())}.values())
            is_alone = len(alike) == 1 and all(names[key] == 1 for key in keys)
            if is_alone and id(alike[0]) not in taken and not _are_namesakes(person, alike[0]):
                found[number] = alike[0]
        return found

    def admit(
        self, listed: Sequence[Person], in_gradebook: Collection[str], by_name: bool = True
    ) -> None:
        """Give each person of one list their `student`, and remember what the list says of them.

        Two rows of a class list are never one person. Two files that are handed in may be.
        """
        claimed: set[int] = set()
        matches = self.match(listed, by_name)
        pairs = [(each, known or self.get(each.student)) for each, known in zip(listed, matches)]
        for person, known in sorted(pairs, key=lambda pair: not _is_exact(*pair)):
            if not (known or person.is_listed or person.platform):
                (known,) = self.match([person], by_name=False)  # Such as Ravi, and then ravi.
            if known is None or (person.is_listed and id(known) in claimed):
                known = Known(self._free_id(person, in_gradebook))
                self.people.append(known)
            claimed.add(id(known))
            self._learn(known, person)
            person.student = known.student

    def _learn(self, known: Known, person: Person) -> None:
        is_authority = person.is_listed and person.platform != "moodle"
        if is_authority and not known.is_listed and known.student not in person.ids:
            known.former.append(known.student)
            known.student, self.has_renamed = self._free_id(person, (), known), True
        known.is_listed |= is_authority
        known.canvas = known.canvas or _canvas_id(person)
        known.name = (person.name if person.is_listed else "") or known.name or person.name
        known.ids = list(dict.fromkeys([*known.ids, *_own_ids(person)]))

    def _free_id(
        self, person: Person, in_gradebook: Collection[str], owner: Known | None = None
    ) -> str:
        """One under which nbgrader knows them already, or else the first that nobody else has."""
        taken = {known.student for known in self.people if known is not owner}
        own = {each.casefold() for each in _own_ids(person)}
        known_as = sorted(each for each in in_gradebook if each.casefold() in own)
        main = [person.ids[0]] if person.ids[0] in known_as else []
        choices = [as_student_id(each) for each in [*main, *known_as, *person.ids]]
        spare = (f"{choices[0]}-{number}" for number in count(2))
        return next((each for each in choices if each not in taken), "") or next(
            each for each in spare if each not in taken
        )

    def get(self, student: str) -> Known | None:
        wanted = self.current(student)
        return next((known for known in self.people if known.student == wanted), None)

    def current(self, student: str) -> str:
        """The id of whoever had this one, if they have since been given a class list's."""
        if any(known.student == student for known in self.people):
            return student
        return next((known.student for known in self.people if student in known.former), student)


def _is_exact(person: Person, known: Known | None) -> bool:
    return bool(known and known.student == person.ids[0])
