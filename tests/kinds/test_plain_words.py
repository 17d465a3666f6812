import re
from string import Formatter

import pytest

from valveflow.duty.methods import METHODS
from valveflow.kinds.selection.request import SELECTIONS
from valveflow.kinds.shared.wording import plain_words
from valveflow.kinds.shared.wording.messages import ASSUMPTIONS, ERRORS, REASONS, WARNINGS

CODE = re.compile(r"\w_\w|\b(fl|xt|fd|xfz|cv|kv|av|cg|c1|pn|deg[CFR]|[NSA]?m3|ft3)\b|/v1/|in columns")
TEMPLATES = [template for table in (WARNINGS, ASSUMPTIONS, REASONS, ERRORS) for template in table.values()]


def filled(template, callers_text, own="20 degC iec_60534 5 m3/h"):
    parts = Formatter().parse(template)
    return "".join(
        text + ("" if not name else callers_text if kind in ("text", "sentence") else own)
        for text, name, kind, _ in parts
    )


def test_no_sentence_keeps_a_name_or_a_code():
    printed = [plain_words.sentence(filled(template, "A")) for template in TEMPLATES]
    assert [sentence for sentence in printed if CODE.search(sentence)] == []


def test_no_sentence_changes_a_callers_text():
    callers = 'max_flow 2" fl degC m3'
    quoting = [template for template in TEMPLATES if ":text}" in template]
    assert len(quoting) > 30
    assert [template for template in quoting if callers not in plain_words.sentence(filled(template, callers))] == []


def test_no_field_or_method_is_printed_by_its_name():
    names = {*METHODS, *(name for schema in SELECTIONS.values() for name in schema.fields)}
    assert [name for name in names if CODE.search(plain_words.words(name))] == []


def test_a_symbol_keeps_its_case_at_the_start_of_a_sentence():
    assert plain_words.sentence(ASSUMPTIONS["xt"]).startswith("xT ")


def test_each_rewritten_phrase_is_still_in_a_sentence():
    phrases = [phrase for phrase in plain_words.CUSTOMER_TERMS if " " in phrase]
    assert [phrase for phrase in phrases if not any(phrase in template for template in TEMPLATES)] == []


@pytest.mark.parametrize(
    ("plain", "printed"),
    [("degF", "°F"), ("Nm3/h", "Nm³/h"), ("kg/cm2g", "kg/cm²g"), ("mmH2O", "mmH₂O"), ("Btu/lb.degF", "Btu/lb·°F")],
)
def test_units_are_typeset(plain, printed):
    assert plain_words.unit(plain) == printed


def test_no_warning_or_assumption_sends_the_customer_to_the_maker():
    printed = [plain_words.sentence(filled(template, "A")) for template in (*WARNINGS.values(), *ASSUMPTIONS.values())]
    assert [text for text in printed if re.search(r"\. (Have the maker|Ask the maker|Give |Order it)", text)] == []
