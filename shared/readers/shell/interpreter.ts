// Walks a script as bash would run it, taking every branch and running nothing.
import { forEachChild, type Command, type Function as ShellFunction, type Statement, type SyntaxNode } from "unbash";
import { LIMITS } from "../../limits";
import type { CommandLine } from "../../model/command";
import type { Job } from "../../model/job";
import type { Slip } from "../../model/slip";
import type { Word } from "../../model/word";
import { folderOf, resolvePath } from "../../text/paths";
import { excerpt, wholeFile, type Source } from "../../text/source";
import type { ReadFile, SourceFile } from "../../text/source-file";
import { assign, DECLARATIONS, declare, namesAssignedIn, READERS } from "./assignments";
import { commandLine, type Argument } from "./command-line";
import type { Expansion } from "./expand";
import { joinWords } from "./join-words";
import { expandAll, launch, launchIn, textsOf } from "./launch";
import { innerScript, prepare, type Script } from "./prepare";
import { Scope } from "./scope";
import { LimitExceeded, pathOf, UNKNOWN_VALUE } from "./value";
import { commandName, findScript, isWrapper, runsItsInput } from "./wrappers";

export interface ShellOptions {
  readonly readFile: ReadFile;
  /** The text is an example in documentation. */
  readonly fragment?: boolean;
  /** The variables that the host sets for the script. */
  readonly variables?: (name: string) => Word | undefined;
  /** Finds the jobs in a call of a cloud's own tool. */
  readonly otherCommands?: (line: CommandLine) => Job[];
}

interface Frame extends Expansion {
  readonly script: Script;
  readonly fragment: boolean;
  readonly depth: number;
}

interface Position {
  readonly statementStart: number;
  following(index: number): Statement | undefined;
}

const CLOUD_TOOL = /^(aws|gcloud|curl)$/;
/** A command whose text has none of these cannot lead to a job, and is not expanded. */
const MAY_MATTER = /spark|aws|gcloud|curl|:=/i;
/** The text that strings and sourced files may add to a script, all told. */
const NESTED_TEXT_BUDGET = 2 * LIMITS.fileBytes;

export class Interpreter {
  readonly jobs: Job[] = [];
  readonly slips: Slip[] = [];

  private readonly absorbed = new Set<Command>();
  private readonly functions = new Map<string, { readonly assigns: ReadonlySet<string> }>();
  private readonly bodies: { readonly node: ShellFunction; readonly frame: Frame }[] = [];
  private readonly sourcing: string[] = [];
  private nestedText = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly options: ShellOptions,
  ) {}

  /** Functions come last, once each, and see only the variables that hold one value throughout. */
  run(source: Source, scope: Scope): void {
    this.script(source, { scope, inFunction: false, fragment: this.options.fragment ?? false, depth: 0 });
    const assignedByFunctions = new Set([...this.functions.values()].flatMap(({ assigns }) => [...assigns]));
    const steady = new Scope((name) =>
      scope.hasChanged(name) || assignedByFunctions.has(name) ? { value: UNKNOWN_VALUE } : scope.get(name),
    );
    for (const { node, frame } of this.bodies)
      this.visit(node.body, { ...frame, scope: steady.branch(), inFunction: true });
  }

  private script(original: Source, outer: Omit<Frame, "source" | "script">): void {
    if (outer.depth > 0 && (this.nestedText += original.text.length + 1000) > NESTED_TEXT_BUDGET) {
      throw new LimitExceeded(`Strings and sourced files add up to more than ${NESTED_TEXT_BUDGET / 1024 ** 2} MiB`);
    }
    const script = prepare(original, outer.fragment);
    if (script.errors.some(({ message }) => message.includes("nesting depth"))) throw tooDeep();
    this.list(script.tree.commands, { ...outer, script, source: script.source });
  }

  private list(statements: readonly Statement[], outer: Frame): void {
    if (outer.depth > LIMITS.nesting) throw tooDeep();
    const frame = { ...outer, depth: outer.depth + 1 };
    statements.forEach((statement, at) => {
      const following = (index: number): Statement | undefined => statements[at + 1 + index];
      this.visit(statement.command, frame, { statementStart: statement.pos, following });
    });
  }

  private visit(node: SyntaxNode, frame: Frame, position?: Position): void {
    const { scope, source } = frame;
    const inBranch = (...nodes: (SyntaxNode | undefined)[]): Scope => {
      const branch = scope.branch();
      for (const inner of nodes) if (inner) this.visit(inner, { ...frame, scope: branch }, position);
      return branch;
    };
    switch (node.type) {
      case "Command":
        return this.command(node, frame, position ?? { statementStart: node.pos, following: () => undefined });
      case "CompoundList":
        return this.list(node.commands, frame);
      case "BraceGroup":
        return this.visit(node.body, frame);
      case "Redirected":
        return this.visit(node.command, frame);
      case "Subshell":
      case "Coproc":
        return void inBranch(node.body);
      case "Pipeline":
        return node.commands.forEach((inner) =>
          node.commands.length > 1 ? inBranch(inner) : this.visit(inner, frame, position),
        );
      case "AndOr":
        if (node.commands[0]) this.visit(node.commands[0], frame, position);
        return scope.join([inBranch(...node.commands.slice(1)), inBranch()]);
      case "If":
        this.visit(node.clause, frame);
        return scope.join([
          inBranch(node.then),
          ...node.elif.map((elif) => inBranch(elif.clause, elif.then)),
          inBranch(node.else),
        ]);
      case "Case": {
        const hasDefault = node.items.some(({ pattern }) => pattern.some(({ text }) => text === "*"));
        return scope.join([...node.items.map((item) => inBranch(item.body)), ...(hasDefault ? [] : [inBranch()])]);
      }
      case "For":
      case "Select":
      case "ArithmeticFor":
      case "While":
        // What the body assigns may already hold when it starts.
        scope.forget(namesAssignedIn(source.text.slice(node.pos, node.end)));
        if ("name" in node) scope.forget([node.name.text]);
        return scope.join([inBranch("clause" in node ? node.clause : undefined, node.body), inBranch()]);
      case "ArithmeticCommand":
        return scope.forget(
          /[^=!<>]=[^=]|\+\+|--/.test(node.body)
            ? (node.body.match(/[A-Za-z_]\w*(?= *([-+*/%]?=(?!=)|\+\+|--))|(?<=\+\+|--)\w+/g) ?? [])
            : [],
        );
      case "Function":
        return this.define(node, frame);
    }
  }

  private define(node: ShellFunction, frame: Frame): void {
    const body = frame.source.text.slice(node.body.pos, node.body.end);
    const locals = new Set([...body.matchAll(/\blocal(?: -\w+)* (\w+)/g)].map(([, name]) => name));
    this.functions.set(node.name.text, {
      assigns: new Set([...namesAssignedIn(body)].filter((name) => !locals.has(name))),
    });
    if (frame.source.file === this.file) this.bodies.push({ node, frame });
  }

  private command(node: Command, outer: Frame, position: Position): void {
    if (this.absorbed.has(node)) return;
    const written = outer.source.text.slice(node.pos, node.end);
    const mayMatter = MAY_MATTER.test(written);
    if (mayMatter && /\$\(|`|<\(/.test(written)) this.substitutions(node, outer);

    // Assignments before a command hold for it alone, and not for its words.
    const environment = node.name && node.prefix.length > 0 ? outer.scope.branch() : outer.scope;
    for (const assignment of node.prefix) {
      if (assignment.type !== "Assignment") continue;
      assign(assignment, outer, environment);
      if (node.name) environment.export(assignment.name);
    }
    const name = node.name?.text ?? "";
    if (!node.name) return;
    if (DECLARATIONS.has(name)) return declare(name, node, outer);
    if (READERS.has(name) || (name === "printf" && node.args[0]?.text === "-v")) {
      return outer.scope.forget(node.args.flatMap(({ text }) => /^["']?([A-Za-z_]\w*)/.exec(text)?.[1] ?? []));
    }
    outer.scope.forget(this.functions.get(name)?.assigns ?? []);
    if (!mayMatter && !/^(source|\.|eval)$|\$/.test(name) && !isWrapper(name)) return;

    const mended = expandAll([node.name, ...node.args], outer);
    const frame = { ...outer, scope: environment };
    const launched = launchIn(mended.args) && name !== "eval" && launch(node, mended, frame, position);
    if (!launched) return this.otherCommand(node, mended.args, frame, position);
    for (const absorbed of launched.absorbed) this.absorbed.add(absorbed);
    if (frame.source.file !== this.file) return;
    this.jobs.push(launched.job);
    this.slips.push(...launched.slips);
  }

  private otherCommand(node: Command, args: readonly Argument[], frame: Frame, { statementStart }: Position): void {
    const { source, scope } = frame;
    const texts = textsOf(args);
    if (texts[0] === "source" || texts[0] === ".") return this.sourceFile(args[1], frame);
    const lineOf = (some: readonly Argument[]): CommandLine =>
      commandLine(some, { source, start: statementStart, end: node.end, quote: "" }, scope);

    const scriptArgs = texts[0] === "eval" ? args.slice(1) : findScript(texts)?.flatMap((at) => args[at] ?? []);
    if (scriptArgs?.length) {
      this.script(joinWords(lineOf(scriptArgs).words), {
        ...frame,
        scope: texts[0] === "eval" ? scope : scope.branch(),
      });
    }
    for (const redirect of runsItsInput(texts) ? node.redirects : []) {
      if (redirect.type !== "HereDoc" || !MAY_MATTER.test(redirect.body.text)) continue;
      const span = { start: redirect.body.pos, end: redirect.body.end };
      this.script(redirect.delimiter?.quoted ? excerpt(source, span) : innerScript(source, span), {
        ...frame,
        scope: scope.branch(),
      });
    }
    const tool = texts.findIndex((text) => CLOUD_TOOL.test(commandName(text)));
    if (source.file === this.file && (tool === 0 || (tool > 0 && isWrapper(texts[0] ?? "")))) {
      this.jobs.push(...(this.options.otherCommands?.(lineOf(args.slice(tool))) ?? []));
    }
  }

  private sourceFile(argument: Argument | undefined, frame: Frame): void {
    const path = argument && pathOf(argument.field.pieces);
    const file = path ? this.options.readFile(resolvePath(folderOf(frame.source.file.path), path)) : undefined;
    if (!file || file.path === this.file.path || this.sourcing.includes(file.path)) return;
    this.sourcing.push(file.path);
    this.script(wholeFile(file), frame);
    this.sourcing.pop();
  }

  private substitutions(node: SyntaxNode, frame: Frame): void {
    if (frame.depth > LIMITS.nesting * 4) throw tooDeep();
    forEachChild(node, (child) => {
      const inner = { ...frame, scope: frame.scope.branch(), depth: frame.depth + 1 };
      if (child.type !== "CommandExpansion" && child.type !== "ProcessSubstitution")
        return this.substitutions(child, inner);
      // Backticks that hold a backslash are parsed apart from the text around them.
      if (child.script?.source === undefined) this.list(child.script?.commands ?? [], inner);
      else this.script(innerScript(frame.source, { start: child.pos + 1, end: child.end - 1 }), inner);
    });
  }
}

function tooDeep(): LimitExceeded {
  return new LimitExceeded(`The script is nested more than ${LIMITS.nesting} deep`);
}
