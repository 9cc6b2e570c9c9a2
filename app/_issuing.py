"""A result to the bytes of a memorial."""

import datetime
from typing import Literal

from lastro.design.result import ProjectResult
from lastro.reports.render import render


def issue(
    result: ProjectResult, ending: str, detail: Literal["summary", "governing", "full"] | None, date: datetime.date
) -> bytes:
    return render(result, ending, detail=detail, date=date)
