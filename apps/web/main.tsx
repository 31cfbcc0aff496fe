import './lib/no-eval.js';
import '@fontsource-variable/inter';
import './styles/base.css';
import './styles/bar.css';
import './styles/layout.css';
import './styles/lists.css';
import './styles/fleet.css';
import './styles/inbox.css';
import './styles/controls.css';
import './styles/drawings.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { App } from './app/app.js';
import { answerBy, queries } from './lib/api.js';
import { standIn } from './offline/stand-in.js';

answerBy(standIn);

createRoot(document.getElementById('root')!).render(
  <QueryClientProvider client={queries}>
    <App />
  </QueryClientProvider>,
);
