"""What staff look at, gathered from several records. Nothing here changes the store."""
