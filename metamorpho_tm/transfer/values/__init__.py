"""The built-in rules' knowledge of dates, times, amounts, numbers, addresses and codes."""

from metamorpho_tm.transfer.values.model import Pair, Value, Written
from metamorpho_tm.transfer.values.notations import Notations

__all__ = ["Notations", "Pair", "Value", "Written"]
