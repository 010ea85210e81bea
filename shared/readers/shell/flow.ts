// Takes every path through a script's branches, loops and functions, and hands each simple command on.
import { forEachChild, type Command, type Function as ShellFunction, type Statement, type SyntaxNode } from "unbash";
import { LIMITS, tooDeep } from "../../limits";
import type { Source } from "../../text/source";
import type { SourceFile } from "../../text/source-file";
import { effectsOf, namesCountedIn, type Effects } from "./effects";
import type { Expansion } from "./expand";
import { Functions } from "./functions";
import { guardedBy, selectedBy } from "./guards";
import { innerScript, type Script } from "./prepare";
import type { Scope } from "./scope";

export interface Frame extends Expansion {
  readonly script: Script;
  readonly fragment: boolean;
  readonly depth: number;
}

/** The same frame with other variables. */
export function frameIn(scope: Scope, frame: Frame, depth = frame.depth): Frame {
  const { source, script, fragment, inFunction } = frame;
  return { source, script, scope, fragment, inFunction, depth };
}

/** The statement that a command stands in, and that statement's place among its siblings. */
export interface Position {
  readonly statementStart: number;
  readonly siblings: readonly Statement[];
  readonly index: number;
}

export interface Runner {
  /** The file that is being checked. */
  readonly file: SourceFile;
  command(node: Command, frame: Frame, position: Position): void;
  script(source: Source, frame: Frame): void;
}

/** From one `$(…)` to the next within it, the tree is this many nodes deep. */
const NODES_PER_SUBSTITUTION = 4;

export class Flow {
  readonly functions = new Functions();
  private readonly bodies: { readonly node: ShellFunction; readonly effects: Effects; readonly frame: Frame }[] = [];

  constructor(private readonly runner: Runner) {}

  /** Functions come last, once each, when it is known which variables hold one value throughout. */
  functionBodies(scope: Scope): void {
    for (const { node, effects, frame } of this.bodies)
      this.visit(node.body, { ...frame, scope: this.functions.scopeFor(effects, scope), inFunction: true });
  }

  list(statements: readonly Statement[], outer: Frame): void {
    if (outer.depth > LIMITS.nesting) throw tooDeep("The script is");
    const frame = frameIn(outer.scope, outer, outer.depth + 1);
    statements.forEach(({ command, pos }, index) =>
      this.visit(command, frame, { statementStart: pos, siblings: statements, index }),
    );
  }

  private visit(node: SyntaxNode, frame: Frame, position?: Position): void {
    if (node.type !== "Command") return this.compound(node, frame, position);
    this.runner.command(node, frame, position ?? { statementStart: node.pos, siblings: [], index: 0 });
  }

  private compound(node: SyntaxNode, frame: Frame, position?: Position): void {
    const { scope, source } = frame;
    const textOf = ({ pos, end }: SyntaxNode): string => source.text.slice(pos, end);
    const inBranch = (nodes: readonly (SyntaxNode | undefined)[], from = scope): Scope => {
      const inner = frameIn(from.branch(), frame);
      nodes.forEach((one) => one && this.visit(one, inner, position));
      return inner.scope;
    };
    switch (node.type) {
      case "CompoundList":
        return this.list(node.commands, frame);
      case "BraceGroup":
        return this.visit(node.body, frame);
      case "Redirected":
        return this.visit(node.command, frame);
      case "Subshell":
      case "Coproc":
        return void inBranch([node.body]);
      case "Pipeline":
        return node.commands.forEach((inner) =>
          node.commands.length > 1 ? inBranch([inner]) : this.visit(inner, frame, position),
        );
      case "AndOr": {
        const [first, ...rest] = node.commands;
        if (first) this.visit(first, frame, position);
        const guarded = guardedBy(node.commands.slice(0, -1).filter(isTest).map(textOf).join(" "), scope);
        return scope.join([inBranch(rest, guarded), scope.branch()]);
      }
      case "If": {
        this.visit(node.clause, frame);
        const conditions = node.elif.reduce((text, { clause }) => `${text} ${textOf(clause)}`, textOf(node.clause));
        const guarded = guardedBy(conditions, scope);
        return scope.join([
          inBranch([node.then], guarded),
          ...node.elif.map((elif) => inBranch([elif.clause, elif.then], guarded)),
          inBranch([node.else], guarded),
        ]);
      }
      case "Case": {
        const selected = selectedBy(node.word.text, scope);
        const arms = node.items.map((item) => inBranch([item.body], selected));
        // An arm that falls through adds to the next one.
        const isOneTaken =
          node.items.some(({ pattern }) => pattern.some(({ text }) => text === "*")) &&
          !node.items.some(({ terminator }) => terminator?.endsWith("&"));
        return scope.join(isOneTaken ? arms : [...arms, scope.branch()]);
      }
      case "For":
      case "Select":
      case "ArithmeticFor":
      case "While": {
        for (const word of ("wordlist" in node && node.wordlist) || [])
          if (/spark/i.test(word.text)) this.substitutions(word, frame);
        // What the body assigns may already hold when it starts.
        const { assigns, locals, calls } = effectsOf(node, source.text);
        scope.forget(assigns);
        scope.forget(locals);
        this.functions.call(calls, scope);
        return scope.join([inBranch(["clause" in node ? node.clause : undefined, node.body]), scope.branch()]);
      }
      case "TestCommand":
        return /spark/i.test(textOf(node)) ? this.substitutions(node, frame) : undefined;
      case "ArithmeticCommand":
        return scope.forget(namesCountedIn(node.body));
      case "Function":
        return this.define(node, frame);
    }
  }

  private define(node: ShellFunction, frame: Frame): void {
    const effects = effectsOf(node.body, frame.source.text);
    this.functions.define(node.name.text, effects);
    if (frame.source.file === this.runner.file) this.bodies.push({ node, effects, frame });
  }

  /** Runs the `$(…)` within a node. */
  substitutions(node: SyntaxNode, frame: Frame): void {
    if (frame.depth > LIMITS.nesting * NODES_PER_SUBSTITUTION) throw tooDeep("The script is");
    forEachChild(node, (child) => {
      const inner = frameIn(frame.scope.branch(), frame, frame.depth + 1);
      if (child.type !== "CommandExpansion" && child.type !== "ProcessSubstitution")
        return this.substitutions(child, inner);
      // Backticks that hold a backslash are parsed apart from the text around them.
      if (child.script?.source === undefined) this.list(child.script?.commands ?? [], inner);
      else this.runner.script(innerScript(frame.source, { start: child.pos + 1, end: child.end - 1 }), inner);
    });
  }
}

function isTest(node: SyntaxNode): boolean {
  return node.type === "Command" ? /^(\[|test)$/.test(node.name?.text ?? "") : node.type !== "Pipeline";
}
