import assert from "node:assert/strict";
import { JobTracker } from "../../client/jobs/job-tracker";

const jobsIn = (text: string) =>
  [...text.matchAll(/\[\w*\]/g)].map(({ index, 0: job }) => ({ start: index, end: index + job.length }));

/** Tracks `[mine]` through one edit, and gives the job that it ends on. */
function after(rangeOffset: number, rangeLength: number, text: string): string | undefined {
  const before = "[first] [mine] [last]";
  const tracker = new JobTracker(1);
  tracker.settle(jobsIn(before));
  tracker.follow([{ rangeOffset, rangeLength, text }]);
  const edited = before.slice(0, rangeOffset) + text + before.slice(rangeOffset + rangeLength);
  tracker.settle(jobsIn(edited));
  const job = jobsIn(edited)[tracker.index];
  return job && edited.slice(job.start, job.end);
}

describe("the panel's job", () => {
  it("survives a job written above it", () => assert.equal(after(0, 0, "[new] "), "[mine]"));
  it("survives a job written at its very start", () => assert.equal(after(8, 0, "[new] "), "[mine]"));
  it("survives the deletion of a job above it", () => assert.equal(after(0, 8, ""), "[mine]"));
  it("survives an edit within it", () => assert.equal(after(9, 4, "ours"), "[ours]"));
  it("keeps its place when all the text is replaced", () => assert.equal(after(0, 21, "[a] [b] [c]"), "[b]"));
  it("is gone when no job is left in its place", () => assert.equal(after(7, 14, ""), undefined));
});
