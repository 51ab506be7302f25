export { Changes } from './copies/changes';
