"""The girder's chapters. They choose what to show; every number in them was defined in the modules one level up."""

from checker.checks.girder.analysis import Study
from checker.checks.girder.chapters import (
    creep,
    deflection,
    geometry,
    loads,
    pc_class,
    prestress,
    sections,
    shear,
    stresses,
    ultimate,
)
from checker.checks.girder.chapters.common import Writer
from checker.wording import say


def write(study: Study) -> None:
    writer = Writer(study)
    girder, sheet = writer.girder, writer.sheet
    sheet.remarks.append(say("girder.scope_preflex" if girder.beam else "girder.scope"))
    if girder.tendons and not girder.spec.pc_class:
        sheet.remarks.append(say("girder.class_assumed"))
    if girder.tendons and girder.pc_class == "III":
        sheet.remarks.append(say("girder.class_iii_borrowed"))
    for module in (geometry, sections, loads, prestress, creep, stresses):
        module.write(writer)
    if girder.tendons:
        for module in (ultimate, shear, pc_class):
            module.write(writer)
    deflection.write(writer)
