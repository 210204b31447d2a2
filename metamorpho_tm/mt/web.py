"""Requests to a service: its address and key, time-outs, retries, and errors that never show the key."""

import ipaddress
import json
import random
import time
from contextlib import suppress
from email.utils import parsedate_to_datetime
from functools import cached_property
from typing import TYPE_CHECKING, Any
from urllib.parse import urlsplit

from metamorpho_tm import keys
from metamorpho_tm.errors import MetaMorphoError
from metamorpho_tm.mt.interface import Rejected, Setup
from metamorpho_tm.progress import Progress

if TYPE_CHECKING:
    import httpx

_CONNECT_TIMEOUT_S = 10
_FIRST_WAIT_S, _WAIT_GROWTH, _JITTER, _LONGEST_WAIT_S = 1.0, 1.6, 0.23, 60
_NAP_S = 0.1
_DEEPL_QUOTA = 456
_LONGEST_QUOTE = 200


def host_of(address: str) -> str:
    """Its scheme, host and port. The address is not quoted in an error, since it may hold a password."""
    with suppress(ValueError):
        parts = urlsplit(address)
        if "@" in address or parts.query or parts.fragment:
            raise MetaMorphoError(
                "The address must hold no user name, password or query. A key is given apart from it."
            )
        plain = address.isascii() and address.isprintable() and not {" ", "\\"} & set(address)
        if plain and parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            return f"{parts.scheme}://{parts.netloc.lower()}"
    raise MetaMorphoError(
        "The address is not valid. Write one such as https://mt.example.com or http://localhost:5000."
    )


def is_this_computer(address: str) -> bool:
    name = urlsplit(address).hostname or ""
    with suppress(ValueError):
        return ipaddress.ip_address(name).is_loopback
    return name == "localhost"


def key_place(setup: Setup) -> tuple[str, str]:
    """The key's name, and the host that the keyring files it under: a key for one server never goes to another."""
    return f"{setup.provider} key", host_of(setup.address) if setup.address else ""


def key_for(setup: Setup) -> str:
    name, host = key_place(setup)
    key = keys.get_secret(name, host)
    if not (key.isascii() and key.isprintable()):
        raise MetaMorphoError(f"The {name} holds a character that no key has. Enter it again.")
    return key


class Server:
    """Keeps its connection open, and follows no redirection: that would lead to a host that nobody agreed to."""

    def __init__(self, label: str, address: str, key: str, scheme: str = "", *, timeout_s: float, retries: int) -> None:
        self._name = f"{label} at {host_of(address)}"
        self._address, self._key = address.rstrip("/"), key
        self._headers = {"Authorization": f"{scheme} {key}"} if key and scheme else {}
        self._timeout_s, self._retries = timeout_s, retries

    def call(self, path: str, body: object, progress: Progress) -> Any:
        """Posts the body as JSON, or with None gets. Returns the reply's JSON."""
        import httpx

        method, content = ("GET", None) if body is None else ("POST", json.dumps(body).encode())
        for attempt in range(self._retries + 1):
            wait_s = _FIRST_WAIT_S * _WAIT_GROWTH**attempt * random.uniform(1 - _JITTER, 1 + _JITTER)
            try:
                response = self._client.request(method, self._address + path, content=content)
            except httpx.TimeoutException:
                failure = "did not answer in time."
            except (httpx.HTTPError, httpx.InvalidURL, OSError, ValueError, ImportError) as error:
                failure = f"cannot be reached ({self._quoted(str(error))})."
                if is_this_computer(self._address) or not isinstance(error, httpx.TransportError):
                    break
            else:
                if response.is_success:
                    return self._json(response)
                failure = self._passing_failure(response)
                wait_s = asked if (asked := _retry_after(response.headers)) is not None else wait_s
                if wait_s > _LONGEST_WAIT_S:
                    failure += f" It asks to wait {wait_s:,.0f} seconds."
                    break
            if attempt < self._retries:
                _wait(wait_s, progress)
        raise MetaMorphoError(f"{self._name} {failure}")

    def texts(self, found: object, count: int) -> list[str]:
        if not (isinstance(found, list) and len(found) == count and all(isinstance(text, str) for text in found)):
            raise self.garbled()
        return found

    def garbled(self) -> MetaMorphoError:
        return MetaMorphoError(f"{self._name} answers in an unknown form. Check the address.")

    @cached_property
    def _client(self) -> "httpx.Client":
        import httpx

        return httpx.Client(
            headers={"User-Agent": "MetaMorpho-TM", "Content-Type": "application/json", **self._headers},
            timeout=httpx.Timeout(self._timeout_s, connect=_CONNECT_TIMEOUT_S),
            # Text for this computer must not go out through a proxy.
            trust_env=not is_this_computer(self._address),
        )

    def _json(self, response: "httpx.Response") -> Any:
        try:
            return response.json()
        except ValueError:
            raise self.garbled() from None

    def _passing_failure(self, response: "httpx.Response") -> str:
        """Raises for one that another try would not mend."""
        status = response.status_code
        if status in (401, 403):
            # Their text may quote a part of the key.
            cause = "refuses the key" if self._key else "wants a key"
            raise MetaMorphoError(f"{self._name} {cause} (HTTP {status}).")
        if status in (402, _DEEPL_QUOTA) or (status == 429 and "insufficient_quota" in response.text):
            raise MetaMorphoError(f"{self._name} says that the quota is used up (HTTP {status}).")
        said = f"(HTTP {status}{': ' if (message := self._quoted(_message(response))) else ''}{message})."
        if status in (400, 413, 422):
            raise Rejected(f"{self._name} rejects the request {said}")
        if status in (429, 529):
            return f"gets too many requests {said}"
        if status == 408 or status >= 500:
            return f"has a fault {said}"
        raise MetaMorphoError(f"{self._name} does not take the request {said} Check the address and the model.")

    def _quoted(self, text: str) -> str:
        hidden = text.replace(self._key, "[key]") if self._key else text
        return " ".join("".join(c if c.isprintable() else " " for c in hidden).split())[:_LONGEST_QUOTE]


def _message(response: "httpx.Response") -> str:
    with suppress(ValueError):
        found = response.json()
        while isinstance(found, dict):
            found = found.get("error") or found.get("message")
        if isinstance(found, str):
            return found
    return ""


def _retry_after(headers: "httpx.Headers") -> float | None:
    for name, unit_s in (("retry-after-ms", 0.001), ("retry-after", 1)):
        with suppress(KeyError, ValueError):
            return max(0.0, float(headers[name]) * unit_s)
    with suppress(KeyError, ValueError):
        return max(0.0, parsedate_to_datetime(headers["retry-after"]).timestamp() - time.time())
    return None


def _wait(seconds: float, progress: Progress) -> None:
    """In naps, so that it can be cancelled."""
    naps = round(seconds / _NAP_S + 0.5)
    for nap in range(naps):
        progress("Waiting for the server", nap, naps)
        time.sleep(_NAP_S)
