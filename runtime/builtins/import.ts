export { __import__ } from "../modules/import.ts";
