"""The reference cases: every expected value, to 0.2%. See tests/cases/README.md."""

import re
from functools import cache

import pytest

import lastro
from support import CASES, close, expected_rows

ROWS = [(path.stem, row) for path in sorted(CASES.glob("*.yaml")) for row in expected_rows(path.stem)]


@cache
def result(case):
    return lastro.check(CASES / f"{case}.yaml").to_dict()


def spelling(section):
    return re.sub(r"\s", "", section).replace(",", ".")


@pytest.mark.parametrize(("case", "row"), ROWS, ids=[f"{case}:{row['member']}:{row['check']}" for case, row in ROWS])
def test_expected_value(case, row):
    if row["member"] == "wind":
        assert close(result(case)["wind"][row["check"]]["value"], row["capacity"])
        return
    member = result(case)["members"][row["member"]]
    if row["check"] == "section":
        assert spelling(member["section"]) == spelling(row["capacity"])
        return
    check = member["checks"][row["check"]]
    for column in ("demand", "capacity", "utilization"):
        assert close(check[column], row[column]), f"{column} is {check[column]}"
    assert check["status"] == ("pass" if float(row["utilization"]) <= 1 else "fail")
    assert check["unit"] == row["unit"]
    assert check["clause"]
