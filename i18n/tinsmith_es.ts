<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>A breakline, boundary or kept point has a position that is not a number. Check its layer and its CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una línea de rotura, un límite o un punto obligado tiene una posición que no es un número. Revise su capa y su SRC.</translation>
    </message>
    <message>
        <source>A longest edge of %1 would take about %2 vertices, and the limit is %3. Allow longer edges, or mesh a smaller area.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una arista máxima de %1 requeriría unos %2 vértices, y el límite es %3. Permita aristas más largas o malle una zona más pequeña.</translation>
    </message>
    <message>
        <source>The edge at (%1, %2) cannot be split, because lines there all but coincide. Snap them together, or allow longer edges.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La arista en (%1, %2) no se puede dividir, porque allí hay líneas que casi coinciden. Ajústelas entre sí o permita aristas más largas.</translation>
    </message>
    <message>
        <source>The longest edge must be greater than zero, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La arista máxima debe ser mayor que cero, no %1.</translation>
    </message>
    <message>
        <source>The largest gap must be greater than zero, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La separación máxima debe ser mayor que cero, no %1.</translation>
    </message>
    <message>
        <source>No three samples are within %1 of each other, so nothing is left to mesh. Allow a larger gap.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay tres muestras a menos de %1 entre sí, así que no queda nada que mallar. Permita una separación mayor.</translation>
    </message>
    <message>
        <source>No three valid cells of the raster are neighbours, so they make no surface. Check the nodata value, or mesh the cells as points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay tres celdas válidas vecinas en el ráster, así que no forman una superficie. Revise el valor sin datos o malle las celdas como puntos.</translation>
    </message>
    <message>
        <source>A surface needs at least three points at different positions, and the input has %1. Add points, or check the selection and the extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una superficie necesita al menos tres puntos en posiciones distintas, y la entrada tiene %1. Añada puntos o revise la selección y la extensión.</translation>
    </message>
    <message>
        <source>All points lie on one line, so they make no surface. Add points beside the line, or check which columns hold x and y.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Todos los puntos están en una recta, así que no forman una superficie. Añada puntos fuera de ella o compruebe qué columnas contienen x e y.</translation>
    </message>
    <message>
        <source>The boundary or the extent leaves none of the data. Check that they overlap the input, and their CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El límite o la extensión excluye todos los datos. Compruebe que se solapan con la entrada, y su SRC.</translation>
    </message>
    <message>
        <source>Lines near (%1, %2) are too tangled to be told apart. Snap them together or remove the repeated ones.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las líneas cerca de (%1, %2) están demasiado enredadas para distinguirlas. Ajústelas entre sí o elimine las repetidas.</translation>
    </message>
    <message>
        <source>CLASSES is &quot;%1&quot;. Give numbers from 0 to 255, such as 2,9 or 3-5, or leave it empty to take the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CLASSES es «%1». Indique números de 0 a 255, como 2,9 o 3-5, o déjelo vacío para usar el suelo.</translation>
    </message>
    <message>
        <source>The LAS file has point format %1, and only 0 to 10 are defined. Export it again as LAS 1.2 to 1.4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo LAS tiene el formato de punto %1, y solo están definidos del 0 al 10. Expórtelo de nuevo como LAS 1.2 a 1.4.</translation>
    </message>
    <message>
        <source>The LAS header is damaged: its points have an impossible size or position. Export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera LAS está dañada: sus puntos tienen un tamaño o una posición imposibles. Exporte el archivo de nuevo.</translation>
    </message>
    <message>
        <source>The LAS header is damaged: a scale is zero or a scale or offset is not a number. Export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera LAS está dañada: una escala es cero, o una escala o un desplazamiento no es un número. Exporte el archivo de nuevo.</translation>
    </message>
    <message>
        <source>The LAS file is cut short: its header promises %1 points, but it holds %2. Copy or download it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo LAS está truncado: su cabecera anuncia %1 puntos, pero contiene %2. Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>The LAS header counts no points, though the file has room for %1: the program that wrote it did not finish. Export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera LAS no cuenta ningún punto, aunque en el archivo caben %1: el programa que lo escribió no terminó. Expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>This is not a LAS file: it does not begin with &quot;LASF&quot;. Check that its extension matches its content.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No es un archivo LAS: no empieza por «LASF». Compruebe que la extensión corresponde al contenido.</translation>
    </message>
    <message>
        <source>The LAS header is incomplete. Copy or download the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera LAS está incompleta. Copie o descargue el archivo de nuevo.</translation>
    </message>
    <message>
        <source>The LAS file changed while it was being read. Try again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo LAS cambió mientras se leía. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>No point is of the classes %1. Set CLASSES to some of the file&apos;s: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ningún punto es de las clases %1. Indique en CLASSES algunas de las del archivo: %2.</translation>
    </message>
    <message>
        <source>No point is classified as ground, so all are used.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ningún punto está clasificado como suelo, así que se usan todos.</translation>
    </message>
    <message>
        <source>Points skipped because the file marks them as withheld: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puntos omitidos porque el archivo los marca como retenidos: %1.</translation>
    </message>
    <message>
        <source>The mesh could not be written. Check that the disk has room and that you may write to the folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se pudo escribir la malla. Compruebe que hay espacio en el disco y que puede escribir en la carpeta.</translation>
    </message>
    <message>
        <source>The file cannot be read. Check that it exists, that you may read it and that its drive is connected.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede leer el archivo. Compruebe que existe, que tiene permiso para leerlo y que su unidad está conectada.</translation>
    </message>
    <message>
        <source>No column is named as a height. Set Z_FIELD to one of: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna columna tiene nombre de cota. Indique en Z_FIELD una de: %1.</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; could be the height. Set Z_FIELD to the one to use.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tanto «%1» como «%2» podrían ser la cota. Indique en Z_FIELD cuál usar.</translation>
    </message>
    <message>
        <source>Z_FIELD is &quot;%1&quot;, which is not the name of exactly one column: %2. If those names look garbled, save the file as UTF-8 or set COLUMNS instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FIELD es «%1», que no es el nombre de exactamente una columna: %2. Si esos nombres se ven mal, guarde el archivo como UTF-8 o use COLUMNS en su lugar.</translation>
    </message>
    <message>
        <source>The header offers two positions. Set COLUMNS to %1 for &quot;%2&quot; and &quot;%3&quot;, or to %4 for &quot;%5&quot; and &quot;%6&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera ofrece dos posiciones. Indique en COLUMNS %1 para «%2» y «%3», o %4 para «%5» y «%6».</translation>
    </message>
    <message>
        <source>COLUMNS is &quot;%1&quot;. Give one letter for each column, such as XYZ or PNEZD: X or E, Y or N and Z once each, and P, D or - for the others.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>COLUMNS es «%1». Indique una letra por columna, como XYZ o PNEZD: X o E, Y o N, y Z una vez cada una, y P, D o - para las demás.</translation>
    </message>
    <message>
        <source>There are no rows below the header. Export the points again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay filas bajo la cabecera. Exporte los puntos de nuevo.</translation>
    </message>
    <message>
        <source>Line %1 has only two values: &quot;%2&quot;. Each point needs x, y and a height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 solo tiene dos valores: «%2». Cada punto necesita x, y y una cota.</translation>
    </message>
    <message>
        <source>The file has %1 columns and no header, so their order would be a guess; line %2 reads &quot;%3&quot;. Set COLUMNS, for example to PNEZD (point, northing, easting, height, description), PENZ or XYZ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo tiene %1 columnas y ninguna cabecera, así que habría que adivinar su orden; la línea %2 dice «%3». Indique COLUMNS, por ejemplo PNEZD (punto, norte, este, cota, descripción), PENZ o XYZ.</translation>
    </message>
    <message>
        <source>Line %1 looks like a header but names no x and y, easting and northing, or longitude and latitude: &quot;%2&quot;. Set COLUMNS to the order of the columns, such as XYZ or PNEZD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 parece una cabecera, pero no nombra x e y, este y norte, ni longitud y latitud: «%2». Indique en COLUMNS el orden de las columnas, como XYZ o PNEZD.</translation>
    </message>
    <message>
        <source>The names on line %1 do not match the columns one to one: &quot;%2&quot;. Set COLUMNS to the order of the columns, such as XYZ or PNEZD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los nombres de la línea %1 no corresponden uno a uno a las columnas: «%2». Indique en COLUMNS el orden de las columnas, como XYZ o PNEZD.</translation>
    </message>
    <message>
        <source>The comma in numbers such as &quot;%1&quot; is read as a decimal mark, as is usual between semicolons.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La coma en números como «%1» se lee como separador decimal, como es habitual entre puntos y coma.</translation>
    </message>
    <message>
        <source>Reading x, y and the height from columns %1, %2 and %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se leen x, y y la cota de las columnas %1, %2 y %3.</translation>
    </message>
    <message>
        <source>Reading x from &quot;%1&quot;, y from &quot;%2&quot; and the height from &quot;%3&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se lee x de «%1», y de «%2» y la cota de «%3».</translation>
    </message>
    <message>
        <source>The values of &quot;%1&quot; keep their sign: if they are positive downwards, the mesh is upside down.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los valores de «%1» conservan su signo: si son positivos hacia abajo, la malla queda invertida.</translation>
    </message>
    <message>
        <source>Z_FIELD is &quot;%1&quot;, but the file has no header that names its columns. Clear Z_FIELD, and set COLUMNS if the order is not XYZ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FIELD es «%1», pero el archivo no tiene una cabecera que nombre sus columnas. Vacíe Z_FIELD e indique COLUMNS si el orden no es XYZ.</translation>
    </message>
    <message>
        <source>The header&apos;s names do not match the columns one to one. Clear Z_FIELD and give the height as Z in COLUMNS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los nombres de la cabecera no corresponden uno a uno a las columnas. Vacíe Z_FIELD e indique la cota como Z en COLUMNS.</translation>
    </message>
    <message>
        <source>The points begin on line %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los puntos empiezan en la línea %1.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; could be %3 or %4, and the other numbers do not settle it. Save the file with decimal points and no thousands separators.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Línea %1: «%2» podría ser %3 o %4, y los demás números no lo aclaran. Guarde el archivo con punto decimal y sin separadores de miles.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: column %2 is empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se omite la línea %1: la columna %2 está vacía.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: &quot;%2&quot; in column %3 is not a usable number.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se omite la línea %1: «%2» en la columna %3 no es un número utilizable.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: it has only %2 of the %3 values needed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se omite la línea %1: solo tiene %2 de los %3 valores necesarios.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: &quot;%2&quot; marks a summary, not a point.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se omite la línea %1: «%2» indica un resumen, no un punto.</translation>
    </message>
    <message>
        <source>Line %1 is skipped: it has %2 values for %3 columns. If the first ones are in their places, set COLUMNS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se omite la línea %1: tiene %2 valores para %3 columnas. Si los primeros están en su sitio, indique COLUMNS.</translation>
    </message>
    <message>
        <source>Line %1 is a second header, with the columns in another order. Split the file there and give the other part as an extra input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 es una segunda cabecera, con las columnas en otro orden. Divida ahí el archivo e indique la otra parte como entrada adicional.</translation>
    </message>
    <message>
        <source>No row holds a usable point. X, y and the height should be in columns %1, %2 and %3, with one value to a column, but line %4 has: %5. Correct the file, or set COLUMNS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna fila contiene un punto utilizable. X, y y la cota deberían estar en las columnas %1, %2 y %3, con un valor por columna, pero la línea %4 tiene: %5. Corrija el archivo o indique COLUMNS.</translation>
    </message>
    <message>
        <source>Line %1 looks like a point but begins with a comment sign. Such lines (%2 in all) are left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 parece un punto, pero empieza con un signo de comentario. Esas líneas (%2 en total) se omiten.</translation>
    </message>
    <message>
        <source>%1 rows are skipped in all, on lines %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se omiten %1 filas en total, en las líneas %2.</translation>
    </message>
    <message>
        <source>The file announces %1 points but has %2 rows. Check that it is complete.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo anuncia %1 puntos, pero tiene %2 filas. Compruebe que está completo.</translation>
    </message>
    <message>
        <source>Line %1 has the height %2, which often means &quot;no data&quot;. Such rows (%3 in all) are meshed as they are; remove them if they are not measurements.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 tiene la cota %2, que suele significar «sin datos». Esas filas (%3 en total) se mallan tal cual; elimínelas si no son mediciones.</translation>
    </message>
    <message>
        <source>The file is empty. Export the points again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo está vacío. Exporte los puntos de nuevo.</translation>
    </message>
    <message>
        <source>The file has no rows of coordinates; line %1 reads &quot;%2&quot;. Each point needs a line with x, y and a height, separated by commas, semicolons, tabs or spaces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo no tiene filas de coordenadas; la línea %1 dice «%2». Cada punto necesita una línea con x, y y una cota, separadas por comas, puntos y coma, tabuladores o espacios.</translation>
    </message>
    <message>
        <source>The raster&apos;s cell size is zero, or too small for its coordinates. Correct its georeferencing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El tamaño de celda del ráster es cero o demasiado pequeño para sus coordenadas. Corrija su georreferenciación.</translation>
    </message>
    <message>
        <source>The tolerance is a distance, so it must be zero or more, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La tolerancia es una distancia, así que debe ser cero o más, no %1.</translation>
    </message>
    <message>
        <source>No tolerance was given, so it is %1, which is 1% of the height range.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se indicó tolerancia, así que es %1, el 1% del rango de cotas.</translation>
    </message>
    <message>
        <source>The outline and the constraints alone take %1 vertices, so a budget of %2 is too small. Allow at least %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El contorno y las restricciones ya requieren %1 vértices, así que un máximo de %2 es demasiado bajo. Permita al menos %1.</translation>
    </message>
    <message>
        <source>Lines or points near (%1, %2) all but coincide and would leave a flat triangle. Snap them together or remove one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hay líneas o puntos cerca de (%1, %2) que casi coinciden y dejarían un triángulo degenerado. Ajústelos entre sí o elimine uno.</translation>
    </message>
    <message>
        <source>At %1 repeated positions the heights differ by more than the tolerance, by up to %2 at (%3, %4). The rule for duplicates chose one height for each.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En %1 posiciones repetidas las cotas difieren más que la tolerancia, hasta %2 en (%3, %4). La regla para duplicados eligió una cota para cada una.</translation>
    </message>
    <message>
        <source>At %1 places breaklines or kept points meet at heights that differ by more than the tolerance, by up to %2 at (%3, %4). A kept point decides, then a line with a vertex there, then the earlier line.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En %1 lugares se encuentran líneas de rotura o puntos obligados con cotas que difieren más que la tolerancia, hasta %2 en (%3, %4). Decide un punto obligado, luego una línea con un vértice allí y luego la línea anterior.</translation>
    </message>
    <message>
        <source>%1 of the points to keep lie outside the area of the mesh and were left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 de los puntos obligados quedan fuera del área de la malla y se han omitido.</translation>
    </message>
    <message>
        <source>No breakline lies within the area of the mesh. Check their CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna línea de rotura está dentro del área de la malla. Revise su SRC.</translation>
    </message>
    <message>
        <source>The budget of %1 vertices ran out before the tolerance was met: the error reached is %2, and %3 samples are past the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El máximo de %1 vértices se agotó antes de cumplir la tolerancia: el error alcanzado es %2, y %3 muestras superan la tolerancia.</translation>
    </message>
    <message>
        <source>%1 samples lie outside the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras quedan fuera de la malla.</translation>
    </message>
    <message>
        <source>%1 samples lie outside the mesh, because they have too few neighbours to make a triangle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras quedan fuera de la malla, porque tienen muy pocas vecinas para formar un triángulo.</translation>
    </message>
    <message>
        <source>A raster of %1 by %2 cells cannot be meshed in one piece; the limit is %3 cells. Mesh a smaller extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un ráster de %1 por %2 celdas no se puede mallar de una vez; el límite es de %3 celdas. Malle una extensión menor.</translation>
    </message>
    <message>
        <source>The raster is %1 by %2 cells, so its cell centres lie on one line and make no surface. Use at least two rows and two columns.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ráster es de %1 por %2 celdas, así que sus centros están en una recta y no forman una superficie. Use al menos dos filas y dos columnas.</translation>
    </message>
    <message>
        <source>Every cell of the raster is nodata. Check the band, its nodata value and the extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna celda del ráster tiene datos. Revise la banda, su valor sin datos y la extensión.</translation>
    </message>
    <message>
        <source>The raster holds values as large as %1, which cannot be heights. If they stand for missing data, declare them as nodata.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ráster contiene valores de hasta %1, que no pueden ser cotas. Si representan datos ausentes, declárelos como valor sin datos.</translation>
    </message>
    <message>
        <source>The input has no point with a usable position and height, and a surface needs at least three. Check where the heights are taken from, and the extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La entrada no tiene ningún punto con posición y cota utilizables, y una superficie necesita al menos tres. Revise de dónde se toman las cotas y la extensión.</translation>
    </message>
    <message>
        <source>%1 points cannot be meshed in one piece; the limit is %2. Mesh a smaller extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se pueden mallar %1 puntos de una vez; el límite es %2. Malle una extensión menor.</translation>
    </message>
    <message>
        <source>The point (%1, %2, %3) is too far out to be a measurement. If such values stand for missing data, remove them or declare them as nodata.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El punto (%1, %2, %3) está demasiado lejos para ser una medición. Si esos valores representan datos ausentes, elimínelos o declárelos como valor sin datos.</translation>
    </message>
    <message>
        <source>The mesh would have more than %1 triangles. Raise the tolerance, or mesh a smaller area.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla tendría más de %1 triángulos. Aumente la tolerancia o malle una zona más pequeña.</translation>
    </message>
    <message>
        <source>The mesh covers none of the %1 samples. Check that both are of the same place, their CRS, and which column is the easting.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla no cubre ninguna de las %1 muestras. Compruebe que ambas son del mismo lugar, su SRC y qué columna es la coordenada este.</translation>
    </message>
    <message>
        <source>The mesh is too large for this format. Choose OBJ or PLY, or make a smaller mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla es demasiado grande para este formato. Elija OBJ o PLY, o cree una malla más pequeña.</translation>
    </message>
    <message>
        <source>The minimum angle must be from 0 to 30 degrees, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ángulo mínimo debe estar entre 0 y 30 grados, no ser %1.</translation>
    </message>
    <message>
        <source>No tolerance was given, so every sample is kept.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se indicó tolerancia, así que se conservan todas las muestras.</translation>
    </message>
    <message>
        <source>%1 places are too many to suggest. Ask for at most %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 lugares son demasiados para sugerir. Pida %2 como mucho.</translation>
    </message>
    <message>
        <source>A raster is already measured everywhere. Give the surveyed points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un ráster ya está medido en todas partes. Indique los puntos levantados.</translation>
    </message>
    <message>
        <source>The lower bound tries every triangle, so it takes at most %1 points, and the input has %2. Select fewer.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El límite inferior prueba todos los triángulos, así que admite %1 puntos como mucho, y la entrada tiene %2. Seleccione menos.</translation>
    </message>
    <message>
        <source>The samples fall into %1 clusters. Repair added %2 of the %3 vertices (%4%).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las muestras forman %1 grupos. La reparación añadió %2 de los %3 vértices (%4&#xa0;%).</translation>
    </message>
    <message>
        <source>The share of the tolerance for the fit must be above 0 and below 1, not %1. Try 0.8.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La parte de la tolerancia para el ajuste debe ser mayor que 0 y menor que 1, no %1. Pruebe con 0.8.</translation>
    </message>
    <message>
        <source>%1 edges of breaklines could not be made Delaunay, because the budget is too small or lines all but coincide.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 aristas de líneas de rotura no se pudieron hacer de Delaunay, porque el máximo de vértices es demasiado bajo o hay líneas que casi coinciden.</translation>
    </message>
    <message>
        <source>A base of %1 is too thin for a mesh whose lowest height is %2. Make it thicker.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una base de %1 es demasiado fina para una malla cuya cota más baja es %2. Hágala más gruesa.</translation>
    </message>
    <message>
        <source>The coordinate %1 is too large for this format. Check the mesh&apos;s heights and the factor applied to them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La coordenada %1 es demasiado grande para este formato. Revise las cotas de la malla y el factor que se les aplica.</translation>
    </message>
    <message>
        <source>The triangles are too small for the 32-bit numbers of this format. Choose OBJ or PLY.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los triángulos son demasiado pequeños para los números de 32 bits de este formato. Elija OBJ o PLY.</translation>
    </message>
    <message>
        <source>Heights far from all the others, which may be blunders: %1, such as %2 at (%3, %4), where the rest end at %5. They are meshed like any sample; correct or remove them if they are wrong.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cotas muy alejadas de las demás, que pueden ser errores groseros: %1, como %2 en (%3, %4), cuando el resto termina en %5. Se mallan como cualquier muestra; corríjalas o elimínelas si son erróneas.</translation>
    </message>
    <message>
        <source>Much of the ground inside the hull of the samples has none near it, and is meshed all the same. To leave it out, set MAX_GAP or BOUNDARY.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gran parte del terreno dentro de la envolvente de las muestras no tiene ninguna cerca, y aun así se malla. Para excluirlo, indique MAX_GAP o BOUNDARY.</translation>
    </message>
    <message>
        <source>The breaklines lie near (%1, %2), far from the samples near (%3, %4). Check the CRS of both, and which column is the easting.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las líneas de rotura están cerca de (%1, %2), lejos de las muestras, que están cerca de (%3, %4). Revise el SRC de ambas y qué columna es la coordenada este.</translation>
    </message>
    <message>
        <source>MAX_GAP is ignored, because it is for points. A raster&apos;s gaps are its nodata.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora MAX_GAP, porque es para puntos. Los vacíos de un ráster son sus celdas sin datos.</translation>
    </message>
    <message>
        <source>MAX_GAP is wider than all the samples together, so it leaves nothing out. If they are in degrees and it is in metres, set CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>MAX_GAP es más ancho que todas las muestras juntas, así que no excluye nada. Si están en grados y el valor en metros, indique CRS.</translation>
    </message>
    <message>
        <source>%1 samples lie outside the mesh, because they have too few neighbours within MAX_GAP to make a triangle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras quedan fuera de la malla, porque tienen muy pocas vecinas a menos de MAX_GAP para formar un triángulo.</translation>
    </message>
    <message>
        <source>A raster of %1 by %2 cells cannot be cut into tiles of %3. It needs at least two rows and two columns.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un ráster de %1 por %2 celdas no se puede dividir en teselas de %3. Necesita al menos dos filas y dos columnas.</translation>
    </message>
    <message>
        <source>No tile has anything to mesh. Check the band and its nodata value, and that the boundary and the extent overlap the data.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna tesela tiene nada que mallar. Revise la banda y su valor sin datos, y que el límite y la extensión se solapan con los datos.</translation>
    </message>
    <message>
        <source>%1 holes that cross the border of a tile were too large or too tangled to bridge, the first at (%2, %3). Fill the nodata in the raster instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 huecos que cruzan el borde de una tesela eran demasiado grandes o enredados para cubrirlos, el primero en (%2, %3). Rellene en su lugar las celdas sin datos del ráster.</translation>
    </message>
    <message>
        <source>Those warnings are for single tiles, and there are %1 more. In all, %2 samples are past the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Esos avisos son de teselas sueltas, y hay %1 más. En total, %2 muestras superan la tolerancia.</translation>
    </message>
    <message>
        <source>The mesh has more than %1 triangles, which no mesh format can hold. Raise the tolerance, or mesh a smaller extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla tiene más de %1 triángulos, que no caben en ningún formato de malla. Aumente la tolerancia o malle una extensión menor.</translation>
    </message>
    <message>
        <source>Lines or points near (%1, %2) all but touch the border of a tile and would leave a flat triangle. Move them a little, or choose another tile size.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hay líneas o puntos cerca de (%1, %2) que casi tocan el borde de una tesela y dejarían un triángulo degenerado. Muévalos un poco o elija otro tamaño de tesela.</translation>
    </message>
    <message>
        <source>The finest zoom for cells of this size must be from 0 to %1, not %2. Leave it empty to take %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El zoom más fino para celdas de este tamaño debe estar entre 0 y %1, no ser %2. Déjelo vacío para usar %3.</translation>
    </message>
    <message>
        <source>Terrain tiles store heights from %1 to %2 in steps of %3, so they cannot keep a tolerance of %4. Allow at least %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las teselas de terreno guardan cotas de %1 a %2 en pasos de %3, así que no pueden cumplir una tolerancia de %4. Permita al menos %3.</translation>
    </message>
    <message>
        <source>No tolerance was given, so it is %1: 1% of the height range, or the least that the format allows.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se indicó tolerancia, así que es %1: el 1% del rango de cotas, o la mínima que permite el formato.</translation>
    </message>
    <message>
        <source>At zoom %1, %2 samples are past its tolerance of %3, by an error of up to %4, because the ground is too steep for the positions that a tile can store. Raise the tolerance or the finest zoom.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En el zoom %1, %2 muestras superan su tolerancia de %3, con un error de hasta %4, porque el terreno es demasiado empinado para las posiciones que puede guardar una tesela. Aumente la tolerancia o el zoom más fino.</translation>
    </message>
    <message>
        <source>A polygon is too broken to repair (%1). Correct its geometry, or remove it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un polígono está demasiado dañado para repararlo (%1). Corrija su geometría o elimínelo.</translation>
    </message>
    <message>
        <source>Breaklines far above or below every sample: %1, such as one at a height of %2 at (%3, %4). They keep those heights. Check their unit and datum, or remove their heights to have them follow the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Líneas de rotura muy por encima o por debajo de todas las muestras: %1, como una a cota %2 en (%3, %4). Conservan esas cotas. Revise su unidad y su datum, o quíteles las cotas para que sigan el terreno.</translation>
    </message>
    <message>
        <source>The cells asked for are not all in the grid.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No todas las celdas solicitadas están en la cuadrícula.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is not a height. Correct it, or if it means no data, give it as NODATA_value in the header.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Línea %1: «%2» no es una cota. Corríjalo o, si significa «sin datos», indíquelo como NODATA_value en la cabecera.</translation>
    </message>
    <message>
        <source>The grid&apos;s header has no %1. Add it, or export the grid again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera de la cuadrícula no tiene %1. Añádalo o exporte la cuadrícula de nuevo.</translation>
    </message>
    <message>
        <source>Line %1: %2 cannot be &quot;%3&quot;. Correct the grid&apos;s header.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Línea %1: %2 no puede ser «%3». Corrija la cabecera de la cuadrícula.</translation>
    </message>
    <message>
        <source>The grid&apos;s header gives its cells no size. Correct it, or export the grid again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera de la cuadrícula no da tamaño a sus celdas. Corríjala o exporte la cuadrícula de nuevo.</translation>
    </message>
    <message>
        <source>Line %1 has %2 values, but ncols is %3. Correct the line, or export the grid again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 tiene %2 valores, pero ncols es %3. Corrija la línea o exporte la cuadrícula de nuevo.</translation>
    </message>
    <message>
        <source>The grid has %1 values on %2 lines, but ncols %3 and nrows %4 call for %5. Correct the header, or copy or export the grid again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cuadrícula tiene %1 valores en %2 líneas, pero ncols %3 y nrows %4 exigen %5. Corrija la cabecera, o copie o exporte la cuadrícula de nuevo.</translation>
    </message>
    <message>
        <source>The grid has %1 lines of %2 values, but ncols is %1 and nrows is %2. If the two are swapped, the heights are in the wrong places: correct the header.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cuadrícula tiene %1 líneas de %2 valores, pero ncols es %1 y nrows es %2. Si están intercambiados, las cotas quedan fuera de su sitio: corrija la cabecera.</translation>
    </message>
    <message>
        <source>Text after the grid&apos;s last row is ignored, from &quot;%1&quot; on line %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora el texto tras la última fila de la cuadrícula, desde «%1» en la línea %2.</translation>
    </message>
    <message>
        <source>The LAS header counts both %1 and %2 points, and %3 are read. Export the file again to repair it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera LAS cuenta a la vez %1 y %2 puntos, y se leen %3. Exporte el archivo de nuevo para repararlo.</translation>
    </message>
    <message>
        <source>The LAS header counts %1 points, but the file has room for %2. The rest is not read: if points are missing, export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera LAS cuenta %1 puntos, pero en el archivo caben %2. El resto no se lee: si faltan puntos, exporte el archivo de nuevo.</translation>
    </message>
    <message>
        <source>This is LAS %1.%2, and only 1.0 to 1.5 can be read. Export it again as LAS 1.4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es LAS %1.%2, y solo se pueden leer de 1.0 a 1.5. Expórtelo de nuevo como LAS 1.4.</translation>
    </message>
    <message>
        <source>Points outside the bounds in the file&apos;s header: %1. Either the header is out of date or the points are damaged: check the mesh, or export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puntos fuera de los límites de la cabecera del archivo: %1. O la cabecera está desactualizada o los puntos están dañados: revise la malla o exporte el archivo de nuevo.</translation>
    </message>
    <message>
        <source>Using the ground points (class %1). Set CLASSES to choose others; the file has %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se usan los puntos de suelo (clase %1). Elija otros con CLASSES; el archivo tiene %2.</translation>
    </message>
    <message>
        <source>With RETURNS, points of every class are used. Set CLASSES to choose some; the file has %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Con RETURNS se usan puntos de todas las clases. Elija algunas con CLASSES; el archivo tiene %1.</translation>
    </message>
    <message>
        <source>Noise (class %1) is left out, unless CLASSES asks for it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ruido (clase %1) se omite, salvo que CLASSES lo pida.</translation>
    </message>
    <message>
        <source>The file is cut short after its points, where its CRS may have been. Copy or download it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo está truncado tras sus puntos, donde podía estar su SRC. Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>The LAZ header counts %1 points, but the file holds %2. Copy, download or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cabecera LAZ cuenta %1 puntos, pero el archivo contiene %2. Cópielo, descárguelo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>The LAZ file is cut short, or the program that wrote it did not finish. Copy, download or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo LAZ está truncado, o el programa que lo escribió no terminó. Cópielo, descárguelo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>The LAZ file is damaged at or after byte %1. Copy, download or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo LAZ está dañado en el byte %1 o después. Cópielo, descárguelo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>This file is compressed (LAZ), and Tinsmith was built without LASzip. Decompress it with &quot;laszip&quot; or &quot;pdal translate&quot;, or install LASzip and build Tinsmith again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Este archivo está comprimido (LAZ), y Tinsmith se compiló sin LASzip. Descomprímalo con «laszip» o «pdal translate», o instale LASzip y compile Tinsmith de nuevo.</translation>
    </message>
    <message>
        <source>LASzip does not know this file&apos;s kind of compression. Decompress it with the program that wrote it, or copy it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LASzip no conoce el tipo de compresión de este archivo. Descomprímalo con el programa que lo escribió, o cópielo de nuevo.</translation>
    </message>
    <message>
        <source>Line %1 is over a million characters long, so this is not a text file with one record on each line. Export the data again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 tiene más de un millón de caracteres, así que no es un archivo de texto con un registro por línea. Exporte los datos de nuevo.</translation>
    </message>
    <message>
        <source>Line %1 starts a second mesh. Save each mesh in a file of its own.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En la línea %1 empieza una segunda malla. Guarde cada malla en su propio archivo.</translation>
    </message>
    <message>
        <source>Line %1 reads &quot;%2&quot;. Put a space between the card&apos;s name and its first number.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 dice «%2». Ponga un espacio entre el nombre del registro y su primer número.</translation>
    </message>
    <message>
        <source>Line %1 reads &quot;%2&quot;. A node needs a whole number as its id, and then x, y and a height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 dice «%2». Un nodo necesita un número entero como identificador, y luego x, y y una cota.</translation>
    </message>
    <message>
        <source>Line %1 reads &quot;%2&quot;. This element needs its own id and then those of %3 nodes, all whole numbers.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 dice «%2». Este elemento necesita su propio identificador y luego los de %3 nodos, todos números enteros.</translation>
    </message>
    <message>
        <source>Lines %1 and %2 put node %3 in different places. Renumber the mesh in the program that made it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las líneas %1 y %2 sitúan el nodo %3 en lugares distintos. Renumere la malla en el programa que la creó.</translation>
    </message>
    <message>
        <source>The element on line %1 uses node %2, which has no ND card. The file may be cut short: copy or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El elemento de la línea %1 usa el nodo %2, que no tiene registro ND. Puede que el archivo esté truncado: cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>The file has no triangle or quadrilateral with an area and heights, so it is not a surface. It has %1 nodes (ND) and %2 such elements (E3T, E4Q, E6T, E8Q, E9Q): check that it is a whole 2DM mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo no tiene ningún triángulo ni cuadrilátero con área y cotas, así que no es una superficie. Tiene %1 nodos (ND) y %2 elementos de ese tipo (E3T, E4Q, E6T, E8Q, E9Q): compruebe que es una malla 2DM completa.</translation>
    </message>
    <message>
        <source>Line elements (E2L, E3L) are no surface, and are left out: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los elementos lineales (E2L, E3L) no son superficie y se omiten: %1.</translation>
    </message>
    <message>
        <source>Elements left out because a node has no position or no height: %1, the first on line %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Elementos omitidos porque un nodo no tiene posición o cota: %1, el primero en la línea %2.</translation>
    </message>
    <message>
        <source>Elements left out because they have no area: %1, the first on line %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Elementos omitidos porque no tienen área: %1, el primero en la línea %2.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because a breakline gives that place a different height. Correct the line or the samples, or remove the line&apos;s heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras superan la tolerancia, con un error de hasta %2 en (%3, %4), porque una línea de rotura da a ese lugar una cota distinta. Corrija la línea o las muestras, o quite las cotas de la línea.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because a kept point gives that place a different height. Correct the point or the sample, or remove the point&apos;s height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras superan la tolerancia, con un error de hasta %2 en (%3, %4), porque un punto obligado da a ese lugar una cota distinta. Corrija el punto o la muestra, o quite la cota del punto.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because lines or points there all but coincide. Snap them together or remove one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras superan la tolerancia, con un error de hasta %2 en (%3, %4), porque allí hay líneas o puntos que casi coinciden. Ajústelos entre sí o elimine uno.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), and nothing in the input explains it. This is a bug in Tinsmith; please report it with the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras superan la tolerancia, con un error de hasta %2 en (%3, %4), y nada en la entrada lo explica. Es un fallo de Tinsmith; por favor, notifíquelo junto con la entrada.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, because a breakline gives it other heights there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla se aparta hasta %1 del terreno en (%2, %3), lo que supera la tolerancia, porque una línea de rotura le da allí otras cotas.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, because a kept point gives it another height there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla se aparta hasta %1 del terreno en (%2, %3), lo que supera la tolerancia, porque un punto obligado le da allí otra cota.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, because lines or points there all but coincide. Snap them together or remove one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla se aparta hasta %1 del terreno en (%2, %3), lo que supera la tolerancia, porque allí hay líneas o puntos que casi coinciden. Ajústelos entre sí o elimine uno.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, and nothing in the input explains it. This is a bug in Tinsmith; please report it with the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla se aparta hasta %1 del terreno en (%2, %3), lo que supera la tolerancia, y nada en la entrada lo explica. Es un fallo de Tinsmith; por favor, notifíquelo junto con la entrada.</translation>
    </message>
    <message>
        <source>Guarantee: everywhere, at the samples and at every place between them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Garantía: en todas partes, en las muestras y en cualquier lugar entre ellas.</translation>
    </message>
    <message>
        <source>Guarantee: at the samples. Between them the mesh can be farther from the ground; to bound that too, set GUARANTEE to everywhere.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Garantía: en las muestras. Entre ellas la malla puede apartarse más del terreno; para acotar eso también, elija «En todas partes» en GUARANTEE.</translation>
    </message>
    <message>
        <source>GUARANTEE is ignored, because with no tolerance the edges are chosen anew, and only the samples are kept. Give a tolerance to bound the error between them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora GUARANTEE, porque sin tolerancia las aristas se eligen de nuevo y solo se conservan las muestras. Indique una tolerancia para acotar el error entre ellas.</translation>
    </message>
    <message>
        <source>That is too small to keep everywhere on this raster, so it is raised to %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Es demasiado pequeña para cumplirla en todas partes en este ráster, así que se aumenta a %1.</translation>
    </message>
    <message>
        <source>The method gave more triangles than the input has, so the mesh was made by greedy insertion instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El método dio más triángulos de los que tiene la entrada, así que la malla se creó por inserción voraz.</translation>
    </message>
    <message>
        <source>The input has vertical steps, of up to %1 at (%2, %3), which a TIN cannot hold. They now lean by at most %4, and within that of a step the tolerance does not hold. Elsewhere the error is at most %5.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La entrada tiene escalones verticales, de hasta %1 en (%2, %3), que un TIN no puede representar. Ahora se inclinan %4 como mucho, y a menos de esa distancia de un escalón no se cumple la tolerancia. En el resto el error es de %5 como mucho.</translation>
    </message>
    <message>
        <source>The input&apos;s faces overlap or do not join, so it has several heights at some places and a TIN can have only one. The mesh is up to %1 from them, at (%2, %3). Remove the faces that are not the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las caras de la entrada se solapan o no se unen, así que tiene varias cotas en algunos lugares y un TIN solo puede tener una. La malla se aparta de ellas hasta %1, en (%2, %3). Elimine las caras que no son terreno.</translation>
    </message>
    <message>
        <source>The mesh has no face with an area and three heights, so it is not a surface. Check where its heights are taken from.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla no tiene ninguna cara con área y tres cotas, así que no es una superficie. Revise de dónde se toman sus cotas.</translation>
    </message>
    <message>
        <source>A tolerance of %1 cannot be kept everywhere on this raster, whose ground curves inside each cell. The smallest that works is %2. Raise it to that, or set GUARANTEE to at the samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una tolerancia de %1 no se puede cumplir en todas partes en este ráster, cuyo terreno se curva dentro de cada celda. La menor posible es %2. Auméntela a ese valor o elija «En las muestras» en GUARANTEE.</translation>
    </message>
    <message>
        <source>The plan&apos;s copy of the points is damaged. Run Plan tiles again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La copia de los puntos del plan está dañada. Ejecute de nuevo «Planificar teselas».</translation>
    </message>
    <message>
        <source>Points cannot be meshed in tiles with MAX_VERTICES, MAX_GAP or a GUARANTEE everywhere. Leave that out, or mesh a part in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los puntos no se pueden mallar en teselas con MAX_VERTICES, MAX_GAP o GUARANTEE «En todas partes». Prescinda de ello o malle una parte de una vez.</translation>
    </message>
    <message>
        <source>That makes %1 tiles, and the limit is %2. Raise TILE_SIZE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eso da %1 teselas, y el límite es %2. Aumente TILE_SIZE.</translation>
    </message>
    <message>
        <source>A tile does not meet its neighbour at (%1, %2), where lines or points all but touch the seam. Plan again with another TILE_SIZE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una tesela no encaja con su vecina en (%1, %2), donde hay líneas o puntos que casi tocan la costura. Planifique de nuevo con otro TILE_SIZE.</translation>
    </message>
    <message>
        <source>The mesh has too many vertices to number. Raise the tolerance, or mesh a smaller extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla tiene demasiados vértices para numerarlos. Aumente la tolerancia o malle una extensión menor.</translation>
    </message>
    <message>
        <source>The input has no place on the globe. Check its CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La entrada no tiene lugar en el globo. Revise su SRC.</translation>
    </message>
    <message>
        <source>%1 samples have no place on the globe and were left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras no tienen lugar en el globo y se han omitido.</translation>
    </message>
    <message>
        <source>The temporary file %1 cannot be written or read back. It needs about 30 bytes for each cell: make room on its disk, or choose another temporary folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir o volver a leer el archivo temporal %1. Necesita unos 30 bytes por celda: libere espacio en su disco o elija otra carpeta temporal.</translation>
    </message>
    <message>
        <source>%1 pairs of flats overlap or touch at different heights, one near (%2, %3). The smaller of each keeps its area, and a narrow slope parts it from the other.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 pares de zonas planas se solapan o se tocan con alturas distintas, uno cerca de (%2, %3). La menor de cada par conserva su área, y un talud estrecho la separa de la otra.</translation>
    </message>
    <message>
        <source>%1 flats have no height, so each takes the median of its ground: from %2 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zonas planas no tienen altura, así que cada una toma la mediana de su terreno: de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 areas of the input are exactly level, the largest at a height of %2. The mesh keeps them level away from their shores.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 áreas de la entrada son exactamente horizontales, la mayor a una altura de %2. La malla las mantiene horizontales lejos de sus orillas.</translation>
    </message>
    <message>
        <source>The relative tolerance is a share of the height, so it must be from 0 to 1, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La tolerancia relativa es una fracción de la altura, así que debe estar entre 0 y 1, no ser %1.</translation>
    </message>
    <message>
        <source>The ground is interpolated from %1 contours at %2 levels, %3 lines that are not level and count as breaklines, and %4 spot heights. Its %5 vertices are the samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El terreno se interpola a partir de %1 curvas de nivel en %2 niveles, %3 líneas no horizontales que cuentan como líneas de rotura y %4 puntos acotados. Sus %5 vértices son las muestras.</translation>
    </message>
    <message>
        <source>The contours have fewer than two levels, so they give no slope. If their heights are in a field, name it in Z_FIELD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las curvas de nivel tienen menos de dos niveles, así que no dan pendiente. Si sus alturas están en un campo, indíquelo en Z_FIELD.</translation>
    </message>
    <message>
        <source>At %1 places contours cross or touch each other, a breakline or a point at heights that differ by more than the tolerance, by up to %2 at (%3, %4). The ground can have only one of them there. Correct the lines or their heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En %1 lugares las curvas de nivel cruzan o tocan otra curva, una línea de rotura o un punto con alturas que difieren más que la tolerancia, hasta %2 en (%3, %4). El terreno solo puede tener allí una de ellas. Corrija las líneas o sus alturas.</translation>
    </message>
    <message>
        <source>Drainage: the mesh had %1 hollows that the ground lacks, and %2 vertices were added to open them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Drenaje: la malla tenía %1 depresiones que el terreno no tiene, y se añadieron %2 vértices para abrirlas.</translation>
    </message>
    <message>
        <source>%1 false pits are left, up to %2 deep at (%3, %4). A constraint, the vertex budget, the shapes of the triangles or a guarantee everywhere keeps them closed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Quedan %1 depresiones falsas, de hasta %2 de profundidad en (%3, %4). Las mantiene cerradas una restricción, el máximo de vértices, la forma de los triángulos o una garantía en todas partes.</translation>
    </message>
    <message>
        <source>The file has no triangles or quadrangles. In Gmsh, mesh it in 2D and put its surfaces in a physical group.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo no tiene triángulos ni cuadriláteros. En Gmsh, mállelo en 2D y ponga sus superficies en un grupo físico.</translation>
    </message>
    <message>
        <source>Line %1 is not what Gmsh&apos;s format has there. The file may be cut short: copy or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 no es lo que el formato de Gmsh prevé ahí. El archivo puede estar truncado: cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>Of Gmsh&apos;s formats, only text of version 2 or 4.1 is read. Export the mesh from Gmsh as one of those.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>De los formatos de Gmsh solo se lee texto de la versión 2 o 4.1. Exporte la malla desde Gmsh en uno de ellos.</translation>
    </message>
    <message>
        <source>Line %1 has an element of Gmsh&apos;s type %2. Only surfaces of the first and second order are read: mesh it again in 2D.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 tiene un elemento del tipo %2 de Gmsh. Solo se leen superficies de primer y segundo orden: vuelva a mallar en 2D.</translation>
    </message>
    <message>
        <source>TELEMAC&apos;s liquid boundary %1 is the string %2, with a prescribed discharge.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El contorno líquido %1 de TELEMAC es la cadena %2, con un caudal impuesto.</translation>
    </message>
    <message>
        <source>TELEMAC&apos;s liquid boundary %1 is the string %2, with a prescribed level.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El contorno líquido %1 de TELEMAC es la cadena %2, con un nivel impuesto.</translation>
    </message>
    <message>
        <source>TELEMAC&apos;s liquid boundary %1 is the string %2, with nothing prescribed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El contorno líquido %1 de TELEMAC es la cadena %2, sin nada impuesto.</translation>
    </message>
    <message>
        <source>The outline touches itself, which TELEMAC does not allow, so each side has a node of its own there. Nodes added: %1. Leave CHECKING THE MESH off.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El contorno se toca a sí mismo, lo que TELEMAC no permite, así que allí cada lado tiene su propio nodo. Nodos añadidos: %1. Deje CHECKING THE MESH desactivado.</translation>
    </message>
    <message>
        <source>TELEMAC&apos;s files hold strings only where they follow the outline. These are left out, wholly or in part: %1. The other formats for solvers keep them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los archivos de TELEMAC solo guardan las cadenas donde siguen el contorno. Estas se omiten, en todo o en parte: %1. Los demás formatos para modelos hidráulicos las conservan.</translation>
    </message>
    <message>
        <source>TELEMAC needs three edges of wall between liquid boundaries, so these strings lost edges: %1. Draw them further apart, or make the mesh finer there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TELEMAC necesita tres aristas de pared entre contornos líquidos, así que estas cadenas perdieron aristas: %1. Dibújelas más separadas o refine allí la malla.</translation>
    </message>
    <message>
        <source>TELEMAC has materials at the nodes, and a node on a border takes the higher number. Triangles that are left with no node of their own material: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TELEMAC tiene los materiales en los nodos, y un nodo de un borde toma el número mayor. Triángulos que se quedan sin ningún nodo de su propio material: %1.</translation>
    </message>
    <message>
        <source>Line %1 is not the condition of a node on the mesh&apos;s outline, so the liquid boundaries are not read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La línea %1 no es la condición de un nodo del contorno de la malla, así que no se leen los contornos líquidos.</translation>
    </message>
    <message>
        <source>It has %1 of the %2 nodes on the mesh&apos;s outline, so the liquid boundaries are not read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tiene %1 de los %2 nodos del contorno de la malla, así que no se leen los contornos líquidos.</translation>
    </message>
    <message>
        <source>Node strings left out because they name a node that the file lacks: %1, the first on line %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cadenas de nodos omitidas porque nombran un nodo que falta en el archivo: %1, la primera en la línea %2.</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El límite de tiempo debe ser de más de 0 segundos, no %1.</translation>
    </message>
    <message>
        <source>With a time limit the mesh depends on the speed of the machine, so another run may give another mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Con un límite de tiempo la malla depende de la velocidad del equipo, así que otra ejecución puede dar otra malla.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because a flat gives that place a different height. If the ground there should count, correct the flat&apos;s height or its outline.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras superan la tolerancia, con un error de hasta %2 en (%3, %4), porque una zona plana da otra altura a ese lugar. Si allí debe contar el terreno, corrija la altura o el contorno de la zona plana.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 from the ground at (%2, %3), which is past the tolerance, because a flat gives it another height there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla se aparta hasta %1 del terreno en (%2, %3), lo que supera la tolerancia, porque una zona plana le da allí otra altura.</translation>
    </message>
    <message>
        <source>At %1 places a breakline or a kept point differs from its flat by more than the tolerance, by up to %2 at (%3, %4). The flat decides.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En %1 lugares una línea de rotura o un punto obligado difiere de su zona plana más que la tolerancia, hasta %2 en (%3, %4). Decide la zona plana.</translation>
    </message>
    <message>
        <source>No polygon of %1 lies within the area of the input. Check their CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ningún polígono de %1 está dentro del área de la entrada. Revise su SRC.</translation>
    </message>
    <message>
        <source>The tolerance is from %1 to %2 in the zones, and %3 outside them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La tolerancia es de %1 a %2 en las zonas, y de %3 fuera de ellas.</translation>
    </message>
    <message>
        <source>The tolerance widens with the depth or height z: it is the root of its own square and that of %1 z.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La tolerancia crece con la profundidad o la altura z: es la raíz de la suma de su propio cuadrado y el de %1 z.</translation>
    </message>
    <message>
        <source>All of the tolerance is on the safe side of the ground, and a sample that has the mesh on its other side counts as past it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Toda la tolerancia está del lado seguro del terreno, y una muestra que tiene la malla al otro lado cuenta como fuera de ella.</translation>
    </message>
    <message>
        <source>The mesh is up to %1 on the wrong side of the ground at (%2, %3), because a breakline, a kept point or a flat holds it there. %4 samples are on that side.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla queda hasta %1 del lado equivocado del terreno en (%2, %3), porque una línea de rotura, un punto obligado o una zona plana la sujeta allí. %4 muestras están de ese lado.</translation>
    </message>
    <message>
        <source>The largest areas would take about %1 vertices, and the limit is %2. Allow larger triangles, or mesh a smaller area.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las áreas máximas requerirían unos %1 vértices, y el límite es %2. Permita triángulos mayores o malle una zona más pequeña.</translation>
    </message>
    <message>
        <source>The string &quot;%1&quot; runs within %2 of the outline, and was laid on it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cadena «%1» discurre a menos de %2 del contorno, y se colocó sobre él.</translation>
    </message>
    <message>
        <source>The string &quot;%1&quot; has no length within the mesh and was left out. Check its place and its CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cadena «%1» no tiene longitud dentro de la malla y se omitió. Revise su posición y su SRC.</translation>
    </message>
    <message>
        <source>The string &quot;%1&quot; leaves the mesh and comes back, so it became %2 strings of that name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cadena «%1» sale de la malla y vuelve a entrar, así que se convirtió en %2 cadenas con ese nombre.</translation>
    </message>
    <message>
        <source>%1 of the %2 regions have no area within the mesh. Check their places and their CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 de las %2 regiones no tienen área dentro de la malla. Revise su posición y su SRC.</translation>
    </message>
    <message>
        <source>The string &quot;%1&quot; all but coincides with another line, and cannot be told from it. Snap them together.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cadena «%1» casi coincide con otra línea y no puede distinguirse de ella. Ajuste una a la otra.</translation>
    </message>
    <message>
        <source>The minimum angle must be from 0 to 33 degrees, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ángulo mínimo debe estar entre 0 y 33 grados, no ser %1.</translation>
    </message>
    <message>
        <source>The shortest edge and the outline&apos;s tolerance are distances, so they must be zero or more, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La arista mínima y la tolerancia del contorno son distancias, así que deben ser cero o más, no %1.</translation>
    </message>
    <message>
        <source>The largest area must be greater than zero, not %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El área máxima debe ser mayor que cero, no %1.</translation>
    </message>
    <message>
        <source>A largest area of %1 leaves no room for edges of at least %2. Allow an area of %3, or shorter edges.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un área máxima de %1 no deja sitio para aristas de al menos %2. Permita un área de %3 o aristas más cortas.</translation>
    </message>
    <message>
        <source>Smallest angle: %1 degrees. Shortest edge: %2. Largest ratio of neighbouring areas: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ángulo mínimo: %1 grados. Arista más corta: %2. Mayor razón entre áreas vecinas: %3.</translation>
    </message>
    <message>
        <source>At %1 corners lines meet at less than the minimum angle, and %2 triangles between them are thinner than that. The sharpest is %3 degrees, at (%4, %5). SHARP_CORNERS gives them as points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En %1 esquinas las líneas se encuentran con menos del ángulo mínimo, y %2 triángulos entre ellas son más agudos que este. La más aguda tiene %3 grados, en (%4, %5). SHARP_CORNERS las da como puntos.</translation>
    </message>
    <message>
        <source>%1 triangles are under the minimum angle because lines or points all but coincide, as at (%2, %3). Snap them together or remove one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 triángulos no alcanzan el ángulo mínimo porque hay líneas o puntos que casi coinciden, como en (%2, %3). Ajústelos entre sí o elimine uno.</translation>
    </message>
    <message>
        <source>%1 triangles have an edge shorter than MIN_EDGE, down to %2 at (%3, %4), because the outline or the lines have such fine detail. Raise OUTLINE_TOLERANCE, or simplify the lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 triángulos tienen una arista más corta que MIN_EDGE, de hasta solo %2 en (%3, %4), porque el contorno o las líneas tienen detalles así de finos. Aumente OUTLINE_TOLERANCE o simplifique las líneas.</translation>
    </message>
    <message>
        <source>The tolerance would take edges shorter than MIN_EDGE, %1, which comes first: the error reached is %2, and %3 samples are past the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La tolerancia requeriría aristas más cortas que MIN_EDGE, %1, que tiene prioridad: el error alcanzado es %2, y %3 muestras superan la tolerancia.</translation>
    </message>
    <message>
        <source>The ground has steps, or lines that contradict it, which only absurdly small triangles of the minimum angle could follow: the error reached is %1, and %2 samples are past the tolerance. Correct the lines, give the steps as breaklines, or raise the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El terreno tiene escalones, o líneas que lo contradicen, que solo podrían seguir triángulos absurdamente pequeños con el ángulo mínimo: el error alcanzado es %1, y %2 muestras superan la tolerancia. Corrija las líneas, dé los escalones como líneas de rotura o aumente la tolerancia.</translation>
    </message>
    <message>
        <source>The minimum angle and the largest areas take %1 vertices, so a budget of %2 is too small. Allow at least %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ángulo mínimo y las áreas máximas requieren %1 vértices, así que un máximo de %2 es demasiado bajo. Permita al menos %1.</translation>
    </message>
    <message>
        <source>In the tiles, %1 areas of the input are exactly level. The mesh keeps them level away from their shores.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En las teselas, %1 áreas de la entrada son exactamente horizontales. La malla las mantiene horizontales lejos de sus orillas.</translation>
    </message>
    <message>
        <source>The faces of %1 overlap on %2% of its area, where a volume counts the ground twice. Choose one of its surfaces, or mesh it again first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las caras de %1 se solapan en el %2% de su área, donde un volumen cuenta el terreno dos veces. Elija una de sus superficies o vuelva a mallarlo antes.</translation>
    </message>
    <message>
        <source>CUT_FACTOR and FILL_FACTOR must be above zero. 1 leaves a volume as it is.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CUT_FACTOR y FILL_FACTOR deben ser mayores que cero. 1 deja un volumen como está.</translation>
    </message>
    <message>
        <source>LEVEL must be a height, and DEPTH a distance of zero or more.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LEVEL debe ser una altura, y DEPTH una distancia de cero o más.</translation>
    </message>
    <message>
        <source>There is nothing to compare SURFACE with. Give BASE or LEVEL, or for stockpiles give AREAS drawn round their toes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay nada con que comparar SURFACE. Indique BASE o LEVEL o, para acopios, AREAS dibujadas alrededor de su pie.</translation>
    </message>
    <message>
        <source>%1 areas of the input are level, but with this MAX_VERTICES the mesh is not. To keep them level, leave it out or give them as FLATS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 áreas de la entrada son horizontales, pero con este MAX_VERTICES la malla no lo es. Para mantenerlas horizontales, omítalo o indíquelas como FLATS.</translation>
    </message>
    <message>
        <source>%1 contours run along others of their level, and are left out there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 curvas de nivel discurren junto a otras de su nivel, y allí se omiten.</translation>
    </message>
    <message>
        <source>%1 contours are far above or below the lines beside them, such as the one of height %2 at (%3, %4). The ground follows them, as a wall or a trench. Check their heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 curvas de nivel están muy por encima o por debajo de las líneas vecinas, como la de altura %2 en (%3, %4). El terreno las sigue, como un muro o una zanja. Revise sus alturas.</translation>
    </message>
    <message>
        <source>Flats far above or below every sample: %1, such as one at a height of %2 at (%3, %4). They keep those heights. Check their unit and datum, or remove their heights to have them take that of the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zonas planas muy por encima o por debajo de todas las muestras: %1, como una a una altura de %2 en (%3, %4). Conservan esas alturas. Revise su unidad y su datum, o quíteles la altura para que tomen la del terreno.</translation>
    </message>
    <message>
        <source>At repeated positions the safe side holds for the one height that DUPLICATES chose. In place of the mean it takes the highest or the lowest, which keeps that side for them all.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En las posiciones repetidas el lado seguro vale para la única altura que eligió DUPLICATES. En lugar de la media se toma la más alta o la más baja, con lo que ese lado vale para todas.</translation>
    </message>
    <message>
        <source>The area to mesh is too narrow for its sides to be told apart. Check the boundary, and that the points are not all in one line.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El área que mallar es demasiado estrecha para distinguir sus lados. Revise el límite, y que los puntos no estén todos alineados.</translation>
    </message>
    <message>
        <source>Two tiles differ in height by %1 at (%2, %3), so the mesh may be that much past the tolerance there. Build the tiles again, or choose another tile size.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dos teselas difieren en altura en %1 en (%2, %3), así que allí la malla puede superar la tolerancia en esa cantidad. Vuelva a crear las teselas o elija otro tamaño de tesela.</translation>
    </message>
    <message>
        <source>%1 has heights of exactly 0, and no others nearer to it than %2. They count as ground. If they mean nodata, declare that on the raster or remove those points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 tiene alturas de exactamente 0, y ninguna otra a menos de %2 de ese valor. Cuentan como terreno. Si significan falta de datos, declárelo en el ráster o elimine esos puntos.</translation>
    </message>
    <message>
        <source>Regions that have lost a narrow stretch beside another line: %1, as at (%2, %3). Widen them, or lower MIN_EDGE and OUTLINE_TOLERANCE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Regiones que han perdido un tramo estrecho junto a otra línea: %1, como en (%2, %3). Ensánchelas, o reduzca MIN_EDGE y OUTLINE_TOLERANCE.</translation>
    </message>
</context>
<context>
    <name>Loader</name>
    <message>
        <source>Tinsmith&apos;s compiled library is missing from {0}. Install a Tinsmith package, or build it with scripts/build.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Falta la biblioteca compilada de Tinsmith en {0}. Instale un paquete de Tinsmith o compílela con scripts/build.</translation>
    </message>
    <message>
        <source>Example Models</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Modelos de ejemplo</translation>
    </message>
    <message>
        <source>This needs the Processing plugin. Enable it in the plugin manager.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Esto necesita el complemento Procesos (Processing). Actívelo en el administrador de complementos.</translation>
    </message>
    <message>
        <source>Tinsmith cannot be loaded in {0}. This package is for {1}. Install the Tinsmith package for this QGIS, or build it from source: see {2}.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tinsmith no puede cargarse en {0}. Este paquete es para {1}. Instale el paquete de Tinsmith para este QGIS o compílelo desde el código fuente: véase {2}.</translation>
    </message>
    <message>
        <source>Tinsmith Manual</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Manual de Tinsmith</translation>
    </message>
</context>
<context>
    <name>Models</name>
    <message>
        <source>Draw contours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Trazar curvas de nivel</translation>
    </message>
    <message>
        <source>Contours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Curvas de nivel</translation>
    </message>
    <message>
        <source>Compact TIN</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN compacto</translation>
    </message>
    <message>
        <source>Makes a compact TIN of an elevation raster and draws contours on it. Keep the tolerance below half the contour interval.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea un TIN compacto de un ráster de elevaciones y traza curvas de nivel sobre él. Mantenga la tolerancia por debajo de la mitad de la equidistancia.</translation>
    </message>
    <message>
        <source>Tinsmith</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tinsmith</translation>
    </message>
    <message>
        <source>DEM to compact TIN to contours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>De MDE a TIN compacto y curvas de nivel</translation>
    </message>
    <message>
        <source>Elevation raster</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ráster de elevaciones</translation>
    </message>
    <message>
        <source>Contour interval</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Equidistancia</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Write LandXML</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Escribir LandXML</translation>
    </message>
    <message>
        <source>LandXML</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML</translation>
    </message>
    <message>
        <source>Triangulate the survey</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Triangular el levantamiento</translation>
    </message>
    <message>
        <source>Triangulates survey points and breaklines, and writes the surface as LandXML for CAD. A tolerance of 0 keeps every point that shapes the surface.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Triangula puntos de levantamiento y líneas de rotura, y escribe la superficie como LandXML para CAD. Una tolerancia de 0 conserva todos los puntos que dan forma a la superficie.</translation>
    </message>
    <message>
        <source>Survey with breaklines to LandXML</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>De levantamiento con líneas de rotura a LandXML</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Breaklines</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Líneas de rotura</translation>
    </message>
    <message>
        <source>Columns of a text file</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Columnas de un archivo de texto</translation>
    </message>
    <message>
        <source>CRS of an input that has none</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SRC de una entrada que no lo tiene</translation>
    </message>
    <message>
        <source>Survey points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puntos del levantamiento</translation>
    </message>
    <message>
        <source>Name of the surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nombre de la superficie</translation>
    </message>
    <message>
        <source>Height field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Campo de cota</translation>
    </message>
    <message>
        <source>The file: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, .2dm or .ply.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, .2dm o .ply.</translation>
    </message>
    <message>
        <source>Measure cut and fill</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Medir desmonte y terraplén</translation>
    </message>
    <message>
        <source>Difference</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Table</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Compares a LandXML design with the ground of a survey, and writes a report of the cut and the fill.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compara un diseño LandXML con el terreno de un levantamiento y escribe un informe del desmonte y el terraplén.</translation>
    </message>
    <message>
        <source>Survey and design to volume report</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>De levantamiento y diseño a informe de volúmenes</translation>
    </message>
    <message>
        <source>Areas</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas</translation>
    </message>
    <message>
        <source>Cut factor</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Factor de desmonte</translation>
    </message>
    <message>
        <source>Design surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Superficie de diseño</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Factor de terraplén</translation>
    </message>
    <message>
        <source>Layers to read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Capas que leer</translation>
    </message>
    <message>
        <source>Survey of the ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Levantamiento del terreno</translation>
    </message>
    <message>
        <source>The surface less the base, as a mesh: red for fill and blue for cut.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La superficie menos la base, como malla: rojo para terraplén y azul para desmonte.</translation>
    </message>
    <message>
        <source>An HTML file that needs no other file and no connection.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un archivo HTML que no necesita ningún otro archivo ni conexión.</translation>
    </message>
    <message>
        <source>A row for each area, with its attributes: a layer, a CSV file or a spreadsheet.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una fila por área, con sus atributos: una capa, un archivo CSV o una hoja de cálculo.</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>tin,mesh,triangulation,terrain,surface,dem,dtm,elevation,raster to tin,simplify,decimate,breaklines,contours,survey,lidar,point cloud</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,dtm,simplify,breaklines,malla,triangulación,terreno,superficie,mde,mdt,elevación,ráster a tin,simplificar,diezmar,líneas de rotura,líneas de quiebre,curvas de nivel,levantamiento,lidar,nube de puntos</translation>
    </message>
    <message>
        <source>UNCOVERED leaves out the %1 samples that were read around EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>UNCOVERED no cuenta las %1 muestras leídas alrededor de EXTENT.</translation>
    </message>
    <message>
        <source>%1 vertices and %2 triangles cover %3 samples, with a largest error of %4 and an RMSE of %5.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 vértices y %2 triángulos cubren %3 muestras, con un error máximo de %4 y un RMSE de %5.</translation>
    </message>
    <message>
        <source>Build a TIN</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crear un TIN</translation>
    </message>
    <message>
        <source>Heights</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cotas</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Solo objetos seleccionados</translation>
    </message>
    <message>
        <source>Takes only the selected features of the input layer.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Usa solo los objetos seleccionados de la capa de entrada.</translation>
    </message>
    <message>
        <source>More heights</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Más cotas</translation>
    </message>
    <message>
        <source>More layers or files joined to the input: neighbouring tiles, or spot heights beside contours.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Más capas o archivos que se unen a la entrada: teselas vecinas, o puntos acotados junto a curvas de nivel.</translation>
    </message>
    <message>
        <source>Extent</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Extensión</translation>
    </message>
    <message>
        <source>Works on this rectangle only, and reads little beyond it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Trabaja solo en este rectángulo y lee poco fuera de él.</translation>
    </message>
    <message>
        <source>CRS of the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SRC de la malla</translation>
    </message>
    <message>
        <source>Empty keeps the input&apos;s CRS. The samples are projected, never resampled, so the tolerance holds in this CRS. Heights are not converted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vacío conserva el SRC de la entrada. Las muestras se proyectan, nunca se remuestrean, así que la tolerancia se cumple en este SRC. Las cotas no se convierten.</translation>
    </message>
    <message>
        <source>Raster band</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Banda del ráster</translation>
    </message>
    <message>
        <source>The band that holds the heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La banda que contiene las cotas.</translation>
    </message>
    <message>
        <source>Height field</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Campo de cota</translation>
    </message>
    <message>
        <source>Columns of a text file</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Columnas de un archivo de texto</translation>
    </message>
    <message>
        <source>The order of the columns in a text file without a header, such as XYZ, PNEZD or PENZ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El orden de las columnas en un archivo de texto sin cabecera, como XYZ, PNEZD o PENZ.</translation>
    </message>
    <message>
        <source>CRS of an input that has none</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SRC de una entrada que no lo tiene</translation>
    </message>
    <message>
        <source>Says where the input&apos;s coordinates are, without changing them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Indica dónde están las coordenadas de la entrada, sin cambiarlas.</translation>
    </message>
    <message>
        <source>Point cloud classes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Clases de la nube de puntos</translation>
    </message>
    <message>
        <source>Mean</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Media</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La más baja</translation>
    </message>
    <message>
        <source>Highest</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La más alta</translation>
    </message>
    <message>
        <source>First</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Primero</translation>
    </message>
    <message>
        <source>Repeated positions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Posiciones repetidas</translation>
    </message>
    <message>
        <source>The height to use where several samples share a position.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cota que se usa cuando varias muestras comparten posición.</translation>
    </message>
    <message>
        <source>Leave holes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dejar huecos</translation>
    </message>
    <message>
        <source>Bridge interior voids</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cubrir los vacíos interiores</translation>
    </message>
    <message>
        <source>Nodata</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>Whether the mesh spans nodata that is surrounded by data. Nodata is never taken for a height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Si la malla cubre las zonas sin datos rodeadas de datos. El valor sin datos nunca se toma por una cota.</translation>
    </message>
    <message>
        <source>Breaklines</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Líneas de rotura</translation>
    </message>
    <message>
        <source>Lines that become edges of the mesh. They keep their own Z if they have it, and otherwise follow the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Líneas que se convierten en aristas de la malla. Conservan su Z si la tienen, y si no, siguen el terreno.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Polygons, with holes or without, that the mesh fills where there is data and does not leave.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polígonos, con o sin huecos, que la malla rellena donde hay datos y de los que no sale.</translation>
    </message>
    <message>
        <source>Points to keep</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puntos obligados</translation>
    </message>
    <message>
        <source>Points that must be vertices, such as peaks and benchmarks. They keep their own Z if they have it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puntos que deben ser vértices, como cumbres y puntos de referencia. Conservan su Z si la tienen.</translation>
    </message>
    <message>
        <source>Largest gap between points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Separación máxima entre puntos</translation>
    </message>
    <message>
        <source>Leaves out ground where the points are farther apart than this. In map units, or metres if those are degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Excluye el terreno donde los puntos están más separados que esto. En unidades del mapa, o en metros si son grados.</translation>
    </message>
    <message>
        <source>Longest edge</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Arista máxima</translation>
    </message>
    <message>
        <source>No edge of the mesh is longer than this. In map units, or metres if those are degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna arista de la malla es más larga. En unidades del mapa, o en metros si son grados.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Vertex budget</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Máximo de vértices</translation>
    </message>
    <message>
        <source>The most vertices the mesh may have. If that is too few for the tolerance, a warning gives the error reached.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cuántos vértices puede tener la malla como mucho. Si no bastan para la tolerancia, un aviso indica el error alcanzado.</translation>
    </message>
    <message>
        <source>TIN</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Triángulos</translation>
    </message>
    <message>
        <source>Largest vertical error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Error vertical máximo</translation>
    </message>
    <message>
        <source>Root mean square error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Raíz del error cuadrático medio</translation>
    </message>
    <message>
        <source>Samples past the tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Muestras fuera de tolerancia</translation>
    </message>
    <message>
        <source>Samples outside the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Muestras fuera de la malla</translation>
    </message>
    <message>
        <source>Unusable records</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Registros inutilizables</translation>
    </message>
    <message>
        <source>Quick TIN (greedy insertion)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN rápido (inserción voraz)</translation>
    </message>
    <message>
        <source>Makes a Delaunay TIN within a vertical tolerance, in the least time.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea un TIN de Delaunay dentro de una tolerancia vertical, en el menor tiempo.</translation>
    </message>
    <message>
        <source>Starts from the outline of the data and keeps adding the sample that the mesh misses by most, until the tolerance or the vertex budget is reached. This is the fastest method, and its triangles are Delaunay.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Parte del contorno de los datos y va añadiendo la muestra de la que más se aleja la malla, hasta alcanzar la tolerancia o el máximo de vértices. Es el método más rápido, y sus triángulos son de Delaunay.</translation>
    </message>
    <message>
        <source>%1 has no %2 coordinate.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene coordenada %2.</translation>
    </message>
    <message>
        <source>Part %1 of the point cloud %2 cannot be read. Check that all its files are there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede leer la parte %1 de la nube de puntos %2. Compruebe que están todos sus archivos.</translation>
    </message>
    <message>
        <source>The BOUNDARY layer %1 has no polygons. If the boundary is a line, run Lines to polygons first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La capa %1 de BOUNDARY no tiene polígonos. Si el límite es una línea, ejecute antes «Líneas a polígonos».</translation>
    </message>
    <message>
        <source>The BREAKLINES layer %1 has no lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La capa %1 de BREAKLINES no tiene líneas.</translation>
    </message>
    <message>
        <source>The KEEP_POINTS layer %1 has no points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La capa %1 de KEEP_POINTS no tiene puntos.</translation>
    </message>
    <message>
        <source>%1: sampled at its %2 vertices, and at %3 more points along long segments.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: muestreada en sus %2 vértices y en %3 puntos más a lo largo de los segmentos largos.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that have no position or no Z. If the heights are in a field, name it in Z_FIELD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se omitieron %2 puntos sin posición o sin Z. Si las cotas están en un campo, indíquelo en Z_FIELD.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that have no position, or no number in the field %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se omitieron %2 puntos sin posición o sin un número en el campo %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a vector layer that QGIS can open. Check the name or path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>«%1» no es una capa vectorial que QGIS pueda abrir. Revise el nombre o la ruta.</translation>
    </message>
    <message>
        <source>%1 is a table without geometry. Make points from it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es una tabla sin geometría. Cree antes puntos a partir de ella.</translation>
    </message>
    <message>
        <source>%1 has no heights: its geometry has no Z. Name the field that holds them in Z_FIELD. Its fields are: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene cotas: su geometría no tiene Z. Indique en Z_FIELD el campo que las contiene. Sus campos son: %2</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot; for Z_FIELD. Its fields are: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene un campo «%2» para Z_FIELD. Sus campos son: %3</translation>
    </message>
    <message>
        <source>Overlapping rasters disagree at %1 cells, by up to %2. DUPLICATES chose the height there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los rásteres solapados discrepan en %1 celdas, hasta en %2. DUPLICATES eligió allí la cota.</translation>
    </message>
    <message>
        <source>The layer %1 is unavailable. Repair its data source.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La capa %1 no está disponible. Repare su fuente de datos.</translation>
    </message>
    <message>
        <source>%1 holds rasters, not a mesh with heights. Add the one with the heights as a raster layer, and use that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene rásteres, no una malla con cotas. Añada el de las cotas como capa ráster y úselo.</translation>
    </message>
    <message>
        <source>%1 has no heights to read. Use a raster, a point or line layer, a point cloud or a mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene cotas que leer. Use un ráster, una capa de puntos o líneas, una nube de puntos o una malla.</translation>
    </message>
    <message>
        <source>There is no file or layer &quot;%1&quot;. Check the name or path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay ningún archivo ni capa «%1». Revise el nombre o la ruta.</translation>
    </message>
    <message>
        <source>SELECTED_ONLY is set, but INPUT has no selected features. Select some, or turn it off.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SELECTED_ONLY está activado, pero INPUT no tiene objetos seleccionados. Seleccione algunos o desactívelo.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. Check that you may read it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede abrir %1. Compruebe que tiene permiso para leerlo.</translation>
    </message>
    <message>
        <source>%1 cannot be read; it may be damaged or incomplete. GDAL says: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede leer %1; puede estar dañado o incompleto. GDAL dice: %2</translation>
    </message>
    <message>
        <source>%1 has no band %2. Choose a BAND from 1 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene la banda %2. Elija un valor de BAND de 1 a %3.</translation>
    </message>
    <message>
        <source>%1 is placed by control points, not on a regular grid. Run Warp (reproject) on it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está situado mediante puntos de control, no en una cuadrícula regular. Ejecute antes «Combar (reproyectar)».</translation>
    </message>
    <message>
        <source>The cells of %1 have no size. Repair its georeferencing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las celdas de %1 no tienen tamaño. Repare su georreferenciación.</translation>
    </message>
    <message>
        <source>%1 is a picture or has no cells of its own, so it gives no heights. Use an elevation raster, such as a GeoTIFF.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es una imagen o no tiene celdas propias, así que no da cotas. Use un ráster de elevaciones, como un GeoTIFF.</translation>
    </message>
    <message>
        <source>%1 cannot be read. Check that its source is available. %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede leer %1. Compruebe que su fuente está disponible. %2</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot;. Correct Z_FIELD, or leave it empty to use the input&apos;s own heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene un campo «%2». Corrija Z_FIELD o déjelo vacío para usar las cotas propias de la entrada.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that have no place in the CRS of the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se omitieron %2 puntos que no tienen lugar en el SRC de la malla.</translation>
    </message>
    <message>
        <source>EXTENT holds no samples. Check that it is given as xmin,xmax,ymin,ymax, in the CRS of the mesh, and that it overlaps the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>EXTENT no contiene muestras. Compruebe que se indica como xmin,xmax,ymin,ymax, en el SRC de la malla, y que se solapa con la entrada.</translation>
    </message>
    <message>
        <source>The lowest height is %1, which usually means nodata, but the input does not say so. If it is nodata, declare it on the raster or remove those points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cota más baja es %1, que suele significar «sin datos», pero la entrada no lo indica. Si es así, declárelo en el ráster o elimine esos puntos.</translation>
    </message>
    <message>
        <source>Every height is 0. If the heights are in a field, name it in Z_FIELD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Todas las cotas son 0. Si las cotas están en un campo, indíquelo en Z_FIELD.</translation>
    </message>
    <message>
        <source>%1: taking its longitudes and latitudes as WGS 84. Set CRS if they are not.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: sus longitudes y latitudes se toman como WGS 84. Indique CRS si no lo son.</translation>
    </message>
    <message>
        <source>CRS is ignored, because %1 has a CRS of its own. To project the mesh, set TARGET_CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora CRS, porque %1 tiene su propio SRC. Para proyectar la malla, indique TARGET_CRS.</translation>
    </message>
    <message>
        <source>%1 has no CRS, so it cannot be projected to TARGET_CRS. Give its CRS in the parameter CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene SRC, así que no se puede proyectar a TARGET_CRS. Indique su SRC en el parámetro CRS.</translation>
    </message>
    <message>
        <source>%1 has no usable points: at least three with heights are needed. Check Z_FIELD, CLASSES and any filter on the layer.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene puntos utilizables: hacen falta al menos tres con cota. Revise Z_FIELD, CLASSES y cualquier filtro de la capa.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Choose another place, or make room or get permission there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir %1: %2. Elija otro lugar, o libere espacio u obtenga permiso allí.</translation>
    </message>
    <message>
        <source>Cannot write %1: the folder %2 does not exist. Create it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir %1: la carpeta %2 no existe. Créela antes.</translation>
    </message>
    <message>
        <source>The mesh cannot be stored as UGRID (%1). Choose a .ply output instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla no se puede guardar como UGRID (%1). Elija una salida .ply.</translation>
    </message>
    <message>
        <source>%1 must be true or false, but is &quot;%2&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 debe ser true o false, pero es «%2».</translation>
    </message>
    <message>
        <source>%1 must be a number, written like 12 or 0.5, but is &quot;%2&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 debe ser un número, escrito como 12 o 0.5, pero es «%2».</translation>
    </message>
    <message>
        <source>%1 cannot be negative, but is %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no puede ser negativo, pero es %2.</translation>
    </message>
    <message>
        <source>%1 must be at least %2, but is %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 debe ser al menos %2, pero es %3.</translation>
    </message>
    <message>
        <source>%1 must be at most %2, but is %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 debe ser como mucho %2, pero es %3.</translation>
    </message>
    <message>
        <source>%1 must be a whole number, but is %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 debe ser un número entero, pero es %2.</translation>
    </message>
    <message>
        <source>%1 must be one of %2, but is &quot;%3&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 debe ser uno de %2, pero es «%3».</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, which is not a CRS that QGIS knows. Give a code such as EPSG:32633.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es «%2», que no es un SRC que QGIS conozca. Indique un código como EPSG:32633.</translation>
    </message>
    <message>
        <source>%1 is not a rectangle with an area. Give it as xmin,xmax,ymin,ymax.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no es un rectángulo con área. Indíquelo como xmin,xmax,ymin,ymax.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>The memory ran out. Close other programs, raise TOLERANCE, or work on a part of the input with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se agotó la memoria. Cierre otros programas, aumente TOLERANCE o trabaje en una parte de la entrada con EXTENT.</translation>
    </message>
    <message>
        <source>Tinsmith has a fault; please report it with the input and this text: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tinsmith tiene un fallo; notifíquelo con la entrada y este texto: %1</translation>
    </message>
    <message>
        <source>The input is too large: its %1 samples need about %2 GB of memory, and this machine has %3 GB. Work on a part at a time with EXTENT, or thin the input first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La entrada es demasiado grande: sus %1 muestras necesitan unos %2 GB de memoria, y este equipo tiene %3 GB. Trabaje por partes con EXTENT o reduzca antes la entrada.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 cannot be projected from %2 to %3. Check that its CRS is the right one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no se puede proyectar de %2 a %3. Compruebe que su SRC es el correcto.</translation>
    </message>
    <message>
        <source>Triangles against tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Triángulos frente a tolerancia</translation>
    </message>
    <message>
        <source>TIN Tolerance Explorer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Explorador de tolerancia de TIN</translation>
    </message>
    <message>
        <source>Empty takes the Z of the geometry.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vacío usa la Z de la geometría.</translation>
    </message>
    <message>
        <source>Only what the map shows</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Solo lo que muestra el mapa</translation>
    </message>
    <message>
        <source>Quicker on a large layer, and reaches finer tolerances.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Más rápido en una capa grande, y alcanza tolerancias más finas.</translation>
    </message>
    <message>
        <source>Show the mesh on the map</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mostrar la malla en el mapa</translation>
    </message>
    <message>
        <source>Build the TIN…</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crear el TIN…</translation>
    </message>
    <message>
        <source>Builder</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Método</translation>
    </message>
    <message>
        <source>Press Explore to see how many triangles each tolerance takes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pulse «Explorar» para ver cuántos triángulos requiere cada tolerancia.</translation>
    </message>
    <message>
        <source>Add a layer with heights to the project: a DEM, points, contours, a point cloud or a mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Añada al proyecto una capa con cotas: un MDE, puntos, curvas de nivel, una nube de puntos o una malla.</translation>
    </message>
    <message>
        <source>Exploring the tolerances of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Explorando las tolerancias de %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Explore</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>Measures any mesh against a raster or check points, and writes a report.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compara cualquier malla con un ráster o con puntos de control, y escribe un informe.</translation>
    </message>
    <message>
        <source>Measures the vertical error of a mesh, from any program, at every cell of a raster or at every check point. An error is the height of the mesh less that of the sample. Samples in another CRS are projected to the mesh&apos;s.

The report is one HTML file with the figures, an error map, the worst places, a histogram and the quality of the triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mide el error vertical de una malla, de cualquier programa, en cada celda de un ráster o en cada punto de control. Un error es la cota de la malla menos la de la muestra. Las muestras en otro SRC se proyectan al de la malla.

El informe es un único archivo HTML con las cifras, un mapa de errores, los peores lugares, un histograma y la calidad de los triángulos.</translation>
    </message>
    <message>
        <source>Raster or check points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ráster o puntos de control</translation>
    </message>
    <message>
        <source>Samples farther than this from the mesh are counted and marked. Empty sets no limit.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las muestras más alejadas de la malla que esto se cuentan y se marcan. Vacío no pone límite.</translation>
    </message>
    <message>
        <source>Report</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Informe</translation>
    </message>
    <message>
        <source>HTML files (*.html)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
        <source>An HTML file that needs no other file and no connection.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un archivo HTML que no necesita otros archivos ni conexión.</translation>
    </message>
    <message>
        <source>Signed errors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Errores con signo</translation>
    </message>
    <message>
        <source>The error at each sample: a raster (.tif) if the input is one, or points (.gpkg, .csv).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El error en cada muestra: un ráster (.tif) si la entrada lo es, o puntos (.gpkg, .csv).</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Error medio</translation>
    </message>
    <message>
        <source>95th percentile of error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Percentil 95 del error</translation>
    </message>
    <message>
        <source>Samples measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Muestras medidas</translation>
    </message>
    <message>
        <source>Over %1 samples the largest error is %2, the RMSE %3 and the mean error %4. %5 samples lie outside the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En %1 muestras el error máximo es %2, el RMSE %3 y el error medio %4. %5 muestras quedan fuera de la malla.</translation>
    </message>
    <message>
        <source>%1 samples are past the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 muestras superan la tolerancia.</translation>
    </message>
    <message>
        <source>The mesh overlaps itself at %1 samples, so it has more than one height there. Only one of them was measured.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla se solapa consigo misma en %1 muestras, así que allí tiene más de una cota. Solo se midió una de ellas.</translation>
    </message>
    <message>
        <source>Errors of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Errores de %1</translation>
    </message>
    <message>
        <source>Assess the accuracy of a TIN</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Evaluar la exactitud de un TIN</translation>
    </message>
    <message>
        <source>TIN ±%2 of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN ±%2 de %1</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Compact TIN (fewest triangles)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN compacto (mínimo de triángulos)</translation>
    </message>
    <message>
        <source>Makes the smallest TIN it can find within a vertical tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea el TIN más pequeño que encuentra dentro de una tolerancia vertical.</translation>
    </message>
    <message>
        <source>Makes a quick TIN, then removes vertices, moves them and flips edges for as long as the tolerance holds. It takes longer than greedy insertion and needs far fewer triangles. Given a vertex budget, it looks for the smallest error instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea un TIN rápido y luego elimina vértices, los mueve e intercambia aristas mientras se cumpla la tolerancia. Tarda más que la inserción voraz y necesita muchos menos triángulos. Con un máximo de vértices, busca en cambio el menor error.</translation>
    </message>
    <message>
        <source>Fast</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Normal</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Best</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Óptimo</translation>
    </message>
    <message>
        <source>Effort</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Esfuerzo</translation>
    </message>
    <message>
        <source>More effort takes more time and gives fewer triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Más esfuerzo lleva más tiempo y da menos triángulos.</translation>
    </message>
    <message>
        <source>Fit the heights of vertices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ajustar las cotas de los vértices</translation>
    </message>
    <message>
        <source>Lets vertices leave the measured heights, within the tolerance, which saves triangles. Turn it off to keep every vertex a sample.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Permite que los vértices se aparten de las cotas medidas, dentro de la tolerancia, lo que ahorra triángulos. Desactívelo para que cada vértice sea una muestra.</translation>
    </message>
    <message>
        <source>Smallest angle (degrees)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ángulo mínimo (grados)</translation>
    </message>
    <message>
        <source>No edit makes a smaller angle unless it improves on what was there. A lower limit saves triangles but leaves slivers.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ningún cambio crea un ángulo menor, salvo que mejore el que había. Un límite más bajo ahorra triángulos, pero deja astillas.</translation>
    </message>
    <message>
        <source>CRS of the output</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SRC de la salida</translation>
    </message>
    <message>
        <source>Multiply heights by</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Multiplicar las cotas por</translation>
    </message>
    <message>
        <source>Exaggerates the relief, or converts the heights: 0.3048 from feet to metres, -1 from depths to heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Exagera el relieve o convierte las cotas: 0,3048 de pies a metros, -1 de profundidades a cotas.</translation>
    </message>
    <message>
        <source>Thickness of a solid base</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Grosor de una base sólida</translation>
    </message>
    <message>
        <source>Exported file</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Archivo exportado</translation>
    </message>
    <message>
        <source>Unit of a mesh without a CRS</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unidad de una malla sin SRC</translation>
    </message>
    <message>
        <source>Not given</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Metres</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Feet</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pies</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
        <source>LandXML, DXF and glTF record a unit. It comes from the CRS if there is one. Choosing it here converts nothing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML, DXF y glTF registran una unidad. Se toma del SRC si lo hay. Elegirla aquí no convierte nada.</translation>
    </message>
    <message>
        <source>Move OBJ to a local origin</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Trasladar el OBJ a un origen local</translation>
    </message>
    <message>
        <source>For software that keeps only seven digits, such as Blender. STL and glTF are always moved.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Para programas que solo guardan siete cifras, como Blender. STL y glTF se trasladan siempre.</translation>
    </message>
    <message>
        <source>Name of the surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nombre de la superficie</translation>
    </message>
    <message>
        <source>The name in LandXML and glTF. Empty takes that of the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El nombre en LandXML y glTF. Vacío usa el de la malla.</translation>
    </message>
    <message>
        <source>Easting of the origin</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Coordenada este del origen</translation>
    </message>
    <message>
        <source>Northing of the origin</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Coordenada norte del origen</translation>
    </message>
    <message>
        <source>Z_FACTOR is 0, which would flatten the mesh. 1 keeps the heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FACTOR es 0, lo que aplanaría la malla. 1 conserva las cotas.</translation>
    </message>
    <message>
        <source>BASE and LOCAL_ORIGIN apply only to STL, OBJ and glTF.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>BASE y LOCAL_ORIGIN solo se aplican a STL, OBJ y glTF.</translation>
    </message>
    <message>
        <source>%1 is a geographic CRS, and %2 would take its degrees for lengths. Set TARGET_CRS to a projected CRS, such as %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es un SRC geográfico, y %2 tomaría sus grados por longitudes. Indique en TARGET_CRS un SRC proyectado, como %3.</translation>
    </message>
    <message>
        <source>%1 has no CRS and its coordinates look geographic; %2 would take the degrees for lengths. Set CRS, and TARGET_CRS to a projected CRS such as %3. If they are lengths, say so in UNITS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene SRC y sus coordenadas parecen geográficas; %2 tomaría los grados por longitudes. Indique CRS, y en TARGET_CRS un SRC proyectado como %3. Si son longitudes, dígalo en UNITS.</translation>
    </message>
    <message>
        <source>UNITS is ignored, because the unit of the mesh is known. To convert it, set TARGET_CRS and Z_FACTOR.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora UNITS, porque se conoce la unidad de la malla. Para convertirla, indique TARGET_CRS y Z_FACTOR.</translation>
    </message>
    <message>
        <source>The unit of the mesh is %1 m, and %2 is written only in metres or feet. Set TARGET_CRS to a CRS in one of those.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La unidad de la malla es %1 m, y %2 solo se escribe en metros o pies. Indique en TARGET_CRS un SRC en una de esas unidades.</translation>
    </message>
    <message>
        <source>Projecting moves the vertices but keeps the edges straight, so the surface between them shifts a little. For a tolerance that holds in this CRS, set TARGET_CRS in the builder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Proyectar mueve los vértices pero mantiene rectas las aristas, así que la superficie entre ellos se desplaza un poco. Para una tolerancia que se cumpla en este SRC, indique TARGET_CRS al crear el TIN.</translation>
    </message>
    <message>
        <source>TARGET_CRS has a different unit of length, but the heights were not converted. To convert them, set Z_FACTOR to %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TARGET_CRS tiene otra unidad de longitud, pero las cotas no se convirtieron. Para convertirlas, ponga Z_FACTOR a %1.</translation>
    </message>
    <message>
        <source>The file&apos;s origin is at (%1, %2) on the map.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El origen del archivo está en (%1, %2) en el mapa.</translation>
    </message>
    <message>
        <source>The file has the map&apos;s coordinates. If your software shows them jagged, turn on LOCAL_ORIGIN.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo tiene las coordenadas del mapa. Si su programa las muestra dentadas, active LOCAL_ORIGIN.</translation>
    </message>
    <message>
        <source>Rounding to 32-bit numbers moved no coordinate by more than %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El redondeo a números de 32 bits no movió ninguna coordenada más de %1.</translation>
    </message>
    <message>
        <source>Z_FACTOR is too large for these heights. Choose a smaller one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FACTOR es demasiado grande para estas cotas. Elija uno menor.</translation>
    </message>
    <message>
        <source>Wrote %1 vertices and %2 triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se escribieron %1 vértices y %2 triángulos.</translation>
    </message>
    <message>
        <source>Export TIN for CAD or 3D</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Exportar TIN para CAD o 3D</translation>
    </message>
    <message>
        <source>Import and export</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Importar y exportar</translation>
    </message>
    <message>
        <source>tin,mesh,dem,surface,landxml,inframodel,civil 3d,cad,import,convert,survey</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,malla,superficie,landxml,inframodel,civil 3d,cad,importar,convertir,levantamiento</translation>
    </message>
    <message>
        <source>Turns a surface of a LandXML or InfraModel file into a mesh layer.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Convierte una superficie de un archivo LandXML o InfraModel en una capa de malla.</translation>
    </message>
    <message>
        <source>Turns a surface of a LandXML or InfraModel file into a mesh layer, with the file&apos;s own triangles, every digit and its CRS. Invisible faces, which Civil 3D writes outside boundaries and in holes, are left out.

If the file has several surfaces, the first run lists them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Convierte una superficie de un archivo LandXML o InfraModel en una capa de malla, con los triángulos del archivo, todas sus cifras y su SRC. Las caras invisibles, que Civil 3D escribe fuera de los límites y en los huecos, se omiten.

Si el archivo tiene varias superficies, la primera ejecución las enumera.</translation>
    </message>
    <message>
        <source>LandXML file</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Archivo LandXML</translation>
    </message>
    <message>
        <source>LandXML (*.xml *.XML *.landxml)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML (*.xml *.XML *.landxml)</translation>
    </message>
    <message>
        <source>A LandXML or InfraModel file with the points and faces of a surface.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un archivo LandXML o InfraModel con los puntos y las caras de una superficie.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>The name of the surface, or its number from 1. It may be empty if the file has only one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El nombre de la superficie, o su número a partir de 1. Puede quedar vacío si el archivo solo tiene una.</translation>
    </message>
    <message>
        <source>The surface &quot;%1&quot; has %2 vertices and %3 triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La superficie «%1» tiene %2 vértices y %3 triángulos.</translation>
    </message>
    <message>
        <source>Import LandXML surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Importar superficie LandXML</translation>
    </message>
    <message>
        <source>%1 is not well-formed XML at line %2: %3 Export it again; it may have been cut short.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no es XML bien formado en la línea %2: %3 Expórtelo de nuevo; puede estar truncado.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>%1 declares XML entities, which LandXML has no use for and which are never expanded. Remove its DOCTYPE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 declara entidades XML, que LandXML no necesita y que nunca se expanden. Elimine su DOCTYPE.</translation>
    </message>
    <message>
        <source>%1 is not a LandXML file: it does not begin with a LandXML element. Export the surface as LandXML.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no es un archivo LandXML: no empieza con un elemento LandXML. Exporte la superficie como LandXML.</translation>
    </message>
    <message>
        <source>point %1 is &quot;%2&quot;, but must be a northing, an easting and a height, written like 12.5 and parted by spaces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>el punto %1 es «%2», pero debe constar de norte, este y cota, escritos como 12.5 y separados por espacios.</translation>
    </message>
    <message>
        <source>two points have the id &quot;%1&quot;. Export the surface again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>dos puntos tienen el id «%1». Exporte la superficie de nuevo.</translation>
    </message>
    <message>
        <source>the face &quot;%1&quot; must name three or four of the surface&apos;s points. Export the surface again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>la cara «%1» debe nombrar tres o cuatro puntos de la superficie. Exporte la superficie de nuevo.</translation>
    </message>
    <message>
        <source>CRS is ignored, because %1 has a CRS of its own: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora CRS, porque %1 tiene su propio SRC: %2.</translation>
    </message>
    <message>
        <source>%1 has no surface with visible faces. Export it again with both its points and its faces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene ninguna superficie con caras visibles. Expórtelo de nuevo con sus puntos y sus caras.</translation>
    </message>
    <message>
        <source>Choose a surface of %1 by giving its name or number as SURFACE in Import LandXML surface. It has: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Elija una superficie de %1 indicando su nombre o número como SURFACE en «Importar superficie LandXML». Contiene: %2.</translation>
    </message>
    <message>
        <source>The file names a CRS that QGIS does not know.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo nombra un SRC que QGIS no conoce.</translation>
    </message>
    <message>
        <source>The file gives no known unit of length (&quot;%1&quot;), so its coordinates are taken as they are.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo no indica una unidad de longitud conocida («%1»), así que sus coordenadas se toman tal cual.</translation>
    </message>
    <message>
        <source>The file gives lengths in %1 but elevations in %2. The surface&apos;s heights are taken to be in %1; check one of them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo da las longitudes en %1, pero las elevaciones en %2. Las cotas de la superficie se toman en %1; compruebe alguna.</translation>
    </message>
    <message>
        <source>The surface has no CRS, and its unit is %1. Set CRS to place it on the map.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La superficie no tiene SRC, y su unidad es %1. Indique CRS para situarla en el mapa.</translation>
    </message>
    <message>
        <source>The file&apos;s unit (%1) is not that of its CRS, so positions and heights were multiplied by %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La unidad del archivo (%1) no es la de su SRC, así que las posiciones y las cotas se multiplicaron por %2.</translation>
    </message>
    <message>
        <source>The file&apos;s unit (%1) is a different foot from that of its CRS. The coordinates are taken to be in the CRS&apos;s.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La unidad del archivo (%1) es un pie distinto del de su SRC. Las coordenadas se toman en el del SRC.</translation>
    </message>
    <message>
        <source>Left out %1 invisible faces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se omitieron %1 caras invisibles.</translation>
    </message>
    <message>
        <source>Left out %1 faces that have no area in plan.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se omitieron %1 caras sin área en planta.</translation>
    </message>
    <message>
        <source>No face of %1 has an area in plan, so it is no terrain.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna cara de %1 tiene área en planta, así que no es un terreno.</translation>
    </message>
    <message>
        <source>%1 declares the encoding &quot;%2&quot;, which is not known here. Save it as UTF-8.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 declara la codificación «%2», que aquí no se conoce. Guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2. Check the path, and that you may read it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede abrir %1: %2. Revise la ruta y que tiene permiso para leerlo.</translation>
    </message>
    <message>
        <source>%1 (%2%)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 (%2&#xa0;%)</translation>
    </message>
    <message>
        <source>Vertical accuracy of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Exactitud vertical de %1</translation>
    </message>
    <message>
        <source>All %1 samples under the mesh are within the tolerance of %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las %1 muestras bajo la malla están dentro de la tolerancia de %2.</translation>
    </message>
    <message>
        <source>Past the tolerance of %1: %2 of the %3 samples under the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Superan la tolerancia de %1: %2 de las %3 muestras bajo la malla.</translation>
    </message>
    <message>
        <source>Outside the mesh, and not measured: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fuera de la malla y sin medir: %1.</translation>
    </message>
    <message>
        <source>Measured against</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Comparada con</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sistema de coordenadas</translation>
    </message>
    <message>
        <source>Date</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Error máximo</translation>
    </message>
    <message>
        <source>95% of the errors are within</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El 95% de los errores no supera</translation>
    </message>
    <message>
        <source>Root mean square error (RMSE)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Raíz del error cuadrático medio (RMSE)</translation>
    </message>
    <message>
        <source>Range of the errors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rango de los errores</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Samples where the mesh overlaps itself</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Muestras donde la malla se solapa consigo misma</translation>
    </message>
    <message>
        <source>Errors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Errores</translation>
    </message>
    <message>
        <source>An error is the height of the mesh less that of the sample, in the unit of the heights: positive where the mesh is too high.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un error es la cota de la malla menos la de la muestra, en la unidad de las cotas: positivo donde la malla está demasiado alta.</translation>
    </message>
    <message>
        <source>Error map</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mapa de errores</translation>
    </message>
    <message>
        <source>North is up. Where samples crowd together, the worst is shown.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El norte está arriba. Donde las muestras se agolpan, se muestra la peor.</translation>
    </message>
    <message>
        <source>Mesh too low</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla demasiado baja</translation>
    </message>
    <message>
        <source>Mesh too high</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla demasiado alta</translation>
    </message>
    <message>
        <source>Past the tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Fuera de tolerancia</translation>
    </message>
    <message>
        <source>Sample outside the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Muestra fuera de la malla</translation>
    </message>
    <message>
        <source>Mesh without a sample</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla sin muestra</translation>
    </message>
    <message>
        <source>The worst places</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los peores lugares</translation>
    </message>
    <message>
        <source>On the map</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En el mapa</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Easting</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Este</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Northing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Norte</translation>
    </message>
    <message>
        <source>Sample</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>Error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Error</translation>
    </message>
    <message>
        <source>Of errors close together, only the largest is listed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>De los errores cercanos entre sí, solo se indica el mayor.</translation>
    </message>
    <message>
        <source>Distribution of the errors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Distribución de los errores</translation>
    </message>
    <message>
        <source>Samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Triangle quality</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Calidad de los triángulos</translation>
    </message>
    <message>
        <source>Smallest angle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ángulo mínimo</translation>
    </message>
    <message>
        <source>Median smallest angle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mediana del ángulo mínimo</translation>
    </message>
    <message>
        <source>Slivers, with an angle under %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Astillas, con un ángulo menor de %1</translation>
    </message>
    <message>
        <source>Smallest angle of the triangle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ángulo mínimo del triángulo</translation>
    </message>
    <message>
        <source>The samples are the centres of the raster&apos;s valid cells.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las muestras son los centros de las celdas válidas del ráster.</translation>
    </message>
    <message>
        <source>The samples are the input&apos;s points; those at one position count as one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las muestras son los puntos de la entrada; los que comparten posición cuentan como uno.</translation>
    </message>
    <message>
        <source>Method</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Método</translation>
    </message>
    <message>
        <source>Each is compared with the flat triangle above or below it. The figures say how well the mesh fits these samples, not how well the samples fit the ground. Measured with Tinsmith for QGIS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cada una se compara con el triángulo plano que tiene encima o debajo. Las cifras dicen cómo se ajusta la malla a estas muestras, no cómo se ajustan las muestras al terreno. Medido con Tinsmith para QGIS.</translation>
    </message>
    <message>
        <source>ERRORS could not be written: %1. Choose another format, or a smaller EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se pudo escribir ERRORS: %1. Elija otro formato o un EXTENT menor.</translation>
    </message>
    <message>
        <source>Cannot write %1: the errors make a raster only if INPUT is a raster in the CRS of the mesh. End the name in .gpkg or .csv to get points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir %1: los errores solo forman un ráster si INPUT es un ráster en el SRC de la malla. Termine el nombre en .gpkg o .csv para obtener puntos.</translation>
    </message>
    <message>
        <source>Data-dependent TIN (LocDel)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN dependiente de los datos (LocDel)</translation>
    </message>
    <message>
        <source>Joins the samples with edges that follow the shape of the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Une las muestras con aristas que siguen la forma del terreno.</translation>
    </message>
    <message>
        <source>Starts from the Delaunay triangulation and swaps edges so that they run along ridges, banks and valleys (after Margaliot and Gotsman). Choose it for a sparse survey of smooth ground, where it is closer to the ground between the samples. With neither a tolerance nor a budget it keeps every sample.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Parte de la triangulación de Delaunay e intercambia aristas para que sigan crestas, taludes y valles (según Margaliot y Gotsman). Elíjalo para un levantamiento disperso de terreno suave, donde se acerca más al terreno entre las muestras. Sin tolerancia ni máximo de vértices conserva todas las muestras.</translation>
    </message>
    <message>
        <source>The largest vertical error at any sample, in height units. Empty keeps every sample, unless there is a vertex budget.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El mayor error vertical en cualquier muestra, en unidades de cota. Vacío conserva todas las muestras, salvo que haya un máximo de vértices.</translation>
    </message>
    <message>
        <source>LocDel</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LocDel</translation>
    </message>
    <message>
        <source>Angle between normals</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ángulo entre normales</translation>
    </message>
    <message>
        <source>Saddle (Desnoguès–Devillers)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Silla de montar (Desnoguès–Devillers)</translation>
    </message>
    <message>
        <source>Delaunay</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Delaunay</translation>
    </message>
    <message>
        <source>Swap criterion</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Criterio de intercambio</translation>
    </message>
    <message>
        <source>LocDel takes the diagonal that best fits a local quadratic. The angle takes the smoother one. The saddle test applies where the ground is a saddle, and leaves the rest Delaunay.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LocDel elige la diagonal que mejor se ajusta a una cuádrica local. El ángulo elige la más suave. La prueba de silla se aplica donde el terreno tiene forma de silla de montar, y deja el resto como Delaunay.</translation>
    </message>
    <message>
        <source>LEVELS must be tolerances such as &quot;0.5, 2, 10&quot;, but has &quot;%1&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LEVELS debe contener tolerancias como «0.5, 2, 10», pero tiene «%1».</translation>
    </message>
    <message>
        <source>Splits the ground into clusters that a quadratic fits, covers each with the lattice of triangles that suits its curvature, and stitches them together (after Bertram and others). The vertices lie on the fitted surfaces and not on samples, which smooths noise. On rough ground it takes more triangles than the other methods.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Divide el terreno en grupos a los que se ajusta una cuádrica, cubre cada uno con la retícula de triángulos adecuada a su curvatura y los cose entre sí (según Bertram y otros). Los vértices están en las superficies ajustadas y no en las muestras, lo que suaviza el ruido. En terreno abrupto necesita más triángulos que los demás métodos.</translation>
    </message>
    <message>
        <source>Further tolerances</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Otras tolerancias</translation>
    </message>
    <message>
        <source>Such as &quot;2, 5, 10&quot;. Each gets a mesh beside the output, with the tolerance in its name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Por ejemplo «2, 5, 10». Cada una recibe una malla junto a la salida, con la tolerancia en su nombre.</translation>
    </message>
    <message>
        <source>Share of the tolerance for the fit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Parte de la tolerancia para el ajuste</translation>
    </message>
    <message>
        <source>The quadratics may miss the samples by this share of the tolerance, and the triangles may miss the quadratics by the rest.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las cuádricas pueden apartarse de las muestras en esta parte de la tolerancia, y los triángulos de las cuádricas en el resto.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>The cell of each cluster, with the type and the error of its quadratic.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La celda de cada grupo, con el tipo y el error de su cuádrica.</translation>
    </message>
    <message>
        <source>Meshes of further tolerances</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mallas de las otras tolerancias</translation>
    </message>
    <message>
        <source>Share of the vertices added by repair</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Proporción de vértices añadidos por la reparación</translation>
    </message>
    <message>
        <source>Lattice TIN (quadratic clusters)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN reticular (grupos cuadráticos)</translation>
    </message>
    <message>
        <source>Covers smooth ground with regular patches of triangles, at one or more levels of detail.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cubre el terreno suave con parches regulares de triángulos, con uno o varios niveles de detalle.</translation>
    </message>
    <message>
        <source>Small Delaunay TIN (refine and decimate)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TIN de Delaunay pequeño (refinar y diezmar)</translation>
    </message>
    <message>
        <source>Makes a Delaunay TIN of fewer samples than greedy insertion keeps.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea un TIN de Delaunay con menos muestras de las que conserva la inserción voraz.</translation>
    </message>
    <message>
        <source>Adds samples and removes the ones that later additions made unnecessary, in turn, until that stops helping (after Pedrini). Choose it when the mesh must be Delaunay, or when another program will triangulate its vertices again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Añade muestras y elimina, por turnos, las que las posteriores hicieron innecesarias, hasta que deja de servir (según Pedrini). Elíjalo cuando la malla deba ser de Delaunay, o cuando otro programa vaya a triangular de nuevo sus vértices.</translation>
    </message>
    <message>
        <source>Keep the mesh Delaunay across breaklines</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mantener la malla de Delaunay en las líneas de rotura</translation>
    </message>
    <message>
        <source>Adds vertices on the breaklines, at the lines&apos; heights, until their edges are Delaunay too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Añade vértices en las líneas de rotura, a la cota de estas, hasta que sus aristas también sean de Delaunay.</translation>
    </message>
    <message>
        <source>Error × local deviation</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Error × desviación local</translation>
    </message>
    <message>
        <source>Error ÷ local deviation</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Error ÷ desviación local</translation>
    </message>
    <message>
        <source>Insertion priority</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Prioridad de inserción</translation>
    </message>
    <message>
        <source>Which sample is added first. Multiplying by the standard deviation of the heights around it favours rough ground, and dividing favours smooth ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Qué muestra se añade primero. Multiplicar por la desviación típica de las cotas de su entorno favorece el terreno abrupto, y dividir, el terreno suave.</translation>
    </message>
    <message>
        <source>tin,mesh,dem,terrain,survey,points,sampling,density</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,malla,mde,terreno,levantamiento,puntos,muestreo,densidad</translation>
    </message>
    <message>
        <source>The surveyed points: a layer, a point cloud or a text file.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los puntos levantados: una capa, una nube de puntos o un archivo de texto.</translation>
    </message>
    <message>
        <source>Suggest where to measure next</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sugerir dónde medir después</translation>
    </message>
    <message>
        <source>Finds the places where a new height would improve a TIN most.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Busca los lugares donde una nueva cota mejoraría más un TIN.</translation>
    </message>
    <message>
        <source>Estimates how the ground curves between the surveyed points, and returns the middles of the triangles that probably miss it most (after Margaliot and Gotsman). Each place is chosen as if those before it had been measured, which spreads them out.

The places lie within the outline of the points, because nothing is known of the ground beyond it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Estima cómo se curva el terreno entre los puntos levantados y devuelve los centros de los triángulos que probablemente más se apartan de él (según Margaliot y Gotsman). Cada lugar se elige como si los anteriores ya se hubieran medido, lo que los reparte.

Los lugares quedan dentro del contorno de los puntos, porque nada se sabe del terreno fuera de él.</translation>
    </message>
    <message>
        <source>Number of places</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Número de lugares</translation>
    </message>
    <message>
        <source>How many new measurements to suggest.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cuántas mediciones nuevas se sugieren.</translation>
    </message>
    <message>
        <source>Polygons that the places must lie in.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polígonos en los que deben estar los lugares.</translation>
    </message>
    <message>
        <source>Places to measure</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Lugares que medir</translation>
    </message>
    <message>
        <source>Points with their rank, and the expected RMS error and the area of the triangle around each.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puntos con su orden, y el error RMS esperado y el área del triángulo que rodea a cada uno.</translation>
    </message>
    <message>
        <source>The area has room for only %1 places.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En la zona solo caben %1 lugares.</translation>
    </message>
    <message>
        <source>Lower bound on the vertices</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Límite inferior de vértices</translation>
    </message>
    <message>
        <source>Proves how many of the points a TIN must keep, at least.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Demuestra cuántos de los puntos debe conservar un TIN, como mínimo.</translation>
    </message>
    <message>
        <source>No TIN that covers the points, is within the tolerance and has only those points as vertices can have fewer vertices than this (after Fjällström). The smallest such TIN may have several times as many.

It tries every triangle, so it takes at most %1 points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ningún TIN que cubra los puntos, cumpla la tolerancia y solo tenga esos puntos como vértices puede tener menos vértices (según Fjällström). El menor de esos TIN puede tener varias veces más.

Prueba todos los triángulos, así que admite %1 puntos como mucho.</translation>
    </message>
    <message>
        <source>The largest vertical error at any point, in height units.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El mayor error vertical en cualquier punto, en unidades de cota.</translation>
    </message>
    <message>
        <source>Vertices, at least</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vértices, como mínimo</translation>
    </message>
    <message>
        <source>A TIN within the tolerance keeps at least %1 of the %2 points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un TIN dentro de la tolerancia conserva al menos %1 de los %2 puntos.</translation>
    </message>
    <message>
        <source>Cannot write %1 to %2. Check the place and its free space. %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir %1 en %2. Revise el lugar y su espacio libre. %3</translation>
    </message>
    <message>
        <source>map units</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>unidades del mapa</translation>
    </message>
    <message>
        <source>Projecting turned %1 thin triangles over; they were redrawn.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La proyección invirtió %1 triángulos finos; se han rehecho.</translation>
    </message>
    <message>
        <source>%1 triangles overlap others in TARGET_CRS. Check that it suits this area, or set it in the builder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 triángulos se solapan con otros en TARGET_CRS. Compruebe que es adecuado para esta zona, o indíquelo al crear el TIN.</translation>
    </message>
    <message>
        <source>Area in plan</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Área en planta</translation>
    </message>
    <message>
        <source>The raster has %1 cells, too many for one mesh. Work on a part at a time with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ráster tiene %1 celdas, demasiadas para una sola malla. Trabaje por partes con EXTENT.</translation>
    </message>
    <message>
        <source>The raster has %1 cells, and more than %2 are meshed in tiles, which cannot share a vertex budget. Give a TOLERANCE instead of MAX_VERTICES, or a smaller EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ráster tiene %1 celdas, y más de %2 se mallan en teselas, que no pueden compartir un máximo de vértices. Indique TOLERANCE en lugar de MAX_VERTICES, o un EXTENT menor.</translation>
    </message>
    <message>
        <source>The raster has %1 cells, more than the %2 that are meshed in one piece, so it is meshed in %3 tiles that are then joined.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ráster tiene %1 celdas, más que las %2 que se mallan de una vez, así que se malla en %3 teselas que luego se unen.</translation>
    </message>
    <message>
        <source>With more than %1 triangles the mesh is too large for QGIS to draw well, so it is written but not added to the project. For a map, raise TOLERANCE or mesh a part with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Con más de %1 triángulos la malla es demasiado grande para que QGIS la dibuje bien, así que se escribe pero no se añade al proyecto. Para un mapa, aumente TOLERANCE o malle una parte con EXTENT.</translation>
    </message>
    <message>
        <source>tin,mesh,terrain,dem,simplify,breaklines,tiles,large,mosaic,cluster,parallel,dask,slurm</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,simplify,breaklines,malla,terreno,mde,simplificar,líneas de rotura,teselas,grande,mosaico,clúster,paralelo,dask,slurm</translation>
    </message>
    <message>
        <source>Plan folder</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Carpeta del plan</translation>
    </message>
    <message>
        <source>The folder that Plan tiles wrote.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La carpeta que escribió «Planificar teselas».</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Teselas</translation>
    </message>
    <message>
        <source>The largest vertical error at any sample, in height units. Empty means 1% of the height range, which takes a reading of the whole raster.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El mayor error vertical en cualquier muestra, en unidades de cota. Vacío significa el 1% del rango de cotas, lo que exige leer todo el ráster.</translation>
    </message>
    <message>
        <source>Quick (greedy insertion)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Rápido (inserción voraz)</translation>
    </message>
    <message>
        <source>Compact</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compacto</translation>
    </message>
    <message>
        <source>Compact takes longer and needs far fewer triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El compacto tarda más y necesita muchos menos triángulos.</translation>
    </message>
    <message>
        <source>Tile size (cells)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tamaño de tesela (celdas)</translation>
    </message>
    <message>
        <source>Receives the plan and, later, the tiles. Every machine that builds tiles must see it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Recibe el plan y, después, las teselas. Todo equipo que construya teselas debe verla.</translation>
    </message>
    <message>
        <source>That makes %1 tiles, and the limit is %2. Raise TILE_SIZE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Eso da %1 teselas, y el límite es %2. Aumente TILE_SIZE.</translation>
    </message>
    <message>
        <source>Planned %1 tiles, numbered from 0. Run Build tiles next.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se planificaron %1 teselas, numeradas desde 0. Ejecute ahora «Construir teselas».</translation>
    </message>
    <message>
        <source>Meshes one tile of a plan, or all that are missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla una tesela de un plan, o todas las que faltan.</translation>
    </message>
    <message>
        <source>The second of three steps, after Plan tiles. Tiles can be built on any machine, in any order and at the same time.

A finished tile is never built again, so running this once more resumes an interrupted run. A damaged tile is replaced.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El segundo de tres pasos, tras «Planificar teselas». Las teselas se pueden construir en cualquier equipo, en cualquier orden y a la vez.

Una tesela terminada no se vuelve a construir, así que ejecutarlo otra vez reanuda un proceso interrumpido. Una tesela dañada se reemplaza.</translation>
    </message>
    <message>
        <source>The number of a tile, from 0. Empty builds all that are missing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El número de una tesela, desde 0. Vacío construye todas las que faltan.</translation>
    </message>
    <message>
        <source>Tiles built</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Teselas construidas</translation>
    </message>
    <message>
        <source>The plan has no tile %1. Choose a TILE from 0 to %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El plan no tiene la tesela %1. Elija un valor de TILE de 0 a %2.</translation>
    </message>
    <message>
        <source>Tile %1 is damaged, and is built again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La tesela %1 está dañada y se construye de nuevo.</translation>
    </message>
    <message>
        <source>Built %1 tiles; %2 were finished already.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se construyeron %1 teselas; %2 ya estaban terminadas.</translation>
    </message>
    <message>
        <source>Joins the tiles of a plan into one TIN without cracks.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Une las teselas de un plan en un solo TIN sin grietas.</translation>
    </message>
    <message>
        <source>Tile %1 is damaged. Run Build tiles to replace it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La tesela %1 está dañada. Ejecute «Construir teselas» para reemplazarla.</translation>
    </message>
    <message>
        <source>%1 of the %2 tiles are missing, the first being tile %3. Run Build tiles first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Faltan %1 de las %2 teselas, la primera de ellas la %3. Ejecute antes «Construir teselas».</translation>
    </message>
    <message>
        <source>Terrain tiles for the web (quantized mesh)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Teselas de terreno para la web (quantized mesh)</translation>
    </message>
    <message>
        <source>tin,mesh,terrain,dem,tiles,web,3d,globe,cesium,quantized mesh,pyramid</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,malla,terreno,mde,teselas,web,3d,globo,cesium,quantized mesh,pirámide</translation>
    </message>
    <message>
        <source>Makes a pyramid of terrain tiles for CesiumJS and QGIS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea una pirámide de teselas de terreno para CesiumJS y QGIS.</translation>
    </message>
    <message>
        <source>The largest vertical error at the finest zoom, in metres. Empty means 1% of the height range.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El mayor error vertical en el zoom más fino, en metros. Vacío significa el 1% del rango de cotas.</translation>
    </message>
    <message>
        <source>Terrain folder</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Carpeta del terreno</translation>
    </message>
    <message>
        <source>Receives layer.json and a folder for each zoom.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Recibe layer.json y una carpeta por cada zoom.</translation>
    </message>
    <message>
        <source>Finest zoom</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zoom más fino</translation>
    </message>
    <message>
        <source>Empty takes the first zoom with at most 256 cells along a tile.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vacío usa el primer zoom con 256 celdas como mucho a lo largo de una tesela.</translation>
    </message>
    <message>
        <source>Metres per height unit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Metros por unidad de cota</translation>
    </message>
    <message>
        <source>Height offset (metres)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Desplazamiento de cota (metros)</translation>
    </message>
    <message>
        <source>Added to the heights after the factor, such as the height of the geoid above the ellipsoid.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se suma a las cotas después del factor, por ejemplo la altura del geoide sobre el elipsoide.</translation>
    </message>
    <message>
        <source>Z_FACTOR cannot be 0. Leave it at 1 for heights in metres.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FACTOR no puede ser 0. Déjelo en 1 para cotas en metros.</translation>
    </message>
    <message>
        <source>Cannot write to the folder %1. Choose another place, where you have permission and no file has that name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir en la carpeta %1. Elija otro lugar, donde tenga permiso y ningún archivo tenga ese nombre.</translation>
    </message>
    <message>
        <source>%1 can only be read inside this project, so other processes cannot build its tiles. Export it as a GeoTIFF first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 solo se puede leer dentro de este proyecto, así que otros procesos no pueden construir sus teselas. Expórtelo antes como GeoTIFF.</translation>
    </message>
    <message>
        <source>The plan&apos;s raster %1 cannot be opened. Every machine needs it under that path.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede abrir el ráster %1 del plan. Todos los equipos lo necesitan en esa ruta.</translation>
    </message>
    <message>
        <source>The raster %1 has changed since the plan was made, so its tiles would not fit together. Plan the tiles again, in an empty folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ráster %1 ha cambiado desde que se hizo el plan, así que sus teselas no encajarían. Planifíquelas de nuevo, en una carpeta vacía.</translation>
    </message>
    <message>
        <source>%1 is a plan of version %2, and this Tinsmith reads version %3. Use the same Tinsmith everywhere, or plan the tiles again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es un plan de la versión %2, y este Tinsmith lee la versión %3. Use el mismo Tinsmith en todas partes o planifique las teselas de nuevo.</translation>
    </message>
    <message>
        <source>%1 is damaged or is not a plan of tiles: &quot;%2&quot; is missing or wrong. Run Plan tiles again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está dañado o no es un plan de teselas: «%2» falta o es incorrecto. Ejecute de nuevo «Planificar teselas».</translation>
    </message>
    <message>
        <source>Cannot read %1: %2. Get permission to read it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede leer %1: %2. Obtenga permiso para leerlo.</translation>
    </message>
    <message>
        <source>There is no plan in &quot;%1&quot;. Give the folder that Plan tiles wrote.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay ningún plan en «%1». Indique la carpeta que escribió «Planificar teselas».</translation>
    </message>
    <message>
        <source>%1 belongs to another plan, or to another place in this one. Delete it, and run Build tiles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 pertenece a otro plan, o a otro lugar de este. Bórrelo y ejecute «Construir teselas».</translation>
    </message>
    <message>
        <source>A tile has %1 triangles, too many for its file. Plan again with a smaller TILE_SIZE or a larger TOLERANCE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una tesela tiene %1 triángulos, demasiados para su archivo. Planifique de nuevo con un TILE_SIZE menor o una TOLERANCE mayor.</translation>
    </message>
    <message>
        <source>Every cell of the raster is nodata. Check the band, its nodata value and the extent.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna celda del ráster tiene datos. Revise la banda, su valor sin datos y la extensión.</translation>
    </message>
    <message>
        <source>The mesh is too large for this machine&apos;s memory: %1 of the %2 tiles already have %3 triangles. Raise TOLERANCE, or mesh a part with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla es demasiado grande para la memoria de este equipo: %1 de las %2 teselas ya tienen %3 triángulos. Aumente TOLERANCE o malle una parte con EXTENT.</translation>
    </message>
    <message>
        <source>%1 has no CRS, so it has no place on the globe. Give its CRS in the parameter CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene SRC, así que no tiene lugar en el globo. Indique su SRC en el parámetro CRS.</translation>
    </message>
    <message>
        <source>%1 tiles at zooms 0 to %2, with a largest error of %3 at the finest. Viewers take the heights as metres above the WGS 84 ellipsoid; no vertical datum was converted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 teselas en los zooms 0 a %2, con un error máximo de %3 en el más fino. Los visores toman las cotas como metros sobre el elipsoide WGS 84; no se convirtió ningún datum vertical.</translation>
    </message>
    <message>
        <source>Triangles: %1
Largest error: %2
Vertices: %3
Samples: %4 (%5% kept)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Triángulos: %1
Error máximo: %2
Vértices: %3
Muestras: %4 (quedan %5 %)</translation>
    </message>
    <message>
        <source>Layers to read of the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Capas de la malla que se leen</translation>
    </message>
    <message>
        <source>Height dataset of the mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Conjunto de datos de cotas de la malla</translation>
    </message>
    <message>
        <source>There is no ground between the samples, so SURFACE_ERROR is the error at them. %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay terreno entre las muestras, así que SURFACE_ERROR es el error en ellas. %1</translation>
    </message>
    <message>
        <source>At any place, between the samples too, the largest error is %1, at (%2, %3).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En cualquier lugar, también entre las muestras, el error máximo es %1, en (%2, %3).</translation>
    </message>
    <message>
        <source>tin,mesh,dem,surface,accuracy,error,rmse,check points,compare,difference,residuals,quality,report,survey,simplify,breaklines</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,simplify,breaklines,malla,mde,superficie,exactitud,precisión,error,rmse,puntos de control,comparar,diferencia,residuos,calidad,informe,levantamiento,simplificar,líneas de rotura</translation>
    </message>
    <message>
        <source>Those that the mesh was built with. They shape the ground between points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los datos con los que se creó la malla. Dan forma al terreno entre los puntos.</translation>
    </message>
    <message>
        <source>Empty keeps the mesh&apos;s CRS. The vertices are projected; the vertical datum is not converted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vacío conserva el SRC de la malla. Los vértices se proyectan; el datum vertical no se convierte.</translation>
    </message>
    <message>
        <source>For STL, OBJ and glTF: closes the surface with walls and a floor this far below its lowest point, so that it can be printed. In map units, after the heights are multiplied.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Para STL, OBJ y glTF: cierra la superficie con paredes y un fondo a esta distancia bajo su punto más bajo, para poder imprimirla. En unidades del mapa, tras multiplicar las cotas.</translation>
    </message>
    <message>
        <source>Size of the print (mm)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tamaño de la impresión (mm)</translation>
    </message>
    <message>
        <source>For STL: scales the model, with its base, so that its longest side is this many millimetres. Empty keeps the map&apos;s units.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Para STL: escala el modelo, con su base, para que su lado más largo mida estos milímetros. Vacío conserva las unidades del mapa.</translation>
    </message>
    <message>
        <source>The mesh file: .nc (UGRID), .2dm or .ply. UGRID also stores the CRS, the height unit and the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo de malla: .nc (UGRID), .2dm o .ply. UGRID guarda también el SRC, la unidad de cota y la tolerancia.</translation>
    </message>
    <message>
        <source>Multiplies the heights, such as 0.3048 for feet. Heights that say their unit are converted without it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Multiplica las cotas, por ejemplo 0,3048 para pies. Las cotas que indican su unidad se convierten sin este factor.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit for an archive, which is %2 GB or %3 times its own size. If you trust it, unpack it yourself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 supera al descomprimirse el límite para un archivo comprimido, que es de %2 GB o %3 veces su propio tamaño. Si confía en él, descomprímalo usted.</translation>
    </message>
    <message>
        <source>%1 is nested too deep: the limit is %2 archives inside one another. Unpack it yourself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 tiene demasiados niveles: el límite es de %2 archivos comprimidos uno dentro de otro. Descomprímalo usted.</translation>
    </message>
    <message>
        <source>%1 holds more than %2 files, or folders more than %3 deep, which is the limit. Give the part of it that you need.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene más de %2 archivos, o más de %3 niveles de carpetas, que es el límite. Indique la parte que necesita.</translation>
    </message>
    <message>
        <source>%1 also holds files of another kind, which are left out: %2. LAYERS can name the ones to read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene también archivos de otro tipo, que se omiten: %2. En LAYERS puede indicar cuáles leer.</translation>
    </message>
    <message>
        <source>%1 is empty or damaged: no file was found in it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está vacío o dañado: no se encontró ningún archivo dentro.</translation>
    </message>
    <message>
        <source>%1 holds no file with heights that Tinsmith knows by its name. It has: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no contiene ningún archivo con cotas que Tinsmith reconozca por su nombre. Contiene: %2.</translation>
    </message>
    <message>
        <source>%1: reading %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: leyendo %2.</translation>
    </message>
    <message>
        <source>%1 holds polygons that are not the faces of a TIN. They can be a BOUNDARY or BREAKLINES. To take heights from them, run Polygons to lines first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene polígonos que no son las caras de un TIN. Pueden servir como BOUNDARY o BREAKLINES. Para tomar cotas de ellos, ejecute antes «Polígonos a líneas».</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked. The archive may be damaged or need a password: unpack it yourself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede descomprimir %1. Puede que esté dañado o necesite una contraseña: descomprímalo usted.</translation>
    </message>
    <message>
        <source>%1 cannot be copied to %2: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede copiar %1 a %2: %3</translation>
    </message>
    <message>
        <source>%1: reading its first table, %2. LAYERS can name others: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se lee su primera tabla, %2. En LAYERS puede indicar otras: %3.</translation>
    </message>
    <message>
        <source>LAYERS is &quot;%1&quot;, but the input has no layers to choose from. Leave it empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LAYERS es «%1», pero la entrada no tiene capas entre las que elegir. Déjelo vacío.</translation>
    </message>
    <message>
        <source>LAYERS names &quot;%1&quot;, which the input does not have. It has: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LAYERS nombra «%1», que no está en la entrada. Contiene: %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>%1 holds several sets of heights. Name the one to read in LAYERS: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene varios conjuntos de cotas. Indique en LAYERS cuál leer: %2.</translation>
    </message>
    <message>
        <source>The dataset &quot;%2&quot; of %1 cannot be read.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede leer el conjunto de datos «%2» de %1.</translation>
    </message>
    <message>
        <source>%1: the heights are the dataset &quot;%2&quot;, at the middle of each face. A node takes the mean of the faces around it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: las cotas son el conjunto de datos «%2», en el centro de cada cara. Cada nodo toma la media de las caras que lo rodean.</translation>
    </message>
    <message>
        <source>%1: the heights are the dataset &quot;%2&quot;.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: las cotas son el conjunto de datos «%2».</translation>
    </message>
    <message>
        <source>%1: using the first of its times.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se usa su primer paso de tiempo.</translation>
    </message>
    <message>
        <source>%1 has no dataset &quot;%2&quot; for Z_FIELD. Its datasets are: %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene un conjunto de datos «%2» para Z_FIELD. Sus conjuntos de datos son: %3.</translation>
    </message>
    <message>
        <source>The vertices of %1 have no heights. If those are in a dataset, name it in Z_FIELD: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los vértices de %1 no tienen cotas. Si están en un conjunto de datos, indíquelo en Z_FIELD: %2.</translation>
    </message>
    <message>
        <source>%1: left out %2 pieces of annotation (text, dimensions, hatches, circles and paper space).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se omitieron %2 elementos de anotación (textos, acotaciones, sombreados, círculos y espacio papel).</translation>
    </message>
    <message>
        <source>%1 has entities that cannot be read: %2. If they are ground, explode them into 3D faces or points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 tiene entidades que no se pueden leer: %2. Si son terreno, descompóngalas en caras 3D o puntos.</translation>
    </message>
    <message>
        <source>%1 has no points, blocks, lines or faces. Explode any surface of a civil program into 3D faces, or export it as LandXML.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene puntos, bloques, líneas ni caras. Descomponga en caras 3D las superficies de un programa de obra civil, o expórtelas como LandXML.</translation>
    </message>
    <message>
        <source>%1 cannot be read as DXF. Save the drawing as ASCII DXF.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no se puede leer como DXF. Guarde el dibujo como DXF ASCII.</translation>
    </message>
    <message>
        <source>%1: left out %2 entities at height 0, as frames and flat drawing, on the layers %3. LAYERS can name the layers that are ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se omitieron %2 entidades a cota 0, por ser marcos y dibujo plano, en las capas %3. En LAYERS puede indicar las capas que son terreno.</translation>
    </message>
    <message>
        <source>%1: reading its faces, and not the %2 points and lines on the layers %3. LAYERS can name the layers that are ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se leen sus caras, y no los %2 puntos y líneas de las capas %3. En LAYERS puede indicar las capas que son terreno.</translation>
    </message>
    <message>
        <source>The mesh %1 has no faces with heights and an area in plan, so it is not a surface. Export its vertices and use those.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla %1 no tiene caras con cotas y área en planta, así que no es una superficie. Exporte sus vértices y úselos.</translation>
    </message>
    <message>
        <source>%1: skipped %2 vertices that have no height, and the faces around them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se omitieron %2 vértices sin cota, y las caras que los rodean.</translation>
    </message>
    <message>
        <source>The faces of %1 lie over one another, for example at %2 %3, so they are several surfaces or a solid. Choose one surface, with LAYERS or a filter.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las caras de %1 están unas sobre otras, por ejemplo en %2 %3, así que son varias superficies o un sólido. Elija una superficie, con LAYERS o con un filtro.</translation>
    </message>
    <message>
        <source>pntRef is &quot;%1&quot;, but there is not exactly one CgPoint of that name with a height. Export the points with the surface.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>pntRef es «%1», pero no hay exactamente un CgPoint con ese nombre y una cota. Exporte los puntos junto con la superficie.</translation>
    </message>
    <message>
        <source>%1 has no surface with visible faces, and no points. Export it again with the surface&apos;s points and faces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene ninguna superficie con caras visibles, ni puntos. Expórtelo de nuevo con los puntos y las caras de la superficie.</translation>
    </message>
    <message>
        <source>%1 is cut short. Copy or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está truncado. Cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 is not a valid UGRID mesh: its variable %2 does not fit its nodes. Export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no es una malla UGRID válida: su variable %2 no corresponde a sus nodos. Expórtela de nuevo.</translation>
    </message>
    <message>
        <source>%1: the variable %2 cannot be read (%3). Copy or export the file again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: no se puede leer la variable %2 (%3). Copie o exporte el archivo de nuevo.</translation>
    </message>
    <message>
        <source>ENCODING is ignored, because no input is a colour image.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora ENCODING, porque ninguna entrada es una imagen en color.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that have no position or no height.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se omitieron %2 puntos sin posición o sin cota.</translation>
    </message>
    <message>
        <source>%1: using the ground points (class 2, and key points).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se usan los puntos de suelo (clase 2 y puntos clave).</translation>
    </message>
    <message>
        <source>%1: using every class but noise.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se usan todas las clases salvo el ruido.</translation>
    </message>
    <message>
        <source>%1: skipped %2 points that are flagged as withheld.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se omitieron %2 puntos marcados como retenidos.</translation>
    </message>
    <message>
        <source>This QGIS misreads the points of %1. Convert them to LAZ with PDAL, and use that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Este QGIS lee mal los puntos de %1. Conviértalos a LAZ con PDAL y use ese archivo.</translation>
    </message>
    <message>
        <source>%1 cannot be read as Entwine point tiles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no se puede leer como teselas de puntos Entwine.</translation>
    </message>
    <message>
        <source>QGIS has no index of the point cloud %1. Wait until its points are drawn, or remove its filter, and run again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>QGIS no tiene un índice de la nube de puntos %1. Espere a que se dibujen sus puntos, o quite su filtro, y ejecute de nuevo.</translation>
    </message>
    <message>
        <source>%1 is compressed (LAZ), and this Tinsmith was built without LASzip. Decompress it to LAS, for example with &quot;laszip -i in.laz -o out.las&quot;, and use the LAS file.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está comprimido (LAZ), y este Tinsmith se compiló sin LASzip. Descomprímalo a LAS, por ejemplo con «laszip -i in.laz -o out.las», y use el archivo LAS.</translation>
    </message>
    <message>
        <source>%1 lists the tile &quot;%2&quot;, which is not a file here. Put it there, or build the virtual point cloud again from local files.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 incluye la tesela «%2», que aquí no es un archivo. Póngala en ese lugar o cree de nuevo la nube de puntos virtual con archivos locales.</translation>
    </message>
    <message>
        <source>%1 lists no tiles, or is not a virtual point cloud.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no incluye teselas, o no es una nube de puntos virtual.</translation>
    </message>
    <message>
        <source>No sheet of %1 looks like a table of points. Name one in LAYERS: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna hoja de %1 parece una tabla de puntos. Indique una en LAYERS: %2.</translation>
    </message>
    <message>
        <source>%1 does not say where it lies, so its cells are meshed one unit apart, from (0, 0). Georeference it for a mesh to scale.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no indica dónde está, así que sus celdas se mallan a una unidad de distancia, desde (0, 0). Georreferéncielo para obtener una malla a escala.</translation>
    </message>
    <message>
        <source>%1 is a colour image, and its red band is taken for heights. If it is Terrain-RGB or Terrarium, set ENCODING. If a band does hold heights, name it in BAND.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es una imagen en color, y su banda roja se toma como cotas. Si es Terrain-RGB o Terrarium, indique ENCODING. Si una banda sí contiene cotas, indíquela en BAND.</translation>
    </message>
    <message>
        <source>%1 has a colour table, so its values may be numbers of colours and no heights. Use the elevation raster that it was drawn from, or set ENCODING if the colours are Terrain-RGB or Terrarium.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 tiene una tabla de colores, así que sus valores pueden ser números de color y no cotas. Use el ráster de elevaciones a partir del que se dibujó, o indique ENCODING si los colores son Terrain-RGB o Terrarium.</translation>
    </message>
    <message>
        <source>%1 is not a regular grid: each height is placed by the variables %2 and %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no es una cuadrícula regular: cada cota se sitúa según las variables %2 y %3.</translation>
    </message>
    <message>
        <source>%1 is empty. Copy or export it again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está vacío. Cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 cannot be read. It is damaged, or its name does not end as its format does, or it is none of these: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede leer %1. Está dañado, su extensión no corresponde a su formato o no es ninguno de estos: %2.</translation>
    </message>
    <message>
        <source>Files with heights</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Archivos con cotas</translation>
    </message>
    <message>
        <source>MESH is &quot;%1&quot;, which is not a mesh. Make a TIN of it first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>MESH es «%1», que no es una malla. Cree antes un TIN a partir de ello.</translation>
    </message>
    <message>
        <source>%1 is one of several parts, and MESH must be one mesh. Choose one with LAYERS, or join them with a builder first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es una de varias partes, y MESH debe ser una sola malla. Elija una con LAYERS, o cree antes un TIN con todas.</translation>
    </message>
    <message>
        <source>Every vertex of %1 is at height 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Todos los vértices de %1 están a cota 0.</translation>
    </message>
    <message>
        <source>Between the samples the error reaches %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Entre las muestras el error llega a %1.</translation>
    </message>
    <message>
        <source>Height unit</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unidad de cota</translation>
    </message>
    <message>
        <source>Largest error at any place</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Error máximo en cualquier lugar</translation>
    </message>
    <message>
        <source>Worst misses between samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Peores errores entre muestras</translation>
    </message>
    <message>
        <source>The ground between the points is taken to be their Delaunay triangulation, which means little if they are sparse.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se toma como terreno entre los puntos su triangulación de Delaunay, lo que dice poco si están dispersos.</translation>
    </message>
    <message>
        <source>The ground is the faces of the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El terreno son las caras de la entrada.</translation>
    </message>
    <message>
        <source>The ground is bilinear between the centres of the cells.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El terreno es bilineal entre los centros de las celdas.</translation>
    </message>
    <message>
        <source>The worst places between the samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los peores lugares entre las muestras</translation>
    </message>
    <message>
        <source>Ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Terreno</translation>
    </message>
    <message>
        <source>The mesh was measured against itself, so these figures say nothing about its accuracy. As INPUT, give the ground that it was made from, or check points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla se comparó consigo misma, así que estas cifras no dicen nada de su exactitud. Indique como INPUT el terreno con el que se creó, o puntos de control.</translation>
    </message>
    <message>
        <source>Cannot write %1 for %2: it is also an input, behind %3. Choose another name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir %1 para %2: también es una entrada, usada por %3. Elija otro nombre.</translation>
    </message>
    <message>
        <source>%1 and %2 would both write %3. Choose another name for one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 y %2 escribirían ambos %3. Elija otro nombre para uno.</translation>
    </message>
    <message>
        <source>Cannot write into %1: it is a database that cannot be opened, and may hold other layers. Close it in other programs, or choose another name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir en %1: es una base de datos que no se puede abrir y puede contener otras capas. Ciérrela en otros programas o elija otro nombre.</translation>
    </message>
    <message>
        <source>PRINT_SIZE applies only to STL.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>PRINT_SIZE solo se aplica a STL.</translation>
    </message>
    <message>
        <source>%1 has no CRS, so the file says that it is in %2. If it is not, set CRS or UNITS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene SRC, así que el archivo indica que está en %2. Si no es así, indique CRS o UNITS.</translation>
    </message>
    <message>
        <source>The print measures %1 × %2 × %3 mm, at a scale of 1:%4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La impresión mide %1 × %2 × %3 mm, a escala 1:%4.</translation>
    </message>
    <message>
        <source>%1 is empty. Give the path of a file that ends in %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está vacío. Indique la ruta de un archivo que termine en %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2 must end in %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede escribir %1: %2 debe terminar en %3.</translation>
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
        <translation>glTF binario (*.glb)</translation>
    </message>
    <message>
        <source>UGRID mesh (*.nc)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla UGRID (*.nc)</translation>
    </message>
    <message>
        <source>2DM mesh (*.2dm)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla 2DM (*.2dm)</translation>
    </message>
    <message>
        <source>PLY mesh (*.ply)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla PLY (*.ply)</translation>
    </message>
    <message>
        <source>GeoTIFF raster (*.tif)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ráster GeoTIFF (*.tif)</translation>
    </message>
    <message>
        <source>GeoPackage points (*.gpkg)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puntos GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tabla CSV (*.csv)</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>%1 is empty. Give a layer or a file with heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está vacío. Indique una capa o un archivo con cotas.</translation>
    </message>
    <message>
        <source>%1 is empty. Give a number.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está vacío. Indique un número.</translation>
    </message>
    <message>
        <source>%1 must be greater than 0, or else be left empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 debe ser mayor que 0 o quedar vacío.</translation>
    </message>
    <message>
        <source>%1 is empty. Give the path of a file, such as a GeoPackage.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está vacío. Indique la ruta de un archivo, como un GeoPackage.</translation>
    </message>
    <message>
        <source>%1 is empty. Give the path of a folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está vacío. Indique la ruta de una carpeta.</translation>
    </message>
    <message>
        <source>EXTENT crosses the meridian at which the input begins and ends, and only one side of it is used. Work on each side by itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>EXTENT cruza el meridiano en el que empieza y termina la entrada, y solo se usa uno de sus lados. Trabaje con cada lado por separado.</translation>
    </message>
    <message>
        <source>%1 is on the vertical datum &quot;%2&quot;, and %3 on &quot;%4&quot;. Datums are not converted, so their heights may be offset. Transform one of them first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está en el datum vertical «%2», y %3 en «%4». Los datums no se convierten, así que sus cotas pueden estar desplazadas. Transforme antes uno de los dos.</translation>
    </message>
    <message>
        <source>%1: its heights are converted from %2 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: sus cotas se convierten de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 does not say what unit its heights are in, so they are taken to be in %2, like those of %3. Check that, or set HEIGHT_UNIT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no indica la unidad de sus cotas, así que se toman en %2, como las de %3. Compruébelo o indique HEIGHT_UNIT.</translation>
    </message>
    <message>
        <source>%1 holds depths, positive down. %2 does not say, and is taken to hold depths too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene profundidades, positivas hacia abajo. %2 no lo indica, y se supone que también contiene profundidades.</translation>
    </message>
    <message>
        <source>%1 holds depths and %2 heights, so the sign of %3 is reversed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene profundidades y %2 cotas, así que se invierte el signo de %3.</translation>
    </message>
    <message>
        <source>The highest height is %1, which usually means nodata, but the input does not say so. If it is nodata, declare it on the raster or remove those points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cota más alta es %1, que suele significar «sin datos», pero la entrada no lo indica. Si es el valor sin datos, declárelo en el ráster o elimine esos puntos.</translation>
    </message>
    <message>
        <source>The highest height is %1, which may be the negative height %2 read as an unsigned number. If so, declare the data type of the raster as signed.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La cota más alta es %1, que puede ser la cota negativa %2 leída como número sin signo. Si es así, declare el tipo de datos del ráster con signo.</translation>
    </message>
    <message>
        <source>units of %1 m</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>unidades de %1 m</translation>
    </message>
    <message>
        <source>metres</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>metros</translation>
    </message>
    <message>
        <source>feet</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>pies</translation>
    </message>
    <message>
        <source>%1 holds depths, positive down, which this format takes for heights. To turn them over, make Z_FACTOR negative.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene profundidades, positivas hacia abajo, que este formato toma por cotas. Para invertirlas, use un Z_FACTOR negativo.</translation>
    </message>
    <message>
        <source>Z_FACTOR already converts the heights from %1 to %2, so they are not converted again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Z_FACTOR ya convierte las cotas de %1 a %2, así que no se convierten otra vez.</translation>
    </message>
    <message>
        <source>A raster, a point or line layer, a point cloud, a mesh, a drawing, a LandXML file or a table of points, or an archive or a folder of them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un ráster, una capa de puntos o líneas, una nube de puntos, una malla, un dibujo, un archivo LandXML o una tabla de puntos, o un archivo comprimido o una carpeta que los contenga.</translation>
    </message>
    <message>
        <source>The name of the attribute, column or mesh dataset that holds the heights. Empty takes the Z of the geometry.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El nombre del atributo, de la columna o del conjunto de datos de la malla con las cotas. Vacío usa la Z de la geometría.</translation>
    </message>
    <message>
        <source>Everywhere for a mesh, else at the samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En todas partes para una malla; si no, en las muestras</translation>
    </message>
    <message>
        <source>At the samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En las muestras</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En todas partes</translation>
    </message>
    <message>
        <source>Where the tolerance holds</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dónde se cumple la tolerancia</translation>
    </message>
    <message>
        <source>Everywhere also bounds the error between the samples, and takes more triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>«En todas partes» acota también el error entre las muestras, y necesita más triángulos.</translation>
    </message>
    <message>
        <source>Layers to read</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Capas que se leen</translation>
    </message>
    <message>
        <source>The names, separated by commas, of the CAD layers, surfaces, sheets, subdatasets or members of an archive.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los nombres, separados por comas, de las capas CAD, superficies, hojas, subconjuntos de datos o elementos de un archivo comprimido.</translation>
    </message>
    <message>
        <source>None</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna</translation>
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
        <translation>Cotas en una imagen en color</translation>
    </message>
    <message>
        <source>How the red, green and blue of a web elevation tile hold its heights.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cómo guardan las cotas el rojo, el verde y el azul de una tesela web de elevaciones.</translation>
    </message>
    <message>
        <source>Height unit of an input that has none</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unidad de cota de una entrada que no la tiene</translation>
    </message>
    <message>
        <source>Says what the heights are in, so that they can be joined to others and exported.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Indica en qué unidad están las cotas, para poder unirlas a otras y exportarlas.</translation>
    </message>
    <message>
        <source>All</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Last</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Último</translation>
    </message>
    <message>
        <source>Point cloud returns</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Retornos de la nube de puntos</translation>
    </message>
    <message>
        <source>Which returns of each pulse to use: the first for roofs and treetops, the last for what is under them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Qué retornos de cada pulso se usan: el primero para tejados y copas de árboles, el último para lo que hay debajo.</translation>
    </message>
    <message>
        <source>A mesh layer or file from any program, a LandXML surface or the faces of a drawing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una capa o un archivo de malla de cualquier programa, una superficie LandXML o las caras de un dibujo.</translation>
    </message>
    <message>
        <source>%1 crosses the edge of the map in the CRS of the mesh, so it is cut there and lies on both sides. For one piece, choose a CRS that is centred on it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 cruza el borde del mapa en el SRC de la malla, así que se corta allí y queda a ambos lados. Para obtener una sola pieza, elija un SRC centrado en esa zona.</translation>
    </message>
    <message>
        <source>The input is itself a TIN with a tolerance of %1. With %2 more, this mesh is within %3 of the first ground everywhere.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La entrada ya es un TIN con una tolerancia de %1. Con %2 más, esta malla queda a no más de %3 del terreno original en todas partes.</translation>
    </message>
    <message>
        <source>The input is itself a TIN with a tolerance of %1. With %2 more, this mesh is within %3 of the first ground at its samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La entrada ya es un TIN con una tolerancia de %1. Con %2 más, esta malla queda a no más de %3 del terreno original en sus muestras.</translation>
    </message>
    <message>
        <source>The input is itself a TIN with a tolerance of %1. With %2 more that makes %3, but the error from the first ground can be larger, as a TIN was meshed at its vertices only. Mesh the first ground instead, or keep GUARANTEE at everywhere.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La entrada ya es un TIN con una tolerancia de %1. Con %2 más son %3, pero el error respecto al terreno original puede ser mayor, porque un TIN se malló solo en sus vértices. Malle en su lugar el terreno original, o mantenga «En todas partes» en GUARANTEE.</translation>
    </message>
    <message>
        <source>The heights are in %1, and so are TOLERANCE and the errors.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las cotas están en %1, y también TOLERANCE y los errores.</translation>
    </message>
    <message>
        <source>%1 holds depths, positive down. They keep their sign.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene profundidades, positivas hacia abajo. Conservan su signo.</translation>
    </message>
    <message>
        <source>The vertical part of TARGET_CRS is ignored: the heights keep their unit and datum.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora la parte vertical de TARGET_CRS: las cotas conservan su unidad y su datum.</translation>
    </message>
    <message>
        <source>HEIGHT_UNIT is ignored, because %1 says that its heights are in %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se ignora HEIGHT_UNIT, porque %1 indica que sus cotas están en %2.</translation>
    </message>
    <message>
        <source>EXTENT crosses the meridian at which %1 begins and ends, and its cells do not line up there. Mesh each side by itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>EXTENT cruza el meridiano en el que empieza y termina %1, y sus celdas no están alineadas allí. Malle cada lado por separado.</translation>
    </message>
    <message>
        <source>The eastings of %1 carry the zone prefix %2, which those of %3 lack, so the data lies far from its true place. Give it the CRS %4 instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las coordenadas este de %1 llevan el prefijo de huso %2, que no tienen las de %3, así que los datos quedan lejos de su lugar real. Asígneles en su lugar el SRC %4.</translation>
    </message>
    <message>
        <source>The eastings of %1 lack the zone prefix %2, which those of %3 carry, so the data lies far from its true place. Give it the CRS %4 instead.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>A las coordenadas este de %1 les falta el prefijo de huso %2, que llevan las de %3, así que los datos quedan lejos de su lugar real. Asígneles en su lugar el SRC %4.</translation>
    </message>
    <message>
        <source>The CRS of %1 is in %2, but its heights do not say their unit and are taken as metres. If they are not, set HEIGHT_UNIT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El SRC de %1 está en %2, pero sus cotas no indican su unidad y se toman como metros. Si no lo son, indique HEIGHT_UNIT.</translation>
    </message>
    <message>
        <source>Also between the samples</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>También entre las muestras</translation>
    </message>
    <message>
        <source>Every sample inside the mesh is within the tolerance of it, in the file as written. With the guarantee everywhere, which a mesh gets by default, so is all the ground between them. The errors in the results are measured on the finished mesh, and whatever limits them, such as a vertex budget or a breakline that contradicts a sample, is counted in a warning.

The heights can come from a raster, points, contours, a point cloud, a mesh or a text file. If they are in an attribute, name it under the advanced parameters.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cada muestra dentro de la malla queda a no más de la tolerancia de ella, en el archivo tal como se escribe. Con la garantía «En todas partes», la predeterminada para una malla, también todo el terreno entre ellas. Los errores de los resultados se miden en la malla terminada, y lo que los limite, como un máximo de vértices o una línea de rotura que contradiga una muestra, se cuenta en un aviso.

Las cotas pueden venir de un ráster, puntos, curvas de nivel, una nube de puntos, una malla o un archivo de texto. Si están en un atributo, indíquelo en los parámetros avanzados.</translation>
    </message>
    <message>
        <source>Cannot make a folder in %1: %2. Choose another temporary folder for Processing.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede crear una carpeta en %1: %2. Elija otra carpeta temporal para Procesos.</translation>
    </message>
    <message>
        <source>The input has more than the %1 points that are meshed in one piece, so it is meshed in %2 tiles that are then joined.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La entrada tiene más de los %1 puntos que se mallan de una vez, así que se malla en %2 teselas que luego se unen.</translation>
    </message>
    <message>
        <source>Meshing in one piece, which takes more memory: %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se malla de una vez, lo que necesita más memoria: %1</translation>
    </message>
    <message>
        <source>Writes quantized-mesh tiles and their layer.json, to be served as plain files. At the finest zoom every sample is within the tolerance of the tiles as stored; the tolerance doubles with each coarser zoom.

Viewers take the heights as metres above the WGS 84 ellipsoid, and no vertical datum is converted. For heights above sea level, give the local geoid height as the height offset.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Escribe teselas quantized-mesh y su layer.json, para servirlas como archivos normales. En el zoom más fino cada muestra queda dentro de la tolerancia de las teselas guardadas; la tolerancia se duplica con cada zoom más grueso.

Los visores toman las cotas como metros sobre el elipsoide WGS 84, y no se convierte ningún datum vertical. Para cotas sobre el nivel del mar, indique la ondulación local del geoide como desplazamiento de cota.</translation>
    </message>
    <message>
        <source>The longest side of a tile, in cells or in mean spacings of the points. Larger tiles need more memory; smaller ones have more seams, which cost triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El lado más largo de una tesela, en celdas o en separaciones medias de los puntos. Las mayores necesitan más memoria; las menores tienen más costuras, que cuestan triángulos.</translation>
    </message>
    <message>
        <source>An elevation raster, points, or a folder of tiles such as LAZ.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un ráster de elevaciones, puntos o una carpeta de teselas, por ejemplo LAZ.</translation>
    </message>
    <message>
        <source>Cuts the meshing of a large raster or survey into tiles that any machine can build.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Divide el mallado de un ráster o levantamiento grande en teselas que cualquier equipo puede construir.</translation>
    </message>
    <message>
        <source>The first of three steps, before Build tiles and Merge tiles. It writes the parameters and a copy of the constraints, and of any points, into a folder.

Use these steps to spread the work over several machines, or to be able to stop and go on later. Otherwise just run a quick or compact TIN, which tiles a very large input by itself.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El primero de tres pasos, antes de «Construir teselas» y «Unir teselas». Escribe en una carpeta los parámetros y una copia de las restricciones, y de los puntos si los hay.

Use estos pasos para repartir el trabajo entre varios equipos, o para poder parar y seguir más tarde. Si no, basta con un TIN rápido o compacto, que divide por sí solo una entrada muy grande.</translation>
    </message>
    <message>
        <source>The last of three steps, after Plan tiles and Build tiles. The mesh keeps the plan&apos;s tolerance at every sample, and the results are those of the whole input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El último de tres pasos, tras «Planificar teselas» y «Construir teselas». La malla cumple la tolerancia del plan en cada muestra, y los resultados son los de toda la entrada.</translation>
    </message>
    <message>
        <source>%1: reading the first of its rasters. LAYERS can name any of them: %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: se lee el primero de sus rásteres. En LAYERS puede indicar cualquiera de ellos: %2.</translation>
    </message>
    <message>
        <source>%1: its blocks lie at height 0, so their attributes give the heights. Z_FIELD can name another attribute.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: sus bloques están a cota 0, así que sus atributos dan las cotas. En Z_FIELD puede indicar otro atributo.</translation>
    </message>
    <message>
        <source>%1: only its circles have heights, so their centres are the samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: solo sus círculos tienen cotas, así que sus centros son las muestras.</translation>
    </message>
    <message>
        <source>%1: %2 lines or faces on the layers %3 have a corner at height 0, far from the other heights. They are meshed as pits: correct them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1: %2 líneas o caras de las capas %3 tienen un vértice a cota 0, lejos de las demás cotas. Se mallan como hoyos: corríjalas.</translation>
    </message>
    <message>
        <source>%1 gives the unit of its values as &quot;%2&quot;, which is not a known length. Check that they are heights. HEIGHT_UNIT can give their unit.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 da como unidad de sus valores «%2», que no es una longitud conocida. Compruebe que son cotas. En HEIGHT_UNIT puede indicar su unidad.</translation>
    </message>
    <message>
        <source>%1 is compressed with loss, and a small change of colour is a large one of height. Use the original PNG or a lossless copy.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está comprimido con pérdida, y un pequeño cambio de color es un gran cambio de cota. Use el PNG original o una copia sin pérdida.</translation>
    </message>
    <message>
        <source>The colours of %1 give heights that are not found on Earth. Check that ENCODING is the one that the image was made with.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los colores de %1 dan cotas que no existen en la Tierra. Compruebe que ENCODING es la codificación con la que se creó la imagen.</translation>
    </message>
    <message>
        <source>%1 steps from about 0 to about 255 between neighbouring cells. If the high values are negative heights, declare its bytes as signed. If they are nodata, declare that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 salta de cerca de 0 a cerca de 255 entre celdas vecinas. Si los valores altos son cotas negativas, declare sus bytes con signo. Si son el valor sin datos, declárelo.</translation>
    </message>
    <message>
        <source>Before their scale and offset, cells of %1 hold -32768, -9999, 32767 or 65535, which usually means nodata. If it is nodata, declare it on the raster.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Antes de su escala y desplazamiento, hay celdas de %1 con -32768, -9999, 32767 o 65535, que suele significar «sin datos». Si es el valor sin datos, declárelo en el ráster.</translation>
    </message>
    <message>
        <source>%1 is not a regular grid, and the VRT spaces its cells evenly, so they are in the wrong places. Give the file itself as the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no es una cuadrícula regular, y el VRT reparte sus celdas uniformemente, así que quedan fuera de su sitio. Indique el propio archivo como entrada.</translation>
    </message>
    <message>
        <source>%1 and %2 of one VRT do not declare their heights alike, and are not converted. Check their units, or give their folder as the input.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 y %2, de un mismo VRT, no declaran igual sus cotas, y no se convierten. Revise sus unidades o indique su carpeta como entrada.</translation>
    </message>
    <message>
        <source>%1 crosses the edge of the map in the CRS of the mesh, so it cannot be meshed in tiles. Choose a CRS that is centred on it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 cruza el borde del mapa en el SRC de la malla, así que no se puede mallar en teselas. Elija un SRC centrado en esa zona.</translation>
    </message>
    <message>
        <source>No three valid cells of the raster are neighbours, so they make no surface. Check the nodata value, or mesh the cells as points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay tres celdas válidas vecinas en el ráster, así que no forman una superficie. Revise el valor sin datos o malle las celdas como puntos.</translation>
    </message>
    <message>
        <source>The raster is projected or joined to other input, so its ground is the triangulation of its cell centres and not bilinear.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El ráster se proyecta o se une a otras entradas, así que su terreno es la triangulación de los centros de sus celdas y no es bilineal.</translation>
    </message>
    <message>
        <source>A raster can only be meshed in tiles with others whose cells line up with its own. Warp them onto one grid, or mesh a part in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un ráster solo se puede mallar en teselas con otros cuyas celdas estén alineadas con las suyas. Reproyéctelos a una misma cuadrícula o malle una parte de una vez.</translation>
    </message>
    <message>
        <source>The voids of a projected raster cannot be bridged in tiles. Fill them or warp the raster first, or mesh a part in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los vacíos de un ráster proyectado no se pueden cubrir en teselas. Rellénelos o reproyecte antes el ráster, o malle una parte de una vez.</translation>
    </message>
    <message>
        <source>%1 has faces or an outline of its own, so it cannot be meshed in tiles. Mesh it in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 tiene caras o un contorno propios, así que no se puede mallar en teselas. Mállelo de una vez.</translation>
    </message>
    <message>
        <source>The largest vertical error, in height units. Empty means 1% of the height range, or no limit if there is a vertex budget.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El mayor error vertical, en unidades de cota. Vacío significa el 1% del rango de cotas, o sin límite si hay un máximo de vértices.</translation>
    </message>
    <message>
        <source>The eastings of %1 lie thousands of kilometres outside the zone of %2. They may carry the zone prefix of another CRS: check which is theirs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las coordenadas este de %1 quedan a miles de kilómetros del huso de %2. Puede que lleven el prefijo de huso de otro SRC: compruebe cuál es el suyo.</translation>
    </message>
    <message>
        <source>%1 holds the tiles of another plan, or of an input that has changed. Choose an empty folder, or delete %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 contiene las teselas de otro plan, o de una entrada que ha cambiado. Elija una carpeta vacía o borre %2.</translation>
    </message>
    <message>
        <source>Cannot replace %1. Choose an empty folder.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede reemplazar %1. Elija una carpeta vacía.</translation>
    </message>
    <message>
        <source>Cannot write the points to %1: %2. Tiles need 24 bytes of disk for each.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se pueden escribir los puntos en %1: %2. Las teselas necesitan 24 bytes de disco por cada uno.</translation>
    </message>
    <message>
        <source>The plan&apos;s copy of the points, %1, is missing or cut short. Run Plan tiles again.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La copia de los puntos del plan, %1, falta o está truncada. Ejecute de nuevo «Planificar teselas».</translation>
    </message>
    <message>
        <source>Points and projected rasters cannot be meshed in tiles with %1. Leave it out, or mesh a part in one piece.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los puntos y los rásteres proyectados no se pueden mallar en teselas con %1. Prescinda de ello o malle una parte de una vez.</translation>
    </message>
    <message>
        <source>There is no room in %1 for up to %2 points, at 24 bytes each. Use a larger disk, or mesh a part with EXTENT.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No hay espacio en %1 para hasta %2 puntos, a 24 bytes cada uno. Use un disco mayor o malle una parte con EXTENT.</translation>
    </message>
    <message>
        <source>The mesh has %1 closed hollows that the ground lacks, up to %2 deep at (%3, %4). A builder opens them with DRAINAGE.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La malla tiene %1 depresiones cerradas que el terreno no tiene, de hasta %2 de profundidad en (%3, %4). DRAINAGE las abre al crear el TIN.</translation>
    </message>
    <message>
        <source>The place that is farthest past its tolerance has an error of %1, at (%2, %3).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El lugar que más supera su tolerancia tiene un error de %1, en (%2, %3).</translation>
    </message>
    <message>
        <source>Tolerance (height units; default: no limit)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia (unidades de altura; por defecto, sin límite)</translation>
    </message>
    <message>
        <source>RELATIVE_TOLERANCE widens TOLERANCE, so give that too. It may be 0.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>RELATIVE_TOLERANCE amplía TOLERANCE, así que indíquela también. Puede ser 0.</translation>
    </message>
    <message>
        <source>Check a TIN or a survey</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Comprobar un TIN o un levantamiento</translation>
    </message>
    <message>
        <source>Time limit (seconds)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Límite de tiempo (segundos)</translation>
    </message>
    <message>
        <source>Goes on improving the mesh until the time is up, whatever the effort. The mesh then depends on the speed of the machine.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sigue mejorando la malla hasta agotar el tiempo, sea cual sea el esfuerzo. La malla depende entonces de la velocidad del equipo.</translation>
    </message>
    <message>
        <source>The file: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, .2dm, .ply, .slf (Selafin) or .msh (Gmsh).</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo: .xml (LandXML), .dxf, .obj, .stl, .glb, .nc, .2dm, .ply, .slf (Selafin) o .msh (Gmsh).</translation>
    </message>
    <message>
        <source>tin,mesh,dem,surface,export,convert,save,landxml,civil 3d,cad,dxf,3dface,obj,stl,gltf,glb,3d printing,blender,selafin,telemac,gmsh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,malla,mde,superficie,exportar,convertir,guardar,landxml,civil 3d,cad,dxf,3dface,obj,stl,gltf,glb,impresión 3d,blender,selafin,telemac,gmsh</translation>
    </message>
    <message>
        <source>Writes a mesh as LandXML, DXF, OBJ, STL or glTF, or for a flow solver.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Escribe una malla como LandXML, DXF, OBJ, STL o glTF, o para un modelo hidráulico.</translation>
    </message>
    <message>
        <source>Writes a mesh in the format that the name of the output ends in: LandXML (.xml) or DXF for CAD, OBJ or glTF (.glb) for 3D software, STL for printing, or another mesh format.

LandXML, DXF and OBJ keep the map&apos;s coordinates with every digit. STL and glTF hold only seven digits, so the mesh is moved to a local origin, which is recorded in the file and in the log.

These formats need lengths. For a mesh in degrees, choose a projected CRS for the output.

For flow solvers there are UGRID (.nc), 2DM, Selafin (.slf, with its .cli file) and Gmsh (.msh). They keep the mesh&apos;s materials and node strings.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Escribe una malla en el formato en que termina el nombre de la salida: LandXML (.xml) o DXF para CAD, OBJ o glTF (.glb) para programas 3D, STL para imprimir, u otro formato de malla.

LandXML, DXF y OBJ conservan las coordenadas del mapa con todas sus cifras. STL y glTF solo guardan siete cifras, así que la malla se traslada a un origen local, que se anota en el archivo y en el registro.

Estos formatos necesitan longitudes. Para una malla en grados, elija un SRC proyectado para la salida.

Para modelos hidráulicos están UGRID (.nc), 2DM, Selafin (.slf, con su archivo .cli) y Gmsh (.msh). Conservan los materiales y las cadenas de nodos de la malla.</translation>
    </message>
    <message>
        <source>Tolerance (height units; default: keep all)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia (unidades de altura; por defecto, conservar todo)</translation>
    </message>
    <message>
        <source>The mesh file: .nc (UGRID), .2dm, .slf (Selafin, with a .cli file beside it), .msh (Gmsh, which QGIS cannot show) or .ply.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El archivo de malla: .nc (UGRID), .2dm, .slf (Selafin, con un archivo .cli al lado), .msh (Gmsh, que QGIS no puede mostrar) o .ply.</translation>
    </message>
    <message>
        <source>Regions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Regiones</translation>
    </message>
    <message>
        <source>Polygons whose borders become edges, each with a largest area and a material number if it has them.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polígonos cuyos bordes se convierten en aristas, cada uno con un área máxima y un número de material si los tiene.</translation>
    </message>
    <message>
        <source>Area field of the regions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Campo de área de las regiones</translation>
    </message>
    <message>
        <source>The attribute with the largest area of a triangle. Empty takes the one named max_area, if there is one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El atributo con el área máxima de un triángulo. Vacío toma el llamado max_area, si existe.</translation>
    </message>
    <message>
        <source>Material field of the regions</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Campo de material de las regiones</translation>
    </message>
    <message>
        <source>The attribute with the material number, which is 1 elsewhere. Empty takes the one named material, if there is one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El atributo con el número de material, que es 1 en el resto. Vacío toma el llamado material, si existe.</translation>
    </message>
    <message>
        <source>Node strings</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cadenas de nodos</translation>
    </message>
    <message>
        <source>Lines for inflows, outflows and weirs. One that is drawn along the outline is moved onto it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Líneas para entradas, salidas y vertederos. La que se dibuja a lo largo del contorno se traslada a él.</translation>
    </message>
    <message>
        <source>Name field of the strings</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Campo de nombre de las cadenas</translation>
    </message>
    <message>
        <source>The attribute with the name of each string. Empty takes the one named name, if there is one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El atributo con el nombre de cada cadena. Vacío toma el llamado name, si existe.</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but the layer %3 has only these fields: %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es «%2», pero la capa %3 solo tiene estos campos: %4.</translation>
    </message>
    <message>
        <source>Feature %1 of %2 has the largest area &quot;%3&quot;. Give it a number greater than zero, or NULL for none of its own.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El objeto %1 de %2 tiene el área máxima «%3». Dele un número mayor que cero, o NULL para que no tenga una propia.</translation>
    </message>
    <message>
        <source>Feature %1 of %2 has the material &quot;%3&quot;. Give it a whole number of zero or more, or NULL for none of its own.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El objeto %1 de %2 tiene el material «%3». Dele un número entero de cero o más, o NULL para que no tenga uno propio.</translation>
    </message>
    <message>
        <source>The REGIONS layer %1 has no polygons.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La capa REGIONS %1 no tiene polígonos.</translation>
    </message>
    <message>
        <source>Neither AREA_FIELD nor MATERIAL_FIELD is given, so the regions only add their borders to the mesh.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se indicó AREA_FIELD ni MATERIAL_FIELD, así que las regiones solo añaden sus bordes a la malla.</translation>
    </message>
    <message>
        <source>The STRINGS layer %1 has no lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La capa STRINGS %1 no tiene líneas.</translation>
    </message>
    <message>
        <source>No triangle has a smaller angle, except where two lines meet at a sharper one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ningún triángulo tiene un ángulo menor, salvo donde dos líneas se encuentran con uno más agudo.</translation>
    </message>
    <message>
        <source>Largest area of a triangle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Área máxima de un triángulo</translation>
    </message>
    <message>
        <source>In square map units, or square metres for degrees. It holds in regions too.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En unidades del mapa al cuadrado, o en metros cuadrados para grados. También vale en las regiones.</translation>
    </message>
    <message>
        <source>Shortest edge</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Arista más corta</translation>
    </message>
    <message>
        <source>Tolerance of the outline</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia del contorno</translation>
    </message>
    <message>
        <source>Sharp corners</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Esquinas agudas</translation>
    </message>
    <message>
        <source>The places where two lines meet at less than the smallest angle, with that angle.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los lugares donde dos líneas se encuentran con menos del ángulo mínimo, con su ángulo.</translation>
    </message>
    <message>
        <source>Largest ratio of neighbouring areas</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mayor razón entre áreas vecinas</translation>
    </message>
    <message>
        <source>Triangles under the smallest angle</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Triángulos por debajo del ángulo mínimo</translation>
    </message>
    <message>
        <source>flood,hydraulic,solver,quality,telemac,selafin,basement,tuflow,anuga,gmsh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>inundación,hidráulica,modelo,calidad,telemac,selafin,basement,tuflow,anuga,gmsh</translation>
    </message>
    <message>
        <source>Makes a mesh that a flow solver can run on: no thin triangles, sizes that change gradually, regions with their own largest area and material, and named strings of nodes for inflows, outflows and weirs. It refines until all bounds hold, and then removes the vertices that it can do without.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea una malla sobre la que puede calcular un modelo hidráulico: sin triángulos estrechos, con tamaños que cambian poco a poco, regiones con su propia área máxima y su material, y cadenas de nodos con nombre para entradas, salidas y vertederos. Refina hasta cumplir todas las cotas y luego elimina los vértices de los que puede prescindir.</translation>
    </message>
    <message>
        <source>Mesh for a flood model</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla para un modelo de inundación</translation>
    </message>
    <message>
        <source>Prepare a flood model</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Preparar un modelo de inundación</translation>
    </message>
    <message>
        <source>Makes a TIN with a smallest angle, largest areas, materials and node strings, within a vertical tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea un TIN con ángulo mínimo, áreas máximas, materiales y cadenas de nodos, dentro de una tolerancia vertical.</translation>
    </message>
    <message>
        <source>Tolerance (height units)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia (unidades de altura)</translation>
    </message>
    <message>
        <source>Tolerance (metres; default 1% of range)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia (metros; por defecto, 1% del rango)</translation>
    </message>
    <message>
        <source>Tile large data, or for the web</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Teselar datos grandes o para la web</translation>
    </message>
    <message>
        <source>Step 1: Plan tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Paso 1: Planificar teselas</translation>
    </message>
    <message>
        <source>Step 2: Build tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Paso 2: Crear teselas</translation>
    </message>
    <message>
        <source>Step 3: Merge tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Paso 3: Unir teselas</translation>
    </message>
    <message>
        <source>%1 to %2 in the zones</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>de %1 a %2 en las zonas</translation>
    </message>
    <message>
        <source>widened by %1 of the depth or height</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>ampliada en %1 de la profundidad o la altura</translation>
    </message>
    <message>
        <source>no negative error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>sin error negativo</translation>
    </message>
    <message>
        <source>no positive error</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>sin error positivo</translation>
    </message>
    <message>
        <source>Cannot replace %1 while it is open. Remove its layer from the project, close it in other programs, or choose another name.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se puede reemplazar %1 mientras está abierto. Quite su capa del proyecto, ciérrelo en otros programas o elija otro nombre.</translation>
    </message>
    <message>
        <source>%1 has no place for materials and node strings.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene sitio para materiales ni cadenas de nodos.</translation>
    </message>
    <message>
        <source>The boundary conditions are in %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las condiciones de contorno están en %1.</translation>
    </message>
    <message>
        <source>TELEMAC expects positions and heights in metres, with heights growing upwards, and this mesh differs. Convert it with tinsmith:export and its TARGET_CRS and Z_FACTOR.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>TELEMAC espera posiciones y alturas en metros, con las alturas creciendo hacia arriba, y esta malla es distinta. Conviértala con tinsmith:export y sus TARGET_CRS y Z_FACTOR.</translation>
    </message>
    <message>
        <source>Selafin for TELEMAC (*.slf)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Selafin para TELEMAC (*.slf)</translation>
    </message>
    <message>
        <source>Gmsh mesh (*.msh)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla de Gmsh (*.msh)</translation>
    </message>
    <message>
        <source>Hollows that the ground lacks</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Depresiones que el terreno no tiene</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot; for %3. Its fields are: %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene ningún campo «%2» para %3. Sus campos son: %4</translation>
    </message>
    <message>
        <source>The %1 layer %2 has no polygons. If it has lines, run Lines to polygons first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La capa %1 %2 no tiene polígonos. Si tiene líneas, ejecute antes «Líneas a polígonos».</translation>
    </message>
    <message>
        <source>For SIDE, below the ground is deeper than it.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Para SIDE, por debajo del terreno significa más profundo que él.</translation>
    </message>
    <message>
        <source>A zone of %1 has %2 in the field %3. A tolerance is a distance, so it must be zero or more.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una zona de %1 tiene %2 en el campo %3. Una tolerancia es una distancia, así que debe ser cero o más.</translation>
    </message>
    <message>
        <source>No zone of %1 has a number in the field %2. Name the field with their tolerances in ZONE_FIELD.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ninguna zona de %1 tiene un número en el campo %2. Indique en ZONE_FIELD el campo con sus tolerancias.</translation>
    </message>
    <message>
        <source>%1 zones of %2 have no number in the field %3, and are left out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zonas de %2 no tienen un número en el campo %3, y se omiten.</translation>
    </message>
    <message>
        <source>%1 flats of %2 have no number in the field %3, so they take their Z or the median of the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zonas planas de %2 no tienen un número en el campo %3, así que toman su Z o la mediana del terreno.</translation>
    </message>
    <message>
        <source>%1 flats of %2 have a Z that is not level, and take its median.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 zonas planas de %2 tienen una Z que no es horizontal, y toman su mediana.</translation>
    </message>
    <message>
        <source>%1 has level lines at %2 heights. If they are contours, set CONTOURS for a ground that slopes between them; without it, ridges, valleys and summits come out as terraces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 tiene líneas horizontales a %2 alturas. Si son curvas de nivel, active CONTOURS para obtener un terreno con pendiente entre ellas; si no, las crestas, los valles y las cimas salen como terrazas.</translation>
    </message>
    <message>
        <source>CONTOURS is ignored, because the input has no lines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CONTOURS se ignora porque la entrada no tiene líneas.</translation>
    </message>
    <message>
        <source>CONTOURS cannot be used on lines that are joined to a mesh, whose faces would be lost. Mesh the contours first, and then join the two meshes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>CONTOURS no puede usarse con líneas que se unen a una malla, cuyas caras se perderían. Malle primero las curvas de nivel y luego una las dos mallas.</translation>
    </message>
    <message>
        <source>Tolerance (height units; default 1% of range)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia (unidades de altura; por defecto, 1% del rango)</translation>
    </message>
    <message>
        <source>The classes to use, such as 2,9. Empty takes the ground if the cloud has any, and else every class but noise.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las clases que usar, como 2,9. Vacío toma el suelo si la nube lo tiene y, si no, todas las clases salvo el ruido.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Polygons with a tolerance of their own. The tightest counts where they overlap.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polígonos con tolerancia propia. Donde se solapan cuenta la más estricta.</translation>
    </message>
    <message>
        <source>Tolerance field of the zones</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Campo de tolerancia de las zonas</translation>
    </message>
    <message>
        <source>The attribute with the tolerance inside each zone. Empty takes the one named tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El atributo con la tolerancia dentro de cada zona. Vacío toma el llamado tolerance.</translation>
    </message>
    <message>
        <source>Relative tolerance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tolerancia relativa</translation>
    </message>
    <message>
        <source>Widens the tolerance with depth or height, as in IHO S-44: 0.013 adds 1.3% of it, as a sum of squares.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Amplía la tolerancia con la profundidad o la altura, como en IHO S-44: 0.013 añade el 1,3% de esta, como suma de cuadrados.</translation>
    </message>
    <message>
        <source>Either side of the ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>A ambos lados del terreno</translation>
    </message>
    <message>
        <source>Never below the ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nunca por debajo del terreno</translation>
    </message>
    <message>
        <source>Never above the ground</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nunca por encima del terreno</translation>
    </message>
    <message>
        <source>Safe side</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Lado seguro</translation>
    </message>
    <message>
        <source>Keeps all of the error on one side, as a chart or an obstacle surface needs.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mantiene todo el error de un lado, como necesita una carta náutica o una superficie de obstáculos.</translation>
    </message>
    <message>
        <source>Flats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Zonas planas</translation>
    </message>
    <message>
        <source>Polygons that come out exactly level, such as lakes and pads: at the height in their field, at their Z, or else at the median of the ground inside.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polígonos que quedan exactamente horizontales, como lagos y explanadas: a la altura de su campo, a su Z o, si no, a la mediana del terreno interior.</translation>
    </message>
    <message>
        <source>Height field of the flats</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Campo de altura de las zonas planas</translation>
    </message>
    <message>
        <source>The attribute with the height of each flat.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El atributo con la altura de cada zona plana.</translation>
    </message>
    <message>
        <source>Level lines are contours</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las líneas horizontales son curvas de nivel</translation>
    </message>
    <message>
        <source>Makes a ground that slopes between the lines, with ridges, valleys, summits and hollows, instead of terraces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Crea un terreno con pendiente entre las líneas, con crestas, valles, cimas y depresiones, en lugar de terrazas.</translation>
    </message>
    <message>
        <source>No false pits</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sin depresiones falsas</translation>
    </message>
    <message>
        <source>Opens every closed hollow of the mesh that the ground lacks, within the tolerance.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abre, dentro de la tolerancia, toda depresión cerrada de la malla que el terreno no tiene.</translation>
    </message>
    <message>
        <source>The AREAS layer %1 is empty or has no polygons. Check its selection and its filter; if it holds lines, run Lines to polygons first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La capa AREAS %1 está vacía o no tiene polígonos. Revise su selección y su filtro; si contiene líneas, ejecute antes «Líneas a polígonos».</translation>
    </message>
    <message>
        <source>Areas that are not valid polygons, and were repaired: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas que no son polígonos válidos y se repararon: %1.</translation>
    </message>
    <message>
        <source>The areas have fields with the names of columns of TABLE. They are kept as they are, and the new figures are in: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las áreas tienen campos con los nombres de columnas de TABLE. Se conservan como están, y las nuevas cifras van en: %1.</translation>
    </message>
    <message>
        <source>Volumes of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Volúmenes de %1</translation>
    </message>
    <message>
        <source>Cut and fill of %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Desmonte y terraplén de %1</translation>
    </message>
    <message>
        <source>units</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>unidades</translation>
    </message>
    <message>
        <source>Here the CRS makes areas and volumes %1 times those on the ground. Set TARGET_CRS to a local one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aquí el SRC hace que las áreas y los volúmenes sean %1 veces los del terreno. Ponga en TARGET_CRS uno local.</translation>
    </message>
    <message>
        <source>Every polygon of %1 is empty: it encloses no ground. Correct their geometry.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Todos los polígonos de %1 están vacíos: no encierran terreno. Corrija su geometría.</translation>
    </message>
    <message>
        <source>The rims of the AREAS lie outside the data of %1, so no stockpile has a base. Check the CRS of both, draw the rims on the data, or give BASE or LEVEL.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los bordes de las AREAS quedan fuera de los datos de %1, así que ningún acopio tiene base. Revise el SRC de ambos, dibuje los bordes sobre los datos o indique BASE o LEVEL.</translation>
    </message>
    <message>
        <source>Areas that are empty, and have no volume: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas que están vacías y no tienen volumen: %1.</translation>
    </message>
    <message>
        <source>Areas whose rims lie outside the data, and that have no volume: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas cuyos bordes quedan fuera de los datos y que no tienen volumen: %1.</translation>
    </message>
    <message>
        <source>Areas that lie outside the data, and have no volume: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas que quedan fuera de los datos y no tienen volumen: %1.</translation>
    </message>
    <message>
        <source>Areas that the data covers only in part, and whose volumes are of that part alone: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas que los datos solo cubren en parte, y cuyos volúmenes son solo de esa parte: %1.</translation>
    </message>
    <message>
        <source>Areas whose rims leave the data, and whose bases are estimated there from the rest of the rim: %1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas cuyos bordes salen de los datos, y cuyas bases se estiman allí a partir del resto del borde: %1.</translation>
    </message>
    <message>
        <source>Some areas overlap. Each has a base of its own, so the total counts the ground that they share twice.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Algunas áreas se solapan. Cada una tiene su propia base, así que el total cuenta dos veces el terreno que comparten.</translation>
    </message>
    <message>
        <source>Some areas overlap. The total counts the ground that they share once, so it is not the sum of the rows.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Algunas áreas se solapan. El total cuenta una vez el terreno que comparten, así que no es la suma de las filas.</translation>
    </message>
    <message>
        <source>Much of the ground inside the hull of %1 has no point near it, and counts as if it were surveyed. To leave it out, set %2 or AREAS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Gran parte del terreno dentro de la envolvente de %1 no tiene ningún punto cerca, y cuenta como si estuviera levantado. Para omitirlo, indique %2 o AREAS.</translation>
    </message>
    <message>
        <source>%1 has no CRS, and its positions look like degrees. If they are, the areas and volumes are far too small: set CRS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene SRC, y sus posiciones parecen grados. Si lo son, las áreas y los volúmenes son demasiado pequeños: indique CRS.</translation>
    </message>
    <message>
        <source>%1 of the areas is not measured, for lack of data.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 de las áreas queda sin medir por falta de datos.</translation>
    </message>
    <message>
        <source>%1 goes on beyond the other surface, and was not read there.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 se extiende más allá de la otra superficie, y allí no se leyó.</translation>
    </message>
    <message>
        <source>Only %1 covers %2, which is left out of the volumes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Solo %1 cubre %2, que se excluye de los volúmenes.</translation>
    </message>
    <message>
        <source>The tolerance of %1 does not hold between its samples, so it puts no bound on the volumes. For one, build it from the first ground with GUARANTEE=2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La tolerancia de %1 no vale entre sus muestras, así que no acota los volúmenes. Para tener una cota, créelo a partir del terreno original con GUARANTEE=2.</translation>
    </message>
    <message>
        <source>%1 is projected or joined to other input, so its tolerance puts no bound on the volumes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está proyectado o unido a otra entrada, así que su tolerancia no acota los volúmenes.</translation>
    </message>
    <message>
        <source>A rim leaves the data, so the tolerance of %1 puts no bound on the volumes.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un borde sale de los datos, así que la tolerancia de %1 no acota los volúmenes.</translation>
    </message>
    <message>
        <source>%1 is everywhere within %2 of the ground that it was made from.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 está en todas partes a no más de %2 del terreno del que se obtuvo.</translation>
    </message>
    <message>
        <source>So are the bases on its rims, which doubles that.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>También lo están las bases sobre sus bordes, lo que duplica ese valor.</translation>
    </message>
    <message>
        <source>Simplifying can have changed the net volume by at most %1: over the same area, the cut was between %2 and %3, and the fill between %4 and %5.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La simplificación puede haber cambiado el volumen neto como mucho en %1: sobre la misma área, el desmonte estaba entre %2 y %3, y el terraplén entre %4 y %5.</translation>
    </message>
    <message>
        <source>Over %1 the cut is %2, the fill %3 and the net volume %4.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sobre %1, el desmonte es %2, el terraplén %3 y el volumen neto %4.</translation>
    </message>
    <message>
        <source>SURFACE and BASE are the same wherever they overlap. Check that they name different data.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SURFACE y BASE son iguales allí donde se solapan. Compruebe que nombran datos distintos.</translation>
    </message>
    <message>
        <source>Lines with heights, which shape the ground between points.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Líneas con alturas, que dan forma al terreno entre los puntos.</translation>
    </message>
    <message>
        <source>CRS to measure in</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>SRC en que medir</translation>
    </message>
    <message>
        <source>Empty takes that of the surface, or that of the base if only the surface is in degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vacío toma el de la superficie, o el de la base si solo la superficie está en grados.</translation>
    </message>
    <message>
        <source>BREAKLINES is ignored, because %1 has its own ground between its samples. Build a TIN with them first.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>BREAKLINES se ignora porque %1 tiene su propio terreno entre sus muestras. Cree antes un TIN con ellas.</translation>
    </message>
    <message>
        <source>%1 (base)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 (base)</translation>
    </message>
    <message>
        <source>%1 has no CRS, and is taken to be in that of %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene SRC, y se supone que está en el de %2.</translation>
    </message>
    <message>
        <source>The CRS to measure in has its angles in grads. Set TARGET_CRS to a projected one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El SRC en que medir tiene los ángulos en grados centesimales. Ponga en TARGET_CRS uno proyectado.</translation>
    </message>
    <message>
        <source>%1 has no CRS, and its positions are converted from %2 to %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene SRC, y sus posiciones se convierten de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 does not say what unit its heights are in, so they are taken to be in %2. If not, set %3.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no indica la unidad de sus alturas, así que se suponen en %2. Si no es así, indique %3.</translation>
    </message>
    <message>
        <source>The heights of %1 are taken to be in %2, although its CRS goes with %3. Set BASE_HEIGHT_UNIT to say which is right.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las alturas de %1 se suponen en %2, aunque su SRC va con %3. Indique en BASE_HEIGHT_UNIT cuál es la correcta.</translation>
    </message>
    <message>
        <source>%1 and %2 do not overlap, so there is no volume between them. Check the CRS of both, and which column is the easting.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 y %2 no se solapan, así que no hay volumen entre ellos. Revise el SRC de ambos y qué columna es la coordenada este.</translation>
    </message>
    <message>
        <source>The AREAS lie outside the data of %1, so there is nothing to measure. Check the CRS of both.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las AREAS quedan fuera de los datos de %1, así que no hay nada que medir. Revise el SRC de ambos.</translation>
    </message>
    <message>
        <source>Base surface</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Superficie base</translation>
    </message>
    <message>
        <source>What the surface is compared with, such as the ground before the work. It may be of any kind that the surface may.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Aquello con lo que se compara la superficie, como el terreno antes de la obra. Admite los mismos tipos que la superficie.</translation>
    </message>
    <message>
        <source>A height to compare with, in place of a base surface. With neither, each area is a stockpile on its own rim.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una altura con la que comparar, en lugar de una superficie base. Sin ninguna de las dos, cada área es un acopio sobre su propio borde.</translation>
    </message>
    <message>
        <source>Areas</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas</translation>
    </message>
    <message>
        <source>Polygons to measure, each by itself. Empty measures all the ground.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polígonos que medir, cada uno por separado. Vacío mide todo el terreno.</translation>
    </message>
    <message>
        <source>Field with the names of the areas</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Campo con los nombres de las áreas</translation>
    </message>
    <message>
        <source>Empty takes a field called name, or else the first field of text.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Vacío toma un campo llamado name o, si no, el primer campo de texto.</translation>
    </message>
    <message>
        <source>Cut factor</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Factor de desmonte</translation>
    </message>
    <message>
        <source>Multiplies the cut: 1.2 for ground that bulks by 20% when it is dug.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Multiplica el desmonte: 1.2 para un terreno que se esponja un 20% al excavarlo.</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Factor de terraplén</translation>
    </message>
    <message>
        <source>Multiplies the fill: 1.1 if it takes 10% more, as it shrinks when it is compacted.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Multiplica el terraplén: 1.1 si hace falta un 10% más, porque merma al compactarlo.</translation>
    </message>
    <message>
        <source>Largest difference to ignore</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mayor diferencia que ignorar</translation>
    </message>
    <message>
        <source>Places where the surface is within this of the base count for nothing, and all others in full. In height units.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Los lugares donde la superficie está a no más de esto de la base no cuentan, y todos los demás cuentan por entero. En unidades de altura.</translation>
    </message>
    <message>
        <source>Table of volumes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tabla de volúmenes</translation>
    </message>
    <message>
        <source>A row for each area, with its attributes: a layer, a CSV file or a spreadsheet.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Una fila por área, con sus atributos: una capa, un archivo CSV o una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>The surface less the base, as a mesh: red for fill and blue for cut.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La superficie menos la base, como malla: rojo para terraplén y azul para desmonte.</translation>
    </message>
    <message>
        <source>Cut and fill polygons</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Polígonos de desmonte y terraplén</translation>
    </message>
    <message>
        <source>A polygon for each patch of cut or fill, with its volume.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Un polígono por cada mancha de desmonte o terraplén, con su volumen.</translation>
    </message>
    <message>
        <source>Net (fill less cut)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Neto (terraplén menos desmonte)</translation>
    </message>
    <message>
        <source>Slope area</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Área en pendiente</translation>
    </message>
    <message>
        <source>Area that is not measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Área sin medir</translation>
    </message>
    <message>
        <source>Shift that balances cut and fill</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Desplazamiento que compensa desmonte y terraplén</translation>
    </message>
    <message>
        <source>Largest effect of simplifying</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mayor efecto de la simplificación</translation>
    </message>
    <message>
        <source>BASE and LEVEL are both given. Leave one of them empty.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Se indicaron BASE y LEVEL a la vez. Deje uno de ellos vacío.</translation>
    </message>
    <message>
        <source>tin,mesh,dem,surface,volume,cut,fill,earthworks,stockpile,difference,balance,quantities,compare,report,survey</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>tin,mesh,dem,malla,mde,superficie,volumen,desmonte,terraplén,movimiento de tierras,acopio,diferencia,compensación,cubicación,comparar,informe,levantamiento</translation>
    </message>
    <message>
        <source>Measures cut and fill exactly, against a surface, a level or a rim.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Mide con exactitud desmonte y terraplén, respecto a una superficie, un nivel o un borde.</translation>
    </message>
    <message>
        <source>Compares a surface with a base: another surface, a level or, with neither, the rim of each area, as for stockpiles. Fill is where the surface is above the base, and cut where it is below.

Either side may be a mesh, a raster or points, in any CRS. They are overlaid exactly, and ground that only one covers is reported and left out. Volumes are in the unit of the CRS, or in cubic metres for degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compara una superficie con una base: otra superficie, un nivel o, sin ninguno de los dos, el borde de cada área, como en los acopios. Hay terraplén donde la superficie está sobre la base, y desmonte donde está por debajo.

Cada lado puede ser una malla, un ráster o puntos, en cualquier SRC. Se superponen con exactitud, y el terreno que solo uno cubre se notifica y se excluye. Los volúmenes van en la unidad del SRC, o en metros cúbicos para grados.</translation>
    </message>
    <message>
        <source>%1 has no field &quot;%2&quot; for NAME_FIELD. Its fields are: %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 no tiene ningún campo «%2» para NAME_FIELD. Sus campos son: %3</translation>
    </message>
    <message>
        <source>Cut, fill and stockpile volumes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Volúmenes de desmonte, terraplén y acopios</translation>
    </message>
    <message>
        <source>Measure volumes</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Medir volúmenes</translation>
    </message>
    <message>
        <source>Surface only, not measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Solo superficie, sin medir</translation>
    </message>
    <message>
        <source>Base only, not measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Solo base, sin medir</translation>
    </message>
    <message>
        <source>No data, not measured</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Sin datos, sin medir</translation>
    </message>
    <message>
        <source>Cut and fill</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Desmonte y terraplén</translation>
    </message>
    <message>
        <source>The height of the surface above the base, in %1. North is up.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La altura de la superficie sobre la base, en %1. El norte está arriba.</translation>
    </message>
    <message>
        <source>Effect of simplifying</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Efecto de la simplificación</translation>
    </message>
    <message>
        <source>The rim of each area</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El borde de cada área</translation>
    </message>
    <message>
        <source>The level %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El nivel %1</translation>
    </message>
    <message>
        <source>With the surface %1 lower</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Con la superficie %1 más baja</translation>
    </message>
    <message>
        <source>With the surface %1 higher</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Con la superficie %1 más alta</translation>
    </message>
    <message>
        <source>%1, or at the level %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1, o en el nivel %2</translation>
    </message>
    <message>
        <source>Base</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Base</translation>
    </message>
    <message>
        <source>Units</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Areas and volumes in %1, heights in %2</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Áreas y volúmenes en %1, alturas en %2</translation>
    </message>
    <message>
        <source>Factors</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Factores</translation>
    </message>
    <message>
        <source>Cut times %1 and fill times %2. Without them, the cut is %3 and the fill %4</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Desmonte por %1 y terraplén por %2. Sin ellos, el desmonte es %3 y el terraplén %4</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>No se cuenta</translation>
    </message>
    <message>
        <source>Differences up to %1</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diferencias de hasta %1</translation>
    </message>
    <message>
        <source>Cut and fill balance</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Compensación de desmonte y terraplén</translation>
    </message>
    <message>
        <source>Area</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Área</translation>
    </message>
    <message>
        <source>Net</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Neto</translation>
    </message>
    <message>
        <source>Plan area</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Área en planta</translation>
    </message>
    <message>
        <source>Covered (%)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cubierto (%)</translation>
    </message>
    <message>
        <source>Total</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Total</translation>
    </message>
    <message>
        <source>The surface and the base are overlaid exactly, with no grid of samples. Fill is where the surface is above the base, and cut where it is below.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La superficie y la base se superponen con exactitud, sin rejilla de muestreo. Hay terraplén donde la superficie está sobre la base, y desmonte donde está por debajo.</translation>
    </message>
    <message>
        <source>%1 counts as its own faces.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 cuenta con sus propias caras.</translation>
    </message>
    <message>
        <source>%1 is bilinear between its cell centres.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 es bilineal entre los centros de sus celdas.</translation>
    </message>
    <message>
        <source>%1 counts as the Delaunay triangulation of its points and any breaklines.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 cuenta como la triangulación de Delaunay de sus puntos y de las líneas de rotura que haya.</translation>
    </message>
    <message>
        <source>Each base spans the surface&apos;s heights along the outer edge of its area, as a soap film would.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cada base se tiende, como una película de jabón, entre las alturas de la superficie en el borde exterior de su área.</translation>
    </message>
    <message>
        <source>Areas are measured on the ellipsoid.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las áreas se miden sobre el elipsoide.</translation>
    </message>
    <message>
        <source>Areas are measured on the map, with no scale factor.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las áreas se miden sobre el mapa, sin factor de escala.</translation>
    </message>
    <message>
        <source>The figures do not allow for errors in the data. Measured with Tinsmith for QGIS.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Las cifras no tienen en cuenta los errores de los datos. Medido con Tinsmith para QGIS.</translation>
    </message>
    <message>
        <source>Triangles, estimated</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Triángulos, estimados</translation>
    </message>
    <message>
        <source>about %1 (counting…)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>unos %1 (contando…)</translation>
    </message>
    <message>
        <source>Opens the builder with this layer and tolerance filled in.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Abre el algoritmo con esta capa y esta tolerancia ya indicadas.</translation>
    </message>
    <message>
        <source>height units</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>unidades de altura</translation>
    </message>
    <message>
        <source>The curve ends at an error of %1. A smaller tolerance may take far more triangles.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>La curva termina en un error de %1. Una tolerancia menor puede requerir muchos más triángulos.</translation>
    </message>
    <message>
        <source>Surveyed points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Puntos levantados</translation>
    </message>
    <message>
        <source>Tile (default: all that are missing)</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Tesela (por defecto, todas las que faltan)</translation>
    </message>
    <message>
        <source>%1 is ignored, because no layer is given in %2.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 se ignora porque no se indicó ninguna capa en %2.</translation>
    </message>
    <message>
        <source>In tiles the tolerance holds at the vertices of the contours and of the ground, and between them the mesh can be far from the lines. To hold it all along them, mesh in one piece with GUARANTEE=2; to accept this, set GUARANTEE=1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En teselas la tolerancia vale en los vértices de las curvas de nivel y del terreno, y entre ellos la malla puede alejarse mucho de las líneas. Para que valga en toda su longitud, malle de una vez con GUARANTEE=2; para aceptarlo así, ponga GUARANTEE=1.</translation>
    </message>
    <message>
        <source>DRAINAGE needs heights, and %1 holds depths, positive down. Turn them into heights first, or leave DRAINAGE out.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>DRAINAGE necesita alturas, y %1 contiene profundidades, positivas hacia abajo. Conviértalas antes en alturas u omita DRAINAGE.</translation>
    </message>
    <message>
        <source>Holes in %1, which are left out of the volumes: %2, around %3 in all. The largest is at (%4, %5). To count the nodata of a raster, bridge it first by building a TIN with NODATA=1.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Huecos en %1, que se excluyen de los volúmenes: %2, con unos %3 en total. El mayor está en (%4, %5). Para contar las zonas sin datos de un ráster, cúbralas antes creando un TIN con NODATA=1.</translation>
    </message>
    <message>
        <source>%1 and %2 are nowhere closer than %3. If they should meet, check that their heights have the same vertical datum, direction and unit; HEIGHT_UNIT and BASE_HEIGHT_UNIT give the units.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 y %2 no se acercan en ningún lugar a menos de %3. Si deberían encontrarse, compruebe que sus alturas tienen el mismo datum vertical, sentido y unidad; HEIGHT_UNIT y BASE_HEIGHT_UNIT indican las unidades.</translation>
    </message>
    <message>
        <source>The CRS to measure in is geocentric, so it has no plan and no heights. Use a projected one.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El SRC en que medir es geocéntrico, así que no tiene planta ni alturas. Use uno proyectado.</translation>
    </message>
    <message>
        <source>Level of the base</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nivel de la base</translation>
    </message>
    <message>
        <source>Fill volume</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Volumen de terraplén</translation>
    </message>
    <message>
        <source>Cut volume</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Volumen de desmonte</translation>
    </message>
    <message>
        <source>Difference of %1 from its base</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Diferencia de %1 respecto a su base</translation>
    </message>
    <message>
        <source>In cubic yards</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En yardas cúbicas</translation>
    </message>
    <message>
        <source>Cut %1, fill %2, net %3</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Desmonte %1, terraplén %2, neto %3</translation>
    </message>
    <message>
        <source>%1 is interpolated between its contours.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>%1 se interpola entre sus curvas de nivel.</translation>
    </message>
    <message>
        <source>The name of the dataset that holds the heights. Empty takes those of the vertices.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El nombre del conjunto de datos con las cotas. Vacío toma las de los vértices.</translation>
    </message>
    <message>
        <source>In map units, or metres for degrees. It protects the solver&apos;s time step: where the tolerance would take a shorter edge it gives way, and a warning counts the samples.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>En unidades del mapa, o en metros si son grados. Protege el paso de tiempo del modelo: donde la tolerancia requeriría una arista más corta, cede, y un aviso cuenta las muestras.</translation>
    </message>
    <message>
        <source>How far the outline and lines without heights may move in plan to be straighter, which spares a fringe of small triangles. In map units, or metres for degrees.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cuánto pueden moverse en planta el contorno y las líneas sin alturas para ser más rectos, lo que evita una orla de triángulos pequeños. En unidades del mapa, o en metros si son grados.</translation>
    </message>
    <message>
        <source>The largest vertical error that the mesh may have.</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>El mayor error vertical que puede tener la malla.</translation>
    </message>
</context>
<context>
    <name>Reader</name>
    <message>
        <source>2DM mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla 2DM</translation>
    </message>
    <message>
        <source>LandXML</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LandXML</translation>
    </message>
    <message>
        <source>UGRID mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla UGRID</translation>
    </message>
    <message>
        <source>Other mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Otra malla</translation>
    </message>
    <message>
        <source>DXF drawing</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Dibujo DXF</translation>
    </message>
    <message>
        <source>LAS, LAZ or COPC</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>LAS, LAZ o COPC</translation>
    </message>
    <message>
        <source>Virtual point cloud</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Nube de puntos virtual</translation>
    </message>
    <message>
        <source>Entwine point tiles</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Teselas de puntos Entwine</translation>
    </message>
    <message>
        <source>ASCII grid</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cuadrícula ASCII</translation>
    </message>
    <message>
        <source>Text file of points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Archivo de texto con puntos</translation>
    </message>
    <message>
        <source>Sheet of points</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Hoja de cálculo con puntos</translation>
    </message>
    <message>
        <source>netCDF grid</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Cuadrícula netCDF</translation>
    </message>
    <message>
        <source>Raster</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Ráster</translation>
    </message>
    <message>
        <source>Picture</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Vector layer</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Capa vectorial</translation>
    </message>
    <message>
        <source>Archive</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Archivo comprimido</translation>
    </message>
    <message>
        <source>Gmsh mesh</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Malla de Gmsh</translation>
    </message>
</context>
<context>
    <name>Volumes</name>
    <message>
        <source>Cut</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Desmonte</translation>
    </message>
    <message>
        <source>Fill</source>
        <translatorcomment>Model-translated</translatorcomment>
        <translation>Terraplén</translation>
    </message>
</context>
</TS>
