// The names of parameters whose value is encoded text (RFC 8187).

/** Whether a parameter can also be written as `name*`. */
export function hasStarForm(name: string): boolean {
  return /^[^*'%]+$/.test(name);
}

/** Whether a name is the star form of another. */
export function isStarName(name: string): boolean {
  return name[name.length - 1] === "*" && hasStarForm(name.slice(0, -1));
}

/** Moves the value of each `name*` to `name`, over the plain form, which is only a fallback. */
export function preferStars(parameters: Record<string, string>, except: readonly string[]): void {
  for (const name in parameters) {
    if (!isStarName(name)) continue;
    const plain = name.slice(0, -1);
    if (except.includes(plain)) continue;
    parameters[plain] = parameters[name] ?? "";
    delete parameters[name];
  }
}
