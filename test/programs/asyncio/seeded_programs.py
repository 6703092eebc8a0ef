# Random task programs from seeds, each printed as its order of events. An argument sets how many, for comparing with
# CPython at scale:  diff <(python3.13 seeded_programs.py 1000) <(py2js run seeded_programs.py 1000)
# Time is counted in turns of the loop, so that no clock can change the order.
import asyncio
import sys

LEAVES = "turn turn turn turn fail cancel cancel_self put get set wait forever uncancel spawn".split()
BLOCKS = "group group timeout wait_for gather gather_all first completed shield lock semaphore catch cleanup".split()


class Dice:
    def __init__(self, seed):
        self.state = seed * 7919 + 1

    def roll(self, sides):
        self.state = (self.state * 48271) % 2147483647
        return (self.state >> 8) % sides


def make_block(dice, depth):
    return [make_step(dice, depth) for _ in range(1 + dice.roll(3))]


def make_step(dice, depth):
    if depth == 0 or dice.roll(5) < 2:
        return LEAVES[dice.roll(len(LEAVES))], dice.roll(6), []
    children = [make_block(dice, depth - 1) for _ in range(2 + dice.roll(2))]
    return BLOCKS[dice.roll(len(BLOCKS))], dice.roll(6), children


class OrderedSet(dict):
    add = dict.setdefault

    def discard(self, item):
        self.pop(item, None)


def describe(outcome):
    if isinstance(outcome, BaseExceptionGroup):
        return "[" + ",".join(map(describe, outcome.exceptions)) + "]"
    return type(outcome).__name__[0] if isinstance(outcome, BaseException) else str(outcome)


class Program:
    def __init__(self):
        self.events, self.tasks, self.turn = [], [], 0
        self.queue, self.event = asyncio.Queue(1), asyncio.Event()
        self.lock, self.semaphore = asyncio.Lock(), asyncio.Semaphore(2)

    def start(self, block, create=asyncio.create_task):
        self.tasks.append(create(self.task(len(self.tasks), block)))
        return self.tasks[-1]

    async def task(self, me, block):
        try:
            await self.block(me, block)
        except BaseException as error:
            self.events.append(f"{self.turn}:{me}!{describe(error)}{asyncio.current_task().cancelling()}")
            raise
        return me

    async def block(self, me, block):
        for kind, number, children in block:
            outcome = await self.step(me, kind, number, children)
            self.events.append(f"{self.turn}:{me}{kind[:2]}{'' if outcome is None else outcome}")

    def later(self, turns, action):
        asyncio.get_running_loop().call_soon(*((self.later, turns - 1, action) if turns else (action,)))

    async def step(self, me, kind, number, children):
        if kind == "turn":
            for _ in range(number):
                await asyncio.sleep(0)
        elif kind == "fail":
            raise ValueError
        elif kind == "cancel":
            return self.tasks[-1 - number % len(self.tasks)].cancel()
        elif kind == "cancel_self":
            asyncio.current_task().cancel()
        elif kind == "uncancel":
            return asyncio.current_task().uncancel()
        elif kind == "put":
            await self.queue.put(me)
        elif kind == "get":
            return await self.queue.get()
        elif kind == "set":
            self.event.set() if number else self.event.clear()
        elif kind == "wait":
            await self.event.wait()
        elif kind == "forever":
            await asyncio.sleep(3600)
        elif kind == "spawn":
            self.start([("turn", number, []), ("put", 0, []), ("set", 1, [])])
        else:
            return await self.compound(me, kind, number, *children)

    async def compound(self, me, kind, number, body, *others):
        if kind == "group":
            async with asyncio.TaskGroup() as group:
                # CPython cancels a group's tasks in the order of their addresses, which no seed can fix.
                if isinstance(group._tasks, set):
                    group._tasks = OrderedSet()
                for block in others:
                    self.start(block, group.create_task)
                await self.block(me, body)
        elif kind == "timeout":
            async with asyncio.timeout(3600) as deadline:
                self.later(number, lambda: "active" in repr(deadline) and deadline.reschedule(0))
                await self.block(me, body)
        elif kind == "wait_for":
            return await asyncio.wait_for(self.start(body), 0 if number < 2 else 3600)
        elif kind in ("gather", "gather_all"):
            results = await asyncio.gather(*map(self.start, (body, *others)), return_exceptions=kind == "gather_all")
            return "".join(map(describe, results))
        elif kind == "first":
            when = (asyncio.FIRST_COMPLETED, asyncio.FIRST_EXCEPTION, asyncio.ALL_COMPLETED)[number % 3]
            done, _ = await asyncio.wait([self.start(block) for block in (body, *others)], return_when=when)
            return len(done)
        elif kind == "completed":
            tasks = [self.start(block) for block in (body, *others)]
            return "".join([str(tasks.index(task)) async for task in asyncio.as_completed(tasks)])
        elif kind == "shield":
            return await asyncio.shield(self.start(body))
        elif kind in ("lock", "semaphore"):
            async with getattr(self, kind):
                await self.block(me, body)
        elif kind == "catch":
            try:
                await self.block(me, body)
            except BaseException as error:
                return describe(error)
        else:
            try:
                await self.block(me, body)
            finally:
                await self.block(me, others[0])


async def run(seed):
    asyncio.get_running_loop().set_exception_handler(lambda loop, context: None)
    dice, program = Dice(seed), Program()
    for _ in range(2):
        program.start(make_block(dice, 3))
    while not all(task.done() for task in program.tasks):
        await asyncio.sleep(0)
        program.turn += 1
        if program.turn % 20 == 0:
            next((task for task in reversed(program.tasks) if not task.done()), program.tasks[0]).cancel()
    return " ".join(program.events)


for seed in range(int(sys.argv[1]) if sys.argv[1:] else 40):
    print(seed, asyncio.run(run(seed)))
