import { mustRun } from "./_project.ts";

interface JsDoc {
  doc?: string;
}

export interface Property {
  name: string;
  jsDoc?: JsDoc;
}

/** As much of a type as leads to its properties. */
export interface Type {
  kind: string;
  value: Type[] & { typeName?: string; properties?: Property[] };
}

interface Parameter {
  name?: string;
  tsType?: Type;
  optional?: boolean;
  /** Of a rest parameter. */
  arg?: Parameter;
  /** Of a parameter with a default. */
  left?: Parameter;
}

export interface Declaration {
  kind: string;
  declarationKind: string;
  location: { filename: string; line: number };
  jsDoc?: JsDoc;
  def: {
    params?: Parameter[];
    typeParams?: { name: string; constraint?: Type }[];
    extends?: Type[];
    properties?: Property[];
  };
}

interface Module {
  symbols: { name: string; declarations: Declaration[] }[];
}

/** What `deno doc` finds in each module, by its URL. */
export function documented(...args: string[]): Record<string, Module> {
  return JSON.parse(mustRun([Deno.execPath(), "doc", "--json", ...args])).nodes;
}

const parameterText = (
  { name = "options", optional, arg, left }: Parameter,
): string =>
  arg
    ? "..." + parameterText(arg)
    : left
    ? parameterText(left) + "?"
    : name + (optional ? "?" : "");

/** What follows a function's name in a call, as in `(guard, options?)`; `""` for a variable. */
export const callText = ({ def: { params } }: Declaration): string =>
  params ? `(${params.map(parameterText).join(", ")})` : "";
