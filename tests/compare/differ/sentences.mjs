// Sample sentences, and whether two grammars read them alike. A tool's parser has `derive(random, count)`, which gives
// lists of words, `spellings(words)`, the sentences that those words can make, and `read(sentences)`. That gives for
// each a reading, or undefined if it cannot tell:
//   accepted   whether it is in the language
//   ambiguous  whether the tree rests on a choice that neither order of operators nor precedence settles
//   nodes      the span of each node of the tree, as [first token, token after the last]
//   operands   the spans of the right operands in rules that recurse on both sides

const CANDIDATES = 40;
const OF_EACH_SORT = 6;

export const show = (sentence) => JSON.stringify(Array.isArray(sentence) ? sentence.join(" ") : sentence);

/** Returns [{sentence, reading}]: those with the most operators, some others, and near misses. */
export async function sampleSentences(parser, random) {
  const derived = await parser.derive(random, CANDIDATES);
  const accepted = (await readAll(parser, derived)).filter(({ reading }) => reading.accepted);
  accepted.sort((a, b) => b.reading.operands.length - a.reading.operands.length);
  const nearMisses = random.sample(derived, OF_EACH_SORT).map((words) => nearMiss(words, derived.flat(), random));
  return [
    ...accepted.slice(0, OF_EACH_SORT),
    ...random.sample(accepted.slice(OF_EACH_SORT), OF_EACH_SORT),
    ...(await readAll(parser, nearMisses)),
  ];
}

async function readAll(parser, wordLists) {
  const sentences = [...new Map(wordLists.flatMap(parser.spellings).map((each) => [show(each), each])).values()];
  const readings = sentences.length > 0 ? await parser.read(sentences) : [];
  return sentences.map((sentence, i) => ({ sentence, reading: readings[i] })).filter(({ reading }) => reading);
}

function nearMiss(words, vocabulary, random) {
  const inserted = random.sample(vocabulary, random.below(2));
  return words.toSpliced(random.below(words.length), inserted.length > 0 ? random.below(2) : 1, ...inserted);
}

/** How the parser of a rewritten grammar departs from the samples, as {kind, detail}, if it does. */
export async function departure(parser, samples, keepsGrouping = true) {
  const readings = await parser.read(samples.map(({ sentence }) => sentence));
  for (const [i, { sentence, reading: before }] of samples.entries()) {
    const after = readings[i];
    if (!after) continue;
    if (before.accepted !== after.accepted)
      return { kind: before.accepted ? "a sentence is lost" : "a sentence is gained", detail: show(sentence) };
    const regrouped = before.accepted && !before.ambiguous && before.operands.find((span) => !isKept(span, after));
    if (regrouped && keepsGrouping) {
      const detail = `in ${show(sentence)}, tokens ${regrouped[0] + 1} to ${regrouped[1]} were one right operand`;
      return { kind: "operators group differently", detail };
    }
  }
  return undefined;
}

/**
 * The right operands decide the grouping: that of `*` in `1*2+3` is `2` or `2+3`. One is kept if the longest node that
 * begins with it also ends with it. Helper rules do not disturb that, nor do loops and tails, which begin with a sign.
 */
function isKept([start, end], { nodes }) {
  const ends = nodes.filter(([first]) => first === start).map(([, last]) => last);
  return start === end || Math.max(start + 1, ...ends) === end;
}
