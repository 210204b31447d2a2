from xliff_files import mqxliff, sdlppx, sdlxliff, segment, trados_unit, trans_unit, unit, xliff1, xliff2, zipped

REST = ["Open the lid.", "Close it."]
ENCLOSING = 'A <g id="1">b <g id="2">c</g></g> <g id="3">d</g> <x id="4"/> e'
HALVES = (
    'A <bpt id="1" rid="1">&lt;b></bpt>b <bpt id="2" ctype="italic">{}</bpt>c<ept id="2">{}</ept>'
    '<ept id="3" rid="1">&lt;/b></ept> <bpt id="4">&lt;u></bpt>d<ept id="4">&lt;/u></ept> <ph id="5">&lt;br/></ph> e'
)
SECOND = 'A <pc id="1">b <sc id="2"/>c<ec startRef="2"/></pc> <mrk id="3" type="term">d</mrk> <ph id="4"/> e'


def files(enclosing, halves, second):
    def units(first, make):
        return "".join(make(number, text) for number, text in enumerate([first, *REST], 1))

    trados, memoq = sdlxliff(units(enclosing, trados_unit)), mqxliff(units(halves, trans_unit))
    return {
        "enclosing.xlf": xliff1(units(enclosing, trans_unit)),
        "halves.xlf": xliff1(units(halves, trans_unit)),
        "second.xliff": xliff2(unit("u", units(second, lambda _, text: segment(text)))),
        "a.sdlxliff": trados,
        "a.mqxliff": memoq,
        "a.mqxlz": zipped({"document.mqxliff": memoq, "skeleton.xml": "<skeleton/>"}),
        "a.sdlppx": sdlppx({"hu-HU/a.sdlxliff": trados}),
    }


SAMPLES = files("Café", "Café", "Café")
TAGGED = files(ENCLOSING, HALVES, SECOND)
