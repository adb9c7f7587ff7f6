"""The routes, and the limits that keep one request from holding up the rest."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import TypeAlias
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

from morphcfg.errors import MorphcfgError
from morphcfg.morphology import Morphology
from morphcfg.server import morphodita, page, phrases
from morphcfg.server.parameters import LARGEST_ANSWER, Parameters, TooLargeError
from morphcfg.server.workers import Workers
from morphcfg.shipped import shipped_text

LARGEST_BODY = 1 << 20
LONGEST_URL = 1 << 17
_SHORT = 300  # characters
_LOOPBACK = re.compile(
    r"(?:localhost|127(?:\.\d{1,3}){3}|\[?::1\]?)(?::\d+)?", re.IGNORECASE
).fullmatch
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
}
_SCRIPTS = ("page", "look", "views", "workbench", "steps", "dom", "words")
_FILES = {
    "": ("index.html", "text/html"),
    "page.css": ("page.css", "text/css"),
    **{f"{name}.js": (f"{name}.js", "text/javascript") for name in _SCRIPTS},
}
_Method: TypeAlias = Callable[[Morphology, Parameters], object]
_METHODS: dict[str, _Method] = {
    method.__name__: method
    for method in (
        *(
            morphodita.models,
            morphodita.analyze,
            morphodita.generate,
            morphodita.tag,
            morphodita.tokenize,
        ),
        *(phrases.inflect, phrases.count, phrases.agree, phrases.kind_of, phrases.salutation),
        phrases.diacritics,
        *(page.look, page.examples, page.parse),
    )
}


def _answer(name: str, czech: Morphology, parameters: Parameters) -> tuple[int, bytes]:
    try:
        answer = json.dumps(_METHODS[name](czech, parameters), ensure_ascii=False).encode()
    except TooLargeError as error:
        return 413, str(error).encode()
    except MorphcfgError as error:
        return 400, str(error).encode(errors="replace")
    return (200, answer) if len(answer) <= LARGEST_ANSWER else (413, str(TooLargeError()).encode())


def _pairs(query: bytes) -> list[tuple[str, str]]:
    return parse_qsl(query.decode(), keep_blank_values=True, errors="strict")


async def _parameters(request: Request) -> Parameters:
    too_large = HTTPException(413, f"The request is larger than {LARGEST_BODY:,} bytes.")
    if len(request.scope["query_string"]) > LONGEST_URL:
        raise HTTPException(414, f"The URL is longer than {LONGEST_URL:,} bytes; use POST.")
    if int(request.headers.get("content-length", 0)) > LARGEST_BODY:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > LARGEST_BODY:
            raise too_large

    async def again() -> Message:
        return {"type": "http.request", "body": bytes(body)}

    found = Parameters(_pairs(request.scope["query_string"]))
    kind = request.headers.get("content-type", "").lower()
    if kind.startswith("multipart/form-data"):
        body.decode()  # Starlette would read a field that is not UTF-8 as Latin-1
        async with Request(request.scope, again).form() as form:
            for name, value in form.multi_items():
                found[name] = (
                    value if isinstance(value, str) else (await value.read()).decode("utf-8-sig")
                )
    elif kind.startswith("application/x-www-form-urlencoded"):
        found.update(_pairs(bytes(body)))
    elif body:
        raise HTTPException(415, "Send the parameters as a form, plain or multipart.")
    return found


class _Service:
    """Answers requests: a file of the page at once, and a method by a worker."""

    def __init__(self, czech: Morphology, is_local: bool) -> None:
        self._czech, self._is_local, self._workers = czech, is_local, Workers()
        self.stopping = anyio.Event()

    async def _answered(
        self, request: Request, name: str, parameters: Parameters
    ) -> tuple[int, bytes]:
        """The work is stopped when its client goes, or the server does."""
        outcome = HTTPException(503, "The request was cut short.")
        is_short = sum(map(len, parameters.values())) <= _SHORT

        async def watch() -> None:
            while (await request.receive())["type"] != "http.disconnect":
                pass
            tasks.cancel_scope.cancel()

        async def watch_server() -> None:
            await self.stopping.wait()
            tasks.cancel_scope.cancel()

        with suppress(anyio.get_cancelled_exc_class()):
            async with anyio.create_task_group() as tasks:
                tasks.start_soon(watch)
                tasks.start_soon(watch_server)
                try:
                    work = partial(_answer, name, self._czech, parameters)
                    return await self._workers.run(
                        work, is_short=is_short, is_parse=name == "parse"
                    )
                except HTTPException as refusal:
                    outcome = refusal
                finally:
                    tasks.cancel_scope.cancel()
        raise outcome

    async def respond(self, request: Request) -> Response:
        if self._is_local and not _LOOPBACK(request.headers.get("host", "")):
            raise HTTPException(400, "This server answers only to localhost.")
        name = request.path_params["name"]
        if name in _FILES:
            file, kind = _FILES[name]
            return Response(shipped_text(f"morphcfg/server/static/{file}"), 200, _HEADERS, kind)
        if name not in _METHODS:
            raise HTTPException(404, "Requested URL was not found.")
        try:
            parameters = await _parameters(request)
        except UnicodeDecodeError:
            raise HTTPException(400, "The parameters are not in UTF-8.") from None
        except ClientDisconnect:
            raise HTTPException(400, "The request was cut short.") from None
        status, body = await self._answered(request, name, parameters)
        if status != 200:
            raise HTTPException(status, body.decode())
        return Response(body, 200, _HEADERS, "application/json")


def _refusal(_request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    return PlainTextResponse(
        f"{error.detail}\n", error.status_code, {**_HEADERS, **(error.headers or {})}
    )


def application(czech: Morphology, host: str, origins: Sequence[str] = ()) -> Starlette:
    """Its `state.stop()` ends every request that is under way with a refusal."""
    service = _Service(czech, bool(_LOOPBACK(host)))
    app = Starlette(
        routes=[Route("/{name:path}", service.respond, methods=["GET", "POST"])],
        middleware=[
            Middleware(CORSMiddleware, allow_origins=origins, allow_methods=["GET", "POST"])
        ],
        exception_handlers={HTTPException: _refusal},
    )
    app.state.stop = service.stopping.set
    return app
