const { chmodSync, mkdtempSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const startRegistry = require('./start-registry.cjs');
const { quickestTemporaryFolder } = require('./temporary-folder.cjs');

module.exports = async (config) => {
  const folder = mkdtempSync(join(quickestTemporaryFolder(), 'gitpeek-run-'));
  // As root, the tests of a read-only repository run as another user.
  chmodSync(folder, 0o711);
  process.env.TEST_RUN_FOLDER = folder;
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await startRegistry(config);
};
