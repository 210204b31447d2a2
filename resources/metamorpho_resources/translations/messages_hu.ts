<?xml version='1.0' encoding='utf-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="hu" sourcelanguage="en">
  <context>
    <name></name>
    <message>
      <source>%1 is no analyser. Choose %2, stanza, stanza:FOLDER, spacy:PACKAGE or spacy:FOLDER.</source>
      <translation>Nincs ilyen elemző: %1. Választható: %2, stanza, stanza:MAPPA, spacy:CSOMAG vagy spacy:MAPPA.</translation>
    </message>
    <message>
      <source>Until then, the shipped analysers are used.</source>
      <translation>Addig a beépített elemzők működnek.</translation>
    </message>
    <message>
      <source>The analyser %1 cannot be loaded: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 elemző nem tölthető be: %2.</translation>
    </message>
    <message>
      <source>The analyser %1 gives no Universal Dependencies parts of speech.</source>
      <translation>A(z) %1 elemző nem ad Universal Dependencies szerinti szófajokat.</translation>
    </message>
    <message>
      <source>Starting Stanza</source>
      <translation>A Stanza indítása</translation>
    </message>
    <message>
      <source>Stanza needs the extra `stanza`. In the checkout, run: pip install '.[stanza]'</source>
      <translation>A Stanzához a `stanza` kiegészítő szükséges. Futtassa a forráskód mappájában: pip install '.[stanza]'</translation>
    </message>
    <message>
      <source>The folder %1 holds no spaCy pipeline: it has no config.cfg.</source>
      <translation>A(z) %1 mappában nincs spaCy-modell: hiányzik a config.cfg.</translation>
    </message>
    <message>
      <source>The package %1 is no spaCy pipeline: it has no meta.json.</source>
      <translation>A(z) %1 csomag nem spaCy-modell: hiányzik a meta.json.</translation>
    </message>
    <message>
      <source>The spaCy pipeline %1 is neither an installed package nor a folder.</source>
      <translation>A(z) %1 spaCy-modell se nem telepített csomag, se nem mappa.</translation>
    </message>
    <message>
      <source>The spaCy pipeline %1 is for %2, not for %3.</source>
      <comment>%2 language, %3 language</comment>
      <translation>A(z) %1 spaCy-modell nyelve %2, nem pedig %3.</translation>
    </message>
    <message>
      <source>Choose Stanza again to download them.</source>
      <translation>A letöltésükhöz válassza ki újra a Stanzát.</translation>
    </message>
    <message>
      <source>Name Stanza's resources folder.</source>
      <translation>Adja meg a Stanza erőforrásmappáját.</translation>
    </message>
    <message>
      <source>Stanza's models for %1 are not in %2.</source>
      <comment>%1 language</comment>
      <translation>A Stanza %1 nyelvű modelljei nincsenek meg itt: %2.</translation>
    </message>
    <message>
      <source>Downloading Stanza's list of models</source>
      <translation>A Stanza modell-listájának letöltése</translation>
    </message>
    <message>
      <source>Downloading %1 (%2 of %3)</source>
      <translation>%1 letöltése (%2/%3)</translation>
    </message>
    <message>
      <source>%1 is not Stanza's list of models, or is damaged.</source>
      <comment>%1 place</comment>
      <translation>%1: ez nem a Stanza modell-listája, vagy sérült.</translation>
    </message>
    <message>
      <source>Stanza has no tagger for %1.</source>
      <comment>%1 language</comment>
      <translation>A Stanzának nincs %1 nyelvű szófaji elemzője.</translation>
    </message>
    <message>
      <source>%1 was not given (status %2). Try again later.</source>
      <translation>A(z) %1 nem érhető el (állapotkód: %2). Próbálja újra később.</translation>
    </message>
    <message>
      <source>Stanza's models cannot be downloaded: there is no connection to %1. Connect to the internet and try again, or name a folder that holds the models.</source>
      <translation>A Stanza modelljei nem tölthetők le: nincs kapcsolat ezzel: %1. Csatlakozzon az internethez, és próbálja újra, vagy adja meg a modelleket tartalmazó mappát.</translation>
    </message>
    <message>
      <source>Stanza's %1/%2 arrived damaged. Try again.</source>
      <translation>A Stanza %1/%2 fájlja sérülten érkezett meg. Próbálja újra.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kódolás</translation>
    </message>
    <message>
      <source>Aligning, pass %1</source>
      <translation>Párosítás, %1. menet</translation>
    </message>
    <message>
      <source>%1 is in %2, not in %3.</source>
      <comment>%1 place, %2 list</comment>
      <translation>A(z) %1 nyelve %2, nem pedig %3.</translation>
    </message>
    <message>
      <source>%1 is in %2, not in %3.</source>
      <comment>%1 place, %2 language, %3 language</comment>
      <translation>A(z) %1 nyelve %2, nem pedig %3.</translation>
    </message>
    <message>
      <source>Looking for missing passages</source>
      <translation>Hiányzó szakaszok keresése</translation>
    </message>
    <message>
      <source>Comparing the documents</source>
      <translation>A dokumentumok összehasonlítása</translation>
    </message>
    <message>
      <source>The numbers differ: the segment has %1, the stored source %2.</source>
      <comment>%1 phrase, %2 phrase</comment>
      <translation>A számok eltérnek. A szegmensben: %1; a tárolt forrásban: %2.</translation>
    </message>
    <message>
      <source>The numbers stand in another order than in the stored source.</source>
      <translation>A számok más sorrendben állnak, mint a tárolt forrásban.</translation>
    </message>
    <message>
      <source>Missing from the translation: %1.</source>
      <translation>Hiányzik a fordításból: %1.</translation>
    </message>
    <message>
      <source>Not in the source: %1.</source>
      <translation>Nem szerepel a forrásban: %1.</translation>
    </message>
    <message>
      <source>A negation of the source may be missing from the translation.</source>
      <translation>Lehet, hogy a forrás egyik tagadása hiányzik a fordításból.</translation>
    </message>
    <message>
      <source>The translation has a negation that the source may lack.</source>
      <translation>A fordításban olyan tagadás van, amely talán nincs meg a forrásban.</translation>
    </message>
    <message>
      <source>The segment has a negation that the stored source lacks.</source>
      <translation>A szegmensben olyan tagadás van, amely a tárolt forrásban nincs.</translation>
    </message>
    <message>
      <source>The stored source has a negation that the segment lacks.</source>
      <translation>A tárolt forrásban olyan tagadás van, amely a szegmensben nincs.</translation>
    </message>
    <message>
      <source>The negation stands in another place than in the stored source.</source>
      <translation>A tagadás máshol áll, mint a tárolt forrásban.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nincs</translation>
    </message>
    <message>
      <source>Counting translations</source>
      <translation>Fordítások számlálása</translation>
    </message>
    <message>
      <source>There is no word to search for in “%1”. Type at least one letter or digit.</source>
      <translation>Nincs kereshető szó ebben: „%1”. Írjon be legalább egy betűt vagy számjegyet.</translation>
    </message>
    <message>
      <source>To work without the encoder, switch it off in Memory &gt; Language Models, or use --no-encoder.</source>
      <translation>Ha kódoló nélkül szeretne dolgozni, kapcsolja ki a Memória &gt; Nyelvi modellek ablakban, vagy használja a --no-encoder kapcsolót.</translation>
    </message>
    <message>
      <source>Loading the encoder</source>
      <translation>A kódoló betöltése</translation>
    </message>
    <message>
      <source>%1 cannot be loaded as an encoder: %2</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 nem tölthető be kódolóként: %2</translation>
    </message>
    <message>
      <source>%1 writes text. An encoder is a model such as BERT or XLM-R.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 szöveget író modell. Kódoló például a BERT vagy az XLM-R.</translation>
    </message>
    <message>
      <source>%1 is incomplete: it has no weights for %2.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 hiányos: nincsenek súlyai ehhez: %2.</translation>
    </message>
    <message>
      <source>source</source>
      <translation>forrás</translation>
    </message>
    <message>
      <source>translation</source>
      <translation>fordítás</translation>
    </message>
    <message>
      <source>The %1 is empty, so there is nothing to confirm.</source>
      <comment>%1 phrase</comment>
      <translation>A %1 üres, így nincs mit jóváhagyni.</translation>
    </message>
    <message>
      <source>Characters %1 to %2 are no phrase of the %3 of unit %4.</source>
      <comment>%3 phrase</comment>
      <translation>A(z) %4. egységben a %3 %1–%2. karakterei nem alkotnak kifejezést.</translation>
    </message>
    <message>
      <source>%1 has no unit %2.</source>
      <translation>%1: nincs %2. számú egység.</translation>
    </message>
    <message>
      <source>Aligning</source>
      <translation>Illesztés</translation>
    </message>
    <message>
      <source>Analysing</source>
      <translation>Elemzés</translation>
    </message>
    <message>
      <source>Analysing again</source>
      <translation>Újraelemzés</translation>
    </message>
    <message>
      <source>Aligning with the encoder</source>
      <translation>Szóillesztés a kódolóval</translation>
    </message>
    <message>
      <source>Encoding words</source>
      <translation>Szavak kódolása</translation>
    </message>
    <message>
      <source>A process that analyses units was ended, perhaps for lack of memory. What it had finished is stored.</source>
      <translation>Az egységeket elemző egyik folyamat leállt, talán mert elfogyott a rendszermemória. Amivel elkészült, az mentve van.</translation>
    </message>
    <message>
      <source>%1 translates %2 into %3, not %4 into %5. Choose another memory.</source>
      <comment>%2 language, %3 language, %4 language, %5 language</comment>
      <translation>A(z) %1 nyelvpárja %2–%3, nem pedig %4–%5. Válasszon másik memóriát.</translation>
    </message>
    <message>
      <source>The source and the target language are both %1.</source>
      <comment>%1 language</comment>
      <translation>A forrásnyelv és a célnyelv egyaránt %1.</translation>
    </message>
    <message>
      <source>%1 cannot be made: the folder %2 does not exist.</source>
      <translation>A(z) %1 nem hozható létre: a(z) %2 mappa nem létezik.</translation>
    </message>
    <message>
      <source>%1 names no source language, so %2, which comes first, was taken.</source>
      <translation>A(z) %1 nem ad meg forrásnyelvet, ezért az elsőként szereplő nyelv lett az: %2.</translation>
    </message>
    <message>
      <source>line</source>
      <translation>sor</translation>
    </message>
    <message>
      <source>row</source>
      <translation>sor</translation>
    </message>
    <message>
      <source>entry</source>
      <translation>bejegyzés</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>sorok</translation>
    </message>
    <message>
      <source>rows</source>
      <translation>sorok</translation>
    </message>
    <message>
      <source>entries</source>
      <translation>bejegyzések</translation>
    </message>
    <message>
      <source>%1 does not name its languages, so %2 was made for %3 to %4. For another pair, import into a new memory with --source and --target.</source>
      <comment>%3 language, %4 language</comment>
      <translation>A(z) %1 nem adja meg a nyelveit, ezért a(z) %2 %3–%4 nyelvpárral jött létre. Más nyelvpárhoz importáljon új memóriába a --source és a --target kapcsolóval.</translation>
    </message>
    <message>
      <source>%1, %2 %3: skipped, %4.</source>
      <comment>%2 phrase, %4 phrase</comment>
      <translation>%1: kihagyott %2: %3 (%4).</translation>
    </message>
    <message>
      <source>%1 is the memory itself. Choose another name for the export.</source>
      <translation>A(z) %1 maga a memória. Válasszon más nevet az exportáláshoz.</translation>
    </message>
    <message>
      <source>Writing</source>
      <translation>Írás</translation>
    </message>
    <message>
      <source>%1: more units with such characters: %2.</source>
      <comment>%2 number</comment>
      <translation>%1: további egységek ilyen karakterekkel: %2.</translation>
    </message>
    <message>
      <source>unit %1 (“%2”) has %3 in its %4, which XML cannot hold. It was written as a placeholder.</source>
      <comment>%4 phrase</comment>
      <translation>a(z) %1. egységben („%2”) a %4 olyan karaktert tartalmaz (%3), amelyet az XML nem tud tárolni. Helyőrzőként került a fájlba.</translation>
    </message>
    <message>
      <source>%1: what a person confirmed or edited was not replaced. Units kept so: %2.</source>
      <comment>%2 number</comment>
      <translation>%1: amit valaki jóváhagyott vagy szerkesztett, az nem lett lecserélve. Így megtartott egységek: %2.</translation>
    </message>
    <message>
      <source>Finding repeated expressions</source>
      <translation>Ismétlődő kifejezések keresése</translation>
    </message>
    <message>
      <source>Finding translations</source>
      <translation>Fordítások keresése</translation>
    </message>
    <message>
      <source>Finding dictionary forms</source>
      <translation>Szótári alakok keresése</translation>
    </message>
    <message>
      <source>%1 is the memory itself. Choose another name for the candidates.</source>
      <translation>A(z) %1 maga a memória. Válasszon más nevet a jelölteknek.</translation>
    </message>
    <message>
      <source>%1: only %2 of %3 units are analysed. `enrich` does the rest.</source>
      <comment>%2 number, %3 number</comment>
      <translation>%1: %3 egységből csak %2 van elemezve. A többit az `enrich` parancs elemzi.</translation>
    </message>
    <message>
      <source>OpenDocument text</source>
      <translation>OpenDocument-szöveg</translation>
    </message>
    <message>
      <source>Trados package</source>
      <translation>Trados-csomag</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>Egyszerű szöveg</translation>
    </message>
    <message>
      <source>Gettext PO</source>
      <translation>Gettext PO</translation>
    </message>
    <message>
      <source>%1 cannot be opened: %2.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 nem nyitható meg: %2.</translation>
    </message>
    <message>
      <source>%1: %2 files cannot be read as documents. These can: %3.</source>
      <comment>%1 place</comment>
      <translation>%1: a(z) %2 fájlok nem olvashatók be dokumentumként. Ezek igen: %3.</translation>
    </message>
    <message>
      <source>%1 is empty.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 üres.</translation>
    </message>
    <message>
      <source>%1 cannot be opened: it is not what its name says.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem nyitható meg: nem az, amit a neve mutat.</translation>
    </message>
    <message>
      <source>it is cut short, or its directory is broken</source>
      <translation>csonka, vagy hibás a tartalomjegyzéke</translation>
    </message>
    <message>
      <source>%1 is protected by a password. Save a copy without it.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 jelszóval védett. Mentsen róla jelszó nélküli másolatot.</translation>
    </message>
    <message>
      <source>%1 is damaged, or not what its name says: it has no %2.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 sérült, vagy nem az, amit a neve mutat: hiányzik belőle ez: %2.</translation>
    </message>
    <message>
      <source>%1 cannot be unpacked</source>
      <translation>a(z) %1 nem csomagolható ki</translation>
    </message>
    <message>
      <source>has more than %1 entries</source>
      <comment>%1 number</comment>
      <translation>több mint %1 bejegyzést tartalmaz</translation>
    </message>
    <message>
      <source>unpacks to more than %1 GB</source>
      <translation>kicsomagolva több mint %1 GB</translation>
    </message>
    <message>
      <source>unpacks to more than %1 times its size</source>
      <translation>kicsomagolva nagyobb, mint a mérete szorozva ezzel: %1</translation>
    </message>
    <message>
      <source>%1 %2, which is the limit for an archive.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 %2, pedig archívumoknál ez a felső határ.</translation>
    </message>
    <message>
      <source>%1 is encrypted, or packed in an unusual way. Save it again.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 titkosított, vagy szokatlan módon van tömörítve. Mentse újra.</translation>
    </message>
    <message>
      <source>%1 is damaged: %2. Copy or download it again.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 sérült: %2. Másolja át vagy töltse le újra.</translation>
    </message>
    <message>
      <source>%1 is a translation memory, not a glossary. Import it as a memory.</source>
      <translation>A(z) %1 fordítómemória, nem szójegyzék. Importálja memóriaként.</translation>
    </message>
    <message>
      <source>it begins with &lt;%1&gt;</source>
      <translation>így kezdődik: &lt;%1&gt;</translation>
    </message>
    <message>
      <source>it is not XML</source>
      <translation>nem XML</translation>
    </message>
    <message>
      <source>it is empty</source>
      <translation>üres</translation>
    </message>
    <message>
      <source>%1 is not a TBX file: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem TBX-fájl: %2.</translation>
    </message>
    <message>
      <source>%1: terms are written as .tbx, .csv, .tsv or .xlsx. Give it such a name.</source>
      <translation>%1: a kifejezések .tbx, .csv, .tsv vagy .xlsx fájlba írhatók. Ilyen nevet adjon meg.</translation>
    </message>
    <message>
      <source>%1: the term %2 = %3 has U+%4, which XML cannot hold. It was written as U+FFFD.</source>
      <translation>%1: a(z) %2 = %3 kifejezésben U+%4 karakter van, amelyet az XML nem tud tárolni. U+FFFD került a helyére.</translation>
    </message>
    <message>
      <source>%1: the terms are too many or too long for a sheet. Write .tsv or .tbx.</source>
      <translation>%1: a kifejezések túl sokan vannak vagy túl hosszúak egy munkalaphoz. Mentse .tsv vagy .tbx formátumban.</translation>
    </message>
    <message>
      <source>terms</source>
      <translation>kifejezések</translation>
    </message>
    <message>
      <source>empty target</source>
      <translation>üres fordítás</translation>
    </message>
    <message>
      <source>empty source</source>
      <translation>üres forrás</translation>
    </message>
    <message>
      <source>%1 has no entries.</source>
      <translation>A(z) %1 nem tartalmaz bejegyzést.</translation>
    </message>
    <message>
      <source>%1 has no terms in %2. Its languages: %3.</source>
      <comment>%2 list, %3 phrase</comment>
      <translation>A(z) %1 nem tartalmaz %2 nyelvű kifejezést. A nyelvei: %3.</translation>
    </message>
    <message>
      <source>no term in %1</source>
      <translation>nincs %1 nyelvű kifejezés</translation>
    </message>
    <message>
      <source>more than %1 pairs of synonyms</source>
      <comment>%1 number</comment>
      <translation>több mint %1 szinonimapár</translation>
    </message>
    <message>
      <source>%1 is not a review table from MetaMorpho TM: it has no numbered rows of two cells.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem a MetaMorpho TM lektorálási táblázata: nincsenek benne számozott, kétcellás sorok.</translation>
    </message>
    <message>
      <source>%1 declares the encoding %2, which does not fit it, and was read as %3.</source>
      <comment>%1 place, %2 place</comment>
      <translation>A(z) %1 a(z) %2 kódolást adja meg, de az nem illik rá, ezért %3 kódolással lett beolvasva.</translation>
    </message>
    <message>
      <source>%1, line %2: a tag, comment or script never ends, so the rest is left out.</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: egy címke, megjegyzés vagy parancsfájl nincs lezárva, ezért a további rész kimarad.</translation>
    </message>
    <message>
      <source>%1 has hidden text, which is left out and stays hidden. Take in hidden text to translate it.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 rejtett szöveget tartalmaz, amely kimarad, és rejtett marad. A lefordításához olvastassa be a rejtett szöveget is.</translation>
    </message>
    <message>
      <source>%1 has preformatted text that looks like code, and is left out. Mark it translate="yes" to take it in.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 kódnak látszó, előre formázott szöveget tartalmaz, amely kimarad. Ha le szeretné fordítani, jelölje meg így: translate="yes".</translation>
    </message>
    <message>
      <source>%1 is marked translate="no" as a whole, so its text is left out. Remove the mark to translate it.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 egésze translate="no" jelölésű, ezért a szövege kimarad. A lefordításához távolítsa el a jelölést.</translation>
    </message>
    <message>
      <source>%1, line %2: elements are nested more than %3 deep.</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: az elemek több mint %3 szint mélyen vannak egymásba ágyazva.</translation>
    </message>
    <message>
      <source>%1 goes from %2 into %3, but %4 translates %5 into %6.</source>
      <comment>%2 language, %3 language, %4 phrase, %5 language, %6 language</comment>
      <translation>A(z) %1 nyelvpárja %2–%3, de %4 nyelvpárja %5–%6.</translation>
    </message>
    <message>
      <source>%1, line %2: blocks are nested more than %3 deep.</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: a blokkok több mint %3 szint mélyen vannak egymásba ágyazva.</translation>
    </message>
    <message>
      <source>%1, line %2: the front matter is not valid, so its text is left out.</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: a fejléc (front matter) érvénytelen, ezért a szövege kimarad.</translation>
    </message>
    <message>
      <source>%1 is empty.</source>
      <translation>A(z) %1 üres.</translation>
    </message>
    <message>
      <source>%1 is a termbase in TBX, not a memory. Import it as terms.</source>
      <translation>A(z) %1 TBX formátumú terminológia, nem memória. Importálja kifejezésekként.</translation>
    </message>
    <message>
      <source>its name shows no format that is known</source>
      <translation>a neve nem utal ismert formátumra</translation>
    </message>
    <message>
      <source>%1 cannot be imported: %2. A memory is TMX, SDLTM, Wordfast text, CSV, TSV, XLSX, or a bilingual document.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem importálható: %2. A memória lehet TMX, SDLTM, Wordfast-szöveg, CSV, TSV, XLSX vagy kétnyelvű dokumentum.</translation>
    </message>
    <message>
      <source>%1 is a document in one language, so it holds no translations to import.</source>
      <translation>A(z) %1 egynyelvű dokumentum, így nincs benne importálható fordítás.</translation>
    </message>
    <message>
      <source>%1 does not name its source language, and was taken to translate from English.</source>
      <translation>A(z) %1 nem adja meg a forrásnyelvét, ezért a program angolnak vette.</translation>
    </message>
    <message>
      <source>%1 does not name its target language, and was taken to be in %2.</source>
      <translation>A(z) %1 nem adja meg a célnyelvét, ezért a program ennek vette: %2.</translation>
    </message>
    <message>
      <source>%1 marks no translation as confirmed, so its drafts were taken.</source>
      <translation>A(z) %1 egy fordítást sem jelöl jóváhagyottnak, ezért a piszkozatai kerültek be.</translation>
    </message>
    <message>
      <source>%1: translations that nobody confirmed were left out: %2.</source>
      <comment>%2 number</comment>
      <translation>%1: a jóvá nem hagyott fordítások kimaradtak: %2.</translation>
    </message>
    <message>
      <source>an untranslated copy of the source</source>
      <translation>a forrás lefordítatlan másolata</translation>
    </message>
    <message>
      <source>a draft</source>
      <translation>piszkozat</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>Beolvasás</translation>
    </message>
    <message>
      <source>no text in %1</source>
      <translation>nincs %1 nyelvű szöveg</translation>
    </message>
    <message>
      <source>%1 does not fit a memory from %2 to %3. Its languages: %4.</source>
      <comment>%4 phrase</comment>
      <translation>A(z) %1 nem illik %2–%3 nyelvpárú memóriába. A nyelvei: %4.</translation>
    </message>
    <message>
      <source>%1: units from %2 to %3 were turned round: %4.</source>
      <comment>%4 number</comment>
      <translation>%1: a(z) %2–%3 irányú egységek meg lettek fordítva: %4.</translation>
    </message>
    <message>
      <source>a damaged segment</source>
      <translation>sérült szegmens</translation>
    </message>
    <message>
      <source>%1: %2 of the units keep their tags in a binary form, and were read without them. To have the tags, export the memory from Trados as TMX.</source>
      <comment>%2 number</comment>
      <translation>%1: %2 egység bináris formában tárolja a címkéit, ezek címkék nélkül lettek beolvasva. Ha a címkékre is szüksége van, exportálja a memóriát a Tradosból TMX formátumban.</translation>
    </message>
    <message>
      <source>%1 is not a Trados memory: it is no SQLite database. It may be packed, encrypted or damaged.</source>
      <translation>A(z) %1 nem Trados-memória: nem SQLite-adatbázis. Lehet, hogy tömörített, titkosított vagy sérült.</translation>
    </message>
    <message>
      <source>%1 is a database, but not a Trados memory. Export it as TMX, and import that.</source>
      <translation>A(z) %1 adatbázis, de nem Trados-memória. Exportálja TMX formátumban, és azt importálja.</translation>
    </message>
    <message>
      <source>%1: the memory is damaged or cut short (%2).</source>
      <comment>%2 phrase</comment>
      <translation>%1: a memória sérült vagy csonka (%2).</translation>
    </message>
    <message>
      <source>too few fields</source>
      <translation>túl kevés mező</translation>
    </message>
    <message>
      <source>a tab inside the source</source>
      <translation>tabulátor a forrásban</translation>
    </message>
    <message>
      <source>marked as deleted</source>
      <translation>töröltként megjelölve</translation>
    </message>
    <message>
      <source>%1 is not an OpenDocument text: its content.xml has no text body.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem OpenDocument-szöveg: a content.xml fájljában nincs szövegtörzs.</translation>
    </message>
    <message>
      <source>%1 has tracked changes. They are read as accepted, and are accepted in what is translated.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 követett változtatásokat tartalmaz. Ezek elfogadottként lesznek beolvasva, és a lefordított részekben el is lesznek fogadva.</translation>
    </message>
    <message>
      <source>%1 is from a draft of Word's format. Open it in Word, and save it again.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 a Word-formátum egy előzetes változatában készült. Nyissa meg a Wordben, és mentse újra.</translation>
    </message>
    <message>
      <source>%1 has tracked changes. They are read as accepted, and the translation has none.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 követett változtatásokat tartalmaz. Ezek elfogadottként lesznek beolvasva, a fordításban pedig nem lesz ilyen.</translation>
    </message>
    <message>
      <source>%1 includes another file, whose text is left out. To take it in, save the document in Word, with any subdocuments unlinked.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 egy másik fájlt is magában foglal, amelynek a szövege kimarad. Ha arra is szüksége van, mentse a dokumentumot a Wordben, az aldokumentumok csatolását megszüntetve.</translation>
    </message>
    <message>
      <source>The chart %1 has its data in a workbook that cannot be changed here. Its labels go back to the source's if the data are refreshed.</source>
      <translation>A(z) %1 diagram adatai olyan munkafüzetben vannak, amely itt nem módosítható. Az adatok frissítésekor a feliratai visszaállnak a forrásnyelvre.</translation>
    </message>
    <message>
      <source>a Word document</source>
      <translation>Word-dokumentum</translation>
    </message>
    <message>
      <source>an Excel workbook</source>
      <translation>Excel-munkafüzet</translation>
    </message>
    <message>
      <source>a PowerPoint presentation</source>
      <translation>PowerPoint-bemutató</translation>
    </message>
    <message>
      <source>an OpenDocument file</source>
      <translation>OpenDocument-fájl</translation>
    </message>
    <message>
      <source>a ZIP archive with no Office document in it</source>
      <translation>Office-dokumentumot nem tartalmazó ZIP-archívum</translation>
    </message>
    <message>
      <source>%1 is not %2: it is %3.</source>
      <comment>%1 place, %2 phrase, %3 phrase</comment>
      <translation>A(z) %1 nem %2, hanem %3.</translation>
    </message>
    <message>
      <source>%1 is a binary Excel workbook (.xlsb). Save it as .xlsx.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 bináris Excel-munkafüzet (.xlsb). Mentse .xlsx formátumban.</translation>
    </message>
    <message>
      <source>%1 is not %2: it is %3. Rename it to end in %4.</source>
      <comment>%1 place, %2 phrase, %3 phrase</comment>
      <translation>A(z) %1 nem %2, hanem %3. Nevezze át úgy, hogy a kiterjesztése %4 legyen.</translation>
    </message>
    <message>
      <source>%1 is not %2: %3 begins with &lt;%4&gt;.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 nem %2: a(z) %3 így kezdődik: &lt;%4&gt;.</translation>
    </message>
    <message>
      <source>%1: slide %2 is listed, but the file does not hold it.</source>
      <comment>%1 place</comment>
      <translation>%1: a(z) %2. dia szerepel a listában, de nincs meg a fájlban.</translation>
    </message>
    <message>
      <source>%1: the sheet %2 is listed, but the file does not hold it.</source>
      <comment>%1 place</comment>
      <translation>%1: a(z) %2 munkalap szerepel a listában, de nincs meg a fájlban.</translation>
    </message>
    <message>
      <source>The alt text of %1</source>
      <translation>A(z) %1 helyettesítő szövege</translation>
    </message>
    <message>
      <source>A header or footer of the sheet %1</source>
      <translation>A(z) %1 munkalap egyik élőfeje vagy élőlába</translation>
    </message>
    <message>
      <source>%1 is damaged: it does not hold the text of the cell %2.</source>
      <comment>%2 place</comment>
      <translation>A(z) %1 sérült: hiányzik belőle a(z) %2 cella szövege.</translation>
    </message>
    <message>
      <source>%1 has more than %2 characters in its cells, which is the limit. Divide the workbook.</source>
      <comment>%2 number</comment>
      <translation>A(z) %1 cellái több mint %2 karaktert tartalmaznak, pedig ez a felső határ. Bontsa részekre a munkafüzetet.</translation>
    </message>
    <message>
      <source>The cell %1!%2</source>
      <translation>A(z) %1!%2 cella</translation>
    </message>
    <message>
      <source>Formulas or lists of choices still name texts that were translated: %1.</source>
      <translation>Képletek vagy választólisták még lefordított szövegek eredetijére hivatkoznak: %1.</translation>
    </message>
    <message>
      <source>The pivot tables still have the source's field names. Check them after a refresh.</source>
      <translation>A kimutatásokban még a forrás mezőnevei szerepelnek. Frissítés után ellenőrizze őket.</translation>
    </message>
    <message>
      <source>%1 is left untranslated: Excel allows it %2 characters, and the translation has %3.</source>
      <comment>%1 phrase, %2 number, %3 number</comment>
      <translation>%1 lefordítatlan marad: az Excel itt %2 karaktert enged meg, a fordítás pedig %3 karakter.</translation>
    </message>
    <message>
      <source>The column name in %1!%2</source>
      <translation>A(z) %1!%2 cellában álló oszlopnév</translation>
    </message>
    <message>
      <source>%1!%2 is written as “%3”: two columns of a table cannot share a name.</source>
      <translation>A(z) %1!%2 cellába ez került: „%3”, mert egy táblázat két oszlopának nem lehet azonos a neve.</translation>
    </message>
    <message>
      <source>%1 cannot be opened: its objects are nested too deep.</source>
      <translation>A(z) %1 nem nyitható meg: az objektumai túl mélyen vannak egymásba ágyazva.</translation>
    </message>
    <message>
      <source>%1 has hidden text, which is left out and stays as it is.</source>
      <translation>A(z) %1 rejtett szöveget tartalmaz, amely kimarad, és változatlan marad.</translation>
    </message>
    <message>
      <source>Segment %1: the format cannot show the tags of its paragraph in this order. Check the file.</source>
      <translation>%1. szegmens: a formátum nem tudja ebben a sorrendben megjeleníteni a bekezdés címkéit. Ellenőrizze a fájlt.</translation>
    </message>
    <message>
      <source>%1 has plural forms, but no Plural-Forms in its header. Gettext needs one.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 többes számú alakokat tartalmaz, de a fejlécében nincs Plural-Forms. A gettextnek szüksége van rá.</translation>
    </message>
    <message>
      <source>%1 is now in UTF-8, because %2 lacks "%3".</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 mostantól UTF-8 kódolású, mert a(z) %2 kódolásból hiányzik ez: „%3”.</translation>
    </message>
    <message>
      <source>Segment %1: a line break was added at its edge, as gettext demands.</source>
      <translation>%1. szegmens: a gettext előírása szerint sortörés került a szélére.</translation>
    </message>
    <message>
      <source>Segment %1 is marked fuzzy: it has a line break at an edge where its source has none.</source>
      <translation>A(z) %1. szegmens „fuzzy” jelölést kapott: olyan szélén van sortörés, ahol a forrásában nincs.</translation>
    </message>
    <message>
      <source>Segment %1 is empty, so its other plural forms are marked fuzzy.</source>
      <translation>A(z) %1. szegmens üres, ezért a többi többes számú alakja „fuzzy” jelölést kapott.</translation>
    </message>
    <message>
      <source>%1, line %2: %3.</source>
      <comment>%1 place, %2 number, %3 phrase</comment>
      <translation>%1, %2. sor: %3.</translation>
    </message>
    <message>
      <source>the file is damaged: a quotation mark is missing</source>
      <translation>a fájl sérült: hiányzik egy idézőjel</translation>
    </message>
    <message>
      <source>the file is damaged</source>
      <translation>a fájl sérült</translation>
    </message>
    <message>
      <source>this is not a PO file</source>
      <translation>ez nem PO-fájl</translation>
    </message>
    <message>
      <source>%1: %2 is no keyword, string or comment</source>
      <comment>%1 phrase</comment>
      <translation>%1: a(z) %2 nem kulcsszó, karakterlánc vagy megjegyzés</translation>
    </message>
    <message>
      <source>the file is damaged: %1 stands where %2 should</source>
      <translation>a fájl sérült: %2 helyén %1 áll</translation>
    </message>
    <message>
      <source>the file ends too early: this entry has no msgstr</source>
      <translation>a fájl túl korán ér véget: ennek a bejegyzésnek nincs msgstr része</translation>
    </message>
    <message>
      <source>%1 is a compiled MO file. Ask for the PO file, or make one with msgunfmt.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 bináris MO-fájl. Kérje el a PO-fájlt, vagy állítsa elő az msgunfmt programmal.</translation>
    </message>
    <message>
      <source>%1 declares the charset %2, but is in UTF-8 and was read so.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 a(z) %2 karakterkészletet adja meg, de UTF-8 kódolású, és így lett beolvasva.</translation>
    </message>
    <message>
      <source>If the charset in its header is wrong, name the encoding.</source>
      <translation>Ha a fejlécében megadott karakterkészlet hibás, adja meg a kódolást.</translation>
    </message>
    <message>
      <source>it is a PDF file. Ask for the document that it was made from</source>
      <translation>ez PDF-fájl. Kérje el a dokumentumot, amelyből készült</translation>
    </message>
    <message>
      <source>it is an RTF file. Save it as DOCX</source>
      <translation>ez RTF-fájl. Mentse DOCX formátumban</translation>
    </message>
    <message>
      <source>it is a database, perhaps a memory</source>
      <translation>ez adatbázis, talán memória</translation>
    </message>
    <message>
      <source>it is a picture</source>
      <translation>ez egy kép</translation>
    </message>
    <message>
      <source>it is packed with gzip. Unpack it first</source>
      <translation>gzippel van tömörítve. Előbb csomagolja ki</translation>
    </message>
    <message>
      <source>it is a RAR archive. Unpack it first</source>
      <translation>ez RAR-archívum. Előbb csomagolja ki</translation>
    </message>
    <message>
      <source>it is a 7-Zip archive. Unpack it first</source>
      <translation>ez 7-Zip-archívum. Előbb csomagolja ki</translation>
    </message>
    <message>
      <source>it is protected by a password. Save a copy without it</source>
      <translation>jelszóval védett. Mentsen róla jelszó nélküli másolatot</translation>
    </message>
    <message>
      <source>it is in an old Office format. Save it as DOCX, XLSX or PPTX</source>
      <translation>régi Office-formátumú. Mentse DOCX, XLSX vagy PPTX formátumban</translation>
    </message>
    <message>
      <source>it is a %1 file. Give it a name that ends in %2</source>
      <translation>ez %1-fájl. Nevezze át úgy, hogy a kiterjesztése %2 legyen</translation>
    </message>
    <message>
      <source>it is a ZIP archive. Unpack it, and choose the file inside</source>
      <translation>ez ZIP-archívum. Csomagolja ki, és válassza a benne lévő fájlt</translation>
    </message>
    <message>
      <source>%1 is a WebVTT file. Give it a name that ends in .vtt.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 WebVTT-fájl. Nevezze át úgy, hogy a kiterjesztése .vtt legyen.</translation>
    </message>
    <message>
      <source>%1 is not a SubRip file: it has no line of times, such as 00:00:01,000 --&gt; 00:00:02,500.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem SubRip-fájl: nincs benne ilyen időzítési sor: 00:00:01,000 --&gt; 00:00:02,500.</translation>
    </message>
    <message>
      <source>%1, line %2: the times are damaged. Write them as 00:00:01,000 --&gt; 00:00:02,500.</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: az időzítés sérült. Így írja: 00:00:01,000 --&gt; 00:00:02,500.</translation>
    </message>
    <message>
      <source>If it is SubRip, give it a name that ends in .srt.</source>
      <translation>Ha SubRip-fájl, nevezze át úgy, hogy a kiterjesztése .srt legyen.</translation>
    </message>
    <message>
      <source>%1 is not a WebVTT file: it does not begin with WEBVTT.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem WebVTT-fájl: nem a WEBVTT szóval kezdődik.</translation>
    </message>
    <message>
      <source>%1, line %2: the times are damaged. Write them as 00:00:01.000 --&gt; 00:00:02.500.</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: az időzítés sérült. Így írja: 00:00:01.000 --&gt; 00:00:02.500.</translation>
    </message>
    <message>
      <source>units</source>
      <translation>egységek</translation>
    </message>
    <message>
      <source>%1, sheet %2</source>
      <comment>%1 place</comment>
      <translation>%1, %2 munkalap</translation>
    </message>
    <message>
      <source>%1 cannot be read as a table: %2.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 nem olvasható be táblázatként: %2.</translation>
    </message>
    <message>
      <source>%1 cannot be read as a table: it is XML. Give it its format's usual name.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem olvasható be táblázatként, mert XML. Adja neki a formátuma szokásos kiterjesztését.</translation>
    </message>
    <message>
      <source>%1, line %2</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor</translation>
    </message>
    <message>
      <source>line must be a source, a %1 and</source>
      <comment>%1 phrase</comment>
      <translation>sorban ennek kell állnia: forrás, %1 és</translation>
    </message>
    <message>
      <source>row needs a source and</source>
      <translation>sorban ennek kell állnia: forrás és</translation>
    </message>
    <message>
      <source>%1: no %2 found. Each %3 a target.</source>
      <comment>%1 place, %2 phrase, %3 phrase</comment>
      <translation>%1: nem találhatók %2. Minden %3 fordítás.</translation>
    </message>
    <message>
      <source>%1: %2 %3 was read as a header.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>%1: a(z) %3. %2 fejlécként lett beolvasva.</translation>
    </message>
    <message>
      <source>%1 holds more than %2 MB, which is the limit. Split it.</source>
      <translation>A(z) %1 nagyobb, mint %2 MB, pedig ez a felső határ. Bontsa részekre.</translation>
    </message>
    <message>
      <source>%1 has no worksheet.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem tartalmaz munkalapot.</translation>
    </message>
    <message>
      <source>%1: the sheet %2 was read, and not %3.</source>
      <comment>%1 place</comment>
      <translation>%1: a(z) %2 munkalap lett beolvasva, ezek pedig nem: %3.</translation>
    </message>
    <message>
      <source>%1 has no sheet %2, only %3.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem tartalmaz %2 nevű munkalapot, csak ezeket: %3.</translation>
    </message>
    <message>
      <source>Choose one with --sheet.</source>
      <translation>Válasszon egyet a --sheet kapcsolóval.</translation>
    </message>
    <message>
      <source>Reading the sheet</source>
      <translation>A munkalap beolvasása</translation>
    </message>
    <message>
      <source>no %1</source>
      <comment>%1 phrase</comment>
      <translation>nincs %1</translation>
    </message>
    <message>
      <source>more cells than the header</source>
      <translation>több cella, mint a fejlécben</translation>
    </message>
    <message>
      <source>more cells than the other lines</source>
      <translation>több cella, mint a többi sorban</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>tabulátor</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>pontosvessző</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>vessző</translation>
    </message>
    <message>
      <source>bar</source>
      <translation>függőleges vonal</translation>
    </message>
    <message>
      <source>Choose two with --columns, as in A,B.</source>
      <translation>Válasszon kettőt a --columns kapcsolóval, például így: A,B.</translation>
    </message>
    <message>
      <source>%1, row %2</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor</translation>
    </message>
    <message>
      <source>%1: the source and the target are the same column.</source>
      <comment>%1 place</comment>
      <translation>%1: a forrás és a fordítás ugyanaz az oszlop.</translation>
    </message>
    <message>
      <source>%1: there is no column %2, only %3.</source>
      <comment>%1 place</comment>
      <translation>%1: nincs %2 oszlop, csak ezek: %3.</translation>
    </message>
    <message>
      <source>no language</source>
      <translation>egy nyelv sem</translation>
    </message>
    <message>
      <source>%1: the header names %2, not %3 and %4.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>%1: a fejlécben %2 szerepel, nem pedig %3 és %4.</translation>
    </message>
    <message>
      <source>%1: the header names %2, not %3 and a target.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>%1: a fejlécben %2 szerepel, nem pedig %3 és egy célnyelv.</translation>
    </message>
    <message>
      <source>%1: the header names %2, not a source and %3.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>%1: a fejlécben %2 szerepel, nem pedig egy forrásnyelv és %3.</translation>
    </message>
    <message>
      <source>%1: the header names %2, not a source and a target.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>%1: a fejlécben %2 szerepel, nem pedig egy forrás- és egy célnyelv.</translation>
    </message>
    <message>
      <source>%1 and %2</source>
      <translation>%1 és %2</translation>
    </message>
    <message>
      <source>%1 or %2</source>
      <translation>%1 vagy %2</translation>
    </message>
    <message>
      <source>“%1”</source>
      <translation>„%1”</translation>
    </message>
    <message>
      <source>%1: the header names %2,</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>%1: a fejlécben %2 szerepel,</translation>
    </message>
    <message>
      <source>%1: the header names %2, so choose %3.</source>
      <comment>%1 place, %2 phrase, %3 list</comment>
      <translation>%1: a fejlécben %2 szerepel, ezért adja meg ezt: %3.</translation>
    </message>
    <message>
      <source>%1: columns %2 are in %3; %4 was read.</source>
      <comment>%1 place</comment>
      <translation>%1: ezek az oszlopok mind %3 nyelvűek: %2; a(z) %4 lett beolvasva.</translation>
    </message>
    <message>
      <source>%1 has no header that names the source and the target among %2.</source>
      <comment>%1 place</comment>
      <translation>%1: nincs fejléc, amely megadná, melyik a forrás és a fordítás ezek közül: %2.</translation>
    </message>
    <message>
      <source>%1 does not name its columns: %2 was read as the source, %3 as the target.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem nevezi meg az oszlopait: a(z) %2 forrásként, a(z) %3 fordításként lett beolvasva.</translation>
    </message>
    <message>
      <source>%1 was split at each %2, but a %3 could be its separator too.</source>
      <comment>%1 place, %2 phrase, %3 phrase</comment>
      <translation>A(z) %1 beolvasásakor a %2 volt az elválasztó, de lehetne a %3 is.</translation>
    </message>
    <message>
      <source>text in %1 was taken for %2</source>
      <comment>%2 list</comment>
      <translation>a(z) %1 nyelvű szöveg %2 nyelvűként került be</translation>
    </message>
    <message>
      <source>one of several variants in a language was taken</source>
      <translation>egy nyelv több változata közül az egyik került be</translation>
    </message>
    <message>
      <source>%1: in %2 of the units, %3.</source>
      <comment>%1 place, %2 number, %3 phrase</comment>
      <translation>%1: %2 egységben %3.</translation>
    </message>
    <message>
      <source>%1 does not show which language pair is meant (its languages: %2). Choose it with %3.</source>
      <comment>%1 place, %2 phrase, %3 list</comment>
      <translation>Nem derül ki, hogy a(z) %1 melyik nyelvpárjáról van szó (a nyelvei: %2). Válassza ki ezzel: %3.</translation>
    </message>
    <message>
      <source>Checking</source>
      <translation>Ellenőrzés</translation>
    </message>
    <message>
      <source>%1 has no text in %2, so it does not fit a memory from %3 to %4. Its languages: %5.</source>
      <comment>%2 list, %5 phrase</comment>
      <translation>A(z) %1 nem tartalmaz %2 nyelvű szöveget, így nem illik %3–%4 nyelvpárú memóriába. A nyelvei: %5.</translation>
    </message>
    <message>
      <source>not one &lt;seg&gt; in each language</source>
      <translation>nem pontosan egy &lt;seg&gt; van nyelvenként</translation>
    </message>
    <message>
      <source>Segment %1: this format cannot hold %2, so U+FFFD stands in its place.</source>
      <comment>%1 place</comment>
      <translation>%1. szegmens: ez a formátum nem tudja tárolni ezt: %2, ezért U+FFFD áll a helyén.</translation>
    </message>
    <message>
      <source>missing: %1</source>
      <translation>hiányzik: %1</translation>
    </message>
    <message>
      <source>unbalanced: %1</source>
      <translation>nincs párja: %1</translation>
    </message>
    <message>
      <source>not in the source, or doubled: %1</source>
      <translation>nincs a forrásban, vagy ismétlődik: %1</translation>
    </message>
    <message>
      <source>tags %1</source>
      <comment>%1 phrase</comment>
      <translation>címkehiba – %1</translation>
    </message>
    <message>
      <source>%1 is not an XLIFF file: it begins with &lt;%2&gt;, not &lt;xliff&gt;.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem XLIFF-fájl: az első eleme &lt;%2&gt;, nem &lt;xliff&gt;.</translation>
    </message>
    <message>
      <source>%1 is damaged: its &lt;xliff&gt; holds no &lt;file&gt;.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 sérült: az &lt;xliff&gt; elemében nincs &lt;file&gt;.</translation>
    </message>
    <message>
      <source>target</source>
      <translation>fordítás</translation>
    </message>
    <message>
      <source>Its sections have different %1 languages (%2). All are shown.</source>
      <comment>%1 phrase</comment>
      <translation>A fájl szakaszaiban eltér a %1 nyelve (%2). Mindegyik megjelenik.</translation>
    </message>
    <message>
      <source>%1, line %2: the file is damaged: a &lt;%3&gt; stands inside another.</source>
      <comment>%1 place, %2 number, %3 place</comment>
      <translation>%1, %2. sor: a fájl sérült: egy &lt;%3&gt; elem egy másikon belül áll.</translation>
    </message>
    <message>
      <source>Tracked changes are read as accepted, and an edit accepts them in the file: %1.</source>
      <comment>%1 phrase</comment>
      <translation>A követett változtatások elfogadottként lesznek beolvasva, és a szerkesztés a fájlban is elfogadja őket: %1.</translation>
    </message>
    <message>
      <source>Text inside a code (&lt;sub&gt;) is not offered for translation: %1.</source>
      <comment>%1 phrase</comment>
      <translation>A kódon belüli szöveg (&lt;sub&gt;) nem jelenik meg fordítandóként: %1.</translation>
    </message>
    <message>
      <source>%1: segment %2 cannot be written: %3. Ask for the file to be saved again.</source>
      <comment>%1 place, %3 phrase</comment>
      <translation>%1: a(z) %2. szegmens nem írható ki: %3. Kérje, hogy mentsék újra a fájlt.</translation>
    </message>
    <message>
      <source>This file has one lock for all the segments of a unit, so it stays as it was: %1.</source>
      <comment>%1 phrase</comment>
      <translation>Ebben a fájlban egy egység összes szegmensének közös a zárolása, ezért az változatlan marad: %1.</translation>
    </message>
    <message>
      <source>The file's target language is %1, not %2. It stays %3.</source>
      <translation>A fájl célnyelve %1, nem pedig %2. Továbbra is %3 marad.</translation>
    </message>
    <message>
      <source>The file names no target language, which XLIFF 2 requires once it has translations.</source>
      <translation>A fájl nem ad meg célnyelvet, pedig az XLIFF 2 ezt megköveteli, ha vannak benne fordítások.</translation>
    </message>
    <message>
      <source>%1 and %2 more</source>
      <comment>%1 phrase, %2 number</comment>
      <translation>%1 és további %2</translation>
    </message>
    <message>
      <source>%1 is a ZIP archive, but no package of Trados or memoQ: it has no .sdlproj and no .mqxliff file.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 ZIP-archívum, de nem Trados- vagy memoQ-csomag: nincs benne sem .sdlproj, sem .mqxliff fájl.</translation>
    </message>
    <message>
      <source>%1 has no SDLXLIFF file in a target language. Ask for a new package.</source>
      <translation>A(z) %1 nem tartalmaz célnyelvi SDLXLIFF-fájlt. Kérjen új csomagot.</translation>
    </message>
    <message>
      <source>%1 has no files in %2. Its languages are %3.</source>
      <translation>A(z) %1 nem tartalmaz %2 nyelvű fájlt. A nyelvei: %3.</translation>
    </message>
    <message>
      <source>The package has files in %1. Those in %2 are shown, and the others go back as they came. For another language, name it as the target language.</source>
      <translation>A csomag fájljainak nyelvei: %1. A(z) %2 nyelvűek jelennek meg, a többi változatlanul megy vissza. Másik nyelvhez adja meg azt célnyelvként.</translation>
    </message>
    <message>
      <source>the target has no marker for it, and holds text that belongs to no segment</source>
      <translation>a fordításban nincs hozzá jelölő, és van benne egyik szegmenshez sem tartozó szöveg</translation>
    </message>
    <message>
      <source>it does not begin with &lt;%1&gt;</source>
      <translation>nem így kezdődik: &lt;%1&gt;</translation>
    </message>
    <message>
      <source>%1: this is not a %2 file: %3.</source>
      <comment>%1 place, %3 phrase</comment>
      <translation>%1: ez nem %2-fájl: %3.</translation>
    </message>
    <message>
      <source>%1: the file is damaged: %2.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>%1: a fájl sérült: %2.</translation>
    </message>
    <message>
      <source>%1 (entities from other files are never loaded)</source>
      <comment>%1 phrase</comment>
      <translation>%1 (a más fájlokban lévő entitásokat a program soha nem tölti be)</translation>
    </message>
    <message>
      <source>it ends too early (%1)</source>
      <comment>%1 phrase</comment>
      <translation>túl korán ér véget (%1)</translation>
    </message>
    <message>
      <source>%1 is a ZIP archive. Unpack it, and choose the file inside.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 ZIP-archívum. Csomagolja ki, és válassza a benne lévő fájlt.</translation>
    </message>
    <message>
      <source>%1, line 1</source>
      <comment>%1 place</comment>
      <translation>%1, 1. sor</translation>
    </message>
    <message>
      <source>%1 is larger than %2 MB, the limit for XML. Divide the document.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nagyobb, mint %2 MB, pedig XML-nél ez a felső határ. Bontsa részekre a dokumentumot.</translation>
    </message>
    <message>
      <source>%1 is not XML, though its name says so.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem XML, pedig a neve ezt mutatja.</translation>
    </message>
    <message>
      <source>%1: its elements are nested more than %2 deep, which is the limit.</source>
      <comment>%1 place</comment>
      <translation>%1: az elemei több mint %2 szint mélyen vannak egymásba ágyazva, pedig ez a felső határ.</translation>
    </message>
    <message>
      <source>A fragment has at least 2 content words, not %1.</source>
      <translation>Egy töredékben legalább 2 tartalmas szó van, nem %1.</translation>
    </message>
    <message>
      <source>A fragment's distance runs from 0 to %1, not to %2.</source>
      <translation>A töredék távolsága 0 és %1 között lehet, nem %2.</translation>
    </message>
    <message>
      <source>The model %1 needs the extra `neural`. In the checkout, run: pip install '.[neural]'</source>
      <translation>A(z) %1 modellhez a `neural` kiegészítő szükséges. Futtassa a forráskód mappájában: pip install '.[neural]'</translation>
    </message>
    <message>
      <source>The folder %1 holds no model in the Transformers format: it has no %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 mappában nincs Transformers formátumú modell. Hiányzik: %2.</translation>
    </message>
    <message>
      <source>%1 is neither a folder nor a model's name, such as owner/model.</source>
      <translation>A(z) %1 se nem mappa, se nem tulajdonos/modell alakú modellnév.</translation>
    </message>
    <message>
      <source>tokenizer</source>
      <translation>tokenizáló</translation>
    </message>
    <message>
      <source>PyTorch weights</source>
      <translation>PyTorch-súlyok</translation>
    </message>
    <message>
      <source>%1 and no %2</source>
      <comment>%1 phrase, %2 phrase</comment>
      <translation>%1 és %2</translation>
    </message>
    <message>
      <source>%1 is neither a folder nor a model's name: %2</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 se nem mappa, se nem modellnév: %2</translation>
    </message>
    <message>
      <source>Looking for %1</source>
      <comment>%1 place</comment>
      <translation>%1 keresése</translation>
    </message>
    <message>
      <source>%1 is no model in the Transformers format: it has no %2.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 nem Transformers formátumú modell. Hiányzik: %2.</translation>
    </message>
    <message>
      <source>Downloading %1</source>
      <translation>%1 letöltése</translation>
    </message>
    <message>
      <source>%1 is not a folder, and the Hugging Face hub has no such model that you may download (status %2). Check the name.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem mappa, és a Hugging Face Hubon sincs ilyen modell, amelyet letölthetne (állapotkód: %2). Ellenőrizze a nevet.</translation>
    </message>
    <message>
      <source>The Hugging Face hub did not give %1 (status %2). Try again later.</source>
      <comment>%1 place</comment>
      <translation>A Hugging Face Hub nem adta ki ezt: %1 (állapotkód: %2). Próbálja újra később.</translation>
    </message>
    <message>
      <source>%1 is not on this computer, and the Hugging Face hub cannot be reached. Connect to the internet once, or name a folder that holds the model.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nincs meg ezen a számítógépen, a Hugging Face Hub pedig nem érhető el. Csatlakozzon egyszer az internethez, vagy adja meg a modellt tartalmazó mappát.</translation>
    </message>
    <message>
      <source>%1 could not be downloaded: %2</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 letöltése nem sikerült: %2</translation>
    </message>
    <message>
      <source>This computer's keyring is missing or locked (%1). Unlock it, or set the environment variable %2.</source>
      <translation>A számítógép kulcstartója hiányzik vagy zárolva van (%1). Oldja fel, vagy állítsa be a(z) %2 környezeti változót.</translation>
    </message>
    <message>
      <source>Loading the analyser</source>
      <translation>Az elemző betöltése</translation>
    </message>
    <message>
      <source>Meanwhile, %1 is analysed by the shipped analyser.</source>
      <translation>Addig a(z) %1 nyelvet a beépített elemző elemzi.</translation>
    </message>
    <message>
      <source>May be left out: %1.</source>
      <translation>Lehet, hogy kimaradt: %1.</translation>
    </message>
    <message>
      <source>Indexing</source>
      <translation>Indexelés</translation>
    </message>
    <message>
      <source>there is too little room on the disk</source>
      <translation>túl kevés a hely a lemezen</translation>
    </message>
    <message>
      <source>%1 cannot be backed up in %2: %3.</source>
      <comment>%3 phrase</comment>
      <translation>A(z) %1 biztonsági mentése nem készíthető el a(z) %2 mappában: %3.</translation>
    </message>
    <message>
      <source>Copying</source>
      <translation>Másolás</translation>
    </message>
    <message>
      <source>it is on a network drive, where SQLite's write-ahead log and locks are not safe. Keep the memory on this computer's own disk.</source>
      <translation>hálózati meghajtón van, ahol az SQLite naplója és zárolásai nem biztonságosak. Tartsa a memóriát a számítógép saját lemezén.</translation>
    </message>
    <message>
      <source>%1 cannot be made: %2</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem hozható létre: %2</translation>
    </message>
    <message>
      <source>%1 is being written, or was not closed, and %2</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 írása folyamatban van, vagy nem zárták be, és %2</translation>
    </message>
    <message>
      <source>%1 has changed since it was opened for reading only. Open it again.</source>
      <translation>A(z) %1 megváltozott, amióta csak olvasásra megnyitotta. Nyissa meg újra.</translation>
    </message>
    <message>
      <source>%1 cannot be written: %2</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem írható: %2</translation>
    </message>
    <message>
      <source>%1 is in a synchronised folder, and the computer %2 is writing to it. Changes from two computers cannot be merged. Close it there, and let the folder synchronise.</source>
      <translation>A(z) %1 szinkronizált mappában van, és a(z) %2 számítógép éppen ír bele. Két számítógép változtatásai nem fésülhetők össze. Zárja be ott, és várja meg a mappa szinkronizálását.</translation>
    </message>
    <message>
      <source>%1 exists already. Choose another name for the new %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 már létezik. Az új %2 kapjon más nevet.</translation>
    </message>
    <message>
      <source>%1 is not a MetaMorpho TM %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem MetaMorpho TM-%2.</translation>
    </message>
    <message>
      <source>%1 was written by a newer MetaMorpho TM (format %2; this one reads up to %3). Update the program to open it.</source>
      <translation>A(z) %1 a MetaMorpho TM újabb változatával készült (formátum: %2; ez a változat legfeljebb ezt olvassa: %3). A megnyitásához frissítse a programot.</translation>
    </message>
    <message>
      <source>%1: cannot open the %2: %3.</source>
      <comment>%2 phrase, %3 phrase</comment>
      <translation>%1: a %2 nem nyitható meg: %3.</translation>
    </message>
    <message>
      <source>The %1 is empty. To be rid of the unit, delete it.</source>
      <comment>%1 phrase</comment>
      <translation>A %1 üres. Ha nincs szüksége az egységre, törölje.</translation>
    </message>
    <message>
      <source>The unit has been changed or deleted in the meantime.</source>
      <translation>Az egységet időközben módosították vagy törölték.</translation>
    </message>
    <message>
      <source>it or its folder is read-only. Allow writing there, or work on a copy in another folder.</source>
      <translation>a fájl vagy a mappája írásvédett. Engedélyezze az írást, vagy dolgozzon egy másik mappában lévő másolaton.</translation>
    </message>
    <message>
      <source>%1 was replaced by another file while it was open. Open it again.</source>
      <translation>A(z) %1 helyére másik fájl került, miközben nyitva volt. Nyissa meg újra.</translation>
    </message>
    <message>
      <source>%1 was deleted, moved or renamed while it was open. Put it back.</source>
      <translation>A(z) %1 fájlt törölték, áthelyezték vagy átnevezték, miközben nyitva volt. Tegye vissza a helyére.</translation>
    </message>
    <message>
      <source>There is a backup of %1: restore it with File &gt; Backups in the workbench, or with `metamorpho-tm restore`.</source>
      <translation>Van róla biztonsági mentés (%1): állítsa vissza a Fájl &gt; Biztonsági mentések ablakban vagy a `metamorpho-tm restore` paranccsal.</translation>
    </message>
    <message>
      <source>%1 is damaged (%2).</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 sérült (%2).</translation>
    </message>
    <message>
      <source>%1 is in use: another program or job is writing to it. Try again when that has finished.</source>
      <translation>A(z) %1 használatban van: egy másik program vagy feladat ír bele. Próbálja újra, amikor az befejeződött.</translation>
    </message>
    <message>
      <source>%1 cannot be written: the disk is full. Make room on it, and try again.</source>
      <translation>A(z) %1 nem írható: a lemez megtelt. Szabadítson fel helyet, és próbálja újra.</translation>
    </message>
    <message>
      <source>%1: the disk failed to read or write it. See that it is connected, and that no quota is used up.</source>
      <translation>%1: a lemez nem tudta olvasni vagy írni. Ellenőrizze, hogy csatlakoztatva van-e, és nem fogyott-e el a tárkeret.</translation>
    </message>
    <message>
      <source>This import has been undone already.</source>
      <translation>Ez az importálás már vissza lett vonva.</translation>
    </message>
    <message>
      <source>Removing</source>
      <translation>Eltávolítás</translation>
    </message>
    <message>
      <source>Restoring</source>
      <translation>Visszaállítás</translation>
    </message>
    <message>
      <source>translation memory</source>
      <translation>fordítómemória</translation>
    </message>
    <message>
      <source>The import needs room in the folder for temporary files (%1): %2. Nothing was imported.</source>
      <comment>%2 phrase</comment>
      <translation>Az importáláshoz hely kell az ideiglenes fájlok mappájában (%1): %2. Semmi sem lett importálva.</translation>
    </message>
    <message>
      <source>The import needs room in the folder for temporary files (none is usable): %1. Nothing was imported.</source>
      <comment>%1 phrase</comment>
      <translation>Az importáláshoz hely kell az ideiglenes fájlok mappájában (egyik sem használható): %1. Semmi sem lett importálva.</translation>
    </message>
    <message>
      <source>Storing</source>
      <translation>Tárolás</translation>
    </message>
    <message>
      <source>%1 is no choice for duplicates. Use %2.</source>
      <translation>Az ismétlődésekre nincs %1 beállítás. Választható: %2.</translation>
    </message>
    <message>
      <source>A model that is not here yet is downloaded from the Hugging Face hub.</source>
      <translation>A még hiányzó modellt a program a Hugging Face Hubról tölti le.</translation>
    </message>
    <message>
      <source>It runs on this computer, and no text leaves it.</source>
      <translation>Ezen a számítógépen fut, és semmilyen szöveg nem hagyja el a gépet.</translation>
    </message>
    <message>
      <source>Segments without an exact match, and phrases from them, are sent to %1</source>
      <comment>%1 list</comment>
      <translation>A pontos találat nélküli szegmenseket és a részleteiket a program ide küldi: %1</translation>
    </message>
    <message>
      <source>%1, which is on this computer</source>
      <comment>%1 phrase</comment>
      <translation>%1, amely ezen a számítógépen van</translation>
    </message>
    <message>
      <source>%1, without encryption</source>
      <comment>%1 phrase</comment>
      <translation>%1, titkosítás nélkül</translation>
    </message>
    <message>
      <source>%1. With each go the nearest units of the memory in both languages, the composite and the segment's terms</source>
      <comment>%1 phrase</comment>
      <translation>%1. Mindegyikkel együtt elküldi a memória leghasonlóbb egységeit mindkét nyelven, az összeállított javaslatot és a szegmens kifejezéseit</translation>
    </message>
    <message>
      <source>%1. Your key for this provider, if you have set one, is sent too.</source>
      <comment>%1 phrase</comment>
      <translation>%1. Ha megadott kulcsot ehhez a szolgáltatóhoz, azt is elküldi.</translation>
    </message>
    <message>
      <source>There is no machine translation provider named %1. Providers: %2.</source>
      <translation>Nincs %1 nevű gépifordítás-szolgáltató. A szolgáltatók: %2.</translation>
    </message>
    <message>
      <source>The provider %1 runs on this computer, and takes no address.</source>
      <translation>A(z) %1 szolgáltató ezen a számítógépen fut, nem adható meg hozzá cím.</translation>
    </message>
    <message>
      <source>The provider %1 takes no model.</source>
      <translation>A(z) %1 szolgáltatóhoz nem adható meg modell.</translation>
    </message>
    <message>
      <source>Apertium has no pair from %1 into %2. Installed: %3.</source>
      <comment>%1 language, %2 language</comment>
      <translation>Az Apertiumnak nincs %1–%2 nyelvpárja. Telepítve: %3.</translation>
    </message>
    <message>
      <source>Apertium has no pair from %1 into %2. Installed: none.</source>
      <comment>%1 language, %2 language</comment>
      <translation>Az Apertiumnak nincs %1–%2 nyelvpárja. Egy nyelvpár sincs telepítve.</translation>
    </message>
    <message>
      <source>Apertium is not installed. Install it with a language pair, such as apertium-eng-spa.</source>
      <translation>Az Apertium nincs telepítve. Telepítse egy nyelvpárral együtt (például apertium-eng-spa).</translation>
    </message>
    <message>
      <source>Apertium does not start: %1</source>
      <comment>%1 phrase</comment>
      <translation>Az Apertium nem indul el: %1</translation>
    </message>
    <message>
      <source>Apertium did not answer in time.</source>
      <translation>Az Apertium nem válaszolt időben.</translation>
    </message>
    <message>
      <source>Apertium stopped without an answer.</source>
      <translation>Az Apertium válasz nélkül leállt.</translation>
    </message>
    <message>
      <source>The language model</source>
      <translation>A nyelvi modell</translation>
    </message>
    <message>
      <source>Name the language model to use, as its server lists it.</source>
      <translation>Adja meg a használandó nyelvi modell nevét úgy, ahogy a kiszolgálója listázza.</translation>
    </message>
    <message>
      <source>Language model (OpenAI-compatible, Ollama)</source>
      <translation>Nyelvi modell (OpenAI-kompatibilis, Ollama)</translation>
    </message>
    <message>
      <source>The model's name on the server</source>
      <translation>A modell neve a kiszolgálón</translation>
    </message>
    <message>
      <source>The machine repeated or invented a tag, which is taken out.</source>
      <translation>A gép megismételt vagy kitalált egy címkét; ez el lett távolítva.</translation>
    </message>
    <message>
      <source>The machine did not place %1. Move from the end to the right place.</source>
      <translation>A gép nem helyezte el ezt: %1. Vigye a szegmens végéről a megfelelő helyre.</translation>
    </message>
    <message>
      <source>The text is over the 128 KiB that DeepL takes in one request.</source>
      <translation>A szöveg nagyobb annál a 128 KiB-nál, amelyet a DeepL egy kérésben elfogad.</translation>
    </message>
    <message>
      <source>DeepL needs a key. Enter it in Memory &gt; Machine Translation, or set %1.</source>
      <translation>A DeepL használatához kulcs kell. Adja meg a Memória &gt; Gépi fordítás ablakban, vagy állítsa be a(z) %1 változót.</translation>
    </message>
    <message>
      <source>This LibreTranslate server has no %1.</source>
      <comment>%1 language</comment>
      <translation>Ez a LibreTranslate-kiszolgáló nem ismeri ezt a nyelvet: %1.</translation>
    </message>
    <message>
      <source>A neural model needs the extra `neural`. In the checkout, run: pip install '.[neural]'</source>
      <translation>A neurális modellhez a `neural` kiegészítő szükséges. Futtassa a forráskód mappájában: pip install '.[neural]'</translation>
    </message>
    <message>
      <source>%1 cannot be loaded as a translation model: %2</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 nem tölthető be fordítómodellként: %2</translation>
    </message>
    <message>
      <source>A segment is too long for %1. Split it.</source>
      <comment>%1 place</comment>
      <translation>Egy szegmens túl hosszú a(z) %1 számára. Ossza fel.</translation>
    </message>
    <message>
      <source>%1 failed to translate: %2</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 nem tudott fordítani: %2</translation>
    </message>
    <message>
      <source>%1 does not translate %2 into %3.</source>
      <comment>%1 place, %2 language, %3 language</comment>
      <translation>A(z) %1 nem fordít %2 nyelvről %3 nyelvre.</translation>
    </message>
    <message>
      <source>%1 is a model of the type %2. Choose a Marian or T5 model.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 modell típusa %2. Válasszon Marian- vagy T5-modellt.</translation>
    </message>
    <message>
      <source>Neural model on this computer</source>
      <translation>Neurális modell ezen a számítógépen</translation>
    </message>
    <message>
      <source>A name on the Hugging Face hub, or a folder. Empty: OPUS-MT</source>
      <translation>Név a Hugging Face Hubon, vagy egy mappa. Ha üres: OPUS-MT</translation>
    </message>
    <message>
      <source>Translating by machine</source>
      <translation>Gépi fordítás</translation>
    </message>
    <message>
      <source>%1 failed unexpectedly (%2).</source>
      <comment>%1 phrase</comment>
      <translation>%1: váratlan hiba (%2).</translation>
    </message>
    <message>
      <source>%1 gave no usable translation of “%2”.</source>
      <comment>%1 phrase</comment>
      <translation>%1: nem érkezett használható fordítás erre: „%2”.</translation>
    </message>
    <message>
      <source>The address must hold no user name, password or query. A key is given apart from it.</source>
      <translation>A cím nem tartalmazhat felhasználónevet, jelszót vagy lekérdezést. A kulcsot külön kell megadni.</translation>
    </message>
    <message>
      <source>The address is not valid. Write one such as https://mt.example.com or http://localhost:5000.</source>
      <translation>A cím érvénytelen. Ilyet adjon meg: https://mt.example.com vagy http://localhost:5000.</translation>
    </message>
    <message>
      <source>The %1 key holds a character that no key has. Enter it again.</source>
      <translation>A(z) %1 kulcsában olyan karakter van, amely kulcsban nem fordulhat elő. Adja meg újra.</translation>
    </message>
    <message>
      <source>%1 at http%2</source>
      <comment>%1 phrase</comment>
      <translation>%1 (http%2)</translation>
    </message>
    <message>
      <source>%1 did not answer in time.</source>
      <comment>%1 phrase</comment>
      <translation>%1 nem válaszolt időben.</translation>
    </message>
    <message>
      <source>%1 cannot be reached (%2).</source>
      <comment>%1 phrase</comment>
      <translation>%1 nem érhető el (%2).</translation>
    </message>
    <message>
      <source>It asks to wait %1 seconds.</source>
      <comment>%1 number</comment>
      <translation>%1 másodperc várakozást kér.</translation>
    </message>
    <message>
      <source>%1 answers in an unknown form. Check the address.</source>
      <comment>%1 phrase</comment>
      <translation>%1 ismeretlen formában válaszol. Ellenőrizze a címet.</translation>
    </message>
    <message>
      <source>%1 refuses the key (HTTP %2).</source>
      <comment>%1 phrase</comment>
      <translation>%1 elutasítja a kulcsot (HTTP %2).</translation>
    </message>
    <message>
      <source>%1 wants a key (HTTP %2).</source>
      <comment>%1 phrase</comment>
      <translation>%1 kulcsot kér (HTTP %2).</translation>
    </message>
    <message>
      <source>%1 says that the quota is used up (HTTP %2).</source>
      <comment>%1 phrase</comment>
      <translation>%1 azt jelzi, hogy a keret elfogyott (HTTP %2).</translation>
    </message>
    <message>
      <source>%1 rejects the request %2</source>
      <comment>%1 phrase</comment>
      <translation>%1 elutasítja a kérést %2</translation>
    </message>
    <message>
      <source>%1 gets too many requests %2</source>
      <comment>%1 phrase</comment>
      <translation>%1 túl sok kérést kap %2</translation>
    </message>
    <message>
      <source>%1 has a fault %2</source>
      <comment>%1 phrase</comment>
      <translation>%1 hibát jelez %2</translation>
    </message>
    <message>
      <source>%1 does not take the request %2 Check the address and the model.</source>
      <comment>%1 phrase</comment>
      <translation>%1 nem fogadja a kérést %2 Ellenőrizze a címet és a modellt.</translation>
    </message>
    <message>
      <source>Waiting for the server</source>
      <translation>Várakozás a kiszolgálóra</translation>
    </message>
    <message>
      <source>No pattern makes the category %1. A noun phrase is NP.</source>
      <translation>Egyik minta sem hoz létre %1 kategóriát. A főnévi csoport jele NP.</translation>
    </message>
    <message>
      <source>An exclusive pattern must have a word among its first two terms.</source>
      <translation>A kizárólagos minta első két eleme között szónak is kell lennie.</translation>
    </message>
    <message>
      <source>The pattern makes %1 of %2 alone. Add a word to its source.</source>
      <translation>A minta egyedül a(z) %2 kategóriából hoz létre %1 kategóriát. Adjon egy szót a forrásához.</translation>
    </message>
    <message>
      <source>The line has more than %1 characters.</source>
      <translation>A sor hosszabb %1 karakternél.</translation>
    </message>
    <message>
      <source>A pattern begins with its category in brackets: [S], [VP] or [NP].</source>
      <translation>A minta a szögletes zárójelbe tett kategóriájával kezdődik: [S], [VP] vagy [NP].</translation>
    </message>
    <message>
      <source>Put " = ", with a space on either side, between the source and the target.</source>
      <translation>A forrás és a fordítás közé írjon „ = ” jelet, mindkét oldalán szóközzel.</translation>
    </message>
    <message>
      <source>The line has more than one " = ". Write '=' for the sign itself.</source>
      <translation>A sorban egynél több „ = ” van. Magát a jelet így írja: '='.</translation>
    </message>
    <message>
      <source>The source, before the =, is empty.</source>
      <translation>Az = előtt álló forrás üres.</translation>
    </message>
    <message>
      <source>"%1" needs a number, such as cost=1.5.</source>
      <translation>A(z) „%1” után szám kell, például cost=1.5.</translation>
    </message>
    <message>
      <source>A phrase's own features come from its source. Write $ for @.</source>
      <translation>A csoport saját jegyei a forrásából származnak. A @ helyett írjon $ jelet.</translation>
    </message>
    <message>
      <source>The target has %1, and the source has none. For the word, write it in ''.</source>
      <translation>A fordításban szerepel %1, a forrásban viszont nem. Ha a szóra gondol, tegye '' jelek közé.</translation>
    </message>
    <message>
      <source>%1=%2 can stand only in the target.</source>
      <translation>A(z) %1=%2 csak a fordításban állhat.</translation>
    </message>
    <message>
      <source>The source has no term for %1=%2.</source>
      <translation>A forrásban nincs elem ehhez: %1=%2.</translation>
    </message>
    <message>
      <source>The target cannot choose between words: %1.</source>
      <translation>A fordítás nem választhat szavak között: %1.</translation>
    </message>
    <message>
      <source>%1!=%2 is a condition, which can stand only on a source term.</source>
      <translation>A(z) %1!=%2 feltétel, ezért csak a forrás elemén állhat.</translation>
    </message>
    <message>
      <source>"%1" names no term. Write its number, as in %2=%31.</source>
      <translation>A(z) „%1” nem nevez meg elemet. Írja ki az elem számát, például így: %2=%31.</translation>
    </message>
    <message>
      <source>The feature %1 is unknown.</source>
      <translation>Ismeretlen jegy: %1.</translation>
    </message>
    <message>
      <source>%1 has no value %2. Its values are %3.</source>
      <translation>A(z) %1 jegynek nincs %2 értéke. Az értékei: %3.</translation>
    </message>
    <message>
      <source>Did you mean %1?</source>
      <translation>Erre gondolt: %1?</translation>
    </message>
    <message>
      <source>The features are %1.</source>
      <translation>A jegyek: %1.</translation>
    </message>
    <message>
      <source>Two source terms have the number %1.</source>
      <translation>A forrás két elemének is ez a száma: %1.</translation>
    </message>
    <message>
      <source>The head is number %1, and the source has no such term.</source>
      <translation>A fej száma %1, de a forrásban nincs ilyen elem.</translation>
    </message>
    <message>
      <source>The source has no term with the number %1.</source>
      <translation>A forrásban nincs %1 számú elem.</translation>
    </message>
    <message>
      <source>The target has no term for @%1.</source>
      <translation>A fordításban nincs elem ehhez: @%1.</translation>
    </message>
    <message>
      <source>The target, after the =, is empty.</source>
      <translation>Az = után álló fordítás üres.</translation>
    </message>
    <message>
      <source>%1 is missing from the target.</source>
      <translation>A(z) %1 hiányzik a fordításból.</translation>
    </message>
    <message>
      <source>"%1" is no feature. Write a name and a value, such as Case=Acc.</source>
      <translation>A(z) „%1” nem jegy. Nevet és értéket írjon, például Case=Acc.</translation>
    </message>
    <message>
      <source>Write %1:%2 for %3, with a colon.</source>
      <translation>A(z) %3 helyett írja ezt, kettősponttal: %1:%2.</translation>
    </message>
    <message>
      <source>The numbers of terms begin at 1: %1.</source>
      <translation>Az elemek számozása 1-gyel kezdődik: %1.</translation>
    </message>
    <message>
      <source>The [ after %1 is not closed.</source>
      <translation>A(z) %1 utáni [ nincs lezárva.</translation>
    </message>
    <message>
      <source>Leave out the space between %1 and its features.</source>
      <translation>Hagyja el a szóközt a(z) %1 és a jegyei között.</translation>
    </message>
    <message>
      <source>A rejection needs both the source and its wrong translation.</source>
      <translation>Az elutasításhoz a forrás és a hibás fordítása is kell.</translation>
    </message>
    <message>
      <source>%1 is not valid JSON (%2). Mend it, or delete it.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem érvényes JSON (%2). Javítsa ki, vagy törölje.</translation>
    </message>
    <message>
      <source>%1 must hold one JSON object whose values are strings. Mend it, or delete it.</source>
      <translation>A(z) %1 egyetlen JSON-objektumot tartalmazhat, amelynek az értékei karakterláncok. Javítsa ki, vagy törölje.</translation>
    </message>
    <message>
      <source>approving</source>
      <translation>jóváhagyás</translation>
    </message>
    <message>
      <source>There is no approval to take back here.</source>
      <translation>Itt nincs visszavonható jóváhagyás.</translation>
    </message>
    <message>
      <source>taking back the approval</source>
      <translation>jóváhagyás visszavonása</translation>
    </message>
    <message>
      <source>merging</source>
      <translation>egyesítés</translation>
    </message>
    <message>
      <source>This bead has no more than one segment on a side. To part the two sides, unlink it.</source>
      <translation>Ennek a párnak egyik oldalán sincs egynél több szegmens. A két oldal különválasztásához kapcsolja szét.</translation>
    </message>
    <message>
      <source>splitting</source>
      <translation>felosztás</translation>
    </message>
    <message>
      <source>Nothing is linked here.</source>
      <translation>Itt nincs semmi összekapcsolva.</translation>
    </message>
    <message>
      <source>unlinking</source>
      <translation>szétkapcsolás</translation>
    </message>
    <message>
      <source>moving</source>
      <translation>áthelyezés</translation>
    </message>
    <message>
      <source>sliding</source>
      <translation>csúsztatás</translation>
    </message>
    <message>
      <source>undo</source>
      <translation>visszavonni</translation>
    </message>
    <message>
      <source>redo</source>
      <translation>újra végrehajtani</translation>
    </message>
    <message>
      <source>There is no bead above this one.</source>
      <translation>E fölött nincs több pár.</translation>
    </message>
    <message>
      <source>There is no bead below this one.</source>
      <translation>Ez alatt nincs több pár.</translation>
    </message>
    <message>
      <source>This bead has no source to move.</source>
      <translation>Ebben a párban nincs áthelyezhető forrás.</translation>
    </message>
    <message>
      <source>This bead has no translation to move.</source>
      <translation>Ebben a párban nincs áthelyezhető fordítás.</translation>
    </message>
    <message>
      <source>There is nothing to %1.</source>
      <comment>%1 phrase</comment>
      <translation>Nincs mit %1.</translation>
    </message>
    <message>
      <source>%1 and %2 hold the same text: no translation.</source>
      <translation>A(z) %1 és a(z) %2 szövege azonos: egyik sem fordítás.</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Mentés</translation>
    </message>
    <message>
      <source>Most beads are doubtful or have one side only. Is this the document's translation?</source>
      <translation>A párok többsége kétes vagy egyoldalú. Biztosan ez a dokumentum fordítása?</translation>
    </message>
    <message>
      <source>%1 is one of the aligned documents. Choose another name.</source>
      <translation>A(z) %1 a párosított dokumentumok egyike. Válasszon más nevet.</translation>
    </message>
    <message>
      <source>%1 has no text to align.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem tartalmaz párosítható szöveget.</translation>
    </message>
    <message>
      <source>Pairing</source>
      <translation>Párok képzése</translation>
    </message>
    <message>
      <source>pair that is not doubtful</source>
      <translation>olyan pár, amely ne lenne kétes</translation>
    </message>
    <message>
      <source>approved pair</source>
      <translation>jóváhagyott pár</translation>
    </message>
    <message>
      <source>This alignment has no %1.</source>
      <comment>%1 phrase</comment>
      <translation>Ebben a szövegpárosításban nincs %1.</translation>
    </message>
    <message>
      <source>%1 no longer holds this alignment.</source>
      <translation>A(z) %1 már nem tartalmazza ezt a szövegpárosítást.</translation>
    </message>
    <message>
      <source>Put the cursor into the source, between the two halves, and split again.</source>
      <translation>Vigye a kurzort a forrásba, a két rész közé, és próbálja újra a felosztást.</translation>
    </message>
    <message>
      <source>A segment cannot be split between the two tags of a pair.</source>
      <translation>A szegmens nem osztható fel egy címkepár két tagja között.</translation>
    </message>
    <message>
      <source>The next segment is in another paragraph, so the two cannot be joined.</source>
      <translation>A következő szegmens másik bekezdésben van, ezért a kettő nem vonható össze.</translation>
    </message>
    <message>
      <source>A locked segment cannot be split or joined. Unlock it first.</source>
      <translation>Zárolt szegmens nem osztható fel és nem vonható össze. Előbb oldja fel a zárolását.</translation>
    </message>
    <message>
      <source>%1 was cut into segments by another version of MetaMorpho TM. Read it again with File &gt; Reading Options, which keeps the translations, and then export it.</source>
      <translation>A(z) %1 dokumentumot a MetaMorpho TM egy másik változata bontotta szegmensekre. Olvassa be újra a Fájl &gt; Beolvasási beállítások paranccsal (a fordítások megmaradnak), majd exportálja.</translation>
    </message>
    <message>
      <source>Segment %1: %2.</source>
      <comment>%2 phrase</comment>
      <translation>%1. szegmens: %2.</translation>
    </message>
    <message>
      <source>Segment %1: XML cannot hold U+%2, so U+FFFD stands in its place.</source>
      <translation>%1. szegmens: az XML nem tudja tárolni az U+%2 karaktert, ezért U+FFFD áll a helyén.</translation>
    </message>
    <message>
      <source>%1 was not made from this document. Show the one that it belongs to first.</source>
      <translation>A(z) %1 nem ebből a dokumentumból készült. Előbb jelenítse meg azt, amelyikhez tartozik.</translation>
    </message>
    <message>
      <source>%1 is neither XLIFF nor a review table in DOCX.</source>
      <translation>A(z) %1 se nem XLIFF, se nem DOCX formátumú lektorálási táblázat.</translation>
    </message>
    <message>
      <source>the project</source>
      <translation>a projekt</translation>
    </message>
    <message>
      <source>%1 is missing.</source>
      <translation>A(z) %1 hiányzik.</translation>
    </message>
    <message>
      <source>read as %1</source>
      <translation>kódolás: %1</translation>
    </message>
    <message>
      <source>split at each %1</source>
      <comment>%1 phrase</comment>
      <translation>elválasztó: %1</translation>
    </message>
    <message>
      <source>sheet %1</source>
      <translation>munkalap: %1</translation>
    </message>
    <message>
      <source>columns %1</source>
      <comment>%1 list</comment>
      <translation>oszlopok: %1</translation>
    </message>
    <message>
      <source>Terms: %1</source>
      <comment>%1 number</comment>
      <translation>Kifejezések: %1</translation>
    </message>
    <message>
      <source>%1 skipped: %2</source>
      <comment>%1 phrase, %2 number</comment>
      <translation>kihagyott %1: %2</translation>
    </message>
    <message>
      <source>Units: %1; terms: %2</source>
      <comment>%1 number, %2 number</comment>
      <translation>Egységek: %1; kifejezések: %2</translation>
    </message>
    <message>
      <source>%1 is %2. Import it into a memory first, and add that memory.</source>
      <translation>A(z) %1 formátuma %2. Előbb importálja egy memóriába, és azt a memóriát adja hozzá.</translation>
    </message>
    <message>
      <source>%1 translates %2 into %3, but the project translates %4 into %5.</source>
      <comment>%2 language, %3 language, %4 language, %5 language</comment>
      <translation>A(z) %1 nyelvpárja %2–%3, a projekté viszont %4–%5.</translation>
    </message>
    <message>
      <source>%1 has no text to translate.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem tartalmaz fordítandó szöveget.</translation>
    </message>
    <message>
      <source>A pattern needs words in both the source and the translation.</source>
      <translation>A mintához a forrásban és a fordításban is kellenek szavak.</translation>
    </message>
    <message>
      <source>These noun phrases stay fixed words: %1. To make one a slot, write NP:%2 in its place on both sides, or add it as a term and draft again.</source>
      <comment>%1 list</comment>
      <translation>Ezek a főnévi csoportok rögzített szavak maradnak: %1. Ha valamelyikből üres helyet szeretne, írja a helyére mindkét oldalon ezt: NP:%2, vagy vegye fel kifejezésként, és készítsen új vázlatot.</translation>
    </message>
    <message>
      <source>No noun phrase was found, so the pattern has no slot and fits this sentence only.</source>
      <translation>Nem található főnévi csoport, így a mintában nincs üres hely, és csak erre a mondatra illik.</translation>
    </message>
    <message>
      <source>With the memory's words in its slots, the pattern gives “%1”</source>
      <translation>A memória szavaival az üres helyein a minta ezt adja: „%1”</translation>
    </message>
    <message>
      <source>the draft</source>
      <translation>a vázlat</translation>
    </message>
    <message>
      <source>Looking up</source>
      <translation>Keresés a memóriában</translation>
    </message>
    <message>
      <source>Check “%1”: %2</source>
      <comment>%2 phrase</comment>
      <translation>Ellenőrizze ezt: „%1”. %2</translation>
    </message>
    <message>
      <source>More problems with machine translation: %1.</source>
      <comment>%1 number</comment>
      <translation>További problémák a gépi fordítással: %1.</translation>
    </message>
    <message>
      <source>%1 cannot be both the project and its memory.</source>
      <translation>A(z) %1 nem lehet egyszerre a projekt és a memóriája.</translation>
    </message>
    <message>
      <source>%1 exists already. Choose another name for the new project.</source>
      <translation>A(z) %1 már létezik. Az új projekt kapjon más nevet.</translation>
    </message>
    <message>
      <source>project</source>
      <translation>projekt</translation>
    </message>
    <message>
      <source>%1 exists already. Choose another name for the project.</source>
      <translation>A(z) %1 már létezik. Válasszon más nevet a projektnek.</translation>
    </message>
    <message>
      <source>the project itself</source>
      <translation>maga a projekt</translation>
    </message>
    <message>
      <source>the project's memory</source>
      <translation>a projekt memóriája</translation>
    </message>
    <message>
      <source>a source document</source>
      <translation>az egyik forrásdokumentum</translation>
    </message>
    <message>
      <source>a reference memory or termbase</source>
      <translation>referenciamemória vagy terminológia</translation>
    </message>
    <message>
      <source>%1 is %2. Choose another name.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 %2. Válasszon más nevet.</translation>
    </message>
    <message>
      <source>%1 translates %2 into %3, but the project translates %4 into %5. Choose another memory.</source>
      <comment>%2 language, %3 language, %4 language, %5 language</comment>
      <translation>A(z) %1 nyelvpárja %2–%3, a projekté viszont %4–%5. Válasszon másik memóriát.</translation>
    </message>
    <message>
      <source>A penalty is from 0 to %1, not %2.</source>
      <translation>A levonás 0 és %1 között lehet, nem %2.</translation>
    </message>
    <message>
      <source>%1 is the memory that this project writes to, so it is searched already.</source>
      <translation>A(z) %1 az a memória, amelybe a projekt ír, így a keresés már kiterjed rá.</translation>
    </message>
    <message>
      <source>%1 is in the list already.</source>
      <translation>A(z) %1 már szerepel a listában.</translation>
    </message>
    <message>
      <source>rules</source>
      <translation>szabályok</translation>
    </message>
    <message>
      <source>patterns</source>
      <translation>minták</translation>
    </message>
    <message>
      <source>%1 has over %2 MB, which is too much for a file of %3.</source>
      <comment>%3 phrase</comment>
      <translation>A(z) %1 nagyobb, mint %2 MB, ami túl sok a %3 fájljának.</translation>
    </message>
    <message>
      <source>%1 holds transfer rules, not patterns. Load it as transfer rules.</source>
      <translation>A(z) %1 átviteli szabályokat tartalmaz, nem mintákat. Töltse be átviteli szabályokként.</translation>
    </message>
    <message>
      <source>A code that stays as it is</source>
      <translation>Változatlanul maradó kód</translation>
    </message>
    <message>
      <source>A value whose parts change places</source>
      <translation>Érték, amelynek a részei helyet cserélnek</translation>
    </message>
    <message>
      <source>A date through a converter</source>
      <translation>Dátum átalakítóval</translation>
    </message>
    <message>
      <source>A sentence with a slot in a case</source>
      <translation>Mondat ragozott üres hellyel</translation>
    </message>
    <message>
      <source>A sentence with two slots</source>
      <translation>Mondat két üres hellyel</translation>
    </message>
    <message>
      <source>A noun phrase with a slot</source>
      <translation>Főnévi csoport üres hellyel</translation>
    </message>
    <message>
      <source>A fixed noun phrase</source>
      <translation>Rögzített főnévi csoport</translation>
    </message>
    <message>
      <source>%1, line %2</source>
      <comment>%2 number</comment>
      <translation>%1, %2. sor</translation>
    </message>
    <message>
      <source>Built-in rule</source>
      <translation>Beépített szabály</translation>
    </message>
    <message>
      <source>Rule, line %1</source>
      <translation>Szabály, %1. sor</translation>
    </message>
    <message>
      <source>Pattern, line %1</source>
      <translation>Minta, %1. sor</translation>
    </message>
    <message>
      <source>Type a sentence to try.</source>
      <translation>Írjon be egy mondatot a kipróbáláshoz.</translation>
    </message>
    <message>
      <source>The project has no rules or patterns of its own yet. Start from a template.</source>
      <translation>A projektnek még nincsenek saját szabályai vagy mintái. Induljon ki egy sablonból.</translation>
    </message>
    <message>
      <source>None of your rules and patterns gave a part of the translation.</source>
      <translation>Egyik szabálya vagy mintája sem járult hozzá a fordításhoz.</translation>
    </message>
    <message>
      <source>The memory has an exact match, which the suggestions offer instead.</source>
      <translation>A memóriában van pontos találat, a javaslatok között az jelenik meg helyette.</translation>
    </message>
    <message>
      <source>“%1” became “%2”.</source>
      <translation>„%1” helyére „%2” került.</translation>
    </message>
    <message>
      <source>Further rules that did not apply: %1.</source>
      <comment>%1 number</comment>
      <translation>További nem alkalmazott szabályok: %1.</translation>
    </message>
    <message>
      <source>It was stopped for running too long.</source>
      <translation>Túl sokáig futott, ezért le lett állítva.</translation>
    </message>
    <message>
      <source>Its &lt;instance&gt; finds nothing here.</source>
      <translation>Az &lt;instance&gt; része itt nem talál semmit.</translation>
    </message>
    <message>
      <source>Its &lt;instance&gt; finds “%1”, but</source>
      <translation>Az &lt;instance&gt; része megtalálja ezt: „%1”, de</translation>
    </message>
    <message>
      <source>%1 no stored unit is like this sentence. A rule changes a value in a stored translation.</source>
      <comment>%1 phrase</comment>
      <translation>%1 egyik tárolt egység sem hasonlít erre a mondatra. A szabály egy tárolt fordításban cserél ki egy értéket.</translation>
    </message>
    <message>
      <source>%1 its &lt;source&gt; finds nothing in the nearest stored source, “%2”.</source>
      <comment>%1 phrase</comment>
      <translation>%1 a &lt;source&gt; része nem talál semmit a leghasonlóbb tárolt forrásban: „%2”.</translation>
    </message>
    <message>
      <source>%1 its &lt;target&gt; finds nothing in “%2”, the nearest stored translation.</source>
      <comment>%1 phrase</comment>
      <translation>%1 a &lt;target&gt; része nem talál semmit a leghasonlóbb tárolt fordításban: „%2”.</translation>
    </message>
    <message>
      <source>%1 its converter cannot read that.</source>
      <comment>%1 phrase</comment>
      <translation>%1 az átalakítója nem tudja értelmezni.</translation>
    </message>
    <message>
      <source>%1 the stored unit has the same value, so there is nothing to change.</source>
      <comment>%1 phrase</comment>
      <translation>%1 a tárolt egységben ugyanez az érték áll, így nincs mit cserélni.</translation>
    </message>
    <message>
      <source>%1 an earlier rule took it, or more than values differs from the stored “%2”.</source>
      <comment>%1 phrase</comment>
      <translation>%1 egy korábbi szabály már felhasználta, vagy nem csak értékekben tér el a tárolt mondattól: „%2”.</translation>
    </message>
    <message>
      <source>“%1” gives “%2”</source>
      <translation>„%1” eredménye „%2”</translation>
    </message>
    <message>
      <source>%1, but another translation was preferred.</source>
      <comment>%1 phrase</comment>
      <translation>%1, de egy másik fordítás jobbnak bizonyult.</translation>
    </message>
    <message>
      <source>The sentence lacks %1.</source>
      <comment>%1 list</comment>
      <translation>A mondatból hiányzik: %1.</translation>
    </message>
    <message>
      <source>Its words are there, but their order, its slots or its conditions do not fit, or another pattern won.</source>
      <translation>A szavai megvannak, de a sorrendjük, az üres helyei vagy a feltételei nem illenek, vagy egy másik minta győzött.</translation>
    </message>
    <message>
      <source>The noun phrases are %1.</source>
      <comment>%1 list</comment>
      <translation>A főnévi csoportok: %1.</translation>
    </message>
    <message>
      <source>No noun phrase was found.</source>
      <translation>Nem található főnévi csoport.</translation>
    </message>
    <message>
      <source>The sample cannot be copied to %1: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A mintaprojekt nem másolható a(z) %1 mappába: %2.</translation>
    </message>
    <message>
      <source>The counts in { } are too large. Use + or * instead.</source>
      <translation>A { } közötti darabszámok túl nagyok. Használjon helyettük + vagy * jelet.</translation>
    </message>
    <message>
      <source>regular expression</source>
      <translation>reguláris kifejezés</translation>
    </message>
    <message>
      <source>The regular expression takes too long, and was stopped. Simplify it.</source>
      <translation>A reguláris kifejezés túl sokáig futott, ezért le lett állítva. Egyszerűsítse.</translation>
    </message>
    <message>
      <source>replacement</source>
      <translation>csereszöveg</translation>
    </message>
    <message>
      <source>The %1 is not valid: %2.</source>
      <comment>%1 phrase, %2 phrase</comment>
      <translation>A %1 érvénytelen: %2.</translation>
    </message>
    <message>
      <source>%1 holds no translations to check. Give a bilingual file, a TMX file or a project.</source>
      <translation>A(z) %1 nem tartalmaz ellenőrizhető fordítást. Kétnyelvű fájlt, TMX-fájlt vagy projektet adjon meg.</translation>
    </message>
    <message>
      <source>%1 does not name its target language. Give it with --target.</source>
      <translation>A(z) %1 nem adja meg a célnyelvét. Adja meg a --target kapcsolóval.</translation>
    </message>
    <message>
      <source>%1: unit %2 was not checked: %3.</source>
      <comment>%3 phrase</comment>
      <translation>%1: a(z) %2. egység nem lett ellenőrizve: %3.</translation>
    </message>
    <message>
      <source>There is no translation.</source>
      <translation>Nincs fordítás.</translation>
    </message>
    <message>
      <source>The same source is also translated as “%1”</source>
      <translation>Ugyanennek a forrásnak ez is a fordítása: „%1”</translation>
    </message>
    <message>
      <source>a full stop</source>
      <translation>pont</translation>
    </message>
    <message>
      <source>a question mark</source>
      <translation>kérdőjel</translation>
    </message>
    <message>
      <source>an exclamation mark</source>
      <translation>felkiáltójel</translation>
    </message>
    <message>
      <source>a colon</source>
      <translation>kettőspont</translation>
    </message>
    <message>
      <source>an ellipsis</source>
      <translation>három pont</translation>
    </message>
    <message>
      <source>Tags missing from the translation: %1</source>
      <translation>A fordításból hiányzó címkék: %1</translation>
    </message>
    <message>
      <source>Tags that the source lacks, or has less often: %1</source>
      <translation>A forrásban nem vagy kevesebbszer szereplő címkék: %1</translation>
    </message>
    <message>
      <source>The tag &lt;/%1&gt; stands before &lt;%2&gt;.</source>
      <translation>A &lt;/%1&gt; címke megelőzi a &lt;%2&gt; címkét.</translation>
    </message>
    <message>
      <source>The translation is the same as the source.</source>
      <translation>A fordítás azonos a forrással.</translation>
    </message>
    <message>
      <source>start</source>
      <translation>elején</translation>
    </message>
    <message>
      <source>end</source>
      <translation>végén</translation>
    </message>
    <message>
      <source>The %1 has a space at its %2, and the %3 has none.</source>
      <comment>%1 phrase, %2 phrase, %3 phrase</comment>
      <translation>A %1 %2 szóköz áll, a %3 %2 viszont nem.</translation>
    </message>
    <message>
      <source>Two spaces in a row</source>
      <translation>Két szóköz egymás után</translation>
    </message>
    <message>
      <source>Two spaces in a row.</source>
      <translation>Két szóköz egymás után.</translation>
    </message>
    <message>
      <source>A space before punctuation</source>
      <translation>Szóköz az írásjel előtt</translation>
    </message>
    <message>
      <source>A space before punctuation.</source>
      <translation>Szóköz az írásjel előtt.</translation>
    </message>
    <message>
      <source>No space after punctuation</source>
      <translation>Nincs szóköz az írásjel után</translation>
    </message>
    <message>
      <source>No space after punctuation.</source>
      <translation>Nincs szóköz az írásjel után.</translation>
    </message>
    <message>
      <source>%1, after “%2”.</source>
      <comment>%1 phrase</comment>
      <translation>%1, a(z) „%2” szót követően.</translation>
    </message>
    <message>
      <source>The source ends with %1, the translation with %2.</source>
      <comment>%1 phrase, %2 phrase</comment>
      <translation>A forrás végén %1 áll, a fordítás végén %2.</translation>
    </message>
    <message>
      <source>The source ends with %1, the translation with none.</source>
      <comment>%1 phrase</comment>
      <translation>A forrás végén %1 áll, a fordítás végén nincs írásjel.</translation>
    </message>
    <message>
      <source>The source ends with no mark, the translation with %1.</source>
      <comment>%1 phrase</comment>
      <translation>A forrás végén nincs írásjel, a fordítás végén %1 áll.</translation>
    </message>
    <message>
      <source>The source ends with no mark, the translation with none.</source>
      <translation>Sem a forrás, sem a fordítás végén nincs írásjel.</translation>
    </message>
    <message>
      <source>longer</source>
      <translation>hosszabb</translation>
    </message>
    <message>
      <source>shorter</source>
      <translation>rövidebb</translation>
    </message>
    <message>
      <source>%1 characters for %2</source>
      <comment>%1 number, %2 number</comment>
      <translation>%2 helyett %1 karakter</translation>
    </message>
    <message>
      <source>The translation is much %1 than the source: %2.</source>
      <comment>%1 phrase, %2 phrase</comment>
      <translation>A fordítás sokkal %1 a forrásnál: %2.</translation>
    </message>
    <message>
      <source>%1 writes %2 as %3.</source>
      <comment>%1 language</comment>
      <translation>A(z) %2 %1 írásmódja: %3.</translation>
    </message>
    <message>
      <source>Numbers missing from the translation: %1</source>
      <translation>A fordításból hiányzó számok: %1</translation>
    </message>
    <message>
      <source>Numbers that the source lacks: %1</source>
      <translation>A forrásban nem szereplő számok: %1</translation>
    </message>
    <message>
      <source>“%1” was an open part of the suggestion, and is still there.</source>
      <translation>A(z) „%1” a javaslat lefordítatlan része volt, és még mindig ott van.</translation>
    </message>
    <message>
      <source>The term “%1” should be translated as %2.</source>
      <comment>%2 list</comment>
      <translation>A(z) „%1” kifejezés előírt fordítása: %2.</translation>
    </message>
    <message>
      <source>“%1” must not be used.</source>
      <translation>A(z) „%1” nem használható.</translation>
    </message>
    <message>
      <source>“%1” must not be used for “%2”.</source>
      <translation>A(z) „%1” nem használható a(z) „%2” fordításaként.</translation>
    </message>
    <message>
      <source>the rules</source>
      <translation>a szabályok</translation>
    </message>
    <message>
      <source>the patterns</source>
      <translation>a minták</translation>
    </message>
    <message>
      <source>%1 cannot be read as a Hunspell dictionary: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem olvasható be Hunspell-szótárként: %2.</translation>
    </message>
    <message>
      <source>%1 has no words.</source>
      <translation>A(z) %1 nem tartalmaz szavakat.</translation>
    </message>
    <message>
      <source>%1 is missing. A Hunspell dictionary is a .dic and an .aff file of one name, in one folder.</source>
      <translation>A(z) %1 hiányzik. A Hunspell-szótár egy .dic és egy .aff fájlból áll, azonos névvel, egy mappában.</translation>
    </message>
    <message>
      <source>%1, your word list, is not UTF-8. Save it in that encoding.</source>
      <translation>A saját szólistája (%1) nem UTF-8 kódolású. Mentse ebben a kódolásban.</translation>
    </message>
    <message>
      <source>%1 cannot be made: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem hozható létre: %2.</translation>
    </message>
    <message>
      <source>The limit must be at least 1, not %1.</source>
      <translation>A korlát legalább 1 legyen, ne %1.</translation>
    </message>
    <message>
      <source>%1 is no kind of suggestion. The kinds: %2.</source>
      <translation>Nincs ilyen javaslatfajta: %1. A fajták: %2.</translation>
    </message>
    <message>
      <source>A team memory needs the extra `team`. In the checkout, run: pip install '.[team]'</source>
      <translation>A csapatmemóriához a `team` kiegészítő szükséges. Futtassa a forráskód mappájában: pip install '.[team]'</translation>
    </message>
    <message>
      <source>Unit %1 is in no conflict. Someone may have settled it in the meantime.</source>
      <translation>A(z) %1. egységnek nincs ütközése. Lehet, hogy időközben valaki feloldotta.</translation>
    </message>
    <message>
      <source>The team memory %1 wants a password. Give it in the dialog, or with --ask-password.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 csapatmemória jelszót kér. Adja meg a párbeszédablakban vagy az --ask-password kapcsolóval.</translation>
    </message>
    <message>
      <source>The team memory %1 refuses the connection: %2.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 csapatmemória elutasítja a kapcsolatot: %2.</translation>
    </message>
    <message>
      <source>The team memory %1 cannot be reached: %2.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 csapatmemória nem érhető el: %2.</translation>
    </message>
    <message>
      <source>Your role lacks a right on the team memory %1: %2.</source>
      <comment>%1 place</comment>
      <translation>A szerepkörének hiányzik egy jogosultsága a(z) %1 csapatmemóriában: %2.</translation>
    </message>
    <message>
      <source>The sync with %1 was cut off: %2. Nothing is lost, and the next sync goes on from here.</source>
      <comment>%1 place</comment>
      <translation>Megszakadt a szinkronizálás a(z) %1 csapatmemóriával: %2. Semmi sem veszett el, a következő szinkronizálás innen folytatódik.</translation>
    </message>
    <message>
      <source>The team memory %1 cannot be used: %2.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 csapatmemória nem használható: %2.</translation>
    </message>
    <message>
      <source>The team memory's address is not of the form postgresql://user@host:5432/database?sslmode=verify-full. In a name or a password, write @ as %40, / as %2F and % as %25.</source>
      <translation>A csapatmemória címe nem ilyen alakú: postgresql://user@host:5432/database?sslmode=verify-full. Névben és jelszóban a @ helyett %40, a / helyett %2F, a % helyett %25 írandó.</translation>
    </message>
    <message>
      <source>The address is saved, so it must not hold the password. Type that in its own field.</source>
      <translation>A címet a program menti, ezért nem tartalmazhatja a jelszót. Azt a saját mezőjébe írja.</translation>
    </message>
    <message>
      <source>The team memory %1 was set up by a newer MetaMorpho TM. Update the program to sync.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 csapatmemóriát a MetaMorpho TM újabb változata hozta létre. A szinkronizáláshoz frissítse a programot.</translation>
    </message>
    <message>
      <source>The team memory %1 is incomplete. It may be being restored.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 csapatmemória hiányos. Lehet, hogy éppen visszaállítják.</translation>
    </message>
    <message>
      <source>The team memory %1 is not set up yet, and your role may not create tables. The database's owner must sync first.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 csapatmemória még nincs létrehozva, és az Ön szerepköre nem hozhat létre táblákat. Először az adatbázis tulajdonosának kell szinkronizálnia.</translation>
    </message>
    <message>
      <source>%1 does not exist, and the team memory %2 is empty, so the languages are unknown. Sync an existing memory first.</source>
      <translation>A(z) %1 nem létezik, a(z) %2 csapatmemória pedig üres, így a nyelvek ismeretlenek. Előbb szinkronizáljon egy meglévő memóriát.</translation>
    </message>
    <message>
      <source>%1 translates %2 into %3, but the team memory %4 translates %5 into %6. Nothing was synced.</source>
      <comment>%2 language, %3 language, %5 language, %6 language</comment>
      <translation>A(z) %1 nyelvpárja %2–%3, a(z) %4 csapatmemóriáé viszont %5–%6. Nem történt szinkronizálás.</translation>
    </message>
    <message>
      <source>Another program is syncing %1. Try again when that has finished.</source>
      <translation>Egy másik program éppen szinkronizálja ezt: %1. Próbálja újra, amikor az befejeződött.</translation>
    </message>
    <message>
      <source>Collecting changes</source>
      <translation>Változtatások összegyűjtése</translation>
    </message>
    <message>
      <source>Receiving</source>
      <translation>Fogadás</translation>
    </message>
    <message>
      <source>The team memory %1 has been restored or replaced since the last sync. Everything is compared anew, and nothing is lost.</source>
      <translation>A(z) %1 csapatmemóriát a legutóbbi szinkronizálás óta visszaállították vagy lecserélték. A program mindent újra összehasonlít, semmi sem vész el.</translation>
    </message>
    <message>
      <source>The team memory %1 holds damaged entries, which are left out.</source>
      <translation>A(z) %1 csapatmemória sérült bejegyzéseket tartalmaz, ezek kimaradnak.</translation>
    </message>
    <message>
      <source>Your role may only read the team memory %1. Your own changes stay in your memory.</source>
      <translation>Az Ön szerepköre csak olvashatja a(z) %1 csapatmemóriát. A saját változtatásai a saját memóriájában maradnak.</translation>
    </message>
    <message>
      <source>Sending</source>
      <translation>Küldés</translation>
    </message>
    <message>
      <source>%1 was synced by a newer MetaMorpho TM. Update the program to sync it.</source>
      <translation>A(z) %1 memóriát a MetaMorpho TM újabb változata szinkronizálta. A szinkronizálásához frissítse a programot.</translation>
    </message>
    <message>
      <source>Storing terms</source>
      <translation>Kifejezések tárolása</translation>
    </message>
    <message>
      <source>A term needs both sides, but one is %1 = %2.</source>
      <translation>A kifejezésnek mindkét oldala kell, de az egyik ez: %1 = %2.</translation>
    </message>
    <message>
      <source>%1 does not state its encoding, and was read as %2.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem adja meg a kódolását; %2 kódolással lett beolvasva.</translation>
    </message>
    <message>
      <source>%1 is now in UTF-8, because %2.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>A(z) %1 mostantól UTF-8 kódolású, mert %2.</translation>
    </message>
    <message>
      <source>%1 lacks "%2"</source>
      <translation>a(z) %1 kódolásból hiányzik ez: „%2”</translation>
    </message>
    <message>
      <source>programs could not tell that it is in %1</source>
      <translation>a programok nem ismernék fel, hogy %1 kódolású</translation>
    </message>
    <message>
      <source>%1: its encoding cannot be told. Save it as UTF-8, or name the encoding.</source>
      <comment>%1 place</comment>
      <translation>%1: a kódolása nem állapítható meg. Mentse UTF-8 kódolással, vagy adja meg a kódolást.</translation>
    </message>
    <message>
      <source>%1: %2 is not a known encoding. Known ones are utf-8, utf-16, windows-1250 and the like.</source>
      <comment>%1 place</comment>
      <translation>%1: a(z) %2 nem ismert kódolás. Ismert például az utf-8, az utf-16 és a windows-1250.</translation>
    </message>
    <message>
      <source>%1, line %2: the byte 0x%3 is not valid %4. The file is damaged or in another encoding; save it again as UTF-8.</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: a 0x%3 bájt érvénytelen a(z) %4 kódolásban. A fájl sérült vagy más kódolású; mentse újra UTF-8 kódolással.</translation>
    </message>
    <message>
      <source>%1 is a ZIP archive, not a text file. Unpack it, and choose the file inside.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 ZIP-archívum, nem szövegfájl. Csomagolja ki, és válassza a benne lévő fájlt.</translation>
    </message>
    <message>
      <source>%1 is not a text file. Save it as plain text in UTF-8.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem szövegfájl. Mentse egyszerű szövegként, UTF-8 kódolással.</translation>
    </message>
    <message>
      <source>%1, line %2: there is a zero byte, so the file is damaged or is not text.</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: nullbájt van benne, tehát a fájl sérült, vagy nem szöveg.</translation>
    </message>
    <message>
      <source>%1 cannot be written: the folder %2 does not exist.</source>
      <translation>A(z) %1 nem írható: a(z) %2 mappa nem létezik.</translation>
    </message>
    <message>
      <source>%1 cannot be written: it is read-only.</source>
      <translation>A(z) %1 nem írható: írásvédett.</translation>
    </message>
    <message>
      <source>%1 cannot be replaced: another program has it open, or it is protected.</source>
      <translation>A(z) %1 nem cserélhető le: egy másik program nyitva tartja, vagy védett.</translation>
    </message>
    <message>
      <source>%1: the compressed file is cut short. Copy or download it again.</source>
      <translation>%1: a tömörített fájl csonka. Másolja át vagy töltse le újra.</translation>
    </message>
    <message>
      <source>%1: the compressed file is damaged (%2).</source>
      <comment>%2 phrase</comment>
      <translation>%1: a tömörített fájl sérült (%2).</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>ez egy mappa</translation>
    </message>
    <message>
      <source>%1 cannot be read: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem olvasható: %2.</translation>
    </message>
    <message>
      <source>%1 cannot be written: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem írható: %2.</translation>
    </message>
    <message>
      <source>no such file or directory</source>
      <translation>nincs ilyen fájl vagy mappa</translation>
    </message>
    <message>
      <source>permission denied</source>
      <translation>hozzáférés megtagadva</translation>
    </message>
    <message>
      <source>no space left on device</source>
      <translation>nincs több hely a lemezen</translation>
    </message>
    <message>
      <source>read-only file system</source>
      <translation>a fájlrendszer írásvédett</translation>
    </message>
    <message>
      <source>file name too long</source>
      <translation>a fájlnév túl hosszú</translation>
    </message>
    <message>
      <source>not a directory</source>
      <translation>nem mappa</translation>
    </message>
    <message>
      <source>%1 is not a language code. Write one such as en, hu or pt-BR.</source>
      <translation>A(z) %1 nem nyelvkód. Ilyet adjon meg: en, hu vagy pt-BR.</translation>
    </message>
    <message>
      <source>more than %1 characters</source>
      <comment>%1 number</comment>
      <translation>több mint %1 karakter</translation>
    </message>
    <message>
      <source>more than %1 tags</source>
      <comment>%1 number</comment>
      <translation>több mint %1 címke</translation>
    </message>
    <message>
      <source>segment</source>
      <translation>szegmens</translation>
    </message>
    <message>
      <source>The %1 has %2, which is the limit for a memory. Split it into shorter ones.</source>
      <comment>%1 phrase, %2 phrase</comment>
      <translation>A %1 %2, pedig a memóriában ez a felső határ. Bontsa rövidebb részekre.</translation>
    </message>
    <message>
      <source>The SRX file</source>
      <translation>Az SRX-fájl</translation>
    </message>
    <message>
      <source>The SRX file, line %1</source>
      <comment>%1 number</comment>
      <translation>Az SRX-fájl, %1. sor</translation>
    </message>
    <message>
      <source>there is no group %1</source>
      <translation>nincs %1 csoport</translation>
    </message>
    <message>
      <source>a ) closes nothing</source>
      <translation>egy ) nem zár le semmit</translation>
    </message>
    <message>
      <source>it repeats too many times</source>
      <translation>túl sokszor ismétlődik</translation>
    </message>
    <message>
      <source>a [ is not closed</source>
      <translation>egy [ nincs lezárva</translation>
    </message>
    <message>
      <source>a ( is not closed</source>
      <translation>egy ( nincs lezárva</translation>
    </message>
    <message>
      <source>it ends with a backslash</source>
      <translation>fordított perjellel végződik</translation>
    </message>
    <message>
      <source>it is too large or too deeply nested</source>
      <translation>túl nagy, vagy túl mélyen egymásba ágyazott</translation>
    </message>
    <message>
      <source>there is no character U+%1</source>
      <translation>nincs U+%1 karakter</translation>
    </message>
    <message>
      <source>%1: the language pattern takes too long. Simplify it.</source>
      <comment>%1 place</comment>
      <translation>%1: a nyelvminta túl sokáig fut. Egyszerűsítse.</translation>
    </message>
    <message>
      <source>%1 has no &lt;languagemap&gt;, so its rules apply to no language.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem tartalmaz &lt;languagemap&gt; elemet, így a szabályai egy nyelvre sem vonatkoznak.</translation>
    </message>
    <message>
      <source>%1 is too large for an SRX file: the limit is %2 MB.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 túl nagy SRX-fájlnak: a felső határ %2 MB.</translation>
    </message>
    <message>
      <source>%1 is not an SRX file: it is not XML.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem SRX-fájl: nem XML.</translation>
    </message>
    <message>
      <source>%1 is not an SRX file: it is empty.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem SRX-fájl: üres.</translation>
    </message>
    <message>
      <source>%1, line %2: the file is damaged: %3.</source>
      <comment>%1 place, %2 number, %3 phrase</comment>
      <translation>%1, %2. sor: a fájl sérült: %3.</translation>
    </message>
    <message>
      <source>%1 is not an SRX file: it begins with &lt;%2&gt;, not &lt;srx&gt;.</source>
      <comment>%1 place</comment>
      <translation>A(z) %1 nem SRX-fájl: az első eleme &lt;%2&gt;, nem &lt;srx&gt;.</translation>
    </message>
    <message>
      <source>%1: the rule has neither &lt;beforebreak&gt; nor &lt;afterbreak&gt;.</source>
      <comment>%1 place</comment>
      <translation>%1: a szabályban nincs sem &lt;beforebreak&gt;, sem &lt;afterbreak&gt;.</translation>
    </message>
    <message>
      <source>%1: the map names the rules %2, which the file does not have.</source>
      <comment>%1 place</comment>
      <translation>%1: a hozzárendelés a(z) %2 szabályokra hivatkozik, amelyek nincsenek meg a fájlban.</translation>
    </message>
    <message>
      <source>%1: the language pattern %2 is not valid: %3.</source>
      <comment>%1 place, %3 phrase</comment>
      <translation>%1: a(z) %2 nyelvminta érvénytelen: %3.</translation>
    </message>
    <message>
      <source>%1, line %2: %3 must be "yes" or "no", not "%4".</source>
      <comment>%1 place, %2 number</comment>
      <translation>%1, %2. sor: a(z) %3 értéke "yes" vagy "no" lehet, nem "%4".</translation>
    </message>
    <message>
      <source>%1: the rule's &lt;%2&gt; %3 is not valid: %4.</source>
      <comment>%1 place, %4 phrase</comment>
      <translation>%1: a szabály &lt;%2&gt; része (%3) érvénytelen: %4.</translation>
    </message>
    <message>
      <source>%1: the rule is not valid: %2.</source>
      <comment>%1 place, %2 phrase</comment>
      <translation>%1: a szabály érvénytelen: %2.</translation>
    </message>
    <message>
      <source>%1: the rule takes too long on the paragraph that begins "%2". Simplify it: a repeat inside a repeat is the usual cause.</source>
      <comment>%1 place</comment>
      <translation>%1: a szabály túl sokáig fut az így kezdődő bekezdésen: „%2”. Egyszerűsítse: az ok többnyire az ismétlésen belüli ismétlés.</translation>
    </message>
    <message>
      <source>no such date</source>
      <translation>nincs ilyen dátum</translation>
    </message>
    <message>
      <source>no such time</source>
      <translation>nincs ilyen időpont</translation>
    </message>
    <message>
      <source>no notations are known for %1</source>
      <translation>a(z) %1 nyelvhez nincs ismert írásmód</translation>
    </message>
    <message>
      <source>%1 was stopped: its &lt;%2&gt; expression ran for more than %3 s.</source>
      <comment>%1 place</comment>
      <translation>%1 le lett állítva: a(z) &lt;%2&gt; kifejezése több mint %3 másodpercig futott.</translation>
    </message>
    <message>
      <source>There is no rule here. A rule has &lt;instance&gt;, &lt;source&gt;, &lt;target&gt; and &lt;orders&gt;.</source>
      <translation>Itt nincs szabály. A szabály részei: &lt;instance&gt;, &lt;source&gt;, &lt;target&gt; és &lt;orders&gt;.</translation>
    </message>
    <message>
      <source>This is not sound XML (%1). Write &lt; as &amp;lt; and &amp; as &amp;amp;.</source>
      <comment>%1 phrase</comment>
      <translation>Ez nem szabályos XML (%1). A &lt; jelet így írja: &amp;lt;, az &amp; jelet pedig így: &amp;amp;.</translation>
    </message>
    <message>
      <source>&lt;%1&gt; is no part of a rule.</source>
      <translation>A(z) &lt;%1&gt; nem lehet szabály része.</translation>
    </message>
    <message>
      <source>The rule has no &lt;%1&gt;.</source>
      <translation>A szabályból hiányzik: &lt;%1&gt;.</translation>
    </message>
    <message>
      <source>There is no converter named %1. These exist: %2.</source>
      <translation>Nincs %1 nevű átalakító. Ezek léteznek: %2.</translation>
    </message>
    <message>
      <source>The rule%1 in %2, line %3</source>
      <comment>%2 phrase, %3 number</comment>
      <translation>A szabály%1 (%2, %3. sor)</translation>
    </message>
    <message>
      <source>&lt;%1&gt; must hold an expression, with any &lt; written as &amp;lt;.</source>
      <translation>A(z) &lt;%1&gt; elemben kifejezésnek kell állnia, a &lt; jelet így írva: &amp;lt;.</translation>
    </message>
    <message>
      <source>The &lt;%1&gt; expression is too large.</source>
      <translation>A(z) &lt;%1&gt; kifejezése túl nagy.</translation>
    </message>
    <message>
      <source>The &lt;%1&gt; expression is faulty: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) &lt;%1&gt; kifejezése hibás: %2.</translation>
    </message>
    <message>
      <source>sourceGroup="%1" is no group of &lt;instance&gt;, which has %2.</source>
      <translation>A sourceGroup="%1" nem csoportja az &lt;instance&gt; kifejezésnek, amelynek ennyi csoportja van: %2.</translation>
    </message>
    <message>
      <source>The stored source has "%1" more than once. Check that "%2" is in the right place.</source>
      <translation>A tárolt forrásban többször is szerepel ez: „%1”. Ellenőrizze, hogy a(z) „%2” jó helyen áll-e.</translation>
    </message>
    <message>
      <source>Check the time of day of "%1".</source>
      <translation>Ellenőrizze a napszakot: „%1”.</translation>
    </message>
    <message>
      <source>Check the weekday of "%1".</source>
      <translation>Ellenőrizze a hét napját: „%1”.</translation>
    </message>
    <message>
      <source>The stored translation has "%1" more than once. Check that each one means "%2" now.</source>
      <translation>A tárolt fordításban többször is szerepel ez: „%1”. Ellenőrizze, hogy most mindegyik helyére „%2” való-e.</translation>
    </message>
    <message>
      <source>Check the ending after "%1".</source>
      <translation>Ellenőrizze a toldalékot a(z) „%1” után.</translation>
    </message>
    <message>
      <source>Check the form of "%1" after "%2".</source>
      <translation>Ellenőrizze a(z) „%1” alakját a(z) „%2” után.</translation>
    </message>
    <message>
      <source>Check the grammatical case of the unit in "%1".</source>
      <translation>Ellenőrizze a mértékegység nyelvtani esetét: „%1”.</translation>
    </message>
    <message>
      <source>Check the time before "%1", which may be in the same half of the day.</source>
      <translation>Ellenőrizze a(z) „%1” előtti időpontot: lehet, hogy a napnak ugyanabba a felébe esik.</translation>
    </message>
    <message>
      <source>Check the century of the year %1.</source>
      <translation>Ellenőrizze az évszázadot ebben az évszámban: %1.</translation>
    </message>
    <message>
      <source>The stored translation has %1 for %2. Check the prefix of %3.</source>
      <translation>A tárolt fordításban %2 helyén %1 áll. Ellenőrizze a(z) %3 előtagját.</translation>
    </message>
    <message>
      <source>Day and month are ambiguous in "%1". It may also be "%2".</source>
      <translation>Nem egyértelmű, melyik a nap és melyik a hónap: „%1”. Lehet ez is: „%2”.</translation>
    </message>
    <message>
      <source>The stored translation counts 12 hours. Check the words for the time of day.</source>
      <translation>A tárolt fordítás 12 órás időformátumot használ. Ellenőrizze a napszakot jelölő szavakat.</translation>
    </message>
    <message>
      <source>The stored translation has no weekday beside its date. Check that of "%1".</source>
      <translation>A tárolt fordításban a dátum mellett nem szerepel a hét napja. Ellenőrizze ennél: „%1”.</translation>
    </message>
    <message>
      <source>"%1" is not converted, since its unit was not found in the translation.</source>
      <translation>A(z) „%1” nincs átváltva, mert a mértékegysége nem található a fordításban.</translation>
    </message>
    <message>
      <source>The stored translation changes the unit. "%1" is not converted.</source>
      <translation>A tárolt fordítás más mértékegységet használ. A(z) „%1” nincs átváltva.</translation>
    </message>
    <message>
      <source>"%1" is not converted, since the number before it may have the same unit.</source>
      <translation>A(z) „%1” nincs átváltva, mert az előtte álló számnak is ez lehet a mértékegysége.</translation>
    </message>
    <message>
      <source>Check the conversion of "%1".</source>
      <translation>Ellenőrizze az átváltást: „%1”.</translation>
    </message>
    <message>
      <source>%1 is not a MetaMorpho TM memory or project.</source>
      <translation>A(z) %1 nem MetaMorpho TM-memória vagy -projekt.</translation>
    </message>
    <message>
      <source>%1 was written by a newer MetaMorpho TM. Update the program.</source>
      <translation>A(z) %1 a MetaMorpho TM újabb változatával készült. Frissítse a programot.</translation>
    </message>
    <message>
      <source>%1 is damaged. Choose another backup.</source>
      <translation>A(z) %1 sérült. Válasszon másik biztonsági mentést.</translation>
    </message>
    <message>
      <source>%1 is not a backup of a MetaMorpho TM memory or project.</source>
      <translation>A(z) %1 nem MetaMorpho TM-memória vagy -projekt biztonsági mentése.</translation>
    </message>
    <message>
      <source>%1 cannot be restored from itself.</source>
      <translation>A(z) %1 nem állítható vissza önmagából.</translation>
    </message>
    <message>
      <source>%1 is open, or was not closed, so it lacks its latest changes. Close it first.</source>
      <translation>A(z) %1 nyitva van, vagy nem zárták be, ezért hiányoznak belőle a legutóbbi változtatások. Előbb zárja be.</translation>
    </message>
    <message>
      <source>%1 is a backup of a %2, which %3 is not.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 egy %2 biztonsági mentése, a(z) %3 viszont nem az.</translation>
    </message>
    <message>
      <source>%1 cannot be restored: the folder %2 does not exist. Make it first.</source>
      <translation>A(z) %1 nem állítható vissza: a(z) %2 mappa nem létezik. Előbb hozza létre.</translation>
    </message>
    <message>
      <source>%1 cannot be restored: %2</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem állítható vissza: %2</translation>
    </message>
    <message>
      <source>%1 cannot be restored: a memory is not safe on a network drive.</source>
      <translation>A(z) %1 nem állítható vissza: a memória nincs biztonságban hálózati meghajtón.</translation>
    </message>
    <message>
      <source>%1 is open in another window or program. Close it there, and restore again. Nothing has changed.</source>
      <translation>A(z) %1 nyitva van egy másik ablakban vagy programban. Zárja be ott, és próbálja újra a visszaállítást. Semmi sem változott.</translation>
    </message>
    <message>
      <source>%1 cannot be restored: %2.</source>
      <comment>%2 phrase</comment>
      <translation>A(z) %1 nem állítható vissza: %2.</translation>
    </message>
    <message>
      <source>Waiting for analysis: %1.</source>
      <comment>%1 number</comment>
      <translation>Elemzésre vár: %1.</translation>
    </message>
    <message>
      <source>%1 is sound. Units: %2.</source>
      <comment>%2 number</comment>
      <translation>A(z) %1 ép. Egységek: %2.</translation>
    </message>
    <message>
      <source>Only derived data is affected, and rebuilding mends it.</source>
      <translation>Ez csak a származtatott adatokat érinti, és az újraépítés kijavítja.</translation>
    </message>
    <message>
      <source>It has no backup. Export it as TMX to keep what can be read.</source>
      <translation>Nincs biztonsági mentése. Exportálja TMX formátumban, hogy megmaradjon, ami még olvasható.</translation>
    </message>
    <message>
      <source>%1 has faults.</source>
      <translation>A(z) %1 hibákat tartalmaz.</translation>
    </message>
    <message>
      <source>SQLite cannot read it: %1.</source>
      <translation>Az SQLite nem tudja olvasni: %1.</translation>
    </message>
    <message>
      <source>%1 is damaged, and rebuilding cannot mend that.</source>
      <translation>A(z) %1 sérült, és ezt az újraépítés nem tudja kijavítani.</translation>
    </message>
    <message>
      <source>Discarding</source>
      <translation>Elvetés</translation>
    </message>
    <message>
      <source>Rows of %1 without their row of %2: %3.</source>
      <comment>%3 number</comment>
      <translation>A(z) %1 tábla sorai, amelyekhez hiányzik a(z) %2 tábla sora: %3.</translation>
    </message>
    <message>
      <source>Units that an exact look-up would miss: %1.</source>
      <comment>%1 number</comment>
      <translation>Egységek, amelyeket a pontos keresés nem találna meg: %1.</translation>
    </message>
    <message>
      <source>Word lists with gaps: %1.</source>
      <comment>%1 number</comment>
      <translation>Hiányos szólisták: %1.</translation>
    </message>
    <message>
      <source>Units with a damaged analysis or alignment: %1.</source>
      <comment>%1 number</comment>
      <translation>Sérült elemzésű vagy szóillesztésű egységek: %1.</translation>
    </message>
    <message>
      <source>Noun phrases that lie outside their unit: %1.</source>
      <comment>%1 number</comment>
      <translation>Az egységükön kívül eső főnévi csoportok: %1.</translation>
    </message>
    <message>
      <source>Damaged skeletons: %1.</source>
      <comment>%1 number</comment>
      <translation>Sérült mondatvázak: %1.</translation>
    </message>
    <message>
      <source>Damaged blocks of the index: %1.</source>
      <comment>%1 number</comment>
      <translation>Az index sérült blokkjai: %1.</translation>
    </message>
    <message>
      <source>Checking units</source>
      <translation>Egységek ellenőrzése</translation>
    </message>
    <message>
      <source>Checking analyses</source>
      <translation>Elemzések ellenőrzése</translation>
    </message>
    <message>
      <source>Counting</source>
      <translation>Számlálás</translation>
    </message>
    <message>
      <source>Units that wait for their analysis give no composites yet. There are %1.</source>
      <comment>%1 number</comment>
      <translation>Az elemzésre váró egységek még nem adnak összeállított javaslatot. A számuk: %1.</translation>
    </message>
    <message>
      <source>Reading the memory</source>
      <translation>A memória beolvasása</translation>
    </message>
    <message>
      <source>%1: the name of a report must end in .html or .xlsx.</source>
      <translation>%1: a jelentés kiterjesztése .html vagy .xlsx legyen.</translation>
    </message>
    <message>
      <source>Word count</source>
      <translation>Szószámlálás</translation>
    </message>
    <message>
      <source>Rate %</source>
      <translation>Díj (%)</translation>
    </message>
    <message>
      <source>Weighted words</source>
      <translation>Súlyozott szavak</translation>
    </message>
    <message>
      <source>Words by band</source>
      <translation>Szavak sávonként</translation>
    </message>
    <message>
      <source>Repetitions</source>
      <translation>Ismétlődések</translation>
    </message>
    <message>
      <source>No match</source>
      <translation>Nincs találat</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Sáv</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Szegmensek</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>Szavak</translation>
    </message>
    <message>
      <source>Characters</source>
      <translation>Karakterek</translation>
    </message>
    <message>
      <source>“Composites add” counts the segments that an assembled translation lifts into a better band, and the weighted words that this would save. It is no part of the total.</source>
      <translation>„Az összeállítás többlete” azokat a szegmenseket számolja, amelyeket egy összeállított fordítás jobb sávba emel, valamint az így megtakarítható súlyozott szavakat. Nem része a végösszegnek.</translation>
    </message>
    <message>
      <source>All documents</source>
      <translation>Minden dokumentum</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Összesen</translation>
    </message>
    <message>
      <source>Composites add</source>
      <translation>Az összeállítás többlete</translation>
    </message>
  </context>
</TS>
