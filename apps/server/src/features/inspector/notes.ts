/** Why a list of components or a group of attributes is empty. */
export const NOTES = {
  forbidden: "Vr Snmp holds the switch's community strings, so Trunkwatch never reads it.",
  notImplemented:
    "Nortel's MIB marks this as not implemented: the switch may have it, but shows it only on its console, not over SNMP.",
  unread: "The switch did not answer for all of this.",
} as const;
