"""Which encoding a text file has. Only Unicode says so itself, and any other is a guess from the spelling."""

import codecs
import re

from ratefiling.files.reading.grid import Unreadable

SAVE_AGAIN = "Save it as CSV UTF-8."
# What Excel's kinds of CSV have in North America and western Europe. The first wins a tie.
ASSUMED = {"cp1252": "Windows-1252", "mac_roman": "MacRoman", "cp850": "MS-DOS code page 850"}
# UTF-32's mark begins with UTF-16's.
MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]
LOWER, UPPER = "áàâäãçéèêëíîïñóôöúûüß", "ÁÀÄÇÉÈÍÑÓÖÚÜ"
# Where a character outside ASCII stands in real text.
USUAL = re.compile(
    "|".join(
        [
            rf"(?<=[a-zA-Z{LOWER}])[{LOWER}](?![A-Z0-9])|[{LOWER}](?=[a-z{LOWER}])|(?<= )à(?= )",
            rf"(?<!\w)[{UPPER}](?=[a-z]{{2}}|[A-Z]{{2}})|(?<=[A-Z])[{UPPER}](?![a-z])",
            r"(?<=\w)\u2019(?=(?:[sdtm]|ll|re|ve)\b|[A-Z]|\W|$)|(?<=\b[dl])\u2019|\u2019(?=[0-9]{2})",
            r"(?<!\w)[\u2018\u201c\xab](?=\S)|(?<=\S)[\u201d\xbb\u2026\u2020\xae\u2122\xb2\xb3\xb9](?!\w)",
            r"(?<![A-Za-z])[\u2013\u2014](?![A-Za-z])|(?<=\w{3})[\u2013\u2014](?=\w{3})",
            r"(?<![A-Za-z])[\xa7\xb6\u20ac\xa3\xa2\xb0\xb1\xd7\xf7\xa9\xbc-\xbe\u2022](?![a-z])|\xa0(?![a-z]\b)",
        ]
    )
)


def encoding_of(data: bytes) -> str:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Unreadable("The file is a workbook under a CSV file's name.", SAVE_AGAIN)
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-le" if data[0] else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # In any other encoding, the UTF-8 part of a pasted-together file would be garbled without a sign.
        if re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]", data):
            raise Unreadable("The file mixes UTF-8 with another encoding.", SAVE_AGAIN) from None
        sample = b"\n".join([line for line in data.splitlines() if not line.isascii()][:1000])
        return min(ASSUMED, key=lambda encoding: _oddness(sample.decode(encoding, "replace")))
    return "utf-8"


def _oddness(text: str) -> int:
    return sum(not character.isascii() for character in text) - len(USUAL.findall(text))
