"""Give flagged datings their cause, and note what drafts have named, from what is stored."""

from collections import defaultdict

from django.db import migrations

AT_ONCE = 2000


def fill_causes(apps, schema_editor):
    datings = apps.get_model("archive", "Dating").objects.using(schema_editor.connection.alias)
    by_cause = defaultdict(list)
    for pk, notes in datings.exclude(status="read").values_list("pk", "notes").iterator():
        objections = (note["code"] for note in notes if note["kind"] in ("error", "conflict"))
        by_cause[next(objections, "")].append(pk)
    for cause, ids in by_cause.items():
        for start in range(0, len(ids), AT_ONCE):
            datings.filter(pk__in=ids[start : start + AT_ONCE]).update(cause=cause)


def fill_draft_mentions(apps, schema_editor):
    alias = schema_editor.connection.alias
    revisions = apps.get_model("archive", "Revision").objects.using(alias).filter(model="archive.record")
    named = set()
    for state in revisions.order_by().values_list("state", flat=True).iterator():
        if not state.get("published"):
            named |= {("collection", state.get("collection_id")), ("place", state.get("place_id"))}
            named |= {("place", one.get("place_id")) for one in state.get("datings", ())}
            named |= {("person", one.get("person_id")) for one in state.get("involvements", ())}
    mention = apps.get_model("archive", "DraftMention")
    mentions = [mention(model=model, object_id=pk) for model, pk in named if pk]
    mention.objects.using(alias).bulk_create(mentions, AT_ONCE, ignore_conflicts=True)


class Migration(migrations.Migration):
    dependencies = [("archive", "0010_usual_calendars_and_causes")]
    operations = [
        migrations.RunPython(fill_causes, migrations.RunPython.noop),
        migrations.RunPython(fill_draft_mentions, migrations.RunPython.noop),
    ]
