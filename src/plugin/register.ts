// `node --import py2js/register app.js`
import { register } from "node:module";

register("./register-hooks.js", import.meta.url);
