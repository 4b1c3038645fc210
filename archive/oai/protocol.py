"""The six verbs."""

import re
from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, tostring

from django.conf import settings
from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from archive import datestamps
from archive.models import Collection, Record, Site
from archive.oai import arguments, items, markup
from archive.oai.arguments import SELECTORS, Arguments, Refused
from archive.oai.markup import add
from archive.showing.addresses import site_address, under

PAGE_SIZE = 200
_TOKEN = re.compile(r"(?P<deleted>d?)(?P<id>[0-9]{1,18})!(oai_dc)!([^!]*)!([^!]*)!([^!]*)")
# Any name will do for the repository's: identifiers that were given out under another host still resolve.
_IDENTIFIER = re.compile(r"oai:(?:\[[^\]]*\]|[^:]*):(.+)")


class _Asked(NamedTuple):
    arguments: Arguments
    site: str
    now: datetime


@csrf_exempt  # it only reads, though the protocol lets a harvester use POST
@require_http_methods(["GET", "HEAD", "POST"])
def endpoint(request: HttpRequest) -> HttpResponse:
    datestamps.end_embargoes()
    datestamps.stamp_committed()
    now, site = timezone.now(), site_address(request)  # before reading, so that whatever is missed is later
    location = {"xsi:schemaLocation": f"{markup.OAI} {markup.OAI}OAI-PMH.xsd"}
    root = Element("OAI-PMH", {"xmlns": markup.OAI, **markup.XSI, **location})
    add(root, "responseDate", markup.stamp(now))
    echo = add(root, "request", under(site, reverse("oai")))
    try:
        verb, given = arguments.read(request.POST if request.method == "POST" else request.GET)
        echo.attrib = {name: markup.clean(value) for name, value in {"verb": verb, **given}.items()}
        if given.get("metadataPrefix", "oai_dc") != "oai_dc":
            raise Refused("cannotDisseminateFormat", "The only format is oai_dc.")
        answer = Element(verb)
        _VERBS[verb](answer, _Asked(given, site, now))
        root.append(answer)
    except Refused as refusal:
        code, message = refusal.args
        add(root, "error", message, code=code)
    return HttpResponse(tostring(root, "UTF-8", xml_declaration=True), content_type="text/xml; charset=utf-8")


def _identify(answer: Element, asked: _Asked) -> None:
    site = Site.current()
    for tag, text in (
        ("repositoryName", site.name),
        ("baseURL", under(asked.site, reverse("oai"))),
        ("protocolVersion", "2.0"),
        ("adminEmail", site.email or settings.TARIKH_CONTACT),
        ("earliestDatestamp", "2000-01-01T00:00:00Z"),  # need only be a lower bound
        ("deletedRecord", "persistent"),
        ("granularity", "YYYY-MM-DDThh:mm:ssZ"),
    ):
        add(answer, tag, text)


def _find(asked: _Asked) -> items.Item:
    parts = _IDENTIFIER.fullmatch(asked.arguments["identifier"])
    own = unquote(parts[1]) if parts else ""
    if "\0" in own or (item := items.find(own, asked.now)) is None:
        raise Refused("idDoesNotExist", "There is no such record.")
    return item


def _formats(answer: Element, asked: _Asked) -> None:
    if "identifier" in asked.arguments:
        _find(asked)
    element = add(answer, "metadataFormat")
    add(element, "metadataPrefix", "oai_dc")
    add(element, "schema", markup.DC_SCHEMA)
    add(element, "metadataNamespace", markup.DC_NAMESPACE)


def _sets(answer: Element, asked: _Asked) -> None:
    if asked.arguments:
        raise Refused("badResumptionToken", "The sets come in one list.")
    collections = Collection.objects.filter(
        Exists(Record.objects.visible_to(None).filter(collection=OuterRef("pk")))
    )
    sets = {"document": "Documents", "event": "Events"} | {
        f"collection-{one.pk}": one.name for one in collections
    }
    for spec, name in sets.items():
        element = add(answer, "set")
        add(element, "setSpec", spec)
        add(element, "setName", name)


def _get(answer: Element, asked: _Asked) -> None:
    markup.add_record(answer, _find(asked), asked.site)


def _list(answer: Element, asked: _Asked) -> None:
    """A token is the last id sent and the selectors, so it never expires and any worker can go on from it."""
    token, is_whole = asked.arguments.get("resumptionToken"), answer.tag == "ListRecords"
    place, selectors = _read_token(token) if token else (items.Place(), asked.arguments)
    selection = items.Selection(asked.now, *arguments.window(selectors), selectors.get("set", ""))
    found = items.page(selection, place, PAGE_SIZE + 1, is_whole)
    if not found:
        raise Refused("noRecordsMatch", "No record matches.")
    for item in found[:PAGE_SIZE]:
        if is_whole:
            markup.add_record(answer, item, asked.site)
        else:
            markup.add_header(answer, item)
    if len(found) > PAGE_SIZE:
        add(answer, "resumptionToken", _token(found[PAGE_SIZE - 1], selectors))
    elif token:
        add(answer, "resumptionToken")


def _token(last: items.Item, selectors: Arguments) -> str:
    place = f"d{last.row.pk}" if last.is_deleted else str(last.row.pk)
    return "!".join([place, *(selectors.get(name, "") for name in SELECTORS)])


def _read_token(token: str) -> tuple[items.Place, Arguments]:
    refusal = Refused("badResumptionToken", "Send the token as it was given.")
    if not (parts := _TOKEN.fullmatch(token)):
        raise refusal
    selectors = {name: value for name, value in zip(SELECTORS, parts.groups()[2:], strict=True) if value}
    try:
        arguments.check(selectors)
    except Refused as error:
        raise refusal from error
    return items.Place(bool(parts["deleted"]), int(parts["id"])), selectors


_VERBS: dict[str, Callable[[Element, _Asked], None]] = {
    "Identify": _identify,
    "ListMetadataFormats": _formats,
    "ListSets": _sets,
    "GetRecord": _get,
    "ListIdentifiers": _list,
    "ListRecords": _list,
}
