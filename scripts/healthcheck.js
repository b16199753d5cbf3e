// The container's health check. The image has no curl.
const { TRUNKWATCH_PORT: port = 8080, TRUNKWATCH_TLS_CERT: certificate } = process.env;
const { get } = await import(certificate ? "node:https" : "node:http");

// The certificate is for the server's public name, not for loopback.
get({ host: "127.0.0.1", port, path: "/healthz", rejectUnauthorized: false }, ({ statusCode }) => {
  process.exit(statusCode === 200 ? 0 : 1);
});
