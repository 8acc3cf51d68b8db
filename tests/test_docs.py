"""The manual's links lead somewhere, its examples run, and it names everything public."""

import importlib
import pkgutil
import re
from pathlib import Path

import pytest

import nlpkit

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_examples(page):
    text = page.read_text("utf-8")
    for link in re.findall(r"\]\((?!https?:)([^)#]+)", text):
        assert (page.parent / link).exists(), link
    for example in re.findall(r"```python\n(from nlpkit.*?)```", text, re.DOTALL):
        exec(example, {})


def test_every_public_name_is_in_the_manual():
    manual = "\n".join(page.read_text("utf-8") for page in PAGES)
    packages = {each.name for each in pkgutil.iter_modules(nlpkit.__path__) if each.ispkg} - {
        "cli",
        "core",
        "export",
    }
    names = [name for p in packages for name in importlib.import_module(f"nlpkit.{p}").__all__]
    assert [name for name in names if name not in manual and not name.startswith("explore_")] == []
