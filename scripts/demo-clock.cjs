// Preloaded into Node by the demo, so that gitpeek-check tells ages by the same clock as Git.
const seconds = Number.parseInt(process.env.GIT_COMMITTER_DATE);
Date.now = () => seconds * 1000;
