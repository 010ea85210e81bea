// What Spark refuses has an error, and what it runs has none.
import type { Answer, Label } from "../case";
import type { Trial } from "./trial";

type Worst = "error" | "warning" | "silent";

const ALLOWED: Record<Label, Worst[]> = {
  error: ["error"],
  "error-or-warning": ["error", "warning"],
  warning: ["warning"],
  "no-error": ["warning", "silent"],
  silent: ["silent"],
};

/** Refusals that the text does not decide, told by the stage and the message. docs/conformance.md lists them. */
const CIRCUMSTANCES: { name: string; stage: RegExp; message: RegExp; allowed: Worst[] }[] = [
  {
    name: "a heap too large for this machine",
    stage: /-jvm$/,
    message: /Could not reserve enough space|Not enough space|Failed to reserve memory/,
    allowed: ["error", "warning"],
  },
  {
    name: "a file or a main class that is not there",
    stage: /^(submit|context)$/,
    message: /FileNotFoundException|No main class set in JAR|Failed to get main class in JAR/,
    allowed: ["error", "warning"],
  },
];

function allowedBy(answer: Answer): Worst[] {
  if (answer.verdict === "runs") return answer.placed?.[0] === 0 ? ALLOWED.error : ALLOWED["no-error"];
  const { stage = "", message = "" } = answer;
  return (
    CIRCUMSTANCES.find((known) => known.stage.test(stage) && known.message.test(message))?.allowed ?? ALLOWED.error
  );
}

export function* severityFaults({ one, line, answer, analysis }: Trial): Iterable<[kind: string, detail: string]> {
  const label = typeof one.expect === "object" ? one.expect[line] : one.expect;
  const allowed = label ? ALLOWED[label] : allowedBy(answer);
  const grave = analysis.findings.filter(({ severity }) => severity === "error" || severity === "warning");
  const worst = grave.some(({ severity }) => severity === "error") ? "error" : (grave[0]?.severity ?? "silent");
  if (allowed.includes(worst as Worst)) return;

  const said = grave.map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`).join(" | ");
  const spark = answer.message ? `Spark refuses at ${answer.stage}: ${answer.message}` : "Spark runs";
  const tooGrave = worst === "error" || (worst === "warning" && allowed.includes("silent"));
  const kind = tooGrave
    ? `false ${worst}: ${grave.find(({ severity }) => severity === worst)?.rule}`
    : `missed ${allowed.join(" or ")}: ${one.flaw ?? answer.stage ?? "fit"}`;
  yield [kind, `${spark}; SparkSize says ${said || "nothing"}`];
}
