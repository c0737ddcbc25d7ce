"""The text that a piece of TeX shows."""

import re
import unicodedata
from contextlib import suppress

_LOOKS = """text textbf textit textrm textsf texttt textsc textnormal emph mathbf mathit mathrm mathsf mathtt mathcal
    boldsymbol bm bf it rm sf tt bfseries itshape sffamily ttfamily boldmath tiny scriptsize footnotesize small
    normalsize large Large LARGE huge displaystyle textstyle scriptstyle ensuremath mbox hbox alert structure underline
    strut mathstrut left right num centering"""
_SYMBOLS = {
    **dict.fromkeys(_LOOKS.split(), ""),
    **{"infty": "∞", "textminus": "-", "textendash": "-", "textemdash": "-", "prime": "′", "ell": "ℓ", "ss": "ß"},
    **{"to": "→", "rightarrow": "→", "cdot": "·", "times": "×", "quad": " ", "backslash": "\\", "textbackslash": "\\"},
    **{"textasciitilde": "~", "textasciicircum": "^", "textless": "<", "textgreater": ">", "textbar": "|"},
    **{"textasciigrave": "`", "textquotesingle": "'", "euro": "€", "pounds": "£"},
    **{"star": "★", "triangleright": "▸", "downarrow": "↓", "approx": "≈"},
}
_ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303"}
_UNSEEN = re.compile(
    r"\\(?:textcolor|color|cellcolor|rowcolor|colorbox|[hv]?phantom|[hv]space)(?:\[\w*+\])?\{[^{}]*+\}"
    r"|\\multicolumn\{1\}\{[^{}]*+\}|(?<=\\alert)<[^<>]*+>"
)
_FRACTION = re.compile(r"(?<!\d)\\(?:[dts]|nice)?frac\s*+(?:\{(-?\d++)\}|(\d))\s*+(?:\{(\d++)\}|(\d))")
_PIECE = re.compile(
    r"""\\(?P<accent>["'`^~])\{?(?P<letter>[A-Za-z])\}?|\\(?P<word>[A-Za-z]++)\ ?|\\(?P<sign>.)"""
    r"|(?P<dash>---?)|[${}]|(?P<tie>~)"
)


def plain(tex: str) -> str:
    r"""A command that is not known stays as it is, so that a weight with one is refused.

    >>> [plain(tex) for tex in (r"$\mathbf{v_1}$", r"\small --3", r"$-\frac{1}{2}$", r"R\&D", r"$\alpha$", r"$\w$")]
    ['v_1', '-3', '-1/2', 'R&D', 'α', '\\w']
    """
    text = _UNSEEN.sub("", re.sub(r"\s++", " ", tex.strip())).replace("^\\prime", "\\prime")
    text = _FRACTION.sub(lambda found: f"{found[1] or found[2]}/{found[3] or found[4]}", text)
    return _PIECE.sub(_shown, text).strip()


def _shown(piece: re.Match[str]) -> str:
    match piece.lastgroup:
        case "letter":
            return unicodedata.normalize("NFC", piece["letter"] + _ACCENTS[piece["accent"]])
        case "word":
            return _SYMBOLS.get(piece["word"], _greek(piece["word"]) or piece[0])
        case "sign":
            return "" if piece["sign"] in ",;:!()" else piece["sign"].replace("\\", " ")
        case "dash":
            return "-"
    return " " if piece["tie"] else ""


def _greek(name: str) -> str:
    size = "CAPITAL" if name[0].isupper() else "SMALL"
    with suppress(KeyError):
        return unicodedata.lookup(f"GREEK {size} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
    return ""
