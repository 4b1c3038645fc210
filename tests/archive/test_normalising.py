import pytest

from archive.models import Dating, Record


def stored(make_record, **dating):
    return make_record(dating).datings.get()


@pytest.mark.parametrize(
    ("dating", "status", "basis", "earliest"),
    [
        ({"text": "9 Ramadan 471"}, "read", "wording", 2115236),
        ({"text": "9 Ramadan 471", "conversion_text": "1079-03-17"}, "read", "wording", 2115236),
        ({"text": "9 Ramadan 471", "conversion_text": "1079-03-18"}, "conflict", "wording", 2115236),
        ({"text": "Monday 12 Rabi I 1 AH"}, "conflict", "wording", 1948510),
        ({"text": "471/9/9"}, "ambiguous", "none", None),
        ({"text": "471/9/9", "conversion_text": "1079"}, "read", "wording", 2115236),
        ({"text": "9 Blorp 471"}, "unread", "none", None),
        ({"text": "x" * 5000}, "unread", "none", None),
        (
            {"text": "415", "calendar": "Kharājī", "conversion_text": "1079-03-15"},
            "unread",
            "conversion",
            2115236,
        ),
        (
            {"conversion_text": "1079-03-21", "conversion_calendar": "gregorian"},
            "read",
            "conversion",
            2115236,
        ),
        ({"text": "9 Blorp 471", "override_text": "15 March 1079"}, "unread", "override", 2115236),
    ],
)
def test_what_the_range_rests_on(make_record, dating, status, basis, earliest):
    saved = stored(make_record, **dating)
    assert (saved.status, saved.basis, saved.earliest) == (status, basis, earliest)
    assert saved.text == dating.get("text", "")


def test_notes_are_stored_in_both_languages(make_record):
    (note,) = stored(make_record, text="30 Esfand 1404").all_notes
    assert (note, note.text("fa")) == ("Esfand 1404 has 29 days.", "اسفند ۱۴۰۴، ۲۹ روز دارد.")


def test_a_reviewed_flag_lapses_when_the_reading_changes(make_record):
    dating = stored(make_record, text="Monday 12 Rabi I 1 AH", reviewed=True)
    assert not dating.needs_review
    dating.text = "Monday 19 Rabi I 1 AH"
    dating.save()
    assert dating.needs_review


def test_one_dating_is_always_preferred_and_sets_the_order(make_record):
    record = make_record("471 AH", "9 Ramadan 471")
    assert [dating.preferred for dating in record.datings.all()] == [True, False]
    record.datings.first().delete()
    assert Dating.objects.get().preferred
    assert Record.objects.get().sort_earliest == 2115236


def test_saving_only_the_text_still_saves_its_range(make_record):
    dating = stored(make_record, text="471 AH")
    dating.text = "9 Ramadan 471"
    dating.save(update_fields=["text"])
    assert Dating.objects.get().earliest == 2115236
