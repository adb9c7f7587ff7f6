"""The web application: its routes, and the limits that keep one request from holding up the rest.

A path names either a file of the page or a method. A method is a function that takes the
Morphology and the request's Parameters, and returns what is sent as JSON.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple
from urllib.parse import parse_qsl

import anyio
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route
from starlette.types import Message

from morphcfg import __version__
from morphcfg.errors import MorphcfgError
from morphcfg.morphology import Morphology
from morphcfg.server import morphodita, page, phrases
from morphcfg.server.parameters import LARGEST_ANSWER, Parameters, TooLargeError
from morphcfg.server.workers import Workers
from morphcfg.shipped import shipped_text
from morphcfg.text.numbers import format_number

LARGEST_BODY = 1 << 20  # bytes
LONGEST_URL = 1 << 17  # bytes
_SHORT_REQUEST = 300  # characters in all its parameters, up to which it is likely to be quick
# localhost, 127.x.x.x or ::1, with or without a port.
_LOOPBACK = re.compile(r"(?:localhost|127(?:\.\d{1,3}){3}|\[?::1\]?)(?::\d+)?", re.IGNORECASE)
_SECURITY_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
}
_SCRIPTS = (
    "page",
    "look",
    "views",
    "list",
    "sentence",
    "trees",
    "workbench",
    "saved",
    "steps",
    "dom",
    "words",
)
_FILES = {  # for each path, the file in static/ and its media type
    "": ("index.html", "text/html"),
    "page.css": ("page.css", "text/css"),
    **{f"{name}.js": (f"{name}.js", "text/javascript") for name in _SCRIPTS},
}
_METHODS: dict[str, Callable[[Morphology, Parameters], object]] = {
    "models": morphodita.models,
    "analyze": morphodita.analyze,
    "generate": morphodita.generate,
    "tag": morphodita.tag,
    "tokenize": morphodita.tokenize,
    "inflect": phrases.inflect,
    "count": phrases.count,
    "agree": phrases.agree,
    "rewrite": phrases.rewrite,
    "kind_of": phrases.kind_of,
    "salutation": phrases.salutation,
    "diacritics": phrases.diacritics,
    "search_terms": phrases.search_terms,
    "look": page.look,
    "examples": page.examples,
    "parse": page.parse,
}


class _Answer(NamedTuple):
    """What a worker process sends back: the status 200 with JSON, or another with a message."""

    status: int
    body: bytes


def _call_method(name: str, czech: Morphology, parameters: Parameters) -> _Answer:
    """Call a method and encode its result or its error. This runs in a worker process."""
    try:
        body = json.dumps(_METHODS[name](czech, parameters), ensure_ascii=False).encode()
        if len(body) > LARGEST_ANSWER:
            raise TooLargeError
    except TooLargeError as error:
        return _Answer(413, str(error).encode())
    except MorphcfgError as error:
        return _Answer(400, str(error).encode(errors="replace"))
    return _Answer(200, body)


async def _read_parameters(request: Request) -> Parameters:
    """Return the parameters in a request's URL and its body. Of two with one name, the last wins.

    Raise UnicodeDecodeError if they are not in UTF-8.
    """
    query = request.scope["query_string"]
    if len(query) > LONGEST_URL:
        raise HTTPException(414, f"The URL is longer than {LONGEST_URL:,} bytes; use POST.")
    body = await _read_body(request)
    parameters = Parameters(_parse_urlencoded(query))
    content_type = request.headers.get("content-type", "").lower()
    if content_type.startswith("multipart/form-data"):
        parameters.update(await _parse_multipart(request, body))
    elif content_type.startswith("application/x-www-form-urlencoded"):
        parameters.update(_parse_urlencoded(body))
    elif content_type.startswith("application/json") and body:
        parameters.update(_parse_json(body))
    elif body:
        raise HTTPException(415, "Send the parameters as JSON, or as a plain or multipart form.")
    return parameters


async def _read_body(request: Request) -> bytes:
    """Return a request's body. Refuse it as soon as it is declared or seen to be too large."""
    too_large = HTTPException(413, f"The request is larger than {LARGEST_BODY:,} bytes.")
    if int(request.headers.get("content-length", 0)) > LARGEST_BODY:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > LARGEST_BODY:
            raise too_large
    return bytes(body)


def _parse_urlencoded(fields: bytes) -> list[tuple[str, str]]:
    return parse_qsl(fields.decode(), keep_blank_values=True, errors="strict")


def _parse_json(body: bytes) -> dict[str, str]:
    """Return the members of a JSON object as a form would spell them. A null is left out."""
    try:
        members = json.loads(
            body.decode("utf-8-sig"),
            parse_int=str,
            parse_float=lambda number: format_number(float(number)),
        )
    except (json.JSONDecodeError, RecursionError) as error:
        raise HTTPException(400, f"The body is not JSON: {error}.") from None
    if not isinstance(members, dict):
        raise HTTPException(400, "The JSON body must be an object of parameters.")
    fields = {name: _as_field(name, value) for name, value in members.items() if value is not None}
    try:
        "".join([*fields, *fields.values()]).encode()
    except UnicodeEncodeError:
        raise HTTPException(400, "The JSON body holds half of a surrogate pair.") from None
    return fields


def _as_field(name: str, value: object) -> str:
    """Return a JSON value as text. A list gives lines, and an object gives lines of KEY=VALUE."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if isinstance(value, dict) and all(isinstance(item, str) for item in value.values()):
        value = [f"{key}={item}" for key, item in value.items()]
    if isinstance(value, list) and all(isinstance(line, str) for line in value):
        if any("\n" in line or "\r" in line for line in value):
            raise HTTPException(400, f"Each item of {name[:40]!a} must be one line.")
        return "".join(f"{line}\n" for line in value)
    raise HTTPException(400, f"{name[:40]!a} must be a text, a number, or a list of texts.")


async def _parse_multipart(request: Request, body: bytes) -> dict[str, str]:
    """Return the fields of a multipart body that has been read. An uploaded file gives its text."""
    body.decode()  # raises unless it is UTF-8, where Starlette would fall back on Latin-1

    async def replay_body() -> Message:
        return {"type": "http.request", "body": body}

    fields = {}
    async with Request(request.scope, replay_body).form() as form:
        for name, value in form.multi_items():
            if isinstance(value, str):
                fields[name] = value
            else:
                fields[name] = (await value.read()).decode("utf-8-sig")
    return fields


class _Service:
    """Answers requests: a file of the page at once, and a method by a worker process.

    `is_local` says that the server listens on a loopback address.
    """

    def __init__(self, czech: Morphology, is_local: bool) -> None:
        self._czech, self._is_local = czech, is_local
        self._workers = Workers()
        self.stopping = anyio.Event()  # set when the server shuts down

    async def respond(self, request: Request) -> Response:
        """Return the response to any request, or raise an HTTPException that refuses it."""
        # Otherwise a web page could reach a local server by pointing its own domain at 127.0.0.1.
        if self._is_local and not _LOOPBACK.fullmatch(request.headers.get("host", "")):
            raise HTTPException(400, "This server answers only to localhost.")
        name = request.path_params["name"]
        if name in _FILES:
            file_name, media_type = _FILES[name]
            text = shipped_text(f"morphcfg/server/static/{file_name}")
            return Response(text, 200, _SECURITY_HEADERS, media_type)
        if name == "health":  # it needs no worker, so a busy server answers too
            health = json.dumps({"status": "ok", "version": __version__})
            return Response(health, 200, _SECURITY_HEADERS, "application/json")
        if name not in _METHODS:
            raise HTTPException(404, "Requested URL was not found.")
        try:
            parameters = await _read_parameters(request)
        except UnicodeDecodeError:
            raise HTTPException(400, "The parameters are not in UTF-8.") from None
        except ClientDisconnect:
            raise HTTPException(400, "The request was cut short.") from None
        answer = await self._call_in_worker(request, name, parameters)
        if answer.status != 200:
            raise HTTPException(answer.status, answer.body.decode())
        return Response(answer.body, 200, _SECURITY_HEADERS, "application/json")

    async def _call_in_worker(self, request: Request, name: str, parameters: Parameters) -> _Answer:
        """Have a worker call a method. Stop it if the client leaves or the server shuts down."""
        work = partial(_call_method, name, self._czech, parameters)
        is_short = sum(map(len, parameters.values())) <= _SHORT_REQUEST
        refusal = HTTPException(503, "The request was cut short.")

        async def cancel_on_disconnect() -> None:
            while (await request.receive())["type"] != "http.disconnect":
                pass
            tasks.cancel_scope.cancel()

        async def cancel_on_shutdown() -> None:
            await self.stopping.wait()
            tasks.cancel_scope.cancel()

        with suppress(anyio.get_cancelled_exc_class()):
            async with anyio.create_task_group() as tasks:
                tasks.start_soon(cancel_on_disconnect)
                tasks.start_soon(cancel_on_shutdown)
                try:
                    return await self._workers.run(
                        work, is_short=is_short, is_parse=name == "parse"
                    )
                except HTTPException as error:
                    refusal = error  # raised here, it would be wrapped in an ExceptionGroup
                finally:
                    tasks.cancel_scope.cancel()  # ends the two watchers
        raise refusal


def _refusal_response(_request: Request, error: Exception) -> Response:
    """Return an HTTPException as a line of plain text, as MorphoDiTa's service sends errors."""
    assert isinstance(error, HTTPException)
    headers = {**_SECURITY_HEADERS, **(error.headers or {})}
    return PlainTextResponse(f"{error.detail}\n", error.status_code, headers)


def application(czech: Morphology, host: str, origins: Sequence[str] = ()) -> Starlette:
    """Return the ASGI application for a server that listens on `host`.

    Pages from `origins` may call it too. Its `state.stop()` refuses all requests under way.
    """
    service = _Service(czech, is_local=bool(_LOOPBACK.fullmatch(host)))
    app = Starlette(
        routes=[Route("/{name:path}", service.respond, methods=["GET", "POST"])],
        middleware=[
            Middleware(CORSMiddleware, allow_origins=origins, allow_methods=["GET", "POST"])
        ],
        exception_handlers={HTTPException: _refusal_response},
    )
    app.state.stop = service.stopping.set
    return app
