// Euclidean lengths, correctly rounded in all but the rarest cases.
import { exponentOf, ldexp } from "./bits.ts";
import { productError, sumError } from "./exp-log.ts";

/** The square root of the wide number `head + low`, after one step of Newton's method. */
function rootOfSum(head: number, low: number): number {
  const root = Math.sqrt(head);
  const square = root * root;
  return root + (head - square - productError(root, root, square) + low) / (2 * root);
}

export function vectorLength(coordinates: readonly number[]): number {
  let largest = 0;
  for (const coordinate of coordinates) {
    if (Math.abs(coordinate) === Infinity) return Infinity;
    largest = Math.max(largest, Math.abs(coordinate));
  }
  if (!(largest > 0)) return largest;
  const exponent = largest > 1e-100 && largest < 1e100 ? 0 : exponentOf(largest);
  let head = 0;
  let low = 0;
  for (const coordinate of coordinates) {
    const x = exponent === 0 ? coordinate : ldexp(coordinate, -exponent);
    const square = x * x;
    const sum = head + square;
    low += sumError(head, square, sum) + productError(x, x, square);
    head = sum;
  }
  return exponent === 0 ? rootOfSum(head, low) : ldexp(rootOfSum(head, low), exponent);
}

export function hypot(x: number, y: number): number {
  const first = x * x;
  const second = y * y;
  const sum = first + second;
  if (!(sum > 1e-200 && sum < 1e200)) return vectorLength([x, y]);
  return rootOfSum(sum, sumError(first, second, sum) + productError(x, x, first) + productError(y, y, second));
}
