"""No valve that a list names is left out without a word."""

import json

import pytest

FORM = "Fluid: water\nFlow: 10 m3/h\nPressure drop: 1 bar\n\n"
TABLE = "Tag|Fluid|Flow (m3/h)|dP (bar)\nFV-1|water|10|1\n"
ACROSS = "Fluid|water\nFlow (m3/h)|10\ndP (bar)|1\n"


def is_named(api, text, **options):
    return 'names "FV-2", for which there is no line' in str(api.lines(text, **options))


@pytest.mark.parametrize(
    "text",
    [
        f"{TABLE}FV-2 identical to FV-1|||",
        f"{TABLE}\nTag: FV-2\n{FORM}",
        f"Tag: FV-2\n{FORM}{TABLE}",
        f"Tag: FV-1\n{FORM}Also FV-2, same.",
        f"Tag: FV-1\n{FORM}FV-2\n{FORM}",
        f"Tag|FV-1|FV-2\n{ACROSS}",
        f"Tag|FV-1\n|FV-2\n{ACROSS}",
    ],
)
def test_a_tag_without_a_line_is_named(api, text):
    assert is_named(api, text)


@pytest.mark.parametrize(
    "text",
    [
        f"{TABLE}FV-2 was deleted in revision B|||",
        f"Tag: FV-1\nService: Bypass of FV-2\n{FORM}",
        f"Tag: FV-1\n{FORM}Tag: FV-2\nStatus: deleted\n{FORM}",
        "Tag|FV-1|FV-2\nStatus|new|deleted\nFluid|water|water\nFlow (m3/h)|10|10\ndP (bar)|1|1",
    ],
)
def test_a_withdrawn_tag_or_a_neighbours_is_not(api, text):
    assert not is_named(api, text)


def test_its_row_may_be_ignored(api):
    text = f"Tag: FV-1\n{FORM}Also FV-2, same."
    (question,) = api.upload(text).json["questions"]
    assert not is_named(api, text, columns=json.dumps(question["options"][-1]["set"]["columns"]))
