"""SRX, the exchange format for the rules that split sentences."""

from metamorpho_tm.text.srx.reading import read_rules
from metamorpho_tm.text.srx.splitter import check_rule


def check_rules(data: bytes, name: str) -> None:
    """Raises MetaMorphoError, with the line, if the file or a rule for any language is faulty."""
    for rules in read_rules(data, name).rule_sets.values():
        for rule in rules:
            check_rule(rule)
