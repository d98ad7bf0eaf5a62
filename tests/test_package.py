"""What an installed copy needs, that a checkout has anyway."""

import os
import subprocess
import sys
import tomllib

from tests.programs import NO_PRIVILEGES, require


def test_the_wheel_would_hold_every_data_file(pytestconfig):
    root = pytestconfig.rootpath
    tool = tomllib.loads((root / "pyproject.toml").read_text())["tool"]["setuptools"]
    tops = [root / pattern.rstrip("*") for pattern in tool["packages"]["find"]["include"]]
    files = [path for top in tops for path in top.rglob("*") if path.is_file() and "__pycache__" not in path.parts]
    data = {path for path in files if path.suffix != ".py"}
    # setuptools takes every folder for a package, whether or not it has an __init__.py.
    packed = {
        path
        for folder in {parent for path in files for parent in path.parents if root in parent.parents}
        for package in ("*", ".".join(folder.relative_to(root).parts))
        for pattern in tool["package-data"].get(package, ())
        for path in folder.glob(pattern)
    }
    assert data and not data - packed


def test_a_user_without_a_home_is_lent_a_cache_for_the_kernels(tmp_path):
    require(NO_PRIVILEGES)
    (home := tmp_path / "home").mkdir(0o555)
    script = """if True:
        import contextlib, ied.cli, os, sys
        sys.argv[1:] = "check", "--help"
        with contextlib.suppress(SystemExit):
            ied.cli.main()
        os.mkdir(folder := os.environ["XDG_CACHE_HOME"] + "/numba")
        print(folder)
    """
    env = {**os.environ, "HOME": str(home), "XDG_CACHE_HOME": ""}
    done = subprocess.run(["unshare", "-U", sys.executable, "-c", script], capture_output=True, text=True, env=env)
    assert done.returncode == 0, done.stderr
    assert not os.path.exists(done.stdout.splitlines()[-1])
