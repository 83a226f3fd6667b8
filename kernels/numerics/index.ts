export { radix2, radix3, radix4, radix5 } from './butterflies';
export * from './gram';
export * from './odd-radix';
export * from './planes';
export * from './sequences';
export * from './sums';
export * from './tridiagonal';
