"""Reads the little Markdown that a memorandum may use: paragraphs, lists and emphasis. All else is text."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock, list_block
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from ratefiling.reports.document import Items, Passage, Span

DEEPEST = 12  # Two levels to a list. Past its own limit, the parser would drop the text.
ESCAPES = ("\\*", "\\_", "\\{")


def passages(text: str, figures: Mapping[str, Span]) -> list[Passage]:
    """`figures` has what stands for each name, by the name as typed, braces and all."""
    parser = _parser(figures).enable(["list", "emphasis"])
    parser.block.ruler.at("list", _list, {"alt": ["paragraph"]})
    return _passages(iter(parser.parse(text)))


def plain(text: str, figures: Mapping[str, Span]) -> str:
    return "".join(span.text for span in _spans(_parser(figures).parseInline(text)[0]))


def _parser(figures: Mapping[str, Span]) -> MarkdownIt:
    def literal(state: StateInline, silent: bool) -> bool:
        typed, span = state.src[state.pos : state.pos + 2], None
        if typed in ESCAPES:
            span = Span(typed[1])
        elif typed[0] == "{" and not state.src.endswith("{", 0, state.pos):
            typed = state.src[state.pos : state.src.find("}", state.pos) + 1]
            span = figures.get(typed)
        if span and not silent:
            state.push("span", "", 0).meta["span"] = span
        state.pos += len(typed) if span else 0
        return bool(span)

    parser = MarkdownIt("zero")
    parser.inline.ruler.after("text", "literal", literal)
    return parser


def _list(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A line of marks alone, such as * * * or 2019., is no list."""
    line = state.src[state.bMarks[start] : state.eMarks[start]]
    has_item = len(line.split()) > 1 and bool(line.strip("*-+ \t"))
    return has_item and state.level < DEEPEST and list_block(state, start, end, silent)


def _passages(tokens: Iterator[Token]) -> list[Passage]:
    """To the end of the text, or of the list's item."""
    found: list[Passage] = []
    for token in tokens:
        if token.type == "list_item_close":
            break
        if token.type == "inline":
            found.append(_spans(token))
        elif token.type.endswith("_list_open"):
            items = []
            while next(tokens).type == "list_item_open":
                items.append(_passages(tokens))
            found.append(Items(items, int(token.attrs.get("start", 1)) if token.tag == "ol" else None))
    return found


def _spans(inline: Token) -> list[Span]:
    spans, depths = [], {"strong": 0, "em": 0}
    for token in inline.children or ():
        if token.tag in depths:
            depths[token.tag] += token.nesting
        elif (span := token.meta.get("span") or Span(token.content)).text:
            spans.append(replace(span, is_bold=depths["strong"] > 0, is_italic=depths["em"] > 0))
    return spans
