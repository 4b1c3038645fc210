"""What a reader may see within a record: which of its sections, scans and extra fields."""

from functools import cached_property
from typing import Any

from archive.models.access import ScansAccess
from archive.models.field import Field


class SeenByReader:
    """The parts of a `Record` that was loaded for one reader, by `with_parts` or `search.loading`."""

    is_seen_whole = False  # whether the reader is its staff: see `archive.models.visibility`
    all_sections: list[Any]
    all_scans: list[Any]
    all_images: list[Any]
    extra: Any  # these two are the record's own columns
    scans_in_force: Any

    @cached_property
    def own_fields(self) -> list[Field]:
        """The archive's own fields. Whoever loads many records gives them all one list."""
        return list(Field.objects.all())

    @property
    def loaded_sections(self) -> list[Any]:
        return [one for one in self.all_sections if self.is_seen_whole or not one.private]

    @property
    def loaded_scans(self) -> list[Any]:
        return self.all_scans if self.shows_scans else []

    @property
    def loaded_images(self) -> list[Any]:
        return self.all_images if self.shows_scans else []

    @property
    def shows_scans(self) -> bool:
        return self.is_seen_whole or self.scans_in_force != ScansAccess.STAFF

    @property
    def gives_originals(self) -> bool:
        return self.is_seen_whole or self.scans_in_force == ScansAccess.OPEN

    @property
    def visible_extra(self) -> dict[str, Any]:
        hidden = () if self.is_seen_whole else self.private_names
        return {name: value for name, value in self.extra.items() if name not in hidden}

    @property
    def private_names(self) -> list[str]:
        """The names of the private fields that it has a value for."""
        fields = self.own_fields if self.extra else ()
        return [one.name for one in fields if one.private and one.name in self.extra]
