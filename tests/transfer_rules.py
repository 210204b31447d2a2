"""The rules of the paper by Gintrowicz and Jassem, without the faults of the scan."""

DATE = r"([0-9]{1,2})[\.]([0-9]{1,2})[\.]([0-9]{2,4})"
MONTHS = "January|February|March|April|May|June|July|August|September|October|November|December"


def rule(instance, target, suffixes, converter="", groups=None):
    pairs = zip(groups or range(1, len(suffixes) + 1), suffixes, strict=True)
    orders = "".join(f'<order sourceGroup="{group}" suffix="{suffix}" />' for group, suffix in pairs)
    named = f'<rules className="{converter}" />' if converter else ""
    return (
        f"<instance>{instance}</instance>\n<source>{instance}</source>\n<target>{target}</target>\n"
        f"<orders>{orders}</orders>{named}\n"
    )


RULE_1 = rule(DATE, r"([0-9]{1,2})[/]([0-9]{1,2})[/]([0-9]{2,4})", "///")
RULE_2 = rule(DATE, rf"([0-9]{{1,2}})(st|nd|rd|th)?\s({MONTHS})\s([0-9]{{2,4}})", [" ", " ", ""], "ToEnglishDateRules")
RULE_3 = rule(
    r"([0-2]?[0-9])(?:\:([0-5]?[0-9])(?:\:([0-5]?[0-9]))?)?",
    r"([0-1]?[0-9])([\.:][0-5]?[0-9]){0,2}\s?[AaPp]\.?[Mm]\.?|([0-2]?[0-9])(\:[0-5]?[0-9]){0,2}",
    [":", ":", ""],
    "ToEnglishTimeRules",
)
