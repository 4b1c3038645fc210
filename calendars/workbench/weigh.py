"""Weigh reports against each other."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calendars import Reading, conversion
from calendars.fields import CalendarField
from calendars.methods import weighing
from calendars.workbench.tool import Result, Tool

MAX_REPORTS = 12


class Lines(forms.Textarea):
    def value_from_datadict(self, data: Any, files: Any, name: str) -> str:
        """The parameter may also be given once for each line."""
        return "\n".join(data.getlist(name) if hasattr(data, "getlist") else [data.get(name, "")])


class Weigh(Tool):
    title = _("Weigh reports")
    summary = _("Which dates hold together, which conflict, and what they would mean in another calendar.")
    example = "text=Monday+8+Rabi+I+1+AH&text=Monday+12+Rabi+I+1+AH"

    text = forms.CharField(
        label=_("Dates, one to a line"),
        help_text=_("A line can end in its own calendar: 471/9/9 | hijri"),
        widget=Lines({"rows": 4, "dir": "auto"}),
    )
    calendar = CalendarField(label=_("Calendar"))

    def compute(self, **values: Any) -> Result:
        lines = [line.partition("|") for line in values["text"].splitlines() if line.strip()]
        if len(lines) > MAX_REPORTS:
            raise forms.ValidationError({"text": _("Give at most %(limit)d dates.") % {"limit": MAX_REPORTS}})
        reports = [
            weighing.report(text.strip(), own.strip() or values["calendar"] or None)
            for text, _bar, own in lines
        ]
        pairs = weighing.pairs(reports)
        return {
            "consistent": all(one.holds for one in reports) and all(pair.agree for pair in pairs),
            "reports": [self._described(one, reports) for one in reports],
            "pairs": [vars(pair) for pair in pairs],
        }

    def _described(self, report: weighing.Report, reports: list[weighing.Report]) -> Result:
        variants = weighing.saving_variants(report, reports)
        return {
            "text": report.text,
            "holds": report.holds,
            "weekday_days_off": report.weekday_off,
            "reading": report.reading and self._reading(report.reading),
            "error": report.error and report.error.text(self.language),
            "variants": variants and [{"id": one.id, "name": one.name(self.language)} for one in variants],
            "other_calendars": [self._reading(one) for one in weighing.other_calendars(report.text)],
        }

    def _reading(self, reading: Reading) -> Result:
        western = conversion.equivalents(reading, ["christian"], self.language)["christian"]
        return {**conversion.describe(reading, self.language), "christian": western["text"]}

    def drawn(self) -> Result:
        texts = [one["text"] for one in self.result["reports"]]
        return {
            "pairs": [(texts[pair["first"]], texts[pair["second"]], pair) for pair in self.result["pairs"]]
        }
