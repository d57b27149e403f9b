export { dtoOf } from './dto-of.js';
export { patch } from './patch.js';
