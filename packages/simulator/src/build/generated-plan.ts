import type { Random } from "../model/random.ts";
import type { Medium } from "../model/types.ts";
import { demoPlan } from "./demo-plan.ts";
import { type LinkPlan, MODELS, type NodePlan, type Plan } from "./plan.ts";

/** What each switch has, exactly. */
export interface SwitchSize {
  /** An even number. */
  trunks: number;
  interfaces: number;
  circuits: number;
}

const REGION_SIZE = 25;

const nameOf = (position: number): string => `NODE${String(position + 1).padStart(4, "0")}`;

function nodePlan(position: number, access: Medium[]): NodePlan {
  const region = Math.floor(position / REGION_SIZE) + 1;
  const model = position % 3 === 0 ? MODELS.pp160 : MODELS.pp7480;
  return { name: nameOf(position), model, location: `Region ${region}`, tags: [`region-${region}`], access };
}

function linkPlan(between: [string, string], medium: Medium, random: Random): LinkPlan {
  const delayMs = Math.round(random.between(20, 250)) / 10;
  return {
    between,
    medium,
    delayMs,
    cost: Math.round(10 + delayMs * 3),
    load: random.between(0.1, 0.5),
    generated: true,
  };
}

/** The demo network, with further nodes in a tree of rings below its core. */
export function grownPlan(switches: number, random: Random): Plan {
  const { nodes, links } = demoPlan(switches);
  const listed = nodes.filter(({ unlisted }) => !unlisted).length;
  const parents = nodes.filter(({ tags }) => tags.includes("core")).map(({ name }) => name);
  for (let position = listed; position < switches; position++) {
    const name = nameOf(position);
    const rank = position - listed;
    nodes.splice(position, 0, nodePlan(position, ["oc3"]));
    links.push(linkPlan([parents[Math.floor(rank / 3)] ?? name, name], "oc3", random));
    if (rank > 0 && rank % 7 !== 0) links.push(linkPlan([nameOf(position - 1), name], "ds3", random));
    parents.push(name);
  }
  return { nodes, links };
}

/** Switches that are all alike, on a ring with ever longer chords. Every other trunk is ATM. */
export function uniformPlan(switches: number, { trunks, interfaces }: SwitchSize, random: Random): Plan {
  const chords = trunks / 2;
  const accessPorts = interfaces - 2 * Math.ceil(chords / 2);
  if (!Number.isInteger(chords) || chords < 1 || switches < 2) {
    throw new RangeError("Switches of a set size need an even number of trunks, and there must be two or more");
  }
  if (accessPorts < 2) throw new RangeError(`${trunks} trunks need ${interfaces - accessPorts + 2} interfaces or more`);
  const nodes = Array.from({ length: switches }, (_, position) => nodePlan(position, Array(accessPorts).fill("oc3")));
  const links = nodes.flatMap(({ name }, position) =>
    Array.from({ length: chords }, (_, chord) => {
      const reach = ((Math.round(chord ** 1.6) % (switches - 1)) + 1 + position) % switches;
      return linkPlan([name, nameOf(reach)], chord % 2 === 0 ? "oc3" : "v35", random);
    }),
  );
  return { nodes, links };
}
