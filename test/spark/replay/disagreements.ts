// Holds SparkSize against a topic's recorded answers, with no Java.
import { type Case, describeCase } from "../case";
import type { Line } from "../homes";
import { RECORDED_LINES, Recording } from "../recording";
import type { Topic } from "../topics";
import { settingFaults } from "./settings";
import { severityFaults } from "./severity";
import { sizeFaults } from "./sizes";
import { analyzeCase, type Trial } from "./trial";

export interface Disagreement {
  kind: string;
  topic: string;
  one: Case;
  /** The lines that disagree in just this way. */
  lines: Line[];
  detail: string;
}

export function replay(topic: Topic): { trials: number; agreeing: number; disagreements: Disagreement[] } {
  const recording = new Recording(topic);
  const disagreements = new Map<string, Disagreement>();
  let [trials, agreeing] = [0, 0];
  for (const [id, one] of topic.cases) {
    const answers = recording.answersTo(id);
    for (const line of new Set([...RECORDED_LINES, ...answers.keys()])) {
      const answer = answers.get(line);
      if (answer?.verdict === "unavailable") continue;
      const faults = answer ? faultsOf({ one, line, answer }) : [notRecorded(topic)];
      trials++;
      if (faults.length === 0) agreeing++;
      for (const [kind, detail] of faults) {
        const lines = [...(disagreements.get(id + kind + detail)?.lines ?? []), line];
        disagreements.set(id + kind + detail, { kind, topic: topic.name, one, lines, detail });
      }
    }
  }
  return { trials, agreeing, disagreements: [...disagreements.values()] };
}

export function faultsOf(recorded: Omit<Trial, "analysis">): [kind: string, detail: string][] {
  try {
    const trial = { ...recorded, analysis: analyzeCase(recorded.one, recorded.line) };
    return [...severityFaults(trial), ...settingFaults(trial), ...sizeFaults(trial)];
  } catch (error) {
    return [["SparkSize throws", String(error)]];
  }
}

function notRecorded({ name }: Topic): [kind: string, detail: string] {
  return ["not recorded", `Run: npm run test:spark -- --record ${name}`];
}

export function describeDisagreement({ topic, one, lines, detail }: Disagreement): string {
  return `  ${topic} on ${lines.join(", ")}: ${describeCase(one)}\n    ${detail}`;
}
