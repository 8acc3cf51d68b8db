"""A lab's practice file, which is all that the coach needs: no solution, and no hidden case.

It holds the practice cases with their answers, the hint of each known mistake with its wrong
answers (never its code), and the text of the lab's public.py.
"""

import json
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from nlpkit.checks import plain
from nlpkit.checks.authored import AuthoredChecks, found_on_disk, in_folders, run_module
from nlpkit.checks.outcomes import Outcome
from nlpkit.checks.suites import HOOKS, Case, KnownMistake, Part, Suite
from nlpkit.checks.verdicts import equal
from nlpkit.core.decoding import read_text
from nlpkit.core.errors import NlpkitError
from nlpkit.core.materials import LAB_SOURCES, RELEASED_LABS

PRACTICE_FILE = "coach.data"
FORMAT = 1
LONGEST_KEPT = 5000  # Of a mistake's wrong answer. A longer one is stored as not tried.


class Practice(NamedTuple):
    """`suite(task)` is None if that task has no practice cases. `why_not` then says why."""

    suite: Callable[[str], Suite | None]
    seconds: float = 0
    why_not: str = "This task has no practice cases."


def written(lab: str, checks: AuthoredChecks | None) -> str:
    """The text of the file. With no checks, it says that the coach is turned off."""
    content: dict[str, Any] = {"format": FORMAT, "lab": lab, "off": checks is None}
    if checks:
        suites = filter(None, map(from_author(checks).suite, checks.tasks))
        content |= {"seconds": checks.seconds, "public": checks.texts.public}
        content["tasks"] = {suite.name: _stored(suite, checks.public) for suite in suites}
    return json.dumps(content, ensure_ascii=False, separators=(",", ":"))


def is_turned_off(path: Path) -> bool:
    return path.is_file() and b'"off":true' in path.read_bytes()[:200]


def public_name(function: object, public: dict[str, Any]) -> str:
    return next((name for name, value in public.items() if value is function), "")


def from_author(checks: AuthoredChecks) -> Practice:
    def suite(name: str) -> Suite | None:
        task = checks.tasks.get(name)
        if (
            task
            and task.generate
            and (task.judge is equal or public_name(task.judge, checks.public))
        ):
            return checks.practice(name)
        return None

    return Practice(suite, checks.seconds)


def _stored(suite: Suite, public: dict[str, Any]) -> dict[str, Any]:
    hooks = {hook: getattr(suite, hook) for hook in HOOKS}
    return {
        "hooks": {hook: public_name(it, public) for hook, it in hooks.items() if it},
        "new_answer": suite.new_answer,
        "parts": list(suite.parts.values()),
        "cases": [[case.request, plain.dumps(case.expected), case.kinds] for case in suite.cases],
        "mistakes": [_stored_mistake(each, len(suite.cases)) for each in suite.mistakes()],
    }


def _stored_mistake(mistake: KnownMistake, cases: int) -> dict[str, Any]:
    answers = {n: (plain.dumps(outcome.value), outcome) for n, outcome in mistake.wrong.items()}
    too_long = {number for number, (text, _) in answers.items() if len(text) > LONGEST_KEPT}
    return {
        "hint": mistake.hint,
        "wrong": [
            [number, text, outcome.error or ("?" if outcome.problem else "")]
            for number, (text, outcome) in answers.items()
            if number not in too_long
        ],
        "untried": [n for n in range(cases) if n in mistake.untried or n in too_long],
    }


def _restored(name: str, stored: dict[str, Any], public: dict[str, Any]) -> Suite:
    def mistakes() -> list[KnownMistake]:
        return [
            KnownMistake(
                each["hint"],
                {
                    n: Outcome(plain.loads(text), error, error=error)
                    for n, text, error in each["wrong"]
                },
                set(each["untried"]),
            )
            for each in stored["mistakes"]
        ]

    cases = [
        Case(request, plain.loads(answer), kinds) for request, answer, kinds in stored["cases"]
    ]
    parts = {part[0]: Part(*part) for part in stored["parts"]}
    hooks = {hook: public[function] for hook, function in stored["hooks"].items() if function}
    return Suite(
        name, cases, parts, new_answer=stored["new_answer"], mistakes=cache(mistakes), **hooks
    )


def _read(path: Path, lab: str) -> Practice | None:
    """None if the file belongs to another lab."""
    try:
        content = json.loads(read_text(path))
        is_ours, is_newer, is_off = (
            content["lab"] == lab,
            content["format"] > FORMAT,
            content["off"],
        )
        tasks, code = ({}, "") if is_off else (content["tasks"], content["public"])
    except (ValueError, LookupError, TypeError):
        raise NlpkitError(
            f"{path} is damaged. Delete it, and start the course again for a fresh copy."
        ) from None
    if not is_ours:
        return None
    if is_newer:
        raise NlpkitError(f"{path} was made by a newer nlpkit. Get the course's latest zip.")
    if is_off:
        return Practice(lambda _: None, why_not="Your instructor has turned the coach off here.")
    public = run_module("public.py", code)

    def suite(name: str) -> Suite | None:
        return _restored(name, tasks[name], public) if name in tasks else None

    return Practice(cache(suite), content["seconds"])


def find_practice(lab: str, folder: Path) -> Practice:
    """Beside the notebook, or where the course is installed, so the notebook may be moved."""
    if authored := found_on_disk(lab) if folder == Path.cwd() and _is_source(folder) else None:
        return from_author(authored)
    for path in folder / PRACTICE_FILE, RELEASED_LABS / lab / PRACTICE_FILE:
        if path.is_file() and (practice := _read(path, lab)):
            return practice
    if authored := in_folders(LAB_SOURCES / lab, LAB_SOURCES / lab, ""):
        return from_author(authored)
    why_not = f"The practice cases are not here. Put the lab's {PRACTICE_FILE} beside the notebook."
    return Practice(lambda _: None, why_not=why_not)


def _is_source(folder: Path) -> bool:
    """An author who is editing a lab is coached from its cases as they stand now."""
    return folder.parent.name == "source"
