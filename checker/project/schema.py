"""The JSON Schema of the project file, with help in both languages for editors."""

from typing import Any

from pydantic import create_model

from checker.basis.design_basis import BasisFile
from checker.basis.entries import ENTRIES
from checker.basis.shipped import BUILT_IN
from checker.project.file import ProjectFile
from checker.wording import Words, say

# Blocks that may be written as one value, and the JSON types of that value.
_SHORTHANDS = {
    "AnchorSet": ["string", "number", "array"],
    "PcClass": ["string", "integer"],
    "Steel": ["string"],
    "Handling": ["string"],
    "Lifting": ["string"],
    "Hauling": ["string"],
    "Storage": ["string"],
    "AnchorForce": ["string"],
    "ForceRow": ["array"],
    "ForceTable": ["string", "array"],
    "Girders": ["array"],
    "Basis": ["string"],
}
_ONE_OR_MANY = ("section", "stirrups", "rebars", "bond", "bend", "edge_girders")
_ONLY_ONE = (("CrossBeam", "section"), ("EndBeam", "stirrups"), ("IntermediateBeams", "stirrups"))


def key_help(block: str, key: str) -> Words:
    if block == "Basis" and key in ENTRIES:
        return say(f"basis.{key}")
    return say(f"keys.{block}.{key}")


def json_schema() -> dict[str, Any]:
    basis: Any = BasisFile | None
    whole = create_model("ProjectFile", __base__=ProjectFile, __doc__=ProjectFile.__doc__, basis=(basis, None))
    schema = whole.model_json_schema(by_alias=True)
    for name, block in {"ProjectFile": schema, **schema["$defs"]}.items():
        for key, field in block["properties"].items():
            field.pop("title", None)
            field.pop("default", None)
            if key in _ONE_OR_MANY and (name, key) not in _ONLY_ONE:
                listing = field.pop("anyOf")[0] if "anyOf" in field else {w: field.pop(w) for w in ("type", "items")}
                field["anyOf"] = [listing, listing["items"]]
            field["description"] = key_help(name, key).both("\n")
        block["patternProperties"] = {"^<<$": {}}
        if name in _SHORTHANDS:
            block["type"] = ["object", *_SHORTHANDS[name]]
    schema["$defs"]["Bridge"]["properties"]["cross_beams"]["anyOf"].append({"$ref": "#/$defs/CrossBeam"})
    schema["$defs"]["ForceTable"]["items"] = {"$ref": "#/$defs/ForceRow"}
    schema["$defs"]["Girder"]["oneOf"] = [{"required": ["span"]}, {"required": ["spans"]}]
    schema["properties"]["basis"]["examples"] = list(BUILT_IN)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
