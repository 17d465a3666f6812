"""The shipped nginx.conf in real nginx. Only its addresses and paths are changed."""

import json
import socket
import subprocess
from contextlib import ExitStack
from types import SimpleNamespace

import pytest
import requests

from bench.servers import free_port
from tests.processes import ROOT, Server, program, run, wait_until
from tests.server.load import Load
from tests.support import WATER

pytestmark = pytest.mark.slow


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture(scope="module")
def plant(tmp_path_factory):
    nginx, folder = program("nginx"), tmp_path_factory.mktemp("nginx")
    with ExitStack() as stack:

        def start(port=0):
            return stack.enter_context(Server(folder, port=port, VALVEFLOW_DRAIN_SECONDS="0.5"))

        replicas, port = [start(), start()], free_port()
        text = (
            (ROOT / "deploy" / "nginx.conf")
            .read_text()
            .replace("/tmp/", f"{folder}/")
            .replace("/dev/stdout", f"{folder}/access.log")
        )
        text = text.replace("listen 8080", f"listen 127.0.0.1:{port}")
        for name, replica in zip("ab", replicas, strict=True):
            text = text.replace(f"valveflow-{name}:8000", f"127.0.0.1:{replica.port}")
        (folder / "nginx.conf").write_text(text)
        # Started by root, nginx would drop to a user that cannot enter the test's folder.
        command = [
            nginx,
            "-p",
            folder,
            "-e",
            folder / "error.log",
            "-c",
            folder / "nginx.conf",
            "-g",
            "daemon off; user root;",
        ]
        assert run(*command, "-t").returncode == 0
        process = subprocess.Popen(command)
        stack.callback(process.wait)
        stack.callback(process.terminate)
        wait_until(lambda: listens(port))
        yield SimpleNamespace(url=f"http://127.0.0.1:{port}", port=port, replicas=replicas, start=start)


def test_replicas_restarted_in_turn_and_one_killed_lose_no_request(plant):
    with Load(plant.url) as load:
        for index, is_killed in ((0, False), (1, False), (0, True)):
            load.wait_for_more(100)
            replica = plant.replicas[index]
            assert any(line["event"] == "request" for line in replica.log())
            if is_killed:
                replica.kill()
            else:
                replica.process.terminate()
                assert replica.process.wait(30) == 0
            load.wait_for_more(100)
            plant.replicas[index] = plant.start(replica.port)
    assert load.failures == []


def test_stalled_clients_hold_up_nobody(plant):
    with ExitStack() as stack:
        for _ in range(64):
            stalled = stack.enter_context(socket.create_connection(("127.0.0.1", plant.port)))
            stalled.sendall(
                b"POST /v1/liquid/selection HTTP/1.1\r\nHost: a\r\n"
                b"Content-Type: application/json\r\nContent-Length: 999\r\n\r\n{"
            )
        for _ in range(8):
            assert requests.get(f"{plant.url}/v1/methods", timeout=10).ok
        stalled.setblocking(False)
        with pytest.raises(BlockingIOError):  # they are still stalled, so nobody waited for them to be dropped
            stalled.recv(1)


def test_a_request_id_passes_through_once(plant):
    assert (
        requests.post(f"{plant.url}/v1/liquid/cv", json=WATER, headers={"X-Request-ID": "erp-7"}).headers[
            "X-Request-ID"
        ]
        == "erp-7"
    )


def test_large_bodies_pass_where_they_may(plant):
    padded = json.dumps(WATER | {"catalog": "forged-steel", "duty_type": "on_off"}) + " " * 2_000_000
    assert requests.post(
        f"{plant.url}/v1/liquid/selection", data=padded, headers={"Content-Type": "application/json"}
    ).ok


def test_nginxs_own_errors_are_problems(plant):
    def status(response):
        assert response.headers["Content-Type"] == "application/problem+json"
        assert response.json()["status"] == response.status_code
        assert ("Retry-After" in response.headers) == (response.status_code in (429, 503))
        return response.status_code

    assert status(requests.post(f"{plant.url}/v1/liquid/cv", data=b" " * 70_000)) == 413
    assert status(requests.post(f"{plant.url}/v1/liquid/cv", data=iter([b" " * 70_000]))) == 413
    assert status(requests.get(f"{plant.url}/{'a' * 9000}")) == 400
    assert status(requests.get(plant.url, headers={"X-Long": "a" * 9000})) == 400
    assert status(requests.request("TRACE", plant.url)) == 405
    assert status(requests.get(f"{plant.url}/metrics")) == 404
    with requests.Session() as session:
        assert {status(session.get(f"{plant.url}/v1/batches")) for _ in range(300)} == {405, 429}
    for replica in plant.replicas:
        replica.kill()
    assert status(requests.get(f"{plant.url}/healthz")) == 503
