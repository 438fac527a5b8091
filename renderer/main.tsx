import '@fontsource/ibm-plex-mono/latin-400.css';
import '@fontsource/ibm-plex-mono/latin-500.css';
import '@fontsource/ibm-plex-sans-condensed/latin-400.css';
import '@fontsource/ibm-plex-sans-condensed/latin-600.css';
import './theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { uncoverNewScreens } from './display/extras';
import { followLanguage } from './display/language';
import { followLayout } from './display/layout';
import { guardJogging } from './input/jogging';
import { listenToPcKeyboard } from './input/pc-keyboard';
import { connect } from './link/connect';
import { mainMenu } from './modes/main/main-menu';
import { startAt } from './screen/navigation';
import { clearReport } from './screen/report';
import { attach } from './station/station';

attach(connect());
// A menu is worded as it opens, so a new language begins again at the main menu.
followLanguage(() => {
  clearReport();
  startAt(mainMenu());
});
followLayout();
uncoverNewScreens();
listenToPcKeyboard();
guardJogging();

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
