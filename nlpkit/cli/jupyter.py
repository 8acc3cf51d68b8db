"""Start JupyterLab on loopback, with a token, on the first free port."""

import os
import subprocess
import sys
from pathlib import Path

from nlpkit.cli.terminal import say
from nlpkit.core.materials import put_own_programs_on_path

OFFLINE = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]


def open_jupyterlab(folder: Path, page: str, port: int, browser: bool) -> None:
    """Hand this terminal over to the server. It prints its address, with or without a browser."""
    command = [
        sys.executable, "-P", "-m", "jupyterlab", *OFFLINE,
        "--ip=127.0.0.1", f"--port={port}", "--ServerApp.port_retries=200",
        f"--ServerApp.root_dir={folder.resolve()}", f"--LabApp.default_url={page}",
    ]  # fmt: skip
    command += [] if browser else ["--no-browser"]
    command += ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    put_own_programs_on_path()
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")  # Our Python, not another's kernel.
    os.chdir(folder)
    say("Starting JupyterLab. If no browser opens, use the address below. Ctrl-C twice stops it.")
    sys.stdout.flush()
    if sys.platform == "win32":
        sys.exit(subprocess.call(command))
    os.execv(sys.executable, command)
