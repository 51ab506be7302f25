const { spawnSync } = require('node:child_process');
const { mkdtempSync, rmSync, statfsSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const IN_MEMORY = '/dev/shm';
const ROOM_NEEDED = 2 ** 30;

/** Git makes and removes so many small files that a disk adds a fifth to the tests' processor time. */
exports.quickestTemporaryFolder = () => (isFit(IN_MEMORY) ? IN_MEMORY : tmpdir());

/** A container's is often small, or may hold no programs. */
function isFit(parent) {
  let folder;
  try {
    const { bavail, bsize } = statfsSync(parent);
    folder = mkdtempSync(join(parent, 'gitpeek-probe-'));
    writeFileSync(join(folder, 'hook'), '#!/bin/sh\n', { mode: 0o755 });
    return bavail * bsize >= ROOM_NEEDED && spawnSync(join(folder, 'hook')).status === 0;
  } catch {
    return false;
  } finally {
    if (folder) rmSync(folder, { recursive: true });
  }
}
