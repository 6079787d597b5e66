from fastapi.testclient import TestClient

from core.kernels.compiler import ENTRY_POINTS
from service.app import create_app


def test_ready_only_after_every_kernel_is_compiled_for_the_types_in_use():
    app = create_app()
    assert TestClient(app).get("/health/live").status_code == 200
    assert TestClient(app).get("/health/ready").status_code == 503
    with TestClient(app) as client:
        assert app.state.readiness.done.wait(900)
        assert client.get("/health/ready").status_code == 200
    assert {kernel.__name__: len(kernel.signatures) for kernel, _ in ENTRY_POINTS} == {
        kernel.__name__: 1 for kernel, _ in ENTRY_POINTS
    }
