"""However an example is spoilt, the outcome is a refusal or a results file of finite numbers."""

import json
import random
import re

import pytest

from checker.reading.problems import InputError
from checker.resources import PROJECTS
from checker.sheet.chapter import Figure, Subhead, Table
from checker.sheet.results import as_json
from tests.support import EXAMPLES, calculate, example

MOST_DRAWN = 60
NUMBER = re.compile(r"(?<![\w.])\d+(\.\d+)?(e-?\d+)?")
ODD = [
    "",
    "~",
    "[]",
    "{}",
    "[[1]]",
    "{a: b}",
    "nan",
    "-1",
    "0",
    "1e20",
    "あ",
    "true",
    "*cable",
    "'",
    "1 m",
    "0 mm",
    "100 %",
]


def mutated(text, chance):
    lines = [
        line.partition("  #")[0] for line in text.split("\n") if line.strip() and not line.lstrip().startswith("#")
    ]
    for _ in range(chance.choice([1, 1, 2])):
        index = chance.randrange(len(lines))
        line, how = lines[index], chance.random()
        if how < 0.7 and (numbers := list(NUMBER.finditer(line))):
            match = chance.choice(numbers)
            number = float(match[0]) * chance.choice([0, -1, 1e-9, 1e-3, 0.1, 0.5, 0.9, 1.1, 2, 10, 1e3, 1e9])
            lines[index] = f"{line[: match.start()]}{number:g}{line[match.end() :]}"
        elif how < 0.85 and (values := list(re.finditer(r"(?<=: )[^,{}]+", line))):
            match = chance.choice(values)
            lines[index] = line[: match.start()] + chance.choice(ODD) + line[match.end() :]
        elif how < 0.93:
            del lines[index]
        else:
            lines[index] = re.sub(r"\w+: [^,{}\[]+, ", "", line, count=1)
    return "\n".join(lines)


def survives(text):
    """Whether it ran. `calculate` fails the test on any fault of the program."""
    try:
        outcome = calculate(text)
    except InputError as error:
        assert str(error) and all(problem.line for problem in error.problems)
        return False
    json.loads(as_json(outcome.calculation.document), parse_constant=pytest.fail)
    for block in (block for chapter in outcome.sheet.chapters for block in chapter.blocks):
        if isinstance(block, Table):
            assert all(len(row) == len(block.columns) or isinstance(row[0], Subhead) for row in block.rows())
        elif isinstance(block, Figure):
            assert block.panels()
    return True


def outcomes_of(name, least):
    """Whether each of at least this many mutations ran. More are drawn while all are refused."""
    text, outcomes = (PROJECTS / f"{name}.yaml").read_text(encoding="utf-8"), []
    while len(outcomes) < least or (not any(outcomes) and len(outcomes) < MOST_DRAWN):
        outcomes.append(survives(mutated(text, random.Random(f"{name} {len(outcomes)}"))))
    return outcomes


@pytest.mark.parametrize("name", EXAMPLES)
def test_mutated_examples(name):
    least = 1 if "bridge" in example(name) else 10  # a bridge checks every girder
    outcomes = outcomes_of(name, least)
    assert any(outcomes) and (least == 1 or not all(outcomes))


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_sixteen_mutations_of_every_example(name):
    outcomes = outcomes_of(name, 16)
    assert any(outcomes) and not all(outcomes)
