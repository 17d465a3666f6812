"""Catalogue files that come with a batch."""

import hashlib

import pytest

from valveflow.kinds.shared.problems import ProblemError
from valveflow.tables.catalogs.upload import Upload, uploaded_catalogs
from valveflow.valves.catalog import Catalogs

SMALL, LARGE = b"Type,DN,Kvs\nglobe,25,10\n", b"Type,DN,Kvs\nglobe,80,100\n"


def test_several_files_are_chosen_from_beside_the_named_catalogues():
    files = [Upload("small.csv", SMALL), Upload("large.csv", LARGE)]
    found = uploaded_catalogs({"catalog_file": files}, {"catalog": "typical, forged-steel"}, Catalogs())
    assert found.options == {"catalog": "typical,forged-steel,small,large"}
    assert "large: Kv is converted to Cv." in found.head["catalog_notes"]


def test_no_two_catalogues_of_a_batch_share_an_id():
    files = [Upload("typical.csv", SMALL), Upload("Typical.csv", LARGE)]
    found = uploaded_catalogs({"catalog_file": files}, {"catalog": "typical"}, Catalogs())
    assert found.options == {"catalog": "typical,typical-2,typical-3"}
    assert [valve.id for valve in found.catalogs.by_id["typical-3"].valves] == ["typical-3.dn80"]
    assert found.catalogs.by_id["typical"] is Catalogs().by_id["typical"]


def test_a_fault_names_its_file():
    files = [Upload("small.csv", SMALL), Upload("large.csv", b"nothing,here\n1,2\n")]
    with pytest.raises(ProblemError, match=r'In the catalogue file "large\.csv"'):
        uploaded_catalogs({"catalog_file": files}, {}, Catalogs())


def test_each_file_has_its_own_options_and_digest():
    odd, actuators = b"Size,Zeta\nDN25,10\n", b"Model,Thrust (kN)\nE1,2.5\n"
    files = {
        "catalog_file": [Upload("a.csv", SMALL), Upload("b.csv", odd)],
        "actuator_file": [Upload("e.csv", actuators)],
    }
    own = '{"b.csv": {"type": "ball", "columns": {"Zeta": "cv"}}}'
    found = uploaded_catalogs(files, {"catalog_options": own}, Catalogs())
    assert found.options == {"catalog": "a,b", "actuator_catalog": "e"}
    assert (found.catalogs.valves["b.dn25"].type, found.catalogs.by_id["e"].actuators[0].thrust) == ("ball", 2500)
    assert found.catalogs.by_id["b"].sha256 == hashlib.sha256(odd).hexdigest()


@pytest.mark.parametrize(
    ("parts", "options", "cause"),
    [
        (["catalog_file"] * 2, {"catalog_columns": "{}"}, "for one catalogue file"),
        (["catalog_file"], {"catalog_options": '{"other.csv": {}}'}, 'is named "other.csv"'),
        (["catalog_file"], {"catalog_options": "[]"}, "as a JSON object"),
        (["actuator_file"], {}, "holds no actuators"),
        ([], {"catalog_cells": "{}"}, "none was sent"),
    ],
)
def test_an_option_or_a_file_that_cannot_be_used_is_refused(parts, options, cause):
    files = {part: [Upload("a.csv", SMALL)] * parts.count(part) for part in parts}
    with pytest.raises(ProblemError, match=cause):
        uploaded_catalogs(files, options, Catalogs())
