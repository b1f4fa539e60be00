-- Opens, keeps or closes a shard's journal. Returns 0 if it is no longer this backup's.
-- KEYS: the journal. ARGV: open, keep or close; the backup's token; the seconds to keep it.
if ARGV[1] == 'open' then
  -- Deleting first also lets a store that is full be backed up.
  redis.call('UNLINK', KEYS[1])
  redis.call('RPUSH', KEYS[1], ARGV[2])
elseif redis.call('LINDEX', KEYS[1], 0) ~= ARGV[2] then
  return 0
end
if ARGV[1] == 'close' then
  return redis.call('UNLINK', KEYS[1])
end
return redis.call('EXPIRE', KEYS[1], ARGV[3])
