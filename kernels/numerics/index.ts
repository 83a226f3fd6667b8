export * from './butterflies';
export * from './planes';
export * from './sequences';
export * from './tridiagonal';
