"""These tests run under ctest, which names the build in DEGSEQ_BUILD_DIR."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "scripts"))
