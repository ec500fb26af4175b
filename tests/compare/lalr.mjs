// Sets our LALR(1) parser against Bison's report: the numbers of states and conflicts, the exit status, and each example,
// which is run on Bison's own table.
import assert from "node:assert/strict";
import fs from "node:fs";
import { gls, glsJson, run, scratch } from "../process/product.mjs";

const { folder } = scratch();
const entities = { lt: "<", gt: ">", quot: '"', amp: "&" };
export const unescape = (text) => text.replace(/&(\w+);/g, (_, name) => entities[name]);
const sum = (text, pattern) => [...text.matchAll(pattern)].reduce((total, [, count]) => total + Number(count), 0);

/** Undefined if Bison refuses the file before it makes an automaton. */
function automatonOf(file) {
  const [xml, report] = [`${folder}/report.xml`, `${folder}/report.txt`];
  for (const each of [xml, report]) fs.rmSync(each, { force: true });
  const flags = ["-Wnone", `--xml=${xml}`, "--report=state", `--report-file=${report}`, "-o", `${folder}/parser.out`];
  const { stderr } = run("bison", [...flags, file], { cwd: folder, env: { ...process.env, LC_ALL: "C" } });
  if (!fs.existsSync(xml)) return undefined;
  const [grammar, automaton] = fs.readFileSync(xml, "utf8").split("</grammar>");
  const rules = [...grammar.matchAll(/<lhs>(.*?)<\/lhs>([^]*?)<\/rule>/g)].map(([, head, body]) => ({
    head: unescape(head),
    length: body.split("<symbol>").length - 1,
  }));
  const states = automaton
    .split("<state ")
    .slice(1)
    .map((text) => {
      const all = (pattern) => [...text.matchAll(pattern)].map(([, symbol, value]) => [unescape(symbol), value]);
      return {
        next: new Map(all(/<transition type="\w+" symbol="(.*?)" state="(\d+)"/g)),
        reduced: new Map(all(/<reduction symbol="(.*?)" rule="(\w+)" enabled="true"/g)),
        losing: all(/<reduction symbol="(.*?)" rule="(\w+)" enabled="false"/g),
        forbidden: new Map(all(/<error symbol="(.*?)">(.)/g)),
      };
    });
  const conflicts = (fs.readFileSync(report, "utf8").match(/^State \d+ conflicts:.*/gm) ?? []).join("\n");
  const counts = {
    states: states.length,
    shift_reduce: sum(conflicts, /(\d+) shift\/reduce/g),
    reduce_reduce: sum(conflicts, /(\d+) reduce\/reduce/g),
  };
  const end = unescape(/token-number="0" name="(.*?)"/.exec(grammar)[1]);
  return { rules, states, counts, end, misses: /conflicts.*found.*expected/.test(stderr) };
}

/** Whether Bison's parser accepts the tokens, and the states that it is in before the one at `position`. */
function runBison({ rules, states, end }, tokens, position) {
  const [stack, visited] = [[states[0]], []];
  for (let next = 0, steps = 0; steps < 200 * (tokens.length + 10); steps++) {
    const [state, token] = [stack.at(-1), tokens[next] ?? end];
    if (next === position) visited.push(state);
    const rule = state.reduced.get(token) ?? state.reduced.get("$default");
    if (state.next.has(token)) {
      stack.push(states[state.next.get(token)]);
      next++;
    } else if (rule === undefined || rule === "accept" || state.forbidden.has(token)) {
      return { accepted: rule === "accept", visited };
    } else {
      stack.length -= rules[rule].length;
      stack.push(states[stack.at(-1).next.get(rules[rule].head)]);
    }
  }
  return { accepted: false, visited };
}

/** Returns how many examples Bison's parser meets. The others need another choice at an earlier conflict. */
function checkExamples(bison, conflicts, spell) {
  let met = 0;
  for (const { ways, token } of conflicts) {
    assert.equal(ways.length, 2, `a conflict on ${token} has no example`);
    const head = ways[1].item.split(":")[0];
    const isOurs = (rule) => (head === "{…}" ? /^\$?@/.test(bison.rules[rule].head) : bison.rules[rule].head === head);
    const next = token === "$end" ? bison.end : spell(token);
    const isConflict = (state) =>
      state.forbidden.has(next) || state.losing.some(([symbol, rule]) => symbol === next && isOurs(rule));
    for (const way of ways) {
      const { accepted, visited } = runBison(bison, way.sentence.map(spell), way.position);
      assert.equal(way.accepted, accepted, `whether Bison accepts ${way.sentence.join(" ")}`);
      if (way.met) assert.ok(visited.some(isConflict), `${way.sentence.join(" ")} misses its conflict on ${token}`);
    }
    if (ways.every((way) => way.met)) met++;
  }
  return met;
}

/** Throws if there is a difference. `spell` gives Bison's name for one of our tokens. */
export function compareLalr(file, spell = (token) => token) {
  const bison = automatonOf(file);
  if (!bison) return undefined;
  const { status, stdout } = gls(["check", "--format", "json", file]);
  const [{ lalr, diagnostics, start }] = JSON.parse(stdout).files;
  const fails = diagnostics.some(({ code, severity }) => /reduce-conflict/.test(code) && severity === "error");
  if (lalr.may_differ) {
    const isUnchecked = diagnostics.some(({ code }) => code === "limit");
    return assert.ok(fails ? bison.misses : isUnchecked || !bison.misses, "whether an expectation is missed");
  }
  const { shift_reduce, reduce_reduce } = lalr;
  // Another method may have more states and still no conflict.
  const { states } = lalr.asks_for && shift_reduce + reduce_reduce === 0 ? bison.counts : lalr;
  assert.deepEqual({ states, shift_reduce, reduce_reduce }, bison.counts);
  assert.equal(fails, bison.misses, "whether an expectation is missed");
  assert.ok(!fails || status === 1);
  const count = shift_reduce + reduce_reduce;
  if (count === 0 || start.length > 1) return { states, count, examples: 0, met: 0 };
  const conflicts = glsJson("explain", file).lalr_conflicts;
  assert.equal(conflicts.length, count);
  return { states, count, examples: count, met: checkExamples(bison, conflicts, spell) };
}
