"""Generate a client from openapi.yaml, post every example with it, and read every result.

Needs `openapi-python-client`, installed in this environment.
"""

import importlib
import subprocess
import sys
import tempfile
from typing import get_args, get_type_hints

from benchmarks.deployment.load import conclude
from service.operations import operations
from tests.server import ROOT, serving


def round_trip(client, server, operation):
    """The typed result, written out again, must equal the JSON that a plain post gets."""
    tag, name = operation.path.split("/")[2], operation.function.__name__
    route = importlib.import_module(f"generated.api.{tag}.{name}")
    hint = get_type_hints(route.sync)["body"]
    body_type = next(iter(get_args(hint)), hint)
    result = route.sync(client=client, body=body_type.from_dict(operation.example))
    plain = server.client.post(operation.path, json=operation.example).json()
    return type(result).__name__ == operation.response_type.__name__ and result.to_dict() == plain


def main():
    with tempfile.TemporaryDirectory() as folder, serving(api_keys="key") as server:
        options = ["--meta", "none", "--fail-on-warning", "--output-path", f"{folder}/generated"]
        command = ["openapi-python-client", "generate", "--path", ROOT / "openapi.yaml", *options]
        subprocess.run(command, check=True)
        sys.path.insert(0, folder)
        client = importlib.import_module("generated").AuthenticatedClient(server.url, "key")
        server.client.headers["X-API-Key"] = "key"
        agree = {path: round_trip(client, server, one) for path, one in operations().items()}
    print(f"{sum(agree.values())} of {len(agree)} examples were posted and read")
    print(*(f"differs: {path}\n" for path in agree if not agree[path]), sep="", end="")
    conclude(all(agree.values()))


if __name__ == "__main__":
    main()
