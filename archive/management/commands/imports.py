from typing import Any

from archive.guards.output import without_controls
from archive.management.base import ArchiveCommand
from archive.models import Import
from archive.site import setup


class Command(ArchiveCommand):
    help = "List the imports, the latest last."

    def handle(self, *args: Any, **options: Any) -> None:
        setup.migrate()
        for one in Import.objects.select_related("user").order_by("pk"):
            counts = one.report["counts"]
            columns = [
                str(one.pk),
                f"{one.at:%Y-%m-%d %H:%M}",
                one.file + (f" (source {one.source})" if one.source else ""),
                one.user_name,
                ", ".join(
                    f"{counts[name]} {name}" for name in ("created", "updated", "unchanged", "flagged")
                ),
                "undone" if one.undone_at else "",
            ]
            self.stdout.write(without_controls("  ".join(filter(None, columns))))
