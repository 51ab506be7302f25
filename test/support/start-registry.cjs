const { fork } = require('node:child_process');
const { once } = require('node:events');
const { join } = require('node:path');

module.exports = async () => {
  const server = fork(join(__dirname, 'registry.cjs'));
  const [port] = await once(server, 'message');
  process.env.TEST_REGISTRY = `http://127.0.0.1:${port}`;
  globalThis.registry = server;
};
