import { isIP } from "node:net";
import type { ConnectionOptions } from "node:tls";
import type { LdapSettings } from "@trunkwatch/api/directories";
import {
  Client,
  type Entry,
  EqualityFilter,
  ExtensibleFilter,
  InvalidCredentialsError,
  InvalidDNSyntaxError,
  NoSuchObjectError,
  OrFilter,
} from "ldapts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import { messageOf } from "../../../platform/runtime/errors.ts";
import { type Account, highestRole } from "./accounts.ts";

const TIMEOUT_MS = 5 * SECOND;
/** Active Directory's rule for membership through nested groups. To other servers it matches nothing. */
const IN_CHAIN = "1.2.840.113556.1.4.1941";
/** A bit of Active Directory's userAccountControl. */
const ACCOUNT_DISABLED = 2;
/** RFC 4511's way to ask for no attributes. */
const NO_ATTRIBUTES = ["1.1"];

export interface LdapAccount extends Account {
  dn: string;
  disabled: boolean;
}

/** The directory could not be asked. This says nothing about any user. */
export class LdapFailure extends Error {
  constructor(
    /** The setting that is probably wrong. */
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

function valuesOf(entry: Entry, attribute: string): string[] {
  const key = Object.keys(entry).find((name) => name.toLowerCase() === attribute.toLowerCase());
  const values = [entry[key ?? attribute] ?? []].flat();
  return values.map((value) => (typeof value === "string" ? value : value.toString("hex")));
}

/** A connection on which the search account is bound. */
class LdapConnection {
  constructor(
    private readonly client: Client,
    private readonly settings: LdapSettings,
  ) {}

  /** A name that two entries have belongs to neither. */
  async find(typedName: string): Promise<LdapAccount | undefined> {
    const { baseDn, nameAttribute, groups } = this.settings;
    const { searchEntries } = await this.client.search(baseDn, {
      filter: new EqualityFilter({ attribute: nameAttribute, value: typedName }),
      attributes: [nameAttribute, "entryUUID", "objectGUID", "userAccountControl", "nsAccountLock"],
      explicitBufferAttributes: ["objectGUID"],
      sizeLimit: 2,
    });
    const [entry, other] = searchEntries;
    if (!entry || other) return undefined;
    const { dn } = entry;
    const name = valuesOf(entry, nameAttribute)[0] ?? typedName;
    const subject = valuesOf(entry, "entryUUID")[0] ?? valuesOf(entry, "objectGUID")[0] ?? dn;
    const disabled =
      (Number(valuesOf(entry, "userAccountControl")[0]) & ACCOUNT_DISABLED) !== 0 ||
      valuesOf(entry, "nsAccountLock")[0]?.toLowerCase() === "true";
    const role = disabled ? null : await highestRole(groups, (group) => this.#isMember(group, dn, name));
    return { dn, subject, name, disabled, role };
  }

  async exists(dn: string): Promise<boolean> {
    return this.#matches(dn, "(objectClass=*)");
  }

  /** The connection is the user's afterwards, so this comes last. */
  async accepts(dn: string, password: string): Promise<boolean> {
    // With an empty password a bind is anonymous, and succeeds (RFC 4513, 5.1.2).
    if (!password) return false;
    try {
      await this.client.bind(dn, password);
      return true;
    } catch (error) {
      if (error instanceof InvalidCredentialsError) return false;
      throw error;
    }
  }

  /** The server compares the DNs, since it knows which spellings are the same. */
  #isMember(group: string, dn: string, name: string): Promise<boolean> {
    const filters = [
      new EqualityFilter({ attribute: "member", value: dn }),
      new EqualityFilter({ attribute: "uniqueMember", value: dn }),
      new EqualityFilter({ attribute: "memberUid", value: name }),
      new ExtensibleFilter({ matchType: "member", rule: IN_CHAIN, value: dn }),
    ];
    return this.#matches(group, new OrFilter({ filters }));
  }

  async #matches(dn: string, filter: OrFilter | string): Promise<boolean> {
    try {
      const { searchEntries } = await this.client.search(dn, { scope: "base", filter, attributes: NO_ATTRIBUTES });
      return searchEntries.length > 0;
    } catch (error) {
      if (error instanceof NoSuchObjectError || error instanceof InvalidDNSyntaxError) return false;
      throw error;
    }
  }
}

function tlsOptionsOf({ url, caCertificate }: LdapSettings): ConnectionOptions {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
  return { host, servername: isIP(host) ? undefined : host, ca: caCertificate || undefined };
}

function failureOf(error: unknown, { url, baseDn }: LdapSettings): LdapFailure {
  if (error instanceof LdapFailure) return error;
  if (error instanceof InvalidCredentialsError) {
    return new LdapFailure("bindPassword", "Bind refused: the bind DN or its password is wrong");
  }
  if (error instanceof InvalidDNSyntaxError) return new LdapFailure("bindDn", "Invalid DN syntax");
  if (error instanceof NoSuchObjectError) return new LdapFailure("baseDn", `No such object: ${baseDn}`);
  return new LdapFailure("url", `${url}: ${messageOf(error)}`);
}

/** ldapts puts no time limit on the handshake after StartTLS. */
async function startTls(client: Client, options: ConnectionOptions): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timedOut = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error("StartTLS timed out")), TIMEOUT_MS);
  });
  await Promise.race([client.startTLS(options), timedOut]).finally(() => clearTimeout(timer));
}

/** Throws an LdapFailure if the directory cannot be asked. */
export async function withLdap<T>(settings: LdapSettings, work: (ldap: LdapConnection) => Promise<T>): Promise<T> {
  const { url, bindDn, bindPassword } = settings;
  let client: Client | undefined;
  try {
    const isLdaps = /^ldaps:/i.test(url);
    const tlsOptions = tlsOptionsOf(settings);
    client = new Client({ url, timeout: TIMEOUT_MS, connectTimeout: TIMEOUT_MS, ...(isLdaps && { tlsOptions }) });
    if (!isLdaps && settings.startTls) await startTls(client, tlsOptions);
    if (bindDn) await client.bind(bindDn, bindPassword);
    else await client.bind("", "");
    return await work(new LdapConnection(failOnceClosed(client), settings));
  } catch (error) {
    throw failureOf(error, settings);
  } finally {
    void client?.unbind().catch(() => undefined);
  }
}

/** ldapts would reconnect by itself, unbound and without StartTLS: users would seem gone, and a password go in the clear. */
function failOnceClosed(client: Client): Client {
  const whileOpen =
    <Args extends unknown[], Reply>(operation: (...args: Args) => Promise<Reply>) =>
    (...args: Args): Promise<Reply> =>
      client.isConnected ? operation(...args) : Promise.reject(new Error("The connection was closed"));
  return Object.assign(client, {
    search: whileOpen(client.search.bind(client)),
    bind: whileOpen(client.bind.bind(client)),
  });
}

/** Finds what is wrong with the settings before anyone depends on them. */
export function verifyLdap(settings: LdapSettings): Promise<void> {
  return withLdap(settings, async (ldap) => {
    const unseen = "does not exist, or the bind DN may not read it";
    if (!(await ldap.exists(settings.baseDn))) throw new LdapFailure("baseDn", `This DN ${unseen}`);
    for (const [role, groups] of Object.entries(settings.groups)) {
      for (const group of groups) {
        if (!(await ldap.exists(group))) throw new LdapFailure(`groups.${role}`, `The group ${group} ${unseen}`);
      }
    }
  });
}
