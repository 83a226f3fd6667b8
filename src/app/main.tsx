import { createRoot } from 'react-dom/client';
import { startOffline } from './offline/offline';
import { followEdits } from './offline/preview';
import { joinHostSite } from './scorm/host-site';
import { App } from './shell/App';
import { putFiguresFirst } from './shell/typefaces';
import './styles/base.css';

joinHostSite();
followEdits();
putFiguresFirst();
void startOffline();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
