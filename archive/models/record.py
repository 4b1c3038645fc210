from __future__ import annotations

import secrets
from collections.abc import Iterable, Iterator
from itertools import product
from typing import TYPE_CHECKING, Any, ClassVar, Protocol, Self, TypeVar
from urllib.parse import quote

from django.apps import apps
from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from archive.dates import normalising
from archive.models import bulk, tree
from archive.models.link import Link
from archive.models.tree import UNDATED
from archive.models.versioned import Versioned
from archive.models.visibility import Kind, links_for, of_the_record_itself, visible_filter
from archive.text import words

if TYPE_CHECKING:
    from django.contrib.auth.models import AnonymousUser, User

    from archive.models.dating import Dating
    from calendars import Reading

__all__ = ["UNDATED", "Document", "Event", "Kind", "Link", "Record", "links_for", "visible_filter"]

DERIVED_FIELDS = ("sort_earliest", "sort_latest", "search_text")
LEVELS = {
    "collection": _("collection"),
    "fonds": _("fonds"),
    "subfonds": _("subfonds"),
    "series": _("series"),
    "subseries": _("subseries"),
    "file": pgettext_lazy("level of description", "file"),
    "item": _("item"),
    "manuscript": _("manuscript"),
    "part": _("part"),
    "fragment": _("fragment"),
}
_BATCH = 500
# With these in an index, a search counts and orders its hits without opening them.
_CHRONOLOGY = ["sort_earliest", "sort_latest", "id", "published", "kind"]
_FILTERED = {
    "collection": models.Q(collection__isnull=False),
    "place": models.Q(place__isnull=False),
    "language": models.Q(language__gt=""),
    "type": models.Q(type__gt=""),
}


class Worded(Protocol):
    @property
    def wording(self) -> str:
        """The text by which a search finds its record."""


RecordT = TypeVar("RecordT", bound="Record", covariant=True)


class RecordQuerySet(models.QuerySet[RecordT]):
    def visible_to(self, user: User | AnonymousUser | None) -> Self:
        return self.filter(visible_filter(user))

    def with_parts(self, links_filter: models.Q) -> Self:
        """Load what is shown with a record in a fixed number of queries, as the attributes below."""
        shown = ("record", "relation", "target__identifier", "target__title", "target__shelfmark")
        links = Link.objects.filter(links_filter).select_related("target").only(*shown)
        datings = apps.get_model("archive.Dating").objects.select_related("place")
        people = apps.get_model("archive.Involvement").objects.select_related("person")
        parents = Record.objects.filter(of_the_record_itself(links_filter)).defer("search_text")
        records = self.defer("search_text").select_related("collection", "place")
        return (
            records.prefetch_related(  # into lists: a queryset for each part of each record is slow to make
                models.Prefetch("datings", datings, to_attr="loaded_datings"),
                models.Prefetch("scans", to_attr="loaded_scans"),
                models.Prefetch("links", links, to_attr="visible_links"),
                models.Prefetch("involvements", people, to_attr="loaded_involvements"),
                models.Prefetch("sections", to_attr="loaded_sections"),
                models.Prefetch("images", to_attr="loaded_images"),
                models.Prefetch("parent", parents, to_attr="visible_parent"),
            )
        )

    def derive_again(self) -> None:
        """After a change to something that many records name, such as a place or a person."""
        for records in self._locked_batches():
            _store_derived(records)

    def read_again(self) -> None:
        """As `derive_again`, after a change that bears on how the records' wordings are read."""
        for records in self._locked_batches("datings__place"):
            datings = [dating for record in records for dating in record.datings.all()]
            changed = [dating for dating in datings if normalising.normalise_again(dating)]
            bulk.update(changed, normalising.DERIVED_FIELDS)
            _store_derived(records)
            tree.inherit(Record, {dating.record_id for dating in changed})

    def _locked_batches(self, *more_parts: str) -> Iterator[list[Record]]:
        parts = ("place", "collection", "datings", "sections", "involvements__person", *more_parts)
        ids = list(self.order_by("pk").values_list("pk", flat=True).distinct())
        for start in range(0, len(ids), _BATCH):
            batch = Record.objects.filter(pk__in=ids[start : start + _BATCH]).order_by("pk")
            yield list(batch.select_for_update(no_key=True).prefetch_related(*parts))

    def update(self, **values: Any) -> int:
        if not values.keys() & {"published", "kind"}:
            return super().update(**values)
        with transaction.atomic():
            changed = super().update(**values)
            Record.objects.show_in_datings()  # this queryset may no longer select what it has changed
        return changed

    def show_in_datings(self) -> None:
        """Datings carry a copy of what decides who may see their record."""
        datings = apps.get_model("archive.Dating").objects
        for kind, published in product(Kind.values, (True, False)):
            copy = {"record_kind": kind, "record_published": published}
            datings.filter(record__in=self.filter(kind=kind, published=published)).exclude(**copy).update(
                **copy
            )


def _store_derived(records: list[Record]) -> None:
    for record in records:
        record.derive(record.datings.all())
        record.modified = timezone.now()
    bulk.update(records, [*DERIVED_FIELDS, "modified"])


class OwnKindManager(models.Manager[RecordT]):
    """Shows a proxy model only the records of its kind."""

    def get_queryset(self) -> models.QuerySet[RecordT]:
        kind = self.model.own_kind
        return super().get_queryset().filter(kind=kind) if kind else super().get_queryset()


RecordManager = OwnKindManager.from_queryset(RecordQuerySet)


class Record(Versioned):
    """A document or an event."""

    Kind = Kind
    own_kind: ClassVar[str] = ""  # what a proxy model stands for

    kind = models.CharField(_("kind"), max_length=16, choices=Kind.choices, default=Kind.DOCUMENT)
    identifier = models.CharField(
        _("identifier"),
        max_length=255,
        unique=True,
        blank=True,
        help_text=_("Stays the same through export and import. Left empty, one is made up."),
    )
    title = models.TextField(_("title"), blank=True)
    description = models.TextField(_("description"), blank=True)
    transcription = models.TextField(_("transcription"), blank=True)
    language = models.CharField(
        _("language"), max_length=255, blank=True, help_text=_("Separate several with commas.")
    )
    type = models.CharField(_("type"), max_length=255, blank=True)
    collection = models.ForeignKey(
        "Collection",
        models.PROTECT,
        "records",
        verbose_name=_("collection"),
        null=True,
        blank=True,
        db_index=False,
    )
    shelfmark = models.TextField(_("shelfmark"), blank=True)
    place = models.ForeignKey(
        "Place", models.PROTECT, "records", verbose_name=_("place"), null=True, blank=True, db_index=False
    )
    parent = models.ForeignKey(
        "self", models.SET_NULL, "parts", verbose_name=_("part of"), null=True, blank=True, db_index=False
    )
    level = models.CharField(
        _("level"), max_length=255, blank=True, help_text=_("Such as fonds, series, file, item or part.")
    )
    position = models.PositiveIntegerField(
        _("position"), default=0, blank=True, help_text=_("Among its parent's parts. 0 puts it last.")
    )
    subjects = models.JSONField(_("subjects"), default=list, blank=True)
    published = models.BooleanField(_("published"), default=False)
    extra = models.JSONField(_("extra fields"), default=dict, blank=True)
    created = models.DateTimeField(_("created"), auto_now_add=True)
    modified = models.DateTimeField(_("modified"), auto_now=True)

    # Derived: the preferred dating's range, and the folded words of the record and its datings.
    sort_earliest = models.IntegerField(default=UNDATED, editable=False)
    sort_latest = models.IntegerField(default=UNDATED, editable=False)
    search_text = models.TextField(blank=True, editable=False)
    # Of an undated part: its nearest dated ancestor. See `archive.models.tree`.
    dated_by = models.ForeignKey("self", models.SET_NULL, "+", null=True, editable=False, db_index=False)

    objects = RecordManager()

    class Meta:
        default_permissions = ()  # they are granted on documents and on events
        permissions = [("import_records", "Can import records")]
        indexes = [
            models.Index(fields=_CHRONOLOGY, name="record_chronology"),
            # The rest are partial, so that an archive pays nothing for a field that it does not use.
            *(
                models.Index(fields=[field, *_CHRONOLOGY], condition=is_set, name=f"record_by_{field}")
                for field, is_set in _FILTERED.items()
            ),
            models.Index(
                fields=["id", "kind", "published"], condition=models.Q(published=False), name="record_drafts"
            ),
            models.Index(
                fields=["parent", "position"], condition=models.Q(parent__isnull=False), name="record_parts"
            ),
            models.Index(
                fields=["dated_by"], condition=models.Q(dated_by__isnull=False), name="record_dated_by"
            ),
        ]
        verbose_name = _("record")
        verbose_name_plural = _("records")

    def __str__(self) -> str:
        return self.title or self.shelfmark or self.identifier

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        self.kind = self.own_kind or self.kind
        self.identifier = self.identifier or new_identifier()
        adding = self._state.adding
        stored = (
            None
            if adding
            else Record.objects.filter(pk=self.pk).values("place", "collection", "parent").first()
        )
        if self.parent_id and (not stored or stored["parent"] != self.parent_id):
            tree.check_parent(self)
        self.position = (self.position or tree.next_position(self)) if self.parent_id else 0
        self.derive([] if adding else self._stored_datings())
        if kwargs.get("update_fields"):
            kwargs["update_fields"] = {*kwargs["update_fields"], *DERIVED_FIELDS}
        self.dated_by = None  # the instance's may be out of date; `tree.inherit` sets it
        super().save(*args, **kwargs)
        if self.parent_id or (stored and stored["parent"]):
            tree.inherit(Record, [self.pk])
        if not adding:
            kind, published = Record.objects.values_list("kind", "published").get(pk=self.pk)
            self.datings.update(record_kind=kind, record_published=published)
        if stored and (stored["place"], stored["collection"]) != (self.place_id, self.collection_id):
            self.reread_datings()

    @transaction.atomic
    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        parts = list(self.parts.values_list("pk", flat=True))
        deleted = super().delete(*args, **kwargs)
        tree.inherit(Record, parts)
        return deleted

    def clean(self) -> None:
        try:
            tree.check_parent(self)
        except ValidationError as error:
            raise ValidationError({"parent": error}) from error

    def get_absolute_url(self) -> str:
        return reverse("record", args=[self.pk])

    def permalink(self, site: str) -> str:
        """An address that outlasts an export and import, which the id does not. `site` ends in a slash."""
        return f"{site}id/{quote(self.identifier, safe='')}"

    @property
    def all_datings(self) -> list[Dating]:
        """The preferred one first."""
        return self.loaded_datings if hasattr(self, "loaded_datings") else list(self.datings.all())

    @property
    def preferred_dating(self) -> Dating | None:
        return next(iter(self.all_datings), None)

    @property
    def wordings(self) -> list[tuple[str, Reading | None]]:
        """Each dating's text, with its reading if the range in force is that text's own."""
        return [
            (one.text, one.reading if one.basis == "wording" else None)
            for one in self.all_datings
            if one.text
        ]

    @property
    def usual_calendar(self) -> str:
        return self.collection.calendar if self.collection else ""

    @property
    def level_name(self) -> str:
        return str(LEVELS.get(self.level, self.level))

    def derive(self, datings: Iterable[Dating], parts: Iterable[Worded] | None = None) -> None:
        """Set the derived fields from these datings, the preferred one first.

        `parts` are its sections and people; those of a stored record are read if they are not given.
        """
        datings = list(datings)
        if parts is None:
            parts = [] if self._state.adding else [*self.sections.all(), *self.involvements.all()]
        ranges = [(one.earliest, one.latest) for one in datings if one.width_class is not None]
        ends = [jdn for jdn in ranges[0] if jdn is not None] if ranges else [UNDATED]
        self.sort_earliest, self.sort_latest = ends[0], ends[-1]
        if self.parent_id and not ranges:
            ranges = [(None, None)]  # it may be found by any date that an ancestor has, or comes to have
        texts = [
            *(self.description, self.transcription, self.type),
            *((self.place.name, self.place.other_names) if self.place else ()),
            self.collection.institution if self.collection else "",
            *(value for value in self.extra.values() if isinstance(value, str)),
            *(dating.text for dating in datings),
            *(other["text"] for dating in datings for other in dating.equivalents),
            *(part.wording for part in parts),
        ]
        self.search_text = words.indexed(
            self.title, (self.shelfmark, self.identifier), self.subjects, texts, ranges
        )

    @transaction.atomic(savepoint=False)
    def refresh_derived(self) -> None:
        """Bring the stored derived fields up to date after a change to the datings."""
        stored = Record.objects.filter(pk=self.pk)
        current = stored.select_for_update(no_key=True).get()  # this instance may hold old or unsaved values
        was_dated = current.sort_earliest != UNDATED
        current.derive(current._stored_datings())
        derived = {name: getattr(current, name) for name in DERIVED_FIELDS}
        stored.update(**derived, modified=timezone.now())
        self.__dict__.update(derived)
        if was_dated != (current.sort_earliest != UNDATED):
            tree.inherit(Record, [self.pk])

    def reread_datings(self) -> None:
        for dating in self._stored_datings():
            dating.save()

    def _stored_datings(self) -> list[Dating]:
        return list(self.datings.order_by("-preferred", "pk"))


def new_identifier() -> str:
    return f"t-{secrets.token_hex(6)}"


class Document(Record):
    own_kind = Kind.DOCUMENT

    class Meta:
        proxy = True
        verbose_name = _("document")
        verbose_name_plural = _("documents")


class Event(Record):
    own_kind = Kind.EVENT

    class Meta:
        proxy = True
        verbose_name = _("event")
        verbose_name_plural = _("events")
