"""The text in a cell, which in JSON may be any value, and which may be a list."""

import json
import re
from typing import Any

_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0+")


def text_of(value: Any) -> str:
    if isinstance(value, str):
        return value.strip() if type(value) is str else value  # a spreadsheet's cell keeps its mark
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ", ".join(item.strip() for item in value)
    return "" if value is None else json.dumps(value, ensure_ascii=False)


def whole_number(text: str) -> str:
    """Spreadsheets and data frames write the year 471 as "471.0"."""
    return match[1] if text.endswith("0") and (match := _WHOLE_NUMBER.fullmatch(text)) else text


def items_of(value: Any, separators: str = r"[;؛|\n]") -> list[str]:
    """Empty items stay, as lists in neighbouring columns run side by side."""
    texts = [text_of(item) for item in value] if isinstance(value, list) else [text_of(value)]
    items = [item for text in texts for item in (re.split(separators, text) if type(text) is str else [text])]
    return ["" if item.strip() == "NULL" else text_of(item) for item in items]


def flattened(value: Any) -> list[str]:
    """Every text in a value, however deep."""
    if not isinstance(value, dict | list):
        return [text] if (text := whole_number(text_of(value))) else []
    texts = []
    for item in value.values() if isinstance(value, dict) else value:
        if type(item) is not str:
            texts += flattened(item)
        elif text := item.strip():
            texts.append(whole_number(text))
    return texts
