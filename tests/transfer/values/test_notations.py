import pytest

from metamorpho_tm.transfer.values import Notations


def transfer(languages, source, target, text, **options):
    """The new target and what is unsure in it, or None."""
    notations, edits = Notations(*languages.split()), []
    for value, pair in zip(notations.find(text), notations.pair(source, target), strict=True):
        if value.text != pair.value.text:
            written = [notations.write(value, pair, place, **options) for place in range(len(pair.places))]
            if not written or None in written:
                return None
            edits += zip(pair.places, written, strict=True)
    for (start, end), new in sorted(edits, reverse=True):
        target = target[:start] + new.text + target[end:]
    return target, " ".join(new.unsure for _, new in edits if new.unsure)


def rows(table):
    return [[cell.strip() for cell in line.split("|")] for line in table.strip().splitlines()]


# Languages, stored source, stored target, new source, new target. Model-written.
SURE = """
pl en | na 15.01.2007. | on 15/01/2007. | na 18.02.2008. | on 18/02/2008.
pl en | 02.03.2007, godzinę 13:00. | 2nd March 2007, at 1 PM. | 12.05.2008, godzinę 15:15. | 12th May 2008, at 3:15 PM.
pl en | 15 stycznia 2027 r. | Jan. 15, 2027 | 3 maja 2028 r. | May 3, 2028
pl en | 15.01.2027 | the 15th of January, 2027 | 22.09.2028 | the 22nd of September, 2028
pl en | 15.01.2027 | 15-JAN-27 | 03.10.2028 | 3-OCT-28
pl en | 15.01.2027 | 01/15/27 | 03.10.1950 | 10/03/1950
en hu | on 15 January 2027. | 2027. január 15-én jár le. | on 3 March 2028. | 2028. március 3-án jár le.
en hu | January 15, 2027 | 2027. január 15-én | May 1, 2028 | 2028. május 1-jén
en hu | January 1 | január 1-jétől | May 2 | május 2-ától
en hu | January 15 | január 15-től | May 2 | május 2-tól
en hu | January 15 | január 15-i ülés | May 1 | május 1-jei ülés
en hu | January 15 | január 15-ével | May 20 | május 20-ával
en hu | in January 2027 | 2027 januárjában | in September 2028 | 2028 szeptemberében
en hu | 15 January 2027 | 2027. I. 15. | 3 April 2028 | 2028. IV. 3.
en hu | Friday, 15 January | január 15-én, pénteken | Wednesday, 3 March | március 3-án, szerdán
en hu | Friday, 15 January | január 15-én, pénteken | Sunday, 7 March | március 7-én, vasárnap
en hu | 1/15/2027 | 2027.01.15. | 3/4/2028 | 2028.03.04.
en hu | 15/1/2027 | 2027. 01. 15-ig | 3/4/2028 | 2028. 04. 03-ig
en hu | 15/1/2027 | 2027-01-15 | 4/23/2028 | 2028-04-23
en hu | 15 January 2027 | 2027. január 15-én | 3 March | március 3-án
en-GB hu | 5/5/2027 | 2027. május 5. | 3/4/2028 | 2028. április 3.
en-US hu | 5/5/2027 | 2027. május 5. | 3/4/2028 | 2028. március 4.
en de | 3/4/2027 | 3. April 2027 | 5/6/2028 | 5. Juni 2028
en de | 3/4/2027 | 3/4/2027 | 5/6/2028 | 5/6/2028
en de | Monday, March 1, 2027 | Montag, den 1. März 2027 | Friday, May 5, 2028 | Freitag, den 5. Mai 2028
en de | January 15 | am 15.01. um | March 3 | am 03.03. um
de en | am 15.01. um | January 15 | am 04.03. um | March 4
en fr | 15 January 2027 | le 15 janvier 2027 | 1 August 2028 | le 1er août 2028
en fr | 1 January 2027 | le 1er janvier 2027 | 2 August 2028 | le 2 août 2028
en es | 15 January 2027 | 15 de enero del 2027 | 3 March 2028 | 3 de marzo del 2028
en pl | January 2027 | styczeń 2027 | March 2028 | marzec 2028
en pl | January 2027 | od stycznia 2027 | March 2028 | od marca 2028
en ru | 15 January 2027 | 15 января 2027 г. | 3 May 2028 | 3 мая 2028 г.
en ja | 15 January 2027 | 期限は2027年1月15日です | 3 November 2028 | 期限は2028年11月3日です
hu en | 2027. január 15-én | on 15 January 2027 | 2028. március 3-án | on 3 March 2028
en de | 2027-01-15T10:30 | 2027-01-15T10:30 | 2028-03-04T10:30 | 2028-03-04T10:30
en hu | from 1 May to 9 June | június 9-ig, május 1-jétől | from 3 July to 6 August | augusztus 6-ig, július 3-ától
en hu | at 1 PM | 13:00-kor | at 12:05 AM | 0:05-kor
en hu | at 1 PM | 13 órakor | at 3:15 p.m. | 15:15 órakor
en hu | at 1 PM | délután 1 órakor | at 8 PM | este 8 órakor
en hu | from 1:30 PM | 13.30-tól | from 9:15 AM | 9.15-től
de en | um 15 Uhr | at 3 p.m. today | um 9:30 Uhr | at 9:30 a.m. today
de en | um 15:00 Uhr | at 3pm | um 0:00 Uhr | at 12am
en fr | at 1 PM | à 13 h | at 3:15 PM | à 15 h 15
en fr | at 1:30 PM | à 13h30 | at 9:05 AM | à 9h05
en ja | at 1 PM | 午後1時に | at 9:15 AM | 午前9時15分に
en hu | is $200.50. | 200,50 USD. | is $35.75. | 35,75 USD.
en hu | is $200.50. | 200,50 USD. | is €1,035.75. | 1\xa0035,75 EUR.
en hu | $5 | 5 dollárért | €7 | 7 euróért
en hu | $5 | 5 dollárral | HUF 700 | 700 forinttal
en hu | $5 | 5 USD-ban | $7 | 7 USD-ban
en hu | $5 million | 5 millió dollár | $7.5 million | 7,5 millió dollár
de en | 5,00 € | €5.00 | -1.234,50 € | -€1,234.50
de en | 5 Euro | 5 euros | 1 Euro | 1 euro
en hu | by 5% | 5%-kal | by 12.5% | 12,5%-kal
en hu | by 5% | 5 százalékkal | by 6% | 6 százalékkal
en hu | to 5 cm | 5 cm-re | to 2 kg | 2 kg-ra
en hu | by 5 km | 5 kilométerrel | by 3 miles | 3 mérfölddel
en hu | a 5 cm gap | 5 cm-es rés | a 2 kg gap | 2 kg-os rés
en de | 5-10 cm | zwischen 5 und 10 cm | 2.5-7 cm | zwischen 2,5 und 7 cm
en ru | 5 km | 5 км | 7 kg | 7 кг
en tr | 5% | %5 | 12.5% | %12,5
en hu | to 5. | 5-re. | to 6. | 6-ra.
en hu | by 5 | 5-tel | by 1,000 | 1\xa0000-rel
en hu | line 5 | 5-ös vonal | line 3 | 3-as vonal
en hu | line 5 | 5-öst | line 2 | 2-est
en hu | 5 times | 5-ször | 2 times | 2-szer
en hu | 5 times | 5-szörösére | 3 times | 3-szorosára
en hu | in 2027 | 2027-ben | in 2030 | 2030-ban
en hu | on the 5th | 5-én | on the 1st | 1-jén
en hu | in the 5th | 5.-ben | in the 2nd | 2.-ban
en hu | to 6 | 6-re | to 8 | 8-ra
en hu | page 2 | 2. oldalra | page 5 | 5. oldalra
en hu | step 2 | 2. lépés | step 2.1 | 2.1. lépés
hu en | 5-re | to 5 | 6-ra | to 6
hu en | a 2. oldal | the 2nd page | a 13. oldal | the 13th page
en de | 12,345 | 12 345 | 1,234,567.50 | 1 234 567,50
en de | 12,345 | 12345 | 54,321 | 54321
en de | -5 | −5 | -0.25 | −0,25
en de | 3 of 7 | von 7 die 3 | 4 of 9 | von 9 die 4
en hi | 12,345 | 12,345 | 1,234,567 | 12,34,567
en ar | 15 | ١٥ | 27 | ٢٧
en de | version 2 | Version 2 | version 2.10 | Version 2.10
en de | Use LibreOffice 7.4 | LibreOffice 7.4 | Use LibreOffice 24.2.1 | LibreOffice 24.2.1
en de | Enter 1.5 | 1.5 eingeben | Enter 2.5 | 2.5 eingeben
en hu | to 10.0.0.1 | 10.0.0.1-re | to 192.168.100.200 | 192.168.100.200-ra
en hu | in A1 | A1-ben | in B6 | B6-ban
en hu | to help@example.com. | help@example.com címre | to a.b@example.org. | a.b@example.org címre
en hu | (www.example.com) | www.example.com-on | (https://example.net/a_(1)?b=2.5) | https://example.net/a_(1)?b=2.5-ön
en hu | +36 1 234 5678 | +36-1-234-5678 | +36 1 876 5432 | +36-1-876-5432
en de | (555) 123-4567 | (555) 123-4567 | +44 20 7946 0958 | +44 20 7946 0958
pl en | 00-950 Warszawa | 00-950 Warsaw | 31-042 Warszawa | 31-042 Warsaw
en de | London SW1A 1AA | London SW1A 1AA | London N1 9GU | London N1 9GU
en de | ZIP 90210 | PLZ 90210 | ZIP 02134 | PLZ 02134
en hu | in Sheet1 | Munkalap1-ben | in Sheet3 | Munkalap3-ban
en de | Text2 has 2 | 2 hat Wort2 | Text3 has 4 | 4 hat Wort3
en hu | 640x480 | 640×480-as | 800x200 | 800×200-as
en de | 6.5E+5 | 6,5E+5 | 7.25E+3 | 7,25E+3
en de | 10 000 | 10.000 | 25 000 | 25.000
en de | $9 | 9,00 $ | $7.5 | 7,50 $
en hu | returns 0 | 0-át ad | returns 3 | 3-at ad
en es | 1.1.1900 | 1/1/1900 | 3.4.1950 | 3/4/1950
en hu | 15–17 January 2027 | 2027. január 15–17-én | 3–6 March 2028 | 2028. március 3–6-án
en de | January 15-17, 2027 | 15.–17. Januar 2027 | March 3-5, 2028 | 3.–5. März 2028
en hu | 15 May 2027 | 2027. év május hó 15. napján | 3 June 2028 | 2028. év június hó 3. napján
en zh | 15 January 2027 | 2027 年 1 月 15 日 | 3 November 2028 | 2028 年 11 月 3 日
hu en | január 15-ig | January 15th | március 1-jéig | March 1st
en hu | 5 people | 5-en | 3 people | 3-an
en es | 1st | 1.er piso | 2nd | 2.º piso
en de | Windows 10 | Windows 10 | Windows 8.1 | Windows 8.1
en de | Set Width 5 | Breite 5 | Set Width 2.5 | Breite 2,5
de en | Version 2 | version 2 | Version 2.100 | version 2.100
de en | an 10 | to 10 | an 192.168.100.200 | to 192.168.100.200
de en | Euro 10 | Euro 10 | Euro 1.000 | Euro 1,000
en es | 4th | el 4to | 7th | el 7.º
en pl | 1 May 2027 | 1 maj 2027 | 3 January 2028 | 3 sty 2028
en tlh | 15 January 2027, 5 | 5, 15 January 2027 | 3 May 2028, 6 | 6, 3 May 2028
"""
UNSURE = """
en hu | 5/5/2027 | 2027. május 5. | 3/4/2028 | 2028. március 4. | ambiguous
en hu | 15 May 2027 | 2027. május 15. | 3/4/2028 | 2028. március 4. | ambiguous
pl en | 05.05.2027 | 05/05/2027 | 03.04.2028 | 04/03/2028 | ambiguous
en-GB de | 15/01/2027 | 15.01.2027 | 03/04/28 | 03.04.2028 | century
en pl | 2 files | 2 pliki | 5 files | 5 pliki | "pliki"
en tr | to 5 | 5'e | to 6 | 6'e | ending
en de | 5 by 5 | 5 mal 5 | 5 by 7 | 5 mal 7 | more than once
en de | 2 for two | 2 für 2 | 3 for two | 3 für 3 | more than once
en de | at 3 PM | nach dem Essen um 3 | at 9 AM | nach dem Essen um 9 | time of day
en de | 3/4/27, 4/3/27 | 03.04.27, 04.03.27 | 5/6/27, 4/3/27 | 05.06.27, 04.03.27 | right place
en de | at 9 AM | um 9 Uhr morgens | at 9 PM | um 21 Uhr morgens | time of day
en de | 1 May | Samstag, am 1. Mai | 3 May | Samstag, am 3. Mai | weekday
en hu | 4 people | 4-en | 3 people | 3-on | ending
en de | at 5 | um 17:00 | at 9 | um 21:00 | time of day
en hu | 5 miles | 8 km | 10 miles | 10 mi | not converted
en hu | $5 | 5 Ft | $7 | 7 USD | not converted
en hu | Friday, 15 May | pénteken, május 15-én | Monday, 3 May | pénteken, május 3-án | weekday
en de | 030 1234567 | +49 30 1234567 | 040 7654321 | 040 7654321 | prefix
"""
REFUSED = """
en hu | 5 cm | 5 cm-re | 7
en hu | 5 cm | 5 centis | 7 kg
en hu | 2 files | két fájl | 3 files
en hu | 15 | 2027. január 15. | 16
en hu | 5 | 1,5 | 6
en hu | 15 January 2027 | 2027. január 15-én | March 2028
en hu | 15 January 2027 | 2027. január 16-án | 3 March 2028
en hu | a@example.com | a@example.com | www.example.com
hu en | 5-re | to 5 | 6-ról
"""


@pytest.mark.parametrize(("languages", "source", "target", "text", "expected"), rows(SURE))
def test_a_new_value_follows_the_style_of_the_stored_target(languages, source, target, text, expected):
    assert transfer(languages, source, target, text) == (expected, "")


@pytest.mark.parametrize(("languages", "source", "target", "text", "expected", "doubt"), rows(UNSURE))
def test_a_doubt_is_named(languages, source, target, text, expected, doubt):
    written, unsure = transfer(languages, source, target, text)
    assert written == expected
    assert doubt in unsure


@pytest.mark.parametrize(("languages", "source", "target", "text"), rows(REFUSED))
def test_a_value_without_a_fitting_place_is_not_written(languages, source, target, text):
    assert transfer(languages, source, target, text) is None


@pytest.mark.parametrize(
    ("languages", "source", "target", "text", "expected", "is_sure"),
    [
        ("en hu", "5 miles", "8 km-re", "10 miles", "16,1 km-re", True),
        ("en de", "1 inch", "25 mm", "2.5 inches", "63,5 mm", True),
        ("en de", "5 kg", "5 kg", "10 lb", "4,54 kg", True),
        ("de en-US", "5 km", "5 km", "100 km", "62.1 mi", True),
        ("en de", "50 °F", "10 °C", "-40 °F", "-40 °C", False),
        ("en de", "3-5 mi", "3-5 mi", "3-7 mi", "3-7 mi", False),
        ("en de", "$5", "5 $", "$7", "7 $", True),
    ],
)
def test_units_are_converted_on_request(languages, source, target, text, expected, is_sure):
    written, unsure = transfer(languages, source, target, text, convert_units=True)
    assert (written, not unsure) == (expected, is_sure)


@pytest.mark.parametrize(
    ("languages", "text", "expected"),
    rows(
        """
        en hu | March 3rd, 2028 | 2028. március 3.
        en de | Friday, 3 March 2028 | Freitag, 3. März 2028
        en de | March 3-5, 2028 | 3.–5. März 2028
        en de | 2028-03-04 | 2028-03-04
        de en | 04.03.2028 | March 4, 2028
        de en-GB | 04.03.2028 | 04/03/2028
        en de | 3:15 PM | 15:15
        de en | 15:15 | 3:15 PM
        de en | 3:15 | 3:15
        en de | $1,200.50 | 1.200,50\xa0$
        en de | 12.5% | 12,5\xa0%
        en hu | 2.5 miles | 2,5 mérföld
        en de | 2028 | 2028
        en fr | 1st | 1er
        en de | 1.2.3 | 1.2.3
        """
    ),
)
def test_without_an_example_a_value_takes_the_notation_of_the_locale(languages, text, expected):
    notations = Notations(*languages.split())
    assert [notations.write(value, None) for value in notations.find(text)] == [(expected, "")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("No value here.", []),
        ("Put 5 in the box; 3 may do.", [("number", "5"), ("number", "3")]),
        ('Type "5" or 5".', [("number", "5"), ("measure", '5"')]),
        ("3.2 Settings of ODF 1.2", [("code", "3.2"), ("code", "1.2")]),
        ("Pages 5-10, at -3", [("number", "5"), ("number", "10"), ("number", "-3")]),
        ("f(1,2,30) in $A$1", [("number", "1"), ("number", "2"), ("number", "30"), ("number", "1")]),
        ("31.02.2027 is no date, nor is 1.2.10", [("code", "31.02.2027"), ("code", "1.2.10")]),
        ("See example.org/a, or call 555-123-4567.", [("url", "example.org/a"), ("phone", "555-123-4567")]),
        ("9" * 5000, [("code", "9" * 5000)]),
    ],
    ids=range(9),
)
def test_what_is_found(text, expected):
    assert [(value.kind, value.text) for value in Notations("en", "hu").find(text)] == expected
