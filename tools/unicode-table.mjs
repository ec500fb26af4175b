// Writes analysis/text/unicode_table.inc from the Unicode Character Database.
// Usage: node tools/unicode-table.mjs FOLDER, where FOLDER holds the database, as Debian's unicode-data installs it.
import fs from "node:fs";
import path from "node:path";

const folder = process.argv[2];
if (!folder) throw new Error("Name the folder of the Unicode Character Database.");
const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");
const rowsOf = (name) =>
  read(name)
    .split("\n")
    .map((line) => line.replace(/#.*/, "").trim())
    .filter(Boolean)
    .map((line) => line.split(/\s*;\s*/));
const loose = (name) => name.toLowerCase().replace(/[ _-]/g, "");

/** For each value in a file, the ranges that have it. */
function rangesOf(name) {
  const values = new Map();
  for (const [codes, value] of rowsOf(name).filter((row) => row.length === 2)) {
    const [first, last = first] = codes.split("..").map((code) => parseInt(code, 16));
    if (!values.has(value)) values.set(value, []);
    values.get(value).push([first, last]);
  }
  return values;
}

/** Numbers in base 32, low digits first: `#` to `B` end a number, and `]` to `|` do not. */
function encoded(numbers) {
  const digits = (n) => (n < 32 ? String.fromCharCode(35 + n) : String.fromCharCode(93 + (n % 32)) + digits(n >> 5));
  // No `??`, which a compiler may take for a trigraph.
  return (
    numbers
      .map(digits)
      .join("")
      .match(/.{1,110}/g) ?? [""]
  )
    .map((line) => `"${line.replaceAll("?", "\\?")}"`)
    .join("\n");
}

/** Pairs of the gap before a range and its size less one. */
function steps(ranges) {
  const merged = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    if (merged.length > 0 && first <= merged.at(-1)[1] + 1) merged.at(-1)[1] = Math.max(last, merged.at(-1)[1]);
    else merged.push([first, last]);
  }
  return merged.flatMap(([first, last], index) => [first - (merged[index - 1]?.[1] ?? 0), last - first]);
}

const valueAliases = rowsOf("PropertyValueAliases.txt");
const propertyAliases = rowsOf("PropertyAliases.txt");
const aliasesIn = (rows, name) => rows.find((row) => row.some((each) => loose(each) === loose(name))) ?? [name];
const entries = [];
function add(family, names, ranges) {
  entries.push(`{"${family}", "${[...new Set(names.map(loose))].join(" ")}",\n${encoded(steps(ranges))}},`);
}
function addFamily(family, values) {
  const rows = valueAliases.filter(([property]) => property === family).map((row) => row.slice(1));
  for (const [value, ranges] of values) add(family, aliasesIn(rows, value), ranges);
}

const categories = rangesOf("extracted/DerivedGeneralCategory.txt");
const singles = [...categories];
for (const [name, pattern] of [
  ["LC", /^L[ult]/],
  ...[..."CLMNPSZ"].map((letter) => [letter, new RegExp(`^${letter}`)]),
])
  categories.set(
    name,
    singles.filter(([each]) => pattern.test(each)).flatMap(([, ranges]) => ranges),
  );
addFamily("gc", categories);
addFamily("sc", rangesOf("Scripts.txt"));
addFamily("blk", rangesOf("Blocks.txt"));
addFamily("GCB", rangesOf("auxiliary/GraphemeBreakProperty.txt"));
for (const file of [
  "PropList.txt",
  "DerivedCoreProperties.txt",
  "emoji/emoji-data.txt",
  "extracted/DerivedBinaryProperties.txt",
])
  for (const [name, ranges] of rangesOf(file)) add("", aliasesIn(propertyAliases, name), ranges);

const foldings = rowsOf("CaseFolding.txt").filter(([, status]) => "CS".includes(status));
const version = /PropList-([\d.]+)\.txt/.exec(read("PropList.txt"))[1];
fs.writeFileSync(
  new URL("../analysis/text/unicode_table.inc", import.meta.url),
  `// Written by tools/unicode-table.mjs from the Unicode Character Database ${version}, © Unicode, Inc.
constexpr std::array<Property, ${entries.length}> properties{{
${entries.join("\n")}
}};
constexpr std::string_view case_foldings =
${encoded(foldings.flatMap(([from, , to]) => [parseInt(from, 16), parseInt(to, 16)]))};
`,
);
