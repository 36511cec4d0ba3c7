"""A question's words as HTML."""

import re

from django.template.defaultfilters import linebreaks_filter, linebreaksbr
from django.utils.safestring import SafeString, mark_safe

from grader.rich import RichText

_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:mm|ms?|s|rpm|rad)\b)")


def prose(text: str) -> SafeString:
    """A question's text, plain or rich, as paragraphs."""
    if not isinstance(text, RichText):
        return mark_safe(_BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", linebreaks_filter(text)))
    return mark_safe(f"<p>{text.html}</p>" if text.inline else f'<div class="rich">{text.html}</div>')


def phrase(text: str) -> SafeString:
    """The same inside a label or a cell, with paragraphs only where rich text needs them."""
    if not isinstance(text, RichText):
        return mark_safe(linebreaksbr(text))
    return mark_safe(text.html) if text.inline else prose(text)
