-- Ends a lease. A job that was scheduled anew while it ran keeps its new time.
-- KEYS: the lane, the shard's tries, the shard's parked jobs.
-- ARGV: the job, its lease, the outcome (done, retry, back or park), and the outcome's value:
-- the next due time, or the sealed note for a parked job.
local job, outcome = ARGV[1], ARGV[3]
local leased = tonumber(redis.call('ZSCORE', KEYS[1], job)) == tonumber(ARGV[2])
if outcome == 'retry' or outcome == 'back' then
  if leased then redis.call('ZADD', KEYS[1], ARGV[4], job) end
  if outcome == 'back' and redis.call('HINCRBY', KEYS[2], job, -1) <= 0 then
    redis.call('HDEL', KEYS[2], job)
  end
  return
end
if outcome == 'park' then
  redis.call('HSET', KEYS[3], job, ARGV[4])
else
  redis.call('HDEL', KEYS[3], job)
end
if leased then redis.call('ZREM', KEYS[1], job) end
redis.call('HDEL', KEYS[2], job)
