import contextlib
import math
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from floorplanner_gui.model import InputError, Units
from floorplanner_gui.model.typed import parse_number

METRIC, IMPERIAL = Units.METRIC, Units.IMPERIAL


@pytest.mark.parametrize("units", Units)
@pytest.mark.parametrize(
    ("text", "millimetres"),
    [
        ("12'6\"", 3810), ("12' 6 1/2\"", 3823), ("12'-6\"", 3810), ("12′ 6½″", 3823),
        ("12’6”", 3810), ("12'6", 3810), ("12'6''", 3810), ("12 ft 6 in", 3810), ("12.5'", 3810),
        ("12,5 FT", 3810), ('150"', 3810), ('1/2"', 13), ('6-1/2"', 165), ("-1'6\"", -457),
        ("360 cm", 3600), ("3,6m", 3600), ("3m60", 3600), ("3 600 mm", 3600), ("3,600 mm", 3600),
        ("3.600mm", 3600), ("5,667 m", 5667), (" .5 m ", 500), ("1'200 mm", 1200),
    ],
)  # fmt: skip
def test_a_length_that_names_its_unit_means_the_same_in_both_systems(units, text, millimetres):
    assert units.parse_length(text) == millimetres


def test_a_bare_number_is_in_the_chosen_units():
    assert METRIC.parse_length("3,6") == METRIC.parse_length("3.6") == 3600
    assert IMPERIAL.parse_length("12,5") == 3810
    assert IMPERIAL.parse_area("100") == pytest.approx(9.290304)
    assert IMPERIAL.parse_distance("100") == 30.48


@pytest.mark.parametrize(
    ("text", "area"),
    [
        ("14,5", 14.5), ("18 m²", 18), ("18m2", 18), ("18 qm", 18), ("19.767", 19.767),
        ("1.035,5", 1035.5), ("1,035.5", 1035.5), ("1\u202f035", 1035), ("150 sq ft", 13.935456),
        ("150SF", 13.935456), ("1,200 ft²", 111.483648),
    ],
)  # fmt: skip
def test_areas(text, area):
    assert METRIC.parse_area(text) == pytest.approx(area)


def test_an_ambiguous_number_gives_both_readings():
    with pytest.raises(InputError, match=r"could mean 1\.2 or 1200"):
        METRIC.parse_area("1,200")
    with pytest.raises(InputError, match=r"type 2\.0370 or 2037"):
        parse_number("2.037")


@pytest.mark.parametrize(
    "text", ["", "abc", "nan", "inf", "1e999", "1e20", "1.2.3", "3 4", "1_0", '1/0"', "9" * 5000]
)
def test_nonsense_is_refused(text):
    for parse in (METRIC.parse_length, METRIC.parse_area):
        with pytest.raises(InputError):
            parse(text)


def test_a_length_is_no_area():
    for text in ("3 m", "-3"):
        with pytest.raises(InputError):
            METRIC.parse_area(text)
    with pytest.raises(InputError, match="not a length"):
        METRIC.parse_length("3 m²")


def test_formats():
    assert [METRIC.length(5400), METRIC.compact_length(5400)] == ["5.40 m", "5.4 m"]
    assert [IMPERIAL.length(3823), IMPERIAL.compact_length(3048)] == ["12'-6 1/2\"", "10'"]
    assert IMPERIAL.length(3657) == "12'-0\""
    assert [METRIC.compact_area(18), METRIC.compact_area(14.5)] == ["18 m²", "14.5 m²"]
    assert [METRIC.area(18), IMPERIAL.area(18)] == ["18.0 m²", "194 ft²"]
    assert [METRIC.distance(-0.01), IMPERIAL.distance(30.48)] == ["0.0 m", "100.0 ft"]
    assert METRIC.exact_area(17.25) == "17.25 m²"


@settings(max_examples=300)
@given(st.integers(-999_999, 999_999), st.sampled_from(Units), st.sampled_from(Units))
def test_an_exact_length_reads_back(millimetres, shown, read):
    assert read.parse_length(shown.exact_length(millimetres)) == millimetres


@settings(max_examples=400)
@given(st.text("0123456789.,'\" -/em²ftc½٣") | st.text(), st.sampled_from(Units))
def test_any_text_gives_a_finite_number_or_a_message(text, units):
    for parse in (units.parse_length, units.parse_area, parse_number):
        with contextlib.suppress(InputError):
            assert math.isfinite(parse(text))


def test_every_sixteenth_of_an_inch_reads_back_as_it_was_typed():
    for feet in (1, 7, 28, 133):
        for sixteenths in range(12 * 16):
            inches, part = divmod(sixteenths, 16)
            typed = f"{feet}'-{inches}{f' {Fraction(part, 16)}' if part else ''}\""
            assert IMPERIAL.exact_length(IMPERIAL.parse_length(typed)) == typed


def test_a_length_between_two_typed_ones_is_shown_without_their_rounding():
    between = IMPERIAL.parse_length("28'") - IMPERIAL.parse_length("7'")
    assert IMPERIAL.exact_length(between, play=1) == "21'-0\""


@pytest.mark.parametrize("units", Units)
@pytest.mark.parametrize("typed", ["150", "150.5", "17.25", "1076.39", "0.5", "12345"])
def test_an_area_reads_back_as_it_was_typed(units, typed):
    area = units.parse_area(typed)
    assert units.exact_area(area) == units.listed_area(area) == f"{typed} {units.area_symbol}"


def test_areas_and_lengths_are_rounded_and_never_cut_off():
    assert IMPERIAL.area(IMPERIAL.parse_area("150.5")) == "151 ft²"
    assert (IMPERIAL.listed_area(18), IMPERIAL.exact_area(18)) == ("194 ft²", "193.75 ft²")
    assert (METRIC.area(17.25), METRIC.length(2675)) == ("17.3 m²", "2.68 m")
    assert IMPERIAL.exact_area(13.938, play=0.005) == "150 ft²"
