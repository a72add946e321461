"""What is wrong with a CSV or XLSX file, or with a number in one of its cells."""

CAUSES = {
    "the file is empty": "il file è vuoto",
    "the file is neither CSV text nor an XLSX workbook, or it is damaged": (
        "il file non è né un testo CSV né una cartella di lavoro XLSX, oppure è danneggiato"
    ),
    # CSV
    "the file holds more than {} tables: export fewer": (
        "il file contiene più di {} tabelle: esportarne meno"
    ),
    "the file has more than {} rows: split it": "il file ha più di {} righe: suddividerlo",
    "row {} is over {} characters long": "la riga {} supera i {} caratteri",
    "row {} has a quotation mark that is open or misplaced": (
        "la riga {} ha virgolette non chiuse o fuori posto"
    ),
    # XLSX
    "the workbook is encrypted: save a copy without a password": (
        "la cartella di lavoro è cifrata: salvarne una copia senza password"
    ),
    "the file is encrypted: save a copy without a password": (
        "il file è cifrato: salvarne una copia senza password"
    ),
    "the file is an old .xls workbook, or an encrypted one: save it as plain XLSX": (
        "il file è una vecchia cartella di lavoro .xls, oppure è cifrato: salvarlo come normale "
        "XLSX"
    ),
    "the file is a zip, ODS or XLSB file, not XLSX: save it as XLSX or CSV": (
        "il file è uno zip, un ODS o un XLSB, non un XLSX: salvarlo come XLSX o CSV"
    ),
    "the workbook is damaged or cut short: open it and save it again": (
        "la cartella di lavoro è danneggiata o troncata: aprirla e salvarla di nuovo"
    ),
    "the workbook has more than {} parts": "la cartella di lavoro ha più di {} parti",
    "the workbook unpacks to {} MB, and may be at most {} MB: keep only the sheets and rows "
    "that are needed": (
        "la cartella di lavoro decompressa occupa {} MB, e il massimo è {} MB: tenere solo i fogli "
        "e le righe che servono"
    ),
    "the workbook holds a row or a part that is too large to read": (
        "la cartella di lavoro contiene una riga o una parte troppo grande per essere letta"
    ),
    "the workbook holds more than {} different texts": (
        "la cartella di lavoro contiene più di {} testi diversi"
    ),
    "the file must be a workbook of 1 to {} sheets": (
        "il file deve essere una cartella di lavoro che abbia da 1 a {} fogli"
    ),
    "a sheet has more than {} rows": "un foglio ha più di {} righe",
    # Cells
    "may have at most {} characters": "può avere al più {} caratteri",
    "holds a date or a time, which Excel may have made of what was typed: retype it": (
        "contiene una data o un'ora, in cui Excel può aver convertito il valore digitato: "
        "riscriverlo"
    ),
    "holds a formula that was never calculated: recalculate, then save": (
        "contiene una formula mai calcolata: ricalcolare, poi salvare"
    ),
    "holds the error {}": "contiene l'errore {}",
    "{+} is not a number": "{} non è un numero",
    "{} needs a decimal comma, but the file is read with a point": (
        "{} richiede la virgola decimale, ma il file è letto con il punto"
    ),
    "{} needs a decimal point, but the file is read with a comma": (
        "{} richiede il punto decimale, ma il file è letto con la virgola"
    ),
    "is {} {} or {}? The file does not say: give {}": (
        "{} vale {} o {}? Dal file non si capisce: indicare {}"
    ),
    "{} may have lost its decimal mark on its way into the spreadsheet, since {} ({}) stayed "
    "text": (
        "{} può aver perso il separatore decimale entrando nel foglio di calcolo, dato che {} ({}) "
        "è rimasto un testo"
    ),
    "If it is right, give {}": "Se il valore è giusto, indicare {}",
}
