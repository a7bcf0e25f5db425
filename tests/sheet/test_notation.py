"""Printing keeps the meaning of any expression."""

import math
import operator
import re
from html import unescape

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from checker.book.typeset import HtmlNotation, symbol_html
from checker.sheet import expr
from checker.sheet.digits import last_place
from checker.sheet.notation import Notation
from checker.sheet.record import Sheet
from checker.sheet.substitute import substitute
from checker.sheet.units import UNITS, size
from tests.support import arithmetic

DECIMAL_UNITS = [name for name, unit in UNITS.items() if unit.factor == 1]  # a mass comes only from a density

SCOPE = Sheet().scope("test", "sheet").scratch()
numbers = st.sampled_from([-2.5, -1.0, -0.37, -3e-7, 4.1e-6, 0.5, 1.0, 2.0, 3.25, 7.0])
values = st.builds(
    lambda number, unit, noise: SCOPE.found("place", "v", number * noise * size(unit), unit, None),
    numbers,
    st.sampled_from(DECIMAL_UNITS),
    st.floats(1, 1.001),
)


def grown(children):
    return st.one_of(
        *(st.builds(sign, children, children) for sign in (operator.add, operator.sub, operator.mul, operator.truediv)),
        st.builds(operator.pow, children, st.sampled_from([2, 3, -1, -2])),
        st.builds(lambda base, exponent: abs(base) ** expr.sin(exponent), children, children),
        *(st.builds(function, children) for function in (operator.neg, abs, expr.exp, expr.cos)),
        st.builds(lambda inner: expr.sqrt(abs(inner)), children),
        st.builds(expr.minimum, children, children),
        st.builds(expr.total, st.lists(children, min_size=2, max_size=3)),
    )


def dimensional(children):
    signs = (operator.add, operator.sub, operator.mul, operator.truediv, expr.maximum)
    functions = (lambda inner: expr.sqrt(abs(inner)), lambda inner: -(inner**2))
    return st.one_of(
        *(st.builds(sign, children, children) for sign in signs), *(st.builds(f, children) for f in functions)
    )


@pytest.fixture(autouse=True)
def quiet_numpy():
    with np.errstate(all="ignore"):
        yield


def read_html(html):
    """Typeset mathematics as a reader takes it, turned back into arithmetic."""
    html = re.sub(r'<span class="b">(.)</span>', r"\1", html)
    html = html.replace('<span class="f"><span class="n">', "((").replace('</span><span class="d">', ")/(")
    html = html.replace("</span></span><!---->", "))").replace('√<span class="r">', "sqrt(").replace("</span>", ")")
    html = html.replace("e<sup>", f"{math.e}<sup>").replace("<sup>", "**(").replace("</sup>", ")").replace("√", "sqrt")
    text = unescape(html).replace("×", "*").replace("−", "-").replace("\u00a0", " ")
    return re.sub(r"\|([^|]*)\|", r"abs(\1)", text)


def evaluated(line):
    try:
        return arithmetic(line)
    except (ArithmeticError, ValueError):
        assume(False)


@settings(max_examples=400)
@given(st.recursive(numbers.map(expr.lift), grown, max_leaves=9))
def test_both_notations_keep_the_value(tree):
    assume(1e-9 < abs(tree.number) < 1e9)
    plain = evaluated(Notation().write(tree))
    assert plain == pytest.approx(float(tree.number), rel=1e-4)
    assert evaluated(read_html(HtmlNotation().write(tree))) == pytest.approx(plain, rel=1e-4)


@settings(max_examples=300)
@given(st.recursive(values, dimensional, max_leaves=6), st.sampled_from(DECIMAL_UNITS))
def test_a_line_recomputes_in_any_mixture_of_units(tree, unit):
    assume(1e-60 < abs(tree.number) < 1e60)
    line = substitute(SCOPE.formula("place", "y", tree, unit))
    allowed = max(last_place(line.result), 1e-3 * abs(float(line.result)))
    assert abs(evaluated(Notation().write(line.expression)) - float(line.result)) <= allowed


def test_brackets_that_matter_are_printed():
    a, b, c = (SCOPE.given("place", symbol, number, "") for symbol, number in zip("abc", (2, -3, 4), strict=True))
    symbolic = Notation(symbolic=True).write
    assert symbolic(a - (b - c)) == "a - (b - c)"
    assert symbolic(a / (b * c)) == "a/(b*c)"
    assert symbolic((-a) ** 2) == "(-a)**2"
    assert symbolic((a**b) ** c) == "(a**b)**c"
    assert Notation().write(substitute(SCOPE.formula("place", "y", a - b**2, "")).expression) == "2 - (-3)**2"


def test_powers_of_ten_for_units_stand_on_the_line():
    stress = SCOPE.formula(
        "place", "σ", SCOPE.given("place", "P", 1.5e6, "kN") / SCOPE.given("place", "A", 0.5e6, "m2"), "N/mm2"
    )
    line = substitute(stress)
    assert (Notation().write(line.expression), line.result) == ("1500/0.5*10**(-3)", "3.00")


def test_terms_that_cancel_get_more_digits():
    a, b = (SCOPE.found("place", "v", number, "N/mm2", None) for number in (17.030412, 17.030101))
    line = substitute(SCOPE.formula("place", "y", a - b, "N/mm2"))
    assert line.result == "0.00031"
    assert Notation().write(line.expression) == "17.03041 - 17.03010"


def test_an_input_is_never_rounded_and_a_small_result_is_never_zero():
    assert SCOPE.given("place", "x", 1234.56789, "mm").printed() == "1234.56789"
    assert SCOPE.found("place", "x", 2e-7, "mm", None).printed() == "2.000e-7"


def test_symbols_have_their_scripts():
    assert symbol_html("σ_pt,i") == "<i>σ</i><sub>pt,i</sub>"
    assert symbol_html("E_c^*, n_s") == "<i>E</i><sub>c</sub><sup>*</sup>, <i>n</i><sub>s</sub>"
