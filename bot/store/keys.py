"""Every Redis key. A key holds only fixed names and references, never a caller's text.

A reference is hexadecimal, and its first digit names the shard. Keys of one shard share a hash
tag, so one script can change them together, on a cluster too.
"""

PREFIX = "pv:"
SHARDS = "0123456789abcdef"
KEYRING = "pv:keyring"
# Patterns to scan for.
EVERYTHING = "pv:*"
RECORDS = "pv:{?}:r:*"
IDEMPOTENCY = "pv:{?}:m:*"


def record(kind: str, ref: str) -> str:
    return f"pv:{{{ref[0]}}}:r:{kind}:{ref}"


def kind_in(record_key: str) -> str:
    return record_key.split(":")[3]


def ref_in(key: str) -> str:
    """Returns the reference in the key of a record, or of its idempotency keys."""
    return key.rpartition(":")[2]


def idempotency(ref: str) -> str:
    """The idempotency keys that a record has handled, and the record linked to it."""
    return f"pv:{{{ref[0]}}}:m:{ref}"


def index(shard: str, kind: str, name: str) -> str:
    return f"pv:{{{shard}}}:i:{kind}:{name}"


def tally(shard: str, digest: str) -> str:
    return f"pv:{{{shard}}}:t:{digest}"


def jobs(shard: str, lane: str) -> str:
    return f"pv:{{{shard}}}:j:{lane}"


def tries(shard: str) -> str:
    return f"pv:{{{shard}}}:tries"


def parked(shard: str) -> str:
    return f"pv:{{{shard}}}:parked"


def cache_version(shard: str) -> str:
    """Changes whenever processes must drop what they cache."""
    return f"pv:{{{shard}}}:edition"


def meter(digest: str) -> str:
    """Short-lived, and not worth a backup."""
    return f"pv:meter:{digest}"


def journal(shard: str) -> str:
    """The shard's writes, while a backup runs. commit.lua spells this name too."""
    return f"pv:{{{shard}}}:journal"


def is_lasting(key: str) -> bool:
    """Whether a backup copies it as it is."""
    return key.startswith("pv:{") and key != journal(key[4])
