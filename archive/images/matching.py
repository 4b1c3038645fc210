"""Find the record that a file is named for, by shelfmark or identifier."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import PurePath
from typing import NamedTuple

from archive.images import naming
from archive.images.naming import Tokens
from archive.models import Record
from calendars.names.folding import fold

FIELDS = ("shelfmark", "identifier")
_JOIN = " + "  # between the shelfmarks of fragments that belong together
_WITHOUT_PAGES = ("collection", "fonds", "subfonds", "series", "subseries")


class Match(NamedTuple):
    record: int
    name: str  # its shelfmark or identifier
    label: Tokens  # the rest of the file's name


class Names:
    """Every record's names. Punctuation counts only where it parts two numbers: 1.23 is not 12.3."""

    def __init__(self, fields: Sequence[str] = FIELDS) -> None:
        self._records: dict[str, dict[int, str]] = defaultdict(dict)
        self._parents: dict[int, int | None] = {}
        self._groups: set[int] = set()
        for pk, parent, level, *names in Record.objects.values_list(
            "pk", "parent", "level", *fields
        ).iterator():
            self._parents[pk] = parent
            if level in _WITHOUT_PAGES:
                self._groups.add(pk)
            for name in {piece for whole in names for piece in (whole, *whole.split(_JOIN))}:
                if key := _key(naming.tokens(name)):
                    self._records[key][pk] = name

    def matches(self, path: PurePath) -> list[Match]:
        """`path` begins with the name of the folder that was searched. Several matches are an ambiguity."""
        label = naming.tokens(path.stem)
        in_folder = self._of_folder(path.parent, label)
        if in_folder and naming.is_label(label):  # "12.jpg" is a page, even if a record is called 12
            return in_folder
        return self._of_file(path) or in_folder

    def _of_file(self, path: PurePath) -> list[Match]:
        """A shelfmark may begin in the folders' names, as in T-S/13J1.2.jpg. The fullest is taken."""
        splits = naming.splits(path.stem)
        for start in range(len(path.parts)):
            folders = naming.tokens(" ".join(path.parts[start:-1]))
            if found := [one for words, label in splits for one in self._named(folders + words, label)]:
                return self._likeliest(found, path.stem)
        return self._before_an_underscore(path.stem)

    def _before_an_underscore(self, stem: str) -> list[Match]:
        """Where a name keeps its own spaces or points, an underscore ends it, and anything may follow."""
        written, _underscore, rest = stem.partition("_")
        found = self._named(naming.tokens(written), naming.tokens(rest))
        spelt = [one for one in found if fold(one.name) == fold(written) and not written.isalnum()]
        return self._likeliest(spelt, stem)

    def _of_folder(self, folder: PurePath, label: Tokens) -> list[Match]:
        if len(folder.parts) == 1 and folder.name.isdecimal():  # more likely a year or a batch
            return []
        for start in range(len(folder.parts)):
            if found := self._named(naming.tokens(" ".join(folder.parts[start:])), label):
                return self._likeliest(found, folder.name)
        return []

    def _named(self, words: Tokens, label: Tokens) -> list[Match]:
        return [Match(pk, name, label) for pk, name in sorted(self._records.get(_key(words), {}).items())]

    def _likeliest(self, found: list[Match], written: str) -> list[Match]:
        """MS_12_3.jpg may be MS 12.3, or page 3 of MS 12. MS_12.3.jpg is the first, by its punctuation."""
        fullest = [one for one in found if len(one.label) == min(len(other.label) for other in found)]
        spelt = [one for one in fullest if _plain(written).startswith(_plain(one.name))]
        rivals = [one for one in found if one not in fullest and one.record not in self._groups]
        found = spelt or fullest + rivals
        # A manuscript's parts repeat its shelfmark, but the images are of the whole.
        named = {(one.record, one.label) for one in found}
        whole = (one for one in found if (self._parents[one.record], one.label) not in named)
        return list({one.record: one for one in whole}.values())


def _key(words: Tokens) -> str:
    return "".join(f"{word}." if word.isdecimal() else word for word in words)


def _plain(text: str) -> str:
    return fold(text).replace("_", " ")
