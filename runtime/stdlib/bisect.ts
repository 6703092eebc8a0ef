import { nativeModule } from "../core/index.ts";
import { publicMembers } from "../core/module-members.ts";
import { importModule } from "../modules/index.ts";

export default nativeModule("bisect", () => {
  const members = publicMembers(importModule("_bisect"));
  return { ...members, bisect: members.bisect_right, insort: members.insort_right };
});
