"""Tell a text file's encoding: by its mark, by its being valid, or by the script it then spells."""

import codecs
import re
from collections.abc import Callable
from pathlib import Path

from django.utils.translation import gettext as _

from archive.exchange.base import Hints, Source, line
from archive.exchange.limits import MEGABYTE, BadFile

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_HIGH_RUN = re.compile(rb"[\xc0-\xff\x81\x8d\x8e\x90\x98]{3,}")  # letters, in the Windows code pages
_UTF8_LETTERS = re.compile(rb"(?:[\xd0-\xdb][\x80-\xbf]){2}|[\xc3-\xc5][\x80-\xbf]|\xe1[\xb8\xb9]|\xe2\x80")
_ARABIC_LETTER = re.compile("[\u0600-\u06ff]")
_HEBREW_WORD = re.compile("[א-ת]{2,}")
_MISPLACED_FINAL = re.compile("[ךםןףץ].|[כמנצ]$")
_FEWEST_HEBREW_LETTERS = 6
_TURKISH = set("ğĞıİşŞçÇöÖüÜâÂîÎûÛ")
# What Turkish, Central European, DOS and Mac letters turn into, inside a word, when read as Windows-1252.
_NOT_WESTERN = re.compile("[a-z][‚ƒ„†‡ˆ‰‹Ÿ¤¥¦¨¯±³¹¼¾Ž]|[‚ƒ„†‡ˆ‰‹¡¢£][a-z]|[ðþýÐÞÝ]")


def decoded_source(open_text: Callable[[Path, str, Hints], Source]) -> Callable[[Path, Hints], Source]:
    """Give a text format its file's encoding, and say in the report which code page was detected."""

    def open_file(path: Path, hints: Hints) -> Source:
        encoding = encoding_of(path, hints.encoding)
        source = open_text(path, encoding, hints)
        source.is_quick = bool(source.columns)
        if encoding.startswith("cp") and not hints.encoding:
            source.remarks.append(_("Read as Windows-%(page)s.") % {"page": encoding[2:]})
        return source

    return open_file


def encoding_of(path: Path, given: str = "") -> str:
    """An encoding in which the whole file can be read."""
    with path.open("rb") as file:
        head = file.read(4096)
    marked = next((name for mark, name in _MARKS.items() if head.startswith(mark)), "")
    encoding = marked or _checked(given) or _unmarked_utf16(head) or "utf-8"
    failure = _first_failure(path, encoding)
    if failure is None:
        return encoding
    if encoding == "utf-8" and not given:
        legacy = _legacy_encoding(path)
        if legacy and _first_failure(path, legacy) is None:
            return legacy
    raise BadFile.at(line(failure), _undecodable(encoding))


def _checked(name: str) -> str:
    try:
        b"a\0\0\0".decode(name or "utf-8", "ignore")
    except LookupError as error:
        raise BadFile(_("There is no encoding “%(name)s”.") % {"name": name}) from error
    return name


def _unmarked_utf16(head: bytes) -> str:
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) * 20 < len(head) or min(even, odd) * 4 > max(even, odd):
        return ""
    return "utf-16-le" if odd > even else "utf-16-be"


def _first_failure(path: Path, encoding: str) -> int | None:
    """The first line that is not valid in the encoding."""
    decoder, lines = codecs.getincrementaldecoder(encoding)(), 1
    with path.open("rb") as file:
        try:
            while chunk := file.read(MEGABYTE):
                lines += decoder.decode(chunk).count("\n")
            decoder.decode(b"", final=True)
        except UnicodeError as error:
            return lines + getattr(error, "object", b"")[: getattr(error, "start", 0)].count(b"\n")
    return None


def _sample(path: Path) -> bytes:
    """Some of the file's bytes beyond ASCII, with what surrounds them."""
    sample = b""
    with path.open("rb") as file:
        while len(sample) < MEGABYTE and (chunk := file.read(65536)):
            sample += b"" if chunk.isascii() else chunk
    return sample


def _legacy_encoding(path: Path) -> str:
    """The Windows code page in which its words are Hebrew or Arabic, or its accents Turkish or Western."""
    sample = _sample(path)
    if len(_UTF8_LETTERS.findall(sample)) >= sample.decode(errors="replace").count("\ufffd"):
        return ""  # UTF-8 with a damaged or foreign line: no one encoding reads it
    if _is_hebrew(sample.decode("cp1255", "replace")):
        return "cp1255"
    if _is_turkish(sample.decode("cp1254", "replace")):
        return "cp1254"
    if words := b"".join(_HIGH_RUN.findall(sample)):
        arabic = len(_ARABIC_LETTER.findall(words.decode("cp1256")))
        if arabic >= 0.93 * len(words):
            return "cp1256"
        if len(words) > 0.2 * sum(byte > 127 for byte in sample):
            return ""
    if re.search(rb"[\x80-\xff]{4}", sample):  # as in Chinese or Japanese, and in no Western word
        return ""
    return "" if _NOT_WESTERN.search(sample.decode("cp1252", "replace")) else "cp1252"


def _is_hebrew(text: str) -> bool:
    """Cyrillic and Greek lie on the same bytes, but would put final letters in the middle of words."""
    words = _HEBREW_WORD.findall(text)
    letters, foreign = (
        sum(map(len, words)),
        sum(sign.isalpha() or sign == "\ufffd" for sign in text if sign > "~"),
    )
    is_spelt_rightly = sum(bool(_MISPLACED_FINAL.search(word)) for word in words) <= len(words) / 20
    return letters >= max(_FEWEST_HEBREW_LETTERS, 0.9 * foreign) and is_spelt_rightly


def _is_turkish(text: str) -> bool:
    """Icelandic and Czech have letters on the same bytes, but other accents beside them."""
    letters = [sign for sign in text if sign > "~" and sign.isalpha()]
    is_latin = re.search("[a-zA-Z][ğışİ]|[ıİşŞ][a-zA-Z]", text)
    return bool(is_latin) and sum(letter in _TURKISH for letter in letters) >= 0.97 * len(letters)


def _undecodable(encoding: str) -> str:
    return _(
        "The text is not valid %(encoding)s, and its encoding cannot be told for sure. "
        "Save the file as UTF-8, or name its encoding with --encoding."
    ) % {"encoding": encoding.removesuffix("-sig").upper()}
