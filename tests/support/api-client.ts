import { requestFor } from "#shared/routes/route";

/** A caller over real HTTP with a cookie jar of its own. */
export class ApiClient {
  cookie = "";

  constructor(url, headers = {}) {
    this.url = url;
    this.headers = headers;
  }

  async fetch(path, init = {}) {
    const response = await fetch(new URL(path, this.url), {
      redirect: "manual",
      ...init,
      headers: { ...(this.cookie && { cookie: this.cookie }), ...this.headers, ...init.headers },
    });
    this.cookie = response.headers.getSetCookie()[0]?.split(";")[0] ?? this.cookie;
    return response;
  }

  /** Gives `{status, headers, body}` whatever the status. A body is JSON, text or a Buffer. */
  async attempt(route, args = {}, { bytes, headers } = {}) {
    const { url, json } = requestFor(route, args);
    const response = await this.fetch(url, {
      method: route.method,
      headers: { ...(json && { "content-type": "application/json" }), ...headers },
      body: json ? JSON.stringify(json) : bytes,
    });
    return { status: response.status, headers: response.headers, body: await bodyOf(response) };
  }

  /** Gives the body, and throws on a refusal. */
  async call(route, args, options) {
    const { status, body } = await this.attempt(route, args, options);
    if (status >= 400)
      throw new Error(`${route.method} ${route.path}: ${status} ${JSON.stringify(body)}`);
    return body;
  }

  /** Gives a refusal as its status and code, such as "404 not_found". */
  async refusal(route, args, options) {
    const { status, body } = await this.attempt(route, args, options);
    return `${status} ${body?.error?.code}`;
  }
}

async function bodyOf(response) {
  const type = response.headers.get("content-type") ?? "";
  if (type.includes("event-stream")) return response.body.cancel();
  if (type.includes("json")) return response.json();
  if (type.includes("text/html")) return response.text();
  return Buffer.from(await response.arrayBuffer());
}
