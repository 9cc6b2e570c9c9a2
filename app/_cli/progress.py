"""A progress bar on a terminal, for work that turns out to be long."""

import sys
import threading
from collections.abc import Callable
from types import TracebackType
from typing import Any, Self

_PATIENCE = 0.7  # seconds before the bar appears; quick runs never import Rich


class ProgressBar:
    def __init__(self, description: str) -> None:
        self._description = description
        self._total: int | None = None
        self._done = 0
        self._bar: Any = None
        self._lock = threading.Lock()
        self._timer = threading.Timer(_PATIENCE, self._appear)

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            self._timer.start()
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        self._timer.cancel()
        if self._timer.is_alive():
            self._timer.join()
        if self._bar:
            self._bar.stop()

    def stage(self, description: str, total: int | None = None) -> Callable[[int], None]:
        """Starts a part of the work, and returns what to call as its items are done."""
        self._description, self._total, self._done = description, total, 0
        self._redraw(restart=True)
        return self._advance

    def _advance(self, count: int) -> None:
        self._done += count
        self._redraw(restart=False)

    def _appear(self) -> None:
        from rich.console import Console
        from rich.progress import Progress

        bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
        bar.start()
        self._bar = bar
        self._redraw(restart=True)

    def _redraw(self, restart: bool) -> None:
        with self._lock:
            if self._bar:
                if restart or not self._bar.task_ids:
                    for task in self._bar.task_ids:
                        self._bar.remove_task(task)
                    self._bar.add_task(self._description, total=self._total)
                self._bar.update(self._bar.task_ids[0], completed=self._done)
