"""Types an address as a person might: shortened, without accents, with a slip, with a flat, in another order."""

import random
import re
import unicodedata
from dataclasses import dataclass

SHORT_FORMS = {
    "en": "Street:St Road:Rd Avenue:Ave Avenue:Av Lane:Ln Place:Pl Square:Sq Court:Ct Gardens:Gdns Terrace:Terr "
    "Crescent:Cres Drive:Dr Boulevard:Blvd West:W East:E North:N South:S Saint:St",
    "fr": "Avenue:Av Avenue:Ave Boulevard:Bd Boulevard:Bld Rue:R Place:Pl Chemin:Ch Impasse:Imp Route:Rte Saint:St "
    "Sainte:Ste Allée:All Général:Gal",
    "de": "straße:str Straße:Str straße:strasse Straße:Strasse platz:pl Sankt:St Doktor:Dr",
    "es": "Calle:C/ Avenida:Avda Plaza:Pza Paseo:Pº Carretera:Ctra Carrer:C/ Avinguda:Av San:S Santa:Sta Doctor:Dr",
    "pt": "Rua:R Avenida:Av Travessa:Tv Travessa:Trav Largo:Lg Praça:Pç Estrada:Estr Doutor:Dr Professor:Prof "
    "Engenheiro:Eng São:S Santo:Sto Santa:Sta Padre:Pe Dom:D",
}
FLATS = {
    "en": ("Flat 3, {}", "{} Apt 4B", "{}, 2nd floor", "Unit 12, {}", "{} #5"),
    "fr": ("Appt 12, {}", "{}, 3ème étage", "Bât. B, {}"),
    "de": ("{}, 2. OG", "{} Whg. 4", "{}, Hinterhaus"),
    "es": ("{}, 3º B", "{}, bajo", "{} piso 2"),
    "pt": ("{}, 3º Esq", "{}, R/C", "{} loja 4"),
}
LANGUAGES = tuple(SHORT_FORMS)
LINKS = re.compile(r" (de|da|do|das|dos|du|des|del|de la) ")


@dataclass(frozen=True)
class Address:
    street: str
    number: str = ""
    postcode: str = ""
    town: str = ""


def typed(address: Address, language: str, chance: random.Random) -> str:
    street = address.street
    if chance.random() < 0.25:
        street = _with_slip(street, chance)
    if chance.random() < 0.5:
        street = _shortened(street, language, chance)
    if chance.random() < 0.3:
        street = LINKS.sub(" ", street).replace("-", " ")
    number_first = (language in ("en", "fr")) != (chance.random() < 0.1)
    parts = (address.number, street) if number_first else (street, address.number)
    line = chance.choice((" ", " ", ", ")).join(filter(None, parts))
    if address.number and chance.random() < 0.15:
        line = chance.choice(FLATS[language]).format(line)
    area = [part for part in (address.postcode, address.town) if part and chance.random() < 0.6]
    line = chance.choice((", ", ", ", " ")).join(filter(None, (line, " ".join(area[:: -1 if language == "en" else 1]))))
    if chance.random() < 0.4:
        line = _without_accents(line, language, chance)
    return chance.choice((line, line, line.lower(), line.upper()))


def _shortened(street: str, language: str, chance: random.Random) -> str:
    forms = [pair.split(":") for pair in SHORT_FORMS[language].split()]
    for long, short in chance.sample(forms, len(forms)):
        street = re.sub(long + r"\b", short + chance.choice(("", ".")), street)
    return street


def _with_slip(street: str, chance: random.Random) -> str:
    """Drops, doubles, swaps or changes a letter of a word with five or more."""
    words = list(re.finditer(r"[^\W\d]{5,}", street))
    if not words:
        return street
    word = chance.choice(words)
    at = chance.randrange(word.start() + 1, word.end() - 1)
    one, following = street[at], street[at + 1]
    pair = chance.choice((following, one + one + following, following + one, chance.choice("aeinorst") + following))
    return street[:at] + pair + street[at + 2 :]


def _without_accents(line: str, language: str, chance: random.Random) -> str:
    if language == "de" and chance.random() < 0.7:
        line = line.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    letters = unicodedata.normalize("NFD", line.replace("ß", "ss"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
