"""Users' own elements, each named as `file.py:ClassName`.

Only a settings file can name one: the name travels beside the node, where no SCL file can put it.
"""

import hashlib
import re
import sys
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import ModuleType

from ied.device.stated import stated
from ied.errors import InputError, suggest
from ied.measure.compiled import address_of
from ied.measure.point import POINT
from ied.protection.catalogue import FUNCTION, element_for
from ied.protection.element import Element
from ied.protection.setting import Input, Output, Setting
from scl.model import LogicalNode, Value


def names_code(function: str) -> bool:
    return ":" in function or function.lower().endswith(".py")


def element_of(node: LogicalNode) -> type[Element] | None:
    if code := stated(node).code:
        return load(code)
    return element_for(node.ln_class, str(node.value(FUNCTION.path) or ""))


def load(code: str) -> type[Element]:
    """Raises InputError, with the line of the mistake where there is one."""
    file, _, name = code.rpartition(":")
    if not file or not name.isidentifier():
        raise InputError("name the class too, as in my_element.py:MyElement")
    try:
        module = _run(file, Path(file).read_bytes())
    except OSError as error:
        raise InputError(f"{file}: {error.strerror}; the path counts from the settings file") from None
    kinds = {key: item for key, item in vars(module).items() if isinstance(item, type) and issubclass(item, Element)}
    if not (kind := kinds.get(name)):
        raise InputError(f"{file} has no Element {name}; {suggest(name, kinds.keys() - {'Element'})}")
    for key in ("function", "ln_class"):
        if not isinstance(getattr(kind, key, None), str):
            raise InputError(f"{file}: {name} needs `{key}`, as text")
    for key, member in (("settings", Setting), ("inputs", Input), ("outputs", Output), ("points", int)):
        if not isinstance(items := getattr(kind, key), tuple | list) or not all(isinstance(i, member) for i in items):
            raise InputError(f"{file}: {name}.{key} must be a tuple of {member.__name__}; a single one needs a comma")
    if bool(kind.points) != bool(kind.kernel):
        raise InputError(f"{file}: {name} needs both `points` and `kernel`, or neither")
    return kind


def rehearse(kind: type[Element], values: Mapping[str, Value]) -> None:
    """Build and compile it now, so that a mistake shows before anything runs. ValueError is about the settings."""
    file = sys.modules[kind.__module__].__file__ or ""
    with _blaming(file, ValueError):
        element = kind(values)
    with _blaming(file, InputError):
        if kind.kernel:
            records = (element.s.array.dtype, element.z.array.dtype, *[POINT] * len(kind.points))
            try:
                address_of(kind.kernel, kind.__name__, records)
            except KeyError as name:  # the compiler gives no line for this
                raise InputError(
                    f"{file}: the kernel reads {name}, which is no setting, state or point field"
                ) from None


@cache
def _run(file: str, source: bytes) -> ModuleType:
    module = ModuleType(f"softbay_user_{hashlib.sha256(file.encode() + source).hexdigest()[:16]}")
    module.__file__ = file
    sys.modules[module.__name__] = module  # numba finds a cached kernel's module by its name
    with _blaming(file):
        exec(compile(source, file, "exec"), vars(module))
    return module


@contextmanager
def _blaming(file: str, *passed: type[Exception]) -> Iterator[None]:
    try:
        yield
    except passed:
        raise
    except (Exception, SystemExit) as error:
        text = re.sub(r"\x1b\[\d*m", "", error.msg if isinstance(error, SyntaxError) else str(error))
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
        # A compiler's complaint holds its place in its text.
        quoted = re.findall(rf'{re.escape(Path(file).name)}", line (\d+)', text)
        line = error.lineno if isinstance(error, SyntaxError) else next(iter(lines[-1:] + quoted[:1]), None)
        cause = next((part for part in text.splitlines() if part.strip() and not part.startswith("Failed in ")), "")
        raise InputError(f"{file}{f':{line}' if line else ''}: {type(error).__name__}: {cause[:200]}") from None
