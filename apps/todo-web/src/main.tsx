import './styles/index.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './components/app';
import { createPage, PageContext } from './data/page';
import { ignoreSecondClicks } from './input/double-clicks';
import { keepFocus } from './input/keep-focus';

const root = document.getElementById('root') as HTMLElement;
const page = createPage();
ignoreSecondClicks(root);
keepFocus(root);
// No part of the first load, yet there by the time that a form is sent or a file is dropped.
for (const type of ['focusin', 'dragenter'])
  addEventListener(type, () => page.checker.load(), { once: true });

createRoot(root).render(
  <StrictMode>
    <QueryClientProvider client={page.queryClient}>
      <PageContext value={page}>
        <App />
      </PageContext>
    </QueryClientProvider>
  </StrictMode>,
);
