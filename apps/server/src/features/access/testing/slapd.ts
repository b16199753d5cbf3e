import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "ldapts";
import { freePort } from "../../../testing/postgres.ts";

const BASE = "dc=example,dc=net";
const ROOT = { dn: `cn=root,${BASE}`, password: "root-password-0123" };
export const personDn = (name: string) => `uid=${name},${BASE}`;
export const groupDn = (name: string) => `cn=${name},${BASE}`;
export const passwordOf = (name: string) => `${name}'s päss`;

export function personEntry(uid: string) {
  return { objectClass: "inetOrgPerson", uid, cn: uid, sn: uid, userPassword: passwordOf(uid) };
}

/** Debian's slapd on loopback, with LDAPS and StartTLS, that hides everything from anonymous searches. */
export async function startSlapd(folder: string) {
  const [cert, key, config] = ["cert.pem", "key.pem", "slapd.conf"].map((name) => join(folder, name));
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=ldap -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert], { stdio: "ignore" });
  mkdirSync(join(folder, "db"));
  const lines = [
    ...["core", "cosine", "nis", "inetorgperson"].map((schema) => `include /etc/ldap/schema/${schema}.schema`),
    "modulepath /usr/lib/ldap\nmoduleload back_mdb",
    `TLSCertificateFile ${cert}\nTLSCertificateKeyFile ${key}`,
    `database mdb\ndirectory ${folder}/db\nsuffix "${BASE}"\nrootdn "${ROOT.dn}"\nrootpw ${ROOT.password}`,
    "access to * by users read by anonymous auth",
  ];
  writeFileSync(config, `${lines.join("\n")}\n`);
  const [url, secureUrl] = [`ldap://127.0.0.1:${await freePort()}`, `ldaps://127.0.0.1:${await freePort()}`];
  const child = spawn("/usr/sbin/slapd", ["-d", "none", "-f", config, "-h", `${url} ${secureUrl}`], {
    stdio: "ignore",
  });
  const exited = once(child, "exit");
  const admin = new Client({ url });
  const bind = (triesLeft: number) =>
    admin.bind(ROOT.dn, ROOT.password).catch(async (error) => {
      if (triesLeft === 0) throw error;
      await sleep(50);
      return bind(triesLeft - 1);
    });
  await bind(600);
  await admin.add(BASE, { objectClass: ["dcObject", "organization"], dc: "example", o: "Example" });
  for (const name of ["day", "night", "lead", "sales", "admin"]) await admin.add(personDn(name), personEntry(name));
  const admins = [personDn("lead"), personDn("admin")];
  await admin.add(groupDn("admins"), { objectClass: "groupOfNames", cn: "admins", member: admins });
  const operators = ["day", "night", "lead"];
  await admin.add(groupDn("noc"), { objectClass: "posixGroup", cn: "noc", gidNumber: "100", memberUid: operators });

  return {
    admin,
    secureUrl,
    settings: {
      url,
      caCertificate: readFileSync(cert, "utf8"),
      bindDn: ROOT.dn,
      bindPassword: ROOT.password,
      baseDn: BASE,
      groups: { admin: [groupDn("admins").toUpperCase()], operator: [groupDn("noc")] },
    },
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}
