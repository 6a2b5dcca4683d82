<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>A breakline, boundary or kept point has a position that is not a number. Check its layer and its CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Bruchkante, Umgrenzung oder ein Zwangspunkt hat eine Position, die keine Zahl ist. Prüfen Sie den Layer und sein KBS.</translation>
    </message>
    <message>
        <source>A longest edge of %1 would take about %2 vertices, and the limit is %3. Allow longer edges, or mesh a smaller area.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine längste Kante von %1 bräuchte etwa %2 Knoten, die Grenze liegt bei %3. Erlauben Sie längere Kanten oder vermaschen Sie ein kleineres Gebiet.</translation>
    </message>
    <message>
        <source>The edge at (%1, %2) cannot be split, because lines there all but coincide. Snap them together, or allow longer edges.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Kante bei (%1, %2) lässt sich nicht teilen, weil dort Linien fast zusammenfallen. Fangen Sie sie aufeinander oder erlauben Sie längere Kanten.</translation>
    </message>
    <message>
        <source>The longest edge must be greater than zero, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die längste Kante muss größer als null sein, nicht %1.</translation>
    </message>
    <message>
        <source>The largest gap must be greater than zero, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die größte Lücke muss größer als null sein, nicht %1.</translation>
    </message>
    <message>
        <source>No three samples are within %1 of each other, so nothing is left to mesh. Allow a larger gap.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine drei Messpunkte liegen höchstens %1 auseinander, daher bleibt nichts zu vermaschen. Erlauben Sie eine größere Lücke.</translation>
    </message>
    <message>
        <source>No three valid cells of the raster are neighbours, so they make no surface. Check the nodata value, or mesh the cells as points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine drei gültigen Rasterzellen sind benachbart, daher bilden sie keine Oberfläche. Prüfen Sie den Leerwert oder vermaschen Sie die Zellen als Punkte.</translation>
    </message>
    <message>
        <source>A surface needs at least three points at different positions, and the input has %1. Add points, or check the selection and the extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Oberfläche braucht mindestens drei Punkte an verschiedenen Positionen, die Eingabe hat %1. Fügen Sie Punkte hinzu oder prüfen Sie Auswahl und Ausdehnung.</translation>
    </message>
    <message>
        <source>All points lie on one line, so they make no surface. Add points beside the line, or check which columns hold x and y.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle Punkte liegen auf einer Geraden und bilden daher keine Oberfläche. Fügen Sie Punkte daneben hinzu oder prüfen Sie, welche Spalten x und y enthalten.</translation>
    </message>
    <message>
        <source>The boundary or the extent leaves none of the data. Check that they overlap the input, and their CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Umgrenzung oder die Ausdehnung lässt nichts von den Daten übrig. Prüfen Sie ihr KBS und ob sie die Eingabe überlappen.</translation>
    </message>
    <message>
        <source>Lines near (%1, %2) are too tangled to be told apart. Snap them together or remove the repeated ones.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Linien bei (%1, %2) sind zu verworren, um sie zu unterscheiden. Fangen Sie sie aufeinander oder entfernen Sie die doppelten.</translation>
    </message>
    <message>
        <source>CLASSES is &quot;%1&quot;. Give numbers from 0 to 255, such as 2,9 or 3-5, or leave it empty to take the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CLASSES ist „%1“. Geben Sie Zahlen von 0 bis 255 an, etwa 2,9 oder 3-5, oder lassen Sie es leer, um die Bodenpunkte zu verwenden.</translation>
    </message>
    <message>
        <source>The LAS file has point format %1, and only 0 to 10 are defined. Export it again as LAS 1.2 to 1.4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die LAS-Datei hat das Punktformat %1, definiert sind nur 0 bis 10. Exportieren Sie sie erneut als LAS 1.2 bis 1.4.</translation>
    </message>
    <message>
        <source>The LAS header is damaged: its points have an impossible size or position. Export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der LAS-Header ist beschädigt: Seine Punkte haben eine unmögliche Größe oder Position. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The LAS header is damaged: a scale is zero or a scale or offset is not a number. Export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der LAS-Header ist beschädigt: Ein Skalierungsfaktor ist null, oder ein Faktor oder Versatz ist keine Zahl. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The LAS file is cut short: its header promises %1 points, but it holds %2. Copy or download it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die LAS-Datei ist abgeschnitten: Ihr Header nennt %1 Punkte, sie enthält aber %2. Kopieren oder laden Sie sie erneut.</translation>
    </message>
    <message>
        <source>The LAS header counts no points, though the file has room for %1: the program that wrote it did not finish. Export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der LAS-Header zählt keine Punkte, obwohl die Datei Platz für %1 hat: Das schreibende Programm wurde nicht fertig. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>This is not a LAS file: it does not begin with &quot;LASF&quot;. Check that its extension matches its content.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies ist keine LAS-Datei: Sie beginnt nicht mit „LASF“. Prüfen Sie, ob die Dateiendung zum Inhalt passt.</translation>
    </message>
    <message>
        <source>The LAS header is incomplete. Copy or download the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der LAS-Header ist unvollständig. Kopieren oder laden Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>The LAS file changed while it was being read. Try again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die LAS-Datei hat sich während des Lesens geändert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>No point is of the classes %1. Set CLASSES to some of the file&apos;s: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Punkt gehört zu den Klassen %1. Setzen Sie CLASSES auf Klassen der Datei: %2.</translation>
    </message>
    <message>
        <source>No point is classified as ground, so all are used.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Punkt ist als Boden klassifiziert, daher werden alle verwendet.</translation>
    </message>
    <message>
        <source>Points skipped because the file marks them as withheld: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Übersprungene Punkte, die die Datei als zurückgehalten markiert: %1.</translation>
    </message>
    <message>
        <source>The mesh could not be written. Check that the disk has room and that you may write to the folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz konnte nicht geschrieben werden. Prüfen Sie den freien Speicherplatz und Ihre Schreibrechte im Ordner.</translation>
    </message>
    <message>
        <source>The file cannot be read. Check that it exists, that you may read it and that its drive is connected.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei ist nicht lesbar. Prüfen Sie, ob sie existiert, ob Sie sie lesen dürfen und ob ihr Laufwerk verbunden ist.</translation>
    </message>
    <message>
        <source>No column is named as a height. Set Z_FIELD to one of: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Spalte ist als Höhe benannt. Setzen Sie Z_FIELD auf eine von: %1.</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; could be the height. Set Z_FIELD to the one to use.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sowohl „%1“ als auch „%2“ könnte die Höhe sein. Geben Sie die richtige Spalte in Z_FIELD an.</translation>
    </message>
    <message>
        <source>Z_FIELD is &quot;%1&quot;, which is not the name of exactly one column: %2. If those names look garbled, save the file as UTF-8 or set COLUMNS instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FIELD ist „%1“, so heißt aber nicht genau eine Spalte: %2. Wenn diese Namen verstümmelt aussehen, speichern Sie die Datei als UTF-8 oder setzen Sie stattdessen COLUMNS.</translation>
    </message>
    <message>
        <source>The header offers two positions. Set COLUMNS to %1 for &quot;%2&quot; and &quot;%3&quot;, or to %4 for &quot;%5&quot; and &quot;%6&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Kopfzeile bietet zwei Positionen. Setzen Sie COLUMNS auf %1 für „%2“ und „%3“ oder auf %4 für „%5“ und „%6“.</translation>
    </message>
    <message>
        <source>COLUMNS is &quot;%1&quot;. Give one letter for each column, such as XYZ or PNEZD: X or E, Y or N and Z once each, and P, D or - for the others.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>COLUMNS ist „%1“. Geben Sie je Spalte einen Buchstaben an, etwa XYZ oder PNEZD: je einmal X oder E, Y oder N und Z, und P, D oder - für die übrigen.</translation>
    </message>
    <message>
        <source>There are no rows below the header. Export the points again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unter der Kopfzeile stehen keine Zeilen. Exportieren Sie die Punkte erneut.</translation>
    </message>
    <message>
        <source>Line %1 has only two values: &quot;%2&quot;. Each point needs x, y and a height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 hat nur zwei Werte: „%2“. Jeder Punkt braucht x, y und eine Höhe.</translation>
    </message>
    <message>
        <source>The file has %1 columns and no header, so their order would be a guess; line %2 reads &quot;%3&quot;. Set COLUMNS, for example to PNEZD (point, northing, easting, height, description), PENZ or XYZ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei hat %1 Spalten und keine Kopfzeile, ihre Reihenfolge wäre also geraten; Zeile %2 lautet „%3“. Setzen Sie COLUMNS, etwa auf PNEZD (Punkt, Hochwert, Rechtswert, Höhe, Beschreibung), PENZ oder XYZ.</translation>
    </message>
    <message>
        <source>Line %1 looks like a header but names no x and y, easting and northing, or longitude and latitude: &quot;%2&quot;. Set COLUMNS to the order of the columns, such as XYZ or PNEZD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 sieht wie eine Kopfzeile aus, nennt aber weder x und y noch Rechts- und Hochwert noch Länge und Breite: „%2“. Geben Sie die Spaltenfolge in COLUMNS an, etwa XYZ oder PNEZD.</translation>
    </message>
    <message>
        <source>The names on line %1 do not match the columns one to one: &quot;%2&quot;. Set COLUMNS to the order of the columns, such as XYZ or PNEZD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Namen in Zeile %1 passen nicht eins zu eins zu den Spalten: „%2“. Geben Sie die Spaltenfolge in COLUMNS an, etwa XYZ oder PNEZD.</translation>
    </message>
    <message>
        <source>The comma in numbers such as &quot;%1&quot; is read as a decimal mark, as is usual between semicolons.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Komma in Zahlen wie „%1“ wird als Dezimalzeichen gelesen, wie zwischen Semikolons üblich.</translation>
    </message>
    <message>
        <source>Reading x, y and the height from columns %1, %2 and %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>x, y und die Höhe werden aus den Spalten %1, %2 und %3 gelesen.</translation>
    </message>
    <message>
        <source>Reading x from &quot;%1&quot;, y from &quot;%2&quot; and the height from &quot;%3&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>x wird aus „%1“ gelesen, y aus „%2“ und die Höhe aus „%3“.</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; keep their sign: if they are positive downwards, the mesh is upside down.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Werte von „%1“ behalten ihr Vorzeichen: Zählen sie nach unten positiv, steht das Netz auf dem Kopf.</translation>
    </message>
    <message>
        <source>Z_FIELD is &quot;%1&quot;, but the file has no header that names its columns. Clear Z_FIELD, and set COLUMNS if the order is not XYZ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FIELD ist „%1“, aber die Datei hat keine Kopfzeile mit Spaltennamen. Leeren Sie Z_FIELD und setzen Sie COLUMNS, wenn die Reihenfolge nicht XYZ ist.</translation>
    </message>
    <message>
        <source>The header&apos;s names do not match the columns one to one. Clear Z_FIELD and give the height as Z in COLUMNS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Namen der Kopfzeile passen nicht eins zu eins zu den Spalten. Leeren Sie Z_FIELD und geben Sie die Höhe als Z in COLUMNS an.</translation>
    </message>
    <message>
        <source>The points begin on line %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Punkte beginnen in Zeile %1.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; could be %3 or %4, and the other numbers do not settle it. Save the file with decimal points and no thousands separators.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1: „%2“ könnte %3 oder %4 sein, und die übrigen Zahlen klären das nicht. Speichern Sie die Datei mit Dezimalpunkten und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: column %2 is empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 wird übersprungen: Spalte %2 ist leer.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: &quot;%2&quot; in column %3 is not a usable number.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 wird übersprungen: „%2“ in Spalte %3 ist keine brauchbare Zahl.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: it has only %2 of the %3 values needed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 wird übersprungen: Sie hat nur %2 der %3 nötigen Werte.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: &quot;%2&quot; marks a summary, not a point.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 wird übersprungen: „%2“ kennzeichnet eine Zusammenfassung, keinen Punkt.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: it has %2 values for %3 columns. If the first ones are in their places, set COLUMNS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 wird übersprungen: Sie hat %2 Werte für %3 Spalten. Wenn die ersten an ihrem Platz stehen, setzen Sie COLUMNS.</translation>
    </message>
    <message>
        <source>Line %1 is a second header, with the columns in another order. Split the file there and give the other part as an extra input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 ist eine zweite Kopfzeile mit anderer Spaltenfolge. Teilen Sie die Datei dort und geben Sie den anderen Teil als weitere Eingabe an.</translation>
    </message>
    <message>
        <source>No row holds a usable point. X, y and the height should be in columns %1, %2 and %3, with one value to a column, but line %4 has: %5. Correct the file, or set COLUMNS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Zeile enthält einen brauchbaren Punkt. x, y und die Höhe sollten mit je einem Wert in den Spalten %1, %2 und %3 stehen, aber Zeile %4 enthält: %5. Korrigieren Sie die Datei oder setzen Sie COLUMNS.</translation>
    </message>
    <message>
        <source>Line %1 looks like a point but begins with a comment sign. Such lines (%2 in all) are left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 sieht wie ein Punkt aus, beginnt aber mit einem Kommentarzeichen. Solche Zeilen (insgesamt %2) werden ausgelassen.</translation>
    </message>
    <message>
        <source>%1 rows are skipped in all, on lines %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Insgesamt werden %1 Zeilen übersprungen, und zwar %2.</translation>
    </message>
    <message>
        <source>The file announces %1 points but has %2 rows. Check that it is complete.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei kündigt %1 Punkte an, hat aber %2 Zeilen. Prüfen Sie, ob sie vollständig ist.</translation>
    </message>
    <message>
        <source>Line %1 has the height %2, which often means &quot;no data&quot;. Such rows (%3 in all) are meshed as they are; remove them if they are not measurements.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 hat die Höhe %2, was oft „keine Daten“ bedeutet. Solche Zeilen (insgesamt %3) werden unverändert vermascht; entfernen Sie sie, wenn es keine Messungen sind.</translation>
    </message>
    <message>
        <source>The file is empty. Export the points again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei ist leer. Exportieren Sie die Punkte erneut.</translation>
    </message>
    <message>
        <source>The file has no rows of coordinates; line %1 reads &quot;%2&quot;. Each point needs a line with x, y and a height, separated by commas, semicolons, tabs or spaces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei hat keine Zeilen mit Koordinaten; Zeile %1 lautet „%2“. Jeder Punkt braucht eine Zeile mit x, y und einer Höhe, getrennt durch Kommas, Semikolons, Tabulatoren oder Leerzeichen.</translation>
    </message>
    <message>
        <source>The raster&apos;s cell size is zero, or too small for its coordinates. Correct its georeferencing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zellgröße des Rasters ist null oder zu klein für seine Koordinaten. Korrigieren Sie die Georeferenzierung.</translation>
    </message>
    <message>
        <source>The tolerance is a distance, so it must be zero or more, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Toleranz ist ein Abstand und muss daher null oder größer sein, nicht %1.</translation>
    </message>
    <message>
        <source>No tolerance was given, so it is %1, which is 1% of the height range.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es wurde keine Toleranz angegeben, daher gilt %1, also 1% des Höhenbereichs.</translation>
    </message>
    <message>
        <source>The outline and the constraints alone take %1 vertices, so a budget of %2 is too small. Allow at least %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Umriss und Zwangsbedingungen allein brauchen %1 Knoten, ein Budget von %2 ist also zu klein. Erlauben Sie mindestens %1.</translation>
    </message>
    <message>
        <source>Lines or points near (%1, %2) all but coincide and would leave a flat triangle. Snap them together or remove one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Linien oder Punkte bei (%1, %2) fallen fast zusammen und ergäben ein entartetes Dreieck. Fangen Sie sie aufeinander oder entfernen Sie einen davon.</translation>
    </message>
    <message>
        <source>At %1 repeated positions the heights differ by more than the tolerance, by up to %2 at (%3, %4). The rule for duplicates chose one height for each.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>An %1 mehrfachen Positionen weichen die Höhen um mehr als die Toleranz voneinander ab, um bis zu %2 bei (%3, %4). Die Regel für Duplikate hat jeweils eine Höhe gewählt.</translation>
    </message>
    <message>
        <source>At %1 places breaklines or kept points meet at heights that differ by more than the tolerance, by up to %2 at (%3, %4). A kept point decides, then a line with a vertex there, then the earlier line.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>An %1 Stellen treffen sich Bruchkanten oder Zwangspunkte in Höhen, die um mehr als die Toleranz abweichen, um bis zu %2 bei (%3, %4). Es entscheidet ein Zwangspunkt, dann eine Linie mit einem Stützpunkt dort, dann die frühere Linie.</translation>
    </message>
    <message>
        <source>%1 of the points to keep lie outside the area of the mesh and were left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 der Zwangspunkte liegen außerhalb des Netzgebiets und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>No breakline lies within the area of the mesh. Check their CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Bruchkante liegt im Gebiet des Netzes. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
        <source>The budget of %1 vertices ran out before the tolerance was met: the error reached is %2, and %3 samples are past the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Budget von %1 Knoten war aufgebraucht, bevor die Toleranz erreicht war: Der Fehler beträgt %2, und %3 Messpunkte überschreiten die Toleranz.</translation>
    </message>
    <message>
        <source>%1 samples lie outside the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte liegen außerhalb des Netzes.</translation>
    </message>
    <message>
        <source>%1 samples lie outside the mesh, because they have too few neighbours to make a triangle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte liegen außerhalb des Netzes, weil sie zu wenige Nachbarn für ein Dreieck haben.</translation>
    </message>
    <message>
        <source>A raster of %1 by %2 cells cannot be meshed in one piece; the limit is %3 cells. Mesh a smaller extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Raster von %1 mal %2 Zellen lässt sich nicht am Stück vermaschen; die Grenze liegt bei %3 Zellen. Wählen Sie eine kleinere Ausdehnung.</translation>
    </message>
    <message>
        <source>The raster is %1 by %2 cells, so its cell centres lie on one line and make no surface. Use at least two rows and two columns.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Raster hat %1 mal %2 Zellen, seine Zellmitten liegen also auf einer Geraden und bilden keine Oberfläche. Verwenden Sie mindestens zwei Zeilen und zwei Spalten.</translation>
    </message>
    <message>
        <source>Every cell of the raster is nodata. Check the band, its nodata value and the extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jede Zelle des Rasters ist ein Leerwert. Prüfen Sie den Kanal, seinen Leerwert und die Ausdehnung.</translation>
    </message>
    <message>
        <source>The raster holds values as large as %1, which cannot be heights. If they stand for missing data, declare them as nodata.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Raster enthält Werte bis %1, die keine Höhen sein können. Wenn sie für fehlende Daten stehen, legen Sie sie als Leerwert fest.</translation>
    </message>
    <message>
        <source>The input has no point with a usable position and height, and a surface needs at least three. Check where the heights are taken from, and the extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe hat keinen Punkt mit brauchbarer Position und Höhe, eine Oberfläche braucht aber mindestens drei. Prüfen Sie, woher die Höhen stammen, und die Ausdehnung.</translation>
    </message>
    <message>
        <source>%1 points cannot be meshed in one piece; the limit is %2. Mesh a smaller extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Punkte lassen sich nicht am Stück vermaschen; die Grenze liegt bei %2. Wählen Sie eine kleinere Ausdehnung.</translation>
    </message>
    <message>
        <source>The point (%1, %2, %3) is too far out to be a measurement. If such values stand for missing data, remove them or declare them as nodata.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Punkt (%1, %2, %3) liegt zu weit draußen, um eine Messung zu sein. Wenn solche Werte für fehlende Daten stehen, entfernen Sie sie oder legen Sie sie als Leerwert fest.</translation>
    </message>
    <message>
        <source>The mesh would have more than %1 triangles. Raise the tolerance, or mesh a smaller area.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz hätte mehr als %1 Dreiecke. Erhöhen Sie die Toleranz oder vermaschen Sie ein kleineres Gebiet.</translation>
    </message>
    <message>
        <source>The mesh covers none of the %1 samples. Check that both are of the same place, their CRS, and which column is the easting.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz deckt keinen der %1 Messpunkte ab. Prüfen Sie, ob beide denselben Ort zeigen, ihr KBS und welche Spalte der Rechtswert ist.</translation>
    </message>
    <message>
        <source>The mesh is too large for this format. Choose OBJ or PLY, or make a smaller mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz ist zu groß für dieses Format. Wählen Sie OBJ oder PLY oder erzeugen Sie ein kleineres Netz.</translation>
    </message>
    <message>
        <source>The minimum angle must be from 0 to 30 degrees, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der kleinste Winkel muss zwischen 0 und 30 Grad liegen, nicht bei %1.</translation>
    </message>
    <message>
        <source>No tolerance was given, so every sample is kept.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es wurde keine Toleranz angegeben, daher bleibt jeder Messpunkt erhalten.</translation>
    </message>
    <message>
        <source>%1 places are too many to suggest. Ask for at most %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Stellen sind zu viele für einen Vorschlag. Fordern Sie höchstens %2 an.</translation>
    </message>
    <message>
        <source>A raster is already measured everywhere. Give the surveyed points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Raster ist schon überall gemessen. Geben Sie die vermessenen Punkte an.</translation>
    </message>
    <message>
        <source>The lower bound tries every triangle, so it takes at most %1 points, and the input has %2. Select fewer.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die untere Schranke probiert jedes Dreieck und erlaubt daher höchstens %1 Punkte, die Eingabe hat %2. Wählen Sie weniger aus.</translation>
    </message>
    <message>
        <source>The samples fall into %1 clusters. Repair added %2 of the %3 vertices (%4%).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Messpunkte bilden %1 Cluster. Die Nachbesserung hat %2 der %3 Knoten hinzugefügt (%4&#xa0;%).</translation>
    </message>
    <message>
        <source>The share of the tolerance for the fit must be above 0 and below 1, not %1. Try 0.8.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Anteil der Toleranz für die Anpassung muss über 0 und unter 1 liegen, nicht bei %1. Versuchen Sie 0.8.</translation>
    </message>
    <message>
        <source>%1 edges of breaklines could not be made Delaunay, because the budget is too small or lines all but coincide.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Kanten von Bruchkanten erfüllen das Delaunay-Kriterium nicht, weil das Budget zu klein ist oder Linien fast zusammenfallen.</translation>
    </message>
    <message>
        <source>A base of %1 is too thin for a mesh whose lowest height is %2. Make it thicker.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Sockel von %1 ist zu dünn für ein Netz, dessen niedrigste Höhe %2 ist. Machen Sie ihn dicker.</translation>
    </message>
    <message>
        <source>The coordinate %1 is too large for this format. Check the mesh&apos;s heights and the factor applied to them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Koordinate %1 ist zu groß für dieses Format. Prüfen Sie die Höhen des Netzes und den darauf angewandten Faktor.</translation>
    </message>
    <message>
        <source>The triangles are too small for the 32-bit numbers of this format. Choose OBJ or PLY.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Dreiecke sind zu klein für die 32-Bit-Zahlen dieses Formats. Wählen Sie OBJ oder PLY.</translation>
    </message>
    <message>
        <source>Heights far from all the others, which may be blunders: %1, such as %2 at (%3, %4), where the rest end at %5. They are meshed like any sample; correct or remove them if they are wrong.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhen weit abseits aller anderen, möglicherweise grobe Fehler: %1, etwa %2 bei (%3, %4), während die übrigen bei %5 enden. Sie werden wie jeder Messpunkt vermascht; korrigieren oder entfernen Sie sie, wenn sie falsch sind.</translation>
    </message>
    <message>
        <source>Much of the ground inside the hull of the samples has none near it, and is meshed all the same. To leave it out, set MAX_GAP or BOUNDARY.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein großer Teil des Geländes innerhalb der Hülle der Messpunkte hat keinen in der Nähe und wird trotzdem vermascht. Um ihn auszulassen, setzen Sie MAX_GAP oder BOUNDARY.</translation>
    </message>
    <message>
        <source>The breaklines lie near (%1, %2), far from the samples near (%3, %4). Check the CRS of both, and which column is the easting.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Bruchkanten liegen bei (%1, %2), weit entfernt von den Messpunkten bei (%3, %4). Prüfen Sie das KBS beider und welche Spalte der Rechtswert ist.</translation>
    </message>
    <message>
        <source>MAX_GAP is ignored, because it is for points. A raster&apos;s gaps are its nodata.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>MAX_GAP wird ignoriert, weil es für Punkte gilt. Die Lücken eines Rasters sind seine Leerwerte.</translation>
    </message>
    <message>
        <source>MAX_GAP is wider than all the samples together, so it leaves nothing out. If they are in degrees and it is in metres, set CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>MAX_GAP ist breiter als alle Messpunkte zusammen und lässt daher nichts aus. Sind sie in Grad und der Wert in Metern, setzen Sie CRS.</translation>
    </message>
    <message>
        <source>%1 samples lie outside the mesh, because they have too few neighbours within MAX_GAP to make a triangle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte liegen außerhalb des Netzes, weil sie innerhalb von MAX_GAP zu wenige Nachbarn für ein Dreieck haben.</translation>
    </message>
    <message>
        <source>A raster of %1 by %2 cells cannot be cut into tiles of %3. It needs at least two rows and two columns.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Raster von %1 mal %2 Zellen lässt sich nicht in Kacheln von %3 teilen. Es braucht mindestens zwei Zeilen und zwei Spalten.</translation>
    </message>
    <message>
        <source>No tile has anything to mesh. Check the band and its nodata value, and that the boundary and the extent overlap the data.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Kachel enthält etwas zu vermaschen. Prüfen Sie den Kanal und seinen Leerwert und ob Umgrenzung und Ausdehnung die Daten überlappen.</translation>
    </message>
    <message>
        <source>%1 holes that cross the border of a tile were too large or too tangled to bridge, the first at (%2, %3). Fill the nodata in the raster instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Löcher, die einen Kachelrand kreuzen, waren zu groß oder zu verworren zum Überbrücken, das erste bei (%2, %3). Füllen Sie stattdessen die Leerwerte im Raster.</translation>
    </message>
    <message>
        <source>Those warnings are for single tiles, and there are %1 more. In all, %2 samples are past the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Warnungen gelten für einzelne Kacheln, und es gibt %1 weitere. Insgesamt überschreiten %2 Messpunkte die Toleranz.</translation>
    </message>
    <message>
        <source>The mesh has more than %1 triangles, which no mesh format can hold. Raise the tolerance, or mesh a smaller extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz hat mehr als %1 Dreiecke, was kein Netzformat fassen kann. Erhöhen Sie die Toleranz oder wählen Sie eine kleinere Ausdehnung.</translation>
    </message>
    <message>
        <source>Lines or points near (%1, %2) all but touch the border of a tile and would leave a flat triangle. Move them a little, or choose another tile size.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Linien oder Punkte bei (%1, %2) berühren fast einen Kachelrand und ergäben ein entartetes Dreieck. Verschieben Sie sie etwas oder wählen Sie eine andere Kachelgröße.</translation>
    </message>
    <message>
        <source>The finest zoom for cells of this size must be from 0 to %1, not %2. Leave it empty to take %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die feinste Zoomstufe für Zellen dieser Größe muss zwischen 0 und %1 liegen, nicht bei %2. Lassen Sie sie leer, um %3 zu verwenden.</translation>
    </message>
    <message>
        <source>Terrain tiles store heights from %1 to %2 in steps of %3, so they cannot keep a tolerance of %4. Allow at least %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geländekacheln speichern Höhen von %1 bis %2 in Schritten von %3 und können daher keine Toleranz von %4 einhalten. Erlauben Sie mindestens %3.</translation>
    </message>
    <message>
        <source>No tolerance was given, so it is %1: 1% of the height range, or the least that the format allows.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es wurde keine Toleranz angegeben, daher gilt %1: 1% des Höhenbereichs oder das Mindeste, was das Format erlaubt.</translation>
    </message>
    <message>
        <source>At zoom %1, %2 samples are past its tolerance of %3, by an error of up to %4, because the ground is too steep for the positions that a tile can store. Raise the tolerance or the finest zoom.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In Zoomstufe %1 überschreiten %2 Messpunkte deren Toleranz von %3, mit einem Fehler von bis zu %4, weil das Gelände zu steil für die Positionen ist, die eine Kachel speichern kann. Erhöhen Sie die Toleranz oder die feinste Zoomstufe.</translation>
    </message>
    <message>
        <source>A polygon is too broken to repair (%1). Correct its geometry, or remove it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Polygon ist zu fehlerhaft für eine Reparatur (%1). Korrigieren Sie seine Geometrie oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>Breaklines far above or below every sample: %1, such as one at a height of %2 at (%3, %4). They keep those heights. Check their unit and datum, or remove their heights to have them follow the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bruchkanten weit über oder unter allen Messpunkten: %1, etwa eine in der Höhe %2 bei (%3, %4). Sie behalten diese Höhen. Prüfen Sie Einheit und Höhenbezug oder entfernen Sie ihre Höhen, damit sie dem Gelände folgen.</translation>
    </message>
    <message>
        <source>The cells asked for are not all in the grid.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die angeforderten Zellen liegen nicht alle im Gitter.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a height. Correct it, or if it means no data, give it as NODATA_value in the header.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1: „%2“ ist keine Höhe. Korrigieren Sie den Wert oder geben Sie ihn im Header als NODATA_value an, wenn er für fehlende Daten steht.</translation>
    </message>
    <message>
        <source>The grid&apos;s header has no %1. Add it, or export the grid again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Im Header des Gitters fehlt %1. Ergänzen Sie die Angabe oder exportieren Sie das Gitter erneut.</translation>
    </message>
    <message>
        <source>Line %1: %2 cannot be &quot;%3&quot;. Correct the grid&apos;s header.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1: %2 kann nicht „%3“ sein. Korrigieren Sie den Header des Gitters.</translation>
    </message>
    <message>
        <source>The grid&apos;s header gives its cells no size. Correct it, or export the grid again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Header des Gitters gibt den Zellen keine Größe. Korrigieren Sie ihn oder exportieren Sie das Gitter erneut.</translation>
    </message>
    <message>
        <source>Line %1 has %2 values, but ncols is %3. Correct the line, or export the grid again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 hat %2 Werte, ncols ist aber %3. Korrigieren Sie die Zeile oder exportieren Sie das Gitter erneut.</translation>
    </message>
    <message>
        <source>The grid has %1 values on %2 lines, but ncols %3 and nrows %4 call for %5. Correct the header, or copy or export the grid again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gitter hat %1 Werte in %2 Zeilen, ncols %3 und nrows %4 verlangen aber %5. Korrigieren Sie den Header oder kopieren oder exportieren Sie das Gitter erneut.</translation>
    </message>
    <message>
        <source>The grid has %1 lines of %2 values, but ncols is %1 and nrows is %2. If the two are swapped, the heights are in the wrong places: correct the header.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gitter hat %1 Zeilen mit je %2 Werten, aber ncols ist %1 und nrows ist %2. Sind die beiden vertauscht, stehen die Höhen an den falschen Stellen: Korrigieren Sie den Header.</translation>
    </message>
    <message>
        <source>Text after the grid&apos;s last row is ignored, from &quot;%1&quot; on line %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Text nach der letzten Zeile des Gitters wird ignoriert, ab „%1“ in Zeile %2.</translation>
    </message>
    <message>
        <source>The LAS header counts both %1 and %2 points, and %3 are read. Export the file again to repair it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der LAS-Header zählt sowohl %1 als auch %2 Punkte, gelesen werden %3. Exportieren Sie die Datei erneut, um sie zu reparieren.</translation>
    </message>
    <message>
        <source>The LAS header counts %1 points, but the file has room for %2. The rest is not read: if points are missing, export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der LAS-Header zählt %1 Punkte, die Datei hat aber Platz für %2. Der Rest wird nicht gelesen: Falls Punkte fehlen, exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>This is LAS %1.%2, and only 1.0 to 1.5 can be read. Export it again as LAS 1.4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dies ist LAS %1.%2, lesbar sind nur 1.0 bis 1.5. Exportieren Sie die Datei erneut als LAS 1.4.</translation>
    </message>
    <message>
        <source>Points outside the bounds in the file&apos;s header: %1. Either the header is out of date or the points are damaged: check the mesh, or export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Punkte außerhalb der Grenzen im Header der Datei: %1. Entweder ist der Header veraltet oder die Punkte sind beschädigt: Prüfen Sie das Netz oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Using the ground points (class %1). Set CLASSES to choose others; the file has %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Bodenpunkte (Klasse %1) werden verwendet. Wählen Sie andere mit CLASSES; die Datei hat %2.</translation>
    </message>
    <message>
        <source>With RETURNS, points of every class are used. Set CLASSES to choose some; the file has %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit RETURNS werden Punkte aller Klassen verwendet. Wählen Sie einzelne mit CLASSES; die Datei hat %1.</translation>
    </message>
    <message>
        <source>Noise (class %1) is left out, unless CLASSES asks for it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rauschen (Klasse %1) wird ausgelassen, sofern CLASSES es nicht verlangt.</translation>
    </message>
    <message>
        <source>The file is cut short after its points, where its CRS may have been. Copy or download it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei ist nach ihren Punkten abgeschnitten, wo ihr KBS gestanden haben könnte. Kopieren oder laden Sie sie erneut.</translation>
    </message>
    <message>
        <source>The LAZ header counts %1 points, but the file holds %2. Copy, download or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der LAZ-Header zählt %1 Punkte, die Datei enthält aber %2. Kopieren, laden oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The LAZ file is cut short, or the program that wrote it did not finish. Copy, download or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die LAZ-Datei ist abgeschnitten, oder das schreibende Programm wurde nicht fertig. Kopieren, laden oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The LAZ file is damaged at or after byte %1. Copy, download or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die LAZ-Datei ist bei oder nach Byte %1 beschädigt. Kopieren, laden oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>This file is compressed (LAZ), and Tinsmith was built without LASzip. Decompress it with &quot;laszip&quot; or &quot;pdal translate&quot;, or install LASzip and build Tinsmith again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diese Datei ist komprimiert (LAZ), und Tinsmith wurde ohne LASzip gebaut. Entpacken Sie sie mit „laszip“ oder „pdal translate“ oder installieren Sie LASzip und bauen Sie Tinsmith neu.</translation>
    </message>
    <message>
        <source>LASzip does not know this file&apos;s kind of compression. Decompress it with the program that wrote it, or copy it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LASzip kennt die Art der Kompression dieser Datei nicht. Entpacken Sie sie mit dem Programm, das sie geschrieben hat, oder kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Line %1 is over a million characters long, so this is not a text file with one record on each line. Export the data again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 ist über eine Million Zeichen lang, dies ist also keine Textdatei mit einem Datensatz je Zeile. Exportieren Sie die Daten erneut.</translation>
    </message>
    <message>
        <source>Line %1 starts a second mesh. Save each mesh in a file of its own.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In Zeile %1 beginnt ein zweites Netz. Speichern Sie jedes Netz in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>Line %1 reads &quot;%2&quot;. Put a space between the card&apos;s name and its first number.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 lautet „%2“. Setzen Sie ein Leerzeichen zwischen die Kennung der Zeile und ihre erste Zahl.</translation>
    </message>
    <message>
        <source>Line %1 reads &quot;%2&quot;. A node needs a whole number as its id, and then x, y and a height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 lautet „%2“. Ein Knoten braucht eine ganze Zahl als ID, dann x, y und eine Höhe.</translation>
    </message>
    <message>
        <source>Line %1 reads &quot;%2&quot;. This element needs its own id and then those of %3 nodes, all whole numbers.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 lautet „%2“. Dieses Element braucht seine eigene ID und dann die von %3 Knoten, alles ganze Zahlen.</translation>
    </message>
    <message>
        <source>Lines %1 and %2 put node %3 in different places. Renumber the mesh in the program that made it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zeilen %1 und %2 setzen Knoten %3 an verschiedene Stellen. Nummerieren Sie das Netz in dem Programm neu, das es erzeugt hat.</translation>
    </message>
    <message>
        <source>The element on line %1 uses node %2, which has no ND card. The file may be cut short: copy or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Element in Zeile %1 verwendet Knoten %2, der keine ND-Zeile hat. Die Datei ist vielleicht abgeschnitten: Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>The file has no triangle or quadrilateral with an area and heights, so it is not a surface. It has %1 nodes (ND) and %2 such elements (E3T, E4Q, E6T, E8Q, E9Q): check that it is a whole 2DM mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei hat kein Dreieck oder Viereck mit Flächeninhalt und Höhen und ist daher keine Oberfläche. Sie hat %1 Knoten (ND) und %2 solche Elemente (E3T, E4Q, E6T, E8Q, E9Q): Prüfen Sie, ob sie ein vollständiges 2DM-Netz ist.</translation>
    </message>
    <message>
        <source>Line elements (E2L, E3L) are no surface, and are left out: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Linienelemente (E2L, E3L) sind keine Oberfläche und werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Elements left out because a node has no position or no height: %1, the first on line %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ausgelassene Elemente, bei denen ein Knoten keine Position oder keine Höhe hat: %1, das erste in Zeile %2.</translation>
    </message>
    <message>
        <source>Elements left out because they have no area: %1, the first on line %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ausgelassene Elemente ohne Flächeninhalt: %1, das erste in Zeile %2.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because a breakline gives that place a different height. Correct the line or the samples, or remove the line&apos;s heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte überschreiten die Toleranz, mit einem Fehler von bis zu %2 bei (%3, %4), weil eine Bruchkante dort eine andere Höhe vorgibt. Korrigieren Sie die Linie oder die Messpunkte oder entfernen Sie die Höhen der Linie.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because a kept point gives that place a different height. Correct the point or the sample, or remove the point&apos;s height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte überschreiten die Toleranz, mit einem Fehler von bis zu %2 bei (%3, %4), weil ein Zwangspunkt dort eine andere Höhe vorgibt. Korrigieren Sie den Zwangspunkt oder den Messpunkt oder entfernen Sie die Höhe des Zwangspunkts.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because lines or points there all but coincide. Snap them together or remove one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte überschreiten die Toleranz, mit einem Fehler von bis zu %2 bei (%3, %4), weil dort Linien oder Punkte fast zusammenfallen. Fangen Sie sie aufeinander oder entfernen Sie einen davon.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), and nothing in the input explains it. This is a bug in Tinsmith; please report it with the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte überschreiten die Toleranz, mit einem Fehler von bis zu %2 bei (%3, %4), und nichts in der Eingabe erklärt das. Dies ist ein Fehler in Tinsmith; bitte melden Sie ihn zusammen mit der Eingabe.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, because a breakline gives it other heights there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz weicht bei (%2, %3) um bis zu %1 vom Gelände ab und überschreitet damit die Toleranz, weil eine Bruchkante dort andere Höhen vorgibt.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, because a kept point gives it another height there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz weicht bei (%2, %3) um bis zu %1 vom Gelände ab und überschreitet damit die Toleranz, weil ein Zwangspunkt dort eine andere Höhe vorgibt.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, because lines or points there all but coincide. Snap them together or remove one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz weicht bei (%2, %3) um bis zu %1 vom Gelände ab und überschreitet damit die Toleranz, weil dort Linien oder Punkte fast zusammenfallen. Fangen Sie sie aufeinander oder entfernen Sie einen davon.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, and nothing in the input explains it. This is a bug in Tinsmith; please report it with the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz weicht bei (%2, %3) um bis zu %1 vom Gelände ab und überschreitet damit die Toleranz, und nichts in der Eingabe erklärt das. Dies ist ein Fehler in Tinsmith; bitte melden Sie ihn zusammen mit der Eingabe.</translation>
    </message>
    <message>
        <source>Guarantee: everywhere, at the samples and at every place between them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Garantie: überall, an den Messpunkten und an jeder Stelle dazwischen.</translation>
    </message>
    <message>
        <source>Guarantee: at the samples. Between them the mesh can be farther from the ground; to bound that too, set GUARANTEE to everywhere.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Garantie: an den Messpunkten. Dazwischen kann das Netz weiter vom Gelände abweichen; um auch das zu begrenzen, setzen Sie GUARANTEE auf „Überall“.</translation>
    </message>
    <message>
        <source>GUARANTEE is ignored, because with no tolerance the edges are chosen anew, and only the samples are kept. Give a tolerance to bound the error between them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>GUARANTEE wird ignoriert, weil ohne Toleranz die Kanten neu gewählt werden und nur die Messpunkte erhalten bleiben. Geben Sie eine Toleranz an, um den Fehler dazwischen zu begrenzen.</translation>
    </message>
    <message>
        <source>That is too small to keep everywhere on this raster, so it is raised to %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das ist zu klein, um es auf diesem Raster überall einzuhalten, daher wird die Toleranz auf %1 erhöht.</translation>
    </message>
    <message>
        <source>The method gave more triangles than the input has, so the mesh was made by greedy insertion instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Verfahren ergab mehr Dreiecke, als die Eingabe hat, daher wurde das Netz stattdessen durch Greedy-Einfügen erzeugt.</translation>
    </message>
    <message>
        <source>The input has vertical steps, of up to %1 at (%2, %3), which a TIN cannot hold. They now lean by at most %4, and within that of a step the tolerance does not hold. Elsewhere the error is at most %5.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe hat senkrechte Stufen, von bis zu %1 bei (%2, %3), die ein TIN nicht abbilden kann. Sie sind nun um höchstens %4 geneigt, und bis zu diesem Abstand von einer Stufe gilt die Toleranz nicht. Sonst beträgt der Fehler höchstens %5.</translation>
    </message>
    <message>
        <source>The input&apos;s faces overlap or do not join, so it has several heights at some places and a TIN can have only one. The mesh is up to %1 from them, at (%2, %3). Remove the faces that are not the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Flächen der Eingabe überlappen sich oder schließen nicht aneinander an, sie hat also stellenweise mehrere Höhen, ein TIN aber nur eine. Das Netz weicht bei (%2, %3) um bis zu %1 von ihnen ab. Entfernen Sie die Flächen, die nicht zum Gelände gehören.</translation>
    </message>
    <message>
        <source>The mesh has no face with an area and three heights, so it is not a surface. Check where its heights are taken from.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz hat keine Fläche mit Flächeninhalt und drei Höhen und ist daher keine Oberfläche. Prüfen Sie, woher seine Höhen stammen.</translation>
    </message>
    <message>
        <source>A tolerance of %1 cannot be kept everywhere on this raster, whose ground curves inside each cell. The smallest that works is %2. Raise it to that, or set GUARANTEE to at the samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Toleranz von %1 lässt sich auf diesem Raster nicht überall einhalten, weil sich sein Gelände in jeder Zelle krümmt. Die kleinste mögliche ist %2. Erhöhen Sie sie darauf oder setzen Sie GUARANTEE auf „An den Messpunkten“.</translation>
    </message>
    <message>
        <source>The plan&apos;s copy of the points is damaged. Run Plan tiles again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Kopie der Punkte im Plan ist beschädigt. Führen Sie „Kacheln planen“ erneut aus.</translation>
    </message>
    <message>
        <source>Points cannot be meshed in tiles with MAX_VERTICES, MAX_GAP or a GUARANTEE everywhere. Leave that out, or mesh a part in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Punkte lassen sich mit MAX_VERTICES, MAX_GAP oder GUARANTEE „Überall“ nicht in Kacheln vermaschen. Lassen Sie das weg oder vermaschen Sie einen Teil am Stück.</translation>
    </message>
    <message>
        <source>That makes %1 tiles, and the limit is %2. Raise TILE_SIZE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das ergibt %1 Kacheln, die Grenze liegt bei %2. Erhöhen Sie TILE_SIZE.</translation>
    </message>
    <message>
        <source>A tile does not meet its neighbour at (%1, %2), where lines or points all but touch the seam. Plan again with another TILE_SIZE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Kachel schließt bei (%1, %2) nicht an ihre Nachbarin an, weil dort Linien oder Punkte die Naht fast berühren. Planen Sie erneut mit anderer TILE_SIZE.</translation>
    </message>
    <message>
        <source>The mesh has too many vertices to number. Raise the tolerance, or mesh a smaller extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz hat zu viele Knoten, um sie zu nummerieren. Erhöhen Sie die Toleranz oder wählen Sie eine kleinere Ausdehnung.</translation>
    </message>
    <message>
        <source>The input has no place on the globe. Check its CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe hat keinen Ort auf dem Globus. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
        <source>%1 samples have no place on the globe and were left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte haben keinen Ort auf dem Globus und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The temporary file %1 cannot be written or read back. It needs about 30 bytes for each cell: make room on its disk, or choose another temporary folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die temporäre Datei %1 lässt sich nicht schreiben oder wieder lesen. Sie braucht etwa 30 Byte je Zelle: Schaffen Sie Platz auf ihrem Datenträger oder wählen Sie einen anderen temporären Ordner.</translation>
    </message>
    <message>
        <source>%1 pairs of flats overlap or touch at different heights, one near (%2, %3). The smaller of each keeps its area, and a narrow slope parts it from the other.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Paare ebener Flächen überlappen oder berühren sich bei verschiedenen Höhen, eines nahe (%2, %3). Die jeweils kleinere behält ihre Fläche, und eine schmale Böschung trennt sie von der anderen.</translation>
    </message>
    <message>
        <source>%1 flats have no height, so each takes the median of its ground: from %2 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ebene Flächen haben keine Höhe und erhalten daher je den Median ihres Geländes: von %2 bis %3.</translation>
    </message>
    <message>
        <source>%1 areas of the input are exactly level, the largest at a height of %2. The mesh keeps them level away from their shores.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Gebiete der Eingabe sind exakt waagerecht, das größte in einer Höhe von %2. Das Netz hält sie abseits ihrer Ufer waagerecht.</translation>
    </message>
    <message>
        <source>The relative tolerance is a share of the height, so it must be from 0 to 1, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die relative Toleranz ist ein Anteil der Höhe und muss daher zwischen 0 und 1 liegen, nicht bei %1.</translation>
    </message>
    <message>
        <source>The ground is interpolated from %1 contours at %2 levels, %3 lines that are not level and count as breaklines, and %4 spot heights. Its %5 vertices are the samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gelände wird interpoliert aus %1 Höhenlinien auf %2 Höhen, %3 nicht waagerechten Linien, die als Bruchkanten zählen, und %4 Höhenpunkten. Seine %5 Knoten sind die Messpunkte.</translation>
    </message>
    <message>
        <source>The contours have fewer than two levels, so they give no slope. If their heights are in a field, name it in Z_FIELD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Höhenlinien haben weniger als zwei Höhen und ergeben daher kein Gefälle. Stehen ihre Höhen in einem Feld, nennen Sie es in Z_FIELD.</translation>
    </message>
    <message>
        <source>At %1 places contours cross or touch each other, a breakline or a point at heights that differ by more than the tolerance, by up to %2 at (%3, %4). The ground can have only one of them there. Correct the lines or their heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>An %1 Stellen kreuzen oder berühren Höhenlinien einander, eine Bruchkante oder einen Punkt bei Höhen, die um mehr als die Toleranz abweichen, um bis zu %2 bei (%3, %4). Das Gelände kann dort nur eine davon haben. Korrigieren Sie die Linien oder ihre Höhen.</translation>
    </message>
    <message>
        <source>Drainage: the mesh had %1 hollows that the ground lacks, and %2 vertices were added to open them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entwässerung: Das Netz hatte %1 Senken, die dem Gelände fehlen, und %2 Knoten wurden hinzugefügt, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>%1 false pits are left, up to %2 deep at (%3, %4). A constraint, the vertex budget, the shapes of the triangles or a guarantee everywhere keeps them closed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 falsche Senken bleiben, bis zu %2 tief bei (%3, %4). Eine Zwangsbedingung, das Knotenbudget, die Form der Dreiecke oder eine Garantie überall hält sie geschlossen.</translation>
    </message>
    <message>
        <source>The file has no triangles or quadrangles. In Gmsh, mesh it in 2D and put its surfaces in a physical group.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei hat keine Dreiecke oder Vierecke. Vernetzen Sie sie in Gmsh in 2D und legen Sie ihre Flächen in eine physikalische Gruppe.</translation>
    </message>
    <message>
        <source>Line %1 is not what Gmsh&apos;s format has there. The file may be cut short: copy or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 ist nicht das, was das Format von Gmsh dort vorsieht. Die Datei ist womöglich abgeschnitten: Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Of Gmsh&apos;s formats, only text of version 2 or 4.1 is read. Export the mesh from Gmsh as one of those.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von den Formaten von Gmsh wird nur Text der Version 2 oder 4.1 gelesen. Exportieren Sie das Netz aus Gmsh in einem davon.</translation>
    </message>
    <message>
        <source>Line %1 has an element of Gmsh&apos;s type %2. Only surfaces of the first and second order are read: mesh it again in 2D.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 enthält ein Element des Gmsh-Typs %2. Nur Flächen erster und zweiter Ordnung werden gelesen: Vernetzen Sie erneut in 2D.</translation>
    </message>
    <message>
        <source>TELEMAC&apos;s liquid boundary %1 is the string %2, with a prescribed discharge.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der offene Rand %1 in TELEMAC ist der Knotenzug %2, mit vorgegebenem Abfluss.</translation>
    </message>
    <message>
        <source>TELEMAC&apos;s liquid boundary %1 is the string %2, with a prescribed level.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der offene Rand %1 in TELEMAC ist der Knotenzug %2, mit vorgegebenem Wasserstand.</translation>
    </message>
    <message>
        <source>TELEMAC&apos;s liquid boundary %1 is the string %2, with nothing prescribed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der offene Rand %1 in TELEMAC ist der Knotenzug %2, ohne Vorgabe.</translation>
    </message>
    <message>
        <source>The outline touches itself, which TELEMAC does not allow, so each side has a node of its own there. Nodes added: %1. Leave CHECKING THE MESH off.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Umriss berührt sich selbst, was TELEMAC nicht erlaubt; daher hat dort jede Seite einen eigenen Knoten. Hinzugefügte Knoten: %1. Lassen Sie CHECKING THE MESH ausgeschaltet.</translation>
    </message>
    <message>
        <source>TELEMAC&apos;s files hold strings only where they follow the outline. These are left out, wholly or in part: %1. The other formats for solvers keep them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Dateien von TELEMAC enthalten Knotenzüge nur dort, wo sie dem Umriss folgen. Diese entfallen ganz oder teilweise: %1. Die anderen Formate für Strömungsmodelle behalten sie.</translation>
    </message>
    <message>
        <source>TELEMAC needs three edges of wall between liquid boundaries, so these strings lost edges: %1. Draw them further apart, or make the mesh finer there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TELEMAC braucht drei Wandkanten zwischen offenen Rändern, daher haben diese Knotenzüge Kanten verloren: %1. Zeichnen Sie sie weiter auseinander oder verfeinern Sie dort das Netz.</translation>
    </message>
    <message>
        <source>TELEMAC has materials at the nodes, and a node on a border takes the higher number. Triangles that are left with no node of their own material: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TELEMAC führt Materialien an den Knoten, und ein Knoten auf einer Grenze erhält die höhere Nummer. Dreiecke, denen kein Knoten ihres eigenen Materials bleibt: %1.</translation>
    </message>
    <message>
        <source>Line %1 is not the condition of a node on the mesh&apos;s outline, so the liquid boundaries are not read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeile %1 ist nicht die Bedingung eines Knotens auf dem Umriss des Netzes, daher werden die offenen Ränder nicht gelesen.</translation>
    </message>
    <message>
        <source>It has %1 of the %2 nodes on the mesh&apos;s outline, so the liquid boundaries are not read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sie enthält %1 der %2 Knoten auf dem Umriss des Netzes, daher werden die offenen Ränder nicht gelesen.</translation>
    </message>
    <message>
        <source>Node strings left out because they name a node that the file lacks: %1, the first on line %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Knotenzüge, die entfallen, weil sie einen Knoten nennen, der in der Datei fehlt: %1, der erste in Zeile %2.</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Zeitlimit muss mehr als 0 Sekunden betragen, nicht %1.</translation>
    </message>
    <message>
        <source>With a time limit the mesh depends on the speed of the machine, so another run may give another mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit einem Zeitlimit hängt das Netz von der Geschwindigkeit des Rechners ab, ein weiterer Lauf kann also ein anderes Netz ergeben.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because a flat gives that place a different height. If the ground there should count, correct the flat&apos;s height or its outline.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte überschreiten die Toleranz, mit einem Fehler von bis zu %2 bei (%3, %4), weil eine ebene Fläche dieser Stelle eine andere Höhe gibt. Soll das Gelände dort zählen, korrigieren Sie die Höhe oder den Umriss der Fläche.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, because a flat gives it another height there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz liegt bei (%2, %3) bis zu %1 vom Gelände entfernt und damit außerhalb der Toleranz, weil eine ebene Fläche ihm dort eine andere Höhe gibt.</translation>
    </message>
    <message>
        <source>At %1 places a breakline or a kept point differs from its flat by more than the tolerance, by up to %2 at (%3, %4). The flat decides.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>An %1 Stellen weicht eine Bruchkante oder ein Zwangspunkt um mehr als die Toleranz von der ebenen Fläche ab, um bis zu %2 bei (%3, %4). Die ebene Fläche entscheidet.</translation>
    </message>
    <message>
        <source>No polygon of %1 lies within the area of the input. Check their CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Polygon von %1 liegt im Gebiet der Eingabe. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
        <source>The tolerance is from %1 to %2 in the zones, and %3 outside them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Toleranz beträgt in den Zonen %1 bis %2 und außerhalb %3.</translation>
    </message>
    <message>
        <source>The tolerance widens with the depth or height z: it is the root of its own square and that of %1 z.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Toleranz wächst mit der Tiefe oder Höhe z: Sie ist die Wurzel aus ihrem eigenen Quadrat und dem von %1 z.</translation>
    </message>
    <message>
        <source>All of the tolerance is on the safe side of the ground, and a sample that has the mesh on its other side counts as past it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die ganze Toleranz liegt auf der sicheren Seite des Geländes; ein Messpunkt, bei dem das Netz auf der anderen Seite liegt, zählt als Überschreitung.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 on the wrong side of the ground at (%2, %3), because a breakline, a kept point or a flat holds it there. %4 samples are on that side.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz liegt bei (%2, %3) bis zu %1 auf der falschen Seite des Geländes, weil eine Bruchkante, ein Zwangspunkt oder eine ebene Fläche es dort hält. %4 Messpunkte liegen auf dieser Seite.</translation>
    </message>
    <message>
        <source>The largest areas would take about %1 vertices, and the limit is %2. Allow larger triangles, or mesh a smaller area.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die größten Flächen bräuchten etwa %1 Knoten, die Grenze liegt bei %2. Erlauben Sie größere Dreiecke oder vermaschen Sie ein kleineres Gebiet.</translation>
    </message>
    <message>
        <source>The string &quot;%1&quot; runs within %2 of the outline, and was laid on it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Knotenzug „%1“ verläuft höchstens %2 vom Umriss entfernt und wurde auf ihn gelegt.</translation>
    </message>
    <message>
        <source>The string &quot;%1&quot; has no length within the mesh and was left out. Check its place and its CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Knotenzug „%1“ hat im Netz keine Länge und entfällt. Prüfen Sie seine Lage und sein KBS.</translation>
    </message>
    <message>
        <source>The string &quot;%1&quot; leaves the mesh and comes back, so it became %2 strings of that name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Knotenzug „%1“ verlässt das Netz und kehrt zurück, daher wurden daraus %2 Knotenzüge dieses Namens.</translation>
    </message>
    <message>
        <source>%1 of the %2 regions have no area within the mesh. Check their places and their CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 der %2 Bereiche haben im Netz keine Fläche. Prüfen Sie ihre Lage und ihr KBS.</translation>
    </message>
    <message>
        <source>The string &quot;%1&quot; all but coincides with another line, and cannot be told from it. Snap them together.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Knotenzug „%1“ fällt fast mit einer anderen Linie zusammen und lässt sich nicht von ihr unterscheiden. Fangen Sie beide aufeinander.</translation>
    </message>
    <message>
        <source>The minimum angle must be from 0 to 33 degrees, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der kleinste Winkel muss zwischen 0 und 33 Grad liegen, nicht bei %1.</translation>
    </message>
    <message>
        <source>The shortest edge and the outline&apos;s tolerance are distances, so they must be zero or more, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die kürzeste Kante und die Toleranz des Umrisses sind Abstände und müssen daher null oder mehr betragen, nicht %1.</translation>
    </message>
    <message>
        <source>The largest area must be greater than zero, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die größte Fläche muss größer als null sein, nicht %1.</translation>
    </message>
    <message>
        <source>A largest area of %1 leaves no room for edges of at least %2. Allow an area of %3, or shorter edges.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine größte Fläche von %1 lässt keinen Platz für Kanten von mindestens %2. Erlauben Sie eine Fläche von %3 oder kürzere Kanten.</translation>
    </message>
    <message>
        <source>Smallest angle: %1 degrees. Shortest edge: %2. Largest ratio of neighbouring areas: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kleinster Winkel: %1 Grad. Kürzeste Kante: %2. Größtes Verhältnis benachbarter Flächen: %3.</translation>
    </message>
    <message>
        <source>At %1 corners lines meet at less than the minimum angle, and %2 triangles between them are thinner than that. The sharpest is %3 degrees, at (%4, %5). SHARP_CORNERS gives them as points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>An %1 Ecken treffen sich Linien unter weniger als dem kleinsten Winkel, und %2 Dreiecke zwischen ihnen sind spitzer als dieser. Die spitzeste hat %3 Grad, bei (%4, %5). SHARP_CORNERS gibt sie als Punkte aus.</translation>
    </message>
    <message>
        <source>%1 triangles are under the minimum angle because lines or points all but coincide, as at (%2, %3). Snap them together or remove one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Dreiecke unterschreiten den kleinsten Winkel, weil Linien oder Punkte fast zusammenfallen, etwa bei (%2, %3). Fangen Sie sie aufeinander oder entfernen Sie eines von beiden.</translation>
    </message>
    <message>
        <source>%1 triangles have an edge shorter than MIN_EDGE, down to %2 at (%3, %4), because the outline or the lines have such fine detail. Raise OUTLINE_TOLERANCE, or simplify the lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Dreiecke haben eine Kante, die kürzer ist als MIN_EDGE, bis hinab zu %2 bei (%3, %4), weil der Umriss oder die Linien so fein gegliedert sind. Erhöhen Sie OUTLINE_TOLERANCE oder vereinfachen Sie die Linien.</translation>
    </message>
    <message>
        <source>The tolerance would take edges shorter than MIN_EDGE, %1, which comes first: the error reached is %2, and %3 samples are past the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Toleranz bräuchte Kanten, die kürzer sind als MIN_EDGE, %1, und das hat Vorrang: Der Fehler beträgt %2, und %3 Messpunkte überschreiten die Toleranz.</translation>
    </message>
    <message>
        <source>The ground has steps, or lines that contradict it, which only absurdly small triangles of the minimum angle could follow: the error reached is %1, and %2 samples are past the tolerance. Correct the lines, give the steps as breaklines, or raise the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gelände hat Stufen oder ihm widersprechende Linien, denen nur unsinnig kleine Dreiecke mit dem kleinsten Winkel folgen könnten: Der Fehler beträgt %1, und %2 Messpunkte überschreiten die Toleranz. Korrigieren Sie die Linien, geben Sie die Stufen als Bruchkanten an oder erhöhen Sie die Toleranz.</translation>
    </message>
    <message>
        <source>The minimum angle and the largest areas take %1 vertices, so a budget of %2 is too small. Allow at least %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der kleinste Winkel und die größten Flächen brauchen %1 Knoten, ein Budget von %2 ist also zu klein. Erlauben Sie mindestens %1.</translation>
    </message>
    <message>
        <source>In the tiles, %1 areas of the input are exactly level. The mesh keeps them level away from their shores.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In den Kacheln sind %1 Gebiete der Eingabe exakt waagerecht. Das Netz hält sie abseits ihrer Ufer waagerecht.</translation>
    </message>
    <message>
        <source>The faces of %1 overlap on %2% of its area, where a volume counts the ground twice. Choose one of its surfaces, or mesh it again first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Flächen von %1 überlappen sich auf %2% des Gebiets, wo ein Volumen das Gelände doppelt zählt. Wählen Sie eine seiner Oberflächen oder vermaschen Sie es zuerst neu.</translation>
    </message>
    <message>
        <source>CUT_FACTOR and FILL_FACTOR must be above zero. 1 leaves a volume as it is.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CUT_FACTOR und FILL_FACTOR müssen größer als null sein. 1 lässt ein Volumen unverändert.</translation>
    </message>
    <message>
        <source>LEVEL must be a height, and DEPTH a distance of zero or more.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LEVEL muss eine Höhe sein und DEPTH ein Abstand von null oder mehr.</translation>
    </message>
    <message>
        <source>There is nothing to compare SURFACE with. Give BASE or LEVEL, or for stockpiles give AREAS drawn round their toes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt nichts, womit SURFACE verglichen werden kann. Geben Sie BASE oder LEVEL an, oder für Halden AREAS, die um ihren Fuß gezeichnet sind.</translation>
    </message>
    <message>
        <source>%1 areas of the input are level, but with this MAX_VERTICES the mesh is not. To keep them level, leave it out or give them as FLATS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Gebiete der Eingabe sind waagerecht, mit diesem MAX_VERTICES ist es das Netz aber nicht. Damit sie waagerecht bleiben, lassen Sie es weg oder geben Sie sie als FLATS an.</translation>
    </message>
    <message>
        <source>%1 contours run along others of their level, and are left out there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Höhenlinien verlaufen entlang anderer gleicher Höhe und entfallen dort.</translation>
    </message>
    <message>
        <source>%1 contours are far above or below the lines beside them, such as the one of height %2 at (%3, %4). The ground follows them, as a wall or a trench. Check their heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Höhenlinien liegen weit über oder unter den benachbarten Linien, etwa die der Höhe %2 bei (%3, %4). Das Gelände folgt ihnen, als Wand oder Graben. Prüfen Sie ihre Höhen.</translation>
    </message>
    <message>
        <source>Flats far above or below every sample: %1, such as one at a height of %2 at (%3, %4). They keep those heights. Check their unit and datum, or remove their heights to have them take that of the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ebene Flächen weit über oder unter allen Messpunkten: %1, etwa eine in einer Höhe von %2 bei (%3, %4). Sie behalten diese Höhen. Prüfen Sie ihre Einheit und ihren Höhenbezug oder entfernen Sie ihre Höhen, damit sie die des Geländes erhalten.</translation>
    </message>
    <message>
        <source>At repeated positions the safe side holds for the one height that DUPLICATES chose. In place of the mean it takes the highest or the lowest, which keeps that side for them all.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>An mehrfach vorkommenden Positionen gilt die sichere Seite für die eine Höhe, die DUPLICATES gewählt hat. Statt des Mittels wird die höchste oder die tiefste genommen, womit diese Seite für alle gilt.</translation>
    </message>
    <message>
        <source>The area to mesh is too narrow for its sides to be told apart. Check the boundary, and that the points are not all in one line.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das zu vermaschende Gebiet ist zu schmal, um seine Seiten zu unterscheiden. Prüfen Sie die Umgrenzung und ob nicht alle Punkte auf einer Linie liegen.</translation>
    </message>
    <message>
        <source>Two tiles differ in height by %1 at (%2, %3), so the mesh may be that much past the tolerance there. Build the tiles again, or choose another tile size.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zwei Kacheln weichen bei (%2, %3) in der Höhe um %1 voneinander ab, daher kann das Netz die Toleranz dort um so viel überschreiten. Erzeugen Sie die Kacheln erneut oder wählen Sie eine andere Kachelgröße.</translation>
    </message>
    <message>
        <source>%1 has heights of exactly 0, and no others nearer to it than %2. They count as ground. If they mean nodata, declare that on the raster or remove those points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat Höhen von genau 0 und keine anderen, die näher daran liegen als %2. Sie zählen als Gelände. Bedeuten sie Leerwerte, geben Sie das am Raster an oder entfernen Sie diese Punkte.</translation>
    </message>
    <message>
        <source>Regions that have lost a narrow stretch beside another line: %1, as at (%2, %3). Widen them, or lower MIN_EDGE and OUTLINE_TOLERANCE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bereiche, die neben einer anderen Linie einen schmalen Abschnitt verloren haben: %1, etwa bei (%2, %3). Verbreitern Sie sie, oder verringern Sie MIN_EDGE und OUTLINE_TOLERANCE.</translation>
    </message>
</context>
<context>
    <name>Loader</name>
    <message>
        <source>Tinsmith&apos;s compiled library is missing from {0}. Install a Tinsmith package, or build it with scripts/build.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die kompilierte Bibliothek von Tinsmith fehlt in {0}. Installieren Sie ein Tinsmith-Paket oder bauen Sie sie mit scripts/build.</translation>
    </message>
    <message>
        <source>Example Models</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Beispielmodelle</translation>
    </message>
    <message>
        <source>This needs the Processing plugin. Enable it in the plugin manager.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dafür wird die Erweiterung „Verarbeitung“ (Processing) benötigt. Aktivieren Sie sie in der Erweiterungsverwaltung.</translation>
    </message>
    <message>
        <source>Tinsmith cannot be loaded in {0}. This package is for {1}. Install the Tinsmith package for this QGIS, or build it from source: see {2}.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tinsmith kann in {0} nicht geladen werden. Dieses Paket ist für {1}. Installieren Sie das Tinsmith-Paket für dieses QGIS oder bauen Sie es aus dem Quelltext: siehe {2}.</translation>
    </message>
    <message>
        <source>Tinsmith Manual</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tinsmith-Handbuch</translation>
    </message>
</context>
<context>
    <name>Models</name>
    <message>
        <source>Draw contours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhenlinien zeichnen</translation>
    </message>
    <message>
        <source>Contours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhenlinien</translation>
    </message>
    <message>
        <source>Compact TIN</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kompaktes TIN</translation>
    </message>
    <message>
        <source>Makes a compact TIN of an elevation raster and draws contours on it. Keep the tolerance below half the contour interval.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt aus einem Höhenraster ein kompaktes TIN und zeichnet darauf Höhenlinien. Halten Sie die Toleranz unter der halben Äquidistanz.</translation>
    </message>
    <message>
        <source>Tinsmith</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tinsmith</translation>
    </message>
    <message>
        <source>DEM to compact TIN to contours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vom DGM über ein kompaktes TIN zu Höhenlinien</translation>
    </message>
    <message>
        <source>Elevation raster</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhenraster</translation>
    </message>
    <message>
        <source>Contour interval</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Äquidistanz</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Write LandXML</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML schreiben</translation>
    </message>
    <message>
        <source>LandXML</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML</translation>
    </message>
    <message>
        <source>Triangulate the survey</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aufmaß vermaschen</translation>
    </message>
    <message>
        <source>Triangulates survey points and breaklines, and writes the surface as LandXML for CAD. A tolerance of 0 keeps every point that shapes the surface.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vermascht Aufmaßpunkte und Bruchkanten und schreibt die Oberfläche als LandXML für CAD. Eine Toleranz von 0 behält jeden Punkt, der die Oberfläche formt.</translation>
    </message>
    <message>
        <source>Survey with breaklines to LandXML</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vom Aufmaß mit Bruchkanten zu LandXML</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Umgrenzung</translation>
    </message>
    <message>
        <source>Breaklines</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bruchkanten</translation>
    </message>
    <message>
        <source>Columns of a text file</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Spalten einer Textdatei</translation>
    </message>
    <message>
        <source>CRS of an input that has none</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>KBS einer Eingabe ohne eigenes</translation>
    </message>
    <message>
        <source>Survey points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aufmaßpunkte</translation>
    </message>
    <message>
        <source>Name of the surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Name der Oberfläche</translation>
    </message>
    <message>
        <source>Height field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhenfeld</translation>
    </message>
    <message>
        <source>The file: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, .2dm or .ply.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, .2dm oder .ply.</translation>
    </message>
    <message>
        <source>Measure cut and fill</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abtrag und Auftrag messen</translation>
    </message>
    <message>
        <source>Difference</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Table</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Compares a LandXML design with the ground of a survey, and writes a report of the cut and the fill.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vergleicht einen LandXML-Entwurf mit dem Gelände einer Vermessung und schreibt einen Bericht über Abtrag und Auftrag.</translation>
    </message>
    <message>
        <source>Survey and design to volume report</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vermessung und Entwurf zu Volumenbericht</translation>
    </message>
    <message>
        <source>Areas</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gebiete</translation>
    </message>
    <message>
        <source>Cut factor</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Faktor für Abtrag</translation>
    </message>
    <message>
        <source>Design surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entwurfsoberfläche</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Faktor für Auftrag</translation>
    </message>
    <message>
        <source>Layers to read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zu lesende Layer</translation>
    </message>
    <message>
        <source>Survey of the ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vermessung des Geländes</translation>
    </message>
    <message>
        <source>The surface less the base, as a mesh: red for fill and blue for cut.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Oberfläche abzüglich der Basis, als Netz: rot für Auftrag und blau für Abtrag.</translation>
    </message>
    <message>
        <source>An HTML file that needs no other file and no connection.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine HTML-Datei, die keine weitere Datei und keine Verbindung braucht.</translation>
    </message>
    <message>
        <source>A row for each area, with its attributes: a layer, a CSV file or a spreadsheet.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Zeile je Gebiet, mit seinen Attributen: ein Layer, eine CSV-Datei oder eine Tabellenkalkulation.</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>tin,mesh,triangulation,terrain,surface,dem,dtm,elevation,raster to tin,simplify,decimate,breaklines,contours,survey,lidar,point cloud</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,dtm,simplify,breaklines,netz,dreiecksnetz,vermaschung,triangulation,gelände,oberfläche,dgm,dhm,höhe,raster zu tin,vereinfachen,ausdünnen,bruchkanten,höhenlinien,vermessung,lidar,punktwolke</translation>
    </message>
    <message>
        <source>UNCOVERED leaves out the %1 samples that were read around EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>UNCOVERED zählt die %1 Messpunkte nicht mit, die rund um EXTENT gelesen wurden.</translation>
    </message>
    <message>
        <source>%1 vertices and %2 triangles cover %3 samples, with a largest error of %4 and an RMSE of %5.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Knoten und %2 Dreiecke decken %3 Messpunkte ab, mit einem größten Fehler von %4 und einem RMSE von %5.</translation>
    </message>
    <message>
        <source>Build a TIN</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN erzeugen</translation>
    </message>
    <message>
        <source>Heights</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur gewählte Objekte</translation>
    </message>
    <message>
        <source>Takes only the selected features of the input layer.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verwendet nur die gewählten Objekte des Eingabelayers.</translation>
    </message>
    <message>
        <source>More heights</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Weitere Höhen</translation>
    </message>
    <message>
        <source>More layers or files joined to the input: neighbouring tiles, or spot heights beside contours.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Weitere Layer oder Dateien, die mit der Eingabe vereint werden: Nachbarkacheln oder Höhenpunkte zu Höhenlinien.</translation>
    </message>
    <message>
        <source>Extent</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ausdehnung</translation>
    </message>
    <message>
        <source>Works on this rectangle only, and reads little beyond it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bearbeitet nur dieses Rechteck und liest wenig darüber hinaus.</translation>
    </message>
    <message>
        <source>CRS of the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>KBS des Netzes</translation>
    </message>
    <message>
        <source>Empty keeps the input&apos;s CRS. The samples are projected, never resampled, so the tolerance holds in this CRS. Heights are not converted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Leer behält das KBS der Eingabe. Die Messpunkte werden projiziert, nie neu abgetastet, daher gilt die Toleranz in diesem KBS. Höhen werden nicht umgerechnet.</translation>
    </message>
    <message>
        <source>Raster band</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rasterkanal</translation>
    </message>
    <message>
        <source>The band that holds the heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Kanal, der die Höhen enthält.</translation>
    </message>
    <message>
        <source>Height field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhenfeld</translation>
    </message>
    <message>
        <source>Columns of a text file</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Spalten einer Textdatei</translation>
    </message>
    <message>
        <source>The order of the columns in a text file without a header, such as XYZ, PNEZD or PENZ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Reihenfolge der Spalten in einer Textdatei ohne Kopfzeile, etwa XYZ, PNEZD oder PENZ.</translation>
    </message>
    <message>
        <source>CRS of an input that has none</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>KBS einer Eingabe ohne eigenes</translation>
    </message>
    <message>
        <source>Says where the input&apos;s coordinates are, without changing them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gibt an, wo die Koordinaten der Eingabe liegen, ohne sie zu ändern.</translation>
    </message>
    <message>
        <source>Point cloud classes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Punktwolkenklassen</translation>
    </message>
    <message>
        <source>Mean</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Niedrigste</translation>
    </message>
    <message>
        <source>Highest</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höchste</translation>
    </message>
    <message>
        <source>First</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erste</translation>
    </message>
    <message>
        <source>Repeated positions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mehrfache Positionen</translation>
    </message>
    <message>
        <source>The height to use where several samples share a position.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Höhe, die gilt, wo mehrere Messpunkte dieselbe Position haben.</translation>
    </message>
    <message>
        <source>Leave holes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Löcher lassen</translation>
    </message>
    <message>
        <source>Bridge interior voids</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Innere Lücken überbrücken</translation>
    </message>
    <message>
        <source>Nodata</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Leerwerte</translation>
    </message>
    <message>
        <source>Whether the mesh spans nodata that is surrounded by data. Nodata is never taken for a height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ob das Netz Leerwerte überspannt, die von Daten umgeben sind. Ein Leerwert gilt nie als Höhe.</translation>
    </message>
    <message>
        <source>Breaklines</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bruchkanten</translation>
    </message>
    <message>
        <source>Lines that become edges of the mesh. They keep their own Z if they have it, and otherwise follow the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Linien, die zu Kanten des Netzes werden. Sie behalten ihr eigenes Z, falls vorhanden, und folgen sonst dem Gelände.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Umgrenzung</translation>
    </message>
    <message>
        <source>Polygons, with holes or without, that the mesh fills where there is data and does not leave.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polygone, mit oder ohne Löcher, die das Netz ausfüllt, wo Daten vorliegen, und nicht verlässt.</translation>
    </message>
    <message>
        <source>Points to keep</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zwangspunkte</translation>
    </message>
    <message>
        <source>Points that must be vertices, such as peaks and benchmarks. They keep their own Z if they have it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Punkte, die Knoten sein müssen, etwa Gipfel und Festpunkte. Sie behalten ihr eigenes Z, falls vorhanden.</translation>
    </message>
    <message>
        <source>Largest gap between points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größte Lücke zwischen Punkten</translation>
    </message>
    <message>
        <source>Leaves out ground where the points are farther apart than this. In map units, or metres if those are degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Lässt Gelände aus, in dem die Punkte weiter auseinander liegen. In Karteneinheiten, oder in Metern, wenn diese Grad sind.</translation>
    </message>
    <message>
        <source>Longest edge</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Längste Kante</translation>
    </message>
    <message>
        <source>No edge of the mesh is longer than this. In map units, or metres if those are degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Kante des Netzes ist länger. In Karteneinheiten, oder in Metern, wenn diese Grad sind.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Vertex budget</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Knotenbudget</translation>
    </message>
    <message>
        <source>The most vertices the mesh may have. If that is too few for the tolerance, a warning gives the error reached.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Höchstzahl der Knoten im Netz. Reicht sie für die Toleranz nicht aus, nennt eine Warnung den erreichten Fehler.</translation>
    </message>
    <message>
        <source>TIN</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dreiecke</translation>
    </message>
    <message>
        <source>Largest vertical error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größter Höhenfehler</translation>
    </message>
    <message>
        <source>Root mean square error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Quadratisches Mittel der Fehler (RMSE)</translation>
    </message>
    <message>
        <source>Samples past the tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Messpunkte außerhalb der Toleranz</translation>
    </message>
    <message>
        <source>Samples outside the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Messpunkte außerhalb des Netzes</translation>
    </message>
    <message>
        <source>Unusable records</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unbrauchbare Datensätze</translation>
    </message>
    <message>
        <source>Quick TIN (greedy insertion)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schnelles TIN (Greedy-Einfügen)</translation>
    </message>
    <message>
        <source>Makes a Delaunay TIN within a vertical tolerance, in the least time.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt in kürzester Zeit ein Delaunay-TIN innerhalb einer Höhentoleranz.</translation>
    </message>
    <message>
        <source>Starts from the outline of the data and keeps adding the sample that the mesh misses by most, until the tolerance or the vertex budget is reached. This is the fastest method, and its triangles are Delaunay.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Beginnt mit dem Umriss der Daten und fügt immer den Messpunkt hinzu, den das Netz am weitesten verfehlt, bis die Toleranz oder das Knotenbudget erreicht ist. Dies ist das schnellste Verfahren, und seine Dreiecke erfüllen das Delaunay-Kriterium.</translation>
    </message>
    <message>
        <source>%1 has no %2 coordinate.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine %2-Koordinate.</translation>
    </message>
    <message>
        <source>Part %1 of the point cloud %2 cannot be read. Check that all its files are there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Teil %1 der Punktwolke %2 ist nicht lesbar. Prüfen Sie, ob alle ihre Dateien vorhanden sind.</translation>
    </message>
    <message>
        <source>The BOUNDARY layer %1 has no polygons. If the boundary is a line, run Lines to polygons first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der BOUNDARY-Layer %1 hat keine Polygone. Ist die Umgrenzung eine Linie, führen Sie zuerst „Linien zu Polygonen“ aus.</translation>
    </message>
    <message>
        <source>The BREAKLINES layer %1 has no lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der BREAKLINES-Layer %1 hat keine Linien.</translation>
    </message>
    <message>
        <source>The KEEP_POINTS layer %1 has no points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der KEEP_POINTS-Layer %1 hat keine Punkte.</translation>
    </message>
    <message>
        <source>%1: sampled at its %2 vertices, and at %3 more points along long segments.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: an den %2 Stützpunkten und an %3 weiteren Punkten entlang langer Segmente abgetastet.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that have no position or no Z. If the heights are in a field, name it in Z_FIELD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 Punkte ohne Position oder ohne Z übersprungen. Stehen die Höhen in einem Feld, geben Sie es in Z_FIELD an.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that have no position, or no number in the field %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 Punkte ohne Position oder ohne Zahl im Feld %3 übersprungen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a vector layer that QGIS can open. Check the name or path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„%1“ ist kein Vektorlayer, den QGIS öffnen kann. Prüfen Sie den Namen oder Pfad.</translation>
    </message>
    <message>
        <source>%1 is a table without geometry. Make points from it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist eine Tabelle ohne Geometrie. Erzeugen Sie zuerst Punkte daraus.</translation>
    </message>
    <message>
        <source>%1 has no heights: its geometry has no Z. Name the field that holds them in Z_FIELD. Its fields are: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Höhen: Die Geometrie hat kein Z. Geben Sie das Höhenfeld in Z_FIELD an. Die Felder sind: %2</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot; for Z_FIELD. Its fields are: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Feld „%2“ für Z_FIELD. Die Felder sind: %3</translation>
    </message>
    <message>
        <source>Overlapping rasters disagree at %1 cells, by up to %2. DUPLICATES chose the height there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Überlappende Raster weichen in %1 Zellen voneinander ab, um bis zu %2. DUPLICATES hat dort die Höhe gewählt.</translation>
    </message>
    <message>
        <source>The layer %1 is unavailable. Repair its data source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Layer %1 ist nicht verfügbar. Reparieren Sie seine Datenquelle.</translation>
    </message>
    <message>
        <source>%1 holds rasters, not a mesh with heights. Add the one with the heights as a raster layer, and use that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält Raster, kein Netz mit Höhen. Fügen Sie das mit den Höhen als Rasterlayer hinzu und verwenden Sie diesen.</translation>
    </message>
    <message>
        <source>%1 has no heights to read. Use a raster, a point or line layer, a point cloud or a mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine lesbaren Höhen. Verwenden Sie ein Raster, einen Punkt- oder Linienlayer, eine Punktwolke oder ein Netz.</translation>
    </message>
    <message>
        <source>There is no file or layer &quot;%1&quot;. Check the name or path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es gibt keine Datei und keinen Layer „%1“. Prüfen Sie den Namen oder Pfad.</translation>
    </message>
    <message>
        <source>SELECTED_ONLY is set, but INPUT has no selected features. Select some, or turn it off.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SELECTED_ONLY ist gesetzt, aber INPUT hat keine gewählten Objekte. Wählen Sie welche aus oder schalten Sie es ab.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. Check that you may read it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht öffnen. Prüfen Sie Ihre Leserechte.</translation>
    </message>
    <message>
        <source>%1 cannot be read; it may be damaged or incomplete. GDAL says: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist nicht lesbar; die Datei ist vielleicht beschädigt oder unvollständig. GDAL meldet: %2</translation>
    </message>
    <message>
        <source>%1 has no band %2. Choose a BAND from 1 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen Kanal %2. Wählen Sie für BAND einen Wert von 1 bis %3.</translation>
    </message>
    <message>
        <source>%1 is placed by control points, not on a regular grid. Run Warp (reproject) on it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist über Passpunkte verortet, nicht auf einem regelmäßigen Gitter. Führen Sie zuerst „Transformieren (Reprojizieren)“ aus.</translation>
    </message>
    <message>
        <source>The cells of %1 have no size. Repair its georeferencing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zellen von %1 haben keine Größe. Reparieren Sie die Georeferenzierung.</translation>
    </message>
    <message>
        <source>%1 is a picture or has no cells of its own, so it gives no heights. Use an elevation raster, such as a GeoTIFF.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist ein Bild oder hat keine eigenen Zellen und liefert daher keine Höhen. Verwenden Sie ein Höhenraster, etwa ein GeoTIFF.</translation>
    </message>
    <message>
        <source>%1 cannot be read. Check that its source is available. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist nicht lesbar. Prüfen Sie, ob die Quelle verfügbar ist. %2</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot;. Correct Z_FIELD, or leave it empty to use the input&apos;s own heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Feld „%2“. Korrigieren Sie Z_FIELD oder lassen Sie es leer, um die eigenen Höhen der Eingabe zu verwenden.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that have no place in the CRS of the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 Punkte übersprungen, die im KBS des Netzes keinen Ort haben.</translation>
    </message>
    <message>
        <source>EXTENT holds no samples. Check that it is given as xmin,xmax,ymin,ymax, in the CRS of the mesh, and that it overlaps the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>EXTENT enthält keine Messpunkte. Prüfen Sie, ob es als xmin,xmax,ymin,ymax im KBS des Netzes angegeben ist und die Eingabe überlappt.</translation>
    </message>
    <message>
        <source>The lowest height is %1, which usually means nodata, but the input does not say so. If it is nodata, declare it on the raster or remove those points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die niedrigste Höhe ist %1, was meist einen Leerwert bedeutet, aber die Eingabe sagt das nicht. Ist es ein Leerwert, legen Sie ihn im Raster fest oder entfernen Sie diese Punkte.</translation>
    </message>
    <message>
        <source>Every height is 0. If the heights are in a field, name it in Z_FIELD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle Höhen sind 0. Stehen die Höhen in einem Feld, geben Sie es in Z_FIELD an.</translation>
    </message>
    <message>
        <source>%1: taking its longitudes and latitudes as WGS 84. Set CRS if they are not.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Längen und Breiten werden als WGS 84 verstanden. Setzen Sie CRS, falls das nicht stimmt.</translation>
    </message>
    <message>
        <source>CRS is ignored, because %1 has a CRS of its own. To project the mesh, set TARGET_CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CRS wird ignoriert, weil %1 ein eigenes KBS hat. Um das Netz zu projizieren, setzen Sie TARGET_CRS.</translation>
    </message>
    <message>
        <source>%1 has no CRS, so it cannot be projected to TARGET_CRS. Give its CRS in the parameter CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein KBS und lässt sich daher nicht nach TARGET_CRS projizieren. Geben Sie das KBS im Parameter CRS an.</translation>
    </message>
    <message>
        <source>%1 has no usable points: at least three with heights are needed. Check Z_FIELD, CLASSES and any filter on the layer.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine brauchbaren Punkte: Mindestens drei mit Höhen sind nötig. Prüfen Sie Z_FIELD, CLASSES und etwaige Filter des Layers.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Choose another place, or make room or get permission there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht geschrieben werden: %2. Wählen Sie einen anderen Ort oder sorgen Sie dort für Platz oder Schreibrechte.</translation>
    </message>
    <message>
        <source>Cannot write %1: the folder %2 does not exist. Create it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht geschrieben werden: Der Ordner %2 existiert nicht. Legen Sie ihn zuerst an.</translation>
    </message>
    <message>
        <source>The mesh cannot be stored as UGRID (%1). Choose a .ply output instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz lässt sich nicht als UGRID speichern (%1). Wählen Sie stattdessen eine .ply-Ausgabe.</translation>
    </message>
    <message>
        <source>%1 must be true or false, but is &quot;%2&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss true oder false sein, ist aber „%2“.</translation>
    </message>
    <message>
        <source>%1 must be a number, written like 12 or 0.5, but is &quot;%2&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss eine Zahl sein, geschrieben wie 12 oder 0.5, ist aber „%2“.</translation>
    </message>
    <message>
        <source>%1 cannot be negative, but is %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 darf nicht negativ sein, ist aber %2.</translation>
    </message>
    <message>
        <source>%1 must be at least %2, but is %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss mindestens %2 sein, ist aber %3.</translation>
    </message>
    <message>
        <source>%1 must be at most %2, but is %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 darf höchstens %2 sein, ist aber %3.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, but is %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss eine ganze Zahl sein, ist aber %2.</translation>
    </message>
    <message>
        <source>%1 must be one of %2, but is &quot;%3&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss einer der Werte %2 sein, ist aber „%3“.</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is not a CRS that QGIS knows. Give a code such as EPSG:32633.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist „%2“, ein KBS, das QGIS nicht kennt. Geben Sie einen Code wie EPSG:32633 an.</translation>
    </message>
    <message>
        <source>%1 is not a rectangle with an area. Give it as xmin,xmax,ymin,ymax.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein Rechteck mit einer Fläche. Geben Sie es als xmin,xmax,ymin,ymax an.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The memory ran out. Close other programs, raise TOLERANCE, or work on a part of the input with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Arbeitsspeicher ist erschöpft. Schließen Sie andere Programme, erhöhen Sie TOLERANCE oder bearbeiten Sie mit EXTENT einen Teil der Eingabe.</translation>
    </message>
    <message>
        <source>Tinsmith has a fault; please report it with the input and this text: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tinsmith hat einen Fehler; bitte melden Sie ihn mit der Eingabe und diesem Text: %1</translation>
    </message>
    <message>
        <source>The input is too large: its %1 samples need about %2 GB of memory, and this machine has %3 GB. Work on a part at a time with EXTENT, or thin the input first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe ist zu groß: Ihre %1 Messpunkte brauchen etwa %2 GB Arbeitsspeicher, dieser Rechner hat %3 GB. Bearbeiten Sie sie mit EXTENT in Teilen oder dünnen Sie sie zuerst aus.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 cannot be projected from %2 to %3. Check that its CRS is the right one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht von %2 nach %3 projizieren. Prüfen Sie, ob das KBS stimmt.</translation>
    </message>
    <message>
        <source>Triangles against tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dreiecke über der Toleranz aufgetragen</translation>
    </message>
    <message>
        <source>TIN Tolerance Explorer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN-Toleranz-Explorer</translation>
    </message>
    <message>
        <source>Empty takes the Z of the geometry.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Leer verwendet das Z der Geometrie.</translation>
    </message>
    <message>
        <source>Only what the map shows</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur der Kartenausschnitt</translation>
    </message>
    <message>
        <source>Quicker on a large layer, and reaches finer tolerances.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schneller bei großen Layern und erreicht feinere Toleranzen.</translation>
    </message>
    <message>
        <source>Show the mesh on the map</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netz auf der Karte zeigen</translation>
    </message>
    <message>
        <source>Build the TIN…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN erzeugen…</translation>
    </message>
    <message>
        <source>Builder</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Press Explore to see how many triangles each tolerance takes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Klicken Sie auf „Erkunden“, um zu sehen, wie viele Dreiecke jede Toleranz erfordert.</translation>
    </message>
    <message>
        <source>Add a layer with heights to the project: a DEM, points, contours, a point cloud or a mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fügen Sie dem Projekt einen Layer mit Höhen hinzu: ein DGM, Punkte, Höhenlinien, eine Punktwolke oder ein Netz.</translation>
    </message>
    <message>
        <source>Exploring the tolerances of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranzen von %1 werden erkundet</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Explore</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erkunden</translation>
    </message>
    <message>
        <source>Measures any mesh against a raster or check points, and writes a report.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Prüft ein beliebiges Netz an einem Raster oder an Kontrollpunkten und schreibt einen Bericht.</translation>
    </message>
    <message>
        <source>Measures the vertical error of a mesh, from any program, at every cell of a raster or at every check point. An error is the height of the mesh less that of the sample. Samples in another CRS are projected to the mesh&apos;s.

The report is one HTML file with the figures, an error map, the worst places, a histogram and the quality of the triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Misst den Höhenfehler eines Netzes aus einem beliebigen Programm an jeder Zelle eines Rasters oder an jedem Kontrollpunkt. Ein Fehler ist die Höhe des Netzes minus die des Messpunkts. Messpunkte in einem anderen KBS werden in das des Netzes projiziert.

Der Bericht ist eine einzelne HTML-Datei mit den Kennzahlen, einer Fehlerkarte, den schlechtesten Stellen, einem Histogramm und der Qualität der Dreiecke.</translation>
    </message>
    <message>
        <source>Raster or check points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Raster oder Kontrollpunkte</translation>
    </message>
    <message>
        <source>Samples farther than this from the mesh are counted and marked. Empty sets no limit.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Messpunkte, die weiter vom Netz abweichen, werden gezählt und markiert. Leer setzt keine Grenze.</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>HTML files (*.html)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
        <source>An HTML file that needs no other file and no connection.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine HTML-Datei, die keine weitere Datei und keine Verbindung braucht.</translation>
    </message>
    <message>
        <source>Signed errors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehler mit Vorzeichen</translation>
    </message>
    <message>
        <source>The error at each sample: a raster (.tif) if the input is one, or points (.gpkg, .csv).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Fehler an jedem Messpunkt: ein Raster (.tif), wenn die Eingabe eines ist, oder Punkte (.gpkg, .csv).</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mittelwert der Fehler</translation>
    </message>
    <message>
        <source>95th percentile of error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>95. Perzentil des Fehlers</translation>
    </message>
    <message>
        <source>Samples measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geprüfte Messpunkte</translation>
    </message>
    <message>
        <source>Over %1 samples the largest error is %2, the RMSE %3 and the mean error %4. %5 samples lie outside the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Über %1 Messpunkte beträgt der größte Fehler %2, der RMSE %3 und der Mittelwert der Fehler %4. %5 Messpunkte liegen außerhalb des Netzes.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Messpunkte überschreiten die Toleranz.</translation>
    </message>
    <message>
        <source>The mesh overlaps itself at %1 samples, so it has more than one height there. Only one of them was measured.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz überlappt sich an %1 Messpunkten selbst und hat dort mehr als eine Höhe. Nur eine davon wurde geprüft.</translation>
    </message>
    <message>
        <source>Errors of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehler von %1</translation>
    </message>
    <message>
        <source>Assess the accuracy of a TIN</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Genauigkeit eines TIN prüfen</translation>
    </message>
    <message>
        <source>TIN ±%2 of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN ±%2 aus %1</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Compact TIN (fewest triangles)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kompaktes TIN (wenigste Dreiecke)</translation>
    </message>
    <message>
        <source>Makes the smallest TIN it can find within a vertical tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt das kleinste TIN, das sich innerhalb einer Höhentoleranz finden lässt.</translation>
    </message>
    <message>
        <source>Makes a quick TIN, then removes vertices, moves them and flips edges for as long as the tolerance holds. It takes longer than greedy insertion and needs far fewer triangles. Given a vertex budget, it looks for the smallest error instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt ein schnelles TIN, entfernt und verschiebt dann Knoten und kippt Kanten, solange die Toleranz eingehalten wird. Das dauert länger als Greedy-Einfügen und braucht weit weniger Dreiecke. Mit einem Knotenbudget wird stattdessen der kleinste Fehler gesucht.</translation>
    </message>
    <message>
        <source>Fast</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Normal</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Best</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Am besten</translation>
    </message>
    <message>
        <source>Effort</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>More effort takes more time and gives fewer triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mehr Aufwand kostet mehr Zeit und ergibt weniger Dreiecke.</translation>
    </message>
    <message>
        <source>Fit the heights of vertices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Knotenhöhen anpassen</translation>
    </message>
    <message>
        <source>Lets vertices leave the measured heights, within the tolerance, which saves triangles. Turn it off to keep every vertex a sample.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erlaubt Knoten, innerhalb der Toleranz von den gemessenen Höhen abzuweichen, was Dreiecke spart. Schalten Sie es ab, damit jeder Knoten ein Messpunkt bleibt.</translation>
    </message>
    <message>
        <source>Smallest angle (degrees)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kleinster Winkel (Grad)</translation>
    </message>
    <message>
        <source>No edit makes a smaller angle unless it improves on what was there. A lower limit saves triangles but leaves slivers.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Änderung erzeugt einen kleineren Winkel, außer sie verbessert den vorhandenen. Eine niedrigere Grenze spart Dreiecke, hinterlässt aber Splitter.</translation>
    </message>
    <message>
        <source>CRS of the output</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>KBS der Ausgabe</translation>
    </message>
    <message>
        <source>Multiply heights by</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhen multiplizieren mit</translation>
    </message>
    <message>
        <source>Exaggerates the relief, or converts the heights: 0.3048 from feet to metres, -1 from depths to heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Überhöht das Relief oder rechnet die Höhen um: 0,3048 von Fuß in Meter, -1 von Tiefen in Höhen.</translation>
    </message>
    <message>
        <source>Thickness of a solid base</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dicke eines massiven Sockels</translation>
    </message>
    <message>
        <source>Exported file</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Exportierte Datei</translation>
    </message>
    <message>
        <source>Unit of a mesh without a CRS</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einheit eines Netzes ohne KBS</translation>
    </message>
    <message>
        <source>Not given</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Metres</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Feet</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
        <source>LandXML, DXF and glTF record a unit. It comes from the CRS if there is one. Choosing it here converts nothing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML, DXF und glTF speichern eine Einheit. Sie stammt aus dem KBS, falls es eines gibt. Die Wahl hier rechnet nichts um.</translation>
    </message>
    <message>
        <source>Move OBJ to a local origin</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>OBJ zu einem lokalen Ursprung verschieben</translation>
    </message>
    <message>
        <source>For software that keeps only seven digits, such as Blender. STL and glTF are always moved.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für Software, die nur sieben Stellen behält, etwa Blender. STL und glTF werden immer verschoben.</translation>
    </message>
    <message>
        <source>Name of the surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Name der Oberfläche</translation>
    </message>
    <message>
        <source>The name in LandXML and glTF. Empty takes that of the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Name in LandXML und glTF. Leer verwendet den des Netzes.</translation>
    </message>
    <message>
        <source>Easting of the origin</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rechtswert des Ursprungs</translation>
    </message>
    <message>
        <source>Northing of the origin</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hochwert des Ursprungs</translation>
    </message>
    <message>
        <source>Z_FACTOR is 0, which would flatten the mesh. 1 keeps the heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FACTOR ist 0, was das Netz einebnen würde. 1 behält die Höhen.</translation>
    </message>
    <message>
        <source>BASE and LOCAL_ORIGIN apply only to STL, OBJ and glTF.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>BASE und LOCAL_ORIGIN gelten nur für STL, OBJ und glTF.</translation>
    </message>
    <message>
        <source>%1 is a geographic CRS, and %2 would take its degrees for lengths. Set TARGET_CRS to a projected CRS, such as %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist ein geographisches KBS, und %2 würde seine Grad für Längen halten. Setzen Sie TARGET_CRS auf ein projiziertes KBS, etwa %3.</translation>
    </message>
    <message>
        <source>%1 has no CRS and its coordinates look geographic; %2 would take the degrees for lengths. Set CRS, and TARGET_CRS to a projected CRS such as %3. If they are lengths, say so in UNITS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein KBS, und die Koordinaten sehen geographisch aus; %2 würde die Grad für Längen halten. Setzen Sie CRS, und TARGET_CRS auf ein projiziertes KBS wie %3. Sind es doch Längen, geben Sie das in UNITS an.</translation>
    </message>
    <message>
        <source>UNITS is ignored, because the unit of the mesh is known. To convert it, set TARGET_CRS and Z_FACTOR.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>UNITS wird ignoriert, weil die Einheit des Netzes bekannt ist. Zum Umrechnen setzen Sie TARGET_CRS und Z_FACTOR.</translation>
    </message>
    <message>
        <source>The unit of the mesh is %1 m, and %2 is written only in metres or feet. Set TARGET_CRS to a CRS in one of those.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Einheit des Netzes ist %1 m, und %2 wird nur in Metern oder Fuß geschrieben. Setzen Sie TARGET_CRS auf ein KBS in einer dieser Einheiten.</translation>
    </message>
    <message>
        <source>Projecting moves the vertices but keeps the edges straight, so the surface between them shifts a little. For a tolerance that holds in this CRS, set TARGET_CRS in the builder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Projizieren verschiebt die Knoten, lässt die Kanten aber gerade, sodass sich die Oberfläche dazwischen leicht verschiebt. Für eine Toleranz, die in diesem KBS gilt, setzen Sie TARGET_CRS schon beim Erzeugen des TIN.</translation>
    </message>
    <message>
        <source>TARGET_CRS has a different unit of length, but the heights were not converted. To convert them, set Z_FACTOR to %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TARGET_CRS hat eine andere Längeneinheit, aber die Höhen wurden nicht umgerechnet. Setzen Sie dazu Z_FACTOR auf %1.</translation>
    </message>
    <message>
        <source>The file&apos;s origin is at (%1, %2) on the map.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Ursprung der Datei liegt auf der Karte bei (%1, %2).</translation>
    </message>
    <message>
        <source>The file has the map&apos;s coordinates. If your software shows them jagged, turn on LOCAL_ORIGIN.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei hat die Kartenkoordinaten. Zeigt Ihre Software sie gezackt, schalten Sie LOCAL_ORIGIN ein.</translation>
    </message>
    <message>
        <source>Rounding to 32-bit numbers moved no coordinate by more than %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Runden auf 32-Bit-Zahlen hat keine Koordinate um mehr als %1 verschoben.</translation>
    </message>
    <message>
        <source>Z_FACTOR is too large for these heights. Choose a smaller one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FACTOR ist zu groß für diese Höhen. Wählen Sie einen kleineren Wert.</translation>
    </message>
    <message>
        <source>Wrote %1 vertices and %2 triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Knoten und %2 Dreiecke geschrieben.</translation>
    </message>
    <message>
        <source>Export TIN for CAD or 3D</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN für CAD oder 3D exportieren</translation>
    </message>
    <message>
        <source>Import and export</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Import und Export</translation>
    </message>
    <message>
        <source>tin,mesh,dem,surface,landxml,inframodel,civil 3d,cad,import,convert,survey</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,netz,oberfläche,landxml,inframodel,civil 3d,cad,importieren,umwandeln,vermessung</translation>
    </message>
    <message>
        <source>Turns a surface of a LandXML or InfraModel file into a mesh layer.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Macht aus einer Oberfläche einer LandXML- oder InfraModel-Datei einen Netzlayer.</translation>
    </message>
    <message>
        <source>Turns a surface of a LandXML or InfraModel file into a mesh layer, with the file&apos;s own triangles, every digit and its CRS. Invisible faces, which Civil 3D writes outside boundaries and in holes, are left out.

If the file has several surfaces, the first run lists them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Macht aus einer Oberfläche einer LandXML- oder InfraModel-Datei einen Netzlayer, mit den Dreiecken der Datei, allen Stellen und ihrem KBS. Unsichtbare Flächen, die Civil 3D außerhalb von Umgrenzungen und in Löchern schreibt, werden ausgelassen.

Hat die Datei mehrere Oberflächen, listet der erste Lauf sie auf.</translation>
    </message>
    <message>
        <source>LandXML file</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML-Datei</translation>
    </message>
    <message>
        <source>LandXML (*.xml *.XML *.landxml)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML (*.xml *.XML *.landxml)</translation>
    </message>
    <message>
        <source>A LandXML or InfraModel file with the points and faces of a surface.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine LandXML- oder InfraModel-Datei mit den Punkten und Flächen einer Oberfläche.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Oberfläche</translation>
    </message>
    <message>
        <source>The name of the surface, or its number from 1. It may be empty if the file has only one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Name der Oberfläche oder ihre Nummer ab 1. Darf leer sein, wenn die Datei nur eine hat.</translation>
    </message>
    <message>
        <source>The surface &quot;%1&quot; has %2 vertices and %3 triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Oberfläche „%1“ hat %2 Knoten und %3 Dreiecke.</translation>
    </message>
    <message>
        <source>Import LandXML surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML-Oberfläche importieren</translation>
    </message>
    <message>
        <source>%1 is not well-formed XML at line %2: %3 Export it again; it may have been cut short.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist in Zeile %2 kein wohlgeformtes XML: %3 Exportieren Sie die Datei erneut; sie ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>%1 declares XML entities, which LandXML has no use for and which are never expanded. Remove its DOCTYPE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 deklariert XML-Entitäten, die LandXML nicht braucht und die nie aufgelöst werden. Entfernen Sie den DOCTYPE.</translation>
    </message>
    <message>
        <source>%1 is not a LandXML file: it does not begin with a LandXML element. Export the surface as LandXML.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist keine LandXML-Datei: Sie beginnt nicht mit einem LandXML-Element. Exportieren Sie die Oberfläche als LandXML.</translation>
    </message>
    <message>
        <source>point %1 is &quot;%2&quot;, but must be a northing, an easting and a height, written like 12.5 and parted by spaces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Punkt %1 ist „%2“, muss aber aus Hochwert, Rechtswert und Höhe bestehen, geschrieben wie 12.5 und durch Leerzeichen getrennt.</translation>
    </message>
    <message>
        <source>two points have the id &quot;%1&quot;. Export the surface again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zwei Punkte haben die ID „%1“. Exportieren Sie die Oberfläche erneut.</translation>
    </message>
    <message>
        <source>the face &quot;%1&quot; must name three or four of the surface&apos;s points. Export the surface again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Fläche „%1“ muss drei oder vier Punkte der Oberfläche nennen. Exportieren Sie die Oberfläche erneut.</translation>
    </message>
    <message>
        <source>CRS is ignored, because %1 has a CRS of its own: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CRS wird ignoriert, weil %1 ein eigenes KBS hat: %2.</translation>
    </message>
    <message>
        <source>%1 has no surface with visible faces. Export it again with both its points and its faces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Oberfläche mit sichtbaren Flächen. Exportieren Sie erneut, mit Punkten und Flächen.</translation>
    </message>
    <message>
        <source>Choose a surface of %1 by giving its name or number as SURFACE in Import LandXML surface. It has: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wählen Sie eine Oberfläche von %1, indem Sie in „LandXML-Oberfläche importieren“ ihren Namen oder ihre Nummer als SURFACE angeben. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>The file names a CRS that QGIS does not know.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei nennt ein KBS, das QGIS nicht kennt.</translation>
    </message>
    <message>
        <source>The file gives no known unit of length (&quot;%1&quot;), so its coordinates are taken as they are.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei nennt keine bekannte Längeneinheit („%1“), daher werden ihre Koordinaten unverändert übernommen.</translation>
    </message>
    <message>
        <source>The file gives lengths in %1 but elevations in %2. The surface&apos;s heights are taken to be in %1; check one of them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei gibt Längen in %1 an, Höhen aber in %2. Die Höhen der Oberfläche werden als %1 verstanden; prüfen Sie eine davon.</translation>
    </message>
    <message>
        <source>The surface has no CRS, and its unit is %1. Set CRS to place it on the map.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Oberfläche hat kein KBS, ihre Einheit ist %1. Setzen Sie CRS, um sie auf der Karte zu verorten.</translation>
    </message>
    <message>
        <source>The file&apos;s unit (%1) is not that of its CRS, so positions and heights were multiplied by %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Einheit der Datei (%1) ist nicht die ihres KBS, daher wurden Positionen und Höhen mit %2 multipliziert.</translation>
    </message>
    <message>
        <source>The file&apos;s unit (%1) is a different foot from that of its CRS. The coordinates are taken to be in the CRS&apos;s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Einheit der Datei (%1) ist ein anderer Fuß als der ihres KBS. Die Koordinaten werden in dem des KBS verstanden.</translation>
    </message>
    <message>
        <source>Left out %1 invisible faces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 unsichtbare Flächen ausgelassen.</translation>
    </message>
    <message>
        <source>Left out %1 faces that have no area in plan.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Flächen ohne Ausdehnung im Grundriss ausgelassen.</translation>
    </message>
    <message>
        <source>No face of %1 has an area in plan, so it is no terrain.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Fläche von %1 hat eine Ausdehnung im Grundriss, es ist also kein Gelände.</translation>
    </message>
    <message>
        <source>%1 declares the encoding &quot;%2&quot;, which is not known here. Save it as UTF-8.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 gibt die Kodierung „%2“ an, die hier unbekannt ist. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check the path, and that you may read it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht öffnen: %2. Prüfen Sie den Pfad und Ihre Leserechte.</translation>
    </message>
    <message>
        <source>%1 (%2%)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 (%2&#xa0;%)</translation>
    </message>
    <message>
        <source>Vertical accuracy of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhengenauigkeit von %1</translation>
    </message>
    <message>
        <source>All %1 samples under the mesh are within the tolerance of %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle %1 Messpunkte unter dem Netz liegen innerhalb der Toleranz von %2.</translation>
    </message>
    <message>
        <source>Past the tolerance of %1: %2 of the %3 samples under the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Außerhalb der Toleranz von %1: %2 der %3 Messpunkte unter dem Netz.</translation>
    </message>
    <message>
        <source>Outside the mesh, and not measured: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Außerhalb des Netzes und nicht geprüft: %1.</translation>
    </message>
    <message>
        <source>Measured against</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geprüft an</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Koordinatensystem</translation>
    </message>
    <message>
        <source>Date</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>95% of the errors are within</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>95% der Fehler liegen innerhalb von</translation>
    </message>
    <message>
        <source>Root mean square error (RMSE)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Quadratisches Mittel der Fehler (RMSE)</translation>
    </message>
    <message>
        <source>Range of the errors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Spanne der Fehler</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Samples where the mesh overlaps itself</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Messpunkte, an denen sich das Netz selbst überlappt</translation>
    </message>
    <message>
        <source>Errors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>An error is the height of the mesh less that of the sample, in the unit of the heights: positive where the mesh is too high.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Fehler ist die Höhe des Netzes minus die des Messpunkts, in der Einheit der Höhen: positiv, wo das Netz zu hoch liegt.</translation>
    </message>
    <message>
        <source>Error map</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehlerkarte</translation>
    </message>
    <message>
        <source>North is up. Where samples crowd together, the worst is shown.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Norden ist oben. Wo Messpunkte dicht liegen, wird der schlechteste gezeigt.</translation>
    </message>
    <message>
        <source>Mesh too low</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netz zu tief</translation>
    </message>
    <message>
        <source>Mesh too high</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netz zu hoch</translation>
    </message>
    <message>
        <source>Past the tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Außerhalb der Toleranz</translation>
    </message>
    <message>
        <source>Sample outside the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Messpunkt außerhalb des Netzes</translation>
    </message>
    <message>
        <source>Mesh without a sample</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netz ohne Messpunkt</translation>
    </message>
    <message>
        <source>The worst places</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die schlechtesten Stellen</translation>
    </message>
    <message>
        <source>On the map</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auf der Karte</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geographische Länge</translation>
    </message>
    <message>
        <source>Easting</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rechtswert</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geographische Breite</translation>
    </message>
    <message>
        <source>Northing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hochwert</translation>
    </message>
    <message>
        <source>Sample</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Messpunkt</translation>
    </message>
    <message>
        <source>Error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Of errors close together, only the largest is listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Von nahe beieinander liegenden Fehlern wird nur der größte aufgeführt.</translation>
    </message>
    <message>
        <source>Distribution of the errors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verteilung der Fehler</translation>
    </message>
    <message>
        <source>Samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Triangle quality</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Qualität der Dreiecke</translation>
    </message>
    <message>
        <source>Smallest angle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kleinster Winkel</translation>
    </message>
    <message>
        <source>Median smallest angle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Median des kleinsten Winkels</translation>
    </message>
    <message>
        <source>Slivers, with an angle under %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Splitter, mit einem Winkel unter %1</translation>
    </message>
    <message>
        <source>Smallest angle of the triangle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kleinster Winkel des Dreiecks</translation>
    </message>
    <message>
        <source>The samples are the centres of the raster&apos;s valid cells.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Messpunkte sind die Mitten der gültigen Rasterzellen.</translation>
    </message>
    <message>
        <source>The samples are the input&apos;s points; those at one position count as one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Messpunkte sind die Punkte der Eingabe; solche an derselben Position zählen als einer.</translation>
    </message>
    <message>
        <source>Method</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Each is compared with the flat triangle above or below it. The figures say how well the mesh fits these samples, not how well the samples fit the ground. Measured with Tinsmith for QGIS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jeder wird mit dem ebenen Dreieck darüber oder darunter verglichen. Die Zahlen sagen, wie gut das Netz zu diesen Messpunkten passt, nicht, wie gut die Messpunkte zum Gelände passen. Gemessen mit Tinsmith für QGIS.</translation>
    </message>
    <message>
        <source>ERRORS could not be written: %1. Choose another format, or a smaller EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ERRORS konnte nicht geschrieben werden: %1. Wählen Sie ein anderes Format oder ein kleineres EXTENT.</translation>
    </message>
    <message>
        <source>Cannot write %1: the errors make a raster only if INPUT is a raster in the CRS of the mesh. End the name in .gpkg or .csv to get points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht geschrieben werden: Die Fehler ergeben nur dann ein Raster, wenn INPUT ein Raster im KBS des Netzes ist. Lassen Sie den Namen auf .gpkg oder .csv enden, um Punkte zu erhalten.</translation>
    </message>
    <message>
        <source>Data-dependent TIN (LocDel)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Datenabhängiges TIN (LocDel)</translation>
    </message>
    <message>
        <source>Joins the samples with edges that follow the shape of the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verbindet die Messpunkte mit Kanten, die der Geländeform folgen.</translation>
    </message>
    <message>
        <source>Starts from the Delaunay triangulation and swaps edges so that they run along ridges, banks and valleys (after Margaliot and Gotsman). Choose it for a sparse survey of smooth ground, where it is closer to the ground between the samples. With neither a tolerance nor a budget it keeps every sample.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Beginnt mit der Delaunay-Triangulation und tauscht Kanten, sodass sie entlang von Rücken, Böschungen und Tälern verlaufen (nach Margaliot und Gotsman). Wählen Sie es für ein lockeres Aufmaß von glattem Gelände, wo es dem Gelände zwischen den Messpunkten näher kommt. Ohne Toleranz und Budget behält es jeden Messpunkt.</translation>
    </message>
    <message>
        <source>The largest vertical error at any sample, in height units. Empty keeps every sample, unless there is a vertex budget.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der größte Höhenfehler an einem Messpunkt, in Höheneinheiten. Leer behält jeden Messpunkt, außer es gibt ein Knotenbudget.</translation>
    </message>
    <message>
        <source>LocDel</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LocDel</translation>
    </message>
    <message>
        <source>Angle between normals</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Winkel zwischen Normalen</translation>
    </message>
    <message>
        <source>Saddle (Desnoguès–Devillers)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sattel (Desnoguès–Devillers)</translation>
    </message>
    <message>
        <source>Delaunay</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Delaunay</translation>
    </message>
    <message>
        <source>Swap criterion</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tauschkriterium</translation>
    </message>
    <message>
        <source>LocDel takes the diagonal that best fits a local quadratic. The angle takes the smoother one. The saddle test applies where the ground is a saddle, and leaves the rest Delaunay.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LocDel wählt die Diagonale, die am besten zu einer lokalen quadratischen Fläche passt. Der Winkel wählt die glattere. Der Satteltest gilt, wo das Gelände ein Sattel ist, und belässt den Rest bei Delaunay.</translation>
    </message>
    <message>
        <source>LEVELS must be tolerances such as &quot;0.5, 2, 10&quot;, but has &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LEVELS muss Toleranzen wie „0.5, 2, 10“ enthalten, enthält aber „%1“.</translation>
    </message>
    <message>
        <source>Splits the ground into clusters that a quadratic fits, covers each with the lattice of triangles that suits its curvature, and stitches them together (after Bertram and others). The vertices lie on the fitted surfaces and not on samples, which smooths noise. On rough ground it takes more triangles than the other methods.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Teilt das Gelände in Cluster, zu denen je eine quadratische Fläche passt, überzieht jeden mit dem Dreiecksgitter, das seiner Krümmung entspricht, und vernäht sie (nach Bertram und anderen). Die Knoten liegen auf den angepassten Flächen statt auf Messpunkten, was Rauschen glättet. In rauem Gelände braucht es mehr Dreiecke als die anderen Verfahren.</translation>
    </message>
    <message>
        <source>Further tolerances</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Weitere Toleranzen</translation>
    </message>
    <message>
        <source>Such as &quot;2, 5, 10&quot;. Each gets a mesh beside the output, with the tolerance in its name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Etwa „2, 5, 10“. Jede erhält ein Netz neben der Ausgabe, mit der Toleranz im Namen.</translation>
    </message>
    <message>
        <source>Share of the tolerance for the fit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anteil der Toleranz für die Anpassung</translation>
    </message>
    <message>
        <source>The quadratics may miss the samples by this share of the tolerance, and the triangles may miss the quadratics by the rest.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die quadratischen Flächen dürfen um diesen Anteil der Toleranz von den Messpunkten abweichen, die Dreiecke um den Rest von den Flächen.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>The cell of each cluster, with the type and the error of its quadratic.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Zelle jedes Clusters, mit dem Typ und dem Fehler seiner quadratischen Fläche.</translation>
    </message>
    <message>
        <source>Meshes of further tolerances</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netze der weiteren Toleranzen</translation>
    </message>
    <message>
        <source>Share of the vertices added by repair</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anteil der durch Nachbesserung hinzugefügten Knoten</translation>
    </message>
    <message>
        <source>Lattice TIN (quadratic clusters)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gitter-TIN (quadratische Cluster)</translation>
    </message>
    <message>
        <source>Covers smooth ground with regular patches of triangles, at one or more levels of detail.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Überzieht glattes Gelände mit regelmäßigen Dreiecksfeldern, in einer oder mehreren Detailstufen.</translation>
    </message>
    <message>
        <source>Small Delaunay TIN (refine and decimate)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kleines Delaunay-TIN (verfeinern und ausdünnen)</translation>
    </message>
    <message>
        <source>Makes a Delaunay TIN of fewer samples than greedy insertion keeps.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt ein Delaunay-TIN aus weniger Messpunkten, als Greedy-Einfügen behält.</translation>
    </message>
    <message>
        <source>Adds samples and removes the ones that later additions made unnecessary, in turn, until that stops helping (after Pedrini). Choose it when the mesh must be Delaunay, or when another program will triangulate its vertices again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fügt abwechselnd Messpunkte hinzu und entfernt jene, die durch spätere überflüssig wurden, bis das nichts mehr bringt (nach Pedrini). Wählen Sie es, wenn das Netz das Delaunay-Kriterium erfüllen muss oder ein anderes Programm seine Knoten neu vermaschen wird.</translation>
    </message>
    <message>
        <source>Keep the mesh Delaunay across breaklines</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Delaunay-Kriterium auch an Bruchkanten einhalten</translation>
    </message>
    <message>
        <source>Adds vertices on the breaklines, at the lines&apos; heights, until their edges are Delaunay too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fügt auf den Bruchkanten Knoten in deren Höhe ein, bis auch ihre Kanten das Delaunay-Kriterium erfüllen.</translation>
    </message>
    <message>
        <source>Error × local deviation</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehler × lokale Abweichung</translation>
    </message>
    <message>
        <source>Error ÷ local deviation</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fehler ÷ lokale Abweichung</translation>
    </message>
    <message>
        <source>Insertion priority</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Priorität beim Einfügen</translation>
    </message>
    <message>
        <source>Which sample is added first. Multiplying by the standard deviation of the heights around it favours rough ground, and dividing favours smooth ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Welcher Messpunkt zuerst eingefügt wird. Multiplizieren mit der Standardabweichung der Höhen ringsum bevorzugt raues Gelände, Dividieren glattes.</translation>
    </message>
    <message>
        <source>tin,mesh,dem,terrain,survey,points,sampling,density</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,netz,dgm,gelände,vermessung,aufmaß,punkte,stichprobe,dichte</translation>
    </message>
    <message>
        <source>The surveyed points: a layer, a point cloud or a text file.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die vermessenen Punkte: ein Layer, eine Punktwolke oder eine Textdatei.</translation>
    </message>
    <message>
        <source>Suggest where to measure next</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nächste Messstellen vorschlagen</translation>
    </message>
    <message>
        <source>Finds the places where a new height would improve a TIN most.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Findet die Stellen, an denen eine neue Höhe ein TIN am meisten verbessern würde.</translation>
    </message>
    <message>
        <source>Estimates how the ground curves between the surveyed points, and returns the middles of the triangles that probably miss it most (after Margaliot and Gotsman). Each place is chosen as if those before it had been measured, which spreads them out.

The places lie within the outline of the points, because nothing is known of the ground beyond it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schätzt, wie sich das Gelände zwischen den vermessenen Punkten krümmt, und liefert die Mitten der Dreiecke, die es vermutlich am weitesten verfehlen (nach Margaliot und Gotsman). Jede Stelle wird gewählt, als wären die vorigen schon gemessen, was sie verteilt.

Die Stellen liegen innerhalb des Umrisses der Punkte, weil über das Gelände außerhalb nichts bekannt ist.</translation>
    </message>
    <message>
        <source>Number of places</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anzahl der Stellen</translation>
    </message>
    <message>
        <source>How many new measurements to suggest.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wie viele neue Messungen vorgeschlagen werden.</translation>
    </message>
    <message>
        <source>Polygons that the places must lie in.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polygone, in denen die Stellen liegen müssen.</translation>
    </message>
    <message>
        <source>Places to measure</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zu messende Stellen</translation>
    </message>
    <message>
        <source>Points with their rank, and the expected RMS error and the area of the triangle around each.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Punkte mit ihrem Rang sowie dem erwarteten RMS-Fehler und der Fläche des umgebenden Dreiecks.</translation>
    </message>
    <message>
        <source>The area has room for only %1 places.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gebiet bietet nur Platz für %1 Stellen.</translation>
    </message>
    <message>
        <source>Lower bound on the vertices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Untere Schranke der Knotenzahl</translation>
    </message>
    <message>
        <source>Proves how many of the points a TIN must keep, at least.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Beweist, wie viele der Punkte ein TIN mindestens behalten muss.</translation>
    </message>
    <message>
        <source>No TIN that covers the points, is within the tolerance and has only those points as vertices can have fewer vertices than this (after Fjällström). The smallest such TIN may have several times as many.

It tries every triangle, so it takes at most %1 points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein TIN, das die Punkte abdeckt, die Toleranz einhält und nur diese Punkte als Knoten hat, kommt mit weniger Knoten aus (nach Fjällström). Das kleinste solche TIN kann ein Mehrfaches davon haben.

Da jedes Dreieck probiert wird, sind höchstens %1 Punkte erlaubt.</translation>
    </message>
    <message>
        <source>The largest vertical error at any point, in height units.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der größte Höhenfehler an einem Punkt, in Höheneinheiten.</translation>
    </message>
    <message>
        <source>Vertices, at least</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Knoten, mindestens</translation>
    </message>
    <message>
        <source>A TIN within the tolerance keeps at least %1 of the %2 points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein TIN innerhalb der Toleranz behält mindestens %1 der %2 Punkte.</translation>
    </message>
    <message>
        <source>Cannot write %1 to %2. Check the place and its free space. %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht nach %2 geschrieben werden. Prüfen Sie den Ort und den freien Platz dort. %3</translation>
    </message>
    <message>
        <source>map units</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Karteneinheiten</translation>
    </message>
    <message>
        <source>Projecting turned %1 thin triangles over; they were redrawn.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Projizieren hat %1 schmale Dreiecke umgeklappt; sie wurden neu gebildet.</translation>
    </message>
    <message>
        <source>%1 triangles overlap others in TARGET_CRS. Check that it suits this area, or set it in the builder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Dreiecke überlappen in TARGET_CRS andere. Prüfen Sie, ob es zu diesem Gebiet passt, oder setzen Sie es schon beim Erzeugen des TIN.</translation>
    </message>
    <message>
        <source>Area in plan</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fläche im Grundriss</translation>
    </message>
    <message>
        <source>The raster has %1 cells, too many for one mesh. Work on a part at a time with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Raster hat %1 Zellen, zu viele für ein einzelnes Netz. Bearbeiten Sie es mit EXTENT in Teilen.</translation>
    </message>
    <message>
        <source>The raster has %1 cells, and more than %2 are meshed in tiles, which cannot share a vertex budget. Give a TOLERANCE instead of MAX_VERTICES, or a smaller EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Raster hat %1 Zellen, und mehr als %2 werden in Kacheln vermascht, die sich kein Knotenbudget teilen können. Geben Sie TOLERANCE statt MAX_VERTICES an oder ein kleineres EXTENT.</translation>
    </message>
    <message>
        <source>The raster has %1 cells, more than the %2 that are meshed in one piece, so it is meshed in %3 tiles that are then joined.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Raster hat %1 Zellen, mehr als die %2, die am Stück vermascht werden. Es wird daher in %3 Kacheln vermascht, die dann vereint werden.</translation>
    </message>
    <message>
        <source>With more than %1 triangles the mesh is too large for QGIS to draw well, so it is written but not added to the project. For a map, raise TOLERANCE or mesh a part with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit mehr als %1 Dreiecken ist das Netz zu groß, als dass QGIS es gut zeichnen könnte. Es wird daher geschrieben, aber nicht zum Projekt hinzugefügt. Für eine Karte erhöhen Sie TOLERANCE oder vermaschen Sie mit EXTENT einen Teil.</translation>
    </message>
    <message>
        <source>tin,mesh,terrain,dem,simplify,breaklines,tiles,large,mosaic,cluster,parallel,dask,slurm</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,simplify,breaklines,netz,gelände,dgm,vereinfachen,bruchkanten,kacheln,groß,mosaik,cluster,parallel,dask,slurm</translation>
    </message>
    <message>
        <source>Plan folder</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Planordner</translation>
    </message>
    <message>
        <source>The folder that Plan tiles wrote.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Ordner, den „Kacheln planen“ geschrieben hat.</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>The largest vertical error at any sample, in height units. Empty means 1% of the height range, which takes a reading of the whole raster.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der größte Höhenfehler an einem Messpunkt, in Höheneinheiten. Leer bedeutet 1% des Höhenbereichs, wofür das ganze Raster gelesen werden muss.</translation>
    </message>
    <message>
        <source>Quick (greedy insertion)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schnell (Greedy-Einfügen)</translation>
    </message>
    <message>
        <source>Compact</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kompakt</translation>
    </message>
    <message>
        <source>Compact takes longer and needs far fewer triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kompakt dauert länger und braucht weit weniger Dreiecke.</translation>
    </message>
    <message>
        <source>Tile size (cells)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kachelgröße (Zellen)</translation>
    </message>
    <message>
        <source>Receives the plan and, later, the tiles. Every machine that builds tiles must see it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nimmt den Plan und später die Kacheln auf. Jeder Rechner, der Kacheln erzeugt, muss ihn sehen.</translation>
    </message>
    <message>
        <source>That makes %1 tiles, and the limit is %2. Raise TILE_SIZE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das ergibt %1 Kacheln, die Grenze liegt bei %2. Erhöhen Sie TILE_SIZE.</translation>
    </message>
    <message>
        <source>Planned %1 tiles, numbered from 0. Run Build tiles next.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Kacheln geplant, ab 0 nummeriert. Führen Sie als Nächstes „Kacheln erzeugen“ aus.</translation>
    </message>
    <message>
        <source>Meshes one tile of a plan, or all that are missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vermascht eine Kachel eines Plans oder alle fehlenden.</translation>
    </message>
    <message>
        <source>The second of three steps, after Plan tiles. Tiles can be built on any machine, in any order and at the same time.

A finished tile is never built again, so running this once more resumes an interrupted run. A damaged tile is replaced.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der zweite von drei Schritten, nach „Kacheln planen“. Kacheln lassen sich auf jedem Rechner, in beliebiger Reihenfolge und gleichzeitig erzeugen.

Eine fertige Kachel wird nie erneut erzeugt, ein weiterer Aufruf setzt also einen unterbrochenen Lauf fort. Eine beschädigte Kachel wird ersetzt.</translation>
    </message>
    <message>
        <source>The number of a tile, from 0. Empty builds all that are missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Nummer einer Kachel, ab 0. Leer erzeugt alle fehlenden.</translation>
    </message>
    <message>
        <source>Tiles built</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugte Kacheln</translation>
    </message>
    <message>
        <source>The plan has no tile %1. Choose a TILE from 0 to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Plan hat keine Kachel %1. Wählen Sie für TILE einen Wert von 0 bis %2.</translation>
    </message>
    <message>
        <source>Tile %1 is damaged, and is built again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kachel %1 ist beschädigt und wird neu erzeugt.</translation>
    </message>
    <message>
        <source>Built %1 tiles; %2 were finished already.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Kacheln erzeugt; %2 waren schon fertig.</translation>
    </message>
    <message>
        <source>Joins the tiles of a plan into one TIN without cracks.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vereint die Kacheln eines Plans zu einem TIN ohne Risse.</translation>
    </message>
    <message>
        <source>Tile %1 is damaged. Run Build tiles to replace it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kachel %1 ist beschädigt. Führen Sie „Kacheln erzeugen“ aus, um sie zu ersetzen.</translation>
    </message>
    <message>
        <source>%1 of the %2 tiles are missing, the first being tile %3. Run Build tiles first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 der %2 Kacheln fehlen, als erste Kachel %3. Führen Sie zuerst „Kacheln erzeugen“ aus.</translation>
    </message>
    <message>
        <source>Terrain tiles for the web (quantized mesh)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geländekacheln fürs Web (Quantized Mesh)</translation>
    </message>
    <message>
        <source>tin,mesh,terrain,dem,tiles,web,3d,globe,cesium,quantized mesh,pyramid</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,netz,gelände,dgm,kacheln,web,3d,globus,cesium,quantized mesh,pyramide</translation>
    </message>
    <message>
        <source>Makes a pyramid of terrain tiles for CesiumJS and QGIS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt eine Pyramide von Geländekacheln für CesiumJS und QGIS.</translation>
    </message>
    <message>
        <source>The largest vertical error at the finest zoom, in metres. Empty means 1% of the height range.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der größte Höhenfehler in der feinsten Zoomstufe, in Metern. Leer bedeutet 1% des Höhenbereichs.</translation>
    </message>
    <message>
        <source>Terrain folder</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geländeordner</translation>
    </message>
    <message>
        <source>Receives layer.json and a folder for each zoom.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nimmt layer.json und einen Ordner je Zoomstufe auf.</translation>
    </message>
    <message>
        <source>Finest zoom</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Feinste Zoomstufe</translation>
    </message>
    <message>
        <source>Empty takes the first zoom with at most 256 cells along a tile.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Leer verwendet die erste Zoomstufe mit höchstens 256 Zellen entlang einer Kachel.</translation>
    </message>
    <message>
        <source>Metres per height unit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Meter je Höheneinheit</translation>
    </message>
    <message>
        <source>Height offset (metres)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhenversatz (Meter)</translation>
    </message>
    <message>
        <source>Added to the heights after the factor, such as the height of the geoid above the ellipsoid.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wird nach dem Faktor zu den Höhen addiert, etwa die Höhe des Geoids über dem Ellipsoid.</translation>
    </message>
    <message>
        <source>Z_FACTOR cannot be 0. Leave it at 1 for heights in metres.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FACTOR darf nicht 0 sein. Belassen Sie es für Höhen in Metern bei 1.</translation>
    </message>
    <message>
        <source>Cannot write to the folder %1. Choose another place, where you have permission and no file has that name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In den Ordner %1 kann nicht geschrieben werden. Wählen Sie einen anderen Ort, an dem Sie Schreibrechte haben und keine Datei so heißt.</translation>
    </message>
    <message>
        <source>%1 can only be read inside this project, so other processes cannot build its tiles. Export it as a GeoTIFF first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist nur innerhalb dieses Projekts lesbar, andere Prozesse können seine Kacheln also nicht erzeugen. Exportieren Sie es zuerst als GeoTIFF.</translation>
    </message>
    <message>
        <source>The plan&apos;s raster %1 cannot be opened. Every machine needs it under that path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Raster %1 des Plans lässt sich nicht öffnen. Jeder Rechner braucht es unter diesem Pfad.</translation>
    </message>
    <message>
        <source>The raster %1 has changed since the plan was made, so its tiles would not fit together. Plan the tiles again, in an empty folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Raster %1 hat sich seit der Planung geändert, seine Kacheln würden also nicht zusammenpassen. Planen Sie die Kacheln erneut, in einem leeren Ordner.</translation>
    </message>
    <message>
        <source>%1 is a plan of version %2, and this Tinsmith reads version %3. Use the same Tinsmith everywhere, or plan the tiles again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist ein Plan der Version %2, dieses Tinsmith liest Version %3. Verwenden Sie überall dasselbe Tinsmith oder planen Sie die Kacheln erneut.</translation>
    </message>
    <message>
        <source>%1 is damaged or is not a plan of tiles: &quot;%2&quot; is missing or wrong. Run Plan tiles again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist beschädigt oder kein Kachelplan: „%2“ fehlt oder ist falsch. Führen Sie „Kacheln planen“ erneut aus.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2. Get permission to read it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist nicht lesbar: %2. Besorgen Sie sich Leserechte.</translation>
    </message>
    <message>
        <source>There is no plan in &quot;%1&quot;. Give the folder that Plan tiles wrote.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In „%1“ liegt kein Plan. Geben Sie den Ordner an, den „Kacheln planen“ geschrieben hat.</translation>
    </message>
    <message>
        <source>%1 belongs to another plan, or to another place in this one. Delete it, and run Build tiles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 gehört zu einem anderen Plan oder an eine andere Stelle in diesem. Löschen Sie die Datei und führen Sie „Kacheln erzeugen“ aus.</translation>
    </message>
    <message>
        <source>A tile has %1 triangles, too many for its file. Plan again with a smaller TILE_SIZE or a larger TOLERANCE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Kachel hat %1 Dreiecke, zu viele für ihre Datei. Planen Sie erneut mit kleinerer TILE_SIZE oder größerer TOLERANCE.</translation>
    </message>
    <message>
        <source>Every cell of the raster is nodata. Check the band, its nodata value and the extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jede Zelle des Rasters ist ein Leerwert. Prüfen Sie den Kanal, seinen Leerwert und die Ausdehnung.</translation>
    </message>
    <message>
        <source>The mesh is too large for this machine&apos;s memory: %1 of the %2 tiles already have %3 triangles. Raise TOLERANCE, or mesh a part with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz ist zu groß für den Arbeitsspeicher dieses Rechners: %1 der %2 Kacheln haben schon %3 Dreiecke. Erhöhen Sie TOLERANCE oder vermaschen Sie mit EXTENT einen Teil.</translation>
    </message>
    <message>
        <source>%1 has no CRS, so it has no place on the globe. Give its CRS in the parameter CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein KBS und daher keinen Ort auf dem Globus. Geben Sie das KBS im Parameter CRS an.</translation>
    </message>
    <message>
        <source>%1 tiles at zooms 0 to %2, with a largest error of %3 at the finest. Viewers take the heights as metres above the WGS 84 ellipsoid; no vertical datum was converted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Kacheln in den Zoomstufen 0 bis %2, mit einem größten Fehler von %3 in der feinsten. Viewer verstehen die Höhen als Meter über dem WGS-84-Ellipsoid; kein Höhenbezug wurde umgerechnet.</translation>
    </message>
    <message>
        <source>Triangles: %1
Largest error: %2
Vertices: %3
Samples: %4 (%5% kept)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dreiecke: %1
Größter Fehler: %2
Knoten: %3
Messpunkte: %4 (%5 % behalten)</translation>
    </message>
    <message>
        <source>Layers to read of the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zu lesende Layer des Netzes</translation>
    </message>
    <message>
        <source>Height dataset of the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhendatensatz des Netzes</translation>
    </message>
    <message>
        <source>There is no ground between the samples, so SURFACE_ERROR is the error at them. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zwischen den Messpunkten gibt es kein Gelände, daher ist SURFACE_ERROR der Fehler an ihnen. %1</translation>
    </message>
    <message>
        <source>At any place, between the samples too, the largest error is %1, at (%2, %3).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Über alle Stellen, auch zwischen den Messpunkten, beträgt der größte Fehler %1, bei (%2, %3).</translation>
    </message>
    <message>
        <source>tin,mesh,dem,surface,accuracy,error,rmse,check points,compare,difference,residuals,quality,report,survey,simplify,breaklines</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,simplify,breaklines,netz,dgm,oberfläche,genauigkeit,fehler,rmse,kontrollpunkte,vergleichen,differenz,residuen,qualität,bericht,vermessung,vereinfachen,bruchkanten</translation>
    </message>
    <message>
        <source>Those that the mesh was built with. They shape the ground between points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jene, mit denen das Netz erzeugt wurde. Sie formen das Gelände zwischen Punkten.</translation>
    </message>
    <message>
        <source>Empty keeps the mesh&apos;s CRS. The vertices are projected; the vertical datum is not converted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Leer behält das KBS des Netzes. Die Knoten werden projiziert; der Höhenbezug wird nicht umgerechnet.</translation>
    </message>
    <message>
        <source>For STL, OBJ and glTF: closes the surface with walls and a floor this far below its lowest point, so that it can be printed. In map units, after the heights are multiplied.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für STL, OBJ und glTF: schließt die Oberfläche mit Wänden und einem Boden so weit unter ihrem tiefsten Punkt, damit sie sich drucken lässt. In Karteneinheiten, nach dem Multiplizieren der Höhen.</translation>
    </message>
    <message>
        <source>Size of the print (mm)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größe des Drucks (mm)</translation>
    </message>
    <message>
        <source>For STL: scales the model, with its base, so that its longest side is this many millimetres. Empty keeps the map&apos;s units.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für STL: skaliert das Modell samt Sockel so, dass seine längste Seite so viele Millimeter misst. Leer behält die Karteneinheiten.</translation>
    </message>
    <message>
        <source>The mesh file: .nc (UGRID), .2dm or .ply. UGRID also stores the CRS, the height unit and the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Netzdatei: .nc (UGRID), .2dm oder .ply. UGRID speichert auch das KBS, die Höheneinheit und die Toleranz.</translation>
    </message>
    <message>
        <source>Multiplies the heights, such as 0.3048 for feet. Heights that say their unit are converted without it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Multipliziert die Höhen, etwa 0,3048 für Fuß. Höhen, die ihre Einheit angeben, werden auch ohne den Faktor umgerechnet.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit for an archive, which is %2 GB or %3 times its own size. If you trust it, unpack it yourself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist entpackt größer als die Grenze für ein Archiv, nämlich %2 GB oder das %3-Fache seiner eigenen Größe. Wenn Sie ihm vertrauen, entpacken Sie es selbst.</translation>
    </message>
    <message>
        <source>%1 is nested too deep: the limit is %2 archives inside one another. Unpack it yourself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist zu tief verschachtelt: Die Grenze liegt bei %2 Archiven ineinander. Entpacken Sie es selbst.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files, or folders more than %3 deep, which is the limit. Give the part of it that you need.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält mehr als %2 Dateien oder mehr als %3 Ordnerebenen und überschreitet damit die Grenze. Geben Sie den Teil an, den Sie brauchen.</translation>
    </message>
    <message>
        <source>%1 also holds files of another kind, which are left out: %2. LAYERS can name the ones to read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält auch Dateien anderer Art, die ausgelassen werden: %2. In LAYERS können Sie die zu lesenden angeben.</translation>
    </message>
    <message>
        <source>%1 is empty or damaged: no file was found in it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist leer oder beschädigt: Es wurde keine Datei darin gefunden.</translation>
    </message>
    <message>
        <source>%1 holds no file with heights that Tinsmith knows by its name. It has: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält keine Datei mit Höhen, die Tinsmith am Namen erkennt. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>%1: reading %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Gelesen wird %2.</translation>
    </message>
    <message>
        <source>%1 holds polygons that are not the faces of a TIN. They can be a BOUNDARY or BREAKLINES. To take heights from them, run Polygons to lines first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält Polygone, die nicht die Flächen eines TIN sind. Sie können als BOUNDARY oder BREAKLINES dienen. Um Höhen daraus zu lesen, führen Sie zuerst „Polygone zu Linien“ aus.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked. The archive may be damaged or need a password: unpack it yourself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht entpacken. Das Archiv ist vielleicht beschädigt oder braucht ein Passwort: Entpacken Sie es selbst.</translation>
    </message>
    <message>
        <source>%1 cannot be copied to %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht nach %2 kopiert werden: %3</translation>
    </message>
    <message>
        <source>%1: reading its first table, %2. LAYERS can name others: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Die erste Tabelle, %2, wird gelesen. In LAYERS können Sie andere angeben: %3.</translation>
    </message>
    <message>
        <source>LAYERS is &quot;%1&quot;, but the input has no layers to choose from. Leave it empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LAYERS ist „%1“, aber die Eingabe hat keine Layer zur Auswahl. Lassen Sie es leer.</translation>
    </message>
    <message>
        <source>LAYERS names &quot;%1&quot;, which the input does not have. It has: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LAYERS nennt „%1“, was die Eingabe nicht enthält. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 holds several sets of heights. Name the one to read in LAYERS: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält mehrere Sätze von Höhen. Geben Sie den zu lesenden in LAYERS an: %2.</translation>
    </message>
    <message>
        <source>The dataset &quot;%2&quot; of %1 cannot be read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Datensatz „%2“ von %1 ist nicht lesbar.</translation>
    </message>
    <message>
        <source>%1: the heights are the dataset &quot;%2&quot;, at the middle of each face. A node takes the mean of the faces around it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Die Höhen sind der Datensatz „%2“, in der Mitte jeder Fläche. Ein Knoten erhält das Mittel der umliegenden Flächen.</translation>
    </message>
    <message>
        <source>%1: the heights are the dataset &quot;%2&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Die Höhen sind der Datensatz „%2“.</translation>
    </message>
    <message>
        <source>%1: using the first of its times.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Der erste Zeitschritt wird verwendet.</translation>
    </message>
    <message>
        <source>%1 has no dataset &quot;%2&quot; for Z_FIELD. Its datasets are: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen Datensatz „%2“ für Z_FIELD. Die Datensätze sind: %3.</translation>
    </message>
    <message>
        <source>The vertices of %1 have no heights. If those are in a dataset, name it in Z_FIELD: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Knoten von %1 haben keine Höhen. Stehen diese in einem Datensatz, geben Sie ihn in Z_FIELD an: %2.</translation>
    </message>
    <message>
        <source>%1: left out %2 pieces of annotation (text, dimensions, hatches, circles and paper space).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 Beschriftungselemente ausgelassen (Texte, Bemaßungen, Schraffuren, Kreise und Papierbereich).</translation>
    </message>
    <message>
        <source>%1 has entities that cannot be read: %2. If they are ground, explode them into 3D faces or points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat Objekte, die nicht lesbar sind: %2. Gehören sie zum Gelände, lösen Sie sie in 3D-Flächen oder Punkte auf.</translation>
    </message>
    <message>
        <source>%1 has no points, blocks, lines or faces. Explode any surface of a civil program into 3D faces, or export it as LandXML.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Punkte, Blöcke, Linien oder Flächen. Lösen Sie die Oberfläche eines Tiefbauprogramms in 3D-Flächen auf oder exportieren Sie sie als LandXML.</translation>
    </message>
    <message>
        <source>%1 cannot be read as DXF. Save the drawing as ASCII DXF.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht als DXF lesen. Speichern Sie die Zeichnung als ASCII-DXF.</translation>
    </message>
    <message>
        <source>%1: left out %2 entities at height 0, as frames and flat drawing, on the layers %3. LAYERS can name the layers that are ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 Objekte auf Höhe 0 als Rahmen und ebene Zeichnung ausgelassen, auf den Layern %3. In LAYERS können Sie die Layer des Geländes angeben.</translation>
    </message>
    <message>
        <source>%1: reading its faces, and not the %2 points and lines on the layers %3. LAYERS can name the layers that are ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Gelesen werden die Flächen, nicht die %2 Punkte und Linien auf den Layern %3. In LAYERS können Sie die Layer des Geländes angeben.</translation>
    </message>
    <message>
        <source>The mesh %1 has no faces with heights and an area in plan, so it is not a surface. Export its vertices and use those.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz %1 hat keine Flächen mit Höhen und einer Ausdehnung im Grundriss und ist daher keine Oberfläche. Exportieren Sie seine Knoten und verwenden Sie diese.</translation>
    </message>
    <message>
        <source>%1: skipped %2 vertices that have no height, and the faces around them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 Knoten ohne Höhe und die Flächen um sie herum übersprungen.</translation>
    </message>
    <message>
        <source>The faces of %1 lie over one another, for example at %2 %3, so they are several surfaces or a solid. Choose one surface, with LAYERS or a filter.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Flächen von %1 liegen übereinander, etwa bei %2 %3, sie sind also mehrere Oberflächen oder ein Körper. Wählen Sie eine Oberfläche, mit LAYERS oder einem Filter.</translation>
    </message>
    <message>
        <source>pntRef is &quot;%1&quot;, but there is not exactly one CgPoint of that name with a height. Export the points with the surface.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>pntRef ist „%1“, es gibt aber nicht genau einen CgPoint dieses Namens mit einer Höhe. Exportieren Sie die Punkte zusammen mit der Oberfläche.</translation>
    </message>
    <message>
        <source>%1 has no surface with visible faces, and no points. Export it again with the surface&apos;s points and faces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keine Oberfläche mit sichtbaren Flächen und keine Punkte. Exportieren Sie die Datei erneut mit den Punkten und Flächen der Oberfläche.</translation>
    </message>
    <message>
        <source>%1 is cut short. Copy or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist abgeschnitten. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 is not a valid UGRID mesh: its variable %2 does not fit its nodes. Export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein gültiges UGRID-Netz: Seine Variable %2 passt nicht zu seinen Knoten. Exportieren Sie es erneut.</translation>
    </message>
    <message>
        <source>%1: the variable %2 cannot be read (%3). Copy or export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Die Variable %2 ist nicht lesbar (%3). Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>ENCODING is ignored, because no input is a colour image.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ENCODING wird ignoriert, weil keine Eingabe ein Farbbild ist.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that have no position or no height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 Punkte ohne Position oder ohne Höhe übersprungen.</translation>
    </message>
    <message>
        <source>%1: using the ground points (class 2, and key points).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Die Bodenpunkte (Klasse 2 und Modellschlüsselpunkte) werden verwendet.</translation>
    </message>
    <message>
        <source>%1: using every class but noise.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Alle Klassen außer Rauschen werden verwendet.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that are flagged as withheld.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 als zurückgehalten markierte Punkte übersprungen.</translation>
    </message>
    <message>
        <source>This QGIS misreads the points of %1. Convert them to LAZ with PDAL, and use that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dieses QGIS liest die Punkte von %1 falsch. Wandeln Sie sie mit PDAL in LAZ um und verwenden Sie diese Datei.</translation>
    </message>
    <message>
        <source>%1 cannot be read as Entwine point tiles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lässt sich nicht als Entwine Point Tiles lesen.</translation>
    </message>
    <message>
        <source>QGIS has no index of the point cloud %1. Wait until its points are drawn, or remove its filter, and run again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>QGIS hat keinen Index der Punktwolke %1. Warten Sie, bis ihre Punkte gezeichnet sind, oder entfernen Sie ihren Filter, und starten Sie erneut.</translation>
    </message>
    <message>
        <source>%1 is compressed (LAZ), and this Tinsmith was built without LASzip. Decompress it to LAS, for example with &quot;laszip -i in.laz -o out.las&quot;, and use the LAS file.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist komprimiert (LAZ), und dieses Tinsmith wurde ohne LASzip gebaut. Entpacken Sie die Datei zu LAS, etwa mit „laszip -i in.laz -o out.las“, und verwenden Sie die LAS-Datei.</translation>
    </message>
    <message>
        <source>%1 lists the tile &quot;%2&quot;, which is not a file here. Put it there, or build the virtual point cloud again from local files.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 nennt die Kachel „%2“, die hier keine Datei ist. Legen Sie sie dort ab oder erzeugen Sie die virtuelle Punktwolke aus lokalen Dateien neu.</translation>
    </message>
    <message>
        <source>%1 lists no tiles, or is not a virtual point cloud.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 nennt keine Kacheln oder ist keine virtuelle Punktwolke.</translation>
    </message>
    <message>
        <source>No sheet of %1 looks like a table of points. Name one in LAYERS: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Blatt von %1 sieht wie eine Punkttabelle aus. Geben Sie eines in LAYERS an: %2.</translation>
    </message>
    <message>
        <source>%1 does not say where it lies, so its cells are meshed one unit apart, from (0, 0). Georeference it for a mesh to scale.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 gibt seine Lage nicht an, daher werden die Zellen im Abstand von einer Einheit ab (0, 0) vermascht. Georeferenzieren Sie es für ein maßstäbliches Netz.</translation>
    </message>
    <message>
        <source>%1 is a colour image, and its red band is taken for heights. If it is Terrain-RGB or Terrarium, set ENCODING. If a band does hold heights, name it in BAND.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist ein Farbbild, und sein roter Kanal wird als Höhen gelesen. Ist es Terrain-RGB oder Terrarium, setzen Sie ENCODING. Enthält ein Kanal tatsächlich Höhen, geben Sie ihn in BAND an.</translation>
    </message>
    <message>
        <source>%1 has a colour table, so its values may be numbers of colours and no heights. Use the elevation raster that it was drawn from, or set ENCODING if the colours are Terrain-RGB or Terrarium.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat eine Farbtabelle, seine Werte sind also vielleicht Farbnummern und keine Höhen. Verwenden Sie das Höhenraster, aus dem es gezeichnet wurde, oder setzen Sie ENCODING, wenn die Farben Terrain-RGB oder Terrarium sind.</translation>
    </message>
    <message>
        <source>%1 is not a regular grid: each height is placed by the variables %2 and %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein regelmäßiges Gitter: Die Lage jeder Höhe ergibt sich aus den Variablen %2 und %3.</translation>
    </message>
    <message>
        <source>%1 is empty. Copy or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist leer. Kopieren oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 cannot be read. It is damaged, or its name does not end as its format does, or it is none of these: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist nicht lesbar. Die Datei ist beschädigt, ihre Endung passt nicht zum Format, oder sie ist nichts davon: %2.</translation>
    </message>
    <message>
        <source>Files with heights</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dateien mit Höhen</translation>
    </message>
    <message>
        <source>MESH is &quot;%1&quot;, which is not a mesh. Make a TIN of it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>MESH ist „%1“, und das ist kein Netz. Erzeugen Sie zuerst ein TIN daraus.</translation>
    </message>
    <message>
        <source>%1 is one of several parts, and MESH must be one mesh. Choose one with LAYERS, or join them with a builder first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist einer von mehreren Teilen, MESH muss aber ein einziges Netz sein. Wählen Sie einen mit LAYERS oder erzeugen Sie zuerst ein TIN aus allen.</translation>
    </message>
    <message>
        <source>Every vertex of %1 is at height 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle Knoten von %1 liegen auf Höhe 0.</translation>
    </message>
    <message>
        <source>Between the samples the error reaches %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zwischen den Messpunkten erreicht der Fehler %1.</translation>
    </message>
    <message>
        <source>Height unit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höheneinheit</translation>
    </message>
    <message>
        <source>Largest error at any place</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größter Fehler an beliebiger Stelle</translation>
    </message>
    <message>
        <source>Worst misses between samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größte Fehler zwischen Punkten</translation>
    </message>
    <message>
        <source>The ground between the points is taken to be their Delaunay triangulation, which means little if they are sparse.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Als Gelände zwischen den Punkten gilt ihre Delaunay-Triangulation, was wenig aussagt, wenn sie weit auseinander liegen.</translation>
    </message>
    <message>
        <source>The ground is the faces of the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gelände sind die Flächen der Eingabe.</translation>
    </message>
    <message>
        <source>The ground is bilinear between the centres of the cells.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Gelände ist zwischen den Zellmitten bilinear.</translation>
    </message>
    <message>
        <source>The worst places between the samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die schlechtesten Stellen zwischen den Messpunkten</translation>
    </message>
    <message>
        <source>Ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>The mesh was measured against itself, so these figures say nothing about its accuracy. As INPUT, give the ground that it was made from, or check points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz wurde an sich selbst geprüft, diese Zahlen sagen also nichts über seine Genauigkeit. Geben Sie als INPUT das Gelände an, aus dem es erzeugt wurde, oder Kontrollpunkte.</translation>
    </message>
    <message>
        <source>Cannot write %1 for %2: it is also an input, behind %3. Choose another name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht für %2 geschrieben werden: Die Datei ist auch eine Eingabe, hinter %3. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 and %2 would both write %3. Choose another name for one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 und %2 würden beide %3 schreiben. Wählen Sie für eines einen anderen Namen.</translation>
    </message>
    <message>
        <source>Cannot write into %1: it is a database that cannot be opened, and may hold other layers. Close it in other programs, or choose another name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In %1 kann nicht geschrieben werden: Es ist eine Datenbank, die sich nicht öffnen lässt und weitere Layer enthalten kann. Schließen Sie sie in anderen Programmen oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>PRINT_SIZE applies only to STL.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>PRINT_SIZE gilt nur für STL.</translation>
    </message>
    <message>
        <source>%1 has no CRS, so the file says that it is in %2. If it is not, set CRS or UNITS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein KBS, daher gibt die Datei %2 als Einheit an. Stimmt das nicht, setzen Sie CRS oder UNITS.</translation>
    </message>
    <message>
        <source>The print measures %1 × %2 × %3 mm, at a scale of 1:%4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Druck misst %1 × %2 × %3 mm, im Maßstab 1:%4.</translation>
    </message>
    <message>
        <source>%1 is empty. Give the path of a file that ends in %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist leer. Geben Sie den Pfad einer Datei an, die auf %2 endet.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2 must end in %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht geschrieben werden: %2 muss auf %3 enden.</translation>
    </message>
    <message>
        <source>LandXML (*.xml)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML (*.xml)</translation>
    </message>
    <message>
        <source>DXF (*.dxf)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DXF (*.dxf)</translation>
    </message>
    <message>
        <source>Wavefront OBJ (*.obj)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wavefront OBJ (*.obj)</translation>
    </message>
    <message>
        <source>STL (*.stl)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>STL (*.stl)</translation>
    </message>
    <message>
        <source>glTF binary (*.glb)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>glTF binär (*.glb)</translation>
    </message>
    <message>
        <source>UGRID mesh (*.nc)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>UGRID-Netz (*.nc)</translation>
    </message>
    <message>
        <source>2DM mesh (*.2dm)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>2DM-Netz (*.2dm)</translation>
    </message>
    <message>
        <source>PLY mesh (*.ply)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>PLY-Netz (*.ply)</translation>
    </message>
    <message>
        <source>GeoTIFF raster (*.tif)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>GeoTIFF-Raster (*.tif)</translation>
    </message>
    <message>
        <source>GeoPackage points (*.gpkg)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>GeoPackage-Punkte (*.gpkg)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 is empty. Give a layer or a file with heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist leer. Geben Sie einen Layer oder eine Datei mit Höhen an.</translation>
    </message>
    <message>
        <source>%1 is empty. Give a number.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist leer. Geben Sie eine Zahl an.</translation>
    </message>
    <message>
        <source>%1 must be greater than 0, or else be left empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muss größer als 0 sein oder leer bleiben.</translation>
    </message>
    <message>
        <source>%1 is empty. Give the path of a file, such as a GeoPackage.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist leer. Geben Sie den Pfad einer Datei an, etwa eines GeoPackage.</translation>
    </message>
    <message>
        <source>%1 is empty. Give the path of a folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist leer. Geben Sie den Pfad eines Ordners an.</translation>
    </message>
    <message>
        <source>EXTENT crosses the meridian at which the input begins and ends, and only one side of it is used. Work on each side by itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>EXTENT kreuzt den Meridian, an dem die Eingabe beginnt und endet, und nur eine Seite davon wird verwendet. Bearbeiten Sie jede Seite für sich.</translation>
    </message>
    <message>
        <source>%1 is on the vertical datum &quot;%2&quot;, and %3 on &quot;%4&quot;. Datums are not converted, so their heights may be offset. Transform one of them first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat den Höhenbezug „%2“, %3 dagegen „%4“. Höhenbezüge werden nicht umgerechnet, die Höhen können also gegeneinander versetzt sein. Transformieren Sie zuerst eine der Eingaben.</translation>
    </message>
    <message>
        <source>%1: its heights are converted from %2 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Die Höhen werden von %2 in %3 umgerechnet.</translation>
    </message>
    <message>
        <source>%1 does not say what unit its heights are in, so they are taken to be in %2, like those of %3. Check that, or set HEIGHT_UNIT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 gibt die Einheit seiner Höhen nicht an, daher wird %2 angenommen, wie bei %3. Prüfen Sie das oder setzen Sie HEIGHT_UNIT.</translation>
    </message>
    <message>
        <source>%1 holds depths, positive down. %2 does not say, and is taken to hold depths too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält Tiefen, nach unten positiv. %2 macht keine Angabe und wird ebenfalls als Tiefen gelesen.</translation>
    </message>
    <message>
        <source>%1 holds depths and %2 heights, so the sign of %3 is reversed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält Tiefen und %2 Höhen, daher wird das Vorzeichen von %3 umgekehrt.</translation>
    </message>
    <message>
        <source>The highest height is %1, which usually means nodata, but the input does not say so. If it is nodata, declare it on the raster or remove those points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die größte Höhe ist %1, was meist ein Leerwert ist, die Eingabe gibt das aber nicht an. Ist es ein Leerwert, legen Sie ihn im Raster fest oder entfernen Sie diese Punkte.</translation>
    </message>
    <message>
        <source>The highest height is %1, which may be the negative height %2 read as an unsigned number. If so, declare the data type of the raster as signed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die größte Höhe ist %1, möglicherweise die negative Höhe %2, als vorzeichenlose Zahl gelesen. Legen Sie in diesem Fall für das Raster einen Datentyp mit Vorzeichen fest.</translation>
    </message>
    <message>
        <source>units of %1 m</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einheiten von %1 m</translation>
    </message>
    <message>
        <source>metres</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Meter</translation>
    </message>
    <message>
        <source>feet</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>%1 holds depths, positive down, which this format takes for heights. To turn them over, make Z_FACTOR negative.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält Tiefen, nach unten positiv, die dieses Format als Höhen versteht. Um sie umzukehren, machen Sie Z_FACTOR negativ.</translation>
    </message>
    <message>
        <source>Z_FACTOR already converts the heights from %1 to %2, so they are not converted again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FACTOR rechnet die Höhen schon von %1 in %2 um, daher werden sie nicht erneut umgerechnet.</translation>
    </message>
    <message>
        <source>A raster, a point or line layer, a point cloud, a mesh, a drawing, a LandXML file or a table of points, or an archive or a folder of them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Raster, ein Punkt- oder Linienlayer, eine Punktwolke, ein Netz, eine Zeichnung, eine LandXML-Datei oder eine Punkttabelle, oder ein Archiv oder Ordner damit.</translation>
    </message>
    <message>
        <source>The name of the attribute, column or mesh dataset that holds the heights. Empty takes the Z of the geometry.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Name des Attributs, der Spalte oder des Netzdatensatzes mit den Höhen. Leer verwendet das Z der Geometrie.</translation>
    </message>
    <message>
        <source>Everywhere for a mesh, else at the samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Überall bei einem Netz, sonst an den Messpunkten</translation>
    </message>
    <message>
        <source>At the samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>An den Messpunkten</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Überall</translation>
    </message>
    <message>
        <source>Where the tolerance holds</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wo die Toleranz gilt</translation>
    </message>
    <message>
        <source>Everywhere also bounds the error between the samples, and takes more triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>„Überall“ begrenzt auch den Fehler zwischen den Messpunkten und braucht mehr Dreiecke.</translation>
    </message>
    <message>
        <source>Layers to read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zu lesende Layer</translation>
    </message>
    <message>
        <source>The names, separated by commas, of the CAD layers, surfaces, sheets, subdatasets or members of an archive.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die durch Kommas getrennten Namen der CAD-Layer, Oberflächen, Tabellenblätter, Unterdatensätze oder Dateien eines Archivs.</translation>
    </message>
    <message>
        <source>None</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Terrain-RGB</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Terrain-RGB</translation>
    </message>
    <message>
        <source>Terrarium</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Terrarium</translation>
    </message>
    <message>
        <source>Heights in a colour image</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhen in einem Farbbild</translation>
    </message>
    <message>
        <source>How the red, green and blue of a web elevation tile hold its heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wie Rot, Grün und Blau einer Web-Höhenkachel ihre Höhen speichern.</translation>
    </message>
    <message>
        <source>Height unit of an input that has none</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höheneinheit einer Eingabe ohne eigene</translation>
    </message>
    <message>
        <source>Says what the heights are in, so that they can be joined to others and exported.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gibt die Einheit der Höhen an, damit sie mit anderen vereint und exportiert werden können.</translation>
    </message>
    <message>
        <source>All</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Last</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Letzte</translation>
    </message>
    <message>
        <source>Point cloud returns</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Echos der Punktwolke</translation>
    </message>
    <message>
        <source>Which returns of each pulse to use: the first for roofs and treetops, the last for what is under them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Welche Echos jedes Impulses verwendet werden: das erste für Dächer und Baumkronen, das letzte für das, was darunter liegt.</translation>
    </message>
    <message>
        <source>A mesh layer or file from any program, a LandXML surface or the faces of a drawing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Netzlayer oder eine Netzdatei aus einem beliebigen Programm, eine LandXML-Oberfläche oder die Flächen einer Zeichnung.</translation>
    </message>
    <message>
        <source>%1 crosses the edge of the map in the CRS of the mesh, so it is cut there and lies on both sides. For one piece, choose a CRS that is centred on it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kreuzt im KBS des Netzes den Kartenrand, wird daher dort zerschnitten und liegt auf beiden Seiten. Für ein einziges Stück wählen Sie ein darauf zentriertes KBS.</translation>
    </message>
    <message>
        <source>The input is itself a TIN with a tolerance of %1. With %2 more, this mesh is within %3 of the first ground everywhere.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe ist selbst ein TIN mit einer Toleranz von %1. Mit weiteren %2 weicht dieses Netz überall höchstens um %3 vom ursprünglichen Gelände ab.</translation>
    </message>
    <message>
        <source>The input is itself a TIN with a tolerance of %1. With %2 more, this mesh is within %3 of the first ground at its samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe ist selbst ein TIN mit einer Toleranz von %1. Mit weiteren %2 weicht dieses Netz an den Messpunkten des ursprünglichen Geländes höchstens um %3 von ihm ab.</translation>
    </message>
    <message>
        <source>The input is itself a TIN with a tolerance of %1. With %2 more that makes %3, but the error from the first ground can be larger, as a TIN was meshed at its vertices only. Mesh the first ground instead, or keep GUARANTEE at everywhere.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe ist selbst ein TIN mit einer Toleranz von %1. Mit weiteren %2 ergibt das %3, der Fehler zum ursprünglichen Gelände kann aber größer sein, weil ein TIN nur an seinen Knoten vermascht wurde. Vermaschen Sie stattdessen das ursprüngliche Gelände oder belassen Sie GUARANTEE bei „Überall“.</translation>
    </message>
    <message>
        <source>The heights are in %1, and so are TOLERANCE and the errors.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Einheit der Höhen ist %1, ebenso die von TOLERANCE und der Fehler.</translation>
    </message>
    <message>
        <source>%1 holds depths, positive down. They keep their sign.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält Tiefen, nach unten positiv. Sie behalten ihr Vorzeichen.</translation>
    </message>
    <message>
        <source>The vertical part of TARGET_CRS is ignored: the heights keep their unit and datum.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der vertikale Teil von TARGET_CRS wird ignoriert: Die Höhen behalten Einheit und Höhenbezug.</translation>
    </message>
    <message>
        <source>HEIGHT_UNIT is ignored, because %1 says that its heights are in %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>HEIGHT_UNIT wird ignoriert, weil %1 als Einheit seiner Höhen %2 angibt.</translation>
    </message>
    <message>
        <source>EXTENT crosses the meridian at which %1 begins and ends, and its cells do not line up there. Mesh each side by itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>EXTENT kreuzt den Meridian, an dem %1 beginnt und endet, und die Zellen passen dort nicht aneinander. Vermaschen Sie jede Seite für sich.</translation>
    </message>
    <message>
        <source>The eastings of %1 carry the zone prefix %2, which those of %3 lack, so the data lies far from its true place. Give it the CRS %4 instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Rechtswerte von %1 tragen die Zonenkennziffer %2, die denen von %3 fehlt, daher liegen die Daten weit von ihrem wahren Ort. Weisen Sie ihnen stattdessen das KBS %4 zu.</translation>
    </message>
    <message>
        <source>The eastings of %1 lack the zone prefix %2, which those of %3 carry, so the data lies far from its true place. Give it the CRS %4 instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Den Rechtswerten von %1 fehlt die Zonenkennziffer %2, die jene von %3 tragen, daher liegen die Daten weit von ihrem wahren Ort. Weisen Sie ihnen stattdessen das KBS %4 zu.</translation>
    </message>
    <message>
        <source>The CRS of %1 is in %2, but its heights do not say their unit and are taken as metres. If they are not, set HEIGHT_UNIT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das KBS von %1 hat die Einheit %2, die Höhen geben ihre Einheit aber nicht an und werden als Meter verstanden. Stimmt das nicht, setzen Sie HEIGHT_UNIT.</translation>
    </message>
    <message>
        <source>Also between the samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auch zwischen den Messpunkten</translation>
    </message>
    <message>
        <source>Every sample inside the mesh is within the tolerance of it, in the file as written. With the guarantee everywhere, which a mesh gets by default, so is all the ground between them. The errors in the results are measured on the finished mesh, and whatever limits them, such as a vertex budget or a breakline that contradicts a sample, is counted in a warning.

The heights can come from a raster, points, contours, a point cloud, a mesh or a text file. If they are in an attribute, name it under the advanced parameters.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jeder Messpunkt innerhalb des Netzes weicht höchstens um die Toleranz von ihm ab, und zwar in der geschriebenen Datei. Mit der Garantie „Überall“, der Vorgabe für ein Netz, gilt das auch für das ganze Gelände dazwischen. Die Fehler in den Ergebnissen werden am fertigen Netz gemessen, und was sie begrenzt, etwa ein Knotenbudget oder eine Bruchkante, die einem Messpunkt widerspricht, wird in einer Warnung gezählt.

Die Höhen können aus einem Raster, Punkten, Höhenlinien, einer Punktwolke, einem Netz oder einer Textdatei stammen. Stehen sie in einem Attribut, geben Sie es in den fortgeschrittenen Parametern an.</translation>
    </message>
    <message>
        <source>Cannot make a folder in %1: %2. Choose another temporary folder for Processing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In %1 lässt sich kein Ordner anlegen: %2. Wählen Sie einen anderen temporären Ordner für die Verarbeitung.</translation>
    </message>
    <message>
        <source>The input has more than the %1 points that are meshed in one piece, so it is meshed in %2 tiles that are then joined.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Eingabe hat mehr als die %1 Punkte, die am Stück vermascht werden. Sie wird daher in %2 Kacheln vermascht, die dann vereint werden.</translation>
    </message>
    <message>
        <source>Meshing in one piece, which takes more memory: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es wird am Stück vermascht, was mehr Arbeitsspeicher braucht: %1</translation>
    </message>
    <message>
        <source>Writes quantized-mesh tiles and their layer.json, to be served as plain files. At the finest zoom every sample is within the tolerance of the tiles as stored; the tolerance doubles with each coarser zoom.

Viewers take the heights as metres above the WGS 84 ellipsoid, and no vertical datum is converted. For heights above sea level, give the local geoid height as the height offset.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schreibt Quantized-Mesh-Kacheln und ihre layer.json, die als einfache Dateien bereitgestellt werden. In der feinsten Zoomstufe weicht jeder Messpunkt höchstens um die Toleranz von den gespeicherten Kacheln ab; mit jeder gröberen Stufe verdoppelt sich die Toleranz.

Viewer verstehen die Höhen als Meter über dem WGS-84-Ellipsoid, und kein Höhenbezug wird umgerechnet. Geben Sie für Höhen über dem Meer die örtliche Geoidhöhe als Höhenversatz an.</translation>
    </message>
    <message>
        <source>The longest side of a tile, in cells or in mean spacings of the points. Larger tiles need more memory; smaller ones have more seams, which cost triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die längste Seite einer Kachel, in Zellen oder in mittleren Punktabständen. Größere Kacheln brauchen mehr Arbeitsspeicher; kleinere haben mehr Nähte, die Dreiecke kosten.</translation>
    </message>
    <message>
        <source>An elevation raster, points, or a folder of tiles such as LAZ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Höhenraster, Punkte oder ein Ordner mit Kacheln, etwa LAZ.</translation>
    </message>
    <message>
        <source>Cuts the meshing of a large raster or survey into tiles that any machine can build.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Teilt die Vermaschung eines großen Rasters oder Aufmaßes in Kacheln, die jeder Rechner erzeugen kann.</translation>
    </message>
    <message>
        <source>The first of three steps, before Build tiles and Merge tiles. It writes the parameters and a copy of the constraints, and of any points, into a folder.

Use these steps to spread the work over several machines, or to be able to stop and go on later. Otherwise just run a quick or compact TIN, which tiles a very large input by itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der erste von drei Schritten, vor „Kacheln erzeugen“ und „Kacheln vereinen“. Er schreibt die Parameter und eine Kopie der Zwangsbedingungen und etwaiger Punkte in einen Ordner.

Mit diesen Schritten können Sie die Arbeit auf mehrere Rechner verteilen oder sie unterbrechen und später fortsetzen. Sonst genügt ein schnelles oder kompaktes TIN, das eine sehr große Eingabe von selbst kachelt.</translation>
    </message>
    <message>
        <source>The last of three steps, after Plan tiles and Build tiles. The mesh keeps the plan&apos;s tolerance at every sample, and the results are those of the whole input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der letzte von drei Schritten, nach „Kacheln planen“ und „Kacheln erzeugen“. Das Netz hält die Toleranz des Plans an jedem Messpunkt ein, und die Ergebnisse gelten für die ganze Eingabe.</translation>
    </message>
    <message>
        <source>%1: reading the first of its rasters. LAYERS can name any of them: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Das erste der Raster wird gelesen. In LAYERS können Sie jedes davon angeben: %2.</translation>
    </message>
    <message>
        <source>%1: its blocks lie at height 0, so their attributes give the heights. Z_FIELD can name another attribute.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Die Blöcke liegen auf Höhe 0, daher liefern ihre Attribute die Höhen. In Z_FIELD können Sie ein anderes Attribut angeben.</translation>
    </message>
    <message>
        <source>%1: only its circles have heights, so their centres are the samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: Nur die Kreise haben Höhen, daher sind ihre Mittelpunkte die Messpunkte.</translation>
    </message>
    <message>
        <source>%1: %2 lines or faces on the layers %3 have a corner at height 0, far from the other heights. They are meshed as pits: correct them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 Linien oder Flächen auf den Layern %3 haben eine Ecke auf Höhe 0, weit abseits der anderen Höhen. Sie werden als Gruben vermascht: Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>%1 gives the unit of its values as &quot;%2&quot;, which is not a known length. Check that they are heights. HEIGHT_UNIT can give their unit.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 gibt als Einheit seiner Werte „%2“ an, was keine bekannte Längeneinheit ist. Prüfen Sie, ob es Höhen sind. Mit HEIGHT_UNIT können Sie ihre Einheit angeben.</translation>
    </message>
    <message>
        <source>%1 is compressed with loss, and a small change of colour is a large one of height. Use the original PNG or a lossless copy.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist verlustbehaftet komprimiert, und eine kleine Farbänderung ist eine große Höhenänderung. Verwenden Sie das ursprüngliche PNG oder eine verlustfreie Kopie.</translation>
    </message>
    <message>
        <source>The colours of %1 give heights that are not found on Earth. Check that ENCODING is the one that the image was made with.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Farben von %1 ergeben Höhen, die es auf der Erde nicht gibt. Prüfen Sie, ob ENCODING die Kodierung ist, mit der das Bild erzeugt wurde.</translation>
    </message>
    <message>
        <source>%1 steps from about 0 to about 255 between neighbouring cells. If the high values are negative heights, declare its bytes as signed. If they are nodata, declare that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 springt zwischen benachbarten Zellen von etwa 0 auf etwa 255. Sind die hohen Werte negative Höhen, legen Sie die Bytes als vorzeichenbehaftet fest. Sind es Leerwerte, legen Sie das fest.</translation>
    </message>
    <message>
        <source>Before their scale and offset, cells of %1 hold -32768, -9999, 32767 or 65535, which usually means nodata. If it is nodata, declare it on the raster.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vor Skalierung und Versatz enthalten Zellen von %1 den Wert -32768, -9999, 32767 oder 65535, was meist ein Leerwert ist. Ist es ein Leerwert, legen Sie ihn im Raster fest.</translation>
    </message>
    <message>
        <source>%1 is not a regular grid, and the VRT spaces its cells evenly, so they are in the wrong places. Give the file itself as the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist kein regelmäßiges Gitter, das VRT verteilt die Zellen aber gleichmäßig, sodass sie an den falschen Stellen liegen. Geben Sie die Datei selbst als Eingabe an.</translation>
    </message>
    <message>
        <source>%1 and %2 of one VRT do not declare their heights alike, and are not converted. Check their units, or give their folder as the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 und %2 aus demselben VRT machen verschiedene Angaben zu ihren Höhen und werden nicht umgerechnet. Prüfen Sie ihre Einheiten oder geben Sie ihren Ordner als Eingabe an.</translation>
    </message>
    <message>
        <source>%1 crosses the edge of the map in the CRS of the mesh, so it cannot be meshed in tiles. Choose a CRS that is centred on it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kreuzt im KBS des Netzes den Kartenrand und lässt sich daher nicht in Kacheln vermaschen. Wählen Sie ein darauf zentriertes KBS.</translation>
    </message>
    <message>
        <source>No three valid cells of the raster are neighbours, so they make no surface. Check the nodata value, or mesh the cells as points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine drei gültigen Rasterzellen sind benachbart, daher bilden sie keine Oberfläche. Prüfen Sie den Leerwert oder vermaschen Sie die Zellen als Punkte.</translation>
    </message>
    <message>
        <source>The raster is projected or joined to other input, so its ground is the triangulation of its cell centres and not bilinear.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Raster wird projiziert oder mit anderen Eingaben vereint, daher ist sein Gelände die Triangulation seiner Zellmitten und nicht bilinear.</translation>
    </message>
    <message>
        <source>A raster can only be meshed in tiles with others whose cells line up with its own. Warp them onto one grid, or mesh a part in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Raster lässt sich nur mit solchen Rastern in Kacheln vermaschen, deren Zellen auf seine ausgerichtet sind. Transformieren Sie sie auf ein gemeinsames Gitter oder vermaschen Sie einen Teil am Stück.</translation>
    </message>
    <message>
        <source>The voids of a projected raster cannot be bridged in tiles. Fill them or warp the raster first, or mesh a part in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Lücken eines projizierten Rasters lassen sich in Kacheln nicht überbrücken. Füllen Sie sie oder transformieren Sie das Raster zuerst, oder vermaschen Sie einen Teil am Stück.</translation>
    </message>
    <message>
        <source>%1 has faces or an outline of its own, so it cannot be meshed in tiles. Mesh it in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat eigene Flächen oder einen eigenen Umriss und lässt sich daher nicht in Kacheln vermaschen. Vermaschen Sie es am Stück.</translation>
    </message>
    <message>
        <source>The largest vertical error, in height units. Empty means 1% of the height range, or no limit if there is a vertex budget.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der größte Höhenfehler, in Höheneinheiten. Leer bedeutet 1% des Höhenbereichs, mit einem Knotenbudget keine Grenze.</translation>
    </message>
    <message>
        <source>The eastings of %1 lie thousands of kilometres outside the zone of %2. They may carry the zone prefix of another CRS: check which is theirs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Rechtswerte von %1 liegen Tausende Kilometer außerhalb der Zone von %2. Sie tragen vielleicht die Zonenkennziffer eines anderen KBS: Prüfen Sie, welches das richtige ist.</translation>
    </message>
    <message>
        <source>%1 holds the tiles of another plan, or of an input that has changed. Choose an empty folder, or delete %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 enthält die Kacheln eines anderen Plans oder einer inzwischen geänderten Eingabe. Wählen Sie einen leeren Ordner oder löschen Sie %2.</translation>
    </message>
    <message>
        <source>Cannot replace %1. Choose an empty folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht ersetzt werden. Wählen Sie einen leeren Ordner.</translation>
    </message>
    <message>
        <source>Cannot write the points to %1: %2. Tiles need 24 bytes of disk for each.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Punkte können nicht nach %1 geschrieben werden: %2. Kacheln brauchen je Punkt 24 Byte Speicherplatz.</translation>
    </message>
    <message>
        <source>The plan&apos;s copy of the points, %1, is missing or cut short. Run Plan tiles again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Kopie der Punkte im Plan, %1, fehlt oder ist abgeschnitten. Führen Sie „Kacheln planen“ erneut aus.</translation>
    </message>
    <message>
        <source>Points and projected rasters cannot be meshed in tiles with %1. Leave it out, or mesh a part in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Punkte und projizierte Raster lassen sich mit %1 nicht in Kacheln vermaschen. Lassen Sie es weg oder vermaschen Sie einen Teil am Stück.</translation>
    </message>
    <message>
        <source>There is no room in %1 for up to %2 points, at 24 bytes each. Use a larger disk, or mesh a part with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In %1 ist kein Platz für bis zu %2 Punkte mit je 24 Byte. Verwenden Sie einen größeren Datenträger oder vermaschen Sie mit EXTENT einen Teil.</translation>
    </message>
    <message>
        <source>The mesh has %1 closed hollows that the ground lacks, up to %2 deep at (%3, %4). A builder opens them with DRAINAGE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Netz hat %1 abflusslose Senken, die dem Gelände fehlen, bis zu %2 tief bei (%3, %4). Mit DRAINAGE werden sie beim Erzeugen des TIN geöffnet.</translation>
    </message>
    <message>
        <source>The place that is farthest past its tolerance has an error of %1, at (%2, %3).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Stelle, die ihre Toleranz am weitesten überschreitet, hat einen Fehler von %1, bei (%2, %3).</translation>
    </message>
    <message>
        <source>Tolerance (height units; default: no limit)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranz (Höheneinheiten; Vorgabe: keine Grenze)</translation>
    </message>
    <message>
        <source>RELATIVE_TOLERANCE widens TOLERANCE, so give that too. It may be 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>RELATIVE_TOLERANCE erweitert TOLERANCE, geben Sie diese also auch an. Sie darf 0 sein.</translation>
    </message>
    <message>
        <source>Check a TIN or a survey</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN oder Vermessung prüfen</translation>
    </message>
    <message>
        <source>Time limit (seconds)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zeitlimit (Sekunden)</translation>
    </message>
    <message>
        <source>Goes on improving the mesh until the time is up, whatever the effort. The mesh then depends on the speed of the machine.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verbessert das Netz weiter, bis die Zeit um ist, unabhängig vom Aufwand. Das Netz hängt dann von der Geschwindigkeit des Rechners ab.</translation>
    </message>
    <message>
        <source>The file: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, .2dm, .ply, .slf (Selafin) or .msh (Gmsh).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Datei: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, .2dm, .ply, .slf (Selafin) oder .msh (Gmsh).</translation>
    </message>
    <message>
        <source>tin,mesh,dem,surface,export,convert,save,landxml,civil 3d,cad,dxf,3dface,obj,stl,gltf,glb,3d printing,blender,selafin,telemac,gmsh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,netz,dgm,oberfläche,export,exportieren,umwandeln,speichern,landxml,civil 3d,cad,dxf,3dface,obj,stl,gltf,glb,3d-druck,blender,selafin,telemac,gmsh</translation>
    </message>
    <message>
        <source>Writes a mesh as LandXML, DXF, OBJ, STL or glTF, or for a flow solver.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schreibt ein Netz als LandXML, DXF, OBJ, STL oder glTF oder für ein Strömungsmodell.</translation>
    </message>
    <message>
        <source>Writes a mesh in the format that the name of the output ends in: LandXML (.xml) or DXF for CAD, OBJ or glTF (.glb) for 3D software, STL for printing, or another mesh format.

LandXML, DXF and OBJ keep the map&apos;s coordinates with every digit. STL and glTF hold only seven digits, so the mesh is moved to a local origin, which is recorded in the file and in the log.

These formats need lengths. For a mesh in degrees, choose a projected CRS for the output.

For flow solvers there are UGRID (.nc), 2DM, Selafin (.slf, with its .cli file) and Gmsh (.msh). They keep the mesh&apos;s materials and node strings.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schreibt ein Netz in dem Format, auf das der Name der Ausgabe endet: LandXML (.xml) oder DXF für CAD, OBJ oder glTF (.glb) für 3D-Software, STL für den Druck oder ein anderes Netzformat.

LandXML, DXF und OBJ behalten die Kartenkoordinaten mit allen Stellen. STL und glTF fassen nur sieben Stellen, daher wird das Netz zu einem lokalen Ursprung verschoben, der in der Datei und im Protokoll steht.

Diese Formate brauchen Längen. Wählen Sie für ein Netz in Grad ein projiziertes KBS für die Ausgabe.

Für Strömungsmodelle gibt es UGRID (.nc), 2DM, Selafin (.slf, mit seiner .cli-Datei) und Gmsh (.msh). Sie behalten die Materialien und Knotenzüge des Netzes.</translation>
    </message>
    <message>
        <source>Tolerance (height units; default: keep all)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranz (Höheneinheiten; Vorgabe: alle behalten)</translation>
    </message>
    <message>
        <source>The mesh file: .nc (UGRID), .2dm, .slf (Selafin, with a .cli file beside it), .msh (Gmsh, which QGIS cannot show) or .ply.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Netzdatei: .nc (UGRID), .2dm, .slf (Selafin, mit einer .cli-Datei daneben), .msh (Gmsh, das QGIS nicht anzeigen kann) oder .ply.</translation>
    </message>
    <message>
        <source>Regions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Polygons whose borders become edges, each with a largest area and a material number if it has them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polygone, deren Grenzen zu Kanten werden, je mit größter Fläche und Materialnummer, falls vorhanden.</translation>
    </message>
    <message>
        <source>Area field of the regions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Flächenfeld der Bereiche</translation>
    </message>
    <message>
        <source>The attribute with the largest area of a triangle. Empty takes the one named max_area, if there is one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Attribut mit der größten Fläche eines Dreiecks. Leer nimmt das mit dem Namen max_area, falls es eines gibt.</translation>
    </message>
    <message>
        <source>Material field of the regions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Materialfeld der Bereiche</translation>
    </message>
    <message>
        <source>The attribute with the material number, which is 1 elsewhere. Empty takes the one named material, if there is one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Attribut mit der Materialnummer, die sonst 1 ist. Leer nimmt das mit dem Namen material, falls es eines gibt.</translation>
    </message>
    <message>
        <source>Node strings</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Knotenzüge</translation>
    </message>
    <message>
        <source>Lines for inflows, outflows and weirs. One that is drawn along the outline is moved onto it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Linien für Zuflüsse, Abflüsse und Wehre. Eine entlang des Umrisses gezeichnete wird auf ihn verschoben.</translation>
    </message>
    <message>
        <source>Name field of the strings</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Namensfeld der Knotenzüge</translation>
    </message>
    <message>
        <source>The attribute with the name of each string. Empty takes the one named name, if there is one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Attribut mit dem Namen jedes Knotenzugs. Leer nimmt das mit dem Namen name, falls es eines gibt.</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but the layer %3 has only these fields: %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist „%2“, aber der Layer %3 hat nur diese Felder: %4.</translation>
    </message>
    <message>
        <source>Feature %1 of %2 has the largest area &quot;%3&quot;. Give it a number greater than zero, or NULL for none of its own.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Objekt %1 von %2 hat die größte Fläche „%3“. Geben Sie ihm eine Zahl größer als null oder NULL für keine eigene.</translation>
    </message>
    <message>
        <source>Feature %1 of %2 has the material &quot;%3&quot;. Give it a whole number of zero or more, or NULL for none of its own.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Objekt %1 von %2 hat das Material „%3“. Geben Sie ihm eine ganze Zahl von null oder mehr oder NULL für kein eigenes.</translation>
    </message>
    <message>
        <source>The REGIONS layer %1 has no polygons.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der REGIONS-Layer %1 hat keine Polygone.</translation>
    </message>
    <message>
        <source>Neither AREA_FIELD nor MATERIAL_FIELD is given, so the regions only add their borders to the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Weder AREA_FIELD noch MATERIAL_FIELD ist angegeben, daher fügen die Bereiche dem Netz nur ihre Grenzen hinzu.</translation>
    </message>
    <message>
        <source>The STRINGS layer %1 has no lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der STRINGS-Layer %1 hat keine Linien.</translation>
    </message>
    <message>
        <source>No triangle has a smaller angle, except where two lines meet at a sharper one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kein Dreieck hat einen kleineren Winkel, außer wo sich zwei Linien unter einem spitzeren treffen.</translation>
    </message>
    <message>
        <source>Largest area of a triangle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größte Fläche eines Dreiecks</translation>
    </message>
    <message>
        <source>In square map units, or square metres for degrees. It holds in regions too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In Karteneinheiten zum Quadrat, bei Grad in Quadratmetern. Sie gilt auch in Bereichen.</translation>
    </message>
    <message>
        <source>Shortest edge</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kürzeste Kante</translation>
    </message>
    <message>
        <source>Tolerance of the outline</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranz des Umrisses</translation>
    </message>
    <message>
        <source>Sharp corners</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Spitze Ecken</translation>
    </message>
    <message>
        <source>The places where two lines meet at less than the smallest angle, with that angle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Stellen, an denen sich zwei Linien unter weniger als dem kleinsten Winkel treffen, mit ihrem Winkel.</translation>
    </message>
    <message>
        <source>Largest ratio of neighbouring areas</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größtes Verhältnis benachbarter Flächen</translation>
    </message>
    <message>
        <source>Triangles under the smallest angle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dreiecke unter dem kleinsten Winkel</translation>
    </message>
    <message>
        <source>flood,hydraulic,solver,quality,telemac,selafin,basement,tuflow,anuga,gmsh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>hochwasser,hydraulik,strömungsmodell,qualität,telemac,selafin,basement,tuflow,anuga,gmsh</translation>
    </message>
    <message>
        <source>Makes a mesh that a flow solver can run on: no thin triangles, sizes that change gradually, regions with their own largest area and material, and named strings of nodes for inflows, outflows and weirs. It refines until all bounds hold, and then removes the vertices that it can do without.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt ein Netz, auf dem ein Strömungsmodell rechnen kann: keine schmalen Dreiecke, allmählich wechselnde Größen, Bereiche mit eigener größter Fläche und eigenem Material sowie benannte Knotenzüge für Zuflüsse, Abflüsse und Wehre. Es verfeinert, bis alle Schranken gelten, und entfernt dann die entbehrlichen Knoten.</translation>
    </message>
    <message>
        <source>Mesh for a flood model</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netz für ein Hochwassermodell</translation>
    </message>
    <message>
        <source>Prepare a flood model</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hochwassermodell vorbereiten</translation>
    </message>
    <message>
        <source>Makes a TIN with a smallest angle, largest areas, materials and node strings, within a vertical tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt ein TIN mit kleinstem Winkel, größten Flächen, Materialien und Knotenzügen, innerhalb einer Höhentoleranz.</translation>
    </message>
    <message>
        <source>Tolerance (height units)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranz (Höheneinheiten)</translation>
    </message>
    <message>
        <source>Tolerance (metres; default 1% of range)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranz (Meter; Vorgabe 1% der Spanne)</translation>
    </message>
    <message>
        <source>Tile large data, or for the web</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kacheln für große Daten oder das Web</translation>
    </message>
    <message>
        <source>Step 1: Plan tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schritt 1: Kacheln planen</translation>
    </message>
    <message>
        <source>Step 2: Build tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schritt 2: Kacheln erzeugen</translation>
    </message>
    <message>
        <source>Step 3: Merge tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Schritt 3: Kacheln zusammenführen</translation>
    </message>
    <message>
        <source>%1 to %2 in the zones</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 bis %2 in den Zonen</translation>
    </message>
    <message>
        <source>widened by %1 of the depth or height</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>erweitert um %1 der Tiefe oder Höhe</translation>
    </message>
    <message>
        <source>no negative error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>kein negativer Fehler</translation>
    </message>
    <message>
        <source>no positive error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>kein positiver Fehler</translation>
    </message>
    <message>
        <source>Cannot replace %1 while it is open. Remove its layer from the project, close it in other programs, or choose another name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 kann nicht ersetzt werden, solange die Datei geöffnet ist. Entfernen Sie ihren Layer aus dem Projekt, schließen Sie sie in anderen Programmen oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 has no place for materials and node strings.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat keinen Platz für Materialien und Knotenzüge.</translation>
    </message>
    <message>
        <source>The boundary conditions are in %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Randbedingungen stehen in %1.</translation>
    </message>
    <message>
        <source>TELEMAC expects positions and heights in metres, with heights growing upwards, and this mesh differs. Convert it with tinsmith:export and its TARGET_CRS and Z_FACTOR.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TELEMAC erwartet Positionen und Höhen in Metern, mit nach oben wachsenden Höhen, und dieses Netz weicht davon ab. Rechnen Sie es mit tinsmith:export und dessen TARGET_CRS und Z_FACTOR um.</translation>
    </message>
    <message>
        <source>Selafin for TELEMAC (*.slf)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Selafin für TELEMAC (*.slf)</translation>
    </message>
    <message>
        <source>Gmsh mesh (*.msh)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gmsh-Netz (*.msh)</translation>
    </message>
    <message>
        <source>Hollows that the ground lacks</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Senken, die dem Gelände fehlen</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot; for %3. Its fields are: %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Feld „%2“ für %3. Seine Felder sind: %4</translation>
    </message>
    <message>
        <source>The %1 layer %2 has no polygons. If it has lines, run Lines to polygons first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der %1-Layer %2 hat keine Polygone. Enthält er Linien, führen Sie zuerst „Linien zu Polygonen“ aus.</translation>
    </message>
    <message>
        <source>For SIDE, below the ground is deeper than it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für SIDE bedeutet unter dem Gelände tiefer als dieses.</translation>
    </message>
    <message>
        <source>A zone of %1 has %2 in the field %3. A tolerance is a distance, so it must be zero or more.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Zone von %1 hat %2 im Feld %3. Eine Toleranz ist ein Abstand und muss daher null oder mehr betragen.</translation>
    </message>
    <message>
        <source>No zone of %1 has a number in the field %2. Name the field with their tolerances in ZONE_FIELD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Zone von %1 hat eine Zahl im Feld %2. Nennen Sie das Feld mit ihren Toleranzen in ZONE_FIELD.</translation>
    </message>
    <message>
        <source>%1 zones of %2 have no number in the field %3, and are left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 Zonen von %2 haben keine Zahl im Feld %3 und entfallen.</translation>
    </message>
    <message>
        <source>%1 flats of %2 have no number in the field %3, so they take their Z or the median of the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ebene Flächen von %2 haben keine Zahl im Feld %3 und erhalten daher ihr Z oder den Median des Geländes.</translation>
    </message>
    <message>
        <source>%1 flats of %2 have a Z that is not level, and take its median.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ebene Flächen von %2 haben ein Z, das nicht waagerecht ist, und erhalten dessen Median.</translation>
    </message>
    <message>
        <source>%1 has level lines at %2 heights. If they are contours, set CONTOURS for a ground that slopes between them; without it, ridges, valleys and summits come out as terraces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat waagerechte Linien auf %2 Höhen. Sind es Höhenlinien, setzen Sie CONTOURS für ein Gelände, das zwischen ihnen geneigt ist; sonst werden Rücken, Täler und Gipfel zu Terrassen.</translation>
    </message>
    <message>
        <source>CONTOURS is ignored, because the input has no lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CONTOURS wird ignoriert, weil die Eingabe keine Linien hat.</translation>
    </message>
    <message>
        <source>CONTOURS cannot be used on lines that are joined to a mesh, whose faces would be lost. Mesh the contours first, and then join the two meshes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CONTOURS lässt sich nicht auf Linien anwenden, die mit einem Netz verbunden werden, da dessen Flächen verloren gingen. Vermaschen Sie zuerst die Höhenlinien und verbinden Sie dann beide Netze.</translation>
    </message>
    <message>
        <source>Tolerance (height units; default 1% of range)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranz (Höheneinheiten; Vorgabe 1% der Spanne)</translation>
    </message>
    <message>
        <source>The classes to use, such as 2,9. Empty takes the ground if the cloud has any, and else every class but noise.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die zu verwendenden Klassen, etwa 2,9. Leer nimmt den Boden, falls die Wolke welchen hat, und sonst alle Klassen außer Rauschen.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Polygons with a tolerance of their own. The tightest counts where they overlap.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polygone mit eigener Toleranz. Wo sie sich überlappen, zählt die engste.</translation>
    </message>
    <message>
        <source>Tolerance field of the zones</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toleranzfeld der Zonen</translation>
    </message>
    <message>
        <source>The attribute with the tolerance inside each zone. Empty takes the one named tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Attribut mit der Toleranz in jeder Zone. Leer nimmt das mit dem Namen tolerance.</translation>
    </message>
    <message>
        <source>Relative tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Relative Toleranz</translation>
    </message>
    <message>
        <source>Widens the tolerance with depth or height, as in IHO S-44: 0.013 adds 1.3% of it, as a sum of squares.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erweitert die Toleranz mit der Tiefe oder Höhe, wie in IHO S-44: 0.013 fügt 1,3% davon hinzu, als Summe von Quadraten.</translation>
    </message>
    <message>
        <source>Either side of the ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Beiderseits des Geländes</translation>
    </message>
    <message>
        <source>Never below the ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nie unter dem Gelände</translation>
    </message>
    <message>
        <source>Never above the ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nie über dem Gelände</translation>
    </message>
    <message>
        <source>Safe side</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sichere Seite</translation>
    </message>
    <message>
        <source>Keeps all of the error on one side, as a chart or an obstacle surface needs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hält den ganzen Fehler auf einer Seite, wie es eine Seekarte oder eine Hindernisfläche braucht.</translation>
    </message>
    <message>
        <source>Flats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ebene Flächen</translation>
    </message>
    <message>
        <source>Polygons that come out exactly level, such as lakes and pads: at the height in their field, at their Z, or else at the median of the ground inside.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polygone, die exakt waagerecht werden, etwa Seen und Baufelder: auf der Höhe in ihrem Feld, auf ihrem Z oder sonst auf dem Median des Geländes darin.</translation>
    </message>
    <message>
        <source>Height field of the flats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhenfeld der ebenen Flächen</translation>
    </message>
    <message>
        <source>The attribute with the height of each flat.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Attribut mit der Höhe jeder ebenen Fläche.</translation>
    </message>
    <message>
        <source>Level lines are contours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Waagerechte Linien sind Höhenlinien</translation>
    </message>
    <message>
        <source>Makes a ground that slopes between the lines, with ridges, valleys, summits and hollows, instead of terraces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Erzeugt statt Terrassen ein Gelände, das zwischen den Linien geneigt ist, mit Rücken, Tälern, Gipfeln und Senken.</translation>
    </message>
    <message>
        <source>No false pits</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine falschen Senken</translation>
    </message>
    <message>
        <source>Opens every closed hollow of the mesh that the ground lacks, within the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Öffnet innerhalb der Toleranz jede abflusslose Senke des Netzes, die dem Gelände fehlt.</translation>
    </message>
    <message>
        <source>The AREAS layer %1 is empty or has no polygons. Check its selection and its filter; if it holds lines, run Lines to polygons first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der AREAS-Layer %1 ist leer oder hat keine Polygone. Prüfen Sie seine Auswahl und seinen Filter; enthält er Linien, führen Sie zuerst „Linien zu Polygonen“ aus.</translation>
    </message>
    <message>
        <source>Areas that are not valid polygons, and were repaired: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gebiete, die keine gültigen Polygone sind und repariert wurden: %1.</translation>
    </message>
    <message>
        <source>The areas have fields with the names of columns of TABLE. They are kept as they are, and the new figures are in: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Gebiete haben Felder mit den Namen von Spalten aus TABLE. Sie bleiben unverändert, und die neuen Werte stehen in: %1.</translation>
    </message>
    <message>
        <source>Volumes of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Volumen von %1</translation>
    </message>
    <message>
        <source>Cut and fill of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abtrag und Auftrag von %1</translation>
    </message>
    <message>
        <source>units</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Here the CRS makes areas and volumes %1 times those on the ground. Set TARGET_CRS to a local one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hier macht das KBS Flächen und Volumen %1-mal so groß wie im Gelände. Setzen Sie TARGET_CRS auf ein örtliches.</translation>
    </message>
    <message>
        <source>Every polygon of %1 is empty: it encloses no ground. Correct their geometry.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jedes Polygon von %1 ist leer: Es umschließt kein Gelände. Korrigieren Sie ihre Geometrie.</translation>
    </message>
    <message>
        <source>The rims of the AREAS lie outside the data of %1, so no stockpile has a base. Check the CRS of both, draw the rims on the data, or give BASE or LEVEL.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Ränder der AREAS liegen außerhalb der Daten von %1, daher hat keine Halde eine Basis. Prüfen Sie das KBS beider, zeichnen Sie die Ränder auf den Daten oder geben Sie BASE oder LEVEL an.</translation>
    </message>
    <message>
        <source>Areas that are empty, and have no volume: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gebiete, die leer sind und kein Volumen haben: %1.</translation>
    </message>
    <message>
        <source>Areas whose rims lie outside the data, and that have no volume: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gebiete, deren Ränder außerhalb der Daten liegen und die kein Volumen haben: %1.</translation>
    </message>
    <message>
        <source>Areas that lie outside the data, and have no volume: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gebiete, die außerhalb der Daten liegen und kein Volumen haben: %1.</translation>
    </message>
    <message>
        <source>Areas that the data covers only in part, and whose volumes are of that part alone: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gebiete, die die Daten nur teilweise abdecken und deren Volumen nur für diesen Teil gelten: %1.</translation>
    </message>
    <message>
        <source>Areas whose rims leave the data, and whose bases are estimated there from the rest of the rim: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gebiete, deren Ränder die Daten verlassen und deren Basis dort aus dem übrigen Rand geschätzt wird: %1.</translation>
    </message>
    <message>
        <source>Some areas overlap. Each has a base of its own, so the total counts the ground that they share twice.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einige Gebiete überlappen sich. Jedes hat eine eigene Basis, daher zählt die Summe das gemeinsame Gelände doppelt.</translation>
    </message>
    <message>
        <source>Some areas overlap. The total counts the ground that they share once, so it is not the sum of the rows.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einige Gebiete überlappen sich. Der Gesamtwert zählt das gemeinsame Gelände einmal und ist daher nicht die Summe der Zeilen.</translation>
    </message>
    <message>
        <source>Much of the ground inside the hull of %1 has no point near it, and counts as if it were surveyed. To leave it out, set %2 or AREAS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein großer Teil des Geländes in der Hülle von %1 hat keinen Punkt in der Nähe und zählt, als wäre er vermessen. Um ihn auszulassen, setzen Sie %2 oder AREAS.</translation>
    </message>
    <message>
        <source>%1 has no CRS, and its positions look like degrees. If they are, the areas and volumes are far too small: set CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein KBS, und seine Positionen sehen nach Grad aus. Trifft das zu, sind Flächen und Volumen viel zu klein: Setzen Sie CRS.</translation>
    </message>
    <message>
        <source>%1 of the areas is not measured, for lack of data.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 der Gebiete ist mangels Daten nicht gemessen.</translation>
    </message>
    <message>
        <source>%1 goes on beyond the other surface, and was not read there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 reicht über die andere Oberfläche hinaus und wurde dort nicht gelesen.</translation>
    </message>
    <message>
        <source>Only %1 covers %2, which is left out of the volumes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur %1 deckt %2 ab; das bleibt in den Volumen unberücksichtigt.</translation>
    </message>
    <message>
        <source>The tolerance of %1 does not hold between its samples, so it puts no bound on the volumes. For one, build it from the first ground with GUARANTEE=2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Toleranz von %1 gilt nicht zwischen den Messpunkten und begrenzt die Volumen daher nicht. Für eine Schranke erzeugen Sie es aus dem ursprünglichen Gelände mit GUARANTEE=2.</translation>
    </message>
    <message>
        <source>%1 is projected or joined to other input, so its tolerance puts no bound on the volumes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist projiziert oder mit anderen Eingaben verbunden, daher begrenzt seine Toleranz die Volumen nicht.</translation>
    </message>
    <message>
        <source>A rim leaves the data, so the tolerance of %1 puts no bound on the volumes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Rand verlässt die Daten, daher begrenzt die Toleranz von %1 die Volumen nicht.</translation>
    </message>
    <message>
        <source>%1 is everywhere within %2 of the ground that it was made from.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 liegt überall höchstens %2 von dem Gelände entfernt, aus dem es erzeugt wurde.</translation>
    </message>
    <message>
        <source>So are the bases on its rims, which doubles that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ebenso die Basen auf seinen Rändern, was diesen Wert verdoppelt.</translation>
    </message>
    <message>
        <source>Simplifying can have changed the net volume by at most %1: over the same area, the cut was between %2 and %3, and the fill between %4 and %5.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das Vereinfachen kann das Nettovolumen um höchstens %1 verändert haben: Über derselben Fläche lag der Abtrag zwischen %2 und %3 und der Auftrag zwischen %4 und %5.</translation>
    </message>
    <message>
        <source>Over %1 the cut is %2, the fill %3 and the net volume %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auf %1 beträgt der Abtrag %2, der Auftrag %3 und das Nettovolumen %4.</translation>
    </message>
    <message>
        <source>SURFACE and BASE are the same wherever they overlap. Check that they name different data.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SURFACE und BASE sind überall gleich, wo sie sich überlappen. Prüfen Sie, ob sie verschiedene Daten nennen.</translation>
    </message>
    <message>
        <source>Lines with heights, which shape the ground between points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Linien mit Höhen, die das Gelände zwischen Punkten formen.</translation>
    </message>
    <message>
        <source>CRS to measure in</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>KBS für die Messung</translation>
    </message>
    <message>
        <source>Empty takes that of the surface, or that of the base if only the surface is in degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Leer nimmt das der Oberfläche, oder das der Basis, wenn nur die Oberfläche in Grad vorliegt.</translation>
    </message>
    <message>
        <source>BREAKLINES is ignored, because %1 has its own ground between its samples. Build a TIN with them first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>BREAKLINES wird ignoriert, weil %1 zwischen seinen Messpunkten ein eigenes Gelände hat. Erzeugen Sie zuerst ein TIN mit ihnen.</translation>
    </message>
    <message>
        <source>%1 (base)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 (Basis)</translation>
    </message>
    <message>
        <source>%1 has no CRS, and is taken to be in that of %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein KBS; es wird das von %2 angenommen.</translation>
    </message>
    <message>
        <source>The CRS to measure in has its angles in grads. Set TARGET_CRS to a projected one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das KBS für die Messung hat seine Winkel in Gon. Setzen Sie TARGET_CRS auf ein projiziertes.</translation>
    </message>
    <message>
        <source>%1 has no CRS, and its positions are converted from %2 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein KBS, und seine Positionen werden von %2 in %3 umgerechnet.</translation>
    </message>
    <message>
        <source>%1 does not say what unit its heights are in, so they are taken to be in %2. If not, set %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 nennt die Einheit seiner Höhen nicht, daher wird %2 angenommen. Trifft das nicht zu, setzen Sie %3.</translation>
    </message>
    <message>
        <source>The heights of %1 are taken to be in %2, although its CRS goes with %3. Set BASE_HEIGHT_UNIT to say which is right.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Für die Höhen von %1 wird %2 angenommen, obwohl zu seinem KBS %3 gehört. Setzen Sie BASE_HEIGHT_UNIT, um anzugeben, was stimmt.</translation>
    </message>
    <message>
        <source>%1 and %2 do not overlap, so there is no volume between them. Check the CRS of both, and which column is the easting.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 und %2 überlappen sich nicht, daher gibt es zwischen ihnen kein Volumen. Prüfen Sie das KBS beider und welche Spalte der Rechtswert ist.</translation>
    </message>
    <message>
        <source>The AREAS lie outside the data of %1, so there is nothing to measure. Check the CRS of both.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die AREAS liegen außerhalb der Daten von %1, daher gibt es nichts zu messen. Prüfen Sie das KBS beider.</translation>
    </message>
    <message>
        <source>Base surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Basisoberfläche</translation>
    </message>
    <message>
        <source>What the surface is compared with, such as the ground before the work. It may be of any kind that the surface may.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Womit die Oberfläche verglichen wird, etwa das Gelände vor den Arbeiten. Sie darf von jeder Art sein, die auch die Oberfläche haben darf.</translation>
    </message>
    <message>
        <source>A height to compare with, in place of a base surface. With neither, each area is a stockpile on its own rim.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Vergleichshöhe anstelle einer Basisoberfläche. Fehlen beide, ist jedes Gebiet eine Halde auf seinem eigenen Rand.</translation>
    </message>
    <message>
        <source>Areas</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gebiete</translation>
    </message>
    <message>
        <source>Polygons to measure, each by itself. Empty measures all the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polygone, die einzeln gemessen werden. Leer misst das ganze Gelände.</translation>
    </message>
    <message>
        <source>Field with the names of the areas</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Feld mit den Namen der Gebiete</translation>
    </message>
    <message>
        <source>Empty takes a field called name, or else the first field of text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Leer nimmt ein Feld namens name oder sonst das erste Textfeld.</translation>
    </message>
    <message>
        <source>Cut factor</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Faktor für Abtrag</translation>
    </message>
    <message>
        <source>Multiplies the cut: 1.2 for ground that bulks by 20% when it is dug.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Multipliziert den Abtrag: 1.2 für Boden, der sich beim Aushub um 20% auflockert.</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Faktor für Auftrag</translation>
    </message>
    <message>
        <source>Multiplies the fill: 1.1 if it takes 10% more, as it shrinks when it is compacted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Multipliziert den Auftrag: 1.1, wenn 10% mehr nötig sind, weil er beim Verdichten schwindet.</translation>
    </message>
    <message>
        <source>Largest difference to ignore</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größte zu ignorierende Differenz</translation>
    </message>
    <message>
        <source>Places where the surface is within this of the base count for nothing, and all others in full. In height units.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Stellen, an denen die Oberfläche höchstens so weit von der Basis liegt, zählen nicht, alle anderen voll. In Höheneinheiten.</translation>
    </message>
    <message>
        <source>Table of volumes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Volumentabelle</translation>
    </message>
    <message>
        <source>A row for each area, with its attributes: a layer, a CSV file or a spreadsheet.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eine Zeile je Gebiet, mit seinen Attributen: ein Layer, eine CSV-Datei oder eine Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>The surface less the base, as a mesh: red for fill and blue for cut.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Oberfläche abzüglich der Basis, als Netz: rot für Auftrag und blau für Abtrag.</translation>
    </message>
    <message>
        <source>Cut and fill polygons</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polygone von Abtrag und Auftrag</translation>
    </message>
    <message>
        <source>A polygon for each patch of cut or fill, with its volume.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ein Polygon für jedes Stück Abtrag oder Auftrag, mit seinem Volumen.</translation>
    </message>
    <message>
        <source>Net (fill less cut)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netto (Auftrag minus Abtrag)</translation>
    </message>
    <message>
        <source>Slope area</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Geneigte Fläche</translation>
    </message>
    <message>
        <source>Area that is not measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht gemessene Fläche</translation>
    </message>
    <message>
        <source>Shift that balances cut and fill</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Verschiebung, die Abtrag und Auftrag ausgleicht</translation>
    </message>
    <message>
        <source>Largest effect of simplifying</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Größte Wirkung des Vereinfachens</translation>
    </message>
    <message>
        <source>BASE and LEVEL are both given. Leave one of them empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>BASE und LEVEL sind beide angegeben. Lassen Sie eines davon leer.</translation>
    </message>
    <message>
        <source>tin,mesh,dem,surface,volume,cut,fill,earthworks,stockpile,difference,balance,quantities,compare,report,survey</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,netz,dgm,oberfläche,volumen,abtrag,auftrag,erdbau,halde,differenz,massenausgleich,mengen,vergleichen,bericht,vermessung</translation>
    </message>
    <message>
        <source>Measures cut and fill exactly, against a surface, a level or a rim.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Misst Abtrag und Auftrag exakt, gegen eine Oberfläche, eine Höhe oder einen Rand.</translation>
    </message>
    <message>
        <source>Compares a surface with a base: another surface, a level or, with neither, the rim of each area, as for stockpiles. Fill is where the surface is above the base, and cut where it is below.

Either side may be a mesh, a raster or points, in any CRS. They are overlaid exactly, and ground that only one covers is reported and left out. Volumes are in the unit of the CRS, or in cubic metres for degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vergleicht eine Oberfläche mit einer Basis: einer anderen Oberfläche, einer Höhe oder, wenn beides fehlt, dem Rand jedes Gebiets, wie bei Halden. Auftrag ist, wo die Oberfläche über der Basis liegt, Abtrag, wo sie darunter liegt.

Jede Seite darf ein Netz, ein Raster oder Punkte sein, in jedem KBS. Sie werden exakt verschnitten, und Gelände, das nur eine abdeckt, wird gemeldet und ausgelassen. Volumen stehen in der Einheit des KBS, bei Grad in Kubikmetern.</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot; for NAME_FIELD. Its fields are: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 hat kein Feld „%2“ für NAME_FIELD. Seine Felder sind: %3</translation>
    </message>
    <message>
        <source>Cut, fill and stockpile volumes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Volumen von Abtrag, Auftrag und Halden</translation>
    </message>
    <message>
        <source>Measure volumes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Volumen messen</translation>
    </message>
    <message>
        <source>Surface only, not measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur Oberfläche, nicht gemessen</translation>
    </message>
    <message>
        <source>Base only, not measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nur Basis, nicht gemessen</translation>
    </message>
    <message>
        <source>No data, not measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Keine Daten, nicht gemessen</translation>
    </message>
    <message>
        <source>Cut and fill</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abtrag und Auftrag</translation>
    </message>
    <message>
        <source>The height of the surface above the base, in %1. North is up.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Höhe der Oberfläche über der Basis, in %1. Norden ist oben.</translation>
    </message>
    <message>
        <source>Effect of simplifying</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wirkung des Vereinfachens</translation>
    </message>
    <message>
        <source>The rim of each area</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Rand jedes Gebiets</translation>
    </message>
    <message>
        <source>The level %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Höhe %1</translation>
    </message>
    <message>
        <source>With the surface %1 lower</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit der Oberfläche um %1 tiefer</translation>
    </message>
    <message>
        <source>With the surface %1 higher</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mit der Oberfläche um %1 höher</translation>
    </message>
    <message>
        <source>%1, or at the level %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, oder auf der Höhe %2</translation>
    </message>
    <message>
        <source>Base</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Units</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Areas and volumes in %1, heights in %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Flächen und Volumen in %1, Höhen in %2</translation>
    </message>
    <message>
        <source>Factors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Faktoren</translation>
    </message>
    <message>
        <source>Cut times %1 and fill times %2. Without them, the cut is %3 and the fill %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abtrag mal %1 und Auftrag mal %2. Ohne sie beträgt der Abtrag %3 und der Auftrag %4</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nicht gezählt</translation>
    </message>
    <message>
        <source>Differences up to %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Differenzen bis %1</translation>
    </message>
    <message>
        <source>Cut and fill balance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Massenausgleich</translation>
    </message>
    <message>
        <source>Area</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Net</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Netto</translation>
    </message>
    <message>
        <source>Plan area</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Grundfläche</translation>
    </message>
    <message>
        <source>Covered (%)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abgedeckt (%)</translation>
    </message>
    <message>
        <source>Total</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>The surface and the base are overlaid exactly, with no grid of samples. Fill is where the surface is above the base, and cut where it is below.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Oberfläche und Basis werden exakt verschnitten, ohne Stichprobengitter. Auftrag ist, wo die Oberfläche über der Basis liegt, Abtrag, wo sie darunter liegt.</translation>
    </message>
    <message>
        <source>%1 counts as its own faces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zählt mit seinen eigenen Flächen.</translation>
    </message>
    <message>
        <source>%1 is bilinear between its cell centres.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist zwischen seinen Zellmitten bilinear.</translation>
    </message>
    <message>
        <source>%1 counts as the Delaunay triangulation of its points and any breaklines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zählt als Delaunay-Triangulation seiner Punkte und etwaiger Bruchkanten.</translation>
    </message>
    <message>
        <source>Each base spans the surface&apos;s heights along the outer edge of its area, as a soap film would.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Jede Basis spannt sich wie eine Seifenhaut zwischen den Höhen der Oberfläche am Außenrand ihres Gebiets.</translation>
    </message>
    <message>
        <source>Areas are measured on the ellipsoid.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Flächen werden auf dem Ellipsoid gemessen.</translation>
    </message>
    <message>
        <source>Areas are measured on the map, with no scale factor.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Flächen werden in der Karte gemessen, ohne Maßstabsfaktor.</translation>
    </message>
    <message>
        <source>The figures do not allow for errors in the data. Measured with Tinsmith for QGIS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Werte berücksichtigen keine Fehler in den Daten. Gemessen mit Tinsmith für QGIS.</translation>
    </message>
    <message>
        <source>Triangles, estimated</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dreiecke, geschätzt</translation>
    </message>
    <message>
        <source>about %1 (counting…)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>etwa %1 (wird gezählt…)</translation>
    </message>
    <message>
        <source>Opens the builder with this layer and tolerance filled in.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Öffnet den Algorithmus, mit diesem Layer und dieser Toleranz eingetragen.</translation>
    </message>
    <message>
        <source>height units</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höheneinheiten</translation>
    </message>
    <message>
        <source>The curve ends at an error of %1. A smaller tolerance may take far more triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Die Kurve endet bei einem Fehler von %1. Eine kleinere Toleranz kann weit mehr Dreiecke brauchen.</translation>
    </message>
    <message>
        <source>Surveyed points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vermessene Punkte</translation>
    </message>
    <message>
        <source>Tile (default: all that are missing)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Kachel (Vorgabe: alle fehlenden)</translation>
    </message>
    <message>
        <source>%1 is ignored, because no layer is given in %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 wird ignoriert, weil in %2 kein Layer angegeben ist.</translation>
    </message>
    <message>
        <source>In tiles the tolerance holds at the vertices of the contours and of the ground, and between them the mesh can be far from the lines. To hold it all along them, mesh in one piece with GUARANTEE=2; to accept this, set GUARANTEE=1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In Kacheln gilt die Toleranz an den Knoten der Höhenlinien und des Geländes; dazwischen kann das Netz weit von den Linien abweichen. Damit sie überall auf ihnen gilt, vermaschen Sie am Stück mit GUARANTEE=2; um dies hinzunehmen, setzen Sie GUARANTEE=1.</translation>
    </message>
    <message>
        <source>DRAINAGE needs heights, and %1 holds depths, positive down. Turn them into heights first, or leave DRAINAGE out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DRAINAGE braucht Höhen, und %1 enthält Tiefen, positiv nach unten. Wandeln Sie sie zuerst in Höhen um oder lassen Sie DRAINAGE weg.</translation>
    </message>
    <message>
        <source>Holes in %1, which are left out of the volumes: %2, around %3 in all. The largest is at (%4, %5). To count the nodata of a raster, bridge it first by building a TIN with NODATA=1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Löcher in %1, die in den Volumen fehlen: %2, insgesamt rund %3. Das größte liegt bei (%4, %5). Damit die Leerwerte eines Rasters zählen, überbrücken Sie sie zuerst, indem Sie ein TIN mit NODATA=1 erzeugen.</translation>
    </message>
    <message>
        <source>%1 and %2 are nowhere closer than %3. If they should meet, check that their heights have the same vertical datum, direction and unit; HEIGHT_UNIT and BASE_HEIGHT_UNIT give the units.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 und %2 kommen sich nirgends näher als %3. Sollten sie sich treffen, prüfen Sie, ob ihre Höhen denselben Höhenbezug, dieselbe Richtung und dieselbe Einheit haben; HEIGHT_UNIT und BASE_HEIGHT_UNIT geben die Einheiten an.</translation>
    </message>
    <message>
        <source>The CRS to measure in is geocentric, so it has no plan and no heights. Use a projected one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Das KBS für die Messung ist geozentrisch und hat daher weder Lage noch Höhen. Verwenden Sie ein projiziertes.</translation>
    </message>
    <message>
        <source>Level of the base</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Höhe der Basis</translation>
    </message>
    <message>
        <source>Fill volume</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auftragsvolumen</translation>
    </message>
    <message>
        <source>Cut volume</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abtragsvolumen</translation>
    </message>
    <message>
        <source>Difference of %1 from its base</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Differenz von %1 zu seiner Basis</translation>
    </message>
    <message>
        <source>In cubic yards</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In Kubikyards</translation>
    </message>
    <message>
        <source>Cut %1, fill %2, net %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abtrag %1, Auftrag %2, netto %3</translation>
    </message>
    <message>
        <source>%1 is interpolated between its contours.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 ist zwischen seinen Höhenlinien interpoliert.</translation>
    </message>
    <message>
        <source>The name of the dataset that holds the heights. Empty takes those of the vertices.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der Name des Datensatzes mit den Höhen. Leer nimmt die Höhen der Knoten.</translation>
    </message>
    <message>
        <source>In map units, or metres for degrees. It protects the solver&apos;s time step: where the tolerance would take a shorter edge it gives way, and a warning counts the samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>In Karteneinheiten, bei Grad in Metern. Schützt den Zeitschritt des Strömungsmodells: Wo die Toleranz eine kürzere Kante bräuchte, gibt sie nach, und eine Warnung zählt die Messpunkte.</translation>
    </message>
    <message>
        <source>How far the outline and lines without heights may move in plan to be straighter, which spares a fringe of small triangles. In map units, or metres for degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Wie weit sich der Umriss und Linien ohne Höhen in der Lage verschieben dürfen, um gerader zu werden; das erspart einen Saum kleiner Dreiecke. In Karteneinheiten, bei Grad in Metern.</translation>
    </message>
    <message>
        <source>The largest vertical error that the mesh may have.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Der größte Höhenfehler, den das Netz haben darf.</translation>
    </message>
</context>
<context>
    <name>Reader</name>
    <message>
        <source>2DM mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>2DM-Netz</translation>
    </message>
    <message>
        <source>LandXML</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML</translation>
    </message>
    <message>
        <source>UGRID mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>UGRID-Netz</translation>
    </message>
    <message>
        <source>Other mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Anderes Netz</translation>
    </message>
    <message>
        <source>DXF drawing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DXF-Zeichnung</translation>
    </message>
    <message>
        <source>LAS, LAZ or COPC</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LAS, LAZ oder COPC</translation>
    </message>
    <message>
        <source>Virtual point cloud</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Virtuelle Punktwolke</translation>
    </message>
    <message>
        <source>Entwine point tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entwine Point Tiles</translation>
    </message>
    <message>
        <source>ASCII grid</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ASCII-Gitter</translation>
    </message>
    <message>
        <source>Text file of points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Textdatei mit Punkten</translation>
    </message>
    <message>
        <source>Sheet of points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tabellenblatt mit Punkten</translation>
    </message>
    <message>
        <source>netCDF grid</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>netCDF-Gitter</translation>
    </message>
    <message>
        <source>Raster</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Vector layer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vektorlayer</translation>
    </message>
    <message>
        <source>Archive</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Gmsh mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gmsh-Netz</translation>
    </message>
</context>
<context>
    <name>Volumes</name>
    <message>
        <source>Cut</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abtrag</translation>
    </message>
    <message>
        <source>Fill</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Auftrag</translation>
    </message>
</context>
</TS>
