import py2js from "py2js/vite";

export default { plugins: [py2js()] };
