import { execFileSync } from "node:child_process";

/** The ids of the language servers that this extension host has started, as the operating system lists them. */
export function serverProcesses(): number[] {
  const windowsQuery =
    'Get-CimInstance Win32_Process | ForEach-Object { "$($_.ProcessId) $($_.ParentProcessId) $($_.CommandLine)" }';
  const listing =
    process.platform === "win32"
      ? execFileSync("powershell", ["-NoProfile", "-Command", windowsQuery])
      : execFileSync("ps", ["-Aww", "-o", "pid=,ppid=,args="]);
  return [...String(listing).matchAll(/^\s*(\d+)\s+(\d+)\s.*sparksize\.sparksize.*dist[/\\]server\.js/gm)]
    .filter(([, , parent]) => Number(parent) === process.pid)
    .map(([, id]) => Number(id));
}
