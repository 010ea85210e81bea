/** Far above real use. They bound the time and memory that any one file can cost. */
export const LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  /** Blocks within blocks, commands within strings, and files that source files. */
  nesting: 64,
  /** Characters in the value of one shell variable. */
  expansion: 256 * 1024,
  nodeGroups: 1000,
  nodesPerGroup: 1_000_000,
  coresPerNode: 4096,
  gpusPerNode: 1024,
  memoryMiBPerNode: 64 * 1024 * 1024,
  concurrentApps: 1000,
} as const;
