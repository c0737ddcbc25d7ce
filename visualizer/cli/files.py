"""The files that a command writes. Each is whole or absent, and none replaces the command's own input."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path

from visualizer.core.errors import InputError


def write_whole(files: Mapping[Path, str], inputs: Iterable[str] = ()) -> None:
    """All are written beside their places before any is renamed, so a full disk leaves the old ones as they were."""
    _check_no_input(files, inputs)
    drafts: dict[Path, Path] = {}
    try:
        for path, text in files.items():
            if path.exists() and not path.is_file():  # such as /dev/stdout, which must not be replaced
                path.write_bytes(text.encode())
                continue
            place = path.resolve()  # a link stays a link
            drafts[place] = place.with_name(f".snakes-{secrets.token_hex(6)}.part")
            _write_draft(drafts[place], text, place)
        for place, draft in drafts.items():
            draft.replace(place)
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)


def _check_no_input(paths: Iterable[Path], inputs: Iterable[str]) -> None:
    read = [Path(name) for name in inputs if name != "-" and Path(name).is_file()]
    for path in paths:
        if path.exists() and any(map(path.samefile, read)):
            raise InputError(f"{path} is the graph's own file. Choose another name for the output.")


def _write_draft(draft: Path, text: str, place: Path) -> None:
    """A rename would get round the permissions of the file that is there, so they are checked, and kept."""
    if place.exists() and not os.access(place, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    with draft.open("xb") as file:
        if place.exists():
            shutil.copymode(place, draft)
        file.write(text.encode())
        file.flush()
        os.fsync(file.fileno())  # some file systems only now say that they are full
