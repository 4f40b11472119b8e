import * as zayne from "@zayne-labs/toolkit-type-helpers";
import { type Peer, testsAmong } from "../compare.ts";
import { is } from "@proven/is";
import { hasClass, hasOwnConstructor } from "../kinds.ts";

export const ZAYNE: Peer = {
  name: "@zayne-labs/toolkit-type-helpers",
  page: "guards.md",
  heading: "## @zayne-labs/toolkit-type-helpers",
  scope: zayne,
  tests: testsAmong(zayne),
  trials: {
    'assert(x, "why")': {
      onlyTheirsTakes: { 'lets `0`, `""` and `NaN` pass': is.Falsy },
    },
    isIterable: { onlyOursTakes: { "a string": is.String } },
    isPlainObject: {
      onlyOursTakes: { "an own key `constructor`": hasOwnConstructor },
    },
    isJSONSerializable: {
      onlyOursTakes: {
        "`null`": is.Null,
        "instances of a class": hasClass,
        "whatever `constructor` an object has": (x) =>
          is.Object(x) && x.constructor !== Object,
      },
    },
  },
};
