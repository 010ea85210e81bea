/** One window of VS Code, with settings and storage of its own. */
export interface Window {
  /** A folder or a `.code-workspace` file. Without it the window is empty. */
  readonly opens?: string;
  readonly restricted?: boolean;
  /** The browser writes `DevToolsActivePort` here, which is how Playwright finds the window. */
  readonly userData: string;
  /** For the extension host. */
  readonly env: Readonly<Record<string, string>>;
}

export interface OpenWindow {
  /** Settles if the editor dies. */
  readonly exited: Promise<unknown>;
  close(): Promise<void>;
}

/** A real VS Code that has the packaged extension installed, and starts the runner in each window. */
export interface Host {
  open(window: Window): Promise<OpenWindow>;
}

export interface Installation {
  readonly vsix: string;
  /** The folder of the test-only extension. */
  readonly runner: string;
  /** A folder for the host's own files, removed afterwards. */
  readonly scratch: string;
}
