// Work that doubles with each level would never end here.
import assert from "node:assert/strict";
import fc from "fast-check";
import { assertSurvives } from "../../fuzz/property";
import { analyzeText } from "../support/workspace";

const JOB = "spark-submit --master yarn --executor-cores 8 --name $NAME --conf spark.a.password=k3j4h5g6 a.py";
const DEPTH = 50;

/** Ways to put a command inside another, none of which needs more quotes. */
const AROUND = {
  substitution: (inner) => `x=$(${inner}\n)`,
  subshell: (inner) => `( ${inner}\n)`,
  loop: (inner) => `for a in b; do ${inner}\ndone`,
  guard: (inner) => `if [ "$NAME" = b ]; then ${inner}\nfi`,
  case: (inner) => `case $NAME in a) ${inner}\n;; esac`,
  function: (inner, level) => `f${level}() { ${inner}\n}`,
  "new shell": (inner, level) => `bash <<'E${level}'\n${inner}\nE${level}`,
  "evaluated text": (inner, level) => `eval "$(cat <<'E${level}'\n${inner}\nE${level}\n)"`,
};
const nested = (ways) => `export NAME=etl\n${ways.reduce((inner, way, level) => AROUND[way](inner, level), JOB)}\n`;
const rulesIn = (text) => analyzeText(text).findings.map(({ rule }) => rule);

describe("a job deep inside a script", () => {
  const expected = ["too-many-executor-cores", "plaintext-secret"];

  for (const way of Object.keys(AROUND)) {
    it(`is checked inside ${DEPTH} of: ${way}`, () => {
      assert.deepEqual(rulesIn(nested(Array(DEPTH).fill(way))), expected);
    });
  }

  it(`is checked behind ${DEPTH} of: eval`, () => {
    assert.deepEqual(rulesIn("eval ".repeat(DEPTH) + JOB), expected);
  });

  it("survives any mixture of them", () => {
    const ways = fc.array(fc.constantFrom(...Object.keys(AROUND)), { minLength: DEPTH, maxLength: DEPTH });
    const survives = (chosen) => void assertSurvives({ file: "job.sh", text: nested(chosen) });
    fc.assert(fc.property(ways, survives), { seed: 3, numRuns: 50 });
  });

  for (const opening of ["f() ", "function f ", "coproc ", "x=$("]) {
    it(`gets one finding past the limit, behind thousands of ${JSON.stringify(opening)}`, () => {
      assert.deepEqual(rulesIn(opening.repeat(20_000) + JOB), ["limit-exceeded"]);
    });
  }
});
