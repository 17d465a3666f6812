"""What a price list holds beside two-way valves is not sold as one."""

import pytest

from tests.support import workbook
from tests.tables.catalogs.test_misreads import read, shown
from valveflow.tables.catalogs.files import load_file

HEADER = "Part no.,DN,Kvs,Price EUR\n"
VALVES = f"Acme globe control valves\n{HEADER}G-25,25,10,500\nG-50,50,40,800\n"
OTHER = "X-25,25,10,150\n"
NOT_OFFERED = [
    "Válvulas de globo de 3 vías",
    "Mixing valves",
    "Discontinued models",
    "Series 20 (obsolete)",
    "Y-strainers",
    "Spare trim kits for globe valves",
    "Schmutzfänger",
]
OFFERED = [
    "2-way and 3-way valves",
    "Globe valves (3-way on request)",
    "Globe valves with strainer",
    "Valves and strainers",
    "Replaces the discontinued series 20",
]


@pytest.mark.parametrize("layout", ["{valves}\n{text}\n{header}{other}", "{valves}{text}\n{other}"])
@pytest.mark.parametrize("text", NOT_OFFERED + OFFERED)
def test_a_title_or_a_heading_says_what_is_offered(layout, text):
    table = layout.format(valves=VALVES, text=text, header=HEADER, other=OTHER)
    assert (("X-25",) in shown(table, "part_number")) == (text in OFFERED)
    assert ("is not offered" in str(read(table)["notes"])) == (text in NOT_OFFERED)


def test_a_sheets_name_says_so_too():
    rows = [HEADER.strip().split(","), ["G-25", 25, 10, 500]]

    def add_sheet(book):
        other = book.create_sheet("3-way")
        for row in (rows[0], ["X-25", 25, 10, 150]):
            other.append(row)

    assert shown(workbook(rows, add_sheet), "part_number") == [("G-25",)]


def test_a_heading_wins_over_a_title_of_both_kinds():
    table = f"2-way and 3-way valves\n{HEADER}2-way\nG-25,25,10,500\n3-way\n{OTHER}"
    assert shown(table, "part_number") == [("G-25",)]


def test_a_file_of_three_way_valves_alone_is_used_with_a_note():
    answer = read(f"Three-way valves\n{HEADER}{OTHER}")
    assert len(answer["valves"]) == 1
    assert "offered as two-way valves" in str(answer["notes"])


def test_a_stored_strainer_keeps_its_id_and_is_not_selected(tmp_path):
    (path := tmp_path / "acme.csv").write_text(f"{VALVES}Strainers\n{OTHER}")
    withdrawn = {valve.id: valve.is_withdrawn for valve in load_file(path).valves}
    assert withdrawn == {"acme.g-25": False, "acme.g-50": False, "acme.x-25": True}


@pytest.mark.parametrize("header", ["Ways", "No. of ports", "Anzahl Wege"])
def test_a_column_may_count_the_ways(header):
    assert shown(f"Part no.,DN,Kvs,{header}\nG-25,25,10,2\nX-25,25,10,3", "part_number") == [("G-25",)]
