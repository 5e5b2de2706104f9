"""From end to end in a real editor, set up as the manual says."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[3]
THESIS = "\\section{Café}\r\n% a hour\r\n😀 In the café we waited for a \\emph{hour} or two.\r\n"


def test_neovim_shows_the_diagnostic_and_applies_the_fix(tmp_path):
    manual = (ROOT / "docs/editors.md").read_text("utf-8")
    [setup] = re.findall(r"```lua\n([^`]*start_client[^`]*)```", manual)
    (tmp_path / "init.lua").write_text(setup)
    (tmp_path / "thesis.tex").write_bytes(THESIS.encode())
    neovim = subprocess.check_output([ROOT / ".ci/neovim"], text=True).strip()
    folders = {f"XDG_{kind}_HOME": str(tmp_path) for kind in ("CONFIG", "DATA", "STATE", "CACHE")}
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    steps = f"luafile {Path(__file__).with_name('neovim.lua')}"
    subprocess.run(
        [neovim, "--headless", "-u", "init.lua", "thesis.tex", "-c", steps, "-c", "cquit"],
        env=os.environ | folders | {"PATH": path},
        stdin=subprocess.DEVNULL,
        check=True,
    )
    assert json.loads((tmp_path / "seen.json").read_text()) == {
        "opened": [{"text": "a \\emph{hour", "code": "vowel-sound"}],
        "typed": [{"text": "a apple", "code": "vowel-sound"}],
    }
    mended = THESIS.replace("for a", "for an").replace("two.", "two. I ate a apple.")
    assert (tmp_path / "thesis.tex").read_bytes() == mended.encode()
