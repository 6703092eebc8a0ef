export const format = (cents) => `$${(cents / 100).toFixed(2)}`;
export const ready = () => new Promise((resolve) => setTimeout(resolve));
