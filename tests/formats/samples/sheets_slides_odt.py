from sheets_and_slides import odt, pptx, row, run, shape, span, xlsx

_FIELD = '<a:fld id="{1}" type="slidenum"><a:t>1</a:t></a:fld>'
_SLIDE = (
    run("Press ") + run("this", 'b="1"') + run(" on page ") + _FIELD + run(" and ") + run("that", 'i="1"') + run(" key")
)
_CELL = (
    "<r><t>Press </t></r><r><rPr><b/></rPr><t>this</t></r><r><t> key\nand </t></r>"
    "<r><rPr><i/></rPr><t>that</t></r><r><t> one</t></r>"
)
_PARAGRAPH = (
    f"Press {span('B', 'this ' + span('I', 'big') + ' key')} on page <text:page-number>1</text:page-number> and "
    '<text:a xlink:href="https://example.org/">that</text:a> one'
)

SAMPLES = {
    "a.pptx": pptx(shape("Café"), shape("Open the lid. Close it.")),
    "a.xlsx": xlsx(row(1) + row(0), ["Open the lid. Close it.", "Café"]),
    "inline.xlsx": xlsx(row("Café", "Open the lid. Close it.")),
    "a.odt": odt("<text:h>Café</text:h><text:p>Open the lid. Close it.</text:p>"),
}
TAGGED = {
    "tagged.pptx": pptx(shape(_SLIDE)),
    "tagged.xlsx": xlsx(row(0), [_CELL]),
    "tagged.odt": odt(f"<text:p>{_PARAGRAPH}</text:p>"),
}
