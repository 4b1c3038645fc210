"""The six verbs."""

import re
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from urllib.parse import unquote
from xml.etree.ElementTree import Element, tostring

from django.conf import settings
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from archive.models import Collection, Record
from archive.models.record import links_for
from archive.oai import markup
from archive.oai.markup import add

PAGE_SIZE = 200
_SELECTORS = ("metadataPrefix", "set", "from", "until")
_DATESTAMP = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?")
Arguments = dict[str, str]


class Refused(Exception):
    """Takes the protocol's code and a message."""


@csrf_exempt  # it only reads, though the protocol lets a harvester use POST
@require_http_methods(["GET", "HEAD", "POST"])
def endpoint(request: HttpRequest) -> HttpResponse:
    location = {"xsi:schemaLocation": f"{markup.OAI} {markup.OAI}OAI-PMH.xsd"}
    root = Element("OAI-PMH", {"xmlns": markup.OAI, **markup.XSI, **location})
    add(root, "responseDate", markup.stamp(timezone.now()))
    echo = add(root, "request", request.build_absolute_uri(request.path))
    try:
        verb, arguments = _arguments(request)
        echo.attrib = {name: markup.clean(value) for name, value in {"verb": verb, **arguments}.items()}
        answer = Element(verb)
        _VERBS[verb][0](answer, arguments, request)
        root.append(answer)
    except Refused as refusal:
        code, message = refusal.args
        echo.attrib = {} if code in ("badVerb", "badArgument") else echo.attrib
        add(root, "error", message, code=code)
    return HttpResponse(tostring(root, "UTF-8", xml_declaration=True), content_type="text/xml; charset=utf-8")


def _arguments(request: HttpRequest) -> tuple[str, Arguments]:
    given = request.POST if request.method == "POST" else request.GET
    verb = str(given.get("verb"))
    if verb not in _VERBS or len(given.getlist("verb")) > 1:
        raise Refused("badVerb", f"Give one of the verbs {', '.join(_VERBS)}.")
    arguments = {name: str(given[name]) for name in given if name != "verb"}
    _, required, optional = _VERBS[verb]
    resumes = list(arguments) == ["resumptionToken"] and verb in (
        "ListRecords",
        "ListIdentifiers",
        "ListSets",
    )
    repeated = any(len(values) > 1 or "\0" in values[0] for _, values in given.lists())
    if repeated or not (resumes or set(required) <= set(arguments) <= {*required, *optional}):
        raise Refused(
            "badArgument", f"{verb} takes, once each: {', '.join((*required, *optional)) or 'nothing'}."
        )
    if arguments.get("metadataPrefix", "oai_dc") != "oai_dc":
        raise Refused("cannotDisseminateFormat", "The only format is oai_dc.")
    return verb, arguments


def _published() -> QuerySet[Record]:
    return Record.objects.visible_to(None).with_parts(links_for(None))


def _addresses(request: HttpRequest) -> tuple[str, str]:
    return re.sub(r":\d+$", "", request.get_host()), request.build_absolute_uri("/")


def _identify(answer: Element, arguments: Arguments, request: HttpRequest) -> None:
    for tag, text in (
        ("repositoryName", settings.TARIKH_NAME),
        ("baseURL", request.build_absolute_uri(request.path)),
        ("protocolVersion", "2.0"),
        ("adminEmail", settings.TARIKH_CONTACT),
        ("earliestDatestamp", "2000-01-01T00:00:00Z"),  # need only be a lower bound
        ("deletedRecord", "no"),
        ("granularity", "YYYY-MM-DDThh:mm:ssZ"),
    ):
        add(answer, tag, text)


def _find(identifier: str) -> Record:
    own = unquote(identifier.split(":", 2)[-1]).replace("\0", "")
    if not identifier.startswith("oai:") or (record := _published().filter(identifier=own).first()) is None:
        raise Refused("idDoesNotExist", "There is no such record.")
    return record


def _formats(answer: Element, arguments: Arguments, request: HttpRequest) -> None:
    if "identifier" in arguments:
        _find(arguments["identifier"])
    element = add(answer, "metadataFormat")
    add(element, "metadataPrefix", "oai_dc")
    add(element, "schema", markup.DC_SCHEMA)
    add(element, "metadataNamespace", markup.DC_NAMESPACE)


def _sets(answer: Element, arguments: Arguments, request: HttpRequest) -> None:
    if arguments:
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


def _get(answer: Element, arguments: Arguments, request: HttpRequest) -> None:
    markup.add_record(answer, _find(arguments["identifier"]), *_addresses(request))


def _list(answer: Element, arguments: Arguments, request: HttpRequest) -> None:
    """A token is the last id sent and the selectors, so it never expires and any worker can go on from it."""
    token, last = arguments.get("resumptionToken"), 0
    if token is not None:
        if not (parts := re.fullmatch(r"([0-9]{1,18})!(oai_dc)!([^!]*)!([^!]*)!([^!]*)", token)):
            raise Refused("badResumptionToken", "Send the token as it was given.")
        last, arguments = int(parts[1]), dict(zip(_SELECTORS, parts.groups()[1:], strict=True))
    records = list(_selected(arguments).filter(pk__gt=last).order_by("pk")[: PAGE_SIZE + 1])
    if not records:
        raise Refused("noRecordsMatch", "No record matches.")
    host, site = _addresses(request)
    for record in records[:PAGE_SIZE]:
        if answer.tag == "ListRecords":
            markup.add_record(answer, record, host, site)
        else:
            markup.add_header(answer, record, host)
    if len(records) > PAGE_SIZE:
        selectors = (arguments.get(name, "") for name in _SELECTORS)
        add(answer, "resumptionToken", "!".join([str(records[PAGE_SIZE - 1].pk), *selectors]))
    elif token:
        add(answer, "resumptionToken")


def _selected(arguments: Arguments) -> QuerySet[Record]:
    records = _published()
    since, until = arguments.get("from"), arguments.get("until")
    if since and until and (len(since) != len(until) or since > until):
        raise Refused("badArgument", "from and until must be in order and of one granularity.")
    if since:
        records = records.filter(modified__gte=_moment(since))
    if until:
        records = records.filter(
            modified__lt=_moment(until, timedelta(seconds=1) if "T" in until else timedelta(1))
        )
    if spec := arguments.get("set"):
        collection = re.fullmatch(r"collection-([0-9]{1,18})", spec)
        records = records.filter(collection=int(collection[1])) if collection else records.filter(kind=spec)
    return records


def _moment(text: str, later: timedelta = timedelta()) -> datetime:
    try:
        if not _DATESTAMP.fullmatch(text):
            raise ValueError(text)
        return min(datetime.fromisoformat(text).replace(tzinfo=UTC), datetime(9000, 1, 1, tzinfo=UTC)) + later
    except ValueError as error:
        raise Refused("badArgument", "Write a time as YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ.") from error


_VERBS: dict[
    str, tuple[Callable[[Element, Arguments, HttpRequest], None], tuple[str, ...], tuple[str, ...]]
] = {
    "Identify": (_identify, (), ()),
    "ListMetadataFormats": (_formats, (), ("identifier",)),
    "ListSets": (_sets, (), ()),
    "GetRecord": (_get, ("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": (_list, _SELECTORS[:1], _SELECTORS[1:]),
    "ListRecords": (_list, _SELECTORS[:1], _SELECTORS[1:]),
}
