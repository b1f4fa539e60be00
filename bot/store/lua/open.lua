-- Reads a record with all that a turn needs.
-- KEYS: the record, its marks, the shard's edition.
-- ARGV: the mark to look up, the field that names the companion, the companion's key prefix.
-- The companion is in the same shard, so its key need not be declared.
local marks = redis.call('HMGET', KEYS[2], ARGV[1], ARGV[2])
local companion = marks[2] and redis.call('GET', ARGV[3] .. marks[2])
return {redis.call('GET', KEYS[1]), marks[1], redis.call('GET', KEYS[3]), marks[2], companion}
