// Finds the real command behind `nohup`, `sudo -u x`, `docker exec c` and their kin.
import { UNKNOWN } from "../../model/word";
import { baseName } from "../../text/paths";
import { launcherNamed } from "../command/launchers";
import { launcherOption } from "../command/options";

const WRAPPER =
  /^(nohup|time|exec|command|env|sudo|doas|gosu|su|runuser|timeout|nice|ionice|setsid|stdbuf|srun|flock|numactl|taskset|docker|docker-compose|podman|kubectl|oc|singularity|apptainer|ssh|sshpass|poetry|pipenv|uv|conda|(ba|z|k|da)?sh)$/;
/** These only talk about a command. */
const TALKER =
  /^(echo|printf|print|log\w*|usage|die|which|type|hash|grep|egrep|pgrep|pkill|sed|awk|cat|ls|cp|mv|rm|ln|chmod|chown|test|\[|man|alias|install|info|warn|error)$/;
/** Behind these, a command no longer has the script's environment. */
const FRESH_START = /^(sudo|doas|su|runuser|docker|docker-compose|podman|kubectl|oc|ssh|-i|-u)$/;
const SHELL = /^((ba|z|k|da)?sh|su|runuser)$/;

export function isWrapper(word: string): boolean {
  return WRAPPER.test(baseName(word));
}

export function startsAfresh(word: string): boolean {
  return FRESH_START.test(baseName(word));
}

export interface Launch {
  /** The launcher's index among the words. */
  readonly at: number;
  /** What stands before it is no known wrapper, and may add to the command. */
  readonly unsure: boolean;
}

export function findLauncher(words: readonly string[]): Launch | undefined {
  const [first = ""] = words;
  if (launcherNamed(first)) return { at: 0, unsure: false };
  if (baseName(first) === "command" && /^-[vV]/.test(words[1] ?? "")) return undefined;
  const unsure = !isWrapper(first);
  for (const [at, word] of words.entries()) {
    if (TALKER.test(baseName(word))) return undefined;
    if (!launcherNamed(word) || /^--(name|entrypoint|hostname)$/.test(words[at - 1] ?? "")) continue;
    // A container may be called spark-submit too, so what follows has to look like Spark's.
    const next = words[at + 1] ?? "";
    if (launcherNamed(next)) continue;
    const isOption = launcherOption(next.replace(/=.*/s, "")) !== undefined;
    if (isOption || (!unsure && (/^--|\.(jar|py|R)$/.test(next) || next.includes(UNKNOWN))))
      return { at, unsure: unsure || words.slice(0, at).some((one) => /^(xargs|parallel)$/.test(one)) };
  }
  return undefined;
}

/** The indices of the words that a shell will read as a script: `bash -c "…"`, `ssh host …`. */
export function findScript(words: readonly string[]): readonly number[] | undefined {
  if (!isWrapper(words[0] ?? "")) return undefined;
  const shell = words.findIndex((word) => SHELL.test(baseName(word)));
  const flag = shell < 0 ? -1 : words.findIndex((word, at) => at > shell && /^(-[a-z]*c|--command)$/.test(word));
  if (flag >= 0 && flag + 1 < words.length) return [flag + 1];
  const remote = words.some((word) => baseName(word) === "ssh")
    ? words.findIndex((word) => /\s/.test(word) && /spark/.test(word))
    : -1;
  return remote < 0 ? undefined : words.map((_, at) => at).slice(remote);
}

/** Whether a here-document given to this command is run by a shell. */
export function runsItsInput(words: readonly string[]): boolean {
  return isWrapper(words[0] ?? "") && words.some((word) => SHELL.test(baseName(word)) || baseName(word) === "ssh");
}
