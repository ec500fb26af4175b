import path from "node:path";
import { place, textOf } from "./specimen.mjs";

const MOST_LINES = 25;

/** What one tool's run came to. */
export class Tally {
  counts = { grammars: 0, accepted: 0, refused: 0, undecided: 0, actions: 0, sentences: 0, differences: 0 };
  /** For each job and kind of difference, {count, example}. The example is from the shortest grammar. */
  kinds = new Map();

  add(seed, specimen, { outcome, differences, actions, sentences }) {
    this.counts.grammars++;
    this.counts[outcome]++;
    this.counts.actions += actions;
    this.counts.sentences += sentences;
    for (const [title, difference] of new Map(differences.map((each) => [`${each.job}: ${each.kind}`, each]))) {
      this.counts.differences++;
      const { count = 0, example } = this.kinds.get(title) ?? {};
      const isShorter = !example || textOf(specimen).length < textOf(example.specimen).length;
      this.kinds.set(title, { count: count + 1, example: isShorter ? { ...difference, seed, specimen } : example });
    }
  }

  summary() {
    return Object.entries(this.counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(", ");
  }
}

function excerpt(lines, mark) {
  const shown = lines.slice(0, MOST_LINES).map((line) => `    ${mark} ${line}`);
  return lines.length > MOST_LINES ? [...shown, `    ${mark} (${lines.length - MOST_LINES} more lines)`] : shown;
}

export function describe(toolName, title, count, { seed, specimen, detail, result }) {
  const linesOf = (each) =>
    textOf(each)
      .split(/\r?\n/)
      .filter((line) => line.trim());
  const before = linesOf(specimen);
  return [
    `${toolName}: ${title} (${count} ${count === 1 ? "grammar" : "grammars"})`,
    `  seed ${seed}${specimen.origin ? `, from ${specimen.origin}` : ""}: ${detail}`,
    ...excerpt(before, "|"),
    ...(result
      ? excerpt(
          linesOf(result).filter((line) => !before.includes(line)),
          "+",
        )
      : []),
    "",
  ].join("\n");
}

/** Writes an example into a folder, with the result of its action beneath it. */
export function keep(folder, description, { specimen, result }) {
  place({ ...specimen, files: { ...specimen.files, "difference.txt": description } }, folder);
  if (result) place(result, path.join(folder, "result"));
}
