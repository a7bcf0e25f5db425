"""The amounts that the balance goes by, in N and mm. They are ours, and belong to no standard."""

NEAR = 100.0  # two places that are closer are one; a gap that is narrower is a joint
OVERHANG = 300.0  # of a roadway, sidewalk or parapet beyond the concrete; also how far a kerb may stand inside one
GUTTER = 500.0  # of a roadway's or sidewalk's width may be without surfacing
WIDEST_KERB = 1250.0  # with its parapet; a wider strip should have a live load
NARROWEST_KERB = 250.0
SHORT = 1000.0  # a length of the bridge that is too short to be balanced by itself

ABOUT = 0.7  # one amount is about another if it is at least this share of it

SLABS = (160.0, 300.0)  # the concrete beside an opening tells the slab's thickness if it is within these
USUAL_SLAB = 200.0
TOKEN_SLAB = 75.0  # an infill or a deck that is no thicker closes no gap

# A part is sound with the least amount. From a load that may stand for several things, it takes the usual one.
LEAST_ON_ROADWAY = 0.7e-3
LEAST_ON_SIDEWALK = 0.6e-3  # a little under 30 mm of asphalt
USUAL_SURFACING = 1.8e-3  # 80 mm of asphalt
LEAST_BESIDE_ROADWAY = 1.5
LEAST_BESIDE_SIDEWALK = 1.0
USUAL_KERB = 5.0

AT_SUPPORT = 500.0  # a cross beam is at a support within this, or within half the girder's depth
END_OF_SPAN = 0.1  # of a span: a cross beam so near to its end shares no load within it
LIGHTEST_CROSS_BEAM = 500.0  # on each girder: a steel brace

ALIKE = 0.8  # a typed load repeats another if their amounts, and their widths, agree to this share
