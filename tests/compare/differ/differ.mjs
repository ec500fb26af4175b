// Sets grammar-ls against the real tools, on seeded random grammars and on mutations of real ones.
import path from "node:path";
import { parseArgs } from "node:util";
import { root } from "../../process/product.mjs";
import { stopDrivers } from "../tools/driver.mjs";
import { tools } from "../tools/tools.mjs";
import { Editor } from "./editor.mjs";
import { mutated, realGrammars, realSpecimen, withInvisibleCharacter } from "./mutate.mjs";
import { randomFrom } from "./random.mjs";
import { Tally, describe, keep } from "./report.mjs";
import { shrunk } from "./shrink.mjs";
import { allJobs, examine } from "./trial.mjs";
import { writers } from "./writers/writers.mjs";

const USAGE = `Usage: ./dev differ [OPTION...]

  --tool NAME[,NAME]  of ${Object.keys(writers).join(", ")}; all by default
                      (plain stands for the notations without a tool, which are only converted)
  --runs N            grammars for each tool (100)
  --seed S            the first grammar's seed (1); the next has S + 1, so --seed S --runs 1 repeats one
  --real FOLDER       mutate the grammars in FOLDER too; a seed then needs the same folder to be repeated
  --only PART         verdict, or actions
  --shrink SECONDS    the time for shrinking each tool's examples (15)
  --keep FOLDER       write the example of each kind of difference into FOLDER`;

const SHARE_OF_MUTATIONS = 0.2;
const SHARE_OF_INVISIBLE_CHARACTERS = 0.05;
const MOST_SHRINKING_MS = 5000;
const noTool = { name: "plain", judge: () => ({ errors: [] }) };

function refuse(reason) {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const text = (fallback) => ({ type: "string", default: fallback });
  const options = {
    tool: text(Object.keys(writers).join(",")),
    runs: text("100"),
    seed: text("1"),
    shrink: text("15"),
    real: { type: "string", multiple: true, default: [] },
    only: text(""),
    keep: text(""),
    help: { type: "boolean" },
  };
  let values;
  try {
    ({ values } = parseArgs({ options }));
  } catch (error) {
    refuse(error.message);
  }
  for (const name of ["runs", "seed", "shrink"]) {
    if (!/^\d+$/.test(values[name])) refuse(`--${name} takes a whole number.`);
    values[name] = Number(values[name]);
  }
  if (!["", "verdict", "actions"].includes(values.only)) refuse("--only takes verdict or actions.");
  const names = values.tool.split(",");
  for (const name of names) if (!Object.hasOwn(writers, name)) refuse(`There is no tool "${name}".`);
  return { ...values, names };
}

function jobsFor(tool, only) {
  const wanted = allJobs.filter((job) => !only || (job === "verdict") === (only === "verdict"));
  return tool === noTool ? wanted.filter((job) => job.startsWith("convert")) : wanted;
}

async function acceptedSpecimens(tool, grammars) {
  const specimens = [];
  for (const { file, tool: itsTool = noTool } of grammars)
    if (itsTool === tool && (await tool.judge(file)).errors.length === 0) specimens.push(realSpecimen(file));
  return specimens;
}

function specimenFor(seed, { tool, writer }, realSpecimens) {
  const random = randomFrom(tool.name, seed);
  if (tool !== noTool && randomFrom(tool.name, seed, "invisible").chance(SHARE_OF_INVISIBLE_CHARACTERS))
    return withInvisibleCharacter(writer.write(random), writer.lexicon, random);
  if (!random.chance(SHARE_OF_MUTATIONS) || realSpecimens.length === 0) return writer.write(random);
  const specimen = random.pick(realSpecimens);
  // Without a tool, nothing would tell whether a mutation is still a grammar.
  return tool === noTool ? specimen : mutated(specimen, writer.lexicon, random);
}

/** Prints the differences, and returns the summary and whether all is well. */
async function runTool(tool, jobs, grammars, options) {
  const began = performance.now();
  const subject = { tool, writer: writers[tool.name], editor: new Editor(tool.notation) };
  const realSpecimens = await acceptedSpecimens(tool, grammars);
  const tally = new Tally();
  for (let seed = options.seed; seed < options.seed + options.runs; seed++) {
    const specimen = specimenFor(seed, subject, realSpecimens);
    tally.add(seed, specimen, await examine(subject, specimen, seed, jobs));
  }
  const seconds = ((performance.now() - began) / 1000).toFixed(1);

  const kinds = [...tally.kinds].sort(([a], [b]) => a.localeCompare(b));
  for (const [index, [title, { count, example }]] of kinds.entries()) {
    const smallest = await shrunk(
      subject,
      example,
      Math.min(MOST_SHRINKING_MS, (options.shrink * 1000) / kinds.length),
    );
    const description = describe(tool.name, title, count, smallest);
    console.log(description);
    if (options.keep) keep(path.join(options.keep, `${tool.name}-${index + 1}`), description, smallest);
  }
  subject.editor.stop();

  const { accepted, refused, actions, differences } = tally.counts;
  const hasJudged = jobs.includes("verdict") ? accepted + refused > 0 : actions > 0;
  const summary = `${tool.name.padEnd(6)} ${tally.summary()} (${seconds} s)${hasJudged ? "" : ": nothing was judged"}`;
  return { summary, passed: hasJudged && differences === 0 };
}

const options = readOptions();
if (options.help) {
  console.log(USAGE);
  process.exit(0);
}
const grammars = realGrammars([path.join(root, "tests/compare/samples"), ...options.real]);
const results = [];
try {
  for (const name of options.names) {
    const tool = tools[name] ?? noTool;
    const jobs = jobsFor(tool, options.only);
    if (jobs.length > 0) results.push(await runTool(tool, jobs, grammars, options));
  }
} finally {
  stopDrivers();
}
for (const { summary } of results) console.log(summary);
process.exitCode = results.length > 0 && results.every(({ passed }) => passed) ? 0 : 1;
