"""Carries what the user changed in a style or a layout over to its new version: a three-way merge of QGIS's XML."""
from collections import Counter
from dataclasses import dataclass, field
from typing import Dict, Iterator, List, Optional, Set, Tuple
from xml.parsers import expat

from qgis.PyQt.QtXml import QDomDocument, QDomElement

# The attributes that tell an element from its siblings, the best first.
NAMING = {"LayoutItem": ("id", "uuid"), "rule": ("label", "description", "filter"), "symbol": ()}
# A rule is the same one, whether or not its label ends so.
OF_MANY = " (several colours)"
# A changed place on the old map means nothing on the new one.
OF_THE_PLANE = ("Extent", "crs")
LOOKS = ("renderer-v2", "labeling", "pipe", "layerOpacity", "blendMode")

Key = Tuple[str, str, int]
Setting = Tuple[Tuple[Key, ...], str]


@dataclass
class Node:
    tag: str
    attributes: Dict[str, str]
    text: str = ""
    children: List["Node"] = field(default_factory=list)

    def named(self) -> Dict[Key, "Node"]:
        seen: "Counter[Tuple[str, str]]" = Counter()
        found = {}
        for child in self.children:
            names = (child.attributes.get(each) for each in NAMING.get(child.tag, ("name", "k", "key", "field")))
            name = child.tag, next(filter(None, names), "").removesuffix(OF_MANY)
            seen[name] += 1
            found[(*name, seen[name])] = child
        return found

    def descendants(self, path: Tuple[Key, ...] = ()) -> Iterator[Tuple[Tuple[Key, ...], "Node"]]:
        for key, child in self.named().items():
            yield (*path, key), child
            yield from child.descendants((*path, key))

    def settings(self) -> Dict[Setting, str]:
        """Those of a rule's symbol or text, without the names that QGIS makes up."""
        return {(path, name): value for path, node in self.descendants() for name, value in node.attributes.items()
                if name not in ("id", "key", "name")}

    def kind(self) -> Tuple[Optional[str], ...]:
        return self.attributes.get("type"), self.attributes.get("class")


def read(document: QDomDocument) -> Node:
    """Through its text, which is several times quicker than walking Qt's nodes from Python."""
    path = [Node("", {})]

    def start(tag: str, attributes: Dict[str, str]) -> None:
        path.append(Node(tag, attributes))
        path[-2].children.append(path[-1])

    def text(part: str) -> None:
        path[-1].text += part

    def end(tag: str) -> None:
        node = path.pop()
        if node.kind()[0] == "RuleRenderer":
            move_symbols_into_rules(node)

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler, parser.EndElementHandler = start, text, end
    parser.Parse(document.toString(-1), True)
    return path[0].children[0]


def looks_differ(old: QDomDocument, mine: QDomDocument) -> bool:
    first, second = ([node for node in read(each).children if node.tag in LOOKS] for each in (old, mine))
    return first != second


def move_symbols_into_rules(renderer: Node) -> None:
    """Rules name their symbols by position, which shifts with the categories."""
    listed = next((child for child in renderer.children if child.tag == "symbols"), Node("symbols", {}))
    symbols = {symbol.attributes.pop("name"): symbol for symbol in listed.children}
    listed.children = []
    for rule in [node for _, node in renderer.descendants() if node.tag == "rule"]:
        if rule.attributes.get("symbol") in symbols:
            rule.children.insert(0, symbols[rule.attributes.pop("symbol")])


def write(node: Node, document: QDomDocument, symbols: List[QDomElement]) -> QDomElement:
    element = document.createElement(node.tag)
    for name, value in node.attributes.items():
        element.setAttribute(name, value)
    if node.text:
        element.appendChild(document.createTextNode(node.text))
    symbols = [] if node.kind()[0] == "RuleRenderer" else symbols
    for child in node.children:
        made = write(child, document, symbols)
        if (node.tag, child.tag) == ("rule", "symbol"):
            element.setAttribute("symbol", str(len(symbols)))
            made.setAttribute("name", str(len(symbols)))
            symbols.append(made)
        else:
            element.appendChild(made)
    if node.kind()[0] == "RuleRenderer":
        for symbol in symbols:
            element.firstChildElement("symbols").appendChild(symbol)
    return element


class Merge:
    """Where both the user and the program changed something, the user wins."""

    def __init__(self, old: Optional[QDomDocument], mine: QDomDocument, new: QDomDocument) -> None:
        # Whether a rule that the user may have changed is gone.
        self.lost = False
        self.document = QDomDocument("qgis")
        merged = self.guessed(read(mine), read(new)) if old is None else self.merged(*map(read, (old, mine, new)))
        self.document.appendChild(write(merged, self.document, []))

    def guessed(self, mine: Node, new: Node) -> Node:
        """Without the old style, the rules are the new ones and all else is taken for the user's."""
        if mine.tag not in ("qgis", "renderer-v2", "labeling", "rules", "rule") or mine.kind() != new.kind():
            return mine
        leading, ours, theirs = new if mine.tag.startswith("rule") else mine, mine.named(), new.named()
        self.lost |= not set(ours) <= set(leading.named())
        return Node(mine.tag, leading.attributes, "", [
            self.guessed(ours[key], theirs[key]) if key in ours and key in theirs else child
            for key, child in leading.named().items()])

    def merged(self, old: Node, mine: Node, new: Node) -> Node:
        if mine == old or (new != old and new.tag in OF_THE_PLANE):
            return new
        if new == old or mine.kind() != new.kind():
            return mine
        chosen = {name: (new if mine.attributes.get(name) == old.attributes.get(name) else mine).attributes.get(name)
                  for name in {**new.attributes, **mine.attributes}}
        return Node(mine.tag, {name: value for name, value in chosen.items() if value is not None},
                    new.text if mine.text == old.text else mine.text,
                    self.children(old.named(), mine.named(), new.named()))

    def children(self, old: Dict[Key, Node], mine: Dict[Key, Node], new: Dict[Key, Node]) -> List[Node]:
        rules = [(old[key], mine[key]) for key in old if key in mine and key[0] == "rule"]
        self.lost |= any(key not in new and old[key].settings() != mine[key].settings()
                         for key in old if key in mine and key[0] == "rule")
        found = []
        for key in {**mine, **new} if list(new) == list(old) else {**new, **mine}:
            if key not in old:
                found.append(mine[key] if key in mine else taking_after(new[key], rules))
            elif key in mine and key in new:
                found.append(self.merged(old[key], mine[key], new[key]))
        return found


def taking_after(new: Node, rules: List[Tuple[Node, Node]]) -> Node:
    """A new category gets the changes that were made to all the rules most like it, but keeps its colours."""
    if new.tag != "rule" or not rules:
        return new
    own = colourless(new)
    likeness = [len(own & colourless(old)) for old, _ in rules]
    changes = [colourless(mine) - colourless(old)
               for (old, mine), like in zip(rules, likeness) if like == max(likeness)]
    nodes = dict(new.descendants())
    for (path, name), value in set.intersection(*changes):
        if path in nodes:
            nodes[path].attributes[name] = value
    return new


def colourless(rule: Node) -> Set[Tuple[Setting, str]]:
    return {((path, name), value) for (path, name), value in rule.settings().items()
            if "color" not in (path[-1][1] + name).lower() and name != "class"}
