"""A run in plain words, for the end of its log."""

from __future__ import annotations

import numbers
from collections.abc import Mapping
from typing import Any

from ..present.plan_words import is_money
from ..present.report.blocks import money, number
from ..solvers.messages import tr
from .job import Job


def log_summary(job: Job, values: Mapping[str, Any]) -> list[str]:
    lines = [" ".join(job.summary)] if job.summary else []
    for output in () if job.summary else job.algorithm.outputDefinitions():
        if isinstance(value := values.get(output.name()), numbers.Real):
            figure = money(float(value), job.currency if is_money(job.algorithm, output.name()) else "")
            lines.append(tr("{label}: {value}").format(label=output.description(), value=figure))
    if count := len(set(job.inputs.warnings) - job.inputs.technical):
        lines.append(tr("Warnings to read, higher up in this log: {count}.").format(count=number(count)))
    return lines
