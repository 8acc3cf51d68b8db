"""What was released stays. What is added is added on purpose."""

import pytest

from tests.promises.surface import current, recorded, resolve


@pytest.fixture(scope="module")
def now():
    return current()


def extends(new, old):
    """Is `new` the signature `old`, with optional arguments added at the end?"""
    name, bracket, arguments = old.removesuffix(")").partition("(")
    if not (bracket and new.startswith(f"{name}({arguments}")):
        return False
    added = new.removeprefix(f"{name}({arguments}").removesuffix(")")
    return all("=" in part or part[0] == "*" for part in added.split(", ") if part)


def test_nothing_released_is_gone_or_changed(now):
    gone = {line for line in recorded() - now if not line.startswith("inner ")}
    assert [old for old in sorted(gone) if not any(extends(new, old) for new in now)] == []


def test_what_stored_notebooks_use_is_still_there():
    names = [line.removeprefix("inner ") for line in recorded() if line.startswith("inner ")]
    assert names and all(resolve(name) is not None for name in names)


def test_nothing_is_public_by_accident(now):
    assert sorted(now - recorded()) == [], "If it is meant: python -m tests.promises.surface"


@pytest.mark.parametrize(
    ("new", "is_safe"),
    [
        ("f(a, b=1, *, c=2)", True),
        ("f(a, b=1, c)", False),
        ("f(a, b=12)", False),
        ("f(b=1)", False),
    ],
)
def test_only_an_optional_argument_may_be_added(new, is_safe):
    assert extends(new, "f(a, b=1)") == is_safe
