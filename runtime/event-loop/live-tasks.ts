// The tasks that are not done, oldest first. They link to each other, since a Set costs more than a short task does.
import type { PyTask } from "./future.ts";

let newest: PyTask | undefined;

export function addLiveTask(task: PyTask): void {
  task.older = newest;
  task.newer = undefined;
  if (newest !== undefined) newest.newer = task;
  newest = task;
}

export function removeLiveTask(task: PyTask): void {
  const { older, newer } = task;
  if (older !== undefined) older.newer = newer;
  if (newer !== undefined) newer.older = older;
  else if (newest === task) newest = older;
  task.older = task.newer = undefined;
}

export function hasLiveTasks(): boolean {
  return newest !== undefined;
}

export function liveTasks(): PyTask[] {
  const tasks: PyTask[] = [];
  for (let task = newest; task !== undefined; task = task.older) tasks.push(task);
  return tasks.reverse();
}
