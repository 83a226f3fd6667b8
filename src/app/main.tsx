import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import './styles/base.css';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
