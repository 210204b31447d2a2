import pytest

from metamorpho_tm import Segment, Term
from metamorpho_tm.languages import language_for
from metamorpho_tm.project.open_reference import termbase_of
from metamorpho_tm.terminology.recognition import term_hits


@pytest.mark.parametrize(
    ("code", "term", "text", "found"),
    [
        ("en", "approx.", "It weighs approx. 5 kg (approx.), or Approx.5", ["approx.", "approx.", "Approx."]),
        ("en", "torque", 'Set it (torque), "torques"/torque.Next', ["torque", "torques", "torque"]),
        ("en", "torque", "Open torque.txt and torque_max.", []),
        ("en", "(torque)", "The limit (torque) is no torque.", ["(torque)"]),
        ("en", "max. speed", "Both max. speeds", ["max. speeds"]),
        ("en", "print head", "Print <1>Heads</1>, print-heads; print, head", ["Print Heads", "print-heads"]),
        ("en", "Wi-Fi", "Turn Wi\u2011Fi on.", ["Wi\u2011Fi"]),
        ("en", "C++", "In C++, not C.", ["C++"]),
        ("hu", "első fedél", "Nyissa ki az első fedelet.", ["első fedelet"]),
        ("hu", "ló", "lovakkal", ["lovakkal"]),
        ("hu", "USB", "Az USB-t és az USB-kábelt", ["USB-t", "USB"]),
        ("de", "Drehmoment", "Zwei Drehmomente", ["Drehmomente"]),
    ],
)
def test_a_term_is_found_in_any_form(code, term, text, found):
    language, segment = language_for(code), Segment.parse(text)
    termbase = termbase_of([Term(term, "x"), Term(term, "y", general=True)], language, language_for("fr"))
    hits = term_hits(termbase, language, segment)
    assert [segment.text[hit.start : hit.end] for hit in hits] == found
    assert all(hit.terms == (Term(term, "x"),) for hit in hits)
