import { add } from "./cart.py";
import { Item, count } from "./store/__init__.py";

export async function report() {
  const added = [add("tea"), add("pot", { cents: 700 })];
  const { total, hue, state } = await import("./pricing.py");
  return [...added, count(), new Item("cup", 5).cents, total(), hue(), state].join(" ");
}
