// Stalls a thread just before it looks at shared memory, as a busy machine may, so that a race there is soon lost.
const { load, wait } = Atomics;
const cell = new Int32Array(new SharedArrayBuffer(4));
let looks = 0;

Atomics.load = (array, index) => {
  if (++looks % 5 === 0) wait(cell, 0, 0, 3);
  return load(array, index);
};
