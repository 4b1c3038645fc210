"""A record's languages as BCP 47 tags, for the formats that machines read."""

import re
from functools import lru_cache

from archive.text import languages

# Usual names that ISO 639 has only with a qualifier, or under another language's name.
_TAGS = {"Ottoman Turkish": "ota", "Aramaic": "arc", "Judaeo-Italian": "itk", "Malay": "ms", "Swahili": "sw"}
_WITH_SUBTAGS = re.compile(r"[a-z]{2,3}(?:[-_](?P<script>[a-z]{4}))?(?:[-_](?P<region>[a-z]{2}))?", re.I)


def tags_or_names(listed: str) -> list[str]:
    """A language that has no tag keeps its name."""
    return list(dict.fromkeys(tag_of(name) or name for name in languages.listed(listed)))


@lru_cache(maxsize=512)
def tag_of(language: str) -> str:
    """The shortest ISO 639 code, with the script and region if they were given; empty if there is none."""
    from iso639 import Lang, is_language  # here, as its tables would slow every command's start

    name = languages.usual_name(language)
    given = _WITH_SUBTAGS.fullmatch(language)
    # A code comes first, as it may say more than its usual name: "grc" is not just any Greek.
    spellings = [re.split("[-_]", language)[0].lower()] if given and language[0].islower() else []
    spellings += [name, language]
    known = next((Lang(one) for one in spellings if is_language(one)), None)
    tag = (known.pt1 or known.pt3 or known.pt2t or known.pt5) if known else _TAGS.get(name, "")
    if not (tag and given):
        return tag
    return "-".join(filter(None, (tag, (given["script"] or "").title(), (given["region"] or "").upper())))
