// The queues that members share. This runs in the hub, from its own text, so it may use nothing outside itself.
import type { Datum, Member, Operations, Post } from "./protocol.ts";

interface Item {
  /** Numbers the items of one queue. */
  ticket: number;
  data: Datum;
  owner: number;
  /** What becomes of it when its owner ends: it stays, goes, or is replaced by this number. */
  fate: "stays" | "goes" | number;
}

interface Queue {
  /** By ticket, oldest first. */
  items: Map<number, Item>;
  /** No item has a lower ticket. */
  front: number;
  nextTicket: number;
  /** Zero or less for no limit. */
  capacity: number;
  /** Whatever its maker wants the others to know. */
  label: Datum;
  isSealed: boolean;
  /** Members that found it empty or full, and want to hear when it changes. */
  watchers: Set<Member>;
}

export function queueService(post: Post): { operations: Operations; forget: (member: Member) => void } {
  const queues = new Map<number, Queue>();
  let lastId = 0;

  const announce = (id: number, { watchers }: Queue): void => {
    for (const member of watchers) post(member, "changed", id);
    watchers.clear();
  };

  /** An operation on one queue. It answers "missing" if there is none. */
  const onQueue =
    <Args extends unknown[]>(act: (queue: Queue, from: Member, id: number, ...args: Args) => Datum | void) =>
    (from: Member, id: number, ...args: Args): Datum | void =>
      queues.has(id) ? act(queues.get(id)!, from, id, ...args) : "missing";

  const operations: Operations = {
    create(_from, capacity: number, label: Datum) {
      const queue = { items: new Map(), front: 0, nextTicket: 0, capacity, label, isSealed: false };
      queues.set(++lastId, { ...queue, watchers: new Set() });
      return lastId;
    },
    describe: onQueue(({ items, capacity, label }) => [items.size, capacity, label]),
    put: onQueue((queue, from, id, data: Datum, fate: Item["fate"]) => {
      if (queue.capacity > 0 && queue.items.size >= queue.capacity) return (queue.watchers.add(from), "full");
      const ticket = queue.nextTicket++;
      queue.items.set(ticket, { ticket, data, owner: from.id, fate });
      announce(id, queue);
      return ticket;
    }),
    get: onQueue((queue, from, id, onlyLooks: boolean) => {
      if (queue.items.size === 0) return queue.isSealed ? "sealed" : (queue.watchers.add(from), "empty");
      while (!queue.items.has(queue.front)) queue.front++;
      const { ticket, data } = queue.items.get(queue.front)!;
      if (!onlyLooks) {
        queue.items.delete(ticket);
        announce(id, queue);
      }
      return [ticket, data];
    }),
    drained: onQueue((queue, from) => queue.items.size === 0 || (queue.watchers.add(from), "waiting")),
    holds: onQueue(({ items }, _from, _id, ticket: number) => items.has(ticket)),
    withdraw: onQueue(({ items }, _from, _id, ticket: number) => items.delete(ticket)),
    seal: onQueue((queue, _from, id) => {
      queue.isSealed = true;
      announce(id, queue);
    }),
    destroy: onQueue((queue, _from, id) => {
      queues.delete(id);
      announce(id, queue);
    }),
  };

  const forget = (member: Member): void => {
    for (const [id, queue] of queues) {
      queue.watchers.delete(member);
      for (const item of queue.items.values()) {
        if (item.owner !== member.id || item.fate === "stays") continue;
        if (item.fate === "goes") queue.items.delete(item.ticket);
        else item.data = item.fate;
        announce(id, queue);
      }
    }
  };

  return { operations, forget };
}
