export { commitsAround as landmarksOf } from './compare-changes';
export { historyAround } from './copies/history-around';
