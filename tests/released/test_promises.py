import copy
import json

import pytest

from tests.processes import ROOT, program, run
from tests.released import contract, corpus
from valveflow.api.contract import openapi


def test_nothing_breaks_a_caller_of_the_released_contract():
    assert list(contract.breaks(contract.released(), openapi())) == []
    assert list(contract.breaks(openapi(), contract.released())) == [], "Record what is new with ./run update"


def properties(document, schema):
    return document["components"]["schemas"][schema]["properties"]


@pytest.mark.parametrize(
    "change",
    [
        lambda d: d["paths"].pop("/v1/units"),
        lambda d: d["paths"]["/v1/gas/cv"]["post"].update(operationId="other"),
        lambda d: d["paths"]["/v1/gas/cv"]["get"]["parameters"].pop(),
        lambda d: d["paths"]["/v1/batches"]["post"]["responses"]["200"]["content"].pop("text/csv"),
        lambda d: properties(d, "GasCvRequest").pop("xt"),
        lambda d: properties(d, "GasCvRequest")["xt"]["anyOf"].pop(),
        lambda d: properties(d, "GasCvRequest")["xt"]["anyOf"][0].update(maximum=0.9),
        lambda d: properties(d, "GasCvRequest")["method"]["enum"].remove("oilfield"),
        lambda d: d["components"]["schemas"]["GasCvRequest"]["required"].append("xt"),
        lambda d: d["components"]["schemas"]["GasCvResponse"]["required"].remove("cv"),
        lambda d: properties(d, "GasCvResponse")["regime"]["enum"].append("molecular"),
        lambda d: properties(d, "Quantity")["value"].update(type="string"),
    ],
)
def test_the_check_notices_a_breaking_change(change):
    changed = copy.deepcopy(openapi())
    change(changed)
    assert next(contract.breaks(openapi(), changed), None)


def test_no_released_number_has_moved(api):
    stored = corpus.parse(corpus.STORED.read_text("utf-8"))
    assert len(stored) > 150
    for (path, request), answer in stored.items():
        assert list(corpus.moved(answer, corpus.pinned(api.post(path, json.loads(request)).json))) == [], request


def unexplained_commits(repository, path):
    def git(*arguments):
        return run(program("git"), "-C", repository, *arguments).stdout

    for commit in git("log", "--format=%H", "--", path).split():
        before, after = (corpus.parse(git("show", f"{revision}:{path}")) for revision in (f"{commit}^", commit))
        if any(corpus.moved(before, after)) and "\nCorrects: " not in git("log", "-1", "--format=%B", commit):
            yield commit


def test_a_number_moves_only_in_a_commit_that_says_what_it_corrects():
    assert list(unexplained_commits(ROOT, "tests/released/answers.jsonl")) == []


def test_the_history_check_notices_a_silent_move(tmp_path):
    git = [program("git"), "-C", tmp_path, "-c", "user.name=test", "-c", "user.email=test@example.com"]
    run(*git, "init")
    for cv, message in ((1.0, "Add"), (2.0, "Fix\n\nCorrects: Cv was half"), (3.0, "Tidy")):
        (tmp_path / "a").write_text(json.dumps({"path": "p", "request": {}, "answer": {"cv": cv}}))
        run(*git, "add", "a")
        run(*git, "commit", "-m", message)
    assert list(unexplained_commits(tmp_path, "a")) == run(*git, "rev-parse", "HEAD").stdout.split()
