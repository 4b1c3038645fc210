"""docs/python.md lists the Python interface: all of it imports, and nothing released is left out."""

import ast
import pkgutil
import re
from importlib import import_module

import pytest

import calendars
from tests.processes import CHECKOUT
from tests.promises.releases import released_site
from tests.promises.test_programs import interface

PAGE = (CHECKOUT / "docs/python.md").read_text()
ROWS = re.findall(r"^\| `([\w.]+)` \|(.*?)\|", PAGE, re.M)
MODULES = {module for module, _ in ROWS}
LISTED = MODULES | {f"{module}.{name}" for module, names in ROWS for name in re.findall(r"`(.+?)`", names)}


def test_every_name_on_the_page_imports():
    assert {"calendars.parse", "archive.history.commit"} <= LISTED
    for module in MODULES:
        import_module(module)
    for name in LISTED:
        pkgutil.resolve_name(name)


def test_all_that_calendars_exports_is_on_the_page():
    assert {f"calendars.{name}" for name in calendars.__all__} - LISTED == set()


@pytest.mark.django_db
def test_the_examples_print_what_they_say(capsys):
    examples = re.findall(r"```python\n(.*?)^# (.*?)```", PAGE, re.S | re.M)
    assert len(examples) == 3
    for code, printed in examples:
        exec(code, {})
        assert capsys.readouterr().out == printed


def test_every_released_name_is_on_the_page(release, tmp_path):
    """A class stands for its members, which test_programs.py compares one by one."""
    facts = interface(released_site(release, tmp_path, None))
    modules = {fact.removeprefix("module ") for fact in facts if fact.startswith("module ")}
    names = {fact for fact in facts if re.fullmatch(r"[\w.]+", fact) and fact.rpartition(".")[0] in modules}
    assert "calendars.fields.DayField" in names
    assert sorted((modules | names) - LISTED) == []


def test_every_name_in_a_released_manual_is_on_the_page(release):
    """A manual may give only the end of a path, as in `tokens.Kind`. The release's code has the rest."""
    defined = set(definitions(release))
    meanings = {
        mention: {name for name in defined if f".{name}".endswith(f".{mention}")}
        for mention in mentions(release)
    }
    assert meanings["tokens.Kind"] == {"calendars.parsing.tokens.Kind"}
    assert meanings["history"] >= {"archive.history"}
    left_out = {mention: names for mention, names in meanings.items() if names and not names & LISTED}
    assert left_out == {}
    methods = [mention for mention in meanings if re.fullmatch(r"[A-Z][a-z]+\.[a-z_]+", mention)]
    assert "Record.derive" in methods
    assert [one for one in methods if not any(name.endswith(f".{one}") for name in LISTED)] == []


def mentions(release):
    """What may be Python in the manual. A plain word in small letters is a parameter or a column."""
    manual = "".join(page.read_text() for page in [release / "README.md", *release.glob("docs/*.md")])
    quoted = re.findall(r"`([\w./]{2,})[`(]", manual)
    layout = re.search(r"## Layout\s+```\n(.*?)```", manual, re.S)[1]
    laid_out = [path for line in layout.splitlines() for path in line.strip().split("  ")[0].split(", ")]
    for path in [*laid_out, *(one for one in quoted if re.search(r"^_|[A-Z./]", one))]:
        is_route = path.endswith("/") and not any(release.glob(f"**/{path.lstrip('/')}__init__.py"))
        if not is_route:
            yield dotted(path)


def definitions(release):
    """Each module and what it defines or exports, by their full paths."""
    for file in [*release.glob("archive/**/*.py"), *release.glob("calendars/**/*.py")]:
        module = dotted(file.relative_to(release).as_posix())
        yield module
        for node in ast.parse(file.read_text()).body:
            yield from (f"{module}.{name}" for name in names_bound(node, file.name == "__init__.py"))


def names_bound(node, imports_too):
    match node:
        case ast.ClassDef(name=name) | ast.FunctionDef(name=name):
            return [name]
        case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name)):
            return [name]
        case ast.ImportFrom(names=names) if imports_too:
            return [one.name for one in names]
    return []


def dotted(path):
    return path.removesuffix(".py").removesuffix("__init__").rstrip("/").replace("/", ".")
