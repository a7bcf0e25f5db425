"""What is kept between runs is found again only for the very same numbers."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
import pytest

from checker.mechanics import memo
from checker.mechanics.memo import Memory, remembered, remembered_by_place


@dataclass(frozen=True)
class Record:
    numbers: object
    factor: object = 1.0


@pytest.fixture(autouse=True)
def empty_memory(monkeypatch):
    monkeypatch.setattr(memo, "MEMORY", Memory(100_000))


def test_any_difference_in_the_arguments_is_a_new_call():
    calls = []

    @remembered
    def count(*arguments, **keywords):
        calls.append(arguments)
        return len(calls)

    zeros = np.zeros(4)
    arrays = [zeros, -zeros, zeros.astype(int), zeros.reshape(2, 2), np.nextafter(zeros, 1)]
    others = [0.0, -0.0, 0, False, None, "0", (), ((),), (0, (0,)), ((0,), 0), Record(zeros), Record(zeros, 2.0)]
    for _ in range(2):
        assert [count(each) for each in (*arrays, *others)] == list(range(1, 18))
    assert count(first=1) != count(second=1)


def test_an_array_that_is_changed_in_place_is_a_new_call_and_a_result_cannot_be_changed():
    doubled, numbers = remembered(lambda record: 2 * record.numbers), np.ones(3)
    with pytest.raises(ValueError, match="read-only"):
        doubled(Record(numbers))[0] = 0
    numbers[0] = 5
    assert list(doubled(Record(numbers))) == [10, 2, 2]


@pytest.mark.parametrize("argument", [[1.0], {"a": 1}, len, object(), np.array([None]), Record([1.0])])
def test_what_is_not_plain_numbers_is_refused(argument):
    with pytest.raises(TypeError, match="not plain numbers"):
        remembered(lambda _: 1)(argument)


def test_a_full_memory_drops_what_has_gone_unused_for_longest():
    memory = Memory(30)
    for key in (b"a", b"b", b"c"):
        memory.put(key, key, 10)
    memory.get(b"a")
    memory.put(b"d", b"d", 10)
    assert [memory.get(key) for key in (b"a", b"b", b"c", b"d")] == [b"a", None, b"c", b"d"]


def test_each_place_is_worked_once():
    worked = []

    @remembered_by_place
    def scaled(factor, places):
        worked.extend(places[:, 0])
        return (factor * places[:, 0],)

    assert list(scaled(2.0, np.array([[1.0], [2], [1]]))[0]) == [2, 4, 2]
    assert list(scaled(2.0, np.array([[3.0], [2]]))[0]) == [6, 4]
    assert list(scaled(3.0, np.array([[2.0]]))[0]) == [6]
    assert worked == [1, 2, 3, 2]


def test_threads_that_share_a_small_memory_each_get_their_own_answers():
    scaled = remembered_by_place(lambda factor, places: (factor * places[:, 0],))

    def is_right(seed):
        places = np.random.default_rng(seed).integers(300, size=(40, 1)).astype(float)
        return np.array_equal(scaled(seed % 3, places)[0], seed % 3 * places[:, 0])

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(is_right, range(400)))
