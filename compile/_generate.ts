import { isNoObject, Program } from "../_core/code/program.ts";
import { type Check, descriptionOf } from "../_core/guard/description.ts";
import type {
  ArrayForm,
  Dispatch,
  Form,
  LazyForm,
} from "../_core/guard/form.ts";
import { obtain } from "../_core/guard/obtain.ts";
import { formOf, partOf } from "../_core/guard/part.ts";
import { COSTLY } from "../_core/recursion/memory.ts";
import { everyEntry } from "../_core/reflect/collection.ts";
import { isNumericName, sharedKeyLister } from "../_core/reflect/keys.ts";
import { misreads, unreadable } from "../_core/reflect/unreadable.ts";
import type { AnyGuard } from "../_core/types/predicate.ts";
import { dispatchOf, mayEnter, soleMemberOf } from "../is/logic/_dispatch.ts";
import { TagFinder, tryTarget } from "../is/logic/_tags.ts";
import { isUnknown } from "../is/value/primitives.ts";
import {
  arraySteps,
  type BodyWriter,
  objectSteps,
  recordSteps,
  tupleSteps,
} from "./_containers.ts";
import { cannotThrow, isShort, joinTests, type Test } from "./_expression.ts";
import { inlineTest } from "./_inline.ts";
import { link } from "./_link.ts";
import { Listings } from "./_listings.ts";
import { select, type TagCase } from "./_select.ts";

/** A function that gives the verdict of a guard. */
interface Callee {
  name: string;
  callsOut: boolean;
  /** It is some guard's own check, and not generated. */
  isBorrowed?: boolean;
}

/**
 * A row of tests on `x` that catches nothing, and leaves a failed read to the
 * `try` of its caller. It becomes a function only if it is called.
 */
interface Row {
  statements: string;
  tests: number;
}

/** A function takes in rows until it has this many tests: calls cost time, but engines never optimise a huge function. */
const MAX_TESTS = 500;

/** A `Lazy` that builds a new guard each time never ends, so those past this many stay plain. */
const MAX_LAZY = 10_000;

/** Writes the functions for one guard, and for all that it reaches. */
class Generator {
  readonly program = new Program();
  readonly #finder = new TagFinder();
  readonly #callees = new Map<Form, Callee>();
  /** The same, for callers that have a `try` around the call. */
  readonly #inTry = new Map<Form, Callee | Row>();
  /** The rows that have been used. Only the first use may be written in place, so a shared guard does not multiply. */
  readonly #usedRows = new Set<string>();
  /** Each `Lazy` whose function is still to be written. A list keeps long chains off the stack. */
  readonly #waiting: [name: string, guard: AnyGuard, form: LazyForm][] = [];
  readonly #listings = new Listings();
  readonly #isRecursive: boolean;
  /** `run` is the context of a check, which only recursion and shared keys need. */
  readonly #parameters: string;

  constructor(root: AnyGuard) {
    this.#isRecursive = !!partOf(root).recursion;
    this.#parameters = this.#listings.mayList(root) ? "x, run" : "x";
  }

  #call(name: string, v: string): string {
    return `${name}(${this.#parameters.replace("x", v)})`;
  }

  #test(guard: AnyGuard, v: string): Test {
    const form = formOf(guard), code = inlineTest(this.program, form, v);
    if (code) return { code, callsOut: false };
    if (form.is === "optional") {
      const inner = this.#test(form.inner, v);
      return form.exact ? inner : {
        callsOut: inner.callsOut,
        code: `(${v} === undefined || ${inner.code})`,
      };
    }
    if (form.is === "union" && isShort(form)) {
      return this.#anyOf(form.members, v);
    }
    const { name, callsOut } = this.#asFunction(this.#writeInTry(guard));
    return { code: this.#call(name, v), callsOut };
  }

  #asFunction(written: Callee | Row): Callee {
    if ("name" in written) return written;
    this.#usedRows.add(written.statements);
    const body = `let v;\n${written.statements}\nreturn true;`;
    return {
      name: this.program.define(this.#parameters, body),
      callsOut: false,
    };
  }

  /** The row of `guard`, if it is to stand in the place of a call, where there is room for so many tests. */
  #rowToFold(guard: AnyGuard, room: number): Row | undefined {
    if (!hasNoLoop(formOf(guard))) return undefined;
    const row = this.#writeInTry(guard);
    if ("name" in row || row.tests > room) return undefined;
    if (this.#usedRows.has(row.statements)) return undefined;
    this.#usedRows.add(row.statements);
    return row;
  }

  #anyOf(members: readonly AnyGuard[], v: string): Test {
    // Those that call nothing come first, as `null` does before an object.
    const isQuick = (member: AnyGuard): boolean => !mayEnter(formOf(member));
    const sorted = [
      ...members.filter(isQuick),
      ...members.filter((member) => !isQuick(member)),
    ];
    return joinTests(
      sorted.map((member) => this.#test(member, v)),
      " || ",
      "false",
    );
  }

  /** Defines a function from statements that return false where the value fails, or cannot be read. */
  #reading(isInTry: boolean, write: (w: BodyWriter) => string): Callee | Row {
    let callsOut = false, tests = 0;
    const demand = (test: Test): string => {
      tests++;
      callsOut ||= test.callsOut;
      const statement = `if (!(${test.code})) return false;`;
      return test.callsOut
        ? `calling = true; ${statement} calling = false;`
        : statement;
    };
    const define = (statements: string): string =>
      this.program.define(
        this.#parameters,
        `let v${
          callsOut ? ", calling = false" : ""
        }; try {\n${statements}\nreturn true; } catch (error) { ${
          callsOut ? "if (calling) throw error;" : ""
        } return ${this.program.constant(unreadable)}(); }`,
      );
    const writer: BodyWriter = {
      program: this.program,
      require: (guard, v) => {
        const form = formOf(guard);
        // Engines inline no more than a few calls of a recursion, so each level makes one fewer.
        if (isListOfLazy(form)) return inPlace(v, arraySteps(writer, form));
        const row = this.#rowToFold(guard, MAX_TESTS - tests);
        if (!row) return demand(this.#test(guard, v));
        tests += row.tests;
        return inPlace(v, row.statements);
      },
      requireCall: (code) => demand({ code, callsOut: true }),
      apart: (statements) =>
        demand({ code: this.#call(define(statements), "x"), callsOut }),
    };
    const statements = write(writer);
    return callsOut || !isInTry
      ? { name: define(statements), callsOut }
      : { statements, tests };
  }

  #returning({ code, callsOut }: Test, before = ""): Callee {
    return {
      name: this.program.define(
        this.#parameters,
        `${before}return !!(${code});`,
      ),
      callsOut,
    };
  }

  /** The test of whether any of `members` passes, in which rivals share their lists of keys. */
  #inTurn(members: readonly AnyGuard[]): Test {
    const test = joinTests(
      members.map((member) => this.#called(member)),
      " || ",
      "false",
    );
    if (!this.#listings.mayRepeat(members)) return test;
    const lister = `${this.program.constant(sharedKeyLister)}(run)`;
    const body = this.#isRecursive
      ? `const outer = run.listKeys; run.listKeys = ${lister};
const ok = ${test.code}; run.listKeys = outer; return ok;`
      : `run = { listKeys: ${lister} }; return ${test.code};`;
    const name = this.program.define(this.#parameters, body);
    return { code: this.#call(name, "x"), callsOut: test.callsOut };
  }

  #union({ members, tag }: Dispatch): Callee {
    const others = this.#inTurn(members);
    if (!tag) return this.#returning(others);
    const callees = new Map<Dispatch, Callee>();
    const cases = Array.from(tag.cases, ([value, next]): TagCase => {
      const sole = soleMemberOf(next);
      const { name } = obtain(
        callees,
        next,
        () => sole ? this.#calleeOf(sole) : this.#union(next),
      );
      return { value, name, testsTag: !!sole && readsFirst(sole, tag.key) };
    });
    const callsOut = [others, ...callees.values()].some((each) =>
      each.callsOut
    );
    return this.#returning(
      { code: others.code, callsOut },
      `if (!${isNoObject("x")}) { let tag;
try { tag = x[${this.program.constant(tag.key)}]; } catch { ${
        this.program.constant(unreadable)
      }(); }
${select(this.program, cases, this.#parameters)} }\n`,
    );
  }

  /** The test of `x` where no `try` is around it, so that a pattern needs a function of its own. */
  #called(guard: AnyGuard): Test {
    const form = formOf(guard);
    if (cannotThrow(form)) return this.#test(guard, "x");
    const { name, callsOut } = this.#calleeOf(guard);
    return { code: this.#call(name, "x"), callsOut };
  }

  #keyStep(w: BodyWriter, key: AnyGuard | undefined): string {
    if (!key) return "";
    const asText = this.#test(key, "key"), asNumber = this.#test(key, "v");
    const isNumeric = `${this.program.constant(isNumericName)}(key)`;
    const code =
      `${asText.code} || ${isNumeric} && (v = +key, ${asNumber.code})`;
    return asText.callsOut
      ? w.requireCall(code)
      : `if (!(${code})) return false;`;
  }

  /** The guard's own check, for code that gains nothing from being written out. */
  #plain(guard: AnyGuard): Callee {
    const check = descriptionOf(guard)?.check;
    if (check) {
      return {
        name: this.program.constant(check),
        callsOut: true,
        isBorrowed: true,
      };
    }
    return this.#returning({
      code: `${this.program.constant(guard)}(x)`,
      callsOut: true,
    });
  }

  #write(guard: AnyGuard, form: Form, isInTry: boolean): Callee | Row {
    const { program } = this;
    switch (form.is) {
      case "any":
      case "type":
      case "string":
      case "number":
      case "optional":
        return this.#reading(isInTry, (w) => w.require(guard, "x"));
      case "literal":
        return { ...this.#plain(guard), callsOut: false };
      case "opaque":
        return this.#plain(guard);
      case "object":
        return this.#reading(isInTry, (w) => objectSteps(w, form));
      case "array":
        return this.#reading(isInTry, (w) => arraySteps(w, form));
      case "tuple":
        return this.#reading(isInTry, (w) => tupleSteps(w, form));
      case "record":
        return this.#reading(
          isInTry,
          (w) => recordSteps(w, form, this.#keyStep(w, form.key)),
        );
      case "collection": {
        const key = this.#calleeOf(form.key ?? isUnknown).name,
          value = this.#calleeOf(form.value).name;
        const entry = `(k, v) => ${this.#call(key, "k")} && ${
          this.#call(value, "v")
        }`;
        const entries = `${program.constant(everyEntry)}(${
          program.constant(form.Class)
        }, x, ${entry})`;
        return this.#returning({
          code: `${this.#called(form.base).code} && ${entries}`,
          callsOut: true,
        });
      }
      case "union":
        return this.#union(dispatchOf(form.members, this.#finder));
      case "intersection":
        return this.#returning(
          joinTests(
            form.members.map((member) => this.#called(member)),
            " && ",
            "true",
          ),
        );
      case "not": {
        // The guard may come from the library's other copy.
        misreads.users.add(misreads);
        const { code, callsOut } = this.#called(form.inner),
          count = program.constant(misreads) + ".count";
        const isRunning = partOf(guard).recursion ? " && !run.stopped" : "";
        return this.#returning(
          { code: `!(${code}) && ${count} === before${isRunning}`, callsOut },
          `const before = ${count}; `,
        );
      }
      case "refine":
        return this.#returning({
          code: `${this.#called(form.inner).code} && ${
            program.constant(form.test)
          }(x)`,
          callsOut: true,
        });
      case "lazy": {
        const name = program.reserve();
        this.#waiting.push([name, guard, form]);
        return { name, callsOut: true };
      }
    }
  }

  #calleeOf(guard: AnyGuard): Callee {
    const form = formOf(guard);
    return obtain(
      this.#callees,
      form,
      () => this.#asFunction(this.#write(guard, form, false)),
    );
  }

  #writeInTry(guard: AnyGuard): Callee | Row {
    const form = formOf(guard);
    // A `Lazy` is written once, since its own name ends the recursion.
    if (form.is === "lazy") return this.#calleeOf(guard);
    return obtain(this.#inTry, form, () => this.#write(guard, form, true));
  }

  /** Writes the function of each `Lazy` met so far, and of each that those lead to. */
  #writeWaiting(): void {
    for (const [i, [name, guard, form]] of this.#waiting.entries()) {
      const target = i < MAX_LAZY && tryTarget(form);
      const body = target && !partOf(target).parseOnly
        ? descendTo(this.#calleeOf(target).name)
        : `return ${this.#plain(guard).name}(x, run);`;
      this.program.write(name, "x, run", body);
    }
  }

  /** An expression for a function with the verdict of `root`, which is no other guard's own. */
  rootOf(root: AnyGuard): string {
    const { name, isBorrowed } = this.#calleeOf(root);
    this.#writeWaiting();
    return isBorrowed
      ? `(${this.#parameters}) => ${this.#call(name, "x")}`
      : name;
  }
}

/** The steps of `recursive`, written out so that the call inside has one target. */
function descendTo(check: string): string {
  return `const start = run.steps++;
if (run.depth >= run.watchFrom && run.isCareful(x)) return run.visit(${check}, x, true);
run.depth++;
const ok = ${check}(x, run);
run.depth--;
if (run.steps - start > ${COSTLY}) run.noteCostly(${check}, x, start);
return ok;`;
}

/** `statements`, which test `x`, as a block that tests the variable `v`. */
function inPlace(v: string, statements: string): string {
  return `{ const part = ${v}; { const x = part; let v;\n${statements} } }`;
}

function isListOfLazy(form: Form): form is ArrayForm {
  return form.is === "array" && !!form.item && formOf(form.item).is === "lazy";
}

/** Engines optimise a loop best in a function of its own. */
function hasNoLoop(form: Form): boolean {
  return form.is === "object" && !form.strict ||
    form.is === "tuple" && !form.rest;
}

/** Whether `guard` tests a literal at `key` before it does anything else. */
function readsFirst(guard: AnyGuard, key: PropertyKey): boolean {
  const form = formOf(guard);
  return form.is === "object" && form.keys[0] === key &&
    formOf(form.fields[key]!).is === "literal";
}

/** The generated check of `root`, unless the runtime refuses to generate code. */
export function generate(root: AnyGuard): Check | undefined {
  const generator = new Generator(root);
  return generator.program.finish(generator.rootOf(root), link);
}
