// A registry on loopback that has husky alone, so that installing the package needs no network.
// It is a process of its own, because the tests block while they wait for a command.
const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { dirname, join } = require('node:path');

/** The first test that installs anything puts it there. */
const tarball = () => readFileSync(join(process.env.TEST_RUN_FOLDER, 'husky.tgz'));
const manifest = JSON.parse(readFileSync(join(dirname(require.resolve('husky')), 'package.json')));

const server = createServer((request, response) => {
  const { name, version } = manifest;
  const path = `/${name}/-/${name}-${version}.tgz`;
  const packument = {
    name,
    'dist-tags': { latest: version },
    time: { [version]: '2024-11-18T00:00:00Z' },
    versions: {
      [version]: { ...manifest, dist: { tarball: `http://${request.headers.host}${path}` } },
    },
  };
  if (request.url === path) response.end(tarball());
  else if (request.url === `/${name}`) response.end(JSON.stringify(packument));
  else response.writeHead(404).end('{}');
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
