"""A column for each of a body's trims."""

import json

import pytest

from tests.tables.catalogs.test_misreads import errors, read, shown
from valveflow.tables.catalogs.files import load_file

ROWS = "G-25,DN25,12,5,500\nG-50,DN50,48,-,800\n"


@pytest.mark.parametrize(
    "headers",
    [
        "Cv full port,Cv reduced port,Price EUR",
        "Cv estándar,Cv reducido,Price EUR",
        "Cv,Cv (reduced),Price EUR",
        "Cv standard,Cv reduziert,Price EUR",
        "Cv passage intégral,Cv passage réduit,Price EUR",
        "Rated Cv,,Price EUR\n,,Full trim,Restricted trim,",
    ],
)
def test_each_trim_is_a_valve(headers):
    found = shown(f"Part no.,Size,{headers}\n{ROWS}", "part_number", "cv", "price")
    assert found == [("G-25", 12, 500), ("G-50", 48, 800), ("G-25", 5, 500)]


def test_a_trims_own_column_wins():
    table = (
        "Size,Cv,Cv reduced 1,Cv reduced 2,FL,FL reduced 2,Price EUR,Price reduced EUR\nDN25,12,5,2,0.9,0.95,500,550"
    )
    assert shown(table, "cv", "fl", "price") == [(12, 0.9, 500), (5, 0.9, 550), (2, 0.95, 550)]


def test_a_trim_with_a_surcharge_does_not_get_the_plain_price():
    table = "Size,Cv,Cv reduced,Price EUR,Adder reduced trim\nDN25,12,5,500,80"
    assert shown(table, "cv", "price") == [(12, 500), (5, None)]


def test_the_plan_gives_the_same_trims():
    table = f"Part no.,Size,Cv,Cv reduced,Price EUR\n{ROWS}"
    assert read(table, plan=json.dumps(read(table)["plan"]))["valves"] == read(table)["valves"]


@pytest.mark.parametrize(("first", "count"), [("Cv", 2), ("Cv full port", 3)])
def test_a_stored_table_that_opened_without_its_reduced_trims_keeps_its_valves(tmp_path, first, count):
    (path := tmp_path / "acme.csv").write_text(f"type,globe\nPart no.,Size,{first},Cv reduced,Price EUR\n{ROWS}")
    assert len(load_file(path).valves) == count


def test_each_characteristic_may_have_its_own_price():
    table = "DN;Kvs;;Prix unitaire HT (€);\n;Linéaire;Égal %;Linéaire;Égal %\n15;2,5;1,6;1420;1490"
    found = shown(table, "characteristic", "price", "currency")
    assert found == [("linear", 1420, "EUR"), ("equal_percentage", 1490, "EUR")]
    assert shown(table, "id") == [("m.dn15.kv2.5",), ("m.dn15.kv1.6",)]


def test_reduced_trims_are_not_read_without_the_full_one_beside_them():
    assert "No table" in errors("DN;Kvs zeta;Kvs reducido\n25;10;4")[0]["detail"]


def test_trims_may_be_rows_where_the_sizes_run_across():
    assert shown("Size,DN25,DN50\nCv,12,48\nCv ridotto,5,-", "cv") == [(12,), (48,), (5,)]
