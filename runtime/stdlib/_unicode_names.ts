// The names of characters, as a module of their own, so that their data is loaded only when it is used.
import { func, nativeModule } from "../core/index.ts";
import { characterNamed, nameOf } from "../unicode/names.ts";

export default nativeModule("_unicode_names", () => ({
  name_of: func("character, /", (character: string) => nameOf(character)),
  character_named: func("name, /", (name: string) => characterNamed(name)),
}));
