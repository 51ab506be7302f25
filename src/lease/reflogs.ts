export { pastTips as pastValues } from './reflogs/past-tips';
