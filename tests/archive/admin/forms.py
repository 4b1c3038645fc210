"""Submit an admin form as a browser would: every field as it was served, with some changed."""

import re
from html.parser import HTMLParser


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.open = {}, None

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        name, kind = attributes.get("name"), attributes.get("type")
        if tag == "input" and name and kind not in ("submit", "file"):
            if kind != "checkbox" or "checked" in attributes:
                self.values[name] = attributes.get("value", "on" if kind == "checkbox" else "")
        elif tag in ("select", "textarea"):
            self.open, self.values[name] = (tag, name), ""
        elif tag == "option" and "selected" in attributes:
            self.values[self.open[1]] = attributes["value"]

    def handle_data(self, data):
        if self.open and self.open[0] == "textarea":
            self.values[self.open[1]] = re.sub(r"\r\n?|\n", "\r\n", data.removeprefix("\n"))

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self.open = None


def served(client, url):
    return fields_of(client.get(url))


def fields_of(response):
    fields = _Fields()
    fields.feed(response.text)
    return {name: value for name, value in fields.values.items() if "__prefix__" not in name}


def submit(client, url, changes, form=None):
    """A change to None unticks a box."""
    values = {**(form or served(client, url)), **changes}
    return client.post(url, {name: value for name, value in values.items() if value is not None}, follow=True)


def edit_url(record):
    return f"/admin/archive/{record.kind}/{record.pk}/change/"
