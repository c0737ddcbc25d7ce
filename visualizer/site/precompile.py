"""Run by the builder inside Pyodide, as only that Python can make its own bytecode.

Each module that the app imports is replaced by its bytecode: in /stage/app, and in the standard library, which is
written to /stage/pyodide. Pyodide's own modules keep their source too.
"""

import importlib
import py_compile
import sys
import zipfile
from pathlib import Path

APP = "/stage/app"
LEFT_OUT = ("_pyrepl/", "doctest.py", "multiprocessing/", "pdb.py", "pickletools.py", "pydoc", "unittest/", "xmlrpc/")


def bytecode(source: str, name: str) -> bytes:
    """Without docstrings, to keep the site small. Pyodide reads its own."""
    level = 0 if "pyodide/" in name else 2
    mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
    return Path(py_compile.compile(source, "/tmp/one.pyc", name, True, level, mode) or "").read_bytes()


def main() -> None:
    sys.dont_write_bytecode = True
    sys.path.insert(0, APP)
    for name in ("visualizer.site.worker", "visualizer.formats.readers.xlsx"):
        importlib.import_module(name)
    used = {str(getattr(module, "__file__", "")) for module in list(sys.modules.values())}
    for path in used:
        if path.startswith(APP):
            Path(f"{path}c").write_bytes(bytecode(path, path.removeprefix("/stage")))
            Path(path).unlink()
    library = next(path for path in sys.path if path.endswith(".zip"))
    # Not compressed file by file: the whole site is, which gains more.
    with zipfile.ZipFile(library) as old, zipfile.ZipFile("/stage/pyodide/python_stdlib.zip", "w") as new:
        for name in old.namelist():
            path = f"{library}/{name}"
            if path in used:
                new.writestr(zipfile.ZipInfo(f"{name}c"), bytecode(old.extract(name, "/tmp"), path))
            if "pyodide/" in name or not (path in used or name.startswith(LEFT_OUT)):
                new.writestr(zipfile.ZipInfo(name), old.read(name))


if __name__ == "__main__":
    main()
