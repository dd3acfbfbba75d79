/** A function of a rule, or of another object, that works out each answer once. */
export function remembered<Key extends object, Answer>(workOut: (key: Key) => Answer): (key: Key) => Answer {
  const known = new WeakMap<Key, { readonly answer: Answer }>();
  return (key) => {
    const entry = known.get(key);
    if (entry) return entry.answer;
    const answer = workOut(key);
    known.set(key, { answer });
    return answer;
  };
}
