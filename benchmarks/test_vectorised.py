"""Reads the assembly of the screen kernel, to confirm that its loops over sections are vectorised."""

import os
import platform
import re
import subprocess
import sys
from pathlib import Path

import pytest

# Numba shows no assembly for a cached function, so this compiles afresh.
SCRIPT = """
from test_screen_kernel import Screen, screen_members
Screen(2, 2).run()
print(*screen_members.inspect_asm().values())
"""


@pytest.mark.skipif(platform.machine() != "x86_64", reason="reads x86 instructions")
def test_loops_over_sections_are_vectorised(tmp_path):
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    assembly = subprocess.check_output(
        [sys.executable, "-c", SCRIPT], cwd=Path(__file__).parent, env=environment, text=True
    )
    packed = len(re.findall(r"\bv?(?:div|sqrt)pd\b", assembly))
    scalar = len(re.findall(r"\bv?(?:div|sqrt)sd\b", assembly))
    print(f"\ndivisions and roots: {packed} packed, {scalar} scalar; 512-bit vectors: {'zmm' in assembly}")
    assert packed > 10 * scalar
    assert not re.search(r"\b(?:pow|exp|log)\b", assembly)
