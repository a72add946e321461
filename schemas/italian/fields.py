"""What is wrong with a field of a request, or with the section that it describes."""

CAUSES = {
    "is required": "è obbligatorio",
    "is required for {}": "è obbligatorio per {}",
    "is required, unless every load has its own": "è obbligatoria, se un carico non ha la propria",
    "cannot be null": "non può essere nullo",
    "a list": "un elenco",
    "an object": "un oggetto",
    "must be a whole number, not {+}": "deve essere un numero intero, non {}",
    "must be true or false, not {+}": "deve essere true o false, non {}",
    "must be text in quotes, not {+}": "deve essere un testo tra virgolette, non {}",
    "must be a number, not {+}": "deve essere un numero, non {}",
    "must be a number, without quotes and with a decimal point, not {}": (
        "deve essere un numero, senza virgolette e con il punto decimale, non {}"
    ),
    "must be a finite number, not {}": "deve essere un numero finito, non {}",
    "must be from {} to {}, not {}: {+}": "deve essere tra {} e {}, non {}: {}",
    "must be from {} to {}, not {}": "deve essere tra {} e {}, non {}",
    "must have from {} to {} characters": "deve avere da {} a {} caratteri",
    "must be an object in curly brackets": "deve essere un oggetto tra parentesi graffe",
    "must be a list in square brackets, not {+}": "deve essere un elenco tra parentesi, non {}",
    "must hold {} values, not {}": "deve contenere {} valori, non {}",
    "must hold at least {}, not {}": "deve contenerne almeno {}, non {}",
    "may hold at most {}, not {}": "può contenerne al più {}, non {}",
    "cannot hold line breaks, tabs or other control characters": (
        "non può contenere ritorni a capo, tabulazioni o altri caratteri di controllo"
    ),
    "does not apply to {}, which takes {}": "non si applica a {}, che ammette {}",
    "give only one of {}": "indicare uno solo tra {}",
    "give one of {}": "indicare uno tra {}",
    "unknown field {}: did you mean {}?": "campo {} sconosciuto: forse {}?",
    "unknown field {}: the fields here are {}": "campo {} sconosciuto: qui i campi sono {}",
    "there is no section {}: did you mean {}?": "la sezione {} non esiste: forse {}?",
    "there is no section {}": "la sezione {} non esiste",
    "sizes are in millimetres, not metres or centimetres": (
        "le misure sono in millimetri, non in metri o centimetri"
    ),
    "stresses are in MPa (N/mm²)": "le tensioni sono in MPa (N/mm²)",
    "a period is in seconds, and above zero": "un periodo è in secondi, e maggiore di zero",
    "{} is already the id of {}, on the same section": "{} è già l'id di {}, sulla stessa sezione",
    "{} is already the id of {}": "{} è già l'id di {}",
    "{+} is not one of {}": "{} non è tra {}",
    # Outlines
    "outline": "contorno",
    "hole": "foro",
    "the outline measures {} by {} mm, and a side must be from {} to {}: {+}": (
        "il contorno misura {} per {} mm, e un lato deve essere tra {} e {}: {}"
    ),
    "a polygon may have at most {} vertices in all": "un poligono può avere al più {} vertici",
    "the inner diameter must be smaller than the outer one": (
        "il diametro interno deve essere minore di quello esterno"
    ),
    "the web must be thinner than the whole width": (
        "l'anima deve essere più sottile della larghezza totale"
    ),
    "the flange must be thinner than the whole height": (
        "l'ala deve essere più sottile dell'altezza totale"
    ),
    "the {+} needs at least three different points": "il {} richiede almeno tre punti distinti",
    "the {+}'s points lie on one line": "i punti del {} sono allineati",
    "the {+} crosses or touches itself at {}": "il {} interseca o tocca se stesso in {}",
    "the hole that starts at {} is not wholly inside the outline": (
        "il foro che inizia in {} non è tutto interno al contorno"
    ),
    "the hole that starts at {} meets another hole": "il foro che inizia in {} ne tocca un altro",
    # Bars
    "a section may have at most {} bars, not {}": "una sezione può avere al più {} barre, non {}",
    "a cover of {} mm is too thin: {+}": "un copriferro di {} mm è troppo sottile: {}",
    "bars {} mm from each face do not fit in a side of {} mm": (
        "barre a {} mm da ogni bordo non stanno in un lato di {} mm"
    ),
    "bar at {} overlaps the bar at {}": "la barra in {} si sovrappone a quella in {}",
    "bar at {} sticks out of the concrete: it is {} mm thick and its axis is {} mm from the face": (
        "la barra in {} sporge dal calcestruzzo: ha un diametro di {} mm e l'asse a {} mm dal bordo"
    ),
    "bar at {} lies outside the concrete, whose {} runs from {} to {} mm": (
        "la barra in {} è fuori dal calcestruzzo, che in {} va da {} a {} mm"
    ),
    "bar at {} lies outside the concrete, {} mm from its nearest face": (
        "la barra in {} è fuori dal calcestruzzo, a {} mm dal bordo più vicino"
    ),
    # Stirrups
    "{} mm stirrups must be at least {} mm apart, not {}: {+}": (
        "staffe da {} mm richiedono un passo di almeno {} mm, non {}: {}"
    ),
    "the {} mm stirrup lies {} mm outside the concrete": (
        "la staffa da {} mm esce di {} mm dal calcestruzzo"
    ),
    "the stirrup has no bar in its corner at {}: each corner needs its own, within {} mm of both "
    "legs": "la staffa non ha una barra nell'angolo in {}: ne serve una entro {} mm dai due bracci",
    "the stirrup's core, with x from {} to {} and y from {} to {} mm, leaves the concrete or "
    "crosses a hole: give `hoops` that stay inside it, or `cores` with their own lateral "
    "pressure": (
        "il nucleo della staffa, con x da {} a {} e y da {} a {} mm, esce dal calcestruzzo o "
        "attraversa un foro: indicare `hoops` interne, o `cores` con la loro pressione laterale"
    ),
    "a diamond tie needs a bar in the middle of each face, and the one from {} to {} has none": (
        "una staffa a rombo richiede una barra a metà di ogni lato, e quello da {} a {} non ne ha"
    ),
    "a round hoop about {} needs bars all the way round it": (
        "una staffa circolare di centro {} richiede barre lungo tutto il perimetro"
    ),
    "a round hoop has no further legs and no diamond tie": (
        "una staffa circolare non ha altri bracci né staffe a rombo"
    ),
    "a spiral is round, and `hoops` are rectangular": (
        "una spirale è circolare, mentre le `hoops` sono rettangolari"
    ),
    "has no effect on `cores`, whose σ2 is given: add `hoops`, or leave it out": (
        "non ha effetto sui `cores`, che hanno σ2 assegnata: aggiungere `hoops`, oppure ometterlo"
    ),
    "the core leaves the concrete": "il nucleo esce dal calcestruzzo",
    "a round core may not overlap another core": "un nucleo circolare non può sovrapporsi ad altri",
    "a core with a given σ2 has no stirrups to choose": (
        "un nucleo con σ2 assegnata non ha staffe da scegliere"
    ),
    "one of the hoops has no bar inside it": "una delle staffe non contiene barre",
    # The demand
    "cannot stand beside mu_x and mu_y": "non può stare insieme a mu_x e mu_y",
    "give soil with tc_star_s, and only with it": "soil va indicato con tc_star_s, e solo con esso",
    "gives the q0 of NTC 2018: under {}, give q0 itself": (
        "dà il q0 delle NTC 2018: con {} indicare direttamente q0"
    ),
    "differs from options.ductility_class, which is {}": (
        "è diversa da options.ductility_class, che è {}"
    ),
}
