-- Takes or extends a job's lease. Returns its tries so far, or -1 if it is not as last seen.
-- KEYS: the lane, the shard's tries, the shard's parked jobs.
-- ARGV: the job, its score as last seen, the new score, the tries to add.
if tonumber(redis.call('ZSCORE', KEYS[1], ARGV[1])) ~= tonumber(ARGV[2]) then
  return -1
end
redis.call('ZADD', KEYS[1], ARGV[3], ARGV[1])
return redis.call('HINCRBY', KEYS[2], ARGV[1], ARGV[4])
