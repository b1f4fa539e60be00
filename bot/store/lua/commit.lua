-- Writes everything or nothing. Returns 1, or 0 if a record changed since it was read.
-- KEYS: the records that were read, then every other key that is written.
-- ARGV: the position and new revision of one record written (0 for none); the number of records
-- read; the revision of each ('' for absent); then each write as: command, position of its key,
-- number of arguments, arguments.
local read = tonumber(ARGV[3])
for i = 1, read do
  if redis.call('GETRANGE', KEYS[i], 0, 14) ~= ARGV[3 + i] then
    -- A client that repeats a commit after a lost reply finds its own revision in place.
    local proof = tonumber(ARGV[1])
    return (proof > 0 and redis.call('GETRANGE', KEYS[proof], 0, 14) == ARGV[2]) and 1 or 0
  end
end
-- While a backup runs, the shard's journal exists and takes every write: see snapshot.py.
local journal = string.sub(KEYS[1], 1, 7) .. 'journal'
local journalled = redis.call('EXISTS', journal) == 1
local at = read + 4
while at <= #ARGV do
  local last = at + 2 + tonumber(ARGV[at + 2])
  local command, key = ARGV[at], KEYS[tonumber(ARGV[at + 1])]
  local reply = redis.call(command, key, unpack(ARGV, at + 3, last))
  if journalled and command == 'HINCRBY' then
    -- Its outcome, which can be played twice.
    redis.call('RPUSH', journal, 4, 'HSET', key, ARGV[at + 3], reply)
  elseif journalled then
    redis.call('RPUSH', journal, last - at, command, key, unpack(ARGV, at + 3, last))
  end
  at = last + 1
end
return 1
