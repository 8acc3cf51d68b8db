"""Fill the marks into the sheet that an instructor downloaded, and leave all else as it was."""

import re
from dataclasses import dataclass, field

from autograder.report import Line, Report
from autograder.roster import Person, Roster, heading_key, is_moodle, maximum_column, people_in
from autograder.sheets import Row, Sheet, number
from nlpkit.core.errors import NlpkitError

CANVAS_ASSIGNMENT = re.compile(r"(.*) \(\d+\)")


@dataclass
class Filled:
    column: str
    count: int = 0
    warnings: list[str] = field(default_factory=list)


def fill(sheet: Sheet, report: Report, column: str | None, include_review: bool) -> Filled:
    """Write each total, scaled to the platform's maximum. A student with no mark is left alone."""
    header, people = people_in(sheet)
    target = _column(sheet, header, [row for row, _ in people], report.lab.name, column)
    filled, roster = Filled(header[target]), Roster([person for _, person in people])
    rows = {person.ids[0]: row for row, person in people}
    claims: dict[str, list[Line]] = {}
    for line in report.lines:
        person: Person | None = roster.find(line.student, line.name)
        if line.standing is None or (line.status == "review" and not include_review):
            if line.status != "missing":
                filled.warnings.append(
                    f"{line.student}: not entered, as the status is {line.status}."
                )
        elif person is None:
            filled.warnings.append(
                f"{line.student}: not entered, as no one row of the sheet is theirs."
            )
        else:
            claims.setdefault(person.ids[0], []).append(line)
    unmarked, scales, moodle = 0, set[float](), is_moodle(sheet)
    for key, (line, *rivals) in claims.items():
        if rivals or line.standing is None:
            names = " and ".join(each.student for each in [line, *rivals])
            filled.warnings.append(f"{names}: not entered, as they match the same row.")
            continue
        written = _maximum(sheet, rows[key], target, moodle)
        maximum = float(written.replace(",", ".")) if written else report.max_total
        mark = number(round(line.standing.total * maximum / (report.max_total or 1), 2))
        rows[key][target] = mark.replace(".", ",") if "," in written else mark
        filled.count, unmarked = filled.count + 1, unmarked + bool(line.standing.unmarked)
        scales |= {maximum} - {report.max_total}
    for maximum in sorted(scales):
        filled.warnings.append(
            f"Marks were scaled from {report.max_total:g} points to the sheet's {maximum:g}."
        )
    if unmarked:
        filled.warnings.append(
            f"Written answers not yet marked count as 0, for {unmarked} of these students."
        )
    return filled


def _column(sheet: Sheet, header: Row, rows: list[Row], lab: str, asked: str | None) -> int:
    headings = header.cells
    titles = [heading_key(CANVAS_ASSIGNMENT.sub(r"\1", heading)) for heading in headings]
    assignments = [n for n, heading in enumerate(headings) if CANVAS_ASSIGNMENT.fullmatch(heading)]
    if asked:
        found = [
            n for n, heading in enumerate(headings) if heading_key(asked) == heading_key(heading)
        ]
        found = found or [n for n, title in enumerate(titles) if title == heading_key(asked)]
    elif is_moodle(sheet):  # In any language, the grade stands just before the maximum grade.
        maximum = maximum_column(rows)
        found = [n for n, title in enumerate(titles) if title == "grade"]
        found = found or ([maximum - 1] if maximum else [])
    else:
        found = [n for n, title in enumerate(titles) if title == heading_key(lab)]
        found = found or [n for n in assignments if heading_key(lab) in titles[n]]
    if len(found) != 1:
        choices = ", ".join(repr(headings[n]) for n in found or assignments or range(len(headings)))
        raise NlpkitError(
            f"Which column of {sheet.path} is for {lab}? Give --column one of: {choices}."
        )
    return found[0]


def _maximum(sheet: Sheet, row: Row, column: int, moodle: bool) -> str:
    """The most that the platform allows, as it is written there, or nothing if it does not say."""
    possible = [each for each in sheet.rows[:6] if heading_key(each[0]) == "pointspossible"]
    written = row[column + 1] if moodle else possible[0][column] if possible else ""
    return (
        written if re.fullmatch(r"\d+([.,]\d+)?", written) and re.search("[1-9]", written) else ""
    )
