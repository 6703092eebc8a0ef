import { build } from "../../dist/api.js";

process.on("message", ({ id, options }) => {
  build(options).then(
    (result) => process.send({ id, result }),
    (error) => process.send({ id, error: error.stack }),
  );
});
