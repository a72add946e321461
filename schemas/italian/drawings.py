"""What is wrong or unclear in a DXF drawing."""

CAUSES = {
    # The file
    "this is not a DXF drawing": "questo non è un disegno DXF",
    "this is {+}: save the drawing as DXF, and send that": (
        "questo è {}: salvare il disegno come DXF, e inviare quello"
    ),
    "a DWG drawing": "un disegno DWG",
    "a PDF": "un PDF",
    "a ZIP archive": "un archivio ZIP",
    "the file is cut short, before its EOF mark: save or copy it again": (
        "il file è troncato prima del contrassegno EOF: salvarlo o copiarlo di nuovo"
    ),
    "{+} is damaged: save it again as DXF from CAD": (
        "{} è danneggiato: salvare di nuovo il DXF dal CAD"
    ),
    "{+} is damaged ({}): save it again as DXF from CAD": (
        "{} è danneggiato ({}): salvare di nuovo il DXF dal CAD"
    ),
    "the file": "il file",
    "the drawing": "il disegno",
    "the {} on layer {}": "l'oggetto {} sul layer {}",
    "the drawing has a coordinate that is huge or not a number: repair it in CAD": (
        "il disegno ha una coordinata enorme o non numerica: correggerla nel CAD"
    ),
    # Limits
    "copy the sections into a drawing of their own": "copiare le sezioni in un disegno a parte",
    "a drawing may have at most {} MB: {+}": "un disegno può occupare al più {} MB: {}",
    "a drawing may have at most {} sections and {} bars: {+}": (
        "un disegno può avere al più {} sezioni e {} barre: {}"
    ),
    "a drawing may hold at most {} objects and {} values: {+}": (
        "un disegno può contenere al più {} oggetti e {} valori: {}"
    ),
    "with its blocks expanded, the drawing has over {} lines or {} points: {+}": (
        "con i blocchi esplosi, il disegno ha più di {} linee o {} punti: {}"
    ),
    "the block {} holds itself, or is nested over {} deep: {+}": (
        "il blocco {} contiene se stesso, o ha più di {} livelli di annidamento: {}"
    ),
    "the drawing has over {} closed outlines: {+}": "il disegno ha più di {} contorni chiusi: {}",
    "too many of the drawing's outlines lie inside each other: {+}": (
        "troppi contorni del disegno stanno uno dentro l'altro: {}"
    ),
    "a spline may have at most {} points: simplify it": (
        "una spline può avere al più {} punti: semplificarla"
    ),
    "a polyline may have at most {} arcs: simplify it": (
        "una polilinea può avere al più {} archi: semplificarla"
    ),
    # The unit
    "the drawing states no known unit: give `unit` ({})": (
        "il disegno non dichiara un'unità di misura nota: indicare `unit` ({})"
    ),
    "read in {}, the drawing has no section with bars: give `unit` ({})": (
        "letto in {}, il disegno non ha sezioni armate: indicare `unit` ({})"
    ),
    "read in {}, the largest outline, at {}, measures {} by {} mm, and a section's sides are "
    "from {} to {} mm: give `unit` ({})": (
        "letto in {}, il contorno più grande, in {}, misura {} per {} mm, e i lati di una sezione "
        "vanno da {} a {} mm: indicare `unit` ({})"
    ),
    "In {}, it would have a section of {} by {} mm with {} bars of up to {} mm": (
        "In {}, avrebbe una sezione di {} per {} mm con {} barre di diametro fino a {} mm"
    ),
    # Outlines and layers
    "model space has no lines to read, and layouts are not read": (
        "lo spazio modello non ha linee da leggere, e i layout non sono letti"
    ),
    "nothing is drawn on {}: the layers in use are {}": (
        "su {} non è disegnato nulla: i layer in uso sono {}"
    ),
    "the drawing has no closed outline of concrete: {+}": (
        "il disegno non ha un contorno chiuso di calcestruzzo: {}"
    ),
    "the drawing has no closed outline of concrete round the bars at {}: {+}": (
        "il disegno non ha un contorno chiuso di calcestruzzo attorno alle barre in {}: {}"
    ),
    "its lines must meet end to end within {} mm, and not cross": (
        "le sue linee devono unirsi agli estremi entro {} mm, senza incrociarsi"
    ),
    "These layers are off or frozen, and `layers` can name them: {}": (
        "Questi layer sono spenti o congelati, e si possono indicare in `layers`: {}"
    ),
    "These must be bound or exploded to be read: {}": (
        "Questi oggetti vanno uniti al disegno o esplosi per essere letti: {}"
    ),
}
