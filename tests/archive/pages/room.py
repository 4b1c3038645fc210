"""A page of the reading room, as a visitor reads it."""

from urllib.parse import urljoin

import lxml.html


class Page:
    def __init__(self, client, path="/", reader="en", **parameters):
        self.client, self.path, self.reader = client, path, reader
        response = client.get(path, parameters or None, headers={"Accept-Language": reader})
        self.status, self.html = response.status_code, response.text
        self.root = lxml.html.fromstring(self.html)

    def find(self, name, below=""):
        """The elements of this class, or those at an XPath below them."""
        return self.root.xpath(f"//*[contains(concat(' ', @class, ' '), ' {name} ')]{below}")

    def texts(self, name, below=""):
        return [_text(one) for one in self.find(name, below)]

    def box(self, name):
        return self.root.get_element_by_id(name).get("value")

    @property
    def titles(self):
        return self.texts("hit", "//h3/a")

    def follow(self, text):
        link = next(one for one in self.root.iter("a") if text in _text(one))
        return Page(self.client, urljoin(self.path, link.get("href")), self.reader)


def _text(element):
    return " ".join(element.text_content().split())
