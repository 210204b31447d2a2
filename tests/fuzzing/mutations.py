"""Changes that keep XML well-formed. Few changes of bytes do, so they seldom get past the XML parser."""

import copy
import random

from lxml import etree

_ODD = ["", " ", "0", "-1", "1", "2", "1.5", "²", "9" * 20, "9" * 5000, "x", "A0", "../a", "/", "true", "\n", "{", "%"]
_PARSER = etree.XMLParser(resolve_entities=False)


def mutated_xml(data: bytes, chance: random.Random) -> bytes | None:
    """None if the data is not XML."""
    try:
        root = etree.fromstring(data, _PARSER)
    except etree.XMLSyntaxError:
        return None
    elements = list(root.iter(etree.Element))
    one, other = chance.choice(elements), chance.choice(elements)
    parent, name = one.getparent(), chance.choice(one.keys() or other.keys() or ["id"])
    match chance.randrange(8):
        case 0 if parent is not None:
            parent.remove(one)
        case 1:
            one.insert(chance.randint(0, len(one)), copy.deepcopy(other))
        case 2 if parent is not None:
            one.addnext(copy.deepcopy(one))
        case 3:
            one.attrib.pop(name, "")
        case 4:
            one.text = chance.choice(_ODD)
        case 5:
            one.tag = other.tag
        case 6:
            one.insert(0, chance.choice([etree.Comment("c"), etree.ProcessingInstruction("p")]))
        case _:
            one.set(name, chance.choice([*_ODD, *other.values()]))
    return etree.tostring(root, encoding="utf-8")
