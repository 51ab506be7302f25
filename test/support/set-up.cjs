const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const startRegistry = require('./start-registry.cjs');

module.exports = async (config) => {
  const folder = mkdtempSync(join(tmpdir(), 'gitpeek-run-'));
  process.env.TEST_RUN_FOLDER = folder;
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await startRegistry(config);
};
