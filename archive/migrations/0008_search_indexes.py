"""Indexes from which a search counts and orders its hits without opening them."""

import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("archive", "0007_findings"),
    ]

    operations = [
        migrations.RemoveIndex(
            model_name="dating",
            name="dating_overlap",
        ),
        migrations.AlterField(
            model_name="finding",
            name="doubt",
            field=models.CharField(
                blank=True,
                choices=[
                    ("ambiguous", "It can be read in several ways."),
                    ("conflict", "Its reading has a conflict."),
                    ("assumed", "Its reading rests on an assumption that nothing bears out."),
                    ("vague", "It is an estimate, or is given with doubt."),
                    ("early", "The year is so early that it may be shortened."),
                    ("other-event", "It may date something else, such as the work, the exemplar or a note."),
                    ("unexplained", "The text does not say that the item was written then."),
                    ("rivals", "The text gives other dates too."),
                    ("catalogued", "It may not fit what the catalogue or an editor says of the date."),
                    ("before-birth", "It is before the author was born."),
                    ("has-parts", "It may date only one of the record's parts."),
                ],
                max_length=16,
            ),
        ),
        migrations.AlterField(
            model_name="record",
            name="collection",
            field=models.ForeignKey(
                blank=True,
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="records",
                to="archive.collection",
                verbose_name="collection",
            ),
        ),
        migrations.AlterField(
            model_name="record",
            name="place",
            field=models.ForeignKey(
                blank=True,
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="records",
                to="archive.place",
                verbose_name="place",
            ),
        ),
        migrations.AddIndex(
            model_name="dating",
            index=models.Index(
                fields=[
                    "width_class",
                    "earliest",
                    "latest",
                    "preferred",
                    "record_published",
                    "record",
                    "record_kind",
                    "margin",
                    "lunar",
                    "written_earliest",
                    "written_latest",
                ],
                name="dating_overlap",
            ),
        ),
        migrations.AddIndex(
            model_name="dating",
            index=models.Index(
                condition=models.Q(("preferred", False)),
                fields=[
                    "width_class",
                    "earliest",
                    "latest",
                    "preferred",
                    "record_published",
                    "record",
                    "record_kind",
                    "margin",
                    "lunar",
                    "written_earliest",
                    "written_latest",
                ],
                name="dating_others_overlap",
            ),
        ),
        migrations.AddIndex(
            model_name="dating",
            index=models.Index(
                fields=["read_calendar", "record", "preferred", "record_published", "record_kind"],
                name="dating_by_calendar",
            ),
        ),
        migrations.AddIndex(
            model_name="record",
            index=models.Index(
                condition=models.Q(("collection__isnull", False)),
                fields=["collection", "sort_earliest", "sort_latest", "id", "published", "kind"],
                name="record_by_collection",
            ),
        ),
        migrations.AddIndex(
            model_name="record",
            index=models.Index(
                condition=models.Q(("place__isnull", False)),
                fields=["place", "sort_earliest", "sort_latest", "id", "published", "kind"],
                name="record_by_place",
            ),
        ),
        migrations.AddIndex(
            model_name="record",
            index=models.Index(
                condition=models.Q(("language__gt", "")),
                fields=["language", "sort_earliest", "sort_latest", "id", "published", "kind"],
                name="record_by_language",
            ),
        ),
        migrations.AddIndex(
            model_name="record",
            index=models.Index(
                condition=models.Q(("type__gt", "")),
                fields=["type", "sort_earliest", "sort_latest", "id", "published", "kind"],
                name="record_by_type",
            ),
        ),
        migrations.AddIndex(
            model_name="record",
            index=models.Index(
                condition=models.Q(("published", False)),
                fields=["id", "kind", "published"],
                name="record_drafts",
            ),
        ),
    ]
