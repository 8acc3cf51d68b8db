"""Set the course up in .venv, then run it.

python3 start.py          open the course in JupyterLab
python3 start.py test     run the tests
python3 start.py demo     any other words go to the nlpkit command
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
VENV = HERE / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extra: str) -> None:
    """Install, unless this folder was installed before with the same requirements."""
    wanted = hashlib.sha256((HERE / "pyproject.toml").read_bytes() + bytes(HERE)).hexdigest()
    stamps = [VENV / f"installed-{name}" for name in {extra, "course"}]
    if PYTHON.exists() and all(stamp.exists() and stamp.read_text() == wanted for stamp in stamps):
        return
    print(f"Installing into {VENV}. This takes a few minutes, once.", flush=True)
    if subprocess.call([sys.executable, "-m", "venv", str(VENV)]):
        sys.exit(f"Could not make {VENV}. On Debian or Ubuntu, install python3-venv first.")
    target = "." if extra == "course" else f".[{extra}]"
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", target], cwd=HERE):
        sys.exit("Installing failed. The first run needs a network: check it, and try again.")
    for stamp in stamps:
        stamp.write_text(wanted)


def main(words: "list[str]") -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"The course needs Python 3.11 or later. This is {sys.version.split()[0]}.")
    testing = words[:1] == ["test"]
    if testing and not (HERE / "tests").is_dir():
        sys.exit("This copy has no tests. To check a lab: python3 start.py check NOTEBOOK")
    install("test" if testing else "course")
    if testing:
        os.chdir(HERE)
        command = [str(PYTHON), "-m", "pytest", "--numprocesses=auto", *words[1:]]
    else:
        if not hasattr(os, "getuid") or os.getuid() == HERE.stat().st_uid:  # Others use their home.
            os.environ.setdefault("NLPKIT_WORKSPACE", str(HERE / "workspace"))
        command = [str(PYTHON), "-P", "-m", "nlpkit", *(words or ["lab"])]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main(sys.argv[1:])
