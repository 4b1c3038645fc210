"""Fill what 0013 has added from what release 0.2 stored, and repair what that release let drift."""

import re
from collections import defaultdict

from django.db import migrations
from django.db.models import Exists, F, OuterRef, Q, Subquery

RECORD = "archive.record"
AT_ONCE = 2000


def rows(apps, schema_editor, name):
    return apps.get_model("archive", name).objects.using(schema_editor.connection.alias)


def number_revisions(apps, schema_editor):
    """A revision's version was its place in its object's history."""
    schema_editor.execute(
        "UPDATE archive_revision SET version = places.place FROM ("
        "SELECT id, ROW_NUMBER() OVER (PARTITION BY model, object_id ORDER BY id) AS place "
        "FROM archive_revision) places WHERE places.id = archive_revision.id"
    )


def repair_versions(apps, schema_editor):
    """Give each object that has lost count the number of its revisions, and those the versions they had.

    Exports carry the old versions. Where the count was lost by --overwrite they can be worked out, and
    elsewhere they become unknown.
    """
    revisions = rows(apps, schema_editor, "Revision")
    for name in ("Record", "Person", "Place", "Collection"):
        own = revisions.filter(model=f"archive.{name.lower()}")
        last = own.filter(object_id=OuterRef("pk")).order_by("-pk").values("version")[:1]
        objects = rows(apps, schema_editor, name)
        drifted = objects.annotate(last=Subquery(last)).filter(
            Q(last__gt=F("version")) | Q(last__lt=F("version"))
        )
        for pk, version in list(drifted.values_list("pk", "version")):
            history = list(own.filter(object_id=pk).order_by("pk").defer("state"))
            uncounted = uncounted_revisions(apps, schema_editor, history) if name == "Record" else set()
            is_explained, number = len(history) - len(uncounted) == version, 0
            for revision in history:
                number += revision.pk not in uncounted
                revision.version = number if is_explained else None
            history[-1].version = max(len(history), version)
            revisions.bulk_update(history, ["version"], AT_ONCE)
            objects.filter(pk=pk).update(version=history[-1].version)


def uncounted_revisions(apps, schema_editor, history):
    """Those by which an import's recovery moved a part, before the import wrote it from an older copy."""
    deliveries = rows(apps, schema_editor, "Delivery").filter(
        record_id=history[0].object_id, revision__isnull=False, batch__report__has_key="recovered"
    )
    return {
        revision.pk
        for written, began in deliveries.values_list("revision", "batch__at")
        for revision in history
        if revision.at >= began
        and revision.pk < written
        and revision.action == "changed"
        and not revision.comment
    }


def suspend_ties(apps, schema_editor):
    """The parts of a deleted record, and the links to it, were listed in its last state."""
    records, revisions = rows(apps, schema_editor, "Record"), rows(apps, schema_editor, "Revision")
    deletions = revisions.filter(model=RECORD, action="deleted").exclude(
        Exists(records.filter(pk=OuterRef("object_id")))
    )
    deleted = {}
    for pk, state in deletions.order_by("pk").values_list("object_id", "state").iterator():
        deleted.pop(pk, None)  # so that they stand in the order of their last deletions
        deleted[pk] = (state.get("parent_id"), state.get("parts", ()), state.get("backlinks", ()))
    parents = dict(records.filter(parent__isnull=False).values_list("pk", "parent")) if deleted else {}
    parents |= {pk: parent for pk, (parent, _parts, _links) in deleted.items()}
    tie, links, places = apps.get_model("archive", "SuspendedTie"), [], {}
    for target, (parent, parts, backlinks) in deleted.items():
        for one in backlinks:
            link = {"target_id": target, "relation": one["relation"]}
            links.append(tie(record_id=one["record_id"], target_id=target, link=link))
        stand_ins = [None, parent]
        while stand_ins[-1] in deleted and parents[stand_ins[-1]] not in stand_ins:
            stand_ins.append(parents[stand_ins[-1]])
        for pk, position in parts:
            if parents.get(pk) in stand_ins:  # or else an editor has moved it
                places.setdefault(
                    pk, tie(record_id=pk, target_id=target, position=position, stand_in_id=parents.get(pk))
                )
    rows(apps, schema_editor, "SuspendedTie").bulk_create([*links, *places.values()], AT_ONCE)


def find_tops(apps, schema_editor):
    """A part's key begins with the id of its whole or, if it has an id of its own, of the outermost one."""
    deliveries = rows(apps, schema_editor, "Delivery")
    nested = deliveries.filter(key__startswith="#", from_export=False).order_by("pk")
    tops, by_top = {}, defaultdict(list)
    for pk, record, key in nested.values_list("pk", "record", "key").iterator():
        if (match := re.match(r"#(\d{1,18})[/#]", key)) and int(match[1]) != record:
            tops[record] = tops.get(int(match[1]), int(match[1]))
            by_top[tops[record]].append(pk)
    for top, ids in by_top.items():
        for start in range(0, len(ids), AT_ONCE):
            deliveries.filter(pk__in=ids[start : start + AT_ONCE]).update(top_id=top)


def repair_datings(apps, schema_editor):
    """Datings that were written in bulk lack their copy of who may see the record, and a preferred one."""
    datings = rows(apps, schema_editor, "Dating")
    for kind in ("document", "event"):
        for published in (True, False):
            copy = {"record_kind": kind, "record_published": published}
            datings.filter(record__kind=kind, record__published=published).exclude(**copy).update(**copy)
    before = datings.filter(Q(preferred=True) | Q(pk__lt=OuterRef("pk")), record=OuterRef("record"))
    datings.filter(preferred=False).exclude(Exists(before)).update(preferred=True)


class Migration(migrations.Migration):
    dependencies = [("archive", "0013_versions_and_suspended_ties")]
    operations = [
        migrations.RunPython(step, migrations.RunPython.noop)
        for step in (number_revisions, repair_versions, suspend_ties, find_tops, repair_datings)
    ]
