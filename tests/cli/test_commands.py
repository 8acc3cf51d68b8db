import json
import urllib.error
import urllib.request

import pytest

from autograder.labs import init_course
from autograder.verify import filled_in, solutions
from nlpkit.cli import workspace
from nlpkit.core.files import write_whole
from tests.support.courses import nlpkit
from tests.support.jupyterlab import server


def test_a_second_copy_keeps_edits_updates_the_rest_and_restores_what_is_gone(
    tmp_path, monkeypatch
):
    lessons, mine = tmp_path / "lessons", tmp_path / "mine"
    monkeypatch.setattr(workspace, "LESSONS", lessons)
    monkeypatch.setattr(workspace, "released_labs", dict)
    for name in "abc":
        write_whole(lessons / name, "first")
    workspace.fill_workspace(mine)
    write_whole(mine / "a", "my notes")
    (mine / "c").unlink()
    for name in "ab":
        write_whole(lessons / name, "second")
    for _ in range(2):
        assert workspace.fill_workspace(mine)[1] == ["a"]
        assert [(mine / name).read_text() for name in "abc"] == ["my notes", "second", "first"]


def test_two_students_get_their_own_folder_port_and_token(tmp_path):
    def files(url, token):
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with opener.open(f"{url}/api/contents?token={token}") as reply:
            return {entry["name"] for entry in json.load(reply)["content"]}

    write_whole(tmp_path / "one" / "private.txt", "")
    with (
        server(tmp_path / "a", "lab", tmp_path / "one") as one,
        server(tmp_path / "b", "lab", tmp_path / "two") as two,
    ):
        assert files(*one) - files(*two) == {"private.txt"}
        with pytest.raises(urllib.error.HTTPError, match="403"):
            files(one[0], two[1])


def test_check_tells_a_student_where_they_stand(tmp_path):
    lab = init_course(tmp_path / "course", ["cky"])[0].lab("cky")
    path, right = tmp_path / "my work (2).ipynb", solutions(lab)
    write_whole(path, filled_in(lab, right))
    assert "will grade as the lab cky: 6 of 6 visible checks pass" in nlpkit("check", path)
    borrowed = "def cky_table(rules, words): return parsing.cky(drawable(rules, 'S'), words).table"
    write_whole(path, filled_in(lab, {"binarize": right["binarize"], "cky_table": borrowed}))
    printed = nlpkit("check", path, fails=True)
    for line in [
        "✓ binarize",
        "cky_table calls nlpkit",
        "remove_units is not written yet",
        "has no answer yet",
    ]:
        assert line in printed
    write_whole(path, path.read_bytes()[:500])
    assert "This will not grade" in nlpkit("check", path, fails=True)


def test_check_knows_a_lab_from_another_that_asks_for_a_function_of_the_same_name(tmp_path):
    lab = init_course(tmp_path / "course", ["similarity"])[0].lab("similarity")
    cells = json.loads(filled_in(lab, solutions(lab)))["cells"]
    write_whole(tmp_path / "a.ipynb", json.dumps({"cells": [c | {"metadata": {}} for c in cells]}))
    verdicts = json.loads(nlpkit("check", tmp_path / "a.ipynb", "--json"))
    assert [verdict["task"] for verdict in verdicts if verdict["passed"]] == list(lab.tasks)


def test_mistakes_on_the_command_line_get_a_message(tmp_path):
    assert "is not a course" in nlpkit("grade", "cky", "--course", tmp_path, fails=True)
    write_whole(tmp_path / "thesis.txt", "")
    assert "already holds other files" in nlpkit("demo", tmp_path, fails=True)
    assert "no file called" in nlpkit("check", tmp_path / "absent.ipynb", fails=True)
