"""Open a file, a folder or a zip file, whatever the formats in it and however they were saved."""

import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from django.utils.translation import gettext as _

from archive.exchange import formats, limits
from archive.exchange.base import Hints, Row, Source
from archive.exchange.entry import Entry
from archive.exchange.limits import BadFile
from archive.guards import disk

_NAMES_SHOWN = 20


@dataclass
class Files:
    sources: list[Source] = field(default_factory=list)
    unreadable: list[str] = field(default_factory=list)  # each with its cause
    passed_over: list[str] = field(default_factory=list)
    is_single: bool = False
    unpacked: list[tempfile.TemporaryDirectory[str]] = field(default_factory=list)  # they go when this does

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(column for source in self.sources for column in source.columns))

    @property
    def remarks(self) -> list[str]:
        remarks = [
            remark if self.is_single else f"{source.name}: {remark}"
            for source in self.sources
            for remark in source.remarks
        ]
        if self.passed_over:
            more = len(self.passed_over) - _NAMES_SHOWN
            names = ", ".join(self.passed_over[:_NAMES_SHOWN]) + (f" (+{more})" if more > 0 else "")
            remarks.append(_("Files not imported: %(names)s") % {"names": names})
        return remarks

    def read(self, source: Source) -> Iterator[Row | Entry]:
        """Every place and every error names the file, if there are several."""
        with about(source.name):
            for item in source.read():
                if self.is_single:
                    yield item
                elif isinstance(item, Row):
                    yield Row(f"{source.name}, {item.where}", item.values)
                else:
                    for entry in item.with_parts():
                        entry.where = f"{source.name}, {entry.where}"
                    yield item


def open_files(path: Path, hints: Hints) -> Files:
    """One file that cannot be opened is refused. Among several, it is only noted."""
    files = Files()
    if path.is_dir():
        _add_folder(files, path, "", hints)
    else:
        with about(path.name):
            _add_file(files, path, path.name, hints)
        files.is_single = not files.unpacked
    if not (files.sources or files.unreadable):
        suffixes = ", ".join(formats.SUFFIXES)
        raise BadFile(_("The folder has no file that ends in %(suffixes)s.") % {"suffixes": suffixes})
    return files


def _add_folder(files: Files, folder: Path, prefix: str, hints: Hints) -> None:
    for file in sorted(folder.rglob("*")):
        relative = file.relative_to(folder)
        if not file.is_file() or any(part.startswith((".", "~$", "__MACOSX")) for part in relative.parts):
            continue
        name = printable(prefix + relative.as_posix())
        is_first_zip = file.suffix.lower() == ".zip" and not any(
            folder.is_relative_to(one.name) for one in files.unpacked
        )
        if file.suffix.lower() not in formats.SUFFIXES and not is_first_zip:
            files.passed_over.append(name)
            continue
        try:
            with about(name):
                _add_file(files, file, name, hints, f"{name}/")
        except BadFile as error:
            files.unreadable.append(str(error))


def _add_file(files: Files, path: Path, name: str, hints: Hints, prefix: str = "") -> None:
    if format := formats.format_of(formats.glance_at(path)):
        files.sources.append(replace(format.open(path, hints), name=printable(name)))
    elif any(path.is_relative_to(one.name) for one in files.unpacked):
        raise BadFile(_("A zip file inside another is not opened."))
    else:
        files.unpacked.append(folder := tempfile.TemporaryDirectory(prefix="tarikh-"))
        _unpack(path, Path(folder.name))
        _add_folder(files, Path(folder.name), prefix, hints)


def _unpack(path: Path, folder: Path) -> None:
    """Files that are not read, such as pictures, come out empty: they are only named in the report."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = [one for one in archive.infolist() if not one.is_dir()]
            wanted = [
                one for one in members if PurePosixPath(one.filename).suffix.lower() in formats.SUFFIXES
            ]
            too_large = sum(one.file_size for one in wanted) > limits.MAX_UNPACKED_MB * limits.MEGABYTE
            if too_large or len(members) > limits.MAX_ZIPPED_FILES:
                message = _(
                    "The zip file holds more than %(limit)d MB or %(files)d files. Import it as a folder."
                )
                raise BadFile(message % {"limit": limits.MAX_UNPACKED_MB, "files": limits.MAX_ZIPPED_FILES})
            for member in members:
                steps = [step for step in member.filename.replace("\\", "/").split("/") if step.strip(".")]
                target = folder.joinpath(*steps)
                target.parent.mkdir(parents=True, exist_ok=True)
                while target.exists():  # a zip file may hold two of one name
                    target = target.with_stem(f"{target.stem}+")
                with target.open("wb") as copy:
                    if target.suffix.lower() in formats.SUFFIXES:
                        with archive.open(member) as packed:
                            shutil.copyfileobj(packed, copy)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise BadFile(_("The zip file is damaged, or has a password.")) from error


def printable(name: str) -> str:
    """A file's name may be in any encoding."""
    return name.encode(errors="surrogateescape").decode(errors="replace")


@contextmanager
def about(name: str) -> Iterator[None]:
    try:
        yield
    except BadFile as error:
        raise BadFile.at(printable(name), str(error)) from error
    except OSError as error:
        if disk.is_full(error):  # no fault of the file's
            raise
        raise BadFile.at(printable(name), error.strerror or str(error)) from error
