const SPELLINGS: Record<string, string> = {
  rtVbr: "rt-VBR",
  nrtVbr: "nrt-VBR",
  frUni: "FrUni",
  frNni: "FrNni",
  frAtm: "FrAtm",
  frDte: "FrDte",
  frf5: "FRF.5",
  frf8: "FRF.8",
  frameRelay: "Frame Relay",
  v35: "V.35",
  x21: "X.21",
  unSynchronized: "not synchronized",
  operPgl: "operating as PGL",
  operNotPgl: "operating, not PGL",
  reRoutePath: "reroute path",
  atmForum30: "ATM Forum 3.0",
  atmForum31: "ATM Forum 3.1",
  atmForum40: "ATM Forum 4.0",
};
const ACRONYMS = new Set(
  "abr ais ansi aps atm ca cac cbr ccitt cir dcd dlci dprs dte dce ds1 ds3 dsr dtr e1 e3 eir fr hdlc hssi icp iisp ilmi ima itu jt2 lcd la lb lif lmi lods lof lop los mac mcs mtu nni oam pnni pors pvc pvp rai rdi rfi rfs rts sdh sef sonet spvc spvp srts svc ta tm ubr uni vbr vcc vp vpc vpt".split(
    " ",
  ),
);

/** An enum's label as words: `twoWayInside` is `two way inside`, and `cbr` is `CBR`. */
export function formatState(state: string): string {
  if (Object.hasOwn(SPELLINGS, state)) return SPELLINGS[state] ?? state;
  if (!/^[a-z][a-zA-Z\d]*$/.test(state)) return state;
  return state
    .split(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/)
    .map((word) =>
      ACRONYMS.has(word.toLowerCase()) || /^[A-Z\d]{2,}$/.test(word) ? word.toUpperCase() : word.toLowerCase(),
    )
    .join(" ");
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A title as it stands inside a sentence: `Trunks` is `trunks`, but `ATM interfaces` stays. */
export function inSentence(title: string): string {
  return /^[A-Z][a-z]+( [^A-Z]|$)/.test(title) ? title.charAt(0).toLowerCase() + title.slice(1) : title;
}
