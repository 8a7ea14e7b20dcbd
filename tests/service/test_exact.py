from hypothesis import given
from hypothesis import strategies as st

from grader.service.exact import sum_of_products


@given(st.lists(st.tuples(st.fractions(), st.fractions() | st.integers()), max_size=12))
def test_it_agrees_with_fractions_own_arithmetic(pairs):
    assert sum_of_products(pairs) == sum(first * second for first, second in pairs)
