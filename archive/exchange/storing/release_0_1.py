"""Records that release 0.1 imported. It kept no deliveries, so their history has to tell."""

import re
from collections import defaultdict
from collections.abc import Iterator

from django.db.models import Exists, OuterRef, Q
from django.db.models.fields.json import KT

import calendars
from archive.exchange.entry import digest
from archive.exchange.storing import bases
from archive.exchange.tables.cells import flattened
from archive.exchange.tables.statuses import status_of
from archive.models import Collection, Dating, Delivery, Place, Record, Revision, bulk
from archive.models.imports import FROM_A_FILE
from archive.records.merging import ABSENT, EDITORS_OWN, flat
from archive.records.revisions import histories, label_of
from archive.records.states import State, defaults
from calendars import DateError
from calendars.names.folding import fold

_COMMENTS = ("Imported from ", "درون‌ریزی از ")  # how it began those of its imports
_FIELDS = ("title", "description", "transcription", "shelfmark", "type", "language", "subjects", "extra")
_LONGEST_TERM = 40


def is_its_import(revision: Revision) -> bool:
    """Anyone may write such a comment, but only that release wrote states without a parent."""
    return _is_its_own(revision) and revision.comment.startswith(_COMMENTS)


def _is_its_own(revision: Revision) -> bool:
    return "parent_id" not in revision.state


def renamed() -> Iterator[tuple[str, int]]:
    """Each identifier that one of its imports gave to a record which no longer has it, with that record."""
    revisions = Revision.objects.filter(model=label_of(Record)).order_by("pk")
    if (first := revisions.first()) and _is_its_own(first):
        imports = revisions.filter(Q(comment__startswith=_COMMENTS[0]) | Q(comment__startswith=_COMMENTS[1]))
        holder = Record.objects.filter(pk=OuterRef("object_id"), identifier=OuterRef("given"))
        for revision in imports.annotate(given=KT("state__identifier")).exclude(Exists(holder)).iterator():
            if is_its_import(revision):
                yield revision.state["identifier"], revision.object_id


def file_named_by(revision: Revision) -> str:
    return revision.comment.removeprefix(_COMMENTS[0]).removeprefix(_COMMENTS[1])


def given(revisions: list[Revision]) -> State:
    """Whatever one of its imports changed, that import gave."""
    said, before = flat(defaults(Record)), flat(defaults(Record))
    for revision in filter(_is_its_own, revisions):
        after = bases.state_of(revision)
        if is_its_import(revision):
            changed = (name for name in after.keys() | before.keys() if after.get(name) != before.get(name))
            said |= {name: after.get(name, ABSENT) for name in changed}
        before = after
    unsaid = {name: defaults(Dating)[name] for name in EDITORS_OWN}
    datings = [one | unsaid for one in said["datings"] if one["imported"]]
    return {**said, "datings": [{**one, "preferred": number == 0} for number, one in enumerate(datings)]}


def rows_by_words(deleted_or_renamed: list[int]) -> dict[str, list[int]]:
    """It named a row that had no identifier after its mapped values, so such a row is known by its words."""
    made_up = Record.objects.filter(identifier__startswith="r-").exclude(
        pk__in=Delivery.objects.filter(FROM_A_FILE).values("record")
    )
    ids = [*made_up.values_list("pk", flat=True), *deleted_or_renamed]
    names: dict[tuple[str, int], str] = {}
    for model in (Place, Collection) if ids else ():
        revisions = Revision.objects.filter(model=label_of(model), action=Revision.Action.CREATED)
        names |= {(model.__name__, pk): name for pk, name in model.objects.values_list("pk", "name")}
        names |= {(model.__name__, one.object_id): one.state["name"] for one in revisions}
    found = defaultdict(list)
    for batch in bulk.batches(dict.fromkeys(ids)):
        for pk, (first, *_later) in histories(batch).items():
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
