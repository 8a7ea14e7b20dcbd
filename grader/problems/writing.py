"""A variant written out as a problem file with nothing left to draw."""

import re
from typing import Any

import yaml

from grader.problems.parameters import written
from grader.problems.variant import Variant

_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?")


def variant_file(variant: Variant) -> str:
    data = _plain(variant.problem.written(variant.form))
    # The examples and requirements are about other values than these.
    for key in ("examples", "require"):
        data.pop(key, None)
    for name, value in variant.exact.items():
        spec, symbol = data["parameters"][name], variant.unit_of(name).symbol
        unit = spec.get("unit") if isinstance(spec, dict) else symbol
        data["parameters"][name] = {"choices": [written(value)]} | ({"unit": unit} if unit else {})
    data["ask"] = {name: data["ask"][name] for name in variant.asked_names}
    return yaml.dump(
        data,
        Dumper=_Dumper,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=None,
        width=100,
    )


def _plain(given: Any) -> Any:
    if isinstance(given, dict):
        return {str(key): _plain(value) for key, value in given.items() if value is not None}
    return list(map(_plain, given)) if isinstance(given, list) else str(given)


class _Dumper(yaml.SafeDumper):
    """Every value was kept as text. Numbers and truths go back unquoted, as they were written."""

    def represent_text(self, text: str) -> yaml.ScalarNode:
        kind = "str"
        if _NUMBER.fullmatch(text):
            kind = "float" if "." in text else "int"
        elif text in ("true", "false"):
            kind = "bool"
        return self.represent_scalar(
            f"tag:yaml.org,2002:{kind}", text, "|" if "\n" in text else None
        )


_Dumper.add_representer(str, _Dumper.represent_text)
