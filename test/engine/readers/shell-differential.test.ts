import assert from "node:assert/strict";
import fc from "fast-check";
import { argumentsOf, bashArguments } from "../support/shell";

const PLAIN = ["a", "4g", "k=v", "a.b/c", "x#y", "é", "\\$", '\\"', "\\'", "\\\\", "%", ","];
const EXPANSIONS = ["$e", "${e}", "${s}", "${w}", "${n}", "${e:-d}", "${e-d}", "${u:-d e}", "${w:+p}", "${e:+p}"]
  .concat(["${w:-$n}", "$((n * 2 - 1))", "${list[1]}", "${list[@]}", "${list[*]}", "${none[@]}", "${list}"])
  // A letter after the bare name would make it another variable.
  .map((text) => (text === "$e" ? '$e""' : text));

const several = (part, maxLength) => fc.array(part, { minLength: 1, maxLength });
const joined = (part) => several(part, 3).map((parts) => parts.join(""));
const word = joined(
  fc.oneof(
    fc.constantFrom(...PLAIN),
    fc.constantFrom(...EXPANSIONS),
    joined(fc.constantFrom(...PLAIN, ...EXPANSIONS, " ", "'", "\\\n", "#")).map((text) => `"${text}"`),
    fc.constantFrom("[a,$w,'b c']", "x[*]", "''", '""', "'a b'", "'$w'", "'\\'", "$'a\\tb'"),
  ),
);
const words = several(word, 4).chain((all) => fc.constantFrom(" ", "\t", " \\\n  ").map((gap) => all.join(gap)));
const step = fc.oneof(
  word.map((text) => `s=${text}`),
  word.map((text) => `s+=${text}`),
  word.map((text) => `export s=${text}`),
  words.map((text) => `list+=(${text})`),
);
const script = fc
  .tuple(fc.array(step, { maxLength: 3 }), words)
  .map(([steps, rest]) => [
    `e=; n=3; w=word; s=' a  b '; list=(p 'q r'); none=()`,
    ...steps,
    `spark-submit a.jar ${rest}`,
  ])
  .map((lines) => lines.join("\n"));

describe("generated scripts", () => {
  it("are split as real bash splits them", () => {
    const scripts = fc.sample(script, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
    // One bash runs them all: each starts by setting every variable, and `set -f` keeps files out of the brackets.
    const printed = bashArguments(`set -f\n${scripts.map((text) => `${text}\nspark-submit END`).join("\n")}`);
    const answers = printed.join("\0").split(/\0END\0?/);
    scripts.forEach((text, at) => assert.deepEqual(argumentsOf(text), [answers[at].split("\0")], text));
  });
});
