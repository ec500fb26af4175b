import { createHash } from "node:crypto";
import { seeded } from "../../process/product.mjs";

/** Random choices that depend only on the arguments. These are hashed, since neighbouring seeds would begin alike. */
export function randomFrom(...seeds) {
  const below = seeded(createHash("sha256").update(seeds.join(" ")).digest().readUInt32LE());
  const pick = (items) => items[below(items.length)];
  const chance = (probability) => below(1000) < probability * 1000;
  return {
    below,
    pick,
    chance,
    /** The text with the given probability, and else "". */
    maybe: (probability, text) => (chance(probability) ? text : ""),
    /** From `least` to `most` results of `make`. */
    several: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, i) => make(i)),
    /** At most `count` of the items, in a random order. */
    sample(items, count = items.length) {
      const rest = [...items];
      return Array.from({ length: Math.min(count, items.length) }, () => rest.splice(below(rest.length), 1)[0]);
    },
  };
}
