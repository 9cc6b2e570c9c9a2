from lastro.engine import cache
from lastro.engine.library import Library
from lastro.engine.tracer import Tracer
from lastro.grammar.provenance import Given, Origin


def factor():
    """ψ0 of wind, from a rulebook that was not in memory."""
    cache._in_memory.clear()
    rulebook = cache.load_rulebook([Library().edition("NBR 8681:2003")])
    wind = {"action_kind": Given("wind", Origin("input"))}
    return Tracer({}).step(rulebook.symbols["psi_0"], {"actions": (0, wind)}).value


def test_damaged_cache_costs_only_time(tmp_path, monkeypatch):
    monkeypatch.setenv("LASTRO_CACHE", str(tmp_path))
    fresh = factor()
    (file,) = tmp_path.glob("*.rulebook")
    whole = file.read_bytes()
    for content in (whole, b"", whole[:-9], whole.replace(b"1.25", b"1.75"), whole[:32] + whole[:31:-1]):
        file.write_bytes(content)
        assert factor() == fresh == 0.6


def test_unwritable_cache_costs_only_time(tmp_path, monkeypatch):
    (tmp_path / "file").write_text("")
    monkeypatch.setenv("LASTRO_CACHE", str(tmp_path / "file" / "cache"))
    assert factor() == 0.6
