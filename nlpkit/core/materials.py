"""Where the lessons and labs are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
MATERIALS = _PACKAGE / "materials" if (_PACKAGE / "materials").is_dir() else _PACKAGE.parent

LESSONS = MATERIALS / "notebooks"
LAB_SOURCES = MATERIALS / "exercises"  # With solutions. A students' bundle has none.
RELEASED_LABS = MATERIALS / "labs"  # Without solutions. Only a students' bundle has these.
