"""A dating in one line. The days are those of the usual printed tables."""

from html import unescape

import pytest
from django.template import Context, Template
from django.utils import translation
from django.utils.html import strip_tags

from archive.models import Dating


def line(dating, language="en"):
    dating = Dating(**({"text": dating} if isinstance(dating, str) else dating))
    dating.normalise()
    with translation.override(language):
        html = Template("{% load date_line %}{% date_line dating %}").render(Context({"dating": dating}))
    return " ".join(unescape(strip_tags(html)).split())


@pytest.mark.parametrize(
    ("dating", "expected"),
    [
        ("405 AH", "405 AH = 1014–15 CE"),
        ({"text": "405", "calendar": "hijri"}, "405 AH = 1014–15 CE"),
        ({"text": "[4]05", "calendar": "hijri"}, "[4]05 AH = 1014–15 CE"),
        ({"text": "471-09-09", "calendar": "hijri"}, "471-09-09 AH = 15 March 1079 CE ± 2 days"),
        ({"text": "40[.]", "calendar": "hijri"}, "40[.] AH = 1009–19 CE"),
        ("AH 405", "AH 405 = 1014–15 CE"),
        ("493 AH", "493 AH = 1099–1100 CE"),
        ("Ramadan 471", "Ramadan 471 AH = March – April 1079 CE"),
        ("9 Ramadan 471", "9 Ramadan 471 AH = 15 March 1079 CE ± 2 days"),
        ("Friday 9 Ramadan 471", "Friday 9 Ramadan 471 AH = 15 March 1079 CE"),
        ("۹ رمضان ۴۷۱", "۹ رمضان ۴۷۱ قمری = 15 March 1079 CE ± 2 days"),
        ({"text": "1437", "calendar": "seleucid-hebrew"}, "1437 Era of Documents = 1125–26 CE"),
        ("5th century AH", "5th century AH = 1010–1107 CE"),
        ("after 405 AH", "after 405 AH = not before 1015 CE"),
        ("March 1850", "March 1850"),
        ({"text": "18th century", "calendar": "christian"}, "18th century = 1701–1800 CE"),
        ("25 October 1917 Julian", "25 October 1917 Julian = 7 November 1917 CE"),
        ("1396 AH", "1396 AH = 1976 CE"),  # from 3 January, which the margin cannot take into 1975
        ("1329 AH", "1329 AH = 1910–11 CE"),  # from 2 January, which it can
    ],
)
def test_the_equivalent_is_as_precise_as_the_wording(dating, expected):
    assert line(dating) == expected


@pytest.mark.parametrize(
    ("dating", "signs"),
    [
        ("circa 405 AH", ["≈", "approximate"]),
        ("405 AH?", ["≈", "in doubt"]),
        ({"text": "405 AH", "doubted": True}, ["≈", "in doubt"]),
        ({"text": "405 AH", "conversion_text": "1200"}, ["≈ 1014–15 CE", "conflicting"]),
        ("1304/01/11", ["ambiguous"]),
        ({"text": "torn away", "conversion_text": "1200"}, ["1200 CE", "unread", "catalogue's conversion"]),
        ({"text": "405 AH", "override_text": "505 AH"}, ["1111–12 CE", "set by an editor"]),
        ("1953", ["assumption"]),
    ],
)
def test_doubt_shows_on_the_line(dating, signs):
    shown = line(dating)
    assert [sign for sign in signs if sign not in shown] == []


@pytest.mark.parametrize(
    ("dating", "equivalent"),
    [
        ("۴۰۵ ق", "= ۱۰۱۴–۱۰۱۵ میلادی"),
        ("21 March 1979", "= ۱ فروردین ۱۳۵۸ شمسی"),
        ("۱ فروردین ۱۳۵۸", "= ۲۱ مارس ۱۹۷۹ میلادی"),
        ("15 March 1079", "= ۹ رمضان ۴۷۱ قمری ±"),
    ],
)
def test_a_persian_reader_gets_the_calendar_that_the_wording_lacks(dating, equivalent):
    assert equivalent in line(dating, "fa")
