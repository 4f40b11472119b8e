import { need } from "../guard/need.ts";
import { isMessage } from "../guard/options.ts";
import type { Wording } from "./fault.ts";
import { lookUp, type WordingTable } from "./table.ts";

/** The wording of a table that the function `name` was given, where it wanted `what`. */
export function needTable(
  name: string,
  table: Partial<WordingTable>,
  what: string,
): Wording {
  need(
    typeof table === "object" && table && !Array.isArray(table) &&
      Object.values(table).every((entry) =>
        entry === undefined || isMessage(entry)
      ),
    name,
    what,
  );
  const entries = { ...table };
  return (fault) => lookUp(entries, fault);
}
