"""Joins the player's modules into one script, so that there is no build step.

It knows two forms of module syntax, each at the start of a line, and refuses all others:

    import { a, b } from "./x.js";
    export function f …          (or async function, function*, class, const)

Each module becomes a function that is called at once and returns the module's exports. A constant holds those, and an
import takes its names from that constant:

    const $0 = (() => { function a() {} return { a }; })();
    const $1 = (() => { const { a } = $0; … })();
"""

import re
from dataclasses import dataclass
from os.path import normpath
from pathlib import Path

IMPORT = re.compile(r'^import \{(?P<names>[\w\s,]*)\} from "(?P<path>\.\.?/[^"]+)";$', re.MULTILINE)
EXPORT = re.compile(r"^export (?P<declaration>(?:async function|function\*?|class|const) (?P<name>\w+))", re.MULTILINE)
# This finds any other import or export, with `import(…)` and `import.meta`. A key such as `export:` is neither.
OTHER_SYNTAX = re.compile(r"^\s*(?:import|export)\b(?!\s*:)|\bimport\s*(?:\(|\.meta\b)")
COMMENT = re.compile(r"^\s*(?://|/\*|\*)")
# A JSDoc comment that has its lines to itself. These are a quarter of the source, and no page needs them.
JSDOC = re.compile(r"^ */\*\*(?:[^*]++|\*(?!/))*+\*/\n", re.MULTILINE)


class BundleError(ValueError):
    """A module that would give a wrong script."""


@dataclass(frozen=True)
class _Module:
    variable: str
    exports: list[str]
    body: str

    def declaration(self) -> str:
        exports = ", ".join(self.exports)
        return f"const {self.variable} = (() => {{\n{self.body}\nreturn {{ {exports} }};\n}})();\n"


def bundle(entry: Path) -> str:
    """A JavaScript expression for the exports of `entry`."""
    modules: dict[Path, _Module] = {}
    main = _include(entry.resolve(), (), modules)
    declarations = "".join(module.declaration() for module in modules.values())
    return f'(() => {{\n"use strict";\n{declarations}return {main.variable};\n}})()'


def _include(path: Path, importers: tuple[Path, ...], modules: dict[Path, _Module]) -> _Module:
    """Adds a module to `modules`, after all that it imports. `importers` is the chain of imports that led to it."""
    chain = (*importers, path)
    if path in importers:
        cycle = " → ".join(link.name for link in chain)
        raise BundleError(f"imports form a cycle: {cycle}")
    if path in modules:
        return modules[path]

    def rewrite_import(statement: re.Match[str]) -> str:
        imported_path = Path(normpath(path.parent / statement["path"]))
        imported = _include(imported_path, chain, modules)
        for name in _split_names(statement["names"]):
            # This also refuses "a as b", which is taken for one name.
            if name not in imported.exports:
                raise BundleError(
                    f"{path.name} imports {name!r}, which is not a name that {imported_path.name} exports"
                )
        return f"const {{{statement['names']}}} = {imported.variable};"

    text = IMPORT.sub(rewrite_import, path.read_text(encoding="utf-8"))
    exports = [statement["name"] for statement in EXPORT.finditer(text)]
    body = EXPORT.sub(r"\g<declaration>", text)
    _refuse_other_syntax(path, body)
    modules[path] = _Module(f"${len(modules)}", exports, JSDOC.sub("", body))
    return modules[path]


def _split_names(names: str) -> list[str]:
    return [name.strip() for name in names.split(",") if name.strip()]


def _refuse_other_syntax(path: Path, body: str) -> None:
    for number, line in enumerate(body.split("\n"), 1):
        # "port" is in both "import" and "export". Looking for it first spares most lines the regular expression.
        if "port" in line and OTHER_SYNTAX.search(line) and not COMMENT.match(line):
            raise BundleError(f"{path.name}, line {number}: this form of import or export is not known: {line}")
