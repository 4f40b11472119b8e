import { Program } from "../../_core/code/program.ts";
import { SAMPLE_EVERY } from "../../_core/plan/levels.ts";
import type { LazyNode, Node } from "../../_core/plan/plan.ts";
import { REFUSED } from "../../_core/plan/reader.ts";
import { catchCode, changeCode, withinCode } from "./_conversion.ts";
import { leafTest } from "./_leaf.ts";
import { listCode } from "./_list.ts";
import { objectCode } from "./_object.ts";
import { isObjectCode, type Scope, type Tools } from "./_scope.ts";
import { slotCode } from "./_slot.ts";
import { unionCode } from "./_union.ts";

/** Engines optimise a long function late or never, so past this many nodes its containers get functions of their own. */
const MAX_INLINE = 40;

/** Engines optimise a loop best in a function of its own, and a wide object would take its room on the stack at each level around it. */
function needsFunction(node: Node): boolean {
  return node.kind === "list" && !!node.item ||
    node.kind === "object" &&
      (!!node.entries || node.fields.length > MAX_INLINE);
}

/** Writes the straight code of one program. */
export class StraightWriter {
  readonly program: Program = new Program();
  readonly #functions = new Map<Node, string>();
  readonly #unwritten: Node[] = [];

  /** With `hasLevels`, each function is also given the variables `depth` and `levels`. */
  constructor(readonly tools: Tools, readonly hasLevels: boolean) {}

  /** Starts the body of a function. */
  newScope(giveUp: string): Scope {
    let names = 0, size = 0;
    const scope: Scope = {
      ...this.tools,
      program: this.program,
      constant: (value) => this.program.constant(value),
      newName: () => "v" + names++,
      giveUp,
      straight: (node, v) =>
        node.kind !== "leaf" && (needsFunction(node) || size > MAX_INLINE)
          ? this.#call(scope, node, v, "depth")
          : (size++, this.#code(scope, node, v)),
    };
    return scope;
  }

  /** Writes the functions that have been called so far, and those that they call. */
  writeFunctions(): void {
    const parameters = this.hasLevels ? "x, depth, levels" : "x";
    for (const node of this.#unwritten) {
      const scope = this.newScope(`return ${this.program.constant(REFUSED)};`);
      const body = `${this.#code(scope, node, "x")}\nreturn x;`;
      this.program.write(this.#functions.get(node)!, parameters, body);
    }
  }

  #call(scope: Scope, node: Node, v: string, depth: string): string {
    if (!this.#functions.has(node)) {
      this.#functions.set(node, this.program.reserve());
      this.#unwritten.push(node);
    }
    const given = this.hasLevels ? `${v}, ${depth}, levels` : v;
    const call = `${this.#functions.get(node)}(${given})`;
    return `if ((${v} = ${call}) === ${
      scope.constant(REFUSED)
    }) ${scope.giveUp}`;
  }

  /** It gives up on a value that is deep, or that seems to be no tree. */
  #lazyCode(scope: Scope, node: LazyNode, v: string): string {
    return `if (${
      isObjectCode(v)
    } && ++levels.steps % ${SAMPLE_EVERY} === 0) levels.sample(${v});
if (depth >= levels.carefulFrom) ${scope.giveUp}
${this.#call(scope, node.target(), v, "depth + 1")}`;
  }

  #code(scope: Scope, node: Node, v: string): string {
    switch (node.kind) {
      case "slot":
        return slotCode(scope, node, v);
      case "leaf":
        return `if (!${leafTest(scope, node.guard, v)}) ${scope.giveUp}`;
      case "object":
        return objectCode(scope, node, v);
      case "list":
        return listCode(scope, node, v);
      case "union":
        return unionCode(scope, node, v);
      case "intersection": {
        const isJoined = node.converts()
          ? `${v} !== undefined`
          : isObjectCode(v);
        return `if (!(${isJoined})) ${scope.giveUp}
${scope.straight(node.joined(), v)}`;
      }
      case "optional": {
        const code = scope.straight(node.inner, v);
        return node.takesUndefined
          ? `if (${v} !== undefined) {\n${code}\n}`
          : code;
      }
      case "lazy":
        return this.#lazyCode(scope, node, v);
      case "within":
        return withinCode(scope, node, v);
      case "change":
        return changeCode(scope, node, v);
      case "catch":
        return catchCode(scope, node, v);
      case "opaque":
      case "collection":
      case "judged":
      case "turns":
      case "refine":
      case "from":
      case "mapped":
      case "tracked":
        throw new TypeError(`There is no straight code for ${node.kind}`);
    }
  }
}
