"""Builds small Word files from pieces of markup, and looks into them."""

import zipfile
from io import BytesIO

from lxml import etree

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NAMESPACES = {
    "w": W,
    "r": RELATIONSHIPS,
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "c": "http://schemas.openxmlformats.org/drawingml/2006/chart",
    "dgm": "http://schemas.openxmlformats.org/drawingml/2006/diagram",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    "v": "urn:schemas-microsoft-com:vml",
}
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'
DOCUMENT = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
_STRICT = {
    W: "http://purl.oclc.org/ooxml/wordprocessingml/main",
    RELATIONSHIPS: "http://purl.oclc.org/ooxml/officeDocument/relationships",
}


def run(text, properties=""):
    return raw_run(f'<w:t xml:space="preserve">{text}</w:t>', properties)


def raw_run(content, properties=""):
    return f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}{content}</w:r>"


def paragraph(*content, properties=""):
    """A piece that is not markup is the text of a plain run."""
    pieces = "".join(each if each.startswith("<") else run(each) for each in content)
    return f"<w:p>{properties and f'<w:pPr>{properties}</w:pPr>'}{pieces}</w:p>"


def table(*rows, properties=""):
    """Each row is the markup of a `w:tr`."""
    content = "".join(f"<w:tr>{row}</w:tr>" for row in rows)
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid><w:gridCol/></w:tblGrid>{content}</w:tbl>"


def cell(*content):
    return f"<w:tc>{paragraph(*content)}</w:tc>"


def field_step(step):
    return raw_run(f'<w:fldChar w:fldCharType="{step}"/>')


def field_start(instruction):
    return field_step("begin") + raw_run(f"<w:instrText>{instruction}</w:instrText>") + field_step("separate")


def field(instruction, result):
    return field_start(instruction) + result + field_step("end")


def part(root, content):
    declared = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in NAMESPACES.items())
    return f"{DECLARATION}<{root} {declared}>{content}</{root}>"


def relationships(targets):
    """From each target's kind, which is its id too."""
    entries = "".join(
        f'<Relationship Id="{kind}" Type="{RELATIONSHIPS}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'{DECLARATION}<Relationships xmlns="{namespace}">{entries}</Relationships>'


def word_file(*body, entries=None, content_type=DOCUMENT, strict=False, **related):
    """`related` has the XML of further parts by their kind, such as `styles`. Each becomes word/KIND.xml."""
    files = {
        "[Content_Types].xml": f'{DECLARATION}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/word/document.xml" ContentType="{content_type}"/></Types>',
        "_rels/.rels": relationships({"officeDocument": "word/document.xml"}),
        "word/document.xml": part("w:document", f"<w:body>{''.join(body)}</w:body>"),
        "word/_rels/document.xml.rels": relationships({kind: f"{kind}.xml" for kind in related}),
        **{f"word/{kind}.xml": xml for kind, xml in related.items()},
        **(entries or {}),
    }
    out = BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            for transitional, other in _STRICT.items() if strict else ():
                content = content.replace(transitional, other)
            if content is not None:
                archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def entry(data, name="word/document.xml"):
    return zipfile.ZipFile(BytesIO(data)).read(name)


def found(data, path, name="word/document.xml"):
    """What an XPath finds in a part, with elements given by their local names."""
    results = etree.fromstring(entry(data, name)).xpath(path, namespaces=NAMESPACES)
    return [each if isinstance(each, str) else etree.QName(each).localname for each in results]
