"""Runs due jobs. Any number of workers give the same result as one."""

from bot.worker.worker import Worker

__all__ = ["Worker"]
