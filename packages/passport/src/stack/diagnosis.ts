/** One end of a line, as much as a diagnosis needs. */
export interface LineEnd {
  node: string;
  alarms: readonly string[];
  /** Why the port is out of service, where its own switch is the reason. */
  ownFault: "locked" | "cardDown" | null;
  down: boolean;
  /** It counts errored seconds in what it receives. */
  errored: boolean;
}

/** A far end that gives no alarms to compare. `silent` is a polled switch that does not answer. */
export interface UnreadEnd {
  node: string;
  unread: "notPolled" | "silent";
}

export const DIRECTION_STATES = ["broken", "errored", "working", "unknown"] as const;
export const PARTIES = ["carrier", "own", "either"] as const;
type Party = (typeof PARTIES)[number];

export interface Direction {
  from: string;
  to: string;
  state: (typeof DIRECTION_STATES)[number];
  /** Such as `LOS at OTTAWA`. */
  evidence: string[];
}

export interface Diagnosis {
  /** Towards the near end, and away from it. */
  directions: [Direction, Direction];
  /** Whose fault it probably is. Null for a sound line. */
  party: Party | null;
  verdict: string;
  explanation: string;
}

type End = LineEnd | UnreadEnd;
type Blame = [Party, string];

/** Lowest layer first. AIS has no framing on DS1 and E1, so LOF beside it is its symptom. */
const RECEIVE_ALARMS = ["los", "ais", "lof", "lop", "lcd"] as const;
type ReceiveAlarm = (typeof RECEIVE_ALARMS)[number];

const isRead = (end: End): end is LineEnd => !("unread" in end);
const receiveAlarm = (end: End): ReceiveAlarm | undefined =>
  isRead(end) ? RECEIVE_ALARMS.find((alarm) => end.alarms.includes(alarm)) : undefined;

/** RAI travels in the frame, so a port that has lost the frame can neither see it nor vouch for its absence. */
const readsFrames = (end: End): end is LineEnd =>
  isRead(end) && !end.ownFault && !["los", "ais", "lof"].includes(receiveAlarm(end) ?? "");
const hasRai = (end: End): boolean => readsFrames(end) && end.alarms.includes("rai");
const isDownWithoutAlarm = (end: End): boolean => isRead(end) && end.down && end.alarms.length === 0;

function directionOf(from: End, to: End): Direction {
  const alarm = receiveAlarm(to);
  const evidence = [
    ...(alarm ? [`${alarm.toUpperCase()} at ${to.node}`] : []),
    ...(hasRai(from) ? [`RAI at ${from.node}`] : []),
  ];
  const ends = { from: from.node, to: to.node };
  if (evidence.length > 0 || [from, to].some((end) => isRead(end) && end.ownFault))
    return { ...ends, state: "broken", evidence };
  if (isRead(to) && to.errored) return { ...ends, state: "errored", evidence: [`Errored seconds at ${to.node}`] };
  const vouched = isRead(to) ? !isDownWithoutAlarm(to) : readsFrames(from) && !from.down;
  return { ...ends, state: vouched ? "working" : "unknown", evidence };
}

// biome-ignore format: one line for each alarm
const ONE_WAY: Record<ReceiveAlarm, (from: string, to: string) => Blame> = {
  los: (from, to) => ["carrier", `LOS: no signal reaches ${to}, so the break is in the last span before it. Check the receive cable at ${to} and, on a direct cable, the transmitter at ${from}.`],
  ais: (from, to) => ["carrier", `AIS: equipment before ${to} has lost the signal from ${from}. The last span into ${to} works.`],
  lof: (_, to) => ["carrier", `LOF: a signal reaches ${to} but cannot be framed. If the line has worked before, it is badly errored; if it is new, compare the framing.`],
  lop: (_, to) => ["carrier", `LOP: the line into ${to} is framed, but its path pointer is invalid. Suspect a cross-connect of the wrong size, or timing.`],
  lcd: (from, to) => ["either", `LCD: the line into ${to} is framed, but holds no ATM cells. Compare scrambling and cell mapping with ${from}; if they agree, the circuit is not connected through.`],
};

// biome-ignore format: one line for each alarm
const SAME_AT_BOTH: Record<ReceiveAlarm, Blame> = {
  los: ["carrier", "LOS at both ends: the cable is cut, or the equipment between the ends has lost power."],
  ais: ["carrier", "AIS at both ends: both access lines work, and the break is inside the carrier's network."],
  lof: ["either", "LOF at both ends: signals arrive, but neither can be framed. Compare the framing and clock source of the two ports before calling the carrier."],
  lop: ["carrier", "LOP at both ends: the lines are framed, but the path between them is not. Suspect a cross-connect of the wrong size."],
  lcd: ["either", "LCD at both ends: the line is framed, but holds no ATM cells. Compare scrambling and cell mapping of the two ports before calling the carrier."],
};

function blameOneWay(from: End, to: End): Blame {
  const alarm = receiveAlarm(to);
  if (alarm) return ONE_WAY[alarm](from.node, to.node);
  return isRead(to)
    ? [
        "carrier",
        `RAI at ${from.node}, though ${to.node} has no receive alarm: equipment between them does not hear ${from.node}, or the fault began after ${to.node} was last polled.`,
      ]
    : [
        "either",
        `RAI: ${to.node} does not receive what ${from.node} sends. The fault is in the transmit cable at ${from.node}, the carrier's line or the far receiver.`,
      ];
}

function blameBothWays(a: End, b: End): Blame {
  const [atA, atB] = [receiveAlarm(a), receiveAlarm(b)];
  if (atA && atA === atB) return SAME_AT_BOTH[atA];
  if (!atA && !atB)
    return ["carrier", "RAI at both ends: each receives well, but equipment between them hears neither."];
  if ([atA, atB].includes("los") && [atA, atB].includes("ais")) {
    const [cut, other] = atA === "los" ? [a.node, b.node] : [b.node, a.node];
    return [
      "carrier",
      `LOS at ${cut} with AIS at ${other}: the access line at ${cut} is cut both ways. Check the cabling there.`,
    ];
  }
  const [[inward, first], [outward, second]] = [blameOneWay(b, a), blameOneWay(a, b)];
  return [inward === outward ? inward : "either", `${first} ${second}`];
}

function findOwnFault(ends: readonly End[]): Pick<Diagnosis, "verdict" | "explanation"> | undefined {
  const end = ends.filter(isRead).find(({ ownFault }) => ownFault);
  if (!end) return undefined;
  const explanation = "Alarms at the other end follow from it, and say nothing about the line.";
  return { verdict: end.ownFault === "locked" ? `Locked at ${end.node}` : `Card down at ${end.node}`, explanation };
}

function withoutAlarms(near: LineEnd, far: End, directions: Direction[]): Omit<Diagnosis, "directions"> {
  const down = [near, far].find(isDownWithoutAlarm);
  if (down) {
    const explanation = "Check the port's hardware and provisioning, or on a serial port its leads, cable and modem.";
    return { party: "either", verdict: `Port down at ${down.node}, with no line alarm`, explanation };
  }
  const [errored, alsoErrored] = directions.filter(({ state }) => state === "errored");
  if (!errored) return { party: null, verdict: "No line alarms", explanation: "" };
  return {
    party: "carrier",
    verdict: alsoErrored ? "Errors in both directions" : `Errors from ${errored.from} to ${errored.to}`,
    explanation: "The line is up, but counts errored seconds. Rule out the local cabling and clock source.",
  };
}

/** Which direction of a line is broken, and whose fault that probably is, from the alarms at its two ends. */
export function diagnose(near: LineEnd, far: End): Diagnosis {
  const directions: [Direction, Direction] = [directionOf(far, near), directionOf(near, far)];
  const ownFault = findOwnFault([near, far]);
  if (ownFault) return { directions, party: "own", ...ownFault };

  const [broken, alsoBroken] = directions.filter(({ state }) => state === "broken");
  if (!broken) return { directions, ...withoutAlarms(near, far, directions) };
  const [party, explanation] = alsoBroken
    ? blameBothWays(near, far)
    : broken === directions[0]
      ? blameOneWay(far, near)
      : blameOneWay(near, far);
  const verdict = alsoBroken ? "Broken in both directions" : `Broken from ${broken.from} to ${broken.to}`;
  if (isRead(far)) return { directions, party, verdict, explanation };
  return far.unread === "silent"
    ? {
        directions,
        party: "either",
        verdict,
        explanation: `${far.node} does not answer polls either: check first that it has power. ${explanation}`,
      }
    : {
        directions,
        party,
        verdict,
        explanation: `${explanation} The far end is not polled, so its alarms and a fault of its own cannot be seen.`,
      };
}
