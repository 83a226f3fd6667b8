export { figures } from '../common/column/wall-figures';
