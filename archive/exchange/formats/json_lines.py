"""JSON Lines: one record to a line."""

import json
from collections.abc import Callable, Iterator

from archive.exchange.formats.table import VERSION, Values
from archive.exchange.sources.base import MORE


def write(records: Iterator[Values], extra_names: Callable[[], list[str]]) -> Iterator[bytes]:
    for values in records:
        text = json.dumps({**values, MORE: VERSION}, ensure_ascii=False)
        for separator in "\x85\u2028\u2029":  # some readers take these for the end of a line
            text = text.replace(separator, f"\\u{ord(separator):04x}")
        yield f"{text}\n".encode()
