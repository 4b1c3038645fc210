"""Read a file or a folder into rows, whatever its format and however it was saved."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.utils.translation import gettext as _

from archive.exchange.limits import BadFile
from archive.exchange.sources.base import Hints, Row, Source
from archive.exchange.sources.decoding import encoding_of
from archive.exchange.sources.delimited import open_delimited
from archive.exchange.sources.json_rows import open_json
from archive.exchange.sources.tei import open_tei

SUFFIXES = (".csv", ".tsv", ".tab", ".xlsx", ".json", ".jsonl", ".ndjson", ".xml", ".tei")
_OTHER_FORMATS = re.compile(rb"\xd0\xcf\x11\xe0|%PDF-|\x1f\x8b|\x89PNG|\xff\xd8\xff|SQLite format|\{\\rtf")
_XML = re.compile(r"<[?!A-Za-z]")
_JSON = re.compile(r'\{\s*["}]|\[\s*[\[{\]]')


def open_source(path: Path, hints: Hints) -> Source:
    if not path.is_dir():
        with _about(path.name):
            return _with_name(_open_file(path, hints), path.name, in_rows=False)
    files = sorted(
        file for file in path.rglob("*") if file.is_file() and not _is_hidden(file.relative_to(path))
    )
    sources, passed_over = [], []
    for file in files:
        name = file.relative_to(path).as_posix()
        if file.suffix.lower() in SUFFIXES:
            with _about(name):
                sources.append(_with_name(_open_file(file, hints), name, in_rows=True))
        else:
            passed_over.append(name)
    if not sources:
        raise BadFile(
            _("The folder has no file that ends in %(suffixes)s.") % {"suffixes": ", ".join(SUFFIXES)}
        )
    remarks = (
        [_("Files not imported: %(names)s") % {"names": ", ".join(passed_over[:20])}] if passed_over else []
    )
    return Source(
        list(dict.fromkeys(column for source in sources for column in source.columns)),
        lambda: (row for source in sources for row in source.rows()),
        [*(remark for source in sources for remark in source.remarks), *remarks],
        all(source.proleptic for source in sources),
    )


def _is_hidden(path: Path) -> bool:
    return any(part.startswith((".", "~$", "__MACOSX")) for part in path.parts)


def _open_file(path: Path, hints: Hints) -> Source:
    """The content decides, and not the name."""
    with path.open("rb") as file:
        head = file.read(4096)
    if head.startswith(b"PK\x03\x04"):
        from archive.exchange.sources.workbook import open_workbook  # openpyxl is slow to load

        return open_workbook(path, hints)
    if _OTHER_FORMATS.match(head):
        raise BadFile(_("This kind of file cannot be imported. Save it as CSV, XLSX, JSON or TEI."))
    start = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").decode("latin-1")
    if _XML.match(start):
        return open_tei(path)
    encoding = encoding_of(path, hints.encoding)
    is_json = _JSON.match(start) or path.suffix.lower() in (".json", ".jsonl", ".ndjson")
    source = open_json(path, encoding) if is_json else open_delimited(path, encoding, hints)
    if encoding.startswith("cp") and not hints.encoding:
        source.remarks.append(_("Read as Windows-%(page)s.") % {"page": encoding[2:]})
    return source


def _with_name(source: Source, name: str, in_rows: bool) -> Source:
    def rows() -> Iterator[Row]:
        with _about(name):
            for row in source.rows():
                yield Row(f"{name}, {row.where}", row.values) if in_rows else row

    remarks = [f"{name}: {remark}" if in_rows else remark for remark in source.remarks]
    return Source(source.columns, rows, remarks, source.proleptic)


@contextmanager
def _about(name: str) -> Iterator[None]:
    try:
        yield
    except BadFile as error:
        raise BadFile.at(name, str(error)) from error
    except OSError as error:
        raise BadFile.at(name, error.strerror or str(error)) from error
