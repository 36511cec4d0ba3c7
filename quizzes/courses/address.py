"""The site's address, as it is given to students."""

from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest

_THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")


def site_address(request: HttpRequest) -> str:
    return str(settings.SITE_URL or request.build_absolute_uri("/").rstrip("/"))


def out_of_reach(request: HttpRequest) -> bool:
    """Whether that address is useless on another computer. The demo's is meant to be."""
    return not settings.DEMO and urlsplit(site_address(request)).hostname in _THIS_COMPUTER
