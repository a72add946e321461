"""Where a workbook departs from its template."""

CAUSES = {
    "there is no sheet {}: start from the XLSX template that {} gives, or send a table of loads "
    "as `loads`": (
        "manca il foglio {}: partire dal modello XLSX fornito da {}, oppure inviare una tabella di "
        "carichi come `loads`"
    ),
    "there is no sheet {} among {}: start from the XLSX template that {} gives, or send a table "
    "of loads as `loads`": (
        "manca il foglio {} tra {}: partire dal modello XLSX fornito da {}, oppure inviare una "
        "tabella di carichi come `loads`"
    ),
    "keep only one of the sheets {}": "tenere uno solo dei fogli {}",
    "sheet {} has no row of headers with {}, as the template has": (
        "il foglio {} non ha una riga di intestazioni con {}, come nel modello"
    ),
    "sheet {} has no section below its headers": (
        "il foglio {} non ha sezioni sotto le intestazioni"
    ),
    "sheet {} may hold at most {} characters": "il foglio {} può contenere al più {} caratteri",
    "this sheet may hold at most {} rows": "questo foglio può contenere al più {} righe",
    "has no header above it": "la sua colonna non ha un'intestazione",
    "a value must stand next to its name": "un valore deve stare accanto al proprio nome",
    "{} is not a name and unit of the template": "{} non è una voce del modello, con la sua unità",
    "{} is not a name and unit of the template: did you mean {}?": (
        "{} non è una voce del modello, con la sua unità: forse {}?"
    ),
    "{} is given twice": "{} compare due volte",
}
