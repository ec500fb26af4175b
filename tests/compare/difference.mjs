/** Throws, naming what only one side has, unless the two lists hold the same strings equally often. */
export function expectSame(what, ours, theirs) {
  const surplus = new Map();
  for (const item of ours) surplus.set(item, (surplus.get(item) ?? 0) + 1);
  for (const item of theirs) surplus.set(item, (surplus.get(item) ?? 0) - 1);
  const only = (sign) => [...surplus.keys()].filter((item) => sign * surplus.get(item) > 0).join(" ¦ ") || "nothing";
  if ([...surplus.values()].some(Boolean))
    throw new Error(`${what}: only we have ${only(1)}; only they have ${only(-1)}`);
}
