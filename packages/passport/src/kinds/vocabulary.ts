export const SERVICE_CATEGORIES = ["cbr", "rtVbr", "nrtVbr", "abr", "ubr"] as const;

/** The numbered types mean whatever a network's operators have agreed on. */
export const TRAFFIC_TYPES = [
  "voice",
  "data",
  "video",
  "trafficType1",
  "trafficType2",
  "trafficType3",
  "trafficType4",
  "trafficType5",
] as const;

export const TRUNK_TYPES = [
  "terrestrial",
  "satellite",
  "trunkType1",
  "trunkType2",
  "trunkType3",
  "trunkType4",
  "trunkType5",
  "trunkType6",
] as const;
