import { type Pool, poolNumber, poolOf } from "../model/pools.ts";
import { connectionsUnder, connectionUp, exists, isProvisioned, isTroubled } from "../model/state.ts";
import type { Bearer, Category, Connection, Moment } from "../model/types.ts";
import { sum } from "../model/units.ts";
import type { Attributes, Part, Read } from "../view/serving.ts";
import { hasNewSoftware, newer } from "./values.ts";

const OLD_POOLS = 3;

/** The `CA` component and its service categories, which interfaces and virtual paths share. */
export function admissionParts<Subject>(
  bearerOf: (subject: Subject) => Bearer | undefined,
): Record<string, Part<Subject>> {
  const only = (subject: Subject): boolean => bearerOf(subject) !== undefined;
  const of =
    (read: (bearer: Bearer, at: Moment, element: number) => string | number | undefined): Read<Subject> =>
    (subject, at, element) => {
      const bearer = bearerOf(subject);
      return bearer && (at.node.oldSoftware && element > OLD_POOLS ? undefined : read(bearer, at, element));
    };
  const pools = (figure: keyof Pool): Read<Subject> => of((bearer, at, pool) => poolOf(bearer, pool, at)[figure]);
  const counted = (
    level: Connection["level"] | "any",
    test: (connection: Connection, at: Moment) => boolean,
  ): Read<Subject> =>
    of((bearer, at) =>
      sum(connectionsUnder(bearer), (each) =>
        Number((level === "any" || each.level === level) && test(each, at) && exists(each, at)),
      ),
    );
  const isSwitched = (connection: Connection): boolean => !isProvisioned(connection);
  const troubled = (connection: Connection, at: Moment): boolean => isTroubled(connection, at.condition);
  const poolFor = (category: Category): Read<Subject> => of((bearer) => `pool${poolNumber(bearer, category)}`);
  const maxVccs = of((bearer) => bearer.maxVccs);
  const category = (attributes: Attributes<Subject>): Part<Subject> => ({
    only: (subject, node) => only(subject) && hasNewSoftware(subject, node),
    attributes,
  });

  const attributes: Attributes<Subject> = {
    BwPoolValue: of(({ shares }, _, pool) => shares[pool - 1] ?? 0),
    PoolProvBwValue: pools("provisioned"),
    PoolRequBwValue: pools("requested"),
    PoolAdmitBwValue: pools("admitted"),
    PoolAvailableBwValue: newer(pools("available")),
    // On an interface this is the obsolete, unsigned form.
    PoolAvailBwValue: of((bearer, at, pool) => Math.max(0, poolOf(bearer, pool, at).available)),
    PoolAdmConnsValue: pools("admittedConnections"),
    PoolWaitAdmConnsValue: pools("waitingConnections"),
    CbrPool: poolFor("cbr"),
    VbrRtPool: poolFor("rtVbr"),
    VbrNrtPool: poolFor("nrtVbr"),
    PermittedAtmServiceCategories: ["unspecifiedBitRate", "constantBitRate", "rtVariableBitRate", "nrtVariableBitRate"],
    MaxVccs: maxVccs,
    ActualMaxVccs: maxVccs,
    UbrMaxConnections: maxVccs,
    MaxVpcs: 128,
    MaxCaVpcs: newer(() => 128),
    ActualMaxVpcs: 128,
    MaxCaVpts: 16,
    ActualMaxVpts: 16,
    PermanentVccs: counted("vcc", isProvisioned),
    PermanentVpcs: counted("vpc", isProvisioned),
    PermanentVpts: counted("vpt", isProvisioned),
    SwitchedVccs: counted("vcc", isSwitched),
    SwitchedVpcs: counted("vpc", isSwitched),
    TroubledVccs: counted("vcc", troubled),
    TroubledVpcs: counted("vpc", troubled),
    ConnectionPoolUsage: counted("any", (connection, at) => connectionUp(connection, at.condition)),
  };
  return {
    CA: { only, attributes },
    "CA Cbr/0": category({ Pool: poolFor("cbr"), ProvPool: poolFor("cbr") }),
    "CA RtVbr/0": category({ Pool: poolFor("rtVbr") }),
    "CA NrtVbr/0": category({ Pool: poolFor("nrtVbr") }),
    "CA Abr/0": category({ Pool: poolFor("nrtVbr") }),
    "CA Ubr/0": category({
      Pool: poolFor("ubr"),
      MaxVccs: maxVccs,
      VccUsage: counted("vcc", ({ circuit }) => circuit.category === "ubr"),
    }),
  };
}
