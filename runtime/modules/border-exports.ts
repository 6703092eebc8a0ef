// The chunk that `py2js/register` loads besides the core.
import * as border from "../interop/index.ts";

export default border;
