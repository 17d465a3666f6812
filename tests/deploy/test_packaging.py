import json
import re
import shutil

import pytest
import requests
import yaml

from bench.servers import free_port
from tests.processes import BIN, ROOT, Server, program, run
from tests.support import assert_meets, load


def succeeds(*command, **options):
    result = run(*command, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def assert_is_whole(server):
    for example in load("examples.json"):
        response = requests.post(server.url + example["path"], json=example["request"])
        assert_meets(response.status_code, response.json(), example["expect"], example["tolerance_percent"])
    selection = load("examples.json")[0]["request"] | {"catalog": "forged-steel", "duty_type": "on_off"}
    assert requests.post(f"{server.url}/v1/liquid/data-sheet", json=selection).content.startswith(b"%PDF")
    assert all(
        requests.get(server.url + path).ok for path in ("/", "/static/calculator.js", "/swagger-ui/swagger-ui.css")
    )


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_package_works_outside_the_checkout(tmp_path, source):
    if source == "wheel":
        succeeds(BIN / "uv", "build", "--out-dir", tmp_path, ROOT)
        package = next(tmp_path.glob("*.whl"))
    elif (ROOT / ".git").exists() and program("git"):
        package = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("needs a git checkout")
    succeeds(BIN / "uv", "venv", "--python", BIN / "python", tmp_path / "venv")
    succeeds(BIN / "uv", "pip", "install", "--python", tmp_path / "venv", package, cwd=tmp_path)
    with Server(
        tmp_path, command=[tmp_path / "venv/bin/valveflow", "serve", "--port", "0", "--workers", "1"]
    ) as server:
        assert_is_whole(server)


@pytest.mark.slow
def test_the_dockerfiles_commands_install_start_and_check_the_service(tmp_path):
    """Without a Docker engine: in a clean folder, with the image's prefix and address moved."""
    source, prefix, port = tmp_path / "source", tmp_path / "opt", str(free_port())
    source.mkdir()
    text = (
        (ROOT / "Dockerfile")
        .read_text()
        .replace("/opt/valveflow", str(prefix))
        .replace("8000", port)
        .replace("0.0.0.0", "127.0.0.1")
    )
    for line in re.findall(r"^COPY (?!--from)(.*)", text, re.M):
        for name in line.split()[:-1]:
            assert f"!{name}" in (ROOT / ".dockerignore").read_text().split()
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    for command in re.findall(r"^RUN (.*)", text, re.M):
        succeeds("sh", "-c", command.replace("python -m", f"{BIN / 'python'} -m"), cwd=source)
    shutil.rmtree(source)
    start, arguments, check = (
        json.loads(re.search(rf"^{word}.*?(\[.*)", text, re.M)[1]) for word in ("ENTRYPOINT", "CMD", "HEALTHCHECK")
    )
    with Server(tmp_path, command=[prefix / "bin" / start[0], *arguments]) as server:
        assert_is_whole(server)
        succeeds(prefix / "bin" / check[0], *check[1:])
    assert run(prefix / "bin" / check[0], *check[1:]).returncode == 1


def test_the_compose_file_is_valid_and_names_the_replicas_that_nginx_does():
    services = yaml.safe_load(succeeds(program("docker-compose"), "-f", ROOT / "deploy/compose.yaml", "config"))[
        "services"
    ]
    assert set(re.findall(r"server (\S+):8000", (ROOT / "deploy/nginx.conf").read_text())) == services.keys() - {
        "nginx"
    }


def test_the_kubernetes_manifests_are_valid_and_outlast_the_longest_request(tmp_path):
    from valveflow.server import LONGEST_REQUEST

    (tmp_path / "all.yaml").write_text(built := succeeds(program("kustomize"), "build", ROOT / "deploy/kubernetes"))
    assert succeeds(BIN / "kubernetes-validate", "--strict", tmp_path / "all.yaml").count("passed") == 4
    pod = next(item for item in yaml.safe_load_all(built) if item["kind"] == "Deployment")["spec"]["template"]["spec"]
    drain = next(entry["value"] for entry in pod["containers"][0]["env"] if entry["name"] == "VALVEFLOW_DRAIN_SECONDS")
    assert pod["terminationGracePeriodSeconds"] >= int(drain) + LONGEST_REQUEST
