"""A harvester that keeps its place by the repository's own clock, as the protocol advises."""

from datetime import timedelta
from unittest import mock

from django.utils import timezone
from lxml import etree

NAMES = {"oai": "http://www.openarchives.org/OAI/2.0/", "dc": "http://purl.org/dc/elements/1.1/"}


def ask(client, verb, **arguments):
    return etree.fromstring(client.get("/oai/", {"verb": verb, **arguments}).content)


def found(answer, path):
    return answer.xpath(path, namespaces=NAMES)


def headers(client, **selectors):
    """Of all pages: the first one's time, and (identifier, datestamp, is it deleted) for each record."""
    pages = [ask(client, "ListIdentifiers", metadataPrefix="oai_dc", **selectors)]
    while token := found(pages[-1], "string(//oai:resumptionToken)"):
        pages.append(ask(client, "ListIdentifiers", resumptionToken=token))
    return found(pages[0], "string(//oai:responseDate)"), [
        (header[0].text.split(":", 2)[2], header[1].text, header.get("status") == "deleted")
        for page in pages
        for header in found(page, "//oai:header")
    ]


class Harvester:
    """Time passes between whatever it does, since datestamps count only whole seconds."""

    def __init__(self, client):
        self._client, self._since, self._ahead, self._real = client, {}, timedelta(), timezone.now
        self.clock = mock.patch("django.utils.timezone.now", self._now)

    def _now(self):
        return self._real() + self._ahead

    def wait(self):
        self._ahead += timedelta(minutes=1)

    def poll(self, **selectors):
        """The identifiers that are new to it, with a minus before the deleted."""
        self.wait()
        ask(self._client, "Identify")  # another visitor, so that nothing is stamped in the very second
        self.wait()
        time, news = headers(self._client, **self._since, **selectors)
        self._since = {"from": time}
        self.wait()
        return sorted("-" * is_deleted + identifier for identifier, _stamp, is_deleted in news)
