"""Small XLIFF files of each version and dialect, and their packages."""

import zipfile
from io import BytesIO

from lxml import etree

from documents import read, written

SDL = "http://sdl.com/FileTypes/SdlXliff/1.0"
_HEAD = '<?xml version="1.0" encoding="utf-8"?>\n'
_VERSION_1 = 'xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2"'


def section(body, languages='source-language="en" target-language="hu"', header="", datatype="plaintext"):
    return f'<file original="a" datatype="{datatype}" {languages}>{header}<body>{body}</body></file>'


def xliff1(body, **options):
    return f"{_HEAD}<xliff {_VERSION_1}>{section(body, **options)}</xliff>".encode()


def trans_unit(key, source, rest="", attributes=""):
    return f'<trans-unit id="{key}" {attributes}><source>{source}</source>{rest}</trans-unit>'


def mrk(key, content=""):
    return f'<mrk mtype="seg" mid="{key}">{content}</mrk>'


def segmented(key, seg_source, rest=""):
    return trans_unit(key, "Text", f"<seg-source>{seg_source}</seg-source>{rest}")


def xliff2(units, languages='srcLang="en" trgLang="hu"', version="2.0"):
    namespace = f"urn:oasis:names:tc:xliff:document:{'2.2' if version == '2.2' else '2.0'}"
    file = f'<file id="f">{units}</file>'
    return f'{_HEAD}<xliff xmlns="{namespace}" version="{version}" {languages}>{file}</xliff>'.encode()


def unit(key, parts, attributes=""):
    return f'<unit id="{key}" {attributes}>{parts}</unit>'


def segment(source, rest="", attributes=""):
    return f"<segment {attributes}><source>{source}</source>{rest}</segment>"


def sdlxliff(body, info="", tags="", target="hu-HU"):
    header = f'<header><tag-defs xmlns="{SDL}">{tags}</tag-defs></header>'
    file = section(body, f'source-language="en-US" target-language="{target}"', header, "x-sdlfilterframework2")
    info = info and f'<doc-info xmlns="{SDL}">{info}</doc-info>'
    return f'\ufeff{_HEAD}<xliff xmlns:sdl="{SDL}" {_VERSION_1} sdl:version="1.0">{info}{file}</xliff>'.encode()


def trados_unit(number, source, target="", attributes=""):
    definitions = f'<sdl:seg-defs><sdl:seg id="{number}" {attributes}/></sdl:seg-defs>'
    return segmented(f"u{number}", mrk(number, source), f"<target>{mrk(number, target)}</target>{definitions}")


def mqxliff(*bodies):
    files = "".join(section(body, header="<header><mq:docinformation/></header>") for body in bodies)
    return f'{_HEAD}<xliff {_VERSION_1} xmlns:mq="MQXliff">{files}</xliff>'.encode()


def zipped(entries):
    out = BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in entries.items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return out.getvalue()


def unzipped(data):
    with zipfile.ZipFile(BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def sdlppx(files, references=()):
    """`files` has the content for each path, whose first folder is the language."""
    listed = "".join(
        f'<ProjectFile Role="{"Reference" if path in references else "Translatable"}"><LanguageFiles>'
        f'<LanguageFile LanguageCode="{path.split("/")[0]}"><FileVersions><FileVersion PhysicalPath="{windows}"/>'
        "</FileVersions></LanguageFile></LanguageFiles></ProjectFile>"
        for path, windows in ((path, path.replace("/", "\\")) for path in files)
    )
    project = (
        '<PackageProject PackageType="ProjectPackage"><SourceLanguageCode>en-US</SourceLanguageCode>'
        f"<ProjectFiles>{listed}</ProjectFiles></PackageProject>"
    )
    return zipped({"Job.sdlproj": project, **files})


def opened(data, **options):
    return read("a.xlf", data, **options)


def edited(data, *targets):
    return written(opened(data), targets)


def targets(data):
    return [each.target and str(each.target) for each in opened(data).segments]


def found(data, path):
    """XPath on local names, for elements and attributes alike."""
    root = etree.fromstring(data)
    for element in root.iter("{*}*"):
        element.tag = etree.QName(element).localname
        for name, value in element.items():
            element.set(etree.QName(name).localname, value)
    return root.xpath(path)
