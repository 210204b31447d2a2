"""Small moves on a tree with mixed content. XLIFF comes in several namespaces or none, so names are local."""

from collections.abc import Iterator, Mapping

from lxml import etree

from metamorpho_tm.formats.xml_text import Element

XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
SPACES = " \t\r\n"


def named_like(element: Element, name: str) -> str:
    """The name in the namespace of `element`."""
    namespace, brace, _ = str(element.tag).rpartition("}")
    return namespace + brace + name


def children(parent: Element, *names: str) -> Iterator[Element]:
    return parent.iterchildren(*(named_like(parent, name) for name in names))


def child(parent: Element, name: str) -> Element | None:
    return next(children(parent, name), None)


def descendants(parent: Element | None, *names: str) -> list[Element]:
    return [] if parent is None else list(parent.iterdescendants(*(named_like(parent, name) for name in names)))


def inherited(element: Element, attribute: str) -> str | None:
    values = (each.get(attribute) for each in (element, *element.iterancestors()))
    return next((value.strip() for value in values if value is not None), None)


def add_after(earlier: Element, tag: str, attributes: Mapping[str, str] | None = None) -> Element:
    """A new sibling, indented as `earlier` is."""
    parent, previous = earlier.getparent(), earlier.getprevious()
    assert parent is not None
    indent = (parent.text if previous is None else previous.tail) or ""
    added = etree.SubElement(parent, tag, attributes)
    earlier.addnext(added)
    added.tail, earlier.tail = earlier.tail, None if indent.strip() else indent or None
    return added


def add_text(parent: Element, text: str | None) -> None:
    if not text:
        return
    last = next(parent.iterchildren(reversed=True), None)
    if last is None:
        parent.text = (parent.text or "") + text
    else:
        last.tail = (last.tail or "") + text


def empty(element: Element) -> None:
    element.text = None
    del element[:]


def move_content(origin: Element, destination: Element) -> None:
    add_text(destination, origin.text)
    origin.text = None
    destination.extend(list(origin))


def wrap_content(element: Element, tag: str, attributes: Mapping[str, str]) -> Element:
    content = list(element)
    wrapper = etree.SubElement(element, tag, attributes)
    wrapper.text, element.text = element.text, None
    wrapper.extend(content)
    return wrapper


def unwrap(element: Element) -> None:
    """Leaves the element's content in its place."""
    if (parent := element.getparent()) is not None:
        element.tag = "unwrapped"
        etree.strip_tags(parent, "unwrapped")


def drop(element: Element, *attributes: str) -> None:
    for attribute in attributes:
        if attribute in element.attrib:
            del element.attrib[attribute]
