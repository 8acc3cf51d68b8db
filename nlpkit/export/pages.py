"""Fill in templates, and write pages without replacing a file that is someone else's."""

from collections.abc import Mapping
from pathlib import Path

import jinja2

from nlpkit.core.errors import NlpkitError
from nlpkit.core.files import write_whole

SIGNATURE = b'<meta name="generator" content="nlpkit">'


def templates_of(package: str) -> jinja2.Environment:
    """The templates in a package's folder of that name. They escape whatever they are given."""
    return jinja2.Environment(
        loader=jinja2.PackageLoader(package),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


TEMPLATES = templates_of("nlpkit.export")


def require_ours(path: Path) -> None:
    """Refuse to go on if a page is there that we did not write."""
    if path.exists() and SIGNATURE not in path.read_bytes():
        raise NlpkitError(f"{path} is there already, and is not nlpkit's. Choose another folder.")


def write_pages(folder: Path, files: Mapping[str, str]) -> None:
    for name in files:
        if name.endswith(".html"):
            require_ours(folder / name)
    for name, content in files.items():
        write_whole(folder / name, content)
