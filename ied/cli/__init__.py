"""The `ied` command. Each module here is one subcommand, a function named `command`."""

import atexit
import os
import pkgutil
import shutil
import sys
import tempfile
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import typer

from ied.errors import InputError, explain
from processbus import PortError
from scl import SclError


def _lend_cache() -> None:
    """numba refuses to start with nowhere to keep its kernels, as for a user without a home."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")).absolute()
    if not os.access(next(filter(os.path.exists, (cache, *cache.parents))), os.W_OK):
        with suppress(OSError):  # most commands need none
            os.environ["XDG_CACHE_HOME"] = folder = tempfile.mkdtemp(prefix="softbay-cache-")
            atexit.register(shutil.rmtree, folder, ignore_errors=True)


def main() -> None:
    _lend_cache()
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback(
        help="Softbay: an IEC 61850 protection relay and gateway for the lab. To see it work, run: ied demo",
        epilog="Exit status: 0 when all is well, 1 when the job ran and found failures, 2 for unusable input.",
    )(lambda: None)
    names = [module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_")]
    # Only the chosen command is imported: it starts sooner, and loads no library that it does not need.
    for name in [name for name in names if [name] == sys.argv[1:2]] or names:
        app.command(name)(import_module(f"ied.cli.{name}").command)
    try:
        app(prog_name="ied")
    except (InputError, PortError, SclError) as error:
        print(f"ied: {error}", file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        print(f"ied: {explain(error)}", file=sys.stderr)
        sys.exit(2)
