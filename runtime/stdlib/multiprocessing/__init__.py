"""Processes, pools, queues and locks. A "process" is a worker thread with its own runtime, started as `spawn` does."""

from .context import (
    AuthenticationError,
    BufferTooShort,
    ProcessError,
    SpawnContext,
    TimeoutError,
)
from .process import Process, active_children, current_process, parent_process

_context = SpawnContext()

Pool = _context.Pool
Queue = _context.Queue
JoinableQueue = _context.JoinableQueue
SimpleQueue = _context.SimpleQueue
Lock = _context.Lock
RLock = _context.RLock
Semaphore = _context.Semaphore
BoundedSemaphore = _context.BoundedSemaphore
Event = _context.Event
Array = _context.Array
Barrier = _context.Barrier
Condition = _context.Condition
Manager = _context.Manager
Pipe = _context.Pipe
RawArray = _context.RawArray
RawValue = _context.RawValue
Value = _context.Value
cpu_count = _context.cpu_count
freeze_support = _context.freeze_support
get_all_start_methods = _context.get_all_start_methods
get_context = _context.get_context
get_start_method = _context.get_start_method
set_start_method = _context.set_start_method
