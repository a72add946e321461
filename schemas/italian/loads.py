"""What is wrong or unclear in a table of loads."""

CAUSES = {
    # Finding the table
    "which sheet has the loads: {}? Give {}": "quale foglio contiene i carichi: {}? Indicare {}",
    "{} tables are called {}: join them under one title": (
        "{} tabelle si chiamano {}: riunirle sotto un solo titolo"
    ),
    "there is no sheet {}: the sheets are {}": "il foglio {} non esiste: i fogli sono {}",
    "there is no column of axial force, like N [kN]: {+}": (
        "manca una colonna dello sforzo normale, come N [kN]: {}"
    ),
    "there is no column {}: {+}": "manca la colonna {}: {}",
    "From ETABS or SAP2000, export the members' forces, such as {}": (
        "Da ETABS o SAP2000, esportare le sollecitazioni degli elementi, ad esempio {}"
    ),
    "For another program, give {}": "Per un altro programma, indicare {}",
    "this load is above the headers of row {}: join the tables under one row of headers": (
        "questo carico sta sopra le intestazioni della riga {}: riunire le tabelle sotto una sola "
        "riga di intestazioni"
    ),
    # Columns
    "{} is {}, but the columns are {}": "{} è {}, ma le colonne sono {}",
    "one column is named for two purposes": "la stessa colonna è indicata per due scopi",
    "is it {} or {} ({}) that counts? Give them different headers, and name one in {}": (
        "vale {} o {} ({})? Dare loro intestazioni diverse, e indicarne una in {}"
    ),
    "which column is N? Give {}": "qual è la colonna di N? Indicare {}",
    "is {} a moment about the section's x or y? Name the moments in {}, or give {}": (
        "{} è un momento attorno all'asse x o y della sezione? Indicare i momenti in {}, oppure {}"
    ),
    "there are several sections, and no column says which one a row belongs to: head one {}, or "
    "give {}": (
        "le sezioni sono più d'una, e nessuna colonna dice a quale appartiene una riga: intestarne "
        "una {}, oppure indicare {}"
    ),
    # Units and signs
    "force": "forza",
    "moment": "momento",
    "{} is not a known unit of {+}": "{} non è un'unità di {} nota",
    "{} is not a known unit of {+}: correct it, or give {}": (
        "{} non è un'unità di {} nota: correggerla, oppure indicare {}"
    ),
    "the unit is {} here, but {} in {}": "qui l'unità è {}, ma è {} in {}",
    "what is this column's unit? Write it in the header, like {}, or give {}": (
        "qual è l'unità di misura di questa colonna? Scriverla nell'intestazione, come {}, oppure "
        "indicare {}"
    ),
    "what is the sign of compression here? Give {}": (
        "che segno ha qui la compressione? Indicare {}"
    ),
    "most of these are negative: are they in tension, or is compression negative? Give {}": (
        "questi valori sono per lo più negativi: sono trazioni, o la compressione è negativa? "
        "Indicare {}"
    ),
    "most of these are positive: are they in tension, or is compression positive? Give {}": (
        "questi valori sono per lo più positivi: sono trazioni, o la compressione è positiva? "
        "Indicare {}"
    ),
    "ETABS and SAP2000 write compression as negative, but {}: if the signs were changed, add {}": (
        "per ETABS e SAP2000 la compressione è negativa, ma è indicato {}: se i segni sono stati "
        "cambiati, aggiungere {}"
    ),
    # Rows
    "N is empty": "manca il valore di N",
    "lies beyond the last header: has a comma split a number or a name in two?": (
        "sta oltre l'ultima intestazione: una virgola ha diviso in due un numero o un nome?"
    ),
    "is empty, so the row has no section (merged cells fill only their first row)": (
        "è vuota, quindi la riga non ha una sezione (le celle unite riempiono solo la loro prima "
        "riga)"
    ),
    "{} belongs to no section: correct it, add it to a section's member_names, or leave its "
    "rows out with {}": (
        "{} non appartiene a nessuna sezione: correggerlo, aggiungerlo ai member_names di una "
        "sezione, oppure escluderne le righe con {}"
    ),
    "{} is already a member of section {}": "{} è già un elemento della sezione {}",
    "a request may hold at most {} loads: split the table": (
        "una richiesta può contenere al più {} carichi: suddividere la tabella"
    ),
    # A table without loads, and the notes that say why
    "there is no load below these headers": "non c'è nessun carico sotto queste intestazioni",
    "Rows left out because they are mode shapes, not loads: {}": (
        "Righe escluse perché sono forme modali, non carichi: {}"
    ),
    "Rows left out because no section lists their member: {}": (
        "Righe escluse perché nessuna sezione elenca il loro elemento: {}"
    ),
    "Rows left out as remarks, totals or repeated headers: {}": (
        "Righe escluse come commenti, totali o intestazioni ripetute: {}"
    ),
    "Columns that are not read: {}": "Colonne che non sono lette: {}",
}
