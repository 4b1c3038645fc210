from django.core.checks import Tags
from django.core.management.base import BaseCommand


class ArchiveCommand(BaseCommand):
    """Leaves the checks of routes and pages to `serve`: loading them is a third of a command's start."""

    requires_system_checks = [Tags.models]
