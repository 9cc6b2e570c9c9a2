"""Rulebooks kept on disk, under a hash of the clause files and of the engine. A bad cache only costs time."""

import contextlib
import gc
import hashlib
import os
import pickle
import sys
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from lastro import grammar
from lastro.engine.library import Edition
from lastro.engine.rulebook import Rulebook
from lastro.grammar.errors import InputError
from lastro.grammar.files import write_atomically

_KEPT = 40
_in_memory: dict[str, Rulebook] = {}


@contextlib.contextmanager
def collector_paused() -> Iterator[None]:
    """For work that makes many lasting objects, which the cycle collector would scan again and again."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


def load_rulebook(editions: Sequence[Edition]) -> Rulebook:
    key = _key(editions)
    if key not in _in_memory:
        if len(_in_memory) >= _KEPT:
            _in_memory.clear()
        with collector_paused():
            _in_memory[key] = _read(key) or _compile(editions, key)
    return _in_memory[key]


@cache
def _engine_digest() -> bytes:
    digest = hashlib.sha256(sys.version.encode())
    for folder in (Path(__file__).parent, Path(grammar.__file__).parent):
        for path in sorted([*folder.glob("*.py"), *folder.glob("*.lark")]):
            digest.update(path.read_bytes())
    return digest.digest()


def _key(editions: Sequence[Edition]) -> str:
    digest = hashlib.sha256(_engine_digest())
    for edition in editions:
        for folder in edition.layers:
            for name, data in folder.files.items():
                digest.update(repr((edition.name, folder.own, name, len(data))).encode() + data)
    return digest.hexdigest()


def _folder() -> Path:
    if chosen := os.environ.get("LASTRO_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("lastro", appauthor=False)


def _seal(key: str, payload: bytes) -> bytes:
    return hashlib.sha256(key.encode() + payload).digest()


def _read(key: str) -> Rulebook | None:
    try:
        data = (_folder() / f"{key}.rulebook").read_bytes()
    except OSError:
        return None
    seal, payload = data[:32], data[32:]
    rulebook: Rulebook | None = pickle.loads(payload) if seal == _seal(key, payload) else None
    return rulebook


def _compile(editions: Sequence[Edition], key: str) -> Rulebook:
    from lastro.engine.assembly import assemble

    rulebook = assemble(editions)
    with contextlib.suppress(OSError, InputError, RecursionError):
        folder = _folder()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        payload = pickle.dumps(rulebook, pickle.HIGHEST_PROTOCOL)
        write_atomically(folder / f"{key}.rulebook", _seal(key, payload) + payload)
        for stale in sorted(folder.glob("*.rulebook"), key=lambda path: path.stat().st_mtime)[:-_KEPT]:
            stale.unlink()
    return rulebook
