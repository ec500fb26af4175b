// Writes random operator tables for Bison and ANTLR. Our `parse` must group an input as the tool does, and so must the
// tools with what `fix` and `convert` make of the table.
// Usage: node operators.mjs [RUNS [SEED]]
import assert from "node:assert/strict";
import test from "node:test";
import { gls, glsJson } from "../process/product.mjs";
import { randomFrom } from "./differ/random.mjs";
import { departure } from "./differ/sentences.mjs";
import { place } from "./differ/specimen.mjs";
import { fileNameOf } from "./tools/antlr.mjs";
import { stopDrivers } from "./tools/driver.mjs";
import { tools } from "./tools/tools.mjs";

const [runs = 100, firstSeed = 1] = process.argv.slice(2).map(Number);
const SENTENCES = 10;
const quoted = (word) => (word === "e" ? word : `'${word}'`);
const written = (way) => way.map(quoted).join(" ");

/** Levels from the loosest, each {ways, associativity}. A way is a list of words, of which `e` is an operand. */
function randomTable(random) {
  const infixes = random.sample([..."+-*/^<&"]);
  const others = random.sample([["-", "e"], ["~", "e"], ["e", "!"], [..."e[e]"], [..."e?e:e"], [..."i(e)e"]]);
  const levels = random.several(1, 4, () => ({
    ways: infixes.splice(0, 1 + random.below(2)).map((sign) => ["e", sign, "e"]),
    associativity: random.pick(["left", "left", "left", "right", "right", "nonassoc"]),
  }));
  for (const way of others.slice(0, random.below(4))) {
    const level = { ways: [way], associativity: random.pick(["left", "right"]) };
    levels.splice(random.chance(0.5) ? levels.length : random.below(levels.length + 1), 0, level);
  }
  return levels.filter(({ ways }) => ways.length > 0);
}

function asYacc(levels, random) {
  const signsOf = (way, index) =>
    way[0] !== "e" ? [`P${index}`] : way.filter((word) => !"e]".includes(word)).map(quoted);
  const declarations = levels.map(
    ({ ways, associativity }, index) => `%${associativity} ${ways.flatMap((way) => signsOf(way, index)).join(" ")}\n`,
  );
  const alternatives = levels.flatMap(({ ways }, index) =>
    ways.map((way) => written(way) + (way[0] === "e" ? "" : ` %prec P${index}`)),
  );
  return `${declarations.join("")}%%\ns : e ';' ;\ne : ${random.sample([...alternatives, "'n'", "'(' e ')'"]).join("\n  | ")}\n  ;\n`;
}

function asAntlr(levels) {
  const alternatives = levels.toReversed().map(({ ways, associativity }) => {
    const text = ways.length > 1 ? `e (${ways.map(([, sign]) => quoted(sign)).join(" | ")}) e` : written(ways[0]);
    return (associativity === "right" ? "<assoc=right> " : "") + text;
  });
  return `grammar T;\ns : e ';' ;\ne : ${[...alternatives, "'n'", "'(' e ')'"].join("\n  | ")}\n  ;\n`;
}

function randomExpression(ways, size, random) {
  if (size <= 0) return ["n"];
  const way = random.pick(ways);
  return way.flatMap((word) => (word === "e" ? randomExpression(ways, random.below(size), random) : [word]));
}

/** A parser as sentences.mjs wants it, whose sentences are lists of bare words. */
async function parserFor(tool, text) {
  const main = tool === tools.bison ? "T.y" : fileNameOf(text);
  const file = place({ main, files: { [main]: text } });
  const judgement = await tool.judge(file);
  assert.deepEqual(judgement.errors, [], text);
  assert.ok(!judgement.lrConflicts, `Bison finds a conflict in\n${text}`);
  const parser = judgement.parser({ start: "s" });
  const spelled = (words) => (tool === tools.bison ? words.map(quoted) : words.join(""));
  return { file, read: (sentences) => parser.read(sentences.map(spelled)) };
}

/** Each token is one character, so offsets count tokens. */
function spansOf(node, spans = []) {
  if (!node.children) return [node.offset, node.offset + 1];
  const inner = node.children.map((child) => spansOf(child, spans));
  spans.push([inner[0][0], inner.at(-1)[1]]);
  return spans.at(-1);
}

function checkParse(file, samples, text) {
  for (const { sentence, reading } of samples) {
    const input = sentence.join("");
    const { accepted, trees } = glsJson("parse", file, `--text=${input}`);
    assert.equal(accepted, reading.accepted, `${input}\n${text}`);
    if (!accepted) continue;
    assert.equal(trees.length, 1, `${input}\n${text}`);
    const spans = [];
    spansOf(trees[0], spans);
    assert.deepEqual(new Set(spans.map(String)), new Set(reading.nodes.map(String)), `${input}\n${text}`);
  }
}

const counts = { levelled: 0, refused: 0, converted: 0 };

async function tryTable(tool, other, text, sentences) {
  const parser = await parserFor(tool, text);
  const readings = await parser.read(sentences);
  const samples = sentences.map((sentence, i) => ({ sentence, reading: readings[i] })).filter(({ reading }) => reading);
  checkParse(parser.file, samples, text);
  const expectSameGrouping = async (judge, result) => {
    const difference = await departure(await parserFor(judge, result), samples);
    assert.equal(difference, undefined, `${JSON.stringify(difference)}\n${text}\n${result}`);
  };

  const fixed = gls(["fix", parser.file]);
  const levelled = fixed.stderr.includes("one rule for each level");
  assert.ok(levelled || fixed.stderr.includes("a prefix binds looser"), `${fixed.stderr}\n${text}`);
  counts[levelled ? "levelled" : "refused"]++;
  await expectSameGrouping(tool, fixed.stdout);

  const converted = gls(["convert", "--to", other.notation, parser.file]);
  if (converted.stderr.includes("could not be chained")) return;
  counts.converted++;
  await expectSameGrouping(other, converted.stdout);
}

test("random operator tables", async (context) => {
  context.after(stopDrivers);
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const random = randomFrom("operators", seed);
    const levels = randomTable(random);
    const ways = levels.flatMap((level) => level.ways);
    const sentences = Array.from({ length: SENTENCES }, () => [...randomExpression(ways, 5, random), ";"]);
    await tryTable(tools.bison, tools.antlr, asYacc(levels, random), sentences);
    await tryTable(tools.antlr, tools.bison, asAntlr(levels), sentences);
  }
  context.diagnostic(JSON.stringify(counts));
  assert.ok(counts.levelled > 0 && counts.converted > 0);
});
