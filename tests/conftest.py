import os
import tempfile
from pathlib import Path

from hypothesis import HealthCheck, settings

# The tests share one cache of compiled clauses, apart from the user's.
os.environ.setdefault("LASTRO_CACHE", str(Path(tempfile.gettempdir()) / "lastro-test-cache"))

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[*HealthCheck]
)
settings.load_profile("seeded")
