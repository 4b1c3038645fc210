from __future__ import annotations

import secrets
from collections.abc import Iterable
from itertools import product
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar
from urllib.parse import quote

from django.apps import apps
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from archive import words
from archive.models.versioned import Versioned

if TYPE_CHECKING:
    from django.contrib.auth.models import AnonymousUser, User

    from archive.models.dating import Dating
    from calendars import Reading

UNDATED = 2**31 - 1  # sorts after every day, alike on both databases
DERIVED_FIELDS = ("sort_earliest", "sort_latest", "search_text")


class Kind(models.TextChoices):
    DOCUMENT = "document", _("document")
    EVENT = "event", _("event")


def visible_filter(user: User | AnonymousUser | None, prefix: str = "") -> models.Q:
    """Published records, and the drafts of each kind that the user may view or change."""
    kinds = [
        kind
        for kind in Kind.values
        if user and (user.has_perm(f"archive.view_{kind}") or user.has_perm(f"archive.change_{kind}"))
    ]
    if len(kinds) == len(Kind.values):
        return models.Q()
    published = models.Q(**{f"{prefix}published": True})
    return published | models.Q(**{f"{prefix}kind__in": kinds}) if kinds else published


def links_for(user: User | AnonymousUser | None) -> models.Q:
    """A link to a draft would give the draft away."""
    return visible_filter(user, "target__")


RecordT = TypeVar("RecordT", bound="Record", covariant=True)


class RecordQuerySet(models.QuerySet[RecordT]):
    def visible_to(self, user: User | AnonymousUser | None) -> Self:
        return self.filter(visible_filter(user))

    def with_parts(self, links_filter: models.Q) -> Self:
        """Load what is shown with a record in a fixed number of queries, as the three attributes below."""
        shown = ("record", "relation", "target__identifier", "target__title", "target__shelfmark")
        links = Link.objects.filter(links_filter).select_related("target").only(*shown)
        datings = apps.get_model("archive.Dating").objects.select_related("place")
        records = self.defer("search_text").select_related("collection", "place")
        return (
            records.prefetch_related(  # into lists: a queryset for each part of each record is slow to make
                models.Prefetch("datings", datings, to_attr="loaded_datings"),
                models.Prefetch("scans", to_attr="loaded_scans"),
                models.Prefetch("links", links, to_attr="visible_links"),
            )
        )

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
        "Collection", models.PROTECT, "records", verbose_name=_("collection"), null=True, blank=True
    )
    shelfmark = models.TextField(_("shelfmark"), blank=True)
    place = models.ForeignKey(
        "Place", models.PROTECT, "records", verbose_name=_("place"), null=True, blank=True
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

    objects = RecordManager()

    class Meta:
        default_permissions = ()  # they are granted on documents and on events
        permissions = [("import_records", "Can import records")]
        indexes = [
            models.Index(
                fields=["sort_earliest", "sort_latest", "id", "published", "kind"], name="record_chronology"
            )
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
        moved = not adding and not Record.objects.filter(pk=self.pk, place=self.place_id).exists()
        self.derive([] if adding else self._stored_datings())
        if kwargs.get("update_fields"):
            kwargs["update_fields"] = {*kwargs["update_fields"], *DERIVED_FIELDS}
        super().save(*args, **kwargs)
        if not adding:
            kind, published = Record.objects.values_list("kind", "published").get(pk=self.pk)
            self.datings.update(record_kind=kind, record_published=published)
        if moved:
            self.reread_datings()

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

    def derive(self, datings: Iterable[Dating]) -> None:
        """Set the derived fields from these datings, the preferred one first. Touches no database."""
        datings = list(datings)
        ranges = [(one.earliest, one.latest) for one in datings if one.width_class is not None]
        ends = [jdn for jdn in ranges[0] if jdn is not None] if ranges else [UNDATED]
        self.sort_earliest, self.sort_latest = ends[0], ends[-1]
        own = (self.identifier, self.title, self.description, self.transcription, self.type, self.shelfmark)
        place = (self.place.name, self.place.other_names) if self.place else ()
        extra = (value for value in self.extra.values() if isinstance(value, str))
        texts = [*own, *place, *extra, *self.subjects, *(dating.text for dating in datings)]
        self.search_text = words.indexed(texts, self.language, ranges)

    @transaction.atomic(savepoint=False)
    def refresh_derived(self) -> None:
        """Bring the stored derived fields up to date after a change to the datings."""
        stored = Record.objects.filter(pk=self.pk)
        current = stored.select_for_update(no_key=True).get()  # this instance may hold old or unsaved values
        current.derive(current._stored_datings())
        derived = {name: getattr(current, name) for name in DERIVED_FIELDS}
        stored.update(**derived, modified=timezone.now())
        self.__dict__.update(derived)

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


class Link(models.Model):
    """One record's reference to another, such as a letter's to the battle it reports."""

    record = models.ForeignKey(Record, models.CASCADE, "links", verbose_name=_("record"))
    target = models.ForeignKey(Record, models.CASCADE, "backlinks", verbose_name=_("linked record"))
    relation = models.CharField(_("relation"), max_length=255, blank=True)

    class Meta:
        default_permissions = ()  # whoever may change the record may change its links
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["record", "target", "relation"], name="link_once")]
        verbose_name = _("link")
        verbose_name_plural = _("links")

    def __str__(self) -> str:
        return f"{self.record} → {self.target}"
