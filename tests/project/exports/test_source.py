from itertools import product

import pytest

from lastro.engine.document import parse_document
from lastro.grammar.errors import InputError
from lastro.project.exports.source import Export

HEADER = "Frame;Station;OutputCase;CaseType;StepType;P;M3;M2;V2;V3;T\n;cm;;;;KN;KN-cm;KN-cm;KN;KN;KN-cm\n"


def sap(*rows):
    return HEADER + "".join(row + ";0" * (10 - row.count(";")) + "\n" for row in rows)


MIXED = sap(
    "1;0;DEAD;LinStatic;;-10",
    "1;0;SDL;LinStatic;;-1",
    "1;0;LIVE;LinStatic;;-5",
    "1;0;MODAL;LinModal;Mode;-999",
    "1;0;1,2D+1,6L;Combination;;-21",
    "1;0;ELS;Combination;;-16",
)


def export(text, keys=""):
    node = parse_document(f"{{path: f.csv, {keys}}}" if keys else "f.csv", "p.yaml")
    return Export(node, lambda word, limit: (text.encode(), word.text), ["PP", "SC"])


def claim(source, bars="1", member="V1"):
    return source.claim(member, parse_document(bars, "p.yaml"))


def test_only_combinations_are_design_forces_unless_told():
    source = export(MIXED)
    forces = claim(source)
    assert (forces.design["N"].tolist(), forces.effects) == ([-21, -16], None)
    assert forces.name(0) == "1,2D+1,6L, barra 1, x = 0 cm"
    assert str(forces.given(0)["N"].origin.place) == "f.csv:7"
    assert "f.csv: cases that were not used: DEAD, SDL, LIVE" in source.warnings()
    assert "N = P, Mx = M3" in source.remarks()[0]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("combinations: [1,2D+1,6L]", [-21]),
        ("combinations: ['1,2*', dead]", [-10, -21]),
        ("ignore: ELS", [-21]),
    ],
)
def test_choosing_combinations(keys, expected):
    assert claim(export(MIXED, keys)).design["N"].tolist() == expected


def test_cases_become_actions():
    forces = claim(export(MIXED, "actions: {PP: [DEAD, SDL], SC: LIVE}"))
    assert forces.design is None
    assert {action: effect["N"].tolist() for action, effect in forces.effects.items()} == {"PP": [-11], "SC": [-5]}
    given = forces.effects_at(0)["PP"]["N"]
    assert (given.value, given.origin.detail) == (-11, "caso DEAD (linha 3) + SDL (linha 4), barra 1, x = 0 cm")


def test_actions_meet_by_station_and_a_meshed_station_keeps_both_sides():
    rows = ["1;0;PP;LinStatic;;1", "1;50;PP;LinStatic;;2", "1;50;PP;LinStatic;;3"]
    rows += ["1;50;SC;LinStatic;;20", "1;50;SC;LinStatic;;30", "1;0;SC;LinStatic;;10"]
    effects = claim(export(sap(*rows), "actions: [PP, SC]")).effects
    assert [effects[action]["N"].tolist() for action in ("PP", "SC")] == [[1, 2, 3], [10, 20, 30]]
    with pytest.raises(InputError, match=r"f\.csv:3: case 'SC' has no row at this station"):
        claim(export(sap(*rows[:-1]), "actions: [PP, SC]"))


@pytest.mark.parametrize(
    ("text", "keys", "cause"),
    [
        (sap("1;0;DEAD;LinStatic;;1"), "", "no case marked as a design combination, only: DEAD"),
        (MIXED, "combinations: MODAL", "mode shapes"),
        (MIXED, "actions: {PP: MODAL}", "mode shapes"),
        (MIXED, "combinations: [ELZ]", "did you mean 'ELS'"),
        (MIXED, "actions: {PP: DEAD}", "belong to no action: SDL, LIVE"),
        (MIXED, "actions: {Vento: DEAD}", "not one of the project's actions"),
        (MIXED, "actions: {PP: DEAD, SC: DEAD}", "named twice"),
        (sap("1;0;E;LinRespSpec;Max;1"), "actions: {SC: E}", "envelope"),
        (MIXED, "negligible: {T: 1 kN}", "wrong unit"),
        (MIXED, "sheet: S", "not a workbook"),
    ],
)
def test_refusals(text, keys, cause):
    with pytest.raises(InputError, match=cause):
        export(text, keys)


def test_an_envelope_gives_every_pairing_each_force_with_its_own_row():
    source = export(sap("1;0;E;Combination;Max;10;300;5;2", "1;0;E;Combination;Min;-80;-100;5;-7"))
    forces = claim(source)
    design = forces.design
    assert sorted(zip(design["N"], design["Mx"], strict=True)) == sorted(product((10, -80), (300, -100)))
    assert (set(design["My"]), set(design["Vy"])) == ({5}, {-7})
    worst = forces.given(int((design["Mx"] - design["N"]).argmax()))
    assert [(worst[name].value, worst[name].origin.place.line) for name in ("N", "Mx")] == [(-80, 4), (300, 3)]
    assert any("not simultaneous" in warning for warning in source.warnings())


def test_an_envelope_with_one_bound_acts_both_ways():
    source = export(sap("1;0;E;Combination;Max;10"))
    forces = claim(source)
    assert forces.design["N"].tolist() == [10, -10]
    assert forces.given(1)["N"].value == -10
    assert any("both signs" in warning for warning in source.warnings())


BARS = "bar;case;N (kN)\n" + "".join(f"{bar};C;1\n" for bar in (1, 2, 3, 10, 11, 12, "1-2", "B01", "B02", "V 1"))


@pytest.mark.parametrize(
    ("typed", "found", "missing"),
    [
        ("[1,2,3]", "1|2|3", ()),
        ("[1, 10-12]", "1|10|11|12", ()),
        ("[1,10–11]", "1|10|11", ()),
        ("1; 10 a 11", "1|10|11", ()),
        ("1 10to12by2", "1|10|12", ()),
        ("[1-2]", "1-2", ()),
        ("[b1-b2, v 1]", "B01|B02|V 1", ()),
        ("B*", "B01|B02", ()),
        ("[3-5, X]", "3", ("4", "5", "X")),
    ],
)
def test_naming_bars(typed, found, missing):
    source = export(BARS)
    forces = claim(source, typed)
    assert ("|".join(source.table.bars[bar] for bar in forces.bars), forces.missing) == (found, missing)
    assert bool(forces.gap) == bool(missing)


@pytest.mark.parametrize("typed", ["[]", "[9-2]", "1-999999999", "{a: 1}"])
def test_bad_lists_of_bars(typed):
    with pytest.raises(InputError, match=r"p\.yaml:1"):
        claim(export(BARS), typed)


def test_etabs_bars_by_story_and_label(sample):
    forces = claim(export(sample("etabs.csv")), "[piso 1 / B2]")
    assert forces.name(1) == "ELU 1, barra 7 (Piso 1/B2), x = 200 cm"


def test_what_is_left_over_is_reported():
    source = export(sap("1;0;A;Combination;;1", "1;0;B;Combination;;1", "2;0;A;Combination;;1", "3;0;A;Combination;;1"))
    claim(source, "[1, 2]")
    assert claim(source, "[9]", "V2").design is None
    text = "\n".join(source.warnings())
    assert "no member claims are not checked: 3" in text
    assert "member 'V2' is not covered: there are no forces for its bars 9" in text
    assert "cut short?): 2" in text
    assert "only the end stations of bars 1, 2" in text


def test_round_off_and_negligible_forces_are_zero_and_the_memorial_says_so():
    source = export(
        sap("1;0;A;Combination;;1E-15;4;0;0;0;-4", "1;9;A;Combination;;1;0;0;0;0;6"), "negligible: {T: 5 kN.cm}"
    )
    design = claim(source).design
    assert [design[name].tolist() for name in ("N", "Mx", "T")] == [[0, 1], [4, 0], [0, 6]]
    assert "f.csv:4: there is torsion, up to 6 kN.cm" in source.warnings()[-1]
    assert any("|T| ≤ 5 kN·cm" in remark for remark in source.remarks())
