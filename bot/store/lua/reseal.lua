-- Replaces a value, unless someone changed it meanwhile. Returns 1 if it did.
-- KEYS: a string or a hash. ARGV: the value as it was read, the new one, and a hash's field.
if ARGV[3] then
  if redis.call('HGET', KEYS[1], ARGV[3]) ~= ARGV[1] then return 0 end
  redis.call('HSET', KEYS[1], ARGV[3], ARGV[2])
else
  if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end
  redis.call('SET', KEYS[1], ARGV[2])
end
return 1
