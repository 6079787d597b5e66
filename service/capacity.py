"""How a route reads its body and has its heavy work done."""

from collections.abc import Callable
from typing import ParamSpec, TypeVar

from fastapi import Request
from fastapi.concurrency import run_in_threadpool

from schemas.errors import FieldError, InputError

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


async def read_body(request: Request) -> bytes:
    """The body, refused as soon as it is known to pass the limit."""
    limit = request.app.state.settings.max_body_bytes
    message = f"The body is larger than the limit of {limit:,} bytes. Send less at a time."
    declared, body = request.headers.get("content-length", ""), bytearray()
    if declared.isdecimal() and int(declared) > limit:
        raise InputError([FieldError("", message)], status=413)
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise InputError([FieldError("", message)], status=413)
    return bytes(body)


async def run_in_worker(
    request: Request,
    function: Callable[Arguments, Result],
    *args: Arguments.args,
    **kwargs: Arguments.kwargs,
) -> Result:
    """Call a module-level function on a free worker. Arguments and result must be picklable."""
    return await run_in_threadpool(function, *args, **kwargs)
