"""Builds small PPTX, XLSX and ODT files, and looks into them."""

import zipfile
from io import BytesIO
from posixpath import split

from lxml import etree

_OFFICE = "http://schemas.openxmlformats.org"
_ODF = "urn:oasis:names:tc:opendocument:xmlns"
OFFICE_NAMESPACES = (
    f'xmlns:a="{_OFFICE}/drawingml/2006/main" xmlns:p="{_OFFICE}/presentationml/2006/main" '
    f'xmlns:r="{_OFFICE}/officeDocument/2006/relationships" xmlns:c="{_OFFICE}/drawingml/2006/chart" '
    f'xmlns:mc="{_OFFICE}/markup-compatibility/2006" xmlns:dgm="{_OFFICE}/drawingml/2006/diagram" '
    f'xmlns:dsp="http://schemas.microsoft.com/office/drawing/2008/diagram" xmlns="{_OFFICE}/spreadsheetml/2006/main"'
)
ODF_NAMESPACES = (
    " ".join(f'xmlns:{name}="{_ODF}:{name}:1.0"' for name in ("office", "text", "style", "table", "manifest"))
    + f' xmlns:draw="{_ODF}:drawing:1.0" xmlns:fo="{_ODF}:xsl-fo-compatible:1.0" xmlns:svg="{_ODF}:svg-compatible:1.0"'
    + ' xmlns:xlink="http://www.w3.org/1999/xlink"'
)


def zipped(entries):
    out = BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in entries.items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return out.getvalue()


def entry(data, name):
    with zipfile.ZipFile(BytesIO(data)) as archive:
        return archive.read(name)


def found(data, name, path):
    """Evaluates an XPath in an entry, whose names have lost their namespaces."""
    root = etree.fromstring(entry(data, name))
    for element in root.iter("{*}*"):
        element.tag = etree.QName(element).localname
        attributes = {etree.QName(key).localname: value for key, value in element.items()}
        element.attrib.clear()
        element.attrib.update(attributes)
    return root.xpath(path)


def xml(root, content="", attributes="", namespaces=OFFICE_NAMESPACES):
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<{root} {namespaces} {attributes}>{content}</{root}>'


def package(parts, links):
    """Each link is a source part, a kind and a target part, whose name is the link's id too."""
    listings = {}
    for source, kind, target in links:
        address = f"{_OFFICE}/officeDocument/2006/relationships/{kind}"
        link = f'<Relationship Id="{target}" Type="{address}" Target="/{target}"/>'
        listings.setdefault("{}/_rels/{}.rels".format(*split(source)).lstrip("/"), []).append(link)
    space = f'xmlns="{_OFFICE}/package/2006/relationships"'
    return zipped(parts | {name: xml("Relationships", "".join(each), "", space) for name, each in listings.items()})


def run(text, attributes="", children=""):
    return f'<a:r><a:rPr lang="en-US" {attributes}>{children}</a:rPr><a:t>{text}</a:t></a:r>'


def paragraph(text):
    return f"<a:p>{text if text.startswith('<') else run(text)}</a:p>"


def shape(text, attributes="", placeholder=None):
    role = "" if placeholder is None else f'<p:ph type="{placeholder}"/>'
    properties = f'<p:nvSpPr><p:cNvPr id="2" name="Box" {attributes}/><p:nvPr>{role}</p:nvPr></p:nvSpPr>'
    return f"<p:sp>{properties}<p:txBody><a:bodyPr/>{paragraph(text)}</p:txBody></p:sp>"


def page(shapes, attributes="", root="p:sld"):
    return xml(root, f"<p:cSld><p:spTree>{shapes}</p:spTree></p:cSld>", attributes)


def pptx(*slides, parts=None, links=()):
    """Each slide is its shapes, or a whole page. They are named s1.xml and on, and stored last first."""
    pages = {f"s{n}.xml": each if each.startswith("<?") else page(each) for n, each in enumerate(slides, 1)}
    listed = "".join(f'<p:sldId r:id="{name}"/>' for name in pages)
    defaults = '<p:defaultTextStyle><a:defPPr><a:defRPr lang="en-US"/></a:defPPr></p:defaultTextStyle>'
    main = "ppt/presentation.xml"
    return package(
        {main: xml("p:presentation", f"<p:sldIdLst>{listed}</p:sldIdLst>{defaults}")}
        | dict(reversed(pages.items()))
        | (parts or {}),
        [("", "officeDocument", main), *((main, "slide", name) for name in reversed(pages)), *links],
    )


def row(*cells, attributes=""):
    """A number is the index of a shared string, and other text than markup is an inline string."""
    written = (
        f'<c t="s"><v>{cell}</v></c>'
        if isinstance(cell, int)
        else cell
        if cell.startswith("<c")
        else f'<c t="inlineStr"><is><t>{cell}</t></is></c>'
        for cell in cells
    )
    return f"<row {attributes}>{''.join(written)}</row>"


def xlsx(rows, strings=(), *, before="", after="", hidden_sheet=None, book="", parts=None, links=()):
    sheets = {"s1.xml": xml("worksheet", f"{before}<sheetData>{rows}</sheetData>{after}")}
    listed = '<sheet name="One" sheetId="1" r:id="s1.xml"/>'
    if hidden_sheet:
        sheets["s2.xml"] = xml("worksheet", f"<sheetData>{hidden_sheet}</sheetData>")
        listed += '<sheet name="Two" sheetId="2" state="hidden" r:id="s2.xml"/>'
    items = "".join(f"<si>{each if each.startswith('<') else f'<t>{each}</t>'}</si>" for each in strings)
    styles = (
        '<fonts><font><sz val="11"/><name val="Arial"/></font></fonts><cellXfs count="1"><xf fontId="0"/></cellXfs>'
    )
    main = "xl/workbook.xml"
    own = {
        main: xml("workbook", f"<sheets>{listed}</sheets>{book}"),
        "strings.xml": xml("sst", items, f'uniqueCount="{len(strings)}"'),
        "styles.xml": xml("styleSheet", styles),
        "core.xml": xml("coreProperties"),
    }
    own_links = [
        (main, "sharedStrings", "strings.xml"),
        (main, "styles", "styles.xml"),
        ("", "core-properties", "core.xml"),
    ]
    own_links += [("", "officeDocument", main), *((main, "worksheet", name) for name in sheets)]
    return package(own | sheets | (parts or {}), [*own_links, *links])


def style(name, properties, family="text", attributes=""):
    return (
        f'<style:style style:name="{name}" style:family="{family}" {attributes}>'
        f"<style:text-properties {properties}/></style:style>"
    )


def span(name, text):
    return f'<text:span text:style-name="{name}">{text}</text:span>'


def odf(root, content):
    return xml(root, content, "", ODF_NAMESPACES)


def odt(body, automatic="", *, common="", master="", entries=None):
    automatic += style("B", 'fo:font-weight="bold"') + style("I", 'fo:font-style="italic"')
    automatic += style("Y", 'fo:background-color="#ffff00"') + style("H", 'text:display="none"')
    content = f"<office:automatic-styles>{automatic}</office:automatic-styles><office:body><office:text>{body}"
    styles = f"<office:styles>{common}</office:styles><office:master-styles><style:master-page>{master}"
    own = {
        "mimetype": "application/vnd.oasis.opendocument.text",
        "content.xml": odf("office:document-content", f"{content}</office:text></office:body>"),
        "styles.xml": odf("office:document-styles", f"{styles}</style:master-page></office:master-styles>"),
        "meta.xml": odf("office:document-meta", "<office:meta/>"),
    }
    return zipped(own | (entries or {}))
