"""The host names under which a page is given the file on the command line."""

from collections.abc import Collection, Mapping
from ipaddress import ip_address
from urllib.parse import urlsplit

from visualizer.core.errors import InputError


def name_of(host: str) -> str:
    """A Host header without its port, in one spelling. Empty if it is no such header."""
    host = host.strip()
    try:
        bare = host.count(":") > 1 and "[" not in host  # an IPv6 address, as it is typed
        return "" if "@" in host else (urlsplit(f"//[{host}]" if bare else f"//{host}").hostname or "").rstrip(".")
    except ValueError:
        return ""


def is_loopback(name: str) -> bool:
    try:
        return ip_address(name).is_loopback
    except ValueError:
        return name == "localhost" or name.endswith(".localhost")


def check_host(headers: Mapping[str, str], allowed: Collection[str]) -> None:
    """Any site can point a name of its own at 127.0.0.1. Its pages could then read whatever is given to ours."""
    forwarded = headers.get("x-forwarded-host")
    for name in map(name_of, [headers.get("host", ""), *(forwarded.split(",") if forwarded else ())]):
        if not name or not (is_loopback(name) or name in map(name_of, allowed)):
            raise InputError(
                f"The file that Snakes was started with is not given to a page at {name or 'this address'}. "
                f"To allow that, start it with --allow-host {name or 'NAME'}."
            )
