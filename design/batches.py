"""Stacks jobs that differ only in their figures, so that each formula runs once for all of them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from lastro.design.jobs import SERVICE, Job
from lastro.engine.records import NAME, Record, plain

# Arrays of about this many values stay in the processor's cache, and bound the memory that a batch takes.
BATCH_SIZE = 100_000


class Batch(NamedTuple):
    """`record` broadcasts to `shape`: a row for each of `indices`, where shorter force sets repeat their last."""

    stage: int
    indices: list[int]
    record: Record
    shape: tuple[int, int]


def batches(jobs: Sequence[Job]) -> Iterator[Batch]:
    """Every stage of every job, a job's ultimate ones first."""
    pending: dict[Any, list[tuple[int, Record, list[Record]]]] = defaultdict(list)
    for index, job in enumerate(jobs):
        stages = (*job.ultimate, job.service)
        own, arrays = plain(job.record), [sets.arrays() for sets in stages]
        key = (job.rulebook, *(sets.count.bit_length() for sets in stages), *map(_signature, (own, *arrays)))
        pending[key].append((index, own, arrays))
        if len(pending[key]) * max(sets.count for sets in stages) >= BATCH_SIZE:
            yield from _stages(pending.pop(key), jobs)
    for alike in pending.values():
        yield from _stages(alike, jobs)


def _stages(alike: list[tuple[int, Record, list[Record]]], jobs: Sequence[Job]) -> Iterator[Batch]:
    indices = [index for index, _, _ in alike]
    own = _stack([record for _, record, _ in alike], 1)
    for stage in (*range(len(jobs[indices[0]].ultimate)), SERVICE):
        width = max(jobs[index].force_sets(stage).count for index in indices)
        yield Batch(
            stage, indices, own | _stack([arrays[stage] for _, _, arrays in alike], width), (len(indices), width)
        )


def _signature(record: Record) -> Any:
    """Which inputs there are, and the values of those that are not numbers."""
    return tuple(record), tuple([_kind(symbol, value) for symbol, value in record.items() if type(value) is not float])


def _kind(symbol: str, value: Any) -> Any:
    if isinstance(value, list):
        return symbol, tuple(map(_signature, value))
    return symbol if symbol == NAME or isinstance(value, np.ndarray) else (symbol, value)


def _stack(records: list[Record], width: int) -> Record:
    stacked: Record = {}
    for symbol, first in records[0].items():
        values = [record[symbol] for record in records]
        if isinstance(first, list):
            stacked[symbol] = [_stack(list(items), width) for items in zip(*values, strict=True)]
        elif isinstance(first, np.ndarray):
            rows = [first] if all(value is first for value in values) else values
            padded = [row if len(row) == width else np.pad(row, (0, width - len(row)), "edge") for row in rows]
            stacked[symbol] = np.array(padded)
        elif isinstance(first, float) and values.count(first) < len(values):
            stacked[symbol] = np.array(values)[:, None]
        else:
            stacked[symbol] = first
    return stacked
