import { TEAM, plan } from "./planner.py";
import { render_people, render_plan } from "./view.py";

const form = document.querySelector("form")!;
const day = document.querySelector<HTMLInputElement>("#day")!;
const result = document.querySelector("#result")!;
let latest = 0;

async function update(): Promise<void> {
  const request = ++latest;
  const names = new FormData(form).getAll("who") as string[];
  try {
    const planned = await plan(day.value, { names });
    if (request === latest) result.innerHTML = render_plan(planned);
  } catch (error) {
    if (request === latest) result.textContent = (error as Error).message;
  }
}

document.querySelector("#people")!.innerHTML = render_people(TEAM);
day.valueAsDate = new Date();
form.addEventListener("change", () => void update());
await update();
