"""A small memory that repeats its terms. The sentences are model-written."""

PAIRS = {
    "Open the dialog box.": "Nyissa meg a párbeszédablakot.",
    "Close the dialog box.": "Zárja be a párbeszédablakot.",
    "The list is in the dialog box.": "A lista a párbeszédablakban van.",
    "Delete the digital signatures.": "Törölje a digitális aláírásokat.",
    "Digital signatures are safe.": "A digitális aláírások biztonságosak.",
    "Save the file with a digital signature.": "Mentse a fájlt digitális aláírással.",
    "Enter the number of pages.": "Adja meg az oldalak számát.",
    "Check the number of pages.": "Ellenőrizze az oldalak számát.",
    "Open the file.": "Nyissa meg a fájlt.",
    "Delete the file.": "Törölje a fájlt.",
    "Close the file.": "Zárja be a fájlt.",
    "Check the printer.": "Ellenőrizze a nyomtatót.",
}
