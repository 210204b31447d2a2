"""A rule that a user wrote, in the formalism of Gintrowicz and Jassem."""

from dataclasses import dataclass
from typing import NamedTuple

import regex

from metamorpho_tm.transfer.converters import Converter

TIME_LIMIT_S = 0.1
"""For one expression on one text."""


class Order(NamedTuple):
    group: int
    suffix: str = ""
    prefix: str = ""


@dataclass(eq=False)
class Rule:
    label: str
    """Names it in messages."""
    line: int
    instance: regex.Pattern[str]
    source: regex.Pattern[str]
    target: regex.Pattern[str]
    orders: tuple[Order, ...]
    converter: Converter | None = None
    stopped: str = ""
    """Why it is no longer applied."""

    def matches(self, expression: regex.Pattern[str], text: str) -> list[regex.Match[str]]:
        if self.stopped:
            return []
        try:
            return [found for found in expression.finditer(text, timeout=TIME_LIMIT_S) if found[0].strip()]
        except TimeoutError:
            part = next(name for name in ("instance", "source", "target") if getattr(self, name) is expression)
            self.stopped = f"{self.label} was stopped: its <{part}> expression ran for more than {TIME_LIMIT_S} s."
            return []

    def written(self, found: regex.Match[str], languages: tuple[str, str], replaced: str) -> str | None:
        """What stands for an instance in the place of `replaced`. None if the converter cannot read it."""
        try:
            groups = [found[0], *(self.converter(found.groups(), *languages) if self.converter else found.groups())]
        except ValueError:
            return None
        present = [order for order in self.orders if groups[order.group] is not None]
        text = "".join(f"{order.prefix}{groups[order.group]}{order.suffix}" for order in present)
        if not present:
            return None
        last = present[-1]
        # A separator needs something after it. The paper's first rule has one after the year, and its result has none.
        separates = len(present) > 1 and last.suffix == present[-2].suffix and not replaced.endswith(last.suffix)
        if last is not self.orders[-1] or (separates and not any(map(str.isalnum, last.suffix))):
            return text.removesuffix(last.suffix) + (self.orders[-1].suffix if last is not self.orders[-1] else "")
        return text
