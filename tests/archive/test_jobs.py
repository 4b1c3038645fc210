import calendars
from archive import jobs
from calendars.models import AttestedMonthStart


def test_a_worker_reads_the_month_starts_anew_for_each_job(admin_user, make_record):
    attested, sighted = "hijri-attested@iran", 2454890  # 27 February 2009
    AttestedMonthStart.objects.create(table="iran", year=1430, month=3, first_day=sighted - 1)
    assert calendars.parse("1 Rabi I 1430", attested).earliest == sighted - 1
    AttestedMonthStart.objects.update(first_day=sighted)  # as another process would: no signal comes here

    record = make_record("1 Rabi I 1430")
    jobs.run.call(jobs.start("change", "Changing", admin_user, {"calendar": attested}, [record.pk]).pk)
    assert record.datings.get().earliest == sighted
