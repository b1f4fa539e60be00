-- Spaces texts out over all workers. Returns '0' if the text may go, else the time to wait.
-- KEYS: the moment from which the rate is free again.
-- ARGV: now, how long this text occupies the rate (both in milliseconds), 1 to go regardless.
local now, cost = tonumber(ARGV[1]), tonumber(ARGV[2])
local free_at = math.max(tonumber(redis.call('GET', KEYS[1])) or 0, now)
-- A little slack lets a fast rate be met although each send takes time to prepare.
local wait = free_at - now - 50
if wait > 0 and ARGV[3] == '0' then
  return tostring(wait)
end
if cost > 0 then
  redis.call('SET', KEYS[1], string.format('%.3f', free_at + cost),
    'PX', math.ceil(free_at + cost - now) + 1000)
end
return '0'
