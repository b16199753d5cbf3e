import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

export const OIDC_SETTINGS = {
  label: "Test SSO",
  clientId: "trunkwatch",
  clientSecret: "client-secret-0123456789",
  groups: { admin: ["admins"], operator: ["noc"], viewer: [] },
};

/** A real provider on loopback. Its login page is a form that asks only who you are. */
export async function startOidcProvider(redirectUri: string, people, { refreshTokens = true } = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: OIDC_SETTINGS.clientId,
        client_secret: OIDC_SETTINGS.clientSecret,
        redirect_uris: [redirectUri],
        grant_types: ["authorization_code", "refresh_token"],
      },
    ],
    claims: { profile: ["preferred_username", "groups"] },
    cookies: { keys: ["test"] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_context, sub) => people[sub] && { accountId: sub, claims: () => ({ sub, ...people[sub] }) },
    issueRefreshToken: () => refreshTokens,
    rotateRefreshToken: true,
    ttl: { AccessToken: 600, IdToken: 600, RefreshToken: 600, Grant: 600, Session: 600, Interaction: 600 },
  });
  const handle = provider.callback();
  const state = { down: false };
  server.on("request", async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, issuer);
    if (state.down) return response.writeHead(503).end();
    if (!pathname.startsWith("/interaction/")) return handle(request, response);
    const accountId = searchParams.get("who");
    if (!accountId) return response.setHeader("content-type", "text/html").end('<form><input name="who"></form>');
    const grant = new provider.Grant({ accountId, clientId: OIDC_SETTINGS.clientId });
    grant.addOIDCScope("openid profile");
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });
  return { issuer, state, stop: () => void server.close().closeAllConnections() };
}
