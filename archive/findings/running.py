"""Look through many records, all or nothing. A run that stores dates counts as an import."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from archive import records
from archive.exchange.importing import alone
from archive.exchange.report import KEPT_LINES
from archive.findings import queue
from archive.models import Delivery, Finding, Import, Record, bulk
from archive.records.merging import changes_between
from archive.records.writer import no_progress
from calendars.templatetags.calendars import counted

RUN_NAME = "find_dates"  # in the list of imports, in place of a file's name


@dataclass
class Outcome:
    counts: Counter[str] = field(default_factory=lambda: Counter(examined=0, stored=0, sure=0))
    import_id: int | None = None

    @property
    def flagged(self) -> int:
        return self.counts[Finding.Kind.DISAGREEMENT] + self.counts[Finding.Kind.BEFORE_BIRTH]

    def summary(self) -> str:
        counts = {**self.counts, "proposed": self.counts[Finding.Kind.PROPOSAL], "flagged": self.flagged}
        return _(
            "Records examined: %(examined)s. Dates stored: %(stored)s. "
            "In the review queue: %(proposed)s proposed (%(sure)s of them sure), %(flagged)s flagged."
        ) % {name: counted(count) for name, count in counts.items()}


def all_ids() -> Iterator[int]:
    last = 0
    while ids := list(Record.objects.filter(pk__gt=last).order_by("pk").values_list("pk", flat=True)[:5000]):
        yield from ids
        last = ids[-1]


def find_dates(
    ids: Iterable[int],
    apply: bool = False,
    user: records.Editor = None,
    progress: Callable[[int], object] = no_progress,
    tell: Callable[[Finding], object] = lambda finding: None,
) -> Outcome:
    """`tell` is given each finding that is stored or stays open."""
    outcome = Outcome()
    with alone():
        run = _Storing(user) if apply else None
        for some in bulk.batches(ids, queue.BATCH):
            findings = queue.examine(some)
            if run:
                findings = run.store_the_sure(findings)
            for finding in findings:
                is_stored = finding.state == Finding.State.ACCEPTED
                outcome.counts["stored" if is_stored else finding.kind] += 1
                outcome.counts["sure"] += finding.is_sure and not is_stored
                tell(finding)
            outcome.counts["examined"] += len(some)
            progress(len(some))
        if run:
            run.finish(outcome)
    return outcome


class _Storing:
    def __init__(self, user: records.Editor) -> None:
        self.batch = Import.objects.create(file=RUN_NAME, user_id=user.pk if user else None)
        self.writer = records.Writer(user, _("Import %d, of dates found in the text") % self.batch.pk)
        self.lines: list[tuple[str, ...]] = []

    def store_the_sure(self, findings: list[Finding]) -> list[Finding]:
        """Returns those that it stored, and those that are still open."""
        ids = [one.record_id for one in findings if one.is_sure]
        before = records.load(ids)
        # Now that they are locked: an editor may have changed one since it was read.
        stored = list({one.record_id: one for one in queue.examine(ids) if one.is_sure}.values())
        for one in stored:
            held = before[one.record_id]
            self.writer.stage(held, queue.accept(one, one.calendar, held, self.batch))
        Delivery.objects.bulk_create(
            Delivery(
                batch=self.batch,
                record_id=pk,
                given={},
                revision=revision.pk,
                changes=changes_between(before[pk].state, revision.state),
            )
            for pk, revision in self.writer.flush().items()
        )
        for one in stored[: KEPT_LINES - len(self.lines)]:
            self.lines.append((one.label_name, one.record.identifier, one.text, one.sentence))
        return [*stored, *queue.examine(ids), *(one for one in findings if one.record_id not in before)]

    def finish(self, outcome: Outcome) -> None:
        examined, stored = outcome.counts["examined"], outcome.counts["stored"]
        queued = outcome.counts[Finding.Kind.PROPOSAL] + outcome.flagged
        counts = {"created": 0, "updated": stored, "unchanged": examined - stored, "flagged": queued}
        self.batch.report = {"counts": counts, "remarks": [outcome.summary()], "changes": self.lines}
        self.batch.save()
        outcome.import_id = self.batch.pk
