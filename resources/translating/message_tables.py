"""What the looks of a text in the engine's sources do not tell."""

import re

SILENT = re.compile(
    r"cli/|languages/(?!chosen|language\.)|composing/(?!cautions)|matching/surface/second|analysis/conventions"
    r"|formats/(html/elements|odt/styles|po/(patch|strings)|handoff/|markdown/escaping)(?!table_reader)"
    r"|formats/office/(docx/(?!reader)|drawing_text|runs)|memory/(browsing|aligned|encoded|locations)|patterns/pattern"
    r"|transfer/values/(calendar_names|numbers|reader|units)|snapshots|quality/number_words"
)
"""The modules that have nothing to say to the workbench's user."""

NOT_PROSE = re.compile(
    r"""
    \b(SELECT|INSERT|UPDATE|DELETE|PRAGMA|CREATE|ALTER|DROP|WHERE|ORDER|JOIN|BETWEEN|NOT|AND|IN|SET)\b|^(id|source)[,\ ]
    # Expressions, markup and annotations.
    |\(\?|\\|\n|="(?!.*\.$)|\||[a-z]_[a-z]|::|^\[|^<\w+>\S|^<rPr|^[(:]|=%\d;|charset=|^%1\ wide$|^[ap]\.\ m\.$
    |^(Drawing|Escaping|Pruning)$
    # Lists of words, which have no article.
    |^(?!.*\b(an|it|the|was|with)\b)(\w+\ ){8,}\w+$|^f\ formula|^%1\ =\ |^[a-z]\w+(\ \w+){0,8}\ [a-z]+[A-Z]
    # Keys, names, and texts that are written into files or stand among users' notes.
    |^(spacy|stanza|mt|format|key:?|translate|added|reversed|notation|missing|Ind|Sing|Def|Pres|Fin|Pos|hu)\s
    |^(After\ Before|MetaMorpho\ TM|Recommended:|general\ dictionary|xcessive|boolean|nested\ too|Library/|segment%)
    |^team\ (password|%1)$
    |^(Context:|Previous\ source:|Plural\ form)|^%1(\ for\ %2|\ targets\ for.*|,\ segment\ %2|\ \(aligned\)|\ key)$
    """,
    re.VERBOSE,
)

SINGLE_WORDS = {
    "composing/cautions.py": "none",
    "engine.py": "source translation",
    "exchange/terms.py": "line lines row rows entry entries",
    "formats/glossaries/table.py": "terms",
    "formats/tables/__init__.py": "units",
    "formats/tables/choices.py": "tab semicolon comma bar",
    "formats/writing.py": "missing unbalanced",
    "formats/xliff/document.py": "target",
    "hub.py": "tokenizer",
    "project/alignment_editing.py": "approving merging splitting unlinking moving sliding undo redo",
    "project/project.py": "project",
    "project/rules.py": "rules patterns",
    "project/search.py": "replacement",
    "quality/form.py": "start end longer shorter",
    "text/limits.py": "segment",
    "wordcount/report.py": "Band Segments Words Characters Total repetitions no-match",
}

KINDS = {
    "language": r"display_name\(.*",
    "list": r"' (or|and) '\.join\(.*|options|wanted",
    "place": r"(self\.|rule\.|rules\[0\]\.)?(_?name|place|label)",
    "phrase": r"(self\.|unit\.)?(cause|reason|refusal|description\.label)|kind|error(\.strerror)?|kind_of\(data\)"
    r"|cause_of\(error\)|READ_ONLY|_ON_NETWORK|file_format\.name|side|role|whose|excess|verdict|what|which|problem"
    r"|verb|fault\[1\]|(findings\.)?separator|survey\.listing\(\)",
}
"""What a value is, by the expression that gives it. Any other is the user's, or a name, and is never translated."""

LOCAL_KINDS = {
    "composing/cautions.py": {"phrase": r"_listed\((new|old)\)"},
    "exchange/terms.py": {"phrase": "place"},
    "formats/office/package.py": {"phrase": "wanted|other"},
    "formats/office/xlsx_strings.py": {"phrase": "place"},
    "formats/office/xlsx_tables.py": {"": "name"},
    "formats/tables/__init__.py": {"phrase": "form|noun|word"},
    "formats/tables/columns.py": {"": "name", "phrase": "listed"},
    "formats/tables/delimited.py": {"phrase": "best|second"},
    "formats/tmx/languages.py": {"list": "missing"},
    "formats/xliff/document.py": {"phrase": r"_listed\(keys\)"},
    "hub.py": {"phrase": "lacking"},
    "memory/database.py": {"phrase": "name"},
    "mt/__init__.py": {"phrase": "said"},
    "mt/web.py": {"phrase": r"self\._name"},
    "project/pattern_draft.py": {"list": r".*join\(fixed\)"},
    "project/pretranslation.py": {"phrase": r".*found\.warnings\)"},
    "project/rules.py": {"phrase": "where"},
    "project/rules_trial.py": {"phrase": "value", "list": r"phrases|.*lacking.*"},
    "project/open_reference.py": {"phrase": "places"},
    "quality/form.py": {"phrase": "has|lacks|edge|fault|how|counts|wanted|found"},
    "text/limits.py": {"phrase": "name|found"},
    "text/srx/splitter.py": {"": "side"},
    "transfer/rule_file.py": {"phrase": "name"},
}
"""Where a module means something else by a name. These come first."""

_COUNTED = (
    "Units that an exact look-up would miss",
    "Word lists with gaps",
    "Units with a damaged analysis or alignment",
    "Noun phrases that lie outside their unit",
    "Damaged skeletons",
    "Damaged blocks of the index",
)
_OF_THE_SYSTEM = (
    "no such file or directory",
    "permission denied",
    "no space left on device",
    "read-only file system",
    "file name too long",
    "not a directory",
)
GLUED: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(_COUNTED, ("*: {number}.",)),
    **dict.fromkeys(("Numbers missing from the translation", "Numbers that the source lacks"), ("*: {}",)),
    **dict.fromkeys(("missing", "unbalanced", "not in the source, or doubled"), ("*: {}",)),
    **dict.fromkeys(("Two spaces in a row", "A space before punctuation", "No space after punctuation"), ("*", "*.")),
    **dict.fromkeys(("refuses the key", "wants a key"), ("{phrase} * (HTTP {}).",)),
    "Tracked changes are read as accepted, and an edit accepts them in the file": ("*: {phrase}.",),
    "Text inside a code (<sub>) is not offered for translation": ("*: {phrase}.",),
    "did not answer in time.": ("{phrase} *",),
    "cannot be reached (%1).": ("{phrase} cannot be reached ({}).",),
    "gets too many requests %1": ("{phrase} gets too many requests {}",),
    "has a fault %1": ("{phrase} has a fault {}",),
    "%1 at %2": ("{phrase} at http{}",),
    "The %1 holds a character that no key has. Enter it again.": (
        "The {} key holds a character that no key has. Enter it again.",
    ),
    "%1 cannot be %2: %3.": ("{} cannot be read: {phrase}.", "{} cannot be written: {phrase}.", *_OF_THE_SYSTEM),
    "%1 goes from %2, but %3 translates %4.": (
        "{} goes from {language} into {language}, but {phrase} translates {language} into {language}.",
    ),
    "{} translates {}, but the project translates {}.": (
        "{} translates {language} into {language}, but the project translates {language} into {language}.",
    ),
    "so choose %1.": ("{place}: the header names {phrase}, so choose {list}.",),
    "The SRX file": ("*", "*, line {number}"),
    "Built-in rule": ("*", "Rule, line {}", "Pattern, line {}"),
    "repetitions": ("Repetitions",),
    "no-match": ("No match",),
    "%1 and": ("{} and {}", "{} or {}", "“{}”"),
    "and no": ("{phrase} and no {phrase}",),
    "The %1 of %2": (),
}
"""The whole texts that the engine makes of a piece, by joining or formatting it. A * stands for the piece."""
