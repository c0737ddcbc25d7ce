"""A command's output is whole or absent."""

import resource
import subprocess

import pytest

from tests.visualizer.test_cli import SNAKES
from visualizer.cli import main


def with_small_disk(*arguments):
    """No file can grow past 20 kB."""

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    return subprocess.run([*SNAKES, *map(str, arguments)], preexec_fn=limit, capture_output=True, text=True)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_failed_export_leaves_the_old_page(tmp_path):
    (page := tmp_path / "page.html").write_text("Last week")
    done = with_small_disk("export", "split", "-o", page)
    assert (done.returncode, done.stderr) == (2, f"snakes: Cannot write {page}: File too large.\n")
    assert contents(tmp_path) == {"page.html": b"Last week"}


def test_failed_exercises_leave_the_whole_earlier_set(tmp_path):
    main(["exercises", "-o", str(tmp_path), "--count", "3"])
    before = contents(tmp_path)
    assert with_small_disk("exercises", "-o", tmp_path, "--count", "2", "--seed", "8", "--force").returncode == 2
    assert contents(tmp_path) == before


def test_a_smaller_set_of_exercises_removes_only_what_the_earlier_run_wrote(tmp_path):
    main(["exercises", "-o", str(tmp_path), "--count", "5"])
    changed = tmp_path / "04.json"
    changed.write_text(changed.read_text().replace('"source": "a"', '"source": "b"'))
    (tmp_path / "99.json").write_text("My own")
    main(["exercises", "-o", str(tmp_path), "--count", "2", "--level", "1", "--force"])
    assert sorted(path.stem for path in tmp_path.glob("*.json")) == ["01", "02", "04", "99"]


def test_a_replaced_file_keeps_its_permissions_and_a_link_stays_a_link(tmp_path):
    (page := tmp_path / "page.html").touch(mode=0o600)
    (link := tmp_path / "link.html").symlink_to(page)
    assert main(["export", "split", "-o", str(link)]) == 0
    assert (link.is_symlink(), page.stat().st_mode & 0o777, page.read_bytes()[:9]) == (True, 0o600, b"<!doctype")


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("solve split >/dev/full", "Cannot write the output: No space left on device."),
        ("trace split --json >/dev/full", "Cannot write the output: No space left on device."),
        ("why split >&-", "Cannot write the output: standard output is closed."),
        ("solve - <&-", "Cannot read the graph: standard input is closed."),
    ],
)
def test_a_stream_that_cannot_be_used_gives_one_line(command, cause):
    done = subprocess.run(["sh", "-c", f'"$@" {command}', "sh", *SNAKES], capture_output=True, text=True)
    assert (done.returncode, done.stderr.splitlines()[-1]) == (2, f"snakes: {cause}")
    assert "Traceback" not in done.stderr


def test_with_standard_error_closed_the_output_has_no_messages_in_it():
    done = subprocess.run(["sh", "-c", '"$@" solve split --json 2>&-', "sh", *SNAKES], capture_output=True, text=True)
    assert (done.returncode, done.stdout[:12]) == (0, '{"format": 1')
