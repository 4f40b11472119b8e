import * as httpx from "@httpx/assert";
import { type Peer, testsAmong } from "../compare.ts";
import { is } from "@proven/is";
import { isUnusualUuid, like } from "../kinds.ts";

export const HTTPX: Peer = {
  name: "@httpx/assert",
  page: "guards.md",
  heading: "## @httpx/assert",
  scope: httpx,
  tests: testsAmong(httpx),
  trials: {
    isParsableStrictIsoDateZ: {
      onlyTheirsTakes: { "a capital `T` and `Z`": like(/[tz]/) },
    },
    isNetworkPort: { onlyTheirsTakes: { fractions: is.Fractional } },
    isHttpValidMethod: { onlyOursTakes: { "`QUERY`": (x) => x === "QUERY" } },
    isPlainObject: {
      onlyTheirsTakes: {
        "`Math`": (x) => x === Math,
        "`arguments`": is.Arguments,
      },
    },
    isUuid: { onlyOursTakes: { "any version and variant": isUnusualUuid(5) } },
    isUuidV4: { onlyOursTakes: { "refuses version 7": is.UuidV7 } },
    "getUuidVersion(x)": {
      resultsDiffer: {
        "from any string": is.Not(is.Uuid),
        "6 and 8": like(/^.{14}[68]/),
        "the variant": isUnusualUuid(9),
      },
    },
    "assertNever(x)": "both always throw",
  },
};
