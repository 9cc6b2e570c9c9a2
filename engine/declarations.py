"""Reading the parts of a clause file that declare data: inputs and tables."""

import re

from lastro.engine import model as m
from lastro.engine.document import Entries, Items, Node, Word
from lastro.engine.fields import Fields, as_choice, as_entries, as_flag, as_list, as_word, placed
from lastro.grammar import tree as t
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.parser import parse
from lastro.grammar.provenance import Place, Scalar
from lastro.grammar.quantities import decimal_mark, parse_quantity, split_quantity
from lastro.grammar.units import ONE, Unit, parse_unit

REFERENCE_KEYS = ("item", "evidence", "edition")
INPUT_KEYS = (
    *("name", "doc", "key", "symbol", "from", "type", "unit", "default", "min", "max", "above", "below"),
    *(
        "choices",
        "choices_from",
        "aliases",
        "fields",
        "named",
        "required",
        "reading",
        "meaning",
        "within",
        *REFERENCE_KEYS,
    ),
)
TABLE_KEYS = ("title", "columns", "headings", "match", "outside", "rows", *REFERENCE_KEYS)
_BOUNDS = {"min": ">=", "max": "<=", "above": ">", "below": "<"}
_RESERVED = ("pi", "and", "or", "not", "in", "for", "if")
_BLANKS = ("-", "any")


def read_formula(node: Node, what: str) -> m.Formula:
    word = as_word(node, what)
    with placed(word.place):
        return m.Formula(parse(word.text), word.place)


def optional_formula(fields: Fields, key: str) -> m.Formula | None:
    return read_formula(fields.need(key), key) if key in fields else None


def constant(value: Scalar, place: Place) -> m.Formula:
    return m.Formula(t.Text(value) if isinstance(value, str) else t.Figure(value), place)


def read_reference(fields: Fields) -> m.Reference:
    level = fields.choice("evidence", m.EVIDENCE, "")
    evidence = next((known for known in m.EVIDENCE if known == level), None)
    return m.Reference(fields.text("item"), evidence, fields.text("edition"))


def read_unit(node: Node) -> Unit:
    word = as_word(node, "unit")
    with placed(word.place):
        return ONE if word.text == "number" else parse_unit(word.text)


def read_labels(fields: Fields, key: str) -> dict[str, str]:
    if isinstance(fields.get(key), Items):
        return {text: text for text in fields.texts(key)}
    return {name: as_word(node, name).text for name, _, node in fields.named(key)}


def check_symbol(symbol: str, place: Place) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", symbol) or symbol in _RESERVED:
        remedy = "use letters, digits and _, starting with a letter, as in lambda_p."
        raise InputError(f"'{symbol}' cannot name a symbol", remedy, place)


def read_input(symbol: str, place: Place, node: Node, source: str = "member") -> m.Input:
    check_symbol(symbol, place)
    fields = Fields(node, f"input '{symbol}'", INPUT_KEYS)
    implied = (
        "choice" if "choices" in fields or "choices_from" in fields else "group" if "fields" in fields else "number"
    )
    kind = fields.choice("type", m.INPUT_TYPES, implied)
    source = fields.choice("from", m.INPUT_SOURCES, source)
    unit = read_unit(fields.need("unit")) if "unit" in fields else ONE
    if kind in ("group", "list"):
        fields.need("fields")
    if kind == "choice":
        fields.one_of(("choices", "choices_from"))
    bounds = []
    for key, relation in _BOUNDS.items():
        if key in fields:
            word = fields.word(key)
            with placed(word.place):
                bounds.append((relation, word.text, 0.0 if word.text == "0" else parse_quantity(word.text, unit)))
    return m.Input(
        symbol=symbol,
        key=fields.text("key", symbol),
        name=fields.word("name").text,
        type=kind,
        source=source,
        place=place,
        doc=fields.text("doc"),
        printed=fields.text("symbol"),
        unit=unit,
        default=_default(fields, kind),
        bounds=tuple(bounds),
        choices=read_labels(fields, "choices"),
        choices_from=fields.text("choices_from"),
        aliases=read_labels(fields, "aliases"),
        fields=tuple(read_input(name, at, inner, source) for name, at, inner in fields.named("fields")),
        named=fields.flag("named"),
        required=optional_formula(fields, "required"),
        reading=fields.text("reading"),
        meaning=fields.text("meaning"),
        within=fields.text("within"),
        reference=read_reference(fields),
    )


def _default(fields: Fields, kind: str) -> m.Formula | None:
    if "default" not in fields:
        return None
    word = fields.word("default")
    if kind == "flag":
        return constant(as_flag(word, "default"), word.place)
    return constant(word.text, word.place) if kind in ("choice", "text") else read_formula(word, "default")


def read_table(name: str, place: Place, node: Node) -> m.Table:
    fields = Fields(node, f"table '{name}'", TABLE_KEYS)
    declared = as_entries(fields.need("columns"), "'columns'").values
    columns = {key: None if as_word(kind, key).text == "text" else read_unit(kind) for key, kind in declared.items()}
    match = {}
    for column, at, mode in fields.named("match"):
        if columns.get(column) is None:
            numeric = [key for key, unit in columns.items() if unit]
            raise InputError(f"'{column}' is not a column of numbers", suggest(column, numeric), at)
        match[column] = as_choice(mode, column, m.MATCHES)
    written = [_cells(row, len(columns)) for row in as_list(fields.need("rows"))]
    _refuse_doubtful_points([cell for row in written for cell in row])
    headings = read_labels(fields, "headings")
    return m.Table(
        name=name,
        title=fields.word("title").text,
        columns=columns,
        headings=tuple(
            headings.get(key, key) + (f" ({unit.pretty})" if unit and unit.text else "")
            for key, unit in columns.items()
        ),
        match=match,
        nearest=fields.choice("outside", ("not_covered", "nearest"), "not_covered") == "nearest",
        rows=tuple(_row(cells, columns) for cells in written),
        place=place,
        reference=read_reference(fields),
    )


def _cells(row: Node, count: int) -> list[Word]:
    if not isinstance(row, Items):
        raise InputError("a table row must be a list", "write it as - [a, b, c].", row.place)
    # A row written with no spaces at all, [1,2,3], has no decimal commas; any other row may.
    unspaced = len(row.items) == count and all(isinstance(cell, Word) and cell.glued for cell in row.items[1:])
    cells = row.items if unspaced else row.rejoined()
    if len(cells) != count:
        remedy = "give one cell a column, with a space after each comma; quote text that holds a comma."
        raise InputError(f"this row has {len(cells)} cells for {count} columns", remedy, row.place)
    return [as_word(cell, "cell") for cell in cells]


def _refuse_doubtful_points(cells: list[Word]) -> None:
    marks = [(cell, decimal_mark(cell.text)) for cell in cells]
    if any(mark == (",", False) for _, mark in marks):
        for cell, mark in marks:
            if mark == (".", True):
                cause = f"in a table with decimal commas, the point of '{cell.text}' may be a thousands separator"
                raise InputError(cause, "write it with a decimal comma, or with no separator.", cell.place)


def _row(cells: list[Word], columns: dict[str, Unit | None]) -> m.Row:
    by_column = dict(zip(columns, cells, strict=True))
    filled = {key: cell for key, cell in by_column.items() if cell.text not in _BLANKS}
    values: dict[str, Scalar | None] = dict.fromkeys(columns)
    for key, cell in filled.items():
        unit = columns[key]
        with placed(cell.place):
            values[key] = cell.text if unit is None else _cell_value(cell.text, unit)
    place = cells[0].place
    cited = Entries({key: filled[key] for key in REFERENCE_KEYS if key in filled}, {}, place)
    reference = read_reference(Fields(cited, "the row", REFERENCE_KEYS))
    return m.Row(values, tuple(cell.text for cell in cells), place, str(values.get("label") or ""), reference)


def _cell_value(text: str, unit: Unit) -> float:
    number, own = split_quantity(text)
    return parse_quantity(text, unit) if own.text else unit.to_base(number)
