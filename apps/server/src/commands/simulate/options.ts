import { InvalidArgumentError, Option } from "commander";
import { setting, wholeNumber } from "../cli/options.ts";

export function seedOption(): Option {
  return setting("--seed <number>", "varies the customers, their traffic and any generated nodes")
    .argParser(wholeNumber(0, 2 ** 31 - 1))
    .default(1);
}

export function happeningsOption(): Option {
  return new Option("--no-happenings", "let nothing fail or recover by itself");
}

export interface Address {
  host: string;
  port: number;
}

export function hostAndPort(text: string): Address {
  const [, bracketed, plain, port] = /^(?:\[([\da-f:.]+)\]|([\w.-]+)):(\d+)$/i.exec(text) ?? [];
  const host = bracketed ?? plain;
  if (!host || Number(port) < 1 || Number(port) > 65_535) {
    throw new InvalidArgumentError("Give a host and a port, such as 127.0.0.1:1162.");
  }
  return { host, port: Number(port) };
}

export interface Size {
  trunks: number;
  interfaces: number;
  circuits: number;
}

export function switchSize(text: string): Size {
  const match = /^(\d{1,2}),(\d{1,2}),(\d{1,4})$/.exec(text);
  if (!match) throw new InvalidArgumentError("Give trunks, ATM interfaces and circuits, such as 20,24,200.");
  return { trunks: Number(match[1]), interfaces: Number(match[2]), circuits: Number(match[3]) };
}
