// How the panel and the pickers write numbers.
import type { LayoutView } from "../server/lsp/protocol";

export function number(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: 2, useGrouping: false });
}

export function counted(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** To three figures or so: for reading at a glance, not for sums. */
export function size(mebibytes: number): string {
  if (mebibytes < 1024) return `${mebibytes} MiB`;
  const gibibytes = mebibytes / 1024;
  return `${number(Number(gibibytes.toFixed(gibibytes < 100 ? 1 : 0)))} GiB`;
}

export function layoutName({ executors, cores, memory }: LayoutView): string {
  return `${counted(executors, "executor")} × ${counted(cores, "core")} × ${memory}`;
}

export function layoutMeasures({ taskSlots, memoryPerTaskMiB, memoryShare, coreShare }: LayoutView): string[] {
  return [
    counted(taskSlots, "task slot"),
    `${size(memoryPerTaskMiB)} per task`,
    `${percent(memoryShare)} of memory`,
    `${percent(coreShare)} of cores`,
  ];
}

/** Keeps text from a file from turning into an icon or a link in a status item, picker or notification. */
export function inert(text: string): string {
  return text.replaceAll("$(", "$\u200B(").replaceAll("](", "]\u200B(");
}
