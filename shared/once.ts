/** Makes a value when it is first asked for. A run that never asks pays nothing for it, not even at start-up. */
export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
