export { setFields, setGrid, wrap } from './layout';
export * from './projection';
export * from './reductions';
export * from './transport';
