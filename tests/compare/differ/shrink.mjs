import { textOf, withText } from "./specimen.mjs";
import { replaced, tokensOf } from "./tokens.mjs";
import { examine } from "./trial.mjs";

/** Drops lines and then tokens from an example for as long as it shows the same kind of difference and time remains. */
export async function shrunk(subject, example, milliseconds) {
  const deadline = performance.now() + milliseconds;
  const isEarly = () => performance.now() < deadline;
  async function tryText(text) {
    const specimen = withText(example.specimen, text);
    const { differences } = await examine(subject, specimen, example.seed, [example.job]);
    const same = differences.find(({ kind }) => kind === example.kind);
    if (same) example = { ...example, ...same, specimen };
    return Boolean(same);
  }

  // From the end, since a rule can go only after those that use it, and halves before single lines.
  let lines = textOf(example.specimen).split(/(?<=\n)/);
  for (let size = lines.length >> 1; size > 0; size >>= 1) {
    for (let at = lines.length - size; at >= 0 && isEarly(); at -= size) {
      const fewer = lines.toSpliced(at, size);
      if (fewer.length > 0 && (await tryText(fewer.join("")))) lines = fewer;
    }
  }
  for (const token of tokensOf(textOf(example.specimen), subject.writer.lexicon).reverse())
    if (isEarly()) await tryText(replaced(textOf(example.specimen), token, ""));
  return example;
}
