/** `build`, which runs on the first call only. The package has each rule in this form: see scripts/lazy-rules.ts. */
export function lazy<Value extends object>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build();
    return value;
  };
}
