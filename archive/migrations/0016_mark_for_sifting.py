"""Have an archive that holds records sifted for private notes, once all migrations have run."""

from django.db import migrations


def mark(apps, schema_editor):
    alias = schema_editor.connection.alias
    if apps.get_model("archive", "Record").objects.using(alias).exists():
        apps.get_model("archive", "Site").objects.using(alias).update_or_create(
            id=1, defaults={"needs_sifting": True}
        )


class Migration(migrations.Migration):
    dependencies = [("archive", "0015_access_fields_and_site")]
    operations = [migrations.RunPython(mark, migrations.RunPython.noop)]
