"""A result's tips, the drawing that names each, and the search among them."""
import re
import unicodedata
from typing import Dict, List, NamedTuple

from .results import Result


class Tip(NamedTuple):
    name: str
    printed: str
    drawing: int
    spellings: str


def folded(text: str) -> str:
    """Without case, accents and the difference between a blank and an underscore."""
    letters = (letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
    return re.sub(r"[\s_]+", " ", "".join(letters).casefold())


def tips_of(result: Result) -> Dict[str, Tip]:
    """A page is preferred to the overview, which names every tip too."""
    drawings = result.titles()
    found = {}
    for row in sorted(result.rows("labels"), key=lambda each: int(each["drawing"])):
        if row["drawing"] in drawings:
            name = str(row["tip"])
            printed = str((row.fields().lookupField("text") >= 0 and row["text"]) or name)
            found[name] = Tip(name, printed, row["drawing"], folded(f"{printed} {name}"))
    return found


def matching(tips: Dict[str, Tip], search: str) -> List[Tip]:
    """Those that have each word, and first those that start with it all."""
    wanted = folded(search).strip()
    found = [tip for tip in tips.values() if wanted and all(word in tip.spellings for word in wanted.split())]
    return sorted(found, key=lambda tip: (not tip.spellings.startswith(wanted), tip.spellings))
