"""Sum a chronogram."""

from typing import Any

from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _

import calendars
from calendars.core.errors import refusal
from calendars.formatting import format_year
from calendars.methods import abjad
from calendars.parsing import MAX_LENGTH
from calendars.workbench.tool import Result, Tool, text


class Abjad(Tool):
    title = _("Sum a chronogram")
    summary = _("Add up a phrase's letters by their abjad values, and see which year that gives.")
    example = urlencode({"text": "باغ و بهار"})

    text = text(_("Chronogram"), required=True, maxlength=str(MAX_LENGTH))

    def compute(self, **values: Any) -> Result:
        if len(values["text"]) > MAX_LENGTH:
            raise refusal("too-long", limit=MAX_LENGTH)
        words = abjad.words_of(values["text"])
        total = sum(sum(word.values) for word in words)
        return {
            "total": total,
            "words": [{"text": word.text, "letters": word.values, "sum": sum(word.values)} for word in words],
            **self._as_year(total),
        }

    def _as_year(self, year: int) -> Result:
        hijri = calendars.get("hijri")
        if year > hijri.last_year:
            return {"hijri": "", "christian": ""}
        return {
            "hijri": format_year(hijri, year, self.language),
            "christian": calendars.format_range("christian", *hijri.year_span(year), self.language),
        }
