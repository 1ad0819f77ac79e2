"""Writes web/types.d.ts from the views and messages: `python -m spider_core.player.contract`."""

import json
from pathlib import Path

from msgspec import inspect

from spider_core.player import messages, views

TYPES_FILE = Path(__file__).parent / "web" / "types.d.ts"
_ALIASES = {
    "Action": messages.Action,
    **{
        name: getattr(views, name) for name in ("ActionName", "Control", "Display", "Flag", "MarkKind", "Mode", "Point")
    },
}
_PLAIN = {
    inspect.StrType: "string",
    inspect.IntType: "number",
    inspect.FloatType: "number",
    inspect.BoolType: "boolean",
    inspect.NoneType: "null",
}


def _type_name(kind: inspect.Type) -> str:
    return next(
        (name for name, alias in _ALIASES.items() if inspect.type_info(alias) == kind), None
    ) or _type_expression(kind)


def _type_expression(kind: inspect.Type) -> str:
    match kind:
        case inspect.StructType():
            return kind.cls.__name__
        case inspect.LiteralType():
            return " | ".join(sorted(map(json.dumps, kind.values)))
        case inspect.UnionType():
            return " | ".join(map(_type_name, kind.types))
        case inspect.ListType():
            return f"Array<{_type_name(kind.item_type)}>"
        case inspect.TupleType():
            return f"[{', '.join(map(_type_name, kind.item_types))}]"
        case inspect.DictType():
            return f"Record<string, {_type_name(kind.value_type)}>"
    return _PLAIN[type(kind)]


def _declaration(struct: inspect.StructType) -> str:
    fields = [f"{field.name}{'' if field.required else '?'}: {_type_name(field.type)}" for field in struct.fields]
    if struct.array_like:
        return f"export type {struct.cls.__name__} = [{', '.join(fields)}];"
    tag = [f"{struct.tag_field}: {json.dumps(struct.tag)}"] if struct.tag else []
    return "\n".join([f"export interface {struct.cls.__name__} {{", *(f"  {field};" for field in tag + fields), "}"])


def declarations() -> str:
    structs = [
        kind for kind in inspect.multi_type_info(views.Data.__subclasses__()) if isinstance(kind, inspect.StructType)
    ]
    aliases = [
        f"export type {name} = {_type_expression(inspect.type_info(alias))};" for name, alias in _ALIASES.items()
    ]
    heading = "// Written by `python -m spider_core.player.contract`. views.py and messages.py explain the fields."
    return "\n".join([heading, *aliases, *map(_declaration, structs)]) + "\n"


if __name__ == "__main__":
    TYPES_FILE.write_text(declarations(), encoding="utf-8", newline="\n")
