import { expect, it } from "vitest";
import { proxyFor } from "./outbound.ts";

it.each([
  ["https://hooks.example.net/", "", true],
  ["https://hooks.example.net/", "*", false],
  ["https://hooks.example.net/", "localhost, .Example.NET", false],
  ["https://hooks.example.net/", "*.example.net", false],
  ["https://example.net/", "example.net", false],
  ["https://badexample.net/", "example.net", true],
  ["https://example.net/", "example.net:443", false],
  ["https://example.net:8443/", "example.net:443", true],
  ["https://192.0.2.9/", "192.0.2.0/28", false],
  ["https://192.0.2.19/", "192.0.2.0/28", true],
  ["https://[2001:db8::1]/", "2001:db8::/32", false],
  ["https://[::1]:9093/", "[::1]:9093", false],
  ["http://example.net/", "", false],
])("%s with HTTPS_PROXY and NO_PROXY=%s is proxied: %s", (url, NO_PROXY, proxied) => {
  expect(proxyFor(new URL(url), { HTTPS_PROXY: "proxy:3128", NO_PROXY })).toBe(
    proxied ? "http://proxy:3128" : undefined,
  );
});
