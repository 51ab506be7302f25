// Preloaded into Node. Reports its peak memory, and when each of its processes ran.
const { subscribe } = require('node:diagnostics_channel');
const { writeFileSync } = require('node:fs');

const now = () => process.uptime() * 1000;
const spans = [{ name: 'Node starts', start: 0, end: now() }];

subscribe('child_process', ({ process: child }) => {
  const span = { start: now() };
  spans.push(span);
  child.on('close', () => {
    const words = child.spawnargs.filter((word) => /^[a-z][a-z-]*$/.test(word));
    Object.assign(span, { name: words.slice(0, 2).join(' ') || child.spawnfile, end: now() });
  });
});

process.on('exit', () => {
  spans.push({ name: 'Node exits', start: now(), end: now() });
  const megabytes = process.resourceUsage().maxRSS / 1024;
  writeFileSync(process.env.PROBE_FILE, JSON.stringify({ megabytes, spans }));
});
