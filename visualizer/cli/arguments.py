"""The commands' arguments, and the exit status."""

import argparse
import errno
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from solver.analysis import CLAIMS, VARIANTS
from visualizer import formats
from visualizer.cli import commands, output
from visualizer.core.errors import InputError
from visualizer.exercises.generator import LEVELS

COMMANDS = {
    "solve": (commands.solve, "distances and paths, or the negative cycle"),
    "trace": (commands.trace, "every step of the run"),
    "why": (commands.why, "one snake's life, or every snake's, with reasons"),
    "shrink": (commands.shrink, "a minimal subgraph in which an event still happens, or a claim still fails"),
    "check": (commands.check, "the paper's claims, held against this run"),
    "export": (commands.export, "the player and this run in one offline HTML file"),
    "exercises": (commands.exercises, "homework: a different graph for each student, sheets to print, and a key"),
    "site": (commands.site, "the whole app with no server: a static folder, or one HTML file"),
}
_PRINTING = ("solve", "trace", "why", "shrink", "check")
# As after `snakes trace | head`, which is no fault. Windows calls it an invalid argument.
_READER_HAS_GONE = (errno.EPIPE, errno.EINVAL if os.name == "nt" else errno.ESHUTDOWN)
_CANNOT_WRITE = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EBADF)


def run(argv: Sequence[str]) -> int:
    words = list(argv)
    command = words.pop(0) if words and words[0] in COMMANDS else None
    output.prepare()
    arguments = _parser(command).parse_intermixed_args(words)
    try:
        if command in _PRINTING and sys.stdout is None:
            raise InputError("Cannot write the output: standard output is closed.")
        (COMMANDS[command][0] if command else commands.app)(arguments)
        if sys.stdout:
            sys.stdout.flush()
    except InputError as error:
        return _fail(str(error))
    except OSError as error:
        if error.errno not in (*_READER_HAS_GONE, *_CANNOT_WRITE):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
        if error.errno in _CANNOT_WRITE:
            return _fail(f"Cannot write the output: {error.strerror}.")
    except KeyboardInterrupt:
        return 130 if command else 0  # it is how the app is meant to be stopped
    return 0


def _fail(cause: str) -> int:
    with suppress(OSError):  # standard error may be on the same full disk
        print(f"snakes: {cause}", file=sys.stderr)
    return 2


def _version() -> str:
    try:
        return metadata.version("snakes-visualizer")
    except metadata.PackageNotFoundError:
        return "(not installed)"


def _parser(command: str | None) -> argparse.ArgumentParser:
    others = "\n".join(f"  snakes {name:<9} {does}" for name, (_, does) in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog=f"snakes {command}" if command else "snakes",
        description=COMMANDS[command][1] if command else "Start the app, by default for this machine alone.",
        epilog=None if command else f"other commands, each with its own --help:\n{others}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # an abbreviation would break as soon as a flag is added
    )
    if command == "exercises":
        parser.add_argument("-o", "--output", metavar="DIR", required=True)
        parser.add_argument("--count", type=int, default=40, metavar="N", help="default: 40")
        parser.add_argument(
            "--seed", type=int, default=7, metavar="N", help="the same one gives the same exercises; default: 7"
        )
        levels = "; ".join(f"{level}: {has}" for level, has in LEVELS.items())
        parser.add_argument("--level", type=int, choices=LEVELS, default=2, help=f"{levels}; default: 2")
        parser.add_argument("--force", action="store_true", help="overwrite files that are there")
        return parser
    file_help = "a path, - for standard input, or a sample's name"
    if command == "site":
        parser.add_argument("files", metavar="FILE", nargs="*", help=f"to stand first in the list: {file_help}")
        parser.add_argument("-o", "--output", metavar="DIR|OUT.html", required=True)
        parser.add_argument("--runtime", type=Path, metavar="DIR", help="a copy of Pyodide; default: npm fetches it")
        parser.add_argument("--force", action="store_true", help="overwrite files that are not an earlier site's")
    else:
        parser.add_argument("file", metavar="FILE", nargs=None if command else "?", help=file_help)
        parser.add_argument("--variant", choices=VARIANTS, default="basic")
    if command is None:
        parser.add_argument("--version", action="version", version=f"snakes {_version()}")
        host_help = "serve a room from this address of the machine, or from all with 0.0.0.0; there is no log-in"
        parser.add_argument("--host", metavar="ADDRESS", help=host_help)
        parser.add_argument("--port", type=int, metavar="N", help="default: 8501, or any free port")
        parser.add_argument("--no-browser", action="store_true", help="only print the address")
        allow_help = "a name, other than this machine's own, under which pages get FILE; may be repeated"
        parser.add_argument("--allow-host", action="append", default=[], metavar="NAME", help=allow_help)
    if command == "why":
        parser.add_argument("snake", metavar="SNAKE", nargs="?", help="as `snakes trace` names it; default: all")
    if command == "shrink":
        parser.add_argument("--snake", metavar="NAME", help="with --step: the event, as `snakes why` lists it")
        parser.add_argument("--step", type=int, metavar="N")
        parser.add_argument("--claim", metavar="ID", help=f"one that fails: {', '.join(one.id for one in CLAIMS)}")
    if command in ("solve", "export"):
        parser.add_argument("--source", metavar="V", help="default: the file's source, or its first vertex")
    if command in ("solve", "trace", "why", "check"):
        parser.add_argument("--json", action="store_true", help="print JSON")
    if command == "export":
        parser.add_argument("-o", "--output", metavar="OUT.html", required=True)
    reading = parser.add_argument_group("overruling a guess about FILE")
    for name, does in formats.OPTIONS.items():
        reading.add_argument(f"--{name}", dest=name, help=does.replace("%", "%%"))
    return parser
