"""A case's parameters in its text: `$name` stands for one, and a value that starts with `=` is worked out.

Expressions are read by Python's parser, but only arithmetic, comparisons and the functions below are carried out.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from ied.errors import suggest
from ied.lab.network import Mistake
from ied.yamlfile import Keys

LONGEST = 500
_NAME = re.compile(r"\$(?:(\w+)|\((\w+)\))")


def _phases(fault: str) -> str:
    return "".join(letter for letter in "ABC" if letter in fault.upper())


FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{function.__name__: function for function in (abs, min, max, len, math.sqrt, math.log, math.exp)},
    "round": lambda x, digits=None: round(x, digits and max(-15, min(digits, 15))),
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "phases": _phases,
    "poles": lambda fault: _phases(fault) if len(_phases(fault)) == 1 else "ABC",
}
_CONSTANTS = {"true": True, "false": False, "null": None}
_ARITHMETIC: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Mod: operator.mod,
    ast.FloorDiv: operator.floordiv,
    ast.Pow: math.pow,
}
_OTHERS: dict[type, Callable[..., Any]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.In: lambda a, b: a in b,
    ast.NotIn: lambda a, b: a not in b,
    ast.Not: operator.not_,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}


def evaluate(text: Any, names: Mapping[str, Any], keys: Keys) -> Any:
    if not isinstance(text, str):
        return text
    if len(text) > LONGEST:
        raise Mistake(keys, f"an expression has at most {LONGEST} characters; split it with 'let'")
    try:
        return _value(_parsed(text), names)
    except (SyntaxError, RecursionError, MemoryError):
        raise Mistake(keys, f"cannot read {text!r}; write it like: km < 100 and type == 'AG'") from None
    except (ArithmeticError, ValueError, TypeError, AttributeError) as error:
        raise Mistake(keys, f"{text.lstrip('= ')}: {error}") from None


def fill(data: Any, names: Mapping[str, Any], keys: Keys) -> Any:
    """A copy with the parameters put in."""
    if isinstance(data, dict):
        return {fill(key, names, (*keys, key)): fill(value, names, (*keys, key)) for key, value in data.items()}
    if isinstance(data, list):
        return [fill(item, names, (*keys, k)) for k, item in enumerate(data)]
    if not isinstance(data, str):
        return data
    if data.startswith("="):
        return evaluate(data, names, keys)

    def look_up(found: re.Match[str]) -> Any:
        if (name := found[1] or found[2]) not in names:
            raise Mistake(keys, f"no parameter {name}; {suggest(name, names)}")
        return names[name]

    whole = _NAME.fullmatch(data)
    return look_up(whole) if whole else _NAME.sub(lambda found: str(look_up(found)), data)


@lru_cache(maxsize=1024)
def _parsed(text: str) -> ast.expr:
    return ast.parse(_NAME.sub(r"\1\2", text.lstrip("= ")), mode="eval").body


def _value(node: ast.expr, names: Mapping[str, Any]) -> Any:
    match node:
        case ast.Constant(value=bool() | int() | float() | str() as value):
            return value
        case ast.Name(id=name):
            if name not in names and name not in _CONSTANTS:
                raise ValueError(f"no parameter {name} (text needs quotes); {suggest(name, names)}")
            return names.get(name, _CONSTANTS.get(name))
        case ast.List(elts=items) | ast.Tuple(elts=items):
            return [_value(item, names) for item in items]
        case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
            a, b = _value(left, names), _value(right, names)
            if not (isinstance(a, int | float) and isinstance(b, int | float)):
                raise ValueError("arithmetic needs numbers")
            if not abs(result := _ARITHMETIC[type(op)](a, b)) < 1e100:
                raise ValueError("the result is too large")
            return result
        case ast.UnaryOp(op, operand) if type(op) in _OTHERS:
            return _OTHERS[type(op)](_value(operand, names))
        case ast.BoolOp(op, items):
            return (all if isinstance(op, ast.And) else any)(_value(item, names) for item in items)
        case ast.Compare(left, ops, others) if all(type(op) in _OTHERS for op in ops):
            values = [_value(item, names) for item in (left, *others)]
            return all(_OTHERS[type(op)](a, b) for op, a, b in zip(ops, values, values[1:], strict=False))
        case ast.IfExp(test, body, otherwise):
            return _value(body if _value(test, names) else otherwise, names)
        case ast.Call(ast.Name(id=name), arguments, []):
            if name not in FUNCTIONS:
                raise ValueError(f"no function {name}; {suggest(name, FUNCTIONS)}")
            return FUNCTIONS[name](*(_value(argument, names) for argument in arguments))
    raise ValueError(f"{ast.unparse(node)} is not allowed in an expression")
