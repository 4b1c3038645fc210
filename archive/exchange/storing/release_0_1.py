"""Records that release 0.1 imported. It kept no deliveries, so their history has to tell."""

import re
from collections import defaultdict

import calendars
from archive import history
from archive.exchange.entry import digest
from archive.exchange.storing import bases
from archive.exchange.storing.merging import ABSENT, EDITORS_OWN
from archive.exchange.storing.states import empty_state
from archive.exchange.tables.cells import flattened
from archive.exchange.tables.statuses import status_of
from archive.history import State
from archive.models import Collection, Dating, Delivery, Place, Record, Revision
from archive.models.imports import FROM_A_FILE
from calendars import DateError
from calendars.names.folding import fold

_COMMENTS = ("Imported from ", "درون‌ریزی از ")  # how it began those of its imports
_FIELDS = ("title", "description", "transcription", "shelfmark", "type", "language", "subjects", "extra")
_AT_ONCE = 500
_LONGEST_TERM = 40


def is_its_import(revision: Revision) -> bool:
    return revision.comment.startswith(_COMMENTS)


def file_named_by(revision: Revision) -> str:
    return revision.comment.removeprefix(_COMMENTS[0]).removeprefix(_COMMENTS[1])


def given(revisions: list[Revision]) -> State:
    """Whatever one of its imports changed, that import gave."""
    said, before = dict(empty_state()), empty_state()
    for revision in revisions:
        after = bases.state_of(revision)
        if is_its_import(revision):
            changed = (name for name in after.keys() | before.keys() if after.get(name) != before.get(name))
            said |= {name: after.get(name, ABSENT) for name in changed}
        before = after
    unsaid = {name: value for name, value in history.snapshot(Dating()).items() if name in EDITORS_OWN}
    datings = [one | unsaid for one in said["datings"] if one["imported"]]
    return {**said, "datings": [{**one, "preferred": number == 0} for number, one in enumerate(datings)]}


def rows_by_words(deleted: list[int]) -> dict[str, list[int]]:
    """It named a row that had no identifier after its mapped values, so such a row is known by its words."""
    made_up = Record.objects.filter(identifier__startswith="r-").exclude(
        pk__in=Delivery.objects.filter(FROM_A_FILE).values("record")
    )
    ids = [*made_up.values_list("pk", flat=True), *deleted]
    names: dict[tuple[str, int], str] = {}
    for model in (Place, Collection) if ids else ():
        revisions = Revision.objects.filter(model=history.label_of(model), action=Revision.Action.CREATED)
        names |= {(model.__name__, pk): name for pk, name in model.objects.values_list("pk", "name")}
        names |= {(model.__name__, one.object_id): one.state["name"] for one in revisions}
    found = defaultdict(list)
    for start in range(0, len(ids), _AT_ONCE):
        for pk, (first, *_later) in bases.histories(ids[start : start + _AT_ONCE]).items():
            if is_its_import(first):
                state = first.state
                texts = [state[name] for name in _FIELDS]
                texts += [
                    names.get(("Place", state["place_id"])),
                    names.get(("Collection", state["collection_id"])),
                ]
                texts += [[one["text"], one["conversion_text"], one["source"]] for one in state["datings"]]
                found[words_of(texts)].append(pk)
    return found


def words_of(values: object) -> str:
    """A digest of their words, without the cells that an import rewrites, such as a calendar's name."""
    texts = (fold(text) for text in flattened(values) if not _is_term(text))
    words = {word.lstrip("0") for text in texts for word in re.findall(r"[^\W_]+", text)}
    return digest(sorted(words - {"", "1"}))  # which may be a yes or a no


def _is_term(text: str) -> bool:
    if len(text) > _LONGEST_TERM or any(map(str.isdigit, text)):
        return False
    if status_of(text) is not None or text.lower() in (
        *Record.Kind.values,
        *Dating.Role.values,
        "سند",
        "رویداد",
    ):
        return True
    try:
        return bool(calendars.get(text))
    except DateError:
        return False
