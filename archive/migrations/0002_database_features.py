"""What each database does in its own way. On SQLite, `archive.search.text.keep_index_in_step` adds the index's triggers."""

from django.db import migrations

FORWARDS = {
    "sqlite": [
        "CREATE VIRTUAL TABLE archive_words USING fts5(search_text, content='archive_record', content_rowid='id', tokenize='ascii', detail='none', columnsize=0)",
        "INSERT INTO archive_words (archive_words) VALUES ('rebuild')",
    ],
    "postgresql": [
        "CREATE INDEX record_words ON archive_record USING gin (array_to_tsvector(string_to_array(search_text, ' ')))",
        # Every request writes to it, and a crash may as well empty it.
        "ALTER TABLE archive_requestcount SET UNLOGGED",
    ],
}
BACKWARDS = {
    "sqlite": [
        *(f"DROP TRIGGER IF EXISTS archive_words_{name}" for name in ("added", "removed", "changed")),
        "DROP TABLE archive_words",
    ],
    "postgresql": ["DROP INDEX record_words", "ALTER TABLE archive_requestcount SET LOGGED"],
}


def running(statements):
    def run(apps, schema_editor):
        for statement in statements[schema_editor.connection.vendor]:
            schema_editor.execute(statement)

    return run


class Migration(migrations.Migration):
    dependencies = [("archive", "0001_initial")]
    operations = [migrations.RunPython(running(FORWARDS), running(BACKWARDS))]
