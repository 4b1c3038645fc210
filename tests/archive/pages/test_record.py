"""What a record's page shows first, and what it calls near."""

import pytest
from lxml import html


def page_of(client, record):
    return html.fromstring(client.get(record.get_absolute_url()).text)


def summary(page):
    return " ".join(page.xpath("string(//details[@id='dates'][not(@open)]/summary)").split())


def test_only_one_line_of_dates_stands_between_the_title_and_the_text(client, make_record):
    page = page_of(client, make_record("405 AH", description="A deed of sale."))
    assert summary(page) == "405 AH = 1014–15 CE Calendars and notes"
    dates, body = page.xpath("//h1/following-sibling::*")
    assert "Solar Hijri" in dates.text_content()
    assert body.text_content().strip().startswith("A deed of sale.")


@pytest.mark.parametrize(
    ("other", "conflicts"),
    [
        ("1014 CE", False),
        ("1200 CE", True),
        ({"text": "1200 CE", "role": "bound"}, False),
        ({"text": "406 AH", "conversion_text": "1300", "role": "bound"}, True),
    ],
)
def test_the_line_tells_of_other_dates(client, make_record, other, conflicts):
    line = summary(page_of(client, make_record("405 AH", other)))
    assert "1 more date" in line
    assert ("another date conflicts" in line) == conflicts


def test_near_means_near(client, make_record):
    dates = ["300 AH", "470 AH", "Ramadan 471", "Shawwal 471", "after 470 AH", "471–490 AH", "480 AH"]
    records = {date: make_record(date, title=date) for date in [*dates, "5th century AH", "401–500 AH"]}
    make_record("Ramadan 471", title="A draft", published=False)

    def near(date):
        return [
            one.text_content() for one in page_of(client, records[date]).xpath("//ul[@class='nearby']//a")
        ]

    assert near("Ramadan 471") == ["470 AH", "Shawwal 471"]
    assert near("300 AH") == near("after 470 AH") == near("5th century AH") == []
