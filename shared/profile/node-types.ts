import type { Platform } from "./cluster";

export interface NodeType {
  readonly name: string;
  readonly cores: number;
  readonly vcores?: number;
  /** What the scheduler may hand out. */
  readonly memoryMiB: number;
  readonly gpus?: number;
  /** The memory is worked out from the RAM, because the platform publishes no figure. */
  readonly estimated: boolean;
}

const D4_V2: NodeType = { name: "Standard_D4_v2", cores: 8, memoryMiB: 25600, estimated: false };

export function nodeTypesOf(platform: Platform): readonly NodeType[] {
  return platform === "hdinsight" ? [D4_V2] : [];
}

export function nodeType(platform: Platform, name: string): NodeType | undefined {
  return nodeTypesOf(platform).find((type) => type.name === name);
}
