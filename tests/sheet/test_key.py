"""A key prints as an id, and keeps the user's names apart from what the value is."""

from checker.sheet.key import Key, Subject
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Place, Places
from checker.wording import as_words


def test_a_key_knows_its_role_its_subjects_and_its_place():
    load, places = Subject("load", "No.1"), Places.of([Place(0.0, "left.x", as_words("left"))])
    scope = Scope.start(Ledger(), "moment", "load", owner="G2").along(places).child(load)
    key = scope.formula("moment", "M", 1.0, "kN*m").at(0).key
    assert str(key) == "G2.moment.left.x.load.No.1.moment"
    assert (key.role, key.topic, key.name) == ("moment.@.load.*.moment", "moment", "moment")
    assert (key.owner, key.place, key.subject("load"), key.subject("tendon")) == ("G2", "left.x", load, None)
    assert str(key.parent.child("shear")) == "G2.moment.left.x.load.No.1.shear"


def test_keys_that_print_alike_differ_in_their_roles():
    of_cable = Key.start("tendon").of(Subject("tendon", "C.left")).child("length")
    of_end = Key.start("tendon").of(Subject("tendon", "C")).child("left").child("length")
    assert str(of_cable) == str(of_end)
    assert (of_cable.role, of_end.role) == ("tendon.*.length", "tendon.*.left.length")
