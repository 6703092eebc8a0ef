// The `errno` module.
import { nativeModule } from "../core/index.ts";
import { ERRNO } from "../host/files/errno-table.ts";
import { dictOf } from "../types/dict/dict.ts";

export default nativeModule("errno", () => {
  const numbers = Object.entries(ERRNO).map(([name, [number]]) => [name, number] as const);
  return {
    ...Object.fromEntries(numbers),
    EWOULDBLOCK: ERRNO.EAGAIN[0],
    EDEADLOCK: ERRNO.EDEADLK[0],
    EOPNOTSUPP: ERRNO.ENOTSUP[0],
    errorcode: dictOf(...numbers.flatMap(([name, number]) => [number, name])),
  };
});
