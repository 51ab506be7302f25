// The bin.
import { startBundle } from './code-cache';

startBundle();
