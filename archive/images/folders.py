"""Attach a folder's images to the records that they are named for."""

import filecmp
import os
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.core.files import File

from archive import history
from archive.images import naming, storing
from archive.images.errors import ImageError
from archive.images.matching import Match, Names
from archive.images.pages import path_of
from archive.models import Record
from archive.models.scan import SCAN_TYPES, checked_type
from archive.records import State, Writer

_LITTER = ("thumbs.db", "desktop.ini", "__macosx")
_NAMED_RIVALS = 5


class Result(StrEnum):
    ATTACHED = "attached"
    PRESENT = "already there"
    REMOVED = "removed earlier"
    UNMATCHED = "unmatched"
    AMBIGUOUS = "ambiguous"
    REFUSED = "refused"
    OTHER = "not images"


class Outcome(NamedTuple):
    path: Path
    result: Result
    detail: str


def attach_folder(
    folder: Path, names: Names, dry_run: bool = False, share: bool = False
) -> Iterator[Outcome]:
    """Each record is stored as one change, so an interrupted run can simply be repeated.

    With `share`, a file goes to every record that has the name it matches.
    """
    files: dict[int, list[tuple[Path, Match]]] = defaultdict(list)
    unreadable: list[OSError] = []
    for path in _files_in(folder, unreadable):
        if path.suffix.lower() not in SCAN_TYPES:
            yield Outcome(path, Result.OTHER, "not a JPEG, PNG, GIF, WebP, TIFF or PDF")
        elif not (matches := names.matches(path.relative_to(folder.parent))):
            yield Outcome(path, Result.UNMATCHED, "no record has such a name")
        elif len(matches) == 1 or (share and len({one.label for one in matches}) == 1):
            for match in matches:
                files[match.record].append((path, match))
        else:
            yield Outcome(path, Result.AMBIGUOUS, _rivals(matches))
    yield from (Outcome(Path(error.filename), Result.REFUSED, str(error.strerror)) for error in unreadable)
    for pk, found in files.items():
        found.sort(key=lambda one: (naming.page_order(one[1].label), one[0]))
        yield from _attach(Record.objects.get(pk=pk), found, f"Images from {printable(folder.name)}", dry_run)


def printable(name: str | Path) -> str:
    """A file's name may hold bytes that are no text."""
    return os.fsencode(name).decode(errors="replace")


def _files_in(folder: Path, unreadable: list[OSError]) -> Iterator[Path]:
    def wanted(names: list[str]) -> list[str]:
        kept = (name for name in names if not name.startswith(".") and name.lower() not in _LITTER)
        return sorted(kept, key=lambda name: (naming.page_order(naming.tokens(name)), name))

    for parent, folders, files in os.walk(folder, onerror=unreadable.append):
        folders[:] = wanted(folders)
        yield from (Path(parent, name) for name in wanted(files))


def _rivals(matches: list[Match]) -> str:
    records = Record.objects.in_bulk([one.record for one in matches[:_NAMED_RIVALS]])
    named = [f"{one.name} [{records[one.record].identifier}]" for one in matches[:_NAMED_RIVALS]]
    more = len(matches) - len(named)
    return "it may be " + " or ".join(named) + (f", or {more} more" if more else "")


def _attach(record: Record, files: list[tuple[Path, Match]], comment: str, dry_run: bool) -> list[Outcome]:
    """Files are read and copied before the record is locked, so that no editor waits for them."""
    held = [scan.file.name or "" for scan in record.scans.all()]
    known = _Contents([*held, *_once_held(record)])
    outcomes, sequence, new = [], [], {}
    for path, match in files:
        try:
            name = known.take(path)
            if name is None:
                scan = _take_in(path, naming.caption_of(match.label), dry_run)
                name = scan["file"]
                new[name] = scan
                result = Result.ATTACHED
            else:
                result = Result.PRESENT if name in held else Result.REMOVED
        except (ValidationError, ImageError, OSError) as error:
            outcomes.append(Outcome(path, Result.REFUSED, _cause(error)))
        else:
            sequence.append(name)
            outcomes.append(Outcome(path, result, f"{match.name} [{record.identifier}]"))
    if new and not dry_run:
        writer = Writer(comment=comment)
        writer.edit([record.pk], lambda held: {"scans": _inserted(held.state["scans"], sequence, new)})
    return outcomes


class _Contents:
    """Knows a file by its bytes, whatever it is called."""

    def __init__(self, stored_names: list[str]) -> None:
        self._by_size: dict[int, list[tuple[str, Path]]] = defaultdict(list)
        for name in dict.fromkeys(stored_names):
            with suppress(ImageError):
                path = path_of(name)
                self._by_size[path.stat().st_size].append((name, path))

    def take(self, path: Path) -> str | None:
        """The stored name of its copy. Each copy answers once, as two blank pages can be the same bytes."""
        alike = self._by_size[path.stat().st_size]
        for name, other in alike:
            if filecmp.cmp(path, other, shallow=False):
                alike.remove((name, other))
                return name
        return None


def _once_held(record: Record) -> Iterator[str]:
    """What an editor took off the record is not put back."""
    for scans in history.revisions_of(record).values_list("state__scans", flat=True):
        yield from (scan["file"] for scan in scans or ())


def _take_in(path: Path, caption: str, dry_run: bool) -> State:
    if not path.is_file():  # a pipe would never end
        raise ValidationError("It is not a plain file.")
    with path.open("rb") as stream:
        storing.check_file(path, checked_type(File(stream)))
        return {"file": str(path)} if dry_run else storing.stored(File(stream), caption)


def _cause(error: Exception) -> str:
    if isinstance(error, ValidationError):
        return " ".join(error.messages)
    return getattr(error, "strerror", None) or str(error)


def _inserted(held: list[State], sequence: list[str], new: dict[str, State]) -> list[State]:
    """The scans with each new one beside its neighbour in the folder. The others keep their order."""
    scans, names = list(held), [scan["file"] for scan in held]
    at = next((names.index(name) for name in sequence if name in names), len(names))
    for name in sequence:
        if name in new:
            names.insert(at, name)
            scans.insert(at, new[name])
        if name in names:
            at = names.index(name) + 1
    return scans
