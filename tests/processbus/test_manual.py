import re
import uuid


def test_the_examples_in_the_manual_run(pytestconfig, monkeypatch, capsys):
    monkeypatch.setenv("SOFTBAY_BUS", str(uuid.uuid4()))
    for example in re.findall(r"```python\n(.*?)```", (pytestconfig.rootpath / "docs/libraries.md").read_text(), re.S):
        exec(example, {})
    printed = capsys.readouterr().out
    assert printed.startswith("80 1000.0 (True, 0)\n") and "ASDU" in printed and "GoosePdu" in printed
