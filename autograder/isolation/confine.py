"""Walls that a Linux process can put up around itself, with no root and no system package.

Landlock hides the file system, seccomp refuses every system call that computing does not need
(sockets, new processes, signals to others), and resource limits cap memory and file size.
"""

import ctypes
import errno
import os
import platform
import struct
import sys
from collections.abc import Iterator
from pathlib import Path

from syscalls import ALLOWED, ARCHITECTURES, CONDITIONAL

MAX_FILE_BYTES = 16 * 2**20
SYSTEM_FILES = ["/etc/ld.so.cache", "/etc/localtime", "/usr/share/zoneinfo", "/dev/urandom"]

LANDLOCK_CREATE, LANDLOCK_ADD, LANDLOCK_RESTRICT = 444, 445, 446
WRITE_FILE, READ_FILE, READ_DIR, TRUNCATE = 1 << 1, 1 << 2, 1 << 3, 1 << 14
CHANGE_DIR = 1 << 4 | 1 << 5 | 1 << 7 | 1 << 8  # Remove and make plain files and folders.
PR_SET_PDEATHSIG, PR_SET_DUMPABLE, PR_SET_SECCOMP, PR_SET_NO_NEW_PRIVS = 1, 4, 22, 38

libc = ctypes.CDLL(None, use_errno=True)
Grants = list[tuple[str, int]]


def readable_paths(secret: list[str], withheld: list[str], others: list[str]) -> Grants:
    """Python, its packages, the shared libraries that it has loaded, and these other paths.

    The secret paths are left out, and so are the packages whose names are withheld.
    """
    maps = Path("/proc/self/maps").read_text().splitlines()
    shared = {
        Path(line[line.index("/") :]).parent for line in maps if ".so" in line and "/" in line
    }
    searched = {Path(entry).resolve() for entry in sys.path}
    hidden = {Path(path).resolve() for path in secret}
    hidden |= {(folder / name).resolve() for folder in searched for name in withheld}
    hidden |= {folder / "site-packages" for folder in searched} - searched
    hidden = {path for path in hidden if path.exists()}
    above_hidden = {parent for path in hidden for parent in path.parents}

    def grants(path: Path) -> Iterator[tuple[str, int]]:
        if path in above_hidden:  # Landlock cannot make exceptions, so grant the siblings.
            yield str(path), READ_DIR
            for child in path.iterdir():
                if not (child.is_symlink() and child.resolve() in above_hidden):
                    yield from grants(child.resolve())
        elif path.exists() and hidden.isdisjoint([path, *path.parents]):
            yield str(path), READ_FILE | (READ_DIR if path.is_dir() else 0)

    roots = searched | shared | {Path(name).resolve() for name in [*SYSTEM_FILES, *others]}
    return sorted({grant for root in roots for grant in grants(root)})


def confine(scratch: str, readable: Grants, memory_mb: int) -> list[str]:
    """Put up every wall this system offers, and return what is still open."""
    _limit_resources(memory_mb)
    _prctl(PR_SET_NO_NEW_PRIVS, 1)
    _prctl(PR_SET_DUMPABLE, 0)
    gaps = _restrict_files(scratch, readable)
    libc.capset(struct.pack("Ii", 0x20080522, 0), bytes(24))  # Root too gives up its powers.
    return gaps + _restrict_system_calls()


def die_with_parent() -> None:
    _prctl(PR_SET_PDEATHSIG, 9)


def _prctl(option: int, *values: int) -> int:
    return int(libc.prctl(option, *map(ctypes.c_ulong, [*values, 0, 0, 0, 0][:4])))


def _syscall(number: int, *values: int | bytes | None) -> int:
    return int(
        libc.syscall(*(ctypes.c_long(v) if isinstance(v, int) else v for v in (number, *values)))
    )


def _limit_resources(memory_mb: int) -> None:
    import resource

    in_use = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    for limit, value in [
        (resource.RLIMIT_AS, in_use + memory_mb * 2**20),
        (resource.RLIMIT_FSIZE, MAX_FILE_BYTES),
        (resource.RLIMIT_NOFILE, 256),
        (resource.RLIMIT_CORE, 0),
    ]:
        ceiling = resource.getrlimit(limit)[1]
        value = value if ceiling == resource.RLIM_INFINITY else min(value, ceiling)
        resource.setrlimit(limit, (value, value))


def _restrict_files(scratch: str, readable: Grants) -> list[str]:
    version = _syscall(LANDLOCK_CREATE, None, 0, 1)
    if version < 1:
        return ["files"]
    known = (1 << {1: 13, 2: 14}.get(version, 15)) - 1  # Each version handles more kinds of access.
    ruleset = _syscall(LANDLOCK_CREATE, struct.pack("Q", known), 8, 0)
    writable = READ_FILE | WRITE_FILE | TRUNCATE
    for path, access in [
        *readable,
        (os.devnull, writable),
        (scratch, writable | READ_DIR | CHANGE_DIR),
    ]:
        try:
            handle = os.open(path, os.O_PATH)
        except OSError:
            continue
        _syscall(LANDLOCK_ADD, ruleset, 1, struct.pack("=Qi", access & known, handle), 0)
        os.close(handle)
    failed = _syscall(LANDLOCK_RESTRICT, ruleset, 0)
    if ruleset >= 0:
        os.close(ruleset)
    return ["files"] if failed else ["truncation"] if version < 3 else []


def _restrict_system_calls() -> list[str]:
    if platform.machine() not in ARCHITECTURES or sys.maxsize < 2**32:
        return ["network", "processes"]
    code = b"".join(struct.pack("HBBI", *instruction) for instruction in _filter())
    buffer = ctypes.create_string_buffer(code)
    program = ctypes.create_string_buffer(
        struct.pack("HP", len(code) // 8, ctypes.addressof(buffer))
    )
    return ["network", "processes"] if _prctl(PR_SET_SECCOMP, 2, ctypes.addressof(program)) else []


def _filter() -> list[tuple[int, int, int, int]]:
    """A classic BPF program. An instruction is (operation, skip if true, skip if false, value)."""
    load, if_equal, if_bit, answer = 0x20, 0x15, 0x45, 0x06
    allow, refuse = (answer, 0, 0, 0x7FFF0000), (answer, 0, 0, 0x50000 | errno.EPERM)
    column, architecture = ARCHITECTURES[platform.machine()]

    def only_if(argument: int, test: int, *values: int) -> list[tuple[int, int, int, int]]:
        tests = [(test, len(values) - n, 0, value) for n, value in enumerate(values)]
        return [(load, 0, 0, 16 + 8 * argument), *tests, refuse, allow]

    conditions = {
        "clone": only_if(0, if_bit, 0x10000),  # A thread, not a process.
        "clone3": [(answer, 0, 0, 0x50000 | errno.ENOSYS)],  # So that the C library uses clone.
        "ioctl": only_if(1, if_equal, 0x5401, 0x5421, 0x5450, 0x5451),  # isatty, and flags.
        "fcntl": only_if(1, if_equal, 0, 1, 2, 3, 4, 5, 6, 1030),  # Duplicating, flags and locks.
        # A pair of streams, joined only to each other. An event loop wakes itself with one.
        "socketpair": only_if(1, if_equal, 1, 1 | os.O_CLOEXEC),
        "prlimit64": only_if(0, if_equal, 0),
        "kill": only_if(0, if_equal, os.getpid()),
        "tgkill": only_if(0, if_equal, os.getpid()),
    }
    program = [(load, 0, 0, 4), (if_equal, 1, 0, architecture), refuse, (load, 0, 0, 0)]
    for name, numbers in {**ALLOWED, **CONDITIONAL}.items():
        if (number := numbers[column]) is not None:
            body = conditions.get(name, [allow])
            program += [(if_equal, 0, len(body), number), *body]
    return [*program, refuse]
