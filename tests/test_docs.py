"""The manual's links lead somewhere, and the tutorials' commands do what they say."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from tests.programs import NETWORK, require

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]

# What each tutorial tells its reader to expect.
TUTORIALS = {
    "test-lab": ["3 passed", "1 passed"],
    "interoperability": ["4010", "confRev", r"ALARM SV MU_A: sent to", "LSVS1.St.stVal = false"],
    "virtual-substation": ["gateway ready", "MU_B", r"MMXU1.Hz.mag.f = (60|59\.9)", "PTRC1.Tr on A"],
    "protection-engineer": [r"PDIS1.Op on BC(?!.*PDIS1.Op on).*PDIS2.Str on BC", "PoRch", "BCG"],
}


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_somewhere_and_every_page_is_linked():
    broken, reached = [], {ROOT / "README.md"}
    for page in PAGES:
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
            reached.add(target := (page.parent / path).resolve() if path else page)
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert (broken, set(PAGES) - reached) == ([], set())


@pytest.mark.parametrize("name", TUTORIALS)
def test_a_tutorial_works(name, tmp_path):
    """In a network namespace, so that the usual ports are free."""
    require(NETWORK)
    command = ["unshare", "-rn", sys.executable, "-m", "tests.test_docs", name, tmp_path]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, timeout=290)
    assert done.returncode == 0, done.stdout + done.stderr
    assert [words for words in TUTORIALS[name] if not re.search(words, done.stdout, re.S)] == [], done.stdout


def follow(name, folder):
    from contextlib import ExitStack

    from tests.live.running import Running

    subprocess.run(["ip", "link", "set", "lo", "up"], check=True)
    text = (ROOT / f"docs/tutorials/{name}.md").read_text()
    os.chdir(folder)
    os.environ["SOFTBAY_BUS"] = folder
    for file, content in re.findall(r"Save this as `(.*?)`.*?```yaml\n(.*?)```", text, re.S):
        Path(file).write_text(content)
    terminals = {}
    with ExitStack() as stack:
        for line in "".join(re.findall(r"```sh\n(.*?)```", text, re.S)).splitlines():
            _, command, *arguments = shlex.split(line, comments=True)
            if "leave it running" in line:
                running = terminals[command] = stack.enter_context(Running(*arguments, bus=folder, command=command))
                stack.callback(lambda running=running: print(*running.lines))
            else:
                status = subprocess.run([sys.executable, "-m", "ied", command, *arguments]).returncode
                assert status == ("exits with 1" in line), line
        for event in re.findall(r"In the plant's terminal, type `(.*?)`", text):
            print(event, file=terminals["plant"].process.stdin, flush=True)
            for name in ("LINE_A", "LINE_B"):
                terminals["run"].wait_for(f"{name} recorded")
                assert list(Path("state/records", name, "COMTRADE").glob("*.cfg"))


if __name__ == "__main__":
    follow(*sys.argv[1:])
