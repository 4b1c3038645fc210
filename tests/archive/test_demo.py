from archive import demo, history
from archive.models import Dating, Record


def test_every_demo_date_is_read_and_only_the_second_medina_report_conflicts(db):
    demo.load()
    assert list(Dating.objects.exclude(status="read").values_list("text", flat=True)) == [
        "Monday 12 Rabi I 1 AH"
    ]


def test_a_records_several_dates_are_the_same_days(db):
    demo.load()
    for record in Record.objects.exclude(identifier__in=["demo-medina", "demo-leningrad"]):  # known to differ
        first, *others = (dating.reading for dating in record.datings.all())
        assert all(first.agrees_with(other) for other in others), record


def test_the_demo_stays_deleted(db):
    assert demo.load() >= 38
    for record in Record.objects.all():
        history.delete(record)
    assert demo.load() == Record.objects.count() == 0
