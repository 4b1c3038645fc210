import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import archive.models.place
import archive.models.scan


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Collection",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0, editable=False)),
                ("name", models.CharField(max_length=255, unique=True, verbose_name="name")),
                ("description", models.TextField(blank=True, verbose_name="description")),
            ],
            options={
                "verbose_name": "collection",
                "verbose_name_plural": "collections",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Dating",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("text", models.TextField(blank=True, verbose_name="date as written")),
                ("calendar", models.CharField(blank=True, max_length=255, verbose_name="calendar")),
                (
                    "role",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("written", "written"),
                            ("copied", "copied"),
                            ("issued", "issued"),
                            ("received", "received"),
                            ("occurred", "occurred"),
                            ("mentioned", "mentioned"),
                            ("inferred", "inferred"),
                        ],
                        max_length=32,
                        verbose_name="role",
                    ),
                ),
                ("source", models.TextField(blank=True, verbose_name="according to")),
                ("preferred", models.BooleanField(default=False, verbose_name="preferred")),
                ("reviewed", models.BooleanField(default=False, verbose_name="reviewed")),
                ("imported", models.BooleanField(default=False, editable=False)),
                ("conversion_text", models.TextField(blank=True, verbose_name="catalogue's conversion")),
                (
                    "conversion_calendar",
                    models.CharField(blank=True, max_length=255, verbose_name="calendar of the conversion"),
                ),
                ("override_text", models.TextField(blank=True, verbose_name="editor's override")),
                (
                    "override_calendar",
                    models.CharField(blank=True, max_length=255, verbose_name="calendar of the override"),
                ),
                ("override_reason", models.TextField(blank=True, verbose_name="reason for the override")),
                ("override_range", models.JSONField(blank=True, editable=False, null=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("read", "read"),
                            ("conflict", "conflicting"),
                            ("ambiguous", "ambiguous"),
                            ("unread", "unread"),
                        ],
                        editable=False,
                        max_length=16,
                        verbose_name="status",
                    ),
                ),
                (
                    "basis",
                    models.CharField(
                        choices=[
                            ("wording", "the wording"),
                            ("override", "an editor's override"),
                            ("conversion", "the catalogue's conversion"),
                            ("none", "nothing"),
                        ],
                        editable=False,
                        max_length=16,
                        verbose_name="basis",
                    ),
                ),
                ("read_calendar", models.CharField(blank=True, editable=False, max_length=255)),
                ("earliest", models.IntegerField(editable=False, null=True)),
                ("latest", models.IntegerField(editable=False, null=True)),
                ("margin", models.PositiveSmallIntegerField(default=0, editable=False)),
                ("precision", models.CharField(blank=True, editable=False, max_length=16)),
                ("approximate", models.BooleanField(default=False, editable=False)),
                ("uncertain", models.BooleanField(default=False, editable=False)),
                ("notes", models.JSONField(default=list, editable=False)),
                ("width_class", models.PositiveSmallIntegerField(editable=False, null=True)),
                ("lunar", models.BooleanField(default=False, editable=False)),
                ("written_earliest", models.IntegerField(editable=False, null=True)),
                ("written_latest", models.IntegerField(editable=False, null=True)),
                ("record_kind", models.CharField(editable=False, max_length=16)),
                ("record_published", models.BooleanField(default=False, editable=False)),
            ],
            options={
                "verbose_name": "dating",
                "verbose_name_plural": "datings",
                "ordering": ["-preferred", "pk"],
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Place",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0, editable=False)),
                ("name", models.CharField(max_length=255, unique=True, verbose_name="name")),
                (
                    "other_names",
                    models.TextField(blank=True, help_text="One to a line.", verbose_name="other names"),
                ),
                (
                    "latitude",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(-90),
                            django.core.validators.MaxValueValidator(90),
                        ],
                        verbose_name="latitude",
                    ),
                ),
                (
                    "longitude",
                    models.FloatField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(-180),
                            django.core.validators.MaxValueValidator(180),
                        ],
                        verbose_name="longitude",
                    ),
                ),
                (
                    "region",
                    models.CharField(
                        blank=True,
                        help_text="Whose change from the Julian to the Gregorian calendar this place followed.",
                        max_length=32,
                        validators=[archive.models.place.validate_region],
                        verbose_name="Gregorian changeover",
                    ),
                ),
            ],
            options={
                "verbose_name": "place",
                "verbose_name_plural": "places",
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="RequestCount",
            fields=[
                ("client", models.CharField(max_length=100, primary_key=True, serialize=False)),
                ("minute", models.IntegerField()),
                ("count", models.IntegerField()),
            ],
            options={
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="FlaggedDating",
            fields=[],
            options={
                "verbose_name": "date to review",
                "verbose_name_plural": "dates to review",
                "proxy": True,
                "default_permissions": (),
                "indexes": [],
                "constraints": [],
            },
            bases=("archive.dating",),
        ),
        migrations.AddField(
            model_name="dating",
            name="place",
            field=models.ForeignKey(
                blank=True,
                help_text="Only if it differs from the record's place.",
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="datings",
                to="archive.place",
                verbose_name="place",
            ),
        ),
        migrations.CreateModel(
            name="Record",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.PositiveIntegerField(default=0, editable=False)),
                (
                    "kind",
                    models.CharField(
                        choices=[("document", "document"), ("event", "event")],
                        default="document",
                        max_length=16,
                        verbose_name="kind",
                    ),
                ),
                (
                    "identifier",
                    models.CharField(
                        blank=True,
                        help_text="Stays the same through export and import. Left empty, one is made up.",
                        max_length=255,
                        unique=True,
                        verbose_name="identifier",
                    ),
                ),
                ("title", models.TextField(blank=True, verbose_name="title")),
                ("description", models.TextField(blank=True, verbose_name="description")),
                ("transcription", models.TextField(blank=True, verbose_name="transcription")),
                (
                    "language",
                    models.CharField(
                        blank=True,
                        help_text="Separate several with commas.",
                        max_length=255,
                        verbose_name="language",
                    ),
                ),
                ("type", models.CharField(blank=True, max_length=255, verbose_name="type")),
                ("shelfmark", models.TextField(blank=True, verbose_name="shelfmark")),
                ("subjects", models.JSONField(blank=True, default=list, verbose_name="subjects")),
                ("published", models.BooleanField(default=False, verbose_name="published")),
                ("extra", models.JSONField(blank=True, default=dict, verbose_name="extra fields")),
                ("created", models.DateTimeField(auto_now_add=True, verbose_name="created")),
                ("modified", models.DateTimeField(auto_now=True, verbose_name="modified")),
                ("sort_earliest", models.IntegerField(default=2147483647, editable=False)),
                ("sort_latest", models.IntegerField(default=2147483647, editable=False)),
                ("search_text", models.TextField(blank=True, editable=False)),
                (
                    "collection",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="records",
                        to="archive.collection",
                        verbose_name="collection",
                    ),
                ),
                (
                    "place",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="records",
                        to="archive.place",
                        verbose_name="place",
                    ),
                ),
            ],
            options={
                "verbose_name": "record",
                "verbose_name_plural": "records",
                "permissions": [("import_records", "Can import records")],
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Link",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("relation", models.CharField(blank=True, max_length=255, verbose_name="relation")),
                (
                    "record",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="links",
                        to="archive.record",
                        verbose_name="record",
                    ),
                ),
                (
                    "target",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="backlinks",
                        to="archive.record",
                        verbose_name="linked record",
                    ),
                ),
            ],
            options={
                "verbose_name": "link",
                "verbose_name_plural": "links",
                "ordering": ["pk"],
                "default_permissions": (),
            },
        ),
        migrations.AddField(
            model_name="dating",
            name="record",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="datings",
                to="archive.record",
                verbose_name="record",
            ),
        ),
        migrations.CreateModel(
            name="Document",
            fields=[],
            options={
                "verbose_name": "document",
                "verbose_name_plural": "documents",
                "proxy": True,
                "indexes": [],
                "constraints": [],
            },
            bases=("archive.record",),
        ),
        migrations.CreateModel(
            name="Event",
            fields=[],
            options={
                "verbose_name": "event",
                "verbose_name_plural": "events",
                "proxy": True,
                "indexes": [],
                "constraints": [],
            },
            bases=("archive.record",),
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("model", models.CharField(max_length=64)),
                ("object_id", models.BigIntegerField()),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("created", "created"),
                            ("changed", "changed"),
                            ("reverted", "reverted"),
                            ("deleted", "deleted"),
                        ],
                        max_length=16,
                        verbose_name="action",
                    ),
                ),
                ("at", models.DateTimeField(default=django.utils.timezone.now, verbose_name="time")),
                ("comment", models.TextField(blank=True, verbose_name="comment")),
                ("state", models.JSONField()),
                (
                    "user",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="user",
                    ),
                ),
            ],
            options={
                "verbose_name": "revision",
                "verbose_name_plural": "revisions",
                "ordering": ["-pk"],
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Scan",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "file",
                    models.FileField(
                        db_index=True,
                        upload_to=archive.models.scan.scan_path,
                        validators=[archive.models.scan.validate_scan],
                        verbose_name="file",
                    ),
                ),
                ("caption", models.CharField(blank=True, max_length=255, verbose_name="caption")),
                (
                    "record",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="scans",
                        to="archive.record",
                        verbose_name="record",
                    ),
                ),
            ],
            options={
                "verbose_name": "scan",
                "verbose_name_plural": "scans",
                "ordering": ["pk"],
                "default_permissions": (),
            },
        ),
        migrations.AddIndex(
            model_name="record",
            index=models.Index(
                fields=["sort_earliest", "sort_latest", "id", "published", "kind"], name="record_chronology"
            ),
        ),
        migrations.AddConstraint(
            model_name="link",
            constraint=models.UniqueConstraint(fields=("record", "target", "relation"), name="link_once"),
        ),
        migrations.AddIndex(
            model_name="dating",
            index=models.Index(
                fields=[
                    "width_class",
                    "earliest",
                    "latest",
                    "margin",
                    "lunar",
                    "written_earliest",
                    "written_latest",
                    "record",
                    "record_published",
                    "record_kind",
                ],
                name="dating_overlap",
            ),
        ),
        migrations.AddIndex(
            model_name="dating",
            index=models.Index(
                condition=models.Q(
                    models.Q(("status", "read"), _negated=True),
                    models.Q(("basis", "override"), _negated=True),
                    ("reviewed", False),
                ),
                fields=["id"],
                name="dating_needs_review",
            ),
        ),
        migrations.AddConstraint(
            model_name="dating",
            constraint=models.UniqueConstraint(
                condition=models.Q(("preferred", True)), fields=("record",), name="dating_one_preferred"
            ),
        ),
        migrations.AddIndex(
            model_name="revision",
            index=models.Index(fields=["object_id", "model"], name="revision_object"),
        ),
    ]
