"""Makers' tables of actuators: their fail actions, their versions, and the air at which a torque holds."""

import pytest

from tests.tables.catalogs.test_misreads import errors, shown


def actuators(table, *names, **options):
    found = shown(table, *names, of="actuators", **options)
    return [tuple(round(one["value"]) if isinstance(one, dict) else one for one in row) for row in found]


def test_each_air_supply_gives_its_own_torque_and_a_blank_gives_none():
    table = "Actuators\nPart no.,Spring torque (Nm),Torque at 4 bar (Nm),Torque at 6 bar (Nm)\n"
    table += "S8,140,60,150\nS12,210,,97\nS14,240"
    assert actuators(table, "part_number", "min_air_supply", "torque") == [
        ("S8", 400, 60),
        ("S8", 600, 140),
        ("S12", 600, 97),
    ]


@pytest.mark.parametrize("columns", [{}, dict.fromkeys("BCDEFG", "torque")])
def test_a_supply_may_head_the_ends_of_the_stroke(columns):
    head = "Actuators - output torque (Nm)\nModel,Spring stroke,,Air 4 bar,,Air 6 bar,\n,0°,90°,0°,90°,0°,90°\n"
    table = head + "RP8,79,51,81,43,130,102\nRP12,118,76,,,105,63\n"
    assert actuators(table, "min_air_supply", "torque", columns=columns) == [(400, 43), (600, 51), (600, 63)]


def test_supplies_may_stand_under_one_heading_of_torques():
    table = "Actuators\nModel,Output torque (Nm),,Price\n,3 bar,6 bar\nRP52,12,24,68\n"
    assert actuators(table, "min_air_supply", "torque", "price") == [(300, 12, 68), (600, 24, 68)]


@pytest.mark.parametrize(
    ("header", "cell", "action"),
    [
        ("Action (air to)", "Open", "close"),
        ("Air action", "Closes", "open"),
        ("Air failure action", "Open", "open"),
        ("Action (air to)", "FC", "close"),
        ("Acción", "NA", "open"),
        ("Fail action", "Air fail open", "open"),
        ("Fail action", "Air failure to close", "close"),
        ("Fail action", "Loss of air opens", "open"),
        ("Fail action", "Air to open", "close"),
        ("Acción", "Falla de aire cierra", "close"),
        ("Sicherheitsstellung", "Antriebsstange ausfahrend (FA)", "close"),
        ("Fail action", '"Spring return, NC"', "close"),
    ],
)
def test_a_header_may_say_that_its_words_are_what_the_air_does(header, cell, action):
    table = f"Diaphragm actuators\nModel,Area (cm2),Spring range (bar),{header}\nD350,350,1-2,{cell}\n"
    assert actuators(table, "fail_action") == [(action,)]


@pytest.mark.parametrize(
    ("title", "actions"),
    [
        ("spring return - air opens", ["close"]),
        ("air to close (air failure opens)", ["open"]),
        ("spring return - without air closes", ["close"]),
        ("non-spring return", ["stay"]),
        ("spring return and double acting", [None]),
        ("double acting. Spring return on request", ["stay"]),
    ],
)
def test_a_title_gives_no_fail_action_that_it_does_not_mean(title, actions):
    table = f"Rotary actuators {title}\nPart no.,Torque (Nm)\nRP-63,15\n"
    assert actuators(table, "fail_action") == [(action,) for action in actions]


SOLD = [(20, 68, "stay"), (8, 89, "close"), (8, 89, "open")]


@pytest.mark.parametrize(
    "table",
    [
        "Actuators\nDouble acting,,,Spring return\nModel,Torque (Nm),Price,Model,Spring torque (Nm),Price\n"
        "A52,20,68,B52,8,89",
        "Spring return and double acting actuators\nModel,Torque (Nm),Price\nRP52DA,20,68\nRP52SR,8,89",
        "Spring return actuators\nModel,Version,Torque (Nm),Price\nA52,double acting,20,68\nB52,,8,89",
        "Actuators\nModel,Torque double acting (Nm),Torque spring return (Nm),Price double acting,Price spring return\n"
        "RP52,20,8,68,89",
    ],
)
def test_a_double_acting_actuator_is_not_sold_as_one_with_a_spring(table):
    assert actuators(table, "torque", "price", "fail_action") == SOLD


def test_blocks_side_by_side_have_their_own_headings():
    head = "Model,Area (cm2),Spring range (bar)"
    table = f"Diaphragm actuators\nAir to open,,,Air to close\n{head},{head}\nR240,240,1-2,D240,240,0.2-1"
    assert actuators(table, "part_number", "fail_action") == [("R240", "close"), ("D240", "open")]


def test_each_direction_may_have_its_own_spring_range():
    table = "Diaphragm actuators\nModel;Area cm2;Spring range bar, spring closes;Spring range bar, spring opens\n"
    table += "DP30;80;1.5-2.9;0.2-1"
    assert actuators(table, "bench_low", "fail_action") == [(150, "close"), (20, "open")]


def test_two_prices_under_one_header_are_refused():
    (error,) = errors("Actuators\nFirst,Torque (Nm),Price,Second,Price\nA52,20,68,B52,89")
    assert '{"C": "price"}' in error["detail"]


def test_the_least_thrust_counts_and_a_stems_limit_is_none():
    assert actuators("Electric actuators\nModel,Max. thrust (kN),Modulating thrust (kN)\nLE6,6,4", "thrust") == [
        (4000,)
    ]
    table = (
        "Diaphragm actuators\nMax. air supply 4 bar\nModel,Area (cm2),Spring range (bar),Max thrust (kN)\nD1,80,1-2,9"
    )
    assert actuators(table, "thrust", "max_air_supply") == [(None, 400)]


@pytest.mark.parametrize(
    "table",
    [
        "Actuators\nOutput torque in lbf-in (Nm)\nModel,Spring torque\nRP-75,177 (20)",
        "Actuators\nModel,Torque\nRP-75,177 in-lb [20 Nm]",
        "Actuators\nModel,Torque (daN.m)\nRP-75,2",
    ],
)
def test_a_torque_may_stand_in_two_units(table):
    assert actuators(table, "torque") == [(20,)]


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("Actuators (Nm)\nModel,Supply pressure (bar),,Price\n,3,6\nRP52,12,24,68", [(300, 12), (600, 24)]),
        ("Actuators (Nm)\nModel,Spring stroke,,3 bar air,\n,Start,End,Start,End\nRP52,30,20,24,12", [(300, 12)]),
        ("Actuators (Nm)\nModel,3 bar,6 bar,Price\nRP52,12,24,68", [(300, 12), (600, 24)]),
        ("Actuators\nTorques in Nm at 5.5 barg\nModel,BTO,RTO,ETC\nSY-1,240,110,150", [(550, 110)]),
    ],
)
def test_the_air_supply_may_stand_in_a_title_or_alone_in_a_header(table, expected):
    assert actuators(table, "min_air_supply", "torque") == expected


def test_a_models_code_says_which_way_its_spring_acts():
    table = "Spring return actuators\nModel,Torque (Nm)\nS20-FC,20\nS20-FO,20"
    assert actuators(table, "fail_action") == [("close",), ("open",)]


def test_a_second_tables_title_need_not_say_actuator_again():
    table = "Actuators\nDouble acting\nModel,Torque (Nm)\nA52,20\nSpring to close\nModel,Torque (Nm)\nB52,8"
    assert actuators(table, "fail_action") == [("stay",), ("close",)]


def test_a_linear_spring_without_a_direction_is_not_sold_to_stay_put():
    table = "Electric actuators\nModel;Force (N);Fail-safe\nE1;500;None\nE2;900;Spring return, stem up"
    assert actuators(table, "part_number", "fail_action") == [("E1", "stay")]


ALIGNED = """Actuators, spring to close

Model    Torque (Nm)   Unit price
RP-63             15          145
RP-210           320        1,380
"""


def test_a_table_that_is_aligned_with_spaces_is_not_split_at_a_comma():
    assert actuators(ALIGNED, "torque", "price", decimal_mark="point") == [(15, 145), (320, 1380)]


def test_columns_that_do_not_line_up_are_refused():
    assert "do not line up" in errors(ALIGNED + "RP-300 with a long name  500  1,900\n")[0]["detail"]
