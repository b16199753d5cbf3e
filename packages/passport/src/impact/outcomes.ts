/**
 * What has become of something that is, or was, on a component; worst first.
 * `unconfirmed` was last read on a route that has failed since, so it has either rerouted or gone down.
 */
export const OUTCOMES = ["down", "unconfirmed", "rerouted", "riding"] as const;
export type Outcome = (typeof OUTCOMES)[number];
