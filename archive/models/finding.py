from django.db import models
from django.utils import timezone
from django.utils.translation import get_language_bidi
from django.utils.translation import gettext_lazy as _

from archive.models.parts import SECTION_LABELS

TEXT_FIELDS = {"description": _("description"), "transcription": _("transcription")}


class Doubt(models.TextChoices):
    """Why a date in a record's text is not surely the record's own."""

    AMBIGUOUS = "ambiguous", _("It can be read in several ways.")
    CONFLICT = "conflict", _("Its reading has a conflict.")
    ASSUMED = "assumed", _("Its reading rests on an assumption that nothing bears out.")
    VAGUE = "vague", _("It is an estimate, or is given with doubt.")
    EARLY = "early", _("The year is so early that it may be shortened.")
    OTHER_EVENT = "other-event", _("It may date something else, such as the work, the exemplar or a note.")
    UNEXPLAINED = "unexplained", _("The text does not say that the item was written then.")
    RIVALS = "rivals", _("The text gives other dates too.")
    CATALOGUED = "catalogued", _("It may not fit what the catalogue or an editor says of the date.")
    BEFORE_BIRTH = "before-birth", _("It is before the author was born.")
    HAS_PARTS = "has-parts", _("It may date only one of the record's parts.")


class Finding(models.Model):
    """What a record's text suggests about its date. See `archive.findings`.

    A settled one is kept so that it is not raised again. It outlives its record, which may be recovered.
    """

    class Kind(models.TextChoices):
        PROPOSAL = "proposal", _("Proposed dates")
        DISAGREEMENT = "disagreement", _("Colophons that disagree")
        BEFORE_BIRTH = "before-birth", _("Dated before the author's birth")

    class State(models.TextChoices):
        OPEN = "open"
        ACCEPTED = "accepted"
        REJECTED = "rejected"

    record = models.ForeignKey("Record", models.DO_NOTHING, "findings", db_constraint=False)
    kind = models.CharField(max_length=16, choices=Kind.choices)
    key = models.CharField(max_length=48)  # the same whenever the same thing is found
    state = models.CharField(max_length=16, choices=State.choices, default=State.OPEN)
    text = models.TextField()  # the date's wording
    calendar = models.CharField(max_length=255, blank=True)
    label = models.CharField(max_length=255, blank=True)  # of the field or section that it stands in
    sentence = models.TextField(blank=True)
    against = models.TextField(blank=True)  # of a flag: the catalogue's date, or the author
    doubt = models.CharField(max_length=16, choices=Doubt.choices, blank=True)
    # The run that stored it as a dating.
    batch = models.ForeignKey("Import", models.SET_NULL, "findings", null=True, blank=True)
    # When it was last seen to hold; null if one of the record's people has changed since.
    checked = models.DateTimeField(default=timezone.now, null=True)

    class Meta:
        default_permissions = ()  # whoever may change the record may settle these
        ordering = ["record_id", "pk"]
        constraints = [models.UniqueConstraint(fields=["record", "key"], name="finding_once")]

    def __str__(self) -> str:
        return self.text

    @property
    def is_sure(self) -> bool:
        return self.kind == self.Kind.PROPOSAL and not self.doubt

    @property
    def reason(self) -> str:
        against = (
            f"\N{FIRST STRONG ISOLATE}{self.against}\N{POP DIRECTIONAL ISOLATE}"
            if get_language_bidi()
            else self.against
        )
        if self.kind == self.Kind.DISAGREEMENT:
            return _("The colophon disagrees with the catalogue's date, “%s”.") % against
        if self.kind == self.Kind.BEFORE_BIRTH:
            return _("The copy is dated before its author was born: %s.") % against
        return str(self.get_doubt_display() or _("Sure: nothing in the text speaks against it."))

    @property
    def label_name(self) -> str:
        return name_of_label(self.label)


def name_of_label(label: str) -> str:
    return str((SECTION_LABELS | TEXT_FIELDS).get(label, label))
