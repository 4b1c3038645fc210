import django.core.validators
from django.db import migrations, models

import calendars.models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="AttestedMonthStart",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "table",
                    models.CharField(
                        help_text="One table for each place or authority, such as “iran”.",
                        max_length=50,
                        validators=[calendars.models.validate_table_name],
                        verbose_name="table",
                    ),
                ),
                (
                    "year",
                    models.PositiveSmallIntegerField(
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(9665),
                        ],
                        verbose_name="Hijri year",
                    ),
                ),
                (
                    "month",
                    models.PositiveSmallIntegerField(
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(12),
                        ],
                        verbose_name="month",
                    ),
                ),
                ("first_day", models.IntegerField(verbose_name="first day")),
                ("source", models.TextField(blank=True, verbose_name="source")),
            ],
            options={
                "verbose_name": "attested month start",
                "verbose_name_plural": "attested month starts",
                "ordering": ["table", "year", "month"],
                "constraints": [
                    models.UniqueConstraint(fields=("table", "year", "month"), name="month_start_once")
                ],
            },
        ),
    ]
