/** How many results are kept. A server has a handful of offers, and one that makes them up as it goes must not leak. */
const capacity = 256;

/** `read`, which runs once for each text. It is for a server's own constants, and never for what a client sent. */
export function remembered<Value extends object>(read: (text: string) => Value): (text: string) => Value {
  const results = new Map<string, Value>();
  return (text) => {
    const known = results.get(text);
    if (known) return known;
    const result = read(text);
    if (results.size === capacity) results.clear();
    results.set(text, result);
    return result;
  };
}
