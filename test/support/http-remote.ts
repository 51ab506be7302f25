import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';

const PIECE = 20_000;
const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/**
 * Serves a sandbox's repositories with `git http-backend` on loopback. `intercept` may answer a
 * request with a status code, leave it hanging with 'hang', send 200 kB a second with 'slow', or drop
 * the connection after 200 kB with 'cut'.
 */
export async function serve(sandbox, intercept?) {
  const server = createServer(async (request, response) => {
    const sent = Buffer.concat(await request.toArray());
    const body = request.headers['content-encoding'] === 'gzip' ? gunzipSync(sent) : sent;
    const verdict = intercept?.(request, body.toString('latin1'));
    if (verdict === 'hang') return;
    if (typeof verdict === 'number') {
      return response.writeHead(verdict, { 'WWW-Authenticate': 'Basic realm="test"' }).end();
    }

    const [path, query = ''] = request.url.split('?');
    const backend = spawn('git', ['http-backend'], {
      env: {
        ...sandbox.env,
        GIT_PROJECT_ROOT: sandbox.dir,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: request.headers['git-protocol'],
        PATH_INFO: path,
        QUERY_STRING: query,
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
      },
    });
    backend.stdin.on('error', () => {}).end(body);
    const answer = Buffer.concat(await backend.stdout.toArray());
    const split = answer.indexOf('\r\n\r\n');
    const { Status = '200', ...headers } = Object.fromEntries(
      answer
        .subarray(0, split)
        .toString()
        .split('\r\n')
        .map((line) => line.split(': ')),
    );
    response.writeHead(parseInt(Status), headers);
    for (let at = split + 4; at < answer.length; at += PIECE) {
      if (verdict === 'cut' && at > 10 * PIECE) return response.destroy();
      response.write(answer.subarray(at, at + PIECE));
      if (verdict) await sleep(verdict === 'slow' ? 100 : 10);
    }
    response.end();
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}
