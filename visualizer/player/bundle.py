"""Joins the player's modules into one script, so that there is no build step.

It knows two forms of module syntax, each at the start of a line, and refuses all others:

    import { a, b } from "./x.js";
    export function f …          (or async function, function*, class, const)
"""

import re
from os.path import normpath
from pathlib import Path

IMPORT = re.compile(r'^import \{([\w\s,]*)\} from "(\.\.?/[^"]+)";$', re.MULTILINE)
EXPORT = re.compile(r"^export ((?:async function|function\*?|class|const) (\w+))", re.MULTILINE)
OTHER_SYNTAX = re.compile(r"^\s*(?:import|export)\b(?!\s*:)|\bimport\s*(?:\(|\.meta\b)")
COMMENT = re.compile(r"^\s*(?://|/\*|\*)")


class BundleError(ValueError):
    """A module that would give a wrong script."""


def bundle(entry: Path) -> str:
    """A JavaScript expression for the exports of `entry`."""
    modules: dict[Path, str] = {}  # each after those that it imports
    variable: dict[Path, str] = {}
    exports: dict[Path, list[str]] = {}

    def include(path: Path, importers: tuple[Path, ...]) -> None:
        if path in importers:
            raise BundleError(f"imports form a cycle: {' → '.join(one.name for one in (*importers, path))}")
        if path in modules:
            return

        def imported(found: re.Match[str]) -> str:
            other = Path(normpath(path.parent / found[2]))
            names = re.findall(r"[^\s,][^,]*?(?=\s*(?:,|$))", found[1])
            include(other, (*importers, path))
            for name in names:
                if name not in exports[other]:  # "a as b" ends here too
                    raise BundleError(f"{path.name} imports {name!r}, which is not a name that {other.name} exports")
            return f"const {{{found[1]}}} = {variable[other]};"

        text = IMPORT.sub(imported, path.read_text(encoding="utf-8"))
        exports[path] = [found[2] for found in EXPORT.finditer(text)]
        body = EXPORT.sub(r"\1", text)
        for number, line in enumerate(body.split("\n"), 1):
            if "port" in line and OTHER_SYNTAX.search(line) and not COMMENT.match(line):
                raise BundleError(f"{path.name}, line {number}: this form of import or export is not known: {line}")
        variable[path] = f"${len(modules)}"
        modules[path] = f"(() => {{\n{body}\nreturn {{ {', '.join(exports[path])} }};\n}})()"

    include(entry.resolve(), ())
    constants = "".join(f"const {variable[path]} = {text};\n" for path, text in modules.items())
    return f'(() => {{\n"use strict";\n{constants}return {variable[entry.resolve()]};\n}})()'
