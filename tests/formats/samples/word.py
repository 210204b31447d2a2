from word_files import field, paragraph, run, word_file

BODY = (paragraph("Caf", "é"), paragraph("Open the lid. Cl", run("ose it.", "<w:noProof/>")))
TAGS = paragraph(
    "Press ",
    run("the ", "<w:b/>"),
    run("red", "<w:b/><w:i/>"),
    run(" key", "<w:b/>"),
    " as ",
    f'<w:hyperlink w:anchor="keys">{run("the list")}</w:hyperlink>',
    " on page ",
    field("PAGEREF keys", run("3")),
    " or ",
    field("REF guide", run("the guide")),
    " says.",
)

SAMPLES = {
    "word.docx": word_file(*BODY),
    "strict.docx": word_file(*BODY, strict=True),
    "macros.docm": word_file(*BODY, content_type="application/vnd.ms-word.document.macroEnabled.main+xml"),
    "template.dotx": word_file(
        *BODY, content_type="application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
    ),
}
TAGGED = {"tagged.docx": word_file(TAGS), "tagged-strict.docx": word_file(TAGS, strict=True)}
