-- Reads a record with all that a turn needs.
-- KEYS: the record, its idempotency keys, the shard's cache version.
-- ARGV: the idempotency key, the field that names the linked record, that record's key prefix.
-- The linked record is in the same shard, so its key need not be declared.
local found = redis.call('HMGET', KEYS[2], ARGV[1], ARGV[2])
local linked = found[2] and redis.call('GET', ARGV[3] .. found[2])
return {redis.call('GET', KEYS[1]), found[1], redis.call('GET', KEYS[3]), found[2], linked}
