import { InvalidArgumentError, Option } from "commander";

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
      throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    }
    return Number(text);
  };
}

export const portNumber = wholeNumber(0, 65_535);

/** A flag that its `TRUNKWATCH_*` variable can also set: `--trap-port` and `TRUNKWATCH_TRAP_PORT`. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`TRUNKWATCH_${option.name().replaceAll("-", "_").toUpperCase()}`);
}
