<?xml version='1.0' encoding='utf-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="hu" sourcelanguage="en">
  <context>
    <name>workbench</name>
    <message>
      <source>&amp;About MetaMorpho TM</source>
      <translation>&amp;Névjegy</translation>
    </message>
    <message>
      <source>About MetaMorpho TM</source>
      <translation>A MetaMorpho TM névjegye</translation>
    </message>
    <message>
      <source>MetaMorpho TM {version}. Free software under the MIT licence.</source>
      <translation>MetaMorpho TM {version}. Szabad szoftver, MIT licenc alatt.</translation>
    </message>
    <message>
      <source>It uses Qt, PySide6 and psycopg under the LGPL 3, and other libraries under their own licences.</source>
      <translation>A Qt, a PySide6 és a psycopg az LGPL 3, a többi programkönyvtár a saját licence szerint használható.</translation>
    </message>
    <message>
      <source>The licences are in {folder}.</source>
      <translation>A licencek helye: {folder}.</translation>
    </message>
    <message>
      <source>&amp;Credits of the models</source>
      <translation>A modellek &amp;forrásai és licencei (angolul)</translation>
    </message>
    <message>
      <source>Ali&amp;gn Documents…</source>
      <translation>Szöve&amp;gpárosítás…</translation>
    </message>
    <message>
      <source>No source</source>
      <translation>Nincs forrás</translation>
    </message>
    <message>
      <source>No translation</source>
      <translation>Nincs fordítás</translation>
    </message>
    <message>
      <source>Beads</source>
      <translation>Párok</translation>
    </message>
    <message>
      <source>Align Documents</source>
      <translation>Szövegpárosítás</translation>
    </message>
    <message>
      <source>&amp;Document</source>
      <translation>&amp;Dokumentum</translation>
    </message>
    <message>
      <source>Document's encoding</source>
      <translation>A dokumentum kódolása</translation>
    </message>
    <message>
      <source>&amp;Translation</source>
      <translation>&amp;Fordítás</translation>
    </message>
    <message>
      <source>Translation's encoding</source>
      <translation>A fordítás kódolása</translation>
    </message>
    <message>
      <source>&amp;Align</source>
      <translation>&amp;Párosítás</translation>
    </message>
    <message>
      <source>The two files may be in different formats.</source>
      <translation>A két fájl formátuma eltérhet.</translation>
    </message>
    <message>
      <source>⚠ Choose both the document and its translation.</source>
      <translation>⚠ Válassza ki a dokumentumot és a fordítását is.</translation>
    </message>
    <message>
      <source>Documents ({patterns})</source>
      <translation>Dokumentumok ({patterns})</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>Tallózás…</translation>
    </message>
    <message>
      <source>Encoding: detect</source>
      <translation>Kódolás: auto</translation>
    </message>
    <message>
      <source>For a text file that is not read correctly, such as windows-1250</source>
      <translation>Hibásan beolvasott szövegfájlhoz, például windows-1250</translation>
    </message>
    <message>
      <source>Doubtful first</source>
      <translation>Kétesek elöl</translation>
    </message>
    <message>
      <source>In document order</source>
      <translation>A dokumentum sorrendjében</translation>
    </message>
    <message>
      <source>Move First Source Segment Up</source>
      <translation>Első forrásszegmens feljebb</translation>
    </message>
    <message>
      <source>Move Last Source Segment Down</source>
      <translation>Utolsó forrásszegmens lejjebb</translation>
    </message>
    <message>
      <source>Slide Source Down</source>
      <translation>Forrás csúsztatása lefelé</translation>
    </message>
    <message>
      <source>Move First Translation Segment Up</source>
      <translation>Első fordításszegmens feljebb</translation>
    </message>
    <message>
      <source>Move Last Translation Segment Down</source>
      <translation>Utolsó fordításszegmens lejjebb</translation>
    </message>
    <message>
      <source>Slide Translation Down</source>
      <translation>Fordítás csúsztatása lefelé</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Sorrend</translation>
    </message>
    <message>
      <source>Beads that are not approved, the most doubtful first</source>
      <translation>A jóvá nem hagyott párok, elöl a legkétesebbek</translation>
    </message>
    <message>
      <source>Approve</source>
      <translation>Jóváhagyás</translation>
    </message>
    <message>
      <source>Skip</source>
      <translation>Kihagyás</translation>
    </message>
    <message>
      <source>Merge</source>
      <translation>Egyesítés</translation>
    </message>
    <message>
      <source>Split</source>
      <translation>Felosztás</translation>
    </message>
    <message>
      <source>Unlink</source>
      <translation>Szétkapcsolás</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Visszavonás</translation>
    </message>
    <message>
      <source>Undone: {edit}.</source>
      <translation>Visszavonva: {edit}.</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Újra</translation>
    </message>
    <message>
      <source>Redone: {edit}.</source>
      <translation>Újra végrehajtva: {edit}.</translation>
    </message>
    <message>
      <source>Go Back</source>
      <translation>Visszalépés</translation>
    </message>
    <message>
      <source>Take Back Approval</source>
      <translation>Jóváhagyás visszavonása</translation>
    </message>
    <message>
      <source>Merge with Previous</source>
      <translation>Egyesítés az előzővel</translation>
    </message>
    <message>
      <source>Split Off the End</source>
      <translation>A vég leválasztása</translation>
    </message>
    <message>
      <source>M&amp;ore</source>
      <translation>T&amp;ovábbiak</translation>
    </message>
    <message>
      <source>Every bead is approved.</source>
      <translation>Minden pár jóvá van hagyva.</translation>
    </message>
    <message>
      <source>No bead below this one is doubtful.</source>
      <translation>Ez alatt nincs kétes pár.</translation>
    </message>
    <message>
      <source>No bead above this one is doubtful.</source>
      <translation>E fölött nincs kétes pár.</translation>
    </message>
    <message>
      <source>Sliding changed {count} bead.</source>
      <translation>A csúsztatás {count} párt módosított.</translation>
    </message>
    <message>
      <source>Sliding changed {count} beads.</source>
      <translation>A csúsztatás {count} párt módosított.</translation>
    </message>
    <message>
      <source>All pairs</source>
      <translation>Minden pár</translation>
    </message>
    <message>
      <source>All but the doubtful</source>
      <translation>A kétesek kivételével mind</translation>
    </message>
    <message>
      <source>Only the approved</source>
      <translation>Csak a jóváhagyottak</translation>
    </message>
    <message>
      <source>No alignment yet</source>
      <translation>Még nincs szövegpárosítás</translation>
    </message>
    <message>
      <source>Alignment</source>
      <translation>Szövegpárosítás</translation>
    </message>
    <message>
      <source>&amp;New…</source>
      <translation>Ú&amp;j…</translation>
    </message>
    <message>
      <source>&amp;Discard…</source>
      <translation>&amp;Elvetés…</translation>
    </message>
    <message>
      <source>Pairs to take</source>
      <translation>Átveendő párok</translation>
    </message>
    <message>
      <source>&amp;Add to Memory</source>
      <translation>&amp;Hozzáadás a memóriához</translation>
    </message>
    <message>
      <source>Save as &amp;TMX…</source>
      <translation>Mentés &amp;TMX-ként…</translation>
    </message>
    <message>
      <source>Your changes to the alignment are not saved yet. {problem}</source>
      <translation>A szövegpárosítás módosításai még nincsenek mentve. {problem}</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Bezárás</translation>
    </message>
    <message>
      <source>{count} bead: {doubtful} doubtful, {approved} approved, {alone} with one side only</source>
      <translation>{count} pár: {doubtful} kétes, {approved} jóváhagyott, {alone} egyoldalú</translation>
    </message>
    <message>
      <source>{count} beads: {doubtful} doubtful, {approved} approved, {alone} with one side only</source>
      <translation>{count} pár: {doubtful} kétes, {approved} jóváhagyott, {alone} egyoldalú</translation>
    </message>
    <message>
      <source>The documents are aligned. Memory &gt; Align Documents shows them.</source>
      <translation>A párosítás elkészült. Megtekintés: Memória &gt; Szövegpárosítás.</translation>
    </message>
    <message>
      <source>Aligning {file}</source>
      <translation>{file} párosítása</translation>
    </message>
    <message>
      <source>Let the running job finish first, or stop it.</source>
      <translation>Várja meg a futó feladat végét, vagy állítsa le.</translation>
    </message>
    <message>
      <source>Added {count} pair as one import, {unreviewed} of them marked as aligned.</source>
      <translation>{count} pár került a memóriába egy importálásként, ebből {unreviewed} párosítottként megjelölve.</translation>
    </message>
    <message>
      <source>Added {count} pairs as one import, {unreviewed} of them marked as aligned.</source>
      <translation>{count} pár került a memóriába egy importálásként, ebből {unreviewed} párosítottként megjelölve.</translation>
    </message>
    <message>
      <source>Duplicates: {count}.</source>
      <translation>Ismétlődő: {count}.</translation>
    </message>
    <message>
      <source>It takes the place of this alignment's earlier import.</source>
      <translation>Ez felváltja a szövegpárosítás korábbi importálását.</translation>
    </message>
    <message>
      <source>Memory &gt; Past Imports can undo it.</source>
      <translation>Visszavonás: Memória &gt; Korábbi importálások.</translation>
    </message>
    <message>
      <source>Adding the aligned pairs</source>
      <translation>A párok hozzáadása</translation>
    </message>
    <message>
      <source>Writing {file}</source>
      <translation>{file} írása</translation>
    </message>
    <message>
      <source>Discarded {name}.</source>
      <translation>Elvetve: {name}.</translation>
    </message>
    <message>
      <source>Your work on its beads is lost. The two files stay, and so does what was added to the memory.</source>
      <translation>A párokon végzett munka elvész. A két fájl megmarad, ahogy az is, ami már a memóriába került.</translation>
    </message>
    <message>
      <source>Discard {name}?</source>
      <translation>Elveti ezt: {name}?</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Elvetés</translation>
    </message>
    <message>
      <source>✓ Approved</source>
      <translation>✓ Jóváhagyva</translation>
    </message>
    <message>
      <source>✓ Left out</source>
      <translation>✓ Kihagyva</translation>
    </message>
    <message>
      <source>✎ Changed</source>
      <translation>✎ Módosítva</translation>
    </message>
    <message>
      <source>Confidence</source>
      <translation>Bizonyosság</translation>
    </message>
    <message>
      <source>Not approved yet</source>
      <translation>Jóváhagyásra vár</translation>
    </message>
    <message>
      <source>&amp;Complete Phrase</source>
      <translation>Ki&amp;egészítés</translation>
    </message>
    <message>
      <source>Choose a &amp;Term</source>
      <translation>&amp;Kifejezés kiválasztása</translation>
    </message>
    <message>
      <source>Term &amp;{number}</source>
      <translation>&amp;{number}. kifejezés</translation>
    </message>
    <message>
      <source>&amp;Insert Term</source>
      <translation>Kifejezés &amp;beszúrása</translation>
    </message>
    <message>
      <source>Next &amp;Misspelling</source>
      <translation>Következő &amp;helyesírási hiba</translation>
    </message>
    <message>
      <source>&amp;Spelling Dictionary…</source>
      <translation>Helyesírási &amp;szótár…</translation>
    </message>
    <message>
      <source>Re&amp;ferences and Termbases…</source>
      <translation>Re&amp;ferenciamemóriák és terminológiák…</translation>
    </message>
    <message>
      <source>The memory has no phrase that goes on from here.</source>
      <translation>A memóriában nincs innen folytatható szövegrész.</translation>
    </message>
    <message>
      <source>There is no term {number}.</source>
      <translation>Nincs {number}. kifejezés.</translation>
    </message>
    <message>
      <source>Tab inserts, Esc closes</source>
      <translation>Tab: beszúrás, Esc: bezárás</translation>
    </message>
    <message>
      <source>Completions</source>
      <translation>Kiegészítések</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Hiba</translation>
    </message>
    <message>
      <source>This segment is locked.</source>
      <translation>Ez a szegmens zárolva van.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Fájl</translation>
    </message>
    <message>
      <source>Used as</source>
      <translation>Szerep</translation>
    </message>
    <message>
      <source>Penalty</source>
      <translation>Levonás</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Állapot</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>Megnyitás…</translation>
    </message>
    <message>
      <source>Termbase</source>
      <translation>Terminológia</translation>
    </message>
    <message>
      <source>Memory</source>
      <translation>Memória</translation>
    </message>
    <message>
      <source>Termbases and glossaries (*.mmtm {patterns})</source>
      <translation>Terminológiák és szójegyzékek (*.mmtm {patterns})</translation>
    </message>
    <message>
      <source>These are searched beside the project's own memory, and are never written to. A penalty is taken off the score of a memory's suggestions. Of equal scores, the one from higher in the list comes first.</source>
      <translation>A program ezekben is keres a projekt saját memóriája mellett, de soha nem ír beléjük. A levonás csökkenti az adott memória javaslatainak pontszámát. Azonos pontszámnál a listában előrébb álló az első.</translation>
    </message>
    <message>
      <source>References and Termbases</source>
      <translation>Referenciamemóriák és terminológiák</translation>
    </message>
    <message>
      <source>Add &amp;Memory…</source>
      <translation>&amp;Memória hozzáadása…</translation>
    </message>
    <message>
      <source>Add &amp;Termbase…</source>
      <translation>&amp;Terminológia hozzáadása…</translation>
    </message>
    <message>
      <source>Move &amp;Up</source>
      <translation>&amp;Feljebb</translation>
    </message>
    <message>
      <source>Move &amp;Down</source>
      <translation>&amp;Lejjebb</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Eltávolítás</translation>
    </message>
    <message>
      <source>Reference memories and termbases</source>
      <translation>Referenciamemóriák és terminológiák</translation>
    </message>
    <message>
      <source>&amp;Penalty</source>
      <translation>Le&amp;vonás</translation>
    </message>
    <message>
      <source>Add Termbase</source>
      <translation>Terminológia hozzáadása</translation>
    </message>
    <message>
      <source>Add Reference Memory</source>
      <translation>Referenciamemória hozzáadása</translation>
    </message>
    <message>
      <source>The spelling is not checked. {problem} See Assistance &gt; Spelling Dictionary.</source>
      <translation>A helyesírás-ellenőrzés nem működik. {problem} Lásd: Segédletek &gt; Helyesírási szótár.</translation>
    </message>
    <message>
      <source>Hunspell dictionaries (*.dic *.aff)</source>
      <translation>Hunspell-szótárak (*.dic *.aff)</translation>
    </message>
    <message>
      <source>A Hunspell dictionary is a .dic and an .aff file, such as LibreOffice and Firefox use.</source>
      <translation>A Hunspell-szótár egy .dic és egy .aff fájlból áll; ilyet használ a LibreOffice és a Firefox is.</translation>
    </message>
    <message>
      <source>Spelling Dictionary</source>
      <translation>Helyesírási szótár</translation>
    </message>
    <message>
      <source>&amp;Other File…</source>
      <translation>Másik &amp;fájl…</translation>
    </message>
    <message>
      <source>Choose Dictionary</source>
      <translation>Szótár kiválasztása</translation>
    </message>
    <message>
      <source>&amp;Remove Word</source>
      <translation>Szó &amp;eltávolítása</translation>
    </message>
    <message>
      <source>&amp;Dictionary for {language}</source>
      <translation>&amp;Szótár ({language})</translation>
    </message>
    <message>
      <source>&amp;My words</source>
      <translation>S&amp;aját szavak</translation>
    </message>
    <message>
      <source>None: do not check the spelling</source>
      <translation>Nincs: ne ellenőrizze a helyesírást</translation>
    </message>
    <message>
      <source>No dictionary is in use for {language}. See Assistance &gt; Spelling Dictionary.</source>
      <translation>Nincs kiválasztva {language} szótár. Lásd: Segédletek &gt; Helyesírási szótár.</translation>
    </message>
    <message>
      <source>Checking the spelling…</source>
      <translation>Helyesírás ellenőrzése…</translation>
    </message>
    <message>
      <source>No misspelled word was found in this document.</source>
      <translation>A dokumentumban nincs hibásan írt szó.</translation>
    </message>
    <message>
      <source>Corrections for {word}</source>
      <translation>Javítási javaslatok: {word}</translation>
    </message>
    <message>
      <source>Looking for corrections…</source>
      <translation>Javítások keresése…</translation>
    </message>
    <message>
      <source>&amp;Add to My Words</source>
      <translation>&amp;Felvétel a saját szavak közé</translation>
    </message>
    <message>
      <source>&amp;Ignore for Now</source>
      <translation>&amp;Mellőzés most</translation>
    </message>
    <message>
      <source>No corrections found</source>
      <translation>Nincs javítási javaslat</translation>
    </message>
    <message>
      <source>Key</source>
      <comment>keyboard</comment>
      <translation>Billentyű</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Kifejezés</translation>
    </message>
    <message>
      <source>Translation</source>
      <translation>Fordítás</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Eredet</translation>
    </message>
    <message>
      <source>✗ Forbidden: {term}</source>
      <translation>✗ Tiltott: {term}</translation>
    </message>
    <message>
      <source>Terms</source>
      <translation>Kifejezések</translation>
    </message>
    <message>
      <source>No known term stands in this segment.</source>
      <translation>Ebben a szegmensben nincs ismert kifejezés.</translation>
    </message>
    <message>
      <source>“{target}” is forbidden as a translation of “{source}”.</source>
      <translation>A(z) „{source}” nem fordítható így: „{target}”.</translation>
    </message>
    <message>
      <source>Suggestion &amp;{number}</source>
      <translation>&amp;{number}. javaslat</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fájl</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>S&amp;zerkesztés</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Nézet</translation>
    </message>
    <message>
      <source>&amp;Segment</source>
      <translation>&amp;Szegmens</translation>
    </message>
    <message>
      <source>S&amp;uggestions</source>
      <translation>&amp;Javaslatok</translation>
    </message>
    <message>
      <source>&amp;Assistance</source>
      <translation>Segé&amp;dletek</translation>
    </message>
    <message>
      <source>&amp;Review</source>
      <comment>menu</comment>
      <translation>&amp;Lektorálás</translation>
    </message>
    <message>
      <source>&amp;Project</source>
      <comment>menu</comment>
      <translation>&amp;Projekt</translation>
    </message>
    <message>
      <source>&amp;Memory</source>
      <comment>menu</comment>
      <translation>&amp;Memória</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>Sú&amp;gó</translation>
    </message>
    <message>
      <source>&amp;New Project…</source>
      <translation>Ú&amp;j projekt…</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Megnyitás…</translation>
    </message>
    <message>
      <source>Open the Sam&amp;ple</source>
      <translation>Minta&amp;projekt megnyitása</translation>
    </message>
    <message>
      <source>&amp;Close Project</source>
      <translation>Projekt be&amp;zárása</translation>
    </message>
    <message>
      <source>&amp;Add Document…</source>
      <translation>&amp;Dokumentum hozzáadása…</translation>
    </message>
    <message>
      <source>Load New &amp;Version…</source>
      <translation>Új &amp;változat betöltése…</translation>
    </message>
    <message>
      <source>Rea&amp;ding Options…</source>
      <translation>Be&amp;olvasási beállítások…</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>Menté&amp;s</translation>
    </message>
    <message>
      <source>&amp;Export Translation…</source>
      <translation>&amp;Fordítás exportálása…</translation>
    </message>
    <message>
      <source>Export as &amp;XLIFF…</source>
      <translation>Exportálás &amp;XLIFF-be…</translation>
    </message>
    <message>
      <source>Export Review &amp;Table…</source>
      <translation>Lektori &amp;táblázat exportálása…</translation>
    </message>
    <message>
      <source>Import &amp;Reviewed File…</source>
      <translation>&amp;Lektorált fájl importálása…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Kilépés</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Visszavonás</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>Ú&amp;jra</translation>
    </message>
    <message>
      <source>Copy &amp;Source</source>
      <translation>&amp;Forrás másolása</translation>
    </message>
    <message>
      <source>Insert Next &amp;Tag</source>
      <translation>Következő cí&amp;mke beszúrása</translation>
    </message>
    <message>
      <source>Insert Non-&amp;breaking Space</source>
      <translation>&amp;Nem törő szóköz beszúrása</translation>
    </message>
    <message>
      <source>&amp;Find…</source>
      <translation>&amp;Keresés…</translation>
    </message>
    <message>
      <source>Find &amp;Next</source>
      <translation>Következő &amp;találat</translation>
    </message>
    <message>
      <source>Find &amp;Previous</source>
      <translation>&amp;Előző találat</translation>
    </message>
    <message>
      <source>R&amp;eplace…</source>
      <translation>&amp;Csere…</translation>
    </message>
    <message>
      <source>F&amp;ilter…</source>
      <translation>&amp;Szűrés…</translation>
    </message>
    <message>
      <source>&amp;Confirm</source>
      <translation>&amp;Jóváhagyás</translation>
    </message>
    <message>
      <source>Confirm as &amp;Reviewed</source>
      <translation>Jóváhagyás &amp;lektoráltként</translation>
    </message>
    <message>
      <source>R&amp;eject</source>
      <translation>El&amp;utasítás</translation>
    </message>
    <message>
      <source>Back to &amp;Draft</source>
      <translation>Visszaállítás &amp;piszkozatra</translation>
    </message>
    <message>
      <source>&amp;Lock or Unlock</source>
      <translation>&amp;Zárolás vagy feloldás</translation>
    </message>
    <message>
      <source>Co&amp;mment</source>
      <translation>&amp;Megjegyzés</translation>
    </message>
    <message>
      <source>&amp;Split at the Source's Cursor</source>
      <translation>&amp;Felosztás a forrás kurzoránál</translation>
    </message>
    <message>
      <source>&amp;Join with Next</source>
      <translation>Össze&amp;vonás a következővel</translation>
    </message>
    <message>
      <source>&amp;Next</source>
      <comment>segment</comment>
      <translation>&amp;Következő</translation>
    </message>
    <message>
      <source>&amp;Previous</source>
      <comment>segment</comment>
      <translation>&amp;Előző</translation>
    </message>
    <message>
      <source>Next &amp;Unconfirmed</source>
      <translation>Következő &amp;nem jóváhagyott</translation>
    </message>
    <message>
      <source>&amp;Go to Segment…</source>
      <translation>U&amp;grás szegmensre…</translation>
    </message>
    <message>
      <source>Next &amp;Document</source>
      <translation>Következő &amp;dokumentum</translation>
    </message>
    <message>
      <source>Previous D&amp;ocument</source>
      <translation>&amp;Előző dokumentum</translation>
    </message>
    <message>
      <source>&amp;Source or Translation</source>
      <translation>&amp;Forrás vagy fordítás</translation>
    </message>
    <message>
      <source>Next &amp;Area</source>
      <translation>Következő &amp;terület</translation>
    </message>
    <message>
      <source>&amp;Next Panel</source>
      <translation>Következő &amp;panel</translation>
    </message>
    <message>
      <source>&amp;Preview</source>
      <translation>E&amp;lőnézet</translation>
    </message>
    <message>
      <source>Show Non-&amp;breaking Spaces</source>
      <translation>&amp;Nem törő szóközök megjelenítése</translation>
    </message>
    <message>
      <source>Select &amp;Next</source>
      <translation>&amp;Következő kijelölése</translation>
    </message>
    <message>
      <source>Select &amp;Previous</source>
      <translation>&amp;Előző kijelölése</translation>
    </message>
    <message>
      <source>&amp;Insert Selected</source>
      <translation>Kijelölt &amp;beszúrása</translation>
    </message>
    <message>
      <source>&amp;Import Memory…</source>
      <translation>Memória &amp;importálása…</translation>
    </message>
    <message>
      <source>&amp;Export TMX…</source>
      <translation>&amp;TMX exportálása…</translation>
    </message>
    <message>
      <source>Import &amp;Terms…</source>
      <translation>&amp;Kifejezések importálása…</translation>
    </message>
    <message>
      <source>&amp;Add Term…</source>
      <translation>Kifejezés &amp;hozzáadása…</translation>
    </message>
    <message>
      <source>&amp;Resume Analysis</source>
      <translation>&amp;Elemzés folytatása</translation>
    </message>
    <message>
      <source>&amp;Choose Memory…</source>
      <translation>Memória vála&amp;sztása…</translation>
    </message>
    <message>
      <source>Concordance</source>
      <translation>Konkordancia</translation>
    </message>
    <message>
      <source>Concor&amp;dance</source>
      <translation>Konkor&amp;dancia</translation>
    </message>
    <message>
      <source>Hits</source>
      <translation>Találatok</translation>
    </message>
    <message>
      <source>Words, a phrase, or wild*cards</source>
      <translation>Szavak, szókapcsolat vagy szó*részlet</translation>
    </message>
    <message>
      <source>Previous page (Page Up)</source>
      <translation>Előző oldal (Page Up)</translation>
    </message>
    <message>
      <source>Next page (Page Down)</source>
      <translation>Következő oldal (Page Down)</translation>
    </message>
    <message>
      <source>There is no segment to insert into.</source>
      <translation>Nincs szegmens, amelybe be lehetne szúrni.</translation>
    </message>
    <message>
      <source>No word of this translation is linked to the hit.</source>
      <translation>Ennek a fordításnak egyik szava sincs a találathoz illesztve.</translation>
    </message>
    <message>
      <source>Words to search for</source>
      <translation>Keresendő szavak</translation>
    </message>
    <message>
      <source>Side to search</source>
      <translation>A keresés oldala</translation>
    </message>
    <message>
      <source>In source</source>
      <translation>A forrásban</translation>
    </message>
    <message>
      <source>In target</source>
      <translation>A fordításban</translation>
    </message>
    <message>
      <source>Translations by frequency</source>
      <translation>Fordítások gyakoriság szerint</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Mind</translation>
    </message>
    <message>
      <source>(not linked)</source>
      <translation>(nincs illesztve)</translation>
    </message>
    <message>
      <source>Select words and press Ctrl+K, or type them here.</source>
      <translation>Jelöljön ki szavakat, és nyomja meg a Ctrl+K-t, vagy írja be őket ide.</translation>
    </message>
    <message>
      <source>No source holds these words.</source>
      <translation>Ezek a szavak egyik forrásban sem szerepelnek.</translation>
    </message>
    <message>
      <source>No target holds these words.</source>
      <translation>Ezek a szavak egyik fordításban sem szerepelnek.</translation>
    </message>
    <message>
      <source>No unit has the phrase; these have its words.</source>
      <translation>A szókapcsolat egyik egységben sem szerepel; ezekben a szavai fordulnak elő.</translation>
    </message>
    <message>
      <source>Translations counted in {count} unit.</source>
      <translation>A gyakoriságok {count} egységen alapulnak.</translation>
    </message>
    <message>
      <source>Translations counted in {count} units.</source>
      <translation>A gyakoriságok {count} egységen alapulnak.</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>Keresés…</translation>
    </message>
    <message>
      <source>{shown} of at most {total}.</source>
      <translation>{shown} / legfeljebb {total}.</translation>
    </message>
    <message>
      <source>{shown} of {total}.</source>
      <translation>{shown} / {total}.</translation>
    </message>
    <message>
      <source>The document is read again, and segments that stay the same keep their translations. The rules and the choice of hidden text also hold for documents that you add later.</source>
      <translation>A program újra beolvassa a dokumentumot; a változatlan szegmensek fordítása megmarad. A szabályok és a rejtett szöveg beállítása a később hozzáadott dokumentumokra is érvényes.</translation>
    </message>
    <message>
      <source>XLIFF and review tables (*.xlf *.xliff *.docx)</source>
      <translation>XLIFF és lektori táblázatok (*.xlf *.xliff *.docx)</translation>
    </message>
    <message>
      <source>Add Document</source>
      <translation>Dokumentum hozzáadása</translation>
    </message>
    <message>
      <source>Load New Version</source>
      <translation>Új változat betöltése</translation>
    </message>
    <message>
      <source>Export Translation</source>
      <translation>Fordítás exportálása</translation>
    </message>
    <message>
      <source>Export as XLIFF</source>
      <translation>Exportálás XLIFF-be</translation>
    </message>
    <message>
      <source>Export Review Table</source>
      <translation>Lektori táblázat exportálása</translation>
    </message>
    <message>
      <source>Import Reviewed File</source>
      <translation>Lektorált fájl importálása</translation>
    </message>
    <message>
      <source>Reading {name}</source>
      <translation>{name} beolvasása</translation>
    </message>
    <message>
      <source>Writing {name}</source>
      <translation>{name} írása</translation>
    </message>
    <message>
      <source>Wrote {out}. File &gt; Import Reviewed File takes it back.</source>
      <translation>Elkészült: {out}. Visszatöltése: Fájl &gt; Lektorált fájl importálása.</translation>
    </message>
    <message>
      <source>the reviewed file</source>
      <translation>a lektorált fájl importálása</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Felismerés</translation>
    </message>
    <message>
      <source>Reading Options</source>
      <translation>Beolvasási beállítások</translation>
    </message>
    <message>
      <source>Translate &amp;hidden text too</source>
      <translation>A &amp;rejtett szöveg fordítása is</translation>
    </message>
    <message>
      <source>As stored with the document</source>
      <translation>A dokumentummal tárolt</translation>
    </message>
    <message>
      <source>Built in</source>
      <translation>Beépített</translation>
    </message>
    <message>
      <source>Sentence rules (*.srx)</source>
      <translation>Mondatbontási szabályok (*.srx)</translation>
    </message>
    <message>
      <source>Choose &amp;SRX…</source>
      <translation>&amp;SRX választása…</translation>
    </message>
    <message>
      <source>Sentence Rules</source>
      <translation>Mondatbontási szabályok</translation>
    </message>
    <message>
      <source>&amp;Built In</source>
      <translation>&amp;Beépített</translation>
    </message>
    <message>
      <source>Document:</source>
      <translation>Dokumentum:</translation>
    </message>
    <message>
      <source>&amp;Encoding:</source>
      <translation>&amp;Kódolás:</translation>
    </message>
    <message>
      <source>Sentence rules:</source>
      <translation>Mondatbontás:</translation>
    </message>
    <message>
      <source>Tags Need Attention</source>
      <translation>Hibás címkék</translation>
    </message>
    <message>
      <source>Segments with wrong tags</source>
      <translation>Hibás címkéjű szegmensek</translation>
    </message>
    <message>
      <source>Segment {place}: {problem}</source>
      <translation>{place}. szegmens: {problem}</translation>
    </message>
    <message>
      <source>&amp;Go to Segment</source>
      <translation>&amp;Ugrás a szegmensre</translation>
    </message>
    <message>
      <source>&amp;Export Anyway</source>
      <translation>&amp;Exportálás mégis</translation>
    </message>
    <message>
      <source>Nothing is written yet. If you export anyway, these segments lose what their tags stand for, or have it at their end.</source>
      <translation>A fájl még nem készült el. Ha mégis exportál, ezekben a szegmensekben elvész vagy a szegmens végére kerül az, amit a címkék jelölnek.</translation>
    </message>
    <message>
      <source>The project has another {name}.

A new version takes its place, and keeps the translations of the segments that did not change.</source>
      <translation>A projektben már van ilyen nevű dokumentum: {name}.

Az új változat a helyére lép, és megtartja a változatlan szegmensek fordítását.</translation>
    </message>
    <message>
      <source>New &amp;Version</source>
      <translation>Új &amp;változat</translation>
    </message>
    <message>
      <source>&amp;Another Document</source>
      <translation>&amp;Külön dokumentum</translation>
    </message>
    <message>
      <source>Wrote {out}.</source>
      <translation>Elkészült: {out}.</translation>
    </message>
    <message>
      <source>It has {count} unconfirmed draft.</source>
      <translation>{count} jóvá nem hagyott piszkozat van benne.</translation>
    </message>
    <message>
      <source>It has {count} unconfirmed drafts.</source>
      <translation>{count} jóvá nem hagyott piszkozat van benne.</translation>
    </message>
    <message>
      <source>The source text is kept for {count} untranslated segment.</source>
      <translation>{count} lefordítatlan szegmensben a forrásszöveg maradt.</translation>
    </message>
    <message>
      <source>The source text is kept for {count} untranslated segments.</source>
      <translation>{count} lefordítatlan szegmensben a forrásszöveg maradt.</translation>
    </message>
    <message>
      <source>{name}: {segments} unchanged, {added} new or changed.</source>
      <translation>{name}: {segments} változatlan, {added} új vagy módosult.</translation>
    </message>
    <message>
      <source>{count} draft moved to the changed segments.</source>
      <translation>{count} piszkozat átkerült a módosult szegmensekbe.</translation>
    </message>
    <message>
      <source>{count} drafts moved to the changed segments.</source>
      <translation>{count} piszkozat átkerült a módosult szegmensekbe.</translation>
    </message>
    <message>
      <source>No longer there: {source} → {target} {comment}</source>
      <translation>Már nincs benne: {source} → {target} {comment}</translation>
    </message>
    <message>
      <source>{name} has no changes.</source>
      <translation>{name} nem tartalmaz módosítást.</translation>
    </message>
    <message>
      <source>{name}: {segments} changed. Edit &gt; Undo takes that back.</source>
      <translation>{name}: {segments} módosult. A Szerkesztés &gt; Visszavonás paranccsal visszavonhatja.</translation>
    </message>
    <message>
      <source>Changed here too, and now as in the file: {numbers}. The History panel has your text.</source>
      <translation>Itt is módosult, és most a fájlt követi: {numbers}. A saját szövegét az Előzmények panelen találja.</translation>
    </message>
    <message>
      <source>Not taken, since the segment is locked or its source differs: the file's {numbers}.</source>
      <translation>A fájl következő szegmensei kimaradtak, mert zároltak, vagy más a forrásuk: {numbers}.</translation>
    </message>
    <message>
      <source>And {count} more.</source>
      <translation>És még {count}.</translation>
    </message>
    <message>
      <source>&amp;Keys Like</source>
      <translation>&amp;Billentyűparancsok</translation>
    </message>
    <message>
      <source>Go to Segment</source>
      <translation>Ugrás szegmensre</translation>
    </message>
    <message>
      <source>Segment number</source>
      <translation>A szegmens száma</translation>
    </message>
    <message>
      <source>Extract Term Candidate&amp;s…</source>
      <translation>Kifejezés&amp;jelöltek kigyűjtése…</translation>
    </message>
    <message>
      <source>Document's &amp;Unknown Terms…</source>
      <translation>A dokument&amp;um ismeretlen kifejezései…</translation>
    </message>
    <message>
      <source>The decision on a term was not stored. {problem}</source>
      <translation>A kifejezésről hozott döntést nem sikerült menteni. {problem}</translation>
    </message>
    <message>
      <source>Enter accepts, F2 edits, Delete rejects, Ctrl+Z takes back. Each decision is stored at once.</source>
      <translation>Enter: elfogadás, F2: szerkesztés, Delete: elutasítás, Ctrl+Z: visszavonás. A program minden döntést azonnal ment.</translation>
    </message>
    <message>
      <source>Term Candidates</source>
      <translation>Kifejezésjelöltek</translation>
    </message>
    <message>
      <source>Document's Unknown Terms</source>
      <translation>A dokumentum ismeretlen kifejezései</translation>
    </message>
    <message>
      <source>Candidates</source>
      <translation>Jelöltek</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Példák</translation>
    </message>
    <message>
      <source>&amp;Accept</source>
      <translation>E&amp;lfogadás</translation>
    </message>
    <message>
      <source>&amp;Edit…</source>
      <translation>Sz&amp;erkesztés…</translation>
    </message>
    <message>
      <source>&amp;Reject</source>
      <translation>El&amp;utasítás</translation>
    </message>
    <message>
      <source>&amp;Forget Rejections…</source>
      <translation>Elutasítások &amp;törlése…</translation>
    </message>
    <message>
      <source>Finding terms</source>
      <translation>Kifejezések keresése</translation>
    </message>
    <message>
      <source>{count} candidate.</source>
      <translation>{count} jelölt.</translation>
    </message>
    <message>
      <source>{count} candidates.</source>
      <translation>{count} jelölt.</translation>
    </message>
    <message>
      <source>No candidates. A term must occur in two sentences, and be neither known nor rejected.</source>
      <translation>Nincs jelölt. A kifejezésnek két mondatban kell előfordulnia, és nem lehet már ismert vagy elutasított.</translation>
    </message>
    <message>
      <source>The best {count} are shown.</source>
      <translation>A legjobb {count} látható.</translation>
    </message>
    <message>
      <source>Not analysed yet, and so not used: {count} unit.</source>
      <translation>Még nincs elemezve, ezért kimaradt: {count} egység.</translation>
    </message>
    <message>
      <source>Not analysed yet, and so not used: {count} units.</source>
      <translation>Még nincs elemezve, ezért kimaradt: {count} egység.</translation>
    </message>
    <message>
      <source>Forget all rejected candidates?</source>
      <translation>Törli az összes elutasítást?</translation>
    </message>
    <message>
      <source>They will be proposed again.</source>
      <translation>Az elutasított jelöltek újra megjelennek.</translation>
    </message>
    <message>
      <source>Forget</source>
      <translation>Törlés</translation>
    </message>
    <message>
      <source>✗ Rejected</source>
      <translation>✗ Elutasítva</translation>
    </message>
    <message>
      <source>✗ Forbidden</source>
      <translation>✗ Tiltott</translation>
    </message>
    <message>
      <source>✓ Accepted</source>
      <translation>✓ Elfogadva</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Előfordulás</translation>
    </message>
    <message>
      <source>Your decision</source>
      <translation>Az Ön döntése</translation>
    </message>
    <message>
      <source>In this document</source>
      <translation>Ebben a dokumentumban</translation>
    </message>
    <message>
      <source>A fault in the program: {kind}.</source>
      <translation>Programhiba: {kind}.</translation>
    </message>
    <message>
      <source>{fault} It is noted in {log}, which holds none of your text and can go with a report.</source>
      <translation>{fault} A részletek helye: {log}. Ez a fájl semmit sem tartalmaz az Ön szövegéből, így csatolhatja a hibajelentéshez.</translation>
    </message>
    <message>
      <source>Documents and memories ({patterns})</source>
      <translation>Dokumentumok és memóriák ({patterns})</translation>
    </message>
    <message>
      <source>Projects and documents ({patterns})</source>
      <translation>Projektek és dokumentumok ({patterns})</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Megnyitás</translation>
    </message>
    <message>
      <source>Choose a &amp;Fragment</source>
      <translation>&amp;Töredék kiválasztása</translation>
    </message>
    <message>
      <source>Fragment &amp;{number}</source>
      <translation>&amp;{number}. töredék</translation>
    </message>
    <message>
      <source>Insert F&amp;ragment</source>
      <translation>Tö&amp;redék beszúrása</translation>
    </message>
    <message>
      <source>There is no fragment {number}.</source>
      <translation>Nincs {number}. töredék.</translation>
    </message>
    <message>
      <source>Fragment</source>
      <translation>Töredék</translation>
    </message>
    <message>
      <source>No part of this segment stands in the memory.</source>
      <translation>A szegmens egyik része sem szerepel a memóriában.</translation>
    </message>
    <message>
      <source>Fragments</source>
      <translation>Töredékek</translation>
    </message>
    <message>
      <source>%Y-%m-%d %H:%M:%S</source>
      <translation>%Y. %m. %d. %H:%M:%S</translation>
    </message>
    <message>
      <source>The language changes when you next start the program.</source>
      <translation>A nyelv a program következő indításakor változik meg.</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>N&amp;yelv (Language)</translation>
    </message>
    <message>
      <source>As the &amp;System</source>
      <translation>A &amp;rendszer nyelve</translation>
    </message>
    <message>
      <source>&amp;Browse Memory…</source>
      <translation>Memória &amp;böngészése…</translation>
    </message>
    <message>
      <source>E&amp;dit Termbase…</source>
      <translation>Termino&amp;lógia szerkesztése…</translation>
    </message>
    <message>
      <source>&amp;Past Imports…</source>
      <translation>K&amp;orábbi importálások…</translation>
    </message>
    <message>
      <source>E&amp;xport Terms…</source>
      <translation>Kifejezések e&amp;xportálása…</translation>
    </message>
    <message>
      <source>&amp;Pre-translate…</source>
      <translation>Elő&amp;fordítás…</translation>
    </message>
    <message>
      <source>&amp;Word Count…</source>
      <translation>S&amp;zószámlálás…</translation>
    </message>
    <message>
      <source>Parts of the memory</source>
      <translation>A memória részei</translation>
    </message>
    <message>
      <source>&amp;Units</source>
      <translation>E&amp;gységek</translation>
    </message>
    <message>
      <source>&amp;Skeletons</source>
      <translation>&amp;Mondatvázak</translation>
    </message>
    <message>
      <source>&amp;Noun Phrases</source>
      <translation>&amp;Főnévi csoportok</translation>
    </message>
    <message>
      <source>&amp;Terms</source>
      <translation>&amp;Kifejezések</translation>
    </message>
    <message>
      <source>&amp;Imports</source>
      <translation>&amp;Importálások</translation>
    </message>
    <message>
      <source>{name} – Memory</source>
      <translation>{name} – Memória</translation>
    </message>
    <message>
      <source>A rate is a number from 0 to {most}, not “{value}”.</source>
      <translation>A díjarány 0 és {most} közötti szám, nem „{value}”.</translation>
    </message>
    <message>
      <source>Forbidden</source>
      <translation>Tiltott</translation>
    </message>
    <message>
      <source>Dictionary entry</source>
      <translation>Szótári tétel</translation>
    </message>
    <message>
      <source>Type a part of the source. To be rid of the pair, delete it from the list.</source>
      <translation>Írja be a forrás egy részét. Ha nincs szüksége a párra, törölje a listából.</translation>
    </message>
    <message>
      <source>“{phrase}” is not in the source.</source>
      <translation>A forrásban nem szerepel ez: „{phrase}”.</translation>
    </message>
    <message>
      <source>Type a part of the translation. To be rid of the pair, delete it from the list.</source>
      <translation>Írja be a fordítás egy részét. Ha nincs szüksége a párra, törölje a listából.</translation>
    </message>
    <message>
      <source>“{phrase}” is not in the translation.</source>
      <translation>A fordításban nem szerepel ez: „{phrase}”.</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Mentés</translation>
    </message>
    <message>
      <source>Edit Unit</source>
      <translation>Egység szerkesztése</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Forrás</translation>
    </message>
    <message>
      <source>S&amp;ource</source>
      <translation>F&amp;orrás</translation>
    </message>
    <message>
      <source>An edited unit counts as confirmed by you. Ctrl+Enter saves it.</source>
      <translation>A szerkesztett egység az Ön által jóváhagyottnak számít. Mentés: Ctrl+Enter.</translation>
    </message>
    <message>
      <source>Mend Noun Phrase</source>
      <translation>Főnévi csoport javítása</translation>
    </message>
    <message>
      <source>&amp;Phrase</source>
      <translation>&amp;Csoport</translation>
    </message>
    <message>
      <source>Its &amp;translation</source>
      <translation>&amp;Fordítása</translation>
    </message>
    <message>
      <source>Each must be a part of its sentence. To change the wording, edit the unit.</source>
      <translation>Mindkettőnek szerepelnie kell a saját mondatában. A szöveg módosításához szerkessze az egységet.</translation>
    </message>
    <message>
      <source>Edit Term</source>
      <translation>Kifejezés szerkesztése</translation>
    </message>
    <message>
      <source>Add Term</source>
      <translation>Kifejezés hozzáadása</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Típus</translation>
    </message>
    <message>
      <source>&amp;Term</source>
      <translation>&amp;Kifejezés</translation>
    </message>
    <message>
      <source>T&amp;ranslation</source>
      <translation>&amp;Fordítás</translation>
    </message>
    <message>
      <source>&amp;Kind</source>
      <translation>&amp;Típus</translation>
    </message>
    <message>
      <source>Use dictionary forms. A forbidden translation without a term is forbidden everywhere.</source>
      <translation>Szótári alakokat adjon meg. A kifejezés nélkül megadott tiltott fordítás mindenhol tiltott.</translation>
    </message>
    <message>
      <source>The translation is empty.</source>
      <translation>A fordítás üres.</translation>
    </message>
    <message>
      <source>The term is empty. Only a forbidden translation may go without one.</source>
      <translation>A kifejezés üres. Csak tiltott fordításnál maradhat el.</translation>
    </message>
    <message>
      <source>Keep &amp;both</source>
      <translation>Maradjon &amp;mindkettő</translation>
    </message>
    <message>
      <source>Keep the &amp;stored one, and leave out the file's</source>
      <translation>Maradjon a &amp;tárolt, a fájlban lévő maradjon ki</translation>
    </message>
    <message>
      <source>&amp;Replace the stored one, unless a person confirmed or edited it</source>
      <translation>A tárolt &amp;cseréje, hacsak valaki jóvá nem hagyta vagy nem szerkesztette</translation>
    </message>
    <message>
      <source>&amp;Import</source>
      <translation>&amp;Importálás</translation>
    </message>
    <message>
      <source>Languages</source>
      <translation>Nyelvek</translation>
    </message>
    <message>
      <source>Previewing</source>
      <translation>Előnézet készítése</translation>
    </message>
    <message>
      <source>{language} ({code}) in {count} unit</source>
      <translation>{language} ({code}): {count} egység</translation>
    </message>
    <message>
      <source>{language} ({code}) in {count} units</source>
      <translation>{language} ({code}): {count} egység</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Nincs</translation>
    </message>
    <message>
      <source>{count}, of which {skipped} will be skipped.</source>
      <translation>{count}, ebből {skipped} kimarad.</translation>
    </message>
    <message>
      <source>The first {count} follow.</source>
      <translation>Alább az első {count} látható.</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Egységek</translation>
    </message>
    <message>
      <source>The first units</source>
      <translation>Az első egységek</translation>
    </message>
    <message>
      <source>An import can be undone under Memory &gt; Past Imports.</source>
      <translation>Az importálás visszavonható: Memória &gt; Korábbi importálások.</translation>
    </message>
    <message>
      <source>Import Memory</source>
      <translation>Memória importálása</translation>
    </message>
    <message>
      <source>Where the memory has the same source with another translation</source>
      <translation>Ha a memóriában ugyanez a forrás más fordítással szerepel</translation>
    </message>
    <message>
      <source>The first terms</source>
      <translation>Az első kifejezések</translation>
    </message>
    <message>
      <source>An import of terms cannot be undone.</source>
      <translation>A kifejezések importálása nem vonható vissza.</translation>
    </message>
    <message>
      <source>Import Terms</source>
      <translation>Kifejezések importálása</translation>
    </message>
    <message>
      <source>A general &amp;dictionary: it helps, but is not enforced as terminology</source>
      <translation>Általános &amp;szótár: segít, de nem kötelező, mint a terminológia</translation>
    </message>
    <message>
      <source>(anywhere)</source>
      <translation>(bárhol)</translation>
    </message>
    <message>
      <source>Read</source>
      <translation>Beolvasva</translation>
    </message>
    <message>
      <source>Imported</source>
      <translation>Importálva</translation>
    </message>
    <message>
      <source>Duplicates</source>
      <translation>Ismétlődő</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>Kihagyva</translation>
    </message>
    <message>
      <source>Replaced</source>
      <translation>Lecserélve</translation>
    </message>
    <message>
      <source>Its units are removed, and those that it replaced come back. Units stay that a person has confirmed or edited, or that another import also brought.</source>
      <translation>Az importált egységek törlődnek, a lecseréltek visszaállnak. Megmarad, amit valaki jóváhagyott vagy szerkesztett, és amit más importálás is tartalmazott.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Dátum</translation>
    </message>
    <message>
      <source>Imports</source>
      <translation>Importálások</translation>
    </message>
    <message>
      <source>Skipped unit</source>
      <translation>Kihagyott egység</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Ok</translation>
    </message>
    <message>
      <source>Its text</source>
      <translation>Szövege</translation>
    </message>
    <message>
      <source>Skipped units</source>
      <translation>Kihagyott egységek</translation>
    </message>
    <message>
      <source>Sho&amp;w Its Units</source>
      <translation>&amp;Egységeinek megjelenítése</translation>
    </message>
    <message>
      <source>Un&amp;do Import…</source>
      <translation>Importálás &amp;visszavonása…</translation>
    </message>
    <message>
      <source>The first {count} are listed.</source>
      <translation>A lista az első {count} tételt mutatja.</translation>
    </message>
    <message>
      <source>Nothing was skipped.</source>
      <translation>Semmi sem maradt ki.</translation>
    </message>
    <message>
      <source>No memory has been imported.</source>
      <translation>Még nem importált memóriát.</translation>
    </message>
    <message>
      <source>Undo the import of {file}?</source>
      <translation>Visszavonja a(z) {file} importálását?</translation>
    </message>
    <message>
      <source>Undoing {file}</source>
      <translation>{file} importálásának visszavonása</translation>
    </message>
    <message>
      <source>{job} did not finish. The main window says why.</source>
      <translation>{job}: nem fejeződött be. Az okát a főablak mutatja.</translation>
    </message>
    <message>
      <source>Outcome</source>
      <translation>Eredmény</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Folyamat</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Leállítás</translation>
    </message>
    <message>
      <source>{job}: waiting for the running job</source>
      <translation>{job}: várakozás a futó feladatra</translation>
    </message>
    <message>
      <source>Stopped. Nothing has changed.</source>
      <translation>Leállítva. Semmi sem változott.</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Keresés</translation>
    </message>
    <message>
      <source>In both languages</source>
      <translation>Mindkét nyelven</translation>
    </message>
    <message>
      <source>In {language}</source>
      <translation>Csak {language} nyelven</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Nyelv</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Szűrő</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Részletek</translation>
    </message>
    <message>
      <source>&amp;Delete…</source>
      <translation>&amp;Törlés…</translation>
    </message>
    <message>
      <source>Pre&amp;vious</source>
      <translation>E&amp;lőző</translation>
    </message>
    <message>
      <source>Ne&amp;xt</source>
      <translation>Kö&amp;vetkező</translation>
    </message>
    <message>
      <source>{shown} of more</source>
      <translation>{shown} (van több is)</translation>
    </message>
    <message>
      <source>{shown} of {total}</source>
      <translation>{shown} / {total}</translation>
    </message>
    <message>
      <source>Nothing found</source>
      <translation>Nincs találat</translation>
    </message>
    <message>
      <source>{count} selected</source>
      <translation>{count} kijelölve</translation>
    </message>
    <message>
      <source>&amp;Exact matches</source>
      <translation>&amp;Pontos találatok</translation>
    </message>
    <message>
      <source>C&amp;omposites</source>
      <translation>Ö&amp;sszeállított javaslatok</translation>
    </message>
    <message>
      <source>&amp;Fuzzy matches</source>
      <translation>&amp;Részleges találatok</translation>
    </message>
    <message>
      <source>&amp;Machine translation, where nothing else is good enough</source>
      <translation>&amp;Gépi fordítás, ahol más nem elég jó</translation>
    </message>
    <message>
      <source>The translations go in as drafts, and one Undo takes them all out. What a person typed or locked stays.</source>
      <translation>A fordítások piszkozatként kerülnek be, és egy lépésben visszavonhatók. Amit valaki beírt vagy zárolt, az megmarad.</translation>
    </message>
    <message>
      <source>Pre-translate</source>
      <translation>Előfordítás</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>Dokumentumok</translation>
    </message>
    <message>
      <source>All documents</source>
      <translation>Minden dokumentum</translation>
    </message>
    <message>
      <source>This document</source>
      <translation>Ez a dokumentum</translation>
    </message>
    <message>
      <source>101 admits only exact matches in the same context</source>
      <translation>A 101 csak az azonos szövegkörnyezetű pontos találatokat engedi</translation>
    </message>
    <message>
      <source>&amp;Pre-translate</source>
      <translation>&amp;Előfordítás</translation>
    </message>
    <message>
      <source>&amp;Documents</source>
      <translation>&amp;Dokumentumok</translation>
    </message>
    <message>
      <source>Use</source>
      <comment>kinds of suggestions</comment>
      <translation>Felhasználás</translation>
    </message>
    <message>
      <source>&amp;Least score</source>
      <translation>&amp;Legkisebb pontszám</translation>
    </message>
    <message>
      <source>Pre-translating</source>
      <translation>Előfordítás</translation>
    </message>
    <message>
      <source>the pre-translation</source>
      <translation>előfordítás</translation>
    </message>
    <message>
      <source>The least score was {score}%.</source>
      <translation>A legkisebb elfogadott pontszám {score}% volt.</translation>
    </message>
    <message>
      <source>Central European (Windows-1250)</source>
      <translation>Közép-európai (Windows-1250)</translation>
    </message>
    <message>
      <source>Central European (ISO 8859-2)</source>
      <translation>Közép-európai (ISO 8859-2)</translation>
    </message>
    <message>
      <source>Central European (DOS)</source>
      <translation>Közép-európai (DOS)</translation>
    </message>
    <message>
      <source>Western (Windows-1252)</source>
      <translation>Nyugati (Windows-1252)</translation>
    </message>
    <message>
      <source>Western (DOS)</source>
      <translation>Nyugati (DOS)</translation>
    </message>
    <message>
      <source>Western (Mac)</source>
      <translation>Nyugati (Mac)</translation>
    </message>
    <message>
      <source>Cyrillic (Windows-1251)</source>
      <translation>Cirill (Windows-1251)</translation>
    </message>
    <message>
      <source>Greek (Windows-1253)</source>
      <translation>Görög (Windows-1253)</translation>
    </message>
    <message>
      <source>Turkish (Windows-1254)</source>
      <translation>Török (Windows-1254)</translation>
    </message>
    <message>
      <source>Hebrew (Windows-1255)</source>
      <translation>Héber (Windows-1255)</translation>
    </message>
    <message>
      <source>Arabic (Windows-1256)</source>
      <translation>Arab (Windows-1256)</translation>
    </message>
    <message>
      <source>Baltic (Windows-1257)</source>
      <translation>Balti (Windows-1257)</translation>
    </message>
    <message>
      <source>Japanese (Shift JIS)</source>
      <translation>Japán (Shift JIS)</translation>
    </message>
    <message>
      <source>Chinese, simplified (GB 18030)</source>
      <translation>Kínai, egyszerűsített (GB 18030)</translation>
    </message>
    <message>
      <source>Chinese, traditional (Big5)</source>
      <translation>Kínai, hagyományos (Big5)</translation>
    </message>
    <message>
      <source>Korean (Windows-949)</source>
      <translation>Koreai (Windows-949)</translation>
    </message>
    <message>
      <source>Tab</source>
      <comment>separator</comment>
      <translation>Tabulátor</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>Pontosvessző</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Vessző</translation>
    </message>
    <message>
      <source>Bar</source>
      <comment>separator</comment>
      <translation>Függőleges vonal</translation>
    </message>
    <message>
      <source>&amp;Encoding</source>
      <translation>&amp;Kódolás</translation>
    </message>
    <message>
      <source>Se&amp;parator</source>
      <translation>&amp;Elválasztó</translation>
    </message>
    <message>
      <source>S&amp;heet</source>
      <translation>Munka&amp;lap</translation>
    </message>
    <message>
      <source>S&amp;ource column</source>
      <translation>F&amp;orrás oszlopa</translation>
    </message>
    <message>
      <source>&amp;Target column</source>
      <translation>&amp;Fordítás oszlopa</translation>
    </message>
    <message>
      <source>The table has a he&amp;ader</source>
      <translation>A táblázatnak &amp;van fejléce</translation>
    </message>
    <message>
      <source>Take &amp;unconfirmed translations too</source>
      <translation>A &amp;jóvá nem hagyott fordítások átvétele is</translation>
    </message>
    <message>
      <source>Choose</source>
      <comment>placeholder</comment>
      <translation>Válasszon</translation>
    </message>
    <message>
      <source>{cause} Choose the two columns above.</source>
      <translation>{cause} Válassza ki fent a két oszlopot.</translation>
    </message>
    <message>
      <source>The termbase has this pair already. To change its kind, edit that entry.</source>
      <translation>Ez a pár már szerepel a terminológiában. A típusa módosításához szerkessze azt a tételt.</translation>
    </message>
    <message>
      <source>All entries</source>
      <translation>Minden tétel</translation>
    </message>
    <message>
      <source>Dictionary entries</source>
      <translation>Szótári tételek</translation>
    </message>
    <message>
      <source>&amp;Add…</source>
      <translation>&amp;Hozzáadás…</translation>
    </message>
    <message>
      <source>“{target}” must not be used for “{source}”.</source>
      <translation>A(z) „{source}” nem fordítható így: „{target}”.</translation>
    </message>
    <message>
      <source>“{target}” must not be used anywhere.</source>
      <translation>A(z) „{target}” sehol sem használható.</translation>
    </message>
    <message>
      <source>“{source}” may be translated as “{target}”.</source>
      <translation>A(z) „{source}” lehetséges fordítása: „{target}”.</translation>
    </message>
    <message>
      <source>“{source}” must be translated as “{target}”.</source>
      <translation>A(z) „{source}” kötelező fordítása: „{target}”.</translation>
    </message>
    <message>
      <source>{count} term</source>
      <translation>{count} kifejezés</translation>
    </message>
    <message>
      <source>{count} terms</source>
      <translation>{count} kifejezés</translation>
    </message>
    <message>
      <source>Deleting</source>
      <translation>Törlés</translation>
    </message>
    <message>
      <source>Deleted {entries}.</source>
      <translation>{entries} törölve.</translation>
    </message>
    <message>
      <source>Delete {entries}?</source>
      <translation>{entries} törlődik. Folytatja?</translation>
    </message>
    <message>
      <source>This cannot be undone.</source>
      <translation>Ez nem vonható vissza.</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Törlés</translation>
    </message>
    <message>
      <source>Skeletons</source>
      <translation>Mondatvázak</translation>
    </message>
    <message>
      <source>Noun phrases</source>
      <translation>Főnévi csoportok</translation>
    </message>
    <message>
      <source>All units</source>
      <translation>Minden egység</translation>
    </message>
    <message>
      <source>Confirmed or edited</source>
      <translation>Jóváhagyott vagy szerkesztett</translation>
    </message>
    <message>
      <source>Only imported</source>
      <translation>Csak importált</translation>
    </message>
    <message>
      <source>Aligned, not reviewed</source>
      <translation>Párosított, nem lektorált</translation>
    </message>
    <message>
      <source>With several translations</source>
      <translation>Több fordítású</translation>
    </message>
    <message>
      <source>Not analysed yet</source>
      <translation>Még nem elemzett</translation>
    </message>
    <message>
      <source>Skeletons and noun phrases go with their units. This cannot be undone.</source>
      <translation>Az egységekkel a mondatvázaik és a főnévi csoportjaik is törlődnek. Ez nem vonható vissza.</translation>
    </message>
    <message>
      <source>The noun phrases in the slots are unlinked for good. The units stay.</source>
      <translation>Az üres helyeken álló főnévi csoportok kapcsolata végleg megszűnik. Az egységek megmaradnak.</translation>
    </message>
    <message>
      <source>The links are removed for good. The units stay.</source>
      <translation>A kapcsolatok végleg törlődnek. Az egységek megmaradnak.</translation>
    </message>
    <message>
      <source>Made by {name} on {date}.</source>
      <translation>Létrehozta: {name}, {date}.</translation>
    </message>
    <message>
      <source>Made by {name}.</source>
      <translation>Létrehozta: {name}.</translation>
    </message>
    <message>
      <source>Made on {date}.</source>
      <translation>Létrehozva: {date}.</translation>
    </message>
    <message>
      <source>Changed by {name} on {date}.</source>
      <translation>Módosította: {name}, {date}.</translation>
    </message>
    <message>
      <source>Changed by {name}.</source>
      <translation>Módosította: {name}.</translation>
    </message>
    <message>
      <source>Changed on {date}.</source>
      <translation>Módosítva: {date}.</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Eredet</translation>
    </message>
    <message>
      <source>By</source>
      <translation>Szerző</translation>
    </message>
    <message>
      <source>Mark &amp;Reviewed</source>
      <translation>Megjelölés lekto&amp;ráltként</translation>
    </message>
    <message>
      <source>Lifts the penalty from the selected aligned units</source>
      <translation>Megszünteti a kijelölt párosított egységek pontlevonását</translation>
    </message>
    <message>
      <source>Export Se&amp;lected…</source>
      <translation>Ki&amp;jelöltek exportálása…</translation>
    </message>
    <message>
      <source>Export &amp;All Found…</source>
      <translation>T&amp;alálatok exportálása…</translation>
    </message>
    <message>
      <source>Writes the units that they come from</source>
      <translation>Azokat az egységeket menti, amelyekből származnak</translation>
    </message>
    <message>
      <source>From {file}</source>
      <translation>Innen: {file}</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>Jóváhagyva</translation>
    </message>
    <message>
      <source>Aligned</source>
      <translation>Párosítva</translation>
    </message>
    <message>
      <source>Unit {number}.</source>
      <translation>{number}. egység.</translation>
    </message>
    <message>
      <source>From aligned documents, and not reviewed yet.</source>
      <translation>Szövegpárosításból származik, még nincs lektorálva.</translation>
    </message>
    <message>
      <source>Marking</source>
      <translation>Megjelölés</translation>
    </message>
    <message>
      <source>Marked {count} unit as reviewed.</source>
      <translation>{count} egység megjelölve lektoráltként.</translation>
    </message>
    <message>
      <source>Marked {count} units as reviewed.</source>
      <translation>{count} egység megjelölve lektoráltként.</translation>
    </message>
    <message>
      <source>Exporting {file}</source>
      <translation>{file} exportálása</translation>
    </message>
    <message>
      <source>selection.tmx</source>
      <translation>kijelölés.tmx</translation>
    </message>
    <message>
      <source>{count} unit</source>
      <translation>{count} egység</translation>
    </message>
    <message>
      <source>{count} units</source>
      <translation>{count} egység</translation>
    </message>
    <message>
      <source>{count} skeleton</source>
      <translation>{count} mondatváz</translation>
    </message>
    <message>
      <source>{count} skeletons</source>
      <translation>{count} mondatváz</translation>
    </message>
    <message>
      <source>{count} noun phrase</source>
      <translation>{count} főnévi csoport</translation>
    </message>
    <message>
      <source>{count} noun phrases</source>
      <translation>{count} főnévi csoport</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportálás</translation>
    </message>
    <message>
      <source>Wrote {count} unit to {file}.</source>
      <translation>{count} egység mentve ide: {file}.</translation>
    </message>
    <message>
      <source>Wrote {count} units to {file}.</source>
      <translation>{count} egység mentve ide: {file}.</translation>
    </message>
    <message>
      <source>%Y-%m-%d %H:%M</source>
      <translation>%Y. %m. %d. %H:%M</translation>
    </message>
    <message>
      <source>Type over a rate to change it; the project keeps it. {note}</source>
      <translation>A díjarányok átírhatók; a projekt megőrzi őket. {note}</translation>
    </message>
    <message>
      <source>Word Count</source>
      <translation>Szószámlálás</translation>
    </message>
    <message>
      <source>Document</source>
      <translation>Dokumentum</translation>
    </message>
    <message>
      <source>Word count</source>
      <translation>Szószámlálás</translation>
    </message>
    <message>
      <source>Words by band</source>
      <translation>Szavak sávonként</translation>
    </message>
    <message>
      <source>Export &amp;HTML…</source>
      <translation>&amp;HTML exportálása…</translation>
    </message>
    <message>
      <source>Web pages (*.html)</source>
      <translation>Weblapok (*.html)</translation>
    </message>
    <message>
      <source>Export &amp;XLSX…</source>
      <translation>&amp;XLSX exportálása…</translation>
    </message>
    <message>
      <source>Workbooks (*.xlsx)</source>
      <translation>Munkafüzetek (*.xlsx)</translation>
    </message>
    <message>
      <source>&amp;Default Rates</source>
      <translation>&amp;Alapértelmezett díjarányok</translation>
    </message>
    <message>
      <source>Trying composites</source>
      <translation>Összeállított javaslatok keresése</translation>
    </message>
    <message>
      <source>Counting words</source>
      <translation>Szavak számlálása</translation>
    </message>
    <message>
      <source>The rates are not saved. {problem}</source>
      <translation>A díjarányokat nem sikerült menteni. {problem}</translation>
    </message>
    <message>
      <source>Wrote {file}.</source>
      <translation>Mentve: {file}.</translation>
    </message>
    <message>
      <source>{project} word count.{suffix}</source>
      <translation>{project} szószám.{suffix}</translation>
    </message>
    <message>
      <source>Memories, tables and bilingual documents ({patterns})</source>
      <translation>Memóriák, táblázatok és kétnyelvű dokumentumok ({patterns})</translation>
    </message>
    <message>
      <source>Termbases and glossaries ({patterns})</source>
      <translation>Terminológiák és szójegyzékek ({patterns})</translation>
    </message>
    <message>
      <source>Terms, in the format that the name ends in (*.tbx *.xlsx *.csv *.tsv)</source>
      <translation>Kifejezések, a kiterjesztés szerinti formátumban (*.tbx *.xlsx *.csv *.tsv)</translation>
    </message>
    <message>
      <source>Importing {name}</source>
      <translation>{name} importálása</translation>
    </message>
    <message>
      <source>Export TMX</source>
      <translation>TMX exportálása</translation>
    </message>
    <message>
      <source>Wrote {out}. Units: {count}.</source>
      <translation>Elkészült: {out}. Egységek: {count}.</translation>
    </message>
    <message>
      <source>Export Terms</source>
      <translation>Kifejezések exportálása</translation>
    </message>
    <message>
      <source>Wrote {out}. Terms: {count}.</source>
      <translation>Elkészült: {out}. Kifejezések: {count}.</translation>
    </message>
    <message>
      <source>Exporting {name}</source>
      <translation>{name} exportálása</translation>
    </message>
    <message>
      <source>Added the term {term}</source>
      <translation>Új kifejezés: {term}</translation>
    </message>
    <message>
      <source>The termbase already has {term}</source>
      <translation>Már szerepel a terminológiában: {term}</translation>
    </message>
    <message>
      <source>Adding a term</source>
      <translation>Kifejezés hozzáadása</translation>
    </message>
    <message>
      <source>The project now uses {memory}, and its confirmed segments go into it.</source>
      <translation>A projekt memóriája mostantól {memory}; a jóváhagyott szegmensek ebbe kerülnek.</translation>
    </message>
    <message>
      <source>Choose Memory</source>
      <translation>Memória választása</translation>
    </message>
    <message>
      <source>Let the running job finish first, or cancel it.</source>
      <translation>Várja meg a futó feladat végét, vagy szakítsa meg.</translation>
    </message>
    <message>
      <source>Learning from the memory</source>
      <translation>Tanulás a memóriából</translation>
    </message>
    <message>
      <source>The rules and patterns have {count} fault. The others work. See Memory &gt; Rules and Patterns.</source>
      <translation>A szabályokban és a mintákban {count} hiba van. A többi működik. Lásd: Memória &gt; Szabályok és minták.</translation>
    </message>
    <message>
      <source>The rules and patterns have {count} faults. The others work. See Memory &gt; Rules and Patterns.</source>
      <translation>A szabályokban és a mintákban {count} hiba van. A többi működik. Lásd: Memória &gt; Szabályok és minták.</translation>
    </message>
    <message>
      <source>Nothing has changed.</source>
      <translation>Semmi sem változott.</translation>
    </message>
    <message>
      <source>{job} was cancelled. {outcome}</source>
      <translation>{job}: megszakítva. {outcome}</translation>
    </message>
    <message>
      <source>{problems} See Memory &gt; Language Models.</source>
      <translation>{problems} Lásd: Memória &gt; Nyelvi modellek.</translation>
    </message>
    <message>
      <source>{problems} Work goes on with the rest. See Memory &gt; References and Termbases.</source>
      <translation>{problems} A munka a többivel folytatódik. Lásd: Memória &gt; Referenciamemóriák és terminológiák.</translation>
    </message>
    <message>
      <source>{problem} You can go on translating, or use Memory &gt; Choose Memory.</source>
      <translation>{problem} Folytathatja a fordítást, vagy választhat másikat: Memória &gt; Memória választása.</translation>
    </message>
    <message>
      <source>The segment is confirmed in the project, and waits for the memory. {problem}</source>
      <translation>A szegmens jóvá van hagyva a projektben, de még nem került be a memóriába. {problem}</translation>
    </message>
    <message>
      <source>The analysis is stopped. It resumes with Memory &gt; Resume Analysis, or on the next opening.</source>
      <translation>Az elemzés leállt. A Memória &gt; Elemzés folytatása parancsra vagy a következő megnyitáskor folytatódik.</translation>
    </message>
    <message>
      <source>in both languages</source>
      <translation>mindkét nyelven</translation>
    </message>
    <message>
      <source>in the source</source>
      <translation>a forrásban</translation>
    </message>
    <message>
      <source>in the translation</source>
      <translation>a fordításban</translation>
    </message>
    <message>
      <source>in comments</source>
      <translation>a megjegyzésekben</translation>
    </message>
    <message>
      <source>All segments</source>
      <translation>Minden szegmens</translation>
    </message>
    <message>
      <source>Unconfirmed</source>
      <translation>Nem jóváhagyott</translation>
    </message>
    <message>
      <source>With a comment</source>
      <translation>Megjegyzéssel</translation>
    </message>
    <message>
      <source>With a warning</source>
      <translation>Figyelmeztetéssel</translation>
    </message>
    <message>
      <source>Filled in, not checked</source>
      <translation>Kitöltött, nem ellenőrzött</translation>
    </message>
    <message>
      <source>Repeated</source>
      <translation>Ismétlődő</translation>
    </message>
    <message>
      <source>the replacement</source>
      <translation>csere</translation>
    </message>
    <message>
      <source>Replaced: {count}. Segments changed: {changed}.</source>
      <translation>Cserék: {count}. Módosult szegmensek: {changed}.</translation>
    </message>
    <message>
      <source>Left in locked segments: {count}.</source>
      <translation>Zárolt szegmensben maradt: {count}.</translation>
    </message>
    <message>
      <source>Left because of a tag within: {count}.</source>
      <translation>Címke miatt kimaradt: {count}.</translation>
    </message>
    <message>
      <source>exact</source>
      <translation>pontos</translation>
    </message>
    <message>
      <source>composite</source>
      <translation>összeállított</translation>
    </message>
    <message>
      <source>fuzzy</source>
      <translation>részleges</translation>
    </message>
    <message>
      <source>by machine</source>
      <translation>gépi</translation>
    </message>
    <message>
      <source>{count} duplicate</source>
      <translation>{count} ismétlődő</translation>
    </message>
    <message>
      <source>{count} duplicates</source>
      <translation>{count} ismétlődő</translation>
    </message>
    <message>
      <source>{name}: {read} read, {imported} imported, {duplicates}, {skipped} skipped.</source>
      <translation>{name}: {read} beolvasva, {imported} importálva, {duplicates}, {skipped} kihagyva.</translation>
    </message>
    <message>
      <source>Memory &gt; Past Imports lists the skipped units.</source>
      <translation>A kihagyott egységek listája: Memória &gt; Korábbi importálások.</translation>
    </message>
    <message>
      <source>{count} skipped: {reason}.</source>
      <translation>{count} kihagyva: {reason}.</translation>
    </message>
    <message>
      <source>{count} of the duplicates left out: the memory has another translation.</source>
      <translation>Az ismétlődők közül {count} kimaradt: a memóriában más fordítás szerepel.</translation>
    </message>
    <message>
      <source>{units} of the memory replaced.</source>
      <translation>A memóriában {units} lecserélve.</translation>
    </message>
    <message>
      <source>Undid the import of {name}: {units} removed, {restored} restored, {kept} kept.</source>
      <translation>{name} importálása visszavonva: {units} törölve, {restored} visszaállítva, {kept} megtartva.</translation>
    </message>
    <message>
      <source>Pre-translated {segments}: {shares}.</source>
      <translation>{segments} előfordítva: {shares}.</translation>
    </message>
    <message>
      <source>Pre-translated {segments}.</source>
      <translation>{segments} előfordítva.</translation>
    </message>
    <message>
      <source>No good enough suggestion for {count}.</source>
      <translation>{count} szegmenshez nincs elég jó javaslat.</translation>
    </message>
    <message>
      <source>Left alone, as translated or locked: {count}.</source>
      <translation>Változatlan maradt, mert lefordított vagy zárolt: {count}.</translation>
    </message>
    <message>
      <source>{count} segment</source>
      <translation>{count} szegmens</translation>
    </message>
    <message>
      <source>{count} segments</source>
      <translation>{count} szegmens</translation>
    </message>
    <message>
      <source>Your rules and patterns are not saved yet. {problem} Keep the project open.</source>
      <translation>A szabályok és a minták még nincsenek mentve. {problem} Hagyja nyitva a projektet.</translation>
    </message>
    <message>
      <source>Your latest changes are not saved yet. {problem} Keep this window open, or save them elsewhere with File &gt; Save Project As.</source>
      <translation>A legutóbbi módosítások még nincsenek mentve. {problem} Hagyja nyitva ezt az ablakot, vagy mentse őket máshová: Fájl &gt; Projekt mentése másként.</translation>
    </message>
    <message>
      <source>New</source>
      <comment>status</comment>
      <translation>Új</translation>
    </message>
    <message>
      <source>Draft</source>
      <comment>status</comment>
      <translation>Piszkozat</translation>
    </message>
    <message>
      <source>Translated</source>
      <comment>status</comment>
      <translation>Lefordítva</translation>
    </message>
    <message>
      <source>Reviewed</source>
      <comment>status</comment>
      <translation>Lektorálva</translation>
    </message>
    <message>
      <source>Rejected</source>
      <comment>status</comment>
      <translation>Elutasítva</translation>
    </message>
    <message>
      <source>Locked</source>
      <comment>status</comment>
      <translation>Zárolva</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Állapot</translation>
    </message>
    <message>
      <source>the edit</source>
      <translation>szerkesztés</translation>
    </message>
    <message>
      <source>the comment</source>
      <translation>megjegyzés</translation>
    </message>
    <message>
      <source>the confirmation</source>
      <translation>jóváhagyás</translation>
    </message>
    <message>
      <source>the status</source>
      <translation>az állapot módosítása</translation>
    </message>
    <message>
      <source>the lock</source>
      <translation>zárolás</translation>
    </message>
    <message>
      <source>the split</source>
      <translation>felosztás</translation>
    </message>
    <message>
      <source>This is the last segment, so there is none to join it with.</source>
      <translation>Ez az utolsó szegmens, nincs mivel összevonni.</translation>
    </message>
    <message>
      <source>the join</source>
      <translation>összevonás</translation>
    </message>
    <message>
      <source>the propagation</source>
      <translation>az ismétlődések kitöltése</translation>
    </message>
    <message>
      <source>Segments cannot be split or joined while your changes cannot be saved.</source>
      <translation>Amíg a módosítások nem menthetők, a szegmenseket nem lehet felosztani vagy összevonni.</translation>
    </message>
    <message>
      <source>Comment: {comment}</source>
      <translation>Megjegyzés: {comment}</translation>
    </message>
    <message>
      <source>Filled in from a repetition</source>
      <translation>Ismétlődésből kitöltve</translation>
    </message>
    <message>
      <source>Pre-translated: {kind}</source>
      <translation>Előfordítva: {kind}</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Pontos</translation>
    </message>
    <message>
      <source>Composite</source>
      <translation>Összeállított</translation>
    </message>
    <message>
      <source>Fuzzy</source>
      <translation>Részleges</translation>
    </message>
    <message>
      <source>Machine translation</source>
      <translation>Gépi fordítás</translation>
    </message>
    <message>
      <source>Stored translation</source>
      <translation>Tárolt fordítás</translation>
    </message>
    <message>
      <source>Skeleton</source>
      <translation>Mondatváz</translation>
    </message>
    <message>
      <source>Noun phrase</source>
      <translation>Főnévi csoport</translation>
    </message>
    <message>
      <source>Phrase</source>
      <translation>Szókapcsolat</translation>
    </message>
    <message>
      <source>Dictionary</source>
      <translation>Szótár</translation>
    </message>
    <message>
      <source>Transfer rule</source>
      <translation>Átalakítási szabály</translation>
    </message>
    <message>
      <source>Pattern</source>
      <translation>Minta</translation>
    </message>
    <message>
      <source>Copied from the source</source>
      <translation>A forrásból másolva</translation>
    </message>
    <message>
      <source>Open: no translation known</source>
      <translation>Kitöltetlen: nincs ismert fordítás</translation>
    </message>
    <message>
      <source>Exact, in context</source>
      <translation>Pontos, környezetével együtt</translation>
    </message>
    <message>
      <source>aligned</source>
      <translation>párosításból</translation>
    </message>
    <message>
      <source>filled by machine</source>
      <translation>géppel kiegészítve</translation>
    </message>
    <message>
      <source>from {memory}, penalty {penalty}</source>
      <translation>innen: {memory}, levonás: {penalty}</translation>
    </message>
    <message>
      <source>from {memory}</source>
      <translation>innen: {memory}</translation>
    </message>
    <message>
      <source>{share}% different</source>
      <translation>{share}% eltérés</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>nincs eltérés</translation>
    </message>
    <message>
      <source>Word forms {forms}, base words {lemmas}, grammar {grammar}</source>
      <translation>Szóalakok: {forms}, szótövek: {lemmas}, nyelvtan: {grammar}</translation>
    </message>
    <message>
      <source>Only in the stored source</source>
      <translation>Csak a tárolt forrásban</translation>
    </message>
    <message>
      <source>Only in this segment</source>
      <translation>Csak ebben a szegmensben</translation>
    </message>
    <message>
      <source>aligned {by}</source>
      <translation>párosítva: {by}</translation>
    </message>
    <message>
      <source>{aligned}, not reviewed, penalty {penalty}</source>
      <translation>{aligned}, nem lektorált, levonás: {penalty}</translation>
    </message>
    <message>
      <source>confirmed {by}</source>
      <translation>jóváhagyva: {by}</translation>
    </message>
    <message>
      <source>changed {by}</source>
      <translation>módosítva: {by}</translation>
    </message>
    <message>
      <source>made {by}</source>
      <translation>létrehozva: {by}</translation>
    </message>
    <message>
      <source>confirmed</source>
      <translation>jóváhagyva</translation>
    </message>
    <message>
      <source>imported</source>
      <translation>importált</translation>
    </message>
    <message>
      <source>by {who} on {date}</source>
      <translation>{who}, {date}</translation>
    </message>
    <message>
      <source>by {who}</source>
      <translation>{who}</translation>
    </message>
    <message>
      <source>on {date}</source>
      <translation>{date}</translation>
    </message>
    <message>
      <source>The memory has nothing for this segment.</source>
      <translation>A memóriában nincs találat ehhez a szegmenshez.</translation>
    </message>
    <message>
      <source>Unsure: {text}</source>
      <translation>Bizonytalan: {text}</translation>
    </message>
    <message>
      <source>Language M&amp;odels…</source>
      <translation>Nyelvi mo&amp;dellek…</translation>
    </message>
    <message>
      <source>Analyser for {language}</source>
      <translation>Elemző ({language})</translation>
    </message>
    <message>
      <source>Shipped: fastest, and needs no download</source>
      <translation>Beépített: a leggyorsabb, és nem kell letölteni</translation>
    </message>
    <message>
      <source>Stanza: downloads its models once</source>
      <translation>Stanza: egyszer letölti a modelljeit</translation>
    </message>
    <message>
      <source>Folder…</source>
      <translation>Mappa…</translation>
    </message>
    <message>
      <source>{analyser}: folder</source>
      <translation>{analyser}: mappa</translation>
    </message>
    <message>
      <source>A spaCy pipeline, or Stanza's resources folder</source>
      <translation>Egy spaCy-modell vagy a Stanza erőforrásainak mappája</translation>
    </message>
    <message>
      <source>Choose a spaCy Pipeline or Stanza's Resources</source>
      <translation>spaCy-modell vagy Stanza-erőforrások választása</translation>
    </message>
    <message>
      <source>These choices hold for all your projects. Models run on this computer, and none of your text leaves it.</source>
      <translation>Ezek a beállítások minden projektjére érvényesek. A modellek ezen a számítógépen futnak, a szövegei nem kerülnek ki róla.</translation>
    </message>
    <message>
      <source>Saved. The memory follows in the background, and you can translate meanwhile.</source>
      <translation>Mentve. A memória a háttérben frissül, közben folytathatja a fordítást.</translation>
    </message>
    <message>
      <source>Language Models</source>
      <translation>Nyelvi modellek</translation>
    </message>
    <message>
      <source>Match an ambiguous {language} word by any of its &amp;readings</source>
      <translation>A többértelmű {language} szavak bármelyik &amp;olvasatukkal egyezhetnek</translation>
    </message>
    <message>
      <source>Align with a multilingual &amp;encoder</source>
      <translation>Szóillesztés többnyelvű &amp;kódolóval</translation>
    </message>
    <message>
      <source>Encoder model</source>
      <translation>Kódolómodell</translation>
    </message>
    <message>
      <source>&amp;Name or folder</source>
      <translation>&amp;Név vagy mappa</translation>
    </message>
    <message>
      <source>&amp;Apply</source>
      <translation>&amp;Alkalmaz</translation>
    </message>
    <message>
      <source>Machine Trans&amp;lation…</source>
      <translation>Gépi fo&amp;rdítás…</translation>
    </message>
    <message>
      <source>Memory &gt; Machine Translation</source>
      <translation>Memória &gt; Gépi fordítás</translation>
    </message>
    <message>
      <source>This project names a machine translation provider. It is off until you agree in Memory &gt; Machine Translation.</source>
      <translation>Ehhez a projekthez gépi fordító tartozik. Kikapcsolva marad, amíg nem engedélyezi itt: Memória &gt; Gépi fordítás.</translation>
    </message>
    <message>
      <source>{problems} The memory's suggestions go on. See Memory &gt; Machine Translation.</source>
      <translation>{problems} A memória javaslatai továbbra is működnek. Lásd: Memória &gt; Gépi fordítás.</translation>
    </message>
    <message>
      <source>A provider adds its translation to the suggestions of each segment that has no exact match.</source>
      <translation>A szolgáltató fordítása minden olyan szegmens javaslatai között megjelenik, amelyhez nincs pontos találat.</translation>
    </message>
    <message>
      <source>No text is sent anywhere. The built-in translation is offered where the languages have one.</source>
      <translation>A program sehová nem küld szöveget. Ha a nyelvpárhoz van beépített fordítás, azt ajánlja fel.</translation>
    </message>
    <message>
      <source>Machine Translation</source>
      <translation>Gépi fordítás</translation>
    </message>
    <message>
      <source>None</source>
      <comment>provider</comment>
      <translation>Nincs</translation>
    </message>
    <message>
      <source>What is sent</source>
      <translation>Az elküldött adatok</translation>
    </message>
    <message>
      <source>&amp;Forget Key</source>
      <translation>Kulcs &amp;törlése</translation>
    </message>
    <message>
      <source>Clea&amp;r Cache</source>
      <translation>&amp;Gyorsítótár ürítése</translation>
    </message>
    <message>
      <source>This project has its provider switched on.</source>
      <translation>A projekt szolgáltatója be van kapcsolva.</translation>
    </message>
    <message>
      <source>This project has no provider switched on.</source>
      <translation>A projektben nincs bekapcsolt szolgáltató.</translation>
    </message>
    <message>
      <source>&amp;Provider</source>
      <translation>&amp;Szolgáltató</translation>
    </message>
    <message>
      <source>&amp;Address</source>
      <translation>&amp;Cím</translation>
    </message>
    <message>
      <source>&amp;Model</source>
      <translation>&amp;Modell</translation>
    </message>
    <message>
      <source>&amp;Key</source>
      <translation>&amp;Kulcs</translation>
    </message>
    <message>
      <source>or</source>
      <translation>vagy</translation>
    </message>
    <message>
      <source>Empty: the keyring's, or {variable}</source>
      <translation>Ha üres: a kulcstartóból, vagy innen: {variable}</translation>
    </message>
    <message>
      <source>&amp;Switch Off</source>
      <translation>K&amp;ikapcsolás</translation>
    </message>
    <message>
      <source>Agree and &amp;Switch On</source>
      <translation>&amp;Elfogadás és bekapcsolás</translation>
    </message>
    <message>
      <source>&amp;Switch On</source>
      <translation>B&amp;ekapcsolás</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Folyamatban…</translation>
    </message>
    <message>
      <source>The project's provider has not changed.</source>
      <translation>A projekt szolgáltatója nem változott.</translation>
    </message>
    <message>
      <source>A key is still set, perhaps in the environment variable {variable}.</source>
      <translation>Még mindig van beállított kulcs, talán ebben a környezeti változóban: {variable}.</translation>
    </message>
    <message>
      <source>The keyring has no key for this provider now.</source>
      <translation>A kulcstartóban már nincs kulcs ehhez a szolgáltatóhoz.</translation>
    </message>
    <message>
      <source>Cached replies deleted: {count}.</source>
      <translation>A gyorsítótárból törölt válaszok: {count}.</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Ellenőrzés</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Előzmények</translation>
    </message>
    <message>
      <source>Review &amp;Queue…</source>
      <translation>Lektorálási &amp;sor…</translation>
    </message>
    <message>
      <source>Noun-Phrase &amp;Links…</source>
      <translation>&amp;Főnévi csoportok kapcsolatai…</translation>
    </message>
    <message>
      <source>Segment &amp;History</source>
      <translation>A szegmens &amp;előzményei</translation>
    </message>
    <message>
      <source>&amp;Next Finding</source>
      <translation>&amp;Következő észrevétel</translation>
    </message>
    <message>
      <source>&amp;Previous Finding</source>
      <translation>E&amp;lőző észrevétel</translation>
    </message>
    <message>
      <source>&amp;Ignore Finding</source>
      <translation>Észrevétel &amp;mellőzése</translation>
    </message>
    <message>
      <source>Empty</source>
      <translation>Üres</translation>
    </message>
    <message>
      <source>Untranslated</source>
      <translation>Lefordítatlan</translation>
    </message>
    <message>
      <source>Open slot</source>
      <translation>Üres hely</translation>
    </message>
    <message>
      <source>Tags</source>
      <translation>Címkék</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>Számok</translation>
    </message>
    <message>
      <source>Inconsistent</source>
      <translation>Következetlen</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>Szóközök</translation>
    </message>
    <message>
      <source>Punctuation</source>
      <translation>Írásjelek</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Hossz</translation>
    </message>
    <message>
      <source>Check</source>
      <comment>column</comment>
      <translation>Ellenőrzés</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Észrevétel</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Észrevételek</translation>
    </message>
    <message>
      <source>No finding is selected.</source>
      <translation>Nincs kijelölt észrevétel.</translation>
    </message>
    <message>
      <source>Reported again: {finding}</source>
      <translation>Újra jelezve: {finding}</translation>
    </message>
    <message>
      <source>Ignored: {finding}</source>
      <translation>Mellőzve: {finding}</translation>
    </message>
    <message>
      <source>Checks ({count})</source>
      <translation>Ellenőrzés ({count})</translation>
    </message>
    <message>
      <source>Report Again</source>
      <translation>Jelzés újra</translation>
    </message>
    <message>
      <source>Ignore for Good</source>
      <translation>Mellőzés végleg</translation>
    </message>
    <message>
      <source>Show ignored ({count})</source>
      <translation>Mellőzöttek ({count})</translation>
    </message>
    <message>
      <source>⚠ The checks have stopped. {problem}</source>
      <translation>⚠ Az ellenőrzés leállt. {problem}</translation>
    </message>
    <message>
      <source>Checking… {count} segments are left.</source>
      <translation>Ellenőrzés… Még {count} szegmens van hátra.</translation>
    </message>
    <message>
      <source>This segment has none of these. F8 goes to the next.</source>
      <translation>Ebben a szegmensben nincs ilyen. Az F8 a következőre lép.</translation>
    </message>
    <message>
      <source>No finding is ignored.</source>
      <translation>Nincs mellőzött észrevétel.</translation>
    </message>
    <message>
      <source>The checks have found nothing.</source>
      <translation>Az ellenőrzés nem talált hibát.</translation>
    </message>
    <message>
      <source>automatic (exact)</source>
      <translation>automatikus (pontos)</translation>
    </message>
    <message>
      <source>automatic (composite)</source>
      <translation>automatikus (összeállított)</translation>
    </message>
    <message>
      <source>automatic (fuzzy)</source>
      <translation>automatikus (részleges)</translation>
    </message>
    <message>
      <source>automatic (mt)</source>
      <translation>automatikus (gépi fordítás)</translation>
    </message>
    <message>
      <source>This segment has no history yet.</source>
      <translation>Ennek a szegmensnek még nincsenek előzményei.</translation>
    </message>
    <message>
      <source>Earlier versions, not shown: {count}</source>
      <translation>További, nem látható változatok: {count}</translation>
    </message>
    <message>
      <source>Select a phrase in the source and its translation, with the mouse or with Shift and the arrow keys.</source>
      <translation>Jelöljön ki egy csoportot a forrásban, majd a fordítását, egérrel vagy a Shift és a nyílbillentyűkkel.</translation>
    </message>
    <message>
      <source>Noun-Phrase Links</source>
      <translation>Főnévi csoportok kapcsolatai</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Egység</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Kapcsolatok</translation>
    </message>
    <message>
      <source>Source phrase</source>
      <translation>Csoport a forrásban</translation>
    </message>
    <message>
      <source>The unit's source</source>
      <translation>Az egység forrása</translation>
    </message>
    <message>
      <source>The unit's translation</source>
      <translation>Az egység fordítása</translation>
    </message>
    <message>
      <source>Looking up…</source>
      <translation>Keresés…</translation>
    </message>
    <message>
      <source>Link the Selections</source>
      <translation>Kijelölések összekapcsolása</translation>
    </message>
    <message>
      <source>Remove Link</source>
      <translation>Kapcsolat törlése</translation>
    </message>
    <message>
      <source>&amp;Unit</source>
      <translation>&amp;Egység</translation>
    </message>
    <message>
      <source>&amp;Links</source>
      <translation>&amp;Kapcsolatok</translation>
    </message>
    <message>
      <source>&amp;Source</source>
      <translation>F&amp;orrás</translation>
    </message>
    <message>
      <source>The memory has no unit for this segment, and none that is like it.</source>
      <translation>A memóriában nincs egység ehhez a szegmenshez, és hasonló sincs.</translation>
    </message>
    <message>
      <source>Selected: “{source}” = “{target}”</source>
      <translation>Kijelölve: „{source}” = „{target}”</translation>
    </message>
    <message>
      <source>The link is stored.</source>
      <translation>A kapcsolat mentve.</translation>
    </message>
    <message>
      <source>The link is removed.</source>
      <translation>A kapcsolat törölve.</translation>
    </message>
    <message>
      <source>Composites follow it from now on.</source>
      <translation>Az összeállított javaslatok mostantól ezt követik.</translation>
    </message>
    <message>
      <source>Where it came from</source>
      <translation>Honnan származik</translation>
    </message>
    <message>
      <source>Slots and their translations</source>
      <translation>Üres helyek és fordításaik</translation>
    </message>
    <message>
      <source>Slot</source>
      <translation>Üres hely</translation>
    </message>
    <message>
      <source>Suggestion</source>
      <translation>Javaslat</translation>
    </message>
    <message>
      <source>Slots: click a translation, or press Space on it</source>
      <translation>Az üres helyek: válasszon kattintással vagy szóközzel</translation>
    </message>
    <message>
      <source>{origin}, unit {number}</source>
      <translation>{origin}, {number}. egység</translation>
    </message>
    <message>
      <source>Skeleton and ‹slots›</source>
      <translation>Mondatváz és ‹üres helyek›</translation>
    </message>
    <message>
      <source>Now in the grid, and replaced if you accept</source>
      <translation>A jelenlegi fordítás, amelyet az elfogadás lecserél</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Pontszám</translation>
    </message>
    <message>
      <source>MT</source>
      <translation>GF</translation>
    </message>
    <message>
      <source>Review Queue</source>
      <translation>Lektorálási sor</translation>
    </message>
    <message>
      <source>Composites, least certain first</source>
      <translation>Összeállított javaslatok, elöl a legbizonytalanabbak</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Elfogadás</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Szerkesztés</translation>
    </message>
    <message>
      <source>Reject</source>
      <translation>Elutasítás</translation>
    </message>
    <message>
      <source>Reject Phrase</source>
      <translation>Csoport elutasítása</translation>
    </message>
    <message>
      <source>Links…</source>
      <translation>Kapcsolatok…</translation>
    </message>
    <message>
      <source>Least certain first: {count} so far, {left} to look at</source>
      <translation>Bizonytalanok elöl: eddig {count}, hátravan {left}</translation>
    </message>
    <message>
      <source>Least certain first: {count}</source>
      <translation>Bizonytalanok elöl: {count}</translation>
    </message>
    <message>
      <source>Finding the composites… Press Down to begin with those found so far.</source>
      <translation>Összeállított javaslatok keresése… A lefelé nyíllal elkezdheti az eddig találtakat.</translation>
    </message>
    <message>
      <source>No unconfirmed segment of this document has a composite.</source>
      <translation>A dokumentum egyik jóvá nem hagyott szegmenséhez sincs összeállított javaslat.</translation>
    </message>
    <message>
      <source>Composing…</source>
      <translation>Összeállítás…</translation>
    </message>
    <message>
      <source>accepting a composite</source>
      <translation>összeállított javaslat elfogadása</translation>
    </message>
    <message>
      <source>Segment {number} is accepted.</source>
      <translation>{number}. szegmens elfogadva.</translation>
    </message>
    <message>
      <source>⚠ The project could not be saved.</source>
      <translation>⚠ A projektet nem sikerült menteni.</translation>
    </message>
    <message>
      <source>inserting a composite</source>
      <translation>összeállított javaslat beszúrása</translation>
    </message>
    <message>
      <source>Confirming this segment brings you back to the queue.</source>
      <translation>A szegmens jóváhagyása után visszatér a lektorálási sorhoz.</translation>
    </message>
    <message>
      <source>The composite for segment {number} will not be offered again.</source>
      <translation>A(z) {number}. szegmens összeállított javaslata többé nem jelenik meg.</translation>
    </message>
    <message>
      <source>An open slot has no translation to reject.</source>
      <translation>A kitöltetlen helynek nincs elutasítható fordítása.</translation>
    </message>
    <message>
      <source>“{target}” for “{source}” will not be offered again.</source>
      <translation>A(z) „{source}” fordításaként többé nem jelenik meg ez: „{target}”.</translation>
    </message>
    <message>
      <source>An import or export is running. Try again when it has ended.</source>
      <translation>Importálás vagy exportálás folyik. Próbálja újra, ha befejeződött.</translation>
    </message>
    <message>
      <source>Memory &gt; Rules and Patterns</source>
      <translation>Memória &gt; Szabályok és minták</translation>
    </message>
    <message>
      <source>Rules and Patter&amp;ns…</source>
      <translation>Szabál&amp;yok és minták…</translation>
    </message>
    <message>
      <source>&amp;Make a Pattern from This Segment</source>
      <translation>Mi&amp;nta készítése ebből a szegmensből</translation>
    </message>
    <message>
      <source>Rules and Patterns</source>
      <translation>Szabályok és minták</translation>
    </message>
    <message>
      <source>&amp;Convert units of measure</source>
      <translation>Mérték&amp;egységek átváltása</translation>
    </message>
    <message>
      <source>A pattern is made from a segment and its translation. Translate this one first.</source>
      <translation>A minta egy szegmensből és a fordításából készül. Előbb fordítsa le ezt a szegmenst.</translation>
    </message>
    <message>
      <source>Add a &amp;Template</source>
      <translation>Sablon &amp;hozzáadása</translation>
    </message>
    <message>
      <source>Load…</source>
      <translation>Betöltés…</translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation>Mentés másként…</translation>
    </message>
    <message>
      <source>Next Fault</source>
      <translation>Következő hiba</translation>
    </message>
    <message>
      <source>The project has this pattern already.</source>
      <translation>Ez a minta már szerepel a projektben.</translation>
    </message>
    <message>
      <source>{file} is copied into the project.</source>
      <translation>{file} bemásolva a projektbe.</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Betöltés</translation>
    </message>
    <message>
      <source>&amp;Add to Them</source>
      <translation>&amp;Hozzáadás</translation>
    </message>
    <message>
      <source>&amp;Replace Them</source>
      <translation>&amp;Csere</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>Hibák</translation>
    </message>
    <message>
      <source>No faults.</source>
      <translation>Nincs hiba.</translation>
    </message>
    <message>
      <source>A sentence to try them on</source>
      <translation>Egy mondat a kipróbáláshoz</translation>
    </message>
    <message>
      <source>Result of the trial</source>
      <translation>A próba eredménye</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>Előző</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Következő</translation>
    </message>
    <message>
      <source>T&amp;rial on segment {number}</source>
      <translation>&amp;Próba: {number}. szegmens</translation>
    </message>
    <message>
      <source>T&amp;rial</source>
      <translation>&amp;Próba</translation>
    </message>
    <message>
      <source>Trying…</source>
      <translation>Próba…</translation>
    </message>
    <message>
      <source>T&amp;rial on your sentence</source>
      <translation>&amp;Próba: saját mondat</translation>
    </message>
    <message>
      <source>⚠ The trial could not be run. {problem}</source>
      <translation>⚠ A próbát nem sikerült lefuttatni. {problem}</translation>
    </message>
    <message>
      <source>Without your rules and patterns: </source>
      <translation>Az Ön szabályai és mintái nélkül: </translation>
    </message>
    <message>
      <source>&amp;Patterns</source>
      <translation>&amp;Minták</translation>
    </message>
    <message>
      <source>One pattern a line, such as
[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl].</source>
      <translation>Soronként egy minta, például
[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl].</translation>
    </message>
    <message>
      <source>Patterns (*.patterns *.txt)</source>
      <translation>Minták (*.patterns *.txt)</translation>
    </message>
    <message>
      <source>Load Patterns</source>
      <translation>Minták betöltése</translation>
    </message>
    <message>
      <source>Save Patterns</source>
      <translation>Minták mentése</translation>
    </message>
    <message>
      <source>The project has patterns already.</source>
      <translation>A projektben már vannak minták.</translation>
    </message>
    <message>
      <source>The patterns are saved to {file}.</source>
      <translation>A minták mentve ide: {file}.</translation>
    </message>
    <message>
      <source>Patterns, line {line}: {message}</source>
      <translation>Minták, {line}. sor: {message}</translation>
    </message>
    <message>
      <source>Transfer R&amp;ules</source>
      <translation>&amp;Szabályok</translation>
    </message>
    <message>
      <source>Dates, times, numbers and the like need no rule.
For values of your own, start from a template.</source>
      <translation>A dátumokhoz, időpontokhoz, számokhoz és hasonlókhoz nem kell szabály.
Saját értékeihez induljon ki egy sablonból.</translation>
    </message>
    <message>
      <source>Transfer rules (*.xml)</source>
      <translation>Átviteli szabályok (*.xml)</translation>
    </message>
    <message>
      <source>Load Rules</source>
      <translation>Szabályok betöltése</translation>
    </message>
    <message>
      <source>Save Rules</source>
      <translation>Szabályok mentése</translation>
    </message>
    <message>
      <source>The project has rules already.</source>
      <translation>A projektben már vannak szabályok.</translation>
    </message>
    <message>
      <source>The rules are saved to {file}.</source>
      <translation>A szabályok mentve ide: {file}.</translation>
    </message>
    <message>
      <source>Rules, line {line}: {message}</source>
      <translation>Szabályok, {line}. sor: {message}</translation>
    </message>
    <message>
      <source>Save Pro&amp;ject As…</source>
      <translation>P&amp;rojekt mentése másként…</translation>
    </message>
    <message>
      <source>&amp;Backups…</source>
      <translation>&amp;Biztonsági mentések…</translation>
    </message>
    <message>
      <source>&amp;Verify Memory…</source>
      <translation>Memória ellenőr&amp;zése…</translation>
    </message>
    <message>
      <source>Memories and projects (*.mmtm *.mmproject)</source>
      <translation>Memóriák és projektek (*.mmtm *.mmproject)</translation>
    </message>
    <message>
      <source>Restoring keeps what the file holds now, so it can be undone.</source>
      <translation>A visszaállítás a fájl mostani tartalmát is megőrzi, ezért visszavonható.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatikus</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Kézi</translation>
    </message>
    <message>
      <source>Before migration</source>
      <translation>Formátumváltás előtt</translation>
    </message>
    <message>
      <source>Before restore</source>
      <translation>Visszaállítás előtt</translation>
    </message>
    <message>
      <source>Backups</source>
      <translation>Biztonsági mentések</translation>
    </message>
    <message>
      <source>Choose a memory or a project with Other File</source>
      <translation>Válasszon memóriát vagy projektet a Másik fájl gombbal</translation>
    </message>
    <message>
      <source>Made</source>
      <translation>Készült</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Ok</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Méret</translation>
    </message>
    <message>
      <source>Backups of this &amp;file:</source>
      <translation>&amp;Ennek a fájlnak a biztonsági mentései:</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Visszaállítás</translation>
    </message>
    <message>
      <source>&amp;Back Up Now</source>
      <translation>&amp;Mentés most</translation>
    </message>
    <message>
      <source>Backed up as {file}.</source>
      <translation>A biztonsági mentés elkészült: {file}.</translation>
    </message>
    <message>
      <source>There is no backup to restore.</source>
      <translation>Nincs visszaállítható biztonsági mentés.</translation>
    </message>
    <message>
      <source>{name} is restored to {date}.</source>
      <translation>{name} visszaállt erre az állapotra: {date}.</translation>
    </message>
    <message>
      <source>What it held is kept as {file}.</source>
      <translation>A korábbi tartalma itt maradt meg: {file}.</translation>
    </message>
    <message>
      <source>This project's confirmed segments go into it again.</source>
      <translation>A projekt jóváhagyott szegmensei újra bekerülnek.</translation>
    </message>
    <message>
      <source>Backups Of</source>
      <translation>Memória vagy projekt választása</translation>
    </message>
    <message>
      <source>This file has no backup yet.</source>
      <translation>Erről a fájlról még nincs biztonsági mentés.</translation>
    </message>
    <message>
      <source>The project is now {path}, with all your changes.</source>
      <translation>A projekt új helye, minden módosítással együtt: {path}.</translation>
    </message>
    <message>
      <source>{name} copy</source>
      <translation>{name} másolata</translation>
    </message>
    <message>
      <source>Save Project As</source>
      <translation>Projekt mentése másként</translation>
    </message>
    <message>
      <source>No backup was made. {problem}</source>
      <translation>Nem készült biztonsági mentés. {problem}</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>Leállítva.</translation>
    </message>
    <message>
      <source>Starting</source>
      <translation>Indítás</translation>
    </message>
    <message>
      <source>Verifying reads the whole memory and changes nothing. Rebuilding makes the index, analyses and alignments anew, and keeps the units, terms and corrections.</source>
      <translation>Az ellenőrzés végigolvassa a memóriát, és semmit sem módosít. Az újraépítés újból elkészíti az indexet, az elemzéseket és a szóillesztéseket; az egységek, a kifejezések és a javítások megmaradnak.</translation>
    </message>
    <message>
      <source>The index is rebuilt. Analysis goes on in the background, and you can translate meanwhile.</source>
      <translation>Az index újraépült. Az elemzés a háttérben folytatódik, közben fordíthat.</translation>
    </message>
    <message>
      <source>Verify Memory</source>
      <translation>Memória ellenőrzése</translation>
    </message>
    <message>
      <source>&amp;Verify</source>
      <translation>&amp;Ellenőrzés</translation>
    </message>
    <message>
      <source>&amp;Rebuild</source>
      <translation>Új&amp;raépítés</translation>
    </message>
    <message>
      <source>Team Memor&amp;y…</source>
      <translation>&amp;Csapatmemória…</translation>
    </message>
    <message>
      <source>Team C&amp;onflicts…</source>
      <translation>&amp;Csapatütközések…</translation>
    </message>
    <message>
      <source>Memory &gt; Team Memory</source>
      <translation>Memória &gt; Csapatmemória</translation>
    </message>
    <message>
      <source>Team Conflicts</source>
      <translation>Csapatütközések</translation>
    </message>
    <message>
      <source>Conflicts</source>
      <translation>Ütközések</translation>
    </message>
    <message>
      <source>Versions</source>
      <translation>Változatok</translation>
    </message>
    <message>
      <source>&amp;Keep Selected</source>
      <translation>&amp;Kijelölt megtartása</translation>
    </message>
    <message>
      <source>Keep &amp;All</source>
      <translation>&amp;Mind megtartása</translation>
    </message>
    <message>
      <source>Two people changed these units without seeing each other's change.</source>
      <translation>Ezeket az egységeket ketten is módosították úgy, hogy nem látták egymás módosítását.</translation>
    </message>
    <message>
      <source>Keeping one version deletes the others for the whole team.</source>
      <translation>Ha egy változatot tart meg, a többi az egész csapatnál törlődik.</translation>
    </message>
    <message>
      <source>Conflicts to settle: {count}</source>
      <translation>Feloldandó ütközések: {count}</translation>
    </message>
    <message>
      <source>There are no conflicts.</source>
      <translation>Nincs ütközés.</translation>
    </message>
    <message>
      <source>Team: connecting</source>
      <translation>Csapat: kapcsolódás</translation>
    </message>
    <message>
      <source>Team: syncing, {percent}%</source>
      <translation>Csapat: szinkronizálás, {percent}%</translation>
    </message>
    <message>
      <source>Team: offline</source>
      <translation>Csapat: nincs kapcsolat</translation>
    </message>
    <message>
      <source>Team: stopped</source>
      <translation>Csapat: leállt</translation>
    </message>
    <message>
      <source>This memory has been replaced or restored. Connect it again.</source>
      <translation>Ezt a memóriát lecserélték vagy visszaállították. Csatlakoztassa újra.</translation>
    </message>
    <message>
      <source>{cause} You can go on translating. See Memory &gt; Team Memory.</source>
      <translation>{cause} A fordítást folytathatja. Lásd: Memória &gt; Csapatmemória.</translation>
    </message>
    <message>
      <source>Team Memory</source>
      <translation>Csapatmemória</translation>
    </message>
    <message>
      <source>Connecting sends all units and terms of {memory} to this server, and brings in the team's. From then on, every change goes both ways within seconds, deletions too. Without a connection you work as usual, and the changes follow later.</source>
      <translation>A kapcsolódás elküldi erre a kiszolgálóra a(z) {memory} összes egységét és kifejezését, és letölti a csapatéit. Ettől kezdve minden módosítás másodperceken belül átkerül mindkét irányba, a törlések is. Kapcsolat nélkül a megszokott módon dolgozhat, a módosítások később kerülnek át.</translation>
    </message>
    <message>
      <source>Kept in this computer's keyring. Leave it empty to use the one there.</source>
      <translation>A számítógép kulcstartójába kerül. Ha már ott van, hagyja üresen.</translation>
    </message>
    <message>
      <source>&amp;Address:</source>
      <translation>&amp;Cím:</translation>
    </message>
    <message>
      <source>&amp;Password:</source>
      <translation>&amp;Jelszó:</translation>
    </message>
    <message>
      <source>C&amp;onnect</source>
      <translation>&amp;Kapcsolódás</translation>
    </message>
    <message>
      <source>&amp;Disconnect</source>
      <translation>&amp;Leválasztás</translation>
    </message>
    <message>
      <source>The memory no longer syncs. It keeps what it has.</source>
      <translation>A memória szinkronizálása megszűnt. A tartalma megmarad.</translation>
    </message>
    <message>
      <source>Team conflicts: {count}</source>
      <translation>Csapatütközések: {count}</translation>
    </message>
    <message>
      <source>Team: read only</source>
      <translation>Csapat: csak olvasás</translation>
    </message>
    <message>
      <source>Changes not sent: {count}</source>
      <translation>El nem küldött módosítások: {count}</translation>
    </message>
    <message>
      <source>Team: up to date</source>
      <translation>Csapat: naprakész</translation>
    </message>
    <message>
      <source>Comment</source>
      <translation>Megjegyzés</translation>
    </message>
    <message>
      <source>A comment on this segment. Enter goes back to the translation.</source>
      <translation>Megjegyzés ehhez a szegmenshez. Az Enter visszavisz a fordításhoz.</translation>
    </message>
    <message>
      <source>Projects (*.mmproject)</source>
      <translation>Projektek (*.mmproject)</translation>
    </message>
    <message>
      <source>Translation memories (*.mmtm)</source>
      <translation>Fordítómemóriák (*.mmtm)</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <translation>Minden fájl (*)</translation>
    </message>
    <message>
      <source>&amp;Look in:</source>
      <translation>&amp;Hely:</translation>
    </message>
    <message>
      <source>Files of &amp;type:</source>
      <translation>Fájl&amp;típus:</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>Kiválasztás</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Keresés</translation>
    </message>
    <message>
      <source>Match &amp;case</source>
      <translation>&amp;Kis- és nagybetű</translation>
    </message>
    <message>
      <source>Regular e&amp;xpression</source>
      <translation>&amp;Reguláris kifejezés</translation>
    </message>
    <message>
      <source>&amp;Only matching segments</source>
      <translation>Csak a &amp;találatok</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>Csere erre</translation>
    </message>
    <message>
      <source>Where to find</source>
      <translation>A keresés helye</translation>
    </message>
    <message>
      <source>Replace A&amp;ll</source>
      <translation>&amp;Az összes cseréje</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Csere</translation>
    </message>
    <message>
      <source>&amp;Next</source>
      <comment>match</comment>
      <translation>Kö&amp;vetkező</translation>
    </message>
    <message>
      <source>Prev&amp;ious</source>
      <translation>&amp;Előző</translation>
    </message>
    <message>
      <source>Not replaced: the segment is locked.</source>
      <translation>Nem történt csere: a szegmens zárolva van.</translation>
    </message>
    <message>
      <source>Not replaced: it spans a tag.</source>
      <translation>Nem történt csere: a találatban címke van.</translation>
    </message>
    <message>
      <source>Only translations can be changed. Search in the translation.</source>
      <translation>Csak a fordítás módosítható. Keressen a fordításban.</translation>
    </message>
    <message>
      <source>Segments: {count} of {total}</source>
      <translation>Szegmensek: {count} / {total}</translation>
    </message>
    <message>
      <source>No segment matches.</source>
      <translation>Nincs találat.</translation>
    </message>
    <message>
      <source>Source segment</source>
      <translation>Forrásszegmens</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Szegmensek</translation>
    </message>
    <message>
      <source>New Project</source>
      <translation>Új projekt</translation>
    </message>
    <message>
      <source>&amp;Source language</source>
      <translation>&amp;Forrásnyelv</translation>
    </message>
    <message>
      <source>&amp;Target language</source>
      <translation>&amp;Célnyelv</translation>
    </message>
    <message>
      <source>Translation</source>
      <comment>file name</comment>
      <translation>Fordítás</translation>
    </message>
    <message>
      <source>&amp;Project file</source>
      <translation>&amp;Projektfájl</translation>
    </message>
    <message>
      <source>&amp;Memory</source>
      <comment>field</comment>
      <translation>&amp;Memória</translation>
    </message>
    <message>
      <source>Optional: by default, the folder's memory for these languages</source>
      <translation>Nem kötelező: alapból a mappa memóriája ehhez a nyelvpárhoz</translation>
    </message>
    <message>
      <source>Create</source>
      <translation>Létrehozás</translation>
    </message>
    <message>
      <source>Documents and TMX files</source>
      <translation>Dokumentumok és TMX-fájlok</translation>
    </message>
    <message>
      <source>&amp;Add…</source>
      <comment>file</comment>
      <translation>&amp;Hozzáadás…</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <comment>file</comment>
      <translation>&amp;Eltávolítás</translation>
    </message>
    <message>
      <source>Add File</source>
      <translation>Fájl hozzáadása</translation>
    </message>
    <message>
      <source>Drop documents and TMX files here.</source>
      <translation>Húzza ide a dokumentumokat és a TMX-fájlokat.</translation>
    </message>
    <message>
      <source>&amp;Files</source>
      <translation>Fá&amp;jlok</translation>
    </message>
    <message>
      <source>Browse for the {field}</source>
      <translation>Tallózás: {field}</translation>
    </message>
    <message>
      <source>Give the project file a name.</source>
      <translation>Adjon nevet a projektfájlnak.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Értesítés</translation>
    </message>
    <message>
      <source>Panel tabs</source>
      <translation>Panelfülek</translation>
    </message>
    <message>
      <source>Recent projects</source>
      <translation>Legutóbbi projektek</translation>
    </message>
    <message>
      <source>Start a project, or drop a document on this window.</source>
      <translation>Hozzon létre projektet, vagy húzzon egy dokumentumot erre az ablakra.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Mégse</translation>
    </message>
    <message>
      <source>Units: {count} ({waiting} to analyse)</source>
      <translation>Egységek: {count} ({waiting} elemzésre vár)</translation>
    </message>
    <message>
      <source>Units: {count}</source>
      <translation>Egységek: {count}</translation>
    </message>
    <message>
      <source>Terms: {count}</source>
      <translation>Kifejezések: {count}</translation>
    </message>
    <message>
      <source>Confirmed: {count} of {total}</source>
      <translation>Jóváhagyva: {count} / {total}</translation>
    </message>
    <message>
      <source>Suggestions</source>
      <translation>Javaslatok</translation>
    </message>
    <message>
      <source>for:</source>
      <translation>ehhez:</translation>
    </message>
    <message>
      <source>built on:</source>
      <translation>alapja:</translation>
    </message>
    <message>
      <source>(unsure)</source>
      <translation>(bizonytalan)</translation>
    </message>
    <message>
      <source>Unit {id}</source>
      <translation>{id}. egység</translation>
    </message>
    <message>
      <source>{unit}: {credit}</source>
      <translation>{unit} – {credit}</translation>
    </message>
    <message>
      <source>&amp;Forbidden: this translation must not be used</source>
      <translation>&amp;Tiltott: ez a fordítás nem használható</translation>
    </message>
    <message>
      <source>In its dictionary form</source>
      <translation>Szótári alakban</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Eszközök</translation>
    </message>
    <message>
      <source>Your latest changes could not be saved.</source>
      <translation>A legutóbbi módosításokat nem sikerült menteni.</translation>
    </message>
    <message>
      <source>An import or export is still running, and will be cancelled.</source>
      <translation>Egy importálás vagy exportálás még fut, és meg fog szakadni.</translation>
    </message>
    <message>
      <source>Your work is saved.</source>
      <translation>A munkája mentve van.</translation>
    </message>
    <message>
      <source>Your latest changes are not saved yet. Keep this window open.</source>
      <translation>A legutóbbi módosítások még nincsenek mentve. Hagyja nyitva ezt az ablakot.</translation>
    </message>
    <message>
      <source>{cost} Close the project all the same?</source>
      <translation>{cost} Mégis bezárja a projektet?</translation>
    </message>
    <message>
      <source>No document</source>
      <translation>Nincs dokumentum</translation>
    </message>
    <message>
      <source>Checking the spelling</source>
      <translation>Helyesírás-ellenőrzés</translation>
    </message>
    <message>
      <source>The new terms were stored already.</source>
      <translation>Az új kifejezések már bekerültek.</translation>
    </message>
    <message>
      <source>The background process ended unexpectedly. Your translation is saved; try again.</source>
      <translation>A háttérfolyamat váratlanul leállt. A fordítása mentve van; próbálja újra.</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>Panelek</translation>
    </message>
    <message>
      <source>Origins</source>
      <translation>Eredet</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Előnézet</translation>
    </message>
    <message>
      <source>Repetitions filled in: {count}.</source>
      <translation>Kitöltött ismétlődések: {count}.</translation>
    </message>
    <message>
      <source>Add a document with File &gt; Add Document, or drop one on this window.</source>
      <translation>Válassza a Fájl &gt; Dokumentum hozzáadása parancsot, vagy húzzon egy dokumentumot erre az ablakra.</translation>
    </message>
    <message>
      <source>Saved. Every change is saved as you type.</source>
      <translation>Mentve. A program gépelés közben minden módosítást ment.</translation>
    </message>
    <message>
      <source>There is no translation to confirm. Type one, or insert a suggestion.</source>
      <translation>Nincs mit jóváhagyni. Írja be a fordítást, vagy szúrjon be egy javaslatot.</translation>
    </message>
    <message>
      <source>This segment has no translation yet.</source>
      <translation>Ennek a szegmensnek még nincs fordítása.</translation>
    </message>
    <message>
      <source>Undone: {step}.</source>
      <translation>Visszavonva: {step}.</translation>
    </message>
    <message>
      <source>There is nothing to undo.</source>
      <translation>Nincs mit visszavonni.</translation>
    </message>
    <message>
      <source>Redone: {step}.</source>
      <translation>Újra végrehajtva: {step}.</translation>
    </message>
    <message>
      <source>There is nothing to redo.</source>
      <translation>Nincs mit újra végrehajtani.</translation>
    </message>
    <message>
      <source>This segment is locked. Segment &gt; Lock or Unlock frees it.</source>
      <translation>Ez a szegmens zárolva van. Feloldása: Szegmens &gt; Zárolás vagy feloldás.</translation>
    </message>
    <message>
      <source>Every segment that the filter shows is confirmed.</source>
      <translation>A szűrőnek megfelelő összes szegmens jóvá van hagyva.</translation>
    </message>
    <message>
      <source>Every segment is confirmed. File &gt; Export Translation writes the document.</source>
      <translation>Minden szegmens jóvá van hagyva. A dokumentumot a Fájl &gt; Fordítás exportálása parancs készíti el.</translation>
    </message>
    <message>
      <source>There is no suggestion {place}.</source>
      <translation>Nincs {place}. javaslat.</translation>
    </message>
    <message>
      <source>No tag of the source is missing.</source>
      <translation>A forrás egyetlen címkéje sem hiányzik.</translation>
    </message>
    <message>
      <source>{path} is open in another window. Close it there first.</source>
      <translation>{path} nyitva van egy másik ablakban. Előbb zárja be ott.</translation>
    </message>
  </context>
</TS>
