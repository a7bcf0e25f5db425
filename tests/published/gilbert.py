"""Gilbert, Mickleborough and Ranzi (2016), as quoted by concreteproperties"""

from tests.published.row import Row
from tests.support import calculate, project

GILBERT = project(
    stations={"mid": "5 m"},
    girder={
        "span": "10 m",
        "section": {"kind": "rectangle", "width": "350 mm", "depth": "750 mm"},
        "concrete": {
            "strength": "40 MPa",
            "modulus": "32750 MPa",
            "unit_weight": "0 kN/m3",
            "creep": 0,
            "shrinkage": 0,
            "stress_block": {"intensity": 0.85, "depth": 0.77, "ultimate_strain": 0.003},
        },
    },
    tendons=[
        {
            "id": "T",
            "steel": {
                "area": "1000 mm2",
                "modulus": "195000 MPa",
                "tensile_strength": "1910 MPa",
                "yield_strength": "1770 MPa",
                "relaxation": 0,
                "curve": [[0.009077, "1770 MPa"], [0.035, "1910 MPa"]],
            },
            "duct": "35.7 mm",
            "jacking": {"stress": "1200 MPa", "ends": "left"},
            "friction": {"mu": 0, "lambda": "0 /m"},
            "anchor_set": "0 mm",
            "profile": {"parabola": {"ends": "100 mm", "middle": "100 mm"}},
        }
    ],
    loads=[{"id": "traffic", "category": "live", "uniform": "1 kN/m"}],
)


def rows():
    return [
        Row(
            "Example 6.1: ultimate moment (kN·m)",
            "1036",
            [calculate(GILBERT)["ultimate.mid.resistance"]],
            relative=0.015,
        )
    ]
