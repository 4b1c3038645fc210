"""Derive every record's words again: in their order, and with the marks for titles, subjects and spellings."""

from django.db import migrations

from archive.text import words

BATCH = 1000


def derive_words(apps, schema_editor):
    connection = schema_editor.connection
    if connection.vendor == "sqlite":  # the index is built again in one go when they are found missing
        for name in ("added", "removed", "changed"):
            schema_editor.execute(f"DROP TRIGGER IF EXISTS archive_words_{name}")
    records = apps.get_model("archive", "Record").objects.using(connection.alias).order_by("pk")
    records = records.defer("search_text").select_related("place", "collection")
    records = records.prefetch_related("datings", "sections", "involvements__person")
    last = 0
    while batch := list(records.filter(pk__gt=last)[:BATCH]):
        with connection.cursor() as cursor:
            rows = [(words_of(record), record.pk) for record in batch]
            cursor.executemany("UPDATE archive_record SET search_text = %s WHERE id = %s", rows)
        last = batch[-1].pk


def words_of(record):
    datings = record.datings.all()
    ranges = [(one.earliest, one.latest) for one in datings if one.width_class is not None]
    if record.parent_id and not ranges:
        ranges = [(None, None)]
    people = record.involvements.all()
    texts = [
        *(record.description, record.transcription, record.type),
        *((record.place.name, record.place.other_names) if record.place else ()),
        record.collection.institution if record.collection else "",
        *(value for value in record.extra.values() if isinstance(value, str)),
        *(dating.text for dating in datings),
        *(other["text"] for dating in datings for other in dating.equivalents),
        *(section.text for section in record.sections.all()),
        *(f"{one.person.name}\n{one.person.other_names}\n{one.written_as}" for one in people),
    ]
    return words.indexed(record.title, (record.shelfmark, record.identifier), record.subjects, texts, ranges)


class Migration(migrations.Migration):
    dependencies = [("archive", "0008_search_indexes")]
    operations = [migrations.RunPython(derive_words, migrations.RunPython.noop)]
