import html
import re

import pytest

from archive import history
from archive.models import Dating

QUEUE = "/admin/archive/flaggeddating/"


def choose(client, label):
    buttons = re.findall(r'name="fix" value="([^"]*)"><bdi>([^<]*)', client.get(QUEUE).text)
    value = next(value for value, text in buttons if label in html.unescape(text))
    return client.post(QUEUE, {"fix": html.unescape(value)}, follow=True)


@pytest.mark.parametrize(
    ("dating", "label", "earliest", "basis"),
    [
        ({"text": "471/9/9"}, "9 Ramadan 471 AH", 2115236, "wording"),
        ({"text": "3/4/1850"}, "4 March 1850", 2396821, "override"),
        ({"text": "9 Ramadn 471"}, "9 Ramadan 471", 2115236, "override"),
        (
            {"text": "9 Ramadan 472", "conversion_text": "1079-03-15"},
            "conversion: 15 March",
            2115236,
            "override",
        ),
        ({"text": "Monday 12 Rabi I 1 AH"}, "Leave as it is", 1948510, "wording"),
    ],
)
def test_a_suggested_fix_settles_the_date_and_keeps_the_wording(
    admin_client, make_record, dating, label, earliest, basis
):
    record = make_record(dating, "471 AH")
    assert admin_client.get(QUEUE).context["cl"].result_count == 1
    assert choose(admin_client, label).context["cl"].result_count == 0
    assert record.datings.values_list("text", "earliest", "basis")[0] == (dating["text"], earliest, basis)
    assert history.revisions_of(record).count() == 2


def test_a_fix_for_a_wording_that_has_since_changed_is_not_applied(admin_client, make_record):
    dating = make_record("Blorp").datings.get()
    assert "meanwhile" in admin_client.post(QUEUE, {"fix": f"{dating.pk}:hijri"}, follow=True).text
    assert Dating.objects.get().calendar == ""
