export * from './eddy-viscosity';
export { setEquation, setStage } from './equation';
export { setGrid } from './layout';
export * from './moments';
export * from './pack';
export * from './projection';
export * from './reductions';
export * from './subgrid-flux';
export * from './transport';
