// For jest, which runs the TypeScript sources as ES modules.
export default {
  presets: [["@babel/preset-typescript", { allowDeclareFields: true }]],
};
