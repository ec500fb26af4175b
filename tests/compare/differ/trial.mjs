// All that is tried on one grammar. Each job gives differences, as {kind, detail} and perhaps the `result` of an action.
import { spawnSync } from "node:child_process";
import { executable } from "../../process/product.mjs";
import { fileNameOf } from "../tools/antlr.mjs";
import { masked } from "../tools/errors.mjs";
import { tools } from "../tools/tools.mjs";
import { errorsAmong, outcomeOf, verdictDifferences } from "../verdict.mjs";
import { ServerFailure, codeActions, renames } from "./editor.mjs";
import { randomFrom } from "./random.mjs";
import { departure, sampleSentences, show } from "./sentences.mjs";
import { place, removePlaced, textOf, withText } from "./specimen.mjs";
import { tokensOf } from "./tokens.mjs";

const PATIENCE_MS = 60_000;
/** The one action that says that it changes how operators group. It must still keep the language. */
const REGROUPS = /a loose prefix after a tighter operator then takes less/;
const EXCUSE = /will not accept|will refuse/;

const jobs = {
  verdict: (trial) => trial.verdict(),
  parse: (trial) => trial.parse(),
  fix: (trial) => trial.rewrite("fix"),
  format: (trial) => trial.rewrite("format"),
  "code action": (trial) => trial.codeActions(),
  rename: (trial) => trial.renames(),
  "convert to yacc": (trial) => trial.convert(tools.bison, () => "converted.y"),
  "convert to antlr": (trial) => trial.convert(tools.antlr, fileNameOf),
};
export const allJobs = Object.keys(jobs);

class CommandFailure extends Error {}

/** `subject` is {tool, writer, editor}. Returns the outcome, the differences with their `job`, and what was tried. */
export async function examine(subject, specimen, seed, jobNames) {
  const trial = new Trial(subject, specimen, seed);
  await trial.prepare(jobNames.some((name) => name !== "verdict" && !name.startsWith("convert")));
  const differences = [];
  for (const job of jobNames) {
    try {
      for (const difference of await jobs[job](trial)) differences.push({ job, ...difference });
    } catch (error) {
      if (!(error instanceof ServerFailure || error instanceof CommandFailure)) throw error;
      differences.push({ job, kind: masked(error.message), detail: error.message });
    }
  }
  removePlaced();
  return { outcome: trial.outcome, differences, actions: trial.actions, sentences: trial.sentences };
}

class Trial {
  actions = 0;
  sentences = 0;
  samples = [];

  constructor({ tool, writer, editor }, specimen, seed) {
    Object.assign(this, { tool, writer, editor, specimen, seed, file: place(specimen) });
    this.tried = new Set([JSON.stringify(specimen.files)]);
  }

  async prepare(needsSentences) {
    this.judgement = await this.tool.judge(this.file);
    this.outcome = outcomeOf(this.judgement);
    this.isAccepted = this.outcome === "accepted";
    this.parser = needsSentences && this.isAccepted ? this.judgement.parser?.() : undefined;
    if (this.parser) this.samples = await sampleSentences(this.parser, randomFrom(this.seed, "sentences"));
  }

  /** Runs a subcommand on the grammar. The notation is given, since its detection is not on trial. */
  command(name, ...flags) {
    const notation = this.tool.notation ? ["--notation", this.tool.notation] : [];
    const options = { encoding: "utf8", maxBuffer: 2 ** 30, timeout: PATIENCE_MS };
    const result = spawnSync(executable, [name, this.file, ...notation, ...flags], options);
    if (result.error?.code === "ENOENT") throw result.error;
    if (result.signal || result.status > 2) throw new CommandFailure(`${name} died or hung`);
    return result;
  }

  findings() {
    const { status, stdout, stderr } = this.command("check", "--format", "json", "--hints");
    if (status === 2) throw new CommandFailure(`check failed: ${stderr.split("\n")[0]}`);
    return JSON.parse(stdout).files[0].diagnostics;
  }

  verdict() {
    return verdictDifferences(this.judgement, this.findings());
  }

  parse() {
    if (this.tool !== tools.antlr || !this.parser || this.parser.hasPredicates) return [];
    for (const { sentence, reading } of this.samples) {
      this.sentences++;
      const { status, stdout, stderr } = this.command("parse", "--start", this.parser.start, "--text", sentence);
      if (status === 2) throw new CommandFailure(`parse failed: ${stderr.split("\n")[0].replace(this.file, "")}`);
      if ((status === 0) === reading.accepted) continue;
      const reason = reading.accepted ? `: ${(stdout + stderr).trim().split("\n").at(-1)}` : "";
      return [{ kind: reading.accepted ? "only the tool accepts" : "only we accept", detail: show(sentence) + reason }];
    }
    return [];
  }

  async rewrite(name) {
    const { status, stdout } = this.command(name);
    return status === 2 || stdout === "" ? [] : this.harmOf(withText(this.specimen, stdout));
  }

  codeActions() {
    const random = randomFrom(this.seed, "code actions");
    return this.edit((client, findings, tokens) => codeActions(client, findings, this.specimen, tokens, random));
  }

  renames() {
    const random = randomFrom(this.seed, "renames");
    return this.edit((client, _, tokens) => renames(client, this.specimen, tokens, this.writer.badNames, random));
  }

  async edit(work) {
    if (!this.isAccepted) return [];
    const text = textOf(this.specimen);
    const tokens = tokensOf(text, this.writer.lexicon);
    const edits = await this.editor.with(this.file, text, (client, findings) => work(client, findings, tokens));
    const differences = [];
    for (const { title, result } of edits)
      for (const { kind, detail } of await this.harmOf(result, !REGROUPS.test(title)))
        differences.push({ kind: `${masked(title)}: ${kind}`, detail: `${title}: ${detail}`, result });
    return differences;
  }

  async harmOf(result, keepsGrouping = true) {
    const key = JSON.stringify(result.files);
    if (this.tried.has(key)) return [];
    this.tried.add(key);
    this.actions++;
    const judgement = await this.tool.judge(place(result));
    const error = this.newErrorIn(judgement);
    if (error) return [{ kind: `the tool refuses the result: ${error.kind}`, detail: error.message, result }];
    if (judgement.lrConflicts > this.judgement.lrConflicts) {
      const detail = `${this.judgement.lrConflicts} before, ${judgement.lrConflicts} after`;
      return [{ kind: "the tool finds more conflicts", detail, result }];
    }
    const parser = this.samples.length > 0 && judgement.parser?.(this.parser);
    if (!parser) return [];
    this.sentences += this.samples.length;
    const difference = await departure(parser, this.samples, keepsGrouping);
    return difference ? [{ ...difference, result }] : [];
  }

  /**
   * A tool stops at its first error, or after the first pass that has one, so mending left recursion can uncover another
   * error. That is no harm if we knew of a second fault, or if the error is a conflict or is moot.
   */
  newErrorIn({ errors }) {
    const lacks = (list) => (error) => !list.some(({ kind }) => kind === error.kind);
    const added = errors.filter(lacks(this.judgement.errors));
    if (added.length === 0 || !this.judgement.errors.some(lacks(errors))) return added[0];
    const hadSecondFault = errorsAmong(this.findings()).some(({ code }) => code !== "left-recursion");
    return added.find(({ isConflict, moot }) => !hadSecondFault && !isConflict && !moot);
  }

  async convert(target, nameOf) {
    if (!this.isAccepted) return [];
    const { status, stdout, stderr } = this.command("convert", "--to", target.notation);
    if (status === 2 || stdout === "" || EXCUSE.test(stderr)) return [];
    this.actions++;
    const result = withText({ files: {}, main: nameOf(stdout) }, stdout);
    const [error] = (await target.judge(place(result))).errors;
    return error ? [{ kind: `${target.title} refuses the result: ${error.kind}`, detail: error.message, result }] : [];
  }
}
