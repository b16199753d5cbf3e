import { type LinkProps, useNavigate } from "@tanstack/react-router";
import type { MapNode, TopologyLink } from "@trunkwatch/api/topology";
import { componentLink, switchLink } from "../../readings/links.tsx";
import type { NetworkMapProps } from "./NetworkMap.tsx";

/** A switch's page, or the form that adds a neighbour. One known only by its PNNI id has no name to offer. */
export function nodeLink({ switchId, id, name, cluster }: MapNode): LinkProps {
  if (cluster) return { to: "/map", search: { node: cluster.hubId } };
  return switchId ? switchLink(switchId) : { to: "/switches/new", search: { name: id === name ? name : undefined } };
}

/** The page of the end that is worse off. */
export function linkLink({ type, health, ends }: TopologyLink): LinkProps {
  const { switchId, name } = ends.find((end) => end.health === health) ?? ends[0];
  return componentLink({ switchId: switchId ?? "", name: name ?? "", kind: type === "pnni" ? "signalling" : "trunk" });
}

/** What a click on the map does, unless a page has its own use for it. */
export function useOpening(): Pick<NetworkMapProps, "onSelectNode" | "onSelectLink"> {
  const navigate = useNavigate();
  return {
    onSelectNode: (node) => void navigate(nodeLink(node)),
    onSelectLink: (link) => void navigate(linkLink(link)),
  };
}
