"""Gather the site's pages in one folder, as a reader should see them: stage.py FOLDER."""

import ast
import inspect
import re
import shutil
import sys
import tomllib
from pathlib import Path

import nbformat
from nbformat import NotebookNode

import synthnb
import synthnb.compat

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
DIRECTIVE = re.compile(r"^#\| *(\w+).*\n?", flags=re.MULTILINE)
LINKED_FILES = ["LICENSE", "synthnb/data/files/NOTICE"]


def only_imports(source: str) -> bool:
    "Whether a cell does nothing but import."
    statements = ast.parse(source).body
    return all(isinstance(s, ast.Import | ast.ImportFrom) or "TYPE_CHECKING" in ast.unparse(s) for s in statements)


def fold(cell: NotebookNode, what: str) -> None:
    cell.metadata.tags.append("hide-cell")
    cell.metadata.mystnb = {"code_prompt_show": f"Show {what}", "code_prompt_hide": f"Hide {what}"}


def for_readers(cell: NotebookNode) -> NotebookNode | None:
    "The cell without nbdev's directives, or None if readers should not see it."
    if cell.cell_type != "code":
        return cell
    directives = DIRECTIVE.findall(cell.source)
    cell.source = DIRECTIVE.sub("", cell.source)
    if "hide" in directives or not cell.source.strip():
        return None
    cell.metadata.tags = ["library"] if "export" in directives else []
    if "slow" in directives:
        cell.source = "# A slow cell: only `make studies` runs it.\n" + cell.source
    if cell.metadata.pop("jupyter", {}).get("source_hidden"):
        fold(cell, "the solution's code")
    elif only_imports(cell.source):
        fold(cell, "the library's imports" if "export" in directives else "the imports")
    return cell


def stage_notebook(path: Path, target: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    notebook.cells = [cell for cell in map(for_readers, notebook.cells) if cell is not None]
    notebook.metadata.language_info = {"name": "python", "pygments_lexer": "python"}
    target.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, target)


def contents(folder: Path) -> str:
    "The sidebar, from contents.toml."
    placed: set[str] = set()
    blocks = []
    for group, entries in tomllib.loads((HERE / "contents.toml").read_text(encoding="utf-8")).items():
        pages = []
        for entry in entries:
            found = sorted(path.relative_to(folder).with_suffix("").as_posix() for path in folder.glob(f"{entry}.*"))
            if not found:
                sys.exit(f"contents.toml lists {entry}, and there is no such page.")
            pages += [page for page in found if page not in placed]
            placed.update(found)
        blocks.append("\n".join(["```{toctree}", ":hidden:", f":caption: {group}", "", *pages, "```"]))
    return "\n\n".join(blocks)


def reference() -> str:
    "A page on which Sphinx lists the docstring of every public name."
    lines = ["API reference", "=============", "", "The :doc:`interface <docs/interface>` has these by topic.", ""]
    for name in sorted(synthnb.__all__, key=str.lower):
        thing = getattr(synthnb, name)
        if inspect.isclass(thing):
            lines += [f".. autoclass:: synthnb.{name}", "   :members:", ""]
        elif inspect.isfunction(thing):
            lines += [f".. autofunction:: synthnb.{name}", ""]
    for module in (synthnb.datasets, synthnb.simulate, synthnb.compat):
        lines += [module.__name__, "-" * len(module.__name__), "", f".. automodule:: {module.__name__}"]
        lines += ["   :members:", ""]
    return "\n".join(lines)


def stage(folder: Path) -> None:
    shutil.copytree(ROOT / "docs", folder / "docs", ignore=shutil.ignore_patterns("site"))
    for path in [*ROOT.glob("nbs/*.ipynb"), *ROOT.glob("nbs/[a-z]*/*.ipynb"), *ROOT.glob("nbs/*/support/*.ipynb")]:
        stage_notebook(path, folder / path.relative_to(ROOT))
    for name in LINKED_FILES:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)
    (folder / "api.rst").write_text(reference(), encoding="utf-8")
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    (folder / "index.md").write_text(f"{readme}\n{contents(folder)}\n", encoding="utf-8")


if __name__ == "__main__":
    stage(Path(sys.argv[1]))
