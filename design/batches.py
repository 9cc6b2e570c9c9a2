"""Stacks jobs that differ only in their figures, so that each formula runs once for all of them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from lastro.design.jobs import Job
from lastro.engine.records import NAME, Record, plain

# Arrays of about this many values stay in the processor's cache, and bound the memory that a batch takes.
BATCH_SIZE = 100_000


def batches(jobs: Sequence[Job], stage: int) -> Iterator[tuple[list[int], Record, tuple[int, int]]]:
    """The indices of the jobs in each batch, its record and its shape. Shorter force sets repeat their last one."""
    pending: dict[Any, list[tuple[int, Record]]] = defaultdict(list)
    for index, job in enumerate(jobs):
        if stage >= len(job.ultimate):
            continue
        sets = job.force_sets(stage)
        record = plain(job.record) | sets.arrays()
        key = (job.rulebook, sets.count.bit_length(), _signature(record))
        pending[key].append((index, record))
        if len(pending[key]) * sets.count >= BATCH_SIZE:
            yield _batch(pending.pop(key), jobs, stage)
    for batch in pending.values():
        yield _batch(batch, jobs, stage)


def _batch(
    batch: list[tuple[int, Record]], jobs: Sequence[Job], stage: int
) -> tuple[list[int], Record, tuple[int, int]]:
    indices = [index for index, _ in batch]
    width = max(jobs[index].force_sets(stage).count for index in indices)
    return indices, _stack([record for _, record in batch], width), (len(indices), width)


def _signature(record: Record) -> Any:
    """Which inputs there are, and the values of those that are not numbers."""
    return tuple(record), tuple(
        [
            None if (kind := type(value)) is float
            else kind if kind is np.ndarray
            else tuple(map(_signature, value)) if kind is list
            else value if symbol != NAME
            else None
            for symbol, value in record.items()
        ]
    )  # fmt: skip


def _stack(records: list[Record], width: int) -> Record:
    stacked: Record = {}
    for symbol, first in records[0].items():
        values = [record[symbol] for record in records]
        if isinstance(first, list):
            stacked[symbol] = [_stack(list(items), width) for items in zip(*values, strict=True)]
        elif isinstance(first, np.ndarray):
            rows = [first] if all(value is first for value in values) else values
            stacked[symbol] = np.array(
                [row if len(row) == width else np.pad(row, (0, width - len(row)), "edge") for row in rows]
            )
        elif isinstance(first, float) and values.count(first) < len(values):
            stacked[symbol] = np.array(values)[:, None]
        else:
            stacked[symbol] = first
    return stacked
