"""One value's formula, numbers, source and inputs, as text."""

from checker.sheet.notation import Notation
from checker.sheet.substitute import substitute
from checker.sheet.value import Value
from checker.wording import say


def explanation(value: Value) -> list[str]:
    formula, line = value.expression, substitute(value)
    facts = {
        "formula": formula and f"{value.symbol} = {Notation(symbolic=True).write(formula)}",
        "numbers": line and f"{value.symbol} = {Notation().write(line.expression)}",
        "result": f"{value.symbol} = {value.printed()} {value.unit}",
        "typed": value.typed,
        "source": value.source and value.source.both(),
    }
    lines = [value.id, value.title.plain("ja"), value.title.plain("en"), ""]
    lines += [f"{say(f'review.explain_{key}').both()}: {fact}" for key, fact in facts.items() if fact]
    if value.inputs:
        lines += ["", say("review.explain_inputs").both() + ":"]
        lines += [f"  {v.symbol} = {v.printed()} {v.unit}  [{v.id}]  {v.name.both()}" for v in value.inputs]
    return lines
