import type { LoadView, PlanView } from "../../../server/lsp/protocol";
import { counted, number, size } from "../../words";
import { h, section } from "./dom";

/** Beyond this, like nodes are drawn once, beside a field of marks. */
const MOST_NODES_DRAWN = 24;
const MOST_MARKS = 1000;
/** Beyond this, a node's executors are one block with their count. */
const MOST_BLOCKS = 16;
/** Of the tallest node: a thinner block has no room for its label, and a shorter node none for its blocks. */
const LEAST_LABELLED = 0.11;
const LEAST_HEIGHT = 0.3;

interface Scale {
  readonly tallestMiB: number;
  readonly executorMiB: number;
  readonly driverMiB: number;
  readonly driverRole: string;
}

export function nodesSection({ placement, executor, driver }: PlanView): HTMLElement {
  const loads = placement?.loads.filter(({ nodes }) => nodes > 0) ?? [];
  if (!placement || loads.length === 0) return section("nodes", "Nodes");
  const total = loads.reduce((sum, { nodes }) => sum + nodes, 0);
  const scale = {
    tallestMiB: Math.max(...loads.map(({ memoryMiB }) => memoryMiB)),
    executorMiB: executor?.sizeMiB ?? 0,
    driverMiB: driver?.sizeMiB ?? 0,
    driverRole: driver?.role ?? "driver",
  };
  const nodesPerMark =
    total > MOST_NODES_DRAWN ? 10 ** Math.max(Math.ceil(Math.log10(total / MOST_MARKS)), 0) : undefined;
  const lead = [
    `The memory of ${counted(total, "node")}`,
    placement.apps > 1 ? `, with ${placement.apps} apps like this one running.` : ".",
    nodesPerMark && ` Each small mark is ${nodesPerMark === 1 ? "a node" : `up to ${counted(nodesPerMark, "node")}`}.`,
  ];
  const groups = [...new Set(loads.map(({ group }) => group))];
  return section(
    "nodes",
    "Nodes",
    h("p.lead", {}, lead.filter(Boolean).join("")),
    groups.map((name) =>
      group(
        loads.filter((load) => load.group === name),
        scale,
        nodesPerMark,
      ),
    ),
    legend(loads, scale),
  );
}

function group(loads: readonly LoadView[], scale: Scale, nodesPerMark?: number): HTMLElement {
  const [{ group: name, memoryMiB, cores }] = loads as [LoadView];
  const shape = `${counted(cores, "core")} and ${size(memoryMiB)} each`;
  // A group without a name of its own is named after its size.
  const isNamed = !/\bcores?\b/.test(name);
  return h(
    ".group",
    {},
    h("h3", {}, isNamed && `${name} `, h("span", {}, shape)),
    h(
      nodesPerMark ? ".loads.many" : ".loads",
      {},
      loads.map((load) => figure(load, scale, nodesPerMark)),
    ),
  );
}

function figure(load: LoadView, scale: Scale, nodesPerMark?: number): HTMLElement {
  const { nodes, executors, drivers, idleMiB } = load;
  const holds = [
    executors > 0 ? counted(executors, "executor") : "no executor",
    drivers > 0 && counted(drivers, scale.driverRole),
    idleMiB > 0 ? `${size(idleMiB)} idle` : "full",
  ];
  const caption = h("figcaption", {}, h("strong", {}, counted(nodes, "node")), " ", holds.filter(Boolean).join(", "));
  const drawn = Array.from({ length: nodesPerMark ? 1 : nodes }, () => node(load, scale));
  return h(
    "figure.load",
    { style: `--nodes: ${drawn.length}` },
    h(".rack", { "aria-hidden": true }, drawn),
    caption,
    nodesPerMark !== undefined && marks(load, scale, Math.ceil(nodes / nodesPerMark)),
  );
}

function node({ memoryMiB, executors, drivers, idleMiB }: LoadView, scale: Scale): HTMLElement {
  const height = Math.max(memoryMiB / scale.tallestMiB, LEAST_HEIGHT);
  const block = (kind: string, sizeMiB: number, label: string): HTMLElement =>
    h(`.block.${kind}`, { style: `flex-grow: ${sizeMiB}` }, (sizeMiB / memoryMiB) * height >= LEAST_LABELLED && label);
  const blocks = (kind: string, count: number, sizeMiB: number): HTMLElement[] =>
    count > MOST_BLOCKS
      ? [block(kind, count * sizeMiB, `× ${number(count)}`)]
      : Array.from({ length: count }, () => block(kind, sizeMiB, size(sizeMiB)));
  return h(
    ".node",
    { style: `--height: ${height}` },
    blocks("executor", executors, scale.executorMiB),
    blocks("driver", drivers, scale.driverMiB),
    idleMiB > 0 && block("idle", idleMiB, size(idleMiB)),
  );
}

function marks({ memoryMiB, executors, idleMiB }: LoadView, { executorMiB }: Scale, count: number): HTMLElement {
  const [byExecutors, used] = [executors * executorMiB, memoryMiB - idleMiB].map((part) => (100 * part) / memoryMiB);
  return h(
    ".marks",
    { "aria-hidden": true, style: `--executors: ${byExecutors}%; --used: ${used}%` },
    Array.from({ length: count }, () => h("i")),
  );
}

function legend(loads: readonly LoadView[], { executorMiB, driverMiB, driverRole }: Scale): HTMLElement {
  const entry = (kind: string, text: string): HTMLElement => h("li", {}, h(`span.swatch.${kind}`), text);
  return h(
    "ul.legend",
    {},
    entry("executor", `executor, ${size(executorMiB)}`),
    loads.some(({ drivers }) => drivers > 0) && entry("driver", `${driverRole}, ${size(driverMiB)}`),
    entry("idle", "idle"),
  );
}
