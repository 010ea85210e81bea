import assert from "node:assert/strict";
import { assertSurvives, fuzz } from "./property";
import { FILE_NAMES, flooded, TOKENS } from "./texts";

describe("every reader", () => {
  it("survives damaged jobs", () => {
    const read = fuzz({ seed: 1, numRuns: 4000 });
    assert.deepEqual(
      FILE_NAMES.filter((name) => !read.has(name)),
      [],
      "The texts never reach these hosts' readers.",
    );
  });

  it("adds no option for ever inside something that never closes", () => {
    for (const file of FILE_NAMES)
      for (const opening of ['"', "'", "`", "(", "$(", "${", "$(("])
        assertSurvives({ file, text: flooded(file, opening, 1) });
  });

  for (const file of FILE_NAMES) {
    it(`survives a flood of any one token in ${file}`, () => {
      for (const token of TOKENS) {
        assert.doesNotThrow(
          () => assertSurvives({ file, text: flooded(file, token, 600) }, { fixes: false }),
          JSON.stringify(token),
        );
      }
    });
  }
});
