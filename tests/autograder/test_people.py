"""One person is one student; groups; dates; and marks that outlive the work they were for."""

import json
import shutil
from pathlib import Path

import pytest

from autograder import labs, workers
from autograder.batch import Options, current_report, grade_class
from autograder.dates import in_utc
from autograder.deadlines import set_due
from autograder.export import fill
from autograder.records import Records
from autograder.roster import read_roster
from autograder.score import grade
from autograder.sheets import Sheet
from nlpkit import NlpkitError
from nlpkit.cli import grading
from nlpkit.core.files import write_whole
from tests.support.courses import automatic_marks, grades
from tests.support.small_lab import NAME, index_of, work

LIST = "id,name,login\ns1,Ana Ash,u9\ns2,Bo Birch,u8\ns3,Cy Cedar,u7\n"
CANVAS = 'Student,ID,SIS Login ID,Section,small (1)\nPoints Possible,,,,10\n"Ash, Ana",109,u9,A,\n'


def worksheet(*rows, maximum="10.00", headings="Group,Grade,Maximum Grade", who="Participant "):
    """Each row is a number, a name and a group."""
    first = f"Identifier,Full name,Email address,Status,{headings},Grade can be changed,A,B\n"
    lines = (
        f"{who}{n},{name},{name[:2]}@example.org,-,{team},,{maximum},Yes,-,-"
        for n, name, team in rows
    )
    return first + "\n".join(lines)


@pytest.fixture
def run(course, tmp_path):
    """Grade these files, from a folder of their own, and return the scores by student."""

    def graded(files, roster=None, name=NAME):
        folder = tmp_path / f"batch-{len(list(tmp_path.iterdir()))}"
        for file, content in files.items():
            write_whole(folder / file, content)
        options = Options(roster and read_roster(sheet_of(tmp_path, roster).path), workers=1)
        graded.report = grade_class(course, course.lab(name), folder if files else None, options)
        return {student: row["score"] for student, row in grades(course.root, name).items()}

    return graded


def sheet_of(folder, text):
    write_whole(folder / "sheet.csv", text)
    return Sheet(folder / "sheet.csv")


def entered(report, folder, text):
    """What is written in each row that changes, by the row's first cell, and the warnings."""
    sheet, before = sheet_of(folder, text), sheet_of(folder, text)
    filled = fill(sheet, report, None, False)
    pairs = (
        (new[0], a, b)
        for old, new in zip(before.rows, sheet.rows)
        for a, b in zip(old.cells, new.cells)
    )
    changed = {first: now for first, was, now in pairs if was != now}
    assert len(changed) == filled.count
    return changed, " ".join(filled.warnings)


def students_of(course):
    with course.gradebook() as book:
        return {s.id: len(s.submissions) for s in book.students}


def moodle(name, number):
    return f"{name}_{number}_assignsubmission_file/work.ipynb"


@pytest.fixture
def second(course):
    for folder in "source", "checks":
        shutil.copytree(course.root / folder / NAME, course.root / folder / "second")
    labs.release(course, "second")
    return "second"


TEAMS = worksheet((1, "Ana Ash", "Team Blue"), (2, "Bo Birch", "Team Blue"), (3, "Cy Cedar", "Red"))


@pytest.mark.parametrize("when", ["with the work", "afterwards", "only at export"])
def test_a_moodle_groups_mark_goes_to_its_members_and_not_to_its_number(run, lab, tmp_path, when):
    files = {moodle("Team Blue", 3): work(lab)}
    scores = run(files, TEAMS if when == "with the work" else None)
    if when != "only at export":
        assert (run({}, TEAMS) if when == "afterwards" else scores) | {} in (
            {"1": "8", "2": "8", "3": ""},
            {"1": "8", "2": "8", "Cy@example.org": ""},
        )
        assert run.report.similar == []
    assert entered(run.report, tmp_path, TEAMS)[0] == {"Participant 1": "8", "Participant 2": "8"}
    no_groups = worksheet((3, "Cy Cedar", ""))
    assert entered(run.report, tmp_path, no_groups)[0] == {}


def test_a_moodle_folder_with_the_group_before_the_name_is_matched(run, lab):
    assert run({moodle("Team 1-Ana Ash", 1): work(lab)}, LIST) == {"s1": "8", "s2": "", "s3": ""}


def test_a_roster_may_name_teams_and_a_members_own_work_wins(run, lab):
    teams = "id,name,group\ns1,Ana Ash,A\ns2,Bo Birch,a\ns3,Cy Cedar,A\ns4,Di Dale,B\n"
    scores = run({"ashana_109_1_work.ipynb": work(lab)}, teams)
    assert scores == {"s1": "8", "s2": "8", "s3": "8", "s4": ""}
    assert run({"s2.ipynb": work(lab, "return 'bb'")})["s2"] == "5"
    assert [line.status for line in run.report.lines] == ["graded", "graded", "review", "missing"]


def test_a_tutorial_group_shares_nothing(run, lab):
    rows = "".join(f"s{n},Student {chr(65 + n)},Monday\n" for n in range(9))
    scores = run({"s0.ipynb": work(lab)}, "id,name,group\n" + rows)
    assert list(scores.values()) == ["8"] + [""] * 8
    assert "do not look like teams" in run.report.warnings[0]


@pytest.mark.parametrize(
    ("first", "then", "expected"),
    [
        (("ashana_109_1_w.ipynb", LIST), (moodle("Ana Ash", 17), LIST), "s1"),
        (("ashana_109_1_w.ipynb", None), (moodle("Ana Ash", 17), LIST), "s1"),
        (("ashana_109_1_w.ipynb", LIST), (moodle("Ana Ash", 17), None), "s1"),
        (("ashana_109_1_w.ipynb", CANVAS), (moodle("Ana Ash", 1), TEAMS), "109"),
        ((moodle("Ana Ash", 1), TEAMS), (moodle("Ana Ash", 2), worksheet((2, "Ana Ash", ""))), "1"),
        (("Ravi.ipynb", None), ("ravi.ipynb", None), "Ravi"),
        (("Ravi.ipynb", "id\nravi"), ("RAVI.ipynb", None), "ravi"),
    ],
)
def test_one_person_is_one_student_across_labs(run, course, lab, second, first, then, expected):
    run({first[0]: work(lab)}, first[1])
    run({then[0]: work(lab)}, then[1], second)
    assert students_of(course) == {expected: 2}
    assert [path.name for path in (course.root / "autograded").iterdir()] == [expected]


@pytest.mark.parametrize("name", ["Participant", "Al Bee"])
def test_hidden_names_and_namesakes_keep_their_ids_from_run_to_run(run, course, lab, name):
    files = {moodle(name, 1): work(lab), moodle(name, 2): work(lab, "return 'bb'")}
    rows = "".join(f"Participant {n},-,,10.00,Yes,-,-\n" for n in (1, 2))
    sheet = "Identifier,Status,Grade,Maximum Grade,Grade can be changed,A,B\n" + rows
    for roster in None, None, sheet, None, sheet:
        assert run(files, roster) == {"1": "8", "2": "5"}
    (course.root / "records" / "people.json").unlink()
    assert run({}) == run({}) == {"1": "8", "2": "5"}
    assert students_of(course) == {"1": 1, "2": 1}


def test_one_number_in_two_labs_may_be_two_people(run, course, lab, second):
    run({moodle("Ana Ash", 1): work(lab)})
    run({moodle("Bo Birch", 1): work(lab)}, name=second)
    assert students_of(course) == {"1": 1, "1-2": 1}


def test_marks_under_a_rosters_ids_still_reach_the_platforms_sheets(run, lab, tmp_path):
    run({moodle("Ana Ash", 2): work(lab), "s2.ipynb": work(lab, "return 'bb'")}, LIST)
    sheet = worksheet((2, "Ana Ash", ""), (1, "Bo Birch", ""))
    assert entered(run.report, tmp_path, sheet)[0] == {"Participant 2": "8", "Participant 1": "5"}
    assert entered(run.report, tmp_path, CANVAS)[0] == {"Ash, Ana": "8"}


def test_a_replacement_under_another_of_her_ids_replaces_hers(run, lab, tmp_path):
    assert run({"ashana_109_1_w.ipynb": "{"}, CANVAS) == {"109": ""}
    assert run({"u9.ipynb": work(lab)}) == {"109": "8"}
    assert entered(run.report, tmp_path, CANVAS)[0] == {"Ash, Ana": "8"}


def mark_by_hand(course, student, name, points):
    with course.gradebook() as book:
        found = book.find_grade(name, NAME, NAME, student)
        found.manual_score, found.needs_manual_grade = points, False
        book.db.commit()


def test_an_older_course_is_filed_by_person_with_its_manual_marks(run, course, lab):
    """The first release filed work under the platform's numbers, even where these were swapped."""
    run({moodle("Ana Ash", 2): work(lab), moodle("Bo Birch", 1): work(lab, "return 'bb'")})
    mark_by_hand(course, "2", "written-answer", 1.5)
    folder = course.root / "records"
    (folder / "people.json").unlink()
    for path in (folder / NAME).glob("[12].json"):
        record = json.loads(path.read_bytes())
        old = {key: record[key] for key in list(record)[: list(record).index("handed_as")]}
        path.write_text(json.dumps(old))
    people = [
        {"ids": [n], "name": who, "platform": ""}
        for n, who in [("1", "Ana Ash"), ("2", "Bo Birch")]
    ]
    (folder / NAME / "class.list.json").write_text(json.dumps(people))
    lines = current_report(course, NAME).lines
    assert [(it.student, it.name, it.standing.total) for it in lines] == [
        ("1", "Ana Ash", 9.5),
        ("2", "Bo Birch", 5),
    ]
    assert students_of(course) == {"1": 1, "2": 1}


def test_a_move_that_was_stopped_midway_is_finished(run, course, lab):
    run({"a.ipynb": work(lab)})
    records = Records(course.root, NAME)
    record = records.get("a")
    record.moving_to = "b (moving)"
    records.put(record)
    assert run({}, "id,login\nb,a\n") in ({"a": "8"}, {"b": "8"})
    assert len(students_of(course)) == len(automatic_marks(course, NAME)) == 1


@pytest.mark.parametrize(
    ("cell", "later", "said"),
    [
        ("written-answer", {"written-answer": "YOUR ANSWER HERE"}, "the answer is now blank"),
        ("written-answer", {"written-answer": "Another."}, "the answer has changed since"),
        ("longest-hidden", {"longest": None}, "its automatic mark has since gone from 0 to 3"),
        ("longest-hidden", {"longest": "return 'b' * 2"}, "the code has changed since"),
        ("written-answer", {"longest": None}, None),
    ],
)
def test_a_manual_mark_on_work_that_has_changed_goes_to_review(run, course, lab, cell, later, said):
    answers = {"longest": "return 'bb'", "written-answer": "My reason."}
    run({"a.ipynb": work(lab, **answers)})
    mark_by_hand(course, "a", cell, 2)
    run({"a.ipynb": work(lab, **answers | later)})
    (line,) = current_report(course, NAME).lines
    assert line.status == ("review" if said else "graded")
    assert said is None or f"{cell} was given 2 by hand, and {said}." in line.note
    mark_by_hand(course, "a", cell, 2)  # What Resolve does in formgrader.
    assert current_report(course, NAME).lines[0].status == "graded"


@pytest.mark.parametrize("keeps_its_id", [True, False])
def test_an_answer_cell_switched_to_markdown_is_graded_with_a_note(lab, keeps_its_id):
    def switch(cells):
        cell = cells[index_of(cells, "longest")]
        cell |= {"cell_type": "markdown"} | ({} if keeps_its_id else {"metadata": {}})

    result = grade(lab, {"a.ipynb": work(lab, change=switch)})
    assert result.score == 8 and "was not a code cell" in result.remarks[0]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("2027-03-01 11:59 PM", "2027-03-01 23:59"),
        ("2027-03-01 12:10am", "2027-03-01 00:10"),
        ("2027-03-01 5 p.m. -08", "2027-03-02 01:00"),
        ("2027-03-01 17:00 -0800", "2027-03-02 01:00"),
        ("2027-03-01 17:00 +05:30", "2027-03-01 11:30"),
        ("2027-03-01 17:00 UTC+5:30", "2027-03-01 11:30"),
        ("2027-03-01T17:00:00.5Z", "2027-03-01 17:00"),
        ("2027-03-01 17:00 PST", "2027-03-02 01:00"),
        ("2027-07-01 17:00 America/New_York", "2027-07-01 21:00"),
        ("2027-07-01 17:00 PST", None),
        ("2027-03-01 17:00 IST", None),
        ("2027-03-01 17:00 PM", None),
        ("2027-02-30 17:00", None),
        ("2027-03-01", None),
        ("2027-11-07 01:30 America/New_York", None),
        ("2027-03-01 17:00 Mars/Olympus", None),
    ],
)
def test_a_time_is_the_one_that_was_meant_or_is_refused(typed, meant):
    if meant:
        assert f"{in_utc(typed):%Y-%m-%d %H:%M}" == meant
    else:
        with pytest.raises(NlpkitError, match=typed[:10]):
            in_utc(typed)


def test_an_extension_waits_for_the_work_under_any_of_the_students_ids(run, course, lab):
    set_due(course, NAME, "2027-03-01 12:00", None)
    for student in "u9", "nobody":
        set_due(course, NAME, "2027-03-02 12:00", student)
    files = {"work.ipynb": work(lab), "timestamp.txt": "2027-03-02 03:00:00.0 -0800"}
    run({f"{who}/{NAME}/{name}": it for who in ("s1", "s2") for name, it in files.items()}, LIST)
    assert [line.late for line in run.report.lines] == ["", "23", ""]
    assert "nobody has an extension" in run.report.warnings[0]


def test_what_a_platform_would_skip_or_misread_is_said(run, course, lab, tmp_path):
    run({moodle("Ana Ash", 1): work(lab)})
    ana = (1, "Ana Ash", "")
    for maximum, mark in ("20", "16"), ('"2,5"', "2"), ("1.0", "0.8"):
        german = worksheet(
            ana, maximum=maximum, headings="Gruppe,Bewertung,Best", who="Teilnehmer/in"
        )
        assert entered(run.report, tmp_path, german)[0] == {"Teilnehmer/in1": mark}
    with pytest.raises(NlpkitError, match="scale of words"):
        entered(
            run.report,
            tmp_path,
            worksheet(ana, maximum='"Fail\nPass"', headings="Group,Grade,Scale"),
        )
    assert (
        "cannot be changed" in entered(run.report, tmp_path, worksheet(ana).replace("Yes", "No"))[1]
    )
    marks, said = entered(run.report, tmp_path, CANVAS.replace("Points Possible,,,,10\n", ""))
    assert marks == {"Ash, Ana": "8"} and "not scaled" in said
    moved = 'Section,small (1),ID,Student\n,20,,Points Possible\nA,,109,"Ash, Ana"\n'
    assert entered(run.report, tmp_path, moved)[0] == {"A": "16"}
    mark_by_hand(course, "1", "written-answer", 3)
    marks, said = entered(current_report(course, NAME), tmp_path, worksheet(ana))
    assert marks == {} and "Moodle skips 11" in said


def test_marks_are_kept_while_the_sheet_is_open_in_excel(run, course, lab, monkeypatch):
    run({"a.ipynb": work(lab)})
    replace = Path.replace

    def as_on_windows(path, target):
        if target.name in ("grades.csv", "upload.csv"):
            raise PermissionError(13, "Access is denied", str(path))
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    run({"b.ipynb": work(lab)})
    assert "grades.csv could not be replaced" in run.report.warnings[0]
    assert "b,graded,8" in run.report.sheet.read_text("utf-8")
    with pytest.raises(PermissionError, match=r"upload\.csv'"):
        write_whole(course.root / "upload.csv", "")


@pytest.mark.parametrize(
    "files",
    [
        {"cpu.max": "50000 100000\n"},
        {"cpu.max": "max 100000", "jobs/cpu.max": "100000 100000"},
        {"cpu/cpu.cfs_quota_us": "100000", "cpu/cpu.cfs_period_us": "100000"},
    ],
)
def test_a_containers_quota_limits_the_workers(tmp_path, monkeypatch, files):
    monkeypatch.setattr(workers.os, "sched_getaffinity", lambda _: range(64), raising=False)
    assert workers.usable_cores(tmp_path, tmp_path / "own") == 64
    for name, text in (files | {"own": "0::/jobs/mine\n"}).items():
        write_whole(tmp_path / name, text)
    assert workers.usable_cores(tmp_path, tmp_path / "own") == 1


def test_missing_walls_are_named_before_any_code_runs_and_a_terminal_is_asked(
    course, lab, tmp_path, monkeypatch, capsys
):
    write_whole(tmp_path / "flat" / "a.ipynb", work(lab))
    monkeypatch.setattr(workers, "gaps", lambda *_: ["files"])
    monkeypatch.setattr(grading.sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr(grading.typer, "confirm", lambda _: False)
    with pytest.raises(NlpkitError, match="Nothing was run"):
        grading.grade(NAME, tmp_path / "flat", course.root)
    assert "can read and write your files" in capsys.readouterr().out
    assert not (course.root / "records").exists()
