import type { OidcSettings } from "@trunkwatch/api/directories";
import * as openid from "openid-client";
import { fetchThroughProxy } from "../../../platform/http/proxied-fetch.ts";
import { messageOf } from "../../../platform/runtime/errors.ts";
import { type Account, highestRole } from "./accounts.ts";

const TIMEOUT_SECONDS = 10;

type Claims = Record<string, unknown>;
type Tokens = openid.TokenEndpointResponse & openid.TokenEndpointResponseHelpers;

/** What the browser carries from the start of a sign-in to its callback. */
export interface PendingSignIn {
  state: string;
  nonce: string;
  verifier: string;
  redirectUri: string;
}

export interface OidcAccount extends Account {
  refreshToken: string | undefined;
}

export interface Renewal {
  /** Undefined where the provider renews the token without telling the groups. */
  role: Account["role"] | undefined;
  refreshToken: string;
}

/** A claim's own name may have dots, as a URL has. Otherwise they lead into it: `realm_access.roles`. */
function claimOf(claims: Claims, name: string): unknown {
  return claims[name] ?? name.split(".").reduce<unknown>((inner, key) => (inner as Claims | undefined)?.[key], claims);
}

/** Only some providers take the secret in the body, and only some decode it rightly from Basic. */
function clientAuthOf(secret: string | undefined): openid.ClientAuth {
  if (!secret) return openid.None();
  return (server, ...rest) => {
    const inBody = server.token_endpoint_auth_methods_supported?.includes("client_secret_post");
    return (inBody ? openid.ClientSecretPost : openid.ClientSecretBasic)(secret)(server, ...rest);
  };
}

export function oidcFailureText(error: unknown): string {
  if (error instanceof openid.ResponseBodyError || error instanceof openid.AuthorizationResponseError) {
    return [error.error, error.error_description].filter(Boolean).join(": ");
  }
  const cause = error instanceof Error && error.cause instanceof Error ? `: ${error.cause.message}` : "";
  return messageOf(error) + cause;
}

/** The authorization code flow with PKCE. */
export class OidcProvider {
  private constructor(
    private readonly configuration: openid.Configuration,
    private readonly settings: OidcSettings,
  ) {}

  static async discover(settings: OidcSettings): Promise<OidcProvider> {
    const { issuer, clientId, clientSecret } = settings;
    const configuration = await openid.discovery(new URL(issuer), clientId, undefined, clientAuthOf(clientSecret), {
      timeout: TIMEOUT_SECONDS,
      [openid.customFetch]: fetchThroughProxy,
      // The settings allow http only on loopback.
      execute: issuer.startsWith("http:") ? [openid.allowInsecureRequests] : [],
    });
    return new OidcProvider(configuration, settings);
  }

  async start(redirectUri: string): Promise<{ url: string; pending: PendingSignIn }> {
    const [state, nonce, verifier] = [openid.randomState(), openid.randomNonce(), openid.randomPKCECodeVerifier()];
    const { href } = openid.buildAuthorizationUrl(this.configuration, {
      redirect_uri: redirectUri,
      scope: this.settings.scopes,
      code_challenge: await openid.calculatePKCECodeChallenge(verifier),
      code_challenge_method: "S256",
      state,
      nonce,
    });
    return { url: href, pending: { state, nonce, verifier, redirectUri } };
  }

  async finish({ state, nonce, verifier, redirectUri }: PendingSignIn, query: string): Promise<OidcAccount> {
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
    const tokens = await openid.authorizationCodeGrant(this.configuration, new URL(`${redirectUri}?${query}`), checks);
    const subject = String(tokens.claims()?.sub);
    const claims = (await this.#claimsOf(tokens, subject)) ?? {};
    const name = claimOf(claims, this.settings.nameClaim);
    const role = await this.#roleOf(claims);
    return { subject, name: typeof name === "string" ? name : "", role, refreshToken: tokens.refresh_token };
  }

  /** Answers undefined if the provider no longer vouches for the user, and throws if it cannot be asked. */
  async renew(subject: string, refreshToken: string): Promise<Renewal | undefined> {
    let tokens: Tokens;
    try {
      tokens = await openid.refreshTokenGrant(this.configuration, refreshToken);
    } catch (error) {
      if (error instanceof openid.ResponseBodyError && error.error === "invalid_grant") return undefined;
      throw error;
    }
    // The old token may be spent now, so a failure of UserInfo must not lose the new one.
    const claims = await this.#claimsOf(tokens, subject).catch(() => undefined);
    return { role: claims && (await this.#roleOf(claims)), refreshToken: tokens.refresh_token ?? refreshToken };
  }

  /** Providers put the name and groups in the ID token, in UserInfo, or in both. */
  async #claimsOf(tokens: Tokens, subject: string): Promise<Claims | undefined> {
    const { nameClaim, groupsClaim } = this.settings;
    const signed = tokens.claims();
    const isComplete = signed && [nameClaim, groupsClaim].every((name) => claimOf(signed, name) !== undefined);
    if (isComplete || !this.configuration.serverMetadata().userinfo_endpoint) return signed;
    return { ...(await openid.fetchUserInfo(this.configuration, tokens.access_token, subject)), ...signed };
  }

  #roleOf(claims: Claims): Promise<Account["role"]> {
    const groups = [claimOf(claims, this.settings.groupsClaim)].flat();
    return highestRole(this.settings.groups, (group) => groups.includes(group));
  }
}
