import sys
from itertools import count

import pytest

from nlpkit import tagging
from nlpkit.core import progress


@pytest.fixture
def slow_clock(monkeypatch):
    """Each look at the clock takes a second."""
    monkeypatch.setattr(progress, "monotonic", count().__next__)


def report(updates):
    with progress.Progress("Working") as reporter:
        for n in range(updates):
            reporter.update(f"step {n}")


def test_quick_work_says_nothing(capsys, monkeypatch):
    monkeypatch.setattr(progress, "monotonic", lambda: 0)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    report(1000)
    assert capsys.readouterr() == ("", "")


def test_a_terminal_gets_one_line_that_is_rewritten(capsys, monkeypatch, slow_clock):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    report(5)
    out, err = capsys.readouterr()
    assert (out.count("\n"), err) == (1, "")
    assert out.split("\r")[-1].startswith("Working: step 4 (")


def test_a_file_gets_a_few_plain_lines(capsys, slow_clock):
    report(40)
    out, err = capsys.readouterr()
    assert 2 <= len(out.splitlines()) <= 6
    assert "\r" not in out and not err


def test_long_training_reports(capsys, slow_clock):
    tagging.CRFTagger.train(tagging.read_tagged("a/D cat/N; cats/N run/V") * 10)
    out, err = capsys.readouterr()
    assert "Training the CRFTagger: round" in out and not err
