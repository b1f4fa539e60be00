"""How many typing errors lie between words. rapidfuzz loads only in a process that meets one."""

from collections.abc import Sequence


def errors_between(word: str, other: str) -> int:
    from rapidfuzz.distance import OSA

    return OSA.distance(word, other)


def words_near(word: str, others: Sequence[str], most_errors: int) -> list[tuple[str, int]]:
    """Up to five, each with its errors, fewest first."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    found = process.extract(word, others, scorer=OSA.distance, score_cutoff=most_errors)
    return [(other, errors) for other, errors, _ in found]
