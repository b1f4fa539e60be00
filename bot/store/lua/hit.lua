-- Counts an event in a window that its first event opens. Returns the count.
-- KEYS: the meter. ARGV: now, the window's length (both in milliseconds).
local now, length = tonumber(ARGV[1]), tonumber(ARGV[2])
if now >= (tonumber(redis.call('HGET', KEYS[1], 'until')) or 0) then
  redis.call('HSET', KEYS[1], 'until', now + length, 'hits', 0)
  redis.call('PEXPIRE', KEYS[1], math.max(length, 1))
end
return redis.call('HINCRBY', KEYS[1], 'hits', 1)
