import itertools
import os
import shutil
import subprocess
import sys

from fastapi.testclient import TestClient

from core.kernels import compiler
from service.app import create_app
from service.operations import operations
from service.runtime import environment, worker
from tests.server import wait_until

CALLEE = "from .compiler import kernel\n@kernel\ndef inner(x):\n    return x + {}\n"
CALLER = """from .compiler import kernel
from .callee import inner
@kernel
def outer(x):
    return inner(x)
print(outer(1), len(outer.stats.cache_hits))
"""
ENTRY = """from .compiler import entry_point
@entry_point("int64")
def double(x):
    return 2 * x
"""


def test_ready_only_after_every_kernel_is_compiled_for_the_types_in_use():
    app = create_app()
    assert TestClient(app).get("/health/live").status_code == 200
    assert TestClient(app).get("/health/ready").status_code == 503
    with TestClient(app) as client:
        wait_until(lambda: client.get("/health/ready").status_code == 200, 900)
    rehearsed = list(itertools.takewhile(worker.rehearse, itertools.count()))
    assert len(rehearsed) == len(operations())
    assert {kernel.__name__: len(kernel.signatures) for kernel, _ in compiler.ENTRY_POINTS} == {
        kernel.__name__: 1 for kernel, _ in compiler.ENTRY_POINTS
    }


def test_the_cache_is_used_until_any_kernel_is_edited(tmp_path):
    package = tmp_path / "toy"
    package.mkdir()
    shutil.copy(compiler.__file__, package)
    (package / "caller.py").write_text(CALLER)

    def answer_and_cache_hits(step):
        (package / "callee.py").write_text(CALLEE.format(step))
        variables = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
        command = [sys.executable, "-B", "-m", "toy.caller"]
        return subprocess.check_output(command, cwd=tmp_path, env=variables, text=True).split()

    assert [answer_and_cache_hits(step) for step in (1, 1, 2)] == [
        ["2", "0"],
        ["2", "1"],
        ["3", "0"],
    ]


def test_a_plain_call_finds_what_the_warm_up_compiled(tmp_path):
    package = tmp_path / "toy"
    package.mkdir()
    shutil.copy(compiler.__file__, package)
    (package / "entry.py").write_text(ENTRY)
    variables = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}

    def run(code):
        command = [sys.executable, "-B", "-c", code]
        return subprocess.check_output(command, cwd=tmp_path, env=variables, text=True).split()

    run("from toy.compiler import warm_up; warm_up(print)")
    called = run("from toy.entry import double; print(double(4), len(double.stats.cache_hits))")
    assert called == ["8", "1"]


def test_a_cache_that_cannot_be_written_is_copied(tmp_path, monkeypatch):
    (tmp_path / "kernels").mkdir()
    (tmp_path / "kernels" / "index").write_text("compiled")
    variables = {"NUMBA_CACHE_DIR": str(tmp_path)}
    monkeypatch.setattr(os, "environ", variables)
    environment.prepare()
    assert variables["NUMBA_CACHE_DIR"] == str(tmp_path)

    monkeypatch.setattr(os, "access", lambda *_: False)
    environment.prepare()
    copy = tmp_path.joinpath(variables["NUMBA_CACHE_DIR"])
    assert copy != tmp_path
    assert (copy / "kernels" / "index").read_text() == "compiled"
