"""The most that the API accepts comes back from every export."""

import pytest

from archive.api.fields import MAX_NESTING
from archive.exchange.base import CannotWrite
from archive.exchange.exporting import FORMATS
from archive.exchange.formats import xlsx
from archive.models import Record
from tests.archive.exchange.test_round_trip import archive, exported

URL = "/api/v1/records/"


@pytest.fixture
def send(api, admin_user):
    api.force_authenticate(admin_user)

    def send_(method, url, **body):
        response = getattr(api, method)(url, body, format="json")
        assert response.status_code in (200, 201), response.content[:300]
        return f"{URL}{response.json()['id']}/"

    return send_


def goes_round(load, format):
    before, content = archive(), exported(format)
    Record.objects.all().delete()
    load(content, name="export")
    return archive() == before  # not in an assertion, which would print megabytes


@pytest.mark.parametrize("format", FORMATS)
def test_long_deep_and_many_values_go_round(send, load, format):
    deep = "bottom"
    for _level in range(MAX_NESTING - 1):
        deep = [deep]
    extra = {"deep": deep, "": "unnamed", "n" * 20_000: 1e300, "big": 2**70}
    send(
        "post",
        URL,
        identifier="i" * 255,
        transcription="long " * 200_001 + "text",
        extra=extra | {f"field {number}": "x" for number in range(1200)},
        subjects=["twice", "twice"],
        datings=[{"text": "9" * 20_000}],
    )
    assert goes_round(load, format)


@pytest.mark.slow
@pytest.mark.parametrize(
    "format", ["jsonl", "tei"]
)  # CSV has the same limit to a line, and EAD the same parser
def test_a_record_that_several_requests_have_filled_goes_round(send, load, format):
    """One text is over libxml2's usual ten million bytes, and the record's line over twenty million."""
    text = "\x07" * 1_200_000  # every format spells it in six characters
    url = send("post", URL, title=text)
    for name in ("description", "transcription"):
        send("patch", url, **{name: text})
    assert goes_round(load, format)


def test_a_record_too_long_for_a_row_of_excel_is_named(make_record, monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_COLUMNS", 40)
    make_record(identifier="long", transcription="a " * 200_000)
    with pytest.raises(CannotWrite, match="“long” is too long for a row of Excel"):
        exported("xlsx")
