import { computed, linked, nativeModule } from "../core/index.ts";
import { publicMembers, publicNames } from "../core/module-members.ts";
import { importModule } from "../modules/index.ts";

/** Those with no second name such as `__add__`. */
const PLAIN = /^(truth|is_.*|.*Of|length_hint|.*getter|methodcaller)$/;

export default nativeModule("operator", (module) => {
  const members = publicMembers(importModule("_operator"));
  const aliases = Object.keys(members).flatMap((name) =>
    PLAIN.test(name) ? [] : [[`__${name.replace(/_$/, "")}__`, members[name]] as const],
  );
  return [members, Object.fromEntries(aliases), linked({ __all__: computed(() => publicNames(module)) })];
});
